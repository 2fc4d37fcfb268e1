# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Numbers: their spellings, their values, and the views of their prefixes.
suite: envelopes
cases:
  - id: numbers/grows
    why: A number grows digit by digit in REALTIME and waits for its delimiter in PROGRESSIVE.
    clauses: [VIEW-3, VIEW-7, ENT-4]
    chunks: ['{"a":3', '6', '5,', '"b":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 3}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 36}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 365}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 365, b: 1}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: PARTIAL, data: {a: 365}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 365, b: 1}}
      ONE-BY-ONE:
        - {after: 3, index: 0, status: COMPLETED, data: {a: 365, b: 1}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 365, b: 1}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 365, b: 1}]}

  - id: numbers/cut-at-the-point
    why: A number stays shown while its point has no digit.
    clauses: [VIEW-3, VIEW-10]
    chunks: ['{"a":6', '.', '25', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 6}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 6.25}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 6.25}}

  - id: numbers/first-seen-with-its-point
    why: A number that ends in a point shows its whole part.
    clauses: [VIEW-3, JSON-3]
    chunks: ['{"a":41.', '5}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 41}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 41.5}}

  - id: numbers/cut-in-the-exponent
    why: A number stays shown through the letter and sign of its exponent.
    clauses: [VIEW-3, VIEW-10, JSON-3]
    chunks: ['{"a":3', 'e', '+', '2', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 3}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: 300}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: 300}}

  - id: numbers/capital-exponent
    why: A capital E is an exponent too.
    clauses: [VIEW-3, VIEW-10, JSON-3]
    chunks: ['{"a":2', 'E', '3', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 2}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 2000}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 2000}}

  - id: numbers/negative-exponent
    why: The minus of an exponent is not a lone minus.
    clauses: [VIEW-3, JSON-3]
    chunks: ['{"a":2.5e-', '1', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 2.5}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 0.25}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 0.25}}

  - id: numbers/exponent-of-two-digits
    why: Each digit of an exponent rescales the number from its mantissa.
    clauses: [VIEW-3, JSON-3]
    chunks: ['{"a":5e1', '0', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 50}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 50000000000}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 50000000000}}

  - id: numbers/lone-minus-in-an-object
    why: A key whose value is only a minus is still pending.
    clauses: [VIEW-3, VIEW-5]
    chunks: ['{"a":1,"b":-', '8', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 1, b: -8}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: -8}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, b: -8}}

  - id: numbers/lone-minus-in-an-array
    why: An array is shown without an element that is only a minus.
    clauses: [VIEW-3, VIEW-6]
    chunks: ['{"a":[-', '4,-', '5]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [-4]}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: [-4, -5]}}

  - id: numbers/lone-minus-as-an-entity
    why: An entity that is only a minus has no view.
    clauses: [VIEW-3, ENT-4]
    chunks: ['[-', '2', ']']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: -2}
        - {after: 2, index: 0, status: COMPLETED, data: -2}

  - id: numbers/at-the-root
    why: A root number with a fraction and an exponent is finished by the end.
    clauses: [ENT-4, VIEW-3, JSON-3]
    chunks: ['-', '1.', '5e', '2']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: -1}
        - {after: 2, index: 0, status: PARTIAL, data: -1.5}
        - {after: 3, index: 0, status: PARTIAL, data: -150}
        - {after: end, index: 0, status: COMPLETED, data: -150}
      PROGRESSIVE:
        - {after: end, index: 0, status: COMPLETED, data: -150}
      ONE-BY-ONE:
        - {after: end, index: 0, status: COMPLETED, data: -150}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: -150}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [-150]}

  - id: numbers/zero-at-the-root
    why: A lone zero is a document and a view.
    clauses: [ENT-4, VIEW-8]
    chunks: ['0']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 0}
        - {after: end, index: 0, status: COMPLETED, data: 0}
      PROGRESSIVE:
        - {after: end, index: 0, status: COMPLETED, data: 0}

  - id: numbers/negative-below-one
    why: The sign survives a whole part of zero.
    clauses: [VIEW-3, JSON-3]
    chunks: ['{"a":-0', '.', '5', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: -0.5}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: -0.5}}

  - id: numbers/negative-zero
    why: Negative zero is a valid number in each spelling.
    clauses: [JSON-1, JSON-3]
    chunks: ['{"a":[-0,-0.0,-0e0,-0E-1]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [0, 0, 0, 0]}}

  - id: numbers/zeros
    why: Zero may have a fraction and an exponent.
    clauses: [JSON-1, JSON-3]
    chunks: ['{"a":[0,0.0,0.000,0e0,0E+5,0.0e-5]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [0, 0, 0, 0, 0, 0]}}

  - id: numbers/zeros-in-the-fraction
    why: Zeros after the point count, though they change no view.
    clauses: [VIEW-3, JSON-3]
    chunks: ['{"a":1.0', '0', '7', '0}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: 1.007}}
        - {after: 3, index: 0, status: COMPLETED, data: {a: 1.007}}

  - id: numbers/chunk-begins-with-zero
    why: Zeros at the start of a chunk are not leading zeros.
    clauses: [VIEW-3, JSON-3]
    chunks: ['{"a":1', '00', '05}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 100}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 10005}}

  - id: numbers/trailing-zeros
    why: Zeros at the end count in a whole part and not in a fraction.
    clauses: [JSON-3]
    chunks: ['{"a":[100,100.0,1.50,10.010]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [100, 100, 1.5, 10.01]}}

  - id: numbers/exponent-spellings
    why: An exponent has either letter, and either sign or none.
    clauses: [JSON-3]
    chunks: ['{"a":[1e2,1E2,1e+2,1E+2,1e-2,1E-2]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [100, 100, 100, 100, 0.01, 0.01]}}

  - id: numbers/exponent-with-leading-zeros
    why: An exponent may have leading zeros, and is not octal.
    clauses: [JSON-1, JSON-3]
    chunks: ['{"a":[1e02,1e+010,1e-08,7e00]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [100, 10000000000, 1.0e-08, 7]}}

  - id: numbers/exponent-without-a-point
    why: A number with no point need not be an integer.
    clauses: [JSON-3]
    chunks: ['{"a":[15e-1,-25E-2,1200e-2]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [1.5, -0.25, 12]}}

  - id: numbers/both-signs
    why: The signs of mantissa and exponent are independent.
    clauses: [JSON-3]
    chunks: ['{"a":[-1.5e2,-1.5e-2,1.5e-2,-1.5E+2]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [-150, -0.015, 0.015, -150]}}

  - id: numbers/decimal-fractions
    why: Adding up digits in floating point gives a neighbour of the right double.
    clauses: [JSON-3]
    chunks: ['{"a":[0.1,0.3,0.7,4.35,19.99,123.456]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [0.1, 0.3, 0.7, 4.35, 19.99, 123.456]}}

  - id: numbers/scaled-fractions
    why: Multiplying by a power of ten gives a neighbour of the right double.
    clauses: [JSON-3]
    chunks: ['{"a":[1.1e2,4.35e2,3e-1,1.1e-5,1e23,8.41e21]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [110, 435, 0.3, 1.1e-05, 1.0e+23, 8.41e+21]}}

  - id: numbers/seventeen-digits
    why: Doubles that differ in the seventeenth digit are different.
    clauses: [JSON-3, VIEW-3]
    chunks: ['{"a":0.3000000000000000', '4', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 0.3}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 0.30000000000000004}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 0.30000000000000004}}

  - id: numbers/beside-one
    why: A number next to an integer is not rounded to it.
    clauses: [JSON-3]
    chunks: ['{"a":[1.0000000000000002,0.9999999999999999,2.000001]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [1.0000000000000002, 0.9999999999999999, 2.000001]}}

  - id: numbers/more-digits-than-a-double
    why: A fraction with too many digits for a 64-bit integer is rounded, not refused.
    clauses: [JSON-3]
    chunks: ['{"a":[0.333333333333333333333333333333333333,2.718281828459045235360287471352]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [0.3333333333333333, 2.718281828459045]}}

  - id: numbers/beyond-single-precision
    why: Values that a 32-bit float would change are kept.
    clauses: [JSON-3]
    chunks: ['{"a":[16777217,16777217.5,48.8583701,3.5e38,1e-46]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [16777217, 16777217.5, 48.8583701, 3.5e+38, 1.0e-46]}}

  - id: numbers/edges-of-small-integers
    why: Integers do not wrap at 8 or 16 bits.
    clauses: [JSON-3]
    chunks: ['{"a":[127,128,255,256,-129,32768,65536,-32769]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [127, 128, 255, 256, -129, 32768, 65536, -32769]}}

  - id: numbers/edges-of-32-bits
    why: Integers do not wrap or saturate at 32 bits.
    clauses: [JSON-3]
    chunks: ['{"a":[2147483647,2147483648,-2147483648,-2147483649,4294967295,4294967296]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [2147483647, 2147483648, -2147483648, -2147483649, 4294967295, 4294967296]}}

  - id: numbers/timestamp
    why: A count of microseconds keeps every digit, in views too.
    clauses: [JSON-3, VIEW-3]
    chunks: ['{"a":1924992000123', '456}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1924992000123}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1924992000123456}}

  - id: numbers/largest-safe-integers
    why: Every integer up to 2^53 is exact in a double.
    clauses: [JSON-3]
    chunks: ['{"a":[9007199254740991,-9007199254740991,9007199254740992]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [9007199254740991, -9007199254740991, 9007199254740992]}}

  - id: numbers/tiny
    why: Small numbers are not rounded to a fixed count of places.
    clauses: [JSON-3]
    chunks: ['{"a":[0.0000001,-0.000000000000000000000123,1e-300]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [1.0e-07, -1.23e-22, 1.0e-300]}}

  - id: numbers/smallest-doubles
    why: The smallest normal and subnormal doubles are not flushed to zero.
    clauses: [JSON-3]
    chunks: ['{"a":[2.2250738585072014e-308,5e-324]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [2.2250738585072014e-308, 5.0e-324]}}

  - id: numbers/huge
    why: A whole number written with an exponent is not forced into a 64-bit integer.
    clauses: [JSON-3]
    chunks: ['{"a":[1e19,-1e19,6.022e23,1e100]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [1.0e+19, -1.0e+19, 6.022e+23, 1.0e+100]}}

  - id: numbers/largest-double
    why: The largest double is a number, not an overflow.
    clauses: [JSON-3]
    chunks: ['{"a":[1.7976931348623157e308,-1.7976931348623157E+308]}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: [1.7976931348623157e+308, -1.7976931348623157e+308]}}

  - id: numbers/state-does-not-carry-over
    why: The sign, point and exponent of one number do not reach the next.
    clauses: [JSON-3, VIEW-3]
    chunks: ['[-1.5e-1,2', ',3.5,4', 'e1]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: -0.15}
        - {after: 0, index: 1, status: PARTIAL, data: 2}
        - {after: 1, index: 1, status: COMPLETED, data: 2}
        - {after: 1, index: 2, status: COMPLETED, data: 3.5}
        - {after: 1, index: 3, status: PARTIAL, data: 4}
        - {after: 2, index: 3, status: COMPLETED, data: 40}

  - id: numbers/each-delimiter
    why: Each of the four whitespace characters finishes a number.
    clauses: [ENT-4, VIEW-7]
    chunks: ['[1 ', ",2\t", ",3\n", ",4\r", ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}
        - {after: 2, index: 2, status: COMPLETED, data: 3}
        - {after: 3, index: 3, status: COMPLETED, data: 4}
      PROGRESSIVE:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: COMPLETED, data: 2}
        - {after: 2, index: 2, status: COMPLETED, data: 3}
        - {after: 3, index: 3, status: COMPLETED, data: 4}

  - id: numbers/finished-by-inner-brackets
    why: A closing bracket finishes a number and still closes its container.
    clauses: [ENT-4, VIEW-7]
    chunks: ['{"a":[1.5', ']', ',"b":{"c":2e1', '}', '}']
    expect:
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: []}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: [1.5]}}
        - {after: 2, index: 0, status: PARTIAL, data: {a: [1.5], b: {}}}
        - {after: 3, index: 0, status: PARTIAL, data: {a: [1.5], b: {c: 20}}}
        - {after: 4, index: 0, status: COMPLETED, data: {a: [1.5], b: {c: 20}}}

  - id: numbers/parts-that-do-not-add-up
    why: In doubles 1 + 0.14 is not 1.14, so a number cannot be built from its whole part and its fraction.
    clauses: [JSON-3]
    chunks: ['{"a":1.14', ',"b":2.28}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1.14}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1.14, b: 2.28}}

  - id: numbers/longer-than-a-buffer
    why: A number of more than 64 characters does not fit the buffer that C parsers often give it.
    clauses: [JSON-3, LIM-4]
    chunks: ['{"a":0.000000000000000000000000000000000000000000000000000000000000000000000025}']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 2.5e-71}}

  - id: numbers/padded-exponent
    why: An exponent may have any number of leading zeros.
    clauses: [JSON-1, JSON-3]
    chunks: ['[1e00002,5E-00001]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 100}
        - {after: 0, index: 1, status: COMPLETED, data: 0.5}

  - id: numbers/exponent-past-the-range
    why: A small mantissa brings an exponent of 309 back within a double's range.
    clauses: [JSON-3, LIM-4]
    chunks: ['[0.1e309]']
    expect:
      ONE-BY-ONE:
        - {after: 0, index: 0, status: COMPLETED, data: 1.0e+308}

  - id: numbers/tiny-change
    why: A view changes with its number, by however little.
    clauses: [MODE-2, VIEW-3]
    chunks: ['[1e-20', '0', ',{"a":1e-20', '0', '}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 1.0e-20}
        - {after: 1, index: 0, status: PARTIAL, data: 1.0e-200}
        - {after: 2, index: 0, status: COMPLETED, data: 1.0e-200}
        - {after: 2, index: 1, status: PARTIAL, data: {a: 1.0e-20}}
        - {after: 3, index: 1, status: PARTIAL, data: {a: 1.0e-200}}
        - {after: 4, index: 1, status: COMPLETED, data: {a: 1.0e-200}}
