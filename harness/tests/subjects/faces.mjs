// A correct parser behind the many faces that people give one in JavaScript.
import { EventEmitter } from "node:events";
import { Transform } from "node:stream";
import { Parser } from "../../../docs/examples/parser.mjs";

/** It has the modes ONE-BY-ONE and ALL-TOGETHER. */
function core(mode) {
  if (!["oneByOne", "allTogether"].includes(mode)) throw new RangeError(`no mode ${mode}`);
  const [parser, held] = [new Parser(), []];
  const pass = (envelopes, isEnd) => {
    held.push(...envelopes);
    if (mode === "oneByOne") return held.splice(0);
    const error = held.find(({ status }) => status === "ERROR");
    return error ? (held.splice(0), [error]) : isEnd ? held.splice(0) : [];
  };
  return { feed: (chunk) => pass(parser.feed(`${chunk}`)), end: () => pass(parser.end(), true) };
}

export const Mode = Object.freeze({ ONE_BY_ONE: "oneByOne", ALL_TOGETHER: "allTogether" });

export class Positional {
  constructor(e, t) {
    this.core = core(e);
  }
  push(chunk) {
    return this.core.feed(chunk);
  }
  async finish() {
    return this.core.end();
  }
}

export const callsBack = ({ mode = "oneByOne", onEnvelope, schema }) => {
  if (schema && !schema.safeParse) throw new TypeError("a zod schema, please");
  const parser = core(mode);
  return { write: (chunk) => parser.feed(chunk).forEach(onEnvelope), close: () => parser.end().forEach(onEnvelope) };
};

export class Emitter extends EventEmitter {
  constructor(options) {
    super();
    this.core = core(options.mode);
  }
  write(chunk) {
    for (const envelope of this.core.feed(chunk)) this.emit(envelope.status.toLowerCase(), envelope);
  }
  end() {
    for (const envelope of this.core.end()) this.emit(envelope.status.toLowerCase(), envelope);
  }
}

export class Hooks {
  constructor(mode) {
    this.core = core(mode);
  }
  feed(chunk) {
    for (const envelope of this.core.feed(chunk)) this.onItem?.(envelope);
  }
  end() {
    for (const envelope of this.core.end()) this.onItem?.(envelope);
  }
}

export function nodeStream({ mode }) {
  const parser = core(mode);
  const pass = (stream, envelopes, done) => (envelopes.forEach((envelope) => stream.push(envelope)), done());
  return new Transform({
    objectMode: true,
    transform(chunk, _, done) {
      pass(this, parser.feed(chunk), done);
    },
    flush(done) {
      pass(this, parser.end(), done);
    },
  });
}

export class WebStream extends TransformStream {
  constructor(mode) {
    const parser = core(mode);
    super({
      transform: (chunk, controller) => parser.feed(chunk).forEach((envelope) => controller.enqueue(envelope)),
      flush: (controller) => parser.end().forEach((envelope) => controller.enqueue(envelope)),
    });
  }
}

export const ofABody = (body, { mode }) =>
  body.pipeThrough(new TextDecoderStream("utf-8", { fatal: true, ignoreBOM: true })).pipeThrough(new WebStream(mode));

export default async function* envelopes(chunks, mode) {
  const parser = core(mode);
  for await (const chunk of chunks) yield* parser.feed(chunk);
  yield* parser.end();
}

export class Throws extends Positional {
  push(chunk) {
    const envelopes = super.push(chunk);
    if (envelopes.some(({ status }) => status === "ERROR")) JSON.parse("not JSON"); // the place of the throw
    return envelopes;
  }
}

/** A function of the prefix, though not a correct one. */
export const closes = (text) => ({ value: JSON.parse(/[\]}]$/.test(text) ? text : `${text}"}`), state: "parsed" });
