# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Numbers that some conversion accepts and JSON does not. Each case has one fault.
suite: envelopes
cases:
  - id: invalid-numbers/leading-zero
    why: A digit cannot follow a leading zero.
    clauses: [ERR-2]
    chunks: ['{"a":0', '7', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      ALL-TOGETHER:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
      BATCH:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/double-zero
    why: Two zeros are not a number.
    clauses: [ERR-2]
    chunks: ['[0', '0]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 0}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/negative-leading-zero
    why: A minus does not allow a leading zero.
    clauses: [ERR-2]
    chunks: ['[-0', '1]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 0}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/leading-zero-at-the-root
    why: A root number cannot have a leading zero.
    clauses: [ERR-2]
    chunks: ['0', '12']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 0}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/leading-zero-before-a-point
    why: A fraction does not allow a leading zero.
    clauses: [ERR-2]
    chunks: ['{"a":0', '1.5}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/plus-sign
    why: A number cannot begin with a plus.
    clauses: [ERR-2]
    chunks: ['{"a":', '+', '1}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/plus-at-the-root
    why: A root number cannot begin with a plus.
    clauses: [ERR-2]
    chunks: ['+1']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/no-whole-part
    why: A number cannot begin with its point, and is not skipped for it.
    clauses: [ERR-2]
    chunks: ['[2,', '.25', ',4]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 2}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/point-after-minus
    why: A digit must come between a minus and a point.
    clauses: [ERR-2]
    chunks: ['{"a":-', '.', '5}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/no-fraction
    why: A point needs a digit after it.
    clauses: [ERR-2]
    chunks: ['{"a":3.', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 3}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/no-fraction-in-an-array
    why: A comma does not finish a number that ends in its point.
    clauses: [ERR-2]
    chunks: ['[3.', ',4]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 3}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/no-fraction-at-the-root
    why: Whitespace does not finish a number that ends in its point.
    clauses: [ERR-2]
    chunks: ['3.', "\n"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 3}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/exponent-after-a-point
    why: An exponent cannot follow a bare point.
    clauses: [ERR-2]
    chunks: ['[3.', 'e', '2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 3}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/two-points
    why: A number has one point.
    clauses: [ERR-2]
    chunks: ['{"a":1.2', '.', '3}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1.2}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/no-exponent
    why: An exponent needs a digit.
    clauses: [ERR-2]
    chunks: ['[3e', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 3}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/only-an-exponent-sign
    why: The sign of an exponent is not a digit.
    clauses: [ERR-2]
    chunks: ['{"a":3e+', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 3}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/two-exponent-signs
    why: An exponent has one sign.
    clauses: [ERR-2]
    chunks: ['[3e+', '-', '2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 3}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/two-exponents
    why: A number has one exponent.
    clauses: [ERR-2]
    chunks: ['[3e1', 'e', '1]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 30}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/fraction-in-an-exponent
    why: An exponent is an integer.
    clauses: [ERR-2]
    chunks: ['[3e1', '.', '5]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 30}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/no-mantissa
    why: An exponent alone is not a number.
    clauses: [ERR-2]
    chunks: ['[', 'e5]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/lone-minus
    why: A minus alone is not zero.
    clauses: [ERR-2]
    chunks: ['{"a":-', '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/lone-minus-in-an-array
    why: A minus alone is not dropped from an array.
    clauses: [ERR-2]
    chunks: ['[1,-', ',2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/two-minuses
    why: A number has one minus.
    clauses: [ERR-2]
    chunks: ['[-', '-', '1]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/space-after-minus
    why: A minus must touch its digits.
    clauses: [ERR-2]
    chunks: ['[-', ' ', '1]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/space-in-an-exponent
    why: Whitespace cannot stand inside an exponent.
    clauses: [ERR-2]
    chunks: ['[3e', ' ', '2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 3}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/space-between-digits
    why: Digits on both sides of a space are not joined.
    clauses: [ERR-2]
    chunks: ['{"a":1 ', '000}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/minus-inside
    why: A date without quotes is not read as its year.
    clauses: [ERR-2]
    chunks: ['{"a":2031', '-', '12}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 2031}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/fraction-bar
    why: A ratio is not a number.
    clauses: [ERR-2]
    chunks: ['{"a":1', '/2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/hexadecimal
    why: JSON has no hexadecimal numbers.
    clauses: [ERR-2]
    chunks: ['{"a":0', 'x1F}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/binary
    why: JSON has no binary numbers.
    clauses: [ERR-2]
    chunks: ['[0', 'b11]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 0}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/underscore
    why: Digits are not grouped with underscores.
    clauses: [ERR-2]
    chunks: ['{"a":1', '_000}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/unit
    why: A unit after a number is not ignored.
    clauses: [ERR-2]
    chunks: ['{"a":12', 'px}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 12}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/bigint-suffix
    why: A root number takes no suffix.
    clauses: [ERR-2]
    chunks: ['12', 'n']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 12}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/float-suffix
    why: A fraction takes no type suffix.
    clauses: [ERR-2]
    chunks: ['[1.5', 'f]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 1.5}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/arabic-indic-digit
    why: A digit of another script cannot continue a number.
    clauses: [ERR-2]
    chunks: ['{"a":1', "\u0662}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/full-width-digit
    why: A digit of another script cannot begin a number.
    clauses: [ERR-2]
    chunks: ['[', "\uFF11]"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/foreign-digit-in-a-fraction
    why: The digits of a fraction are ASCII too.
    clauses: [ERR-2]
    chunks: ['[1.', "\u0665]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 1}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/superscript-digit
    why: A superscript is not a digit.
    clauses: [ERR-2]
    chunks: ['[2', "\u00B2]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 2}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/unicode-minus
    why: U+2212 is not a minus.
    clauses: [ERR-2]
    chunks: ['{"a":', "\u22121}"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/nan
    why: NaN is not JSON.
    clauses: [ERR-2]
    chunks: ['{"a":', 'N', 'aN}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/nan-at-the-root
    why: NaN is not a document.
    clauses: [ERR-2]
    chunks: ['NaN']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/lower-case-nan
    why: The word nan begins like null and fails at its second letter.
    clauses: [ERR-2]
    chunks: ['[n', 'a', 'n]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: null}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/infinity
    why: Infinity is not JSON.
    clauses: [ERR-2]
    chunks: ['[1,', 'Infinity]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/negative-infinity
    why: A minus cannot be followed by Infinity.
    clauses: [ERR-2]
    chunks: ['{"a":-', 'Infinity}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/inf
    why: The word inf is not a number.
    clauses: [ERR-2]
    chunks: ['[', 'inf]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/double-suffix
    why: Java's parseDouble takes a trailing d, but JSON does not.
    clauses: [ERR-2]
    chunks: ['{"a":1.5', 'd}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-numbers/long-suffix
    why: A trailing L belongs to Java and C.
    clauses: [ERR-2]
    chunks: ['{"a":1', 'L}']
    expect:
      ONE-BY-ONE:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
