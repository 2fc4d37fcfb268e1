# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/whole-lines/bad-content
    why: A line with bad content sets no role, context or session state.
    clauses: [CHAT-12, CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"context":{"k":2},"sessionState":2,"delta":{"role":"tool","context":{"j":2},"content":5}}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: unreadable}

  - id: chat/whole-lines/bad-role
    why: A line with a bad role adds no content.
    clauses: [CHAT-12, CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"context":{"k":2},"sessionState":2,"delta":{"content":"b","context":{"j":2},"role":5}}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: unreadable}

  - id: chat/whole-lines/bad-context
    why: A line with a bad context takes nothing from its delta.
    clauses: [CHAT-12, CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"sessionState":2,"delta":{"role":"tool","content":"b","context":{"j":2}},"context":5}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: unreadable}

  - id: chat/whole-lines/bad-delta-context
    why: A line's context is not merged if its delta's is bad.
    clauses: [CHAT-12, CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"context":{"k":2},"sessionState":2,"delta":{"role":"tool","content":"b","context":5}}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: unreadable}

  - id: chat/whole-lines/bad-choices
    why: A line's own fields are not taken if its choices are bad.
    clauses: [CHAT-12, CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"context":{"k":2},"sessionState":2,"delta":{"role":"tool","content":"b"},"choices":5}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: unreadable}

  - id: chat/whole-lines/bad-choice
    why: A line's own fields are not taken if a field of its choice is bad.
    clauses: [CHAT-12, CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"context":{"k":2},"sessionState":2,"delta":{"role":"tool","content":"b"},"choices":[{"context":{"j":2},"delta":{"content":5}}]}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: unreadable}

  - id: chat/whole-lines/error
    why: A line with an error sets no role, context or session state.
    clauses: [CHAT-12, CHAT-10]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"context":{"k":2},"sessionState":2,"delta":{"role":"tool","content":"b"},"error":"No."}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: "No."}

  - id: chat/whole-lines/bare-error
    why: A bare error sets no context or session state.
    clauses: [CHAT-12, CHAT-10]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"context":{"k":2},"sessionState":2,"code":"x","message":"No."}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: "No."}

  - id: chat/whole-lines/error-beside-a-choice
    why: A choice is not read from a line with an error.
    clauses: [CHAT-12, CHAT-10]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"choices":[{"delta":{"content":"b"}}],"error":"No."}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: "No."}

  - id: chat/whole-lines/error-in-a-choice
    why: A choice is read as a line is, so its error is the line's.
    clauses: [CHAT-12, CHAT-10]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"context":{"k":2},"sessionState":2,"delta":{"role":"tool","content":"b"},"choices":[{"error":"No."}]}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: "No."}

  - id: chat/whole-lines/not-json
    why: A line that is not JSON leaves every field as it was.
    clauses: [CHAT-12, CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1},"sessionState":1}
      - |
        {"delta":{"content":"b"}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: 1}
      - {after: 1, role: user, content: a, context: {k: 1}, sessionState: 1, error: unreadable}
