# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Gemini: parts, whole calls, and a stream that only the end of input closes.
suite: providers
cases:
  - id: providers/gemini/text
    why: Text is given as it arrives, in CRLF lines, and Stop waits for the end.
    clauses: [GEM-1, GEM-6, GEM-7, EVENT-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Good}]}
      - {parts: [{text: ' day'}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 2}}
    expect:
      - {after: 0, type: DeltaText, text: Good}
      - {after: 1, type: DeltaText, text: ' day'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 2}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/several-parts
    why: Every part is read, and only one with thought true is thinking.
    clauses: [GEM-1, EVENT-5]
    options: {dialect: gemini}
    needs: [reasoning]
    chunks:
      - {parts: [{text: 'Add.', thought: true}, {text: 'It is'}, {text: ' 4', thought: false}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: Thinking, text: 'Add.'}
      - {after: 0, type: DeltaText, text: 'It is 4'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/signature-is-not-thinking
    why: Text beside a thought signature is answer.
    clauses: [GEM-1]
    options: {dialect: gemini}
    needs: [reasoning]
    chunks:
      - {parts: [{text: Hi, thoughtSignature: c2ln}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/other-candidates
    why: The text and stop reason of candidate 1 are ignored, even when it comes first.
    clauses: [GEM-1]
    options: {dialect: gemini}
    needs: [quirks]
    asks: candidateCount
    chunks:
      - {candidates: [{parts: [{text: 'No'}], index: 1}, {parts: [{text: 'Yes'}], index: 0, finishReason: STOP}]}
      - {candidates: [{index: 1, finishReason: MAX_TOKENS}], usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'Yes'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/stop-on-every-event
    why: STOP on an early event does not cut off the text after it.
    clauses: [GEM-6, EVENT-2]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: a}], finishReason: STOP}
      - {parts: [{text: b}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: 1, type: DeltaText, text: b}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/last-reason-wins
    why: A later reason replaces an earlier STOP.
    clauses: [GEM-6]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: a}], finishReason: STOP}
      - {parts: [{text: b}], finishReason: MAX_TOKENS, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: 1, type: DeltaText, text: b}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: length}

  - id: providers/gemini/whole-call
    why: The args object is the whole arguments, and STOP after a call is tool_calls.
    clauses: [GEM-2, GEM-3, EVENT-7, EVENT-5]
    options: {dialect: gemini}
    chunks:
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: 'say "é"', in: [1.5, null, {}]}}}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"say \"é\"","in":[1.5,null,{}]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/equal-calls-without-ids
    why: Equal calls, in one event or in the next, each get an index and an id of their own.
    clauses: [EVENT-7, EVENT-4, GEM-2]
    options: {dialect: gemini}
    chunks:
      - {parts: [{functionCall: {name: roll, args: {d: 6}}}, {functionCall: {name: roll, args: {d: 6}}}]}
      - {parts: [{functionCall: {name: roll, args: {d: 6}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":6}'}
      - {after: 0, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"d":6}'}
      - {after: 1, type: ToolCall, index: 2, id: call_2, name: roll}
      - {after: 1, type: PartialJson, index: 2, partialJson: '{"d":6}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/call-between-texts
    why: The place of a part is not the index of its call.
    clauses: [EVENT-4, GEM-1]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: 'On it.'}, {functionCall: {name: find, args: {q: 1}}}]}
      - {parts: [{text: ' Wait.'}], finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'On it.'}
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: DeltaText, text: ' Wait.'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/no-arguments
    why: Absent and empty args both give {} at once.
    clauses: [GEM-3, EVENT-8]
    options: {dialect: gemini}
    chunks:
      - {parts: [{functionCall: {name: now}}]}
      - {parts: [{functionCall: {name: list, args: {}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: now}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 1, type: ToolCall, index: 1, id: call_1, name: list}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/args-as-text
    why: A string in args is a fragment of JSON text, and leaves the call open.
    clauses: [GEM-3, GEM-2]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{functionCall: {name: find, args: '{"q":'}}]}
      - {parts: [{functionCall: {args: '1}'}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":'}
      - {after: 1, type: PartialJson, index: 0, partialJson: '1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/out-of-tokens-after-a-call
    why: A call does not turn MAX_TOKENS into a normal end.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{functionCall: {name: find, args: {q: 1}}}], finishReason: MAX_TOKENS, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: length}

  - id: providers/gemini/arguments-without-a-call
    why: Arguments with no name are malformed once the call before is complete.
    clauses: [GEM-2, EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    chunks:
      - {parts: [{functionCall: {name: now}}]}
      - {parts: [{functionCall: {args: {q: 1}}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: now}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/thought-tokens
    why: Thinking tokens are added to the output, and cached tokens are already in the prompt.
    clauses: [GEM-7, EVENT-10]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}], finishReason: STOP, usageMetadata: {promptTokenCount: 90, cachedContentTokenCount: 64, candidatesTokenCount: 2, thoughtsTokenCount: 30}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 90, completion_tokens: 32}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/last-counts-win
    why: Counts are snapshots, and one with no counts erases nothing.
    clauses: [GEM-7, EVENT-3]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: a}], usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 1}}
      - {parts: [{text: b}], usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 2}}
      - {finishReason: STOP, usageMetadata: {trafficType: ON_DEMAND}}
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: 1, type: DeltaText, text: b}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 2}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/usage-after-the-reason
    why: Counts may come last, in an event with no candidates.
    clauses: [GEM-7, GEM-6]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], finishReason: STOP}
      - {usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 1}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/reason-safety
    why: A candidate that was blocked has no content, and says why.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: SAFETY, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/reason-recitation
    why: Recitation counts as filtered content.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: RECITATION, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/reason-prohibited-content
    why: Prohibited content counts as filtered content.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: PROHIBITED_CONTENT, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/reason-malformed-function-call
    why: A call that the model botched is neither a normal end nor an Error.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: MALFORMED_FUNCTION_CALL, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: other}

  - id: providers/gemini/prompt-blocked
    why: A blocked prompt has no candidates, and is content_filter whatever its reason.
    clauses: [GEM-6, EVENT-10]
    options: {dialect: gemini}
    chunks:
      - {promptFeedback: {blockReason: OTHER}, usageMetadata: {promptTokenCount: 9}}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 0}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/feedback-without-a-block
    why: Prompt feedback with no blockReason gives no reason, so the end is early.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {promptFeedback: {safetyRatings: []}}
      - {parts: [{text: Hi}]}
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/gemini/early-end
    why: The end of input with no stop reason is an error, counts or not.
    clauses: [GEM-6, EVENT-12]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}], usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 1}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/gemini/error-after-the-reason
    why: An error event wins over the STOP before it.
    clauses: [GEM-8, EVENT-11]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], finishReason: STOP}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/gemini/bare-error
    why: An error in bare JSON is due with the line that closes it, not with a brace in its message.
    clauses: [GEM-8]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], finishReason: STOP}
      - |
        {
          "error": {
            "code": 503,
      - "    \"message\": \"Bad }} input.\"\n  }\n"
      - "}\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Error, message: 'Bad }} input.'}

  - id: providers/gemini/bare-error-without-a-line-end
    why: A bare error with no line end is due at the end, in place of Stop.
    clauses: [GEM-8]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], finishReason: STOP}
      - '{"error":{"code":503,"message":"Too busy.","status":"UNAVAILABLE"}}'
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'Too busy.'}

  - id: providers/gemini/text-of-the-wrong-type
    why: A part whose text is a list is malformed.
    clauses: [EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    chunks:
      - {parts: [{text: [Hi]}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/reason-blocklist
    why: BLOCKLIST is the reason content_filter.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}], finishReason: BLOCKLIST, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/reason-spii
    why: SPII is the reason content_filter.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}], finishReason: SPII, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/reason-image-safety
    why: IMAGE_SAFETY is the reason content_filter.
    clauses: [GEM-6]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}], finishReason: IMAGE_SAFETY, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/bare-error-cut-short
    why: Bare JSON that never closes is an Error at the end, even after STOP.
    clauses: [GEM-8]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], finishReason: STOP}
      - |
        {
          "error": {
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/gemini/bare-error-with-a-brace-in-its-message
    why: A brace inside a string does not keep bare JSON open.
    clauses: [GEM-8]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], finishReason: STOP}
      - |
        {
          "error": {"message": "Bad {"}
      - "}\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'Bad {'}

  - id: providers/gemini/reason-image-recitation
    why: IMAGE_RECITATION is the reason content_filter.
    clauses: [GEM-6]
    options: {dialect: gemini}
    asks: responseModalities
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: IMAGE_RECITATION, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/reason-image-prohibited-content
    why: IMAGE_PROHIBITED_CONTENT is the reason content_filter.
    clauses: [GEM-6]
    options: {dialect: gemini}
    asks: responseModalities
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: IMAGE_PROHIBITED_CONTENT, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/reason-other
    why: OTHER is the reason other.
    clauses: [GEM-6]
    options: {dialect: gemini}
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: OTHER, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: other}

  - id: providers/gemini/reason-language
    why: LANGUAGE is the reason other.
    clauses: [GEM-6]
    options: {dialect: gemini}
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: LANGUAGE, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: other}

  - id: providers/gemini/empty-reason
    why: An empty stop reason is none, so the end is early.
    clauses: [GEM-6, EVENT-12]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], finishReason: ''}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/gemini/normal-reason-comes-last
    why: A later STOP replaces an earlier reason that is not normal.
    clauses: [GEM-6]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], finishReason: MAX_TOKENS}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/call-in-the-middle
    why: Every part is read, and a call in the middle of them too.
    clauses: [GEM-1, GEM-2]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: a}, {functionCall: {id: fc-a, name: find, args: {q: a}}}, {functionCall: {id: fc-b, name: find, args: {q: b}}}, {functionCall: {id: fc-c, name: find, args: {q: c}}}, {text: b}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: 0, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"q":"a"}'}
      - {after: 0, type: ToolCall, index: 1, id: fc-b, name: find}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"q":"b"}'}
      - {after: 0, type: ToolCall, index: 2, id: fc-c, name: find}
      - {after: 0, type: PartialJson, index: 2, partialJson: '{"q":"c"}'}
      - {after: 0, type: DeltaText, text: b}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/twelve-calls-without-ids
    why: Twelve calls in one event, with one name and no id, each get an id of their own.
    clauses: [EVENT-7, EVENT-4]
    options: {dialect: gemini}
    chunks:
      - {parts: [{functionCall: {name: roll, args: {d: 0}}}, {functionCall: {name: roll, args: {d: 1}}}, {functionCall: {name: roll, args: {d: 2}}}, {functionCall: {name: roll, args: {d: 3}}}, {functionCall: {name: roll, args: {d: 4}}}, {functionCall: {name: roll, args: {d: 5}}}, {functionCall: {name: roll, args: {d: 6}}}, {functionCall: {name: roll, args: {d: 7}}}, {functionCall: {name: roll, args: {d: 8}}}, {functionCall: {name: roll, args: {d: 9}}}, {functionCall: {name: roll, args: {d: 10}}}, {functionCall: {name: roll, args: {d: 11}}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: roll}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"d":0}'}
      - {after: 0, type: ToolCall, index: 1, id: call_1, name: roll}
      - {after: 0, type: PartialJson, index: 1, partialJson: '{"d":1}'}
      - {after: 0, type: ToolCall, index: 2, id: call_2, name: roll}
      - {after: 0, type: PartialJson, index: 2, partialJson: '{"d":2}'}
      - {after: 0, type: ToolCall, index: 3, id: call_3, name: roll}
      - {after: 0, type: PartialJson, index: 3, partialJson: '{"d":3}'}
      - {after: 0, type: ToolCall, index: 4, id: call_4, name: roll}
      - {after: 0, type: PartialJson, index: 4, partialJson: '{"d":4}'}
      - {after: 0, type: ToolCall, index: 5, id: call_5, name: roll}
      - {after: 0, type: PartialJson, index: 5, partialJson: '{"d":5}'}
      - {after: 0, type: ToolCall, index: 6, id: call_6, name: roll}
      - {after: 0, type: PartialJson, index: 6, partialJson: '{"d":6}'}
      - {after: 0, type: ToolCall, index: 7, id: call_7, name: roll}
      - {after: 0, type: PartialJson, index: 7, partialJson: '{"d":7}'}
      - {after: 0, type: ToolCall, index: 8, id: call_8, name: roll}
      - {after: 0, type: PartialJson, index: 8, partialJson: '{"d":8}'}
      - {after: 0, type: ToolCall, index: 9, id: call_9, name: roll}
      - {after: 0, type: PartialJson, index: 9, partialJson: '{"d":9}'}
      - {after: 0, type: ToolCall, index: 10, id: call_10, name: roll}
      - {after: 0, type: PartialJson, index: 10, partialJson: '{"d":10}'}
      - {after: 0, type: ToolCall, index: 11, id: call_11, name: roll}
      - {after: 0, type: PartialJson, index: 11, partialJson: '{"d":11}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/parts-of-other-kinds
    why: Code that the server runs is no text and no call.
    clauses: [GEM-1, EVENT-14]
    options: {dialect: gemini}
    asks: codeExecution
    chunks:
      - {parts: [{executableCode: {language: PYTHON, code: 'print(1)'}}]}
      - {parts: [{codeExecutionResult: {outcome: OUTCOME_OK, output: "1\n"}}]}
      - {parts: [{text: Hi}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/candidate-without-an-index
    why: Vertex leaves out an index of 0.
    clauses: [GEM-1]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}], $omit: ['candidates.0.index']}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}, $omit: ['candidates.0.index']}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/only-another-candidate-ends
    why: Neither the call nor the stop reason of candidate 10 counts for candidate 0.
    clauses: [GEM-1, GEM-6]
    options: {dialect: gemini}
    needs: [quirks]
    asks: candidateCount
    chunks:
      - {parts: [{text: Hi}]}
      - {candidates: [{index: 10, parts: [{functionCall: {name: find, args: {q: 1}}}], finishReason: STOP}]}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/gemini/only-thinking-tokens
    why: An answer that ran out of tokens while thinking has no candidates count.
    clauses: [GEM-7, EVENT-10]
    options: {dialect: gemini}
    chunks:
      - {finishReason: MAX_TOKENS, usageMetadata: {promptTokenCount: 9, thoughtsTokenCount: 30}}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 30}
      - {after: end, type: Stop, reason: length}

  - id: providers/gemini/counts-are-not-merged
    why: The last counts win as a whole, even when they are lower or fewer.
    clauses: [GEM-7]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], usageMetadata: {promptTokenCount: 12, candidatesTokenCount: 7, thoughtsTokenCount: 30}}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 0}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 0}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/error-is-null
    why: An error member that is null is absent.
    clauses: [GEM-8]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - {parts: [{text: Hi}], error: null}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/done-is-no-terminal
    why: '[DONE] is no JSON object, and no terminal in this dialect.'
    clauses: [EVENT-13, GEM-6]
    options: {dialect: gemini}
    needs: [damaged]
    chunks:
      - {parts: [{text: Hi}]}
      - "data: [DONE]\r\n\r\n"
      - {finishReason: STOP}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini/reason-escalation
    why: ESCALATION is the reason content_filter.
    clauses: [GEM-6]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: ESCALATION, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/reason-pup-limited-disabled
    why: PUP_LIMITED_DISABLED is the reason content_filter.
    clauses: [GEM-6]
    options: {dialect: gemini}
    needs: [quirks]
    recut: false
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: PUP_LIMITED_DISABLED, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: content_filter}

  - id: providers/gemini/signatures-on-every-kind-of-part
    why: A signature goes with the thinking, the call or the text of its own part.
    clauses: [EVENT-18]
    options: {dialect: gemini}
    needs: [reasoning]
    chunks:
      - {parts: [{text: 'Add.', thought: true, thoughtSignature: 'Zmlyc3Q='}]}
      - {parts: [{functionCall: {id: fc-a, name: find, args: {q: 1}}}, {functionCall: {id: fc-b, name: find, args: {q: 2}}, thoughtSignature: 'bmV4dA=='}]}
      - {parts: [{text: '', thoughtSignature: 'bGFzdA=='}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: Thinking, text: 'Add.', signature: 'Zmlyc3Q='}
      - {after: 1, type: ToolCall, index: 0, id: fc-a, name: find}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 1, type: ToolCall, index: 1, id: fc-b, name: find, signature: 'bmV4dA=='}
      - {after: 1, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 2, type: DeltaText, text: '', signature: 'bGFzdA=='}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini/first-of-three-candidates
    why: Candidate 0 is read when others follow it in the list.
    clauses: [GEM-1]
    options: {dialect: gemini}
    needs: [quirks]
    asks: candidateCount
    chunks:
      - {candidates: [{parts: [{text: 'Yes'}], finishReason: STOP, index: 0}, {parts: [{text: 'No'}], finishReason: MAX_TOKENS, index: 1}, {parts: [{text: 'No'}], finishReason: SAFETY, index: 2}], usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: DeltaText, text: 'Yes'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/gemini/fewer-thoughts-than-answer
    why: Thinking tokens are added also when they are fewer than those of the answer.
    clauses: [GEM-7]
    options: {dialect: gemini}
    chunks:
      - {parts: [{text: Hi}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 30, thoughtsTokenCount: 4}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 34}
      - {after: end, type: Stop, reason: stop}
