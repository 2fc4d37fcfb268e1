# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: sse
cases:
  - id: sse/lines/crlf
    why: CRLF is one line end.
    clauses: [SSE-3]
    chunks: ["data: a\r\ndata: b\r\n\r\n"]
    expect:
      - {after: 0, event: message, data: "a\nb", id: ""}

  - id: sse/lines/cr
    why: A CR alone ends a line.
    clauses: [SSE-3]
    needs: [damaged]
    chunks: ["data: a\rdata: b\r\rdata: c\n\n"]
    expect:
      - {after: 0, event: message, data: "a\nb", id: ""}
      - {after: 0, event: message, data: c, id: ""}

  - id: sse/lines/crlf-cut
    why: A CRLF that is cut in two is not an empty line.
    clauses: [SSE-3]
    chunks: ["data: a\r", "\ndata: b\r\n\r\n"]
    expect:
      - {after: 1, event: message, data: "a\nb", id: ""}

  - id: sse/lines/crlf-cut-by-empty-chunk
    why: An empty chunk does not make a decoder forget the CR before it.
    clauses: [SSE-3]
    needs: [damaged]
    chunks: ["data: a\r", "", "\ndata: b\n\n"]
    expect:
      - {after: 2, event: message, data: "a\nb", id: ""}

  - id: sse/lines/crlf-cut-then-lf
    why: Only one LF is taken as the rest of a CRLF.
    clauses: [SSE-3]
    needs: [damaged]
    chunks: ["data: a\r", "\n", "\n", "data: b\n\n"]
    expect:
      - {after: 2, event: message, data: a, id: ""}
      - {after: 3, event: message, data: b, id: ""}

  - id: sse/lines/cr-then-later-lf
    why: An LF that does not directly follow a CR is a line end of its own.
    clauses: [SSE-3]
    needs: [damaged]
    chunks: ["data: a\r", "data: b", "\n\n"]
    expect:
      - {after: 2, event: message, data: "a\nb", id: ""}

  - id: sse/lines/lf-then-cr
    why: LF and then CR are two line ends.
    clauses: [SSE-3]
    needs: [damaged]
    chunks: ["data: a\n\rdata: b\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}
      - {after: 0, event: message, data: b, id: ""}

  - id: sse/lines/mixed
    why: The three line ends mix freely.
    clauses: [SSE-3]
    needs: [damaged]
    chunks: ["event: x\rid: 1\r\ndata: a\n\r\ndata: b\r\r\n"]
    expect:
      - {after: 0, event: x, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: "1"}

  - id: sse/lines/cr-ends-comment
    why: A CR ends a comment as it ends any line.
    clauses: [SSE-3]
    needs: [damaged]
    chunks: [": note\rdata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/lines/cr-is-not-held
    why: The CR of the empty line sends the event, or at the latest the LF after it.
    clauses: [SSE-12]
    chunks: ["data: a\r\n\r", "\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/lines/cr-ends-stream
    why: A stream whose last character is the CR of an empty line has a whole event.
    clauses: [SSE-12, SSE-3]
    needs: [damaged]
    chunks: ["data: a\r\r"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/lines/unicode-separators
    why: U+2028, U+2029 and U+0085 are data.
    clauses: [SSE-3]
    chunks: ["data: a\u2028b\u2029c\u0085d\n\n"]
    expect:
      - {after: 0, event: message, data: "a\u2028b\u2029c\u0085d", id: ""}

  - id: sse/lines/control-separators
    why: Vertical tab, form feed and the ASCII separators are data.
    clauses: [SSE-3]
    chunks: ["data: a\u000bb\fc\u001cd\u001ee\n\n"]
    expect:
      - {after: 0, event: message, data: "a\u000bb\fc\u001cd\u001ee", id: ""}

  - id: sse/lines/crlf-events
    why: Events that end in CRLF keep their types and ids free of the CR.
    clauses: [SSE-3]
    chunks: ["event: x\r\nid: 1\r\ndata: a\r\n\r\n: ping\r\ndata: b\r\n\r\n"]
    expect:
      - {after: 0, event: x, data: a, id: "1"}
      - {after: 0, event: message, data: b, id: "1"}

  - id: sse/lines/crlf-cut-each-time
    why: Each CRLF of a stream may be cut.
    clauses: [SSE-3]
    chunks: ["data: a\r", "\ndata: b\r", "\ndata: c\r", "\n\r\n"]
    expect:
      - {after: 3, event: message, data: "a\nb\nc", id: ""}

  - id: sse/lines/cr-then-cr-cut
    why: A CR that starts a chunk is not taken for the rest of the CR before it.
    clauses: [SSE-3, SSE-12]
    needs: [damaged]
    chunks: ["data: a\r", "\r", "data: b\r\r"]
    expect:
      - {after: 1, event: message, data: a, id: ""}
      - {after: 2, event: message, data: b, id: ""}

  - id: sse/lines/separators-at-the-end
    why: A separator of Unicode is kept at the end of a value, and in a type or id.
    clauses: [SSE-3, SSE-5]
    chunks: ["event: x\u2028y\nid: 1\u20292\ndata: a\u2028\n\n"]
    expect:
      - {after: 0, event: "x\u2028y", data: "a\u2028", id: "1\u20292"}

  - id: sse/lines/separator-in-a-comment
    why: A separator of Unicode does not end a comment.
    clauses: [SSE-3, SSE-4]
    chunks: [": x\u2028data: y\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}
