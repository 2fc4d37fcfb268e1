# yaml-language-server: $schema=../../spec/schemas/case-file.json
# What may wait for anthropic and gemini, and for how long.
suite: transcode
cases:
  - id: transcode/waiting/interleaved-openai-chat-to-openai-chat
    why: Calls may interleave in openai-chat, so nothing waits.
    clauses: [TRANS-5, TRANS-1, TRANS-13]
    options: {from: openai-chat, to: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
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
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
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
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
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
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":'}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '2}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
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
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: open}}
      - {type: content_block_delta, delta: {partial_json: '{"n":2}'}}
      - {type: content_block_delta, index: 0, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop, index: 0}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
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
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {content: 'Wait.'}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 3, type: DeltaText, text: 'Wait.'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: transcode/waiting/text-inside-a-call-openai-chat-to-gemini
    why: Text does not wait for a call that is held.
    clauses: [TRANS-7, TRANS-5, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {content: 'Wait.'}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: DeltaText, text: 'Wait.'}
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/waiting/text-around-a-call-openai-chat-to-openai-responses
    why: Text before and after a call is all repeated in the terminal.
    clauses: [TRANS-14, TRANS-1]
    options: {from: openai-chat, to: openai-responses}
    needs: [quirks]
    chunks:
      - {delta: {content: 'One.'}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"tea"}'}}]}}
      - {delta: {content: ' Two.'}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'One.'}
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 2, type: DeltaText, text: ' Two.'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/waiting/behind-an-empty-call-openai-chat-to-anthropic
    why: A call behind one that has no arguments may wait until the terminal.
    clauses: [TRANS-6, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":[1,true]}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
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
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":[1,true]}'}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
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
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"\"}'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":[1,true]}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '","o":{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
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
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"\"}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '","o":{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":"\"}","o":{}}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/waiting/space-after-the-arguments-openai-chat-to-gemini
    why: Whitespace after whole arguments is no error and no second call.
    clauses: [TRANS-7, TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"tea"}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: "\n"}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/waiting/cut-after-a-backslash-openai-chat-to-anthropic
    why: An escape that is cut between fragments does not end the string, and so not the call.
    clauses: [TRANS-6, TRANS-5]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"a\'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '"}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '\\"}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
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
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"a\'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '"}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '\\"}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":"a\"}\\"}'}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/waiting/three-calls-wait-openai-chat-to-anthropic
    why: When the first call becomes whole, all the whole calls behind it go out at once.
    clauses: [TRANS-6, TRANS-5, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: ' {"q":['}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":2}'}}]}}
      - - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":3}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '"{"]'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: "}\n"}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: ' {"q":['}
      - {after: 3, type: PartialJson, index: 0, partialJson: '"{"]'}
      - {after: 4, type: PartialJson, index: 0, partialJson: "}\n"}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 4, type: ToolCall, index: 2, id: call_c, name: find}
      - {after: 4, type: PartialJson, index: 2, partialJson: '{"q":3}'}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: transcode/waiting/three-calls-wait-openai-chat-to-gemini
    why: When the first call becomes whole, all the whole calls behind it go out at once.
    clauses: [TRANS-7, TRANS-5, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: ' {"q":['}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":2}'}}]}}
      - - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":3}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '"{"]'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: "}\n"}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 4, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 4, type: PartialJson, index: 0, partialJson: '{"q":["{"]}'}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 4, type: ToolCall, index: 2, id: call_c, name: find}
      - {after: 4, type: PartialJson, index: 2, partialJson: '{"q":3}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/waiting/thinking-and-text-inside-a-call-openai-chat-to-anthropic
    why: All that waited behind a call is written in order, each under its own type.
    clauses: [TRANS-6, TRANS-8, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {content: a}}
      - {delta: {reasoning_content: 'Hm.'}}
      - {delta: {content: b}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 5, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 5, type: DeltaText, text: a}
      - {after: 5, type: Thinking, text: 'Hm.'}
      - {after: 5, type: DeltaText, text: b}
      - {after: 7, type: Stop, reason: tool_calls}

  - id: transcode/waiting/empty-text-inside-a-call-openai-chat-to-anthropic
    why: An empty text beside each fragment begins no block.
    clauses: [TRANS-6, TRANS-5, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {content: '', tool_calls: [{index: 0, function: {arguments: '{"q":'}}]}}
      - {delta: {content: '', tool_calls: [{index: 0, function: {arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 4, type: Stop, reason: tool_calls}
