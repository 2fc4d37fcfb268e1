// The function behind the AI SDK's streamed objects and tool inputs. When it fails, `value` is undefined.
import { reparse, serve } from "./stdio-loop.mjs";

await serve("ai", ({ parsePartialJson }, chunks) =>
  reparse(async (text) => (await parsePartialJson(text)).value, chunks),
);
