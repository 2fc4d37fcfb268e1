# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Errors in the shapes that compatible servers give them. Each stream goes on to a normal end.
suite: providers
cases:
  - id: providers/errors/in-an-error-line
    why: An error in a line that SSE drops still ends the stream.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Once}}
      - "error: {\"code\":400,\"message\":\"No room left.\"}\n\n"
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: Error, message: No room left.}

  - id: providers/errors/bare-json
    why: An error with no data field before it is no unknown field.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Once}}
      - "{\"error\":{\"message\":\"No room left.\"}}\n\n"
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: Error, message: No room left.}

  - id: providers/errors/object-is-error
    why: An event that calls itself an error needs no error member.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Once}}
      - "data: {\"object\":\"error\",\"message\":\"No room left.\",\"type\":\"BadRequestError\",\"code\":400}\n\n"
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: Error, message: No room left.}

  - id: providers/errors/only-a-detail
    why: An event with a message and nothing of the dialect's is an error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Once}}
      - "data: {\"detail\":\"No room left.\"}\n\n"
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: Error, message: No room left.}

  - id: providers/errors/in-x-groq
    why: Groq says in a member of its own why it stopped early.
    clauses: [OAI-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Once}}
      - {delta: {}, x_groq: {error: over_capacity}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: Error, message: over_capacity}

  - id: providers/errors/in-the-choice
    why: An error inside the choice counts, even beside a normal reason.
    clauses: [OAI-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Once}}
      - {choices: [{finish_reason: stop, error: {code: 502, message: No room left.}}]}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: Error, message: No room left.}

  - id: providers/errors/empty-error
    why: An empty error member is no error.
    clauses: [EVENT-19]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Once}, error: {}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/errors/no-event-is-a-chunk
    why: Some other API's events before [DONE] are no empty answer.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - "data: {\"token\":\"Once\"}\n\n"
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: Error, message: No event is a chunk.}

  - id: providers/errors/completed-but-failed
    why: The response's status counts, whatever the event that holds it.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.completed, response: {status: failed, error: {code: server_error, message: No room left.}}}
    expect:
      - {after: 1, type: Error, message: No room left.}

  - id: providers/errors/completed-but-incomplete
    why: A response whose status is incomplete did not end normally.
    clauses: [RESP-6]
    options: {dialect: openai-responses}
    needs: [quirks]
    chunks:
      - {type: response.created}
      - {type: response.completed, response: {status: incomplete, incomplete_details: {reason: max_output_tokens}}}
    expect:
      - {after: 1, type: Stop, reason: length}

  - id: providers/errors/anthropic-without-a-type
    why: An error in OpenAI's shape is an error in this dialect too.
    clauses: [EVENT-19]
    options: {dialect: anthropic}
    needs: [quirks]
    chunks:
      - {type: message_start}
      - "data: {\"error\":{\"message\":\"No room left.\"}}\n\n"
      - {type: message_delta, delta: {stop_reason: end_turn}}
      - {type: message_stop}
    expect:
      - {after: 1, type: Error, message: No room left.}
