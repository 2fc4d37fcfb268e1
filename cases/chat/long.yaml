# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/long/line-past-64-kib
    why: A line may be longer than the 64 KiB at which common line readers give up.
    clauses: [CHAT-14]
    recut: false
    padding: 66000
    chunks:
      - |
        {"delta":{"content":"a"},"padding":"…"}
    expect:
      - {after: 0, role: null, content: a, context: {}, sessionState: null}

  - id: chat/long/line-at-the-limit
    why: The limit counts the characters of one line, not its bytes or UTF-16 units, nor those of the stream.
    clauses: [CHAT-14]
    needs: [damaged]
    recut: false
    padding: 1048538
    chunks: ['{"delta":{"content":"🚀"},"padding":"…"}', "\n{\"delta\":{\"content\":\"a\"}}\n"]
    expect:
      - {after: 1, role: null, content: "🚀", context: {}, sessionState: null}
      - {after: 1, role: null, content: "🚀a", context: {}, sessionState: null}

  - id: chat/long/300-lines
    why: A stream, and a chunk, may hold hundreds of lines.
    clauses: [CHAT-2]
    recut: false
    chunks: ["{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{\"sessionState\":1}\n"]
    expect:
      [&item {after: 0, role: null, content: "", context: {}, sessionState: null},
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item, *item,
        {after: 0, role: null, content: "", context: {}, sessionState: 1}]
