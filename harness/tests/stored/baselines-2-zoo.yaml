# What 2ed6294 wrote for each implementation of the golden test, on that test's cases: one baseline a document.
--- # chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: ad02693344ed, seed: 0}
findings:
  - id: '82e279'
    title: 'the `context` comes out wrong'
    example: {suite: chat, case: chat/context/list-sent-again, chunks: ["{\"context\":{\"l\":[1]}}\n{\"context\":{\"l\":[1]}}\n"]}
    fingerprints: ['corrupted context, finished: clause(CHAT-6) key letter(l) lines member(context) object']
  - id: a413c5
    title: 'the `content` comes out wrong'
    example: {suite: chat, case: chat/content/whitespace, chunks: ["{\"delta\":{\"content\":\" a\"}}\n"]}
    fingerprints: ['corrupted content, finished: clause(CHAT-4) escape(n) lines member(content) member(delta) object space(U+000A) string', 'corrupted content, finished: clause(CHAT-4) member(content) member(delta) object space(U+0020) string']
--- # chat/ChecksChoicesOnlyUpToItsOwn
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '65b5713dcf31', seed: 0}
findings:
  - id: '8d59a2'
    title: 'a line that must fail is taken'
    example: {suite: chat, case: chat/types/last-choice-is-no-object, chunks: ["{\"choices\":[{\"delta\":{\"content\":\"a\"}},1]}\n"]}
    fingerprints: ['accepted content: clause(CHAT-11) member(choices) member(content) member(delta) object several string']
--- # chat/CountsItsLimitInBytes
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '634f93328c8e', seed: 0}
findings:
  - id: caf35c
    title: 'a line that is good is refused'
    example: {suite: chat, case: chat/long/line-at-the-limit}
    fingerprints: ['rejected content, finished: astral(U+1F680) clause(CHAT-14) key letter(d) letter(g) letter(i) letter(n) letter(p) letter(x) lines long(1000) long(30000) long(4000) member(content) member(delta) object several string']
--- # chat/DropsAnUnendedLine
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '760e5ad58ea0', seed: 0}
findings:
  - id: '7a96d9'
    title: 'an item is lost'
    example: {suite: chat, case: chat/lines/last-line-ends-in-cr, chunks: ['{"delta":{"content":"a"}}']}
    fingerprints: ['lost item, finished: clause(CHAT-2) member(content) member(delta) object string unfinished']
--- # chat/GoesOnAfterAnError
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '18bb17d1454e', seed: 0}
findings:
  - id: '3929ec'
    title: 'an item is made up'
    example: {suite: chat, case: chat/errors/nothing-follows-a-wrong-type, chunks: ["{\"delta\":5}\n{\"delta\":{\"content\":\"a\"}}\n"]}
    fingerprints: ['invented item, finished: clause(CHAT-12) lines member(content) member(delta) object string']
  - id: b4a9f9
    title: 'an item is sent needlessly'
    example: {suite: chat, case: chat/errors/nothing-follows-a-wrong-type, chunks: ["{\"delta\":5}\n{\"delta\"\n"]}
    fingerprints: ['repeated item: clause(CHAT-2) lines member(delta) object']
--- # chat/JoinsLists
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: c2d5823f3702, seed: 0}
findings:
  - id: '82e279'
    title: 'the `context` comes out wrong'
    example: {suite: chat, case: chat/context/list-sent-again, chunks: ["{\"context\":{\"l\":[1]}}\n{\"context\":{\"l\":[1]}}\n"]}
    fingerprints: ['corrupted context, finished: clause(CHAT-6) key letter(l) lines member(context) object']
--- # chat/KeepsHalfALine
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '26d203f75201', seed: 0}
findings:
  - id: a225f3
    title: 'the `role` comes out wrong'
    example: {suite: chat, case: chat/whole-lines/bad-context, chunks: ["{\"delta\":{\"role\":\"tool\"},\"context\":5}\n"]}
    fingerprints: ['corrupted context, finished: clause(CHAT-12) key letter(k) member(context) member(delta) object several', 'corrupted role, finished: clause(CHAT-12) letter(l) letter(o) letter(t) member(context) member(delta) member(role) object several string']
--- # chat/KnowsOneSpelling
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: c985c87968a5, seed: 0}
findings:
  - id: '77bd76'
    title: 'the `sessionState` is lost'
    example: {suite: chat, case: chat/session/falsy, chunks: ["{\"session_state\":{}}\n"]}
    fingerprints: ['lost sessionState, finished: clause(CHAT-7) member(session_state) object']
  - id: '8e137d'
    title: 'the `sessionState` is lost'
    example: {suite: chat, case: chat/session/older-spelling-replaces, chunks: ["{\"session_state\":0}\n"]}
    fingerprints: ['lost sessionState, finished: clause(CHAT-7) member(session_state) object zero']
--- # chat/LetsNullEraseTheRole
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: bf137ae89404, seed: 0}
findings:
  - id: '0896b0'
    title: 'the `role` is lost'
    example: {suite: chat, case: chat/fields/null-in-delta, chunks: ["{\"delta\":{\"role\":\"assistant\"}}\n{\"delta\":{\"role\":null}}\n"]}
    fingerprints: ['lost role, finished: clause(CHAT-8) letter(i) letter(n) letter(s) letter(t) lines member(delta) member(role) null object string']
--- # chat/MergesInPlace
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: a72c012bd77a, seed: 0}
findings:
  - id: f23ba5
    title: 'the `context` changes after it was returned'
    example: {suite: chat, case: chat/context/one-level-deep, chunks: ["{\"context\":{\"o\":1}}\n{\"context\":{\"o\":\"a\"}}\n"]}
    fingerprints: ['mutated context: clause(CHAT-3) key lines member(context) object string']
--- # chat/MissesAnEmptyError
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '70c9b36be04c', seed: 0}
findings:
  - id: '836e46'
    title: 'a line that reports an error is taken for a good one'
    example: {suite: chat, case: chat/errors/empty-object, chunks: ["{\"error\":{}}\n"]}
    fingerprints: ['status failed: clause(CHAT-10) member(error) object']
--- # chat/MissesBareErrors
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '183265d47597', seed: 0}
findings:
  - id: '836e46'
    title: 'a line that reports an error is taken for a good one'
    example: {suite: chat, case: chat/errors/bare-with-empty-message, chunks: ["{\"code\":\"busy\",\"message\":\"\"}\n"]}
    fingerprints: ['status failed: clause(CHAT-10) empty-string letter(s) letter(u) letter(y) member(code) member(message) object several string', 'status failed: clause(CHAT-10) letter(N) letter(o) letter(s) letter(u) letter(y) mark(.) member(choices) member(code) member(message) object several string', 'status failed: clause(CHAT-10) letter(N) letter(o) mark(.) member(code) member(message) object several string zero']
--- # chat/NeedsAChoice
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: ee849a8cb573, seed: 0}
findings:
  - id: '9df038'
    title: 'a line that is good is refused'
    example: {suite: chat, case: chat/choices/none, chunks: ["{\"choices\":[]}\n"]}
    fingerprints: ['rejected content, finished: clause(CHAT-9) member(choices) member(content) member(delta) object several string', 'rejected failed, finished: clause(CHAT-9) member(choices) object']
--- # chat/ReadsEveryFirstChoice
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '21e5ff31ff1a', seed: 0}
findings:
  - id: ddea9e
    title: 'the `content` comes out wrong'
    example: {suite: chat, case: chat/choices/only-the-first, chunks: ["{\"choices\":[{\"index\":0},{\"delta\":{\"content\":\"a\"}}]}\n"]}
    fingerprints: ['corrupted content, finished: clause(CHAT-9) key letter(d) letter(e) letter(i) letter(n) letter(x) member(choices) member(content) member(delta) object several string zero']
--- # chat/ReadsTenLinesAChunk
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '195cb640ea34', seed: 0}
findings:
  - id: '19d6bb'
    title: 'an item is lost'
    example: {suite: chat, case: chat/long/300-lines, chunks: ["{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n{}\n"]}
    fingerprints: ['lost item, finished: clause(CHAT-2) lines object']
--- # chat/ReadsTheWholeBody
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '15e5606a0fd5', seed: 0}
findings:
  - id: c2383e
    title: 'an item comes late'
    example: {suite: chat, case: chat/syntax/line-is-empty-array, chunks: ["[]\n"]}
    fingerprints: ['late item: clause(CHAT-2)']
--- # chat/SendsTheStateAgainAtTheEnd
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '0e6106a46514', seed: 0}
findings:
  - id: b4a9f9
    title: 'an item is sent needlessly'
    example: {suite: chat, case: chat/syntax/line-is-empty-array, chunks: ["[\n"]}
    fingerprints: ['repeated item: clause(CHAT-2)']
--- # chat/SkipsBadLines
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '0e6106a46514', seed: 0}
findings:
  - id: '8d59a2'
    title: 'a line that must fail is taken'
    example: {suite: chat, case: chat/syntax/line-is-empty-array, chunks: ["[\n"]}
    fingerprints: ['accepted item: clause(CHAT-11)']
--- # chat/SkipsFalsySessions
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: b28cd8e78b25, seed: 0}
findings:
  - id: '8e137d'
    title: 'the `sessionState` is lost'
    example: {suite: chat, case: chat/session/falsy, chunks: ["{\"sessionState\":0}\n"]}
    fingerprints: ['corrupted sessionState, finished: clause(CHAT-7) member(sessionState) member(session_state) object several string zero', 'lost sessionState, finished: clause(CHAT-7) member(sessionState) object zero', 'lost sessionState, finished: clause(CHAT-7) member(session_state) object zero', 'lost sessionState, finished: clause(CHAT-9) member(choices) member(sessionState) object zero']
--- # chat/StopsAtALongLine
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: c19ee96a1f17, seed: 0}
findings:
  - id: caf35c
    title: 'a line that is good is refused'
    example: {suite: chat, case: chat/long/line-past-64-kib}
    fingerprints: ['rejected content, finished: clause(CHAT-14) key letter(d) letter(g) letter(i) letter(n) letter(p) letter(x) long(1000) long(30000) long(4000) member(content) member(delta) object several string']
--- # chat/TakesFalseForIndexZero
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '7e09373b46d9', seed: 0}
findings:
  - id: ddea9e
    title: 'the `content` comes out wrong'
    example: {suite: chat, case: chat/choices/index-is-no-number, chunks: ["{\"choices\":[{\"index\":false,\"delta\":{\"content\":\"a\"}}]}\n"]}
    fingerprints: ['corrupted content, finished: boolean(f) clause(CHAT-9) key letter(d) letter(e) letter(i) letter(n) letter(x) member(choices) member(content) member(delta) object several string']
--- # chat/TakesFalsyFieldsForAbsent
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: b800fce437df, seed: 0}
findings:
  - id: '8d59a2'
    title: 'a line that must fail is taken'
    example: {suite: chat, case: chat/types/delta-is-empty-array, chunks: ["{\"delta\":[]}\n"]}
    fingerprints: ['accepted failed: clause(CHAT-11) member(delta) object']
--- # chat/TakesNan
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: '3710a365951c', seed: 0}
findings:
  - id: '8d59a2'
    title: 'a line that must fail is taken'
    example: {suite: chat, case: chat/syntax/nan, chunks: ["{\"sessionState\":NaN}\n"]}
    fingerprints: ['accepted content: clause(CHAT-11) key letter(e) letter(o) letter(r) letter(s) member(content) member(delta) null object several string', 'accepted context: clause(CHAT-11) key member(context) minus null object open-number', 'accepted failed: boolean(a) clause(CHAT-11) member(sessionState) object']
--- # chat/TakesTheFirstChoice
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: bfb9976a5b34, seed: 0}
findings:
  - id: c04b26
    title: 'the `content` comes out wrong'
    example: {suite: chat, case: chat/choices/other-index, chunks: ["{\"choices\":[{\"delta\":{\"content\":\"a\"},\"index\":1}]}\n"]}
    fingerprints: ['corrupted content, finished: clause(CHAT-9) key letter(d) letter(e) letter(i) letter(n) letter(x) member(choices) member(content) member(delta) object several string']
--- # chat/TrimsContent
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  chat: {cases: f4e0ff29b0ef, seed: 0}
findings:
  - id: a413c5
    title: 'the `content` comes out wrong'
    example: {suite: chat, case: chat/content/whitespace, chunks: ["{\"delta\":{\"content\":\" a\"}}\n"]}
    fingerprints: ['corrupted content, finished: clause(CHAT-4) escape(n) lines member(content) member(delta) object space(U+000A) string', 'corrupted content, finished: clause(CHAT-4) member(content) member(delta) object space(U+0020) string']
--- # envelopes
format: 2
features: []
suites:
  envelopes: {cases: '28bd6620891b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '4f0238'
    title: 'an entity is never COMPLETED, given an escaped quote'
    example: {suite: envelopes, case: escapes/three-backslashes-before-a-quote, mode: REALTIME, chunks: ['["\""']}
    fingerprints: ['late characters: cut cut-at(escape) escape(U+0022) quote(U+0022) string', 'late value: escape(U+0022) key object quote(U+0022)', 'late value: escape(U+0022) quote(U+0022) string', 'lost COMPLETED, finished: escape(U+0022) key object quote(U+0022)', 'lost COMPLETED, finished: escape(U+0022) quote(U+0022) string']
  - id: a0ae21
    title: 'a member with the key `"__proto__"` is lost'
    example: {suite: envelopes, case: keys/proto-with-a-scalar, mode: REALTIME, chunks: ['{"__proto__":1}']}
    fingerprints: ['late value: key letter(o) letter(p) letter(r) letter(t) mark(_) object', 'lost member, finished: key letter(o) letter(p) letter(r) letter(t) mark(_) object', 'lost member: key letter(o) letter(p) letter(r) letter(t) mark(_) object several']
  - id: af24d0
    title: 'a string with a space loses characters'
    example: {suite: envelopes, case: strings/only-spaces, mode: REALTIME, chunks: ['[" "']}
    fingerprints: ['corrupted characters, finished: space(U+0020) string', 'corrupted characters: space(U+0020) string', 'early value: key mode(PROGRESSIVE) object space(U+0020) string', 'late characters: space(U+0020) string', 'late value: space(U+0020) string']
--- # envelopes/AddsTheFraction
format: 2
features: []
suites:
  envelopes: {cases: '8405edc621e8', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '2db705'
    title: 'a number with a decimal point comes out wrong'
    example: {suite: envelopes, case: numbers/parts-that-do-not-add-up, mode: REALTIME, chunks: ['[1.14]']}
    fingerprints: ['corrupted precision, finished: point', 'corrupted precision: point']
--- # envelopes/AppendsTheWholeString
format: 2
features: [delta]
suites:
  envelopes: {cases: '810fe9d8733a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '68206f'
    title: 'a delta does not give the data when it comes in several chunks and the option `delta` is given'
    example: {suite: envelopes, case: deltas/string-entity, mode: REALTIME, options: {delta: patch}, chunks: ['["a', b]}
    fingerprints: ['corrupted delta: cut option(delta) string']
  - id: f6d2f0
    title: 'a string comes out wrong when it comes in several chunks and the option `delta` is given'
    example: {suite: envelopes, case: deltas/pending-null-is-replaced, mode: REALTIME, options: {delta: only}, chunks: ['["a', a]}
    fingerprints: ['corrupted string: cut option(delta) string']
--- # envelopes/BeginsWithReplace
format: 2
features: [delta]
suites:
  envelopes: {cases: '86d82ab08d26', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '1fa73b'
    title: 'the first delta does not add the root when the option `delta` is given'
    example: {suite: envelopes, case: deltas/empty-batch, mode: REALTIME, options: {delta: patch}, chunks: ['[1']}
    fingerprints: ['malformed first delta: option(delta)']
--- # envelopes/BlanksADuplicate
format: 2
features: []
suites:
  envelopes: {cases: '0f28479ba1b7', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: 'null', containers: open, empty: skip}}
findings:
  - id: d0e992
    title: 'the value of a key that comes twice disappears when the text stops after a key'
    example: {suite: envelopes, case: duplicates/lone-minus, mode: REALTIME, chunks: ['{"a":1,', '"a"']}
    fingerprints: ['late duplicate: duplicate key object several stops-at(colon)', 'retracted duplicate: cut duplicate key object several stops-at(colon)']
--- # envelopes/ChangesItsOwnLabel
format: 2
features: []
suites:
  envelopes: {cases: '4573965939b6', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [own-label]}
findings:
  - id: '858421'
    title: 'an envelope has the wrong `entity` label'
    example: {suite: envelopes, case: numbers/each-delimiter, mode: REALTIME, chunks: ['[1,1,"a"']}
    fingerprints: ['malformed label: several string']
--- # envelopes/ClampsHugeNumbers
format: 2
features: [limits]
suites:
  envelopes: {cases: dbc603dca254, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: f4e0c4
    title: 'a text with a stray `]` after a value passes without an error when the mode is ALL-TOGETHER'
    example: {suite: envelopes, case: limits/just-past-the-largest-double, mode: ALL-TOGETHER, chunks: ['[1.8e308]']}
    fingerprints: ['accepted error: bad(U+000A) bad-at(end) bare exponent(e) invalid', 'accepted error: bad(]) bad-at(value) cut exponent(e) invalid minus several', 'accepted error: bad(]) bad-at(value) exponent(e) invalid point']
--- # envelopes/ClosesWhatIsCutShort
format: 2
features: []
suites:
  envelopes: {cases: '54ba404bab4c', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ff29f1
    title: 'a text that is cut short passes without an error'
    example: {suite: envelopes, case: truncated/opening-brace, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['accepted error:']
--- # envelopes/CoercesDigits
format: 2
features: []
suites:
  envelopes: {cases: aa2dcf8e3690, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: fdbaf5
    title: 'a string with a digit comes out wrong'
    example: {suite: envelopes, case: choices/numbers-hold-nothing-else, mode: REALTIME, chunks: ['["1"']}
    fingerprints: ['corrupted duplicate, finished: digit(1) duplicate key object several string', 'corrupted value, finished: digit(1) string', 'corrupted value: digit(1) string', 'late duplicate: digit(1) duplicate key object several string']
--- # envelopes/CoercesWords
format: 2
features: []
suites:
  envelopes: {cases: '50edfde7224f', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: d5b235
    title: 'the string `"true"` comes out wrong'
    example: {suite: envelopes, case: strings/like-literals, mode: REALTIME, chunks: ['["true"']}
    fingerprints: ['corrupted value, finished: letter(e) letter(r) letter(t) letter(u) string', 'corrupted value: letter(e) letter(f) letter(l) letter(s) string', 'corrupted value: letter(e) letter(r) letter(t) letter(u) string']
--- # envelopes/CollapsesSpaces
format: 2
features: []
suites:
  envelopes: {cases: '64f9d9d7f435', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: af24d0
    title: 'a string with a space loses characters'
    example: {suite: envelopes, case: strings/only-spaces, mode: REALTIME, chunks: ['["  "']}
    fingerprints: ['corrupted characters, finished: space(U+0020) string', 'corrupted characters: space(U+0020) string', 'early value: key mode(PROGRESSIVE) object space(U+0020) string', 'late characters: space(U+0020) string']
--- # envelopes/ComparesViewsAsText
format: 2
features: []
suites:
  envelopes: {cases: '292a15cfe7c7', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b1cc7a
    title: 'a view is sent again, unchanged, given a key that comes twice'
    example: {suite: envelopes, case: changes/order-of-keys, mode: REALTIME, chunks: ['{"a":{"a":1,"b":2},', '"a":{"b":2,"a":1']}
    fingerprints: ['repeated view: cut cut-at(number) point zero', 'repeated view: cut duplicate key nested object several']
--- # envelopes/ComparesViewsByLength
format: 2
features: []
suites:
  envelopes: {cases: '01da6903986a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b0e900
    title: 'a number with an exponent and a decimal point comes late'
    example: {suite: envelopes, case: numbers/at-the-root, mode: REALTIME, chunks: ['[1.1e', '2']}
    fingerprints: ['late value: cut cut-at(number) exponent(e) point']
  - id: d0e992
    title: 'the value of a key that comes twice comes late'
    example: {suite: envelopes, case: duplicates/last-wins, mode: REALTIME, chunks: ['{"a":1,', '"a":2']}
    fingerprints: ['late duplicate: cut duplicate key object several']
--- # envelopes/ComparesViewsLoosely
format: 2
features: []
suites:
  envelopes: {cases: '2936e0de48bb', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: d0e992
    title: 'the value of a key that comes twice with a boolean comes late'
    example: {suite: envelopes, case: changes/one-is-not-true, mode: REALTIME, chunks: ['{"a":1,', '"a":t']}
    fingerprints: ['late duplicate: boolean(f) cut duplicate key nested object several zero', 'late duplicate: boolean(t) cut duplicate key object several']
--- # envelopes/CompletesAgainAtTheEnd
format: 2
features: []
suites:
  envelopes: {cases: b4c9cb6b2d7e, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b1cc7a
    title: 'an entity is COMPLETED twice'
    example: {suite: envelopes, case: entities/root-empty-object, mode: REALTIME, chunks: ['[1]']}
    fingerprints: ['repeated COMPLETED:']
--- # envelopes/CompletesEveryView
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: hold, literals: hold, pending: omit, containers: hold, empty: skip}}
findings:
  - id: '94b040'
    title: 'an entity is COMPLETED too early'
    example: {suite: envelopes, case: choices/numbers-hold-at-the-root, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['early COMPLETED, finished:', 'repeated COMPLETED: bare']
--- # envelopes/CompletesOneEntityAChunk
format: 2
features: []
suites:
  envelopes: {cases: '5a5da4c2c7fc', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: a91db7
    title: 'an entity is never COMPLETED'
    example: {suite: envelopes, case: errors/after-the-array, mode: REALTIME, chunks: ['[1,1]']}
    fingerprints: ['lost COMPLETED, finished: several', 'status COMPLETED, finished: cut several']
--- # envelopes/CompletesOnlyOnChange
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: a91db7
    title: 'an entity is never COMPLETED'
    example: {suite: envelopes, case: choices/numbers-hold-at-the-root, mode: REALTIME, chunks: ['1']}
    fingerprints: ['status COMPLETED, finished: bare']
--- # envelopes/CompletesWithNoDelta
format: 2
features: [delta]
suites:
  envelopes: {cases: '86d82ab08d26', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: df2de2
    title: 'an envelope has no delta when the option `delta` is given'
    example: {suite: envelopes, case: deltas/empty-batch, mode: REALTIME, options: {delta: patch}, chunks: ['[1]']}
    fingerprints: ['malformed no delta: option(delta)']
--- # envelopes/ComposesKeys
format: 2
features: []
suites:
  envelopes: {cases: a279c6a351ca, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: d984c1
    title: 'a number with the key `"é"` and the key `"é"` comes out wrong'
    example: {suite: envelopes, case: keys/differ-by-normal-form, mode: REALTIME, chunks: ['{"é":1,"é":2}']}
    fingerprints: ['corrupted digits, finished: accent(U+0301) key letter(e) non-ascii(U+00E9) object several', 'corrupted digits: accent(U+0301) key letter(e) non-ascii(U+00E9) object several', 'late value: accent(U+0301) key letter(e) non-ascii(U+00E9) object several', 'lost member, finished: accent(U+0301) key letter(e) non-ascii(U+00E9) object several', 'lost member: accent(U+0301) key letter(e) non-ascii(U+00E9) object several']
--- # envelopes/ComposesStrings
format: 2
features: []
suites:
  envelopes: {cases: d9aa937a0a8d, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '625dad'
    title: 'a string with a combining accent comes out wrong'
    example: {suite: envelopes, case: unicode/not-composed, mode: REALTIME, chunks: ['["á']}
    fingerprints: ['corrupted string: accent(U+0301) string']
  - id: '81c43a'
    title: 'a string with a character beyond ASCII comes out wrong'
    example: {suite: envelopes, case: unicode/not-decomposed, mode: REALTIME, chunks: ['["豈"']}
    fingerprints: ['corrupted string, finished: non-ascii(U+1112) non-ascii(U+1161) string', 'corrupted string, finished: non-ascii(U+F900) string', 'corrupted string: non-ascii(U+1112) non-ascii(U+1161) string', 'corrupted string: non-ascii(U+2126) string', 'corrupted string: non-ascii(U+212B) string', 'corrupted string: non-ascii(U+F900) string']
--- # envelopes/CountsFromOne
format: 2
features: []
suites:
  envelopes: {cases: '20e7cc4f322d', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [number-before-error]}
findings:
  - id: '984799'
    title: 'a PARTIAL has the wrong index or order'
    example: {suite: envelopes, case: numbers/zero-at-the-root, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['index COMPLETED:', 'index INVALID_JSON: empty([)', 'index INVALID_JSON: stops-at(nothing)', 'index PARTIAL:']
--- # envelopes/CountsInAByte
format: 2
features: []
suites:
  envelopes: {cases: '629721c5dd2f', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '984799'
    title: 'a COMPLETED with many members has the wrong index or order'
    example: {suite: envelopes, case: streams/one-large-chunk, mode: ALL-TOGETHER}
    fingerprints: ['index COMPLETED: many several']
--- # envelopes/CountsQuotes
format: 2
features: []
suites:
  envelopes: {cases: a62e7b6a4501, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '4f0238'
    title: 'an entity is never COMPLETED, given an escaped quote'
    example: {suite: envelopes, case: errors/message-about-odd-text, mode: REALTIME, chunks: ['["\""']}
    fingerprints: ['late characters: cut cut-at(escape) escape(U+0022) quote(U+0022) string', 'late value: escape(U+0022) key object quote(U+0022)', 'late value: escape(U+0022) quote(U+0022) string', 'lost COMPLETED, finished: escape(U+0022) key object quote(U+0022)', 'lost COMPLETED, finished: escape(U+0022) quote(U+0022) string']
--- # envelopes/CountsUtf16Units
format: 2
features: [delta]
suites:
  envelopes: {cases: a55211200ffc, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '68206f'
    title: 'a delta does not give the data when it comes in several chunks and the option `delta` is given'
    example: {suite: envelopes, case: deltas/wide-characters, mode: REALTIME, options: {delta: only}, chunks: ['["😀', 'c"']}
    fingerprints: ['corrupted characters: astral(U+1F600) cut cut-at(escape) escape(n) option(delta) space(U+000A) string', 'corrupted delta: astral(U+1F600) cut option(delta) string', 'late characters: astral(U+1F600) cut option(delta) string', 'repeated view: astral(U+1F600) cut option(delta) string']
--- # envelopes/CutsLongStrings
format: 2
features: []
suites:
  envelopes: {cases: '32a25dcc3b1c', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '02a3f2'
    title: 'a string with a great length loses characters'
    example: {suite: envelopes, case: sizes/pairs-across-blocks, mode: ALL-TOGETHER}
    fingerprints: ['corrupted characters, finished: long(1000) string', 'late characters: long(1000) string']
--- # envelopes/DecodesEachChunkAlone
format: 2
features: [bytes]
suites:
  envelopes: {cases: '2541ae8a289c', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '013906'
    title: 'a string with a character beyond ASCII comes out wrong when a chunk ends inside a character'
    example: {suite: envelopes, case: bytes/entity-before-half-a-character, mode: REALTIME, chunks: [{hex: '5b22c3'}, {hex: a922}]}
    fingerprints: ['corrupted string, finished: bytes cut cut-character non-ascii(U+00E9) string', 'corrupted string: bytes cut cut-character non-ascii(U+00E9) string']
  - id: bdcb4f
    title: 'invalid text with a byte that is no whole character passes without an error'
    example: {suite: envelopes, case: bytes/two-byte-character, mode: REALTIME, chunks: [{hex: '5b22c3'}]}
    fingerprints: ['accepted error: byte bytes string', 'corrupted half: byte bytes string']
--- # envelopes/DecodesHtmlEntities
format: 2
features: []
suites:
  envelopes: {cases: cf90b9ac9ba8, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '263fed'
    title: 'the string `"&lt"` comes out wrong'
    example: {suite: envelopes, case: strings/html-references, mode: REALTIME, chunks: ['["&lt"']}
    fingerprints: ['corrupted string, finished: letter(l) letter(t) mark(&) string', 'corrupted string: letter(l) letter(t) mark(&) string']
  - id: '4b8968'
    title: 'the string `"&amp"` loses characters'
    example: {suite: envelopes, case: framing/markup, mode: REALTIME, chunks: ['["&amp"']}
    fingerprints: ['corrupted characters, finished: letter(m) letter(p) mark(&) string', 'corrupted characters: letter(m) letter(p) mark(&) string', 'late characters: letter(m) letter(p) mark(&) string', 'retracted characters: cut letter(m) letter(p) mark(&) string']
--- # envelopes/DecomposesStrings
format: 2
features: []
suites:
  envelopes: {cases: eb95de62277a, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '81c43a'
    title: 'a string with a character beyond ASCII comes out wrong'
    example: {suite: envelopes, case: framing/beyond-ascii, mode: REALTIME, chunks: ['["é"']}
    fingerprints: ['corrupted string, finished: non-ascii(U+00E9) string', 'corrupted string, finished: non-ascii(U+010A) string', 'corrupted string, finished: non-ascii(U+F900) string', 'corrupted string: non-ascii(U+00C5) string', 'corrupted string: non-ascii(U+00E9) string', 'corrupted string: non-ascii(U+010A) string', 'corrupted string: non-ascii(U+0122) string', 'corrupted string: non-ascii(U+015C) string', 'corrupted string: non-ascii(U+2126) string', 'corrupted string: non-ascii(U+212B) string', 'corrupted string: non-ascii(U+F900) string']
--- # envelopes/DiffsAgainstThePreviousEntity
format: 2
features: [delta]
suites:
  envelopes: {cases: e63379610368, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '1fa73b'
    title: 'the first delta does not add the root when the option `delta` is given'
    example: {suite: envelopes, case: deltas/only-in-every-mode, mode: REALTIME, options: {delta: only}, chunks: ['[1,1']}
    fingerprints: ['malformed first delta: option(delta) several']
--- # envelopes/DoesNotEscapePointers
format: 2
features: [delta]
suites:
  envelopes: {cases: fe88114673a2, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '71cef5'
    title: 'a delta is malformed, or cannot be applied when it comes in several chunks and the option `delta` is given'
    example: {suite: envelopes, case: deltas/duplicate-drops-an-escaped-key, mode: REALTIME, options: {delta: patch}, chunks: ['{"a":{"', '/":1']}
    fingerprints: ['malformed delta: cut key mark(/) nested object option(delta)', 'malformed delta: cut key mark(/) object option(delta) several', 'malformed delta: cut key mark(~) nested object option(delta)']
--- # envelopes/DoesNotLabelErrors
format: 2
features: [entity]
suites:
  envelopes: {cases: dbdc4d20e8e4, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '32046a'
    title: 'an envelope has the wrong `entity` label when the option `entity` is given'
    example: {suite: envelopes, case: labels/on-invalid-json, mode: REALTIME, options: {entity: pet}, chunks: ['[1']}
    fingerprints: ['malformed label: option(entity)']
--- # envelopes/DropsANumberAtItsPoint
format: 2
features: []
suites:
  envelopes: {cases: '2a1e183f4d78', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '3e47c9'
    title: 'a number that ends in `1.` disappears'
    example: {suite: envelopes, case: numbers/finished-by-inner-brackets, mode: REALTIME, chunks: ['{"a":[1', '.']}
    fingerprints: ['late value: open-number point', 'retracted value: cut cut-at(number) key nested object open-number point', 'retracted value: cut cut-at(number) key object open-number point several']
--- # envelopes/DropsAnEmptyLabel
format: 2
features: [entity]
suites:
  envelopes: {cases: '8051045231cf', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '32046a'
    title: 'an envelope has the wrong `entity` label when the option `entity` is given'
    example: {suite: envelopes, case: labels/empty-label, mode: REALTIME, options: {entity: ''}, chunks: ['[1']}
    fingerprints: ['malformed label: option(entity)']
--- # envelopes/DropsDollarKeys
format: 2
features: []
suites:
  envelopes: {cases: '6bd947d68c32', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '2bb223'
    title: 'a member with `$` is lost'
    example: {suite: envelopes, case: keys/ref, mode: REALTIME, chunks: ['{"$":1}']}
    fingerprints: ['late value: key mark($) object', 'lost member, finished: key mark($) object']
--- # envelopes/DropsEmptyArrays
format: 2
features: []
suites:
  envelopes: {cases: '3a3f2767793f', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '1d25f3'
    title: 'a member with an empty container is lost'
    example: {suite: envelopes, case: changes/closing-brackets, mode: REALTIME, chunks: ['{"a":[]}']}
    fingerprints: ['late value: empty([) key nested object', 'lost member, finished: empty([) key nested object', 'lost member: empty([) key nested object several']
--- # envelopes/DropsEntitiesBeforeAnError
format: 2
features: []
suites:
  envelopes: {cases: '0a1efd2bcb46', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [number-before-error]}
findings:
  - id: e9d1f3
    title: 'an entity is never COMPLETED'
    example: {suite: envelopes, case: errors/finished-entities-go-first, mode: REALTIME, chunks: ['[1,@']}
    fingerprints: ['lost COMPLETED: bad-at(comma) invalid several', 'lost COMPLETED: bad-at(value) invalid string']
--- # envelopes/DropsInheritedNames
format: 2
features: []
suites:
  envelopes: {cases: '2d23fdd23ebc', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '48045f'
    title: 'a member with the key `"toString"` is lost'
    example: {suite: envelopes, case: keys/inherited-name-pending, mode: REALTIME, chunks: ['{"toString":1}']}
    fingerprints: ['late value: key letter(S) letter(g) letter(i) letter(n) letter(o) letter(r) letter(t) object', 'late value: key letter(n) letter(o) letter(r) letter(s) letter(t) letter(u) object', 'lost member, finished: key letter(S) letter(g) letter(i) letter(n) letter(o) letter(r) letter(t) object', 'lost member, finished: key letter(n) letter(o) letter(r) letter(s) letter(t) letter(u) object', 'lost member: key letter(S) letter(g) letter(i) letter(n) letter(o) letter(r) letter(t) object several']
--- # envelopes/DropsItsOwnLabel
format: 2
features: []
suites:
  envelopes: {cases: ccd259057b19, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [own-label]}
findings:
  - id: '86fdc3'
    title: 'a value does not keep to the parser''s choices'
    example: {suite: envelopes, case: numbers/each-delimiter, mode: REALTIME, chunks: ['[1,1,1,1']}
    fingerprints: ['choice own-label: several']
--- # envelopes/DropsKeywordsThatAreZero
format: 2
features: [schema]
suites:
  envelopes: {cases: '353d020bb1fd', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '45ddf4'
    title: 'INVALID_SCHEMA is not sent when the option `schema` is given'
    example: {suite: envelopes, case: falsy/upper-bounds, mode: REALTIME, options: {schema: {maximum: 0, maxLength: 0, maxItems: 0, maxProperties: 0}}, chunks: ['["a"']}
    fingerprints: ['accepted schema: option(schema) string']
--- # envelopes/DropsLoneSurrogates
format: 2
features: []
suites:
  envelopes: {cases: '8536e5c7b7dc', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '3cea3a'
    title: 'a string with half a surrogate pair loses characters'
    example: {suite: envelopes, case: unicode/lone-high-at-the-end, mode: REALTIME, chunks: ['["\ud83d"']}
    fingerprints: ['corrupted characters, finished: escape(u) string surrogate(U+D83D)', 'corrupted characters, finished: escape(u) string surrogate(U+DE00)', 'corrupted characters: escape(u) string surrogate(U+DE00)', 'corrupted key characters, finished: escape(u) key object surrogate(U+D83D)', 'corrupted key characters: escape(u) key object surrogate(U+D83D)', 'early value: escape(u) key mode(PROGRESSIVE) object string surrogate(U+D83D)', 'late characters: escape(u) key object string surrogate(U+D83D)', 'late characters: escape(u) string surrogate(U+DE00)']
--- # envelopes/DropsNullMembers
format: 2
features: []
suites:
  envelopes: {cases: '383959c92e3e', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '37abd2'
    title: 'a member with `null` is lost'
    example: {suite: envelopes, case: choices/pending-null-then-null, mode: REALTIME, chunks: ['{"a":null}']}
    fingerprints: ['late value: key null object', 'lost member, finished: key null object', 'lost member: key null object several']
--- # envelopes/DropsProto
format: 2
features: []
suites:
  envelopes: {cases: '075683932142', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: a0ae21
    title: 'a member with the key `"__proto__"` is lost'
    example: {suite: envelopes, case: keys/proto-with-a-scalar, mode: REALTIME, chunks: ['{"__proto__":1}']}
    fingerprints: ['late value: key letter(o) letter(p) letter(r) letter(t) mark(_) object', 'lost member, finished: key letter(o) letter(p) letter(r) letter(t) mark(_) object', 'lost member: key letter(o) letter(p) letter(r) letter(t) mark(_) object several']
--- # envelopes/DropsRepeatedElements
format: 2
features: []
suites:
  envelopes: {cases: c51022a3635c, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: a3da95
    title: 'a string is lost'
    example: {suite: envelopes, case: nesting/order-and-repeats, mode: REALTIME, chunks: ['[["b","b"]']}
    fingerprints: ['late value: nested several string', 'lost member, finished: nested several string', 'lost member: nested several string', 'retracted value: cut nested several string']
--- # envelopes/DropsReplacementCharacters
format: 2
features: []
suites:
  envelopes: {cases: '173d38d08b7a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: fb768a
    title: 'a string with U+FFFD loses characters'
    example: {suite: envelopes, case: unicode/replacement-character, mode: REALTIME, chunks: ['["�"']}
    fingerprints: ['corrupted characters, finished: string symbol(U+FFFD)', 'corrupted characters: string symbol(U+FFFD)', 'late characters: string symbol(U+FFFD)']
--- # envelopes/DropsTheEmptyKey
format: 2
features: []
suites:
  envelopes: {cases: '686e6f33d1fb', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b47b78
    title: 'a member with an empty key is lost'
    example: {suite: envelopes, case: paths/empty-pointer, mode: REALTIME, chunks: ['{"":1}']}
    fingerprints: ['late value: empty-key key object', 'lost member, finished: empty-key key object', 'lost member: empty-key key object several']
--- # envelopes/DropsZeroWidthSpaces
format: 2
features: []
suites:
  envelopes: {cases: '136000e98540', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ce4e0b
    title: 'a string with U+200B loses characters'
    example: {suite: envelopes, case: unicode/invisible-characters, mode: REALTIME, chunks: ["[\"\u200B\""]}
    fingerprints: ['corrupted characters, finished: invisible(U+200B) string', 'corrupted characters: invisible(U+200B) string', 'late characters: invisible(U+200B) string']
--- # envelopes/EndsANumberAtTheEndOfInput
format: 2
features: []
suites:
  envelopes: {cases: df6bae496c25, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '984799'
    title: 'an INVALID_JSON has the wrong index or order when the mode is ALL-TOGETHER'
    example: {suite: envelopes, case: errors/colon-does-not-finish-a-number, mode: ALL-TOGETHER, chunks: ['[1']}
    fingerprints: ['index INVALID_JSON: mode(ALL-TOGETHER)']
  - id: ff29f1
    title: 'a text that is cut short passes without an error'
    example: {suite: envelopes, case: errors/colon-does-not-finish-a-number, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['accepted error:']
--- # envelopes/EndsAtAnEmptyChunk
format: 2
features: []
suites:
  envelopes: {cases: '91b625a98774', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ff74ae
    title: 'a whole document is refused when the text stops at the start and a chunk is empty'
    example: {suite: envelopes, case: modes/empty-chunks, mode: REALTIME, chunks: ['', '[1]']}
    fingerprints: ['rejected text, finished: empty-chunk stops-at(nothing)', 'rejected text: empty-chunk stops-at(nothing)']
--- # envelopes/EndsStringsAtNul
format: 2
features: []
suites:
  envelopes: {cases: c0b05bde4f94, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '31aeb9'
    title: 'a string with a control character loses characters'
    example: {suite: envelopes, case: escapes/nul, mode: REALTIME, chunks: ['["\u0000"']}
    fingerprints: ['corrupted characters, finished: control(U+0000) escape(u) string', 'early value: control(U+0000) escape(u) key mode(PROGRESSIVE) object string', 'late characters: control(U+0000) escape(u) string', 'late value: control(U+0000) escape(u) string']
--- # envelopes/FailsAgainAtTheEnd
format: 2
features: []
suites:
  envelopes: {cases: '13eecda11767', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: cb5c91
    title: 'envelopes follow INVALID_JSON, given an empty container'
    example: {suite: envelopes, case: invalid-numbers/plus-at-the-root, mode: REALTIME, chunks: ['[@']}
    fingerprints: ['status after error: empty([) invalid']
--- # envelopes/FailsInSilence
format: 2
features: []
suites:
  envelopes: {cases: '5bce0d98eb8b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ff29f1
    title: 'a text that is cut short passes without an error'
    example: {suite: envelopes, case: errors/no-text-at-all, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['accepted error:']
--- # envelopes/FailsOnlyAtTheEnd
format: 2
features: []
suites:
  envelopes: {cases: '13eecda11767', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ff29f1
    title: 'invalid text gets its error late'
    example: {suite: envelopes, case: invalid-numbers/plus-at-the-root, mode: REALTIME, chunks: ['[@']}
    fingerprints: ['late error: empty([) invalid']
--- # envelopes/ForgetsHalfASequenceAtTheEnd
format: 2
features: [bytes]
suites:
  envelopes: {cases: '60c88e0694c0', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ff29f1
    title: 'a text that is cut short passes without an error'
    example: {suite: envelopes, case: bytes/half-a-character-after-the-document, mode: REALTIME, chunks: [{hex: '5b315de2'}]}
    fingerprints: ['accepted error: bytes']
--- # envelopes/GivesErrorsIndexZero
format: 2
features: []
suites:
  envelopes: {cases: '89a091c03f06', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [index-of-the-last]}
findings:
  - id: '984799'
    title: 'an INVALID_JSON has the wrong index or order'
    example: {suite: envelopes, case: errors/letter-does-not-finish-a-number, mode: REALTIME, chunks: ['[1,1']}
    fingerprints: ['index INVALID_JSON: several']
--- # envelopes/GivesEveryTypeAnEmptyString
format: 2
features: [schema]
suites:
  envelopes: {cases: '2ae958b8292e', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '52e9e5'
    title: 'a value does not keep to the parser''s choices when the text stops after a key and the option `schema` is given'
    example: {suite: envelopes, case: schemas/zero-is-not-the-default, mode: REALTIME, options: {schema: {properties: {a: {type: integer, default: 7, enum: [7, 8], minimum: 7}}}}, chunks: ['{"a"']}
    fingerprints: ['choice pending: key object option(schema) stops-at(colon)']
--- # envelopes/GivesViewsIndexZero
format: 2
features: []
suites:
  envelopes: {cases: '89a091c03f06', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '984799'
    title: 'a PARTIAL has the wrong index or order'
    example: {suite: envelopes, case: errors/letter-does-not-finish-a-number, mode: REALTIME, chunks: ['[1,1']}
    fingerprints: ['index PARTIAL: several']
--- # envelopes/GuessesPendingValues
format: 2
features: []
suites:
  envelopes: {cases: '9b4e4e1a0c1f', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: dc672d
    title: 'a value is made up when the text stops after a key'
    example: {suite: envelopes, case: invalid-structure/no-value, mode: REALTIME, chunks: ['{"a"']}
    fingerprints: ['choice value: key object stops-at(colon)', 'invented value: key object stops-at(colon)']
--- # envelopes/Has32BitIntegers
format: 2
features: []
suites:
  envelopes: {cases: bdbf49791a7d, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '2db705'
    title: 'a number with many digits and a minus comes out wrong when the mode is PROGRESSIVE'
    example: {suite: envelopes, case: numbers/edges-of-32-bits, mode: PROGRESSIVE, chunks: ['[[2147483648,-2147483648,-2147483649']}
    fingerprints: ['corrupted precision: digits minus mode(PROGRESSIVE) nested several']
  - id: '9d063f'
    title: 'a number with many digits comes out wrong'
    example: {suite: envelopes, case: numbers/timestamp, mode: REALTIME, chunks: ['[11111111111]']}
    fingerprints: ['corrupted digits, finished: digits', 'corrupted digits: digits', 'lost member: digits minus mode(PROGRESSIVE) nested several']
--- # envelopes/Has64BitIntegers
format: 2
features: [limits]
suites:
  envelopes: {cases: c002c18dac14, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '9d063f'
    title: 'a number with many digits comes out wrong'
    example: {suite: envelopes, case: limits/past-128-bits, mode: REALTIME, chunks: ['[11111111111111111111]']}
    fingerprints: ['corrupted digits, finished: digits', 'corrupted digits: digits', 'early value: digits key mode(PROGRESSIVE) nested object', 'late value: digits', 'retracted value: cut cut-at(number) digits']
--- # envelopes/HasAnIndexOnlyOnLoneScalars
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [no-index-alone]}
findings:
  - id: '86fdc3'
    title: 'a value does not keep to the parser''s choices'
    example: {suite: envelopes, case: choices/numbers-hold-at-the-root, mode: REALTIME, chunks: ['1']}
    fingerprints: ['choice no-index-alone: bare']
--- # envelopes/HasNoIndexAloneInProgressive
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: f968d1
    title: 'the `index` of an envelope has the wrong shape when the mode is PROGRESSIVE'
    example: {suite: envelopes, case: numbers/zero-at-the-root, mode: PROGRESSIVE, chunks: ['1']}
    fingerprints: ['malformed index: bare mode(PROGRESSIVE)']
--- # envelopes/HasNoIndexOnElements
format: 2
features: []
suites:
  envelopes: {cases: '5692a761b350', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [no-index-alone]}
findings:
  - id: f968d1
    title: 'the `index` of an envelope has the wrong shape'
    example: {suite: envelopes, case: errors/colon-does-not-finish-a-number, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['malformed index:']
--- # envelopes/HasNoMessage
format: 2
features: []
suites:
  envelopes: {cases: '5bce0d98eb8b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: bfec09
    title: 'the `error` of an envelope has the wrong shape'
    example: {suite: envelopes, case: errors/no-text-at-all, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['malformed error:']
--- # envelopes/HasOneCode
format: 2
features: [schema]
suites:
  envelopes: {cases: '19c2feb19c80', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '8fcb47'
    title: 'an error has the wrong code when the option `schema` is given'
    example: {suite: envelopes, case: falsy/not-the-empty-schema, mode: REALTIME, options: {schema: {not: {}}}, chunks: ['[1]']}
    fingerprints: ['status code: option(schema)']
--- # envelopes/HasOneKindOfTable
format: 2
features: []
suites:
  envelopes: {cases: a8059c6bf679, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: f323a9
    title: 'an empty container comes out wrong'
    example: {suite: envelopes, case: entities/views-of-empty-things, mode: REALTIME, chunks: ['{"a":{}}']}
    fingerprints: ['corrupted value, finished: empty({) key nested object', 'corrupted value: empty({) key nested object']
--- # envelopes/HasOnlyDoubles
format: 2
features: [limits]
suites:
  envelopes: {cases: d2effb1c7803, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '2db705'
    title: 'a number with many digits comes out wrong'
    example: {suite: envelopes, case: limits/past-2-to-the-53, mode: REALTIME, chunks: ['[9007199254740993]']}
    fingerprints: ['corrupted precision, finished: digits', 'corrupted precision: digits']
--- # envelopes/HasOnlyObjectsAsEntities
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [number-before-error]}
findings:
  - id: a91db7
    title: 'an entity is never COMPLETED'
    example: {suite: envelopes, case: choices/numbers-hold-at-the-root, mode: REALTIME, chunks: ['[1]']}
    fingerprints: ['lost COMPLETED, finished:', 'status COMPLETED, finished: bare']
--- # envelopes/HasSinglePrecision
format: 2
features: []
suites:
  envelopes: {cases: '219e63ae8d0d', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '2db705'
    title: 'a number with a decimal point comes out wrong'
    example: {suite: envelopes, case: invalid-numbers/two-points, mode: REALTIME, chunks: ['[1.1']}
    fingerprints: ['corrupted precision: point']
  - id: f7727b
    title: 'a number with an exponent comes out wrong'
    example: {suite: envelopes, case: numbers/exponent-of-two-digits, mode: REALTIME, chunks: ['[1e11]']}
    fingerprints: ['corrupted digits, finished: exponent(e)', 'corrupted digits: exponent(e)', 'corrupted precision, finished: exponent(e)', 'corrupted precision: exponent(e)']
--- # envelopes/HasTextAsErrorsOnlyAtTheEnd
format: 2
features: []
suites:
  envelopes: {cases: '643e29d3d5f2', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: bfec09
    title: 'the `error` of an envelope has the wrong shape'
    example: {suite: envelopes, case: truncated/opening-brace, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['malformed error:']
--- # envelopes/HasTheOtherCode
format: 2
features: []
suites:
  envelopes: {cases: '5bce0d98eb8b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '86f9bf'
    title: 'an error has the wrong code, given an empty container'
    example: {suite: envelopes, case: invalid-structure/closing-bracket-first, mode: REALTIME, chunks: ['[']}
    fingerprints: ['status code: empty([)', 'status code: stops-at(nothing)']
--- # envelopes/IgnoresChoices
format: 2
features: [choices]
suites:
  envelopes: {cases: '44a22beef670', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '5d888e'
    title: 'a number is shown too early when the option `choices` is given'
    example: {suite: envelopes, case: choices/numbers-hold, mode: REALTIME, options: {choices: {numbers: hold}}, chunks: ['[1']}
    fingerprints: ['choice literals: boolean(t) option(choices)', 'choice numbers: key object option(choices)', 'choice numbers: nested option(choices)', 'choice pending: key object option(choices) stops-at(colon)', 'early value: option(choices)']
--- # envelopes/IgnoresTheSchemaInBatch
format: 2
features: [schema]
suites:
  envelopes: {cases: '19c2feb19c80', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '45ddf4'
    title: 'INVALID_SCHEMA is not sent when the option `schema` is given and the mode is BATCH'
    example: {suite: envelopes, case: falsy/not-the-empty-schema, mode: BATCH, options: {schema: {not: {}}}, chunks: ['[1]']}
    fingerprints: ['accepted schema: mode(BATCH) option(schema)']
--- # envelopes/IgnoresTrailingText
format: 2
features: []
suites:
  envelopes: {cases: '7a257f20a528', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b6ea89
    title: 'a text with junk after the document passes without an error'
    example: {suite: envelopes, case: errors/after-an-empty-array, mode: REALTIME, chunks: ['[1]@']}
    fingerprints: ['accepted error: bad-at(end) invalid']
--- # envelopes/JoinsDocumentsInStrings
format: 2
features: []
suites:
  envelopes: {cases: '37b30206db5e', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '26da75'
    title: 'the string `"}{"` comes out wrong'
    example: {suite: envelopes, case: strings/like-adjacent-documents, mode: REALTIME, chunks: ['["}{"']}
    fingerprints: ['corrupted string, finished: bracket({) bracket(}) string', 'corrupted string: bracket({) bracket(}) string']
--- # envelopes/KeepsMembersOfThePreviousEntity
format: 2
features: []
suites:
  envelopes: {cases: '4e2ca82c9ed2', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b87574
    title: 'a key is shown that is unfinished, or not in the text'
    example: {suite: envelopes, case: entities/members-do-not-carry-over, mode: REALTIME, chunks: ['[{"a":1},{"b":1}']}
    fingerprints: ['invented key, finished: key nested object several']
--- # envelopes/KeepsTheBackslashOfASolidus
format: 2
features: []
suites:
  envelopes: {cases: bca99953e893, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '42b4c8'
    title: 'a string with the escape `\/` comes out wrong'
    example: {suite: envelopes, case: escapes/slash, mode: REALTIME, chunks: ['["\/"']}
    fingerprints: ['corrupted key, finished: escape(/) key mark(/) object', 'corrupted key: escape(/) key mark(/) object', 'corrupted string, finished: escape(/) mark(/) string', 'corrupted string: escape(/) mark(/) string']
--- # envelopes/KeepsTheFirstDuplicate
format: 2
features: []
suites:
  envelopes: {cases: b31b1d567091, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: d0e992
    title: 'the value of a key that comes twice comes out wrong'
    example: {suite: envelopes, case: choices/pending-null-over-a-duplicate, mode: REALTIME, chunks: ['{"a":1,"a":"a"}']}
    fingerprints: ['corrupted duplicate, finished: duplicate key object several string', 'late duplicate: duplicate key object several string']
--- # envelopes/KeepsTheLastViewAcrossEntities
format: 2
features: []
suites:
  envelopes: {cases: '454d547068ea', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: a3da95
    title: 'an object comes late'
    example: {suite: envelopes, case: changes/next-entity-has-the-same-view, mode: REALTIME, chunks: ['[{"a":1', '},{"a":1']}
    fingerprints: ['late value: cut key nested object several']
--- # envelopes/KnowsNoCapitalExponent
format: 2
features: []
suites:
  envelopes: {cases: '1db33bcfca41', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '772fc4'
    title: 'a whole document with an exponent is refused'
    example: {suite: envelopes, case: numbers/capital-exponent, mode: REALTIME, chunks: ['[1E1]']}
    fingerprints: ['late value: exponent(E)', 'rejected text, finished: exponent(E)', 'rejected text: exponent(E) nested']
--- # envelopes/KnowsOnlyLowerCaseHex
format: 2
features: []
suites:
  envelopes: {cases: b7c942ac835f, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '45d312'
    title: 'an unfinished text that ends in an unfinished escape is refused'
    example: {suite: envelopes, case: escapes/mixed-case-hex, mode: REALTIME, chunks: ['["\uaB']}
    fingerprints: ['rejected text: open-escape string']
  - id: d6dea5
    title: 'a whole document with a character beyond ASCII is refused'
    example: {suite: envelopes, case: escapes/mixed-case-hex, mode: REALTIME, chunks: ['["\uaBcD"]']}
    fingerprints: ['rejected text, finished: escape(u) non-ascii(U+ABCD) string']
  - id: e2d163
    title: 'a whole document with a character beyond U+FFFF is refused'
    example: {suite: envelopes, case: unicode/pair-in-upper-case, mode: REALTIME, chunks: ['["\uD83C\uDF40"]']}
    fingerprints: ['rejected text, finished: astral(U+1F340) escape(u) string']
--- # envelopes/LabelsOnlyObjects
format: 2
features: [entity]
suites:
  envelopes: {cases: '1768e39a19b2', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '32046a'
    title: 'an envelope has the wrong `entity` label when the option `entity` is given'
    example: {suite: envelopes, case: labels/copied-exactly, mode: REALTIME, options: {entity: " My \"Caf\xE9\"\\\n"}, chunks: ['[1']}
    fingerprints: ['malformed label: option(entity)']
--- # envelopes/LagsByAChunk
format: 2
features: []
suites:
  envelopes: {cases: a2de49955000, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [error-at-token-end, view-before-error]}
findings:
  - id: a3da95
    title: 'a number comes late'
    example: {suite: envelopes, case: choices/numbers-hold-at-the-root, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['late PARTIAL: bare', 'late value:']
  - id: ff29f1
    title: 'invalid text gets its error late'
    example: {suite: envelopes, case: invalid-structure/closing-bracket-first, mode: REALTIME, chunks: ['[@']}
    fingerprints: ['late error: empty([) invalid']
--- # envelopes/LetsANewlineEndAnIndex
format: 2
features: [path]
suites:
  envelopes: {cases: '5d9b0b9572b7', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '8080b4'
    title: 'a value is made up when the option `path` is given'
    example: {suite: envelopes, case: final-newline/path-index, mode: REALTIME, options: {path: "/1\n"}, chunks: ['[1,"a"']}
    fingerprints: ['accepted schema: option(path) several', 'index INVALID_JSON: mode(ALL-TOGETHER) option(path) several string', 'invented value, finished: option(path) several string', 'invented value: option(path) several']
--- # envelopes/LosesTheSignOfFractions
format: 2
features: []
suites:
  envelopes: {cases: cedb869a6d72, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '5dd71c'
    title: 'a number with a minus, a decimal point and a zero comes out wrong'
    example: {suite: envelopes, case: numbers/negative-below-one, mode: REALTIME, chunks: ['[-0.1]']}
    fingerprints: ['corrupted digits, finished: minus point zero', 'corrupted digits: minus point zero']
--- # envelopes/LowersKeys
format: 2
features: []
suites:
  envelopes: {cases: da94b6a4e4b7, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: d5b235
    title: 'the key `"B"` comes out wrong'
    example: {suite: envelopes, case: keys/equal-hashes, mode: REALTIME, chunks: ['{"B":1}']}
    fingerprints: ['corrupted digits, finished: key letter(N) letter(e) letter(m) letter(n) object several', 'corrupted digits: key letter(N) letter(e) letter(m) letter(n) object several', 'corrupted key, finished: key letter(B) object', 'corrupted key, finished: key letter(S) object', 'corrupted key: key letter(A) object', 'corrupted key: key letter(B) object', 'corrupted key: key letter(S) object', 'late value: key letter(N) letter(e) letter(m) letter(n) object several', 'lost member, finished: key letter(A) object several', 'lost member: key letter(A) object several']
--- # envelopes/MatchesThePathAtAnyDepth
format: 2
features: [path]
suites:
  envelopes: {cases: c3da1a9bf689, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '8080b4'
    title: 'a value is made up when the option `path` is given'
    example: {suite: envelopes, case: paths/numeric-token-on-an-object, mode: REALTIME, options: {path: '/0'}, chunks: ['{"a":[1]']}
    fingerprints: ['corrupted entities, finished: nested option(path) several string', 'corrupted entities: key nested object option(path)', 'corrupted entities: nested option(path) several', 'index INVALID_JSON: key mode(ALL-TOGETHER) nested object option(path)', 'index INVALID_JSON: mode(ALL-TOGETHER) nested option(path) several', 'invented value, finished: key nested object option(path)']
--- # envelopes/MendsCommasInStrings
format: 2
features: []
suites:
  envelopes: {cases: '69b597105571', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '836942'
    title: 'the string `",]"` loses characters'
    example: {suite: envelopes, case: strings/comma-before-a-bracket, mode: REALTIME, chunks: ['[",]"']}
    fingerprints: ['corrupted characters, finished: bracket(]) comma(,) string', 'corrupted characters: bracket(]) comma(,) string']
--- # envelopes/MendsPythonWordsInStrings
format: 2
features: []
suites:
  envelopes: {cases: '763706f86b9f', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: d5b235
    title: 'the string `" None"` comes out wrong'
    example: {suite: envelopes, case: strings/chunks-that-spell-nothing, mode: REALTIME, chunks: ['[" None"']}
    fingerprints: ['corrupted string, finished: letter(N) letter(e) letter(n) letter(o) space(U+0020) string', 'corrupted string: letter(N) letter(e) letter(n) letter(o) string']
--- # envelopes/MergesDuplicateObjects
format: 2
features: []
suites:
  envelopes: {cases: '288006ed7ee3', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: d0e992
    title: 'the value of a key that comes twice comes out wrong'
    example: {suite: envelopes, case: duplicates/objects-are-not-merged, mode: REALTIME, chunks: ['{"a":{"b":1},"a":{"a":1}}']}
    fingerprints: ['corrupted duplicate, finished: duplicate key nested object several', 'corrupted duplicate: duplicate key nested object several', 'late value: duplicate empty({) key nested object several']
--- # envelopes/MisspellsCompleted
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '731785'
    title: 'the `status` of an envelope has the wrong shape'
    example: {suite: envelopes, case: choices/numbers-hold-at-the-root, mode: REALTIME, chunks: ['[1]']}
    fingerprints: ['malformed status:']
--- # envelopes/MistakesFormFeed
format: 2
features: []
suites:
  envelopes: {cases: '4fac7c41f875', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '497e1c'
    title: 'a string with the escape `\f` comes out wrong'
    example: {suite: envelopes, case: escapes/form-feed, mode: REALTIME, chunks: ['["\f"']}
    fingerprints: ['corrupted key, finished: escape(f) key object space(U+000C)', 'corrupted key: escape(f) key object space(U+000C)', 'corrupted string, finished: escape(f) space(U+000C) string', 'corrupted string: escape(f) space(U+000C) string']
--- # envelopes/MultipliesByPowersOfTen
format: 2
features: []
suites:
  envelopes: {cases: de6bacb0b8e9, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '050393'
    title: 'a number with a sign in its exponent comes out wrong'
    example: {suite: envelopes, case: numbers/smallest-doubles, mode: REALTIME, chunks: ['[5e-324]']}
    fingerprints: ['corrupted digits, finished: exponent(e) sign(-)', 'corrupted digits: exponent(e) sign(-)']
  - id: '2db705'
    title: 'a number with an exponent comes out wrong'
    example: {suite: envelopes, case: numbers/huge, mode: REALTIME, chunks: ['[1e23]']}
    fingerprints: ['corrupted precision, finished: exponent(e)', 'corrupted precision: exponent(e)']
--- # envelopes/Nests64Deep
format: 2
features: []
suites:
  envelopes: {cases: '139ef35a77ac', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: f124b7
    title: 'a whole document with deep nesting is refused'
    example: {suite: envelopes, case: nesting/eighty-arrays-deep, mode: REALTIME, chunks: ['[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]']}
    fingerprints: ['rejected text, finished: deep nested', 'rejected text: deep empty([) nested']
--- # envelopes/NestsOneTooDeep
format: 2
features: [limits]
suites:
  envelopes: {cases: '82540eb1df62', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: f124b7
    title: 'a text with a stray `[` passes without an error'
    example: {suite: envelopes, case: limits/arrays-257-deep, mode: REALTIME, chunks: ['[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[']}
    fingerprints: ['accepted error: bad([) deep empty([) invalid nested', 'index INVALID_JSON: bad([) deep empty([) invalid mode(ALL-TOGETHER) nested']
--- # envelopes/NeverCompletes
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [number-before-error, view-before-error]}
findings:
  - id: a91db7
    title: 'an entity is never COMPLETED when the mode is BATCH'
    example: {suite: envelopes, case: numbers/zero-at-the-root, mode: BATCH, chunks: ['[1]']}
    fingerprints: ['lost COMPLETED, finished: mode(BATCH)', 'status COMPLETED, finished:']
--- # envelopes/NeverCounts
format: 2
features: []
suites:
  envelopes: {cases: '89a091c03f06', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [index-of-the-last]}
findings:
  - id: '984799'
    title: 'an INVALID_JSON has the wrong index or order'
    example: {suite: envelopes, case: errors/letter-does-not-finish-a-number, mode: REALTIME, chunks: ['[1,1']}
    fingerprints: ['index COMPLETED: bad(}) bad-at(value) invalid several', 'index INVALID_JSON: several', 'index PARTIAL: several']
--- # envelopes/OmitsNullData
format: 2
features: []
suites:
  envelopes: {cases: '1956e315f7ec', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ca1798
    title: 'the `data` of an envelope has the wrong shape'
    example: {suite: envelopes, case: entities/root-null, mode: REALTIME, chunks: ['[n']}
    fingerprints: ['malformed data: null']
--- # envelopes/PromisesFirstLetters
format: 2
features: []
suites:
  envelopes: {cases: caacbd36943d, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '86fdc3'
    title: 'a value with a boolean does not keep to the parser''s choices'
    example: {suite: envelopes, case: invalid-literals/one-letter, mode: REALTIME, chunks: ['[t']}
    fingerprints: ['choice literals: boolean(t)']
--- # envelopes/PromisesToHoldNumbers
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: hold, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: abcfdc
    title: 'a number is shown too early'
    example: {suite: envelopes, case: choices/numbers-hold-at-the-root, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['early value:']
--- # envelopes/PromisesToSkipEmptyViews
format: 2
features: []
suites:
  envelopes: {cases: '566b2de8c301', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [empty-strings]}
findings:
  - id: '86fdc3'
    title: 'empty views are sent only sometimes, given an empty container'
    example: {suite: envelopes, case: entities/root-empty-object, mode: REALTIME, chunks: ['{']}
    fingerprints: ['choice empty: empty({) object']
--- # envelopes/Reads4KiBOfAChunk
format: 2
features: []
suites:
  envelopes: {cases: '771cb28e9175', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '02a3f2'
    title: 'a whole document with a great length is refused'
    example: {suite: envelopes, case: strings/long, mode: ALL-TOGETHER, seed: 0}
    fingerprints: ['corrupted characters, finished: cut key long(1000) long(4000) object string', 'late characters: key long(1000) long(4000) object string', 'rejected text, finished: key long(1000) long(4000) object string', 'rejected text, finished: long(1000) long(4000) many several']
--- # envelopes/Reads64Characters
format: 2
features: []
suites:
  envelopes: {cases: '38e226d0c475', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: c4c034
    title: 'a number with many digits, a decimal point and a zero comes out wrong'
    example: {suite: envelopes, case: numbers/longer-than-a-buffer, mode: REALTIME, chunks: ['[0.000000000000000000000000000000000000000000000000000000000000025]']}
    fingerprints: ['corrupted digits, finished: digits point zero', 'late value: digits point zero']
--- # envelopes/ReadsKeysAsIntegers
format: 2
features: []
suites:
  envelopes: {cases: '5d93a0e2809c', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: fdbaf5
    title: 'a number with a digit comes out wrong'
    example: {suite: envelopes, case: keys/equal-as-numbers, mode: REALTIME, chunks: ['{"1":1,"01":2}']}
    fingerprints: ['corrupted digits, finished: digit(0) digit(1) key object several', 'corrupted digits: digit(0) digit(1) key object several', 'late value: digit(0) digit(1) key object several', 'lost member, finished: digit(0) digit(1) key object several', 'lost member: digit(0) digit(1) key object several']
--- # envelopes/RefusesABomOnlyBeforeAnArray
format: 2
features: []
suites:
  envelopes: {cases: '6dfd5bcae793', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: fd5903
    title: 'a whole document with a byte order mark is refused'
    example: {suite: envelopes, case: whitespace/byte-order-mark-after-an-empty-chunk, mode: REALTIME, chunks: ["\uFEFF[1]"]}
    fingerprints: ['rejected text, finished: leading-bom', 'rejected text: empty([) leading-bom']
--- # envelopes/RefusesDelete
format: 2
features: []
suites:
  envelopes: {cases: '3c043cff3642', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '31aeb9'
    title: 'a whole document with U+007F is refused'
    example: {suite: envelopes, case: unicode/raw-delete, mode: REALTIME, chunks: ["[\"\x7F\"]"]}
    fingerprints: ['rejected text, finished: control(U+007F) string', 'rejected text: control(U+007F) string']
--- # envelopes/RefusesLineSeparators
format: 2
features: []
suites:
  envelopes: {cases: '3be3e0544df0', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: af24d0
    title: 'a whole document with U+2029 is refused'
    example: {suite: envelopes, case: framing/unicode-line-separators, mode: REALTIME, chunks: ["[\"\P\"]"]}
    fingerprints: ['rejected text, finished: space(U+2029) string', 'rejected text: space(U+2029) string']
--- # envelopes/RefusesZerosInExponents
format: 2
features: []
suites:
  envelopes: {cases: a8fd3b71f6e9, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '44bb80'
    title: 'a whole document with an exponent and a zero is refused'
    example: {suite: envelopes, case: numbers/padded-exponent, mode: REALTIME, chunks: ['[1e00]']}
    fingerprints: ['late value: exponent(e) zero', 'rejected text, finished: exponent(e) zero', 'rejected text: exponent(e) nested zero', 'rejected text: exponent(e) several stops-at(comma) zero']
--- # envelopes/ReplacesBadBytes
format: 2
features: [bytes]
suites:
  envelopes: {cases: a8ac1bf602ad, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: bdcb4f
    title: 'invalid text with a byte that is no whole character passes without an error'
    example: {suite: envelopes, case: bytes/byte-ff, mode: REALTIME, chunks: [{hex: '5b22ff'}]}
    fingerprints: ['accepted error: byte bytes string', 'late error: byte bytes key mode(ONE-BY-ONE) object string']
--- # envelopes/ReplacesEachHalfOfAPair
format: 2
features: []
suites:
  envelopes: {cases: fa3c4f08e795, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '366059'
    title: 'a string with a character beyond U+FFFF comes out wrong'
    example: {suite: envelopes, case: unicode/half-a-pair-is-an-empty-view, mode: REALTIME, chunks: ['["\ud83d\ude00"']}
    fingerprints: ['corrupted key, finished: astral(U+1F600) escape(u) key object', 'corrupted key: astral(U+1F600) escape(u) key object', 'corrupted string, finished: astral(U+1F600) escape(u) string', 'corrupted string: astral(U+1F600) escape(u) string']
--- # envelopes/ReplacesNoBreakSpaces
format: 2
features: []
suites:
  envelopes: {cases: e1800195246e, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '497e1c'
    title: 'a string with U+00A0 comes out wrong'
    example: {suite: envelopes, case: unicode/unicode-spaces, mode: REALTIME, chunks: ["[\"\_\""]}
    fingerprints: ['corrupted string, finished: space(U+00A0) string', 'corrupted string: space(U+00A0) string']
--- # envelopes/ReportsTheLastFailureOfABatch
format: 2
features: [schema]
suites:
  envelopes: {cases: '6c57128c63d6', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '85a7ff'
    title: 'an INVALID_SCHEMA has the wrong index or order when the option `schema` is given and the mode is BATCH'
    example: {suite: envelopes, case: schemas/schema-false, mode: BATCH, options: {schema: false}, chunks: ['[1,1]']}
    fingerprints: ['index INVALID_SCHEMA: mode(BATCH) option(schema) several']
--- # envelopes/RequiresOnlyTheEnds
format: 2
features: [schema]
suites:
  envelopes: {cases: ee89b5a2fb50, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '45ddf4'
    title: 'INVALID_SCHEMA is not sent when the option `schema` is given'
    example: {suite: envelopes, case: several/required, mode: REALTIME, options: {schema: {required: [a, b, c]}}, chunks: ['{"a":1,"c":1}']}
    fingerprints: ['accepted schema: key object option(schema) several']
--- # envelopes/ReusesItsView
format: 2
features: []
suites:
  envelopes: {cases: '1886a8bee1de', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: f9acc6
    title: 'an envelope changes after it was returned when the text stops after a key'
    example: {suite: envelopes, case: choices/pending-null-over-a-duplicate, mode: REALTIME, chunks: ['{"b":1,"a"', ':1}']}
    fingerprints: ['mutated envelope: key object several stops-at(colon)', 'mutated envelope: key object several stops-at(comma)']
--- # envelopes/RevivesDates
format: 2
features: []
suites:
  envelopes: {cases: '79b7934a181f', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '9d817c'
    title: 'the string `"1111-11-11T11:11:11Z"` comes out wrong'
    example: {suite: envelopes, case: strings/like-utc-times, mode: REALTIME, chunks: ['["1111-11-11T11:11:11Z"']}
    fingerprints: ['corrupted string, finished: digit(1) letter(T) letter(Z) mark(-) mark(:) string', 'corrupted string: digit(1) letter(T) letter(Z) mark(-) mark(:) string']
--- # envelopes/SaysNothingOfAMissingPath
format: 2
features: [path]
suites:
  envelopes: {cases: '95428f136059', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '8080b4'
    title: 'INVALID_SCHEMA is not sent when the option `path` is given'
    example: {suite: envelopes, case: paths/empty-token-is-no-index, mode: REALTIME, options: {path: '/'}, chunks: ['[1]']}
    fingerprints: ['accepted schema: option(path)']
--- # envelopes/SendsAViewForEachCharacter
format: 2
features: []
suites:
  envelopes: {cases: '423f90800bc4', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [view-before-error]}
findings:
  - id: b1cc7a
    title: 'a PARTIAL is sent needlessly'
    example: {suite: envelopes, case: invalid-surroundings/semicolon-after, mode: REALTIME, chunks: ['[1]']}
    fingerprints: ['repeated PARTIAL:']
--- # envelopes/SendsAllAtTheEnd
format: 2
features: []
suites:
  envelopes: {cases: a2de49955000, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [view-before-error]}
findings:
  - id: a3da95
    title: 'a number comes late'
    example: {suite: envelopes, case: choices/numbers-hold-at-the-root, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['late PARTIAL: bare', 'late value:']
  - id: ff29f1
    title: 'invalid text gets its error late'
    example: {suite: envelopes, case: invalid-structure/closing-bracket-first, mode: REALTIME, chunks: ['[@']}
    fingerprints: ['late error: empty([) invalid']
--- # envelopes/SendsDataDespiteOnly
format: 2
features: [delta]
suites:
  envelopes: {cases: '78ff238a4671', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: cf5118
    title: 'the `data` of an envelope has the wrong shape when the option `delta` is given'
    example: {suite: envelopes, case: deltas/after-an-emitted-view, mode: REALTIME, options: {delta: only}, chunks: ['[1']}
    fingerprints: ['malformed data: option(delta)']
--- # envelopes/SendsErrorsAsText
format: 2
features: []
suites:
  envelopes: {cases: '5bce0d98eb8b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: bfec09
    title: 'the `error` of an envelope has the wrong shape'
    example: {suite: envelopes, case: errors/no-text-at-all, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['malformed error:']
--- # envelopes/SendsEveryView
format: 2
features: []
suites:
  envelopes: {cases: f4cebcaa0020, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b1cc7a
    title: 'a view is sent again, unchanged'
    example: {suite: envelopes, case: changes/closing-quote, mode: REALTIME, chunks: ['{"a":"a', '"']}
    fingerprints: ['repeated view: boolean(t) cut cut-at(literal)', 'repeated view: cut cut-at(literal) null', 'repeated view: cut empty-chunk', 'repeated view: cut key object string']
--- # envelopes/SendsNoViewAfterACompleted
format: 2
features: []
suites:
  envelopes: {cases: '89a091c03f06', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: a3da95
    title: 'a number comes late'
    example: {suite: envelopes, case: errors/letter-does-not-finish-a-number, mode: REALTIME, chunks: ['[1,1']}
    fingerprints: ['late value: several']
--- # envelopes/SendsNothingForNoText
format: 2
features: [text]
suites:
  envelopes: {cases: '2bc7c004dd6e', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '64d98f'
    title: 'an entity is never COMPLETED when the option `input` is given'
    example: {suite: envelopes, case: text/no-input, mode: REALTIME, options: {input: text}, chunks: []}
    fingerprints: ['lost COMPLETED, finished: option(input)']
--- # envelopes/SendsOnlyShortListsAtTheirEnd
format: 2
features: []
suites:
  envelopes: {cases: '94ce5ddd12c2', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [all-together-at-close]}
findings:
  - id: '86fdc3'
    title: 'a value does not keep to the parser''s choices when the mode is ALL-TOGETHER'
    example: {suite: envelopes, case: entities/numbers-wait-for-a-delimiter, mode: ALL-TOGETHER, chunks: ['[1,1,1]']}
    fingerprints: ['choice all-together-at-close: mode(ALL-TOGETHER) several']
--- # envelopes/SendsOtherDataWithErrors
format: 2
features: []
suites:
  envelopes: {cases: '5bce0d98eb8b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ca1798
    title: 'the `data` of an envelope has the wrong shape'
    example: {suite: envelopes, case: invalid-structure/closing-bracket-first, mode: REALTIME, chunks: ['[']}
    fingerprints: ['malformed data: empty([)', 'malformed data: stops-at(nothing)']
--- # envelopes/SendsTheLastFirst
format: 2
features: []
suites:
  envelopes: {cases: '5a5da4c2c7fc', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '984799'
    title: 'a COMPLETED has the wrong index or order'
    example: {suite: envelopes, case: errors/after-the-array, mode: REALTIME, chunks: ['[1,1]']}
    fingerprints: ['index COMPLETED: several', 'index order: several']
--- # envelopes/SendsTheViewFirst
format: 2
features: []
suites:
  envelopes: {cases: '89a091c03f06', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '984799'
    title: 'entities are sent out of order'
    example: {suite: envelopes, case: errors/letter-does-not-finish-a-number, mode: REALTIME, chunks: ['[1,1']}
    fingerprints: ['index order: several']
--- # envelopes/SendsViewsOneByOne
format: 2
features: []
suites:
  envelopes: {cases: e12a00500519, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '223eac'
    title: 'a PARTIAL is sent where none may be when the mode is ONE-BY-ONE'
    example: {suite: envelopes, case: nesting/array-in-an-array, mode: ONE-BY-ONE, chunks: ['[["a"']}
    fingerprints: ['status PARTIAL: empty([) mode(ONE-BY-ONE) nested', 'status PARTIAL: key mode(ONE-BY-ONE) object string', 'status PARTIAL: mode(ONE-BY-ONE) nested string']
--- # envelopes/SendsWhatItHadWithTheError
format: 2
features: []
suites:
  envelopes: {cases: '3ab42dff2d48', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b7f926
    title: 'entities are sent although the text is invalid when the mode is ALL-TOGETHER'
    example: {suite: envelopes, case: errors/comma-finishes-a-root-number, mode: ALL-TOGETHER, chunks: ['["a"']}
    fingerprints: ['status before error: bad-at(end) invalid mode(ALL-TOGETHER)', 'status before error: mode(ALL-TOGETHER) string']
--- # envelopes/SharesItsCounter
format: 2
features: []
suites:
  envelopes: {cases: '20e7cc4f322d', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '984799'
    title: 'a PARTIAL has the wrong index or order'
    example: {suite: envelopes, case: numbers/zero-at-the-root, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['index COMPLETED:', 'index INVALID_JSON: empty([)', 'index INVALID_JSON: stops-at(nothing)', 'index PARTIAL:']
--- # envelopes/ShowsAnOverflowAsNull
format: 2
features: [limits]
suites:
  envelopes: {cases: '9eca4e058db2', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '615f3c'
    title: 'invalid text with an exponent and a minus passes without an error when a chunk ends inside a number'
    example: {suite: envelopes, case: overflow/below-zero, mode: REALTIME, chunks: ['[[-1e30', '9', ']]']}
    fingerprints: ['accepted error: cut cut-at(number) exponent(e) minus nested']
--- # envelopes/ShowsHalfAPair
format: 2
features: []
suites:
  envelopes: {cases: c5856701a638, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '686065'
    title: 'a string shows half a character'
    example: {suite: envelopes, case: invalid-strings/bad-escape-after-a-high-surrogate, mode: REALTIME, chunks: ['["\ud83d']}
    fingerprints: ['corrupted half: escape(u) string surrogate(U+D83D)']
--- # envelopes/ShowsNullForAMinus
format: 2
features: []
suites:
  envelopes: {cases: d1d9bfe9d6bc, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '9c58a6'
    title: 'a number that ends in `-` is made up'
    example: {suite: envelopes, case: invalid-numbers/two-minuses, mode: REALTIME, chunks: ['[-']}
    fingerprints: ['invented value: minus open-number']
--- # envelopes/ShowsNumbersInProgressive
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: abcfdc
    title: 'a number is shown too early when the mode is PROGRESSIVE'
    example: {suite: envelopes, case: numbers/zero-at-the-root, mode: PROGRESSIVE, chunks: ['[1']}
    fingerprints: ['early value: mode(PROGRESSIVE)']
--- # envelopes/SkipsARepeatedChunk
format: 2
features: []
suites:
  envelopes: {cases: '9b3f62ae602c', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '2dcca6'
    title: 'a string loses characters when it comes in several chunks'
    example: {suite: envelopes, case: changes/space-in-a-string, mode: REALTIME, chunks: ['["', a, a, '"']}
    fingerprints: ['corrupted characters, finished: cut string', 'corrupted characters: cut letter(n) string', 'early value: cut key mode(PROGRESSIVE) object string']
  - id: a3da95
    title: 'a string comes late'
    example: {suite: envelopes, case: changes/space-in-a-string, mode: REALTIME, chunks: ['["', a, a]}
    fingerprints: ['late characters: cut string']
--- # envelopes/SkipsAnEntityEqualToTheLast
format: 2
features: []
suites:
  envelopes: {cases: a931db5f7d83, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: a91db7
    title: 'an entity is never COMPLETED'
    example: {suite: envelopes, case: choices/empty-emit-with-held-values, mode: REALTIME, chunks: ['[1,1]']}
    fingerprints: ['lost COMPLETED, finished: several', 'status COMPLETED, finished: cut several stops-at(comma)']
--- # envelopes/SkipsBlankChunks
format: 2
features: []
suites:
  envelopes: {cases: d0cd877695a3, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '89de17'
    title: 'a string with a space loses characters when a chunk ends beside whitespace'
    example: {suite: envelopes, case: changes/space-in-a-string, mode: REALTIME, chunks: ['["', ' ', '"']}
    fingerprints: ['accepted error: bad(2) bad-at(value) cut cut-at(space) gap(U+0020) invalid', 'corrupted characters, finished: cut cut-at(space) space(U+0020) string', 'corrupted characters: cut cut-at(space) space(U+0020) string', 'corrupted digits, finished: bad(2) bad-at(value) cut cut-at(space) gap(U+0020) invalid', 'early value: cut cut-at(space) key mode(PROGRESSIVE) object space(U+0020) string', 'late characters: cut cut-at(space) space(U+0020) string']
  - id: e9e802
    title: 'an entity is COMPLETED late, given whitespace beside a token'
    example: {suite: envelopes, case: invalid-surroundings/second-number, mode: REALTIME, chunks: ['1', ' ']}
    fingerprints: ['late COMPLETED: bare cut cut-at(space) gap(U+0020)']
--- # envelopes/SkipsFalsyEntities
format: 2
features: []
suites:
  envelopes: {cases: afdd3985fada, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '6f62ad'
    title: 'an entity is never COMPLETED, given an empty container'
    example: {suite: envelopes, case: entities/root-empty-object, mode: REALTIME, chunks: ['{}']}
    fingerprints: ['lost COMPLETED, finished: empty({) object']
  - id: c84905
    title: 'an entity is never COMPLETED, given a zero'
    example: {suite: envelopes, case: entities/root-number-then-space, mode: REALTIME, chunks: ['[0]']}
    fingerprints: ['lost COMPLETED, finished: zero', 'status COMPLETED, finished: bare zero']
--- # envelopes/SkipsFalsyViews
format: 2
features: []
suites:
  envelopes: {cases: '76edd282d12b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '19a003'
    title: 'a boolean comes late'
    example: {suite: envelopes, case: invalid-literals/one-letter, mode: REALTIME, chunks: ['[f']}
    fingerprints: ['late value: boolean(f)']
  - id: '4f1122'
    title: 'a number with a zero comes late'
    example: {suite: envelopes, case: entities/root-number-then-space, mode: REALTIME, chunks: ['[0']}
    fingerprints: ['late value: zero']
--- # envelopes/SkipsLeadingProse
format: 2
features: []
suites:
  envelopes: {cases: '546a36383aa7', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '8553ea'
    title: 'a text with junk at the start passes without an error'
    example: {suite: envelopes, case: invalid-structure/comma-first, mode: REALTIME, chunks: ['@{"a":1']}
    fingerprints: ['accepted error: bad-at(nothing) invalid', 'late error: bad-at(nothing) invalid']
--- # envelopes/SkipsOnlyEmptyObjects
format: 2
features: []
suites:
  envelopes: {cases: '034a6439e7ab', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [empty-strings]}
findings:
  - id: '86fdc3'
    title: 'empty views are sent only sometimes, given an empty container'
    example: {suite: envelopes, case: entities/one-empty-array, mode: REALTIME, chunks: ['[[']}
    fingerprints: ['choice empty: empty([) nested']
--- # envelopes/SortsFailuresAsText
format: 2
features: [schema]
suites:
  envelopes: {cases: d1440525925e, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '85a7ff'
    title: 'an INVALID_SCHEMA has the wrong index or order when the option `schema` is given and the mode is BATCH'
    example: {suite: envelopes, case: several/failures-past-nine, mode: BATCH, options: {schema: {type: integer}}, chunks: ['[1,1,1,1,1,1,1,1,1,"a","b"]']}
    fingerprints: ['index INVALID_SCHEMA: many mode(BATCH) option(schema) several string']
--- # envelopes/StopsAtTheFirstFailure
format: 2
features: [schema]
suites:
  envelopes: {cases: '2e14de1dec14', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '45ddf4'
    title: 'INVALID_SCHEMA is not sent when the option `schema` is given'
    example: {suite: envelopes, case: schemas/exclusive-bounds, mode: REALTIME, options: {schema: {exclusiveMinimum: 0, exclusiveMaximum: 5}}, chunks: ['[0,5]']}
    fingerprints: ['accepted schema: option(schema) several zero']
  - id: '78bf09'
    title: 'an entity is never COMPLETED when the option `schema` is given'
    example: {suite: envelopes, case: schemas/failures-count-as-finished, mode: REALTIME, options: {schema: {type: string}}, chunks: ['[1,"a"']}
    fingerprints: ['lost COMPLETED, finished: nested option(schema) several', 'lost COMPLETED, finished: option(schema) several string', 'lost COMPLETED, finished: option(schema) several zero', 'lost COMPLETED: bad-at(comma) invalid option(schema) several', 'status COMPLETED, finished: cut option(schema) several string', 'status COMPLETED, finished: cut option(schema) several zero']
--- # envelopes/StraightensQuotes
format: 2
features: []
suites:
  envelopes: {cases: '35b3ffab1517', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '2b9880'
    title: 'a string with U+201D comes out wrong'
    example: {suite: envelopes, case: unicode/curly-quotes, mode: REALTIME, chunks: ['["”"']}
    fingerprints: ['corrupted string, finished: string typographic(U+201D)', 'corrupted string: string typographic(U+201C)', 'corrupted string: string typographic(U+201D)']
--- # envelopes/StripsABomFromEachChunk
format: 2
features: []
suites:
  envelopes: {cases: '0b00c5da3bf8', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '2dcca6'
    title: 'a string with a byte order mark loses characters when it comes in several chunks'
    example: {suite: envelopes, case: unicode/feff-in-a-string, mode: REALTIME, chunks: ['["', "\uFEFF\""]}
    fingerprints: ['corrupted characters, finished: bom(U+FEFF) cut string', 'corrupted characters: bom(U+FEFF) cut string', 'corrupted digits, finished: bom(U+FEFF) cut key object several', 'corrupted digits: bom(U+FEFF) cut key object several', 'late characters: bom(U+FEFF) cut string', 'late value: bom(U+FEFF) cut key object several', 'lost member, finished: bom(U+FEFF) cut key object several']
--- # envelopes/StripsColours
format: 2
features: []
suites:
  envelopes: {cases: c2a533227165, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '10ab0f'
    title: 'the string `"\u001b[11m"` loses characters'
    example: {suite: envelopes, case: strings/terminal-colours, mode: REALTIME, chunks: ['["\u001b[11m"']}
    fingerprints: ['corrupted characters, finished: bracket([) control(U+001B) digit(1) escape(u) letter(m) string', 'corrupted characters: bracket([) control(U+001B) digit(1) escape(u) letter(m) string', 'late characters: bracket([) control(U+001B) digit(1) escape(u) key letter(m) object string', 'retracted characters: bracket([) control(U+001B) cut digit(1) escape(u) key letter(m) object string']
--- # envelopes/StripsCommentsInStrings
format: 2
features: []
suites:
  envelopes: {cases: '4b44f1f92ddb', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ddf9ac
    title: 'the string `"/**/"` loses characters'
    example: {suite: envelopes, case: strings/block-comment-marks, mode: REALTIME, chunks: ['["/**/"']}
    fingerprints: ['corrupted characters, finished: mark(*) mark(/) string', 'corrupted characters: mark(*) mark(/) string', 'late characters: mark(*) mark(/) string', 'retracted characters: cut mark(*) mark(/) string']
--- # envelopes/StripsFences
format: 2
features: []
suites:
  envelopes: {cases: '844c60060710', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: fe07c9
    title: 'a string with ``` loses characters'
    example: {suite: envelopes, case: strings/fence, mode: REALTIME, chunks: ['["```"']}
    fingerprints: ['corrupted characters, finished: mark(`) string', 'corrupted characters: mark(`) string', 'late characters: key mark(`) object string', 'retracted characters: cut key mark(`) object string']
--- # envelopes/StripsUnknownMembers
format: 2
features: [schema]
suites:
  envelopes: {cases: d5267f9d2016, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '07cd0a'
    title: 'a number comes out wrong when the option `schema` is given'
    example: {suite: envelopes, case: schemas/defaults-are-not-filled-in, mode: REALTIME, options: {schema: {properties: {a: {type: integer, default: 7}}}}, chunks: ['{"b":1}']}
    fingerprints: ['corrupted value, finished: key object option(schema)']
--- # envelopes/TakesAFalseSchemaAsNone
format: 2
features: [schema]
suites:
  envelopes: {cases: f5f323f026c1, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '45ddf4'
    title: 'INVALID_SCHEMA is not sent when the option `schema` is given'
    example: {suite: envelopes, case: schemas/schema-false, mode: REALTIME, options: {schema: false}, chunks: ['["a"']}
    fingerprints: ['accepted schema: option(schema) string']
--- # envelopes/TakesAPlusSign
format: 2
features: []
suites:
  envelopes: {cases: ea3a4381fca0, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '1f69c8'
    title: 'a text with a stray `+` passes without an error'
    example: {suite: envelopes, case: invalid-numbers/plus-sign, mode: REALTIME, chunks: ['[+1']}
    fingerprints: ['accepted error: bad(+) empty([) invalid', 'late error: bad(+) empty([) invalid']
--- # envelopes/TakesATrailingPoint
format: 2
features: []
suites:
  envelopes: {cases: '4f136726080d', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: c6689a
    title: 'a text with a stray U+000A after a value passes without an error'
    example: {suite: envelopes, case: final-newline/after-a-point, mode: REALTIME, chunks: ["[1.\n"]}
    fingerprints: ['accepted error: bad(U+000A) bad-at(value) invalid open-number point', 'accepted error: bad(]) bad-at(value) invalid open-number point', 'index INVALID_JSON: bad(U+000A) bad-at(value) invalid mode(ALL-TOGETHER) open-number point']
--- # envelopes/TakesAnArrayAsOneEntity
format: 2
features: []
suites:
  envelopes: {cases: '96ca24f8820e', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}, readings: [index-of-the-last, number-before-error]}
findings:
  - id: '447d93'
    title: 'the wrong value is taken for the entities'
    example: {suite: envelopes, case: errors/after-an-empty-array, mode: REALTIME, chunks: ['[1]']}
    fingerprints: ['corrupted entities, finished:', 'corrupted entities:']
  - id: '984799'
    title: 'an INVALID_JSON with an empty container has the wrong index or order when the mode is ALL-TOGETHER'
    example: {suite: envelopes, case: errors/after-an-empty-array, mode: ALL-TOGETHER, chunks: ['[]@']}
    fingerprints: ['index INVALID_JSON: bad-at(end) empty([) invalid mode(ALL-TOGETHER)']
  - id: b6ea89
    title: 'a text with junk after the document passes without an error'
    example: {suite: envelopes, case: errors/after-an-empty-array, mode: REALTIME, chunks: ['[]@']}
    fingerprints: ['accepted error: bad-at(end) empty([) invalid']
--- # envelopes/TakesAnUnclosedArray
format: 2
features: []
suites:
  envelopes: {cases: '6b6e945e3600', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: ff29f1
    title: 'a text that is cut short passes without an error'
    example: {suite: envelopes, case: truncated/inner-array-closed, mode: REALTIME, chunks: ['["a"']}
    fingerprints: ['accepted error: string']
--- # envelopes/TakesAnyDigits
format: 2
features: []
suites:
  envelopes: {cases: e4601bf53651, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '1334b3'
    title: 'a text with a stray U+0662 in a number passes without an error'
    example: {suite: envelopes, case: invalid-numbers/arabic-indic-digit, mode: REALTIME, chunks: ['[1٢']}
    fingerprints: ['accepted error: bad(U+0662) bad-at(number) invalid', 'accepted error: bad(U+0665) bad-at(number) invalid', 'late error: bad(U+0665) bad-at(number) invalid mode(ONE-BY-ONE)']
--- # envelopes/TakesEitherCloser
format: 2
features: []
suites:
  envelopes: {cases: e63892b2b73a, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: d78f4c
    title: 'a text with a stray `}` after a value passes without an error'
    example: {suite: envelopes, case: errors/wrong-bracket-finishes-a-number, mode: REALTIME, chunks: ['[1}']}
    fingerprints: ['accepted error: bad(]) bad-at(value) invalid key object', 'accepted error: bad(}) bad-at(value) invalid', 'index INVALID_JSON: bad(]) bad-at(value) invalid key mode(ALL-TOGETHER) nested object']
--- # envelopes/TakesEncodedSurrogates
format: 2
features: [bytes]
suites:
  envelopes: {cases: '76822575db09', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: bdcb4f
    title: 'invalid text with a byte that is no whole character passes without an error'
    example: {suite: envelopes, case: bytes/encoded-high-surrogate, mode: REALTIME, chunks: [{hex: '5b22eda08022'}]}
    fingerprints: ['accepted error: byte bytes string', 'late error: byte bytes string']
--- # envelopes/TakesEscapedApostrophes
format: 2
features: []
suites:
  envelopes: {cases: c6e2fdda777e, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b32c2b
    title: 'a text with a stray `''` inside a string passes without an error'
    example: {suite: envelopes, case: invalid-strings/escaped-apostrophe, mode: REALTIME, chunks: ['["\''']}
    fingerprints: ['accepted error: bad(U+0027) bad-at(string) invalid open-escape string']
--- # envelopes/TakesEveryValueAtThePath
format: 2
features: [path]
suites:
  envelopes: {cases: '7f74648d6752', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '8080b4'
    title: 'the wrong value is taken for the entities when the option `path` is given'
    example: {suite: envelopes, case: falsy/first-at-the-path, mode: REALTIME, options: {path: '/a'}, chunks: ['{"a":1,"a":1}']}
    fingerprints: ['corrupted entities, finished: duplicate key object option(path) several', 'corrupted entities: duplicate key object option(path) several', 'index INVALID_JSON: duplicate key mode(ALL-TOGETHER) object option(path) several string', 'invented batch, finished: duplicate key mode(BATCH) object option(path) several string']
--- # envelopes/TakesFormFeedAsSpace
format: 2
features: []
suites:
  envelopes: {cases: a7991fcb5b7a, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b4304d
    title: 'a text with a stray U+000C passes without an error'
    example: {suite: envelopes, case: invalid-surroundings/form-feed, mode: REALTIME, chunks: ["[\f\"b"]}
    fingerprints: ['accepted error: bad(U+000C) empty([) invalid', 'late error: bad(U+000C) empty([) invalid']
  - id: fab00f
    title: 'a text with a stray U+000C after a value passes without an error'
    example: {suite: envelopes, case: invalid-surroundings/form-feed-after-a-number, mode: REALTIME, chunks: ["[1\f"]}
    fingerprints: ['accepted error: bad(U+000C) bad-at(value) invalid']
--- # envelopes/TakesLeadingZeros
format: 2
features: []
suites:
  envelopes: {cases: '32e623414e2a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '7565c8'
    title: 'a text with a stray `1` in a number passes without an error'
    example: {suite: envelopes, case: invalid-numbers/negative-leading-zero, mode: REALTIME, chunks: ['[01']}
    fingerprints: ['accepted error: bad(0) bad-at(number) invalid zero', 'accepted error: bad(1) bad-at(number) invalid zero', 'late error: bad(0) bad-at(number) invalid zero', 'late error: bad(1) bad-at(number) invalid mode(ONE-BY-ONE) zero']
--- # envelopes/TakesManyBoms
format: 2
features: []
suites:
  envelopes: {cases: '483a49d6a6b2', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '1150f3'
    title: 'a text with a stray U+FEFF at the start passes without an error'
    example: {suite: envelopes, case: whitespace/two-byte-order-marks, mode: REALTIME, chunks: ["\uFEFF\uFEFF{\"a\":1"]}
    fingerprints: ['accepted error: bad(U+FEFF) bad-at(nothing) invalid leading-bom', 'late error: bad(U+FEFF) bad-at(nothing) invalid leading-bom']
--- # envelopes/TakesMissingCommas
format: 2
features: []
suites:
  envelopes: {cases: '42f533cd605e', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: de3520
    title: 'a text with a stray `"` after a value passes without an error'
    example: {suite: envelopes, case: invalid-strings/doubled-quote, mode: REALTIME, chunks: ['["a""]']}
    fingerprints: ['accepted error: bad(U+0022) bad-at(value) gap(U+0020) invalid', 'accepted error: bad(U+0022) bad-at(value) invalid string', 'index INVALID_JSON: bad(U+0022) bad-at(value) invalid mode(ALL-TOGETHER) string', 'late error: bad(U+0022) bad-at(value) gap(U+0020) invalid', 'late error: bad(U+0022) bad-at(value) invalid string']
--- # envelopes/TakesNoBreakSpaceAsSpace
format: 2
features: []
suites:
  envelopes: {cases: d2a5a3699d02, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b4304d
    title: 'a text with a stray U+00A0 passes without an error'
    example: {suite: envelopes, case: invalid-surroundings/no-break-space, mode: REALTIME, chunks: ["[\_1"]}
    fingerprints: ['accepted error: bad(U+00A0) empty([) invalid', 'late error: bad(U+00A0) empty([) invalid']
--- # envelopes/TakesNoInput
format: 2
features: []
suites:
  envelopes: {cases: '5d76d6bc88c6', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '4f5aa1'
    title: 'a text that is cut short passes without an error when the text stops at the start'
    example: {suite: envelopes, case: errors/no-text-at-all, mode: REALTIME, chunks: []}
    fingerprints: ['accepted error: stops-at(nothing)']
--- # envelopes/TakesPythonWords
format: 2
features: []
suites:
  envelopes: {cases: '707902d06616', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '57775a'
    title: 'a text with a stray `F` passes without an error'
    example: {suite: envelopes, case: invalid-literals/capital-false, mode: REALTIME, chunks: ['[F']}
    fingerprints: ['accepted error: bad(F) empty([) invalid', 'accepted error: bad(N) empty([) invalid', 'accepted error: bad(T) empty([) invalid', 'late error: bad(F) empty([) invalid mode(ONE-BY-ONE)']
  - id: d5940d
    title: 'a text with a stray `N` after a key gets its error late'
    example: {suite: envelopes, case: invalid-literals/none, mode: REALTIME, chunks: ['{"a":N']}
    fingerprints: ['late error: bad(N) bad-at(colon) invalid key object']
--- # envelopes/TakesRawTabs
format: 2
features: []
suites:
  envelopes: {cases: '9099051d702a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '53a629'
    title: 'a text with a stray U+0009 inside a string passes without an error'
    example: {suite: envelopes, case: invalid-strings/raw-tab, mode: REALTIME, chunks: ["[\"a\t"]}
    fingerprints: ['accepted error: bad(U+0009) bad-at(string) invalid string', 'late error: bad(U+0009) bad-at(string) invalid mode(ONE-BY-ONE) string']
--- # envelopes/TakesTheLastControlCharacter
format: 2
features: []
suites:
  envelopes: {cases: d9599db61f6a, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '53a629'
    title: 'a text with a stray U+001F inside a string passes without an error'
    example: {suite: envelopes, case: invalid-strings/raw-unit-separator, mode: REALTIME, chunks: ["[\"a\x1F"]}
    fingerprints: ['accepted error: bad(U+001F) bad-at(string) invalid string', 'late error: bad(U+001F) bad-at(string) invalid mode(ONE-BY-ONE) string']
--- # envelopes/TakesTrailingCommas
format: 2
features: []
suites:
  envelopes: {cases: '459f47b1c794', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: fd0461
    title: 'a text with a stray `]` after a comma passes without an error'
    example: {suite: envelopes, case: invalid-structure/trailing-comma-in-an-inner-array, mode: REALTIME, chunks: ['[1,]']}
    fingerprints: ['accepted error: bad(]) bad-at(comma) invalid several', 'accepted error: bad(}) bad-at(comma) invalid key object several', 'late error: bad(]) bad-at(comma) invalid key nested object several']
--- # envelopes/TakesTrueForANumber
format: 2
features: [schema]
suites:
  envelopes: {cases: e14222628998, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '45ddf4'
    title: 'INVALID_SCHEMA is not sent, given a boolean when the option `schema` is given'
    example: {suite: envelopes, case: booleans/are-no-numbers, mode: REALTIME, options: {schema: {type: number}}, chunks: ['[true']}
    fingerprints: ['accepted schema: boolean(t) option(schema)']
--- # envelopes/TakesUnderscoresInHex
format: 2
features: []
suites:
  envelopes: {cases: '7b6fccaa5e9b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: b32c2b
    title: 'a text with a stray `_` inside a string passes without an error'
    example: {suite: envelopes, case: invalid-strings/hex-underscore, mode: REALTIME, chunks: ['["\u0_41']}
    fingerprints: ['accepted error: bad(_) bad-at(string) invalid open-escape string', 'late error: bad(_) bad-at(string) invalid open-escape string']
--- # envelopes/TakesZeroForNothingAtThePath
format: 2
features: [path]
suites:
  envelopes: {cases: c4701b7814d6, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '8080b4'
    title: 'an entity is made up when the option `path` is given'
    example: {suite: envelopes, case: falsy/zero-at-the-path, mode: REALTIME, options: {path: '/a'}, chunks: ['{"a":0}']}
    fingerprints: ['invented entities, finished: boolean(f) key object option(path)', 'invented entities, finished: key object option(path) zero', 'rejected entities, finished: boolean(f) key mode(ALL-TOGETHER) object option(path)', 'rejected entities, finished: key mode(ALL-TOGETHER) object option(path) zero']
--- # envelopes/Throws
format: 2
features: []
suites:
  envelopes: {cases: '5bce0d98eb8b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '4a937b'
    title: 'an unfinished text with an empty container makes it throw or die'
    example: {suite: envelopes, case: invalid-structure/closing-bracket-first, mode: REALTIME, chunks: ['[']}
    fingerprints: ['crash throws: empty([)', 'crash throws: stops-at(nothing)']
--- # envelopes/TranslatesNewlines
format: 2
features: []
suites:
  envelopes: {cases: dd693ba35a7e, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: af24d0
    title: 'a string with the escape `\r` loses characters'
    example: {suite: envelopes, case: escapes/line-ends-are-kept, mode: REALTIME, chunks: ['["\r\n"']}
    fingerprints: ['corrupted characters, finished: escape(n) escape(r) space(U+000A) space(U+000D) string', 'corrupted characters: escape(n) escape(r) space(U+000A) space(U+000D) string']
--- # envelopes/TrimsEachChunk
format: 2
features: []
suites:
  envelopes: {cases: c5fd350e37a7, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '89de17'
    title: 'a string with a space loses characters when a chunk ends beside whitespace'
    example: {suite: envelopes, case: strings/only-spaces, mode: REALTIME, chunks: ['[" ', '"']}
    fingerprints: ['accepted error: bad(2) bad-at(value) cut cut-at(space) gap(U+0020) invalid', 'corrupted characters, finished: cut cut-at(space) space(U+0020) string', 'late value: space(U+0020) string']
  - id: '984799'
    title: 'an entity is never COMPLETED, given whitespace beside a token'
    example: {suite: envelopes, case: invalid-structure/no-comma-between-numbers, mode: REALTIME, chunks: ['[1 ']}
    fingerprints: ['corrupted digits, finished: bad(2) bad-at(value) cut cut-at(space) gap(U+0020) invalid', 'index INVALID_JSON: gap(U+0020)', 'late COMPLETED: gap(U+0020)', 'status COMPLETED, finished: gap(U+0020)']
--- # envelopes/TrimsKeys
format: 2
features: []
suites:
  envelopes: {cases: e4860ef35395, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: af24d0
    title: 'a key with a space loses characters'
    example: {suite: envelopes, case: keys/differ-by-space, mode: REALTIME, chunks: ['{" ":1}']}
    fingerprints: ['corrupted digits, finished: key object several space(U+0020)', 'corrupted digits: key object several space(U+0020)', 'corrupted key characters, finished: key object space(U+0020)', 'corrupted key characters: key object space(U+0020)', 'late value: key object several space(U+0020)', 'lost member, finished: key object several space(U+0020)']
--- # envelopes/TrimsStrings
format: 2
features: []
suites:
  envelopes: {cases: '7e3622343b5e', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: af24d0
    title: 'a string with a space loses characters'
    example: {suite: envelopes, case: strings/only-spaces, mode: REALTIME, chunks: ['[" "']}
    fingerprints: ['corrupted characters, finished: space(U+0020) string', 'corrupted characters: space(U+0020) string', 'early value: key mode(PROGRESSIVE) object space(U+0020) string', 'late characters: space(U+0020) string', 'late value: space(U+0020) string']
--- # envelopes/TrimsText
format: 2
features: [text]
suites:
  envelopes: {cases: '8b1e41bf05a6', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '64d98f'
    title: 'a value loses characters when the option `input` is given'
    example: {suite: envelopes, case: text/whitespace-is-kept, mode: REALTIME, options: {input: text}, chunks: [' ']}
    fingerprints: ['corrupted characters, finished: option(input) space(U+0020)']
--- # envelopes/UnescapesThePathInTheWrongOrder
format: 2
features: [path]
suites:
  envelopes: {cases: '06176b3aaca5', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '8080b4'
    title: 'a value is made up when the option `path` is given'
    example: {suite: envelopes, case: paths/order-of-unescaping, mode: REALTIME, options: {path: '/~01'}, chunks: ['{"/":"a"']}
    fingerprints: ['corrupted entities, finished: digit(1) key mark(/) mark(~) object option(path) several string', 'corrupted entities: key mark(/) object option(path)', 'index INVALID_JSON: key mark(/) mode(ALL-TOGETHER) object option(path) string', 'invented value, finished: key mark(/) object option(path) string']
--- # envelopes/UnescapesTwice
format: 2
features: []
suites:
  envelopes: {cases: d33c61b4c544, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '51a8aa'
    title: 'the string `"\\n"` comes out wrong'
    example: {suite: envelopes, case: escapes/backslash-then-letter, mode: REALTIME, chunks: ['["\\n"']}
    fingerprints: ['corrupted string, finished: backslash(U+005C) escape(U+005C) letter(n) string', 'corrupted string, finished: backslash(U+005C) escape(u) letter(n) string', 'corrupted string: backslash(U+005C) escape(U+005C) letter(n) string', 'corrupted string: backslash(U+005C) escape(u) letter(n) string']
--- # envelopes/UnwrapsABatchOfOne
format: 2
features: []
suites:
  envelopes: {cases: '25dfd541a02a', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '5198f2'
    title: 'the batch comes out wrong'
    example: {suite: envelopes, case: numbers/zero-at-the-root, mode: BATCH, chunks: ['[1]']}
    fingerprints: ['corrupted batch, finished: mode(BATCH)']
--- # envelopes/ValidatesOnlyObjects
format: 2
features: [schema]
suites:
  envelopes: {cases: '19c2feb19c80', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '45ddf4'
    title: 'INVALID_SCHEMA is not sent when the option `schema` is given'
    example: {suite: envelopes, case: falsy/not-the-empty-schema, mode: REALTIME, options: {schema: {not: {}}}, chunks: ['[1]']}
    fingerprints: ['accepted schema: option(schema)']
--- # envelopes/ValidatesViews
format: 2
features: [schema]
suites:
  envelopes: {cases: d307ec27729a, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: zero, containers: open, empty: skip}}
findings:
  - id: '9913b4'
    title: 'a number comes late when the option `schema` is given'
    example: {suite: envelopes, case: schemas/root-number-fails-at-the-end, mode: REALTIME, options: {schema: {maximum: 10}}, chunks: ['[11']}
    fingerprints: ['late value: option(schema)']
--- # envelopes/WaitsForAStringsFirstCharacter
format: 2
features: []
suites:
  envelopes: {cases: '3b41ea95c10b', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '1c7bf1'
    title: 'an object with an empty string comes late'
    example: {suite: envelopes, case: strings/opening-quote, mode: REALTIME, chunks: ['{"a":"']}
    fingerprints: ['late value: empty-string key object string']
--- # envelopes/WaitsForTheEndOfALiteral
format: 2
features: []
suites:
  envelopes: {cases: '4fd2fdea7e41', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '19a003'
    title: 'an entity is COMPLETED late, given a boolean'
    example: {suite: envelopes, case: truncated/literal-in-an-array, mode: REALTIME, chunks: ['[true']}
    fingerprints: ['late COMPLETED: boolean(t)']
--- # envelopes/WritesFifteenDigits
format: 2
features: []
suites:
  envelopes: {cases: '3b2a0b75495d', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '2db705'
    title: 'a number with many digits comes out wrong'
    example: {suite: envelopes, case: numbers/timestamp, mode: REALTIME, chunks: ['[1111111111111111]']}
    fingerprints: ['corrupted precision, finished: digits', 'corrupted precision: digits']
  - id: '835893'
    title: 'a number with many digits and a decimal point comes late'
    example: {suite: envelopes, case: numbers/seventeen-digits, mode: REALTIME, chunks: ['[1.111111111111111']}
    fingerprints: ['late value: digits point']
--- # envelopes/WritesIndexesAsText
format: 2
features: []
suites:
  envelopes: {cases: '20e7cc4f322d', seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: f968d1
    title: 'the `index` of an envelope has the wrong shape'
    example: {suite: envelopes, case: numbers/zero-at-the-root, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['malformed index:']
--- # envelopes/WritesSixDecimals
format: 2
features: []
suites:
  envelopes: {cases: c3270108ae3e, seed: 0, modes: [REALTIME, PROGRESSIVE, ONE-BY-ONE, ALL-TOGETHER, BATCH], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '050393'
    title: 'a number with a sign in its exponent comes out wrong'
    example: {suite: envelopes, case: numbers/tiny-change, mode: REALTIME, chunks: ['[1e-11]']}
    fingerprints: ['corrupted digits, finished: exponent(e) sign(-)', 'corrupted digits: exponent(e) sign(-)']
  - id: '2db705'
    title: 'a number with many digits and a decimal point comes out wrong'
    example: {suite: envelopes, case: changes/tiny-change-in-a-number, mode: REALTIME, chunks: ['[1.1111111]']}
    fingerprints: ['corrupted precision, finished: digits point', 'late value: digits point']
--- # patch
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: d0d92a5ad16d, seed: 0}
findings:
  - id: bcea91
    title: 'a patch that must fail is taken, with `add`'
    example: {suite: patch, case: patch/add/past-length, options: {document: [1]}, chunks: ["[{\"op\":\"add\",\"path\":\"/2\",\"value\":1}]\n"]}
    fingerprints: ['accepted failed: clause(PATCH-7) digit(2) member(path) member(value) object op(add) several string']
  - id: ecc020
    title: 'the patched document comes out wrong, with `move`'
    example: {suite: patch, case: patch/patches/failed-move-keeps-source, options: {document: {a: 1}}, chunks: ["[{\"op\":\"move\",\"from\":\"/a\",\"path\":\"/x/y\"}]\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-2) digit(0) key letter(e) letter(l) letter(n) letter(o) member(path) member(value) object op(remove) op(test) several string', 'corrupted value, finished: clause(PATCH-2) digit(0) letter(e) letter(n) letter(o) member(path) member(value) object op(replace) op(test) several string', 'corrupted value, finished: clause(PATCH-2) key letter(e) letter(n) letter(o) member(from) member(path) member(value) object op(move) op(test) several string', 'corrupted value, finished: clause(PATCH-2) key letter(e) letter(n) letter(o) member(path) member(value) object op(replace) op(test) several string', 'corrupted value, finished: clause(PATCH-2) key letter(t) letter(x) member(path) member(value) object op(replace) op(test) several string', 'corrupted value, finished: clause(PATCH-2) key letter(x) letter(y) member(from) member(path) object op(move) several string', 'corrupted value, finished: clause(PATCH-2) member(path) member(value) object op(add) several string']
--- # patch/AppendsAnythingAsText
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '080ce44987a4', seed: 0}
findings:
  - id: '41f594'
    title: 'a patch that must fail is taken, with `append`'
    example: {suite: patch, case: patch/append/non-string-onto-string, options: {document: {t: a}}, chunks: ["[{\"op\":\"append\",\"path\":\"/t\",\"value\":1}]\n"]}
    fingerprints: ['accepted failed: clause(PATCH-15) key letter(t) member(path) member(value) object op(append) several string']
--- # patch/ChecksOnlyTheLastToken
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: dc5b24ca3dc9, seed: 0}
findings:
  - id: f6d5fe
    title: 'a patch that must fail is taken, with `remove`'
    example: {suite: patch, case: patch/pointers/bad-escape-anywhere, options: {document: {'~2': {a: 1}}}, chunks: ["[{\"op\":\"remove\",\"path\":\"/~2/a\"}]\n"]}
    fingerprints: ['accepted failed: clause(PATCH-4) digit(2) key mark(~) member(path) object op(remove) several string']
--- # patch/ClampsAnIndex
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '461477f43ee6', seed: 0}
findings:
  - id: bcea91
    title: 'a patch that must fail is taken, with `add`'
    example: {suite: patch, case: patch/add/past-length, options: {document: [1]}, chunks: ["[{\"op\":\"add\",\"path\":\"/2\",\"value\":1}]\n"]}
    fingerprints: ['accepted failed: clause(PATCH-7) digit(2) member(path) member(value) object op(add) several string']
  - id: feb092
    title: 'a patch that must fail is taken, with `move`'
    example: {suite: patch, case: patch/move/past-shortened-end, options: {document: [1]}, chunks: ["[{\"op\":\"move\",\"from\":\"/0\",\"path\":\"/2\"}]\n"]}
    fingerprints: ['accepted failed: clause(PATCH-10) digit(0) digit(2) member(from) member(path) object op(move) several string', 'accepted failed: clause(PATCH-10) digit(0) digit(4) key member(from) member(path) object op(move) several string']
--- # patch/ComparesPathsAsText
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: eec8d981606d, seed: 0}
findings:
  - id: ed558b
    title: 'a patch that is good is refused, with `move`'
    example: {suite: patch, case: patch/move/escaped-slash, options: {document: {a: 1}}, chunks: ["[{\"op\":\"move\",\"from\":\"/a\",\"path\":\"/a~1b\"}]\n"]}
    fingerprints: ['rejected failed, finished: clause(PATCH-4) digit(1) key mark(~) member(from) member(path) object op(move) several string']
  - id: f52a44
    title: 'a patch that is good is refused, with `move`'
    example: {suite: patch, case: patch/move/index-1-to-10, options: {document: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}, chunks: ["[{\"op\":\"move\",\"from\":\"/1\",\"path\":\"/10\"}]\n"]}
    fingerprints: ['rejected failed, finished: clause(PATCH-10) digit(0) digit(1) member(from) member(path) object op(move) several string', 'rejected failed, finished: clause(PATCH-10) key member(from) member(path) object op(move) several string']
--- # patch/CopiesNothingFalsy
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: f30e7cee8eba, seed: 0}
findings:
  - id: '59313c'
    title: 'a patch that is good is refused, with `copy`'
    example: {suite: patch, case: patch/copy/falsy, options: {document: [null]}, chunks: ["[{\"op\":\"copy\",\"from\":\"/0\",\"path\":\"/-\"}]\n"]}
    fingerprints: ['rejected failed, finished: clause(PATCH-11) digit(0) mark(-) member(from) member(path) null object op(copy) several string']
--- # patch/CopiesOneLevel
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '67a99fee3348', seed: 0}
findings:
  - id: '07d41c'
    title: 'the patched document comes out wrong, with `copy` and `remove`'
    example: {suite: patch, case: patch/copy/deep-inside-arrays, options: {document: {a: [{b: [[1]]}]}}, chunks: ["[{\"op\":\"copy\",\"from\":\"/a\",\"path\":\"/c\"},{\"op\":\"remove\",\"path\":\"/a/0/b/0/0\"}]\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-11) digit(0) digit(1) member(from) member(path) member(value) object op(copy) op(replace) several string', 'corrupted value, finished: clause(PATCH-11) digit(0) key member(from) member(path) object op(copy) op(remove) several string', 'corrupted value, finished: clause(PATCH-11) key letter(l) mark(-) member(from) member(path) member(value) object op(add) op(copy) several string']
--- # patch/DropsAnUnendedLine
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '95a86e98a28b', seed: 0}
findings:
  - id: d7e795
    title: 'an item is lost'
    example: {suite: patch, case: patch/patches/empty, options: {document: {a: 1}}, chunks: ['[']}
    fingerprints: ['lost item, finished: clause(PATCH-16) key object unfinished', 'lost item, finished: clause(PATCH-16) member(path) object op(add) several unfinished']
--- # patch/KeepsFifteenDigits
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: e1f8c01f955a, seed: 0}
findings:
  - id: '5cee40'
    title: 'the patched document comes out wrong, with `add`'
    example: {suite: patch, case: patch/add/every-digit-of-a-double, options: {document: {a: 0.30000000000000004}}, chunks: ["[{\"op\":\"add\",\"path\":\"/b\",\"value\":1}]\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-7) digits key member(path) member(value) object op(add) point several string zero']
  - id: a50457
    title: 'a patch that is good is refused, with `test`'
    example: {suite: patch, case: patch/test/close-numbers, options: {document: [1, 1.0e-20]}, chunks: ["[{\"op\":\"test\",\"path\":\"/0\",\"value\":1}]\n[{\"op\":\"test\",\"path\":\"/1\",\"value\":0}]\n"]}
    fingerprints: ['rejected failed, finished: clause(PATCH-12) digit(0) digit(1) exponent(e) lines member(path) member(value) object op(test) several sign(-) string zero']
  - id: ecc020
    title: 'the patched document comes out wrong, with `test`'
    example: {suite: patch, case: patch/test/close-numbers, options: {document: [0.30000000000000004]}, chunks: ["[{\"op\":\"test\",\"path\":\"/0\",\"value\":1}]\n"]}
    fingerprints: ['corrupted value, finished: boolean(a) bracket({) bracket(}) clause(PATCH-2) digit(0) digit(3) digit(4) digits exponent(e) key letter(o) mark(.) mark(:) member(path) member(value) object op(add) point several sign(-) string', 'corrupted value, finished: clause(PATCH-2) digit(0) digits member(path) member(value) object op(test) point several string zero', 'corrupted value, finished: clause(PATCH-2) digits exponent(e) key member(path) member(value) object op(add) point several sign(-) string zero']
--- # patch/KeepsHalfAPatch
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '03d7b923417a', seed: 0}
findings:
  - id: ecc020
    title: 'the patched document comes out wrong, with `move`'
    example: {suite: patch, case: patch/move/past-shortened-end, options: {document: [1]}, chunks: ["[{\"op\":\"move\",\"from\":\"/0\",\"path\":\"/2\"}]\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-2) digit(0) digit(2) member(from) member(path) object op(move) several string', 'corrupted value, finished: clause(PATCH-2) key letter(e) letter(n) letter(o) member(path) member(value) object op(replace) op(test) several string', 'corrupted value, finished: clause(PATCH-2) key letter(x) letter(y) member(from) member(path) object op(move) several string']
--- # patch/LetsANewlineEndAnIndex
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: e989cd72ea4d, seed: 0}
findings:
  - id: '1526ca'
    title: 'a patch that must fail is taken, with `remove`'
    example: {suite: patch, case: patch/pointers/newline-after-an-index, options: {document: [1, 1]}, chunks: ["[{\"op\":\"remove\",\"path\":\"/1\\n\"}]\n"]}
    fingerprints: ['accepted failed: clause(PATCH-5) digit(1) escape(n) member(path) member(value) object op(append) several space(U+000A) string', 'accepted failed: clause(PATCH-5) digit(1) escape(n) member(path) object op(remove) several space(U+000A) string']
--- # patch/LosesTheProtoKey
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: bef9ce7e9bc2, seed: 0}
findings:
  - id: a6cc57
    title: 'the patched document comes out wrong, with `add`'
    example: {suite: patch, case: patch/pointers/proto-key, options: {document: {}}, chunks: ["[{\"op\":\"add\",\"path\":\"/__proto__\",\"value\":1}]\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-6) letter(o) letter(p) letter(r) letter(t) mark(_) member(path) member(value) object op(add) several string']
--- # patch/ParsesIndexesLoosely
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: dd01512fa369, seed: 0}
findings:
  - id: '1526ca'
    title: 'a patch that must fail is taken, with `replace`'
    example: {suite: patch, case: patch/pointers/leading-zero, options: {document: [1, 1]}, chunks: ["[{\"op\":\"replace\",\"path\":\"/01\",\"value\":\"a\"}]\n"]}
    fingerprints: ['accepted failed: clause(PATCH-5) digit(0) digit(1) member(path) member(value) object op(replace) several string', 'accepted failed: clause(PATCH-5) digit(1) mark(-) member(path) object op(remove) several string', 'accepted failed: clause(PATCH-5) digit(1) member(path) non-ascii(U+0660) object op(remove) several string']
--- # patch/ReadsOneDigit
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '48675512922e', seed: 0}
findings:
  - id: e192f6
    title: 'a patch that is good is refused, with `append`'
    example: {suite: patch, case: patch/append/index, options: {document: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, k]}, chunks: ["[{\"op\":\"append\",\"path\":\"/10\",\"value\":\"a\"}]\n"]}
    fingerprints: ['rejected failed, finished: clause(PATCH-13) digit(0) digit(1) letter(k) member(path) member(value) object op(append) several string']
  - id: f52a44
    title: 'a patch that is good is refused, with `move`'
    example: {suite: patch, case: patch/move/index-1-to-10, options: {document: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]}, chunks: ["[{\"op\":\"move\",\"from\":\"/1\",\"path\":\"/10\"}]\n"]}
    fingerprints: ['rejected failed, finished: clause(PATCH-10) digit(0) digit(1) member(from) member(path) object op(move) several string', 'rejected failed, finished: clause(PATCH-12) digit(0) digit(1) digit(2) digit(3) digit(5) digit(6) member(from) member(path) member(value) object op(add) op(move) op(remove) op(replace) op(test) several string zero']
--- # patch/ReturnsItsOwnDocument
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '34582c4b250b', seed: 0}
findings:
  - id: '7843d8'
    title: 'the patched document changes after it was returned, with `add`'
    example: {suite: patch, case: patch/patches/not-json, options: {document: []}, chunks: ["[{\"op\":\"add\",\n[{\"op\":\"add\",\"path\":\"/0\",\"value\":1}]\n"]}
    fingerprints: ['mutated value: clause(PATCH-17) digit(0) lines member(path) member(value) object op(add) several string', 'mutated value: clause(PATCH-17) key lines member(path) object op(remove) several string']
--- # patch/RollsBackToTheStart
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: f0ac0966ac83, seed: 0}
findings:
  - id: '8d0b62'
    title: 'the patched document comes out wrong, with `replace`'
    example: {suite: patch, case: patch/patches/document-is-empty-text, options: {document: ''}, chunks: ["[{\"op\":\"replace\",\"path\":\"\",\"value\":\"a\"}]\n[{\"op\":\"re\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-2) digit(0) empty-string lines member(path) member(value) object op(remove) op(replace) several string', 'corrupted value, finished: clause(PATCH-2) empty-string letter(e) letter(r) lines member(op) member(path) member(value) object op(replace) several string']
  - id: ecc020
    title: 'the patched document comes out wrong, with `move`'
    example: {suite: patch, case: patch/move/between-arrays, options: {document: {a: [1], b: [1]}}, chunks: ["[{\"op\":\"move\",\"from\":\"/a/0\",\"path\":\"/b/1\"}]\n[{\"op\":\"move\",\"from\":\"/a/0\",\"path\":\"/b/4\"}]\n"]}
    fingerprints: ['corrupted value, finished: boolean(a) boolean(b) bracket([) bracket(]) bracket({) bracket(}) clause(PATCH-2) comma(,) digit(0) digit(1) key letter(f) letter(r) lines mark(:) member(from) member(path) object op(move) several string', 'corrupted value, finished: clause(PATCH-2) digit(0) digit(1) digit(4) key lines member(from) member(path) object op(move) several string', 'corrupted value, finished: clause(PATCH-2) digit(0) lines mark(-) member(from) member(path) object op(move) several string']
--- # patch/SpreadsAnAppendedArray
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: f440c35fab2a, seed: 0}
findings:
  - id: d76a6e
    title: 'the patched document comes out wrong, with `append`'
    example: {suite: patch, case: patch/append/array-onto-array, options: {document: [1]}, chunks: ["[{\"op\":\"append\",\"path\":\"\",\"value\":[1]}]\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-14) member(path) member(value) object op(append) several string']
--- # patch/TakesAFalsyDocumentForNone
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '10e0fd6c1dfd', seed: 0}
findings:
  - id: '8d0b62'
    title: 'the patched document comes out wrong'
    example: {suite: patch, case: patch/patches/document-is-false, options: {document: false}, chunks: ["[]\n"]}
    fingerprints: ['corrupted value, finished: boolean(f) clause(PATCH-1)', 'corrupted value, finished: clause(PATCH-1) empty-string string', 'corrupted value, finished: clause(PATCH-2) letter(e) letter(n) letter(o) member(path) member(value) object op(test) several string zero']
  - id: ecc020
    title: 'the patched document comes out wrong'
    example: {suite: patch, case: patch/patches/document-is-zero, options: {document: 0}, chunks: ["[{\"\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-2) digit(0) key object', 'corrupted value, finished: clause(PATCH-2) digit(0) member(path) object op(test) several string']
--- # patch/TakesFalseForZeroInObjects
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: fa7515870f55, seed: 0}
findings:
  - id: '16b55b'
    title: 'a patch that must fail is taken, with `test`'
    example: {suite: patch, case: patch/test/number-is-no-boolean, options: {document: {o: {a: {b: 0}}}}, chunks: ["[{\"op\":\"test\",\"path\":\"/o\",\"value\":{\"a\":{\"b\":false}}}]\n"]}
    fingerprints: ['accepted failed: boolean(f) clause(PATCH-12) key letter(o) member(path) member(value) object op(test) several string zero']
--- # patch/TakesNan
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '6ed2896dfe40', seed: 0}
findings:
  - id: a300b2
    title: 'a patch that must fail is taken, with `add`'
    example: {suite: patch, case: patch/patches/nan, options: {document: {}}, chunks: ["[{\"op\":\"add\",\"path\":\"/a\",\"value\":NaN}]\n"]}
    fingerprints: ['accepted failed: boolean(a) clause(PATCH-3) member(path) member(value) object op(add) several string']
--- # patch/TakesNullForNoValue
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: ba84d53182b3, seed: 0}
findings:
  - id: '2fab90'
    title: 'a patch that is good is refused, with `add`'
    example: {suite: patch, case: patch/add/root, options: {document: null}, chunks: ["[{\"op\":\"add\",\"path\":\"\",\"value\":null}]\n"]}
    fingerprints: ['rejected failed, finished: clause(PATCH-7) member(path) member(value) null object op(add) several string']
--- # patch/TakesTrueForOne
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: c0426f405892, seed: 0}
findings:
  - id: '16b55b'
    title: 'a patch that must fail is taken, with `test`'
    example: {suite: patch, case: patch/test/number-is-no-boolean, options: {document: {t: true}}, chunks: ["[{\"op\":\"test\",\"path\":\"/t\",\"value\":1}]\n"]}
    fingerprints: ['accepted failed: boolean(t) clause(PATCH-12) member(path) member(value) object op(test) several string']
--- # patch/TestsOnlyTheEnds
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '4ec7d1a4696f', seed: 0}
findings:
  - id: '16b55b'
    title: 'a patch that must fail is taken, with `test`'
    example: {suite: patch, case: patch/test/any-element-differs, options: {document: [0, 1, 1, 1, 1, 1, 1, 1, 1, 1, a, 11]}, chunks: ["[{\"op\":\"test\",\"path\":\"\",\"value\":[0,1,1,1,1,1,1,1,1,1,1,11]}]\n"]}
    fingerprints: ['accepted failed: clause(PATCH-12) member(path) member(value) object op(test) several string zero']
--- # patch/TestsTheText
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '84845d63e83e', seed: 0}
findings:
  - id: a50457
    title: 'a patch that is good is refused, with `test`'
    example: {suite: patch, case: patch/test/key-order-at-depth, options: {document: [[{a: 1, b: 2}]]}, chunks: ["[{\"op\":\"test\",\"path\":\"\",\"value\":[[{\"b\":2,\"a\":1}]]}]\n"]}
    fingerprints: ['rejected failed, finished: clause(PATCH-12) digit(0) member(path) member(value) object op(test) point several string zero', 'rejected failed, finished: clause(PATCH-12) key member(path) member(value) object op(test) several string']
--- # patch/UnescapesInTheWrongOrder
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  patch: {cases: '478889302e0a', seed: 0}
findings:
  - id: a6d452
    title: 'the patched document comes out wrong, with `add`'
    example: {suite: patch, case: patch/pointers/escape-order, options: {document: {}}, chunks: ["[{\"op\":\"add\",\"path\":\"/~01\",\"value\":1}]\n"]}
    fingerprints: ['corrupted value, finished: clause(PATCH-4) digit(0) digit(1) mark(~) member(path) member(value) object op(add) several string']
--- # providers
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: d414e9b4ae97, seed: 0}
findings:
  - id: f5f33a
    title: 'the answer''s text is lost'
    example: {suite: providers, case: providers/anthropic/text}
    fingerprints: ['lost DeltaText, finished: case(84053b,8b910d,c25f4d)']
--- # providers/AcceptsNan-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: '940e57513bf3', seed: 0}
findings:
  - id: ad3cc5
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/anthropic/nan}
    fingerprints: ['accepted error: case(3f784f)']
--- # providers/AcceptsNan-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: '32d5cf402feb', seed: 0}
findings:
  - id: '8b3017'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/gemini/nan}
    fingerprints: ['accepted error: case(e4d4cf)']
--- # providers/AcceptsNan-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: fe228435a201, seed: 0}
findings:
  - id: e6f4fb
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/openai-chat/nan}
    fingerprints: ['accepted error: case(66f378)']
--- # providers/AcceptsNan-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: ee178400d584, seed: 0}
findings:
  - id: '441b82'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/openai-responses/nan}
    fingerprints: ['accepted error: case(08fd09)']
--- # providers/ArgumentsAsText
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '72a5f8daee98', seed: 0}
findings:
  - id: '289b6d'
    title: 'the answer''s text is made up'
    example: {suite: providers, case: providers/gemini/out-of-tokens-after-a-call}
    fingerprints: ['invented DeltaText, finished: case(6c56f8,bf33c8,de9f15)']
  - id: '8b3017'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/signatures/on-the-first-call, seed: 0}
    fingerprints: ['accepted error: truncated case(6c56f8)']
  - id: ac4eb3
    title: 'the text of a call''s arguments is lost'
    example: {suite: providers, case: providers/gemini/out-of-tokens-after-a-call}
    fingerprints: ['lost arguments, finished: case(6c56f8,bf33c8,de9f15)']
  - id: f62308
    title: 'a tool call is made up'
    example: {suite: providers, case: providers/signatures/on-the-first-call, seed: 0}
    fingerprints: ['invented calls, finished: truncated case(6c56f8)']
--- # providers/BuffersArguments
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '72a5f8daee98', seed: 0}
findings:
  - id: '20b33d'
    title: 'the text of a call''s arguments comes late'
    example: {suite: providers, case: providers/gemini/out-of-tokens-after-a-call}
    fingerprints: ['late PartialJson: case(6c56f8,bf33c8,de9f15)']
--- # providers/CompletesTruncatedCalls
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: b141674f03c5, seed: 0}
findings:
  - id: '3df01e'
    title: 'the end of arguments that were cut short is made up'
    example: {suite: providers, case: providers/openai-chat-calls/other-reason-before-arguments}
    fingerprints: ['invented unfinished, finished: case(284f13,bf1698,d4fabb)']
--- # providers/DecodesEachChunkAlone
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic, gemini, openai-chat, openai-responses]
suites:
  providers: {cases: da402034f9da, seed: 0}
findings:
  - id: '2cfb23'
    title: 'the text of a call''s arguments comes out wrong'
    example: {suite: providers, case: providers/gemini/whole-call, seed: 0}
    fingerprints: ['corrupted arguments, finished: cut case(de9f15)']
  - id: cd1a0b
    title: 'the answer''s text comes out wrong'
    example: {suite: providers, case: providers/wire/cut-inside-a-character}
    fingerprints: ['corrupted DeltaText, finished: case(ddb7c5)', 'corrupted DeltaText, finished: cut case(90b9e7)']
--- # providers/DropsBareErrors
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: a7bc580bb4b6, seed: 0}
findings:
  - id: '9625ab'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/gemini/bare-error-cut-short}
    fingerprints: ['accepted error: case(8fd5fb)', 'status error: case(75d901,ee1ee7,f12662)']
--- # providers/DropsUsageThatHasAZero-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: '5034b8b44c39', seed: 0}
findings:
  - id: be6153
    title: 'the count of tokens is lost'
    example: {suite: providers, case: providers/anthropic/count-of-zero}
    fingerprints: ['accepted error: truncated case(164651)', 'lost usage, finished: case(164651)']
--- # providers/DropsUsageThatHasAZero-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: '76ea352403f4', seed: 0}
findings:
  - id: '66338f'
    title: 'the count of tokens is lost'
    example: {suite: providers, case: providers/gemini/prompt-blocked}
    fingerprints: ['accepted error: truncated case(1d356c,886973,d8a7fc)', 'lost usage, finished: case(1d356c,886973,d8a7fc)']
--- # providers/DropsUsageThatHasAZero-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: f1e65232dc79, seed: 0}
findings:
  - id: ea6b71
    title: 'the count of tokens is lost'
    example: {suite: providers, case: providers/openai-chat/usage-with-one-count}
    fingerprints: ['accepted error: truncated case(626227,8da03d)', 'lost usage, finished: case(626227,8da03d)']
--- # providers/DropsUsageThatHasAZero-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: cb3fdee7f246, seed: 0}
findings:
  - id: dcf8e6
    title: 'the count of tokens is lost'
    example: {suite: providers, case: providers/openai-responses/count-of-zero}
    fingerprints: ['accepted error: truncated case(a1c5ee)', 'lost usage, finished: case(a1c5ee)']
--- # providers/ForgetsRedactedThinking
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '8e8662c1197b', seed: 0}
findings:
  - id: '7ed378'
    title: 'a reasoning signature is lost'
    example: {suite: providers, case: providers/anthropic/signature-in-the-start}
    fingerprints: ['lost signature, finished: case(706442,ae1103)']
--- # providers/GivesEachUsage
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: '5f4ff89d970c', seed: 0}
findings:
  - id: ad3cc5
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/wire/last-event-without-a-blank-line}
    fingerprints: ['accepted error: case(bd1b32)', 'accepted error: truncated case(bfd965)']
  - id: ffed05
    title: 'it sends a bad event'
    example: {suite: providers, case: providers/anthropic/done-is-no-terminal}
    fingerprints: ['malformed EVENT-3 Usage: case(b9760d,bd1b32,bfd965)']
--- # providers/HoldsACallPastItsFirstArguments
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '72a5f8daee98', seed: 0}
findings:
  - id: '20b33d'
    title: 'the text of a call''s arguments comes late'
    example: {suite: providers, case: providers/gemini/out-of-tokens-after-a-call}
    fingerprints: ['late PartialJson: case(6c56f8,bf33c8,de9f15)', 'late ToolCall: case(6c56f8,bf33c8,de9f15)']
--- # providers/HoldsEveryEmptyObject
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '66f33fb5afb6', seed: 0}
findings:
  - id: '20908d'
    title: 'the text of a call''s arguments comes late'
    example: {suite: providers, case: providers/gemini/arguments-without-a-call}
    fingerprints: ['late PartialJson: case(6e58f2,9e7ecc)', 'late ToolCall: case(6e58f2,9e7ecc)']
  - id: '80c8f0'
    title: 'the text of a call''s arguments comes late'
    example: {suite: providers, case: providers/anthropic/everything-in-message-start}
    fingerprints: ['late PartialJson: case(477c9b)', 'late ToolCall: case(477c9b)']
--- # providers/HoldsTheTextBesideTheTerminal
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '8bec1a521c35', seed: 0}
findings:
  - id: '9a0023'
    title: 'the answer''s text comes late'
    example: {suite: providers, case: providers/openai-responses/everything-in-the-terminal}
    fingerprints: ['late DeltaText: case(20992a,533c32)']
  - id: e73a9a
    title: 'the answer''s text comes late'
    example: {suite: providers, case: providers/wire/whole-stream-in-a-chunk}
    fingerprints: ['late DeltaText: case(0fcaf4)']
--- # providers/IgnoresErrorsAfterTheFinish
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: f72e0bfc936f, seed: 0}
findings:
  - id: '088cd2'
    title: 'the provider''s error is not reported'
    example: {suite: providers, case: providers/openai-chat/error-after-the-reason}
    fingerprints: ['status error: case(468ab2,4cd623)']
--- # providers/KeepsTheWiresIndexes
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: '1bcd7d5b573b', seed: 0}
findings:
  - id: d54129
    title: 'it sends a bad event'
    example: {suite: providers, case: providers/openai-chat-calls/indexes-from-one}
    fingerprints: ['index EVENT-4 ToolCall: case(0097fe,4541c1,561395)']
--- # providers/LeavesOutCachedTokens
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: a6d1163287c3, seed: 0}
findings:
  - id: be6153
    title: 'the count of tokens comes out wrong'
    example: {suite: providers, case: providers/anthropic/cached-count-comes-late}
    fingerprints: ['accepted error: truncated case(794efa,a1b2d3,b7ef7a)', 'corrupted usage, finished: case(794efa,a1b2d3,b7ef7a)']
--- # providers/LeavesOutThoughtTokens
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: '12d9f50cf103', seed: 0}
findings:
  - id: '66338f'
    title: 'the count of tokens comes out wrong'
    example: {suite: providers, case: providers/gemini/only-thinking-tokens}
    fingerprints: ['accepted error: truncated case(4c867a,5efdaa)', 'corrupted usage, finished: case(439c0d,4c867a,5efdaa)']
--- # providers/LetsALineFeedFollowAReason-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: '1fc683f2c1e9', seed: 0}
findings:
  - id: ffed05
    title: 'the reason for stopping is wrong'
    example: {suite: providers, case: providers/anthropic/reason-with-a-line-feed}
    fingerprints: ['status reason: case(f3e1ce)']
--- # providers/LetsALineFeedFollowAReason-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: d91159f59380, seed: 0}
findings:
  - id: '24724c'
    title: 'the reason for stopping is wrong'
    example: {suite: providers, case: providers/gemini/reason-with-a-line-feed}
    fingerprints: ['status reason: case(3be315)']
--- # providers/LetsALineFeedFollowAReason-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: dae7e913843a, seed: 0}
findings:
  - id: '453ef5'
    title: 'the reason for stopping is wrong'
    example: {suite: providers, case: providers/openai-chat/reason-with-a-line-feed}
    fingerprints: ['status reason: case(d875ac)']
--- # providers/LetsALineFeedFollowAReason-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: f76673dfeecf, seed: 0}
findings:
  - id: dcf8e6
    title: 'the reason for stopping is wrong'
    example: {suite: providers, case: providers/openai-responses/reason-with-a-line-feed}
    fingerprints: ['status reason: case(877aaf)']
--- # providers/LetsAnEmptyUsageHideAnother
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: ae607edc12eb, seed: 0}
findings:
  - id: ea6b71
    title: 'the count of tokens is lost'
    example: {suite: providers, case: providers/openai-chat/choice-usage-beside-an-empty-one}
    fingerprints: ['accepted error: truncated case(59d53c,d8d809)', 'lost usage, finished: case(59d53c,d8d809)']
--- # providers/LimitsALineTo64KiB-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: b0599b536fdb, seed: 0}
findings:
  - id: f5f33a
    title: 'a good stream ends in an error'
    example: {suite: providers, case: providers/anthropic/long-event}
    fingerprints: ['rejected reason, finished: case(2adcfa)']
--- # providers/LimitsALineTo64KiB-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: '5b695a1529c6', seed: 0}
findings:
  - id: '91b41b'
    title: 'a good stream ends in an error'
    example: {suite: providers, case: providers/gemini/long-event}
    fingerprints: ['rejected reason, finished: case(40109b)']
--- # providers/LimitsALineTo64KiB-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: '203c2e1f7fbc', seed: 0}
findings:
  - id: f0ae8a
    title: 'a good stream ends in an error'
    example: {suite: providers, case: providers/openai-chat/long-event}
    fingerprints: ['rejected reason, finished: case(3e305d)']
--- # providers/LimitsALineTo64KiB-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: ed5ad0d06fa5, seed: 0}
findings:
  - id: dcf8e6
    title: 'a good stream ends in an error'
    example: {suite: providers, case: providers/openai-responses/long-event}
    fingerprints: ['rejected reason, finished: case(da7b08)']
--- # providers/LosesArgumentsPastTheTenthCall-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: d8f77a41a088, seed: 0}
findings:
  - id: '43b295'
    title: 'the text of a call''s arguments is lost'
    example: {suite: providers, case: providers/anthropic/twelve-calls}
    fingerprints: ['lost arguments, finished: case(ef685c)']
--- # providers/LosesArgumentsPastTheTenthCall-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: '30d101cc6f70', seed: 0}
findings:
  - id: ac4eb3
    title: 'the text of a call''s arguments is lost'
    example: {suite: providers, case: providers/gemini/twelve-calls-without-ids}
    fingerprints: ['lost arguments, finished: case(3d018b,a776c3)']
--- # providers/LosesArgumentsPastTheTenthCall-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: '8510b0f23d4b', seed: 0}
findings:
  - id: a9def8
    title: 'the text of a call''s arguments is lost'
    example: {suite: providers, case: providers/openai-chat-calls/twelve-entries-in-a-delta}
    fingerprints: ['lost arguments, finished: case(3a13af,47e82e,6ebbe5)']
--- # providers/LosesArgumentsPastTheTenthCall-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: '5b1d8b6ca40c', seed: 0}
findings:
  - id: acd788
    title: 'the text of a call''s arguments is lost'
    example: {suite: providers, case: providers/openai-responses/twelve-calls}
    fingerprints: ['lost arguments, finished: case(c944e1)']
--- # providers/MakesUpOneIdForAll
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '8c90e3db7e52', seed: 0}
findings:
  - id: '4be0cc'
    title: 'a call''s id or name comes out wrong'
    example: {suite: providers, case: providers/gemini/no-arguments}
    fingerprints: ['corrupted identity, finished: case(0fe6dc,48cede)']
  - id: d54129
    title: 'a call''s id or name comes out wrong'
    example: {suite: providers, case: providers/openai-chat-calls/no-index-and-no-id}
    fingerprints: ['corrupted identity, finished: case(fda84a)']
--- # providers/NoBracesForNoArguments
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '77c83c92f025', seed: 0}
findings:
  - id: '4211d5'
    title: 'the `{}` of a call with no arguments is lost'
    example: {suite: providers, case: providers/anthropic/everything-in-message-start}
    fingerprints: ['lost no arguments, finished: case(3808dd,477c9b,ed57bf)']
  - id: '453ef5'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/openai-chat-calls/no-arguments-and-no-done, seed: 0}
    fingerprints: ['accepted error: cut case(ed57bf)', 'accepted error: truncated case(ed57bf)']
  - id: '8b3017'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/gemini-partial-args/stop-before-entries, seed: 0}
    fingerprints: ['accepted error: truncated case(3808dd)']
--- # providers/ReadsOnlyTheFirstAndLast-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: b2c3a5c9d7f3, seed: 0}
findings:
  - id: '80c8f0'
    title: 'the answer''s text is lost'
    example: {suite: providers, case: providers/anthropic/text-in-message-start}
    fingerprints: ['lost DeltaText, finished: case(1afcac,917b88)']
--- # providers/ReadsOnlyTheFirstAndLast-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: e79a5cf18e91, seed: 0}
findings:
  - id: '91b41b'
    title: 'the answer''s text is lost'
    example: {suite: providers, case: providers/gemini/several-parts}
    fingerprints: ['lost DeltaText, finished: case(95bb7f)']
  - id: f62308
    title: 'a tool call is lost'
    example: {suite: providers, case: providers/gemini/call-in-the-middle}
    fingerprints: ['lost calls, finished: case(7337b6,a776c3)']
--- # providers/ReadsOnlyTheFirstAndLast-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: e28f5af792e6, seed: 0}
findings:
  - id: '2199a9'
    title: 'the thinking is lost'
    example: {suite: providers, case: providers/openai-chat/several-thinking-parts}
    fingerprints: ['lost Thinking, finished: case(a85558)']
  - id: a9def8
    title: 'a tool call is lost'
    example: {suite: providers, case: providers/openai-chat-calls/three-entries-in-a-delta}
    fingerprints: ['lost calls, finished: case(3a13af,4750be)']
--- # providers/ReadsOnlyTheFirstAndLast-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: a104e165d89e, seed: 0}
findings:
  - id: '9a0023'
    title: 'a tool call is lost'
    example: {suite: providers, case: providers/openai-responses/incomplete-with-everything}
    fingerprints: ['accepted error: truncated case(d9229d)', 'invented Refusal, finished: truncated case(d9229d)', 'lost DeltaText, finished: case(34d66e,d9229d)', 'lost Thinking, finished: case(d9229d)', 'lost calls, finished: case(20d3f3)']
--- # providers/ReadsOnlyTheFirstEntry
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: '33d580993e5e', seed: 0}
findings:
  - id: a9def8
    title: 'the text of a call''s arguments is lost'
    example: {suite: providers, case: providers/openai-chat-calls/two-entries-for-one-index}
    fingerprints: ['lost arguments, finished: case(47d913)', 'lost calls, finished: case(4750be,59bccd)']
--- # providers/RepeatsTextAtDone
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: '8133c05922eb', seed: 0}
findings:
  - id: dcf8e6
    title: 'the answer''s text is made up'
    example: {suite: providers, case: providers/openai-responses/early-end}
    fingerprints: ['invented DeltaText, finished: case(251048,2b800b,e6b991)']
--- # providers/RoutesArgumentsByItemId
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: c866a75b9a56, seed: 0}
findings:
  - id: acd788
    title: 'a good stream ends in an error'
    example: {suite: providers, case: providers/openai-responses/item-ids-change}
    fingerprints: ['rejected reason, finished: case(7dd219)']
--- # providers/SkipsBadJson
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: '074c8cd419f9', seed: 0}
findings:
  - id: e6f4fb
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/openai-chat/done-with-more}
    fingerprints: ['accepted error: case(66f378,8badd8,a72983)']
--- # providers/SkipsBlankFragments
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '4fbda3b17e57', seed: 0}
findings:
  - id: '43b295'
    title: 'the text of a call''s arguments is lost'
    example: {suite: providers, case: providers/anthropic/falsy-arguments}
    fingerprints: ['lost arguments, finished: case(3d6437)']
  - id: a9def8
    title: 'the text of a call''s arguments is lost'
    example: {suite: providers, case: providers/openai-chat-calls/blank-fragment-in-a-string}
    fingerprints: ['lost arguments, finished: case(04bc56,c89d7f)']
--- # providers/StopsAfterAnError
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '01c25e58a2b2', seed: 0}
findings:
  - id: '578894'
    title: 'it sends a bad event'
    example: {suite: providers, case: providers/wire/empty-openai-chat}
    fingerprints: ['status EVENT-2 Stop: case(86e322,cc96c4,dc2aa5)']
--- # providers/StopsAtTheFinishReason
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: fd88f05d28a8, seed: 0}
findings:
  - id: ea6b71
    title: 'the count of tokens is lost'
    example: {suite: providers, case: providers/openai-chat/usage-with-one-count}
    fingerprints: ['accepted error: truncated case(626227,8da03d)', 'lost usage, finished: case(626227,8da03d,d875ac)']
--- # providers/TakesABlockedPromptForAnError
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: acb15460e9ee, seed: 0}
findings:
  - id: '24724c'
    title: 'a good stream ends in an error'
    example: {suite: providers, case: providers/gemini/prompt-blocked}
    fingerprints: ['rejected reason, finished: case(1d356c)']
--- # providers/TakesAnEarlyEndForAStop
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '01c25e58a2b2', seed: 0}
findings:
  - id: '367172'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/wire/empty-openai-chat}
    fingerprints: ['accepted error: case(86e322,cc96c4,dc2aa5)']
--- # providers/TakesServerToolsForCalls
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: '8efefaf77306', seed: 0}
findings:
  - id: '9c9665'
    title: 'a tool call is made up'
    example: {suite: providers, case: providers/anthropic/server-tool-after-a-call}
    fingerprints: ['invented calls, finished: case(5c4a7a,8fce49)']
--- # providers/TakesStatus400ForNoError-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: '8ee4a3ca12e6', seed: 0}
findings:
  - id: ad3cc5
    title: 'the provider''s error is not reported'
    example: {suite: providers, case: providers/errors/only-a-status-anthropic}
    fingerprints: ['status error: case(b1663d)']
--- # providers/TakesStatus400ForNoError-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: c2b29c6f6cf0, seed: 0}
findings:
  - id: '8b3017'
    title: 'the provider''s error is not reported'
    example: {suite: providers, case: providers/errors/only-a-status-gemini}
    fingerprints: ['status error: case(2e9a60)']
--- # providers/TakesStatus400ForNoError-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: '1cd738d22551', seed: 0}
findings:
  - id: e6f4fb
    title: 'the provider''s error is not reported'
    example: {suite: providers, case: providers/errors/only-a-status-openai-chat}
    fingerprints: ['status error: case(1c35e1)']
--- # providers/TakesStatus400ForNoError-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: '7b99139134b6', seed: 0}
findings:
  - id: '441b82'
    title: 'the provider''s error is not reported'
    example: {suite: providers, case: providers/errors/only-a-status-openai-responses}
    fingerprints: ['status error: case(b34beb)']
--- # providers/TakesTheItemIdForTheCallId
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: '451ca933dbf4', seed: 0}
findings:
  - id: f93a4c
    title: 'a call''s id or name comes out wrong'
    example: {suite: providers, case: providers/openai-responses/everything-in-the-terminal}
    fingerprints: ['corrupted identity, finished: case(02b0db,445fe7,533c32)']
--- # providers/TakesTheTextZeroForNone-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: '82e22cfb8ec6', seed: 0}
findings:
  - id: b8f162
    title: 'the thinking is lost'
    example: {suite: providers, case: providers/anthropic/thinking-between-calls}
    fingerprints: ['lost DeltaText, finished: case(18abd3)', 'lost Thinking, finished: case(cf301b)']
--- # providers/TakesTheTextZeroForNone-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: '71311a2eb0ae', seed: 0}
findings:
  - id: '38d199'
    title: 'the thinking is lost'
    example: {suite: providers, case: providers/gemini/thinking-between-calls}
    fingerprints: ['lost DeltaText, finished: case(a01a66)', 'lost Thinking, finished: case(6d06fe)']
--- # providers/TakesTheTextZeroForNone-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: ab1d304f6777, seed: 0}
findings:
  - id: '044646'
    title: 'the answer''s text is lost'
    example: {suite: providers, case: providers/openai-chat/error-is-null}
    fingerprints: ['lost DeltaText, finished: case(0590b7,e5370f)', 'lost Thinking, finished: case(e394f2)']
--- # providers/TakesTheTextZeroForNone-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: e39025f136ce, seed: 0}
findings:
  - id: '020357'
    title: 'the answer''s text is lost'
    example: {suite: providers, case: providers/openai-responses/middle-part-only-in-the-item}
    fingerprints: ['lost DeltaText, finished: case(34d66e,5d3358)', 'lost Thinking, finished: case(772bae)']
--- # providers/TakesThinkingAfterTextForText-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: f4b2ddbdf7d0, seed: 0}
findings:
  - id: f5f33a
    title: 'the answer''s text is made up'
    example: {suite: providers, case: providers/anthropic/text-and-thinking-interleave}
    fingerprints: ['invented DeltaText, finished: case(8b910d,de63c0)']
--- # providers/TakesThinkingAfterTextForText-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: '729d75d59dbb', seed: 0}
findings:
  - id: '91b41b'
    title: 'the answer''s text is made up'
    example: {suite: providers, case: providers/gemini/thinking-after-text}
    fingerprints: ['invented DeltaText, finished: case(6cd240)']
--- # providers/TakesThinkingAfterTextForText-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: ea4c0177b9af, seed: 0}
findings:
  - id: '2199a9'
    title: 'the answer''s text is made up'
    example: {suite: providers, case: providers/openai-chat/several-thinking-parts}
    fingerprints: ['invented DeltaText, finished: case(51f51f,a85558)']
--- # providers/TakesThinkingAfterTextForText-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: '3c5df306be25', seed: 0}
findings:
  - id: '65a5b0'
    title: 'the answer''s text is made up'
    example: {suite: providers, case: providers/openai-responses/later-items-only-in-the-terminal}
    fingerprints: ['invented DeltaText, finished: case(0276c6,d9229d)']
--- # providers/TakesTrueForACount-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: '0d1219688927', seed: 0}
findings:
  - id: ad3cc5
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/anthropic/count-is-true}
    fingerprints: ['accepted error: case(3237b3)']
--- # providers/TakesTrueForACount-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: '06ff09cdcf6b', seed: 0}
findings:
  - id: '8b3017'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/gemini/count-is-true}
    fingerprints: ['accepted error: case(e2a71f)']
--- # providers/TakesTrueForACount-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: '78b618df3000', seed: 0}
findings:
  - id: e6f4fb
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/openai-chat/count-is-true}
    fingerprints: ['accepted error: case(b551ac)']
--- # providers/TakesTrueForACount-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: b31f7ea4f900, seed: 0}
findings:
  - id: '441b82'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/openai-responses/count-is-true}
    fingerprints: ['accepted error: case(be936e)']
--- # providers/TakesZeroForNoText-anthropic
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [anthropic]
suites:
  providers: {cases: '64bc199fef1a', seed: 0}
findings:
  - id: ad3cc5
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/anthropic/text-is-zero}
    fingerprints: ['accepted error: case(6dcfee)']
--- # providers/TakesZeroForNoText-gemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [gemini]
suites:
  providers: {cases: e1e8cdb4bc88, seed: 0}
findings:
  - id: '8b3017'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/gemini/text-is-zero}
    fingerprints: ['accepted error: case(30cb18)']
--- # providers/TakesZeroForNoText-openai-chat
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-chat]
suites:
  providers: {cases: '0aa841643fb3', seed: 0}
findings:
  - id: e6f4fb
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/openai-chat/content-is-zero}
    fingerprints: ['accepted error: case(a81898,c1f6cf)']
--- # providers/TakesZeroForNoText-openai-responses
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
dialects: [openai-responses]
suites:
  providers: {cases: '73289171bab2', seed: 0}
findings:
  - id: '441b82'
    title: 'a broken stream ends without an error'
    example: {suite: providers, case: providers/openai-responses/delta-is-zero}
    fingerprints: ['accepted error: case(1d2cef)']
--- # providers/ThinkingAsText
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: ffea3a3bfad4, seed: 0}
findings:
  - id: '2199a9'
    title: 'the answer''s text is made up'
    example: {suite: providers, case: providers/openai-chat/reasoning-names-differ}
    fingerprints: ['invented DeltaText, finished: case(2404c0,5f07e8)']
  - id: '91b41b'
    title: 'the answer''s text is made up'
    example: {suite: providers, case: providers/gemini/several-parts}
    fingerprints: ['invented DeltaText, finished: case(95bb7f)']
--- # providers/TrimsText
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  providers: {cases: '035437b7d888', seed: 0}
findings:
  - id: '91b41b'
    title: 'the answer''s text is lost'
    example: {suite: providers, case: providers/gemini/text}
    fingerprints: ['lost DeltaText, finished: case(adb4af)']
  - id: eac0ff
    title: 'the answer''s text is lost'
    example: {suite: providers, case: providers/chat/text}
    fingerprints: ['lost DeltaText, finished: case(b6e014,bc0b82)']
--- # sse
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '2ab678db22f0', seed: 0}
findings:
  - id: '7731e2'
    title: 'an event''s `event` comes out wrong, given the field `event` and a block with no data'
    example: {suite: sse, case: sse/types/not-inherited-from-no-event, chunks: ["event: a\n\ndata: a\n\n"]}
    fingerprints: ['corrupted event, finished: blocks field(event) no-data']
  - id: '8d95a5'
    title: 'an event''s `data` comes out wrong, given a space'
    example: {suite: sse, case: sse/fields/token-is-a-space, chunks: ["data:  \n\n"]}
    fingerprints: ['corrupted data, finished: space(U+0020)']
--- # sse/CountsItsLimitInBytes
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: c1e32fe90d05, seed: 0}
findings:
  - id: '8ed953'
    title: 'an event is lost, given a character beyond U+FFFF, certain letters and several `data` lines in a block'
    example: {suite: sse, case: sse/long/data-at-the-limit}
    fingerprints: ['lost item, finished: astral(U+1F680) letter(x) lines long(1000) long(30000) long(4000)']
--- # sse/DecodesEachChunkAlone
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: ca9260ee6228, seed: 0}
findings:
  - id: c98ceb
    title: 'an event''s `data` comes out wrong, given a cut inside a character and a character beyond ASCII'
    example: {suite: sse, case: sse/encoding/two-bytes-cut, chunks: [{hex: '646174613a20c3'}, {hex: a90a0a}]}
    fingerprints: ['corrupted data, finished: bytes cut cut-character non-ascii(U+00E9)']
--- # sse/DropsEmptyData
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: e7b07134170e, seed: 0}
findings:
  - id: '196d4c'
    title: 'an event is lost, given a line with no colon'
    example: {suite: sse, case: sse/data/name-alone, chunks: ["data\n\n"]}
    fingerprints: ['lost item, finished: no-colon', 'lost item, finished: no-value']
--- # sse/FlushesAtTheEnd
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '2a2fa2baa679', seed: 0}
findings:
  - id: '98d8b0'
    title: 'an event is made up, given an unfinished block'
    example: {suite: sse, case: sse/end/after-a-comment, chunks: ['data: a']}
    fingerprints: ['invented item, finished: unfinished']
--- # sse/FlushesWholeJson
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '28d1fa2bcbd1', seed: 0}
findings:
  - id: '98d8b0'
    title: 'an event is made up, given a bracket and an unfinished block'
    example: {suite: sse, case: sse/end/whole-json, chunks: ['data: }']}
    fingerprints: ['invented item, finished: bracket(}) unfinished']
--- # sse/ForgetsTheCr
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '54fec31dc523', seed: 0}
findings:
  - id: d7c415
    title: 'an event is made up, given a CRLF, a cut inside a CRLF and an unfinished block'
    example: {suite: sse, case: sse/lines/crlf-cut-by-empty-chunk, chunks: ["data: a\r", "\n"]}
    fingerprints: ['corrupted data, finished: crlf cut cut-crlf lines', 'early item: crlf cut cut-crlf', 'invented item, finished: crlf cut cut-crlf lines', 'invented item, finished: crlf cut cut-crlf unfinished']
--- # sse/ForgetsTheCrAtAnEmptyChunk
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '54fec31dc523', seed: 0}
findings:
  - id: '3cc937'
    title: 'an event is made up, given a CRLF, a cut inside a CRLF and an empty chunk'
    example: {suite: sse, case: sse/lines/crlf-cut-by-empty-chunk, chunks: ["data: a\r", '', "\n"]}
    fingerprints: ['corrupted data, finished: crlf cut cut-crlf empty-chunk lines', 'early item: crlf cut cut-crlf empty-chunk', 'invented item, finished: crlf cut cut-crlf empty-chunk lines', 'invented item, finished: crlf cut cut-crlf empty-chunk unfinished']
--- # sse/ForgetsTheId
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: b0c3a2fce7e9, seed: 0}
findings:
  - id: '6cf898'
    title: 'an event''s `id` comes out wrong, given the field `id` and a block with no data'
    example: {suite: sse, case: sse/ids/from-block-without-data, chunks: ["id: a\n\ndata: a\n\n"]}
    fingerprints: ['corrupted id, finished: blocks field(id) no-data']
--- # sse/KeepsTenDataLines
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: efdca8b43a8e, seed: 0}
findings:
  - id: e02d84
    title: 'an event''s `data` comes out wrong, given several `data` lines in a block'
    example: {suite: sse, case: sse/data/twelve-lines, chunks: ["data: a\ndata: a\ndata: a\ndata: a\ndata: a\ndata: a\ndata: a\ndata: a\ndata: a\ndata: a\ndata: a\n\n"]}
    fingerprints: ['corrupted data, finished: lines']
--- # sse/KeepsTheBom
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: dd754117b788, seed: 0}
findings:
  - id: f668b8
    title: 'an event is lost, given a byte order mark'
    example: {suite: sse, case: sse/encoding/bom, chunks: ["\uFEFFdata: a\n\n"]}
    fingerprints: ['corrupted event, finished: field(event) leading-bom', 'lost item, finished: leading-bom']
--- # sse/KeepsTheLastDataLine
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: b8a6574712d5, seed: 0}
findings:
  - id: e02d84
    title: 'an event''s `data` comes out wrong, given several `data` lines in a block'
    example: {suite: sse, case: sse/data/two-empty-lines, chunks: ["data: a\ndata: a\n\n"]}
    fingerprints: ['corrupted data, finished: lines']
--- # sse/KeepsTheType
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '530f1f36bc98', seed: 0}
findings:
  - id: '7731e2'
    title: 'an event''s `event` comes out wrong, given the field `event` and a block with no data'
    example: {suite: sse, case: sse/types/not-inherited-from-no-event, chunks: ["event: a\n\ndata: a\n\n"]}
    fingerprints: ['corrupted event, finished: blocks field(event) no-data']
--- # sse/KnowsNoLoneCr
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '87e10e3e8256', seed: 0}
findings:
  - id: '4db8f8'
    title: 'an event is lost, given a CR as a line end'
    example: {suite: sse, case: sse/lines/cr-ends-stream, chunks: ["data: a\n\r"]}
    fingerprints: ['late item: blocks cr cut', 'lost item, finished: cr']
--- # sse/MatchesNamesByPrefix
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: d8b8d77bd6fa, seed: 0}
findings:
  - id: '4b2fe8'
    title: 'an event''s `data` comes out wrong, given certain letters, a space and an unknown field'
    example: {suite: sse, case: sse/fields/spaces-around-name, chunks: ["data : a\ndata: a\n\n"]}
    fingerprints: ['corrupted data, finished: letter(d) letter(t) space(U+0020) unknown-field']
  - id: cdeef7
    title: 'an event''s `data` comes out wrong, given certain letters, `=` and an unknown field'
    example: {suite: sse, case: sse/fields/other-marks, chunks: ["data=z: a\ndata: a\n\n"]}
    fingerprints: ['corrupted data, finished: letter(d) letter(t) letter(z) mark(=) unknown-field']
--- # sse/MissesALeadingNul
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '5d079df375bc', seed: 0}
findings:
  - id: '4da90d'
    title: 'an event''s `id` comes out wrong, given a control character and the field `id`'
    example: {suite: sse, case: sse/ids/nul-at-either-end, chunks: ["id: \0a\ndata: a\n\n"]}
    fingerprints: ['corrupted id, finished: control(U+0000) field(id)']
--- # sse/NeverHasAnOwnId
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '31e524822d6a', seed: 0}
findings:
  - id: '15206e'
    title: 'an event''s `id` comes out wrong, given the field `id`'
    example: {suite: sse, case: sse/events/empty-line-after-id, chunks: ["id: a\ndata: a\n\n"]}
    fingerprints: ['corrupted id, finished: field(id)']
--- # sse/PopsFromTheBack
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: cc659bfb0a96, seed: 0}
findings:
  - id: '8ccef8'
    title: 'an event''s `data` has the wrong index or order, given a digit'
    example: {suite: sse, case: sse/data/not-carried-over, chunks: ["data: 1\n\ndata: a\n\n"]}
    fingerprints: ['index data: blocks digit(1)']
--- # sse/PrefersAColonWithASpace
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '99608e4f91dd', seed: 0}
findings:
  - id: '148eaa'
    title: 'an event''s `data` comes out wrong, given `:`, no space after a colon and a space'
    example: {suite: sse, case: sse/fields/colon-and-space-later, chunks: ["data:: \n\n"]}
    fingerprints: ['corrupted data, finished: mark(:) no-space space(U+0020)']
--- # sse/SendsBlocksWithoutData
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '785257b7165c', seed: 0}
findings:
  - id: '901721'
    title: 'an event is made up, given the field `event` and a block with no data'
    example: {suite: sse, case: sse/events/type-alone, chunks: ["event: a\n\n"]}
    fingerprints: ['invented item, finished: field(event) no-data']
--- # sse/SplitsAsPythonDoes
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: ff27cf0beed2, seed: 0}
findings:
  - id: '8d95a5'
    title: 'an event''s `data` comes out wrong, given whitespace'
    example: {suite: sse, case: sse/lines/control-separators, chunks: ["data: \v\n\n"]}
    fingerprints: ['corrupted data, finished: space(U+000B)', 'corrupted data, finished: space(U+2028)']
--- # sse/SplitsAtEveryColon
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '2d07658eee60', seed: 0}
findings:
  - id: '78d5d0'
    title: 'an event''s `data` comes out wrong, given `:`'
    example: {suite: sse, case: sse/fields/colon-and-space-later, chunks: ["data: :\n\n"]}
    fingerprints: ['corrupted data, finished: mark(:)']
--- # sse/StopsAtALongLine
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: fbcbdd313418, seed: 0}
findings:
  - id: '8ed953'
    title: 'an event is lost, given a comment and a long line'
    example: {suite: sse, case: sse/long/line-past-64-kib}
    fingerprints: ['lost item, finished: astral(U+1F680) letter(x) lines long(1000) long(30000) long(4000)', 'lost item, finished: comment long(1000) long(30000) long(4000)']
--- # sse/TakesAnIdWithNul
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: c043de2ff1d4, seed: 0}
findings:
  - id: '4da90d'
    title: 'an event''s `id` comes out wrong, given a control character and the field `id`'
    example: {suite: sse, case: sse/ids/nul-after-own-id, chunks: ["id: \0\ndata: a\n\n"]}
    fingerprints: ['corrupted id, finished: control(U+0000) field(id)']
--- # sse/TrimsValues
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '0deca2812cee', seed: 0}
findings:
  - id: '8d95a5'
    title: 'an event''s `data` comes out wrong, given a space'
    example: {suite: sse, case: sse/fields/tab-is-kept, chunks: ["data:  \n\n"]}
    fingerprints: ['corrupted data, finished: space(U+0020)']
--- # sse/WaitsForTheLf
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  sse: {cases: '690437a04dd1', seed: 0}
findings:
  - id: '4db8f8'
    title: 'an event comes late, given a CR as a line end'
    example: {suite: sse, case: sse/lines/cr-ends-stream, chunks: ["data: a\n\r"]}
    fingerprints: ['late item: cr']
--- # transcode
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '4958839398a7', seed: 0}
findings:
  - id: '7308d9'
    title: 'it writes a stream in which an event lacks the event'
    example: {suite: transcode, case: transcode/text/no-content-openai-chat-to-anthropic}
    fingerprints: ['malformed TRANS-15 wire: case(0234e1,1c697c,63105a,6671f3,912c39,928a5c,c1de16,f3831a)']
  - id: cec75f
    title: 'the count of tokens is lost'
    example: {suite: transcode, case: transcode/text/no-content-anthropic-to-openai-chat}
    fingerprints: ['lost usage, finished: case(1c697c,3cd714,4d2c76,6671f3,67225b,7bc074,8aa2f0,912c39,928a5c,a70d1e,c1de16,dd1a2f,e34741,f3831a)']
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/text/no-content-anthropic-to-openai-chat, seed: 0}
    fingerprints: ['accepted error: truncated case(3cd714,4d2c76,6671f3,67225b,7bc074,8aa2f0,912c39,928a5c,a70d1e,c1de16,dd1a2f,e34741,f3831a)']
--- # transcode/AcceptsNan
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: bce5b643fbb1, seed: 0}
findings:
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/errors/malformed-event-before-an-end-gemini-to-openai-responses}
    fingerprints: ['accepted error: case(44cef9,997272,b87a53)']
--- # transcode/AlwaysStopsNormally
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '786a7045aea6', seed: 0}
findings:
  - id: '451a71'
    title: 'the reason for stopping is wrong'
    example: {suite: transcode, case: transcode/endings/length-gemini-to-openai-responses}
    fingerprints: ['status reason: case(100d4b,7aec71,b7d06a)']
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/endings/length-after-a-whole-call-gemini-to-openai-chat, seed: 0}
    fingerprints: ['accepted error: truncated case(7aec71,b7d06a)']
--- # transcode/BuffersEverything
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '1af4b422b994', seed: 0}
findings:
  - id: '9dea17'
    title: 'the answer''s text comes late'
    example: {suite: transcode, case: transcode/errors/chat-to-openai-chat}
    fingerprints: ['late DeltaText: case(07068d,2757dd,8ab343)']
--- # transcode/CompletesOnlyTheLatestCall
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: e747f86cc8d4, seed: 0}
findings:
  - id: bf6510
    title: 'it writes a stream in which a complete call has empty text for arguments, not {}'
    example: {suite: transcode, case: transcode/calls/earlier-calls-have-no-arguments-openai-chat-to-openai-chat}
    fingerprints: ['malformed TRANS-17 wire: case(138fa9)']
--- # transcode/DropsSignatures
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: e5e9a8bf916d, seed: 0}
findings:
  - id: '10e9ff'
    title: 'a reasoning signature is lost'
    example: {suite: transcode, case: transcode/keeping/signed-empty-text-gemini}
    fingerprints: ['lost signature, finished: case(2bbf84,2e5009,f43d4b)']
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/keeping/signed-empty-text-gemini, seed: 0}
    fingerprints: ['accepted error: truncated case(2e5009)']
--- # transcode/DropsThePhase
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: a4f76c411f20, seed: 0}
findings:
  - id: a47feb
    title: 'a message''s phase is lost'
    example: {suite: transcode, case: transcode/keeping/phase-openai-responses}
    fingerprints: ['lost phase, finished: case(6c012b)']
--- # transcode/DropsUsage
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: b2c9b6cc0770, seed: 0}
findings:
  - id: cec75f
    title: 'the count of tokens is lost'
    example: {suite: transcode, case: transcode/endings/prompt-blocked-gemini-to-openai-chat}
    fingerprints: ['lost usage, finished: case(541c51,d39490,f813f7)']
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/endings/prompt-blocked-gemini-to-openai-chat, seed: 0}
    fingerprints: ['accepted error: truncated case(541c51,d39490)']
--- # transcode/DropsUsageThatHasAZero
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '8c9119a80778', seed: 0}
findings:
  - id: cec75f
    title: 'the count of tokens is lost'
    example: {suite: transcode, case: transcode/endings/prompt-blocked-gemini-to-openai-chat}
    fingerprints: ['lost usage, finished: case(541c51,c1628f,d39490)']
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/endings/prompt-blocked-gemini-to-openai-chat, seed: 0}
    fingerprints: ['accepted error: truncated case(541c51,c1628f,d39490)']
--- # transcode/EmptyArgsForATruncatedCall
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: f9f54bfd5ccf, seed: 0}
findings:
  - id: a98de3
    title: 'a tool call is made up'
    example: {suite: transcode, case: transcode/endings/cut-before-arguments-openai-chat-to-gemini}
    fingerprints: ['invented calls, finished: case(1251b7,3c94c5,9b4528)']
--- # transcode/EmptyFinalOutput
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '0c9b7a365de6', seed: 0}
findings:
  - id: '2faa2e'
    title: 'it writes a stream in which the terminal''s response.output does not repeat the text of the deltas'
    example: {suite: transcode, case: transcode/carrying/context-chat-to-openai-responses}
    fingerprints: ['malformed TRANS-14 wire: case(1da1e0,72c1ef,f813f7)']
--- # transcode/EmptyTextForNoArguments
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '3ef5cdac3ba7', seed: 0}
findings:
  - id: bf6510
    title: 'it writes a stream in which a complete call has empty text for arguments, not {}'
    example: {suite: transcode, case: transcode/calls/no-arguments-gemini-to-openai-chat}
    fingerprints: ['malformed TRANS-17 wire: case(138fa9,221547,5a5427)']
  - id: dd177b
    title: 'the `{}` of a call with no arguments is lost'
    example: {suite: transcode, case: transcode/calls/no-arguments-anthropic-to-openai-chat, seed: 0}
    fingerprints: ['lost no arguments, finished: truncated case(5a5427)']
--- # transcode/FinishesABrokenStream
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '72647f6d2261', seed: 0}
findings:
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/errors/empty-input-chat-to-gemini}
    fingerprints: ['accepted error: case(073b2d,b87a53,f212ac)']
--- # transcode/HangsUpOnAnError
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '0c9ee49d12b6', seed: 0}
findings:
  - id: fd48f0
    title: 'it lets the output just stop, with no error'
    example: {suite: transcode, case: transcode/errors/chat-to-openai-chat}
    fingerprints: ['status lets the output just stop: case(2757dd,8ab343,f212ac)']
--- # transcode/HoldsACallPastItsFirstArguments
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: fdb59c08bf93, seed: 0}
findings:
  - id: '9dea17'
    title: 'the text of a call''s arguments comes late'
    example: {suite: transcode, case: transcode/errors/after-a-whole-call-gemini-to-openai-responses}
    fingerprints: ['late PartialJson: case(296860,35dde2,54f425)', 'late ToolCall: case(296860,35dde2,54f425)']
--- # transcode/HoldsEveryEmptyObject
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '3fba2eae924d', seed: 0}
findings:
  - id: '9dea17'
    title: 'the text of a call''s arguments comes late'
    example: {suite: transcode, case: transcode/harm/no-arguments-anthropic-to-gemini}
    fingerprints: ['late PartialJson: case(0c9b58,1aab64,75ff79)', 'late ToolCall: case(1aab64,75ff79)']
--- # transcode/HoldsLaterCallsUntilTheEnd
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '503e87aaf565', seed: 0}
findings:
  - id: '9dea17'
    title: 'the text of a call''s arguments comes late'
    example: {suite: transcode, case: transcode/calls/no-ids-gemini-to-anthropic}
    fingerprints: ['late DeltaText: case(73d632)', 'late PartialJson: case(73d632,acfb39,addd33)', 'late ToolCall: case(73d632,acfb39,addd33)']
--- # transcode/HoldsTheTextBesideTheTerminal
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '85f9de64c052', seed: 0}
findings:
  - id: '9dea17'
    title: 'the answer''s text comes late'
    example: {suite: transcode, case: transcode/errors/chat-to-openai-chat, seed: 0}
    fingerprints: ['late DeltaText: cut case(1cd7d7,2757dd,8ab343)']
--- # transcode/InterleavesBlocks
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '4b40c0d84a3d', seed: 0}
findings:
  - id: d23ccd
    title: 'it writes a stream in which block 1 starts while block 0 is open'
    example: {suite: transcode, case: transcode/calls/no-ids-gemini-to-anthropic}
    fingerprints: ['malformed TRANS-6 wire: case(8c21ab,acfb39,addd33)']
--- # transcode/LeavesOutEventLines
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: cb5493c565c4, seed: 0}
findings:
  - id: '7308d9'
    title: 'it writes a stream in which an event lacks the event'
    example: {suite: transcode, case: transcode/gateways/error-first-gemini-to-anthropic}
    fingerprints: ['malformed TRANS-15 wire: case(63105a,bc841a,c15574)']
--- # transcode/LosesArgumentsPastTheTenthCall
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: afa2c8e586cd, seed: 0}
findings:
  - id: '4d0898'
    title: 'the text of a call''s arguments is lost'
    example: {suite: transcode, case: transcode/calls/twelve-calls-gemini-to-openai-responses}
    fingerprints: ['lost arguments, finished: case(4cf6bc,7ea976,9723a9)']
  - id: '531dc6'
    title: 'the end of arguments that were cut short is made up'
    example: {suite: transcode, case: transcode/endings/twelfth-call-is-cut-openai-chat-to-anthropic}
    fingerprints: ['invented unfinished, finished: case(9723a9)', 'status cut call: case(9723a9)']
  - id: '9dea17'
    title: 'a tool call comes late'
    example: {suite: transcode, case: transcode/calls/twelve-calls-anthropic-to-openai-chat}
    fingerprints: ['late ToolCall: case(7ea976,9723a9)']
--- # transcode/LosesArgumentsThatComeWithTheName
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: fdb59c08bf93, seed: 0}
findings:
  - id: '4d0898'
    title: 'the text of a call''s arguments is lost'
    example: {suite: transcode, case: transcode/errors/after-a-whole-call-gemini-to-openai-responses}
    fingerprints: ['lost arguments, finished: case(296860,35dde2,54f425)']
--- # transcode/PastesTheErrorIntoJson
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: fcf1ba907437, seed: 0}
findings:
  - id: '0e39d5'
    title: 'it writes a stream in which the data of the error is broken JSON'
    example: {suite: transcode, case: transcode/errors/message-needs-escapes-openai-chat-to-anthropic}
    fingerprints: ['malformed TRANS-12 wire: case(3a2e96,44cef9)']
--- # transcode/PausesOnAnUnknownReason
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '85ad08a63b6a', seed: 0}
findings:
  - id: '451a71'
    title: 'the reason for stopping is wrong'
    example: {suite: transcode, case: transcode/harm/failed-call-gemini-to-anthropic}
    fingerprints: ['status reason: case(8b9289,90dde9)']
--- # transcode/RefusalAsText
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '805e79e80329', seed: 0}
findings:
  - id: '451a71'
    title: 'the reason for stopping is wrong'
    example: {suite: transcode, case: transcode/carrying/refusal-openai-chat-to-gemini}
    fingerprints: ['status reason: case(5dcaf8,f237d3)']
  - id: d0315d
    title: 'the answer''s text is made up'
    example: {suite: transcode, case: transcode/carrying/refusal-openai-chat-to-gemini}
    fingerprints: ['invented DeltaText, finished: case(5dcaf8,73b983,f237d3)']
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/carrying/refusal-openai-chat-to-gemini, seed: 0}
    fingerprints: ['accepted error: truncated case(5dcaf8,f237d3)']
--- # transcode/ReplacesCallIds
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '23f22ed92276', seed: 0}
findings:
  - id: dc3a76
    title: 'a call''s id or name comes out wrong'
    example: {suite: transcode, case: transcode/errors/after-a-whole-call-gemini-to-openai-responses}
    fingerprints: ['corrupted identity, finished: case(221547,35dde2,ed0eee)']
--- # transcode/RunsACutCall
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: ceb36c7b9c5b, seed: 0}
findings:
  - id: '531dc6'
    title: 'a call that was cut short ends as one that is ready to run'
    example: {suite: transcode, case: transcode/harm/cut-number-openai-chat-to-anthropic}
    fingerprints: ['status cut call: case(372078,5e6bc1,751c0e)']
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/harm/cut-number-openai-chat-to-anthropic, seed: 0}
    fingerprints: ['accepted error: truncated case(372078,5e6bc1,751c0e)']
--- # transcode/SaysStopAfterCalls
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: dca5cd9f023f, seed: 0}
findings:
  - id: '451a71'
    title: 'the reason for stopping is wrong'
    example: {suite: transcode, case: transcode/calls/no-arguments-gemini-to-openai-chat}
    fingerprints: ['status reason: case(221547,41652d,668170)']
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/calls/falsy-arguments-gemini-to-openai-chat, seed: 0}
    fingerprints: ['accepted error: truncated case(668170)']
--- # transcode/SendsKeepAlivesToGemini
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: eb277fd55488, seed: 0}
findings:
  - id: be6419
    title: 'it writes a stream in which the SDK cannot read the line '''
    example: {suite: transcode, case: transcode/carrying/context-chat-to-gemini}
    fingerprints: ['malformed TRANS-16 wire: case(d565f4,dd3e73,f212ac)']
--- # transcode/SignsTheNextCall
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '24f69a99ffb1', seed: 0}
findings:
  - id: '10e9ff'
    title: 'a reasoning signature comes out wrong'
    example: {suite: transcode, case: transcode/keeping/signed-call-gemini}
    fingerprints: ['corrupted signature, finished: case(f43d4b)', 'lost signature, finished: truncated case(f43d4b)']
--- # transcode/SkipsEventsWithNoText
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '8bce67e5fdaa', seed: 0}
findings:
  - id: '10e9ff'
    title: 'a reasoning signature is lost'
    example: {suite: transcode, case: transcode/keeping/signed-empty-text-gemini}
    fingerprints: ['lost signature, finished: case(2e5009,3bd388,4ae653)']
  - id: fd48f0
    title: 'a broken stream ends without an error'
    example: {suite: transcode, case: transcode/keeping/signed-empty-text-gemini, seed: 0}
    fingerprints: ['accepted error: truncated case(2e5009)']
--- # transcode/TakesTheTextZeroForNone
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: '06f2863f7644', seed: 0}
findings:
  - id: '45fd9e'
    title: 'the answer''s text is lost'
    example: {suite: transcode, case: transcode/carrying/falsy-context-chat-to-chat}
    fingerprints: ['lost DeltaText, finished: case(106e55,a33332,a70d1e)']
--- # transcode/TakesThinkingAfterTextForText
format: 2
features: [bytes, choices, delta, entity, limits, path, schema, strict, text]
suites:
  transcode: {cases: e567b5e89761, seed: 0}
findings:
  - id: d0315d
    title: 'the answer''s text is made up'
    example: {suite: transcode, case: transcode/carrying/thinking-after-text-gemini-to-openai-responses}
    fingerprints: ['invented DeltaText, finished: case(19ee9f,86dc18,aef8d5)']
--- # values
format: 2
features: []
suites:
  values: {cases: '1fd177316206', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '0f4183'
    title: 'a string shows half a character'
    example: {suite: values, case: unicode/lowest-pair, mode: REALTIME, chunks: ['["\ud83d']}
    fingerprints: ['corrupted half: escape(u) string surrogate(U+D83D)']
  - id: b70cac
    title: 'a number that ends in `1.` disappears'
    example: {suite: values, case: numbers/cut-at-the-point, mode: REALTIME, chunks: ['[1', '.']}
    fingerprints: ['late value: open-number point', 'retracted value: cut cut-at(number) open-number point']
--- # values/AddsNullAfterAComma
format: 2
features: []
suites:
  values: {cases: '75a7175a54cc', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '875a3f'
    title: 'a value is made up when the text stops after a comma'
    example: {suite: values, case: labels/on-invalid-schema, mode: REALTIME, chunks: ['[1,']}
    fingerprints: ['invented value: several stops-at(comma)']
--- # values/AnswersBare
format: 2
features: []
suites:
  values: {cases: '952b127f7e5b', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: da7458
    title: 'an answer has the wrong shape'
    example: {suite: values, case: numbers/zero-at-the-root, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['malformed answer:']
--- # values/AnswersOnlyWhenWhole
format: 2
features: []
suites:
  values: {cases: f3fbe4a69fce, seed: 0, modes: [PROGRESSIVE], choices: {containers: hold, empty: skip}}
findings:
  - id: '5af238'
    title: 'an array comes late when the mode is PROGRESSIVE'
    example: {suite: values, case: entities/one-empty-array, mode: PROGRESSIVE, chunks: ['["a"']}
    fingerprints: ['late value: mode(PROGRESSIVE) string']
--- # values/DecodesEachChunkAlone
format: 2
features: [bytes]
suites:
  values: {cases: '2541ae8a289c', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '8119aa'
    title: 'a string with a character beyond ASCII comes out wrong when a chunk ends inside a character'
    example: {suite: values, case: bytes/entity-before-half-a-character, mode: REALTIME, chunks: [{hex: '5b22c3'}, {hex: a9225d}]}
    fingerprints: ['corrupted half: byte bytes string', 'corrupted string, finished: bytes cut cut-character non-ascii(U+00E9) string', 'corrupted string: bytes cut cut-character non-ascii(U+00E9) string']
--- # values/DropsANumberAtItsPoint
format: 2
features: []
suites:
  values: {cases: '5da169da3644', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: b70cac
    title: 'a number that ends in `1.` disappears'
    example: {suite: values, case: numbers/capital-exponent, mode: REALTIME, chunks: ['[1', '.']}
    fingerprints: ['late value: open-number point', 'retracted value: cut cut-at(number) open-number point']
--- # values/DropsAStringInsideAnEscape
format: 2
features: []
suites:
  values: {cases: '21b9d94b4269', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '9c50aa'
    title: 'a string that ends in a backslash disappears'
    example: {suite: values, case: changes/half-an-escape, mode: REALTIME, chunks: ['["', '\']}
    fingerprints: ['late value: open-escape string', 'retracted value: cut open-escape string']
--- # values/DropsNullElements
format: 2
features: []
suites:
  values: {cases: c28f715430e1, seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: b42d5a
    title: '`null` is lost'
    example: {suite: values, case: changes/first-view-is-null, mode: REALTIME, chunks: ['[null]']}
    fingerprints: ['late value: null', 'lost member, finished: null', 'lost member: null several']
--- # values/DropsProto
format: 2
features: []
suites:
  values: {cases: '075683932142', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '9d1336'
    title: 'a member with the key `"__proto__"` is lost'
    example: {suite: values, case: keys/proto-with-a-scalar, mode: REALTIME, chunks: ['{"__proto__":1}']}
    fingerprints: ['late value: key letter(o) letter(p) letter(r) letter(t) mark(_) object', 'lost member, finished: key letter(o) letter(p) letter(r) letter(t) mark(_) object', 'lost member: key letter(o) letter(p) letter(r) letter(t) mark(_) object several']
--- # values/FillsPendingKeysWithTheirNames
format: 2
features: []
suites:
  values: {cases: ae641adb399c, seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: fcb691
    title: 'a value is made up when the text stops after a key'
    example: {suite: values, case: labels/on-an-error-at-the-end, mode: REALTIME, chunks: ['{"a"']}
    fingerprints: ['invented value: key object stops-at(colon)']
--- # values/HoldsNumbersOnlyInObjects
format: 2
features: []
suites:
  values: {cases: '08636a66e4f4', seed: 0, modes: [REALTIME], choices: {numbers: hold, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: b06fd8
    title: 'a value does not keep to the parser''s choices'
    example: {suite: values, case: entities/numbers-wait-for-a-delimiter, mode: REALTIME, chunks: ['[1']}
    fingerprints: ['choice numbers:']
--- # values/IgnoresSignedExponents
format: 2
features: []
suites:
  values: {cases: '732dc1961ece', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '26c479'
    title: 'a number with a sign in its exponent comes out wrong'
    example: {suite: values, case: numbers/cut-in-the-exponent, mode: REALTIME, chunks: ['[1e+1]']}
    fingerprints: ['corrupted digits, finished: exponent(e) sign(+)', 'corrupted digits: exponent(e) several sign(+)', 'late value: exponent(e) sign(+)']
--- # values/IgnoresTrailingText
format: 2
features: [strict]
suites:
  values: {cases: '7a257f20a528', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: e414b3
    title: 'a text with junk after the document passes without an error'
    example: {suite: values, case: errors/after-an-empty-array, mode: REALTIME, chunks: ['[1]@']}
    fingerprints: ['accepted error: bad-at(end) invalid']
--- # values/IsNotProgressive
format: 2
features: []
suites:
  values: {cases: '76593225e1b4', seed: 0, modes: [PROGRESSIVE], choices: {containers: open, empty: emit}}
findings:
  - id: '5bf439'
    title: 'a number is shown too early when the mode is PROGRESSIVE'
    example: {suite: values, case: framing/error-at-the-end, mode: PROGRESSIVE, chunks: ['[1']}
    fingerprints: ['early value: mode(PROGRESSIVE)']
--- # values/KeepsTheFirstDuplicate
format: 2
features: []
suites:
  values: {cases: b31b1d567091, seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '91c605'
    title: 'the value of a key that comes twice comes out wrong'
    example: {suite: values, case: choices/pending-null-over-a-duplicate, mode: REALTIME, chunks: ['{"a":1,"a":"a"}']}
    fingerprints: ['corrupted duplicate, finished: duplicate key object several string', 'late duplicate: duplicate key object several string']
--- # values/KnowsNoCarriageReturn
format: 2
features: []
suites:
  values: {cases: '645a87239a30', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: f091ef
    title: 'a whole document with whitespace beside a token is refused'
    example: {suite: values, case: whitespace/before-a-root-array, mode: REALTIME, chunks: ["\r[1]"]}
    fingerprints: ['rejected text, finished: gap(U+000D)', 'rejected text: gap(U+000D)']
--- # values/Normalises
format: 2
features: []
suites:
  values: {cases: d9aa937a0a8d, seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: a67fba
    title: 'a string with a combining accent comes out wrong'
    example: {suite: values, case: unicode/not-composed, mode: REALTIME, chunks: ['["á']}
    fingerprints: ['corrupted string: accent(U+0301) string']
  - id: bc0dc3
    title: 'a string with a character beyond ASCII comes out wrong'
    example: {suite: values, case: unicode/not-decomposed, mode: REALTIME, chunks: ['["豈"]']}
    fingerprints: ['corrupted string, finished: non-ascii(U+1112) non-ascii(U+1161) string', 'corrupted string, finished: non-ascii(U+F900) string', 'corrupted string: non-ascii(U+1112) non-ascii(U+1161) string', 'corrupted string: non-ascii(U+2126) string', 'corrupted string: non-ascii(U+212B) string', 'corrupted string: non-ascii(U+F900) string']
--- # values/ParsesNestedJson
format: 2
features: []
suites:
  values: {cases: '21467793cbd6', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: e9d394
    title: 'the string `"{}"` comes out wrong'
    example: {suite: values, case: entities/views-that-spell-emptiness, mode: REALTIME, chunks: ['["{}"]']}
    fingerprints: ['corrupted value, finished: bracket({) bracket(}) string', 'corrupted value: bracket({) bracket(}) string']
--- # values/RefusesOnlyAtTheEnd
format: 2
features: [strict]
suites:
  values: {cases: '778751d55a8f', seed: 0, modes: [REALTIME, PROGRESSIVE], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: emit}}
findings:
  - id: '6b5aac'
    title: 'invalid text gets its error late'
    example: {suite: values, case: invalid-structure/brace-closes-an-empty-array, mode: REALTIME, chunks: ['[@']}
    fingerprints: ['late error: empty([) invalid']
--- # values/ReturnsNoneAfterAColon
format: 2
features: []
suites:
  values: {cases: '9ae31b1eba73', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '0e120f'
    title: 'an array disappears when the text stops after a key'
    example: {suite: values, case: modes/a-character-a-chunk, mode: REALTIME, chunks: ['[{"a"', ':']}
    fingerprints: ['late value: key nested object stops-at(colon)', 'late value: key object several stops-at(colon)', 'retracted value: cut key nested object stops-at(colon)', 'retracted value: cut key object several stops-at(colon)']
--- # values/ShowsHalfAPair
format: 2
features: []
suites:
  values: {cases: c96cc2d46cc7, seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '0f4183'
    title: 'a string shows half a character'
    example: {suite: values, case: truncated/after-a-high-surrogate, mode: REALTIME, chunks: ['["\ud83d']}
    fingerprints: ['corrupted half: escape(u) string surrogate(U+D83D)']
--- # values/ShowsLiteralsAsStrings
format: 2
features: []
suites:
  values: {cases: '97c528cd0fb1', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: hold, pending: omit, empty: emit}}
findings:
  - id: f799de
    title: 'an unfinished literal is shown as another value'
    example: {suite: values, case: entities/root-null, mode: REALTIME, chunks: ['[t']}
    fingerprints: ['invented value: boolean(t)']
--- # values/ShowsTheBackslash
format: 2
features: []
suites:
  values: {cases: '9f91a1b950b2', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '807985'
    title: 'a string that ends in a backslash comes out wrong'
    example: {suite: values, case: truncated/after-a-backslash, mode: REALTIME, chunks: ['["\']}
    fingerprints: ['corrupted string: open-escape string']
--- # values/ShowsUnfinishedKeys
format: 2
features: []
suites:
  values: {cases: '5def0084a869', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: 'null', empty: emit}}
findings:
  - id: '715c14'
    title: 'a key is shown that is unfinished, or not in the text'
    example: {suite: values, case: choices/pending-blank, mode: REALTIME, chunks: ['{"a']}
    fingerprints: ['invented key: key object stops-at(key)', 'late value: key object several stops-at(key)']
--- # values/SwallowsFalsyDocuments
format: 2
features: []
suites:
  values: {cases: '5170ef8f5e5f', seed: 0, modes: [REALTIME, PROGRESSIVE], choices: {numbers: prefix, literals: first-letter, pending: omit, containers: open, empty: skip}}
findings:
  - id: '950d38'
    title: 'a value with an empty container is lost'
    example: {suite: values, case: deltas/empty-batch, mode: REALTIME, chunks: ['[]']}
    fingerprints: ['lost member, finished: empty([)', 'lost member, finished: empty({) object']
  - id: a151c2
    title: 'a value with whitespace beside a token and a zero is lost'
    example: {suite: values, case: entities/root-number-then-space, mode: REALTIME, chunks: ['0 ']}
    fingerprints: ['lost member, finished: bare gap(U+0020) zero']
--- # values/ThrowsAtALoneMinus
format: 2
features: []
suites:
  values: {cases: '619ef3fb74cc', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '2a01f5'
    title: 'an unfinished text that ends in `-` is refused'
    example: {suite: values, case: numbers/lone-minus-in-an-array, mode: REALTIME, chunks: ['[[-']}
    fingerprints: ['rejected text: minus nested open-number', 'rejected text: minus open-number several']
--- # values/ThrowsInsideAnEscape
format: 2
features: []
suites:
  values: {cases: '9f91a1b950b2', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: '9c50aa'
    title: 'an unfinished text that ends in a backslash is refused'
    example: {suite: values, case: truncated/after-a-backslash, mode: REALTIME, chunks: ['["\']}
    fingerprints: ['rejected text: open-escape string']
--- # values/TrimsTheEndOfThePrefix
format: 2
features: []
suites:
  values: {cases: '64f9d9d7f435', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: fe921a
    title: 'a string that ends in a space comes late'
    example: {suite: values, case: strings/only-spaces, mode: REALTIME, chunks: ['[" ']}
    fingerprints: ['late characters: space(U+0020) string']
--- # values/TrimsThePrefix
format: 2
features: []
suites:
  values: {cases: '40008b17dd9f', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: fe921a
    title: 'a string with a space loses characters'
    example: {suite: values, case: unicode/unicode-spaces, mode: REALTIME, chunks: ['[" a']}
    fingerprints: ['corrupted characters: space(U+0020) string', 'late characters: space(U+0020) string']
--- # values/WantsAContainer
format: 2
features: []
suites:
  values: {cases: '5c723b1527c8', seed: 0, modes: [REALTIME], choices: {numbers: prefix, literals: first-letter, pending: omit, empty: emit}}
findings:
  - id: a151c2
    title: 'a scalar at the root is refused'
    example: {suite: values, case: entities/root-empty-string, mode: REALTIME, chunks: ['"a"']}
    fingerprints: ['rejected text, finished: bare boolean(t)', 'rejected text, finished: bare gap(U+0020)', 'rejected text, finished: bare string']
