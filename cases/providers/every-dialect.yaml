# yaml-language-server: $schema=../../spec/schemas/case-file.json
# What a careless decoder gets wrong in any dialect: odd values, many things, and what comes after what.
suite: providers
cases:
  - id: providers/openai-chat/odd-fragments
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [EVENT-5, OAI-1]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: "\n\n"}}
      - {delta: {content: '0'}}
      - {delta: {content: '0'}}
      - {delta: {content: '0 1'}}
      - {delta: {content: ' '}}
      - {delta: {content: 'null'}}
      - {delta: {content: '[DONE]'}}
      - {delta: {content: '<b>&amp;</b>'}}
      - {delta: {content: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}}
      - {delta: {content: "\t\n"}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: "\n\n"}
      - {after: 1, type: DeltaText, text: '0'}
      - {after: 2, type: DeltaText, text: '0'}
      - {after: 3, type: DeltaText, text: '0 1'}
      - {after: 4, type: DeltaText, text: ' '}
      - {after: 5, type: DeltaText, text: 'null'}
      - {after: 6, type: DeltaText, text: '[DONE]'}
      - {after: 7, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 8, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 9, type: DeltaText, text: "\t\n"}
      - {after: 12, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 12, type: Stop, reason: stop}

  - id: providers/openai-responses/odd-fragments
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [EVENT-5, RESP-1]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: "\n\n"}
      - {type: response.output_text.delta, delta: '0'}
      - {type: response.output_text.delta, delta: '0'}
      - {type: response.output_text.delta, delta: '0 1'}
      - {type: response.output_text.delta, delta: ' '}
      - {type: response.output_text.delta, delta: 'null'}
      - {type: response.output_text.delta, delta: '[DONE]'}
      - {type: response.output_text.delta, delta: '<b>&amp;</b>'}
      - {type: response.output_text.delta, delta: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {type: response.output_text.delta, delta: "\t\n"}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: "\n\n"}
      - {after: 3, type: DeltaText, text: '0'}
      - {after: 4, type: DeltaText, text: '0'}
      - {after: 5, type: DeltaText, text: '0 1'}
      - {after: 6, type: DeltaText, text: ' '}
      - {after: 7, type: DeltaText, text: 'null'}
      - {after: 8, type: DeltaText, text: '[DONE]'}
      - {after: 9, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 10, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 11, type: DeltaText, text: "\t\n"}
      - {after: 13, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 13, type: Stop, reason: stop}

  - id: providers/anthropic/odd-fragments
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [EVENT-5, ANTH-1]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: "\n\n"}}
      - {type: content_block_delta, delta: {text: '0'}}
      - {type: content_block_delta, delta: {text: '0'}}
      - {type: content_block_delta, delta: {text: '0 1'}}
      - {type: content_block_delta, delta: {text: ' '}}
      - {type: content_block_delta, delta: {text: 'null'}}
      - {type: content_block_delta, delta: {text: '[DONE]'}}
      - {type: content_block_delta, delta: {text: '<b>&amp;</b>'}}
      - {type: content_block_delta, delta: {text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}}
      - {type: content_block_delta, delta: {text: "\t\n"}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: "\n\n"}
      - {after: 3, type: DeltaText, text: '0'}
      - {after: 4, type: DeltaText, text: '0'}
      - {after: 5, type: DeltaText, text: '0 1'}
      - {after: 6, type: DeltaText, text: ' '}
      - {after: 7, type: DeltaText, text: 'null'}
      - {after: 8, type: DeltaText, text: '[DONE]'}
      - {after: 9, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 10, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 11, type: DeltaText, text: "\t\n"}
      - {after: 14, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 14, type: Stop, reason: stop}

  - id: providers/gemini/odd-fragments
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [EVENT-5, GEM-1]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: "\n\n"}]}
      - {parts: [{text: '0'}]}
      - {parts: [{text: '0'}]}
      - {parts: [{text: '0 1'}]}
      - {parts: [{text: ' '}]}
      - {parts: [{text: 'null'}]}
      - {parts: [{text: '[DONE]'}]}
      - {parts: [{text: '<b>&amp;</b>'}]}
      - {parts: [{text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}]}
      - {parts: [{text: "\t\n"}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: "\n\n"}
      - {after: 1, type: DeltaText, text: '0'}
      - {after: 2, type: DeltaText, text: '0'}
      - {after: 3, type: DeltaText, text: '0 1'}
      - {after: 4, type: DeltaText, text: ' '}
      - {after: 5, type: DeltaText, text: 'null'}
      - {after: 6, type: DeltaText, text: '[DONE]'}
      - {after: 7, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 8, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 9, type: DeltaText, text: "\t\n"}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/chat/odd-fragments
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [EVENT-5, EVENT-16]
    options: {dialect: chat}
    chunks:
      - {delta: {content: "\n\n"}}
      - {delta: {content: '0'}}
      - {delta: {content: '0'}}
      - {delta: {content: '0 1'}}
      - {delta: {content: ' '}}
      - {delta: {content: 'null'}}
      - {delta: {content: '[DONE]'}}
      - {delta: {content: '<b>&amp;</b>'}}
      - {delta: {content: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}}
      - {delta: {content: "\t\n"}}
    expect:
      - {after: 0, type: DeltaText, text: "\n\n"}
      - {after: 1, type: DeltaText, text: '0'}
      - {after: 2, type: DeltaText, text: '0'}
      - {after: 3, type: DeltaText, text: '0 1'}
      - {after: 4, type: DeltaText, text: ' '}
      - {after: 5, type: DeltaText, text: 'null'}
      - {after: 6, type: DeltaText, text: '[DONE]'}
      - {after: 7, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 8, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 9, type: DeltaText, text: "\t\n"}
      - {after: end, type: Stop, reason: stop}

  - id: providers/openai-chat/thinking-after-text
    why: Thinking may follow text, and text may follow that.
    clauses: [EVENT-5, OAI-2]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {content: 'One.'}}
      - {delta: {reasoning_content: Wait}}
      - {delta: {reasoning_content: ', two.'}}
      - {delta: {content: ' Two.'}}
      - {delta: {reasoning_content: 'Done.'}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'One.'}
      - {after: 1, type: Thinking, text: Wait}
      - {after: 2, type: Thinking, text: ', two.'}
      - {after: 3, type: DeltaText, text: ' Two.'}
      - {after: 4, type: Thinking, text: 'Done.'}
      - {after: 7, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 7, type: Stop, reason: stop}

  - id: providers/openai-chat/thinking-between-calls
    why: Thinking between calls joins neither, and uses up no index. It is kept exactly.
    clauses: [EVENT-4, EVENT-5]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {delta: {reasoning_content: '0'}}
      - {delta: {reasoning_content: '0'}}
      - {delta: {reasoning_content: " \n"}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":2}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Thinking, text: '0'}
      - {after: 3, type: Thinking, text: '0'}
      - {after: 4, type: Thinking, text: " \n"}
      - {after: 5, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 6, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 9, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 9, type: Stop, reason: tool_calls}

  - id: providers/openai-chat/falsy-arguments
    why: Zero, false, null and empty values are arguments, also as fragments of their own.
    clauses: [EVENT-5, OAI-3]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: save}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"a":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '0'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ',"b":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'false'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ',"c":"'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '0'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ' '}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'é😀'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '","d":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'null'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ',"e":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ',"f":[],"g":"","h":true,"i":1}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 3, type: PartialJson, index: 0, partialJson: ',"b":'}
      - {after: 4, type: PartialJson, index: 0, partialJson: 'false'}
      - {after: 5, type: PartialJson, index: 0, partialJson: ',"c":"'}
      - {after: 6, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 7, type: PartialJson, index: 0, partialJson: ' '}
      - {after: 8, type: PartialJson, index: 0, partialJson: 'é😀'}
      - {after: 9, type: PartialJson, index: 0, partialJson: '","d":'}
      - {after: 10, type: PartialJson, index: 0, partialJson: 'null'}
      - {after: 11, type: PartialJson, index: 0, partialJson: ',"e":'}
      - {after: 12, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 13, type: PartialJson, index: 0, partialJson: ',"f":[],"g":"","h":true,"i":1}'}
      - {after: 16, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 16, type: Stop, reason: tool_calls}

  - id: providers/openai-chat/odd-ids-and-names
    why: An id or name is kept exactly, however long, dotted or like a number it is.
    clauses: [EVENT-7]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: '0', function: {name: '0'}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, function: {name: Mail-Box_v2__find}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":1}'}}]}}
      - - {delta: {tool_calls: [{index: 2, id: '__proto__', function: {name: constructor}}]}}
        - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: '0', name: '0'}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 2, id: '__proto__', name: constructor}
      - {after: 2, type: PartialJson, index: 2, partialJson: '{"q":1}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-chat/count-of-zero
    why: A count of 0 does not cost the other count, which may be large.
    clauses: [EVENT-10, OAI-7]
    options: {dialect: openai-chat}
    chunks:
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 1234567, completion_tokens: 0}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: Usage, prompt_tokens: 1234567, completion_tokens: 0}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/prompt-of-zero
    why: A prompt count of 0 does not cost the other count.
    clauses: [EVENT-10, OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 0, completion_tokens: 12}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 0, completion_tokens: 12}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/length-after-a-whole-call
    why: A call does not turn running out of tokens into a normal end.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: length}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: providers/openai-chat/filtered-after-a-whole-call
    why: A call does not turn a filtered answer into a normal end.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: content_filter}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: content_filter}

  - id: providers/openai-chat/reason-with-a-line-feed
    why: A known word with more after it is another word.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {finish_reason: "length\n"}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: other}

  - id: providers/openai-chat/reason-of-the-host-language
    why: A word that every object of the host language has is no known reason.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: constructor}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: other}

  - id: providers/openai-chat/normal-end-after-an-error
    why: An error is the terminal, though more text and a normal end follow it.
    clauses: [EVENT-11, EVENT-2]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {error: {message: 'Too busy.'}}
      - {delta: {content: late}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/openai-chat/error-without-a-message
    why: An error with no message is still one, and its Error has a message.
    clauses: [EVENT-11, EVENT-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - {error: {code: 500}, $omit: ['error.message']}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'The provider failed.'}

  - id: providers/openai-responses/thinking-after-text
    why: Thinking may follow text, and text may follow that.
    clauses: [EVENT-5, RESP-1]
    options: {dialect: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'One.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: Wait}
      - {type: response.reasoning_summary_text.delta, delta: ', two.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: ' Two.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: 'Done.'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'One.'}
      - {after: 5, type: Thinking, text: Wait}
      - {after: 6, type: Thinking, text: ', two.'}
      - {after: 9, type: DeltaText, text: ' Two.'}
      - {after: 12, type: Thinking, text: 'Done.'}
      - {after: 14, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 14, type: Stop, reason: stop}

  - id: providers/openai-responses/thinking-between-calls
    why: Thinking between calls joins neither, and uses up no index. It is kept exactly.
    clauses: [EVENT-4, EVENT-5]
    options: {dialect: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: '0'}
      - {type: response.reasoning_summary_text.delta, delta: '0'}
      - {type: response.reasoning_summary_text.delta, delta: " \n"}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":2}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Thinking, text: '0'}
      - {after: 6, type: Thinking, text: '0'}
      - {after: 7, type: Thinking, text: " \n"}
      - {after: 9, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 10, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 12, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 12, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/falsy-arguments
    why: Zero, false, null and empty values are arguments, also as fragments of their own.
    clauses: [EVENT-5, RESP-3]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: save}}
      - {type: response.function_call_arguments.delta, delta: '{"a":'}
      - {type: response.function_call_arguments.delta, delta: '0'}
      - {type: response.function_call_arguments.delta, delta: ',"b":'}
      - {type: response.function_call_arguments.delta, delta: 'false'}
      - {type: response.function_call_arguments.delta, delta: ',"c":"'}
      - {type: response.function_call_arguments.delta, delta: '0'}
      - {type: response.function_call_arguments.delta, delta: ' '}
      - {type: response.function_call_arguments.delta, delta: 'é😀'}
      - {type: response.function_call_arguments.delta, delta: '","d":'}
      - {type: response.function_call_arguments.delta, delta: 'null'}
      - {type: response.function_call_arguments.delta, delta: ',"e":'}
      - {type: response.function_call_arguments.delta, delta: '{}'}
      - {type: response.function_call_arguments.delta, delta: ',"f":[],"g":"","h":true,"i":1}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"a":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 4, type: PartialJson, index: 0, partialJson: ',"b":'}
      - {after: 5, type: PartialJson, index: 0, partialJson: 'false'}
      - {after: 6, type: PartialJson, index: 0, partialJson: ',"c":"'}
      - {after: 7, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 8, type: PartialJson, index: 0, partialJson: ' '}
      - {after: 9, type: PartialJson, index: 0, partialJson: 'é😀'}
      - {after: 10, type: PartialJson, index: 0, partialJson: '","d":'}
      - {after: 11, type: PartialJson, index: 0, partialJson: 'null'}
      - {after: 12, type: PartialJson, index: 0, partialJson: ',"e":'}
      - {after: 13, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 14, type: PartialJson, index: 0, partialJson: ',"f":[],"g":"","h":true,"i":1}'}
      - {after: 16, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 16, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/odd-ids-and-names
    why: An id or name is kept exactly, however long, dotted or like a number it is.
    clauses: [EVENT-7]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: '0', name: '0'}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: '__proto__', name: constructor}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: '0', name: '0'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 3, type: ToolCall, index: 2, id: '__proto__', name: constructor}
      - {after: 3, type: PartialJson, index: 2, partialJson: '{"q":1}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/twelve-calls
    why: Call 10 is neither call 1 nor sorted before call 2.
    clauses: [EVENT-4, RESP-3]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_l, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":0}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_k, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":1}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_j, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":2}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_i, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":3}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_h, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":4}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_g, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":5}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_f, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":6}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_e, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":7}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_d, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":8}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_c, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":9}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":10}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":11}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_l, name: add}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"n":0}'}
      - {after: 2, type: ToolCall, index: 1, id: call_k, name: add}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":1}'}
      - {after: 3, type: ToolCall, index: 2, id: call_j, name: add}
      - {after: 3, type: PartialJson, index: 2, partialJson: '{"n":2}'}
      - {after: 4, type: ToolCall, index: 3, id: call_i, name: add}
      - {after: 4, type: PartialJson, index: 3, partialJson: '{"n":3}'}
      - {after: 5, type: ToolCall, index: 4, id: call_h, name: add}
      - {after: 5, type: PartialJson, index: 4, partialJson: '{"n":4}'}
      - {after: 6, type: ToolCall, index: 5, id: call_g, name: add}
      - {after: 6, type: PartialJson, index: 5, partialJson: '{"n":5}'}
      - {after: 7, type: ToolCall, index: 6, id: call_f, name: add}
      - {after: 7, type: PartialJson, index: 6, partialJson: '{"n":6}'}
      - {after: 8, type: ToolCall, index: 7, id: call_e, name: add}
      - {after: 8, type: PartialJson, index: 7, partialJson: '{"n":7}'}
      - {after: 9, type: ToolCall, index: 8, id: call_d, name: add}
      - {after: 9, type: PartialJson, index: 8, partialJson: '{"n":8}'}
      - {after: 10, type: ToolCall, index: 9, id: call_c, name: add}
      - {after: 10, type: PartialJson, index: 9, partialJson: '{"n":9}'}
      - {after: 11, type: ToolCall, index: 10, id: call_b, name: add}
      - {after: 11, type: PartialJson, index: 10, partialJson: '{"n":10}'}
      - {after: 12, type: ToolCall, index: 11, id: call_a, name: add}
      - {after: 12, type: PartialJson, index: 11, partialJson: '{"n":11}'}
      - {after: 13, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 13, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/count-of-zero
    why: A count of 0 does not cost the other count, which may be large.
    clauses: [EVENT-10, RESP-6]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.completed, response: {usage: {input_tokens: 1234567, output_tokens: 0}}}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 1234567, completion_tokens: 0}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/openai-responses/prompt-of-zero
    why: A prompt count of 0 does not cost the other count.
    clauses: [EVENT-10, RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 0, output_tokens: 12}}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 0, completion_tokens: 12}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-responses/length-after-a-whole-call
    why: A call does not turn running out of tokens into a normal end.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - {type: response.output_item.done}
      - {type: response.incomplete, response: {incomplete_details: {reason: max_output_tokens}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: providers/openai-responses/filtered-after-a-whole-call
    why: A call does not turn a filtered answer into a normal end.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.incomplete, response: {incomplete_details: {reason: content_filter}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: content_filter}

  - id: providers/openai-responses/reason-with-a-line-feed
    why: A known word with more after it is another word.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.incomplete, response: {incomplete_details: {reason: "max_output_tokens\n"}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 1, type: Stop, reason: other}

  - id: providers/openai-responses/reason-of-the-host-language
    why: A word that every object of the host language has is no known reason.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.incomplete, response: {incomplete_details: {reason: constructor}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: other}

  - id: providers/openai-responses/normal-end-after-an-error
    why: An error is the terminal, though more text and a normal end follow it.
    clauses: [EVENT-11, EVENT-2]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - {type: error, message: 'Too busy.'}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: late}
        - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'Too busy.'}

  - id: providers/openai-responses/error-without-a-message
    why: An error with no message is still one, and its Error has a message.
    clauses: [EVENT-11, EVENT-1]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - {type: error, $omit: [message]}
      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'The provider failed.'}

  - id: providers/openai-responses/damage-after-the-terminal
    why: Neither broken data nor an error after the terminal is read.
    clauses: [EVENT-2]
    options: {dialect: openai-responses}
    needs: [damaged]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
      - "data: {oops\n\n"
      - {type: error, message: 'Too busy.'}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/anthropic/thinking-after-text
    why: Thinking may follow text, and text may follow that.
    clauses: [EVENT-5, ANTH-1]
    options: {dialect: anthropic}
    needs: [reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'One.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: Wait}}
      - {type: content_block_delta, delta: {thinking: ', two.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: ' Two.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: 'Done.'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: 'One.'}
      - {after: 5, type: Thinking, text: Wait}
      - {after: 6, type: Thinking, text: ', two.'}
      - {after: 9, type: DeltaText, text: ' Two.'}
      - {after: 12, type: Thinking, text: 'Done.'}
      - {after: 15, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 15, type: Stop, reason: stop}

  - id: providers/anthropic/thinking-between-calls
    why: Thinking between calls joins neither, and uses up no index. It is kept exactly.
    clauses: [EVENT-4, EVENT-5]
    options: {dialect: anthropic}
    needs: [reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: '0'}}
      - {type: content_block_delta, delta: {thinking: '0'}}
      - {type: content_block_delta, delta: {thinking: " \n"}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: call_b, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{"q":2}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Thinking, text: '0'}
      - {after: 6, type: Thinking, text: '0'}
      - {after: 7, type: Thinking, text: " \n"}
      - {after: 9, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 10, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 13, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 13, type: Stop, reason: tool_calls}

  - id: providers/anthropic/falsy-arguments
    why: Zero, false, null and empty values are arguments, also as fragments of their own.
    clauses: [EVENT-5, ANTH-2]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: save}}
      - {type: content_block_delta, delta: {partial_json: '{"a":'}}
      - {type: content_block_delta, delta: {partial_json: '0'}}
      - {type: content_block_delta, delta: {partial_json: ',"b":'}}
      - {type: content_block_delta, delta: {partial_json: 'false'}}
      - {type: content_block_delta, delta: {partial_json: ',"c":"'}}
      - {type: content_block_delta, delta: {partial_json: '0'}}
      - {type: content_block_delta, delta: {partial_json: ' '}}
      - {type: content_block_delta, delta: {partial_json: 'é😀'}}
      - {type: content_block_delta, delta: {partial_json: '","d":'}}
      - {type: content_block_delta, delta: {partial_json: 'null'}}
      - {type: content_block_delta, delta: {partial_json: ',"e":'}}
      - {type: content_block_delta, delta: {partial_json: '{}'}}
      - {type: content_block_delta, delta: {partial_json: ',"f":[],"g":"","h":true,"i":1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"a":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 4, type: PartialJson, index: 0, partialJson: ',"b":'}
      - {after: 5, type: PartialJson, index: 0, partialJson: 'false'}
      - {after: 6, type: PartialJson, index: 0, partialJson: ',"c":"'}
      - {after: 7, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 8, type: PartialJson, index: 0, partialJson: ' '}
      - {after: 9, type: PartialJson, index: 0, partialJson: 'é😀'}
      - {after: 10, type: PartialJson, index: 0, partialJson: '","d":'}
      - {after: 11, type: PartialJson, index: 0, partialJson: 'null'}
      - {after: 12, type: PartialJson, index: 0, partialJson: ',"e":'}
      - {after: 13, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 14, type: PartialJson, index: 0, partialJson: ',"f":[],"g":"","h":true,"i":1}'}
      - {after: 17, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 17, type: Stop, reason: tool_calls}

  - id: providers/anthropic/odd-ids-and-names
    why: An id or name is kept exactly, however long, dotted or like a number it is.
    clauses: [EVENT-7]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: '0', name: '0'}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: '__proto__', name: constructor}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: '0', name: '0'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 3, type: ToolCall, index: 2, id: '__proto__', name: constructor}
      - {after: 3, type: PartialJson, index: 2, partialJson: '{"q":1}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/anthropic/twelve-calls
    why: Call 10 is neither call 1 nor sorted before call 2.
    clauses: [EVENT-4, ANTH-2]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_l, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":0}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_k, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":1}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_j, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":2}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_i, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":3}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_h, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":4}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_g, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":5}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_f, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":6}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_e, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":7}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_d, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":8}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_c, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":9}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_b, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":10}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":11}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_l, name: add}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"n":0}'}
      - {after: 2, type: ToolCall, index: 1, id: call_k, name: add}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":1}'}
      - {after: 3, type: ToolCall, index: 2, id: call_j, name: add}
      - {after: 3, type: PartialJson, index: 2, partialJson: '{"n":2}'}
      - {after: 4, type: ToolCall, index: 3, id: call_i, name: add}
      - {after: 4, type: PartialJson, index: 3, partialJson: '{"n":3}'}
      - {after: 5, type: ToolCall, index: 4, id: call_h, name: add}
      - {after: 5, type: PartialJson, index: 4, partialJson: '{"n":4}'}
      - {after: 6, type: ToolCall, index: 5, id: call_g, name: add}
      - {after: 6, type: PartialJson, index: 5, partialJson: '{"n":5}'}
      - {after: 7, type: ToolCall, index: 6, id: call_f, name: add}
      - {after: 7, type: PartialJson, index: 6, partialJson: '{"n":6}'}
      - {after: 8, type: ToolCall, index: 7, id: call_e, name: add}
      - {after: 8, type: PartialJson, index: 7, partialJson: '{"n":7}'}
      - {after: 9, type: ToolCall, index: 8, id: call_d, name: add}
      - {after: 9, type: PartialJson, index: 8, partialJson: '{"n":8}'}
      - {after: 10, type: ToolCall, index: 9, id: call_c, name: add}
      - {after: 10, type: PartialJson, index: 9, partialJson: '{"n":9}'}
      - {after: 11, type: ToolCall, index: 10, id: call_b, name: add}
      - {after: 11, type: PartialJson, index: 10, partialJson: '{"n":10}'}
      - {after: 12, type: ToolCall, index: 11, id: call_a, name: add}
      - {after: 12, type: PartialJson, index: 11, partialJson: '{"n":11}'}
      - {after: 14, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 14, type: Stop, reason: tool_calls}

  - id: providers/anthropic/count-of-zero
    why: A count of 0 does not cost the other count, which may be large.
    clauses: [EVENT-10, ANTH-7]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 1234567, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 0}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 1234567, completion_tokens: 0}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/anthropic/prompt-of-zero
    why: A prompt count of 0 does not cost the other count.
    clauses: [EVENT-10, ANTH-7]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 0, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 12}}
      - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 0, completion_tokens: 12}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/anthropic/length-after-a-whole-call
    why: A call does not turn running out of tokens into a normal end.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: length}

  - id: providers/anthropic/filtered-after-a-whole-call
    why: A call does not turn a filtered answer into a normal end.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: refusal}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: content_filter}

  - id: providers/anthropic/reason-with-a-line-feed
    why: A known word with more after it is another word.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: "max_tokens\n"}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: other}

  - id: providers/anthropic/reason-of-the-host-language
    why: A word that every object of the host language has is no known reason.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: constructor}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: other}

  - id: providers/anthropic/normal-end-after-an-error
    why: An error is the terminal, though more text and a normal end follow it.
    clauses: [EVENT-11, EVENT-2]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - {type: error, error: {type: overloaded_error, message: 'Too busy.'}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: late}}
        - {type: content_block_stop}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'Too busy.'}

  - id: providers/anthropic/error-without-a-message
    why: An error with no message is still one, and its Error has a message.
    clauses: [EVENT-11, EVENT-1]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - {type: error, error: {type: api_error}}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'The provider failed.'}

  - id: providers/anthropic/damage-after-the-terminal
    why: Neither broken data nor an error after the terminal is read.
    clauses: [EVENT-2]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
      - "data: {oops\n\n"
      - {type: error, error: {type: overloaded_error, message: 'Too busy.'}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/gemini/thinking-after-text
    why: Thinking may follow text, and text may follow that.
    clauses: [EVENT-5, GEM-1]
    options: {dialect: gemini}
    needs: [reasoning]
    chunks:
      - {parts: [{text: 'One.'}]}
      - {parts: [{text: Wait, thought: true}]}
      - {parts: [{text: ', two.', thought: true}]}
      - {parts: [{text: ' Two.'}]}
      - {parts: [{text: 'Done.', thought: true}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'One.'}
      - {after: 1, type: Thinking, text: Wait}
      - {after: 2, type: Thinking, text: ', two.'}
      - {after: 3, type: DeltaText, text: ' Two.'}
      - {after: 4, type: Thinking, text: 'Done.'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/thinking-between-calls
    why: Thinking between calls joins neither, and uses up no index. It is kept exactly.
    clauses: [EVENT-4, EVENT-5]
    options: {dialect: gemini}
    needs: [reasoning]
    chunks:
      - {parts: [{functionCall: {id: call_a, name: find, args: {q: 1}}}]}
      - {parts: [{text: '0', thought: true}]}
      - {parts: [{text: '0', thought: true}]}
      - {parts: [{text: " \n", thought: true}]}
      - {parts: [{functionCall: {id: call_b, name: find, args: {q: 2}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: Thinking, text: '0'}
      - {after: 2, type: Thinking, text: '0'}
      - {after: 3, type: Thinking, text: " \n"}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/falsy-arguments
    why: Zero, false, null and empty values are arguments, also as fragments of their own.
    clauses: [EVENT-5, GEM-2]
    options: {dialect: gemini}
    chunks:
      - {parts: [{functionCall: {id: call_a, name: save, args: {a: 0, b: false, c: '0 é😀', d: null, e: {}, f: [], g: '', h: true, i: 1}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"a":0,"b":false,"c":"0 é😀","d":null,"e":{},"f":[],"g":"","h":true,"i":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/odd-ids-and-names
    why: An id or name is kept exactly, however long, dotted or like a number it is.
    clauses: [EVENT-7]
    options: {dialect: gemini}
    chunks:
      - {parts: [{functionCall: {id: '0', name: '0', args: {q: 1}}}]}
      - {parts: [{functionCall: {id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: 'default_api.Mail:find', args: {q: 1}}}]}
      - {parts: [{functionCall: {id: '__proto__', name: constructor, args: {q: 1}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: '0', name: '0'}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: 'default_api.Mail:find'}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 2, id: '__proto__', name: constructor}
      - {after: 2, type: PartialJson, index: 2, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/twelve-calls
    why: Call 10 is neither call 1 nor sorted before call 2.
    clauses: [EVENT-4, GEM-2]
    options: {dialect: gemini}
    chunks:
      - {parts: [{functionCall: {id: call_l, name: add, args: {n: 0}}}]}
      - {parts: [{functionCall: {id: call_k, name: add, args: {n: 1}}}]}
      - {parts: [{functionCall: {id: call_j, name: add, args: {n: 2}}}]}
      - {parts: [{functionCall: {id: call_i, name: add, args: {n: 3}}}]}
      - {parts: [{functionCall: {id: call_h, name: add, args: {n: 4}}}]}
      - {parts: [{functionCall: {id: call_g, name: add, args: {n: 5}}}]}
      - {parts: [{functionCall: {id: call_f, name: add, args: {n: 6}}}]}
      - {parts: [{functionCall: {id: call_e, name: add, args: {n: 7}}}]}
      - {parts: [{functionCall: {id: call_d, name: add, args: {n: 8}}}]}
      - {parts: [{functionCall: {id: call_c, name: add, args: {n: 9}}}]}
      - {parts: [{functionCall: {id: call_b, name: add, args: {n: 10}}}]}
      - {parts: [{functionCall: {id: call_a, name: add, args: {n: 11}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_l, name: add}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"n":0}'}
      - {after: 1, type: ToolCall, index: 1, id: call_k, name: add}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"n":1}'}
      - {after: 2, type: ToolCall, index: 2, id: call_j, name: add}
      - {after: 2, type: PartialJson, index: 2, partialJson: '{"n":2}'}
      - {after: 3, type: ToolCall, index: 3, id: call_i, name: add}
      - {after: 3, type: PartialJson, index: 3, partialJson: '{"n":3}'}
      - {after: 4, type: ToolCall, index: 4, id: call_h, name: add}
      - {after: 4, type: PartialJson, index: 4, partialJson: '{"n":4}'}
      - {after: 5, type: ToolCall, index: 5, id: call_g, name: add}
      - {after: 5, type: PartialJson, index: 5, partialJson: '{"n":5}'}
      - {after: 6, type: ToolCall, index: 6, id: call_f, name: add}
      - {after: 6, type: PartialJson, index: 6, partialJson: '{"n":6}'}
      - {after: 7, type: ToolCall, index: 7, id: call_e, name: add}
      - {after: 7, type: PartialJson, index: 7, partialJson: '{"n":7}'}
      - {after: 8, type: ToolCall, index: 8, id: call_d, name: add}
      - {after: 8, type: PartialJson, index: 8, partialJson: '{"n":8}'}
      - {after: 9, type: ToolCall, index: 9, id: call_c, name: add}
      - {after: 9, type: PartialJson, index: 9, partialJson: '{"n":9}'}
      - {after: 10, type: ToolCall, index: 10, id: call_b, name: add}
      - {after: 10, type: PartialJson, index: 10, partialJson: '{"n":10}'}
      - {after: 11, type: ToolCall, index: 11, id: call_a, name: add}
      - {after: 11, type: PartialJson, index: 11, partialJson: '{"n":11}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/count-of-zero
    why: A count of 0 does not cost the other count, which may be large.
    clauses: [EVENT-10, GEM-7]
    options: {dialect: gemini}
    chunks:
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 1234567, candidatesTokenCount: 0}}
    expect:
      - {after: end, type: Usage, prompt_tokens: 1234567, completion_tokens: 0}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/prompt-of-zero
    why: A prompt count of 0 does not cost the other count.
    clauses: [EVENT-10, GEM-7]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 0, candidatesTokenCount: 12}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 0, completion_tokens: 12}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/filtered-after-a-whole-call
    why: A call does not turn a filtered answer into a normal end.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{functionCall: {id: call_a, name: find, args: {q: 1}}}]}
      - {finishReason: SAFETY, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/reason-with-a-line-feed
    why: A known word with more after it is another word.
    clauses: [GEM-6]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {finishReason: "MAX_TOKENS\n", usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: other}

  - id: providers/gemini/reason-of-the-host-language
    why: A word that every object of the host language has is no known reason.
    clauses: [GEM-6]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{functionCall: {id: call_a, name: find, args: {q: 1}}}]}
      - {finishReason: constructor, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: other}

  - id: providers/gemini/normal-end-after-an-error
    why: An error is the terminal, though more text and a normal end follow it.
    clauses: [EVENT-11, EVENT-2]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}]}
      - {error: {message: 'Too busy.'}}
      - {parts: [{text: late}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/gemini/error-without-a-message
    why: An error with no message is still one, and its Error has a message.
    clauses: [EVENT-11, EVENT-1]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - {error: {code: 500}, $omit: ['error.message']}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'The provider failed.'}
