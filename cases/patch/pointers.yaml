# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: patch
cases:
  - id: patch/pointers/escapes
    why: In a token, ~1 is a slash and ~0 a tilde, each time.
    clauses: [PATCH-4]
    options: {document: {"a/b~": 1}}
    chunks:
      - |
        [{"op":"replace","path":"/a~1b~0","value":2}]
      - |
        [{"op":"add","path":"/~1~1~0~0","value":3}]
    expect:
      - {after: 0, value: {"a/b~": 2}}
      - {after: 1, value: {"a/b~": 2, "//~~": 3}}

  - id: patch/pointers/escape-order
    why: The token ~01 is a tilde and a 1, not a slash.
    clauses: [PATCH-4]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/~01","value":1}]
    expect:
      - {after: 0, value: {"~1": 1}}

  - id: patch/pointers/escapes-in-from-and-append
    why: Every pointer of every operation is unescaped.
    clauses: [PATCH-4]
    options: {document: {"a/b": x}}
    chunks:
      - |
        [{"op":"append","path":"/a~1b","value":"y"},{"op":"copy","from":"/a~1b","path":"/c"}]
    expect:
      - {after: 0, value: {"a/b": xy, c: xy}}

  - id: patch/pointers/bad-escape
    why: A tilde needs a 0 or a 1 after it.
    clauses: [PATCH-4]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/~2","value":1}]
      - |
        [{"op":"add","path":"/a~","value":1}]
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}

  - id: patch/pointers/no-leading-slash
    why: A pointer starts with a slash, and is no URI fragment.
    clauses: [PATCH-4]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"add","path":"a","value":2}]
      - |
        [{"op":"add","path":"#/a","value":2}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}

  - id: patch/pointers/empty-key
    why: A slash alone names the key that is empty.
    clauses: [PATCH-4]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/","value":{}}]
      - |
        [{"op":"add","path":"//","value":1}]
    expect:
      - {after: 0, value: {"": {}}}
      - {after: 1, value: {"": {"": 1}}}

  - id: patch/pointers/trailing-slash
    why: A trailing slash is one more token.
    clauses: [PATCH-4]
    options: {document: {a: {}}}
    chunks:
      - |
        [{"op":"add","path":"/a/","value":1}]
    expect:
      - {after: 0, value: {a: {"": 1}}}

  - id: patch/pointers/nothing-else-decoded
    why: Percent signs, dots, brackets and spaces are themselves.
    clauses: [PATCH-4]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/%20","value":1},{"op":"add","path":"/a.b[0]","value":2},{"op":"add","path":"/ ","value":3},{"op":"add","path":"/..","value":4}]
    expect:
      - {after: 0, value: {"%20": 1, "a.b[0]": 2, " ": 3, "..": 4}}

  - id: patch/pointers/leading-zero
    why: An index has no leading zero.
    clauses: [PATCH-5]
    options: {document: [a, b]}
    chunks:
      - |
        [{"op":"replace","path":"/01","value":"x"}]
      - |
        [{"op":"add","path":"/00","value":"x"}]
    expect:
      - {after: 0, error: fails, value: [a, b]}
      - {after: 1, error: fails, value: [a, b]}

  - id: patch/pointers/negative-index
    why: An index does not count from the end.
    clauses: [PATCH-5]
    options: {document: [a, b]}
    chunks:
      - |
        [{"op":"remove","path":"/-1"}]
      - |
        [{"op":"add","path":"/-1","value":"x"}]
      - |
        [{"op":"remove","path":"/-0"}]
    expect:
      - {after: 0, error: fails, value: [a, b]}
      - {after: 1, error: fails, value: [a, b]}
      - {after: 2, error: fails, value: [a, b]}

  - id: patch/pointers/loose-numbers
    why: What a host's number parser accepts is not an index.
    clauses: [PATCH-5]
    options: {document: [a, b]}
    chunks:
      - |
        [{"op":"remove","path":"/+1"}]
      - |
        [{"op":"remove","path":"/ 1"}]
      - |
        [{"op":"remove","path":"/1.0"}]
      - |
        [{"op":"remove","path":"/1e0"}]
      - |
        [{"op":"remove","path":"/1x"}]
      - |
        [{"op":"remove","path":"/0_1"}]
      - |
        [{"op":"remove","path":"/١"}]
      - |
        [{"op":"remove","path":"/"}]
    expect:
      - {after: 0, error: fails, value: [a, b]}
      - {after: 1, error: fails, value: [a, b]}
      - {after: 2, error: fails, value: [a, b]}
      - {after: 3, error: fails, value: [a, b]}
      - {after: 4, error: fails, value: [a, b]}
      - {after: 5, error: fails, value: [a, b]}
      - {after: 6, error: fails, value: [a, b]}
      - {after: 7, error: fails, value: [a, b]}

  - id: patch/pointers/huge-index
    why: An index does not wrap around at 32 or 64 bits.
    clauses: [PATCH-5]
    options: {document: [a]}
    chunks:
      - |
        [{"op":"remove","path":"/4294967296"}]
      - |
        [{"op":"remove","path":"/18446744073709551616"}]
    expect:
      - {after: 0, error: fails, value: [a]}
      - {after: 1, error: fails, value: [a]}

  - id: patch/pointers/dash-holds-nothing
    why: The token - is not the last element.
    clauses: [PATCH-5]
    options: {document: [{}]}
    chunks:
      - |
        [{"op":"remove","path":"/-"}]
      - |
        [{"op":"replace","path":"/-","value":1}]
      - |
        [{"op":"test","path":"/-","value":{}}]
      - |
        [{"op":"copy","from":"/-","path":"/0"}]
      - |
        [{"op":"add","path":"/-/a","value":1}]
    expect:
      - {after: 0, error: fails, value: [{}]}
      - {after: 1, error: fails, value: [{}]}
      - {after: 2, error: fails, value: [{}]}
      - {after: 3, error: fails, value: [{}]}
      - {after: 4, error: fails, value: [{}]}

  - id: patch/pointers/array-has-no-members
    why: An array has no length and takes no keys.
    clauses: [PATCH-5]
    options: {document: [1]}
    chunks:
      - |
        [{"op":"test","path":"/length","value":1}]
      - |
        [{"op":"add","path":"/a","value":1}]
    expect:
      - {after: 0, error: fails, value: [1]}
      - {after: 1, error: fails, value: [1]}

  - id: patch/pointers/index-like-keys
    why: In an object, digits and - are keys.
    clauses: [PATCH-6]
    options: {document: {"1": a, "-": b}}
    chunks:
      - |
        [{"op":"add","path":"/01","value":"c"},{"op":"replace","path":"/-","value":"d"},{"op":"remove","path":"/1"}]
    expect:
      - {after: 0, value: {"-": d, "01": c}}

  - id: patch/pointers/keys-have-case
    why: Keys are matched exactly.
    clauses: [PATCH-6]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"remove","path":"/A"}]
      - |
        [{"op":"add","path":"/A","value":2}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, value: {a: 1, A: 2}}

  - id: patch/pointers/into-string
    why: A string has no elements.
    clauses: [PATCH-6]
    options: {document: {s: abc}}
    chunks:
      - |
        [{"op":"test","path":"/s/0","value":"a"}]
      - |
        [{"op":"copy","from":"/s/0","path":"/t"}]
      - |
        [{"op":"add","path":"/s/0","value":"x"}]
    expect:
      - {after: 0, error: fails, value: {s: abc}}
      - {after: 1, error: fails, value: {s: abc}}
      - {after: 2, error: fails, value: {s: abc}}

  - id: patch/pointers/into-number
    why: A number takes no members.
    clauses: [PATCH-6]
    options: {document: {"n": 1}}
    chunks:
      - |
        [{"op":"add","path":"/n/a","value":1}]
    expect:
      - {after: 0, error: fails, value: {"n": 1}}

  - id: patch/pointers/proto-key
    why: The key __proto__ is an ordinary key.
    clauses: [PATCH-6]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/__proto__","value":{"a":1}}]
      - |
        [{"op":"add","path":"/b","value":2}]
    expect:
      - {after: 0, value: {"__proto__": {a: 1}}}
      - {after: 1, value: {"__proto__": {a: 1}, b: 2}}

  - id: patch/pointers/inherited-names
    why: What the host's objects inherit is not in the document.
    clauses: [PATCH-6]
    options: {document: {}}
    chunks:
      - |
        [{"op":"remove","path":"/toString"}]
      - |
        [{"op":"replace","path":"/constructor","value":1}]
      - |
        [{"op":"add","path":"/__proto__/a","value":1}]
    expect:
      - {after: 0, error: fails, value: {}}
      - {after: 1, error: fails, value: {}}
      - {after: 2, error: fails, value: {}}
