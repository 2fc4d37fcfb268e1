# yaml-language-server: $schema=../../spec/schemas/case-file.json
# The counts that each vendor keeps elsewhere, and reasons that only some requests get.
suite: providers
cases:
  - id: providers/outcomes/usage-in-x-groq
    why: Groq keeps its counts in a member of its own.
    clauses: [OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {finish_reason: stop, x_groq: {usage: {prompt_tokens: 9, completion_tokens: 5, total_tokens: 14}}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/outcomes/usage-in-the-choice
    why: Moonshot keeps its counts in the choice.
    clauses: [OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {choices: [{finish_reason: stop, usage: {prompt_tokens: 9, completion_tokens: 5, total_tokens: 14}}]}
      - "data: [DONE]\n\n"
    expect:
      - {after: 1, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: 1, type: Stop, reason: stop}

  - id: providers/outcomes/thinking-counted-apart
    why: Thinking that the total shows to be outside the completion's count is added to it.
    clauses: [OAI-7]
    options: {dialect: openai-chat}
    needs: [quirks]
    chunks:
      - {finish_reason: stop}
      - usage: {prompt_tokens: 9, completion_tokens: 5, total_tokens: 18, completion_tokens_details: {reasoning_tokens: 4}}
      - "data: [DONE]\n\n"
    expect:
      - {after: 2, type: Usage, prompt_tokens: 9, completion_tokens: 9}
      - {after: 2, type: Stop, reason: stop}

  - id: providers/outcomes/tool-results-are-read
    why: The results of Gemini's own tools are input, which it counts apart from the prompt.
    clauses: [GEM-7]
    options: {dialect: gemini}
    asks: urlContext
    chunks:
      - finishReason: STOP
        usageMetadata: {promptTokenCount: 9, toolUsePromptTokenCount: 100, candidatesTokenCount: 5}
    expect:
      - {after: end, type: Usage, prompt_tokens: 109, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/outcomes/thoughts-counted-inside
    why: Thoughts that the total shows to be inside the candidates' count are not added again.
    clauses: [GEM-7]
    options: {dialect: gemini}
    needs: [quirks]
    chunks:
      - finishReason: STOP
        usageMetadata: {promptTokenCount: 9, candidatesTokenCount: 5, thoughtsTokenCount: 4, totalTokenCount: 14}
    expect:
      - {after: end, type: Usage, prompt_tokens: 9, completion_tokens: 5}
      - {after: end, type: Stop, reason: stop}

  - id: providers/outcomes/blocked-by-model-armor
    why: An answer that Vertex's own filter blocks is filtered content.
    clauses: [GEM-6]
    options: {dialect: gemini}
    asks: modelArmorConfig
    chunks:
      - {parts: [{text: Once}]}
      - {finishReason: MODEL_ARMOR}
    expect:
      - {after: 0, type: DeltaText, text: Once}
      - {after: end, type: Stop, reason: content_filter}
