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
    clauses: [PATCH-16]
    options: {document: []}
    needs: [bytes]
    chunks:
      - {hex: "5b7b226f70223a22616464222c2270617468223a222f2d222c2276616c7565223a226ec3"}  # [{"op":"add","path":"/-","value":"n\xc3
      - {hex: "a9227d5d0a"}  # \xa9"}]\n
    expect:
      - {after: 1, value: ["né"]}

  - id: patch/stream/no-lines
    why: No lines, no items.
    clauses: [PATCH-16]
    options: {document: []}
    chunks: [""]
    expect: []

  - id: patch/stream/no-document
    why: A document that is left out is null.
    clauses: [PATCH-17]
    chunks: ["[]\n"]
    expect:
      - {after: 0, value: null}

  - id: patch/stream/cr-inside-a-line
    why: A CR alone is whitespace, and ends no line.
    clauses: [PATCH-16]
    options: {document: []}
    chunks: ["[\r]\n"]
    expect:
      - {after: 0, value: []}

  - id: patch/stream/blank-last-line
    why: A blank last line gets no item.
    clauses: [PATCH-16]
    options: {document: []}
    chunks: ["\t[] \n\t\n", " \r"]
    expect:
      - {after: 0, value: []}

  - id: patch/stream/last-line-cut-short
    why: A last line that is cut short fails, at the end.
    clauses: [PATCH-16, PATCH-3]
    options: {document: []}
    chunks: ['[{"op":"add","path":"/-","value":1}']
    expect:
      - {after: end, error: fails, value: []}

  - id: patch/stream/twelve-in-one-chunk
    why: A chunk may hold more than nine lines, and a failure among them stops none.
    clauses: [PATCH-16]
    options: {document: []}
    chunks:
      - |
        []
        []
        []
        []
        []
        [{"op":"remove","path":"/0"}]
        []
        []
        []
        []
        []
        [{"op":"add","path":"/-","value":1}]
    expect:
      - {after: 0, value: []}
      - {after: 0, value: []}
      - {after: 0, value: []}
      - {after: 0, value: []}
      - {after: 0, value: []}
      - {after: 0, error: fails, value: []}
      - {after: 0, value: []}
      - {after: 0, value: []}
      - {after: 0, value: []}
      - {after: 0, value: []}
      - {after: 0, value: []}
      - {after: 0, value: [1]}

  - id: patch/stream/nested-items-stay
    why: A later patch changes no nested part of an earlier item, nor of one for a failure.
    clauses: [PATCH-17]
    options: {document: {a: [[]]}}
    chunks:
      - |
        []
        [{"op":"remove","path":"/x"}]
        [{"op":"add","path":"/a/0/-","value":1}]
    expect:
      - {after: 0, value: {a: [[]]}}
      - {after: 0, error: fails, value: {a: [[]]}}
      - {after: 0, value: {a: [[1]]}}

  - id: patch/stream/feff-in-a-string
    why: U+FEFF in a string is kept, even at the start of a chunk.
    clauses: [PATCH-16, PATCH-1]
    options: {document: []}
    chunks: ['[{"op":"add","path":"/-","value":"', "\ufeff\"}]\n"]
    expect:
      - {after: 1, value: ["\ufeff"]}
