// Calls the npm libraries with none of the adapters' code. direct.py runs it in the folder that has them.
import { readFileSync } from "node:fs";
import { z } from "zod";

const [name, questions] = JSON.parse(readFileSync(0, "utf8"));
const VENDORED = "_vendor/partial-json-parser/parser";
const MODULES = { "openai-js-partial": `openai/${VENDORED}`, "anthropic-js-partial": `@anthropic-ai/sdk/${VENDORED}` };
const library = await import(MODULES[name] ?? name);

const FUNCTIONS = {
  ai: async (text) => (await library.parsePartialJson(text)).value,
  "best-effort-json-parser": (text) => library.parse(text),
  "anthropic-js-partial": (text) => library.partialParse(text),
  jsonrepair: (text) => JSON.parse(library.jsonrepair(text)),
  "openai-js-partial": (text) => library.partialParse(text),
  "partial-json": (text) => library.parse(text),
  "untruncate-json": (text) => JSON.parse(library.default.default(text)),
};

const STREAMS = {
  async "@streamparser/json"({ chunks, ended }, show) {
    const parser = new library.JSONParser({ emitPartialTokens: true, emitPartialValues: true });
    parser.onValue = ({ value, key, parent, stack }) => {
      if (!stack.length) return value === undefined || show({ value });
      // One clone keeps the parent within the root.
      const [root, holder] = structuredClone([stack[1]?.value ?? parent, parent]);
      if (value !== undefined) Object.defineProperty(holder, key, { value, enumerable: true, configurable: true, writable: true });
      return show({ value: root });
    };
    for (const chunk of chunks) parser.write(chunk);
    if (ended && !parser.isEnded) parser.end();
  },
  async jsonriver({ chunks, ended }, show) {
    for await (const value of library.parse(arriving(chunks, ended))) show({ value });
  },
  async "openai-partial-stream"({ chunks, ended, mode, options, is_array }, show) {
    const modes = {
      REALTIME: "StreamObjectKeyValueTokens",
      PROGRESSIVE: "StreamObjectKeyValue",
      "ONE-BY-ONE": "StreamObject",
      "ALL-TOGETHER": "NoStream",
      BATCH: "Batch",
    };
    const messages = chunks.map((content) => ({ choices: [{ delta: { content } }] }));
    const items = new library.OpenAiHandler(modes[mode]).process(arriving(messages, ended));
    const entity = new library.Entity(options.entity, z.any());
    for await (const item of entity[is_array ? "genParseArray" : "genParse"](items)) {
      const { entity: label, ...unlabelled } = item ?? {};
      if (item) show(label === undefined ? unlabelled : item);
    }
  },
};

// Like a connection: unless it has ended, nothing comes after the last chunk.
async function* arriving(chunks, ended) {
  yield* chunks;
  if (!ended) await new Promise(() => {});
}

async function callOnce({ chunks }, show) {
  const value = await FUNCTIONS[name](chunks.join(""));
  show(value === undefined ? { error: true } : { value });
}

function mark(_, value) {
  const isHole = value === undefined && Array.isArray(this);
  return isHole || [NaN, Infinity, -Infinity].includes(value) ? "<not JSON>" : value;
}
const answers = [];
for (const question of questions) {
  const items = [];
  const show = (item) => items.push(JSON.parse(JSON.stringify(item, mark)));
  (STREAMS[name] ?? callOnce)(question, show).catch(() => show({ error: true }));
  await new Promise(setImmediate); // by now it has done all that it can with what it was given
  answers.push(items);
}
console.log(JSON.stringify(answers));
