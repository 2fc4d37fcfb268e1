# Known bugs. `streamcert run --update-baseline` rewrites this file, and keeps a `reason:` that you add.
format: 2
features: []
suites:
  envelopes: {cases: '28bd6620891b', modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '4f0238'
    title: 'an entity is never COMPLETED, given an escaped quote'
    example: {suite: envelopes, case: escapes/three-backslashes-before-a-quote, mode: REALTIME, chunks: ['["\""']}
    fingerprints: ['late characters: cut cut-at(escape) escape(U+0022) quote(U+0022) string', 'late value: escape(U+0022) quote(U+0022) string', 'lost COMPLETED, finished: escape(U+0022) key object quote(U+0022)', 'lost COMPLETED, finished: escape(U+0022) quote(U+0022) string']
  - id: a0ae21
    title: 'a member with the key `"__proto__"` is lost'
    example: {suite: envelopes, case: keys/proto-with-a-scalar, mode: REALTIME, chunks: ['{"__proto__":1}']}
    fingerprints: ['late value: key letter(o) letter(p) letter(r) letter(t) mark(_) object', 'lost member, finished: key letter(o) letter(p) letter(r) letter(t) mark(_) object']
  - id: af24d0
    title: 'a string with a space loses characters'
    example: {suite: envelopes, case: strings/only-spaces, mode: REALTIME, chunks: ['[" "']}
    fingerprints: ['corrupted characters, finished: space(U+0020) string', 'corrupted characters: space(U+0020) string', 'late characters: space(U+0020) string', 'late value: space(U+0020) string']
