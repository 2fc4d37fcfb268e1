// What the adapters for the AI SDK's providers share: a `fetch` that never opens a socket, and stream events
// from the parts of `doStream`, which is all that `streamText` reads of a provider.
import { setImmediate as settled } from "node:timers/promises";
import { pull, serve } from "./stdio-loop.mjs";

const PROMPT = [{ role: "user", content: [{ type: "text", text: "?" }] }];
const REASONS = { stop: "stop", "tool-calls": "tool_calls", length: "length", "content-filter": "content_filter" };

/** `model(library, settings, dialect)` makes the language model. */
export function serveProvider(name, model, declared) {
  const run = (library, chunks, { dialect }) =>
    pull((source) => events(model(library, settings(source), dialect)), chunks);
  return serve(name, run, { suites: ["providers"], features: ["bytes"], ...declared });
}

function settings(source) {
  const body = new ReadableStream(
    {
      async pull(controller) {
        await settled(); // web streams read ahead, so first let the last chunk pass through them all (PULL-1)
        const { done, value } = await source.next();
        if (done) controller.close();
        else controller.enqueue(typeof value === "string" ? Buffer.from(value) : Buffer.from(value.hex, "hex"));
      },
    },
    { highWaterMark: 0 },
  );
  const fetch = async () => new Response(body, { headers: { "content-type": "text/event-stream" } });
  return { apiKey: "none", baseURL: "http://127.0.0.1:1", fetch };
}

async function* events(model) {
  const calls = new Map();
  // With no `finish`, streamText fails only if there was no output.
  let ending = [{ type: "Error", message: "no output" }];
  try {
    const { stream } = await model.doStream({ prompt: PROMPT, maxOutputTokens: 99 });
    for await (const part of stream) {
      if (part.type === "error") throw part.error;
      if (!["stream-start", "response-metadata"].includes(part.type)) ending = [{ type: "Stop", reason: "other" }];
      if (part.type === "finish") ending = finish(part);
      if (part.type === "text-delta") yield { type: "DeltaText", text: part.delta };
      if (part.type === "reasoning-delta") yield { type: "Thinking", text: part.delta };
      if (part.type.startsWith("tool-") && !part.providerExecuted) yield* ofCall(part, calls);
    }
  } catch (error) {
    ending = [{ type: "Error", message: String(error?.message || JSON.stringify(error)).slice(0, 300) }]; // PULL-2
  }
  yield* ending;
}

function* ofCall(part, calls) {
  const id = part.toolCallId ?? part.id;
  if (["tool-input-start", "tool-call"].includes(part.type) && !calls.has(id)) {
    calls.set(id, { index: calls.size, text: "" });
    yield { type: "ToolCall", index: calls.size - 1, id, name: part.toolName };
  }
  const call = calls.get(id);
  if (!call || !["tool-input-delta", "tool-call"].includes(part.type)) return;
  const partialJson = part.delta ?? notYetGiven(call.text, part.input);
  call.text += partialJson;
  yield { type: "PartialJson", index: call.index, partialJson };
}

/** The `input` of a finished call is what a tool is run with, so it must show if the deltas said otherwise. */
function notYetGiven(given, input) {
  return input.startsWith(given) ? input.slice(given.length) : input;
}

function finish({ finishReason: { unified, raw }, usage }) {
  // With no word of the provider's behind it, the reason `error` is the library's own verdict on the stream.
  if (unified === "error" && !raw) return [{ type: "Error", message: "the finish reason is error" }];
  return [
    { type: "Usage", prompt_tokens: usage.inputTokens.total ?? 0, completion_tokens: usage.outputTokens.total ?? 0 },
    // It has no word for a paused turn, and leaves that for its caller to find in `raw`.
    { type: "Stop", reason: (raw !== "pause_turn" && REASONS[unified]) || "other" },
  ];
}
