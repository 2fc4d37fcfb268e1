# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Thinking, refusals and context, which not every dialect can carry.
suite: transcode
cases:
  - id: transcode/carrying/thinking-anthropic-to-openai-chat
    why: Thinking from anthropic never becomes answer text in openai-chat.
    clauses: [TRANS-8, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"thinking","thinking":"","signature":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"thinking_delta","thinking":"Add."}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"signature_delta","signature":"c2ln"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"text","text":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"text_delta","text":"4"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: Thinking, text: Add.}
      - {after: 6, type: DeltaText, text: '4'}
      - {after: 9, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 9, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-anthropic-to-gemini
    why: Thinking from anthropic never becomes answer text in gemini.
    clauses: [TRANS-8, TRANS-16]
    options: {from: anthropic, to: gemini}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"thinking","thinking":"","signature":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"thinking_delta","thinking":"Add."}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"signature_delta","signature":"c2ln"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"text","text":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"text_delta","text":"4"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 2, type: Thinking, text: Add.}
      - {after: 6, type: DeltaText, text: '4'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-gemini-to-openai-responses
    why: Thinking from gemini never becomes answer text in openai-responses.
    clauses: [TRANS-8, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"Add.","thought":true}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"4"}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 0, type: Thinking, text: Add.}
      - {after: 1, type: DeltaText, text: '4'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-openai-chat-to-anthropic
    why: Thinking from openai-chat never becomes answer text in anthropic.
    clauses: [TRANS-8, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","reasoning_content":"Add."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"content":"4"}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[],"usage":{"prompt_tokens":9,"completion_tokens":5,"total_tokens":14}}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: Thinking, text: Add.}
      - {after: 1, type: DeltaText, text: '4'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-openai-responses-to-anthropic
    why: Thinking from openai-responses never becomes answer text in anthropic.
    clauses: [TRANS-8, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    chunks:
      - |+
        event: response.created
        data: {"type":"response.created","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"in_progress","output":[]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":0,"item":{"type":"reasoning","id":"rs_0","summary":[]}}

      - |+
        event: response.reasoning_summary_text.delta
        data: {"type":"response.reasoning_summary_text.delta","item_id":"rs_0","output_index":0,"summary_index":0,"delta":"Add."}

      - |+
        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"reasoning","id":"rs_0","summary":[{"type":"summary_text","text":"Add."}]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":1,"item":{"type":"message","id":"msg_1","role":"assistant","status":"in_progress","content":[]}}

        event: response.content_part.added
        data: {"type":"response.content_part.added","item_id":"msg_1","output_index":1,"content_index":0,"part":{"type":"output_text","text":"","annotations":[]}}

      - |+
        event: response.output_text.delta
        data: {"type":"response.output_text.delta","item_id":"msg_1","output_index":1,"content_index":0,"delta":"4"}

      - |+
        event: response.output_text.done
        data: {"type":"response.output_text.done","item_id":"msg_1","output_index":1,"content_index":0,"text":"4"}

        event: response.content_part.done
        data: {"type":"response.content_part.done","item_id":"msg_1","output_index":1,"content_index":0,"part":{"type":"output_text","text":"4","annotations":[]}}

        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":1,"item":{"type":"message","id":"msg_1","role":"assistant","status":"completed","content":[{"type":"output_text","text":"4","annotations":[]}]}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"reasoning","id":"rs_0","summary":[{"type":"summary_text","text":"Add."}]},{"type":"message","id":"msg_1","role":"assistant","status":"completed","content":[{"type":"output_text","text":"4","annotations":[]}]}],"usage":{"input_tokens":9,"output_tokens":5,"total_tokens":14}}}

    expect:
      - {after: 2, type: Thinking, text: Add.}
      - {after: 5, type: DeltaText, text: '4'}
      - {after: 7, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 7, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-anthropic-to-chat
    why: Thinking from anthropic never becomes answer text in chat.
    clauses: [TRANS-8, TRANS-11]
    options: {from: anthropic, to: chat}
    chunks:
      - |+
        event: message_start
        data: {"type":"message_start","message":{"id":"msg_1","type":"message","model":"m","role":"assistant","content":[],"usage":{"input_tokens":9,"output_tokens":1}}}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":0,"content_block":{"type":"thinking","thinking":"","signature":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"thinking_delta","thinking":"Add."}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":0,"delta":{"type":"signature_delta","signature":"c2ln"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":0}

      - |+
        event: content_block_start
        data: {"type":"content_block_start","index":1,"content_block":{"type":"text","text":""}}

      - |+
        event: content_block_delta
        data: {"type":"content_block_delta","index":1,"delta":{"type":"text_delta","text":"4"}}

      - |+
        event: content_block_stop
        data: {"type":"content_block_stop","index":1}

      - |+
        event: message_delta
        data: {"type":"message_delta","delta":{"stop_reason":"end_turn"},"usage":{"output_tokens":5}}

      - |+
        event: message_stop
        data: {"type":"message_stop"}

    expect:
      - {after: 6, type: DeltaText, text: '4'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-gemini-to-chat
    why: Thinking from gemini never becomes answer text in chat.
    clauses: [TRANS-8, TRANS-11]
    options: {from: gemini, to: chat}
    chunks:
      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"Add.","thought":true}]}}]}

      - |+
        data: {"candidates":[{"content":{"role":"model","parts":[{"text":"4"}]},"finishReason":"STOP"}],"usageMetadata":{"promptTokenCount":9,"candidatesTokenCount":5,"totalTokenCount":14}}

    expect:
      - {after: 1, type: DeltaText, text: '4'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/refusal-openai-chat-to-openai-responses
    why: A refusal stays a refusal in openai-responses.
    clauses: [TRANS-9, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","refusal":"No."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 0, type: Refusal, text: No.}
      - {after: 2, type: Stop, reason: stop}

  - id: transcode/carrying/refusal-openai-responses-to-openai-chat
    why: A refusal stays a refusal in openai-chat.
    clauses: [TRANS-9, TRANS-13]
    options: {from: openai-responses, to: openai-chat}
    chunks:
      - |+
        event: response.created
        data: {"type":"response.created","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"in_progress","output":[]}}

      - |+
        event: response.output_item.added
        data: {"type":"response.output_item.added","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"in_progress","content":[]}}

        event: response.content_part.added
        data: {"type":"response.content_part.added","item_id":"msg_0","output_index":0,"content_index":0,"part":{"type":"refusal","refusal":""}}

      - |+
        event: response.refusal.delta
        data: {"type":"response.refusal.delta","item_id":"msg_0","output_index":0,"content_index":0,"delta":"No."}

      - |+
        event: response.output_item.done
        data: {"type":"response.output_item.done","output_index":0,"item":{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"refusal","refusal":"No."}]}}

      - |+
        event: response.completed
        data: {"type":"response.completed","response":{"id":"resp_1","object":"response","created_at":1,"model":"m","status":"completed","output":[{"type":"message","id":"msg_0","role":"assistant","status":"completed","content":[{"type":"refusal","refusal":"No."}]}]}}

    expect:
      - {after: 2, type: Refusal, text: No.}
      - {after: 4, type: Stop, reason: stop}

  - id: transcode/carrying/refusal-openai-chat-to-anthropic
    why: For anthropic the text of a refusal is left out, and the reason becomes content_filter.
    clauses: [TRANS-9, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","refusal":"No."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 2, type: Stop, reason: content_filter}

  - id: transcode/carrying/refusal-openai-chat-to-gemini
    why: For gemini the text of a refusal is left out, and the reason becomes content_filter.
    clauses: [TRANS-9, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","refusal":"No."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/carrying/refusal-out-of-tokens-openai-chat-to-anthropic
    why: A refusal changes only a normal reason.
    clauses: [TRANS-9, TRANS-3, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","refusal":"No."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"length"}]}

      - |+
        data: [DONE]

    expect:
      - {after: 2, type: Stop, reason: length}

  - id: transcode/carrying/refusal-openai-chat-to-chat
    why: A refusal is left out of chat, and does not become its answer.
    clauses: [TRANS-11]
    options: {from: openai-chat, to: chat}
    chunks:
      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{"role":"assistant","refusal":"No."}}]}

      - |+
        data: {"id":"c1","object":"chat.completion.chunk","created":1,"model":"m","choices":[{"index":0,"delta":{},"finish_reason":"stop"}]}

      - |+
        data: [DONE]

    expect:
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-openai-chat
    why: Context is left out of openai-chat, and never becomes text.
    clauses: [TRANS-11, TRANS-13]
    options: {from: chat, to: openai-chat}
    chunks:
      - |
        {"delta":{"role":"assistant"},"context":{"sources":["a.pdf"],"score":1}}
      - |
        {"delta":{"content":"Hi"}}
      - |
        {"context":{"sources":["b.pdf"]}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-openai-responses
    why: Context is left out of openai-responses, and never becomes text.
    clauses: [TRANS-11, TRANS-14]
    options: {from: chat, to: openai-responses}
    chunks:
      - |
        {"delta":{"role":"assistant"},"context":{"sources":["a.pdf"],"score":1}}
      - |
        {"delta":{"content":"Hi"}}
      - |
        {"context":{"sources":["b.pdf"]}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-anthropic
    why: Context is left out of anthropic, and never becomes text.
    clauses: [TRANS-11, TRANS-15]
    options: {from: chat, to: anthropic}
    chunks:
      - |
        {"delta":{"role":"assistant"},"context":{"sources":["a.pdf"],"score":1}}
      - |
        {"delta":{"content":"Hi"}}
      - |
        {"context":{"sources":["b.pdf"]}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-gemini
    why: Context is left out of gemini, and never becomes text.
    clauses: [TRANS-11, TRANS-16]
    options: {from: chat, to: gemini}
    chunks:
      - |
        {"delta":{"role":"assistant"},"context":{"sources":["a.pdf"],"score":1}}
      - |
        {"delta":{"content":"Hi"}}
      - |
        {"context":{"sources":["b.pdf"]}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-chat
    why: Context is kept from chat to chat, also when it changes after the text.
    clauses: [TRANS-1, TRANS-5, TRANS-11]
    options: {from: chat, to: chat}
    chunks:
      - |
        {"delta":{"role":"assistant"},"context":{"sources":["a.pdf"],"score":1}}
      - |
        {"delta":{"content":"Hi"}}
      - |
        {"context":{"sources":["b.pdf"]}}
    expect:
      - {after: 0, type: Context, context: {sources: [a.pdf], score: 1}}
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Context, context: {sources: [b.pdf]}}
      - {after: end, type: Stop, reason: stop}
