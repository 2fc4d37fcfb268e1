# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: sse
cases:
  - id: sse/types/named
    why: The event field names the type.
    clauses: [SSE-8]
    chunks: ["event: delta\ndata: a\n\n"]
    expect:
      - {after: 0, event: delta, data: a, id: ""}

  - id: sse/types/after-data
    why: The type may come after the data.
    clauses: [SSE-8]
    chunks: ["data: a\nevent: delta\n\n"]
    expect:
      - {after: 0, event: delta, data: a, id: ""}

  - id: sse/types/last-wins
    why: Of two event fields the last counts.
    clauses: [SSE-8]
    chunks: ["event: x\nevent: y\ndata: a\n\n"]
    expect:
      - {after: 0, event: "y", data: a, id: ""}

  - id: sse/types/not-inherited
    why: The type does not outlive its block.
    clauses: [SSE-8]
    chunks: ["event: x\ndata: a\n\ndata: b\n\n"]
    expect:
      - {after: 0, event: x, data: a, id: ""}
      - {after: 0, event: message, data: b, id: ""}

  - id: sse/types/not-inherited-from-no-event
    why: A block with no data takes its type with it.
    clauses: [SSE-8]
    chunks: ["event: x\n\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/types/emptied
    why: An empty type means message, and overrides an earlier one.
    clauses: [SSE-8]
    chunks: ["event: x\nevent:\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/types/none-is-special
    why: Types such as error, ping and CLOSE are passed on as they are.
    clauses: [SSE-8]
    chunks: ["event: error\ndata: a\n\nevent: ping\ndata: b\n\nevent: CLOSE\ndata: c\n\ndata: d\n\n"]
    expect:
      - {after: 0, event: error, data: a, id: ""}
      - {after: 0, event: ping, data: b, id: ""}
      - {after: 0, event: CLOSE, data: c, id: ""}
      - {after: 0, event: message, data: d, id: ""}

  - id: sse/types/zero
    why: The type 0 is a type.
    clauses: [SSE-8]
    chunks: ["event: 0\ndata: a\n\n"]
    expect:
      - {after: 0, event: "0", data: a, id: ""}

  - id: sse/types/a-space
    why: A type that is one space is not empty.
    clauses: [SSE-8, SSE-5]
    needs: [damaged]
    chunks: ["event:  \ndata: a\n\n"]
    expect:
      - {after: 0, event: " ", data: a, id: ""}

  - id: sse/types/emptied-by-name-alone
    why: The name event with no colon empties the type.
    clauses: [SSE-8, SSE-5]
    needs: [damaged]
    chunks: ["event: x\nevent\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/types/last-of-three
    why: An event field starts no new event, and the last one counts.
    clauses: [SSE-8, SSE-7]
    needs: [damaged]
    chunks: ["event: x\ndata: a\nevent: y\ndata: b\nevent: z\n\n"]
    expect:
      - {after: 0, event: z, data: "a\nb", id: ""}

  - id: sse/types/nul-is-kept
    why: Only an id is ignored for a NUL.
    clauses: [SSE-8, SSE-1]
    needs: [damaged]
    chunks: ["event: x\u0000\ndata: a\n\n"]
    expect:
      - {after: 0, event: "x\u0000", data: a, id: ""}
