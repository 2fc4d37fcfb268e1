# yaml-language-server: $schema=../../spec/schemas/case-file.json
# What lies under every dialect: SSE spellings, cuts, broken data and empty input.
suite: providers
cases:
  - id: providers/wire/empty-openai-chat
    why: An empty openai-chat stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: openai-chat}
    chunks:
      - ''
    expect:
      - {after: end, type: Error, message: The stream ended early.}

  - id: providers/wire/empty-openai-responses
    why: An empty openai-responses stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: openai-responses}
    chunks:
      - ''
    expect:
      - {after: end, type: Error, message: The stream ended early.}

  - id: providers/wire/empty-anthropic
    why: An empty anthropic stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: anthropic}
    chunks:
      - ''
    expect:
      - {after: end, type: Error, message: The stream ended early.}

  - id: providers/wire/empty-gemini
    why: An empty gemini stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: gemini}
    chunks:
      - ''
    expect:
      - {after: end, type: Error, message: The stream ended early.}

  - id: providers/wire/empty-chat
    why: An empty chat stream ends in Error, not in Stop or silence.
    clauses: [EVENT-12, EVENT-2]
    options: {dialect: chat}
    chunks:
      - ''
    expect:
      - {after: end, type: Error, message: The stream ended early.}

  - id: providers/wire/not-json-openai-chat
    why: Data that is not JSON ends a stream of openai-chat in Error, and is not skipped.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    chunks:
      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"role":"assistant","content":"Hi"}}]}

      - |+
        data: {"oops

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: Malformed event.}

  - id: providers/wire/not-json-openai-responses
    why: Data that is not JSON ends a stream of openai-responses in Error, and is not skipped.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    chunks:
      - |+
        event: response.created
        data: {"type":"response.created","response":{"id":"resp_1","status":"in_progress","output":[]}}

      - |+
        data: {"oops

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","status":"completed","output":[]}}

    expect:
      - {after: 1, type: Error, message: Malformed event.}

  - id: providers/wire/not-json-anthropic
    why: Data that is not JSON ends a stream of anthropic in Error, and is not skipped.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        data: {"oops

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: Malformed event.}

  - id: providers/wire/not-json-gemini
    why: Data that is not JSON ends a stream of gemini in Error, and is not skipped.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"Hi"}]},"finishReason":"STOP"}]}

      - |+
        data: {"oops

    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: Malformed event.}

  - id: providers/wire/data-is-null
    why: JSON that is not an object is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    chunks:
      - |+
        data: null

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: Error, message: Malformed event.}

  - id: providers/wire/data-is-an-array
    why: A list of responses is not an event.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    chunks:
      - |+
        data: []

      - |+
        data: {"candidates":[{"finishReason":"STOP"}]}

    expect:
      - {after: 0, type: Error, message: Malformed event.}

  - id: providers/wire/comments-and-blank-data
    why: Comments, retry fields and events with blank data give nothing.
    clauses: [EVENT-14]
    options: {dialect: openai-chat}
    chunks:
      - |+
        : working

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"role":"assistant","content":"Hi"}}]}

      - |+
        retry: 50

      - |+
        data:

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/wire/unknown-members
    why: Members that the spec does not name are ignored, at any depth.
    clauses: [EVENT-14]
    options: {dialect: openai-chat}
    chunks:
      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"content":"Hi","extra":{"content":"No"}},"logprobs":{"content":[]}}],"obfuscation":"x"}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/wire/no-space-after-the-colon
    why: The space after data is optional, before [DONE] too.
    clauses: [EVENT-5, OAI-6]
    options: {dialect: openai-chat}
    chunks:
      - |+
        data:{"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"role":"assistant","content":"Hi"}}]}

      - |+
        data:[DONE]

    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/wire/data-on-several-lines
    why: One event may have several data lines, which are not bare JSON.
    clauses: [EVENT-5, GEM-8]
    options: {dialect: gemini}
    chunks:
      - |+
        data: {"candidates":[
        data: {"content":{"parts":[{"text":"Hi"}]},"finishReason":"STOP"}
        data: ]}

    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/byte-order-mark
    why: A leading BOM does not cost the first event.
    clauses: [EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - "\ufeffdata: {\"object\":\"chat.completion.chunk\",\"choices\":[{\"index\":0,\"delta\":{\"role\":\"assistant\",\"content\":\"Hi\"}}]}\n\n"
      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/wire/line-separator-in-text
    why: U+2028 and U+0085 inside data do not end its line.
    clauses: [EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - "data: {\"object\":\"chat.completion.chunk\",\"choices\":[{\"index\":0,\"delta\":{\"role\":\"assistant\",\"content\":\"a\u2028b\u0085c\"}}]}\n\n"
      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: "a\u2028b\u0085c"}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/wire/whole-stream-in-a-chunk
    why: Every event of a chunk is read with that chunk.
    clauses: [EVENT-6, EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"role":"assistant","content":"a"}}]}

        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"content":"b"}}]}

        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

        data: {"object":"chat.completion.chunk","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":2,"total_tokens":11}}

        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: ab}
      - {after: 0, type: Usage, prompt_tokens: 9, completion_tokens: 2}
      - {after: 0, type: Stop, reason: stop}

  - id: providers/wire/cut-inside-an-event
    why: An event that spans chunks is given with the chunk that ends it.
    clauses: [EVENT-6, EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - 'dat'
      - 'a: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"role":"assistant","content'
      - |+
        ":"né"}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 2, type: DeltaText, text: né}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/wire/last-event-without-a-blank-line
    why: A saved stream that lacks its last blank line is still read to its end.
    clauses: [EVENT-15]
    options: {dialect: anthropic}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |
        event: message_stop
        data: {"type":"message_stop"}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/last-event-cut-short
    why: Input that ends inside the data of an event is an Error.
    clauses: [EVENT-15, EVENT-12]
    options: {dialect: openai-chat}
    chunks:
      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"role":"assistant","content":"Hi"}}]}

      - 'data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"content":"'
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: The stream ended early.}

  - id: providers/wire/text-that-looks-like-framing
    why: Text that spells [DONE], a data field or an error is still text.
    clauses: [EVENT-5, OAI-6, OAI-8]
    options: {dialect: openai-chat}
    chunks:
      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"content":"[DONE]"}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"content":"data: x"}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"content":"{\"error\":1}"}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: "[DONE]"}
      - {after: 1, type: DeltaText, text: "data: x"}
      - {after: 2, type: DeltaText, text: "{\"error\":1}"}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/wire/crlf-with-event-names
    why: The CR of a CRLF is no part of an event name or of its data.
    clauses: [EVENT-5, ANTH-1]
    options: {dialect: anthropic}
    chunks:
      - "event: message_start\r\ndata: {\"type\":\"message_start\",\"message\":{\"role\":\"assistant\",\"content\":[]}}\r\n\r\n"
      - "event: content_block_start\r\ndata: {\"index\":0,\"content_block\":{\"type\":\"text\",\"text\":\"né 😀\"}}\r\n\r\n"
      - "event: message_stop\r\ndata: {\"type\":\"message_stop\"}\r\n\r\n"
    expect:
      - {after: 1, type: DeltaText, text: "né 😀"}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/wire/crlf-after-done
    why: With CRLF line ends, [DONE] is still [DONE].
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    chunks:
      - "data: {\"object\":\"chat.completion.chunk\",\"choices\":[{\"index\":0,\"delta\":{\"content\":\"Hi\"}}]}\r\n\r\n"
      - "data: [DONE]\r\n\r\n"
    expect:
      - {after: 0, type: DeltaText, text: "Hi"}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/wire/unknown-field
    why: A line that is no SSE field, and no bare JSON, is ignored.
    clauses: [EVENT-14, GEM-8]
    options: {dialect: gemini}
    chunks:
      - |+
        x-trace: 7
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"né 😀"}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":""}]},"finishReason":"STOP"}]}

    expect:
      - {after: 0, type: DeltaText, text: "né 😀"}
      - {after: end, type: Stop, reason: stop}

  - id: providers/wire/cut-inside-a-character
    why: Bytes are decoded across chunks, so a character that is cut in two stays whole.
    clauses: [EVENT-5]
    options: {dialect: gemini}
    chunks:
      - 'data: {"candidates":[{"content":{"parts":[{"text":"'
      - {hex: "f09f"}
      - {hex: "9880"}
      - |+
        "}]},"finishReason":"STOP"}]}

    expect:
      - {after: 3, type: DeltaText, text: 😀}
      - {after: end, type: Stop, reason: stop}
