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
    why: The limit counts the characters of one line, not its bytes or those of its block.
    clauses: [SSE-14]
    needs: [damaged]
    recut: false
    padding: 1048574
    chunks: [":é…", "\ndata: a\n\n"]
    expect:
      - {after: 1, event: message, data: a, id: ""}

  - id: sse/long/data-at-the-limit
    why: The limit counts the characters of one event's data, not its bytes or those of the stream.
    clauses: [SSE-14]
    needs: [damaged]
    recut: false
    padding: 524287
    chunks: ["data: é…\ndata: …\n\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: "é…\n…", id: ""}
      - {after: 0, event: message, data: a, id: ""}
