// jsonriver reads one stream to its end: ending it after each prefix would show numbers that it holds back.
// It is strict, since its manual promises the errors of JSON.parse.
import { pull, serve } from "./stdio-loop.mjs";

async function run({ parse }, chunks) {
  async function* answers(stream) {
    try {
      for await (const value of parse(stream)) yield { value };
    } catch (error) {
      yield { error: String(error) };
    }
  }
  // It may yield several times for one chunk. The last is what its reader is left with.
  return (await pull(answers, chunks)).map((step) => step.slice(-1));
}

await serve("jsonriver", run, { features: ["strict"] });
