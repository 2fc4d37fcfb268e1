// untruncate-json completes the text for an ordinary parser to read.
import { reparse, serve } from "./stdio-loop.mjs";

await serve("untruncate-json", ({ default: untruncateJson }, chunks) =>
  reparse((text) => JSON.parse(untruncateJson(text)), chunks),
);
