# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Thinking, refusals and context, which not every dialect can carry.
suite: transcode
cases:
  - id: transcode/carrying/thinking-anthropic-to-openai-chat
    why: Thinking from anthropic never becomes answer text in openai-chat.
    clauses: [TRANS-8, TRANS-13]
    options: {from: anthropic, to: openai-chat}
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

  - id: transcode/carrying/thinking-anthropic-to-gemini
    why: Thinking from anthropic never becomes answer text in gemini.
    clauses: [TRANS-8, TRANS-16]
    options: {from: anthropic, to: gemini}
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
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-gemini-to-openai-responses
    why: Thinking from gemini never becomes answer text in openai-responses.
    clauses: [TRANS-8, TRANS-14]
    options: {from: gemini, to: openai-responses}
    needs: [reasoning]
    chunks:
      - {parts: [{text: 'Add.', thought: true}]}
      - {parts: [{text: '4'}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: Thinking, text: 'Add.'}
      - {after: 1, type: DeltaText, text: '4'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-openai-chat-to-anthropic
    why: Thinking from openai-chat never becomes answer text in anthropic.
    clauses: [TRANS-8, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {reasoning_content: 'Add.'}}
      - {delta: {content: '4'}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: 'Add.'}
      - {after: 1, type: DeltaText, text: '4'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-openai-responses-to-anthropic
    why: Thinking from openai-responses never becomes answer text in anthropic.
    clauses: [TRANS-8, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: 'Add.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: '4'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Thinking, text: 'Add.'}
      - {after: 5, type: DeltaText, text: '4'}
      - {after: 7, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 7, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-anthropic-to-chat
    why: Thinking from anthropic never becomes answer text in chat.
    clauses: [TRANS-8, TRANS-11]
    options: {from: anthropic, to: chat}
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
      - {after: 6, type: DeltaText, text: '4'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-gemini-to-chat
    why: Thinking from gemini never becomes answer text in chat.
    clauses: [TRANS-8, TRANS-11]
    options: {from: gemini, to: chat}
    needs: [reasoning]
    chunks:
      - {parts: [{text: 'Add.', thought: true}]}
      - {parts: [{text: '4'}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 1, type: DeltaText, text: '4'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/refusal-openai-chat-to-openai-responses
    why: A refusal stays a refusal in openai-responses.
    clauses: [TRANS-9, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    needs: [reasoning]
    chunks:
      - {delta: {refusal: 'No.'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Refusal, text: 'No.'}
      - {after: 2, type: Stop, reason: stop}

  - id: transcode/carrying/refusal-openai-responses-to-openai-chat
    why: A refusal stays a refusal in openai-chat.
    clauses: [TRANS-9, TRANS-13]
    options: {from: openai-responses, to: openai-chat}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.refusal.delta, delta: 'No.'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: Refusal, text: 'No.'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: stop}

  - id: transcode/carrying/refusal-openai-chat-to-anthropic
    why: For anthropic the text of a refusal is left out, and the reason becomes content_filter.
    clauses: [TRANS-9, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [reasoning]
    chunks:
      - {delta: {refusal: 'No.'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: Stop, reason: content_filter}

  - id: transcode/carrying/refusal-openai-chat-to-gemini
    why: For gemini the text of a refusal is left out, and the reason becomes content_filter.
    clauses: [TRANS-9, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [reasoning]
    chunks:
      - {delta: {refusal: 'No.'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/carrying/refusal-out-of-tokens-openai-chat-to-anthropic
    why: A refusal changes only a normal reason.
    clauses: [TRANS-9, TRANS-3, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [reasoning]
    chunks:
      - {delta: {refusal: 'No.'}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: Stop, reason: length}

  - id: transcode/carrying/refusal-openai-chat-to-chat
    why: A refusal is left out of chat, and does not become its answer.
    clauses: [TRANS-11]
    options: {from: openai-chat, to: chat}
    needs: [reasoning]
    chunks:
      - {delta: {refusal: 'No.'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-openai-chat
    why: Context is left out of openai-chat, and never becomes text.
    clauses: [TRANS-11, TRANS-13]
    options: {from: chat, to: openai-chat}
    chunks:
      - {delta: {role: assistant}, context: {sources: ['a.pdf'], score: 1}}
      - {delta: {content: Hi}}
      - {context: {sources: ['b.pdf']}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-openai-responses
    why: Context is left out of openai-responses, and never becomes text.
    clauses: [TRANS-11, TRANS-14]
    options: {from: chat, to: openai-responses}
    chunks:
      - {delta: {role: assistant}, context: {sources: ['a.pdf'], score: 1}}
      - {delta: {content: Hi}}
      - {context: {sources: ['b.pdf']}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-anthropic
    why: Context is left out of anthropic, and never becomes text.
    clauses: [TRANS-11, TRANS-15]
    options: {from: chat, to: anthropic}
    chunks:
      - {delta: {role: assistant}, context: {sources: ['a.pdf'], score: 1}}
      - {delta: {content: Hi}}
      - {context: {sources: ['b.pdf']}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-gemini
    why: Context is left out of gemini, and never becomes text.
    clauses: [TRANS-11, TRANS-16]
    options: {from: chat, to: gemini}
    chunks:
      - {delta: {role: assistant}, context: {sources: ['a.pdf'], score: 1}}
      - {delta: {content: Hi}}
      - {context: {sources: ['b.pdf']}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/context-chat-to-chat
    why: Context is kept from chat to chat, also when it changes after the text.
    clauses: [TRANS-1, TRANS-5, TRANS-11]
    options: {from: chat, to: chat}
    chunks:
      - {delta: {role: assistant}, context: {sources: ['a.pdf'], score: 1}}
      - {delta: {content: Hi}}
      - {context: {sources: ['b.pdf']}}
    expect:
      - {after: 0, type: Context, context: {sources: ['a.pdf'], score: 1}}
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Context, context: {sources: ['b.pdf']}}
      - {after: end, type: Stop, reason: stop}
