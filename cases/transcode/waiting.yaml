# yaml-language-server: $schema=../../spec/schemas/case-file.json
# What may wait for anthropic and gemini, and for how long.
suite: transcode
cases:
  - id: transcode/waiting/interleaved-openai-chat-to-openai-chat
    why: Calls may interleave in openai-chat, so nothing waits.
    clauses: [TRANS-5, TRANS-1, TRANS-13]
    options: {from: openai-chat, to: openai-chat}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":"{\"n\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"1}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"function":{"arguments":"2}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 4, type: PartialJson, index: 1, partialJson: '2}'}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: transcode/waiting/interleaved-openai-chat-to-openai-responses
    why: Calls may interleave in openai-responses, so nothing waits.
    clauses: [TRANS-5, TRANS-1, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":"{\"n\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"1}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"function":{"arguments":"2}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 4, type: PartialJson, index: 1, partialJson: '2}'}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: transcode/waiting/interleaved-openai-chat-to-anthropic
    why: The second call waits until the arguments of the first are whole, and no longer.
    clauses: [TRANS-6, TRANS-5, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":"{\"n\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"1}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"function":{"arguments":"2}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"n":'}
      - {after: 4, type: PartialJson, index: 1, partialJson: '2}'}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: transcode/waiting/second-finishes-first-openai-chat-to-gemini
    why: A whole call waits for the one before it, so that their order is kept.
    clauses: [TRANS-7, TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":"{\"n\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"function":{"arguments":"2}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"1}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 4, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 4, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"n":2}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/waiting/interleaved-anthropic-to-anthropic
    why: Blocks that interleave in the input are written one after the other.
    clauses: [TRANS-6, TRANS-15]
    options: {from: anthropic, to: anthropic}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"tool_use","id":"toolu_a","name":"find","input":{}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"tool_use","id":"toolu_b","name":"open","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"input_json_delta","partial_json":"{\"n\":2}"}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"input_json_delta","partial_json":"{\"q\":1}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"tool_use"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 4, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: ToolCall, index: 1, id: toolu_b, name: open}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"n":2}'}
      - {after: 8, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 8, type: Stop, reason: tool_calls}

  - id: transcode/waiting/text-inside-a-call-openai-chat-to-anthropic
    why: Text that comes in the middle of a call waits for its arguments, and gets a block of its own.
    clauses: [TRANS-6, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"Wait."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"1}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 3, type: DeltaText, text: Wait.}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: transcode/waiting/text-inside-a-call-openai-chat-to-gemini
    why: Text does not wait for a call that is held.
    clauses: [TRANS-7, TRANS-5, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"Wait."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"1}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 2, type: DeltaText, text: Wait.}
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/waiting/text-around-a-call-openai-chat-to-openai-responses
    why: Text before and after a call is all repeated in the terminal.
    clauses: [TRANS-14, TRANS-1]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":"One."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"tea\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":" Two."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: One.}
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 2, type: DeltaText, text: ' Two.'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/waiting/behind-an-empty-call-openai-chat-to-anthropic
    why: A call behind one that has no arguments may wait until the terminal.
    clauses: [TRANS-6, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":"{\"n\":[1,true]}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 4, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/waiting/behind-an-unfinished-call-openai-chat-to-anthropic
    why: What waited behind a call that never finished is still written at the terminal.
    clauses: [TRANS-6, TRANS-1, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":"{\"n\":[1,true]}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"length"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 4, type: Stop, reason: length}

  - id: transcode/waiting/braces-that-do-not-close-openai-chat-to-anthropic
    why: A brace inside a string or of an inner object does not make the arguments whole.
    clauses: [TRANS-6, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"\\\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":"{\"n\":[1,true]}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"\",\"o\":{}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"\"}'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '","o":{}'}
      - {after: 4, type: PartialJson, index: 0, partialJson: '}'}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: transcode/waiting/braces-that-do-not-close-openai-chat-to-gemini
    why: A call is not written at a brace inside a string or of an inner object.
    clauses: [TRANS-7, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"\\\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"\",\"o\":{}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":"\"}","o":{}}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/waiting/space-after-the-arguments-openai-chat-to-gemini
    why: Whitespace after whole arguments is no error and no second call.
    clauses: [TRANS-7, TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"tea\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"\n"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/waiting/cut-after-a-backslash-openai-chat-to-anthropic
    why: An escape that is cut between fragments does not end the string, and so not the call.
    clauses: [TRANS-6, TRANS-5]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"a\\"}}]}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":"{}"}}]}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"\"}"}}]}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"\\\\\"}"}}]}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"a\'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '"}'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '\\"}'}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: transcode/waiting/cut-after-a-backslash-openai-chat-to-gemini
    why: An escape that is cut between fragments does not end the string, and so not the call.
    clauses: [TRANS-7, TRANS-5]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"a\\"}}]}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":"{}"}}]}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"\"}"}}]}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"\\\\\"}"}}]}}]}

      - |+
        data: {"object":"chat.completion.chunk","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":"a\"}\\"}'}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: end, type: Stop, reason: tool_calls}
