# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/choices/older-form
    why: A choice holds the delta, the context and the session state.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[{"index":0,"delta":{"role":"assistant"},"context":{"k":1},"session_state":"s","finish_reason":null}],"object":"chat.completion.chunk"}
      - |
        {"choices":[{"index":0,"delta":{"content":"a"}}]}
    expect:
      - {after: 0, role: assistant, content: "", context: {k: 1}, sessionState: s}
      - {after: 1, role: assistant, content: a, context: {k: 1}, sessionState: s}

  - id: chat/choices/none
    why: An empty list of choices changes nothing.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[]}
      - |
        {"choices":[{"delta":{"content":"a"}}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null}
      - {after: 1, role: null, content: a, context: {}, sessionState: null}

  - id: chat/choices/other-index
    why: Only the choice with index 0 is read, wherever it stands.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[{"delta":{"content":"x"},"index":1},{"delta":{"content":"a"},"index":0}]}
      - |
        {"choices":[{"delta":{"content":"y"},"index":1}]}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 1, role: null, content: a, context: {}, sessionState: null}

  - id: chat/choices/after-finish-reason
    why: A finish reason ends nothing, and context may follow it.
    clauses: [CHAT-9, CHAT-8]
    chunks:
      - |
        {"choices":[{"delta":{"content":"a"},"finish_reason":"stop"}]}
      - |
        {"choices":[{"delta":{},"context":{"followups":["b"]}}]}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 1, role: null, content: a, context: {followups: [b]}, sessionState: null}

  - id: chat/choices/beside-line-fields
    why: The line's own fields are read first.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[{"context":{"a":"choice"}}],"context":{"a":"line","b":1}}
    expect:
      - {after: 0, role: null, content: "", context: {a: choice, b: 1}, sessionState: null}
