import { serveProvider } from "./provider-parts.mjs";

await serveProvider("@ai-sdk/anthropic", ({ createAnthropic }, settings) => createAnthropic(settings)("m"), {
  dialects: ["anthropic"],
  without: ["quirks", "damaged"],
});
