# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Each has the usual envelopes for an input on which a reading shows, so it holds as it stands under --exact.
suite: envelopes
cases:
  - id: readings/lone-entity
    why: A lone entity and a batch have index 0, and no label or delta that was not asked for.
    clauses: [READ-1, READ-2, READ-3, READ-4, READ-7]
    chunks: ['{"file":"a.t', 'xt"}', "\n"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {file: a.t}}
        - {after: 1, index: 0, status: COMPLETED, data: {file: a.txt}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {file: a.txt}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{file: a.txt}]}

  - id: readings/four-elements
    why: What is done for the first element, or for a short list, is done for all.
    clauses: [READ-1, READ-2, READ-7]
    chunks: ['[{"n":"a"},{"n":"b"},', '{"n":"c"},"d"]', ' ']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {n: a}}
        - {after: 0, index: 1, status: COMPLETED, data: {n: b}}
        - {after: 1, index: 2, status: COMPLETED, data: {n: c}}
        - {after: 1, index: 3, status: COMPLETED, data: d}

  - id: readings/label-on-everything
    why: The label that was asked for is on a lone entity, and on the error after it, whose index is 1.
    clauses: [READ-2, READ-3, READ-5, READ-6, READ-7, READ-11]
    options: {entity: file}
    chunks: ['{"file":"a"}', ' ', '!']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {file: a}, entity: file}
        - {after: 2, index: 1, status: ERROR, entity: file, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 2, index: 1, status: ERROR, entity: file, error: {code: INVALID_JSON}}

  - id: readings/text-after-a-list
    why: The modes that wait send only the error, though the document had closed.
    clauses: [READ-5, READ-7, READ-11]
    chunks: ['["a","b"]', ' ', '!']
    expect:
      ALL-TOGETHER:
        - {after: 2, index: 2, status: ERROR, error: {code: INVALID_JSON}}

  - id: readings/rejected-entity
    why: An entity that fails the schema is not the data of its error.
    clauses: [READ-3, READ-5, READ-6]
    options: {schema: {required: [file]}}
    chunks: ['[{"size":3},', '{"file":"b"}]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: ERROR, error: {code: INVALID_SCHEMA}}
        - {after: 1, index: 1, status: COMPLETED, data: {file: b}}

  - id: readings/marked-list
    why: A byte order mark before a list is ignored.
    clauses: [READ-8, IN-3]
    chunks: ["\uFEFF[\"marked\"]"]
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: marked}

  - id: readings/key-twice
    why: A key that comes twice is no error.
    clauses: [READ-8, JSON-5]
    chunks: ['{"file":"a","file":"b"}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {file: b}}

  - id: readings/wrapped-list
    why: With no path, the object around a list is the entity.
    clauses: [READ-10, ENT-1]
    chunks: ['{"files":[{"n":"a"},{"n":"b"}]}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {files: [{n: a}, {n: b}]}}

  - id: readings/empty-views
    why: No empty view is sent, whatever its type and the mode.
    clauses: [READ-12, VIEW-8]
    chunks: ['[ "', 'z", {', '"n":"z"}]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: z}
        - {after: 2, index: 1, status: COMPLETED, data: {n: z}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: z}
        - {after: 2, index: 1, status: COMPLETED, data: {n: z}}

  - id: readings/empty-batch
    why: An empty list is an empty batch.
    clauses: [READ-12, MODE-6]
    chunks: ['[', '  ', ']', ' ']
    expect:
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: []}

  - id: readings/bad-word
    why: The error comes with the first bad letter, and with no view of what that chunk had before it.
    clauses: [READ-13, ERR-2, ERR-4]
    chunks: ['{"file":"a","ok":trx', 'yz', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, error: {code: INVALID_JSON}}

  - id: readings/junk-after-a-number
    why: A number that junk follows was never finished.
    clauses: [READ-13, ENT-4]
    chunks: ['["a",27', '!]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: a}
        - {after: 1, index: 1, status: ERROR, error: {code: INVALID_JSON}}
