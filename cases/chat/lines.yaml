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

  - id: chat/lines/cr-inside-a-line
    why: A CR alone is whitespace, and ends no line.
    clauses: [CHAT-1]
    needs: [damaged]
    chunks: ["{\"delta\":\r{\"content\":\"a\"}}\n"]
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/lines/spaces-around
    why: Spaces and tabs around a line's object mean nothing.
    clauses: [CHAT-1]
    chunks: [" \t{ \"delta\" : { \"content\" : \"a\" } } \t\n"]
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/lines/blank-last-line
    why: A blank last line gets no item, and is not cut short.
    clauses: [CHAT-1, CHAT-2]
    chunks:
      - |
        {"delta":{"content":"a"}}
      - " \t\r"
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/lines/last-line-ends-in-cr
    why: A last line is whole though its CRLF is not.
    clauses: [CHAT-2]
    chunks: ["{\"delta\":{\"content\":\"a\"}}\r"]
    expect:
      - {after: end, role: null, content: a, context: {}, sessionState: null}

  - id: chat/lines/bom-as-text
    why: A BOM is ignored after an empty chunk too.
    clauses: [CHAT-1]
    chunks: ["", "\ufeff{\"delta\":{\"content\":\"a\"}}\n"]
    expect:
      - {after: 1, role: null, content: a, context: {}, sessionState: null}

  - id: chat/lines/bom-then-blank-line
    why: A first line that holds only a BOM is blank.
    clauses: [CHAT-1]
    chunks:
      - "\ufeff\n"
      - |
        {"delta":{"content":"a"}}
    expect:
      - {after: 1, role: null, content: a, context: {}, sessionState: null}

  - id: chat/lines/bom-on-the-only-line
    why: A BOM is ignored on a first line that is also the last.
    clauses: [CHAT-1, CHAT-2]
    chunks: ["\ufeff{\"delta\":{\"content\":\"a\"}}"]
    expect:
      - {after: end, role: null, content: a, context: {}, sessionState: null}

  - id: chat/lines/feff-in-text
    why: U+FEFF in the text is kept, even at the start of a chunk.
    clauses: [CHAT-1, CHAT-4]
    chunks: ['{"delta":{"content":"', "\ufeffa\"}}\n"]
    expect:
      - {after: 1, role: null, content: "\ufeffa", context: {}, sessionState: null}

  - id: chat/lines/wide-characters
    why: Characters of two, three and four bytes are kept, U+FFFD among them.
    clauses: [CHAT-1]
    chunks:
      - |
        {"delta":{"content":"Å…�🚀"}}
      - |
        {"delta":{"content":"a"}}
    expect:
      - {after: 0, role: null, content: "Å…�🚀", context: {}, sessionState: null}
      - {after: 1, role: null, content: "Å…�🚀a", context: {}, sessionState: null}

  - id: chat/lines/twelve-in-one-chunk
    why: A chunk may hold more than nine lines, whose text stays in order.
    clauses: [CHAT-2, CHAT-4]
    chunks:
      - |
        {"delta":{"content":"a"}}
        {"delta":{"content":"b"}}
        {"delta":{"content":"c"}}
        {"delta":{"content":"d"}}
        {"delta":{"content":"e"}}
        {"delta":{"content":"f"}}
        {"delta":{"content":"g"}}
        {"delta":{"content":"h"}}
        {"delta":{"content":"i"}}
        {"delta":{"content":"j"}}
        {"delta":{"content":"k"}}
        {"delta":{"content":"l"}}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}
      - {after: 0, role: null, content: ab, context: {}, sessionState: null}
      - {after: 0, role: null, content: abc, context: {}, sessionState: null}
      - {after: 0, role: null, content: abcd, context: {}, sessionState: null}
      - {after: 0, role: null, content: abcde, context: {}, sessionState: null}
      - {after: 0, role: null, content: abcdef, context: {}, sessionState: null}
      - {after: 0, role: null, content: abcdefg, context: {}, sessionState: null}
      - {after: 0, role: null, content: abcdefgh, context: {}, sessionState: null}
      - {after: 0, role: null, content: abcdefghi, context: {}, sessionState: null}
      - {after: 0, role: null, content: abcdefghij, context: {}, sessionState: null}
      - {after: 0, role: null, content: abcdefghijk, context: {}, sessionState: null}
      - {after: 0, role: null, content: abcdefghijkl, context: {}, sessionState: null}

  - id: chat/lines/same-twice
    why: Equal lines are two lines, with two items.
    clauses: [CHAT-2]
    chunks: ["{}\n{}\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null}
      - {after: 0, role: null, content: "", context: {}, sessionState: null}

  - id: chat/lines/cr-between-objects
    why: A CR does not make two lines of two objects.
    clauses: [CHAT-1, CHAT-11]
    needs: [damaged]
    chunks: ["{\"delta\":{\"content\":\"a\"}}\r{\"delta\":{\"content\":\"a\"}}\n"]
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/lines/object-over-two-lines
    why: An object may not go on in the next line.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":
      - |
        {"content":"a"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}
