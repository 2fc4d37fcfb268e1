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
    needs: [damaged]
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
    needs: [damaged]
    chunks: ["id: 1\ndata: a\n\nid: 2\u00003\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: "1"}

  - id: sse/ids/nul-after-own-id
    why: An id that holds a NUL does not undo an earlier one of the same block.
    clauses: [SSE-10]
    needs: [damaged]
    chunks: ["id: 1\nid: \u0000\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}

  - id: sse/ids/may-go-down
    why: An id replaces the last, whatever their order as numbers or text.
    clauses: [SSE-9]
    chunks: ["id: 10\ndata: a\n\nid: 9\ndata: b\n\nid: 10\ndata: c\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "10"}
      - {after: 0, event: message, data: b, id: "9"}
      - {after: 0, event: message, data: c, id: "10"}

  - id: sse/ids/lasts-for-long
    why: An id lasts through several events, and through blocks with no data.
    clauses: [SSE-9]
    chunks: ["id: é\ndata: a\n\ndata: b\n\nevent: x\n\n\ndata: c\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "é"}
      - {after: 0, event: message, data: b, id: "é"}
      - {after: 0, event: message, data: c, id: "é"}

  - id: sse/ids/cleared-by-block-without-data
    why: A block that is no event can clear the id.
    clauses: [SSE-9]
    chunks: ["id: 1\ndata: a\n\nid:\n\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: ""}

  - id: sse/ids/cleared-in-its-block
    why: An empty id clears one of its own block.
    clauses: [SSE-9]
    needs: [damaged]
    chunks: ["id: 1\nid:\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/ids/nul-at-either-end
    why: A NUL spoils an id wherever it stands, and spoils no later one.
    clauses: [SSE-10]
    needs: [damaged]
    chunks: ["id: 1\nid: 2\u0000\nid: \u00003\ndata: a\n\nid: \u0000\nid: 4\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: "4"}

  - id: sse/ids/other-control-characters
    why: No character but NUL spoils an id.
    clauses: [SSE-10]
    needs: [damaged]
    chunks: ["id: a\t\u0001\u007f\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: "a\t\u0001\u007f"}

  - id: sse/ids/a-space
    why: An id that is one space is not empty.
    clauses: [SSE-9, SSE-5]
    needs: [damaged]
    chunks: ["id:  \ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: " "}

  - id: sse/ids/last-of-three
    why: Of several id fields the last counts, and none ends its block.
    clauses: [SSE-9, SSE-7]
    needs: [damaged]
    chunks: ["id: 1\ndata: a\nid: 2\ndata: b\nid: 3\n\n"]
    expect:
      - {after: 0, event: message, data: "a\nb", id: "3"}
