# yaml-language-server: $schema=../../spec/schemas/case-file.json
# OpenAI Chat Completions: text, counts, endings and errors.
suite: providers
cases:
  - id: providers/openai-chat/text
    why: Each fragment is given with its own event, and [DONE] is the terminal.
    clauses: [OAI-1, OAI-6, EVENT-1, EVENT-5, EVENT-6]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: Good}}
      - {delta: {content: ' day'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: Good}
      - {after: 2, type: DeltaText, text: ' day'}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-chat/text-is-kept-exactly
    why: Fragments that repeat, are blank or spell [DONE] are all text.
    clauses: [EVENT-5, OAI-1]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: ha}}
      - {delta: {content: ha}}
      - {delta: {content: " \n"}}
      - {delta: {content: '[DONE]'}}
      - {delta: {content: '0'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: ha}
      - {after: 1, type: DeltaText, text: ha}
      - {after: 2, type: DeltaText, text: " \n"}
      - {after: 3, type: DeltaText, text: '[DONE]'}
      - {after: 4, type: DeltaText, text: '0'}
      - {after: 6, type: Stop, reason: stop}

  - id: providers/openai-chat/json-answer-is-text
    why: An answer that is JSON is text, and not the arguments of a call.
    clauses: [EVENT-5]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: '{"name":'}}
      - {delta: {content: '"now"}'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: '{"name":'}
      - {after: 1, type: DeltaText, text: '"now"}'}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/null-members
    why: A member that is null is absent, even one named error or usage.
    clauses: [OAI-1, OAI-8, EVENT-10]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: null, refusal: null, tool_calls: null}, usage: null, error: null}
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/preamble-without-choices
    why: A first event with only filter results is no end and no error.
    clauses: [OAI-1, EVENT-14]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {id: '', object: '', created: 0, model: '', prompt_filter_results: [{prompt_index: 0}]}
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: Hi}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/other-choices
    why: The text and stop reason of choice 1 are ignored, even when it comes first in the list.
    clauses: [OAI-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    asks: n
    chunks:
      - {choices: [{index: 1, delta: {content: 'No'}}, {index: 0, delta: {content: 'Yes'}}]}
      - {finish_reason: stop}
      - {choices: [{index: 1, delta: {content: pe}, finish_reason: length}]}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'Yes'}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/choice-without-an-index
    why: A choice with no index is the first.
    clauses: [OAI-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}, $omit: ['choices.0.index']}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/content-as-parts
    why: A list of parts gives its text and its thinking, each under its own type.
    clauses: [OAI-1, OAI-2]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {content: [{type: thinking, thinking: [{type: text, text: 'Add.'}]}]}}
      - {delta: {content: [{type: text, text: 'It is'}, {type: reference, reference_ids: [1]}, {type: text, text: ' 4'}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: 'Add.'}
      - {after: 1, type: DeltaText, text: 'It is 4'}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/refusal
    why: A refusal never passes for the answer, and may end with the reason stop.
    clauses: [OAI-2, EVENT-5]
    options: {dialect: openai-chat}
    needs: [reasoning]
    chunks:
      - {delta: {content: null, refusal: 'I cannot'}}
      - {delta: {refusal: ' help.'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Refusal, text: 'I cannot'}
      - {after: 1, type: Refusal, text: ' help.'}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/reasoning-content
    why: Reasoning and answer in one delta are both given, apart.
    clauses: [OAI-2, EVENT-5]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {reasoning_content: Add}}
      - {delta: {reasoning_content: '.', content: '4'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: Add}
      - {after: 1, type: Thinking, text: '.'}
      - {after: 1, type: DeltaText, text: '4'}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/reasoning-under-two-names
    why: Reasoning that comes under both names is given once, and an empty first name yields to the second.
    clauses: [OAI-2]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {reasoning_content: A, reasoning: A}}
      - {delta: {reasoning: B}}
      - {delta: {reasoning_content: '', reasoning: C}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: A}
      - {after: 1, type: Thinking, text: B}
      - {after: 2, type: Thinking, text: C}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-chat/late-usage
    why: The counts come after the stop reason, which therefore is not the terminal.
    clauses: [OAI-7, EVENT-10, EVENT-2]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 2}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 2}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/usage-beside-the-finish
    why: One event may hold the last text, the stop reason and the counts.
    clauses: [OAI-7, OAI-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}, finish_reason: stop, usage: {prompt_tokens: 9, completion_tokens: 1}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/openai-chat/usage-on-every-event
    why: Running counts give one Usage, the last, and are not added up.
    clauses: [EVENT-3, OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: a}, usage: {prompt_tokens: 9, completion_tokens: 1}}
      - {delta: {content: b}, usage: {prompt_tokens: 9, completion_tokens: 2}}
      - {finish_reason: stop}
      - {usage: {}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: 1, type: DeltaText, text: b}
      - {after: 4, type: Usage, prompt_tokens: 9, completion_tokens: 2}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-chat/usage-with-one-count
    why: A count that is absent is 0.
    clauses: [EVENT-10, OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 0}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/usage-details-are-not-added
    why: Cached and reasoning tokens are already inside the two counts.
    clauses: [OAI-7]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 90, completion_tokens: 30, prompt_tokens_details: {cached_tokens: 64}, completion_tokens_details: {reasoning_tokens: 20}}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 90, completion_tokens: 30}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/reason-length
    why: An answer that ran out of tokens says so.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: length}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: length}

  - id: providers/openai-chat/reason-content-filter
    why: An answer that was filtered says so.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: content_filter}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: content_filter}

  - id: providers/openai-chat/reason-other
    why: A stop reason that is not in the table is other.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: insufficient_system_resource}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: other}

  - id: providers/openai-chat/text-after-the-reason
    why: Text may follow a stop reason, and the last reason wins.
    clauses: [OAI-6, EVENT-5]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: a}, finish_reason: stop}
      - {delta: {content: b}, finish_reason: length}
      - {finish_reason: ''}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: 1, type: DeltaText, text: b}
      - {after: 3, type: Stop, reason: length}

  - id: providers/openai-chat/done-without-a-reason
    why: '[DONE] with no stop reason is a normal end.'
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/openai-chat/reason-without-done
    why: After a stop reason, the end of input stands for [DONE].
    clauses: [OAI-6, EVENT-10]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: length}
      - {usage: {prompt_tokens: 9, completion_tokens: 1}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: end, type: Stop, reason: length}

  - id: providers/openai-chat/early-end
    why: A stream that merely stops is an error.
    clauses: [EVENT-12, OAI-6]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: Hi}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/openai-chat/after-done
    why: Nothing after the terminal is read, not even a second [DONE] or an error.
    clauses: [EVENT-2]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - - "data: [DONE]\n\n"
        - {delta: {content: late}}
      - "data: [DONE]\n\n"
      - {error: {message: 'Late.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/error
    why: An error in mid-stream is the terminal.
    clauses: [OAI-8, EVENT-11, EVENT-2]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {content: Hi}}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/openai-chat/error-as-text
    why: The error member may be text.
    clauses: [OAI-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {error: 'Too busy.'}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Too busy.'}

  - id: providers/openai-chat/error-by-name
    why: An event named error is one, even with no error member.
    clauses: [OAI-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - |+
        event: error
        data: {"message":"Too busy."}

      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/openai-chat/error-after-the-reason
    why: An error after a stop reason still ends the stream in Error.
    clauses: [EVENT-11, OAI-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {error: {message: 'Too busy.'}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Error, message: 'Too busy.'}

  - id: providers/openai-chat/reason-error
    why: The stop reason error is an Error, which needs a message of its own.
    clauses: [OAI-8, EVENT-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: error}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'The provider failed.'}

  - id: providers/openai-chat/content-of-the-wrong-type
    why: A number in the place of the text is malformed, and is not converted.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {content: 7}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/choices-of-the-wrong-type
    why: An object in the place of the list of choices gives Error and no exception.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {choices: {index: 0}}
      - - {finish_reason: stop}
        - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/error-is-null
    why: An error member that is null is absent.
    clauses: [OAI-8, EVENT-14]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: '0'}, error: null}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: '0'}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/unknown-content-part
    why: A content part of another type gives nothing, even if it has text.
    clauses: [OAI-1, EVENT-14]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: [{type: reference, text: '[1]'}, {type: text, text: Hi}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/choice-of-the-wrong-type
    why: A choice that is not an object is malformed.
    clauses: [EVENT-13]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {choices: [Hi]}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/count-of-the-wrong-type
    why: A token count that is text is malformed.
    clauses: [EVENT-13, OAI-7]
    options: {dialect: openai-chat}
    needs: [damaged]
    chunks:
      - {finish_reason: stop}
      - {usage: {prompt_tokens: '9', completion_tokens: '2'}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: Error, message: 'Malformed event.'}

  - id: providers/openai-chat/text-beside-the-role
    why: The chunk that gives the role may have text.
    clauses: [OAI-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: Hi}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/role-on-every-event
    why: A role that is repeated begins nothing anew.
    clauses: [OAI-1, EVENT-14]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {role: assistant, content: ''}}
      - {delta: {role: assistant, content: a}}
      - {delta: {role: assistant, content: b}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: DeltaText, text: a}
      - {after: 2, type: DeltaText, text: b}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-chat/only-a-role
    why: A stream that stops after its role is too early.
    clauses: [EVENT-12]
    options: {dialect: openai-chat}
    chunks:
      - {delta: {role: assistant, content: ''}}
    expect:
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/openai-chat/empty-reason
    why: An empty stop reason is none, so the end is early.
    clauses: [OAI-6, EVENT-12]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}, finish_reason: ''}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/openai-chat/counts-are-no-ending
    why: Counts do not stand for a stop reason.
    clauses: [OAI-6, EVENT-12]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {usage: {prompt_tokens: 9, completion_tokens: 1}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/openai-chat/three-choices
    why: Three choices begin in one chunk. Neither the text, the call nor the reason of the others is read.
    clauses: [OAI-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    asks: 'n'
    chunks:
      - {choices: [{index: 0}, {index: 1}, {index: 2}]}
      - {choices: [{index: 2, delta: {content: 'No'}}]}
      - {delta: {content: Hi}}
      - {choices: [{index: 1, delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}]}
      - {choices: [{index: 1, delta: {tool_calls: [{index: 0, function: {arguments: '{}'}}]}}]}
      - {finish_reason: length}
      - {choices: [{index: 1, finish_reason: tool_calls}]}
      - {choices: [{index: 2, finish_reason: stop}]}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: DeltaText, text: Hi}
      - {after: 8, type: Stop, reason: length}

  - id: providers/openai-chat/think-tags-are-text
    why: Thinking that a server leaves in the content, between tags, is text like any other.
    clauses: [OAI-1, EVENT-5]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {content: '<think>Hm.</think>'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: '<think>Hm.</think>'}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/choice-in-the-middle
    why: Choice 0 is found wherever it stands in the list, and choice 10 is not choice 0.
    clauses: [OAI-1]
    options: {dialect: openai-chat}
    needs: [quirks]
    asks: n
    chunks:
      - {choices: [{index: 10, delta: {content: 'No'}}, {index: 0, delta: {content: 'Yes'}}, {index: 1, delta: {content: 'No'}}]}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: 'Yes'}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/only-another-choice-ends
    why: The stop reason of choice 1 does not end choice 0.
    clauses: [OAI-1, EVENT-12]
    options: {dialect: openai-chat}
    needs: [quirks]
    asks: n
    chunks:
      - {delta: {content: Hi}}
      - {choices: [{index: 1, finish_reason: stop}]}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: end, type: Error, message: 'The stream ended early.'}

  - id: providers/openai-chat/reasoning-names-differ
    why: Where the two names differ, reasoning_content is the thinking.
    clauses: [OAI-2]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {reasoning: B, reasoning_content: A}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: A}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/every-text-in-one-delta
    why: Thinking, text and a refusal in one delta are all given, apart.
    clauses: [OAI-1, OAI-2, EVENT-5]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {reasoning: 'Hm.', content: Hi, refusal: 'No.'}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: 'Hm.'}
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 0, type: Refusal, text: 'No.'}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/several-thinking-parts
    why: Every text inside a thinking part is read, and the text after it is answer.
    clauses: [OAI-2]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {content: [{type: text, text: a}, {type: thinking, thinking: [{type: text, text: b}, {type: text, text: c}, {type: text, text: d}]}, {type: text, text: e}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: a}
      - {after: 0, type: Thinking, text: bcd}
      - {after: 0, type: DeltaText, text: e}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/usage-comes-first
    why: Counts in the first event are kept, though later events have none.
    clauses: [OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}, usage: {prompt_tokens: 9, completion_tokens: 1}}
      - {finish_reason: stop, usage: null}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/later-usage-is-lower
    why: The last counts win as a whole, even when one is 0 and the other absent.
    clauses: [OAI-7, EVENT-10]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}, usage: {prompt_tokens: 9, completion_tokens: 7}}
      - {finish_reason: stop}
      - {usage: {completion_tokens: 0}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 0, completion_tokens: 0}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/usage-with-the-other-count
    why: The completion count alone is a usage.
    clauses: [OAI-7, EVENT-10]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {usage: {completion_tokens: 2}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 0, completion_tokens: 2}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/normal-reason-comes-last
    why: A later normal reason replaces an earlier one that is not.
    clauses: [OAI-6]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: length}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Stop, reason: stop}

  - id: providers/openai-chat/error-beside-choices
    why: An error in an event that also has choices is still one.
    clauses: [OAI-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {choices: [{finish_reason: stop}], error: {message: 'Too busy.'}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 1, type: Error, message: 'Too busy.'}

  - id: providers/openai-chat/error-after-the-counts
    why: An error after the stop reason and the counts still ends the stream in Error.
    clauses: [EVENT-11, OAI-8]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop}
      - {usage: {prompt_tokens: 9, completion_tokens: 1}}
      - {error: {message: 'Too busy.'}}
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 3, type: Usage, prompt_tokens: 9, completion_tokens: 1}
      - {after: 3, type: Error, message: 'Too busy.'}

  - id: providers/openai-chat/three-reasoning-details
    why: Every entry of reasoning_details is read, and an encrypted one is no text.
    clauses: [OAI-9]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {reasoning_details: [{type: 'reasoning.text', text: a, index: 0}, {type: 'reasoning.summary', summary: b, index: 1}, {type: 'reasoning.text', text: '0', index: 2}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: ab0}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/signed-details
    why: The signature and the data of reasoning_details each go with their thinking.
    clauses: [EVENT-18, OAI-9]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {reasoning_details: [{type: 'reasoning.text', text: 'Add.', signature: 'Zmlyc3Q=', index: 0}, {type: 'reasoning.encrypted', data: aGlkZGVu, index: 1}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: 'Add.', signature: 'Zmlyc3Q='}
      - {after: 0, type: Thinking, text: '', signature: aGlkZGVu}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/signed-second-call
    why: A thought signature in an entry goes with that call, and one in a delta with its text.
    clauses: [EVENT-18]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {content: Hi, extra_content: {google: {thought_signature: 'Zmlyc3Q='}}}}
      - {delta: {tool_calls: [{index: 0, id: call_a, function: {name: find}}]}}
      - {delta: {tool_calls: [{index: 0, function: {arguments: '{"q":1}'}}]}}
      - {delta: {tool_calls: [{index: 1, id: call_b, function: {name: find}, extra_content: {google: {thought_signature: 'bGFzdA=='}}}]}}
      - {delta: {tool_calls: [{index: 1, function: {arguments: '{"q":2}'}}]}}
      - {finish_reason: tool_calls}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi, signature: 'Zmlyc3Q='}
      - {after: 1, type: ToolCall, index: 0, id: call_a, name: find}
      - {after: 2, type: PartialJson, index: 0, partialJson: '{"q":1}'}
      - {after: 3, type: ToolCall, index: 1, id: call_b, name: find, signature: 'bGFzdA=='}
      - {after: 4, type: PartialJson, index: 1, partialJson: '{"q":2}'}
      - {after: 6, type: Stop, reason: tool_calls}

  - id: providers/openai-chat/usage-at-the-top-wins
    why: Counts at the top win over those in x_groq and in the choice.
    clauses: [OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {choices: [{finish_reason: stop, usage: {prompt_tokens: 1, completion_tokens: 1}}], x_groq: {usage: {prompt_tokens: 2, completion_tokens: 2}}, usage: {prompt_tokens: 9, completion_tokens: 5}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/details-repeat-earlier-reasoning
    why: Details that repeat the reasoning of earlier events give nothing.
    clauses: [OAI-9]
    options: {dialect: openai-chat}
    needs: [quirks, reasoning]
    chunks:
      - {delta: {reasoning: 'é😀'}}
      - {delta: {reasoning: ' Add.'}}
      - {delta: {reasoning_details: [{type: 'reasoning.text', text: 'é😀 Add.', index: 0}]}}
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: Thinking, text: 'é😀'}
      - {after: 1, type: Thinking, text: ' Add.'}
      - {after: 4, type: Stop, reason: stop}

  - id: providers/openai-chat/choice-usage-beside-an-empty-one
    why: A usage with no counts at the top does not hide that of the choice.
    clauses: [OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {choices: [{finish_reason: stop, usage: {prompt_tokens: 9, completion_tokens: 5}}], usage: {}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/groq-usage-beside-an-empty-one
    why: A usage with no counts at the top does not hide that in x_groq.
    clauses: [OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {finish_reason: stop, x_groq: {usage: {prompt_tokens: 9, completion_tokens: 5}}, usage: {}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/openai-chat/choice-usage-beside-groq-timings
    why: A usage with no counts in x_groq does not hide that of the choice.
    clauses: [OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {delta: {content: Hi}}
      - {choices: [{finish_reason: stop, usage: {prompt_tokens: 9, completion_tokens: 5}}], x_groq: {usage: {queue_time: 0.02}}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 0, type: DeltaText, text: Hi}
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 2, type: Stop, reason: stop}
