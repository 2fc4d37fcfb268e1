# Known bugs. `streamcert run --update-baseline` rewrites this file, and keeps a `reason:` that you add.
format: 2
features: []
suites:
  values: {cases: '1fd177316206', modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '0f4183'
    title: 'a string shows half a character'
    example: {suite: values, case: unicode/half-a-pair-is-an-empty-view, mode: REALTIME, chunks: ['["\ud83d']}
    fingerprints: ['corrupted half: escape(u) string surrogate(U+D83D)']
  - id: b70cac
    title: 'a number that ends in `1.` disappears'
    example: {suite: values, case: numbers/cut-at-the-point, mode: REALTIME, chunks: ['[1', '.']}
    fingerprints: ['late value: open-number point', 'retracted value: cut cut-at(number) open-number point']
