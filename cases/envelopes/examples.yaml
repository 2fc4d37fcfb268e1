# yaml-language-server: $schema=../../spec/schemas/case-file.json
# The scenarios that the idea of partial streams began with.
suite: envelopes
cases:
  - id: examples/file-in-four-parts
    why: A reader can create a file once its name is whole, and write to it as the body arrives.
    clauses: [MODE-2, VIEW-1, VIEW-7, MODE-1, MODE-4, MODE-5, MODE-6, VAL-1]
    chunks: ['{"pa', 'th": "notes.md", "bo', 'dy": "Buy', ' oat milk"}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {path: notes.md}}
        - {after: 2, index: 0, status: PARTIAL, data: {path: notes.md, body: Buy}}
        - {after: 3, index: 0, status: COMPLETED, data: {path: notes.md, body: Buy oat milk}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {path: notes.md}}
        - {after: 3, index: 0, status: COMPLETED, data: {path: notes.md, body: Buy oat milk}}
      ONE-BY-ONE:
        - {after: 3, index: 0, status: COMPLETED, data: {path: notes.md, body: Buy oat milk}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {path: notes.md, body: Buy oat milk}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{path: notes.md, body: Buy oat milk}]}

  - id: examples/half-a-key
    why: Nothing can be done with half of the first key, so nothing is sent.
    clauses: [VIEW-1, VIEW-8, VAL-2]
    chunks: ["{\n  \"pa", "th\": \"notes.md\"\n}"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {path: notes.md}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {path: notes.md}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {path: notes.md}}

  - id: examples/half-a-file-name
    why: PROGRESSIVE never shows half a file name, on which a reader might act.
    clauses: [VIEW-7, VIEW-2]
    chunks: ['{"path": "not', 'es.md"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {path: not}}
        - {after: 1, index: 0, status: PARTIAL, data: {path: notes.md}}
        - {after: 2, index: 0, status: COMPLETED, data: {path: notes.md}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {path: notes.md}}
        - {after: 2, index: 0, status: COMPLETED, data: {path: notes.md}}

  - id: examples/member-by-member
    why: PROGRESSIVE adds each member when its value is finished, before the object is.
    clauses: [VIEW-7, VIEW-9, MODE-2]
    chunks: ['{"path": "notes.md"', ', "body": "Buy o', 'at milk"', '}']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {path: notes.md}}
        - {after: 2, index: 0, status: PARTIAL, data: {path: notes.md, body: Buy oat milk}}
        - {after: 3, index: 0, status: COMPLETED, data: {path: notes.md, body: Buy oat milk}}

  - id: examples/body-word-by-word
    why: REALTIME shows a body that stops in the middle of a word.
    clauses: [MODE-2, VIEW-2, ENV-3]
    chunks: ['{"path": "notes.md", "body": "Buy o', 'at m', 'ilk"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {path: notes.md, body: Buy o}}
        - {after: 1, index: 0, status: PARTIAL, data: {path: notes.md, body: Buy oat m}}
        - {after: 2, index: 0, status: COMPLETED, data: {path: notes.md, body: Buy oat milk}}

  - id: examples/two-files
    why: Each file of a list is delivered whole, as soon as its object closes.
    clauses: [MODE-4, ENT-1, ENV-2, MODE-5, MODE-6]
    chunks: ['[{"path": "a.md", "body": "Al', 'pha"},', ' {"path": "b.md", "body": "Be', 'ta"}', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {path: a.md, body: Al}}
        - {after: 1, index: 0, status: COMPLETED, data: {path: a.md, body: Alpha}}
        - {after: 2, index: 1, status: PARTIAL, data: {path: b.md, body: Be}}
        - {after: 3, index: 1, status: COMPLETED, data: {path: b.md, body: Beta}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {path: a.md}}
        - {after: 1, index: 0, status: COMPLETED, data: {path: a.md, body: Alpha}}
        - {after: 2, index: 1, status: PARTIAL, data: {path: b.md}}
        - {after: 3, index: 1, status: COMPLETED, data: {path: b.md, body: Beta}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {path: a.md, body: Alpha}}
        - {after: 3, index: 1, status: COMPLETED, data: {path: b.md, body: Beta}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {path: a.md, body: Alpha}}
        - {after: end, index: 1, status: COMPLETED, data: {path: b.md, body: Beta}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{path: a.md, body: Alpha}, {path: b.md, body: Beta}]}

  - id: examples/zero-before-the-value
    why: A key whose value has not begun shows the zero value of its type.
    clauses: [VIEW-5]
    options: {schema: {properties: {path: {type: string}, size: {type: integer}}}}
    chunks: ['{"path":', ' "a.md", "size":', ' 12}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {path: ""}}
        - {after: 1, index: 0, status: PARTIAL, data: {path: a.md, size: 0}}
        - {after: 2, index: 0, status: COMPLETED, data: {path: a.md, size: 12}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {path: a.md}}
        - {after: 2, index: 0, status: COMPLETED, data: {path: a.md, size: 12}}

  - id: examples/beginning-of-each-type
    why: A string, a number, a boolean, an array and an object each show their beginning.
    clauses: [VIEW-9, VIEW-2, VIEW-3, VIEW-4, VIEW-6]
    chunks: ['{"s":"a', 'b","i":4', '2,"b":t', 'rue,"l":[1,', '2],"o":{"k":3,', '"m":4}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {s: a}}
        - {after: 1, index: 0, status: PARTIAL, data: {s: ab, i: 4}}
        - {after: 2, index: 0, status: PARTIAL, data: {s: ab, i: 42, b: true}}
        - {after: 3, index: 0, status: PARTIAL, data: {s: ab, i: 42, b: true, l: [1]}}
        - {after: 4, index: 0, status: PARTIAL, data: {s: ab, i: 42, b: true, l: [1, 2], o: {k: 3}}}
        - {after: 5, index: 0, status: COMPLETED, data: {s: ab, i: 42, b: true, l: [1, 2], o: {k: 3, m: 4}}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {s: ab}}
        - {after: 2, index: 0, status: PARTIAL, data: {s: ab, i: 42}}
        - {after: 3, index: 0, status: PARTIAL, data: {s: ab, i: 42, b: true, l: [1]}}
        - {after: 4, index: 0, status: PARTIAL, data: {s: ab, i: 42, b: true, l: [1, 2], o: {k: 3}}}
        - {after: 5, index: 0, status: COMPLETED, data: {s: ab, i: 42, b: true, l: [1, 2], o: {k: 3, m: 4}}}

  - id: examples/three-statuses
    why: One stream shows all three statuses.
    clauses: [ENV-3, ENV-1, ERR-1]
    chunks: ['[{"path":"a', '.md"},', 'oops]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {path: a}}
        - {after: 1, index: 0, status: COMPLETED, data: {path: a.md}}
        - {after: 2, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {path: a.md}}
        - {after: 2, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {path: a.md}}
        - {after: 2, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 2, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 2, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: examples/record-that-fails-its-schema
    why: Good JSON of the wrong shape has an error code of its own.
    clauses: [ERR-6, ERR-1]
    options: {schema: {type: object, required: [path, body]}}
    chunks: ['{"path":"a.md"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {path: a.md}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {path: a.md}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: examples/only-the-new-words
    why: A delta carries what arrived since the last envelope.
    clauses: [DELTA-1, DELTA-2, DELTA-4]
    options: {delta: patch}
    chunks: ['{"body":"Buy', ' oat', ' milk"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {body: Buy}}
        - {after: 1, index: 0, status: PARTIAL, data: {body: Buy oat}}
        - {after: 2, index: 0, status: COMPLETED, data: {body: Buy oat milk}}

  - id: examples/no-news
    why: A chunk that holds only a comma and half a key sends nothing.
    clauses: [MODE-3]
    chunks: ['{"path":"a.md"', ', "bo', 'dy":"x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {path: a.md}}
        - {after: 2, index: 0, status: COMPLETED, data: {path: a.md, body: x}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {path: a.md}}
        - {after: 2, index: 0, status: COMPLETED, data: {path: a.md, body: x}}

  - id: examples/labelled-palette
    why: The fifth colour of a palette grows under its label and index.
    clauses: [ENV-5, ENV-2, FRAME-2, FRAME-4]
    options: {entity: paints}
    chunks:
      - '[{"hex":"#111"},{"hex":"#222"},{"hex":"#333"},{"hex":"#444"},'
      - '{"hex":"#088","name":"Teal"'
      - ',"note":"A calm,'
      - ' cool green"}]'
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {hex: "#111"}, entity: paints}
        - {after: 0, index: 1, status: COMPLETED, data: {hex: "#222"}, entity: paints}
        - {after: 0, index: 2, status: COMPLETED, data: {hex: "#333"}, entity: paints}
        - {after: 0, index: 3, status: COMPLETED, data: {hex: "#444"}, entity: paints}
        - {after: 1, index: 4, status: PARTIAL, data: {hex: "#088", name: Teal}, entity: paints}
        - {after: 2, index: 4, status: PARTIAL, data: {hex: "#088", name: Teal, note: "A calm,"}, entity: paints}
        - {after: 3, index: 4, status: COMPLETED, data: {hex: "#088", name: Teal, note: "A calm, cool green"}, entity: paints}
