# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/syntax/nan
    why: NaN is not JSON.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"sessionState":NaN}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/infinity
    why: Infinity is not JSON, even in a field that is ignored.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":"a"},"score":Infinity}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/negative-infinity
    why: Negative infinity is not JSON.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"context":{"a":-Infinity}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/trailing-comma
    why: A comma may not come before a closing brace.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":"a"},}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/single-quotes
    why: Single quotes make no string.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks: ["{'delta':{'content':'a'}}\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/raw-tab
    why: A string may not hold a raw control character.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks: ["{\"delta\":{\"content\":\"a\tb\"}}\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/text-after
    why: Nothing may follow a line's object.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":"a"}},
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/brace-after
    why: A brace too many is an error.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":"a"}}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/sse-prefix
    why: The prefix of an SSE line is not dropped.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        data: {"delta":{"content":"a"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/done
    why: The protocol has no terminator, so [DONE] is a line that is not JSON.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks: ["[DONE]\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/comment
    why: A line that starts with a colon is no comment.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks: [": ping\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/line-is-zero
    why: A line that is 0 is no object.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks: ["0\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/line-is-false
    why: A line that is false is no object.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks: ["false\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/line-is-empty-array
    why: A line that is an empty array is no object.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks: ["[]\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/line-is-empty-string
    why: A line that is an empty string is no object.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        ""
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/line-is-object-in-a-string
    why: A line that is a string that holds an object is no object.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        "{}"
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/line-is-object-in-an-array
    why: A line that is an object in an array is no object.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        [{"delta":{"content":"a"}}]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/last-line-lacks-a-brace
    why: A last line is not repaired, however little it lacks.
    clauses: [CHAT-11]
    chunks: ['{"delta":{"content":"a"}']
    expect:
      - {after: end, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/last-line-cut-in-a-character
    why: A stream that stops inside a character has failed.
    clauses: [CHAT-11]
    needs: [bytes]
    chunks:
      - {hex: "7b2264656c7461223a7b22636f6e74656e74223a22c3"}  # {"delta":{"content":"\xc3
    expect:
      - {after: end, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/syntax/last-line-is-no-object
    why: A last line is checked like any other, though it has no line feed.
    clauses: [CHAT-11, CHAT-2]
    needs: [damaged]
    chunks: ["5"]
    expect:
      - {after: end, role: null, content: "", context: {}, sessionState: null, error: unreadable}
