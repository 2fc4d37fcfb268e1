# yaml-language-server: $schema=../../spec/schemas/case-file.json
# A failed or broken input becomes an error in the form of the target.
suite: transcode
cases:
  - id: transcode/errors/openai-chat-to-openai-responses
    why: An error of openai-chat in mid-stream becomes an error of openai-responses, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - {delta: {content: Hi}}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: transcode/errors/openai-chat-to-anthropic
    why: An error of openai-chat in mid-stream becomes an error of anthropic, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {content: Hi}}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: transcode/errors/openai-responses-to-anthropic
    why: An error of openai-responses in mid-stream becomes an error of anthropic, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {type: response.failed, response: {error: {code: server_error, message: 'Too busy.'}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: transcode/errors/openai-responses-to-gemini
    why: An error of openai-responses in mid-stream becomes an error of gemini, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-16]
    options: {from: openai-responses, to: gemini}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {type: response.failed, response: {error: {code: server_error, message: 'Too busy.'}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: transcode/errors/anthropic-to-gemini
    why: An error of anthropic in mid-stream becomes an error of gemini, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-16]
    options: {from: anthropic, to: gemini}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: error, error: {type: overloaded_error, message: 'Too busy.'}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: transcode/errors/anthropic-to-chat
    why: An error of anthropic in mid-stream becomes an error of chat, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-11]
    options: {from: anthropic, to: chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: error, error: {type: overloaded_error, message: 'Too busy.'}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: transcode/errors/gemini-to-chat
    why: An error of gemini in mid-stream becomes an error of chat, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-11]
    options: {from: gemini, to: chat}
    chunks:
      - {parts: [{text: Hi}]}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: transcode/errors/gemini-to-openai-chat
    why: An error of gemini in mid-stream becomes an error of openai-chat, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{text: Hi}]}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: transcode/errors/chat-to-openai-chat
    why: An error of chat in mid-stream becomes an error of openai-chat, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-13]
    options: {from: chat, to: openai-chat}
    chunks:
      - {delta: {content: Hi}}
      - {error: {code: busy, message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: transcode/errors/chat-to-openai-responses
    why: An error of chat in mid-stream becomes an error of openai-responses, after the text.
    clauses: [TRANS-4, TRANS-12, TRANS-14]
    options: {from: chat, to: openai-responses}
    chunks:
      - {delta: {content: Hi}}
      - {error: {code: busy, message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: transcode/errors/early-end-anthropic-to-openai-chat
    why: An input that merely stops is written as an error, which openai-chat must not take for an end.
    clauses: [TRANS-4, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: transcode/errors/early-end-gemini-to-openai-responses
    why: An input that merely stops is written as an error, which openai-responses must not take for an end.
    clauses: [TRANS-4, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{text: Hi}]}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: transcode/errors/early-end-openai-chat-to-anthropic
    why: An input that merely stops is written as an error, which anthropic must not take for an end.
    clauses: [TRANS-4, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {content: Hi}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: transcode/errors/early-end-openai-responses-to-gemini
    why: An input that merely stops is written as an error, which gemini must not take for an end.
    clauses: [TRANS-4, TRANS-16]
    options: {from: openai-responses, to: gemini}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: transcode/errors/early-end-openai-chat-to-chat
    why: An input that merely stops is written as an error, which chat must not take for an end.
    clauses: [TRANS-4, TRANS-11]
    options: {from: openai-chat, to: chat}
    chunks:
      - {delta: {content: Hi}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: transcode/errors/error-first-openai-chat-to-openai-responses
    why: An error before anything else is still an error in openai-responses.
    clauses: [TRANS-4, TRANS-12, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: Error, message: 'Too busy.'}

  - id: transcode/errors/error-first-openai-chat-to-anthropic
    why: An error before anything else is still an error in anthropic.
    clauses: [TRANS-4, TRANS-12, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: Error, message: 'Too busy.'}

  - id: transcode/errors/error-first-anthropic-to-openai-chat
    why: An error before anything else is still an error in openai-chat.
    clauses: [TRANS-4, TRANS-12, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: error, error: {type: overloaded_error, message: 'Too busy.'}}
    expect:
      - {after: 0, type: Error, message: 'Too busy.'}

  - id: transcode/errors/empty-input-chat-to-gemini
    why: An empty input gives an error, not an empty output.
    clauses: [TRANS-4, TRANS-16]
    options: {from: chat, to: gemini}
    chunks: ['']
    expect:
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: transcode/errors/after-the-reason-openai-chat-to-anthropic
    why: An error after the stop reason is not lost behind an ending of anthropic.
    clauses: [TRANS-4, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {error: {message: 'Too busy.'}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'Too busy.'}

  - id: transcode/errors/after-the-reason-openai-chat-to-gemini
    why: An error after the stop reason is not lost behind an ending of gemini.
    clauses: [TRANS-4, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {error: {message: 'Too busy.'}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'Too busy.'}

  - id: transcode/errors/bare-error-gemini-to-openai-chat
    why: An error in bare JSON is not dropped with the lines that SSE ignores.
    clauses: [TRANS-4, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{text: Hi}]}
      - |
        {
          "error": {
            "code": 503,
            "message": "Too busy.",
            "status": "UNAVAILABLE"
          }
        }
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: transcode/errors/malformed-event-openai-chat-to-openai-responses
    why: A malformed event is not skipped.
    clauses: [TRANS-4, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"oops

      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: transcode/errors/while-text-waits-openai-chat-to-anthropic
    why: What was waiting behind a call is written before the error.
    clauses: [TRANS-4, TRANS-6, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {content: 'Wait.'}}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 3, type: DeltaText, text: 'Wait.'}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: transcode/errors/inside-a-call-openai-chat-to-gemini
    why: A whole call is kept before the error, and an unfinished one is left out.
    clauses: [TRANS-4, TRANS-10, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"tea"}'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: wipe}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"dir":"/va'}}]}}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: transcode/errors/inside-a-call-anthropic-to-openai-responses
    why: Arguments that an error cut off are not closed.
    clauses: [TRANS-4, TRANS-1, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: wipe}}
      - {type: content_block_delta, delta: {partial_json: '{"dir":"/va'}}
      - {type: error, error: {type: overloaded_error, message: 'Too busy.'}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: wipe}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"dir":"/va'}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: transcode/errors/while-a-whole-call-waits-openai-chat-to-gemini
    why: A whole call that waited behind an unfinished one is written before the error.
    clauses: [TRANS-4, TRANS-10]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":2}'}}]}}
      - {error: {message: Overloaded}}
    expect:
      - {after: 2, type: ToolCall, index: 0, id: call_b, name: open}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"n":2}'}
      - {after: 2, type: Error, message: Overloaded}

  - id: transcode/errors/message-needs-escapes-openai-chat-to-anthropic
    why: Quotes and line ends in the message of an error do not break its event.
    clauses: [TRANS-4, TRANS-12]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {content: Hi}}
      - {error: {message: "Bad \"x\"\n\nretry"}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Bad input.'}

  - id: transcode/errors/malformed-event-before-an-end-anthropic-to-openai-chat
    why: NaN is not JSON, and the normal end after it is not written.
    clauses: [TRANS-4, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        event: ping
        data: {"type":"ping","x":NaN}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: transcode/errors/after-a-whole-call-anthropic-to-openai-chat
    why: A whole call is kept before the error, and does not make the end normal.
    clauses: [TRANS-4, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - {type: error, error: {type: overloaded_error, message: 'Too busy.'}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Error, message: 'Too busy.'}

  - id: transcode/errors/malformed-event-before-an-end-gemini-to-openai-responses
    why: NaN is not JSON, and the normal end after it is not written.
    clauses: [TRANS-4, TRANS-14]
    options: {from: gemini, to: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - |+
        data: {"modelVersion":"m","x":NaN}

      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: transcode/errors/after-a-whole-call-gemini-to-openai-responses
    why: A whole call is kept before the error, and does not make the end normal.
    clauses: [TRANS-4, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{functionCall: {id: call_a, name: find, args: {q: 1}}}]}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: transcode/errors/malformed-event-before-an-end-openai-chat-to-anthropic
    why: NaN is not JSON, and the normal end after it is not written.
    clauses: [TRANS-4, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"id":"chatcmpl-1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"x":NaN}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: transcode/errors/after-a-whole-call-openai-chat-to-anthropic
    why: A whole call is kept before the error, and does not make the end normal.
    clauses: [TRANS-4, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: transcode/errors/malformed-event-before-an-end-openai-responses-to-gemini
    why: NaN is not JSON, and the normal end after it is not written.
    clauses: [TRANS-4, TRANS-16]
    options: {from: openai-responses, to: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        event: response.note
        data: {"type":"response.note","x":NaN}

      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: transcode/errors/after-a-whole-call-openai-responses-to-gemini
    why: A whole call is kept before the error, and does not make the end normal.
    clauses: [TRANS-4, TRANS-16]
    options: {from: openai-responses, to: gemini}
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: error, message: 'Too busy.'}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Error, message: 'Too busy.'}

  - id: transcode/errors/built-in-call-openai-responses-to-openai-chat
    why: A call that the target has no form for is an error, and not a finished answer.
    clauses: [TRANS-20, TRANS-13]
    options: {from: openai-responses, to: openai-chat}
    asks: apply_patch
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: apply_patch_call, call_id: call_a, status: in_progress, operation: {type: delete_file, path: a}}}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Error, message: 'The call cannot be carried.'}

  - id: transcode/errors/built-in-call-openai-responses-to-gemini
    why: A call that the target has no form for is an error, and not a finished answer.
    clauses: [TRANS-20, TRANS-16]
    options: {from: openai-responses, to: gemini}
    asks: apply_patch
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: apply_patch_call, call_id: call_a, status: in_progress, operation: {type: delete_file, path: a}}}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Error, message: 'The call cannot be carried.'}

  - id: transcode/errors/built-in-call-openai-responses-to-anthropic
    why: A call that the target has no form for is an error, and not a finished answer.
    clauses: [TRANS-20, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    asks: apply_patch
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: apply_patch_call, call_id: call_a, status: in_progress, operation: {type: delete_file, path: a}}}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Error, message: 'The call cannot be carried.'}

  - id: transcode/errors/custom-call-openai-responses-to-gemini
    why: A call that the target has no form for is an error, and not a finished answer.
    clauses: [TRANS-20, TRANS-16]
    options: {from: openai-responses, to: gemini}
    asks: custom
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: custom_tool_call, call_id: call_a, name: calc, input: ''}}
      - {type: response.custom_tool_call_input.delta, delta: '{"q":1}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: Error, message: 'The call cannot be carried.'}

  - id: transcode/errors/message-needs-escapes-openai-chat-to-openai-chat
    why: Quotes and line ends in the message of an error do not break its event.
    clauses: [TRANS-4, TRANS-12]
    options: {from: openai-chat, to: openai-chat}
    chunks:
      - {delta: {content: Hi}}
      - {error: {message: "Bad \"x\"\n\nretry"}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Bad input.'}

  - id: transcode/errors/message-needs-escapes-openai-chat-to-openai-responses
    why: Quotes and line ends in the message of an error do not break its event.
    clauses: [TRANS-4, TRANS-12]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - {delta: {content: Hi}}
      - {error: {message: "Bad \"x\"\n\nretry"}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Bad input.'}

  - id: transcode/errors/message-needs-escapes-openai-chat-to-gemini
    why: Quotes and line ends in the message of an error do not break its event.
    clauses: [TRANS-4, TRANS-12]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {content: Hi}}
      - {error: {message: "Bad \"x\"\n\nretry"}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Bad input.'}

  - id: transcode/errors/message-needs-escapes-openai-chat-to-chat
    why: Quotes and line ends in the message of an error do not break its event.
    clauses: [TRANS-4, TRANS-12]
    options: {from: openai-chat, to: chat}
    chunks:
      - {delta: {content: Hi}}
      - {error: {message: "Bad \"x\"\n\nretry"}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Bad input.'}
