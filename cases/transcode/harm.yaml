# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Endings on which a client would run a call that it must not, or ask again for ever.
suite: transcode
cases:
  - id: transcode/harm/cut-number-openai-chat-to-anthropic
    why: The SDK would close these arguments and run the call with 1, which may have been 100.
    clauses: [TRANS-18]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: trim, arguments: '{"keep":1'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: trim}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"keep":1'}
      - {after: 2, type: Stop, reason: length}

  - id: transcode/harm/first-call-cut-openai-responses-to-anthropic
    why: One cut call is enough, though the last is whole.
    clauses: [TRANS-18]
    options: {from: openai-responses, to: anthropic}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: trim}}
        - {type: response.function_call_arguments.delta, delta: '{"keep":1'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: trim}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"keep":1'}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 3, type: Stop, reason: length}

  - id: transcode/harm/failed-call-gemini-to-anthropic
    why: A reason that anthropic has no word for never asks the client to go on.
    clauses: [TRANS-3]
    options: {from: gemini, to: anthropic}
    chunks:
      - {finishReason: UNEXPECTED_TOOL_CALL}
    expect:
      - {after: end, type: Stop, reason: length}

  - id: transcode/harm/placeholder-openai-chat-to-anthropic
    why: The SDK would read only the placeholder, and run the call with no arguments.
    clauses: [TRANS-17, EVENT-20]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: trim, arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"keep":100}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: trim}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"keep":100}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/harm/null-openai-chat-to-gemini
    why: A call whose arguments are the text null has none, and is not malformed.
    clauses: [TRANS-7, EVENT-20]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now, arguments: 'null'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/harm/no-arguments-anthropic-to-gemini
    why: A call that is complete without arguments is no placeholder, and does not wait.
    clauses: [TRANS-5, TRANS-7]
    options: {from: anthropic, to: gemini}
    chunks:
      - {type: message_start}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: now}}
      - {type: content_block_delta, delta: {partial_json: ''}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}}
      - {type: message_stop}
    expect:
      - {after: 3, type: ToolCall, index: 0, id: toolu_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/harm/custom-call-openai-responses-to-anthropic
    why: A call that the target has no form for is an error, not an answer with no call.
    clauses: [TRANS-20, RESP-8]
    options: {from: openai-responses, to: anthropic}
    asks: custom
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: custom_tool_call, call_id: call_a, name: calc, input: ''}}
      - {type: response.custom_tool_call_input.delta, delta: 2 + 2}
      - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: The call cannot be carried.}
