# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/lines/several-in-one-chunk
    why: Each line has its own item, which later lines do not change.
    clauses: [CHAT-2, CHAT-3]
    chunks:
      - |
        {"delta":{"content":"a"},"context":{"x":1}}
        {"delta":{"content":"b"},"context":{"y":2}}
    expect:
      - {after: 0, role: null, content: a, context: {x: 1}, sessionState: null}
      - {after: 0, role: null, content: ab, context: {x: 1, "y": 2}, sessionState: null}

  - id: chat/lines/cut-inside-line
    why: A line is read when its line feed comes.
    clauses: [CHAT-2]
    chunks:
      - '{"delta":{"c'
      - 'ontent":"a"}}'
      - "\n{\"del"
      - |
        ta":{"content":"b"}}
    expect:
      - {after: 2, role: null, content: a, context: {}, sessionState: null}
      - {after: 3, role: null, content: ab, context: {}, sessionState: null}

  - id: chat/lines/last-line-unended
    why: The last line needs no line feed.
    clauses: [CHAT-2]
    chunks:
      - |
        {"delta":{"content":"a"}}
      - '{"delta":{"content":"b"}}'
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: end, role: null, content: ab, context: {}, sessionState: null}

  - id: chat/lines/empty-stream
    why: No lines, no items.
    clauses: [CHAT-2]
    chunks: [""]
    expect: []

  - id: chat/lines/crlf
    why: A CRLF ends one line, even when it is cut.
    clauses: [CHAT-1]
    chunks: ["{\"delta\":{\"content\":\"a\"}}\r", "\n{\"delta\":{\"content\":\"b\"}}\r\n"]
    expect:
      - {after: 1, role: null, content: a, context: {}, sessionState: null}
      - {after: 1, role: null, content: ab, context: {}, sessionState: null}

  - id: chat/lines/blank-lines
    why: Blank lines keep a connection alive and get no item.
    clauses: [CHAT-1]
    chunks: ["\n{\"delta\":{\"content\":\"a\"}}\n\n \t\r\n{\"delta\":{\"content\":\"b\"}}\n\n"]
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 0, role: null, content: ab, context: {}, sessionState: null}

  - id: chat/lines/separators-in-text
    why: U+2028, U+2029 and U+0085 end no line.
    clauses: [CHAT-1]
    chunks: ["{\"delta\":{\"content\":\"a\u2028b\u2029c\u0085\"}}\n"]
    expect:
      - {after: 0, role: null, content: "a\u2028b\u2029c\u0085", context: {}, sessionState: null}

  - id: chat/lines/character-cut
    why: A character survives a cut between its bytes.
    clauses: [CHAT-1]
    needs: [bytes]
    chunks:
      - {hex: "7b2264656c7461223a7b22636f6e74656e74223a22f09f"}  # {"delta":{"content":"\xf0\x9f
      - {hex: "9a80227d7d0a"}  # \x9a\x80"}}\n
    expect:
      - {after: 1, role: null, content: "🚀", context: {}, sessionState: null}

  - id: chat/lines/bom
    why: A leading BOM is ignored.
    clauses: [CHAT-1]
    needs: [bytes]
    chunks:
      - {hex: "efbb"}  # \xef\xbb
      - {hex: "bf7b2264656c7461223a7b22636f6e74656e74223a2261227d7d0a"}  # \xbf{"delta":{"content":"a"}}\n
    expect:
      - {after: 1, role: null, content: a, context: {}, sessionState: null}
