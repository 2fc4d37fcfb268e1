# yaml-language-server: $schema=../../spec/schemas/case-file.json
# OpenAI Chat Completions: tool calls, as OpenAI and compatible servers send them.
suite: providers
cases:
  - id: providers/openai-chat-calls/one-call
    why: A call is given at once, and its arguments as they arrive.
    clauses: [OAI-3, OAI-5, EVENT-5, EVENT-6, EVENT-7]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '"tea"}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '"tea"}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/name-and-arguments-together
    why: The arguments in the entry that names the call are kept.
    clauses: [OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/text-beside-a-call
    why: One delta may hold text, a call and the stop reason.
    clauses: [EVENT-5, OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: 'On it.', tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '{"q":1}'}}]}, finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/interleaved
    why: A fragment goes to the call with its index, not to the latest call.
    clauses: [EVENT-4, OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 3, type: PartialJson, index: 1, partialJson: '2}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/two-calls-in-a-delta
    why: Every entry of the list is read.
    clauses: [OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '{"q":1}'}}, {index: 1, id: call_b, function: {name: find, arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 0, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/two-entries-for-one-index
    why: Two entries with one index in one delta are one call.
    clauses: [OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '{"q"'}}, {index: 0, function: {arguments: ':1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/indexes-from-one
    why: Calls are numbered from 0 although the wire begins at 1.
    clauses: [EVENT-4, OAI-4]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 1, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/indexes-out-of-order
    why: Calls are numbered as they begin, not by sorting or shifting the numbers on the wire.
    clauses: [EVENT-4, OAI-4]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 5, id: call_a, function: {name: find}}]}}
      - - {delta: {tool_calls: [{index: 0, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":2}'}}]}}
      - {delta: {tool_calls: [{index: 5, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/one-index-two-ids
    why: A new id and a name at an old index begin a call, which takes the later fragments.
    clauses: [OAI-4, OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - - {delta: {tool_calls: [{index: 0, id: call_b, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":'}
      - {after: 2, type: PartialJson, index: 1, partialJson: '2}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/no-index
    why: Without indexes a name begins a call, an id returns to one, and a bare fragment continues the latest.
    clauses: [OAI-4]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{function: {arguments: '{"q":'}}]}}
      - - {delta: {tool_calls: [{id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{function: {arguments: '2}'}}]}}
      - {delta: {tool_calls: [{id: call_a, function: {arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":'}
      - {after: 2, type: PartialJson, index: 1, partialJson: '2}'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/empty-id-and-name-later
    why: An empty id and name on a later entry change nothing.
    clauses: [OAI-5, OAI-4]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, id: '', function: {name: '', arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/id-and-name-repeated
    why: An id and name on every entry are neither joined nor taken for new calls.
    clauses: [OAI-5]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/new-id-without-a-name
    why: A changed id with no name continues the call at its index.
    clauses: [OAI-4, EVENT-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, id: call_b, function: {arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/name-comes-late
    why: Arguments that come before the name wait for the ToolCall.
    clauses: [OAI-5, EVENT-4]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {name: find, arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/never-named
    why: A call that never gets a name turns the Stop into an Error.
    clauses: [OAI-5, EVENT-1]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: Error, message: 'A call has no name.'}

  - id: providers/openai-chat-calls/renamed
    why: A second name for a call whose arguments have begun is malformed.
    clauses: [OAI-5, EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {name: open}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat-calls/no-ids
    why: Calls with an absent or empty id each get one of their own.
    clauses: [EVENT-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: '', function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: call_1, name: find}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/no-arguments
    why: A name alone and an empty fragment each become {} at the normal end.
    clauses: [EVENT-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}, $omit: ['choices.0.delta.tool_calls.0.function.arguments']}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: list}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: list}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/empty-object-is-not-doubled
    why: A call whose arguments are {} gets no second pair of braces.
    clauses: [EVENT-8]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ''}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/next-call-completes-nothing
    why: A call that is still empty when the next begins may yet get arguments.
    clauses: [EVENT-8, EVENT-4]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":2}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/out-of-tokens-before-arguments
    why: A call that ran out of tokens before its arguments does not get {}.
    clauses: [EVENT-9]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 2, type: Stop, reason: length}

  - id: providers/openai-chat-calls/error-before-arguments
    why: A call that the end of input cuts off does not get {}.
    clauses: [EVENT-9, EVENT-12]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/openai-chat-calls/cut-short-then-normal-stop
    why: Unfinished arguments are not closed, even when the provider calls the end normal.
    clauses: [EVENT-9]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"dir":"/va'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"dir":"/va'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/arguments-are-not-json
    why: Arguments that are not JSON are passed on as they are, with no error.
    clauses: [EVENT-9]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{q: ''tea''}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{q: ''tea''}'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/cut-inside-an-escape
    why: Fragments are JSON text, which is neither unescaped again nor trimmed.
    clauses: [EVENT-5, OAI-3]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"a\'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '"\u00'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: e9}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ' '}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '"}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"a\'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '"\u00'}
      - {after: 2, type: PartialJson, index: 0, partialJson: e9}
      - {after: 3, type: PartialJson, index: 0, partialJson: ' '}
      - {after: 4, type: PartialJson, index: 0, partialJson: '"}'}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/repeated-fragments
    why: A fragment that equals or begins with all the text so far is still new text.
    clauses: [EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"a":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"a":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"a":'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/arguments-as-an-object
    why: An object in the place of the text is the whole arguments.
    clauses: [OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: {q: [true, null]}}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":[true,null]}'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/older-function-call
    why: The older function_call is a call with no id.
    clauses: [OAI-3, EVENT-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    asks: functions
    chunks:
      - {delta: {function_call: {name: find, arguments: ''}}}
      - {delta: {function_call: {arguments: '{"q":1}'}}}
      - {finish_reason: function_call}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/no-reason-after-a-call
    why: With no stop reason, a stream that had a call ends in tool_calls.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/twelve-calls
    why: Call 10 is neither call 1 nor sorted before call 2.
    clauses: [EVENT-4]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"n":0}'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":1}'}}]}}
      - - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 2, function: {arguments: '{"n":2}'}}]}}
      - - {delta: {tool_calls: [{index: 3, id: call_d, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 3, function: {arguments: '{"n":3}'}}]}}
      - - {delta: {tool_calls: [{index: 4, id: call_e, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 4, function: {arguments: '{"n":4}'}}]}}
      - - {delta: {tool_calls: [{index: 5, id: call_f, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 5, function: {arguments: '{"n":5}'}}]}}
      - - {delta: {tool_calls: [{index: 6, id: call_g, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 6, function: {arguments: '{"n":6}'}}]}}
      - - {delta: {tool_calls: [{index: 7, id: call_h, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 7, function: {arguments: '{"n":7}'}}]}}
      - - {delta: {tool_calls: [{index: 8, id: call_i, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 8, function: {arguments: '{"n":8}'}}]}}
      - - {delta: {tool_calls: [{index: 9, id: call_j, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 9, function: {arguments: '{"n":9}'}}]}}
      - - {delta: {tool_calls: [{index: 10, id: call_k, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 10, function: {arguments: '{"n":10}'}}]}}
      - - {delta: {tool_calls: [{index: 11, id: call_l, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 11, function: {arguments: '{"n":11}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: add}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"n":0}'}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: add}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"n":1}'}
      - {after: 2, type: ToolCall, index: 2, id: call_c, name: add}
      - {after: 2, type: PartialJson, index: 2, partialJson: '{"n":2}'}
      - {after: 3, type: ToolCall, index: 3, id: call_d, name: add}
      - {after: 3, type: PartialJson, index: 3, partialJson: '{"n":3}'}
      - {after: 4, type: ToolCall, index: 4, id: call_e, name: add}
      - {after: 4, type: PartialJson, index: 4, partialJson: '{"n":4}'}
      - {after: 5, type: ToolCall, index: 5, id: call_f, name: add}
      - {after: 5, type: PartialJson, index: 5, partialJson: '{"n":5}'}
      - {after: 6, type: ToolCall, index: 6, id: call_g, name: add}
      - {after: 6, type: PartialJson, index: 6, partialJson: '{"n":6}'}
      - {after: 7, type: ToolCall, index: 7, id: call_h, name: add}
      - {after: 7, type: PartialJson, index: 7, partialJson: '{"n":7}'}
      - {after: 8, type: ToolCall, index: 8, id: call_i, name: add}
      - {after: 8, type: PartialJson, index: 8, partialJson: '{"n":8}'}
      - {after: 9, type: ToolCall, index: 9, id: call_j, name: add}
      - {after: 9, type: PartialJson, index: 9, partialJson: '{"n":9}'}
      - {after: 10, type: ToolCall, index: 10, id: call_k, name: add}
      - {after: 10, type: PartialJson, index: 10, partialJson: '{"n":10}'}
      - {after: 11, type: ToolCall, index: 11, id: call_l, name: add}
      - {after: 11, type: PartialJson, index: 11, partialJson: '{"n":11}'}
      - {after: 13, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/made-up-id-is-taken
    why: A made-up id differs from those that the wire has used, however likely they look.
    clauses: [EVENT-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_1, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{}'}}]}}
      - - {delta: {tool_calls: [{index: 1, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_1, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 1, type: ToolCall, index: 1, id: call_1_, name: open}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/id-comes-with-the-late-name
    why: The entry that first names a call may also bring its id.
    clauses: [OAI-5, EVENT-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q"'}}]}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: ':1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/blank-fragment-in-a-string
    why: A fragment that is only a space is part of the arguments.
    clauses: [EVENT-5, OAI-3]
    options: {dialect: openai-chat}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"a'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ' '}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'b"}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"a'}
      - {after: 1, type: PartialJson, index: 0, partialJson: ' '}
      - {after: 2, type: PartialJson, index: 0, partialJson: 'b"}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/forced-call
    why: A call that the request forced ends with the reason stop.
    clauses: [OAI-6, OAI-3]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat-calls/text-then-calls
    why: 'Text and two calls, as OpenAI sends them: a call is not over because it is whole so far.'
    clauses: [OAI-3, EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: 'On it.'}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: "\n"}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q"'}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: ':1}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: PartialJson, index: 0, partialJson: "\n"}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{"q"'}
      - {after: 6, type: PartialJson, index: 1, partialJson: ':1}'}
      - {after: 9, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 9, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/twelve-interleaved
    why: With twelve calls open, fragments for 1, 10 and 0 each find their own.
    clauses: [OAI-3, EVENT-4]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '[0'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '[1'}}]}}
      - - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 2, function: {arguments: '[2'}}]}}
      - - {delta: {tool_calls: [{index: 3, id: call_d, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 3, function: {arguments: '[3'}}]}}
      - - {delta: {tool_calls: [{index: 4, id: call_e, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 4, function: {arguments: '[4'}}]}}
      - - {delta: {tool_calls: [{index: 5, id: call_f, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 5, function: {arguments: '[5'}}]}}
      - - {delta: {tool_calls: [{index: 6, id: call_g, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 6, function: {arguments: '[6'}}]}}
      - - {delta: {tool_calls: [{index: 7, id: call_h, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 7, function: {arguments: '[7'}}]}}
      - - {delta: {tool_calls: [{index: 8, id: call_i, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 8, function: {arguments: '[8'}}]}}
      - - {delta: {tool_calls: [{index: 9, id: call_j, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 9, function: {arguments: '[9'}}]}}
      - - {delta: {tool_calls: [{index: 10, id: call_k, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 10, function: {arguments: '[10'}}]}}
      - - {delta: {tool_calls: [{index: 11, id: call_l, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 11, function: {arguments: '[11'}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: ',1]'}}]}}
      - {delta: {tool_calls: [{index: 10, function: {arguments: ',10]'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ',0]'}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: add}
      - {after: 0, type: PartialJson, index: 0, partialJson: '[0'}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: add}
      - {after: 1, type: PartialJson, index: 1, partialJson: '[1'}
      - {after: 2, type: ToolCall, index: 2, id: call_c, name: add}
      - {after: 2, type: PartialJson, index: 2, partialJson: '[2'}
      - {after: 3, type: ToolCall, index: 3, id: call_d, name: add}
      - {after: 3, type: PartialJson, index: 3, partialJson: '[3'}
      - {after: 4, type: ToolCall, index: 4, id: call_e, name: add}
      - {after: 4, type: PartialJson, index: 4, partialJson: '[4'}
      - {after: 5, type: ToolCall, index: 5, id: call_f, name: add}
      - {after: 5, type: PartialJson, index: 5, partialJson: '[5'}
      - {after: 6, type: ToolCall, index: 6, id: call_g, name: add}
      - {after: 6, type: PartialJson, index: 6, partialJson: '[6'}
      - {after: 7, type: ToolCall, index: 7, id: call_h, name: add}
      - {after: 7, type: PartialJson, index: 7, partialJson: '[7'}
      - {after: 8, type: ToolCall, index: 8, id: call_i, name: add}
      - {after: 8, type: PartialJson, index: 8, partialJson: '[8'}
      - {after: 9, type: ToolCall, index: 9, id: call_j, name: add}
      - {after: 9, type: PartialJson, index: 9, partialJson: '[9'}
      - {after: 10, type: ToolCall, index: 10, id: call_k, name: add}
      - {after: 10, type: PartialJson, index: 10, partialJson: '[10'}
      - {after: 11, type: ToolCall, index: 11, id: call_l, name: add}
      - {after: 11, type: PartialJson, index: 11, partialJson: '[11'}
      - {after: 12, type: PartialJson, index: 1, partialJson: ',1]'}
      - {after: 13, type: PartialJson, index: 10, partialJson: ',10]'}
      - {after: 14, type: PartialJson, index: 0, partialJson: ',0]'}
      - {after: 16, type: Stop, reason: length}

  - id: providers/openai-chat-calls/three-entries-in-a-delta
    why: The entry in the middle of the list is read too.
    clauses: [OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: add, arguments: '{"n":0}'}}, {index: 1, id: call_b, function: {name: add, arguments: '{"n":1}'}}, {index: 2, id: call_c, function: {name: add, arguments: '{"n":2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: add}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"n":0}'}
      - {after: 0, type: ToolCall, index: 1, id: call_b, name: add}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"n":1}'}
      - {after: 0, type: ToolCall, index: 2, id: call_c, name: add}
      - {after: 0, type: PartialJson, index: 2, partialJson: '{"n":2}'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/middle-call-has-no-arguments
    why: Of three calls, the one in the middle gets {}, also when the reason is stop.
    clauses: [EVENT-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: now}}]}}
      - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":2}'}}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: now}
      - {after: 3, type: ToolCall, index: 2, id: call_c, name: find}
      - {after: 4, type: PartialJson, index: 2, partialJson: '{"q":2}'}
      - {after: 6, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 6, type: Stop, reason: stop}

  - id: providers/openai-chat-calls/no-arguments-and-no-done
    why: The end of input completes a call, after a normal stop reason.
    clauses: [EVENT-8, OAI-6]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {finish_reason: tool_calls}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: end, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/filtered-before-arguments
    why: A call that was filtered before its arguments does not get {}.
    clauses: [EVENT-9]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
      - {finish_reason: content_filter}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 2, type: Stop, reason: content_filter}

  - id: providers/openai-chat-calls/other-reason-before-arguments
    why: An unknown reason completes no call.
    clauses: [EVENT-9]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
      - {finish_reason: abort}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 2, type: Stop, reason: other}

  - id: providers/openai-chat-calls/provider-error-before-arguments
    why: A call that an error cuts off does not get {}.
    clauses: [EVENT-9, OAI-8]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/openai-chat-calls/middle-call-never-named
    why: A call with no name is an Error, though the calls around it have names.
    clauses: [OAI-5]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {arguments: '{"q":2}'}}]}}
      - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":3}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: ToolCall, index: 1, id: call_c, name: find}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"q":3}'}
      - {after: 6, type: Error, message: 'A call has no name.'}

  - id: providers/openai-chat-calls/renamed-after-arguments
    why: Another name for a call that has had arguments is malformed.
    clauses: [OAI-5, EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {name: open}}]}}
      - - {finish_reason: tool_calls}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat-calls/several-fragments-before-the-name
    why: Every fragment that comes before the name is kept, in order.
    clauses: [OAI-5]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {arguments: '{"q"'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ':'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {name: find, arguments: '}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/one-id-two-indexes
    why: A new index begins a call, though its id is not new.
    clauses: [OAI-4, EVENT-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/no-index-and-no-id
    why: With neither index nor id, each name begins a call, even the same name.
    clauses: [OAI-4, EVENT-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{function: {name: roll, arguments: '{"d":0}'}}]}}
      - {delta: {tool_calls: [{function: {name: roll, arguments: '{"d":1}'}}]}}
      - {delta: {tool_calls: [{function: {name: roll, arguments: '{"d":2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":0}'}
      - {after: 1, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"d":1}'}
      - {after: 2, type: ToolCall, index: 2, id: call_2, name: roll}
      - {after: 2, type: PartialJson, index: 2, partialJson: '{"d":2}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/no-index-id-and-name-repeated
    why: With no index, an entry with a known id continues its call, name or not.
    clauses: [OAI-4, OAI-5]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{id: call_a, function: {name: find, arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{id: call_a, function: {name: find, arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/name-repeated-without-an-id
    why: A name alone at an old index begins no call.
    clauses: [OAI-4, OAI-5]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {name: find, arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/empty-list-of-calls
    why: An empty list of calls is no call, so an end with no reason is stop.
    clauses: [OAI-3, OAI-6]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi, tool_calls: []}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/openai-chat-calls/object-of-falsy-values
    why: An object for the arguments keeps its falsy members.
    clauses: [OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: save, arguments: {a: 0, b: false, c: '', d: null, e: [], f: 'é'}}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"a":0,"b":false,"c":"","d":null,"e":[],"f":"é"}'}
      - {after: 2, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/arguments-hold-nan
    why: Arguments with NaN are not JSON, and are passed on as they are.
    clauses: [EVENT-9]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":NaN}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":NaN}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/null-then-arguments
    why: A null holds the place of the arguments too, and a blank fragment changes nothing.
    clauses: [EVENT-20]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'null'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ' '}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/placeholder-then-length
    why: A placeholder that nothing replaces is given, however the stream ends.
    clauses: [EVENT-20]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{}'}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: Stop, reason: length}

  - id: providers/openai-chat-calls/placeholder-then-other-text
    why: A placeholder is dropped only for an object.
    clauses: [EVENT-20, EVENT-9]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: x}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{}x'}
      - {after: 4, type: Stop, reason: length}

  - id: providers/openai-chat-calls/two-objects
    why: Whole arguments that are not empty hold no place.
    clauses: [EVENT-20, EVENT-9]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":2}'}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":2}'}
      - {after: 4, type: Stop, reason: length}

  - id: providers/openai-chat-calls/first-id-wins
    why: Of two ids that come before the arguments, with no second name, the first is kept.
    clauses: [OAI-5, OAI-4]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, id: call_b, function: {arguments: ''}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/custom-call
    why: A custom call has free text for its arguments, and no placeholder.
    clauses: [OAI-3, EVENT-20]
    options: {dialect: openai-chat}
    needs: [quirks]
    asks: custom
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, type: custom, custom: {name: calc, input: ''}}]}}
      - {delta: {tool_calls: [{index: 0, custom: {input: 'null'}}]}}
      - {delta: {tool_calls: [{index: 0, custom: {input: '{ 4'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: calc}
      - {after: 1, type: PartialJson, index: 0, partialJson: 'null'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{ 4'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/twelve-entries-in-a-delta
    why: Every one of twelve entries is read.
    clauses: [OAI-3]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: add, arguments: '[0]'}}, {index: 1, id: call_b, function: {name: add, arguments: '[1]'}}, {index: 2, id: call_c, function: {name: add, arguments: '[2]'}}, {index: 3, id: call_d, function: {name: add, arguments: '[3]'}}, {index: 4, id: call_e, function: {name: add, arguments: '[4]'}}, {index: 5, id: call_f, function: {name: add, arguments: '[5]'}}, {index: 6, id: call_g, function: {name: add, arguments: '[6]'}}, {index: 7, id: call_h, function: {name: add, arguments: '[7]'}}, {index: 8, id: call_i, function: {name: add, arguments: '[8]'}}, {index: 9, id: call_j, function: {name: add, arguments: '[9]'}}, {index: 10, id: call_k, function: {name: add, arguments: '[10]'}}, {index: 11, id: call_l, function: {name: add, arguments: '[11]'}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: add}
      - {after: 0, type: PartialJson, index: 0, partialJson: '[0]'}
      - {after: 0, type: ToolCall, index: 1, id: call_b, name: add}
      - {after: 0, type: PartialJson, index: 1, partialJson: '[1]'}
      - {after: 0, type: ToolCall, index: 2, id: call_c, name: add}
      - {after: 0, type: PartialJson, index: 2, partialJson: '[2]'}
      - {after: 0, type: ToolCall, index: 3, id: call_d, name: add}
      - {after: 0, type: PartialJson, index: 3, partialJson: '[3]'}
      - {after: 0, type: ToolCall, index: 4, id: call_e, name: add}
      - {after: 0, type: PartialJson, index: 4, partialJson: '[4]'}
      - {after: 0, type: ToolCall, index: 5, id: call_f, name: add}
      - {after: 0, type: PartialJson, index: 5, partialJson: '[5]'}
      - {after: 0, type: ToolCall, index: 6, id: call_g, name: add}
      - {after: 0, type: PartialJson, index: 6, partialJson: '[6]'}
      - {after: 0, type: ToolCall, index: 7, id: call_h, name: add}
      - {after: 0, type: PartialJson, index: 7, partialJson: '[7]'}
      - {after: 0, type: ToolCall, index: 8, id: call_i, name: add}
      - {after: 0, type: PartialJson, index: 8, partialJson: '[8]'}
      - {after: 0, type: ToolCall, index: 9, id: call_j, name: add}
      - {after: 0, type: PartialJson, index: 9, partialJson: '[9]'}
      - {after: 0, type: ToolCall, index: 10, id: call_k, name: add}
      - {after: 0, type: PartialJson, index: 10, partialJson: '[10]'}
      - {after: 0, type: ToolCall, index: 11, id: call_l, name: add}
      - {after: 0, type: PartialJson, index: 11, partialJson: '[11]'}
      - {after: 2, type: Stop, reason: length}

  - id: providers/openai-chat-calls/three-placeholders-then-length
    why: Each placeholder is given, however the stream ends.
    clauses: [EVENT-20]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: now}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: now}}]}}
      - {delta: {tool_calls: [{index: 2, function: {arguments: '{}'}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: now}
      - {after: 4, type: ToolCall, index: 2, id: call_c, name: now}
      - {after: 7, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 7, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 7, type: PartialJson, index: 2, partialJson: '{}'}
      - {after: 7, type: Stop, reason: length}

  - id: providers/openai-chat-calls/no-index-before-the-name
    why: With no index and no call yet, arguments wait for the name that comes with their id.
    clauses: [OAI-4, OAI-5]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{id: call_a, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{id: call_a, function: {name: find, arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/openai-chat-calls/id-after-a-call-without-one
    why: An id and a name begin a call at the index of one that has had arguments and no id.
    clauses: [OAI-4]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, function: {name: roll, arguments: '{"d":6}'}}]}}
      - {delta: {tool_calls: [{index: 0, id: call_b, function: {name: roll, arguments: '{"d":6}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: roll}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: 3, type: Stop, reason: tool_calls}
