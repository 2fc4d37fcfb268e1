# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Each form of error in each dialect, and what only looks like one. Each stream goes on to a normal end.
suite: providers
cases:
  - id: providers/errors/only-message
    why: An event with only a member message is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"message":"No room left."}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/only-msg
    why: An event with only a member msg is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"msg":"No room left."}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/only-error-msg
    why: An event with only a member error_msg is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"error_msg":"No room left."}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/only-error-message
    why: An event with only a member error_message is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"error_message":"No room left."}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/list-of-errors
    why: A list of errors is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"errors":[{"message":"No room left."}]}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/type-is-error
    why: An event whose type is error is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"type":"error","code":500}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/only-object-is-error
    why: An event whose object is error, though it has choices, is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - {object: error}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/named-error-with-text
    why: An event named error whose data is plain text is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - "event: error\ndata: No room left.\n\n"
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/named-error-with-a-chunk
    why: An event named error, whatever its data, is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - {choices: [], $frame: "event: error\ndata: $data\n\n"}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/status-in-base-resp
    why: A status code in base_resp is the provider's error.
    clauses: [OAI-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - {base_resp: {status_code: 1008, status_msg: 'No room left.'}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/bare-json-is-no-error
    why: Bare JSON that is no error is malformed.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [damaged]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        {"choices":[]}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/error-line-openai-responses
    why: 'A line that begins with error: is the provider''s error.'
    clauses: [EVENT-19]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        error: {"message":"No room left."}

      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/only-a-detail-openai-responses
    why: An event with only a detail is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        data: {"detail":"No room left."}

      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/bare-json-openai-responses
    why: An error in bare JSON is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        {"error":{"message":"No room left."}}

      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/named-error-openai-responses
    why: An event named error, with no type, is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        event: error
        data: {"code":500}

      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/error-line-anthropic
    why: 'A line that begins with error: is the provider''s error.'
    clauses: [EVENT-19]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        error: {"message":"No room left."}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/only-a-detail-anthropic
    why: An event with only a detail is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        data: {"detail":"No room left."}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/bare-json-anthropic
    why: An error in bare JSON is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        {"error":{"message":"No room left."}}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/named-error-anthropic
    why: An event named error, with no type, is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        event: error
        data: {"code":500}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/error-line-gemini
    why: 'A line that begins with error: is the provider''s error.'
    clauses: [EVENT-19]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - |+
        error: {"message":"No room left."}

      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/only-a-detail-gemini
    why: An event with only a detail is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - "data: {\"detail\":\"No room left.\"}\r\n\r\n"
      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/named-error-gemini
    why: An event named error, with no type, is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - |+
        event: error
        data: {"code":500}

      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/reason-error-anthropic
    why: The stop reason error is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: error}, usage: {output_tokens: 1}}
      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/reason-error-gemini
    why: The stop reason error is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: error}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/error-as-text-gemini
    why: An error that is text is the provider's error.
    clauses: [GEM-8]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - "data: {\"error\":\"No room left.\"}\r\n\r\n"
      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/completed-with-status-failed
    why: A completed response with status failed is the provider's error.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - {type: response.completed, response: {status: failed}}
      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/completed-with-status-cancelled
    why: A completed response with status cancelled is the provider's error.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - {type: response.completed, response: {status: cancelled}}
      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/completed-with-an-error
    why: A completed response with an error is the provider's error.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - {type: response.completed, response: {error: {code: server_error, message: 'No room left.'}}}
      - {type: response.completed}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/empty-errors
    why: An error that is empty text, an empty list or a status of 0 is none.
    clauses: [EVENT-19, OAI-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}, error: '', errors: [], base_resp: {status_code: 0, status_msg: success}, x_groq: {error: ''}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/errors/message-is-no-error-openai-chat
    why: A message beside a type, choices or candidates is no error.
    clauses: [EVENT-19, EVENT-14]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {choices: [], message: 'Fine.'}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/errors/message-is-no-error-anthropic
    why: A message beside a type, choices or candidates is no error.
    clauses: [EVENT-19, EVENT-14]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - {type: ping, message: 'Fine.'}
      - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
      - {type: message_stop}
    expect:
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/errors/message-is-no-error-gemini
    why: A message beside a type, choices or candidates is no error.
    clauses: [EVENT-19, EVENT-14]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {candidates: [], message: 'Fine.'}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/errors/event-without-choices
    why: An event with no choices, among real chunks, gives nothing.
    clauses: [OAI-6, OAI-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - |+
        data: {"id":"chatcmpl-1"}

      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - |+
        data: {"id":"chatcmpl-1"}

      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/errors/error-in-another-choice
    why: The error of another choice is not that of choice 0.
    clauses: [OAI-8, OAI-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    asks: n
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - {choices: [{index: 1, finish_reason: error}]}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/errors/only-a-status-openai-chat
    why: An event with only a status of 400 is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"status":400}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/only-a-code-openai-chat
    why: An event with only a code above 400 is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"code":503}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/only-an-exception-openai-chat
    why: An event with only a member whose name ends in Exception is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"throttlingException":{"message":"No room left."}}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/low-status-is-no-error-openai-chat
    why: A status or code below 400 is no error.
    clauses: [EVENT-19, EVENT-14]
    options: {dialect: openai-chat}
    needs: [quirks]
    recut: false
    chunks:
      - {delta: {content: Hi}}
      - |+
        data: {"status":200,"code":399}

      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/errors/only-a-status-openai-responses
    why: An event with only a status of 400 is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        data: {"status":400}

      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/only-a-code-openai-responses
    why: An event with only a code above 400 is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        data: {"code":503}

      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/only-an-exception-openai-responses
    why: An event with only a member whose name ends in Exception is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        data: {"throttlingException":{"message":"No room left."}}

      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/low-status-is-no-error-openai-responses
    why: A status or code below 400 is no error.
    clauses: [EVENT-19, EVENT-14]
    options: {dialect: openai-responses}
    needs: [quirks]
    recut: false
    chunks:
      - {type: response.created}
      - - {type: response.output_item.added, item: {type: message}}
        - {type: response.output_text.delta, delta: Hi}
        - {type: response.output_item.done}
      - |+
        data: {"status":200,"code":399}

      - {type: response.completed, response: {usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/errors/only-a-status-anthropic
    why: An event with only a status of 400 is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        data: {"status":400}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/only-a-code-anthropic
    why: An event with only a code above 400 is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        data: {"code":503}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/only-an-exception-anthropic
    why: An event with only a member whose name ends in Exception is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        data: {"throttlingException":{"message":"No room left."}}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Error, message: 'No room left.'}

  - id: providers/errors/low-status-is-no-error-anthropic
    why: A status or code below 400 is no error.
    clauses: [EVENT-19, EVENT-14]
    options: {dialect: anthropic}
    needs: [quirks]
    recut: false
    chunks:
      - {type: message_start, message: {usage: {input_tokens: 9, output_tokens: 1}}}
      - - {type: content_block_start, content_block: {type: text}}
        - {type: content_block_delta, delta: {text: Hi}}
        - {type: content_block_stop}
      - |+
        data: {"status":200,"code":399}

      - - {type: message_delta, delta: {stop_reason: end_turn}, usage: {output_tokens: 5}}
        - {type: message_stop}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/errors/only-a-status-gemini
    why: An event with only a status of 400 is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - |+
        data: {"status":400}

      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/only-a-code-gemini
    why: An event with only a code above 400 is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - |+
        data: {"code":503}

      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/only-an-exception-gemini
    why: An event with only a member whose name ends in Exception is the provider's error.
    clauses: [EVENT-19]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - |+
        data: {"throttlingException":{"message":"No room left."}}

      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'No room left.'}

  - id: providers/errors/low-status-is-no-error-gemini
    why: A status or code below 400 is no error.
    clauses: [EVENT-19, EVENT-14]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - |+
        data: {"status":200,"code":399}

      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}
