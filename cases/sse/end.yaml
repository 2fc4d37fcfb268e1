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
    needs: [damaged]
    chunks: ["data: a\r"]
    expect: []

  - id: sse/end/whole-json
    why: An unended block is dropped even if its data is whole JSON.
    clauses: [SSE-11]
    chunks: ["event: x\ndata: {\"a\":1}\n"]
    expect: []

  - id: sse/end/done
    why: An unended block is dropped even if it says [DONE].
    clauses: [SSE-11]
    chunks: ["data: [DONE]\n"]
    expect: []

  - id: sse/end/after-a-comment
    why: A last comment does not end a block.
    clauses: [SSE-11]
    chunks: ["data: a\n:\n"]
    expect: []

  - id: sse/end/inside-a-character
    why: A stream that stops inside a character has only lost its last block.
    clauses: [SSE-11, SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a20610a0a646174613a20e282"}  # data: a\n\ndata: \xe2\x82
    expect:
      - {after: 0, event: message, data: a, id: ""}
