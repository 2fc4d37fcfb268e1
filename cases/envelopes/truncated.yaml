# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Input that ends before the document does.
suite: envelopes
cases:
  - id: truncated/in-a-string
    why: A string that was cut short is not closed and called complete.
    clauses: [ERR-3]
    chunks: ['{"a":"/va', 'r/lo']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: '/va'}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: '/var/lo'}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/only-whitespace
    why: Whitespace alone is no document.
    clauses: [ERR-3]
    chunks: [' ', "\n"]
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/only-a-byte-order-mark
    why: A byte order mark alone is no document.
    clauses: [ERR-3, IN-3]
    chunks: ["\uFEFF"]
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/opening-brace
    why: An opening brace is not an empty object.
    clauses: [ERR-3]
    chunks: ['{']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/opening-bracket
    why: An opening bracket is not an empty list of entities.
    clauses: [ERR-3]
    chunks: ['[']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/opening-quote
    why: An opening quote is not an empty string.
    clauses: [ERR-3]
    chunks: ['"']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/in-a-key
    why: Half a key is not dropped to complete the object.
    clauses: [ERR-3, VIEW-1]
    chunks: ['{"a":1,"b']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/after-a-key
    why: A key with no colon is not given a value.
    clauses: [ERR-3]
    chunks: ['{"a":1,"b"']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/after-a-colon
    why: A key with no value is not given one.
    clauses: [ERR-3]
    chunks: ['{"a":1,"b":']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/after-a-comma
    why: An object that ends at a comma is unfinished.
    clauses: [ERR-3]
    chunks: ['{"a":1,']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/before-the-closing-brace
    why: An object is unfinished though every member is whole.
    clauses: [ERR-3]
    chunks: ['{"a":"x"']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/after-an-inner-object
    why: Text that ends in a closing brace may still be unfinished.
    clauses: [ERR-3]
    chunks: ['{"a":{"b":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: {b: 1}}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/brace-in-a-string
    why: A closing brace in an open string completes nothing.
    clauses: [ERR-3]
    chunks: ['{"a":"x}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 'x}'}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/root-string
    why: The end of the input does not close a root string.
    clauses: [ERR-3]
    chunks: ['"te', 'al']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: te}
        - {after: 1, index: 0, status: PARTIAL, data: teal}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/after-a-backslash
    why: Half an escape is not flushed at the end.
    clauses: [ERR-3, VIEW-2]
    chunks: ['{"a":"x\']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/after-an-escaped-quote
    why: A root string that ends in an escaped quote is unfinished.
    clauses: [ERR-3]
    chunks: ['"x\"']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 'x"'}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/in-a-hex-escape
    why: Half a hex escape is not padded at the end.
    clauses: [ERR-3, VIEW-2]
    chunks: ['{"a":"x\u00e']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/after-a-high-surrogate
    why: A held surrogate is not flushed at the end.
    clauses: [ERR-3, VIEW-2]
    chunks: ['{"a":"x\ud83c']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/number-in-an-array
    why: The end does not finish a number that is an element.
    clauses: [ERR-3, ENT-4]
    chunks: ['[5,1', '2']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 5}
        - {after: 0, index: 1, status: PARTIAL, data: 1}
        - {after: 1, index: 1, status: PARTIAL, data: 12}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 5}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 5}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/number-in-an-object
    why: The end does not finish a number that is a member.
    clauses: [ERR-3, ENT-4, VIEW-7]
    chunks: ['{"a":12']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 12}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/number-then-space
    why: A number that whitespace finished counts, though its array never closes.
    clauses: [ERR-3, ENT-4, ERR-4]
    chunks: ['[12 ']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 12}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/root-minus
    why: A minus is not a number.
    clauses: [ERR-3]
    chunks: ['-']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/root-point
    why: A root number cannot end at its point.
    clauses: [ERR-3, ENT-4]
    chunks: ['3.']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 3}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/root-exponent
    why: A root number cannot end at the letter of its exponent.
    clauses: [ERR-3, ENT-4]
    chunks: ['3e']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 3}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/root-exponent-sign
    why: A root number cannot end at the sign of its exponent.
    clauses: [ERR-3, ENT-4]
    chunks: ['3.5E-']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 3.5}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/root-true
    why: A true that lacks its last letter is shown but never completed.
    clauses: [ERR-3, VIEW-4]
    chunks: ['tru']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: true}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/root-false
    why: A false that lacks its last letter is shown but never completed.
    clauses: [ERR-3, VIEW-4]
    chunks: ['fals']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: false}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/root-null
    why: A null that lacks its last letter is shown but never completed.
    clauses: [ERR-3, VIEW-4]
    chunks: ['nul']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: null}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/literal-in-an-array
    why: A whole literal is an entity, though its array never closes.
    clauses: [ERR-3, ENT-3, ERR-4]
    chunks: ['[null']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: null}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: truncated/inner-array-closed
    why: The bracket that closes an entity does not close the root array.
    clauses: [ERR-3, ERR-4]
    chunks: ['[[1]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: [1]}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
