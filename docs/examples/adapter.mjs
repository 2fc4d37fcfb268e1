import { createInterface } from "node:readline";
import { Parser } from "./parser.mjs"; // yours goes here

function answer({ op, id, options, chunks }) {
  if (op === "hello") return { name: "my-parser", version: "1.0", modes: ["ONE-BY-ONE"] };
  try {
    const parser = new Parser(options);
    const steps = chunks.map((chunk) => parser.feed(chunk));
    return { id, steps: [...steps, parser.end()] };
  } catch (error) {
    return { id, error: String(error) };
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(answer(JSON.parse(line))));
}
