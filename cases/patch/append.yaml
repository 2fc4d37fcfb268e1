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
