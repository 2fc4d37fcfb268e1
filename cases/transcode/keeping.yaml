# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Within one dialect, what a client needs for its next request, or to know what to show and run.
suite: transcode
cases:
  - id: transcode/keeping/signatures-anthropic
    why: Each thinking block keeps its signature, and a redacted one its data.
    clauses: [TRANS-19]
    options: {from: anthropic, to: anthropic}
    needs: [reasoning]
    chunks:
      - {type: message_start}
      - {type: content_block_start, content_block: {type: redacted_thinking, data: aGlkZGVu}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {thinking: Look.}}
      - {type: content_block_delta, delta: {signature: Zmlyc3Q=}}
      - {type: content_block_stop}
      - {type: content_block_start, content_block: {type: tool_use, id: toolu_a, name: find}}
      - {type: content_block_delta, delta: {partial_json: '{"q":1}'}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: tool_use}}
      - {type: message_stop}
    expect:
      - {after: 1, type: Thinking, text: '', signature: aGlkZGVu, native: {redacted_thinking: true}}
      - {after: 4, type: Thinking, text: Look.}
      - {after: 5, type: Thinking, text: '', signature: Zmlyc3Q=}
      - {after: 7, type: ToolCall, index: 0, id: toolu_a, name: find}
      - {after: 8, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 11, type: Stop, reason: tool_calls}

  - id: transcode/keeping/signature-without-thinking-anthropic
    why: A thinking block whose text was omitted still has its signature.
    clauses: [TRANS-19]
    options: {from: anthropic, to: anthropic}
    needs: [reasoning]
    chunks:
      - {type: message_start}
      - {type: content_block_start, content_block: {type: thinking}}
      - {type: content_block_delta, delta: {signature: Zmlyc3Q=}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Thinking, text: '', signature: Zmlyc3Q=}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/keeping/signed-call-gemini
    why: A thought signature stays on the part of its call.
    clauses: [TRANS-19]
    options: {from: gemini, to: gemini}
    needs: [reasoning]
    chunks:
      - {parts: [{functionCall: {id: call_a, name: find, args: {q: 1}}, thoughtSignature: Zmlyc3Q=}]}
      - {parts: [{functionCall: {id: call_b, name: open, args: {n: 2}}}], finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_a, name: find, signature: Zmlyc3Q=}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: call_b, name: open}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"n":2}'}
      - {after: end, type: Stop, reason: tool_calls}

  - id: transcode/keeping/signed-empty-text-gemini
    why: An answer without a call is signed on a last part that has no text.
    clauses: [TRANS-19]
    options: {from: gemini, to: gemini}
    needs: [reasoning]
    chunks:
      - {parts: [{text: Once}]}
      - {parts: [{text: '', thoughtSignature: bGFzdA==}], finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: 1, type: DeltaText, text: '', signature: bGFzdA==}
      - {after: end, type: Stop, reason: stop}

  - id: transcode/keeping/encrypted-content-openai-responses
    why: A reasoning item with no summary is kept for its encrypted content.
    clauses: [TRANS-19]
    options: {from: openai-responses, to: openai-responses}
    needs: [reasoning]
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: reasoning}}
      - {type: response.output_item.done, item: {encrypted_content: d2hvbGU=}}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Once}
      - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 2, type: Thinking, text: '', signature: d2hvbGU=}
      - {after: 4, type: DeltaText, text: Once}
      - {after: 6, type: Stop, reason: stop}

  - id: transcode/keeping/reasoning-details-openai-chat
    why: An encrypted entry of the reasoning details is a signature.
    clauses: [TRANS-19, OAI-9]
    options: {from: openai-chat, to: openai-chat}
    needs: [reasoning, quirks]
    chunks:
      - {delta: {reasoning_details: [{type: reasoning.encrypted, data: d2hvbGU=, index: 0}]}}
      - {delta: {content: Once}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: '', signature: d2hvbGU=}
      - {after: 1, type: DeltaText, text: Once}
      - {after: 3, type: Stop, reason: stop}

  - id: transcode/keeping/phase-openai-responses
    why: Commentary and the final answer stay apart, since clients parse only the second.
    clauses: [TRANS-19]
    options: {from: openai-responses, to: openai-responses}
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message, phase: commentary}}
      - {type: response.output_text.delta, delta: Adding.}
      - {type: response.output_item.done}
      - {type: response.output_item.added, item: {type: message, phase: final_answer}}
      - {type: response.output_text.delta, delta: '4'}
      - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 2, type: DeltaText, text: Adding., native: {phase: commentary}}
      - {after: 5, type: DeltaText, text: '4', native: {phase: final_answer}}
      - {after: 7, type: Stop, reason: stop}

  - id: transcode/keeping/namespace-openai-responses
    why: A call's namespace says which function of that name to run.
    clauses: [TRANS-19]
    options: {from: openai-responses, to: openai-responses}
    asks: namespace
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: function_call, call_id: call_a, name: find, namespace: mail}}
      - {type: response.function_call_arguments.delta, delta: '{"q":1}'}
      - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find, native: {namespace: mail}}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 4, type: Stop, reason: tool_calls}

  - id: transcode/keeping/custom-call-openai-responses
    why: A custom call stays one, and its input is free text.
    clauses: [TRANS-19, RESP-8]
    options: {from: openai-responses, to: openai-responses}
    asks: custom
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: custom_tool_call, call_id: call_a, name: calc, input: ''}}
      - {type: response.custom_tool_call_input.delta, delta: 'null'}
      - {type: response.custom_tool_call_input.delta, delta: ' ?? 4'}
      - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: calc, kind: custom}
      - {after: 2, type: PartialJson, index: 0, partialJson: 'null'}
      - {after: 3, type: PartialJson, index: 0, partialJson: ' ?? 4'}
      - {after: 5, type: Stop, reason: tool_calls}

  - id: transcode/keeping/built-in-call-openai-responses
    why: A built-in call that the client must answer is kept, once it is done.
    clauses: [TRANS-19, RESP-8]
    options: {from: openai-responses, to: openai-responses}
    asks: apply_patch
    chunks:
      - {type: response.created}
      - type: response.output_item.added
        item: {type: apply_patch_call, call_id: call_a, status: in_progress, operation: {type: delete_file, path: a}}
      - {type: response.output_item.done}
      - {type: response.completed}
    expect:
      - {after: 2, type: ToolCall, index: 0, id: call_a, name: apply_patch_call, kind: built-in}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"operation":{"type":"delete_file","path":"a"}}'}
      - {after: 3, type: Stop, reason: tool_calls}

  - id: transcode/keeping/annotation-openai-responses
    why: A citation of a page stays with its text.
    clauses: [TRANS-19]
    options: {from: openai-responses, to: openai-responses}
    asks: web_search
    chunks:
      - {type: response.created}
      - {type: response.output_item.added, item: {type: message}}
      - {type: response.output_text.delta, delta: Once}
      - type: response.output_text.annotation.added
        output_index: 0
        content_index: 0
        annotation_index: 0
        annotation: &page {type: url_citation, url: 'https://example.com/', title: Tales, start_index: 0, end_index: 4}
      - {type: response.output_item.done, item: {content: [{type: output_text, text: Once, annotations: [*page]}]}}
      - {type: response.completed}
    expect:
      - {after: 2, type: DeltaText, text: Once}
      - {after: 3, type: DeltaText, text: '', native: {annotations: [*page]}}
      - {after: 5, type: Stop, reason: stop}

  - id: transcode/keeping/citation-anthropic
    why: A citation of a document stays with its text.
    clauses: [TRANS-19]
    options: {from: anthropic, to: anthropic}
    asks: citations
    chunks:
      - {type: message_start}
      - {type: content_block_start, content_block: {type: text, citations: []}}
      - type: content_block_delta
        delta:
          citation: &source {type: page_location, cited_text: Once, document_index: 0, start_page_number: 1, end_page_number: 2}
      - {type: content_block_delta, delta: {text: Once}}
      - {type: content_block_stop}
      - {type: message_delta, delta: {stop_reason: end_turn}}
      - {type: message_stop}
    expect:
      - {after: 2, type: DeltaText, text: '', native: {citations: [*source]}}
      - {after: 3, type: DeltaText, text: Once}
      - {after: 6, type: Stop, reason: stop}

  - id: transcode/keeping/pause-anthropic
    why: The provider's own pause stays one, or the client would take half a turn for the whole.
    clauses: [TRANS-19, TRANS-3]
    options: {from: anthropic, to: anthropic}
    asks: web_search
    chunks:
      - {type: message_start}
      - {type: message_delta, delta: {stop_reason: pause_turn}}
      - {type: message_stop}
    expect:
      - {after: 2, type: Stop, reason: other, native: {reason: pause_turn}}
