# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Streams that a gateway should meet from every provider, and that no other case has in these dialects.
suite: transcode
cases:
  - id: transcode/gateways/no-arguments-openai-responses-to-openai-chat
    why: A call without arguments keeps its `{}`, and the response ends with the upstream's.
    clauses: [TRANS-1, TRANS-17, GATE-2]
    options: {from: openai-responses, to: openai-chat}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: now}}
      - {type: response.function_call_arguments.delta, delta: '{}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/gateways/cut-call-openai-responses-to-anthropic
    why: Each fragment of a call goes out as it comes, though the call then runs out of tokens.
    clauses: [TRANS-1, TRANS-3, TRANS-5, GATE-3]
    options: {from: openai-responses, to: anthropic}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":'}
      - {type: response.function_call_arguments.delta, delta: '"Zü'}
      - {type: response.output_item.done, item: {status: incomplete}}
      - {type: response.incomplete, response: {incomplete_details: {reason: max_output_tokens}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '"Zü'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: length}

  - id: transcode/gateways/filtered-at-once-openai-responses-to-openai-chat
    why: An answer that is filtered before it begins is no normal end. A gateway may give an error status for it.
    clauses: [TRANS-3, GATE-4]
    options: {from: openai-responses, to: openai-chat}
    chunks:
      - {type: response.created}
      - {type: response.incomplete, response: {incomplete_details: {reason: content_filter}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 1, type: Stop, reason: content_filter}

  - id: transcode/gateways/error-first-gemini-to-anthropic
    why: An error before any output reaches the client, in the stream or, from a gateway, as a status.
    clauses: [TRANS-4, GATE-4]
    options: {from: gemini, to: anthropic}
    chunks:
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: Error, message: 'Too busy.'}
