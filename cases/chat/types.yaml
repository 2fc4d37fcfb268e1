# yaml-language-server: $schema=../../spec/schemas/case-file.json
suite: chat
cases:
  - id: chat/types/content-is-zero
    why: The field content must be a string, and 0 is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":0}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/content-is-false
    why: The field content must be a string, and false is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":false}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/content-is-empty-array
    why: The field content must be a string, and an empty array is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":[]}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/content-is-empty-object
    why: The field content must be a string, and an empty object is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":{}}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/content-is-a-list-of-parts
    why: A list of parts is not joined into text.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"content":["a",{"type":"text","text":"b"}]}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/role-is-number
    why: The field role must be a string, and a number is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":1}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/role-is-zero
    why: The field role must be a string, and 0 is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":0}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/role-is-false
    why: The field role must be a string, and false is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":false}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/role-is-empty-array
    why: The field role must be a string, and an empty array is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":[]}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-is-string
    why: The field delta must be an object, and a string is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":"a"}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-is-empty-string
    why: The field delta must be an object, and an empty string is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":""}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-is-zero
    why: The field delta must be an object, and 0 is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":0}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-is-false
    why: The field delta must be an object, and false is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":false}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-is-empty-array
    why: The field delta must be an object, and an empty array is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":[]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/context-is-string
    why: The field context must be an object, and a string is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"context":"a"}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/context-is-empty-string
    why: The field context must be an object, and an empty string is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"context":""}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/context-is-zero
    why: The field context must be an object, and 0 is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"context":0}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/context-is-false
    why: The field context must be an object, and false is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"context":false}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/context-is-empty-array
    why: The field context must be an object, and an empty array is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"context":[]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/context-is-a-list-of-pairs
    why: A list of pairs is not merged as if it were an object.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"context":[["a",1]]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-context-is-string
    why: The field delta.context must be an object, and a string is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"context":"a"}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-context-is-false
    why: The field delta.context must be an object, and false is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"context":false}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-context-is-empty-array
    why: The field delta.context must be an object, and an empty array is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"context":[]}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/choices-is-empty-object
    why: The field choices must be an array, and an empty object is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"choices":{}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/choices-is-empty-string
    why: The field choices must be an array, and an empty string is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"choices":""}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/choices-is-zero
    why: The field choices must be an array, and 0 is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"choices":0}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/choices-is-false
    why: The field choices must be an array, and false is neither that nor absent.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"choices":false}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/choices-is-one-choice
    why: A choice that is not in an array is an error.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"choices":{"delta":{"content":"a"}}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/choice-is-null
    why: Null is no choice.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"choices":[null]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/choice-is-an-array
    why: An array is no choice.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"choices":[[]]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/first-choice-is-no-object
    why: A choice that is no object is not skipped for the next.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[1,{"delta":{"content":"a"}}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/last-choice-is-no-object
    why: Every choice must be an object, even after the one that is read.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"delta":{"content":"a"}},1]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/middle-choice-is-no-object
    why: A choice between two good ones must be an object too.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"delta":{"content":"a"}},"b",{"index":2}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/role-in-a-choice
    why: The types hold inside the choice that is read.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"delta":{"role":1}}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-in-a-choice
    why: A choice's delta must be an object.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"delta":[]}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-beside-a-choice
    why: A line's own delta is checked though it has a choice.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"delta":"b","choices":[{"delta":{"content":"a"}}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/context-beside-delta-context
    why: A line's context is checked though its delta has one.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"context":1,"delta":{"context":{"k":1}}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/role-is-true
    why: True is no role.
    clauses: [CHAT-11]
    needs: [damaged]
    chunks:
      - |
        {"delta":{"role":true}}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/content-in-a-choice
    why: A choice's content must be a string, and 0 is not an absent one.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"delta":{"content":0}}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/context-in-a-choice
    why: A choice's context must be an object.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"context":[]}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/delta-context-in-a-choice
    why: The context in a choice's delta must be an object.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"delta":{"context":"a"}}]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}

  - id: chat/types/no-choice-to-read
    why: Every choice must be an object, even if none is read.
    clauses: [CHAT-11, CHAT-9]
    needs: [damaged]
    chunks:
      - |
        {"choices":[{"index":1},false]}
    expect:
      - {after: 0, role: null, content: "", context: {}, sessionState: null, error: unreadable}
