# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: sse
cases:
  - id: sse/fields/no-space
    why: The space after the colon is optional.
    clauses: [SSE-5]
    chunks: ["event:x\nid:1\ndata:a\n\n"]
    expect:
      - {after: 0, event: x, data: a, id: "1"}

  - id: sse/fields/two-spaces
    why: Only one space is dropped.
    clauses: [SSE-5]
    chunks: ["data:  a\n\n"]
    expect:
      - {after: 0, event: message, data: " a", id: ""}

  - id: sse/fields/token-is-a-space
    why: A token that is one space survives.
    clauses: [SSE-5]
    chunks: ["data:  \n\n"]
    expect:
      - {after: 0, event: message, data: " ", id: ""}

  - id: sse/fields/tab-is-kept
    why: A tab after the colon is part of the value.
    clauses: [SSE-5]
    chunks: ["data:\ta\n\n"]
    expect:
      - {after: 0, event: message, data: "\ta", id: ""}

  - id: sse/fields/trailing-space
    why: Trailing whitespace is part of the value.
    clauses: [SSE-5]
    chunks: ["data: a \t\n\n"]
    expect:
      - {after: 0, event: message, data: "a \t", id: ""}

  - id: sse/fields/type-and-id-not-trimmed
    why: A type and an id keep their spaces too.
    clauses: [SSE-5]
    chunks: ["event:  x \nid:  1 \ndata: a\n\n"]
    expect:
      - {after: 0, event: " x ", data: a, id: " 1 "}

  - id: sse/fields/colons-in-value
    why: A line is split at its first colon only.
    clauses: [SSE-5]
    chunks: ["event: a:b\nid: c:d\ndata:12:30: go\n\n"]
    expect:
      - {after: 0, event: "a:b", data: "12:30: go", id: "c:d"}

  - id: sse/fields/no-colon
    why: A name alone is a field with an empty value.
    clauses: [SSE-5]
    needs: [damaged]
    chunks: ["data: a\ndata\ndata: b\n\n"]
    expect:
      - {after: 0, event: message, data: "a\n\nb", id: ""}

  - id: sse/fields/cut-before-space
    why: The space is dropped even when it starts a chunk.
    clauses: [SSE-5]
    chunks: ["data:", " a", " b\n\n"]
    expect:
      - {after: 2, event: message, data: "a b", id: ""}

  - id: sse/fields/comment
    why: A comment is no event.
    clauses: [SSE-4]
    chunks: [": keep-alive\n\n:\n\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/comment-holds-field
    why: A field inside a comment is not read.
    clauses: [SSE-4]
    chunks: [":data: x\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/unknown
    why: An unknown field is ignored, and its block is kept.
    clauses: [SSE-4]
    needs: [damaged]
    chunks: ["colour: red\ndata: a\nnonsense\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/names-have-case
    why: Field names are compared exactly.
    clauses: [SSE-4]
    needs: [damaged]
    chunks: ["Data: x\nEVENT: y\nId: 1\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/longer-names
    why: A name that starts with a known one is unknown.
    clauses: [SSE-4]
    needs: [damaged]
    chunks: ["database: x\nevents: y\nidea: z\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/spaces-around-name
    why: A space before or after a name makes it another name.
    clauses: [SSE-4, SSE-5]
    needs: [damaged]
    chunks: [" data: x\ndata : y\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/host-names
    why: A field named after a property of the host's objects is unknown too.
    clauses: [SSE-4]
    needs: [damaged]
    chunks: ["__proto__: x\nconstructor: y\ntype: z\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/bad-retry
    why: A retry that is no number is ignored.
    clauses: [SSE-4]
    needs: [damaged]
    chunks: ["retry: soon\nretry:\nretry: -1\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/colon-and-space-later
    why: A colon with a space after it is no better than the first colon.
    clauses: [SSE-5]
    chunks: ["data:a: b\n\n"]
    expect:
      - {after: 0, event: message, data: "a: b", id: ""}

  - id: sse/fields/value-starts-with-a-colon
    why: A value may start with a colon.
    clauses: [SSE-5, SSE-4]
    chunks: ["data::a\ndata: :b\n\n"]
    expect:
      - {after: 0, event: message, data: ":a\n:b", id: ""}

  - id: sse/fields/other-spaces-are-kept
    why: Only U+0020 is dropped after the colon.
    clauses: [SSE-5]
    chunks: ["data:\u00a0a\u3000\n\n"]
    expect:
      - {after: 0, event: message, data: "\u00a0a\u3000", id: ""}

  - id: sse/fields/comment-keeps-the-block
    why: A comment, even an empty one, neither ends a block nor clears it.
    clauses: [SSE-4]
    chunks: ["event: x\ndata: a\n:\ndata: b\n\n"]
    expect:
      - {after: 0, event: x, data: "a\nb", id: ""}

  - id: sse/fields/shorter-names
    why: A name that is part of a known one, or ends in one, is unknown.
    clauses: [SSE-4]
    needs: [damaged]
    chunks: ["dat: x\ne: y\ni: z\nmetadata: x\nuuid: z\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/space-for-a-colon
    why: A name and a value with no colon between them are one unknown name.
    clauses: [SSE-5, SSE-4]
    needs: [damaged]
    chunks: ["data x\nevent y\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/unknown-alone
    why: A block of unknown fields is no event, and leaves nothing behind.
    clauses: [SSE-4, SSE-7]
    needs: [damaged]
    chunks: ["{\"a\":1}\n\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/retry-beside-data
    why: A retry field changes nothing of its event, nor of the next.
    clauses: [SSE-4]
    chunks: ["data: a\nretry: 0\ndata: b\n\ndata: c\n\n"]
    expect:
      - {after: 0, event: message, data: "a\nb", id: ""}
      - {after: 0, event: message, data: c, id: ""}

  - id: sse/fields/retry-like-a-number
    why: No retry makes a decoder throw, whatever its host takes for digits.
    clauses: [SSE-4]
    needs: [damaged]
    chunks: ["retry: NaN\nretry: 1.5\nretry: ²\nretry: 99999999999999999999\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/fields/words-for-nothing
    why: The words that hosts have for no value are text, in every field.
    clauses: [SSE-8, SSE-9, SSE-6]
    chunks: ["event: null\nid: undefined\ndata: None\n\nevent: false\nid: NaN\ndata: NaN\n\n"]
    expect:
      - {after: 0, event: "null", data: None, id: undefined}
      - {after: 0, event: "false", data: NaN, id: NaN}

  - id: sse/fields/other-marks
    why: A line that starts with another language's comment mark, or has a tab before its colon, is an unknown field.
    clauses: [SSE-4]
    needs: [damaged]
    chunks: ["#data: x\ndata\t: y\ndata=z\ndata: a\n\n"]
    expect:
      - {after: 0, event: message, data: a, id: ""}
