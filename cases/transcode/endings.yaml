# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Stop reasons, counts, and calls that were cut short.
suite: transcode
cases:
  - id: transcode/endings/length-openai-chat-to-anthropic
    why: An answer that ran out of tokens says so in anthropic.
    clauses: [TRANS-3, TRANS-2, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: Once}}
      - {delta: {content: ' upon'}}
      - {finish_reason: length}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: Once}
      - {after: 2, type: DeltaText, text: ' upon'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: length}

  - id: transcode/endings/length-anthropic-to-gemini
    why: An answer that ran out of tokens says so in gemini.
    clauses: [TRANS-3, TRANS-2, TRANS-16]
    options: {from: anthropic, to: gemini}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Once}}
      - {type: content_block_delta, delta: {text: ' upon'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Once}
      - {after: 3, type: DeltaText, text: ' upon'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: length}

  - id: transcode/endings/length-gemini-to-openai-responses
    why: An answer that ran out of tokens says so in openai-responses.
    clauses: [TRANS-3, TRANS-2, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{text: Once}]}
      - {parts: [{text: ' upon'}], finishReason: MAX_TOKENS, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: DeltaText, text: ' upon'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: length}

  - id: transcode/endings/length-openai-responses-to-openai-chat
    why: An answer that ran out of tokens says so in openai-chat.
    clauses: [TRANS-3, TRANS-2, TRANS-13]
    options: {from: openai-responses, to: openai-chat}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Once}
      - {type: response.output_text.delta, delta: ' upon'}
      - {type: response.output_item.done, item: {status: incomplete}}
      - {type: response.incomplete, response: {incomplete_details: {reason: max_output_tokens}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 2, type: DeltaText, text: Once}
      - {after: 3, type: DeltaText, text: ' upon'}
      - {after: 5, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 5, type: Stop, reason: length}

  - id: transcode/endings/length-anthropic-to-chat
    why: Chat has no word for running out of tokens, so it reads back as stop.
    clauses: [TRANS-11]
    options: {from: anthropic, to: chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Once}}
      - {type: content_block_delta, delta: {text: ' upon'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Once}
      - {after: 3, type: DeltaText, text: ' upon'}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/filtered-openai-chat-to-gemini
    why: An answer that was filtered says so in gemini.
    clauses: [TRANS-3, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: Once}}
      - {delta: {content: ' upon'}}
      - {finish_reason: content_filter}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: Once}
      - {after: 2, type: DeltaText, text: ' upon'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/endings/filtered-gemini-to-anthropic
    why: An answer that was filtered says so in anthropic.
    clauses: [TRANS-3, TRANS-15]
    options: {from: gemini, to: anthropic}
    chunks:
      - {parts: [{text: Once}]}
      - {parts: [{text: ' upon'}], finishReason: SAFETY, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: DeltaText, text: ' upon'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/endings/filtered-anthropic-to-openai-responses
    why: An answer that was filtered says so in openai-responses.
    clauses: [TRANS-3, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Once}}
      - {type: content_block_delta, delta: {text: ' upon'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: refusal}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Once}
      - {after: 3, type: DeltaText, text: ' upon'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: content_filter}

  - id: transcode/endings/filtered-gemini-to-openai-chat
    why: An answer that was filtered says so in openai-chat.
    clauses: [TRANS-3, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{text: Once}]}
      - {parts: [{text: ' upon'}], finishReason: SAFETY, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: DeltaText, text: ' upon'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/endings/other-anthropic-to-openai-chat
    why: A reason that openai-chat has no word for still ends in a Stop.
    clauses: [TRANS-3, TRANS-12, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Once}}
      - {type: content_block_delta, delta: {text: ' upon'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: pause_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Once}
      - {after: 3, type: DeltaText, text: ' upon'}
      - {after: 6, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 6, type: Stop, reason: length}

  - id: transcode/endings/other-anthropic-to-gemini
    why: A reason that gemini has no word for still ends in a Stop.
    clauses: [TRANS-3, TRANS-12, TRANS-16]
    options: {from: anthropic, to: gemini}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: text}}
      - {type: content_block_delta, delta: {text: Once}}
      - {type: content_block_delta, delta: {text: ' upon'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: pause_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: Once}
      - {after: 3, type: DeltaText, text: ' upon'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/other-gemini-to-anthropic
    why: A reason that anthropic has no word for ends the turn, and does not pause it.
    clauses: [TRANS-3, TRANS-12, TRANS-15]
    options: {from: gemini, to: anthropic}
    chunks:
      - {parts: [{text: Once}]}
      - {parts: [{text: ' upon'}], finishReason: LANGUAGE, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: DeltaText, text: ' upon'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: length}

  - id: transcode/endings/other-gemini-to-openai-responses
    why: A reason that openai-responses has no word for still ends in a Stop.
    clauses: [TRANS-3, TRANS-12, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{text: Once}]}
      - {parts: [{text: ' upon'}], finishReason: LANGUAGE, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: DeltaText, text: ' upon'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/prompt-blocked-gemini-to-openai-chat
    why: A blocked prompt becomes a whole stream with no content.
    clauses: [TRANS-3, TRANS-2, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {promptFeedback: {blockReason: SAFETY}, usageMetadata: {promptTokenCount: 9}}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 0}
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/endings/no-reason-openai-chat-to-anthropic
    why: An input with no stop reason gets one.
    clauses: [TRANS-3, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Stop, reason: stop}

  - id: transcode/endings/no-done-openai-chat-to-openai-chat
    why: An input that ends after its stop reason gets its [DONE].
    clauses: [TRANS-12, TRANS-2, TRANS-13]
    options: {from: openai-chat, to: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/stop-on-every-event-gemini-to-anthropic
    why: A STOP and counts on every event give one ending, with the last counts.
    clauses: [TRANS-12, TRANS-2, TRANS-15]
    options: {from: gemini, to: anthropic}
    needs: [quirks]
    chunks:
      - {parts: [{text: a}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 1}}
      - {parts: [{text: b}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 2}}
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: 1, type: DeltaText, text: b}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 2}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/after-the-terminal-openai-chat-to-gemini
    why: What follows the terminal of the input is not written.
    clauses: [TRANS-12, TRANS-1, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
      - {delta: {content: late}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/cached-tokens-anthropic-to-openai-chat
    why: The prompt count includes the tokens written to and read from the cache.
    clauses: [TRANS-2, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, cache_creation_input_tokens: 20, cache_read_input_tokens: 300, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 329, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: transcode/endings/cached-tokens-openai-chat-to-anthropic
    why: Cached tokens are not counted twice, although anthropic lists them apart.
    clauses: [TRANS-2, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 90, completion_tokens: 30, prompt_tokens_details: {cached_tokens: 64}, completion_tokens_details: {reasoning_tokens: 20}}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 90, completion_tokens: 30}
      - {after: 3, type: Stop, reason: stop}

  - id: transcode/endings/thinking-tokens-openai-chat-to-gemini
    why: Thinking tokens are not counted twice, although gemini lists them apart.
    clauses: [TRANS-2, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 90, completion_tokens: 30, prompt_tokens_details: {cached_tokens: 64}, completion_tokens_details: {reasoning_tokens: 20}}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 90, completion_tokens: 30}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/thinking-tokens-gemini-to-openai-responses
    why: The output count includes the thinking tokens.
    clauses: [TRANS-2, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{text: Hi}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 2, thoughtsTokenCount: 30}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 32}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/cut-call-openai-chat-to-openai-responses
    why: Arguments that ran out of tokens are not closed for openai-responses.
    clauses: [TRANS-1, TRANS-3, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"dir":"/va'}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"dir":"/va'}
      - {after: 3, type: Stop, reason: length}

  - id: transcode/endings/cut-call-openai-chat-to-anthropic
    why: Arguments that ran out of tokens are not closed for anthropic.
    clauses: [TRANS-1, TRANS-3, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"dir":"/va'}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"dir":"/va'}
      - {after: 3, type: Stop, reason: length}

  - id: transcode/endings/cut-call-anthropic-to-openai-chat
    why: A call that ran out of tokens ends in length, not in tool_calls.
    clauses: [TRANS-1, TRANS-3, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: wipe}}
      - {type: content_block_delta, delta: {partial_json: '{"dir":"/va'}}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: wipe}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"dir":"/va'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: transcode/endings/cut-before-arguments-openai-chat-to-openai-responses
    why: A call that ran out of tokens before its arguments does not read back with {}.
    clauses: [TRANS-1, TRANS-14]
    options: {from: openai-chat, to: openai-responses}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: wipe}
      - {after: 3, type: Stop, reason: length}

  - id: transcode/endings/cut-call-openai-chat-to-gemini
    why: An unfinished call is left out, not repaired, and length stays length.
    clauses: [TRANS-10, TRANS-3, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"tea"}'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: wipe}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"dir":"/va'}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"tea"}'}
      - {after: end, type: Stop, reason: length}

  - id: transcode/endings/cut-call-normal-reason-openai-chat-to-gemini
    why: When a call is left out, the end is no longer normal.
    clauses: [TRANS-10, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"dir":"/va'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/later-call-moves-up-openai-chat-to-gemini
    why: The call behind one that is left out becomes call 0.
    clauses: [TRANS-10, TRANS-7, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"dir":"/va'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: open}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"n":[1,true]}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 4, type: ToolCall, index: 0, id: call_b, name: open}
      - {after: 4, type: PartialJson, index: 0, partialJson: '{"n":[1,true]}'}
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/arguments-are-an-array-openai-chat-to-gemini
    why: Whole JSON that is not an object cannot be args.
    clauses: [TRANS-10, TRANS-7, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '[1]'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/count-of-zero-gemini-to-openai-chat
    why: A count of 0 does not cost the other count, which may be large.
    clauses: [TRANS-2, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 1234567, candidatesTokenCount: 0}}
    expect:
      - {after: end, type: Usage, prompt_tokens: 1234567, completion_tokens: 0}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/length-after-a-whole-call-gemini-to-openai-chat
    why: A call does not turn running out of tokens into a normal end.
    clauses: [TRANS-3, TRANS-13]
    options: {from: gemini, to: openai-chat}
    chunks:
      - {parts: [{functionCall: {id: call_a, name: find, args: {q: 1}}}]}
      - {finishReason: MAX_TOKENS, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: length}

  - id: transcode/endings/count-of-zero-anthropic-to-openai-responses
    why: A count of 0 does not cost the other count, which may be large.
    clauses: [TRANS-2, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 1234567, output_tokens: 1}}}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 0}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Usage, prompt_tokens: 1234567, completion_tokens: 0}
      - {after: 2, type: Stop, reason: stop}

  - id: transcode/endings/length-after-a-whole-call-anthropic-to-openai-responses
    why: A call does not turn running out of tokens into a normal end.
    clauses: [TRANS-3, TRANS-14]
    options: {from: anthropic, to: openai-responses}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: length}

  - id: transcode/endings/count-of-zero-openai-responses-to-anthropic
    why: A count of 0 does not cost the other count, which may be large.
    clauses: [TRANS-2, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    chunks:
      - {type: response.created}
      - {type: response.completed, response: {usage: {input_tokens: 1234567, output_tokens: 0}}}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 1234567, completion_tokens: 0}
      - {after: 1, type: Stop, reason: stop}

  - id: transcode/endings/length-after-a-whole-call-openai-responses-to-anthropic
    why: A call does not turn running out of tokens into a normal end.
    clauses: [TRANS-3, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.incomplete, response: {incomplete_details: {reason: max_output_tokens}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: length}

  - id: transcode/endings/count-of-zero-openai-chat-to-gemini
    why: A count of 0 does not cost the other count, which may be large.
    clauses: [TRANS-2, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 1234567, completion_tokens: 0}}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Usage, prompt_tokens: 1234567, completion_tokens: 0}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/length-after-a-whole-call-openai-chat-to-gemini
    why: A call does not turn running out of tokens into a normal end.
    clauses: [TRANS-3, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: length}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: length}

  - id: transcode/endings/prompt-of-zero-anthropic-to-openai-chat
    why: A prompt count of 0 does not cost the other count.
    clauses: [TRANS-2, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    needs: [quirks]
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 0, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 12}}
      - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 0, completion_tokens: 12}
      - {after: 3, type: Stop, reason: stop}

  - id: transcode/endings/filtered-after-a-whole-call-anthropic-to-openai-chat
    why: A call does not turn a filtered answer into a normal end.
    clauses: [TRANS-3, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: tool_use, id: call_a, name: find}}
        - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: refusal}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: content_filter}

  - id: transcode/endings/prompt-of-zero-gemini-to-openai-responses
    why: A prompt count of 0 does not cost the other count.
    clauses: [TRANS-2, TRANS-14]
    options: {from: gemini, to: openai-responses}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 0, candidatesTokenCount: 12}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 0, completion_tokens: 12}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/filtered-after-a-whole-call-gemini-to-openai-responses
    why: A call does not turn a filtered answer into a normal end.
    clauses: [TRANS-3, TRANS-14]
    options: {from: gemini, to: openai-responses}
    chunks:
      - {parts: [{functionCall: {id: call_a, name: find, args: {q: 1}}}]}
      - {finishReason: SAFETY, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/endings/prompt-of-zero-openai-chat-to-anthropic
    why: A prompt count of 0 does not cost the other count.
    clauses: [TRANS-2, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 0, completion_tokens: 12}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 0, completion_tokens: 12}
      - {after: 3, type: Stop, reason: stop}

  - id: transcode/endings/filtered-after-a-whole-call-openai-chat-to-anthropic
    why: A call does not turn a filtered answer into a normal end.
    clauses: [TRANS-3, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    chunks:
      - - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {finish_reason: content_filter}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: content_filter}

  - id: transcode/endings/prompt-of-zero-openai-responses-to-gemini
    why: A prompt count of 0 does not cost the other count.
    clauses: [TRANS-2, TRANS-16]
    options: {from: openai-responses, to: gemini}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 0, output_tokens: 12}}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 0, completion_tokens: 12}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/endings/filtered-after-a-whole-call-openai-responses-to-gemini
    why: A call does not turn a filtered answer into a normal end.
    clauses: [TRANS-3, TRANS-16]
    options: {from: openai-responses, to: gemini}
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.incomplete, response: {incomplete_details: {reason: content_filter}, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/endings/arguments-hold-nan-openai-chat-to-gemini
    why: Arguments with NaN are no JSON object, and cannot be args.
    clauses: [TRANS-10, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":NaN}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/arguments-are-zero-openai-chat-to-gemini
    why: Arguments that are 0 are no JSON object, and cannot be args.
    clauses: [TRANS-10, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '0'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/arguments-are-a-string-openai-chat-to-gemini
    why: Arguments that are a string are no JSON object, and cannot be args.
    clauses: [TRANS-10, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '"{}"'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/arguments-with-a-last-comma-openai-chat-to-gemini
    why: Arguments with a comma too many are no JSON object, and cannot be args.
    clauses: [TRANS-10, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1,}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/middle-call-is-cut-openai-chat-to-gemini
    why: A call in the middle is left out, and so the end is not normal.
    clauses: [TRANS-10, TRANS-7, TRANS-16]
    options: {from: openai-chat, to: gemini}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: wipe}}]}}
        - {delta: {tool_calls: [{index: 1, function: {arguments: '{"dir":"/va'}}]}}
      - - {delta: {tool_calls: [{index: 2, id: call_c, function: {name: find}}]}}
        - {delta: {tool_calls: [{index: 2, function: {arguments: '{"q":3}'}}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 5, type: ToolCall, index: 1, id: call_c, name: find}
      - {after: 5, type: PartialJson, index: 1, partialJson: '{"q":3}'}
      - {after: end, type: Stop, reason: other}

  - id: transcode/endings/cut-before-arguments-openai-chat-to-gemini
    why: A call that ran out of tokens before its arguments is left out, and gets no empty args.
    clauses: [TRANS-10, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: length}

  - id: transcode/endings/cut-before-arguments-anthropic-to-openai-chat
    why: A call that ran out of tokens before its arguments does not read back with {}.
    clauses: [TRANS-1, TRANS-13]
    options: {from: anthropic, to: openai-chat}
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: wipe}}
      - {type: content_block_delta, delta: {partial_json: ''}}
      - {type: message_delta, delta: {stop_reason: max_tokens}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: toolu_a, name: wipe}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: transcode/endings/cut-call-filtered-openai-chat-to-gemini
    why: A call that is left out changes only a normal reason.
    clauses: [TRANS-10, TRANS-3, TRANS-16]
    options: {from: openai-chat, to: gemini}
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: wipe}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"dir":"/va'}}]}}
      - {finish_reason: content_filter}
      - "data: [DONE]\n\n"
    expect:
      - {after: end, type: Stop, reason: content_filter}

  - id: transcode/endings/two-objects-openai-chat-to-anthropic
    why: Arguments that go on after a whole object are not ready to run.
    clauses: [TRANS-18, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}{"q":2}'}}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}{"q":2}'}
      - {after: 3, type: Stop, reason: length}

  - id: transcode/endings/cut-string-openai-chat-to-anthropic
    why: Arguments that stop inside a string, after a brace, are not ready to run.
    clauses: [TRANS-18, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    needs: [quirks]
    chunks:
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":"}'}}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":"}'}
      - {after: 3, type: Stop, reason: length}

  - id: transcode/endings/middle-call-is-cut-openai-responses-to-anthropic
    why: A call that is cut short spoils the ending, though the calls around it are whole.
    clauses: [TRANS-18, TRANS-15]
    options: {from: openai-responses, to: anthropic}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_b, name: trim}}
        - {type: response.function_call_arguments.delta, delta: '{"keep":1'}
        - {type: response.output_item.done}
      - - {type: response.output_item.added, item: {type: function_call, call_id: call_c, name: find}}
        - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
        - {type: response.output_item.done}
      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 2, type: ToolCall, index: 1, id: call_b, name: trim}
      - {after: 2, type: PartialJson, index: 1, partialJson: '{"keep":1'}
      - {after: 4, type: ToolCall, index: 2, id: call_c, name: find}
      - {after: 4, type: PartialJson, index: 2, partialJson: '{"q":1}'}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 4, type: Stop, reason: length}

  - id: transcode/endings/twelfth-call-is-cut-openai-chat-to-anthropic
    why: A call that is cut short spoils the ending, however many whole ones came before it.
    clauses: [TRANS-18, TRANS-15]
    options: {from: openai-chat, to: anthropic}
    recut: false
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
      - - {delta: {tool_calls: [{index: 11, id: call_a, function: {name: trim}}]}}
        - {delta: {tool_calls: [{index: 11, function: {arguments: '{"keep":1'}}]}}
      - {finish_reason: tool_calls}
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
      - {after: 11, type: ToolCall, index: 11, id: call_a, name: trim}
      - {after: 11, type: PartialJson, index: 11, partialJson: '{"keep":1'}
      - {after: 13, type: Stop, reason: length}
