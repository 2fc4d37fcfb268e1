# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Words that are not true, false or null. Each case has one fault.
suite: envelopes
cases:
  - id: invalid-literals/bare-word
    why: A word without quotes is not a string.
    clauses: [ERR-2]
    chunks: ['{"a":1,"b":', 'w', 'hat}']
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

  - id: invalid-literals/capital-true
    why: Python's True is not JSON.
    clauses: [ERR-2]
    chunks: ['{"a":', 'True}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/capital-false
    why: Python's False is not JSON.
    clauses: [ERR-2]
    chunks: ['[', 'False]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/none
    why: Python's None is not JSON.
    clauses: [ERR-2]
    chunks: ['{"a":', 'None}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/upper-case-null
    why: A root literal is lower case too.
    clauses: [ERR-2]
    chunks: ['NULL']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/mixed-case
    why: Every letter of a literal is lower case.
    clauses: [ERR-2]
    chunks: ['[tr', 'Ue]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: true}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/undefined
    why: JavaScript's undefined is not JSON.
    clauses: [ERR-2]
    chunks: ['{"a":', 'undefined}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/nil
    why: A word that begins with n is not therefore null.
    clauses: [ERR-2]
    chunks: ['{"a":n', 'i', 'l}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/true-misspelled
    why: A word as long as true is checked letter by letter.
    clauses: [ERR-2]
    chunks: ['{"a":tr', 'e', 'e}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/false-misspelled
    why: The last letter of false is checked.
    clauses: [ERR-2]
    chunks: ['[fals', 'y]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: false}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/null-misspelled
    why: The last letter of a root null is checked.
    clauses: [ERR-2]
    chunks: ['nul', '1']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: null}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/letters-of-another-literal
    why: A literal cannot change its mind.
    clauses: [ERR-2]
    chunks: ['[t', 'alse]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: true}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/short-true
    why: A brace does not complete a literal.
    clauses: [ERR-2]
    chunks: ['{"a":tru', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: true}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/short-null
    why: A comma does not complete a literal.
    clauses: [ERR-2]
    chunks: ['[nul', ',1]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: null}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/one-letter
    why: A first letter is enough for a view but not for a value.
    clauses: [ERR-2]
    chunks: ['[f', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: false}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/space-inside
    why: Whitespace cannot stand inside a literal.
    clauses: [ERR-2]
    chunks: ['[tr', ' ', 'ue]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: true}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/extra-letter
    why: A literal cannot go on after its last letter.
    clauses: [ERR-2]
    chunks: ['{"a":null', 'l}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: null}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/two-joined
    why: Two literals need a comma.
    clauses: [ERR-2]
    chunks: ['[true', 'false]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: true}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/negated
    why: A minus cannot be followed by a literal.
    clauses: [ERR-2]
    chunks: ['[-', 'true]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-literals/ellipsis
    why: Dots do not stand for more elements.
    clauses: [ERR-2]
    chunks: ['[1,', '...]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
