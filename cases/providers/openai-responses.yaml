# yaml-language-server: $schema=../../spec/schemas/case-file.json
# OpenAI Responses, whose closing events repeat what the deltas gave.
suite: providers
cases:
  - id: providers/openai-responses/text
    why: Text is given once, although four later events repeat it.
    clauses: [RESP-1, RESP-4, RESP-6, EVENT-5, EVENT-10]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Good}
      - {type: response.output_text.delta, delta: ' day'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 2}}}
    expect:
      - {after: 2, type: DeltaText, text: Good}
      - {after: 3, type: DeltaText, text: ' day'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 2}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/openai-responses/no-event-names
    why: The type in the data is enough.
    clauses: [RESP-1, RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created, $frame: "data: $data\n\n"}
      - {type: response.output_item.added, item: {type: message}, $frame: "data: $data\n\n"}
      - {type: response.output_text.delta, delta: Hi, $frame: "data: $data\n\n"}
      - - {type: response.output_item.done, $frame: "data: $data\n\n"}
        - {type: response.completed, $frame: "data: $data\n\n", response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-responses/type-from-the-event-name
    why: Where the data has no type, the name of the event gives it.
    clauses: [RESP-1]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi, $omit: [type]}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-responses/refusal
    why: A refusal is given once, under its own type.
    clauses: [RESP-1, RESP-4, EVENT-5]
    options: {dialect: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.refusal.delta, delta: 'No.'}
      - {type: response.refusal.done}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Refusal, text: 'No.'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/openai-responses/reasoning-summary
    why: Each summary is known by its index, so the one with no delta is given at its done.
    clauses: [RESP-1, RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks, reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: 'Plan.'}
      - {type: response.reasoning_summary_text.done}
      - {type: response.reasoning_summary_text.done, summary_index: 1, text: 'Check.'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Thinking, text: 'Plan.'}
      - {after: 4, type: Thinking, text: 'Check.'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: providers/openai-responses/reasoning-text
    why: Raw reasoning is thinking, and the answer after it is text.
    clauses: [RESP-1, EVENT-5]
    options: {dialect: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_text.delta, delta: 'Add.'}
      - {type: response.reasoning_text.done}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: '4'}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Thinking, text: 'Add.'}
      - {after: 6, type: DeltaText, text: '4'}
      - {after: 7, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 7, type: Stop, reason: stop}

  - id: providers/openai-responses/text-only-in-done
    why: A text with no delta is given at its done event, and not again.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.done, text: Hi}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/second-part-only-in-the-item
    why: A finished item gives the part that had no delta, and only that part.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {type: response.output_item.done, item: {content: [{type: output_text, text: Hi}, {type: output_text, text: ' there'}]}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: DeltaText, text: ' there'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/second-item-with-the-same-text
    why: Texts are told apart by their place, not by what they say.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.done, text: Hi}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: DeltaText, text: Hi}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: providers/openai-responses/everything-in-the-terminal
    why: When no item came before, the output of the terminal is read.
    clauses: [RESP-4, RESP-2]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.completed, response: {output: [{type: message, content: [{type: output_text, text: Hi}]}, {type: function_call, call_id: call_a, name: find, arguments: '{"q":1}'}], usage: {input_tokens: 9, output_tokens: 4}}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 4}
      - {after: 1, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/one-call
    why: The id of a call is its call_id, and its arguments are given once.
    clauses: [RESP-2, RESP-3, RESP-4, EVENT-7]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":'}
      - {type: response.function_call_arguments.delta, delta: '1}'}
      - {type: response.function_call_arguments.done}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/call-after-text
    why: The first call is call 0, whatever its output_index.
    clauses: [EVENT-4, RESP-3]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - - {type: response.output_item.done}
        - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 4, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/interleaved
    why: A fragment goes to the call with its output_index.
    clauses: [RESP-3, EVENT-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: open}}
      - {type: response.function_call_arguments.delta, output_index: 0, delta: '{"q":'}
      - {type: response.function_call_arguments.delta, output_index: 1, delta: '{"q":2}'}
      - {type: response.function_call_arguments.delta, output_index: 0, delta: '1}'}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.output_item.done, output_index: 1}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 5, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/item-ids-change
    why: An item whose id changes with every event is still one call.
    clauses: [RESP-3, RESP-2]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, id: fc_a, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, item_id: x1, delta: '{"q":'}
      - {type: response.function_call_arguments.delta, item_id: x2, delta: '1}'}
      - {type: response.output_item.done, item: {id: x3}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/arguments-only-in-done
    why: Arguments are given at their done event if the only delta was empty.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: ''}
      - {type: response.function_call_arguments.done, arguments: '{"q":1}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/call-only-in-item-done
    why: A call that was never added begins when its item is done.
    clauses: [RESP-2, RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: function_call, call_id: call_a, name: find, arguments: '{"q":1}'}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/arguments-in-added
    why: The arguments of an added item are ignored, since the deltas bring them.
    clauses: [RESP-2]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find, arguments: '{}'}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/no-arguments
    why: A call with no arguments gets {} when its item is done.
    clauses: [RESP-5, EVENT-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: now}}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/incomplete-before-arguments
    why: An item that is done but incomplete does not get {}.
    clauses: [RESP-5, EVENT-9]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: wipe}}
      - {type: response.function_call_arguments.done, arguments: ''}
      - {type: response.output_item.done, item: {status: incomplete}}
      - {type: response.incomplete, response: {incomplete_details: {reason: max_output_tokens}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: providers/openai-responses/incomplete-in-arguments
    why: Arguments that ran out of tokens stay unfinished, and the counts are kept.
    clauses: [EVENT-9, RESP-6]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: wipe}}
      - {type: response.function_call_arguments.delta, delta: '{"dir":"/va'}
      - {type: response.output_item.done, item: {status: incomplete}}
      - {type: response.incomplete, response: {incomplete_details: {reason: max_output_tokens}, usage: {input_tokens: 9, output_tokens: 16}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"dir":"/va'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 16}
      - {after: 4, type: Stop, reason: length}

  - id: providers/openai-responses/server-side-tool
    why: A tool that the server runs is no call, although it has a name and arguments.
    clauses: [RESP-2, EVENT-14]
    options: {dialect: openai-responses}
    asks: mcp
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: mcp_call, status: in_progress, server_label: docs, name: find, arguments: ''}}
      - {type: response.mcp_call_arguments.delta, delta: '{"q":1}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/unknown-delta
    why: An event of a type that is not named gives nothing, although it has a delta.
    clauses: [EVENT-14]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {type: response.audio.delta, delta: AAAA}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/call-without-a-name
    why: A function call with no name is malformed.
    clauses: [RESP-2, EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a}}
      - - {type: response.output_item.done}
        - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/arguments-without-a-call
    why: A fragment for an output_index that has no call is malformed.
    clauses: [RESP-3, EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, output_index: 1, delta: '{}'}
      - - {type: response.output_item.done}
        - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/reason-content-filter
    why: A response that was filtered says so.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - - {type: response.output_item.done, item: {status: incomplete}}
        - {type: response.incomplete, response: {incomplete_details: {reason: content_filter}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: content_filter}

  - id: providers/openai-responses/incomplete-without-a-reason
    why: An incomplete response with no reason is other, and never a normal end.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - - {type: response.output_item.done, item: {status: incomplete}}
        - {type: response.incomplete, response: {incomplete_details: null, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: other}

  - id: providers/openai-responses/usage-details-are-not-added
    why: Cached and reasoning tokens are already inside the two counts.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 90, input_tokens_details: {cached_tokens: 64}, output_tokens: 30, output_tokens_details: {reasoning_tokens: 20}}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 90, completion_tokens: 30}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-responses/done-after-the-terminal
    why: A [DONE] after the terminal is ignored.
    clauses: [EVENT-2, RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-responses/done-before-the-terminal
    why: '[DONE] is no terminal in this dialect.'
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [damaged]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Error, message: 'The stream ended early.'}

  - id: providers/openai-responses/early-end
    why: Finished items do not make a finished response.
    clauses: [EVENT-12, RESP-6]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {type: response.output_item.done}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/openai-responses/failed
    why: A failed response is an Error.
    clauses: [RESP-7, EVENT-11]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {type: response.failed, response: {error: {code: server_error, message: 'Too busy.'}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: providers/openai-responses/flat-error
    why: An error event may have its message at the top.
    clauses: [RESP-7]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {type: error, code: server_error, message: 'Too busy.'}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: providers/openai-responses/nested-error-then-failed
    why: An error event and the failed response after it give one Error.
    clauses: [RESP-7, EVENT-2]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: error, error: {type: insufficient_quota, code: insufficient_quota, message: 'No quota.', param: null}}
      - {type: response.failed, response: {error: {code: insufficient_quota, message: 'No quota.'}}}
    expect:
      - {after: 1, type: Error, message: 'No quota.'}

  - id: providers/openai-responses/error-without-a-type
    why: An event with an error member is an Error, whatever its type.
    clauses: [RESP-7]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {error: {message: 'Too busy.'}, $frame: "data: $data\n\n"}
      - - {type: response.output_item.done}
        - {type: response.completed}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: providers/openai-responses/delta-of-the-wrong-type
    why: A delta that is an object is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: {text: Hi}}
      - - {type: response.output_item.done}
        - {type: response.completed}
    expect:
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/terminal-output-in-other-places
    why: The terminal repeats the items, not always at their output_index, and is not read again.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks, reasoning]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: reasoning}}
        - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'né 😀'}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {output: [{id: msg_1, type: message, content: [{type: output_text, text: 'né 😀'}]}], usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 3, type: DeltaText, text: 'né 😀'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/refusal-only-in-done
    why: A refusal with no deltas is taken from refusal.done.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks, reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.refusal.done, refusal: 'No.'}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Refusal, text: 'No.'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-responses/thinking-and-refusal-only-in-items
    why: Each part of a done item keeps its own type.
    clauses: [RESP-4, EVENT-5]
    options: {dialect: openai-responses}
    needs: [quirks, reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: reasoning, summary: [{type: summary_text, text: 'Hm.'}]}}
      - {type: response.output_item.done, output_index: 1, item: {type: reasoning, content: [{type: reasoning_text, text: ' So.'}]}}
      - {type: response.output_item.done, output_index: 2, item: {type: message, content: [{type: refusal, refusal: 'No.'}]}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: Thinking, text: 'Hm.'}
      - {after: 2, type: Thinking, text: ' So.'}
      - {after: 3, type: Refusal, text: 'No.'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/reasoning-text-is-not-repeated
    why: Reasoning text that came in deltas is not given again by its done item.
    clauses: [RESP-4, RESP-1]
    options: {dialect: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_text.delta, delta: 'Hm.'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Thinking, text: 'Hm.'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/server-tool-completes
    why: A server tool has a completed event of its own, which is not the terminal.
    clauses: [RESP-6, EVENT-14]
    options: {dialect: openai-responses}
    asks: web_search
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: web_search_call, status: in_progress, action: {type: search, query: tea}}}
      - {type: response.web_search_call.completed, output_index: 0}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - - {type: response.output_item.done}
        - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 5, type: DeltaText, text: Hi}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: providers/openai-responses/only-created
    why: A response that is created and never ends is too early.
    clauses: [EVENT-12]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
    expect:
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/openai-responses/two-parts-of-one-message
    why: Each part of a message is given once, by its content_index.
    clauses: [RESP-1, RESP-4]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'é😀'}
      - {type: response.output_text.delta, content_index: 1, delta: 'é😀'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'é😀'}
      - {after: 3, type: DeltaText, text: 'é😀'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/openai-responses/three-summaries
    why: Each summary is given once, by its summary_index.
    clauses: [RESP-1, RESP-4]
    options: {dialect: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, summary_index: 0, delta: 'Plan.'}
      - {type: response.reasoning_summary_text.delta, summary_index: 1, delta: 'Plan.'}
      - {type: response.reasoning_summary_text.delta, summary_index: 2, delta: 'Check.'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Thinking, text: 'Plan.'}
      - {after: 3, type: Thinking, text: 'Plan.'}
      - {after: 4, type: Thinking, text: 'Check.'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: providers/openai-responses/summary-and-content-at-one-index
    why: Summary 0 and content 0 of an item are two texts.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks, reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: 'Plan.'}
      - {type: response.output_item.done, item: {content: [{type: reasoning_text, text: ' Add.'}]}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Thinking, text: 'Plan.'}
      - {after: 3, type: Thinking, text: ' Add.'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/middle-part-only-in-the-item
    why: A finished item gives every part that had no delta, after one that had.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: a}
      - {type: response.output_item.done, item: {content: [{type: output_text, text: a}, {type: output_text, text: '0'}, {type: output_text, text: c}]}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: a}
      - {after: 3, type: DeltaText, text: '0c'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/places-past-nine
    why: Part 10 of item 1 is not part 0 of item 11, nor is part 1 of item 1 item 11.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_item.done}
      - {type: response.output_item.done, output_index: 1, item: {type: message, content: [{type: output_text, text: a}, {type: output_text, text: b}, {type: output_text, text: c}, {type: output_text, text: d}, {type: output_text, text: e}, {type: output_text, text: f}, {type: output_text, text: g}, {type: output_text, text: h}, {type: output_text, text: i}, {type: output_text, text: j}, {type: output_text, text: k}, {type: output_text, text: l}]}}
      - - {type: response.output_item.done, output_index: 2, item: {type: message}}
        - {type: response.output_item.done, output_index: 3, item: {type: message}}
        - {type: response.output_item.done, output_index: 4, item: {type: message}}
        - {type: response.output_item.done, output_index: 5, item: {type: message}}
        - {type: response.output_item.done, output_index: 6, item: {type: message}}
        - {type: response.output_item.done, output_index: 7, item: {type: message}}
        - {type: response.output_item.done, output_index: 8, item: {type: message}}
        - {type: response.output_item.done, output_index: 9, item: {type: message}}
        - {type: response.output_item.done, output_index: 10, item: {type: message}}
      - {type: response.output_item.done, output_index: 11, item: {type: message, content: [{type: output_text, text: m}, {type: output_text, text: n}]}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: abcdefghijkl}
      - {after: 4, type: DeltaText, text: mn}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/openai-responses/empty-delta-then-done
    why: An empty delta gives nothing, so the text is given at its done event.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: ''}
      - {type: response.output_text.done, text: Hi}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 3, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/openai-responses/reasoning-text-only-in-done
    why: Raw reasoning with no deltas is taken from its done event, once.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks, reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_text.done, text: 'Hm.'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Thinking, text: 'Hm.'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/second-call-only-in-its-item
    why: Whether arguments came is kept for each call.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: find}}
      - {type: response.output_item.done, item: {arguments: '{"q":1}'}, $alone: true}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/incomplete-with-everything
    why: The output of an incomplete response is read too, every item of it.
    clauses: [RESP-4, RESP-5, EVENT-9]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.incomplete, response: {incomplete_details: {reason: max_output_tokens}, output: [{type: function_call, call_id: call_a, name: find, arguments: '{"q":1}'}, {type: function_call, call_id: call_b, name: find, arguments: '{"q":2}'}, {type: function_call, call_id: call_c, name: find, arguments: '{"q', status: incomplete}]}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 1, type: ToolCall, index: 2, id: call_c, name: find}
      - {after: 1, type: PartialJson, index: 2, partialJson: '{"q'}
      - {after: 1, type: Usage, prompt_tokens: 0, completion_tokens: 0}
      - {after: 1, type: Stop, reason: length}

  - id: providers/openai-responses/call-never-done
    why: A normal end completes a call whose item was never done.
    clauses: [EVENT-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: now}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/done-without-a-status
    why: An item that is done and has no status is complete.
    clauses: [RESP-5]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: now}}
      - {type: response.output_item.done, $omit: ['item.status']}
      - {type: response.incomplete, response: {incomplete_details: {reason: max_output_tokens}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: length}

  - id: providers/openai-responses/no-call-ids
    why: Calls with no call_id each get an id of their own.
    clauses: [EVENT-7]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, name: roll}}
        - {type: response.function_call_arguments.delta, delta: '{"d":6}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, name: roll}}
        - {type: response.function_call_arguments.delta, delta: '{"d":6}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 2, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/item-ids-are-swapped
    why: A fragment goes by its output_index, even with the id of another call.
    clauses: [RESP-3]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: find}}
      - {type: response.function_call_arguments.delta, item_id: fc_0, delta: '{"q":2}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/type-wins-over-the-name
    why: The type in the data wins over the name of the event.
    clauses: [RESP-1]
    options: {dialect: openai-responses}
    needs: [damaged]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi, $frame: "event: response.completed\ndata: $data\n\n"}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/types-that-look-alike
    why: A type that only begins or ends like a known one gives nothing.
    clauses: [EVENT-14]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - - {type: response.output_text.delta.v2, delta: 'No'}
        - {type: response.audio.output_text.delta, delta: 'No'}
        - {type: response.mcp_call.failed}
        - {type: "response.completed\n", $frame: "data: $data\n\n"}
        - {type: response.web_search_call.incomplete}
      - {type: response.output_text.delta, delta: '!'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 4, type: DeltaText, text: '!'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: providers/openai-responses/failed-without-an-error
    why: A failed response is an Error, though it says no more and a normal end follows.
    clauses: [RESP-7, EVENT-1]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.failed, response: {error: null}}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'The response failed.'}

  - id: providers/openai-responses/error-is-null
    why: An error member that is null is absent, in an event or in its response.
    clauses: [RESP-7]
    options: {dialect: openai-responses}
    chunks:
      - {type: response.created, response: {error: null}}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, error: null, delta: Hi}
      - {type: response.output_item.done}
      - {type: response.completed, response: {error: null, incomplete_details: null, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-responses/no-usage
    why: A response with a usage of null gives none.
    clauses: [EVENT-10, RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: null}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-responses/text-goes-on-after-wide-characters
    why: What a done text has beyond its deltas is found by characters, not by bytes or UTF-16 units.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'é😀'}
      - {type: response.output_text.done, text: 'é😀 and'}
      - {type: response.output_item.done, item: {content: [{type: output_text, text: 'é😀 and so'}]}}
      - {type: response.completed, response: {output: [{type: message, content: [{type: output_text, text: 'é😀 and so on'}]}]}}
    expect:
      - {after: 2, type: DeltaText, text: 'é😀'}
      - {after: 3, type: DeltaText, text: ' and'}
      - {after: 4, type: DeltaText, text: ' so'}
      - {after: 5, type: DeltaText, text: ' on'}
      - {after: 5, type: Usage, prompt_tokens: 0, completion_tokens: 0}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/openai-responses/arguments-go-on-after-wide-characters
    why: What done arguments have beyond their deltas is found by characters too.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"é😀":'}
      - {type: response.output_item.done, item: {arguments: '{"é😀":1234567}'}, $alone: true}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"é😀":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '1234567}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/done-text-disagrees
    why: A done text that disagrees with its deltas gives nothing, even if it is longer.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Hi}
      - {type: response.output_text.done, text: 'Good day'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/openai-responses/done-arguments-disagree
    why: Done arguments that disagree with their deltas are malformed.
    clauses: [RESP-4, EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - {type: response.function_call_arguments.done, arguments: '{"q":2}'}
      - - {type: response.output_item.done}
        - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/done-arguments-disagree-in-type
    why: True is not 1, so these done arguments disagree with their deltas.
    clauses: [RESP-4, EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - {type: response.function_call_arguments.done, arguments: '{"q":true}'}
      - - {type: response.output_item.done}
        - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/arguments-only-in-added
    why: The arguments of an added item count if no others come.
    clauses: [RESP-2]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find, arguments: '{"q":1}'}}
      - {type: response.output_item.done, $alone: true}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/terminal-has-other-ids
    why: An item of the terminal with other ids is the next streamed one of its type and name.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":2}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {output: [{type: message, content: [{type: output_text, text: Hi}], id: x1}, {type: function_call, call_id: x2, name: find, arguments: '{"q":1}', id: x2}, {type: function_call, call_id: x3, name: find, arguments: '{"q":2}', id: x3}]}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 4, type: Usage, prompt_tokens: 0, completion_tokens: 0}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/terminal-in-another-order
    why: An item of the terminal is known by its call_id, wherever it stands.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":2}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {output: [{type: function_call, call_id: call_b, name: find, arguments: '{"q":2}', id: x1}, {type: function_call, call_id: call_a, name: find, arguments: '{"q":1}', id: x2}]}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 3, type: Usage, prompt_tokens: 0, completion_tokens: 0}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/incomplete-call-in-a-completed-response
    why: A call that is incomplete makes a normal end length, though a later one is complete.
    clauses: [RESP-5]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: wipe}}
      - {type: response.output_item.done, item: {status: incomplete}}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: providers/openai-responses/thinking-counted-apart
    why: Where the total shows that thinking is counted apart, it is added.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5, output_tokens_details: {reasoning_tokens: 4}, total_tokens: 18}}}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 9}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/openai-responses/two-signed-items
    why: Each reasoning item has its own signature.
    clauses: [EVENT-18]
    options: {dialect: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: reasoning}}
        - {type: response.reasoning_summary_text.delta, delta: 'Add.'}
      - {type: response.output_item.done, item: {encrypted_content: 'Zmlyc3Q='}}
      - - {type: response.output_item.added, item: {type: reasoning}}
        - {type: response.reasoning_summary_text.delta, delta: 'Check.'}
      - {type: response.output_item.done, item: {encrypted_content: 'bGFzdA=='}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: Thinking, text: 'Add.'}
      - {after: 2, type: Thinking, text: '', signature: 'Zmlyc3Q='}
      - {after: 3, type: Thinking, text: 'Check.'}
      - {after: 4, type: Thinking, text: '', signature: 'bGFzdA=='}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/openai-responses/custom-call-goes-on-in-done
    why: A custom call is a call, whose input is given once and has no placeholder.
    clauses: [RESP-8, RESP-4, EVENT-20]
    options: {dialect: openai-responses}
    needs: [quirks]
    asks: custom
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: custom_tool_call, call_id: call_a, name: calc, input: ''}}
      - {type: response.custom_tool_call_input.delta, delta: 'null'}
      - {type: response.custom_tool_call_input.delta, delta: '{ 4'}
      - {type: response.custom_tool_call_input.done, input: 'null{ 42'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: calc, kind: custom}
      - {after: 2, type: PartialJson, index: 0, partialJson: 'null'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{ 4'}
      - {after: 4, type: PartialJson, index: 0, partialJson: '2'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/apply-patch-call-only-done
    why: The client has to answer this item, so it is a call, though it was never added.
    clauses: [RESP-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    asks: apply_patch
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: apply_patch_call, call_id: call_a, status: completed, operation: {type: delete_file, path: a}}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: apply_patch_call, kind: built-in}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"operation":{"type":"delete_file","path":"a"}}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/computer-call-only-done
    why: The client has to answer this item, so it is a call, though it was never added.
    clauses: [RESP-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    asks: computer
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: computer_call, call_id: call_a, status: completed, action: {type: screenshot}, pending_safety_checks: []}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: computer_call, kind: built-in}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"action":{"type":"screenshot"},"pending_safety_checks":[]}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/local-shell-call-only-done
    why: The client has to answer this item, so it is a call, though it was never added.
    clauses: [RESP-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    asks: local_shell
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: local_shell_call, call_id: call_a, status: completed, action: {type: exec, command: [ls], env: {}}}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: local_shell_call, kind: built-in}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"action":{"type":"exec","command":["ls"],"env":{}}}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/shell-call-only-done
    why: The client has to answer this item, so it is a call, though it was never added.
    clauses: [RESP-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    asks: shell
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: shell_call, call_id: call_a, status: completed, action: {commands: [ls]}, environment: {type: local}}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: shell_call, kind: built-in}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"action":{"commands":["ls"]},"environment":{"type":"local"}}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/tool-search-call-only-done
    why: The client has to answer this item, so it is a call, though it was never added.
    clauses: [RESP-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    asks: tool_search
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: tool_search_call, call_id: call_a, status: completed, execution: client, arguments: {q: tea}}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: tool_search_call, kind: built-in}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"execution":"client","arguments":{"q":"tea"}}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/mcp-approval-request-only-done
    why: The client has to answer this item, so it is a call, though it was never added.
    clauses: [RESP-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    asks: mcp
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: mcp_approval_request, id: mcpr_a, server_label: docs, name: find, arguments: '{}'}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: mcpr_a, name: mcp_approval_request, kind: built-in}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"server_label":"docs","name":"find","arguments":"{}"}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-responses/shell-in-a-container-only-done
    why: A shell call in a container is run by the server, and is no call.
    clauses: [RESP-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    asks: shell
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: shell_call, call_id: call_a, status: completed, action: {commands: [ls]}, environment: {type: container_reference, container_id: cntr_a}}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-responses/search-on-the-server-only-done
    why: A call whose execution is the server's is no call.
    clauses: [RESP-8]
    options: {dialect: openai-responses}
    needs: [quirks]
    asks: tool_search
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: tool_search_call, call_id: null, status: completed, execution: server, arguments: {q: tea}}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-responses/failed-without-a-status
    why: The type of the event is enough to make it an Error.
    clauses: [RESP-7]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.failed, $omit: [response.status]}
    expect:
      - {after: 1, type: Error, message: 'The response failed.'}

  - id: providers/openai-responses/incomplete-without-a-status
    why: The type of the event is enough to make the end not normal.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.incomplete, response: {incomplete_details: {reason: max_output_tokens}}, $omit: [response.status]}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 0, completion_tokens: 0}
      - {after: 1, type: Stop, reason: length}

  - id: providers/openai-responses/later-items-only-in-the-terminal
    why: Every text that only the terminal has is given, under its own type.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks, reasoning]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: a}
        - {type: response.output_item.done}
      - {type: response.completed, response: {output: [{type: message, content: [{type: output_text, text: a}]}, {type: reasoning, summary: [{type: summary_text, text: 'Hm.'}]}, {type: message, content: [{type: output_text, text: b}, {type: output_text, text: c}]}, {type: message, content: [{type: refusal, refusal: 'No.'}]}]}}
    expect:
      - {after: 1, type: DeltaText, text: a}
      - {after: 2, type: Thinking, text: 'Hm.'}
      - {after: 2, type: DeltaText, text: bc}
      - {after: 2, type: Refusal, text: 'No.'}
      - {after: 2, type: Usage, prompt_tokens: 0, completion_tokens: 0}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-responses/middle-part-goes-on-in-the-item
    why: Each part of a done item gives what it has beyond its own deltas.
    clauses: [RESP-4]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, content_index: 0, delta: a}
      - {type: response.output_text.delta, content_index: 1, delta: b}
      - {type: response.output_item.done, item: {content: [{type: output_text, text: a}, {type: output_text, text: bc}, {type: output_text, text: d}]}, $alone: true}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: a}
      - {after: 3, type: DeltaText, text: b}
      - {after: 4, type: DeltaText, text: cd}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/openai-responses/stages-that-are-not-named
    why: An event of an item or its arguments, at a stage that is not named, gives nothing.
    clauses: [EVENT-14]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - |+
        event: response.function_call_arguments.preview
        data: {"type":"response.function_call_arguments.preview","output_index":0,"delta":"No","arguments":"No"}

      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}
