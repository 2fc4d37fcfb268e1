# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Backslash escapes, whole and cut.
suite: envelopes
cases:
  - id: escapes/cut-after-the-backslash
    why: Half an escape is held back, and the text before it stays shown.
    clauses: [VIEW-2, JSON-2, VIEW-10]
    chunks: ['{"a":"up', '\', 'ndown"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: up}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "up\ndown"}}
      PROGRESSIVE:
        - {after: 2, index: 0, status: COMPLETED, data: {a: "up\ndown"}}
      ONE-BY-ONE:
        - {after: 2, index: 0, status: COMPLETED, data: {a: "up\ndown"}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: "up\ndown"}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: "up\ndown"}]}

  - id: escapes/quote
    why: The escape of a quote is decoded as soon as its second character arrives.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\', '"', 'y\""}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 'x"'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 'x"y"'}}

  - id: escapes/backslash
    why: The escape of a backslash is decoded as soon as its second character arrives.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\', '\', 'y\\"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 'x\'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 'x\y\'}}

  - id: escapes/slash
    why: The escape of a slash is decoded as soon as its second character arrives.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\', '/', 'y\/"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 'x/'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 'x/y/'}}

  - id: escapes/backspace
    why: The escape of a backspace is decoded as soon as its second character arrives.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\', 'b', 'y\b"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x\u0008"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\u0008y\u0008"}}

  - id: escapes/form-feed
    why: The escape of a form feed is decoded as soon as its second character arrives.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\', 'f', 'y\f"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x\u000C"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\u000Cy\u000C"}}

  - id: escapes/line-feed
    why: The escape of a line feed is decoded as soon as its second character arrives.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\', 'n', 'y\n"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x\n"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\ny\n"}}

  - id: escapes/carriage-return
    why: The escape of a carriage return is decoded as soon as its second character arrives.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\', 'r', 'y\r"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x\r"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\ry\r"}}

  - id: escapes/tab
    why: The escape of a tab is decoded as soon as its second character arrives.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\', 't', 'y\t"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: x}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "x\t"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "x\ty\t"}}

  - id: escapes/all-in-a-row
    why: The eight short escapes are decoded with nothing between them.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\"\\\/\b', '\f\n\r\t"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\"\\/\u0008"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\"\\/\u0008\u000C\n\r\t"}}

  - id: escapes/first-in-the-string
    why: A string that has only half an escape is shown as empty.
    clauses: [VIEW-2]
    chunks: ['{"a":"\', 't', 'x"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ''}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\t"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\tx"}}

  - id: escapes/first-in-an-entity
    why: A string entity that has only half an escape is an empty view.
    clauses: [VIEW-8, VIEW-2]
    chunks: ['["\u00', '41', '"]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: A}
        - {after: 2, index: 0, status: COMPLETED, data: A}

  - id: escapes/hex-cut-everywhere
    why: Nothing of a hex escape is shown before its fourth digit.
    clauses: [VIEW-2, VIEW-10, JSON-2]
    chunks: ['{"a":"ol\', 'u', '0', '0', 'e', '9', '!"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: ol}}
        - {after: 5, index: 0, status: PARTIAL, data: {a: "ol\u00E9"}}
        - {after: 6, index: 0, status: COMPLETED, data: {a: "ol\u00E9!"}}

  - id: escapes/text-before-half-a-hex-escape
    why: Text in the same chunk as half a hex escape is shown.
    clauses: [VIEW-2, VIEW-10]
    chunks: ['{"a":"a', ' ni\u00', 'f1o"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: a}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 'a ni'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "a ni\u00F1o"}}

  - id: escapes/whole-escape-before-half
    why: A whole escape is shown though the next is cut.
    clauses: [VIEW-2]
    chunks: ['{"a":"\u00e9\u00', 'e8\n\', 't"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00E9"}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\u00E9\u00E8\n"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\u00E9\u00E8\n\t"}}

  - id: escapes/hex-before-the-closing-quote
    why: A quote straight after a hex escape closes the string.
    clauses: [JSON-2, ENT-3]
    chunks: ['{"a":"\u00fc"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00FC"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u00FC"}}
      PROGRESSIVE:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00FC"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u00FC"}}

  - id: escapes/lower-case-hex
    why: Each of the hex digits a to f is read.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\uabcd', '\u00ef"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\uABCD"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\uABCD\u00EF"}}

  - id: escapes/upper-case-hex
    why: Each of the hex digits A to F is read.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\uABCD', '\u00EF"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\uABCD"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\uABCD\u00EF"}}

  - id: escapes/mixed-case-hex
    why: The case of hex digits may change within one escape.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\uaBcD\u20', 'aC"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\uABCD"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\uABCD\u20AC"}}

  - id: escapes/decimal-looking-hex
    why: Four decimal digits are still read in base 16.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\u0123\u4567', '\u8901"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u0123\u4567"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u0123\u4567\u8901"}}

  - id: escapes/exactly-four-digits
    why: Hex digits after the fourth are text.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\u00e9', 'e9\u00411"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00E9"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u00E9e9A1"}}

  - id: escapes/nul
    why: An escaped NUL neither ends the string nor vanishes.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\u0000', 'y\u0000"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "x\u0000"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "x\u0000y\u0000"}}

  - id: escapes/every-control-character
    why: Every control character may be written as a hex escape.
    clauses: [JSON-2, VIEW-2]
    chunks:
      - '{"a":"\u0001\u0002\u0003\u0004\u0005\u0006\u0007\u0008\u0009\u000a\u000b\u000c\u000d\u000e\u000f'
      - '\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f"}'
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u0001\u0002\u0003\u0004\u0005\u0006\u0007\u0008\t\n\u000B\u000C\r\u000E\u000F"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u0001\u0002\u0003\u0004\u0005\u0006\u0007\u0008\t\n\u000B\u000C\r\u000E\u000F\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001A\u001B\u001C\u001D\u001E\u001F"}}

  - id: escapes/hex-quote
    why: A quote written in hex does not close the string.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\u0022', ',\u0022}"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 'x"'}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 'x","}'}}

  - id: escapes/hex-backslash
    why: A backslash written in hex starts no escape.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\u005c', 'n\u005Cu0041\u005c"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: '\'}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: '\n\u0041\'}}

  - id: escapes/backslash-then-letter
    why: The letter after an escaped backslash is not decoded again.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"C:\\', 'new\\table\\r\\b\\f\\/"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 'C:\'}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 'C:\new\table\r\b\f\/'}}

  - id: escapes/backslash-then-hex
    why: What follows an escaped backslash is no hex escape, and is not held back.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\\u', '00', '41"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: '\u'}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: '\u00'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: '\u0041'}}

  - id: escapes/backslash-then-surrogate
    why: Text that only looks like an escaped high surrogate is not held back.
    clauses: [VIEW-2, JSON-2]
    chunks: ['{"a":"\\ud83d', '\\ude00"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: '\ud83d'}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: '\ud83d\ude00'}}

  - id: escapes/backslash-then-escape
    why: Of three backslashes the third starts an escape.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\\\', 'n\\\u00', '41"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: '\'}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: "\\\n\\"}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: "\\\n\\A"}}

  - id: escapes/two-backslashes-before-a-quote
    why: A quote after an escaped backslash closes the string.
    clauses: [JSON-2, ENT-3]
    chunks: ['{"a":"x\\', '","b":"y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 'x\'}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 'x\', b: 'y'}}

  - id: escapes/three-backslashes-before-a-quote
    why: A quote after three backslashes is data.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\\\', '"}', 'y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 'x\'}}
        - {after: 1, index: 0, status: PARTIAL, data: {a: 'x\"}'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 'x\"}y'}}

  - id: escapes/four-backslashes-before-a-quote
    why: A run of backslashes is counted across chunks.
    clauses: [JSON-2, ENT-3, VIEW-2]
    chunks: ['["\', '\\', '\', '","y"]']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: '\'}
        - {after: 2, index: 0, status: PARTIAL, data: '\\'}
        - {after: 3, index: 0, status: COMPLETED, data: '\\'}
        - {after: 3, index: 1, status: COMPLETED, data: 'y'}

  - id: escapes/five-backslashes-before-a-quote
    why: Looking back at a fixed number of characters cannot tell whether a quote is escaped.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\\\\\"', '\\\\\\"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: '\\"'}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: '\\"\\\'}}

  - id: escapes/odd-number-of-quotes
    why: One escaped quote does not keep the entity from completing.
    clauses: [JSON-2, ENT-3]
    chunks: ['[{"a":"a 3\" na', 'il"},', '{"a":"x"}]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 'a 3" na'}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 'a 3" nail'}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: x}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 'a 3" nail'}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: x}}
      ONE-BY-ONE:
        - {after: 1, index: 0, status: COMPLETED, data: {a: 'a 3" nail'}}
        - {after: 2, index: 1, status: COMPLETED, data: {a: x}}
      ALL-TOGETHER:
        - {after: end, index: 0, status: COMPLETED, data: {a: 'a 3" nail'}}
        - {after: end, index: 1, status: COMPLETED, data: {a: x}}
      BATCH:
        - {after: end, index: 0, status: COMPLETED, data: [{a: 'a 3" nail'}, {a: x}]}

  - id: escapes/quote-finishes-nothing
    why: An escaped quote at the end of a chunk does not finish the string.
    clauses: [VIEW-7, JSON-2]
    chunks: ['{"a":"\"x\"', '"', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: '"x"'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: '"x"'}}
      PROGRESSIVE:
        - {after: 1, index: 0, status: PARTIAL, data: {a: '"x"'}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: '"x"'}}

  - id: escapes/quotes-that-mimic-a-member
    why: Escaped quotes around punctuation make no new member.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"x\",\"b\":', '\"y"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 'x","b":'}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 'x","b":"y'}}

  - id: escapes/line-ends-are-kept
    why: Escaped line ends are not converted to one another.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"a\r', '\nb\rc\n\n"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "a\r"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "a\r\nb\rc\n\n"}}

  - id: escapes/whitespace-at-both-ends
    why: Escaped whitespace is not trimmed from a string.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\n\t', 'x\u0020\n"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\n\t"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\n\tx \n"}}

  - id: escapes/beside-raw-non-ascii
    why: Decoding escapes does not garble the raw characters around them.
    clauses: [JSON-2, VIEW-2]
    chunks: ["{\"a\":\"\u00E9\\n\u65E5", "\\u00e9\U0001F340\\t\"}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00E9\n\u65E5"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u00E9\n\u65E5\u00E9\U0001F340\t"}}

  - id: escapes/hex-is-not-a-byte
    why: Escapes that would spell UTF-8 as bytes are two characters.
    clauses: [JSON-2, VIEW-2]
    chunks: ['{"a":"\u00c3', '\u00a9"}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: "\u00C3"}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: "\u00C3\u00A9"}}

  - id: escapes/short-escapes-in-a-key
    why: Escapes are decoded in keys as in strings.
    clauses: [JSON-2, VIEW-1]
    chunks: ['{"a\', 'n\t\/\b\f\rb":1', '}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {"a\n\t/\u0008\u000C\rb": 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {"a\n\t/\u0008\u000C\rb": 1}}

  - id: escapes/hex-in-a-key
    why: A hex escape in a key is decoded across a cut.
    clauses: [JSON-2, VIEW-1]
    chunks: ['{"a":1,"\u00', 'e9t\u00E9":2}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: COMPLETED, data: {a: 1, "\u00E9t\u00E9": 2}}

  - id: escapes/quote-in-a-key
    why: An escaped quote does not close a key.
    clauses: [VIEW-1, JSON-2]
    chunks: ['{"a":1,"b\"', ':2,', '":3}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 2, index: 0, status: COMPLETED, data: {a: 1, 'b":2,': 3}}

  - id: escapes/backslash-in-a-key
    why: A key is decoded once, and may end in a backslash.
    clauses: [JSON-2]
    chunks: ['{"\\n\\', '":"x', '"}']
    expect:
      REALTIME:
        - {after: 1, index: 0, status: PARTIAL, data: {'\n\': x}}
        - {after: 2, index: 0, status: COMPLETED, data: {'\n\': x}}
