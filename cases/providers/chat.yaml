# yaml-language-server: $schema=../../spec/schemas/case-file.json
# The chat protocol, read as stream events.
suite: providers
cases:
  - id: providers/chat/text
    why: Each line gives its content, and the end of input is the Stop.
    clauses: [EVENT-16, EVENT-17, EVENT-6]
    options: {dialect: chat}
    chunks:
      - {delta: {role: assistant}}
      - {delta: {content: Good}}
      - {delta: {content: ' day'}}
    expect:
      - {after: 1, type: DeltaText, text: Good}
      - {after: 2, type: DeltaText, text: ' day'}
      - {after: end, type: Stop, reason: stop}

  - id: providers/chat/context
    why: Context may come before the text, with it and after it.
    clauses: [EVENT-16]
    options: {dialect: chat}
    chunks:
      - {context: {sources: ['a.pdf']}}
      - {delta: {content: Hi, context: {score: 1}}}
      - {context: {sources: ['b.pdf']}}
    expect:
      - {after: 0, type: Context, context: {sources: ['a.pdf']}}
      - {after: 1, type: Context, context: {score: 1}}
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 2, type: Context, context: {sources: ['b.pdf']}}
      - {after: end, type: Stop, reason: stop}

  - id: providers/chat/two-contexts-in-a-line
    why: The context of the delta is merged after that of its line.
    clauses: [EVENT-16]
    options: {dialect: chat}
    chunks:
      - {delta: {context: {a: 2}}, context: {a: 1, b: 1}}
    expect:
      - {after: 0, type: Context, context: {a: 1, b: 1}}
      - {after: 0, type: Context, context: {a: 2}}
      - {after: end, type: Stop, reason: stop}

  - id: providers/chat/nothing-to-give
    why: Role, session state and nulls have no event, but their line counts.
    clauses: [EVENT-16, EVENT-17]
    options: {dialect: chat}
    chunks:
      - {delta: {role: assistant, content: null}, context: null, sessionState: s1}
    expect:
      - {after: end, type: Stop, reason: stop}

  - id: providers/chat/older-form
    why: The first choice of the older form is read as a line.
    clauses: [EVENT-16]
    options: {dialect: chat}
    needs: [quirks]
    chunks:
      - {choices: [{index: 0, delta: {content: Hi}, context: {a: 1}}]}
    expect:
      - {after: 0, type: Context, context: {a: 1}}
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: providers/chat/last-line-without-a-line-end
    why: A whole last line needs no line feed.
    clauses: [EVENT-16, EVENT-17]
    options: {dialect: chat}
    needs: [damaged]
    chunks:
      - {delta: {content: a}}
      - '{"delta":{"content":"b"}}'
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: end, type: DeltaText, text: b}
      - {after: end, type: Stop, reason: stop}

  - id: providers/chat/error-object
    why: An error line is the terminal, and later lines are ignored.
    clauses: [EVENT-17, EVENT-11, EVENT-2]
    options: {dialect: chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - {error: {code: busy, message: 'Too busy.'}}
      - {delta: {content: late}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/chat/error-text
    why: An error may be text.
    clauses: [EVENT-17]
    options: {dialect: chat}
    chunks:
      - {error: 'Too busy.'}
    expect:
      - {after: 0, type: Error, message: 'Too busy.'}

  - id: providers/chat/error-bare
    why: An error may be a bare code and message.
    clauses: [EVENT-17]
    options: {dialect: chat}
    chunks:
      - {delta: {content: Hi}}
      - {code: busy, message: 'Too busy.'}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/chat/line-cut-short
    why: A last line that was cut short is an Error, not a Stop.
    clauses: [EVENT-17, EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - '{"delta":{"content":"th'
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'Malformed event.'}

  - id: providers/chat/line-is-not-an-object
    why: A line that is an array is malformed.
    clauses: [EVENT-13]
    options: {dialect: chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - "[]\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/chat/blank-lines-only
    why: Blank lines are no lines, so the end is early.
    clauses: [EVENT-12, EVENT-17]
    options: {dialect: chat}
    needs: [damaged]
    chunks:
      - "\n\n"
    expect:
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/chat/error-last
    why: An error line ends the stream in Error, and not in the Stop that the end of input would give.
    clauses: [EVENT-17, EVENT-11]
    options: {dialect: chat}
    chunks:
      - {delta: {content: Hi}}
      - {error: {code: busy, message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/chat/error-is-null
    why: An error member that is null is absent.
    clauses: [EVENT-17]
    options: {dialect: chat}
    chunks:
      - {delta: {content: Hi}, error: null}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Stop, reason: stop}

  - id: providers/chat/falsy-context
    why: Falsy values in a context are kept, and replace earlier ones.
    clauses: [EVENT-16]
    options: {dialect: chat}
    chunks:
      - {context: {a: 1, b: true, c: x, d: [1]}}
      - {context: {a: 0, b: false, c: '', d: []}}
    expect:
      - {after: 0, type: Context, context: {a: 1, b: true, c: x, d: [1]}}
      - {after: 1, type: Context, context: {a: 0, b: false, c: '', d: []}}
      - {after: end, type: Stop, reason: stop}

  - id: providers/chat/crlf-and-blank-lines
    why: A CR before the line feed, and a blank line, give nothing.
    clauses: [EVENT-16]
    options: {dialect: chat}
    needs: [damaged]
    chunks:
      - {delta: {content: a}, $frame: "$data\r\n"}
      - "\r\n"
      - {delta: {content: b}, $frame: "$data\r\n"}
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: 2, type: DeltaText, text: b}
      - {after: end, type: Stop, reason: stop}
