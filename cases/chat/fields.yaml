# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/fields/null-in-delta
    why: Null content adds nothing, and a null role erases nothing.
    clauses: [CHAT-8]
    chunks:
      - |
        {"delta":{"role":"assistant","content":null}}
      - |
        {"delta":{"role":null,"content":"a","context":null}}
    expect:
      - {after: 0, role: assistant, content: "", context: {}, sessionState: null}
      - {after: 1, role: assistant, content: a, context: {}, sessionState: null}

  - id: chat/fields/null-in-line
    why: Null fields leave the state as it is.
    clauses: [CHAT-8]
    chunks:
      - |
        {"delta":{"content":"a"},"context":{"k":1},"sessionState":"s"}
      - |
        {"delta":null,"context":null,"sessionState":null,"session_state":null,"choices":null}
    expect:
      - {after: 0, role: null, content: a, context: {k: 1}, sessionState: s}
      - {after: 1, role: null, content: a, context: {k: 1}, sessionState: s}

  - id: chat/fields/null-error
    why: An error of null is no error.
    clauses: [CHAT-8, CHAT-10]
    chunks:
      - |
        {"delta":{"content":"a"},"error":null}
      - |
        {"delta":{"content":"b"}}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 1, role: null, content: ab, context: {}, sessionState: null}

  - id: chat/fields/unknown
    why: Unknown fields are ignored, and content counts only inside delta.
    clauses: [CHAT-8]
    chunks:
      - |
        {"id":"c1","content":"x","delta":{"content":"a","tool_calls":null,"mood":"calm"}}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/fields/all-at-once
    why: One line can carry everything.
    clauses: [CHAT-8]
    chunks:
      - |
        {"delta":{"role":"assistant","content":"a"},"context":{"data_points":["p"]},"sessionState":"s"}
    expect:
      - {after: 0, role: assistant, content: a, context: {data_points: [p]}, sessionState: s}

  - id: chat/fields/nothing-new
    why: A line that changes nothing still gets its item, and ends nothing.
    clauses: [CHAT-2]
    chunks:
      - "{}\n"
      - |
        {"delta":{"content":""}}
      - |
        {"delta":{}}
      - |
        {"delta":{"content":"a"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null}
      - {after: 1, role: null, content: "", context: {}, sessionState: null}
      - {after: 2, role: null, content: "", context: {}, sessionState: null}
      - {after: 3, role: null, content: a, context: {}, sessionState: null}

  - id: chat/fields/out-of-place
    why: A known name in another place is an unknown field.
    clauses: [CHAT-8]
    chunks:
      - |
        {"role":"user","content":"x","message":{"role":"user","content":"x"}}
      - |
        {"delta":{"sessionState":1,"session_state":1,"delta":{"content":"x"},"choices":[{"delta":{"content":"x"}}]}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null}
      - {after: 1, role: null, content: "", context: {}, sessionState: null}

  - id: chat/fields/unknown-are-not-checked
    why: A field that is ignored may have any type.
    clauses: [CHAT-8]
    chunks:
      - |
        {"role":1,"content":[],"index":1,"delta":{"content":"a","choices":1}}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/fields/names-have-case
    why: Names are compared exactly.
    clauses: [CHAT-8]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":"a","Role":"x"},"Context":{"k":1},"sessionstate":1,"ERROR":"x"}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/fields/escaped-names
    why: A name may be spelled with escapes.
    clauses: [CHAT-8]
    chunks:
      - |
        {"d\u0065lta":{"c\u006fntent":"a"}}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/fields/nothing-ends-the-stream
    why: No field but an error ends the stream.
    clauses: [CHAT-8, CHAT-2]
    chunks:
      - |
        {"delta":{"content":"a"},"done":true,"finish_reason":"stop"}
      - |
        {"delta":{"content":"b"}}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 1, role: null, content: ab, context: {}, sessionState: null}

  - id: chat/fields/names-are-not-trimmed
    why: A name with a space or a line feed after it is another name.
    clauses: [CHAT-8]
    chunks:
      - |
        {"delta":{"content\n":"x","role ":"x"},"error\n":"x","context\n":{"k":1}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null}
