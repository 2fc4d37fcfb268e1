# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Data that is not JSON, and members of the wrong type. Each stream goes on to a normal end, which must not count.
suite: providers
cases:
  - id: providers/openai-chat/nan
    why: NaN is not JSON, even in a member that is not read.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - |+
        data: {"id":"chatcmpl-1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"x":NaN}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/infinity
    why: Infinity is not JSON.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - |+
        data: {"id":"chatcmpl-1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"x":[-Infinity]}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/text-after-the-object
    why: An object with more after it is not JSON.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - |+
        data: {"id":"chatcmpl-1","object":"chat.completion.chunk","created":1,"model":"m","choices":[]}{}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/raw-tab
    why: A raw tab in a string is not JSON.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - "data: {\"id\":\"chatcmpl-1\",\"object\":\"chat.completion.chunk\",\"created\":1,\"model\":\"m\",\"choices\":[],\"x\":\"\t\"}\n\n"
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/data-is-zero
    why: A number is not an object, even one that is falsy.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - "data: 0\n\n"
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/nan
    why: NaN is not JSON, even in a member that is not read.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - |+
        event: response.note
        data: {"type":"response.note","x":NaN}

      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/infinity
    why: Infinity is not JSON.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - |+
        event: response.note
        data: {"type":"response.note","x":[-Infinity]}

      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/text-after-the-object
    why: An object with more after it is not JSON.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - |+
        event: response.note
        data: {"type":"response.note"}{}

      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/raw-tab
    why: A raw tab in a string is not JSON.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - "event: response.note\ndata: {\"type\":\"response.note\",\"x\":\"\t\"}\n\n"
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/data-is-zero
    why: A number is not an object, even one that is falsy.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - "event: response.note\ndata: 0\n\n"
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/nan
    why: NaN is not JSON, even in a member that is not read.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - |+
        event: ping
        data: {"type":"ping","x":NaN}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/infinity
    why: Infinity is not JSON.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - |+
        event: ping
        data: {"type":"ping","x":[-Infinity]}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/text-after-the-object
    why: An object with more after it is not JSON.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - |+
        event: ping
        data: {"type":"ping"}{}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/raw-tab
    why: A raw tab in a string is not JSON.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - "event: ping\ndata: {\"type\":\"ping\",\"x\":\"\t\"}\n\n"
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/data-is-zero
    why: A number is not an object, even one that is falsy.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - "event: ping\ndata: 0\n\n"
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/nan
    why: NaN is not JSON, even in a member that is not read.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - |+
        data: {"modelVersion":"m","x":NaN}

      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/infinity
    why: Infinity is not JSON.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - |+
        data: {"modelVersion":"m","x":[-Infinity]}

      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/text-after-the-object
    why: An object with more after it is not JSON.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - |+
        data: {"modelVersion":"m"}{}

      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/raw-tab
    why: A raw tab in a string is not JSON.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - "data: {\"modelVersion\":\"m\",\"x\":\"\t\"}\n\n"
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/data-is-zero
    why: A number is not an object, even one that is falsy.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - "data: 0\n\n"
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/chat/nan
    why: NaN is not JSON, even in a member that is not read.
    clauses: [EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    recut: false
    chunks:
      - |
        {"delta":{},"x":NaN}
      - {delta: {content: late}}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/chat/infinity
    why: Infinity is not JSON.
    clauses: [EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    recut: false
    chunks:
      - |
        {"delta":{},"x":[-Infinity]}
      - {delta: {content: late}}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/chat/text-after-the-object
    why: An object with more after it is not JSON.
    clauses: [EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    recut: false
    chunks:
      - |
        {"delta":{}}{}
      - {delta: {content: late}}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/chat/raw-tab
    why: A raw tab in a string is not JSON.
    clauses: [EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    recut: false
    chunks:
      - "{\"delta\":{},\"x\":\"\t\"}\n"
      - {delta: {content: late}}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/chat/data-is-zero
    why: A number is not an object, even one that is falsy.
    clauses: [EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    recut: false
    chunks:
      - "0\n"
      - {delta: {content: late}}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/done-with-more
    why: Data that only begins with [DONE] is not the terminal.
    clauses: [EVENT-13, OAI-6]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - "data: [DONE]x\n\n"
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/content-is-false
    why: A content of false is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {content: false}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/content-is-zero
    why: A content of 0 is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {content: 0}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/refusal-is-a-number
    why: A refusal that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {refusal: 7}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/reasoning-is-a-list
    why: Reasoning that is a list is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {reasoning_content: [a]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/second-reasoning-is-a-number
    why: Reasoning under its second name that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {reasoning: 7}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/delta-is-empty-text
    why: A delta that is an empty string is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: ''}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/choices-is-empty-object
    why: An empty object for the choices is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {choices: {}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/choice-index-is-false
    why: A choice index of false is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {choices: [{index: false}]}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/choice-index-is-text
    why: A choice index that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {choices: [{index: '0'}]}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/middle-choice-is-text
    why: A choice that is text, between two that are good, is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {choices: [{}, Hi, {index: 1}]}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/finish-reason-is-true
    why: A stop reason of true is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {finish_reason: true}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/finish-reason-is-zero
    why: A stop reason of 0 is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {finish_reason: 0}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/tool-calls-is-an-object
    why: An object for the list of calls is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {tool_calls: {}}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/entry-is-text
    why: An entry that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {tool_calls: [find]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/call-index-is-true
    why: A call index of true is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {tool_calls: [{index: true, id: call_a, function: {name: find}}]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/call-index-is-text
    why: A call index that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {tool_calls: [{index: '0', id: call_a, function: {name: find}}]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/call-id-is-a-number
    why: An id that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {tool_calls: [{index: 0, id: 7, function: {name: find}}]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/call-name-is-a-number
    why: A name that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: 7}}]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/arguments-is-a-list
    why: A list for the arguments is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: []}}]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/arguments-is-zero
    why: 0 for the arguments is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: 0}}]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/function-is-text
    why: A function that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: find}]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/middle-part-is-text
    why: A content part that is text, between two that are good, is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {content: [{type: text, text: ''}, Hi, {type: text, text: ''}]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/usage-is-a-list
    why: An empty list for the usage is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {usage: []}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/count-is-true
    why: A token count of true is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {usage: {prompt_tokens: true, completion_tokens: 5}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/second-count-is-false
    why: A second token count of false is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {usage: {prompt_tokens: 9, completion_tokens: false}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/delta-is-zero
    why: A delta of 0 is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 0}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.completed}
    expect:
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/output-index-is-false
    why: An output_index of false is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, output_index: false, delta: '', $alone: true}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.completed}
    expect:
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/content-index-is-true
    why: A content_index of true is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, content_index: true, delta: '', $alone: true}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.completed}
    expect:
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/done-text-is-a-number
    why: A whole text that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.done, text: 7, $alone: true}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.completed}
    expect:
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/arguments-is-an-object
    why: A fragment that is an object is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: {}}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/call-index-is-false
    why: A fragment whose output_index is false is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, output_index: false, delta: '{}'}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/done-arguments-is-an-object
    why: An object for the whole arguments is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.done, arguments: {q: 1}}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/item-is-text
    why: An item that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: message}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/call-id-is-a-number
    why: A call_id that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: 7, name: find}}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/call-name-is-empty
    why: A call whose name is empty is malformed.
    clauses: [EVENT-13, RESP-2]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: ''}}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/done-call-without-a-name
    why: A call with no name, first seen when it is done, is malformed.
    clauses: [EVENT-13, RESP-2]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.done, item: {type: function_call, call_id: call_a}}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/arguments-for-a-message
    why: A fragment for an item that is a message is malformed.
    clauses: [EVENT-13, RESP-3]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.function_call_arguments.delta, delta: '{}'}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.completed}
    expect:
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/type-is-a-number
    why: A type that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: 7}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/response-is-a-list
    why: A list for the response is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.completed, response: []}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/count-is-true
    why: A token count of true is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.completed, response: {usage: {input_tokens: true, output_tokens: 5}}}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/second-count-is-text
    why: A second token count that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: '5'}}}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/text-is-zero
    why: A text of 0 is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 0}}
      - - {type: content_block_stop, index: 0}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/delta-is-text
    why: A delta that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: Hi}
      - - {type: content_block_stop, index: 0}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/index-is-false
    why: A block index of false is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: ''}, index: false}
      - - {type: content_block_stop, index: 0}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/index-is-text
    why: A block index that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}, index: '0'}
      - - {type: content_block_stop}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/start-text-is-a-list
    why: A list for the text of a start is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text, text: []}}
      - - {type: content_block_stop}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/fragment-is-an-object
    why: A fragment that is an object is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: {}}}
      - - {type: content_block_stop}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/input-is-a-list
    why: A list for the input is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find, input: []}}
      - - {type: content_block_stop}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/call-id-is-a-number
    why: An id that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: 7, name: find}}
      - - {type: content_block_stop}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/call-name-is-empty
    why: A tool_use block whose name is empty is malformed.
    clauses: [EVENT-13, ANTH-2]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: ''}}
      - - {type: content_block_stop}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/stop-reason-is-false
    why: A stop reason of false is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: false}, usage: {output_tokens: 1}}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/count-is-true
    why: A token count of true is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: true}}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/cached-count-is-text
    why: A cached count that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {cache_read_input_tokens: '3', output_tokens: 1}}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/delta-for-another-block
    why: A delta for a block that never started, while another is open, is malformed.
    clauses: [ANTH-9]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'No'}, index: 1}
      - - {type: content_block_stop, index: 0}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/block-stopped-twice
    why: A second stop of one block is malformed.
    clauses: [ANTH-9]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_stop}
      - {type: content_block_stop}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/earlier-block-started-twice
    why: A start for an open block that is not the latest is malformed.
    clauses: [ANTH-9]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_start, content_block: {type: text}, index: 0}
      - - {type: content_block_stop, index: 0}
        - {type: content_block_stop, index: 1}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/delta-for-no-ignored-block
    why: A delta for a block of an ignored type that has stopped is malformed.
    clauses: [ANTH-9, ANTH-3]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: note}}
        - {type: content_block_stop}
      - {type: content_block_delta, delta: {partial_json: '{}'}}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/message-delta-first
    why: A message_delta cannot come before message_start.
    clauses: [ANTH-9]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/message-stop-first
    why: A message_stop cannot come before message_start.
    clauses: [ANTH-9]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_stop}
      - - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/text-is-zero
    why: A text of 0 is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {parts: [{text: 0}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/thought-is-one
    why: A thought of 1 is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {parts: [{text: '', thought: 1}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/parts-is-an-object
    why: An empty object for the parts is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {parts: {}}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/middle-part-is-text
    why: A part that is text, between two that are good, is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {parts: [{text: ''}, Hi, {text: ''}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/candidates-is-an-object
    why: An empty object for the candidates is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {candidates: {}}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/content-is-text
    why: A content that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {candidates: [{content: Hi}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/index-is-false
    why: A candidate index of false is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {candidates: [{index: false}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/finish-reason-is-a-number
    why: A stop reason that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {finishReason: 1}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/block-reason-is-true
    why: A blockReason of true is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {promptFeedback: {blockReason: true}}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/function-call-is-text
    why: A functionCall that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {parts: [{functionCall: find}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/call-name-is-a-number
    why: A name that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {parts: [{functionCall: {name: 7}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/count-is-true
    why: A token count of true is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {usageMetadata: {promptTokenCount: true}}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/thought-count-is-text
    why: A thinking count that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {usageMetadata: {promptTokenCount: 9, thoughtsTokenCount: '3'}}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/args-is-a-list
    why: A list for the args is malformed.
    clauses: [EVENT-13, GEM-4]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {args: [1]}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/number-is-true
    why: A numberValue of true is malformed.
    clauses: [EVENT-13, GEM-4]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: true}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/number-is-nan
    why: A numberValue that is the text NaN is malformed.
    clauses: [EVENT-13, GEM-4]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: NaN}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/bool-is-zero
    why: A boolValue of 0 is malformed.
    clauses: [EVENT-13, GEM-4]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', boolValue: 0}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/string-is-a-number
    why: A stringValue of 0 is malformed.
    clauses: [EVENT-13, GEM-4]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: 0}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/will-continue-is-one
    why: A willContinue of 1 is malformed.
    clauses: [EVENT-13, GEM-4]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {willContinue: 1}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/path-with-a-line-feed
    why: A path with a line feed after it is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: "$.a[0]\n", numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/path-without-a-root
    why: A path with no $ is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '.a', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/path-with-more
    why: A path with more after its last step is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a[0]b', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/path-with-two-dots
    why: A path that descends is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$..a', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/index-is-negative
    why: A negative index is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a[-1]', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/index-of-other-digits
    why: An index in digits that are not ASCII is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a[٠]', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/first-index-is-one
    why: An array that begins at 1 is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a[1]', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/inner-index-goes-on
    why: An inner array that goes on from the count of the one before is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.m[0][0]', numberValue: 1}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.m[1][1]', numberValue: 2}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"m":[[1'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/return-to-a-middle-name
    why: A return to a name that is neither the first nor the last is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 1}, {jsonPath: '$.b', numberValue: 2}, {jsonPath: '$.c', numberValue: 3}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.b', numberValue: 4}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":1,"b":2,"c":3'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/return-to-an-element
    why: A return to an earlier element is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0]', numberValue: 1}, {jsonPath: '$.l[1]', numberValue: 2}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0]', numberValue: 3}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":[1,2'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/return-to-a-falsy-value
    why: A return to a value that was 0 is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 0}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":0'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/return-to-an-open-string
    why: A return to a string that promised more, after another path, is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: x, willContinue: true}, {jsonPath: '$.b', numberValue: 1}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: y}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":"x","b":1'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/index-inside-an-object
    why: An index in a container that began as an object is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.o.a', numberValue: 1}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.o[0]', numberValue: 2}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"o":{"a":1'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/chat/content-is-zero
    why: A content of 0 is malformed.
    clauses: [EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {content: 0}}
      - {delta: {content: late}}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/chat/context-is-a-list
    why: An empty list for the context is malformed.
    clauses: [EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    recut: false
    chunks:
      - {context: []}
      - {delta: {content: late}}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/chat/delta-is-text
    why: A delta that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: Hi}
      - {delta: {content: late}}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/usage-is-a-list
    why: An empty list for the usage is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.completed, response: {usage: []}}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/reason-is-a-number
    why: A reason that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.incomplete, response: {incomplete_details: {reason: 7}}}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/details-is-text
    why: Text for the incomplete_details is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.incomplete, response: {incomplete_details: max_output_tokens}}
      - {type: response.completed}
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/item-arguments-is-an-object
    why: An object for the arguments of a done item is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.output_item.done, item: {arguments: {q: 1}}, $alone: true}
      - - {type: response.output_item.done, output_index: 0}
        - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-responses/part-text-is-a-number
    why: A number for the text of a done part is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-responses}
    needs: [damaged]
    recut: false
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_item.done, item: {content: [{type: output_text, text: 7}]}}
      - {type: response.completed}
    expect:
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/message-is-text
    why: A message_delta whose delta is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: end_turn}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/usage-is-a-list
    why: An empty list for the usage is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, usage: []}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/block-is-text
    why: A block that is text is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: text}
      - - {type: content_block_stop}
        - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/anthropic/type-is-a-number
    why: A type that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: anthropic}
    needs: [damaged]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: 7}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/usage-is-a-list
    why: An empty list for the usage is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {usageMetadata: []}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/feedback-is-text
    why: Text for the promptFeedback is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {promptFeedback: SAFETY}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/call-id-is-a-number
    why: An id that is a number is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    recut: false
    chunks:
      - {parts: [{functionCall: {id: 7, name: find}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/path-is-the-root
    why: A path with no step is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/root-is-an-array
    why: A path that begins with an index is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$[0]', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/path-with-another-root
    why: A path that begins with @ is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '@.a', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/number-after-an-open-string
    why: A number at the path of a string that promised more is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: x, willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 1}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":"x'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/string-after-a-number
    why: A string at the path of a number that promised more is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    recut: false
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 1, willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: x}], willContinue: true}}]}
      - - {parts: [{functionCall: {}}]}
        - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":1'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/part-text-is-a-number
    why: A number for the text of a part is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {content: [{type: text, text: 7}]}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/function-call-is-text
    why: Text for the older function_call is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {function_call: find}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}
