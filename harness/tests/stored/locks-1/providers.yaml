# Known bugs. `streamcert run --update-baseline` rewrites this file, and keeps a `reason:` that you add.
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: d414e9b4ae97}
findings:
  - id: '7e5a76'
    title: 'the answer''s text is lost'
    example: {suite: providers, case: providers/anthropic/text}
    fingerprints: ['lost DeltaText, finished: case(84053b,8b910d,c25f4d)']
