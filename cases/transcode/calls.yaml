# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Tool calls: their order, ids, names and arguments.
suite: transcode
cases:
  - id: transcode/calls/openai-chat-to-openai-responses
    why: Text and two calls from openai-chat keep their ids, names and arguments in openai-responses.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - {delta: {content: 'On it.'}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"t'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'ea"}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":[1,true]}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":"t'}
      - {after: 3, type: PartialJson, index: 0, partialJson: 'ea"}'}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 8, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 8, type: Stop, reason: tool_calls}

  - id: transcode/calls/openai-chat-to-anthropic
    why: Text and two calls from openai-chat keep their ids, names and arguments in anthropic.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {content: 'On it.'}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"t'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'ea"}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":[1,true]}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":"t'}
      - {after: 3, type: PartialJson, index: 0, partialJson: 'ea"}'}
      - {after: 4, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 8, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 8, type: Stop, reason: tool_calls}

  - id: transcode/calls/openai-chat-to-gemini
    why: Text and two calls from openai-chat keep their ids, names and arguments in gemini.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-7, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {content: 'On it.'}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"t'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'ea"}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":[1,true]}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 5, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/openai-chat-to-chat
    why: Calls from openai-chat are left out of chat, and their arguments never become text.
    clauses: [TRANS-11, TRANS-1]
    options: {from: openai-chat, to: chat}
    chunks:
      - {delta: {content: 'On it.'}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"t'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'ea"}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":[1,true]}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/openai-responses-to-openai-chat
    why: Text and two calls from openai-responses keep their ids, names and arguments in openai-chat.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-13]
    options: {from: openai-responses, to: openai-chat}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'On it.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":"t'}
      - {type: response.function_call_arguments.delta, delta: 'ea"}'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: open}}
      - {type: response.function_call_arguments.delta, delta: '{"n":[1,true]}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'On it.'}
      - {after: 4, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 5, type: PartialJson, index: 0, partialJson: '{"q":"t'}
      - {after: 6, type: PartialJson, index: 0, partialJson: 'ea"}'}
      - {after: 8, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 9, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 11, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 11, type: Stop, reason: tool_calls}

  - id: transcode/calls/openai-responses-to-anthropic
    why: Text and two calls from openai-responses keep their ids, names and arguments in anthropic.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'On it.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":"t'}
      - {type: response.function_call_arguments.delta, delta: 'ea"}'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: open}}
      - {type: response.function_call_arguments.delta, delta: '{"n":[1,true]}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'On it.'}
      - {after: 4, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 5, type: PartialJson, index: 0, partialJson: '{"q":"t'}
      - {after: 6, type: PartialJson, index: 0, partialJson: 'ea"}'}
      - {after: 8, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 9, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 11, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 11, type: Stop, reason: tool_calls}

  - id: transcode/calls/openai-responses-to-gemini
    why: Text and two calls from openai-responses keep their ids, names and arguments in gemini.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-7, TRANS-16]
    options: {from: openai-responses, to: gemini}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'On it.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":"t'}
      - {type: response.function_call_arguments.delta, delta: 'ea"}'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: open}}
      - {type: response.function_call_arguments.delta, delta: '{"n":[1,true]}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'On it.'}
      - {after: 6, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 6, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 9, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 9, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/openai-responses-to-chat
    why: Calls from openai-responses are left out of chat, and their arguments never become text.
    clauses: [TRANS-11, TRANS-1]
    options: {from: openai-responses, to: chat}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'On it.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - {type: response.function_call_arguments.delta, delta: '{"q":"t'}
      - {type: response.function_call_arguments.delta, delta: 'ea"}'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: open}}
      - {type: response.function_call_arguments.delta, delta: '{"n":[1,true]}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'On it.'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/anthropic-to-openai-chat
    why: Text and two calls from anthropic keep their ids, names and arguments in openai-chat.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'On it.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{"q":"t'}}
      - {type: content_block_delta, delta: {partial_json: 'ea"}'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: open}}
      - {type: content_block_delta, delta: {partial_json: '{"n":[1,true]}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: 'On it.'}
      - {after: 4, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 5, type: PartialJson, index: 0, partialJson: '{"q":"t'}
      - {after: 6, type: PartialJson, index: 0, partialJson: 'ea"}'}
      - {after: 8, type: ToolCall, index: 1, id: toolu_b, name: open}
      - {after: 9, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 12, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 12, type: Stop, reason: tool_calls}

  - id: transcode/calls/anthropic-to-openai-responses
    why: Text and two calls from anthropic keep their ids, names and arguments in openai-responses.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'On it.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{"q":"t'}}
      - {type: content_block_delta, delta: {partial_json: 'ea"}'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: open}}
      - {type: content_block_delta, delta: {partial_json: '{"n":[1,true]}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: 'On it.'}
      - {after: 4, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 5, type: PartialJson, index: 0, partialJson: '{"q":"t'}
      - {after: 6, type: PartialJson, index: 0, partialJson: 'ea"}'}
      - {after: 8, type: ToolCall, index: 1, id: toolu_b, name: open}
      - {after: 9, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 12, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 12, type: Stop, reason: tool_calls}

  - id: transcode/calls/anthropic-to-gemini
    why: Text and two calls from anthropic keep their ids, names and arguments in gemini.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-7, TRANS-16]
    options: {from: anthropic, to: gemini}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'On it.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{"q":"t'}}
      - {type: content_block_delta, delta: {partial_json: 'ea"}'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: open}}
      - {type: content_block_delta, delta: {partial_json: '{"n":[1,true]}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: 'On it.'}
      - {after: 6, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 6, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 9, type: ToolCall, index: 1, id: toolu_b, name: open}
      - {after: 9, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/anthropic-to-chat
    why: Calls from anthropic are left out of chat, and their arguments never become text.
    clauses: [TRANS-11, TRANS-1]
    options: {from: anthropic, to: chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'On it.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{"q":"t'}}
      - {type: content_block_delta, delta: {partial_json: 'ea"}'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_b, name: open}}
      - {type: content_block_delta, delta: {partial_json: '{"n":[1,true]}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: 'On it.'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/gemini-to-openai-chat
    why: Text and two calls from gemini keep their ids, names and arguments in openai-chat.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{text: 'On it.'}]}
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: tea}}}]}
      - {parts: [{functionCall: {id: fc-b, name: open, args: {n: [1, true]}}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: 1, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 2, type: ToolCall, index: 1, id: fc-b, name: open}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/gemini-to-openai-responses
    why: Text and two calls from gemini keep their ids, names and arguments in openai-responses.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{text: 'On it.'}]}
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: tea}}}]}
      - {parts: [{functionCall: {id: fc-b, name: open, args: {n: [1, true]}}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: 1, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 2, type: ToolCall, index: 1, id: fc-b, name: open}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/gemini-to-anthropic
    why: Text and two calls from gemini keep their ids, names and arguments in anthropic.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-15]
    options: {from: gemini, to: anthropic}
    chunks:
      - {parts: [{text: 'On it.'}]}
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: tea}}}]}
      - {parts: [{functionCall: {id: fc-b, name: open, args: {n: [1, true]}}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: 1, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 2, type: ToolCall, index: 1, id: fc-b, name: open}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/gemini-to-chat
    why: Calls from gemini are left out of chat, and their arguments never become text.
    clauses: [TRANS-11, TRANS-1]
    options: {from: gemini, to: chat}
    chunks:
      - {parts: [{text: 'On it.'}]}
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: tea}}}]}
      - {parts: [{functionCall: {id: fc-b, name: open, args: {n: [1, true]}}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/all-in-one-event-openai-chat-to-openai-responses
    why: Arguments that come with the name and the stop reason reach openai-responses.
    clauses: [TRANS-1, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '{"q":"tea"}'}}]}, finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 1, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-openai-chat-to-openai-responses
    why: A call with no arguments reads back from openai-responses with an empty object.
    clauses: [TRANS-17, TRANS-1, TRANS-5, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/calls/all-in-one-event-openai-chat-to-anthropic
    why: Arguments that come with the name and the stop reason reach anthropic.
    clauses: [TRANS-1, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '{"q":"tea"}'}}]}, finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 1, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-openai-chat-to-anthropic
    why: A call with no arguments reads back from anthropic with an empty object.
    clauses: [TRANS-1, TRANS-5, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/calls/all-in-one-event-openai-chat-to-gemini
    why: Arguments that come with the name and the stop reason reach gemini.
    clauses: [TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find, arguments: '{"q":"tea"}'}}]}, finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-openai-chat-to-gemini
    why: A call with no arguments reads back from gemini with an empty object.
    clauses: [TRANS-1, TRANS-5, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-gemini-to-openai-chat
    why: Absent args are written out as an empty object in openai-chat.
    clauses: [TRANS-17, TRANS-1, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{functionCall: {id: fc-a, name: now}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: now}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-gemini-to-openai-responses
    why: Absent args are written out as an empty object in openai-responses.
    clauses: [TRANS-17, TRANS-1, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{functionCall: {id: fc-a, name: now}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: now}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-anthropic-to-openai-chat
    why: The empty fragment of anthropic becomes {} when its block stops.
    clauses: [TRANS-17, TRANS-1, TRANS-5, TRANS-13]
    options: {from: anthropic, to: openai-chat}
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

  - id: transcode/calls/no-ids-gemini-to-openai-chat
    why: Two equal calls with no id get different ids in openai-chat.
    clauses: [TRANS-1, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{functionCall: {name: roll, args: {d: 6}}}, {functionCall: {name: roll, args: {d: 6}}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 0, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-ids-gemini-to-openai-responses
    why: Two equal calls with no id get different ids in openai-responses.
    clauses: [TRANS-1, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{functionCall: {name: roll, args: {d: 6}}}, {functionCall: {name: roll, args: {d: 6}}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 0, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-ids-gemini-to-anthropic
    why: Two equal calls with no id get different ids in anthropic.
    clauses: [TRANS-1, TRANS-15]
    options: {from: gemini, to: anthropic}
    chunks:
      - {parts: [{functionCall: {name: roll, args: {d: 6}}}, {functionCall: {name: roll, args: {d: 6}}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 0, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/partial-args-gemini-to-openai-chat
    why: Values at paths become JSON text in openai-chat as they arrive.
    clauses: [TRANS-1, TRANS-5, TRANS-13]
    options: {from: gemini, to: openai-chat}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: fc-a, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0]', stringValue: 'a"', willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0]', stringValue: b}, {jsonPath: '$.ok', boolValue: false}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":["a\"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: 'b"],"ok":false'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/partial-args-gemini-to-anthropic
    why: Values at paths become JSON text in anthropic as they arrive.
    clauses: [TRANS-1, TRANS-5, TRANS-15]
    options: {from: gemini, to: anthropic}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: fc-a, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0]', stringValue: 'a"', willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0]', stringValue: b}, {jsonPath: '$.ok', boolValue: false}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":["a\"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: 'b"],"ok":false'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/partial-args-gemini-to-gemini
    why: Values at paths may be passed on, and are due no later than when the call closes.
    clauses: [TRANS-7, TRANS-1, TRANS-16]
    options: {from: gemini, to: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: fc-a, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: x}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 2, type: ToolCall, index: 0, id: fc-a, name: save}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"a":"x"}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/odd-indexes-openai-chat-to-openai-chat
    why: Indexes from 1 and a repeated id and name are put right for the SDK.
    clauses: [TRANS-13, TRANS-1]
    options: {from: openai-chat, to: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 1, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_a, function: {name: find, arguments: '1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/calls/one-index-two-ids-openai-chat-to-anthropic
    why: Two calls that share an index become two blocks.
    clauses: [TRANS-1, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"tea"}'}}]}}
      - - {delta: {tool_calls: [{index: 0, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"n":[1,true]}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":[1,true]}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/calls/arguments-only-in-done-openai-responses-to-openai-chat
    why: Arguments that had no delta are written once.
    clauses: [TRANS-1, TRANS-13]
    options: {from: openai-responses, to: openai-chat}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
      - - {type: response.function_call_arguments.done, arguments: '{"q":"tea"}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/calls/server-tool-anthropic-to-openai-chat
    why: A tool that the server ran does not become a call for the client.
    clauses: [TRANS-1, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    asks: web_search
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: server_tool_use, id: srvtoolu_a, name: web_search}}
      - {type: content_block_delta, delta: {partial_json: '{"query":"tea"}'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: web_search_tool_result, tool_use_id: srvtoolu_a, content: []}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'None.'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 7, type: DeltaText, text: 'None.'}
      - {after: 10, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 10, type: Stop, reason: stop}

  - id: transcode/calls/only-a-call-openai-chat-to-chat
    why: A stream with nothing for chat to carry still needs a line, to read back as Stop.
    clauses: [TRANS-11, TRANS-12]
    options: {from: openai-chat, to: chat}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"tea"}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/not-json-openai-chat-to-openai-responses
    why: Arguments that are not JSON reach openai-responses as they are.
    clauses: [TRANS-1, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{q: tea}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{q: tea}'}
      - {after: 3, type: Stop, reason: length}

  - id: transcode/calls/not-json-openai-chat-to-anthropic
    why: Arguments that are not JSON reach anthropic as they are.
    clauses: [TRANS-1, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{q: tea}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{q: tea}'}
      - {after: 3, type: Stop, reason: length}

  - id: transcode/calls/values-are-kept-openai-chat-to-gemini
    why: Turning arguments into an object keeps nulls, empty values, escapes and JSON inside strings.
    clauses: [TRANS-7, TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: save}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"z":null,"e":{},"s":"\u00e9\\n","j":"{\"a\":1}","__proto__":0.5}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"z":null,"e":{},"s":"\u00e9\\n","j":"{\"a\":1}","__proto__":0.5}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/text-between-calls-anthropic-to-openai-responses
    why: Text between two calls is an item of its own, and does not shift their arguments.
    clauses: [TRANS-1, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: t1, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":"é"}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: And}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: t2, name: open}}
        - {type: content_block_delta, delta: {partial_json: '{"n":2}'}}
        - {type: content_block_stop}
      - - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: t1, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"é"}'}
      - {after: 2, type: DeltaText, text: And}
      - {after: 3, type: ToolCall, index: 1, id: t2, name: open}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"n":2}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/calls/falsy-arguments-gemini-to-openai-chat
    why: Zero, false, null and empty values are kept, also as fragments of their own.
    clauses: [TRANS-1, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{functionCall: {id: call_a, name: save, args: {a: 0, b: false, c: '0 é😀', d: null, e: {}, f: [], g: '', h: true, i: 1}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"a":0,"b":false,"c":"0 é😀","d":null,"e":{},"f":[],"g":"","h":true,"i":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/odd-ids-and-names-gemini-to-openai-chat
    why: An id or name is kept exactly, however long or like a number it is.
    clauses: [TRANS-1, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{functionCall: {id: '0', name: '0', args: {q: 1}}}]}
      - {parts: [{functionCall: {id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find, args: {q: 1}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: '0', name: '0'}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/falsy-arguments-anthropic-to-openai-responses
    why: Zero, false, null and empty values are kept, also as fragments of their own.
    clauses: [TRANS-1, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: save}}
      - {type: content_block_delta, delta: {partial_json: '{"a":'}}
      - {type: content_block_delta, delta: {partial_json: '0'}}
      - {type: content_block_delta, delta: {partial_json: ',"b":'}}
      - {type: content_block_delta, delta: {partial_json: 'false'}}
      - {type: content_block_delta, delta: {partial_json: ',"c":"'}}
      - {type: content_block_delta, delta: {partial_json: '0'}}
      - {type: content_block_delta, delta: {partial_json: ' '}}
      - {type: content_block_delta, delta: {partial_json: 'é😀'}}
      - {type: content_block_delta, delta: {partial_json: '","d":'}}
      - {type: content_block_delta, delta: {partial_json: 'null'}}
      - {type: content_block_delta, delta: {partial_json: ',"e":'}}
      - {type: content_block_delta, delta: {partial_json: '{}'}}
      - {type: content_block_delta, delta: {partial_json: ',"f":[],"g":"","h":true,"i":1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"a":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 4, type: PartialJson, index: 0, partialJson: ',"b":'}
      - {after: 5, type: PartialJson, index: 0, partialJson: 'false'}
      - {after: 6, type: PartialJson, index: 0, partialJson: ',"c":"'}
      - {after: 7, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 8, type: PartialJson, index: 0, partialJson: ' '}
      - {after: 9, type: PartialJson, index: 0, partialJson: 'é😀'}
      - {after: 10, type: PartialJson, index: 0, partialJson: '","d":'}
      - {after: 11, type: PartialJson, index: 0, partialJson: 'null'}
      - {after: 12, type: PartialJson, index: 0, partialJson: ',"e":'}
      - {after: 13, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 14, type: PartialJson, index: 0, partialJson: ',"f":[],"g":"","h":true,"i":1}'}
      - {after: 17, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 17, type: Stop, reason: tool_calls}

  - id: transcode/calls/odd-ids-and-names-anthropic-to-openai-responses
    why: An id or name is kept exactly, however long or like a number it is.
    clauses: [TRANS-1, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: '0', name: '0'}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: '0', name: '0'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/calls/falsy-arguments-openai-responses-to-anthropic
    why: Zero, false, null and empty values are kept, also as fragments of their own.
    clauses: [TRANS-1, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: save}}
      - {type: response.function_call_arguments.delta, delta: '{"a":'}
      - {type: response.function_call_arguments.delta, delta: '0'}
      - {type: response.function_call_arguments.delta, delta: ',"b":'}
      - {type: response.function_call_arguments.delta, delta: 'false'}
      - {type: response.function_call_arguments.delta, delta: ',"c":"'}
      - {type: response.function_call_arguments.delta, delta: '0'}
      - {type: response.function_call_arguments.delta, delta: ' '}
      - {type: response.function_call_arguments.delta, delta: 'é😀'}
      - {type: response.function_call_arguments.delta, delta: '","d":'}
      - {type: response.function_call_arguments.delta, delta: 'null'}
      - {type: response.function_call_arguments.delta, delta: ',"e":'}
      - {type: response.function_call_arguments.delta, delta: '{}'}
      - {type: response.function_call_arguments.delta, delta: ',"f":[],"g":"","h":true,"i":1}'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"a":'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 4, type: PartialJson, index: 0, partialJson: ',"b":'}
      - {after: 5, type: PartialJson, index: 0, partialJson: 'false'}
      - {after: 6, type: PartialJson, index: 0, partialJson: ',"c":"'}
      - {after: 7, type: PartialJson, index: 0, partialJson: '0'}
      - {after: 8, type: PartialJson, index: 0, partialJson: ' '}
      - {after: 9, type: PartialJson, index: 0, partialJson: 'é😀'}
      - {after: 10, type: PartialJson, index: 0, partialJson: '","d":'}
      - {after: 11, type: PartialJson, index: 0, partialJson: 'null'}
      - {after: 12, type: PartialJson, index: 0, partialJson: ',"e":'}
      - {after: 13, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 14, type: PartialJson, index: 0, partialJson: ',"f":[],"g":"","h":true,"i":1}'}
      - {after: 16, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 16, type: Stop, reason: tool_calls}

  - id: transcode/calls/odd-ids-and-names-openai-responses-to-anthropic
    why: An id or name is kept exactly, however long or like a number it is.
    clauses: [TRANS-1, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: '0', name: '0'}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: '0', name: '0'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/calls/falsy-arguments-openai-chat-to-gemini
    why: Zero, false, null and empty values are kept, also as fragments of their own.
    clauses: [TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: save}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"a":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '0'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ',"b":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'false'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ',"c":"'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '0'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ' '}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'é😀'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '","d":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: 'null'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ',"e":'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{}'}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: ',"f":[],"g":"","h":true,"i":1}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 13, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 13, type: PartialJson, index: 0, partialJson: '{"a":0,"b":false,"c":"0 é😀","d":null,"e":{},"f":[],"g":"","h":true,"i":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/odd-ids-and-names-openai-chat-to-gemini
    why: An id or name is kept exactly, however long or like a number it is.
    clauses: [TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: '0', function: {name: '0'}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, function: {name: Mail-Box_v2__find}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: '0', name: '0'}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: call_aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9aB-9, name: Mail-Box_v2__find}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/twelve-calls-anthropic-to-openai-chat
    why: Call 10 is neither call 1 nor sorted before call 2.
    clauses: [TRANS-1, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_l, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":0}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_k, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":1}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_j, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":2}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_i, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":3}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_h, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":4}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_g, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":5}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_f, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":6}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_e, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":7}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_d, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":8}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_c, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":9}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_b, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":10}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: add}}
        - {type: content_block_delta, delta: {partial_json: '{"n":11}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_l, name: add}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"n":0}'}
      - {after: 2, type: ToolCall, index: 1, id: call_k, name: add}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":1}'}
      - {after: 3, type: ToolCall, index: 2, id: call_j, name: add}
      - {after: 3, type: PartialJson, index: 2, partialJson: '{"n":2}'}
      - {after: 4, type: ToolCall, index: 3, id: call_i, name: add}
      - {after: 4, type: PartialJson, index: 3, partialJson: '{"n":3}'}
      - {after: 5, type: ToolCall, index: 4, id: call_h, name: add}
      - {after: 5, type: PartialJson, index: 4, partialJson: '{"n":4}'}
      - {after: 6, type: ToolCall, index: 5, id: call_g, name: add}
      - {after: 6, type: PartialJson, index: 5, partialJson: '{"n":5}'}
      - {after: 7, type: ToolCall, index: 6, id: call_f, name: add}
      - {after: 7, type: PartialJson, index: 6, partialJson: '{"n":6}'}
      - {after: 8, type: ToolCall, index: 7, id: call_e, name: add}
      - {after: 8, type: PartialJson, index: 7, partialJson: '{"n":7}'}
      - {after: 9, type: ToolCall, index: 8, id: call_d, name: add}
      - {after: 9, type: PartialJson, index: 8, partialJson: '{"n":8}'}
      - {after: 10, type: ToolCall, index: 9, id: call_c, name: add}
      - {after: 10, type: PartialJson, index: 9, partialJson: '{"n":9}'}
      - {after: 11, type: ToolCall, index: 10, id: call_b, name: add}
      - {after: 11, type: PartialJson, index: 10, partialJson: '{"n":10}'}
      - {after: 12, type: ToolCall, index: 11, id: call_a, name: add}
      - {after: 12, type: PartialJson, index: 11, partialJson: '{"n":11}'}
      - {after: 14, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 14, type: Stop, reason: tool_calls}

  - id: transcode/calls/twelve-calls-gemini-to-openai-responses
    why: Call 10 is neither call 1 nor sorted before call 2.
    clauses: [TRANS-1, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{functionCall: {id: call_l, name: add, args: {n: 0}}}]}
      - {parts: [{functionCall: {id: call_k, name: add, args: {n: 1}}}]}
      - {parts: [{functionCall: {id: call_j, name: add, args: {n: 2}}}]}
      - {parts: [{functionCall: {id: call_i, name: add, args: {n: 3}}}]}
      - {parts: [{functionCall: {id: call_h, name: add, args: {n: 4}}}]}
      - {parts: [{functionCall: {id: call_g, name: add, args: {n: 5}}}]}
      - {parts: [{functionCall: {id: call_f, name: add, args: {n: 6}}}]}
      - {parts: [{functionCall: {id: call_e, name: add, args: {n: 7}}}]}
      - {parts: [{functionCall: {id: call_d, name: add, args: {n: 8}}}]}
      - {parts: [{functionCall: {id: call_c, name: add, args: {n: 9}}}]}
      - {parts: [{functionCall: {id: call_b, name: add, args: {n: 10}}}]}
      - {parts: [{functionCall: {id: call_a, name: add, args: {n: 11}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_l, name: add}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"n":0}'}
      - {after: 1, type: ToolCall, index: 1, id: call_k, name: add}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"n":1}'}
      - {after: 2, type: ToolCall, index: 2, id: call_j, name: add}
      - {after: 2, type: PartialJson, index: 2, partialJson: '{"n":2}'}
      - {after: 3, type: ToolCall, index: 3, id: call_i, name: add}
      - {after: 3, type: PartialJson, index: 3, partialJson: '{"n":3}'}
      - {after: 4, type: ToolCall, index: 4, id: call_h, name: add}
      - {after: 4, type: PartialJson, index: 4, partialJson: '{"n":4}'}
      - {after: 5, type: ToolCall, index: 5, id: call_g, name: add}
      - {after: 5, type: PartialJson, index: 5, partialJson: '{"n":5}'}
      - {after: 6, type: ToolCall, index: 6, id: call_f, name: add}
      - {after: 6, type: PartialJson, index: 6, partialJson: '{"n":6}'}
      - {after: 7, type: ToolCall, index: 7, id: call_e, name: add}
      - {after: 7, type: PartialJson, index: 7, partialJson: '{"n":7}'}
      - {after: 8, type: ToolCall, index: 8, id: call_d, name: add}
      - {after: 8, type: PartialJson, index: 8, partialJson: '{"n":8}'}
      - {after: 9, type: ToolCall, index: 9, id: call_c, name: add}
      - {after: 9, type: PartialJson, index: 9, partialJson: '{"n":9}'}
      - {after: 10, type: ToolCall, index: 10, id: call_b, name: add}
      - {after: 10, type: PartialJson, index: 10, partialJson: '{"n":10}'}
      - {after: 11, type: ToolCall, index: 11, id: call_a, name: add}
      - {after: 11, type: PartialJson, index: 11, partialJson: '{"n":11}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/twelve-calls-openai-chat-to-anthropic
    why: Call 10 is neither call 1 nor sorted before call 2.
    clauses: [TRANS-1, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_l, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"n":0}'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_k, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":1}'}}]}}
      - - {delta: {tool_calls: [{index: 2, id: call_j, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 2, function: {arguments: '{"n":2}'}}]}}
      - - {delta: {tool_calls: [{index: 3, id: call_i, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 3, function: {arguments: '{"n":3}'}}]}}
      - - {delta: {tool_calls: [{index: 4, id: call_h, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 4, function: {arguments: '{"n":4}'}}]}}
      - - {delta: {tool_calls: [{index: 5, id: call_g, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 5, function: {arguments: '{"n":5}'}}]}}
      - - {delta: {tool_calls: [{index: 6, id: call_f, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 6, function: {arguments: '{"n":6}'}}]}}
      - - {delta: {tool_calls: [{index: 7, id: call_e, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 7, function: {arguments: '{"n":7}'}}]}}
      - - {delta: {tool_calls: [{index: 8, id: call_d, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 8, function: {arguments: '{"n":8}'}}]}}
      - - {delta: {tool_calls: [{index: 9, id: call_c, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 9, function: {arguments: '{"n":9}'}}]}}
      - - {delta: {tool_calls: [{index: 10, id: call_b, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 10, function: {arguments: '{"n":10}'}}]}}
      - - {delta: {tool_calls: [{index: 11, id: call_a, function: {name: add}}]}}
        - {delta: {tool_calls: [{index: 11, function: {arguments: '{"n":11}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_l, name: add}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"n":0}'}
      - {after: 1, type: ToolCall, index: 1, id: call_k, name: add}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"n":1}'}
      - {after: 2, type: ToolCall, index: 2, id: call_j, name: add}
      - {after: 2, type: PartialJson, index: 2, partialJson: '{"n":2}'}
      - {after: 3, type: ToolCall, index: 3, id: call_i, name: add}
      - {after: 3, type: PartialJson, index: 3, partialJson: '{"n":3}'}
      - {after: 4, type: ToolCall, index: 4, id: call_h, name: add}
      - {after: 4, type: PartialJson, index: 4, partialJson: '{"n":4}'}
      - {after: 5, type: ToolCall, index: 5, id: call_g, name: add}
      - {after: 5, type: PartialJson, index: 5, partialJson: '{"n":5}'}
      - {after: 6, type: ToolCall, index: 6, id: call_f, name: add}
      - {after: 6, type: PartialJson, index: 6, partialJson: '{"n":6}'}
      - {after: 7, type: ToolCall, index: 7, id: call_e, name: add}
      - {after: 7, type: PartialJson, index: 7, partialJson: '{"n":7}'}
      - {after: 8, type: ToolCall, index: 8, id: call_d, name: add}
      - {after: 8, type: PartialJson, index: 8, partialJson: '{"n":8}'}
      - {after: 9, type: ToolCall, index: 9, id: call_c, name: add}
      - {after: 9, type: PartialJson, index: 9, partialJson: '{"n":9}'}
      - {after: 10, type: ToolCall, index: 10, id: call_b, name: add}
      - {after: 10, type: PartialJson, index: 10, partialJson: '{"n":10}'}
      - {after: 11, type: ToolCall, index: 11, id: call_a, name: add}
      - {after: 11, type: PartialJson, index: 11, partialJson: '{"n":11}'}
      - {after: 14, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 14, type: Stop, reason: tool_calls}

  - id: transcode/calls/twelve-calls-openai-responses-to-gemini
    why: Call 10 is neither call 1 nor sorted before call 2.
    clauses: [TRANS-1, TRANS-16]
    options: {from: openai-responses, to: gemini}
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_l, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":0}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_k, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":1}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_j, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":2}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_i, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":3}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_h, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":4}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_g, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":5}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_f, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":6}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_e, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":7}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_d, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":8}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_c, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":9}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":10}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: add}}
        - {type: response.function_call_arguments.delta, delta: '{"n":11}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_l, name: add}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"n":0}'}
      - {after: 2, type: ToolCall, index: 1, id: call_k, name: add}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"n":1}'}
      - {after: 3, type: ToolCall, index: 2, id: call_j, name: add}
      - {after: 3, type: PartialJson, index: 2, partialJson: '{"n":2}'}
      - {after: 4, type: ToolCall, index: 3, id: call_i, name: add}
      - {after: 4, type: PartialJson, index: 3, partialJson: '{"n":3}'}
      - {after: 5, type: ToolCall, index: 4, id: call_h, name: add}
      - {after: 5, type: PartialJson, index: 4, partialJson: '{"n":4}'}
      - {after: 6, type: ToolCall, index: 5, id: call_g, name: add}
      - {after: 6, type: PartialJson, index: 5, partialJson: '{"n":5}'}
      - {after: 7, type: ToolCall, index: 6, id: call_f, name: add}
      - {after: 7, type: PartialJson, index: 6, partialJson: '{"n":6}'}
      - {after: 8, type: ToolCall, index: 7, id: call_e, name: add}
      - {after: 8, type: PartialJson, index: 7, partialJson: '{"n":7}'}
      - {after: 9, type: ToolCall, index: 8, id: call_d, name: add}
      - {after: 9, type: PartialJson, index: 8, partialJson: '{"n":8}'}
      - {after: 10, type: ToolCall, index: 9, id: call_c, name: add}
      - {after: 10, type: PartialJson, index: 9, partialJson: '{"n":9}'}
      - {after: 11, type: ToolCall, index: 10, id: call_b, name: add}
      - {after: 11, type: PartialJson, index: 10, partialJson: '{"n":10}'}
      - {after: 12, type: ToolCall, index: 11, id: call_a, name: add}
      - {after: 12, type: PartialJson, index: 11, partialJson: '{"n":11}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/text-after-calls-gemini-to-openai-chat
    why: Text may follow each of several calls.
    clauses: [TRANS-1, TRANS-5, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: 1}}}]}
      - {parts: [{text: And}]}
      - {parts: [{functionCall: {id: fc-b, name: find, args: {q: 1}}}]}
      - {parts: [{text: ' done.'}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: DeltaText, text: And}
      - {after: 2, type: ToolCall, index: 1, id: fc-b, name: find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 3, type: DeltaText, text: ' done.'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/text-after-calls-gemini-to-anthropic
    why: Text may follow each of several calls.
    clauses: [TRANS-1, TRANS-5, TRANS-15]
    options: {from: gemini, to: anthropic}
    chunks:
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: 1}}}]}
      - {parts: [{text: And}]}
      - {parts: [{functionCall: {id: fc-b, name: find, args: {q: 1}}}]}
      - {parts: [{text: ' done.'}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: DeltaText, text: And}
      - {after: 2, type: ToolCall, index: 1, id: fc-b, name: find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 3, type: DeltaText, text: ' done.'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/text-after-calls-gemini-to-gemini
    why: Text may follow each of several calls.
    clauses: [TRANS-1, TRANS-5, TRANS-16]
    options: {from: gemini, to: gemini}
    chunks:
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: 1}}}]}
      - {parts: [{text: And}]}
      - {parts: [{functionCall: {id: fc-b, name: find, args: {q: 1}}}]}
      - {parts: [{text: ' done.'}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: DeltaText, text: And}
      - {after: 2, type: ToolCall, index: 1, id: fc-b, name: find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":1}'}
      - {after: 3, type: DeltaText, text: ' done.'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/middle-call-has-no-arguments-anthropic-to-openai-chat
    why: Of three calls, the one in the middle has no arguments.
    clauses: [TRANS-1, TRANS-17, TRANS-13]
    options: {from: anthropic, to: openai-chat}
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

  - id: transcode/calls/middle-call-has-no-arguments-anthropic-to-openai-responses
    why: Of three calls, the one in the middle has no arguments.
    clauses: [TRANS-1, TRANS-17, TRANS-14]
    options: {from: anthropic, to: openai-responses}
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

  - id: transcode/calls/middle-call-has-no-arguments-anthropic-to-anthropic
    why: Of three calls, the one in the middle has no arguments.
    clauses: [TRANS-1, TRANS-15]
    options: {from: anthropic, to: anthropic}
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

  - id: transcode/calls/middle-call-has-no-arguments-anthropic-to-gemini
    why: Of three calls, the one in the middle has no arguments.
    clauses: [TRANS-1, TRANS-16]
    options: {from: anthropic, to: gemini}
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
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/earlier-calls-have-no-arguments-openai-chat-to-openai-chat
    why: Only the end shows that the first two calls have no arguments, and each then gets an empty object.
    clauses: [TRANS-17, TRANS-1, TRANS-13]
    options: {from: openai-chat, to: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: here}}]}}
      - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: here}
      - {after: 2, type: ToolCall, index: 2, id: call_c, name: find}
      - {after: 3, type: PartialJson, index: 2, partialJson: '{"q":1}'}
      - {after: 5, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: transcode/calls/earlier-calls-have-no-arguments-openai-chat-to-openai-responses
    why: Only the end shows that the first two calls have no arguments, and each then gets an empty object.
    clauses: [TRANS-17, TRANS-1, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: here}}]}}
      - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: here}
      - {after: 2, type: ToolCall, index: 2, id: call_c, name: find}
      - {after: 3, type: PartialJson, index: 2, partialJson: '{"q":1}'}
      - {after: 5, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: transcode/calls/earlier-calls-have-no-arguments-openai-chat-to-anthropic
    why: Only the end shows that the first two calls have no arguments, and each then gets an empty object.
    clauses: [TRANS-1, TRANS-6, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: here}}]}}
      - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 5, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 5, type: ToolCall, index: 1, id: call_b, name: here}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 5, type: ToolCall, index: 2, id: call_c, name: find}
      - {after: 5, type: PartialJson, index: 2, partialJson: '{"q":1}'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: transcode/calls/earlier-calls-have-no-arguments-openai-chat-to-gemini
    why: Only the end shows that the first two calls have no arguments, and each then gets an empty object.
    clauses: [TRANS-1, TRANS-7, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: now}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: here}}]}}
      - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 5, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 5, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 5, type: ToolCall, index: 1, id: call_b, name: here}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: 5, type: ToolCall, index: 2, id: call_c, name: find}
      - {after: 5, type: PartialJson, index: 2, partialJson: '{"q":1}'}
      - {after: end, type: Stop, reason: tool_calls}
