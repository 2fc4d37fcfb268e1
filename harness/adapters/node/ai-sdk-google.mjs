import { serveProvider } from "./provider-parts.mjs";

await serveProvider("@ai-sdk/google", (library, settings) => library.createGoogleGenerativeAI(settings)("m"), {
  dialects: ["gemini"],
  without: ["quirks", "damaged"],
});
