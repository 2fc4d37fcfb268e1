// eventsource-parser reads text, so a TextDecoder goes before it, as in its manual. That drops a leading BOM.
import { pull, serve } from "./stdio-loop.mjs";

function run({ createParser }, chunks) {
  async function* events(stream) {
    const ready = [];
    // It gives an event's own id, and leaves the remembering to its caller.
    const onEvent = ({ event = null, data, id = null }) => ready.push({ event, data, id });
    const parser = createParser({ onEvent });
    const decoder = new TextDecoder();
    for await (const chunk of stream) {
      const text = decoder.decode(Buffer.from(chunk), { stream: true });
      if (text) parser.feed(text); // TextDecoderStream passes on no empty text
      yield* ready.splice(0);
    }
    parser.reset({ consume: true });
    yield* ready;
  }
  return pull(events, chunks);
}

await serve("eventsource-parser", run, { suites: ["sse"] });
