# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: sse
cases:
  - id: sse/end/empty-stream
    why: A stream with nothing in it has no event.
    clauses: [SSE-11]
    chunks: [""]
    expect: []

  - id: sse/end/inside-line
    why: An event that is cut inside a line is dropped.
    clauses: [SSE-11]
    chunks: ["data: a\n\ndata: b"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/end/after-line
    why: An event with whole lines and no empty line is dropped.
    clauses: [SSE-11]
    chunks: ["data: a\n\ndata: b\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/end/after-crlf
    why: A last CRLF is one line end, so it ends no block.
    clauses: [SSE-11, SSE-3]
    chunks: ["data: a\r\n"]
    expect: []

  - id: sse/end/after-cr
    why: A last CR is one line end, so it ends no block.
    clauses: [SSE-11, SSE-3]
    chunks: ["data: a\r"]
    expect: []
