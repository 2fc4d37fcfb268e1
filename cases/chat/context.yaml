# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/context/grows
    why: A later context adds its members to the earlier ones.
    clauses: [CHAT-6, CHAT-3]
    chunks:
      - |
        {"context":{"sources":["a"]}}
      - |
        {"delta":{"content":"x"}}
      - |
        {"context":{"followups":["b"]}}
    expect:
      - {after: 0, role: null, content: "", context: {sources: [a]}, sessionState: null}
      - {after: 1, role: null, content: x, context: {sources: [a]}, sessionState: null}
      - {after: 2, role: null, content: x, context: {sources: [a], followups: [b]}, sessionState: null}

  - id: chat/context/list-sent-again
    why: A list replaces the earlier list, longer or shorter.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"l":[1]}}
      - |
        {"context":{"l":[1,2]}}
      - |
        {"context":{"l":[3]}}
    expect:
      - {after: 0, role: null, content: "", context: {l: [1]}, sessionState: null}
      - {after: 1, role: null, content: "", context: {l: [1, 2]}, sessionState: null}
      - {after: 2, role: null, content: "", context: {l: [3]}, sessionState: null}

  - id: chat/context/one-level-deep
    why: A nested object is replaced whole.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"o":{"a":1}}}
      - |
        {"context":{"o":{"b":2}}}
    expect:
      - {after: 0, role: null, content: "", context: {o: {a: 1}}, sessionState: null}
      - {after: 1, role: null, content: "", context: {o: {b: 2}}, sessionState: null}

  - id: chat/context/string-replaced
    why: A string in the context is replaced, not joined.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"step":"search"}}
      - |
        {"context":{"step":"answer"}}
    expect:
      - {after: 0, role: null, content: "", context: {step: search}, sessionState: null}
      - {after: 1, role: null, content: "", context: {step: answer}, sessionState: null}

  - id: chat/context/falsy-members
    why: Inside the context, null, false and zero are values.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"a":1,"b":1,"c":1}}
      - |
        {"context":{"a":null,"b":false,"c":0}}
    expect:
      - {after: 0, role: null, content: "", context: {a: 1, b: 1, c: 1}, sessionState: null}
      - {after: 1, role: null, content: "", context: {a: null, b: false, c: 0}, sessionState: null}

  - id: chat/context/empty
    why: An empty context erases nothing.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"a":1}}
      - |
        {"context":{}}
    expect:
      - {after: 0, role: null, content: "", context: {a: 1}, sessionState: null}
      - {after: 1, role: null, content: "", context: {a: 1}, sessionState: null}

  - id: chat/context/inside-delta
    why: The delta's context is merged after the line's.
    clauses: [CHAT-6]
    chunks:
      - |
        {"delta":{"context":{"a":"delta","b":1}},"context":{"a":"line","c":2}}
    expect:
      - {after: 0, role: null, content: "", context: {a: delta, b: 1, c: 2}, sessionState: null}

  - id: chat/context/ordinary-keys
    why: No key of the context has a meaning, to the host or to the protocol.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"__proto__":{"a":1},"error":"none","code":1,"message":"m","snake_case":1}}
    expect:
      - {after: 0, role: null, content: "", context: {"__proto__": {a: 1}, error: none, code: 1, message: m, snake_case: 1}, sessionState: null}

  - id: chat/context/empty-members
    why: An empty member replaces a full one, and a new member may be null.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"o":{"a":1},"l":[1],"s":"a"}}
      - |
        {"context":{"o":{},"l":[],"s":"","z":null}}
    expect:
      - {after: 0, role: null, content: "", context: {o: {a: 1}, l: [1], s: a}, sessionState: null}
      - {after: 1, role: null, content: "", context: {o: {}, l: [], s: "", z: null}, sessionState: null}

  - id: chat/context/true-replaces-one
    why: Replacing 1 with true is a change.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"a":1,"b":false}}
      - |
        {"context":{"a":true,"b":0}}
    expect:
      - {after: 0, role: null, content: "", context: {a: 1, b: false}, sessionState: null}
      - {after: 1, role: null, content: "", context: {a: true, b: 0}, sessionState: null}

  - id: chat/context/delta-merges-alike
    why: A delta's context is merged one level deep too, nulls and all.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"o":{"a":1},"k":1,"z":1}}
      - |
        {"delta":{"context":{"o":{"b":2},"z":null}}}
    expect:
      - {after: 0, role: null, content: "", context: {o: {a: 1}, k: 1, z: 1}, sessionState: null}
      - {after: 1, role: null, content: "", context: {o: {b: 2}, k: 1, z: null}, sessionState: null}

  - id: chat/context/beside-an-empty-one
    why: An empty context in one place hides none in the other.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"a":1},"delta":{"context":{}}}
      - |
        {"context":{},"delta":{"context":{"b":2}}}
    expect:
      - {after: 0, role: null, content: "", context: {a: 1}, sessionState: null}
      - {after: 1, role: null, content: "", context: {a: 1, b: 2}, sessionState: null}

  - id: chat/context/values-are-exact
    why: Members are kept whole, with their nulls and every digit of a double.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"a":{"b":[null,{"c":null}]},"n":[0.30000000000000004,9007199254740991,1e300],"s":"[1]"}}
    expect:
      - {after: 0, role: null, content: "", context: {a: {b: [null, {c: null}]}, "n": [0.30000000000000004, 9007199254740991, 1.0e+300], s: "[1]"}, sessionState: null}

  - id: chat/context/many-keys
    why: Keys are neither split, folded nor read as fields, and there may be more than nine.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"":1,"a.b":2,"A":3,"a":4,"constructor":5,"content":6,"role":7,"sessionState":8,"context":{"k":9},"_x":10,"10":11}}
    expect:
      - {after: 0, role: null, content: "", context: {"": 1, "a.b": 2, A: 3, a: 4, constructor: 5, content: 6, role: 7, sessionState: 8, context: {k: 9}, "_x": 10, "10": 11}, sessionState: null}

  - id: chat/context/deep-member
    why: A member may be nested some dozens of levels deep.
    clauses: [CHAT-6, CHAT-14]
    chunks:
      - |
        {"context":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":{"a":[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]}}}}}}}}}}}}}}}}}
    expect:
      - {after: 0, role: null, content: "", context: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: {a: [[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]}}}}}}}}}}}}}}}}, sessionState: null}

  - id: chat/context/keys-are-exact
    why: Keys that differ by a space, a line feed or their normal form are different keys.
    clauses: [CHAT-6]
    chunks:
      - |
        {"context":{"a":1,"é":2}}
      - |
        {"context":{"a ":3,"a\n":4,"e\u0301":5}}
    expect:
      - {after: 0, role: null, content: "", context: {a: 1, "é": 2}, sessionState: null}
      - {after: 1, role: null, content: "", context: {a: 1, "é": 2, "a ": 3, "a\n": 4, "e\u0301": 5}, sessionState: null}
