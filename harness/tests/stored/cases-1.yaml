format: 1
suite: envelopes
cases:
  - id: stored/held-number
    why: A held number appears with the character that ends it.
    clauses: [VIEW-3]
    options: {entity: point, path: /points, schema: {type: object}}
    choices: {numbers: hold}
    chunks: ['{"points":[{"x":1', '2}]}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {x: 12}, entity: point}

  - id: stored/bytes-then-the-end
    why: A space waits for nothing, half a character does, and an early end is an error.
    clauses: [VIEW-2]
    needs: [bytes]
    recut: false
    chunks: ['{"a":"b ', {hex: c3}, {hex: a9}]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 'b '}}
        - {after: 2, index: 0, status: PARTIAL, data_json: '{"a":"b \u00e9"}'}
        - {after: end, index: 0, status: ERROR, error: {code: INVALID_JSON}}
