# yaml-language-server: $schema=../../spec/schemas/case-file.json
# One event of more than 64 Ki characters, and more bytes still, where line readers often have a limit.
suite: providers
cases:
  - id: providers/openai-chat/long-event
    why: A long event is read whole.
    clauses: [EVENT-5, OAI-1]
    options: {dialect: openai-chat}
    recut: false
    chunks:
      - {delta: {role: assistant, content: ''}}
      - ["data: {\"id\":\"chatcmpl-1\",\"object\":\"chat.completion.chunk\",\"created\":1,\"model\":\"m\",\"choices\":[{\"index\":0,\"delta\":{\"content\":\"", &piece abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀abcdefghé😀, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, "\"},\"finish_reason\":null}]}\n\n"]
      - {finish_reason: stop}
      - "data: [DONE]\n\n"
    expect: [&chat {after: 1, type: DeltaText, text: *piece}, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, *chat, {after: 3, type: Stop, reason: stop}]

  - id: providers/anthropic/long-event
    why: A long event is read whole.
    clauses: [EVENT-5, ANTH-1]
    options: {dialect: anthropic}
    recut: false
    chunks:
      - {type: message_start}
      - {type: content_block_start, content_block: {type: text}}
      - ["event: content_block_delta\ndata: {\"type\":\"content_block_delta\",\"index\":0,\"delta\":{\"type\":\"text_delta\",\"text\":\"", *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, "\"}}\n\n"]
      - [{type: content_block_stop}, {type: message_delta, delta: {stop_reason: end_turn}}, {type: message_stop}]
    expect: [&anthropic {after: 2, type: DeltaText, text: *piece}, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, *anthropic, {after: 3, type: Stop, reason: stop}]

  - id: providers/gemini/long-event
    why: A long event is read whole.
    clauses: [EVENT-5, GEM-1]
    options: {dialect: gemini}
    recut: false
    chunks:
      - ["data: {\"candidates\":[{\"content\":{\"role\":\"model\",\"parts\":[{\"text\":\"", *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, *piece, "\"}]},\"index\":0}],\"modelVersion\":\"m\",\"responseId\":\"r1\"}\r\n\r\n"]
      - {finishReason: STOP}
    expect: [&gemini {after: 0, type: DeltaText, text: *piece}, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, *gemini, {after: end, type: Stop, reason: stop}]

  - id: providers/openai-responses/long-event
    why: Each event that holds the response repeats all the tools of the request, however long they are.
    clauses: [EVENT-14, RESP-6]
    options: {dialect: openai-responses}
    recut: false
    chunks:
      - {type: response.created, response: {tools: &tools [&tool {type: function, name: find, description: *piece, parameters: {}, strict: false}, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool, *tool]}}
      - {type: response.completed, response: {tools: *tools, usage: {input_tokens: 9, output_tokens: 5}}}
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 1, type: Stop, reason: stop}
