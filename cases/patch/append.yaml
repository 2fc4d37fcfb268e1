# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/append/string
    why: Append grows a string, a token at a time.
    clauses: [PATCH-13]
    options: {document: {t: He}}
    chunks:
      - |
        [{"op":"append","path":"/t","value":"l"}]
      - |
        [{"op":"append","path":"/t","value":"l"}]
      - |
        [{"op":"append","path":"/t","value":"o"}]
    expect:
      - {after: 0, value: {t: Hel}}
      - {after: 1, value: {t: Hell}}
      - {after: 2, value: {t: Hello}}

  - id: patch/append/empty-strings
    why: The empty string can be the target, and the value.
    clauses: [PATCH-13]
    options: {document: {t: ""}}
    chunks:
      - |
        [{"op":"append","path":"/t","value":""}]
      - |
        [{"op":"append","path":"/t","value":"a"}]
    expect:
      - {after: 0, value: {t: ""}}
      - {after: 1, value: {t: a}}

  - id: patch/append/whitespace
    why: Nothing is trimmed or put between.
    clauses: [PATCH-13]
    options: {document: {t: "a "}}
    chunks:
      - |
        [{"op":"append","path":"/t","value":" \n"}]
    expect:
      - {after: 0, value: {t: "a  \n"}}

  - id: patch/append/digits
    why: Strings of digits are joined, not summed.
    clauses: [PATCH-13]
    options: {document: {t: "1"}}
    chunks:
      - |
        [{"op":"append","path":"/t","value":"2"}]
    expect:
      - {after: 0, value: {t: "12"}}

  - id: patch/append/combining-mark
    why: A combining mark is not composed with the letter before it.
    clauses: [PATCH-13]
    options: {document: [e]}
    chunks:
      - |
        [{"op":"append","path":"/0","value":"\u0301\ud83d\ude80"}]
    expect:
      - {after: 0, value: ["e\u0301🚀"]}

  - id: patch/append/string-in-array
    why: Append to an element changes it, and inserts nothing.
    clauses: [PATCH-13]
    options: {document: {m: [a, b]}}
    chunks:
      - |
        [{"op":"append","path":"/m/0","value":"x"}]
    expect:
      - {after: 0, value: {m: [ax, b]}}

  - id: patch/append/root-string
    why: The whole document can be a growing string.
    clauses: [PATCH-13]
    options: {document: a}
    chunks:
      - |
        [{"op":"append","path":"","value":"b"}]
    expect:
      - {after: 0, value: ab}

  - id: patch/append/element
    why: Append adds one element to an array, even an empty one.
    clauses: [PATCH-14]
    options: {document: {l: []}}
    chunks:
      - |
        [{"op":"append","path":"/l","value":{"a":1}}]
      - |
        [{"op":"append","path":"/l","value":null}]
    expect:
      - {after: 0, value: {l: [{a: 1}]}}
      - {after: 1, value: {l: [{a: 1}, null]}}

  - id: patch/append/array-onto-array
    why: An array is added as one element.
    clauses: [PATCH-14]
    options: {document: [1]}
    chunks:
      - |
        [{"op":"append","path":"","value":[2,3]}]
      - |
        [{"op":"append","path":"","value":[]}]
    expect:
      - {after: 0, value: [1, [2, 3]]}
      - {after: 1, value: [1, [2, 3], []]}

  - id: patch/append/string-onto-array
    why: A string is one new element of an array.
    clauses: [PATCH-14]
    options: {document: {l: [a]}}
    chunks:
      - |
        [{"op":"append","path":"/l","value":"bc"}]
    expect:
      - {after: 0, value: {l: [a, bc]}}

  - id: patch/append/missing-target
    why: Append does not create its target.
    clauses: [PATCH-15]
    options: {document: {}}
    chunks:
      - |
        [{"op":"append","path":"/t","value":"a"}]
    expect:
      - {after: 0, error: fails, value: {}}

  - id: patch/append/null-target
    why: Null is not an empty string.
    clauses: [PATCH-15]
    options: {document: {t: null}}
    chunks:
      - |
        [{"op":"append","path":"/t","value":"a"}]
    expect:
      - {after: 0, error: fails, value: {t: null}}

  - id: patch/append/other-targets
    why: Numbers, booleans and objects cannot be appended to.
    clauses: [PATCH-15]
    options: {document: {"n": 1, b: true, o: {}}}
    chunks:
      - |
        [{"op":"append","path":"/n","value":1}]
      - |
        [{"op":"append","path":"/n","value":"1"}]
      - |
        [{"op":"append","path":"/b","value":"x"}]
      - |
        [{"op":"append","path":"/o","value":{"a":1}}]
    expect:
      - {after: 0, error: fails, value: {"n": 1, b: true, o: {}}}
      - {after: 1, error: fails, value: {"n": 1, b: true, o: {}}}
      - {after: 2, error: fails, value: {"n": 1, b: true, o: {}}}
      - {after: 3, error: fails, value: {"n": 1, b: true, o: {}}}

  - id: patch/append/non-string-onto-string
    why: Nothing is turned into a string.
    clauses: [PATCH-15]
    options: {document: {t: a}}
    chunks:
      - |
        [{"op":"append","path":"/t","value":1}]
      - |
        [{"op":"append","path":"/t","value":null}]
      - |
        [{"op":"append","path":"/t","value":["b"]}]
    expect:
      - {after: 0, error: fails, value: {t: a}}
      - {after: 1, error: fails, value: {t: a}}
      - {after: 2, error: fails, value: {t: a}}

  - id: patch/append/dash
    why: The token - names no value to append to.
    clauses: [PATCH-15, PATCH-5]
    options: {document: [a]}
    chunks:
      - |
        [{"op":"append","path":"/-","value":"b"}]
    expect:
      - {after: 0, error: fails, value: [a]}

  - id: patch/append/chat-message
    why: A message is built as a server would stream it.
    clauses: [PATCH-1, PATCH-13, PATCH-14]
    options: {document: null}
    chunks:
      - |
        [{"op":"add","path":"","value":{"messages":[]}}]
      - |
        [{"op":"append","path":"/messages","value":{"text":""}},{"op":"append","path":"/messages/0/text","value":"Hi"}]
      - |
        [{"op":"append","path":"/messages/0/text","value":" there"},{"op":"add","path":"/done","value":true}]
    expect:
      - {after: 0, value: {messages: []}}
      - {after: 1, value: {messages: [{text: Hi}]}}
      - {after: 2, value: {messages: [{text: "Hi there"}], done: true}}

  - id: patch/append/no-value
    why: A missing value is neither null nor empty.
    clauses: [PATCH-3, PATCH-15]
    options: {document: {l: [], t: ""}}
    chunks:
      - |
        [{"op":"append","path":"/l"}]
      - |
        [{"op":"append","path":"/t"}]
    expect:
      - {after: 0, error: fails, value: {l: [], t: ""}}
      - {after: 1, error: fails, value: {l: [], t: ""}}

  - id: patch/append/undone
    why: A failure undoes an append to an array or a string.
    clauses: [PATCH-2, PATCH-13, PATCH-14]
    options: {document: {a: {l: [1], t: x}}}
    chunks:
      - |
        [{"op":"append","path":"/a/l","value":2},{"op":"append","path":"/a/t","value":"y"},{"op":"test","path":"/a/t","value":"x"}]
    expect:
      - {after: 0, error: fails, value: {a: {l: [1], t: x}}}

  - id: patch/append/falsy-elements
    why: Zero, false, empty values and repeats are all appended to an array.
    clauses: [PATCH-14]
    options: {document: []}
    chunks:
      - |
        [{"op":"append","path":"","value":0},{"op":"append","path":"","value":false},{"op":"append","path":"","value":""},{"op":"append","path":"","value":{}},{"op":"append","path":"","value":0}]
    expect:
      - {after: 0, value: [0, false, "", {}, 0]}

  - id: patch/append/falsy-onto-string
    why: A falsy value that is no string is not an empty one.
    clauses: [PATCH-15]
    options: {document: {t: ""}}
    chunks:
      - |
        [{"op":"append","path":"/t","value":0}]
      - |
        [{"op":"append","path":"/t","value":false}]
      - |
        [{"op":"append","path":"/t","value":true}]
      - |
        [{"op":"append","path":"/t","value":[]}]
      - |
        [{"op":"append","path":"/t","value":{}}]
    expect:
      - {after: 0, error: fails, value: {t: ""}}
      - {after: 1, error: fails, value: {t: ""}}
      - {after: 2, error: fails, value: {t: ""}}
      - {after: 3, error: fails, value: {t: ""}}
      - {after: 4, error: fails, value: {t: ""}}

  - id: patch/append/empty-string-needs-a-target
    why: Appending nothing still needs something to append to.
    clauses: [PATCH-15]
    options: {document: {"n": 0, b: false, l: []}}
    chunks:
      - |
        [{"op":"append","path":"/x","value":""}]
      - |
        [{"op":"append","path":"/n","value":""}]
      - |
        [{"op":"append","path":"/b","value":""}]
      - |
        [{"op":"append","path":"/l/0","value":""}]
    expect:
      - {after: 0, error: fails, value: {"n": 0, b: false, l: []}}
      - {after: 1, error: fails, value: {"n": 0, b: false, l: []}}
      - {after: 2, error: fails, value: {"n": 0, b: false, l: []}}
      - {after: 3, error: fails, value: {"n": 0, b: false, l: []}}

  - id: patch/append/into-a-string
    why: A character of a string is nothing to append to.
    clauses: [PATCH-15, PATCH-6]
    options: {document: {t: ab}}
    chunks:
      - |
        [{"op":"append","path":"/t/0","value":"x"}]
      - |
        [{"op":"append","path":"/t/-","value":"x"}]
    expect:
      - {after: 0, error: fails, value: {t: ab}}
      - {after: 1, error: fails, value: {t: ab}}

  - id: patch/append/index
    why: An index is read for append as for any operation.
    clauses: [PATCH-13, PATCH-5]
    options: {document: [a, b, c, d, e, f, g, h, i, j, k]}
    chunks:
      - |
        [{"op":"append","path":"/10","value":"x"}]
      - |
        [{"op":"append","path":"/01","value":"x"}]
      - |
        [{"op":"append","path":"/-1","value":"x"}]
      - |
        [{"op":"append","path":"/1\n","value":"x"}]
    expect:
      - {after: 0, value: [a, b, c, d, e, f, g, h, i, j, kx]}
      - {after: 1, error: fails, value: [a, b, c, d, e, f, g, h, i, j, kx]}
      - {after: 2, error: fails, value: [a, b, c, d, e, f, g, h, i, j, kx]}
      - {after: 3, error: fails, value: [a, b, c, d, e, f, g, h, i, j, kx]}

  - id: patch/append/array-in-an-array
    why: Append to an inner array changes it, and not the outer one.
    clauses: [PATCH-14]
    options: {document: [[1], [2]]}
    chunks:
      - |
        [{"op":"append","path":"/0","value":3}]
    expect:
      - {after: 0, value: [[1, 3], [2]]}

  - id: patch/append/after-a-copy
    why: Append to a copy leaves its source alone.
    clauses: [PATCH-14, PATCH-11]
    options: {document: {a: [1]}}
    chunks:
      - |
        [{"op":"copy","from":"/a","path":"/b"},{"op":"append","path":"/b","value":2}]
    expect:
      - {after: 0, value: {a: [1], b: [1, 2]}}

  - id: patch/append/text-as-it-is
    why: Text that overlaps, or looks like a pattern or a pointer, is added whole.
    clauses: [PATCH-13]
    options: {document: {t: ab}}
    chunks:
      - |
        [{"op":"append","path":"/t","value":"ab"},{"op":"append","path":"/t","value":"b$&~1\\n\u0000"}]
    expect:
      - {after: 0, value: {t: "ababb$&~1\\n\u0000"}}
