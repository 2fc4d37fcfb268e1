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
    needs: [damaged]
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
    needs: [damaged]
    chunks:
      - |
        ["a"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/null-line
    why: A line that is null is an error, and no crash.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks: ["null\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/two-objects-on-a-line
    why: A line holds one object.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":"a"}}{"delta":{"content":"b"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/content-not-a-string
    why: A number is not turned into text.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":5}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/context-not-an-object
    why: A line with a bad context is refused whole.
    clauses: [CHAT-11, CHAT-12]
    needs: [damaged]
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

  - id: chat/errors/empty-text
    why: An error is there even if its text is empty, and the item's is not empty.
    clauses: [CHAT-10, CHAT-3]
    needs: [damaged]
    chunks:
      - |
        {"error":""}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "any text"}

  - id: chat/errors/empty-object
    why: An error is there even if it has no code and no message.
    clauses: [CHAT-10, CHAT-3]
    needs: [damaged]
    chunks:
      - |
        {"error":{}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "any text"}

  - id: chat/errors/no-message
    why: An error needs no message.
    clauses: [CHAT-10, CHAT-3]
    chunks:
      - |
        {"error":{"code":"busy"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "any text"}

  - id: chat/errors/empty-message
    why: An empty message does not make the item's error empty.
    clauses: [CHAT-10, CHAT-3]
    chunks:
      - |
        {"error":{"code":"busy","message":""}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "any text"}

  - id: chat/errors/no-code
    why: An error needs no code.
    clauses: [CHAT-10]
    chunks:
      - |
        {"error":{"message":"No."}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "No."}

  - id: chat/errors/bare-with-code-zero
    why: A code of 0 is a code.
    clauses: [CHAT-10]
    chunks:
      - |
        {"code":0,"message":"No."}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "No."}

  - id: chat/errors/bare-with-empty-message
    why: An empty message is a message.
    clauses: [CHAT-10, CHAT-3]
    chunks:
      - |
        {"code":"busy","message":""}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "any text"}

  - id: chat/errors/bare-with-null-fields
    why: A null delta, choices or error leaves an error bare.
    clauses: [CHAT-10, CHAT-8]
    chunks:
      - |
        {"code":"busy","message":"No.","delta":null,"choices":null,"error":null}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "No."}

  - id: chat/errors/half-a-bare-error
    why: A code or a message alone is an unknown field.
    clauses: [CHAT-10, CHAT-8]
    chunks:
      - |
        {"code":"busy"}
      - |
        {"message":"Hi"}
      - |
        {"code":null,"message":"Hi"}
      - |
        {"code":"busy","message":null}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null}
      - {after: 1, role: null, content: "", context: {}, sessionState: null}
      - {after: 2, role: null, content: "", context: {}, sessionState: null}
      - {after: 3, role: null, content: "", context: {}, sessionState: null}

  - id: chat/errors/message-beside-empty-fields
    why: An empty delta or list of choices is there, so the line is no bare error.
    clauses: [CHAT-10]
    chunks:
      - |
        {"code":200,"message":"OK","delta":{}}
      - |
        {"code":200,"message":"OK","choices":[]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null}
      - {after: 1, role: null, content: "", context: {}, sessionState: null}

  - id: chat/errors/inside-delta
    why: In a delta, the fields of an error are unknown fields.
    clauses: [CHAT-8, CHAT-10]
    chunks:
      - |
        {"delta":{"content":"a","error":"x","code":1,"message":"m"}}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/errors/on-the-last-line
    why: An error needs no line feed after it.
    clauses: [CHAT-10, CHAT-2]
    chunks: ['{"error":"No."}']
    expect:
      - {after: end, role: null, content: "", context: {}, sessionState: null, error: "No."}

  - id: chat/errors/then-an-unended-line
    why: After an error, the end reads no last line.
    clauses: [CHAT-12]
    chunks: ["{\"error\":\"No.\"}\n{\"delta\":{\"content\":\"a\"}}"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "No."}

  - id: chat/errors/then-a-cut-line
    why: After an error, a last line that is cut short is no second error.
    clauses: [CHAT-12]
    chunks:
      - |
        {"error":"No."}
      - '{"del'
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "No."}

  - id: chat/errors/nothing-follows-a-bare-one
    why: Lines after a bare error get no item.
    clauses: [CHAT-12]
    chunks:
      - |
        {"code":"x","message":"No."}
      - |
        {"delta":{"content":"a"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "No."}

  - id: chat/errors/nothing-follows-a-wrong-type
    why: Lines after one with a wrong type get no item.
    clauses: [CHAT-12]
    needs: [damaged]
    chunks:
      - |
        {"delta":5}
      - |
        {"delta":{"content":"a"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/nothing-follows-a-non-object
    why: Lines after one that is no object get no item.
    clauses: [CHAT-12]
    needs: [damaged]
    chunks:
      - "5\n"
      - |
        {"delta":{"content":"a"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/errors/message-is-no-text
    why: The item's error is text, whatever the server's message is.
    clauses: [CHAT-10, CHAT-3]
    needs: [damaged]
    chunks:
      - |
        {"error":{"code":"busy","message":5}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "any text"}

  - id: chat/errors/bare-in-a-choice
    why: A choice that is a bare code and message is an error, as a line is.
    clauses: [CHAT-10, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"code":"busy","message":"No."}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: "No."}
