// With validation on, as its manual advises for patches from outside. Without, it promises no errors.
import { applyLines } from "./patch-lines.mjs";
import { serve } from "./stdio-loop.mjs";

function run(library, chunks, options) {
  const { applyPatch } = library.default ?? library;
  return applyLines((document, patch) => applyPatch(document, patch, true).newDocument, chunks, options);
}

await serve("fast-json-patch", run, { suites: ["patch"], without: ["append"] });
