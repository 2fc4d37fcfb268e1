// Calls the npm patch libraries with none of the adapters' code. patch_and_sse.py runs it where they are installed.
import { readFileSync } from "node:fs";
import fastJsonPatch from "fast-json-patch";
import rfc6902 from "rfc6902";

const [name, questions] = JSON.parse(readFileSync(0, "utf8"));

function ask([document, patch]) {
  try {
    if (name === "fast-json-patch") return { value: fastJsonPatch.applyPatch(document, patch, true).newDocument };
    return rfc6902.applyPatch(document, patch).some(Boolean) ? null : { value: document };
  } catch {
    return null;
  }
}

console.log(JSON.stringify(questions.map(ask)));
