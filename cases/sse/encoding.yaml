# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: sse
cases:
  - id: sse/encoding/bom
    why: A leading BOM does not cost the first event.
    clauses: [SSE-2]
    needs: [bytes, damaged]
    chunks:
      - {hex: "efbbbf646174613a20610a0a"}  # \xef\xbb\xbfdata: a\n\n
    expect:
      - {after: 0, event: message, data: a, id: ""}

  - id: sse/encoding/bom-cut
    why: A BOM is found across cuts and after an empty chunk.
    clauses: [SSE-2]
    needs: [bytes, damaged]
    chunks:
      - {hex: ""}
      - {hex: "ef"}  # \xef
      - {hex: "bb"}  # \xbb
      - {hex: "bf646174613a20610a0a"}  # \xbfdata: a\n\n
    expect:
      - {after: 3, event: message, data: a, id: ""}

  - id: sse/encoding/bom-twice
    why: A second BOM is part of the field's name.
    clauses: [SSE-2]
    needs: [bytes, damaged]
    chunks:
      - {hex: "efbbbfefbbbf646174613a20610a0a646174613a20620a0a"}  # \xef\xbb\xbf\xef\xbb\xbfdata: a\n\ndata: b\n\n
    expect:
      - {after: 0, event: message, data: b, id: ""}

  - id: sse/encoding/bom-on-later-line
    why: A BOM that starts a later line is part of the field's name.
    clauses: [SSE-2]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a20610a0a"}  # data: a\n\n
      - {hex: "efbbbf646174613a20620a0a646174613a20630a0a"}  # \xef\xbb\xbfdata: b\n\ndata: c\n\n
    expect:
      - {after: 0, event: message, data: a, id: ""}
      - {after: 1, event: message, data: c, id: ""}

  - id: sse/encoding/bom-in-data
    why: U+FEFF in data is kept, even at the start of a chunk.
    clauses: [SSE-2]
    chunks: ["data: ", "\ufeffa\n\n"]
    expect:
      - {after: 1, event: message, data: "\ufeffa", id: ""}

  - id: sse/encoding/not-normalised
    why: Characters are neither composed nor folded.
    clauses: [SSE-1]
    chunks: ["event: É\ndata: e\u0301 é ﬁ \u00a0🚀\n\n"]
    expect:
      - {after: 0, event: "É", data: "e\u0301 é ﬁ \u00a0🚀", id: ""}

  - id: sse/encoding/nul-in-data
    why: A NUL is an ordinary character of data.
    clauses: [SSE-1]
    chunks: ["data: a\u0000b\n\n"]
    expect:
      - {after: 0, event: message, data: "a\u0000b", id: ""}

  - id: sse/encoding/two-bytes-cut
    why: A two-byte character survives a cut.
    clauses: [SSE-1]
    needs: [bytes]
    chunks:
      - {hex: "646174613a206ec3"}  # data: n\xc3
      - {hex: "a90a0a"}  # \xa9\n\n
    expect:
      - {after: 1, event: message, data: "né", id: ""}

  - id: sse/encoding/four-bytes-cut
    why: A four-byte character survives a cut after each byte.
    clauses: [SSE-1]
    needs: [bytes]
    chunks:
      - {hex: "646174613a20f0"}  # data: \xf0
      - {hex: "9f"}  # \x9f
      - {hex: "9a"}  # \x9a
      - {hex: "800a0a"}  # \x80\n\n
    expect:
      - {after: 3, event: message, data: "🚀", id: ""}

  - id: sse/encoding/byte-85
    why: The byte 85 inside a character is no line end.
    clauses: [SSE-1, SSE-3]
    needs: [bytes]
    chunks:
      - {hex: "646174613a20c385e280a60a0a"}  # data: \xc3\x85\xe2\x80\xa6\n\n
    expect:
      - {after: 0, event: message, data: "Å…", id: ""}

  - id: sse/encoding/invalid-byte
    why: A byte that is not UTF-8 becomes U+FFFD, and the stream goes on.
    clauses: [SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a2061ff620a0a646174613a20630a0a"}  # data: a\xffb\n\ndata: c\n\n
    expect:
      - {after: 0, event: message, data: "a\ufffdb", id: ""}
      - {after: 0, event: message, data: c, id: ""}

  - id: sse/encoding/short-sequence
    why: A sequence that stops short is one U+FFFD, and does not swallow the line end.
    clauses: [SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a2061e2820a0a"}  # data: a\xe2\x82\n\n
    expect:
      - {after: 0, event: message, data: "a\ufffd", id: ""}

  - id: sse/encoding/encoded-surrogate
    why: No part of an encoded surrogate can continue, so it is three U+FFFD.
    clauses: [SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a20eda0800a0a"}  # data: \xed\xa0\x80\n\n
    expect:
      - {after: 0, event: message, data: "\ufffd\ufffd\ufffd", id: ""}

  - id: sse/encoding/overlong-line-feed
    why: An overlong form of LF is two U+FFFD and no line end.
    clauses: [SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a2061c08a620a0a"}  # data: a\xc0\x8ab\n\n
    expect:
      - {after: 0, event: message, data: "a\ufffd\ufffdb", id: ""}

  - id: sse/encoding/bom-as-text
    why: A BOM is ignored in a text chunk too.
    clauses: [SSE-2]
    needs: [damaged]
    chunks: ["\ufeffevent: x\ndata: a\n\n"]
    expect:
      - {after: 0, event: x, data: a, id: ""}

  - id: sse/encoding/bom-after-an-empty-line
    why: A BOM after an empty first line is not at the start.
    clauses: [SSE-2]
    needs: [bytes, damaged]
    chunks:
      - {hex: "0aefbbbf646174613a20610a0a646174613a20620a0a"}  # \n\xef\xbb\xbfdata: a\n\ndata: b\n\n
    expect:
      - {after: 0, event: message, data: b, id: ""}

  - id: sse/encoding/half-a-bom
    why: The first bytes of a BOM are not dropped without the last.
    clauses: [SSE-2, SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "efbb"}  # \xef\xbb
      - {hex: "646174613a20610a0a646174613a20620a0a"}  # data: a\n\ndata: b\n\n
    expect:
      - {after: 1, event: message, data: b, id: ""}

  - id: sse/encoding/replacement-character
    why: U+FFFD in the stream is a character like any other.
    clauses: [SSE-1]
    chunks: ["data: a�\uffffb\n\n"]
    expect:
      - {after: 0, event: message, data: "a�\uffffb", id: ""}

  - id: sse/encoding/invalid-bytes-in-a-row
    why: Each of several stray bytes is its own U+FFFD.
    clauses: [SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a208080ff0a0a"}  # data: \x80\x80\xff\n\n
    expect:
      - {after: 0, event: message, data: "���", id: ""}

  - id: sse/encoding/three-bytes-of-four
    why: Three bytes of four are one U+FFFD across a cut, and what follows is read.
    clauses: [SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a20f09f"}  # data: \xf0\x9f
      - {hex: "9a"}  # \x9a
      - {hex: "c3a90a0a"}  # \xc3\xa9\n\n
    expect:
      - {after: 2, event: message, data: "�é", id: ""}

  - id: sse/encoding/past-the-last-code-point
    why: No part of a sequence past U+10FFFF can continue.
    clauses: [SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a20f49080800a0a"}  # data: \xf4\x90\x80\x80\n\n
    expect:
      - {after: 0, event: message, data: "����", id: ""}

  - id: sse/encoding/invalid-in-other-lines
    why: A bad byte becomes U+FFFD in a type or id, and spoils no comment.
    clauses: [SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "3aff0a6576656e743a20e90a69643a20e90a646174613a20c3a90a0a"}  # :\xff\nevent: \xe9\nid: \xe9\ndata: \xc3\xa9\n\n
    expect:
      - {after: 0, event: "�", data: "é", id: "�"}

  - id: sse/encoding/overlong-forms
    why: No part of an overlong form of three or four bytes can continue.
    clauses: [SSE-1]
    needs: [bytes, damaged]
    chunks:
      - {hex: "646174613a20e0808020f080800a0a"}  # data: \xe0\x80\x80 \xf0\x80\x80\n\n
    expect:
      - {after: 0, event: message, data: "��� ���", id: ""}
