// partial-json throws for malformed JSON, but is not strict: it takes NaN and Infinity by design.
import { reparse, serve } from "./stdio-loop.mjs";

await serve("partial-json", ({ parse }, chunks) => reparse(parse, chunks));
