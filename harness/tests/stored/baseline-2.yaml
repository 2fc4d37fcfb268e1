# Known bugs. `streamcert run --update-baseline` rewrites this file, and keeps a `reason:` that you add.
format: 2
features: []
suites:
  values: {cases: '4b1ce9560aca', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '0f4183'
    title: 'a string shows half a character'
    reason: 'Our renderer drops it, née skips.'
    example: {suite: values, case: unicode/lowest-pair, mode: REALTIME, chunks: ['["\ud83d']}
    fingerprints: ['corrupted half: escape(u) string surrogate(U+D83D)']
  - id: '9d1336'
    title: 'a member with the key `"__proto__"` is lost'
    example: {suite: values, case: keys/proto-with-a-scalar, mode: REALTIME, chunks: ['{"__proto__":1}']}
    fingerprints: ['late value: key letter(o) letter(p) letter(r) letter(t) mark(_) object', 'lost member, finished: key letter(o) letter(p) letter(r) letter(t) mark(_) object', 'lost member: key letter(o) letter(p) letter(r) letter(t) mark(_) object several']
divergences:
  - {suite: sse, case: sse/lines/cr, kind: late, seed: 7, reason: 'Not yet migrated.'}
