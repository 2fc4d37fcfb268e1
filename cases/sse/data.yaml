# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: sse
cases:
  - id: sse/data/two-lines
    why: Data fields are joined by a line feed.
    clauses: [SSE-6]
    chunks: ["data: a\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: "a\nb", id: ""}

  - id: sse/data/empty
    why: An empty data field still makes an event.
    clauses: [SSE-7, SSE-6]
    chunks: ["data:\n\n"]
    expect:
      - {after: 0, event: message, data: "", id: ""}

  - id: sse/data/two-empty-lines
    why: Two empty data fields give one line feed.
    clauses: [SSE-6]
    chunks: ["data:\ndata:\n\n"]
    expect:
      - {after: 0, event: message, data: "\n", id: ""}

  - id: sse/data/first-line-empty
    why: An empty first data field leaves a leading line feed.
    clauses: [SSE-6]
    chunks: ["data:\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: "\na", id: ""}

  - id: sse/data/last-lines-empty
    why: Empty last data fields leave their line feeds.
    clauses: [SSE-6]
    chunks: ["data: a\ndata:\ndata:\n\n"]
    expect:
      - {after: 0, event: message, data: "a\n\n", id: ""}

  - id: sse/data/split-by-other-fields
    why: Data fields join across the other lines of their block.
    clauses: [SSE-6]
    chunks: ["data: a\nevent: x\n: note\nid: 1\ndata: b\n\n"]
    expect:
      - {after: 0, event: x, data: "a\nb", id: "1"}

  - id: sse/data/done-is-text
    why: The text [DONE] is data like any other, and events may follow it.
    clauses: [SSE-6]
    chunks: ["data: [DONE]\n\ndata: more\n\n"]
    expect:
      - {after: 0, event: message, data: "[DONE]", id: ""}
      - {after: 0, event: message, data: more, id: ""}

  - id: sse/data/json-is-text
    why: Data that is JSON is neither parsed nor written anew.
    clauses: [SSE-6, SSE-13]
    chunks: ["data: { \"a\": 1.0 }\n\ndata: 0\n\ndata: null\n\n"]
    expect:
      - {after: 0, event: message, data: '{ "a": 1.0 }', id: ""}
      - {after: 0, event: message, data: "0", id: ""}
      - {after: 0, event: message, data: "null", id: ""}

  - id: sse/data/no-escapes
    why: Backslashes, percent signs and entities stand for themselves.
    clauses: [SSE-6]
    chunks: ["data: a\\nb %20 &amp; $&\n\n"]
    expect:
      - {after: 0, event: message, data: "a\\nb %20 &amp; $&", id: ""}

  - id: sse/data/starts-with-field-name
    why: Only the first field name is syntax.
    clauses: [SSE-5]
    chunks: ["data: data: a\n\ndata:atad\n\n"]
    expect:
      - {after: 0, event: message, data: "data: a", id: ""}
      - {after: 0, event: message, data: atad, id: ""}

  - id: sse/data/twelve-lines
    why: More than nine data fields stay in order.
    clauses: [SSE-6]
    chunks:
      - "data: 0\ndata: 1\ndata: 2\ndata: 3\ndata: 4\ndata: 5\ndata: 6\ndata: 7\ndata: 8\ndata: 9\ndata: 10\ndata: 11\n\n"
    expect:
      - {after: 0, event: message, data: "0\n1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11", id: ""}

  - id: sse/data/same-line-twice
    why: Equal data fields both count.
    clauses: [SSE-6]
    chunks: ["data: a\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: "a\na", id: ""}

  - id: sse/data/one-space
    why: A value that is only the optional space is empty, and makes an event.
    clauses: [SSE-5, SSE-7]
    chunks: ["data: \n\n"]
    expect:
      - {after: 0, event: message, data: "", id: ""}

  - id: sse/data/empty-with-a-type
    why: An event with empty data keeps its type and id.
    clauses: [SSE-7]
    chunks: ["event: x\nid: 1\ndata:\n\n"]
    expect:
      - {after: 0, event: x, data: "", id: "1"}

  - id: sse/data/name-alone
    why: The name data with no colon makes an event.
    clauses: [SSE-5, SSE-7]
    needs: [damaged]
    chunks: ["data\n\n"]
    expect:
      - {after: 0, event: message, data: "", id: ""}

  - id: sse/data/each-line-loses-one-space
    why: Every data field loses its own first space, and no more.
    clauses: [SSE-5, SSE-6]
    chunks: ["data: a \ndata:  b \ndata:c\n\n"]
    expect:
      - {after: 0, event: message, data: "a \n b \nc", id: ""}

  - id: sse/data/not-carried-over
    why: Data does not outlive its block, even if it is empty.
    clauses: [SSE-6]
    chunks: ["data:\n\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: "", id: ""}
      - {after: 0, event: message, data: a, id: ""}
