# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Tool calls: their order, ids, names and arguments.
suite: transcode
cases:
  - id: transcode/calls/openai-chat-to-openai-responses
    why: Text and two calls from openai-chat keep their ids, names and arguments in openai-responses.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":"On it."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"{\"q\":\"t"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"ea\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"function":{"arguments":"{\"n\":[1,true]}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: On it.}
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
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":"On it."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"{\"q\":\"t"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"ea\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"function":{"arguments":"{\"n\":[1,true]}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: On it.}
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
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":"On it."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"{\"q\":\"t"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"ea\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"function":{"arguments":"{\"n\":[1,true]}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: On it.}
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
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":"On it."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"{\"q\":\"t"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"function":{"arguments":"ea\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_b","type":"function","function":{"name":"open","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"function":{"arguments":"{\"n\":[1,true]}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: DeltaText, text: On it.}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/openai-responses-to-openai-chat
    why: Text and two calls from openai-responses keep their ids, names and arguments in openai-chat.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-13]
    options: {from: openai-responses, to: openai-chat}
    chunks:
      - |+
        event: response.created
        data: {"type":"response.created","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"in_progress","output":[]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"in_progress","content":[]}}

        event: response.content_part.added
        data: {"type":"response.content_part.added","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"","annotations":[]}}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"On it."}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_0","output_index":0,"content_index":0,"text":"On it."}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"On it.","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"On it.","annotations":[]}]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":1,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"","status":"in_progress"}}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_a","output_index":1,"delta":"{\"q\":\"t"}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_a","output_index":1,"delta":"ea\"}"}

      - |+
        event: response.function_call_arguments.done
        data: {"type":"response.function_call_arguments.done","item_id":"fc_a","output_index":1,"arguments":"{\"q\":\"tea\"}"}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":1,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":2,"item":{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"","status":"in_progress"}}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_b","output_index":2,"delta":"{\"n\":[1,true]}"}

      - |+
        event: response.function_call_arguments.done
        data: {"type":"response.function_call_arguments.done","item_id":"fc_b","output_index":2,"arguments":"{\"n\":[1,true]}"}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":2,"item":{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"{\"n\":[1,true]}","status":"completed"}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"On it.","annotations":[]}]},{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"},{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"{\"n\":[1,true]}","status":"completed"}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: DeltaText, text: On it.}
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
      - |+
        event: response.created
        data: {"type":"response.created","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"in_progress","output":[]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"in_progress","content":[]}}

        event: response.content_part.added
        data: {"type":"response.content_part.added","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"","annotations":[]}}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"On it."}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_0","output_index":0,"content_index":0,"text":"On it."}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"On it.","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"On it.","annotations":[]}]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":1,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"","status":"in_progress"}}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_a","output_index":1,"delta":"{\"q\":\"t"}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_a","output_index":1,"delta":"ea\"}"}

      - |+
        event: response.function_call_arguments.done
        data: {"type":"response.function_call_arguments.done","item_id":"fc_a","output_index":1,"arguments":"{\"q\":\"tea\"}"}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":1,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":2,"item":{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"","status":"in_progress"}}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_b","output_index":2,"delta":"{\"n\":[1,true]}"}

      - |+
        event: response.function_call_arguments.done
        data: {"type":"response.function_call_arguments.done","item_id":"fc_b","output_index":2,"arguments":"{\"n\":[1,true]}"}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":2,"item":{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"{\"n\":[1,true]}","status":"completed"}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"On it.","annotations":[]}]},{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"},{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"{\"n\":[1,true]}","status":"completed"}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: DeltaText, text: On it.}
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
      - |+
        event: response.created
        data: {"type":"response.created","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"in_progress","output":[]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"in_progress","content":[]}}

        event: response.content_part.added
        data: {"type":"response.content_part.added","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"","annotations":[]}}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"On it."}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_0","output_index":0,"content_index":0,"text":"On it."}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"On it.","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"On it.","annotations":[]}]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":1,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"","status":"in_progress"}}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_a","output_index":1,"delta":"{\"q\":\"t"}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_a","output_index":1,"delta":"ea\"}"}

      - |+
        event: response.function_call_arguments.done
        data: {"type":"response.function_call_arguments.done","item_id":"fc_a","output_index":1,"arguments":"{\"q\":\"tea\"}"}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":1,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":2,"item":{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"","status":"in_progress"}}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_b","output_index":2,"delta":"{\"n\":[1,true]}"}

      - |+
        event: response.function_call_arguments.done
        data: {"type":"response.function_call_arguments.done","item_id":"fc_b","output_index":2,"arguments":"{\"n\":[1,true]}"}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":2,"item":{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"{\"n\":[1,true]}","status":"completed"}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"On it.","annotations":[]}]},{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"},{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"{\"n\":[1,true]}","status":"completed"}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: DeltaText, text: On it.}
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
      - |+
        event: response.created
        data: {"type":"response.created","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"in_progress","output":[]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"in_progress","content":[]}}

        event: response.content_part.added
        data: {"type":"response.content_part.added","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"","annotations":[]}}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"On it."}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_0","output_index":0,"content_index":0,"text":"On it."}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"On it.","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"On it.","annotations":[]}]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":1,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"","status":"in_progress"}}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_a","output_index":1,"delta":"{\"q\":\"t"}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_a","output_index":1,"delta":"ea\"}"}

      - |+
        event: response.function_call_arguments.done
        data: {"type":"response.function_call_arguments.done","item_id":"fc_a","output_index":1,"arguments":"{\"q\":\"tea\"}"}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":1,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":2,"item":{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"","status":"in_progress"}}

      - |+
        event: response.function_call_arguments.delta
        data: {"type":"response.function_call_arguments.delta","item_id":"fc_b","output_index":2,"delta":"{\"n\":[1,true]}"}

      - |+
        event: response.function_call_arguments.done
        data: {"type":"response.function_call_arguments.done","item_id":"fc_b","output_index":2,"arguments":"{\"n\":[1,true]}"}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":2,"item":{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"{\"n\":[1,true]}","status":"completed"}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"On it.","annotations":[]}]},{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"},{"type":"function_call","id":"fc_b","call_id":"call_b","name":"open","arguments":"{\"n\":[1,true]}","status":"completed"}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: DeltaText, text: On it.}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/anthropic-to-openai-chat
    why: Text and two calls from anthropic keep their ids, names and arguments in openai-chat.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"text","text":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"On it."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"tool_use","id":"toolu_a","name":"find","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"input_json_delta","partial_json":"{\"q\":\"t"}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"input_json_delta","partial_json":"ea\"}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":2,"content_block":{"type":"tool_use","id":"toolu_b","name":"open","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":2,"delta":{"type":"input_json_delta","partial_json":"{\"n\":[1,true]}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":2}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"tool_use"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: On it.}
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
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"text","text":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"On it."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"tool_use","id":"toolu_a","name":"find","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"input_json_delta","partial_json":"{\"q\":\"t"}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"input_json_delta","partial_json":"ea\"}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":2,"content_block":{"type":"tool_use","id":"toolu_b","name":"open","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":2,"delta":{"type":"input_json_delta","partial_json":"{\"n\":[1,true]}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":2}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"tool_use"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: On it.}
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
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"text","text":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"On it."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"tool_use","id":"toolu_a","name":"find","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"input_json_delta","partial_json":"{\"q\":\"t"}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"input_json_delta","partial_json":"ea\"}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":2,"content_block":{"type":"tool_use","id":"toolu_b","name":"open","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":2,"delta":{"type":"input_json_delta","partial_json":"{\"n\":[1,true]}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":2}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"tool_use"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: On it.}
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
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"text","text":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"On it."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"tool_use","id":"toolu_a","name":"find","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"input_json_delta","partial_json":"{\"q\":\"t"}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"input_json_delta","partial_json":"ea\"}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":2,"content_block":{"type":"tool_use","id":"toolu_b","name":"open","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":2,"delta":{"type":"input_json_delta","partial_json":"{\"n\":[1,true]}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":2}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"tool_use"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: On it.}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/gemini-to-openai-chat
    why: Text and two calls from gemini keep their ids, names and arguments in openai-chat.
    clauses: [TRANS-1, TRANS-5, TRANS-3, TRANS-12, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"On it."}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-a","name":"find","args":{"q":"tea"}}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-b","name":"open","args":{"n":[1,true]}}}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: DeltaText, text: On it.}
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
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"On it."}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-a","name":"find","args":{"q":"tea"}}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-b","name":"open","args":{"n":[1,true]}}}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: DeltaText, text: On it.}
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
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"On it."}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-a","name":"find","args":{"q":"tea"}}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-b","name":"open","args":{"n":[1,true]}}}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: DeltaText, text: On it.}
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
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"On it."}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-a","name":"find","args":{"q":"tea"}}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-b","name":"open","args":{"n":[1,true]}}}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: DeltaText, text: On it.}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/all-in-one-event-openai-chat-to-openai-responses
    why: Arguments that come with the name and the stop reason reach openai-responses.
    clauses: [TRANS-1, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"tea\"}"}}]},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 1, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-openai-chat-to-openai-responses
    why: A call with no arguments reads back from openai-responses with an empty object.
    clauses: [TRANS-17, TRANS-1, TRANS-5, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"now","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/calls/all-in-one-event-openai-chat-to-anthropic
    why: Arguments that come with the name and the stop reason reach anthropic.
    clauses: [TRANS-1, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"tea\"}"}}]},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 1, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-openai-chat-to-anthropic
    why: A call with no arguments reads back from anthropic with an empty object.
    clauses: [TRANS-1, TRANS-5, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"now","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/calls/all-in-one-event-openai-chat-to-gemini
    why: Arguments that come with the name and the stop reason reach gemini.
    clauses: [TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"tea\"}"}}]},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-openai-chat-to-gemini
    why: A call with no arguments reads back from gemini with an empty object.
    clauses: [TRANS-1, TRANS-5, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"now","arguments":""}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: now}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-gemini-to-openai-chat
    why: Absent args are written out as an empty object in openai-chat.
    clauses: [TRANS-17, TRANS-1, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-a","name":"now"}}]},"finishReason":"STOP"}]}

    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: now}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-gemini-to-openai-responses
    why: Absent args are written out as an empty object in openai-responses.
    clauses: [TRANS-17, TRANS-1, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-a","name":"now"}}]},"finishReason":"STOP"}]}

    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: now}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-arguments-anthropic-to-openai-chat
    why: The empty fragment of anthropic becomes {} when its block stops.
    clauses: [TRANS-17, TRANS-1, TRANS-5, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"tool_use","id":"toolu_a","name":"now","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"input_json_delta","partial_json":""}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"tool_use"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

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
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"name":"roll","args":{"d":6}}},{"functionCall":{"name":"roll","args":{"d":6}}}]},"finishReason":"STOP"}]}

    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 0, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-ids-gemini-to-openai-responses
    why: Two equal calls with no id get different ids in openai-responses.
    clauses: [TRANS-1, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"name":"roll","args":{"d":6}}},{"functionCall":{"name":"roll","args":{"d":6}}}]},"finishReason":"STOP"}]}

    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 0, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/no-ids-gemini-to-anthropic
    why: Two equal calls with no id get different ids in anthropic.
    clauses: [TRANS-1, TRANS-15]
    options: {from: gemini, to: anthropic}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"name":"roll","args":{"d":6}}},{"functionCall":{"name":"roll","args":{"d":6}}}]},"finishReason":"STOP"}]}

    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 0, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/partial-args-gemini-to-openai-chat
    why: Values at paths become JSON text in openai-chat as they arrive.
    clauses: [TRANS-1, TRANS-5, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-a","name":"save","willContinue":true}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"partialArgs":[{"jsonPath":"$.l[0]","stringValue":"a\"","willContinue":true}],"willContinue":true}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"partialArgs":[{"jsonPath":"$.l[0]","stringValue":"b"},{"jsonPath":"$.ok","boolValue":false}],"willContinue":true}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{}}]}}]}

      - |+
        data: {"candidates":[{"finishReason":"STOP"}]}

    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":["a\"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: 'b"],"ok":false'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/partial-args-gemini-to-anthropic
    why: Values at paths become JSON text in anthropic as they arrive.
    clauses: [TRANS-1, TRANS-5, TRANS-15]
    options: {from: gemini, to: anthropic}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-a","name":"save","willContinue":true}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"partialArgs":[{"jsonPath":"$.l[0]","stringValue":"a\"","willContinue":true}],"willContinue":true}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"partialArgs":[{"jsonPath":"$.l[0]","stringValue":"b"},{"jsonPath":"$.ok","boolValue":false}],"willContinue":true}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{}}]}}]}

      - |+
        data: {"candidates":[{"finishReason":"STOP"}]}

    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":["a\"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: 'b"],"ok":false'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/partial-args-gemini-to-gemini
    why: Values at paths may be passed on, and are due no later than when the call closes.
    clauses: [TRANS-7, TRANS-1, TRANS-16]
    options: {from: gemini, to: gemini}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"id":"fc-a","name":"save","willContinue":true}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{"partialArgs":[{"jsonPath":"$.a","stringValue":"x"}],"willContinue":true}}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"functionCall":{}}]}}]}

      - |+
        data: {"candidates":[{"finishReason":"STOP"}]}

    expect:
      - {after: 2, type: ToolCall, index: 0, id: fc-a, name: save}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"a":"x"}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/odd-indexes-openai-chat-to-openai-chat
    why: Indexes from 1 and a repeated id and name are put right for the SDK.
    clauses: [TRANS-13, TRANS-1]
    options: {from: openai-chat, to: openai-chat}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":1,"id":"call_a","type":"function","function":{"name":"find","arguments":"1}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/calls/one-index-two-ids-openai-chat-to-anthropic
    why: Two calls that share an index become two blocks.
    clauses: [TRANS-1, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"tea\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_b","type":"function","function":{"name":"open","arguments":"{\"n\":[1,true]}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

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
    chunks:
      - |+
        event: response.created
        data: {"type":"response.created","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"in_progress","output":[]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":0,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"","status":"in_progress"}}

      - |+
        event: response.function_call_arguments.done
        data: {"type":"response.function_call_arguments.done","item_id":"fc_a","output_index":0,"arguments":"{\"q\":\"tea\"}"}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"function_call","id":"fc_a","call_id":"call_a","name":"find","arguments":"{\"q\":\"tea\"}","status":"completed"}]}}

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/calls/server-tool-anthropic-to-openai-chat
    why: A tool that the server ran does not become a call for the client.
    clauses: [TRANS-1, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"server_tool_use","id":"srvtoolu_a","name":"web_search","input":{}}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"input_json_delta","partial_json":"{\"query\":\"tea\"}"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"web_search_tool_result","tool_use_id":"srvtoolu_a","content":[]}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":2,"content_block":{"type":"text","text":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":2,"delta":{"type":"text_delta","text":"None."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":2}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 7, type: DeltaText, text: None.}
      - {after: 10, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 10, type: Stop, reason: stop}

  - id: transcode/calls/only-a-call-openai-chat-to-chat
    why: A stream with nothing for chat to carry still needs a line, to read back as Stop.
    clauses: [TRANS-11, TRANS-12]
    options: {from: openai-chat, to: chat}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{\"q\":\"tea\"}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: end, type: Stop, reason: stop}

  - id: transcode/calls/not-json-openai-chat-to-openai-responses
    why: Arguments that are not JSON reach openai-responses as they are.
    clauses: [TRANS-1, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{q: tea}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{q: tea}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/calls/not-json-openai-chat-to-anthropic
    why: Arguments that are not JSON reach anthropic as they are.
    clauses: [TRANS-1, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"find","arguments":"{q: tea}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{q: tea}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/calls/values-are-kept-openai-chat-to-gemini
    why: Turning arguments into an object keeps nulls, empty values, escapes and JSON inside strings.
    clauses: [TRANS-7, TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"tool_calls":[{"index":0,"id":"call_a","type":"function","function":{"name":"save","arguments":"{\"z\":null,\"e\":{},\"s\":\"\\u00e9\\\\n\",\"j\":\"{\\\"a\\\":1}\",\"__proto__\":0.5}"}}]}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"tool_calls"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"z":null,"e":{},"s":"\u00e9\\n","j":"{\"a\":1}","__proto__":0.5}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/calls/text-between-calls-anthropic-to-openai-responses
    why: Text between two calls is an item of its own, and does not shift their arguments.
    clauses: [TRANS-1, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"tool_use","id":"t1","name":"find","input":{"q":"é"}}}

        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"text","text":"And"}}

        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":2,"content_block":{"type":"tool_use","id":"t2","name":"open","input":{"n":2}}}

        event: content_block_stop
        data: {"type":"content_block_stop","index":2}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"tool_use"},"usage":{"output_tokens":5}}

        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 1, type: ToolCall, index: 0, id: t1, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"é"}'}
      - {after: 2, type: DeltaText, text: "And"}
      - {after: 3, type: ToolCall, index: 1, id: t2, name: open}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"n":2}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}
