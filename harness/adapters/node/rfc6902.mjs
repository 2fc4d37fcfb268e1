// rfc6902 works in place, so it cannot replace the whole document. It returns an error or null for each operation.
import { applyLines } from "./patch-lines.mjs";
import { serve } from "./stdio-loop.mjs";

function run({ applyPatch }, chunks, options) {
  function apply(document, patch) {
    const error = applyPatch(document, patch).find(Boolean);
    if (error) throw error;
    return document;
  }
  return applyLines(apply, chunks, options);
}

await serve("rfc6902", run, { suites: ["patch"], without: ["append", "root"] });
