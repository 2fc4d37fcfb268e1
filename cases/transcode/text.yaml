# yaml-language-server: $schema=../../spec/schemas/case-file.json
# An answer and its counts, from every dialect to every dialect.
suite: transcode
cases:
  - id: transcode/text/openai-chat-to-openai-chat
    why: Text from openai-chat is written as openai-chat while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
    options: {from: openai-chat, to: openai-chat}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"Café \"Ré\""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":" opens\nat 9."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: DeltaText, text: 'Café "Ré"'}
      - {after: 2, type: DeltaText, text: " opens\nat 9."}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/text/openai-chat-to-openai-responses
    why: Text from openai-chat is written as openai-responses while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"Café \"Ré\""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":" opens\nat 9."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: DeltaText, text: 'Café "Ré"'}
      - {after: 2, type: DeltaText, text: " opens\nat 9."}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/text/openai-chat-to-anthropic
    why: Text from openai-chat is written as anthropic while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"Café \"Ré\""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":" opens\nat 9."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: DeltaText, text: 'Café "Ré"'}
      - {after: 2, type: DeltaText, text: " opens\nat 9."}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/text/openai-chat-to-gemini
    why: Text from openai-chat is written as gemini while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"Café \"Ré\""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":" opens\nat 9."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: DeltaText, text: 'Café "Ré"'}
      - {after: 2, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/openai-chat-to-chat
    why: Text from openai-chat is written as chat while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-11]
    options: {from: openai-chat, to: chat}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"Café \"Ré\""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":" opens\nat 9."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: DeltaText, text: 'Café "Ré"'}
      - {after: 2, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/openai-responses-to-openai-chat
    why: Text from openai-responses is written as openai-chat while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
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
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"Café \"Ré\""}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":" opens\nat 9."}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_0","output_index":0,"content_index":0,"text":"Café \"Ré\" opens\nat 9."}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/text/openai-responses-to-openai-responses
    why: Text from openai-responses is written as openai-responses while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-14]
    options: {from: openai-responses, to: openai-responses}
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
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"Café \"Ré\""}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":" opens\nat 9."}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_0","output_index":0,"content_index":0,"text":"Café \"Ré\" opens\nat 9."}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/text/openai-responses-to-anthropic
    why: Text from openai-responses is written as anthropic while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-15]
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
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"Café \"Ré\""}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":" opens\nat 9."}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_0","output_index":0,"content_index":0,"text":"Café \"Ré\" opens\nat 9."}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/text/openai-responses-to-gemini
    why: Text from openai-responses is written as gemini while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-16]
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
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"Café \"Ré\""}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":" opens\nat 9."}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_0","output_index":0,"content_index":0,"text":"Café \"Ré\" opens\nat 9."}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/openai-responses-to-chat
    why: Text from openai-responses is written as chat while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-11]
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
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"Café \"Ré\""}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":" opens\nat 9."}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_0","output_index":0,"content_index":0,"text":"Café \"Ré\" opens\nat 9."}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"output_text","text":"Café \"Ré\" opens\nat 9.","annotations":[]}]}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/anthropic-to-openai-chat
    why: Text from anthropic is written as openai-chat while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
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
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"Café \"Ré\""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":" opens\nat 9."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: transcode/text/anthropic-to-openai-responses
    why: Text from anthropic is written as openai-responses while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-14]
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
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"Café \"Ré\""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":" opens\nat 9."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: transcode/text/anthropic-to-anthropic
    why: Text from anthropic is written as anthropic while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-15]
    options: {from: anthropic, to: anthropic}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"text","text":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"Café \"Ré\""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":" opens\nat 9."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: transcode/text/anthropic-to-gemini
    why: Text from anthropic is written as gemini while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-16]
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
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"Café \"Ré\""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":" opens\nat 9."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/anthropic-to-chat
    why: Text from anthropic is written as chat while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-11]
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
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"Café \"Ré\""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":" opens\nat 9."}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/gemini-to-openai-chat
    why: Text from gemini is written as openai-chat while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"Café \"Ré\""}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":" opens\nat 9."}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/gemini-to-openai-responses
    why: Text from gemini is written as openai-responses while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"Café \"Ré\""}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":" opens\nat 9."}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/gemini-to-anthropic
    why: Text from gemini is written as anthropic while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-15]
    options: {from: gemini, to: anthropic}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"Café \"Ré\""}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":" opens\nat 9."}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/gemini-to-gemini
    why: Text from gemini is written as gemini while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-16]
    options: {from: gemini, to: gemini}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"Café \"Ré\""}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":" opens\nat 9."}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/gemini-to-chat
    why: Text from gemini is written as chat while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-11]
    options: {from: gemini, to: chat}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"Café \"Ré\""}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":" opens\nat 9."}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-openai-chat
    why: Text from chat is written as openai-chat while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
    options: {from: chat, to: openai-chat}
    chunks:
      - |
        {"delta":{"role":"assistant","content":"Café \"Ré\""}}
      - |
        {"delta":{"content":" opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-openai-responses
    why: Text from chat is written as openai-responses while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-14]
    options: {from: chat, to: openai-responses}
    chunks:
      - |
        {"delta":{"role":"assistant","content":"Café \"Ré\""}}
      - |
        {"delta":{"content":" opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-anthropic
    why: Text from chat is written as anthropic while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-15]
    options: {from: chat, to: anthropic}
    chunks:
      - |
        {"delta":{"role":"assistant","content":"Café \"Ré\""}}
      - |
        {"delta":{"content":" opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-gemini
    why: Text from chat is written as gemini while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-16]
    options: {from: chat, to: gemini}
    chunks:
      - |
        {"delta":{"role":"assistant","content":"Café \"Ré\""}}
      - |
        {"delta":{"content":" opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-chat
    why: Text from chat is written as chat while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-11]
    options: {from: chat, to: chat}
    chunks:
      - |
        {"delta":{"role":"assistant","content":"Café \"Ré\""}}
      - |
        {"delta":{"content":" opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/wire-syntax-anthropic-to-openai-chat
    why: Text that spells line ends, fields and [DONE] stays text in openai-chat.
    clauses: [TRANS-1, TRANS-12, TRANS-13]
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
        data: {"type":"content_block_delta","index":0,"delta":{"type":"text_delta","text":"\r\n\ndata: [DONE]\n\n"}}

      - "event: content_block_delta\ndata: {\"type\":\"content_block_delta\",\"index\":0,\"delta\":{\"type\":\"text_delta\",\"text\":\" \\\\n\u2028😀 \"}}\n\n"
      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: DeltaText, text: "\r\n\ndata: [DONE]\n\n"}
      - {after: 3, type: DeltaText, text: " \\n\u2028😀 "}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: transcode/text/wire-syntax-gemini-to-openai-responses
    why: Text that spells line ends, fields and [DONE] stays text in openai-responses.
    clauses: [TRANS-1, TRANS-12, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"\r\n\ndata: [DONE]\n\n"}]}}]}

      - "data: {\"candidates\":[{\"content\":{\"role\":\"model\",\"parts\":[{\"text\":\" \\\\n\u2028😀 \"}]},\"finishReason\":\"STOP\"}],\"usageMetadata\":{\"promptTokenCount\":9,\"candidatesTokenCount\":5,\"totalTokenCount\":14}}\n\n"
    expect:
      - {after: 0, type: DeltaText, text: "\r\n\ndata: [DONE]\n\n"}
      - {after: 1, type: DeltaText, text: " \\n\u2028😀 "}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/wire-syntax-openai-chat-to-anthropic
    why: Text that spells line ends, fields and [DONE] stays text in anthropic.
    clauses: [TRANS-1, TRANS-12, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"\r\n\ndata: [DONE]\n\n"}}]}

      - "data: {\"id\":\"c1\",\"object\":\"chat.completion.chunk\",\"created\":1,\"model\":\"m\",\"choices\":[{\"index\":0,\"delta\":{\"content\":\" \\\\n\u2028😀 \"}}]}\n\n"
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: DeltaText, text: "\r\n\ndata: [DONE]\n\n"}
      - {after: 2, type: DeltaText, text: " \\n\u2028😀 "}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/text/wire-syntax-chat-to-gemini
    why: Text that spells line ends, fields and [DONE] stays text in gemini.
    clauses: [TRANS-1, TRANS-12, TRANS-16]
    options: {from: chat, to: gemini}
    chunks:
      - |
        {"delta":{"role":"assistant","content":"\r\n\ndata: [DONE]\n\n"}}
      - "{\"delta\":{\"content\":\" \\\\n\u2028😀 \"}}\n"
    expect:
      - {after: 0, type: DeltaText, text: "\r\n\ndata: [DONE]\n\n"}
      - {after: 1, type: DeltaText, text: " \\n\u2028😀 "}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/wire-syntax-openai-chat-to-chat
    why: Text that spells line ends, fields and [DONE] stays text in chat.
    clauses: [TRANS-1, TRANS-12, TRANS-11]
    options: {from: openai-chat, to: chat}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"\r\n\ndata: [DONE]\n\n"}}]}

      - "data: {\"id\":\"c1\",\"object\":\"chat.completion.chunk\",\"created\":1,\"model\":\"m\",\"choices\":[{\"index\":0,\"delta\":{\"content\":\" \\\\n\u2028😀 \"}}]}\n\n"
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 1, type: DeltaText, text: "\r\n\ndata: [DONE]\n\n"}
      - {after: 2, type: DeltaText, text: " \\n\u2028😀 "}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/no-content-anthropic-to-openai-chat
    why: An answer with no content is still a whole stream of openai-chat.
    clauses: [TRANS-12, TRANS-3, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: transcode/text/no-content-anthropic-to-openai-responses
    why: An answer with no content is still a whole stream of openai-responses.
    clauses: [TRANS-12, TRANS-3, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: transcode/text/no-content-anthropic-to-gemini
    why: An answer with no content is still a whole stream of gemini.
    clauses: [TRANS-12, TRANS-3, TRANS-16]
    options: {from: anthropic, to: gemini}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/no-content-anthropic-to-chat
    why: An answer with no content is still a whole stream of chat.
    clauses: [TRANS-12, TRANS-3, TRANS-11]
    options: {from: anthropic, to: chat}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/no-content-openai-chat-to-anthropic
    why: An answer with no content and no counts still has the events that anthropic needs.
    clauses: [TRANS-12, TRANS-2, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","content":""}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 2, type: Stop, reason: stop}
