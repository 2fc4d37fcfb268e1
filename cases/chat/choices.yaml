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

  - id: chat/choices/null-index
    why: An index of null is absent.
    clauses: [CHAT-9, CHAT-8]
    chunks:
      - |
        {"choices":[{"index":null,"delta":{"content":"a"}}]}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/choices/no-index-after-another
    why: A choice with no index is read wherever it stands.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[{"index":1,"delta":{"content":"x"}},{"delta":{"content":"a"}},{"index":2,"delta":{"content":"x"}}]}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/choices/only-the-first
    why: Of several choices that could be read, only the first is.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[{"index":0,"delta":{"content":"a"}},{"index":0,"delta":{"content":"x"}}]}
      - |
        {"choices":[{"delta":{"content":"b"}},{"index":0,"delta":{"content":"x"}}]}
      - |
        {"choices":[{},{"index":0,"delta":{"content":"x"}}]}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 1, role: null, content: ab, context: {}, sessionState: null}
      - {after: 2, role: null, content: ab, context: {}, sessionState: null}

  - id: chat/choices/index-by-value
    why: An index of 0.0 is 0, and 0.5 and -1 are not.
    clauses: [CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"index":0.5,"delta":{"content":"x"}},{"index":-1,"delta":{"content":"x"}},{"index":0.0,"delta":{"content":"a"}}]}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/choices/index-is-no-number
    why: An index of false, or text, is not 0.
    clauses: [CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"index":false,"delta":{"content":"x"}}]}
      - |
        {"choices":[{"index":"0","delta":{"content":"x"}}]}
      - |
        {"choices":[{"index":"","delta":{"content":"x"}}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null}
      - {after: 1, role: null, content: "", context: {}, sessionState: null}
      - {after: 2, role: null, content: "", context: {}, sessionState: null}

  - id: chat/choices/eleventh
    why: The choice with index 0 may come after ten others.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[{"index":10},{"index":9},{"index":8},{"index":7},{"index":6},{"index":5},{"index":4},{"index":3},{"index":2},{"index":1},{"index":0,"delta":{"content":"a"}}]}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/choices/others-give-nothing
    why: Another choice sets no role, context or session state.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[{"index":1,"delta":{"role":"user"},"context":{"k":1},"session_state":1},{"delta":{"content":"a"}}]}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/choices/others-are-not-checked
    why: Nothing inside another choice is an error.
    clauses: [CHAT-9, CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"index":1,"delta":{"content":5},"error":"x"},{"delta":{"content":"a"}},{"index":0,"context":5}]}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/choices/after-the-line
    why: A line's delta and its choice's both count, in that order.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[{"delta":{"role":"b","content":"b"},"session_state":2}],"delta":{"role":"a","content":"a"},"sessionState":1}
    expect:
      - {after: 0, role: b, content: ab, context: {}, sessionState: 2}

  - id: chat/choices/order-of-contexts
    why: A choice's two contexts are merged after the line's two.
    clauses: [CHAT-9, CHAT-6]
    chunks:
      - |
        {"choices":[{"delta":{"context":{"a":4}},"context":{"a":3,"b":3}}],"delta":{"context":{"a":2,"b":2,"c":2}},"context":{"c":1,"d":1}}
    expect:
      - {after: 0, role: null, content: "", context: {a: 4, b: 3, c: 2, d: 1}, sessionState: null}

  - id: chat/choices/null-fields
    why: Null or empty fields of a choice erase nothing that its line sets.
    clauses: [CHAT-9, CHAT-8]
    chunks:
      - |
        {"delta":{"role":"user"},"sessionState":1,"choices":[{"delta":{"role":"","content":null},"context":null,"session_state":null,"error":null}]}
      - |
        {"choices":[{"delta":null,"sessionState":0}]}
    expect:
      - {after: 0, role: user, content: "", context: {}, sessionState: 1}
      - {after: 1, role: user, content: "", context: {}, sessionState: 0}

  - id: chat/choices/line-fields-without-one
    why: A line's own fields count though it has no choice to read.
    clauses: [CHAT-9]
    chunks:
      - |
        {"choices":[],"delta":{"content":"a"}}
      - |
        {"choices":[{"index":1}],"context":{"k":1}}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 1, role: null, content: a, context: {k: 1}, sessionState: null}

  - id: chat/choices/unknown-fields
    why: A choice's message and text are unknown fields.
    clauses: [CHAT-9, CHAT-8]
    chunks:
      - |
        {"choices":[{"message":{"content":"x"},"text":"x","finish_reason":"content_filter"}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null}

  - id: chat/choices/falsy-session
    why: A choice's session state replaces its line's, even if it is false.
    clauses: [CHAT-9, CHAT-7]
    chunks:
      - |
        {"sessionState":"s","choices":[{"session_state":false}]}
      - |
        {"choices":[{"sessionState":"new","session_state":"old"}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: false}
      - {after: 1, role: null, content: "", context: {}, sessionState: new}
