# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Comments, false whitespace, and text before or after the document. Each case has one fault.
suite: envelopes
cases:
  - id: invalid-surroundings/fence
    why: A Markdown fence around the document is not stripped.
    clauses: [ERR-2]
    chunks: ["```json\n", '{"a":1}', "\n```"]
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

  - id: invalid-surroundings/closing-fence
    why: A fence after the document is an error.
    clauses: [ERR-2]
    chunks: ["{\"a\":1}\n", '```']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/prose-before
    why: The parser does not search prose for a brace.
    clauses: [ERR-2]
    chunks: ['Here it is: {"a":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/prose-after
    why: Prose after the document is an error.
    clauses: [ERR-2]
    chunks: ["{\"a\":1}\n\n", 'Anything else?']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/thinking-before
    why: A block of reasoning before the document is not skipped.
    clauses: [ERR-2]
    chunks: ['<think>x</think>{"a":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/event-stream-prefix
    why: The field name of an event stream is not stripped.
    clauses: [ERR-2]
    chunks: ['data: {"a":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/done-after
    why: The last word of an event stream is not part of the document.
    clauses: [ERR-2]
    chunks: ['{"a":1}', '[DONE]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/record-separator
    why: The separator of a JSON text sequence is not whitespace.
    clauses: [ERR-2]
    chunks: ["\u001E{\"a\":1}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/second-array
    why: A second root array adds no entities.
    clauses: [ERR-2]
    chunks: ['[1]', '[2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/second-number
    why: A second root number is an error.
    clauses: [ERR-2]
    chunks: ['1 ', '2']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/second-string
    why: A second root string is an error.
    clauses: [ERR-2]
    chunks: ['"x"', '"y"']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: x}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/members-without-braces
    why: A root string is not the key of an object without braces.
    clauses: [ERR-2]
    chunks: ['"a"', ':1']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: a}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/comma-after
    why: A comma cannot follow the document.
    clauses: [ERR-2]
    chunks: ['{"a":1}', ',']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/semicolon-after
    why: A semicolon cannot follow the document.
    clauses: [ERR-2]
    chunks: ['[1]', ';']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/extra-brace
    why: A spare closing brace is not ignored.
    clauses: [ERR-2]
    chunks: ['{"a":1}', '}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/extra-bracket
    why: A spare closing bracket is not ignored.
    clauses: [ERR-2]
    chunks: ['[1]', ']']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/nul-after
    why: A NUL is not the end of the input.
    clauses: [ERR-2]
    chunks: ['{"a":1}', "\u0000"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/line-comment
    why: JSON has no line comments.
    clauses: [ERR-2]
    chunks: ['{"a":1, ', "// x\n\"b\":2}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/block-comment
    why: JSON has no block comments.
    clauses: [ERR-2]
    chunks: ['[1,', '/* x */2]']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/hash-comment
    why: JSON has no hash comments.
    clauses: [ERR-2]
    chunks: ['{"a":1, ', "# x\n\"b\":2}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/comment-before
    why: A comment cannot come before the document.
    clauses: [ERR-2]
    chunks: ['/* x */{"a":1}']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/comment-after
    why: A comment cannot follow the document.
    clauses: [ERR-2]
    chunks: ['{"a":1} ', '// x']
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/form-feed
    why: A form feed is not whitespace.
    clauses: [ERR-2]
    chunks: ['{"a":1,', "\u000C\"b\":2}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/form-feed-after-a-number
    why: A form feed does not finish a number.
    clauses: [ERR-2, ENT-4]
    chunks: ['[1', "\u000C]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: 1}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/vertical-tab
    why: A vertical tab is not whitespace.
    clauses: [ERR-2]
    chunks: ['[1,', "\u000B2]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/nul-between-tokens
    why: Not every character below the space is whitespace.
    clauses: [ERR-2]
    chunks: ['{"a":', "\u00001}"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/unit-separator
    why: U+001F is whitespace to Python but not to JSON.
    clauses: [ERR-2]
    chunks: ['{"a"', "\u001F:1}"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/delete
    why: DEL is not skipped between tokens.
    clauses: [ERR-2]
    chunks: ['[', "\u007F1]"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/next-line
    why: U+0085 is not whitespace.
    clauses: [ERR-2]
    chunks: ['[1,', "\u00852]"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: 1}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/no-break-space
    why: A no-break space is not whitespace.
    clauses: [ERR-2]
    chunks: ['{"a":', "\u00A01}"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/no-break-space-before
    why: A no-break space is not trimmed from the start.
    clauses: [ERR-2]
    chunks: ["\u00A0{\"a\":1}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/line-separator
    why: U+2028 is not whitespace.
    clauses: [ERR-2]
    chunks: ['{"a":1,', "\u2028\"b\":2}"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: PARTIAL, data: {a: 1}}
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/ideographic-space-after
    why: An ideographic space is not trimmed from the end.
    clauses: [ERR-2]
    chunks: ['{"a":1}', "\u3000"]
    expect:
      REALTIME:
        - {after: 0, index: 0, status: COMPLETED, data: {a: 1}}
        - {after: 1, index: 1, status: ERROR, data: null, error: {code: INVALID_JSON}}

  - id: invalid-surroundings/zero-width-space
    why: A zero-width space is not skipped.
    clauses: [ERR-2]
    chunks: ['{', "\u200B\"a\":1}"]
    expect:
      REALTIME:
        - {after: 1, index: 0, status: ERROR, data: null, error: {code: INVALID_JSON}}
