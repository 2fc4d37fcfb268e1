# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/content/grows
    why: Each piece of content is added to the text.
    clauses: [CHAT-4, CHAT-3]
    chunks:
      - |
        {"delta":{"content":"Hel"}}
      - |
        {"delta":{"content":"lo"}}
    expect:
      - {after: 0, role: null, content: Hel, context: {}, sessionState: null}
      - {after: 1, role: null, content: Hello, context: {}, sessionState: null}

  - id: chat/content/whitespace
    why: Pieces that are only whitespace are text too.
    clauses: [CHAT-4]
    chunks:
      - |
        {"delta":{"content":" a"}}
      - |
        {"delta":{"content":" "}}
      - |
        {"delta":{"content":"\n\n"}}
    expect:
      - {after: 0, role: null, content: " a", context: {}, sessionState: null}
      - {after: 1, role: null, content: " a ", context: {}, sessionState: null}
      - {after: 2, role: null, content: " a \n\n", context: {}, sessionState: null}

  - id: chat/content/repeated
    why: A piece is never taken for a resend of the text so far.
    clauses: [CHAT-4]
    chunks:
      - |
        {"delta":{"content":"ha"}}
      - |
        {"delta":{"content":"ha"}}
      - |
        {"delta":{"content":"haha!"}}
    expect:
      - {after: 0, role: null, content: ha, context: {}, sessionState: null}
      - {after: 1, role: null, content: haha, context: {}, sessionState: null}
      - {after: 2, role: null, content: "hahahaha!", context: {}, sessionState: null}

  - id: chat/content/looks-like-json
    why: Text that looks like a number, null or a terminator is text.
    clauses: [CHAT-4]
    chunks:
      - |
        {"delta":{"content":"0"}}
      - |
        {"delta":{"content":"null"}}
      - |
        {"delta":{"content":"[DONE]"}}
      - |
        {"delta":{"content":"}{\"error\":1}"}}
    expect:
      - {after: 0, role: null, content: "0", context: {}, sessionState: null}
      - {after: 1, role: null, content: "0null", context: {}, sessionState: null}
      - {after: 2, role: null, content: "0null[DONE]", context: {}, sessionState: null}
      - {after: 3, role: null, content: '0null[DONE]}{"error":1}', context: {}, sessionState: null}

  - id: chat/content/escapes
    why: Escapes are decoded once, and the text is not normalised.
    clauses: [CHAT-4]
    chunks:
      - |
        {"delta":{"content":"\\n e"}}
      - |
        {"delta":{"content":"\u0301\ud83d\ude80"}}
    expect:
      - {after: 0, role: null, content: "\\n e", context: {}, sessionState: null}
      - {after: 1, role: null, content: "\\n e\u0301🚀", context: {}, sessionState: null}

  - id: chat/content/role-stays
    why: The role comes once and stays.
    clauses: [CHAT-5]
    chunks:
      - |
        {"delta":{"role":"assistant"}}
      - |
        {"delta":{"content":"a"}}
    expect:
      - {after: 0, role: assistant, content: "", context: {}, sessionState: null}
      - {after: 1, role: assistant, content: a, context: {}, sessionState: null}

  - id: chat/content/role-on-every-line
    why: A repeated role is not joined, and starts no new message.
    clauses: [CHAT-5, CHAT-4]
    chunks:
      - |
        {"delta":{"role":"assistant","content":"a"}}
      - |
        {"delta":{"role":"assistant","content":"b"}}
    expect:
      - {after: 0, role: assistant, content: a, context: {}, sessionState: null}
      - {after: 1, role: assistant, content: ab, context: {}, sessionState: null}

  - id: chat/content/role-changes
    why: A new role replaces the old one, and an empty one does not.
    clauses: [CHAT-5]
    chunks:
      - |
        {"delta":{"role":"system"}}
      - |
        {"delta":{"role":"assistant"}}
      - |
        {"delta":{"role":""}}
    expect:
      - {after: 0, role: system, content: "", context: {}, sessionState: null}
      - {after: 1, role: assistant, content: "", context: {}, sessionState: null}
      - {after: 2, role: assistant, content: "", context: {}, sessionState: null}

  - id: chat/content/control-characters
    why: Line ends, tabs and NULs are kept as they are.
    clauses: [CHAT-4]
    chunks:
      - |
        {"delta":{"content":"a\r\n\t\u0000\r"}}
      - |
        {"delta":{"content":"\n"}}
    expect:
      - {after: 0, role: null, content: "a\r\n\t\u0000\r", context: {}, sessionState: null}
      - {after: 1, role: null, content: "a\r\n\t\u0000\r\n", context: {}, sessionState: null}

  - id: chat/content/markup
    why: Markup, citations and replacement patterns are text.
    clauses: [CHAT-4]
    chunks:
      - |
        {"delta":{"content":"<<Why?>> [a.pdf] &amp; %20 $& NaN"}}
    expect:
      - {after: 0, role: null, content: "<<Why?>> [a.pdf] &amp; %20 $& NaN", context: {}, sessionState: null}

  - id: chat/content/overlap
    why: Text that repeats the end of what came before is added whole.
    clauses: [CHAT-4]
    chunks:
      - |
        {"delta":{"content":"ab"}}
      - |
        {"delta":{"content":"bc"}}
      - |
        {"delta":{"content":""}}
    expect:
      - {after: 0, role: null, content: ab, context: {}, sessionState: null}
      - {after: 1, role: null, content: abbc, context: {}, sessionState: null}
      - {after: 2, role: null, content: abbc, context: {}, sessionState: null}

  - id: chat/content/any-role
    why: A role is any text, kept as it is.
    clauses: [CHAT-5]
    chunks:
      - |
        {"delta":{"role":"Critic"}}
      - |
        {"delta":{"role":" "}}
      - |
        {"delta":{"role":"user\n"}}
    expect:
      - {after: 0, role: Critic, content: "", context: {}, sessionState: null}
      - {after: 1, role: " ", content: "", context: {}, sessionState: null}
      - {after: 2, role: "user\n", content: "", context: {}, sessionState: null}

  - id: chat/content/across-roles
    why: A new role starts no new text.
    clauses: [CHAT-4, CHAT-5]
    chunks:
      - |
        {"delta":{"role":"user","content":"a"},"context":{"k":1}}
      - |
        {"delta":{"role":"assistant","content":"b"}}
      - |
        {"delta":{"role":"","content":"c"}}
    expect:
      - {after: 0, role: user, content: a, context: {k: 1}, sessionState: null}
      - {after: 1, role: assistant, content: ab, context: {k: 1}, sessionState: null}
      - {after: 2, role: assistant, content: abc, context: {k: 1}, sessionState: null}
