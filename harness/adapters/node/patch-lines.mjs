// What the adapters for patch libraries share: a library is given patches, and its caller reads the lines.
import { snapshot } from "./stdio-loop.mjs";

/** The steps of the patch suite. `apply(document, patch)` is given a copy, and returns the result or throws. */
export function applyLines(apply, chunks, { document = null }) {
  function item(line) {
    try {
      const patch = JSON.parse(line);
      if (!Array.isArray(patch)) throw new Error("the line is no array");
      document = snapshot(apply(snapshot(document), patch));
      return { value: document };
    } catch (error) {
      return { error: String(error), value: document };
    }
  }
  let rest = "";
  return [...chunks, "\n"].map((chunk) => {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop();
    return lines.filter((line) => /[^ \t\r]/.test(line)).map(item);
  });
}
