# yaml-language-server: $schema=../../spec/schemas/case-file.json
# The view of a number that is too large for a double before it is finished.
suite: envelopes
cases:
  - id: overflow/while-unfinished
    why: A number that grows too large for a double is never shown as Infinity or null.
    clauses: [VIEW-11, LIM-2]
    needs: [limits]
    recut: false
    chunks: ['{"a":1e99', "9", "}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1.0e+99}}
        - {after: 2, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: overflow/below-zero
    why: A number that grows too far below zero is not shown as null in its array.
    clauses: [VIEW-11, LIM-2]
    needs: [limits]
    recut: false
    chunks: ["[[-1e30", "9", "]]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: [-1.0e+30]}
        - {after: 2, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: overflow/in-one-chunk
    why: A number that is too large when it is first seen is not shown as Infinity or null.
    clauses: [VIEW-11, ERR-3]
    needs: [limits]
    recut: false
    chunks: ['{"a":1e999']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1.0e+99}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
