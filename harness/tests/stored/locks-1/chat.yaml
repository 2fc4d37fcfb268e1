# Known bugs. `streamcert run --update-baseline` rewrites this file, and keeps a `reason:` that you add.
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: ad02693344ed}
findings:
  - id: '82e279'
    title: 'the `context` comes out wrong'
    example: {suite: chat, case: chat/context/list-sent-again, chunks: ["{\"context\":{\"l\":[1]}}\n{\"context\":{\"l\":[1]}}\n"]}
    fingerprints: ['corrupted context, finished: clause(CHAT-6) key letter(l) lines member(context) object']
  - id: a413c5
    title: 'the `content` comes out wrong'
    example: {suite: chat, case: chat/content/whitespace, chunks: ["{\"delta\":{\"content\":\" a\"}}\n"]}
    fingerprints: ['corrupted content, finished: clause(CHAT-4) escape(n) lines member(content) member(delta) object space(U+000A) string', 'corrupted content, finished: clause(CHAT-4) member(content) member(delta) object space(U+0020) string']
