# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Data that breaks a careless writer of SSE, of JSON lines or of an adapter's replies.
suite: envelopes
cases:
  - id: framing/several-envelopes
    why: Each envelope is one event or one line, also when a step has several.
    clauses: [FRAME-1, FRAME-2, FRAME-4, FRAME-5, FRAME-6, PROTO-4, PROTO-5]
    chunks: ['[{"a":1},{"a":2},{"a":"x', 'z"}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: 0, index: 2, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 2, status: COMPLETED, data: {a: xz}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: 1, index: 2, status: COMPLETED, data: {a: xz}}
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 0, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: 1, index: 2, status: COMPLETED, data: {a: xz}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: end, index: 1, status: COMPLETED, data: {a: 2}}
        - {after: end, index: 2, status: COMPLETED, data: {a: xz}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 1}, {a: 2}, {a: xz}]}

  - id: framing/empty-result
    why: A stream with no envelope still has its headers and its CLOSE.
    clauses: [FRAME-4, FRAME-1, FRAME-3, PROTO-2]
    chunks: ['[', ']']
    expect:
      REALTIME: []
      PROGRESSIVE: []
      ONE-BY-ONE: []
      ALL-TOGETHER: []

  - id: framing/silent-steps
    why: A step with nothing to send makes no empty event, and still counts as a step.
    clauses: [FRAME-3, PROTO-2, PROTO-5]
    chunks: [' ', '{', '"a', '"', ':', '1}', ' ']
    expect:
      REALTIME:
        - {after: 5, index: 0, status: COMPLETED, data: {a: 1}}
      PROGRESSIVE:
        - {after: 5, index: 0, status: COMPLETED, data: {a: 1}}
      ONE-BY-ONE:
        - {after: 5, index: 0, status: COMPLETED, data: {a: 1}}

  - id: framing/error-first
    why: A stream whose first envelope is an error has the headers of any other.
    clauses: [FRAME-1, FRAME-4, PROTO-3]
    chunks: ['<html>']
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

  - id: framing/error-after-data
    why: An error is an ordinary message, and one CLOSE follows it.
    clauses: [FRAME-4, FRAME-2, FRAME-5]
    chunks: ['[1,', '?', ']']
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

  - id: framing/error-at-the-end
    why: The error that the end makes comes before the CLOSE.
    clauses: [FRAME-4, ERR-3]
    chunks: ['["a', 'b']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: a}
        - {after: 1, index: 0, status: PARTIAL, data: ab}
        - {after: end, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: framing/line-ends-in-data
    why: Line feeds and carriage returns in a key or string do not end the event or the line.
    clauses: [FRAME-2, FRAME-5, PROTO-1]
    chunks: ['{"a\nb":"c\n\n', 'd\r\ne\r"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {"a\nb": "c\n\n"}}
        - {after: 1, index: 0, status: COMPLETED, data: {"a\nb": "c\n\nd\r\ne\r"}}

  - id: framing/line-ends-in-the-source
    why: The line ends of a pretty-printed entity do not reach the wire.
    clauses: [FRAME-5, FRAME-2, PROTO-1]
    chunks: ["[\n  {\r\n    \"a\": [\n\n", "      1\n    ]\n  }\n]\n"]
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: [1]}}

  - id: framing/unicode-line-separators
    why: U+0085, U+2028 and U+2029 are not line ends, whatever a splitlines function thinks.
    clauses: [FRAME-5, FRAME-2, PROTO-1]
    chunks: ["[\"a\u0085b\u2028", "c\u2029d\"]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: "a\u0085b\u2028"}
        - {after: 1, index: 0, status: COMPLETED, data: "a\u0085b\u2028c\u2029d"}

  - id: framing/done-as-data
    why: An entity that is the text [DONE] does not end the stream.
    clauses: [FRAME-4, FRAME-2]
    chunks: ['["', '[DONE]', '","next"]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: "[DONE]"}
        - {after: 2, index: 0, status: COMPLETED, data: "[DONE]"}
        - {after: 2, index: 1, status: COMPLETED, data: next}

  - id: framing/close-event-as-data
    why: A string that spells a whole CLOSE event is data.
    clauses: [FRAME-4, FRAME-2]
    chunks: ['["\n\nevent: CLOSE\ndata: [DONE]\n\n",', '1]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: "\n\nevent: CLOSE\ndata: [DONE]\n\n"}
        - {after: 1, index: 1, status: COMPLETED, data: 1}

  - id: framing/field-names-as-data
    why: Chunks that begin like SSE fields or comments are not stripped.
    clauses: [FRAME-2]
    chunks: ['["', 'data: a', '","', ': b', '","', 'id: 3"]']
    expect:
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: "data: a"}
        - {after: 4, index: 1, status: COMPLETED, data: ": b"}
        - {after: 5, index: 2, status: COMPLETED, data: "id: 3"}

  - id: framing/spaces-after-punctuation
    why: Making JSON compact does not touch the spaces inside a string.
    clauses: [FRAME-2]
    chunks: ['{"a, b": "c: d,  ', 'e"}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {"a, b": "c: d,  e"}}

  - id: framing/beyond-ascii
    why: The wire is UTF-8, and its lengths are counted in bytes.
    clauses: [FRAME-5, FRAME-2, PROTO-1]
    chunks: ['["é日本', '😀","ß"]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: "é日本"}
        - {after: 1, index: 0, status: COMPLETED, data: "é日本😀"}
        - {after: 1, index: 1, status: COMPLETED, data: "ß"}

  - id: framing/format-directives
    why: Data is never used as a format string or a replacement pattern.
    clauses: [FRAME-2, FRAME-5]
    chunks: ['["100%s %d%', '","{0} $& $1 ${a}"]']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: "100%s %d%"}
        - {after: 1, index: 1, status: COMPLETED, data: "{0} $& $1 ${a}"}

  - id: framing/markup
    why: Markup, plus signs and percent escapes arrive as they were written.
    clauses: [FRAME-2, FRAME-5]
    chunks: ['["</script>&amp;', ' a+b%20c"]']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: "</script>&amp; a+b%20c"}

  - id: framing/control-characters
    why: Control characters are written with JSON's escapes, not those of the host language.
    clauses: [FRAME-5, FRAME-2, PROTO-1]
    chunks: ['["\u0000\u0007\u000b', '\u001b\u001e\u007f"]']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: "\u0000\u0007\u000b\u001b\u001e\u007f"}

  - id: framing/empty-data-field
    why: An envelope whose data is null or empty is sent, and keeps that field.
    clauses: [FRAME-3, ENV-1]
    chunks: ['[null,', '"",', '{},', '[]]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: null}
        - {after: 1, index: 1, status: COMPLETED, data: ""}
        - {after: 2, index: 2, status: COMPLETED, data: {}}
        - {after: 3, index: 3, status: COMPLETED, data: []}
