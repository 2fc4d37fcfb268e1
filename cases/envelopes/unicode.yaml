# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Characters beyond ASCII, raw and escaped, and surrogates with and without a partner.
suite: envelopes
cases:
  - id: unicode/pair-cut-in-the-middle
    why: A high surrogate is held back until its partner is whole.
    clauses: [VIEW-2, JSON-2]
    chunks: ['{"a":"x\ud83c', '\udf40', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x\U0001F340"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\U0001F340"}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\U0001F340"}}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\U0001F340"}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: "x\U0001F340"}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: "x\U0001F340"}]}

  - id: unicode/pair-cut-in-the-low-half
    why: A high surrogate stays held while the escape after it is unfinished.
    clauses: [VIEW-2]
    chunks: ['{"a":"x\ud83c\', 'u', 'df', '4', '0', 'y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 4, index: 0, status: PARTIAL, data: {a: "x\U0001F340"}}
        - {after: 5, index: 0, status: COMPLETED, data: {a: "x\U0001F340y"}}

  - id: unicode/pair-in-upper-case
    why: A high surrogate is known in upper-case hex too.
    clauses: [VIEW-2, JSON-2]
    chunks: ['{"a":"x\uD83C', '\uDF40"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "x\U0001F340"}}

  - id: unicode/pairs-in-a-row
    why: A whole pair is shown while the next is held.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\ud83c\udf40\ud83c', '\udf41', '\ud83c\udf42"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\U0001F340"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\U0001F340\U0001F341"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\U0001F340\U0001F341\U0001F342"}}

  - id: unicode/lowest-pair
    why: The first surrogates of both ranges make U+10000.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\ud800', '\udc00"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "x\U00010000"}}

  - id: unicode/highest-pair
    why: The last surrogates of both ranges make U+10FFFF.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\udbff', '\udfff"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "x\U0010FFFF"}}

  - id: unicode/pairs-in-higher-planes
    why: The offset of 0x10000 is added to a pair, not merged with its bits.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\ud840\udc00', '\udb40\udc67\ud800\udfff\udbff\udc00"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\U00020000"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\U00020000\U000E0067\U000103FF\U0010FC00"}}

  - id: unicode/beside-the-surrogates
    why: U+D7FF and U+E000 are not surrogates, and are shown at once.
    clauses: [VIEW-2, JSON-2]
    chunks: ['{"a":"\ud7ff', '\ue000', '\ud55c"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\uD7FF"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\uD7FF\uE000"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\uD7FF\uE000\uD55C"}}

  - id: unicode/half-a-pair-is-an-empty-view
    why: A string entity that has only a high surrogate sends nothing yet.
    clauses: [VIEW-8, VIEW-2]
    chunks: ['["\ud83c', '\udf40', '"]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: "\U0001F340"}
        - {after: 2, index: 0, status: COMPLETED, data: "\U0001F340"}

  - id: unicode/pair-in-a-key
    why: A surrogate pair is joined in a key.
    clauses: [JSON-2]
    chunks: ['{"\ud83c', '\udf40":1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data: {"\U0001F340": 1}}

  - id: unicode/astral-key
    why: A raw astral character in a key does not shift what follows.
    clauses: [JSON-2]
    chunks: ["{\"\U0001F340\U00020BB7\":\"x", 'y","b":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {"\U0001F340\U00020BB7": x}}
        - {after: 1, index: 0, status: COMPLETED, data: {"\U0001F340\U00020BB7": xy, b: 1}}

  - id: unicode/raw-astral
    why: A raw astral character at the end of a chunk is shown whole.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\U0001F340", "x\U0001D11E", 'y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\U0001F340"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\U0001F340x\U0001D11E"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\U0001F340x\U0001D11Ey"}}

  - id: unicode/offsets-after-wide-characters
    why: Counting bytes or code units as characters would misplace the next entity.
    clauses: [JSON-2, ENT-1]
    chunks: ["[{\"a\":\"\u00E9\u65E5\U0001F340\U0001F340\"},{\"a\":\"x", '"},7]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: "\u00E9\u65E5\U0001F340\U0001F340"}}
        - {after: 0, index: 1, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 1, status: COMPLETED, data: {a: x}}
        - {after: 1, index: 2, status: COMPLETED, data: 7}

  - id: unicode/lone-high-at-the-end
    why: A high surrogate with no partner is released by the closing quote.
    clauses: [JSON-6, VIEW-2]
    chunks: ['{"a":"x\ud83c', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"a":"x\ud83c"}'}

  - id: unicode/lone-high-then-text
    why: The character after a lone high surrogate is kept.
    clauses: [JSON-6, VIEW-2]
    chunks: ['{"a":"\ud83c', 'x', 'yz"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ''}}
        - {after: 1, index: 0, status: PARTIAL, data_json: '{"a":"\ud83cx"}'}
        - {after: 2, index: 0, status: COMPLETED, data_json: '{"a":"\ud83cxyz"}'}

  - id: unicode/lone-high-then-short-escape
    why: A lone high surrogate is held until the escape after it is whole, and that escape is decoded.
    clauses: [JSON-6, VIEW-2]
    chunks: ['{"a":"x\ud83c\', 'n', 'y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data_json: '{"a":"x\ud83c\n"}'}
        - {after: 2, index: 0, status: COMPLETED, data_json: '{"a":"x\ud83c\ny"}'}

  - id: unicode/lone-high-then-hex-escape
    why: A hex escape that is no low surrogate is not joined to a high one.
    clauses: [JSON-6, VIEW-2]
    chunks: ['{"a":"x\ud83c\u00', '41', 'y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data_json: '{"a":"x\ud83cA"}'}
        - {after: 2, index: 0, status: COMPLETED, data_json: '{"a":"x\ud83cAy"}'}

  - id: unicode/lone-high-then-e000
    why: The first character past the low surrogates is no partner.
    clauses: [JSON-6, VIEW-2]
    chunks: ['{"a":"x\udbff', '\ue000"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"a":"x\udbff\ue000"}'}

  - id: unicode/lone-high-then-pair
    why: A second high surrogate releases the first and may itself begin a pair.
    clauses: [JSON-6, VIEW-2]
    chunks: ['{"a":"x\ud83c\ud83c', '\udf40"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data_json: '{"a":"x\ud83c"}'}
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"a":"x\ud83c\ud83c\udf40"}'}

  - id: unicode/lone-low
    why: A low surrogate with no partner waits for nothing.
    clauses: [JSON-6, VIEW-2]
    chunks: ['{"a":"x\udc00', 'y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data_json: '{"a":"x\udc00"}'}
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"a":"x\udc00y"}'}

  - id: unicode/reversed-pair
    why: A low surrogate before a high one makes no pair.
    clauses: [JSON-6, VIEW-2]
    chunks: ['{"a":"\udf40\ud83c', 'x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data_json: '{"a":"\udf40"}'}
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"a":"\udf40\ud83cx"}'}

  - id: unicode/pair-then-lone-low
    why: A high surrogate is used up by its first partner.
    clauses: [JSON-6, VIEW-2]
    chunks: ['{"a":"\ud83c\udf40', '\udf40"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\U0001F340"}}
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"a":"\ud83c\udf40\udf40"}'}

  - id: unicode/halves-in-two-strings
    why: A held surrogate does not carry over into the next string.
    clauses: [JSON-6]
    chunks: ['{"a":["x\ud83c",', '"\udf40y"]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data_json: '{"a":["x\ud83c"]}'}
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"a":["x\ud83c","\udf40y"]}'}

  - id: unicode/lone-high-in-a-key
    why: A lone surrogate at the end of a key stays in that key.
    clauses: [JSON-6]
    chunks: ['{"k\ud83c":', '"x"}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: COMPLETED, data_json: '{"k\ud83c":"x"}'}

  - id: unicode/scripts
    why: Text in several scripts comes out as written.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\u03B1\u0436 \u05D0\u0639", " \u0915\u0E01 \u65E5\uD55C\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u03B1\u0436 \u05D0\u0639"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u03B1\u0436 \u05D0\u0639 \u0915\u0E01 \u65E5\uD55C"}}

  - id: unicode/not-composed
    why: A letter is shown before its combining mark arrives, and the two are not composed.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"e', "\u0301", " \u1112\u1161\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: e}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "e\u0301"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "e\u0301 \u1112\u1161"}}

  - id: unicode/not-decomposed
    why: Composed letters and their look-alikes keep their code points.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\u00C5\u212B", "\u2126\uF900\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00C5\u212B"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u00C5\u212B\u2126\uF900"}}

  - id: unicode/compatibility-forms
    why: Ligatures, full-width forms and the like are not folded.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\uFB01\uFF21\u00B2", "\u2460\u2026\u00B5\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\uFB01\uFF21\u00B2"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\uFB01\uFF21\u00B2\u2460\u2026\u00B5"}}

  - id: unicode/letter-case
    why: Letters keep their case, even those whose case mapping is irregular.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"Ab\u00DF\u0130", "\u0131\u03C2\u01C5\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "Ab\u00DF\u0130"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "Ab\u00DF\u0130\u0131\u03C2\u01C5"}}

  - id: unicode/emoji-sequence
    why: Each part of an emoji sequence is shown as it comes, with its joiner and selector.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\U0001F3F3", "\uFE0F\u200D", "\U0001F308\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\U0001F3F3"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\U0001F3F3\uFE0F\u200D"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\U0001F3F3\uFE0F\u200D\U0001F308"}}

  - id: unicode/curly-quotes
    why: Typographic and full-width quotes are not straightened, and close nothing.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\u201Cx\u201D", ",\u2018y\u2019\uFF02\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u201Cx\u201D"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u201Cx\u201D,\u2018y\u2019\uFF02"}}

  - id: unicode/low-byte-like-punctuation
    why: A character whose low byte is a quote, backslash or line feed is none of them.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\u0122\u015C", "\u010A\u2200\U00010022\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u0122\u015C"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u0122\u015C\u010A\u2200\U00010022"}}

  - id: unicode/raw-delete
    why: DEL is not among the control characters that JSON forbids.
    clauses: [JSON-1, JSON-2]
    chunks: ["{\"a\":\"x\u007F", 'y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "x\u007F"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "x\u007Fy"}}

  - id: unicode/raw-c1-controls
    why: The C1 controls may stand raw in a string.
    clauses: [JSON-1, JSON-2]
    chunks: ["{\"a\":\"\u0080\u0085", "\u0093\u009F\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u0080\u0085"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u0080\u0085\u0093\u009F"}}

  - id: unicode/raw-line-separators
    why: U+2028 and U+2029 may stand raw in a string.
    clauses: [JSON-1, JSON-2]
    chunks: ["{\"a\":\"x\u2028", "y\u2029\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "x\u2028"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "x\u2028y\u2029"}}

  - id: unicode/unicode-spaces
    why: Spaces beyond ASCII are neither trimmed nor made plain.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\u00A0x\u2003", "\u202F\u3000\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00A0x\u2003"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u00A0x\u2003\u202F\u3000"}}

  - id: unicode/invisible-characters
    why: Zero-width, soft-hyphen and direction marks are kept.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"x\u200B\u00AD", "\u202Ey\u2060\u200E\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "x\u200B\u00AD"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "x\u200B\u00AD\u202Ey\u2060\u200E"}}

  - id: unicode/feff-in-a-string
    why: U+FEFF is data in a string, even at the start of it or of a chunk.
    clauses: [IN-3, JSON-2]
    chunks: ["{\"a\":\"\uFEFFx", "\uFEFF", '\ufeff"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\uFEFFx"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\uFEFFx\uFEFF"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\uFEFFx\uFEFF\uFEFF"}}

  - id: unicode/replacement-character
    why: A U+FFFD that the text has is data, not a sign of a cut or of bad input.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"x\uFFFD", '\ufffd', 'y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "x\uFFFD"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x\uFFFD\uFFFD"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\uFFFD\uFFFDy"}}

  - id: unicode/raw-noncharacters
    why: Noncharacters may stand raw in a string.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\uFDD0\uFFFE", "\uFFFF\U0001FFFE\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\uFDD0\uFFFE"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\uFDD0\uFFFE\uFFFF\U0001FFFE"}}

  - id: unicode/escaped-noncharacters
    why: An escaped U+FFFF is no sentinel for the end of the input.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\uffff', '\ufffe\ufdd0"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\uFFFF"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\uFFFF\uFFFE\uFDD0"}}

  - id: unicode/private-use
    why: Private-use characters are data, not placeholders.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\uE000\uE001", "\uF8FF\U000F0000\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\uE000\uE001"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\uE000\uE001\uF8FF\U000F0000"}}

  - id: unicode/escaped-edges-of-utf-8
    why: Escapes on each side of a change in UTF-8 length are encoded rightly.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\u007f\u0080\u00ff\u0100', '\u07ff\u0800\u7fff\u8000"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u007F\u0080\u00FF\u0100"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u007F\u0080\u00FF\u0100\u07FF\u0800\u7FFF\u8000"}}

  - id: unicode/private-use-markers
    why: The private-use characters that some models wrap citations in are data.
    clauses: [JSON-2]
    chunks: ["{\"a\":\"\ue200cite\ue202x", "\ue201\"}"]
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\ue200cite\ue202x\ue201"}}
