# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: sse
cases:
  - id: sse/long/line-past-64-kib
    why: A line may be longer than the 64 KiB at which common line readers give up.
    clauses: [SSE-14]
    recut: false
    padding: 66000
    chunks: [":…\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/long/line-at-the-limit
    why: The limit counts the characters of one line, not its bytes or UTF-16 units, nor those of its block.
    clauses: [SSE-14]
    needs: [damaged]
    recut: false
    padding: 1048574
    chunks: [":🚀…", "\ndata: a\n\n"]
    expect:
      - {after: 1, event: message, data: a, id: ""}

  - id: sse/long/data-at-the-limit
    why: The limit counts the characters of one event's data, not its bytes or UTF-16 units, nor those of the stream.
    clauses: [SSE-14]
    needs: [damaged]
    recut: false
    padding: 524287
    chunks: ["data: 🚀…\ndata: …\n\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: "🚀…\n…", id: ""}
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/long/type-and-id
    why: A type and an id may have thousands of characters.
    clauses: [SSE-8, SSE-9]
    recut: false
    padding: 5000
    chunks: ["event: …\nid: …\ndata: a\n\n"]
    expect:
      - {after: 0, event: "…", data: a, id: "…"}

  - id: sse/long/300-data-lines
    why: An event may have hundreds of data fields.
    clauses: [SSE-6]
    recut: false
    chunks:
      - "data:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:\ndata:a\n\n"
    expect:
      - {after: 0, event: message, data: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\na", id: ""}

  - id: sse/long/300-events
    why: A stream, and a chunk, may hold hundreds of events.
    clauses: [SSE-12]
    recut: false
    chunks: ["data:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:\n\ndata:a\n\n"]
    expect:
      [&item {after: 0, event: message, data: "", id: ""},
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
        {after: 0, event: message, data: a, id: ""}]
