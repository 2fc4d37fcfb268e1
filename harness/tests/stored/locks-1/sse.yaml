# Known bugs. `streamcert run --update-baseline` rewrites this file, and keeps a `reason:` that you add.
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '2ab678db22f0'}
findings:
  - id: '7731e2'
    title: 'an event''s `event` comes out wrong, given the field `event` and a block with no data'
    example: {suite: sse, case: sse/types/not-inherited-from-no-event, chunks: ["event: a\n\ndata: a\n\n"]}
    fingerprints: ['corrupted event, finished: blocks field(event) no-data']
  - id: '8d95a5'
    title: 'an event''s `data` comes out wrong, given a space'
    example: {suite: sse, case: sse/fields/token-is-a-space, chunks: ["data:  \n\n"]}
    fingerprints: ['corrupted data, finished: space(U+0020)']
