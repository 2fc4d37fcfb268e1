// best-effort-json-parser logs all the text so far at each surprise, unless told not to.
import { reparse, serve } from "./stdio-loop.mjs";

await serve("best-effort-json-parser", ({ parse, disableErrorLogging }, chunks) => {
  disableErrorLogging?.();
  return reparse(parse, chunks);
});
