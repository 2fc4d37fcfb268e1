# Known bugs. `streamcert run --update-baseline` rewrites this file, and keeps a `reason:` that you add.
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '4958839398a7'}
findings:
  - id: '56bd7d'
    title: 'an event lacks its `event:` line'
    example: {suite: transcode, case: transcode/text/no-content-openai-chat-to-anthropic}
    fingerprints: ['malformed no-event-line: case(0234e1,1c697c,63105a,6671f3,912c39,928a5c,c1de16,f3831a)']
  - id: cec75f
    title: 'the count of tokens is lost'
    example: {suite: transcode, case: transcode/text/no-content-anthropic-to-openai-chat}
    fingerprints: ['lost usage, finished: case(1c697c,3cd714,4d2c76,6671f3,67225b,7bc074,8aa2f0,912c39,928a5c,a70d1e,c1de16,dd1a2f,e34741,f3831a)']
