# yaml-language-server: $schema=../../spec/schemas/case-file.json
# `input: text`: the stream is the contents of one string.
suite: envelopes
cases:
  - id: text/prose
    why: Raw text grows as entity 0, and only the end finishes it.
    clauses: [IN-4, VIEW-7]
    options: {input: text}
    chunks: ['Good', ' morning', '.']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: Good}
        - {after: 1, index: 0, status: PARTIAL, data: Good morning}
        - {after: 2, index: 0, status: PARTIAL, data: Good morning.}
        - {after: end, index: 0, status: COMPLETED, data: Good morning.}
      PROGRESSIVE:
        - {after: end, index: 0, status: COMPLETED, data: Good morning.}
      ONE-BY-ONE:
        - {after: end, index: 0, status: COMPLETED, data: Good morning.}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: Good morning.}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [Good morning.]}

  - id: text/no-input
    why: No text at all is the empty string, and no error.
    clauses: [IN-4, VIEW-8]
    options: {input: text}
    chunks: ['']
    expect:
      REALTIME:
        - {after: end, index: 0, status: COMPLETED, data: ""}
      PROGRESSIVE:
        - {after: end, index: 0, status: COMPLETED, data: ""}
      ONE-BY-ONE:
        - {after: end, index: 0, status: COMPLETED, data: ""}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: ""}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [""]}

  - id: text/empty-chunks
    why: An empty chunk neither ends the text nor repeats it.
    clauses: [IN-4, IN-1, MODE-3]
    options: {input: text}
    chunks: ['', 'a', '', 'b', '']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: a}
        - {after: 3, index: 0, status: PARTIAL, data: ab}
        - {after: end, index: 0, status: COMPLETED, data: ab}

  - id: text/quotes
    why: Quotes are text, and neither open nor close the string.
    clauses: [IN-4]
    options: {input: text}
    chunks: ['"hi"', ' she said']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: '"hi"'}
        - {after: 1, index: 0, status: PARTIAL, data: '"hi" she said'}
        - {after: end, index: 0, status: COMPLETED, data: '"hi" she said'}

  - id: text/backslashes
    why: A backslash begins no escape and is never held back.
    clauses: [IN-4]
    options: {input: text}
    chunks: ['C:\', 'new\u00', '41\']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 'C:\'}
        - {after: 1, index: 0, status: PARTIAL, data: 'C:\new\u00'}
        - {after: 2, index: 0, status: PARTIAL, data: 'C:\new\u0041\'}
        - {after: end, index: 0, status: COMPLETED, data: 'C:\new\u0041\'}

  - id: text/looks-like-an-array
    why: Text that is a JSON array is still one string.
    clauses: [IN-4]
    options: {input: text}
    chunks: ['[1,', '2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: "[1,"}
        - {after: 1, index: 0, status: PARTIAL, data: "[1,2]"}
        - {after: end, index: 0, status: COMPLETED, data: "[1,2]"}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: ["[1,2]"]}

  - id: text/looks-like-a-number
    why: Text of digits is not converted.
    clauses: [IN-4]
    options: {input: text}
    chunks: ['0', '.50']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: "0"}
        - {after: 1, index: 0, status: PARTIAL, data: "0.50"}
        - {after: end, index: 0, status: COMPLETED, data: "0.50"}

  - id: text/whitespace-is-kept
    why: Whitespace at either end is data, even when there is nothing else yet.
    clauses: [IN-4]
    options: {input: text}
    chunks: [' ', "\na", "\t "]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: " "}
        - {after: 1, index: 0, status: PARTIAL, data: " \na"}
        - {after: 2, index: 0, status: PARTIAL, data: " \na\t "}
        - {after: end, index: 0, status: COMPLETED, data: " \na\t "}

  - id: text/line-ends-are-kept
    why: Line ends are neither translated nor taken as borders between entities.
    clauses: [IN-4, FRAME-2, FRAME-5]
    options: {input: text}
    chunks: ["a\r", "\n\nb\rc\n"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: "a\r"}
        - {after: 1, index: 0, status: PARTIAL, data: "a\r\n\nb\rc\n"}
        - {after: end, index: 0, status: COMPLETED, data: "a\r\n\nb\rc\n"}

  - id: text/control-characters
    why: Control characters, which a JSON string forbids, are ordinary text.
    clauses: [IN-4]
    options: {input: text}
    chunks: ["a\u0000", "\u001b[0m"]
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: COMPLETED, data: "a\u0000\u001b[0m"}

  - id: text/bytes-cut-in-a-character
    why: Half a UTF-8 sequence is held back in raw text too.
    clauses: [IN-4, IN-2, VIEW-2]
    options: {input: text}
    chunks: [{hex: "61f09f"}, {hex: "98"}, {hex: "80c3"}, {hex: "a9"}]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: a}
        - {after: 2, index: 0, status: PARTIAL, data: "a😀"}
        - {after: 3, index: 0, status: PARTIAL, data: "a😀é"}
        - {after: end, index: 0, status: COMPLETED, data: "a😀é"}

  - id: text/bytes-end-in-a-character
    why: Text that ends inside a UTF-8 sequence is never COMPLETED.
    clauses: [IN-2, IN-4, ERR-3]
    options: {input: text}
    chunks: [{hex: "61"}, {hex: "c3"}]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: a}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: text/with-a-label
    why: Raw text carries the label.
    clauses: [IN-4, ENV-5]
    options: {input: text, entity: reply}
    chunks: ['a', 'b']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: a, entity: reply}
        - {after: 1, index: 0, status: PARTIAL, data: ab, entity: reply}
        - {after: end, index: 0, status: COMPLETED, data: ab, entity: reply}

  - id: text/fails-its-schema
    why: The finished text is validated as a string.
    clauses: [IN-4, ERR-6]
    options: {input: text, schema: {type: string, maxLength: 3}}
    chunks: ['ab', 'cd']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: ab}
        - {after: 1, index: 0, status: PARTIAL, data: abcd}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      ONE-BY-ONE:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}
      BATCH:
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_SCHEMA}}

  - id: text/with-deltas
    why: The deltas of raw text grow a string at the root.
    clauses: [IN-4, DELTA-3, DELTA-4]
    options: {input: text, delta: only}
    chunks: ['one', ' two', ' two']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: one}
        - {after: 1, index: 0, status: PARTIAL, data: one two}
        - {after: 2, index: 0, status: PARTIAL, data: one two two}
        - {after: end, index: 0, status: COMPLETED, data: one two two}

  - id: text/looks-like-framing
    why: Raw text may hold what would end a stream of events.
    clauses: [IN-4, JSON-2]
    options: {input: text}
    chunks: ['a ', '[DONE]', "\n\ndata: b"]
    expect:
      ONE-BY-ONE:
        - {after: end, index: 0, status: COMPLETED, data: "a [DONE]\n\ndata: b"}
