# yaml-language-server: $schema=../../spec/schemas/case-file.json
# An answer and its counts, from every dialect to every dialect.
suite: transcode
cases:
  - id: transcode/text/openai-chat-to-openai-chat
    why: Text from openai-chat is written as openai-chat while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
    options: {from: openai-chat, to: openai-chat}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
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
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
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
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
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
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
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
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: 'Café "Ré"'}
      - {after: 2, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/openai-responses-to-openai-chat
    why: Text from openai-responses is written as openai-chat while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
    options: {from: openai-responses, to: openai-chat}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'Café "Ré"'}
      - {type: response.output_text.delta, delta: " opens\nat 9."}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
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
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'Café "Ré"'}
      - {type: response.output_text.delta, delta: " opens\nat 9."}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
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
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'Café "Ré"'}
      - {type: response.output_text.delta, delta: " opens\nat 9."}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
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
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'Café "Ré"'}
      - {type: response.output_text.delta, delta: " opens\nat 9."}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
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
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: 'Café "Ré"'}
      - {type: response.output_text.delta, delta: " opens\nat 9."}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/anthropic-to-openai-chat
    why: Text from anthropic is written as openai-chat while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'Café "Ré"'}}
      - {type: content_block_delta, delta: {text: " opens\nat 9."}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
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
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'Café "Ré"'}}
      - {type: content_block_delta, delta: {text: " opens\nat 9."}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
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
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'Café "Ré"'}}
      - {type: content_block_delta, delta: {text: " opens\nat 9."}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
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
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'Café "Ré"'}}
      - {type: content_block_delta, delta: {text: " opens\nat 9."}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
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
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: 'Café "Ré"'}}
      - {type: content_block_delta, delta: {text: " opens\nat 9."}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: 'Café "Ré"'}
      - {after: 3, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/gemini-to-openai-chat
    why: Text from gemini is written as openai-chat while it arrives, and its counts are kept.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{text: 'Café "Ré"'}]}
      - {parts: [{text: " opens\nat 9."}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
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
      - {parts: [{text: 'Café "Ré"'}]}
      - {parts: [{text: " opens\nat 9."}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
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
      - {parts: [{text: 'Café "Ré"'}]}
      - {parts: [{text: " opens\nat 9."}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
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
      - {parts: [{text: 'Café "Ré"'}]}
      - {parts: [{text: " opens\nat 9."}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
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
      - {parts: [{text: 'Café "Ré"'}]}
      - {parts: [{text: " opens\nat 9."}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-openai-chat
    why: Text from chat is written as openai-chat while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-13]
    options: {from: chat, to: openai-chat}
    chunks:
      - {delta: {role: assistant, content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-openai-responses
    why: Text from chat is written as openai-responses while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-14]
    options: {from: chat, to: openai-responses}
    chunks:
      - {delta: {role: assistant, content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-anthropic
    why: Text from chat is written as anthropic while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-15]
    options: {from: chat, to: anthropic}
    chunks:
      - {delta: {role: assistant, content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-gemini
    why: Text from chat is written as gemini while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-2, TRANS-16]
    options: {from: chat, to: gemini}
    chunks:
      - {delta: {role: assistant, content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/chat-to-chat
    why: Text from chat is written as chat while it arrives, with no counts.
    clauses: [TRANS-1, TRANS-5, TRANS-12, TRANS-3, TRANS-11]
    options: {from: chat, to: chat}
    chunks:
      - {delta: {role: assistant, content: 'Café "Ré"'}}
      - {delta: {content: " opens\nat 9."}}
    expect:
      - {after: 0, type: DeltaText, text: 'Café "Ré"'}
      - {after: 1, type: DeltaText, text: " opens\nat 9."}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/wire-syntax-anthropic-to-openai-chat
    why: Text that spells line ends, fields and [DONE] stays text in openai-chat.
    clauses: [TRANS-1, TRANS-12, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: "\r\n\ndata: [DONE]\n\n"}}
      - {type: content_block_delta, delta: {text: " \\n\u2028😀 "}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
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
      - {parts: [{text: "\r\n\ndata: [DONE]\n\n"}]}
      - {parts: [{text: " \\n\u2028😀 "}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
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
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: "\r\n\ndata: [DONE]\n\n"}}
      - {delta: {content: " \\n\u2028😀 "}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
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
      - {delta: {role: assistant, content: "\r\n\ndata: [DONE]\n\n"}}
      - {delta: {content: " \\n\u2028😀 "}}
    expect:
      - {after: 0, type: DeltaText, text: "\r\n\ndata: [DONE]\n\n"}
      - {after: 1, type: DeltaText, text: " \\n\u2028😀 "}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/wire-syntax-openai-chat-to-chat
    why: Text that spells line ends, fields and [DONE] stays text in chat.
    clauses: [TRANS-1, TRANS-12, TRANS-11]
    options: {from: openai-chat, to: chat}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: "\r\n\ndata: [DONE]\n\n"}}
      - {delta: {content: " \\n\u2028😀 "}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: "\r\n\ndata: [DONE]\n\n"}
      - {after: 2, type: DeltaText, text: " \\n\u2028😀 "}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/no-content-anthropic-to-openai-chat
    why: An answer with no content is still a whole stream of openai-chat.
    clauses: [TRANS-12, TRANS-3, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: transcode/text/no-content-anthropic-to-openai-responses
    why: An answer with no content is still a whole stream of openai-responses.
    clauses: [TRANS-12, TRANS-3, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: transcode/text/no-content-anthropic-to-gemini
    why: An answer with no content is still a whole stream of gemini.
    clauses: [TRANS-12, TRANS-3, TRANS-16]
    options: {from: anthropic, to: gemini}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/no-content-anthropic-to-chat
    why: An answer with no content is still a whole stream of chat.
    clauses: [TRANS-12, TRANS-3, TRANS-11]
    options: {from: anthropic, to: chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/no-content-openai-chat-to-anthropic
    why: An answer with no content and no counts still has the events that anthropic needs.
    clauses: [TRANS-12, TRANS-2, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: Stop, reason: stop}

  - id: transcode/text/odd-fragments-anthropic-to-openai-chat
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [TRANS-1, TRANS-5, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: "\n\n"}}
      - {type: content_block_delta, delta: {text: '0'}}
      - {type: content_block_delta, delta: {text: '0'}}
      - {type: content_block_delta, delta: {text: '0 1'}}
      - {type: content_block_delta, delta: {text: ' '}}
      - {type: content_block_delta, delta: {text: 'null'}}
      - {type: content_block_delta, delta: {text: '[DONE]'}}
      - {type: content_block_delta, delta: {text: '<b>&amp;</b>'}}
      - {type: content_block_delta, delta: {text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}}
      - {type: content_block_delta, delta: {text: "\t\n"}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: "\n\n"}
      - {after: 3, type: DeltaText, text: '0'}
      - {after: 4, type: DeltaText, text: '0'}
      - {after: 5, type: DeltaText, text: '0 1'}
      - {after: 6, type: DeltaText, text: ' '}
      - {after: 7, type: DeltaText, text: 'null'}
      - {after: 8, type: DeltaText, text: '[DONE]'}
      - {after: 9, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 10, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 11, type: DeltaText, text: "\t\n"}
      - {after: 14, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 14, type: Stop, reason: stop}

  - id: transcode/text/odd-fragments-gemini-to-openai-responses
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [TRANS-1, TRANS-5, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{text: "\n\n"}]}
      - {parts: [{text: '0'}]}
      - {parts: [{text: '0'}]}
      - {parts: [{text: '0 1'}]}
      - {parts: [{text: ' '}]}
      - {parts: [{text: 'null'}]}
      - {parts: [{text: '[DONE]'}]}
      - {parts: [{text: '<b>&amp;</b>'}]}
      - {parts: [{text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}]}
      - {parts: [{text: "\t\n"}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: "\n\n"}
      - {after: 1, type: DeltaText, text: '0'}
      - {after: 2, type: DeltaText, text: '0'}
      - {after: 3, type: DeltaText, text: '0 1'}
      - {after: 4, type: DeltaText, text: ' '}
      - {after: 5, type: DeltaText, text: 'null'}
      - {after: 6, type: DeltaText, text: '[DONE]'}
      - {after: 7, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 8, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 9, type: DeltaText, text: "\t\n"}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/odd-fragments-openai-chat-to-anthropic
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [TRANS-1, TRANS-5, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {content: "\n\n"}}
      - {delta: {content: '0'}}
      - {delta: {content: '0'}}
      - {delta: {content: '0 1'}}
      - {delta: {content: ' '}}
      - {delta: {content: 'null'}}
      - {delta: {content: '[DONE]'}}
      - {delta: {content: '<b>&amp;</b>'}}
      - {delta: {content: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}}
      - {delta: {content: "\t\n"}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: "\n\n"}
      - {after: 1, type: DeltaText, text: '0'}
      - {after: 2, type: DeltaText, text: '0'}
      - {after: 3, type: DeltaText, text: '0 1'}
      - {after: 4, type: DeltaText, text: ' '}
      - {after: 5, type: DeltaText, text: 'null'}
      - {after: 6, type: DeltaText, text: '[DONE]'}
      - {after: 7, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 8, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 9, type: DeltaText, text: "\t\n"}
      - {after: 12, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 12, type: Stop, reason: stop}

  - id: transcode/text/odd-fragments-openai-responses-to-gemini
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [TRANS-1, TRANS-5, TRANS-16]
    options: {from: openai-responses, to: gemini}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: "\n\n"}
      - {type: response.output_text.delta, delta: '0'}
      - {type: response.output_text.delta, delta: '0'}
      - {type: response.output_text.delta, delta: '0 1'}
      - {type: response.output_text.delta, delta: ' '}
      - {type: response.output_text.delta, delta: 'null'}
      - {type: response.output_text.delta, delta: '[DONE]'}
      - {type: response.output_text.delta, delta: '<b>&amp;</b>'}
      - {type: response.output_text.delta, delta: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {type: response.output_text.delta, delta: "\t\n"}
      - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: "\n\n"}
      - {after: 3, type: DeltaText, text: '0'}
      - {after: 4, type: DeltaText, text: '0'}
      - {after: 5, type: DeltaText, text: '0 1'}
      - {after: 6, type: DeltaText, text: ' '}
      - {after: 7, type: DeltaText, text: 'null'}
      - {after: 8, type: DeltaText, text: '[DONE]'}
      - {after: 9, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 10, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 11, type: DeltaText, text: "\t\n"}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/text/odd-fragments-openai-chat-to-chat
    why: Fragments that are blank, falsy, repeated, like markup or not normalised are all kept exactly.
    clauses: [TRANS-1, TRANS-5, TRANS-11]
    options: {from: openai-chat, to: chat}
    chunks:
      - {delta: {content: "\n\n"}}
      - {delta: {content: '0'}}
      - {delta: {content: '0'}}
      - {delta: {content: '0 1'}}
      - {delta: {content: ' '}}
      - {delta: {content: 'null'}}
      - {delta: {content: '[DONE]'}}
      - {delta: {content: '<b>&amp;</b>'}}
      - {delta: {content: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}}
      - {delta: {content: "\t\n"}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: "\n\n"}
      - {after: 1, type: DeltaText, text: '0'}
      - {after: 2, type: DeltaText, text: '0'}
      - {after: 3, type: DeltaText, text: '0 1'}
      - {after: 4, type: DeltaText, text: ' '}
      - {after: 5, type: DeltaText, text: 'null'}
      - {after: 6, type: DeltaText, text: '[DONE]'}
      - {after: 7, type: DeltaText, text: '<b>&amp;</b>'}
      - {after: 8, type: DeltaText, text: "\ufeffe\u0301\u0000\r\n\\n\u2028😀"}
      - {after: 9, type: DeltaText, text: "\t\n"}
      - {after: end, type: Stop, reason: stop}
