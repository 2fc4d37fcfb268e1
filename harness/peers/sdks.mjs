// What a user of the AI SDK gets from `streamText`, for each question on stdin. It shares nothing with the adapters.
// Node finds packages from this file's folder, so sdks.py runs it as a text, where they are installed.
import { readFileSync } from "node:fs";
import { createAnthropic } from "@ai-sdk/anthropic";
import { createGoogleGenerativeAI } from "@ai-sdk/google";
import { createOpenAI } from "@ai-sdk/openai";
import { jsonSchema, streamText } from "ai";

const MODELS = {
  "openai-chat": (settings) => createOpenAI(settings).chat("m"),
  "openai-responses": (settings) => createOpenAI(settings).responses("m"),
  anthropic: (settings) => createAnthropic(settings)("m"),
  gemini: (settings) => createGoogleGenerativeAI(settings)("m"),
};

async function ask({ dialect, hex, tools }) {
  const answer = { failed: false, ran: [] };
  const fetch = async () => new Response(Buffer.from(hex, "hex"), { headers: { "content-type": "text/event-stream" } });
  const tool = (name) => [
    name,
    { inputSchema: jsonSchema({ type: "object" }), execute: (input) => answer.ran.push([name, input]) },
  ];
  const result = streamText({
    model: MODELS[dialect]({ apiKey: "none", baseURL: "http://127.0.0.1:1", fetch }),
    prompt: "?",
    maxOutputTokens: 99,
    maxRetries: 0,
    tools: Object.fromEntries(tools.map(tool)),
    onError: () => (answer.failed = true),
  });
  try {
    answer.reason = await result.finishReason;
    answer.read = (await result.usage).inputTokens;
  } catch {
    answer.failed = true;
  }
  return answer;
}

globalThis.AI_SDK_LOG_WARNINGS = false;
const answers = [];
for (const question of JSON.parse(readFileSync(0, "utf8"))) answers.push(await ask(question));
console.log(JSON.stringify(answers));
