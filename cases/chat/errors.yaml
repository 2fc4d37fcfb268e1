# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/errors/object
    why: An error can be an object, and the first line.
    clauses: [CHAT-10, CHAT-13]
    chunks:
      - |
        {"error":{"code":"busy","message":"Try again."}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "Try again."}

  - id: chat/errors/text
    why: An error can be text.
    clauses: [CHAT-10, CHAT-13]
    chunks:
      - |
        {"error":"Filtered."}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "Filtered."}

  - id: chat/errors/bare
    why: An error can be a bare code and message.
    clauses: [CHAT-10, CHAT-13]
    chunks:
      - |
        {"code":"internal_error","message":"It broke."}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "It broke."}

  - id: chat/errors/message-beside-delta
    why: A code and a message beside a delta are unknown fields.
    clauses: [CHAT-10, CHAT-8]
    chunks:
      - |
        {"delta":{"content":"a"},"code":200,"message":"OK"}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/errors/state-is-kept
    why: An error in mid-stream keeps what came before.
    clauses: [CHAT-12, CHAT-13]
    chunks:
      - |
        {"delta":{"role":"assistant","content":"a"},"context":{"k":1},"sessionState":"s"}
      - |
        {"error":"Timed out."}
    expect:
      - {after: 0, role: assistant, content: a, context: {k: 1}, sessionState: s}
      - {after: 1, role: assistant, content: a, context: {k: 1}, sessionState: s, error: "Timed out."}

  - id: chat/errors/beside-delta
    why: Nothing else is taken from the line of an error.
    clauses: [CHAT-12, CHAT-10]
    chunks:
      - |
        {"delta":{"content":"a"}}
      - |
        {"delta":{"content":"b"},"error":"Cut."}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 1, role: null, content: a, context: {}, sessionState: null, error: "Cut."}

  - id: chat/errors/nothing-follows
    why: Lines after an error get no item.
    clauses: [CHAT-12]
    chunks:
      - |
        {"error":"First."}
      - |
        {"delta":{"content":"a"}}
      - |
        {"error":"Second."}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "First."}

  - id: chat/errors/not-json
    why: A line that is not JSON is an error, not a line to skip.
    clauses: [CHAT-11]
    chunks:
      - |
        {"delta":{"content":"a"}}
      - "<html>Bad Gateway</html>\n"
      - |
        {"delta":{"content":"b"}}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 1, role: null, content: a, context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/not-an-object
    why: A line that is JSON but no object is an error.
    clauses: [CHAT-11]
    chunks:
      - |
        ["a"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/null-line
    why: A line that is null is an error, and no crash.
    clauses: [CHAT-11]
    chunks: ["null\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/two-objects-on-a-line
    why: A line holds one object.
    clauses: [CHAT-11]
    chunks:
      - |
        {"delta":{"content":"a"}}{"delta":{"content":"b"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/content-not-a-string
    why: A number is not turned into text.
    clauses: [CHAT-11]
    chunks:
      - |
        {"delta":{"content":5}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/context-not-an-object
    why: A line with a bad context is refused whole.
    clauses: [CHAT-11, CHAT-12]
    chunks:
      - |
        {"delta":{"content":"a"},"context":["x"]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/last-line-cut-short
    why: A stream that stops inside a line has failed.
    clauses: [CHAT-11]
    chunks:
      - |
        {"delta":{"content":"a"}}
      - '{"delta":{"content":"b'
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: end, role: null, content: a, context: {}, sessionState: null, error: unreadable}
