// partial-json is strict, since its manual promises an error for malformed JSON.
import { reparse, serve } from "./stdio-loop.mjs";

await serve("partial-json", ({ parse }, chunks) => reparse(parse, chunks), { features: ["strict"] });
