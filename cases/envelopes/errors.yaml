# yaml-language-server: $schema=../../spec/schemas/case-file.json
# INVALID_JSON: its index, its place among the other envelopes, and what follows it.
suite: envelopes
cases:
  - id: errors/first-character
    why: An error before any entity has index 0 and null data.
    clauses: [ERR-1, ERR-2, ERR-4, PROTO-3, VAL-4]
    chunks: ['?', '{"a":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/inside-the-first-entity
    why: The error's data is null, not the last view.
    clauses: [ERR-1, ERR-4]
    chunks: ['{"a":1,', '"b":?', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/inside-a-later-entity
    why: The index counts finished entities, also in the modes that never sent them.
    clauses: [ERR-4, ERR-5]
    chunks: ['[{"a":1},{"a":2},', '{"a":?}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/finished-entities-go-first
    why: Entities that the bad chunk finished are sent before the error.
    clauses: [ERR-4]
    chunks: ['["a', 'b","c",?]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: a}
        - {after: 1, index: 0, status: COMPLETED, data: ab}
        - {after: 1, index: 1, status: COMPLETED, data: c}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: ab}
        - {after: 1, index: 1, status: COMPLETED, data: c}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: ab}
        - {after: 1, index: 1, status: COMPLETED, data: c}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/no-partial-with-the-error
    why: What the bad chunk added to the open entity is not sent.
    clauses: [ERR-4]
    chunks: ['{"a":1,', '"b":2,"c":"x" ?}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/no-recovery-in-the-same-chunk
    why: Good elements after the fault are not sent, even from the same chunk.
    clauses: [ERR-4, ERR-2]
    chunks: ['[{"a":1},?,{"a":2}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/no-recovery-in-later-chunks
    why: After an error a parser takes more chunks in silence, even a whole new document.
    clauses: [ERR-4, PROTO-3]
    chunks: ['[1,?', '2]', '{"a":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/only-one-error
    why: Neither further faults nor the unfinished end bring a second error.
    clauses: [ERR-4, PROTO-3]
    chunks: ['{"a":?', '?', ']]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/not-before-its-chunk
    why: The error comes with the bad character, neither before it nor at the end.
    clauses: [ERR-2, VAL-4]
    chunks: ['{"a":"x"', ' ', '"', 'b":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/between-entities
    why: A missing comma is an error at the next index, and the entity after it is never sent.
    clauses: [ERR-4, ERR-2]
    chunks: ['[{"a":1}', '{"a":2}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/after-the-only-entity
    why: Text after a finished object is an error with index 1.
    clauses: [ERR-4, ERR-5]
    chunks: ['{"a":1}', ' ok']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/after-the-array
    why: Text after a whole array still costs ALL-TOGETHER and BATCH every entity.
    clauses: [ERR-5, ERR-4]
    chunks: ['[1,2]', "\n", ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: 2}
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: 2}
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: COMPLETED, data: 2}
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 2, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/after-an-empty-array
    why: An empty array counts as no entity, and its batch gives way to the error.
    clauses: [ERR-4, ERR-5]
    chunks: ['[]', ',']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/second-document
    why: A second document on a new line is an error, not the next entity.
    clauses: [ERR-2, ERR-4]
    chunks: ["{\"a\":1}\n", "{\"a\":2}\n"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/wrong-bracket-finishes-a-number
    why: A brace finishes the number before it, and only then is an error.
    clauses: [ENT-4, ERR-4]
    chunks: ['[1,2', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: PARTIAL, data: 2}
        - {after: 1, index: 1, status: COMPLETED, data: 2}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/comma-finishes-a-root-number
    why: A comma finishes a number at the root, although it cannot stand there.
    clauses: [ENT-4, ERR-4]
    chunks: ['7', ',']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: 7}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/letter-does-not-finish-a-number
    why: A number that runs into a letter is never finished and is not counted.
    clauses: [ENT-4, ERR-4]
    chunks: ['[1,2', 'x]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 0, index: 1, status: PARTIAL, data: 2}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/letter-after-a-literal
    why: A literal is finished and counted before the letter that follows it.
    clauses: [ENT-3, ERR-4]
    chunks: ['[truex]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: true}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: true}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: true}
        - {after: 0, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/wrong-bracket-finishes-no-object
    why: An object that meets a square bracket is not finished.
    clauses: [ERR-4, ENT-3]
    chunks: ['[{"a":1]', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/inner-values-are-not-counted
    why: Finished values inside the open entity do not count towards the index.
    clauses: [ERR-4]
    chunks: ['[[1],[{},2,3,', '?]]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: [1]}
        - {after: 0, index: 1, status: PARTIAL, data: [{}, 2, 3]}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: [1]}
        - {after: 0, index: 1, status: PARTIAL, data: [{}, 2, 3]}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/empty-entities-are-counted
    why: Empty and falsy entities count towards the index.
    clauses: [ERR-4]
    chunks: ['[{},null,"",', '?]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {}}
        - {after: 0, index: 1, status: COMPLETED, data: null}
        - {after: 0, index: 2, status: COMPLETED, data: ""}
        - {after: 1, index: 3, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 3, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 3, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/cut-short-in-an-entity
    why: The entity that was cut short gets an error in place of a COMPLETED.
    clauses: [ERR-3, ERR-4, ERR-5]
    chunks: ['[{"a":1},', '{"a":"x"']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: x}}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: PARTIAL, data: {a: x}}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/cut-short-between-entities
    why: An array that never closes is an error although every entity in it is whole.
    clauses: [ERR-3, ERR-5]
    chunks: ['[{"a":1},', '{"a":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/no-text-at-all
    why: An empty input is an error, and never an empty batch.
    clauses: [ERR-3, ERR-1]
    chunks: ['']
    expect:
      REALTIME:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/bad-character-of-several-bytes
    why: A stray character of three bytes gives one error, no later than its last byte.
    clauses: [ERR-10, ERR-2]
    chunks: ['[1,', {hex: "e282ac"}, ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/message-about-odd-text
    why: An error stays well formed if its message quotes text with quotes, line ends and an emoji.
    clauses: [ERR-1, FRAME-2, FRAME-5]
    chunks: ["[\"a\\\"\\\\\",\r\n\n", "😀\"\n\n"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 'a"\'}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/colon-does-not-finish-a-number
    why: A colon is an error that leaves the number before it unfinished.
    clauses: [ENT-4, ERR-4]
    chunks: ['[1', ':']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/quote-does-not-finish-a-number
    why: A quote is an error that leaves the number before it unfinished.
    clauses: [ENT-4, ERR-4]
    chunks: ['[1', '"']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: errors/opening-bracket-does-not-finish-a-number
    why: An opening bracket is an error that leaves the number before it unfinished.
    clauses: [ENT-4, ERR-4]
    chunks: ['[1', '[']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
