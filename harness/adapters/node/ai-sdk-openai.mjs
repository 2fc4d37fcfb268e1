// It has no type for a refusal, and gives one as text on purpose, so it does not claim `reasoning`.
import { serveProvider } from "./provider-parts.mjs";

function model({ createOpenAI }, settings, dialect) {
  return createOpenAI(settings)[dialect === "openai-chat" ? "chat" : "responses"]("m");
}

await serveProvider("@ai-sdk/openai", model, {
  dialects: ["openai-chat", "openai-responses"],
  without: ["quirks", "damaged", "reasoning"],
});
