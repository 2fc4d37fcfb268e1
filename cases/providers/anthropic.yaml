# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Anthropic Messages: blocks, cumulative counts and the order of events.
suite: providers
cases:
  - id: providers/anthropic/text
    why: Text is given as it arrives, and the later output count replaces the first.
    clauses: [ANTH-1, ANTH-6, ANTH-7, EVENT-3, EVENT-6]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Good}}
      - {type: content_block_delta, delta: {text: ' day'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Good}
      - {after: 3, type: DeltaText, text: ' day'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: providers/anthropic/text-in-the-start
    why: Text and thinking in the start of a block are kept.
    clauses: [ANTH-1]
    options: {dialect: anthropic}
    needs: [quirks, reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: thinking, thinking: 'Greet.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: text, text: Hi}}
      - {type: content_block_delta, delta: {text: '!'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: Thinking, text: 'Greet.'}
      - {after: 3, type: DeltaText, text: Hi}
      - {after: 4, type: DeltaText, text: '!'}
      - {after: 7, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 7, type: Stop, reason: stop}

  - id: providers/anthropic/thinking
    why: Thinking has its own type, and its signature gives nothing.
    clauses: [ANTH-1, EVENT-5]
    options: {dialect: anthropic}
    needs: [reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: 'Add.'}}
      - {type: content_block_delta, delta: {signature: c2ln}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: '4'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Thinking, text: 'Add.'}
      - {after: 6, type: DeltaText, text: '4'}
      - {after: 9, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 9, type: Stop, reason: stop}

  - id: providers/anthropic/redacted-thinking-and-citations
    why: Neither redacted thinking nor cited text is part of the answer.
    clauses: [ANTH-1]
    options: {dialect: anthropic}
    needs: [reasoning]
    asks: citations
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: redacted_thinking, data: c2ln}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: text, citations: []}}
      - {type: content_block_delta, delta: {citation: {type: char_location, cited_text: 'Source.', document_index: 0, document_title: null, start_char_index: 0, end_char_index: 7}}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 5, type: DeltaText, text: Hi}
      - {after: 8, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 8, type: Stop, reason: stop}

  - id: providers/anthropic/pings-and-unknown-events
    why: A ping or an unknown event may come anywhere, even first.
    clauses: [EVENT-14, ANTH-9]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: ping}
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: notice, text: 'Soon.'}
      - {type: ping}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 3, type: DeltaText, text: Hi}
      - {after: 8, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 8, type: Stop, reason: stop}

  - id: providers/anthropic/no-event-names
    why: The type in the data is enough.
    clauses: [ANTH-1, ANTH-6]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}, $frame: "data: $data\n\n"}
      - {type: content_block_start, content_block: {type: text}, $frame: "data: $data\n\n"}
      - {type: content_block_delta, delta: {text: Hi}, $frame: "data: $data\n\n"}
      - {type: content_block_stop, $frame: "data: $data\n\n"}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}, $frame: "data: $data\n\n"}
      - {type: message_stop, $frame: "data: $data\n\n"}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/anthropic/type-from-the-event-name
    why: Where the data has no type, the name of the event gives it.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop, $omit: [type]}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/anthropic/no-blocks
    why: A message may end with no content.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/anthropic/call-after-text
    why: The first call is call 0 although it is block 1, and the {} of its start is no argument.
    clauses: [ANTH-2, EVENT-4, EVENT-5, EVENT-7]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: ''}}
      - {type: content_block_delta, delta: {partial_json: '{"q":'}}
      - {type: content_block_delta, delta: {partial_json: ' 1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 4, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 6, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 7, type: PartialJson, index: 0, partialJson: ' 1}'}
      - {after: 10, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 10, type: Stop, reason: tool_calls}

  - id: providers/anthropic/interleaved
    why: A fragment goes to the block with its index, not to the latest block.
    clauses: [ANTH-2, EVENT-4]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: open}}
      - {type: content_block_delta, index: 0, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop, index: 0}
      - {type: content_block_delta, delta: {partial_json: '{"q":2}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 2, type: ToolCall, index: 1, id: toolu_b, name: open}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 8, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 8, type: Stop, reason: tool_calls}

  - id: providers/anthropic/no-arguments
    why: One empty fragment means {}, which is due when the block stops.
    clauses: [ANTH-5, EVENT-8]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: now}}
      - {type: content_block_delta, delta: {partial_json: ''}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/anthropic/no-arguments-after-a-full-call
    why: Whether arguments came is kept for each call.
    clauses: [ANTH-5, EVENT-8]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: now}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: ToolCall, index: 1, id: toolu_b, name: now}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 7, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 7, type: Stop, reason: tool_calls}

  - id: providers/anthropic/server-tool
    why: A tool that the server runs gives nothing and uses up no call index.
    clauses: [ANTH-3, EVENT-4]
    options: {dialect: anthropic}
    asks: web_search
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: server_tool_use, id: srvtoolu_a, name: web_search}}
      - {type: content_block_delta, delta: {partial_json: '{"query":"tea"}'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: web_search_tool_result, tool_use_id: srvtoolu_a, content: []}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: save}}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 6, type: ToolCall, index: 0, id: toolu_b, name: save}
      - {after: 7, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 10, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 10, type: Stop, reason: tool_calls}

  - id: providers/anthropic/server-tool-after-a-call
    why: The fragments of a server tool do not join the call before it.
    clauses: [ANTH-3]
    options: {dialect: anthropic}
    asks: web_search
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: save}}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: server_tool_use, id: srvtoolu_b, name: web_search}}
      - {type: content_block_delta, delta: {partial_json: '{"query":"tea"}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: save}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 8, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 8, type: Stop, reason: tool_calls}

  - id: providers/anthropic/input-in-the-start
    why: A whole input in the start of a block is the arguments.
    clauses: [ANTH-4]
    options: {dialect: anthropic}
    asks: code_execution
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find, input: {q: 1}}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/anthropic/input-then-fragments
    why: Fragments that repeat a whole input do not double it.
    clauses: [ANTH-4]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find, input: {q: 1}}}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/anthropic/everything-in-message-start
    why: Blocks and the stop reason may all come in message_start, with no message_delta and counts of 0.
    clauses: [ANTH-4, ANTH-6]
    options: {dialect: anthropic}
    asks: code_execution
    chunks:
      - {type: message_start, message: {content: [{type: tool_use, id: toolu_a, name: find, input: {q: 1}}, {type: tool_use, id: toolu_b, name: now, input: {}}], stop_reason: tool_use, usage: {input_tokens: 0, output_tokens: 0}}}
      - {type: message_stop}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 0, type: ToolCall, index: 1, id: toolu_b, name: now}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 1, type: Usage, prompt_tokens: 0, completion_tokens: 0}
      - {after: 1, type: Stop, reason: tool_calls}

  - id: providers/anthropic/out-of-tokens-in-arguments
    why: A block that ran out of tokens is never stopped, and its arguments stay unfinished.
    clauses: [EVENT-9, ANTH-5]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: wipe}}
      - {type: content_block_delta, delta: {partial_json: '{"dir":"/va'}}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: wipe}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"dir":"/va'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: providers/anthropic/out-of-tokens-before-arguments
    why: A block that is open and empty when the tokens run out does not get {}.
    clauses: [EVENT-9, ANTH-5]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: wipe}}
      - {type: content_block_delta, delta: {partial_json: ''}}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: wipe}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: providers/anthropic/open-block-at-a-normal-end
    why: A normal end completes a call whose block was never stopped.
    clauses: [EVENT-8, ANTH-5]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: now}}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/anthropic/cached-tokens
    why: Tokens written to and read from the cache are part of the prompt.
    clauses: [ANTH-7, EVENT-10]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, cache_creation_input_tokens: 20, cache_read_input_tokens: 300, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 329, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/anthropic/counts-replace-by-name
    why: A later count replaces its namesake even when it is 0, and null replaces nothing.
    clauses: [ANTH-7]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, cache_creation_input_tokens: 20, cache_read_input_tokens: 300, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {input_tokens: 12, cache_creation_input_tokens: 0, cache_read_input_tokens: null, output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 312, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/anthropic/two-message-deltas
    why: Counts are cumulative, and a null stop reason does not erase the one before.
    clauses: [ANTH-7, EVENT-3, ANTH-6]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 3}}
      - {type: message_delta, delta: {stop_reason: null}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: length}

  - id: providers/anthropic/reason-stop-sequence
    why: A stop sequence is a normal end.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: stop_sequence}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/anthropic/reason-model-context-window-exceeded
    why: A full context window is a matter of length.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: model_context_window_exceeded}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: length}

  - id: providers/anthropic/reason-refusal
    why: The reason refusal is content_filter, and the text before it stays text.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: refusal}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: content_filter}

  - id: providers/anthropic/reason-pause-turn
    why: A paused turn is not a normal end.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: pause_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: other}

  - id: providers/anthropic/early-end-after-the-reason
    why: A stop reason without message_stop is still an early end.
    clauses: [ANTH-6, EVENT-12]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/anthropic/early-end-in-a-call
    why: A call that the end of input cuts off is not closed.
    clauses: [EVENT-12, EVENT-9]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: wipe}}
      - {type: content_block_delta, delta: {partial_json: '{"all":true'}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: wipe}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"all":true'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/anthropic/error
    why: An error in mid-stream is the terminal.
    clauses: [ANTH-8, EVENT-11, EVENT-2]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: error, error: {type: overloaded_error, message: 'Too busy.'}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: providers/anthropic/error-first
    why: An error may come before message_start.
    clauses: [ANTH-8]
    options: {dialect: anthropic}
    chunks:
      - {type: error, error: {type: overloaded_error, message: 'Too busy.'}}
    expect:
      - {after: 0, type: Error, message: 'Too busy.'}

  - id: providers/anthropic/after-message-stop
    why: A second message after the terminal is ignored.
    clauses: [EVENT-2]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, index: 0, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: late}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/anthropic/block-before-message-start
    why: A block cannot come before the message.
    clauses: [ANTH-9, EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - - {type: content_block_stop}
        - {type: message_start}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/second-message-start
    why: A message cannot start twice.
    clauses: [ANTH-9]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_stop, index: 0}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 3, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/block-started-twice
    why: A block that is open cannot start again.
    clauses: [ANTH-9]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_start, index: 0, content_block: {type: text}}
      - - {type: content_block_stop, index: 0}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 3, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/delta-after-the-stop
    why: A block that has stopped takes no more text.
    clauses: [ANTH-9]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: content_block_delta, delta: {text: late}}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 4, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/stop-without-a-start
    why: A block that never started cannot stop.
    clauses: [ANTH-9]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop, index: 1}
      - - {type: content_block_stop, index: 0}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 3, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/call-without-a-name
    why: A tool_use block with no name is malformed.
    clauses: [ANTH-2, EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a}}
      - - {type: content_block_stop, index: 0}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/unknown-delta-with-text
    why: A delta of another type gives nothing, even if it has text.
    clauses: [EVENT-14, ANTH-1]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {type: note_delta, text: 'No'}}
      - {type: content_block_stop}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/anthropic/count-replaced-by-zero
    why: A count of 0 replaces the earlier one, and a null one does not.
    clauses: [ANTH-7]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, cache_read_input_tokens: 20, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {input_tokens: 0, cache_read_input_tokens: null, output_tokens: 4}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 20, completion_tokens: 4}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/anthropic/pings
    why: A ping may come between any two events, even inside a call.
    clauses: [EVENT-14]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: ping}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: ping}
      - {type: content_block_delta, delta: {partial_json: ''}}
      - {type: content_block_delta, delta: {partial_json: '{"q":'}}
      - {type: ping}
      - {type: content_block_delta, delta: {partial_json: '1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: ping}
      - {type: message_stop}
    expect:
      - {after: 2, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 5, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 7, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 11, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 11, type: Stop, reason: tool_calls}

  - id: providers/anthropic/padded-json
    why: Anthropic pads its JSON with spaces.
    clauses: [EVENT-5]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"\u00e9\ud83d\ude00\/"}      }

      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - |+
        event: message_stop
        data: {"type": "message_stop"   }

    expect:
      - {after: 2, type: DeltaText, text: 'é😀/'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/anthropic/only-a-start
    why: A message that starts and never ends is too early.
    clauses: [EVENT-12]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/anthropic/three-text-blocks
    why: The texts of several blocks are joined with nothing between them.
    clauses: [ANTH-1]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: a}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: a}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: ' b'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: a}
      - {after: 2, type: DeltaText, text: a}
      - {after: 3, type: DeltaText, text: ' b'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/anthropic/middle-call-has-no-arguments
    why: Of three calls, the one in the middle gets {} when its block stops.
    clauses: [ANTH-5, EVENT-8]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: now}}
        - {type: content_block_delta, delta: {partial_json: ''}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: toolu_c, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":2}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: toolu_b, name: now}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 3, type: ToolCall, index: 2, id: toolu_c, name: find}
      - {after: 3, type: PartialJson, index: 2, partialJson: '{"q":2}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: providers/anthropic/complete-before-the-tokens-run-out
    why: A call whose block has stopped keeps its {}, though a later block runs out of tokens.
    clauses: [ANTH-5, EVENT-8]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: now}}
        - {type: content_block_delta, delta: {partial_json: ''}}
        - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: wipe}}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: now}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 2, type: ToolCall, index: 1, id: toolu_b, name: wipe}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: providers/anthropic/stop-of-another-block
    why: A stop completes the call of its own block, and not the latest.
    clauses: [ANTH-5]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_stop, index: 0}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 4, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 7, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 7, type: Stop, reason: tool_calls}

  - id: providers/anthropic/text-and-thinking-interleave
    why: A delta goes by the index of its block, for text too.
    clauses: [ANTH-1]
    options: {dialect: anthropic}
    needs: [quirks, reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {text: Hi}, index: 0}
      - {type: content_block_delta, delta: {thinking: 'Hm.'}}
      - - {type: content_block_stop}
        - {type: content_block_stop, index: 0}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 3, type: DeltaText, text: Hi}
      - {after: 4, type: Thinking, text: 'Hm.'}
      - {after: 7, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 7, type: Stop, reason: stop}

  - id: providers/anthropic/index-used-again
    why: The index of a block that has stopped may begin another, which is a new call.
    clauses: [ANTH-9, ANTH-2]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}, index: 0}
        - {type: content_block_delta, delta: {partial_json: '{"q":0}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: find}, index: 0}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":0}'}
      - {after: 2, type: ToolCall, index: 1, id: toolu_b, name: find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/anthropic/no-ids
    why: Calls with an absent or empty id each get one of their own.
    clauses: [EVENT-7]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, name: roll}}
        - {type: content_block_delta, delta: {partial_json: '{"d":6}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: '', name: roll}}
        - {type: content_block_delta, delta: {partial_json: '{"d":6}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 2, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: providers/anthropic/other-blocks
    why: A block of another type gives nothing, though it ends in tool_use or has text.
    clauses: [ANTH-3, EVENT-14]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: mcp_tool_use, id: mcptoolu_a, name: find, server_name: docs}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: note, text: 'No'}}
        - {type: content_block_delta, delta: {text: 'No'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 3, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/anthropic/falsy-input-in-the-start
    why: An input whose members are all falsy is still the arguments.
    clauses: [ANTH-4]
    options: {dialect: anthropic}
    asks: code_execution
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: save, input: {a: 0, b: false, c: '', d: null, e: [], f: 'é'}}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":0,"b":false,"c":"","d":null,"e":[],"f":"é"}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/anthropic/text-in-message-start
    why: Every block in message_start is read, with its counts and its stop reason.
    clauses: [ANTH-4, ANTH-6, ANTH-7]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {content: [{type: text, text: a}, {type: text, text: b}, {type: text, text: c}], stop_reason: max_tokens, usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_stop}
    expect:
      - {after: 0, type: DeltaText, text: abc}
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Stop, reason: length}

  - id: providers/anthropic/no-reason
    why: With no stop reason and no call, the reason is stop.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/anthropic/no-reason-after-a-call
    why: With no stop reason, a stream that had a call ends in tool_calls.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: null}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: providers/anthropic/last-reason-wins
    why: A later reason replaces an earlier one, and an empty one does not.
    clauses: [ANTH-6]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 2}}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 4}}
      - {type: message_delta, delta: {stop_reason: ''}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: providers/anthropic/counts-repeated-at-the-end
    why: message_delta repeats all the counts, which are not added to the first.
    clauses: [ANTH-7]
    options: {dialect: anthropic}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, cache_creation_input_tokens: 20, cache_read_input_tokens: 300, cache_creation: {ephemeral_5m_input_tokens: 20, ephemeral_1h_input_tokens: 0}, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {input_tokens: 12, cache_creation_input_tokens: 20, cache_read_input_tokens: 300, output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 332, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/anthropic/cached-count-comes-late
    why: A count that only message_delta has is added to the prompt.
    clauses: [ANTH-7]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {cache_read_input_tokens: 300, output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 309, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/anthropic/error-after-the-reason
    why: An error after the stop reason still ends the stream in Error.
    clauses: [ANTH-8, EVENT-11]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: error, error: {type: api_error, message: 'Too busy.'}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Error, message: 'Too busy.'}

  - id: providers/anthropic/type-wins-over-the-name
    why: The type in the data wins over the name of the event.
    clauses: [ANTH-1]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Hi}, $frame: "event: message_stop\ndata: $data\n\n"}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: providers/anthropic/done-is-no-terminal
    why: '[DONE] is no terminal in this dialect.'
    clauses: [EVENT-13, ANTH-6]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/delta-of-another-block
    why: A delta of another block's type gives nothing.
    clauses: [ANTH-1]
    options: {dialect: anthropic}
    needs: [damaged]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {thinking: 'No'}}
      - {type: content_block_delta, delta: {partial_json: '{}'}}
      - {type: content_block_delta, delta: {text: Hi}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {text: 'No'}}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 4, type: DeltaText, text: Hi}
      - {after: 6, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 8, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 11, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 11, type: Stop, reason: tool_calls}

  - id: providers/anthropic/signature-in-the-start
    why: A signature may come whole in the start of its block.
    clauses: [EVENT-18]
    options: {dialect: anthropic}
    needs: [quirks, reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: thinking, thinking: 'Add.', signature: 'Zmlyc3Q='}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: redacted_thinking, data: aGlkZGVu}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: Thinking, text: 'Add.', signature: 'Zmlyc3Q='}
      - {after: 2, type: Thinking, text: '', signature: aGlkZGVu}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/anthropic/twelve-blocks-in-message-start
    why: Every one of twelve blocks in message_start is read.
    clauses: [ANTH-4]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {content: [{type: text, text: a}, {type: text, text: b}, {type: text, text: c}, {type: text, text: d}, {type: text, text: e}, {type: text, text: f}, {type: text, text: g}, {type: text, text: h}, {type: text, text: i}, {type: text, text: j}, {type: text, text: k}, {type: text, text: l}], usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 0, type: DeltaText, text: abcdefghijkl}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}
