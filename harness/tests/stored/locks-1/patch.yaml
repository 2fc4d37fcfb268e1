# Known bugs. `streamcert run --update-baseline` rewrites this file, and keeps a `reason:` that you add.
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: d0d92a5ad16d}
findings:
  - id: '7c15d6'
    title: 'the patched document comes out wrong, with `move`'
    example: {suite: patch, case: patch/patches/failed-move-keeps-source, options: {document: {a: 1}}, chunks: ["[{\"op\":\"move\",\"from\":\"/a\",\"path\":\"/x/y\"}]\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-2) digit(0) key letter(e) letter(l) letter(n) letter(o) member(path) member(value) object op(remove) op(test) several string', 'corrupted value, finished: clause(PATCH-2) digit(0) letter(e) letter(n) letter(o) member(path) member(value) object op(replace) op(test) several string', 'corrupted value, finished: clause(PATCH-2) key letter(e) letter(n) letter(o) member(from) member(path) member(value) object op(move) op(test) several string', 'corrupted value, finished: clause(PATCH-2) key letter(e) letter(n) letter(o) member(path) member(value) object op(replace) op(test) several string', 'corrupted value, finished: clause(PATCH-2) key letter(t) letter(x) member(path) member(value) object op(replace) op(test) several string', 'corrupted value, finished: clause(PATCH-2) key letter(x) letter(y) member(from) member(path) object op(move) several string', 'corrupted value, finished: clause(PATCH-2) member(path) member(value) object op(add) several string']
  - id: bcea91
    title: 'a patch that must fail is taken, with `add`'
    example: {suite: patch, case: patch/add/past-length, options: {document: [1]}, chunks: ["[{\"op\":\"add\",\"path\":\"/2\",\"value\":1}]\n"]}
    fingerprints: ['accepted failed: clause(PATCH-7) digit(2) member(path) member(value) object op(add) several string']
