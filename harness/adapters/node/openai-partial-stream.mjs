// The pipeline of the library's manual: chat completion chunks, OpenAiHandler, then an Entity.
import { pull, serve } from "./stdio-loop.mjs";

const MODES = {
  REALTIME: "StreamObjectKeyValueTokens",
  PROGRESSIVE: "StreamObjectKeyValue",
  "ONE-BY-ONE": "StreamObject",
  "ALL-TOGETHER": "NoStream",
  BATCH: "Batch",
};

// An Entity wants a Zod schema. This is all that it uses of z.any().
const ANYTHING = { safeParse: (data) => ({ success: true, data }) };

async function* completionChunks(stream) {
  for await (const content of stream) yield { choices: [{ delta: { content } }] };
}

function run({ OpenAiHandler, Entity, StreamMode }, chunks, { mode = "REALTIME", entity: label }) {
  // Its user knows beforehand whether an array will come.
  const isArray = chunks.join("").trimStart().startsWith("[");

  async function* envelopes(stream) {
    const items = new OpenAiHandler(StreamMode[MODES[mode]]).process(completionChunks(stream));
    const entity = new Entity(label, ANYTHING);
    for await (const item of isArray ? entity.genParseArray(items) : entity.genParse(items)) {
      if (!item) continue; // as the manual does
      if (label === undefined) delete item.entity;
      yield item;
    }
  }
  return pull(envelopes, chunks);
}

await serve("openai-partial-stream", run, {
  suites: ["envelopes"],
  modes: Object.keys(MODES),
  features: ["entity"],
});
