# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: sse
cases:
  - id: sse/events/one
    why: A data field and an empty line make one event of type message.
    clauses: [SSE-7, SSE-13]
    chunks: ["data: hi\n\n"]
    expect:
      - {after: 0, event: message, data: hi, id: ""}

  - id: sse/events/three-in-one-chunk
    why: Every event that a chunk ends is sent, in order.
    clauses: [SSE-12, SSE-7]
    chunks: ["data: a\n\ndata: b\n\ndata: c\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}
      - {after: 0, event: message, data: b, id: ""}
      - {after: 0, event: message, data: c, id: ""}

  - id: sse/events/waits-for-empty-line
    why: A whole data line is not yet an event.
    clauses: [SSE-7, SSE-12]
    chunks: ["data: a\n", "\n"]
    expect:
      - {after: 1, event: message, data: a, id: ""}

  - id: sse/events/each-with-its-chunk
    why: An event goes out before the next one starts.
    clauses: [SSE-12]
    chunks: ["data: a\n\n", "data: b\n\nda", "ta: c\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}
      - {after: 1, event: message, data: b, id: ""}
      - {after: 2, event: message, data: c, id: ""}

  - id: sse/events/same-twice
    why: Equal events are two events, even under one id.
    clauses: [SSE-7]
    chunks: ["id: 1\ndata: ha\n\nid: 1\ndata: ha\n\n"]
    expect:
      - {after: 0, event: message, data: ha, id: "1"}
      - {after: 0, event: message, data: ha, id: "1"}

  - id: sse/events/extra-empty-lines
    why: Empty lines around an event send nothing.
    clauses: [SSE-7]
    chunks: ["\n\ndata: a\n\n\n\n\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}
      - {after: 0, event: message, data: b, id: ""}

  - id: sse/events/retry-alone
    why: A block with only a retry field has no data, so it is no event.
    clauses: [SSE-7, SSE-4]
    chunks: ["retry: 50\n\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/events/type-alone
    why: A block with only a type is no event.
    clauses: [SSE-7]
    chunks: ["event: ping\n\n"]
    expect: []

  - id: sse/events/id-alone
    why: A block with only an id is no event.
    clauses: [SSE-7]
    chunks: ["id: 1\n\n"]
    expect: []

  - id: sse/events/empty-line-after-id
    why: A remembered id does not turn a later empty line into an event.
    clauses: [SSE-7]
    chunks: ["id: 1\ndata: a\n\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}

  - id: sse/events/space-is-not-empty
    why: A line that holds one space does not end the block.
    clauses: [SSE-7, SSE-4]
    needs: [damaged]
    chunks: ["data: a\n \ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: "a\nb", id: ""}

  - id: sse/events/empty-chunks
    why: An empty chunk is not the end of the stream, nor of a line.
    clauses: [SSE-12]
    chunks: ["", "data: a", "", "b\n", "", "\n", ""]
    expect:
      - {after: 5, event: message, data: ab, id: ""}

  - id: sse/events/model-stream
    why: A stream as a model server sends it, cut by the network.
    clauses: [SSE-12, SSE-8, SSE-4]
    chunks:
      - ": open\n\nevent: start\ndata: {\"id\":\"m1\"}\n\nevent: del"
      - "ta\ndata: {\"text\":\"Hel\"}\n\nevent: delta\ndata: {\"te"
      - |
        xt":"lo: é"}
      - "\n: keep-alive\n\nevent: CLOSE\ndata: [DONE]\n\n"
    expect:
      - {after: 0, event: start, data: '{"id":"m1"}', id: ""}
      - {after: 1, event: delta, data: '{"text":"Hel"}', id: ""}
      - {after: 3, event: delta, data: '{"text":"lo: é"}', id: ""}
      - {after: 3, event: CLOSE, data: "[DONE]", id: ""}

  - id: sse/events/twelve-in-one-chunk
    why: More than nine events stay in order, under ids of two digits.
    clauses: [SSE-12, SSE-9]
    chunks:
      - "id: 0\ndata: 0\n\nid: 1\ndata: 1\n\nid: 2\ndata: 2\n\nid: 3\ndata: 3\n\nid: 4\ndata: 4\n\nid: 5\ndata: 5\n\nid: 6\ndata: 6\n\nid: 7\ndata: 7\n\nid: 8\ndata: 8\n\nid: 9\ndata: 9\n\nid: 10\ndata: 10\n\nid: 11\ndata: 11\n\n"
    expect:
      - {after: 0, event: message, data: "0", id: "0"}
      - {after: 0, event: message, data: "1", id: "1"}
      - {after: 0, event: message, data: "2", id: "2"}
      - {after: 0, event: message, data: "3", id: "3"}
      - {after: 0, event: message, data: "4", id: "4"}
      - {after: 0, event: message, data: "5", id: "5"}
      - {after: 0, event: message, data: "6", id: "6"}
      - {after: 0, event: message, data: "7", id: "7"}
      - {after: 0, event: message, data: "8", id: "8"}
      - {after: 0, event: message, data: "9", id: "9"}
      - {after: 0, event: message, data: "10", id: "10"}
      - {after: 0, event: message, data: "11", id: "11"}

  - id: sse/events/tab-is-not-empty
    why: A line that holds one tab does not end the block.
    clauses: [SSE-7, SSE-4]
    needs: [damaged]
    chunks: ["data: a\n\t\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: "a\nb", id: ""}

  - id: sse/events/comment-after-id
    why: A comment between events is no event, though an id is remembered.
    clauses: [SSE-7, SSE-4]
    chunks: ["id: 1\ndata: a\n\n: ping\n\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: "1"}

  - id: sse/events/whole-json-still-waits
    why: Data that is whole JSON is not yet an event.
    clauses: [SSE-7, SSE-6]
    chunks: ["data: {}\n", "data: [DONE]\n", "\n"]
    expect:
      - {after: 2, event: message, data: "{}\n[DONE]", id: ""}

  - id: sse/events/other-blanks-are-not-empty
    why: A line that holds only a form feed, a no-break space or a NUL does not end the block.
    clauses: [SSE-7, SSE-4]
    needs: [damaged]
    chunks: ["data: a\n\f\n\u00a0\n\u0000\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: "a\nb", id: ""}
