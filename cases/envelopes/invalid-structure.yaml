# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Commas, colons, brackets and keys out of place. Each case has one fault.
suite: envelopes
cases:
  - id: invalid-structure/trailing-comma-in-an-object
    why: A comma in an object must be followed by a key.
    clauses: [ERR-2]
    chunks: ['{"a":1,', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/trailing-comma-in-the-root-array
    why: A comma between entities must be followed by one.
    clauses: [ERR-2]
    chunks: ['[{"a":1},', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/trailing-comma-in-an-inner-array
    why: A comma in an inner array must be followed by a value.
    clauses: [ERR-2]
    chunks: ['{"a":[1,', ']}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1]}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/trailing-comma-in-an-inner-object
    why: Whitespace does not hide a trailing comma.
    clauses: [ERR-2]
    chunks: ["[{\"a\":1,\n", '}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/leading-comma-in-an-array
    why: An array cannot begin with a comma.
    clauses: [ERR-2]
    chunks: ['[', ',1]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/leading-comma-in-an-object
    why: An object cannot begin with a comma.
    clauses: [ERR-2]
    chunks: ['{', ',"a":1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/two-commas-in-an-array
    why: An array has no holes.
    clauses: [ERR-2]
    chunks: ['{"a":[1,', ',2]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [1]}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/two-commas-between-entities
    why: An empty place between entities is not skipped.
    clauses: [ERR-2]
    chunks: ['[1,', ',2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/two-commas-in-an-object
    why: Members are parted by one comma.
    clauses: [ERR-2]
    chunks: ['{"a":1,', ',"b":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/no-comma-between-numbers
    why: A space does not part elements.
    clauses: [ERR-2]
    chunks: ['[1 ', '2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/no-comma-between-members
    why: A line feed does not part members.
    clauses: [ERR-2]
    chunks: ["{\"a\":\"x\"\n", '"b":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/no-comma-between-inner-arrays
    why: Inner arrays need a comma.
    clauses: [ERR-2]
    chunks: ['{"a":[[1]', '[2]]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [[1]]}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/semicolon
    why: A semicolon is not a comma.
    clauses: [ERR-2]
    chunks: ['{"a":"x"', ';"b":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/full-width-comma
    why: A full-width comma is not a comma.
    clauses: [ERR-2]
    chunks: ['["x"', "\uFF0C\"y\"]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: x}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/no-colon
    why: A key needs a colon before its value.
    clauses: [ERR-2]
    chunks: ['{"a" ', '1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/two-colons
    why: A key has one colon.
    clauses: [ERR-2]
    chunks: ['{"a":', ':1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/equals-sign
    why: An equals sign is not a colon.
    clauses: [ERR-2]
    chunks: ['{"a"', '=1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/comma-for-a-colon
    why: A comma is not a colon.
    clauses: [ERR-2]
    chunks: ['{"a"', ',1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/colon-for-a-comma
    why: A value in an object cannot be followed by a colon.
    clauses: [ERR-2]
    chunks: ['{"a":"b"', ':"c"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: b}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/colon-in-an-array
    why: An array has no members.
    clauses: [ERR-2]
    chunks: ['{"a":["b"', ':1]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [b]}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/key-alone
    why: A key with no colon is not dropped at the closing brace.
    clauses: [ERR-2]
    chunks: ['{"a":1,"b"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/no-value
    why: A missing value is not null.
    clauses: [ERR-2]
    chunks: ['{"a":', '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/no-value-before-a-comma
    why: A member with no value is not skipped.
    clauses: [ERR-2]
    chunks: ['{"a":', ',"b":2}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/no-key
    why: A member needs a key.
    clauses: [ERR-2]
    chunks: ['{', ':1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/unquoted-key
    why: A key needs quotes.
    clauses: [ERR-2]
    chunks: ['{', 'a:1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/unquoted-later-key
    why: A key after a comma needs quotes too.
    clauses: [ERR-2]
    chunks: ['{"a":1,', 'b:2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/single-quoted-key
    why: A key cannot be in single quotes.
    clauses: [ERR-2]
    chunks: ['{', '''a'':1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/number-as-a-key
    why: A number is not a key.
    clauses: [ERR-2]
    chunks: ['{', '1:2}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/literal-as-a-key
    why: A literal is not a key.
    clauses: [ERR-2]
    chunks: ['{"a":1,', 'null:2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/array-as-a-key
    why: An array is not a key.
    clauses: [ERR-2]
    chunks: ['{', '["a"]:1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/doubled-braces
    why: The doubled braces of a template are not an object.
    clauses: [ERR-2]
    chunks: ['{', '{"a":1}}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/brace-closes-an-array
    why: A brace does not close an inner array.
    clauses: [ERR-2]
    chunks: ['{"a":["x"', '}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [x]}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/bracket-closes-an-object
    why: A bracket does not close a root object.
    clauses: [ERR-2]
    chunks: ['{"a":"x"', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/brace-closes-an-empty-array
    why: An empty array must be closed by a bracket.
    clauses: [ERR-2]
    chunks: ['[', '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/bracket-closes-an-empty-object
    why: An empty object must be closed by a brace.
    clauses: [ERR-2]
    chunks: ['{', ']']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/crossed-brackets
    why: Brackets must nest, not only add up.
    clauses: [ERR-2]
    chunks: ['{"a":[{"b":true', ']}}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: [{b: true}]}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/closing-bracket-first
    why: A document cannot begin by closing.
    clauses: [ERR-2]
    chunks: [']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/comma-first
    why: A document cannot begin with a comma.
    clauses: [ERR-2]
    chunks: [',{"a":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/parentheses
    why: A tuple is not an array.
    clauses: [ERR-2]
    chunks: ['{"a":', '(1,2)}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-structure/wrong-bracket-past-64-levels
    why: Brackets must match deeper than a 64-bit stack of their kinds reaches.
    clauses: [ERR-2]
    chunks:
      - '[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1'
      - '}'
      - ']]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]'
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
