# yaml-language-server: $schema=../../spec/schemas/case-file.json
# A decoder that gives no signature at all passes these, if the rest is right.
suite: providers
cases:
  - id: providers/signatures/each-with-its-block
    why: Each signature follows its own thinking, and redacted thinking is one with none.
    clauses: [EVENT-18, ANTH-1]
    options: {dialect: anthropic}
    needs: [reasoning]
    chunks:
      - {type: message_start}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: Add.}}
      - {type: content_block_delta, delta: {signature: Zmlyc3Q=}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: redacted_thinking, data: aGlkZGVu}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: Check.}}
      - {type: content_block_delta, delta: {signature: bGFzdA==}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Thinking, text: Add.}
      - {after: 3, type: Thinking, text: '', signature: Zmlyc3Q=}
      - {after: 5, type: Thinking, text: '', signature: aGlkZGVu}
      - {after: 8, type: Thinking, text: Check.}
      - {after: 9, type: Thinking, text: '', signature: bGFzdA==}
      - {after: 12, type: Stop, reason: stop}

  - id: providers/signatures/on-the-first-call
    why: Of parallel calls only the first is signed, and the signature stays with it.
    clauses: [EVENT-18]
    options: {dialect: gemini}
    needs: [reasoning]
    chunks:
      - parts:
          - {functionCall: {id: call_a, name: find, args: {q: 1}}, thoughtSignature: Zmlyc3Q=}
          - {functionCall: {id: call_b, name: find, args: {q: 2}}}
        finishReason: STOP
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find, signature: Zmlyc3Q=}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 0, type: ToolCall, index: 1, id: call_b, name: find}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/signatures/of-the-done-item
    why: The encrypted content of an added item may be unfinished, so that of the done one is given.
    clauses: [EVENT-18]
    options: {dialect: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: reasoning, encrypted_content: ZWFybHk=}}
      - {type: response.reasoning_summary_text.delta, delta: Add.}
      - {type: response.output_item.done, item: {encrypted_content: d2hvbGU=}}
      - {type: response.completed}
    expect:
      - {after: 2, type: Thinking, text: Add.}
      - {after: 3, type: Thinking, text: '', signature: d2hvbGU=}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/signatures/details-are-thinking
    why: The text and the summary of reasoning details are thinking.
    clauses: [OAI-9]
    options: {dialect: openai-chat}
    needs: [reasoning, quirks]
    chunks:
      - {delta: {reasoning_details: [{type: reasoning.summary, summary: 'Add. ', index: 0}]}}
      - {delta: {reasoning_details: [{type: reasoning.text, text: Check., index: 1}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: 'Add. '}
      - {after: 1, type: Thinking, text: Check.}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/signatures/details-repeat-the-reasoning
    why: Thinking that comes both ways is given once, and its signature after it.
    clauses: [OAI-9, EVENT-18]
    options: {dialect: openai-chat}
    needs: [reasoning, quirks]
    chunks:
      - {delta: {reasoning: Add., reasoning_details: [{type: reasoning.text, text: Add., index: 0}]}}
      - {delta: {reasoning_details: [{type: reasoning.text, signature: Zmlyc3Q=, index: 0}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: Add.}
      - {after: 1, type: Thinking, text: '', signature: Zmlyc3Q=}
      - {after: 3, type: Stop, reason: stop}
