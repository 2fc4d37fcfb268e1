suite: envelopes
cases:
  - id: mine/escape-cut-after-backslash
    why: A backslash at the end of a chunk shows nothing yet.
    clauses: [VIEW-2]
    options: {entity: note}
    chunks: ['{"a":"é\', 'n"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: é}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "é\n"}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"a":"é\n"}'}
