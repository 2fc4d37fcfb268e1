# yaml-language-server: $schema=../../spec/schemas/case-file.json
# What lies under every dialect: SSE spellings, cuts, broken data and empty input.
suite: providers
cases:
  - id: providers/wire/empty-openai-chat
    why: An empty openai-chat stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: openai-chat}
    chunks: ['']
    expect:
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/wire/empty-openai-responses
    why: An empty openai-responses stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: openai-responses}
    chunks: ['']
    expect:
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/wire/empty-anthropic
    why: An empty anthropic stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: anthropic}
    chunks: ['']
    expect:
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/wire/empty-gemini
    why: An empty gemini stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: gemini}
    chunks: ['']
    expect:
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/wire/empty-chat
    why: An empty chat stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: chat}
    chunks: ['']
    expect:
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/wire/not-json-openai-chat
    why: Data that is not JSON ends a stream of openai-chat in Error, and is not skipped.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"oops

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/wire/not-json-openai-responses
    why: Data that is not JSON ends a stream of openai-responses in Error, and is not skipped.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    chunks:
      - {type: response.created}
      - |+
        data: {"oops

      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/wire/not-json-anthropic
    why: Data that is not JSON ends a stream of anthropic in Error, and is not skipped.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - |+
        data: {"oops

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/wire/not-json-gemini
    why: Data that is not JSON ends a stream of gemini in Error, and is not skipped.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    chunks:
      - {parts: [{text: Hi}], finishReason: STOP}
      - |+
        data: {"oops

    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/wire/data-is-null
    why: JSON that is not an object is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - "data: null\n\n"
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/wire/data-is-an-array
    why: A list of responses is not an event.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    chunks:
      - "data: []\n\n"
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/wire/comments-and-blank-data
    why: An event with only a comment and blank data gives nothing.
    clauses: [EVENT-14]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - ": working\ndata:\n\n"
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/wire/unknown-members
    why: Members that the spec does not name are ignored, at any depth.
    clauses: [EVENT-14]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {choices: [{index: 0, delta: {content: Hi, extra: {content: 'No'}}, logprobs: {content: []}}], obfuscation: x}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/wire/no-space-after-the-colon
    why: The space after data is optional, before [DONE] too.
    clauses: [EVENT-5, OAI-6]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}, $frame: "data:$data\n\n"}
      - - {finish_reason: stop, $frame: "data:$data\n\n"}
        - "data:[DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/wire/data-on-several-lines
    why: One event may have several data lines, which are not bare JSON.
    clauses: [EVENT-5, GEM-8]
    options: {dialect: gemini}
    needs: [damaged]
    chunks:
      - "data: {\"candidates\":[\r\ndata: {\"content\":{\"role\":\"model\",\"parts\":[{\"text\":\"Hi\"}]},\"finishReason\":\"STOP\",\"index\":0}\r\ndata: ]}\r\n\r\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/byte-order-mark
    why: A leading BOM does not cost the first event.
    clauses: [EVENT-5]
    options: {dialect: gemini}
    needs: [damaged]
    chunks:
      - {parts: [{text: Hi}], $frame: "\ufeffdata: $data\r\n\r\n"}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/line-separator-in-text
    why: U+2028 and U+0085 inside data do not end its line.
    clauses: [EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: "a\u2028b\u0085c"}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: "a\u2028b\u0085c"}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/wire/whole-stream-in-a-chunk
    why: Every event of a chunk is read with that chunk.
    clauses: [EVENT-6, EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {content: a}}
        - {delta: {content: b}}
        - {finish_reason: stop}
        - {usage: {prompt_tokens: 9, completion_tokens: 2}}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: ab}
      - {after: 0, type: Usage, prompt_tokens: 9, completion_tokens: 2}
      - {after: 0, type: Stop, reason: stop}

  - id: providers/wire/cut-inside-an-event
    why: An event that spans chunks is given with the chunk that ends it.
    clauses: [EVENT-6, EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {role: assistant, content: ''}}
        - dat
      - 'a: {"id":"chatcmpl-1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content'
      - |+
        ":"né"},"finish_reason":null}]}

      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: DeltaText, text: 'né'}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/wire/last-event-without-a-blank-line
    why: A saved stream that lacks its last blank line is still read to its end.
    clauses: [EVENT-15]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop, $frame: "event: $type\ndata: $data\n"}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/last-event-cut-short
    why: Input that ends inside the data of an event is an Error.
    clauses: [EVENT-15, EVENT-12]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: Hi}}
      - 'data: {"id":"chatcmpl-1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"'
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/wire/text-that-looks-like-framing
    why: Text that spells [DONE], a data field or an error is still text.
    clauses: [EVENT-5, OAI-6, OAI-8]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: '[DONE]'}}
      - {delta: {content: 'data: x'}}
      - {delta: {content: '{"error":1}'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: '[DONE]'}
      - {after: 1, type: DeltaText, text: 'data: x'}
      - {after: 2, type: DeltaText, text: '{"error":1}'}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/wire/crlf-with-event-names
    why: The CR of a CRLF is no part of an event name or of its data.
    clauses: [EVENT-5, ANTH-1]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}, $frame: "event: $type\r\ndata: $data\r\n\r\n"}
      - {type: content_block_start, content_block: {type: text}, $frame: "event: $type\r\ndata: $data\r\n\r\n"}
      - {type: content_block_delta, delta: {text: 'né 😀'}, $frame: "event: $type\r\ndata: $data\r\n\r\n"}
      - {type: content_block_stop, $frame: "event: $type\r\ndata: $data\r\n\r\n"}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}, $frame: "event: $type\r\ndata: $data\r\n\r\n"}
      - {type: message_stop, $frame: "event: $type\r\ndata: $data\r\n\r\n"}
    expect:
      - {after: 2, type: DeltaText, text: 'né 😀'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/wire/crlf-after-done
    why: With CRLF line ends, [DONE] is still [DONE].
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}, $frame: "data: $data\r\n\r\n"}
      - - {finish_reason: stop, $frame: "data: $data\r\n\r\n"}
        - "data: [DONE]\r\n\r\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/wire/unknown-field
    why: A line that is no SSE field, and no bare JSON, is ignored.
    clauses: [EVENT-14, GEM-8]
    options: {dialect: gemini}
    needs: [damaged]
    chunks:
      - {parts: [{text: 'né 😀'}], $frame: "x-trace: 7\r\ndata: $data\r\n\r\n"}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'né 😀'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/cut-inside-a-character
    why: Bytes are decoded across chunks, so a character that is cut in two stays whole.
    clauses: [EVENT-5]
    options: {dialect: gemini}
    chunks:
      - 'data: {"candidates":[{"content":{"role":"model","parts":[{"text":"'
      - {hex: f09f}
      - {hex: '9880'}
      - - "\"}]},\"index\":0}],\"modelVersion\":\"m\",\"responseId\":\"r1\"}\r\n\r\n"
        - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 3, type: DeltaText, text: '😀'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/cr-line-ends-openai-chat
    why: A CR alone ends a line.
    clauses: [EVENT-5]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {content: 'né 😀'}, $frame: "data: $data\r\r"}
      - {finish_reason: stop, $frame: "data: $data\r\r"}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}, $frame: "data: $data\r\r"}
      - "data: [DONE]\r\r"
    expect:
      - {after: 0, type: DeltaText, text: 'né 😀'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/wire/comment-openai-chat
    why: A comment gives nothing, even one that looks like an error or an end.
    clauses: [EVENT-14]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - |+
        : {"error":{"message":"No."}}
        : data: [DONE]

      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/wire/retry-field
    why: An event with only a retry field gives nothing.
    clauses: [EVENT-14]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - "retry: 50\n\n"
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/wire/name-after-the-data
    why: The fields of an event may come in any order, and its id is ignored.
    clauses: [EVENT-14]
    options: {dialect: openai-responses}
    needs: [damaged]
    chunks:
      - {type: response.created, $frame: "data: $data\nid: 7\nevent: $type\n\n"}
      - {type: response.output_item.added, item: {type: message}, $frame: "data: $data\nid: 7\nevent: $type\n\n"}
      - {type: response.output_text.delta, delta: 'né 😀', $frame: "data: $data\nid: 7\nevent: $type\n\n"}
      - {type: response.output_item.done, $frame: "data: $data\nid: 7\nevent: $type\n\n"}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}, $frame: "data: $data\nid: 7\nevent: $type\n\n"}
    expect:
      - {after: 2, type: DeltaText, text: 'né 😀'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/wire/comment-openai-responses
    why: A comment gives nothing, even one that looks like an error or an end.
    clauses: [EVENT-14]
    options: {dialect: openai-responses}
    needs: [damaged]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        : {"error":{"message":"No."}}
        : data: [DONE]

      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/wire/blank-data-openai-responses
    why: An event whose data is blank gives nothing.
    clauses: [EVENT-14]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - "data:  \n\n"
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/wire/cr-line-ends-anthropic
    why: A CR alone ends a line.
    clauses: [EVENT-5]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}, $frame: "event: $type\rdata: $data\r\r"}
      - {type: content_block_start, content_block: {type: text}, $frame: "event: $type\rdata: $data\r\r"}
      - {type: content_block_delta, delta: {text: 'né 😀'}, $frame: "event: $type\rdata: $data\r\r"}
      - {type: content_block_stop, $frame: "event: $type\rdata: $data\r\r"}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}, $frame: "event: $type\rdata: $data\r\r"}
      - {type: message_stop, $frame: "event: $type\rdata: $data\r\r"}
    expect:
      - {after: 2, type: DeltaText, text: 'né 😀'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/wire/comment-anthropic
    why: A comment gives nothing, even one that looks like an error or an end.
    clauses: [EVENT-14]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        : {"error":{"message":"No."}}
        : data: [DONE]

      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/wire/blank-data-anthropic
    why: An event whose data is blank gives nothing.
    clauses: [EVENT-14]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - "data:  \n\n"
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/wire/comment-gemini
    why: A comment gives nothing, even one that looks like an error or an end.
    clauses: [EVENT-14]
    options: {dialect: gemini}
    needs: [damaged]
    chunks:
      - {parts: [{text: Hi}]}
      - |+
        : {"error":{"message":"No."}}
        : data: [DONE]

      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/blank-data-gemini
    why: An event whose data is blank gives nothing.
    clauses: [EVENT-14]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - "data:  \n\n"
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/pair-in-two-events
    why: The halves of a character, escaped in two events, make one character.
    clauses: [EVENT-5]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - "data: {\"id\":\"chatcmpl-1\",\"object\":\"chat.completion.chunk\",\"created\":1,\"model\":\"m\",\"choices\":[{\"index\":0,\"delta\":{\"content\":\"a\\ud83d\"},\"finish_reason\":null}]}\n\n"
        - "data: {\"id\":\"chatcmpl-1\",\"object\":\"chat.completion.chunk\",\"created\":1,\"model\":\"m\",\"choices\":[{\"index\":0,\"delta\":{\"content\":\"\\ude00b\"},\"finish_reason\":null}]}\n\n"
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: 'a😀b'}
      - {after: 3, type: Stop, reason: stop}
