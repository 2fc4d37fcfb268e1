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

  - id: transcode/carrying/thinking-after-text-anthropic-to-openai-chat
    why: Thinking that follows text stays thinking, and the text after it stays text.
    clauses: [TRANS-8, TRANS-1, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    needs: [reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'One.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: Wait}}
      - {type: content_block_delta, delta: {thinking: ', two.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: ' Two.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: 'Done.'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: 'One.'}
      - {after: 5, type: Thinking, text: Wait}
      - {after: 6, type: Thinking, text: ', two.'}
      - {after: 9, type: DeltaText, text: ' Two.'}
      - {after: 12, type: Thinking, text: 'Done.'}
      - {after: 15, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 15, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-after-text-gemini-to-openai-responses
    why: Thinking that follows text stays thinking, and the text after it stays text.
    clauses: [TRANS-8, TRANS-1, TRANS-14]
    options: {from: gemini, to: openai-responses}
    needs: [reasoning]
    chunks:
      - {parts: [{text: 'One.'}]}
      - {parts: [{text: Wait, thought: true}]}
      - {parts: [{text: ', two.', thought: true}]}
      - {parts: [{text: ' Two.'}]}
      - {parts: [{text: 'Done.', thought: true}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'One.'}
      - {after: 1, type: Thinking, text: Wait}
      - {after: 2, type: Thinking, text: ', two.'}
      - {after: 3, type: DeltaText, text: ' Two.'}
      - {after: 4, type: Thinking, text: 'Done.'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-after-text-openai-chat-to-anthropic
    why: Thinking that follows text stays thinking, and the text after it stays text.
    clauses: [TRANS-8, TRANS-1, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {content: 'One.'}}
      - {delta: {reasoning_content: Wait}}
      - {delta: {reasoning_content: ', two.'}}
      - {delta: {content: ' Two.'}}
      - {delta: {reasoning_content: 'Done.'}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'One.'}
      - {after: 1, type: Thinking, text: Wait}
      - {after: 2, type: Thinking, text: ', two.'}
      - {after: 3, type: DeltaText, text: ' Two.'}
      - {after: 4, type: Thinking, text: 'Done.'}
      - {after: 7, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 7, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-after-text-openai-responses-to-gemini
    why: Thinking that follows text stays thinking, and the text after it stays text.
    clauses: [TRANS-8, TRANS-1, TRANS-16]
    options: {from: openai-responses, to: gemini}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'One.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: Wait}
      - {type: response.reasoning_summary_text.delta, delta: ', two.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: ' Two.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: 'Done.'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'One.'}
      - {after: 5, type: Thinking, text: Wait}
      - {after: 6, type: Thinking, text: ', two.'}
      - {after: 9, type: DeltaText, text: ' Two.'}
      - {after: 12, type: Thinking, text: 'Done.'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-after-text-gemini-to-openai-chat
    why: Thinking that follows text stays thinking, and the text after it stays text.
    clauses: [TRANS-8, TRANS-1, TRANS-13]
    options: {from: gemini, to: openai-chat}
    needs: [reasoning]
    chunks:
      - {parts: [{text: 'One.'}]}
      - {parts: [{text: Wait, thought: true}]}
      - {parts: [{text: ', two.', thought: true}]}
      - {parts: [{text: ' Two.'}]}
      - {parts: [{text: 'Done.', thought: true}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'One.'}
      - {after: 1, type: Thinking, text: Wait}
      - {after: 2, type: Thinking, text: ', two.'}
      - {after: 3, type: DeltaText, text: ' Two.'}
      - {after: 4, type: Thinking, text: 'Done.'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-after-text-anthropic-to-openai-responses
    why: Thinking that follows text stays thinking, and the text after it stays text.
    clauses: [TRANS-8, TRANS-1, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'One.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: Wait}}
      - {type: content_block_delta, delta: {thinking: ', two.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: ' Two.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: 'Done.'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: 'One.'}
      - {after: 5, type: Thinking, text: Wait}
      - {after: 6, type: Thinking, text: ', two.'}
      - {after: 9, type: DeltaText, text: ' Two.'}
      - {after: 12, type: Thinking, text: 'Done.'}
      - {after: 15, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 15, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-after-text-openai-responses-to-anthropic
    why: Thinking that follows text stays thinking, and the text after it stays text.
    clauses: [TRANS-8, TRANS-1, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'One.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: Wait}
      - {type: response.reasoning_summary_text.delta, delta: ', two.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: ' Two.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.reasoning_summary_text.delta, delta: 'Done.'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'One.'}
      - {after: 5, type: Thinking, text: Wait}
      - {after: 6, type: Thinking, text: ', two.'}
      - {after: 9, type: DeltaText, text: ' Two.'}
      - {after: 12, type: Thinking, text: 'Done.'}
      - {after: 14, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 14, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-after-text-openai-chat-to-gemini
    why: Thinking that follows text stays thinking, and the text after it stays text.
    clauses: [TRANS-8, TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {content: 'One.'}}
      - {delta: {reasoning_content: Wait}}
      - {delta: {reasoning_content: ', two.'}}
      - {delta: {content: ' Two.'}}
      - {delta: {reasoning_content: 'Done.'}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'One.'}
      - {after: 1, type: Thinking, text: Wait}
      - {after: 2, type: Thinking, text: ', two.'}
      - {after: 3, type: DeltaText, text: ' Two.'}
      - {after: 4, type: Thinking, text: 'Done.'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-after-text-anthropic-to-chat
    why: Thinking that follows text stays thinking, and the text after it stays text.
    clauses: [TRANS-8, TRANS-1, TRANS-11]
    options: {from: anthropic, to: chat}
    needs: [reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'One.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: Wait}}
      - {type: content_block_delta, delta: {thinking: ', two.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: ' Two.'}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: 'Done.'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: 'One.'}
      - {after: 9, type: DeltaText, text: ' Two.'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/thinking-between-calls-gemini-to-openai-chat
    why: Thinking between two calls joins neither.
    clauses: [TRANS-8, TRANS-1, TRANS-13]
    options: {from: gemini, to: openai-chat}
    needs: [reasoning]
    chunks:
      - {parts: [{functionCall: {id: call_a, name: find, args: {q: 1}}}]}
      - {parts: [{text: '0', thought: true}]}
      - {parts: [{functionCall: {id: call_b, name: find, args: {q: 2}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: Thinking, text: '0'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/carrying/thinking-between-calls-anthropic-to-openai-responses
    why: Thinking between two calls joins neither.
    clauses: [TRANS-8, TRANS-1, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: thinking}}
        - {type: content_block_delta, delta: {thinking: '0'}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_b, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":2}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Thinking, text: '0'}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: transcode/carrying/thinking-between-calls-openai-responses-to-anthropic
    why: Thinking between two calls joins neither.
    clauses: [TRANS-8, TRANS-1, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: reasoning}}
        - {type: response.reasoning_summary_text.delta, delta: '0'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":2}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Thinking, text: '0'}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/carrying/thinking-between-calls-openai-chat-to-gemini
    why: Thinking between two calls joins neither.
    clauses: [TRANS-8, TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks, reasoning]
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {delta: {reasoning_content: '0'}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":2}'}}]}}
      - {finish_reason: tool_calls}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: Thinking, text: '0'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/carrying/text-then-refusal-openai-chat-to-openai-responses
    why: A refusal in several fragments, after text, is kept apart from it.
    clauses: [TRANS-9, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    needs: [reasoning]
    chunks:
      - {delta: {content: 'Well.'}}
      - {delta: {refusal: 'No'}}
      - {delta: {refusal: 'No'}}
      - {delta: {refusal: '.'}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'Well.'}
      - {after: 1, type: Refusal, text: 'No'}
      - {after: 2, type: Refusal, text: 'No'}
      - {after: 3, type: Refusal, text: '.'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: stop}

  - id: transcode/carrying/text-then-refusal-openai-responses-to-openai-chat
    why: A refusal in several fragments, after text, is kept apart from it.
    clauses: [TRANS-9, TRANS-13]
    options: {from: openai-responses, to: openai-chat}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'Well.'}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.refusal.delta, delta: 'No'}
      - {type: response.refusal.delta, delta: 'No'}
      - {type: response.refusal.delta, delta: '.'}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'Well.'}
      - {after: 5, type: Refusal, text: 'No'}
      - {after: 6, type: Refusal, text: 'No'}
      - {after: 7, type: Refusal, text: '.'}
      - {after: 9, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 9, type: Stop, reason: stop}

  - id: transcode/carrying/refusal-beside-text-and-a-call-openai-chat-to-anthropic
    why: Only the refusal is left out, and it makes even tool_calls content_filter.
    clauses: [TRANS-9, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {content: Hi}}
      - {delta: {refusal: 'No.'}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: Stop, reason: content_filter}

  - id: transcode/carrying/empty-refusal-openai-chat-to-anthropic
    why: An empty refusal is none, and leaves the reason alone.
    clauses: [TRANS-9, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [reasoning]
    chunks:
      - {delta: {role: assistant, content: '', refusal: ''}}
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Stop, reason: stop}

  - id: transcode/carrying/refusal-beside-text-and-a-call-openai-chat-to-gemini
    why: Only the refusal is left out, and it makes even tool_calls content_filter.
    clauses: [TRANS-9, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {content: Hi}}
      - {delta: {refusal: 'No.'}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 3, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/carrying/empty-refusal-openai-chat-to-gemini
    why: An empty refusal is none, and leaves the reason alone.
    clauses: [TRANS-9, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [reasoning]
    chunks:
      - {delta: {role: assistant, content: '', refusal: ''}}
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/falsy-context-chat-to-chat
    why: Falsy values in a context are kept, and replace earlier ones.
    clauses: [TRANS-1, TRANS-11]
    options: {from: chat, to: chat}
    chunks:
      - {context: {a: 1, b: true, c: x}}
      - {delta: {content: '0', context: {a: 0, b: false, c: ''}}}
    expect:
      - {after: 0, type: Context, context: {a: 1, b: true, c: x}}
      - {after: 1, type: Context, context: {a: 0, b: false, c: ''}}
      - {after: 1, type: DeltaText, text: '0'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/carrying/two-signed-blocks-anthropic-to-anthropic
    why: Each signature stays with its own block.
    clauses: [TRANS-19, TRANS-15]
    options: {from: anthropic, to: anthropic}
    needs: [reasoning]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: thinking}}
        - {type: content_block_delta, delta: {thinking: 'é😀'}}
        - {type: content_block_delta, delta: {signature: 'Zmlyc3Q='}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: thinking}}
        - {type: content_block_delta, delta: {thinking: 'Check.'}}
        - {type: content_block_delta, delta: {signature: 'bmV4dA=='}}
        - {type: content_block_stop}
      - - {type: content_block_start, content_block: {type: thinking}}
        - {type: content_block_delta, delta: {thinking: 'Go.'}}
        - {type: content_block_delta, delta: {signature: 'bGFzdA=='}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: Thinking, text: 'é😀', signature: 'Zmlyc3Q='}
      - {after: 2, type: Thinking, text: 'Check.', signature: 'bmV4dA=='}
      - {after: 3, type: Thinking, text: 'Go.', signature: 'bGFzdA=='}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/carrying/two-signed-items-openai-responses-to-openai-responses
    why: Each signature stays with its own item.
    clauses: [TRANS-19, TRANS-14]
    options: {from: openai-responses, to: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: reasoning}}
        - {type: response.reasoning_summary_text.delta, delta: 'é😀'}
        - {type: response.output_item.done, item: {encrypted_content: 'Zmlyc3Q='}}
      - - {type: response.output_item.added, item: {type: reasoning}}
        - {type: response.reasoning_summary_text.delta, delta: 'Check.'}
        - {type: response.output_item.done, item: {encrypted_content: 'bGFzdA=='}}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: Thinking, text: 'é😀', signature: 'Zmlyc3Q='}
      - {after: 2, type: Thinking, text: 'Check.', signature: 'bGFzdA=='}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: transcode/carrying/signed-thinking-and-second-call-gemini-to-gemini
    why: Each signature stays with its own part.
    clauses: [TRANS-19, TRANS-16]
    options: {from: gemini, to: gemini}
    needs: [reasoning]
    chunks:
      - {parts: [{text: 'Add.', thought: true, thoughtSignature: 'Zmlyc3Q='}]}
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: 1}}}, {functionCall: {id: fc-b, name: find, args: {q: 2}}, thoughtSignature: 'bmV4dA=='}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: Thinking, text: 'Add.', signature: 'Zmlyc3Q='}
      - {after: 1, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: fc-b, name: find, signature: 'bmV4dA=='}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/carrying/signed-call-openai-chat-to-openai-chat
    why: A thought signature stays with its call.
    clauses: [TRANS-19, TRANS-13]
    options: {from: openai-chat, to: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}, extra_content: {google: {thought_signature: 'Zmlyc3Q='}}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find, signature: 'Zmlyc3Q='}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/carrying/three-citations-anthropic-to-anthropic
    why: Every citation is kept.
    clauses: [TRANS-19, TRANS-15]
    options: {from: anthropic, to: anthropic}
    asks: citations
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text, citations: []}}
        - {type: content_block_delta, delta: {citation: {type: page_location, cited_text: Once, document_index: 0, start_page_number: 1, end_page_number: 2}}}
        - {type: content_block_delta, delta: {citation: {type: page_location, cited_text: Once, document_index: 1, start_page_number: 1, end_page_number: 2}}}
        - {type: content_block_delta, delta: {citation: {type: page_location, cited_text: Once, document_index: 2, start_page_number: 1, end_page_number: 2}}}
        - {type: content_block_delta, delta: {text: Once}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Once, native: {citations: [{type: page_location, cited_text: Once, document_index: 0, start_page_number: 1, end_page_number: 2}, {type: page_location, cited_text: Once, document_index: 1, start_page_number: 1, end_page_number: 2}, {type: page_location, cited_text: Once, document_index: 2, start_page_number: 1, end_page_number: 2}]}}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: transcode/carrying/custom-call-openai-chat-to-openai-chat
    why: A custom call stays one.
    clauses: [TRANS-19, TRANS-13]
    options: {from: openai-chat, to: openai-chat}
    needs: [quirks]
    asks: custom
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, type: custom, custom: {name: calc, input: ''}}]}}
      - {delta: {tool_calls: [{index: 0, custom: {input: '2 + 2'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: calc, kind: custom}
      - {after: 1, type: PartialJson, index: 0, partialJson: '2 + 2'}
      - {after: 3, type: Stop, reason: tool_calls}
