# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Byte chunks: UTF-8 across cuts, and each way to be ill-formed.
suite: envelopes
cases:
  - id: bytes/two-byte-character
    why: The first byte of a character is held back, and the text before it is shown.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a226f6cc3"}  # {"a":"ol<c3>
      - {hex: "a9"}
      - {hex: "227d"}  # "}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ol}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "ol\u00E9"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "ol\u00E9"}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: {a: "ol\u00E9"}}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: {a: "ol\u00E9"}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: "ol\u00E9"}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: "ol\u00E9"}]}

  - id: bytes/three-byte-character
    why: A character of three bytes is shown with the third.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a2278e2"}  # {"a":"x<e2>
      - {hex: "82"}
      - {hex: "ac"}
      - {hex: "79227d"}  # y"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: "x\u20AC"}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: "x\u20ACy"}}

  - id: bytes/four-byte-character
    why: A character of four bytes is shown with the fourth.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a2278f0"}  # {"a":"x<f0>
      - {hex: "9f"}
      - {hex: "8d"}
      - {hex: "80"}
      - {hex: "79227d"}  # y"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: "x\U0001F340"}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: "x\U0001F340y"}}

  - id: bytes/every-chunk-ends-in-a-character
    why: A chunk may finish one character and begin the next.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a22e697"}  # {"a":"<e6><97>
      - {hex: "a5e6"}
      - {hex: "9cacf09f8d"}
      - {hex: "80227d"}  # <80>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ''}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\u65E5"}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: "\u65E5\u672C"}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: "\u65E5\u672C\U0001F340"}}

  - id: bytes/empty-chunk-in-a-character
    why: An empty chunk does not flush half a character.
    clauses: [IN-1, IN-2]
    chunks:
      - {hex: "7b2261223a2278e282"}  # {"a":"x<e2><82>
      - {hex: ""}
      - {hex: "ac227d"}  # <ac>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\u20AC"}}

  - id: bytes/cut-in-a-key
    why: A key is decoded across a cut too.
    clauses: [IN-2, VIEW-1]
    chunks:
      - {hex: "7b2261223a312c22c3"}  # {"a":1,"<c3>
      - {hex: "bc223a327d"}  # <bc>":2}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, "\u00FC": 2}}

  - id: bytes/entity-before-half-a-character
    why: Half a character does not delay an entity finished in the same chunk.
    clauses: [IN-2, MODE-1, VIEW-8]
    chunks:
      - {hex: "5b2278222c22e282"}  # ["x","<e2><82>
      - {hex: "ac225d"}  # <ac>"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: x}
        - {after: 1, index: 1, status: COMPLETED, data: "\u20AC"}

  - id: bytes/edges-of-two-bytes
    why: U+0080 and U+07FF are well formed.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a227fc2"}  # {"a":"<7f><c2>
      - {hex: "80df"}
      - {hex: "bf227d"}  # <bf>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u007F"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\u007F\u0080"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\u007F\u0080\u07FF"}}

  - id: bytes/edges-of-three-bytes
    why: U+0800 and U+FFFF are well formed.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a22e0a0"}  # {"a":"<e0><a0>
      - {hex: "80efbf"}
      - {hex: "bf227d"}  # <bf>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ''}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\u0800"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\u0800\uFFFF"}}

  - id: bytes/edges-of-four-bytes
    why: U+10000 and U+10FFFF are well formed.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a22f090"}  # {"a":"<f0><90>
      - {hex: "8080f48f"}
      - {hex: "bfbf227d"}  # <bf><bf>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ''}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\U00010000"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\U00010000\U0010FFFF"}}

  - id: bytes/beside-the-surrogates
    why: U+D7FF and U+E000 are well formed.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a22ed"}  # {"a":"<ed>
      - {hex: "9fbfee"}
      - {hex: "8080227d"}  # <80><80>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ''}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\uD7FF"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\uD7FF\uE000"}}

  - id: bytes/middle-planes
    why: The lead bytes F1 to F3 take any continuation.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a22f180"}  # {"a":"<f1><80>
      - {hex: "8080f3bf"}
      - {hex: "bfbd227d"}  # <bf><bd>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ''}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\U00040000"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\U00040000\U000FFFFD"}}

  - id: bytes/continuations-like-spaces
    why: The bytes 85 and A0 at the edge of a chunk are not whitespace.
    clauses: [IN-2, VIEW-2]
    chunks:
      - {hex: "7b2261223a22c385"}  # {"a":"<c3><85>
      - {hex: "c3"}
      - {hex: "a0"}
      - {hex: "78227d"}  # x"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00C5"}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: "\u00C5\u00E0"}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: "\u00C5\u00E0x"}}

  - id: bytes/replacement-character
    why: A well-formed U+FFFD is no decoding error.
    clauses: [IN-2, JSON-2]
    chunks:
      - {hex: "7b2261223a2278efbfbd"}  # {"a":"x<ef><bf><bd>
      - {hex: "79227d"}  # y"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "x\uFFFD"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "x\uFFFDy"}}

  - id: bytes/escapes
    why: Escapes are held and joined in byte chunks as in text.
    clauses: [VIEW-2, IN-2]
    chunks:
      - {hex: "7b2261223a22c3a95c753030"}  # {"a":"<c3><a9>\u00
      - {hex: "65395c7564383363"}  # e9\ud83c
      - {hex: "5c7564663430227d"}  # \udf40"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00E9"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\u00E9\u00E9"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\u00E9\u00E9\U0001F340"}}

  - id: bytes/byte-order-mark
    why: A byte order mark is ignored though it is cut.
    clauses: [IN-3, IN-2]
    chunks:
      - {hex: "ef"}
      - {hex: "bb"}
      - {hex: "bf7b2261223a"}  # <bf>{"a":
      - {hex: "317d"}  # 1}
    expect:
      REALTIME:
        - {after: 3, index: 0, status: COMPLETED, data: {a: 1}}

  - id: bytes/feff-starts-a-later-chunk
    why: Only the start of the input, not of each chunk, can hold a byte order mark.
    clauses: [IN-3, IN-2]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "efbbbf"}
      - {hex: "79227d"}  # y"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x\uFEFF"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\uFEFFy"}}

  - id: bytes/two-byte-order-marks
    why: The decoder and the parser must not each strip a mark.
    clauses: [IN-3, ERR-10]
    chunks:
      - {hex: "efbbbf"}
      - {hex: "efbbbf7b2261223a317d"}  # <ef><bb><bf>{"a":1}
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/stray-continuation
    why: A continuation byte with no lead is an error, not a U+FFFD.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "80"}
      - {hex: "79227d"}  # y"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/extra-continuation
    why: A whole character takes no further continuation byte.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "c3a9a9227d"}  # <c3><a9><a9>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/latin-1
    why: Text that is not UTF-8 is not read as Latin-1.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "e97465227d"}  # <e9>te"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/overlong-two-bytes
    why: A slash spelled in two bytes is ill-formed.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "c0af227d"}  # <c0><af>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/overlong-delete
    why: The lead byte C1 can only begin an overlong form.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "c1bf227d"}  # <c1><bf>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/overlong-nul
    why: The two-byte NUL of modified UTF-8 is ill-formed.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "c080227d"}  # <c0><80>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/overlong-three-bytes
    why: U+07FF spelled in three bytes is ill-formed.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "e09fbf227d"}  # <e0><9f><bf>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/overlong-four-bytes
    why: U+FFFF spelled in four bytes is ill-formed.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "f08fbfbf227d"}  # <f0><8f><bf><bf>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/encoded-high-surrogate
    why: U+D800 has no UTF-8 form.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "eda080227d"}  # <ed><a0><80>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/encoded-low-surrogate
    why: U+DFFF has no UTF-8 form.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "edbfbf227d"}  # <ed><bf><bf>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/encoded-pair
    why: A surrogate pair in six bytes is not joined.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "eda0bcedbd80227d"}  # <ed><a0><bc><ed><bd><80>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/past-the-last-code-point
    why: Nothing lies beyond U+10FFFF.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "f4908080227d"}  # <f4><90><80><80>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/lead-byte-f5
    why: No sequence begins with F5.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "f5808080227d"}  # <f5><80><80><80>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/five-byte-form
    why: The five-byte forms of early UTF-8 are ill-formed.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "f888808080227d"}  # <f8><88><80><80><80>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/byte-ff
    why: The byte FF is neither data nor the end of the input.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "ff227d"}  # <ff>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/lead-after-lead
    why: A lead byte cannot continue a sequence.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "c3c3a9227d"}  # <c3><c3><a9>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/quote-in-a-sequence
    why: A closing quote does not excuse an unfinished sequence.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "e282227d"}  # <e2><82>"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/bad-last-byte
    why: The fourth byte of a sequence is checked too.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a2278"}  # {"a":"x
      - {hex: "f09f8d79227d"}  # <f0><9f><8d>y"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/ill-formed-key
    why: Keys are checked as strings are.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a312c22"}  # {"a":1,"
      - {hex: "80223a327d"}  # <80>":2}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/ill-formed-between-tokens
    why: A bad byte outside a string is not dropped.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a312c"}  # {"a":1,
      - {hex: "a02262223a327d"}  # <a0>"b":2}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/entities-before-a-bad-byte
    why: Entities that a chunk finishes before its bad byte are sent.
    clauses: [ERR-4, IN-2]
    chunks:
      - {hex: "5b2278222c2279222c2280225d"}  # ["x","y","<80>"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: x}
        - {after: 0, index: 1, status: COMPLETED, data: 'y'}
        - {after: 0, index: 2, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/ends-in-a-character
    why: Input that ends inside a character is an error at the end.
    clauses: [IN-2, ERR-3]
    chunks:
      - {hex: "7b2261223a2278e282"}  # {"a":"x<e2><82>
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/half-a-character-after-the-document
    why: Bytes left in the decoder at the end are an error, even after a whole document.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "7b2261223a317d"}  # {"a":1}
      - {hex: "e282"}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: end, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/utf-16
    why: UTF-16 is not detected from its byte order mark.
    clauses: [IN-2, ERR-10]
    chunks:
      - {hex: "fffe7b007d00"}  # <ff><fe>{<00>}<00>
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: bytes/utf-16-without-a-mark
    why: UTF-16 is not detected from its zero bytes.
    clauses: [ERR-2, IN-2]
    chunks:
      - {hex: "007b007d"}  # <00>{<00>}
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
