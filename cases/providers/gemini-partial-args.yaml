# yaml-language-server: $schema=../../spec/schemas/case-file.json
# Gemini: arguments that arrive as values at paths, and must become JSON text.
suite: providers
cases:
  - id: providers/gemini-partial-args/growing-string
    why: A string grows with each entry, and an empty functionCall closes the text.
    clauses: [GEM-4, GEM-5, GEM-3, EVENT-6]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.note', stringValue: Buy, willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.note', stringValue: ' tea', willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.note', stringValue: ''}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"note":"Buy'}
      - {after: 2, type: PartialJson, index: 0, partialJson: ' tea'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '"'}
      - {after: 4, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/string-needs-escapes
    why: A stringValue is a value, so its quotes, backslashes and line feeds are escaped.
    clauses: [GEM-4, GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.s', stringValue: 'a"\', willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.s', stringValue: "n\né"}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"s":"a\"\\'}
      - {after: 2, type: PartialJson, index: 0, partialJson: 'n\né"'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/falsy-values
    why: Zero, false, the empty string and null are all values.
    clauses: [GEM-4]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 0}, {jsonPath: '$.b', boolValue: false}, {jsonPath: '$.c', stringValue: ''}, {jsonPath: '$.d', nullValue: NULL_VALUE}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":0,"b":false,"c":"","d":null'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/null-value-as-null
    why: A nullValue that is itself null is present.
    clauses: [GEM-4]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', nullValue: null}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":null'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/numbers
    why: A numberValue keeps its sign and fraction, and a string of digits stays a string.
    clauses: [GEM-4]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: -2.5}, {jsonPath: '$.b', stringValue: '7'}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":-2.5,"b":"7"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/nested
    why: Containers open and close as the paths go down and up.
    clauses: [GEM-4, GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0].a', stringValue: x}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0].b', stringValue: y}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[1].a', stringValue: z}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.o.a', boolValue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":[{"a":"x"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: ',"b":"y"'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '},{"a":"z"'}
      - {after: 4, type: PartialJson, index: 0, partialJson: '}],"o":{"a":true'}
      - {after: 5, type: PartialJson, index: 0, partialJson: '}}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/array-of-arrays
    why: Each inner array counts from 0 again.
    clauses: [GEM-4, GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.m[0][0]', stringValue: a}, {jsonPath: '$.m[0][1]', stringValue: b}, {jsonPath: '$.m[1][0]', stringValue: c}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"m":[["a","b"],["c"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: ']]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/index-past-nine
    why: An index may have two digits.
    clauses: [GEM-4, GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0]', numberValue: 0}, {jsonPath: '$.l[1]', numberValue: 1}, {jsonPath: '$.l[2]', numberValue: 2}, {jsonPath: '$.l[3]', numberValue: 3}, {jsonPath: '$.l[4]', numberValue: 4}, {jsonPath: '$.l[5]', numberValue: 5}, {jsonPath: '$.l[6]', numberValue: 6}, {jsonPath: '$.l[7]', numberValue: 7}, {jsonPath: '$.l[8]', numberValue: 8}, {jsonPath: '$.l[9]', numberValue: 9}, {jsonPath: '$.l[10]', numberValue: 10}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":[0,1,2,3,4,5,6,7,8,9,10'}
      - {after: 2, type: PartialJson, index: 0, partialJson: ']}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/quoted-names
    why: A name in brackets may hold dots, brackets and quotes, and one of digits is no index.
    clauses: [GEM-4]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$[''a.b[0]'']', stringValue: x}, {jsonPath: '$[''it\''s'']', stringValue: y}, {jsonPath: '$.o["0"]', stringValue: z}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a.b[0]":"x","it''s":"y","o":{"0":"z"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/names-with-the-same-beginning
    why: Paths are compared by steps, not as text.
    clauses: [GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a.x', stringValue: p}, {jsonPath: '$.ab.x', stringValue: q}, {jsonPath: '$.ab.y', stringValue: r}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":{"x":"p"},"ab":{"x":"q","y":"r"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/open-string-then-another-path
    why: An entry with another path ends a string that promised more.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: x, willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.b', stringValue: y, willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":"x'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '","b":"y'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '"}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/closed-with-entries
    why: The functionCall that closes the call may carry its last entries.
    clauses: [GEM-3]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: x}]}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":"x"}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/whole-in-one-part
    why: One functionCall may name, fill and close a call.
    clauses: [GEM-3, GEM-2]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, partialArgs: [{jsonPath: '$.a', stringValue: x}]}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{"a":"x"}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/next-name-completes
    why: A new name closes the open call, and the same paths begin afresh.
    clauses: [GEM-2, EVENT-4]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: x}], willContinue: true}}]}
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: y}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":"x"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}'}
      - {after: 2, type: ToolCall, index: 1, id: call_1, name: save}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{"a":"y"'}
      - {after: 4, type: PartialJson, index: 1, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/no-entries
    why: A call that opens and closes with no entry gets {}.
    clauses: [GEM-3, EVENT-8]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/closer-with-no-call
    why: An empty functionCall with no open call gives nothing.
    clauses: [GEM-2]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: now}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: now}
      - {after: 0, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/out-of-tokens
    why: A call that ran out of tokens is not closed.
    clauses: [GEM-4, EVENT-9]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.dir', stringValue: '/va', willContinue: true}], willContinue: true}}]}
      - {finishReason: MAX_TOKENS, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"dir":"/va'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: length}

  - id: providers/gemini-partial-args/stop-does-not-close
    why: Even a normal Stop does not close the text of a call that promised more.
    clauses: [GEM-4, EVENT-9]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.dir', stringValue: '/va', willContinue: true}], willContinue: true}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"dir":"/va'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/return-to-a-value
    why: A string that did not promise more cannot be extended.
    clauses: [GEM-5, EVENT-13]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: x}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', stringValue: y}], willContinue: true}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":"x"'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/return-to-a-container
    why: A container that has been left cannot be entered again.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.o.a', stringValue: x}, {jsonPath: '$.b', stringValue: y}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.o.c', stringValue: z}], willContinue: true}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"o":{"a":"x"},"b":"y"'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/skipped-index
    why: An array cannot have a hole.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0]', stringValue: x}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[2]', stringValue: y}], willContinue: true}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":["x"'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/unreadable-path
    why: A path with a wildcard names no one place.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[*]', stringValue: x}], willContinue: true}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: call_0, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/names-of-the-host-language
    why: A name such as __proto__ or length, or one of digits, is an ordinary key.
    clauses: [GEM-4]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.__proto__.a', numberValue: 1}, {jsonPath: '$.length', numberValue: 2}, {jsonPath: '$.b[''0'']', numberValue: 3}]}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"__proto__":{"a":1},"length":2,"b":{"0":3}}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/quote-inside-a-name
    why: A double quote in a name is escaped in the JSON text.
    clauses: [GEM-4]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$[''a"é'']', numberValue: 1}]}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a\"é":1}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/inside-an-earlier-value
    why: A path that leads into a value already written is malformed.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 1}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a.b', numberValue: 1}]}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":1'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/name-inside-an-array
    why: A container that began as an array cannot go on as an object.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a[0]', numberValue: 1}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a.b', numberValue: 1}]}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":[1'}
      - {after: 2, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/number-of-the-wrong-type
    why: A numberValue that is not a number is malformed.
    clauses: [EVENT-13, GEM-4]
    options: {dialect: gemini}
    needs: [damaged]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: [1]}]}}]}
      - {finishReason: STOP}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/gemini-partial-args/string-in-three-entries
    why: Entries of one event extend a string in turn, and an empty one may promise more.
    clauses: [GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.s', stringValue: '0', willContinue: true}, {jsonPath: '$.s', stringValue: '', willContinue: true}, {jsonPath: '$.s', stringValue: '0', willContinue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.s', stringValue: "\t\u0001😀", willContinue: false}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"s":"00'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '\t\u0001😀"'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/strings-in-an-array
    why: The next element is a new string, though it equals the one before.
    clauses: [GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0]', stringValue: a, willContinue: true}, {jsonPath: '$.l[0]', stringValue: ''}, {jsonPath: '$.l[1]', stringValue: a, willContinue: true}, {jsonPath: '$.l[1]', stringValue: ''}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":["a","a"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: ']}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/one-name-in-many-places
    why: A name may come again in another container, even inside itself.
    clauses: [GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a.a.a', numberValue: 1}, {jsonPath: '$.a.b', numberValue: 2}, {jsonPath: '$.b.a', numberValue: 3}, {jsonPath: '$.c[0].a', numberValue: 4}, {jsonPath: '$.c[1].a', numberValue: 5}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":{"a":{"a":1},"b":2},"b":{"a":3},"c":[{"a":4},{"a":5'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/names-out-of-order
    why: Document order is not the order of the alphabet, and a name need not be ASCII.
    clauses: [GEM-4, GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.z_9', numberValue: 1}, {jsonPath: '$.größe', numberValue: 2}, {jsonPath: '$.A', numberValue: 3}, {jsonPath: '$.a', numberValue: 4}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"z_9":1,"größe":2,"A":3,"a":4'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/twelve-levels
    why: Twelve containers open with one entry, and close with the next.
    clauses: [GEM-4]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a[0].a[0].a[0].a[0].a[0].a[0]', numberValue: 1}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.b', boolValue: true}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":[{"a":[{"a":[{"a":[{"a":[{"a":[1'}
      - {after: 2, type: PartialJson, index: 0, partialJson: ']}]}]}]}]}],"b":true'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/element-past-nine-has-members
    why: Element 10 is neither element 1 nor inside it.
    clauses: [GEM-5]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[0].a', numberValue: 0}, {jsonPath: '$.l[1].a', numberValue: 1}, {jsonPath: '$.l[2].a', numberValue: 2}, {jsonPath: '$.l[3].a', numberValue: 3}, {jsonPath: '$.l[4].a', numberValue: 4}, {jsonPath: '$.l[5].a', numberValue: 5}, {jsonPath: '$.l[6].a', numberValue: 6}, {jsonPath: '$.l[7].a', numberValue: 7}, {jsonPath: '$.l[8].a', numberValue: 8}, {jsonPath: '$.l[9].a', numberValue: 9}, {jsonPath: '$.l[10].a', numberValue: 10}], willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.l[10].b', numberValue: 1}, {jsonPath: '$.l[11].a', numberValue: 11}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"l":[{"a":0},{"a":1},{"a":2},{"a":3},{"a":4},{"a":5},{"a":6},{"a":7},{"a":8},{"a":9},{"a":10'}
      - {after: 2, type: PartialJson, index: 0, partialJson: ',"b":1},{"a":11'}
      - {after: 3, type: PartialJson, index: 0, partialJson: '}]}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/numbers-far-from-one
    why: A number keeps its size and its digits, and 1 is not true.
    clauses: [GEM-4]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 1}, {jsonPath: '$.b', boolValue: true}, {jsonPath: '$.c', numberValue: 12345678901}, {jsonPath: '$.d', numberValue: 0.1234567890123}, {jsonPath: '$.e', numberValue: 1.5e-07}, {jsonPath: '$.f', numberValue: 1.5e+300}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":1,"b":true,"c":12345678901,"d":0.1234567890123,"e":1.5e-7,"f":1.5e300'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/escapes-in-names
    why: The escapes of RFC 9535 are read in a quoted name, which may be empty.
    clauses: [GEM-4]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$[''\u00e9\n\\'']', numberValue: 1}, {jsonPath: '$["\""]', numberValue: 2}, {jsonPath: '$['''']', numberValue: 3}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"é\n\\":1,"\"":2,"":3'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/one-name-in-two-spellings
    why: A name is the same step whether it is dotted or quoted.
    clauses: [GEM-5]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.o.x', stringValue: p, willContinue: true}, {jsonPath: '$[''o'']["x"]', stringValue: q}, {jsonPath: '$[''o''].y', stringValue: r}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"o":{"x":"pq","y":"r"'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/will-continue-is-false
    why: A willContinue of false completes the call.
    clauses: [GEM-3]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 1}], willContinue: true}}]}
      - {parts: [{functionCall: {willContinue: false}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":1'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/text-inside-a-call
    why: Text between the entries of a call does not complete it.
    clauses: [GEM-3, GEM-1]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.a', numberValue: 1}], willContinue: true}}]}
      - {parts: [{text: Hi}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.b', numberValue: 2}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"a":1'}
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 3, type: PartialJson, index: 0, partialJson: ',"b":2'}
      - {after: 4, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/out-of-tokens-before-entries
    why: A call that ran out of tokens before its first entry does not get {}.
    clauses: [EVENT-9]
    options: {dialect: gemini}
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {finishReason: MAX_TOKENS, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: length}

  - id: providers/gemini-partial-args/stop-before-entries
    why: A normal Stop completes an open call that has had no entry.
    clauses: [EVENT-8]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: end, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/empty-containers
    why: An entry with no value gives an empty container, unless the latest value is inside that very one.
    clauses: [GEM-9]
    options: {dialect: gemini}
    needs: [quirks]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {partialArgs: [{jsonPath: '$.ab.x', numberValue: 0}, {jsonPath: '$.ab{}'}, {jsonPath: '$.a{}'}, {jsonPath: '$.l[0][]'}, {jsonPath: '$.l[1][]'}, {jsonPath: '$.z', numberValue: 1}], willContinue: true}}]}
      - {parts: [{functionCall: {}}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{"ab":{"x":0},"a":{},"l":[[],[]],"z":1'}
      - {after: 2, type: PartialJson, index: 0, partialJson: '}'}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}

  - id: providers/gemini-partial-args/signature-on-a-later-part
    why: A signature on a part that continues a call goes with that call.
    clauses: [EVENT-18]
    options: {dialect: gemini}
    needs: [quirks, reasoning]
    asks: streamFunctionCallArguments
    chunks:
      - {parts: [{functionCall: {id: g1, name: save, willContinue: true}, thoughtSignature: 'Zmlyc3Q='}]}
      - {parts: [{functionCall: {}}]}
      - {parts: [{functionCall: {id: g2, name: save, willContinue: true}}]}
      - {parts: [{functionCall: {}, thoughtSignature: 'bGFzdA=='}]}
      - {finishReason: STOP, usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5}}
    expect:
      - {after: 0, type: ToolCall, index: 0, id: g1, name: save, signature: 'Zmlyc3Q='}
      - {after: 1, type: PartialJson, index: 0, partialJson: '{}'}
      - {after: 2, type: ToolCall, index: 1, id: g2, name: save}
      - {after: 3, type: PartialJson, index: 1, partialJson: '{}', signature: 'bGFzdA=='}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: tool_calls}
