# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/session/camel-case
    why: Session state stays until it is replaced.
    clauses: [CHAT-7]
    chunks:
      - |
        {"sessionState":"s1"}
      - |
        {"delta":{"content":"a"}}
      - |
        {"sessionState":"s2"}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: s1}
      - {after: 1, role: null, content: a, context: {}, sessionState: s1}
      - {after: 2, role: null, content: a, context: {}, sessionState: s2}

  - id: chat/session/snake-case
    why: The older spelling sets the same state.
    clauses: [CHAT-7]
    chunks:
      - |
        {"session_state":{"user":7}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: {user: 7}}

  - id: chat/session/both-spellings
    why: The newer spelling wins in one line, unless it is null.
    clauses: [CHAT-7, CHAT-8]
    chunks:
      - |
        {"sessionState":"new","session_state":"old"}
      - |
        {"sessionState":null,"session_state":"old"}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: new}
      - {after: 1, role: null, content: "", context: {}, sessionState: old}

  - id: chat/session/not-merged
    why: Session state is replaced whole.
    clauses: [CHAT-7]
    chunks:
      - |
        {"sessionState":{"a":1}}
      - |
        {"sessionState":{"b":2}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: {a: 1}}
      - {after: 1, role: null, content: "", context: {}, sessionState: {b: 2}}

  - id: chat/session/falsy
    why: Zero, false and empty values are session states.
    clauses: [CHAT-7]
    chunks:
      - |
        {"sessionState":0}
      - |
        {"sessionState":false}
      - |
        {"sessionState":""}
      - |
        {"session_state":{}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: 0}
      - {after: 1, role: null, content: "", context: {}, sessionState: false}
      - {after: 2, role: null, content: "", context: {}, sessionState: ""}
      - {after: 3, role: null, content: "", context: {}, sessionState: {}}

  - id: chat/session/falsy-beats-the-older-spelling
    why: A sessionState of 0, false or nothing much still wins in its line.
    clauses: [CHAT-7]
    chunks:
      - |
        {"session_state":"old","sessionState":0}
      - |
        {"sessionState":"","session_state":"old"}
      - |
        {"sessionState":[],"session_state":"old"}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: 0}
      - {after: 1, role: null, content: "", context: {}, sessionState: ""}
      - {after: 2, role: null, content: "", context: {}, sessionState: []}

  - id: chat/session/older-spelling-replaces
    why: The older spelling replaces what the newer set, even with 0 or false.
    clauses: [CHAT-7]
    chunks:
      - |
        {"sessionState":"s"}
      - |
        {"session_state":0}
      - |
        {"session_state":false}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: s}
      - {after: 1, role: null, content: "", context: {}, sessionState: 0}
      - {after: 2, role: null, content: "", context: {}, sessionState: false}

  - id: chat/session/kept-exactly
    why: Session state is opaque, so nothing in it is parsed, dropped or joined.
    clauses: [CHAT-7]
    chunks:
      - |
        {"sessionState":"{\"a\":1}"}
      - |
        {"sessionState":[null,{"a":null}]}
      - |
        {"sessionState":[0.1]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: '{"a":1}'}
      - {after: 1, role: null, content: "", context: {}, sessionState: [null, {a: null}]}
      - {after: 2, role: null, content: "", context: {}, sessionState: [0.1]}

  - id: chat/session/past-a-double
    why: An integer that a double cannot hold may be kept, or rounded to one.
    clauses: [CHAT-3]
    chunks:
      - |
        {"sessionState":9007199254740993}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: 9007199254740993}

  - id: chat/session/true-replaces-one
    why: Replacing 1 with true is a change.
    clauses: [CHAT-7]
    chunks:
      - |
        {"sessionState":1}
      - |
        {"sessionState":true}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: 1}
      - {after: 1, role: null, content: "", context: {}, sessionState: true}
