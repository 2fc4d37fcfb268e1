# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: sse
cases:
  - id: sse/ids/own
    why: An event carries the id of its block, even one after the data.
    clauses: [SSE-9]
    chunks: ["id: 1\ndata: a\n\ndata: b\nid: 2\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: "2"}

  - id: sse/ids/lasts
    why: An id lasts until the next one.
    clauses: [SSE-9]
    chunks: ["id: 1\ndata: a\n\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: "1"}

  - id: sse/ids/from-block-without-data
    why: A block that is no event still sets the id.
    clauses: [SSE-9]
    chunks: ["id: 1\n\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}

  - id: sse/ids/cleared
    why: An empty id clears the last one.
    clauses: [SSE-9]
    chunks: ["id: 1\ndata: a\n\nid:\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: ""}

  - id: sse/ids/cleared-by-name-alone
    why: The name id with no colon clears it too.
    clauses: [SSE-9, SSE-5]
    chunks: ["id: 1\ndata: a\n\nid\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: ""}

  - id: sse/ids/last-wins
    why: Of two id fields the last counts.
    clauses: [SSE-9]
    chunks: ["id: 1\nid: 2\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "2"}

  - id: sse/ids/is-text
    why: An id is text, not a number.
    clauses: [SSE-9, SSE-13]
    chunks: ["id: 007\ndata: a\n\nid: 0\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "007"}
      - {after: 0, event: message, data: b, id: "0"}

  - id: sse/ids/nul-ignored
    why: An id that holds a NUL leaves the last one in force.
    clauses: [SSE-10]
    chunks: ["id: 1\ndata: a\n\nid: 2\u00003\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: "1"}

  - id: sse/ids/nul-after-own-id
    why: An id that holds a NUL does not undo an earlier one of the same block.
    clauses: [SSE-10]
    chunks: ["id: 1\nid: \u0000\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
