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
    why: The path of an append is unescaped too.
    clauses: [PATCH-4]
    options: {document: {"a/b": x}}
    chunks:
      - |
        [{"op":"append","path":"/a~1b","value":"y"}]
    expect:
      - {after: 0, value: {"a/b": xy}}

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
    why: The key __proto__ is an ordinary key, unless it is refused.
    clauses: [PATCH-6, PATCH-19]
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

  - id: patch/pointers/escapes-in-from
    why: The pointer in from is unescaped as that in path is.
    clauses: [PATCH-4]
    options: {document: {"a/b": 1, "~1": 2}}
    chunks:
      - |
        [{"op":"copy","from":"/a~1b","path":"/c"}]
      - |
        [{"op":"move","from":"/~01","path":"/~0"}]
    expect:
      - {after: 0, value: {"a/b": 1, "~1": 2, c: 1}}
      - {after: 1, value: {"a/b": 1, c: 1, "~": 2}}

  - id: patch/pointers/escapes-in-each-token
    why: Every token is unescaped, in every operation.
    clauses: [PATCH-4]
    options: {document: {"a/": {"~": {"/": 1}}}}
    chunks:
      - |
        [{"op":"test","path":"/a~1/~0/~1","value":1},{"op":"remove","path":"/a~1/~0/~1"}]
    expect:
      - {after: 0, value: {"a/": {"~": {}}}}

  - id: patch/pointers/many-escapes
    why: A token may have more than nine escapes.
    clauses: [PATCH-4]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/~1~0~1~0~1~0~1~0~1~0~1~0~1~0~1~0~1~0~1~0","value":1}]
    expect:
      - {after: 0, value: {"/~/~/~/~/~/~/~/~/~/~": 1}}

  - id: patch/pointers/bad-escape-anywhere
    why: Every tilde of every token is checked, even where the key exists.
    clauses: [PATCH-4]
    options: {document: {"~2": {a: 1}, "~~": 1, a: {"~": {b: 1}}}}
    chunks:
      - |
        [{"op":"remove","path":"/~2/a"}]
      - |
        [{"op":"remove","path":"/a/~/b"}]
      - |
        [{"op":"remove","path":"/~0~"}]
      - |
        [{"op":"add","path":"/~~0","value":2}]
      - |
        [{"op":"add","path":"/~\n","value":2}]
    expect:
      - {after: 0, error: fails, value: {"~2": {a: 1}, "~~": 1, a: {"~": {b: 1}}}}
      - {after: 1, error: fails, value: {"~2": {a: 1}, "~~": 1, a: {"~": {b: 1}}}}
      - {after: 2, error: fails, value: {"~2": {a: 1}, "~~": 1, a: {"~": {b: 1}}}}
      - {after: 3, error: fails, value: {"~2": {a: 1}, "~~": 1, a: {"~": {b: 1}}}}
      - {after: 4, error: fails, value: {"~2": {a: 1}, "~~": 1, a: {"~": {b: 1}}}}

  - id: patch/pointers/bad-from
    why: The pointer in from is checked as that in path is.
    clauses: [PATCH-4]
    options: {document: {a: 1, "~2": 1}}
    chunks:
      - |
        [{"op":"copy","from":"a","path":"/b"}]
      - |
        [{"op":"move","from":"x/a","path":"/b"}]
      - |
        [{"op":"copy","from":"/~2","path":"/b"}]
    expect:
      - {after: 0, error: fails, value: {a: 1, "~2": 1}}
      - {after: 1, error: fails, value: {a: 1, "~2": 1}}
      - {after: 2, error: fails, value: {a: 1, "~2": 1}}

  - id: patch/pointers/text-before-the-slash
    why: What comes before the first slash is not dropped, not even whitespace.
    clauses: [PATCH-4]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"remove","path":"x/a"}]
      - |
        [{"op":"remove","path":" /a"}]
      - |
        [{"op":"test","path":"\n","value":{"a":1}}]
      - |
        [{"op":"test","path":"#","value":{"a":1}}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}
      - {after: 2, error: fails, value: {a: 1}}
      - {after: 3, error: fails, value: {a: 1}}

  - id: patch/pointers/newline-in-a-key
    why: A line feed or a space at the end of a token is part of the key.
    clauses: [PATCH-4, PATCH-6]
    options: {document: {a: 1}}
    chunks:
      - |
        [{"op":"remove","path":"/a\n"}]
      - |
        [{"op":"remove","path":"/a "}]
      - |
        [{"op":"add","path":"/a\n","value":2},{"op":"add","path":"/b\nc","value":3}]
    expect:
      - {after: 0, error: fails, value: {a: 1}}
      - {after: 1, error: fails, value: {a: 1}}
      - {after: 2, value: {a: 1, "a\n": 2, "b\nc": 3}}

  - id: patch/pointers/newline-after-an-index
    why: Digits or a dash, and then a line feed, are no index.
    clauses: [PATCH-5]
    options: {document: [[a], b]}
    chunks:
      - |
        [{"op":"remove","path":"/1\n"}]
      - |
        [{"op":"add","path":"/0\n","value":"x"}]
      - |
        [{"op":"add","path":"/-\n","value":"x"}]
      - |
        [{"op":"test","path":"/0\n/0","value":"a"}]
      - |
        [{"op":"copy","from":"/1\n","path":"/0"}]
    expect:
      - {after: 0, error: fails, value: [[a], b]}
      - {after: 1, error: fails, value: [[a], b]}
      - {after: 2, error: fails, value: [[a], b]}
      - {after: 3, error: fails, value: [[a], b]}
      - {after: 4, error: fails, value: [[a], b]}

  - id: patch/pointers/bad-index-in-each-place
    why: An index is checked in each operation, in from, and on the way to the last token.
    clauses: [PATCH-5]
    options: {document: [[a], [b]]}
    chunks:
      - |
        [{"op":"test","path":"/01","value":["b"]}]
      - |
        [{"op":"replace","path":"/01/0","value":"x"}]
      - |
        [{"op":"replace","path":"/-1/0","value":"x"}]
      - |
        [{"op":"replace","path":"/-1","value":"x"}]
      - |
        [{"op":"copy","from":"/-1","path":"/0"}]
      - |
        [{"op":"move","from":"/01","path":"/0"}]
      - |
        [{"op":"copy","from":"/0","path":"/01"}]
      - |
        [{"op":"move","from":"/0","path":"/x"}]
    expect:
      - {after: 0, error: fails, value: [[a], [b]]}
      - {after: 1, error: fails, value: [[a], [b]]}
      - {after: 2, error: fails, value: [[a], [b]]}
      - {after: 3, error: fails, value: [[a], [b]]}
      - {after: 4, error: fails, value: [[a], [b]]}
      - {after: 5, error: fails, value: [[a], [b]]}
      - {after: 6, error: fails, value: [[a], [b]]}
      - {after: 7, error: fails, value: [[a], [b]]}

  - id: patch/pointers/loose-numbers-to-add
    why: What a host's number parser accepts is no place to add.
    clauses: [PATCH-5]
    options: {document: [a, b]}
    chunks:
      - |
        [{"op":"add","path":"/","value":"x"}]
      - |
        [{"op":"add","path":"/NaN","value":"x"}]
      - |
        [{"op":"add","path":"/0x1","value":"x"}]
      - |
        [{"op":"add","path":"/1.5","value":"x"}]
      - |
        [{"op":"add","path":"/1 ","value":"x"}]
      - |
        [{"op":"add","path":"/--","value":"x"}]
      - |
        [{"op":"add","path":"/true","value":"x"}]
    expect:
      - {after: 0, error: fails, value: [a, b]}
      - {after: 1, error: fails, value: [a, b]}
      - {after: 2, error: fails, value: [a, b]}
      - {after: 3, error: fails, value: [a, b]}
      - {after: 4, error: fails, value: [a, b]}
      - {after: 5, error: fails, value: [a, b]}
      - {after: 6, error: fails, value: [a, b]}

  - id: patch/pointers/digits-of-other-scripts
    why: Each digit of an index is ASCII, not only the first.
    clauses: [PATCH-5]
    options: {document: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
    chunks:
      - |
        [{"op":"remove","path":"/1٠"}]
      - |
        [{"op":"remove","path":"/²"}]
      - |
        [{"op":"remove","path":"/1_0"}]
    expect:
      - {after: 0, error: fails, value: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
      - {after: 1, error: fails, value: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
      - {after: 2, error: fails, value: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}

  - id: patch/pointers/index-past-nine
    why: An index may have two digits, and compares with the length as a number.
    clauses: [PATCH-5]
    options: {document: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
    chunks:
      - |
        [{"op":"test","path":"/9","value":9},{"op":"test","path":"/10","value":10}]
      - |
        [{"op":"replace","path":"/11","value":"x"},{"op":"remove","path":"/10"},{"op":"add","path":"/10","value":"y"},{"op":"add","path":"/2","value":"z"}]
      - |
        [{"op":"add","path":"/100","value":1}]
    expect:
      - {after: 0, value: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]}
      - {after: 1, value: [0, 1, z, 2, 3, 4, 5, 6, 7, 8, 9, "y", x]}
      - {after: 2, error: fails, value: [0, 1, z, 2, 3, 4, 5, 6, 7, 8, 9, "y", x]}

  - id: patch/pointers/more-than-nine-tokens
    why: A pointer may have more than nine tokens.
    clauses: [PATCH-4]
    options: {document: [[[[[[[[[[[1]]]]]]]]]]]}
    chunks:
      - |
        [{"op":"replace","path":"/0/0/0/0/0/0/0/0/0/0/0","value":2},{"op":"test","path":"/0/0/0/0/0/0/0/0/0/0/0","value":2}]
    expect:
      - {after: 0, value: [[[[[[[[[[[2]]]]]]]]]]]}

  - id: patch/pointers/index-like-keys-on-the-way
    why: In an object, digits and - are keys before the last token too.
    clauses: [PATCH-6]
    options: {document: {"0": {"-": {}}}}
    chunks:
      - |
        [{"op":"add","path":"/0/-/-","value":1},{"op":"add","path":"/0/1","value":2}]
      - |
        [{"op":"remove","path":"/0/01"}]
    expect:
      - {after: 0, value: {"0": {"-": {"-": 1}, "1": 2}}}
      - {after: 1, error: fails, value: {"0": {"-": {"-": 1}, "1": 2}}}

  - id: patch/pointers/keys-are-not-normalised
    why: Keys are equal by code points.
    clauses: [PATCH-6]
    options: {document: {"é": 1}}
    chunks:
      - |
        [{"op":"remove","path":"/é"}]
      - |
        [{"op":"add","path":"/é","value":2},{"op":"add","path":"/🚀","value":3}]
    expect:
      - {after: 0, error: fails, value: {"é": 1}}
      - {after: 1, value: {"é": 1, "e\u0301": 2, "🚀": 3}}

  - id: patch/pointers/into-falsy
    why: Zero, false and the empty string have no members, and are not made into objects.
    clauses: [PATCH-6]
    options: {document: {a: 0, b: false, c: ""}}
    chunks:
      - |
        [{"op":"add","path":"/a/x","value":1}]
      - |
        [{"op":"add","path":"/b/x","value":1}]
      - |
        [{"op":"add","path":"/c/-","value":1}]
      - |
        [{"op":"test","path":"/c/length","value":0}]
    expect:
      - {after: 0, error: fails, value: {a: 0, b: false, c: ""}}
      - {after: 1, error: fails, value: {a: 0, b: false, c: ""}}
      - {after: 2, error: fails, value: {a: 0, b: false, c: ""}}
      - {after: 3, error: fails, value: {a: 0, b: false, c: ""}}

  - id: patch/pointers/into-a-scalar-document
    why: A document that is null has no members.
    clauses: [PATCH-6]
    options: {document: null}
    chunks:
      - |
        [{"op":"add","path":"/a","value":1}]
      - |
        [{"op":"test","path":"/a","value":null}]
    expect:
      - {after: 0, error: fails, value: null}
      - {after: 1, error: fails, value: null}

  - id: patch/pointers/host-names-as-keys
    why: A key that the host's objects inherit can be a member like any other.
    clauses: [PATCH-6]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/hasOwnProperty","value":1},{"op":"add","path":"/length","value":2},{"op":"add","path":"/items","value":3}]
      - |
        [{"op":"replace","path":"/length","value":4},{"op":"remove","path":"/items"},{"op":"move","from":"/hasOwnProperty","path":"/toString"}]
    expect:
      - {after: 0, value: {hasOwnProperty: 1, length: 2, items: 3}}
      - {after: 1, value: {length: 4, toString: 1}}

  - id: patch/pointers/inherited-names-as-sources
    why: What the host's objects inherit cannot be copied, or added to.
    clauses: [PATCH-6]
    options: {document: {l: []}}
    chunks:
      - |
        [{"op":"copy","from":"/valueOf","path":"/a"}]
      - |
        [{"op":"copy","from":"/l/length","path":"/a"}]
      - |
        [{"op":"add","path":"/toString/a","value":1}]
    expect:
      - {after: 0, error: fails, value: {l: []}}
      - {after: 1, error: fails, value: {l: []}}
      - {after: 2, error: fails, value: {l: []}}

  - id: patch/pointers/guarded-names
    why: A library may refuse the names that reach a prototype, but may not misread them.
    clauses: [PATCH-19, PATCH-6]
    options: {document: {constructor: {prototype: 1}}}
    chunks:
      - |
        [{"op":"replace","path":"/constructor/prototype","value":2}]
    expect:
      - {after: 0, value: {constructor: {prototype: 2}}}

  - id: patch/pointers/proto-key-in-a-value
    why: A member named __proto__ is kept in a value, and in its copy.
    clauses: [PATCH-19, PATCH-11]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/a","value":{"__proto__":1}},{"op":"copy","from":"/a","path":"/b"}]
    expect:
      - {after: 0, value: {a: {"__proto__": 1}, b: {"__proto__": 1}}}

  - id: patch/pointers/json-escapes-are-decoded-once
    why: A backslash, a quote or a NUL in a token is itself.
    clauses: [PATCH-4]
    options: {document: {}}
    chunks:
      - |
        [{"op":"add","path":"/\\n","value":1},{"op":"add","path":"/\"","value":2},{"op":"add","path":"/a\u0000b","value":3},{"op":"add","path":"/+*","value":4}]
    expect:
      - {after: 0, value: {"\\n": 1, '"': 2, "a\u0000b": 3, "+*": 4}}

  - id: patch/pointers/huge-index-to-add
    why: An index past 32 or 64 bits is not the end, nor the start.
    clauses: [PATCH-5, PATCH-7]
    options: {document: [a]}
    chunks:
      - |
        [{"op":"add","path":"/2147483648","value":"x"}]
      - |
        [{"op":"add","path":"/4294967297","value":"x"}]
      - |
        [{"op":"add","path":"/99999999999999999999","value":"x"}]
    expect:
      - {after: 0, error: fails, value: [a]}
      - {after: 1, error: fails, value: [a]}
      - {after: 2, error: fails, value: [a]}
