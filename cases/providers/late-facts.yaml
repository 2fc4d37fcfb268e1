# yaml-language-server: $schema=../../spec/schemas/case-file.json
# A later event finishes or replaces what an earlier one said.
suite: providers
cases:
  - id: providers/late-facts/name-in-pieces
    why: The pieces of a name that come before the arguments are joined.
    clauses: [OAI-5]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {name: _a}}]}}
      - {delta: {tool_calls: [{index: 0, function: {name: ll, arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: ToolCall, index: 0, id: call_a, name: find_all}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/late-facts/id-after-the-name
    why: An id that comes before the arguments is the call's, even with the name repeated.
    clauses: [OAI-4, OAI-5, EVENT-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/late-facts/null-for-no-arguments
    why: The text null stands for no arguments.
    clauses: [EVENT-20]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now, arguments: 'null'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/late-facts/placeholders
    why: An empty object holds the place of each call's arguments, even while another call begins.
    clauses: [EVENT-20]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open, arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"n":2}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/late-facts/empty-object-as-a-value
    why: Only a first fragment can be a placeholder.
    clauses: [EVENT-20, EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":['}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ','}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'null'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ']}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":['}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: PartialJson, index: 0, partialJson: ','}
      - {after: 4, type: PartialJson, index: 0, partialJson: 'null'}
      - {after: 5, type: PartialJson, index: 0, partialJson: ']}'}
      - {after: 7, type: Stop, reason: tool_calls}

  - id: providers/late-facts/placeholder-in-a-block
    why: A placeholder is one in any dialect.
    clauses: [EVENT-20]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{}'}}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: providers/late-facts/fragments-replace-the-input
    why: Fragments take the place of an input in the block's start.
    clauses: [ANTH-4]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find, input: {q: 0}}}
      - {type: content_block_delta, delta: {partial_json: ''}}
      - {type: content_block_delta, delta: {partial_json: '{"q":12}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":12}'}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: providers/late-facts/arguments-go-on-in-done
    why: What the finished arguments have beyond the deltas is given.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1'}
      - {type: response.function_call_arguments.done, arguments: '{"q":12}'}
      - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '2}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/late-facts/arguments-are-respelled-in-done
    why: Finished arguments that differ from the deltas only in spacing add nothing.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - {type: response.function_call_arguments.done, arguments: '{"q": 1}'}
      - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/late-facts/text-goes-on-in-done
    why: What a finished text has beyond its deltas is given.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Once}
      - {type: response.output_text.done, text: Once upon}
      - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 2, type: DeltaText, text: Once}
      - {after: 3, type: DeltaText, text: ' upon'}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/late-facts/parts-counted-from-one
    why: Text is not given again because its item numbers the part in another way than its deltas did.
    clauses: [RESP-4, EVENT-5]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, content_index: 1, delta: Once}
      - {type: response.output_text.done, content_index: 1, text: Once, $alone: true}
      - {type: response.output_item.done, item: {content: [{type: output_text, text: Once}]}}
      - {type: response.completed}
    expect:
      - {after: 2, type: DeltaText, text: Once}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/late-facts/second-call-only-in-the-terminal
    why: The terminal's output gives the item that was not streamed, and no other.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - {type: response.output_item.done}
      - type: response.completed
        response:
          output:
            - {type: function_call, call_id: call_a, name: find, arguments: '{"q":1}'}
            - {type: function_call, call_id: call_b, name: find, arguments: '{"q":2}'}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/late-facts/ends-of-containers
    why: A path that ends in brackets marks the end of a container, and alone is an empty one.
    clauses: [GEM-9]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: call_a, name: find, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.none[]'}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.some[0]', numberValue: 1}], willContinue: true}}]}
      - parts: [{functionCall: {partialArgs: [{jsonPath: '$.some[1]{}'}, {jsonPath: '$.some[]'}]}}]
        finishReason: STOP
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"none":[]'}
      - {after: 2, type: PartialJson, index: 0, partialJson: ',"some":[1'}
      - {after: 3, type: PartialJson, index: 0, partialJson: ',{}]}'}
      - {after: end, type: Stop, reason: tool_calls}
