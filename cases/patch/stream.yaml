# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/stream/two-in-one-chunk
    why: Each line has its own item, which later lines do not change.
    clauses: [PATCH-16, PATCH-17]
    options: {document: []}
    chunks:
      - |
        [{"op":"add","path":"/-","value":1}]
        [{"op":"add","path":"/-","value":2}]
    expect:
      - {after: 0, value: [1]}
      - {after: 0, value: [1, 2]}

  - id: patch/stream/waits-for-line-feed
    why: A patch applies when its line ends.
    clauses: [PATCH-16]
    options: {document: []}
    chunks: ['[{"op":"a', 'dd","path":"/-","value":1}]', "\n"]
    expect:
      - {after: 2, value: [1]}

  - id: patch/stream/last-line-unended
    why: The last line needs no line feed.
    clauses: [PATCH-16]
    options: {document: []}
    chunks:
      - |
        [{"op":"add","path":"/-","value":1}]
      - '[{"op":"add","path":"/-","value":2}]'
    expect:
      - {after: 0, value: [1]}
      - {after: end, value: [1, 2]}

  - id: patch/stream/crlf-and-blank-lines
    why: CRLF ends a line, and blank lines get no item.
    clauses: [PATCH-16]
    options: {document: []}
    chunks:
      - "\n[{\"op\":\"add\",\"path\":\"/-\",\"value\":1}]\r\n \r\n[{\"op\":\"add\",\"path\":\"/-\",\"value\":2}]\r"
      - "\n\n"
    expect:
      - {after: 0, value: [1]}
      - {after: 1, value: [1, 2]}

  - id: patch/stream/separator-in-string
    why: U+2028 and U+0085 end no line.
    clauses: [PATCH-16]
    options: {document: []}
    chunks: ["[{\"op\":\"add\",\"path\":\"/-\",\"value\":\"a\u2028b\u0085\"}]\n"]
    expect:
      - {after: 0, value: ["a\u2028b\u0085"]}

  - id: patch/stream/character-cut
    why: A character survives a cut between its bytes.
    clauses: [PATCH-16, PATCH-13]
    options: {document: "n"}
    needs: [bytes]
    chunks:
      - {hex: "5b7b226f70223a22617070656e64222c2270617468223a22222c2276616c7565223a22c3"}  # [{"op":"append","path":"","value":"\xc3
      - {hex: "a9227d5d0a"}  # \xa9"}]\n
    expect:
      - {after: 1, value: "né"}
