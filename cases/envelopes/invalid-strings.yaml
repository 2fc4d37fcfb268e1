# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Strings and keys that JSON does not allow. Each case has one fault.
suite: envelopes
cases:
  - id: invalid-strings/raw-line-feed
    why: A line feed in a string must be escaped.
    clauses: [ERR-2]
    chunks: ['{"a":"x', "\n", 'y"}']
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

  - id: invalid-strings/raw-nul
    why: A NUL cannot stand raw in a string.
    clauses: [ERR-2]
    chunks: ['{"a":"x', "\u0000y\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-tab
    why: A tab cannot stand raw in a string.
    clauses: [ERR-2]
    chunks: ['{"a":"x', "\ty\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-carriage-return
    why: A carriage return cannot stand raw in a string.
    clauses: [ERR-2]
    chunks: ['{"a":"x', "\ry\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-backspace
    why: A backspace cannot stand raw in a string.
    clauses: [ERR-2]
    chunks: ['{"a":"x', "\u0008y\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-form-feed
    why: A form feed cannot stand raw in a string.
    clauses: [ERR-2]
    chunks: ['{"a":"x', "\u000Cy\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-escape
    why: The ESC of a terminal sequence cannot stand raw in a string.
    clauses: [ERR-2]
    chunks: ['{"a":"x', "\u001By\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-unit-separator
    why: U+001F, the last control character, cannot stand raw in a string.
    clauses: [ERR-2]
    chunks: ['{"a":"x', "\u001Fy\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-control-in-a-key
    why: A control character cannot stand raw in a key.
    clauses: [ERR-2]
    chunks: ['{"a":1,"b', "\u0001\":2}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-line-feed-in-a-key
    why: A key cannot span lines.
    clauses: [ERR-2]
    chunks: ['{"a', "\nb\":1}"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-tab-at-the-root
    why: A root string is checked as any other.
    clauses: [ERR-2]
    chunks: ['"x', "\ty\""]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: x}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-control-after-an-escape
    why: The check for control characters goes on after an escape.
    clauses: [ERR-2]
    chunks: ['["x\n', "y\u0002z\"]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: "x\n"}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/raw-control-in-a-long-run
    why: A scan for the next quote must not pass over a control character.
    clauses: [ERR-2]
    chunks: ["[\"abcdefghabcdefghabcdefghabcdefghabcdefgh\u001Eabcdefghabcdefghabcdefghabcdefghabcdefgh\"]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/unknown-escape
    why: An unknown escape is neither kept nor stripped of its backslash.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', 'qy"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escaped-apostrophe
    why: An apostrophe has no escape.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', '''y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escape-x
    why: JSON has no two-digit hex escape.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', 'x41y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escape-zero
    why: JSON has no short escape for NUL.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', '0y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escape-octal
    why: JSON has no octal escape.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', '101y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escape-v
    why: JSON has no escape for a vertical tab.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', 'vy"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escape-a
    why: JSON has no escape for a bell.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', 'ay"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escape-capital-u
    why: The u of a hex escape is lower case.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', 'U00000041y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escape-capital-n
    why: Escape letters are lower case.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', 'Ny"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escaped-space
    why: A space has no escape.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', ' y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escaped-underscore
    why: The escapes of Markdown are not those of JSON.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', '_y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/line-continuation
    why: A backslash does not continue a string on the next line.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', "\ny\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escaped-non-ascii
    why: A character whose low byte is n is no escape letter.
    clauses: [ERR-2]
    chunks: ['{"a":"x\', "\u016Ey\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-letter-g
    why: The letter g is not a hex digit.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u00', 'g', '1"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-bad-last-digit
    why: The fourth digit is checked too.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u004', 'G"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-bad-first-digit
    why: A bad first digit is an error before four characters have come.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u', 's', 'ers"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-plus
    why: A hex escape has no plus sign.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u', '+041"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-minus
    why: A hex escape has no minus sign.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u', '-041"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-underscore
    why: A hex escape has no underscore.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u0', '_41"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-leading-space
    why: A hex escape is not padded with a space.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u', ' 041"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-trailing-space
    why: A space does not end a hex escape early.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u041', ' "}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-prefix
    why: A hex escape has no 0x.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u0', 'x41"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-braces
    why: JSON has no braced escape.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u', '{41}"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-colon
    why: The character after 9 is not a hex digit.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u004', ':"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-full-width-digit
    why: Hex digits are ASCII.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u004', "\uFF11\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/hex-too-short
    why: A quote cannot cut a hex escape short.
    clauses: [ERR-2]
    chunks: ['{"a":"x\u41', '"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/bad-hex-after-a-high-surrogate
    why: The second half of a pair is checked as the first is.
    clauses: [ERR-2]
    chunks: ['["x\ud83c\udf', 'z0"]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: x}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/bad-escape-after-a-high-surrogate
    why: A held surrogate does not excuse the escape after it.
    clauses: [ERR-2]
    chunks: ['["x\ud83c\', 'q"]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: x}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/unknown-escape-in-a-key
    why: Escapes in keys are checked.
    clauses: [ERR-2]
    chunks: ['{"a":1,"b\', 'd":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/bad-hex-in-a-key
    why: Hex escapes in keys are checked.
    clauses: [ERR-2]
    chunks: ['{"\u00', 'zz":1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/single-quotes
    why: A string cannot be in single quotes.
    clauses: [ERR-2]
    chunks: ['{"a":', '''x''}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/single-quotes-at-the-root
    why: A root string cannot be in single quotes.
    clauses: [ERR-2]
    chunks: ['''x''']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/curly-quotes
    why: A string cannot be in typographic quotes.
    clauses: [ERR-2]
    chunks: ['[', "\u201Cx\u201D]"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/backticks
    why: A string cannot be in backticks.
    clauses: [ERR-2]
    chunks: ['[', '`x`]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/unescaped-quote
    why: A quote inside a string is not guessed to be data.
    clauses: [ERR-2]
    chunks: ['{"a":"say "', 'hi" now"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 'say '}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/doubled-quote
    why: A quote is not escaped by doubling it.
    clauses: [ERR-2]
    chunks: ['["x"', '"y"]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: x}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/concatenation
    why: Strings are not joined with a plus.
    clauses: [ERR-2]
    chunks: ['{"a":"x" ', '+ "y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/escape-outside-a-string
    why: An escape between tokens is not whitespace.
    clauses: [ERR-2]
    chunks: ['{"a":1,', '\n"b":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/control-character-as-a-hex-digit
    why: U+0011 is no hex digit, though setting the lower-case bit makes it 1.
    clauses: [ERR-2]
    chunks: ['["\u004', "\x11\"]"]
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-strings/wide-character-as-a-hex-digit
    why: U+0141 is no hex digit, though its low byte is A.
    clauses: [ERR-2]
    chunks: ['["\u004', 'Ł"]']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
