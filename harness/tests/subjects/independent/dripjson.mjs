// dripjson: use JSON while it is still streaming in.
//
//   for await (const { index, data } of drip(response.body)) render(index, data);
//
// Finished subtrees are shared between events (handy for React.memo), so treat
// `data` and `delta` as read-only.

export const Mode = Object.freeze({
  REALTIME: 'REALTIME',
  PROGRESSIVE: 'PROGRESSIVE',
  ONE_BY_ONE: 'ONE-BY-ONE',
  ALL_TOGETHER: 'ALL-TOGETHER',
  BATCH: 'BATCH',
});
export const Status = Object.freeze({ PARTIAL: 'PARTIAL', COMPLETED: 'COMPLETED', ERROR: 'ERROR' });
export const ErrorCode = Object.freeze({ INVALID_JSON: 'INVALID_JSON', INVALID_SCHEMA: 'INVALID_SCHEMA' });

const MAX_DEPTH = 512;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const LITERALS = { t: true, f: false, n: null };
const ESCAPES = { '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

const isContainer = (value) => typeof value === 'object' && value !== null;

/** Strict character-by-character JSON reader. Throws SyntaxError on bad input. */
class Reader {
  stack = []; // open containers: { isArray, items, key }; object items are [key, value]
  token = null; // the key, string, number or literal being read
  expect = 'value'; // value | key | colon | comma | nothing
  position = 0;
  root;

  constructor(onValue = () => {}) {
    this.onValue = onValue;
  }

  write(text) {
    for (let i = 0; i < text.length; i++, this.position++) {
      if (!this.token || !this.#extendToken(text[i])) this.#structure(text[i]);
    }
  }

  end() {
    const { token, stack } = this;
    // Only a bare number is ended by EOF; in a container it may have been cut short.
    if (!stack.length && token?.type === 'number' && NUMBER.test(token.text)) this.#finish(Number(token.text));
    if (this.expect !== 'nothing') throw new SyntaxError('Unexpected end of JSON input');
  }

  /** The unfinished value at `depth`, or undefined when there is nothing to show. */
  peek(depth, withToken) {
    let value = withToken ? this.#peekToken() : undefined;
    for (let i = this.stack.length - 1; i >= depth; i--) {
      const { isArray, items, key } = this.stack[i];
      const all = value === undefined ? [...items] : [...items, isArray ? value : [key, value]];
      value = isArray ? all : Object.fromEntries(all);
    }
    return value;
  }

  #peekToken() {
    const { type, text, value } = this.token ?? {};
    if (type === 'literal') return value;
    if (type === 'number') return parseFloat(text) || 0;
    if (type !== 'string') return undefined;
    return /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(0, -1) : text; // no half emoji
  }

  #fail(what) {
    throw new SyntaxError(`Unexpected ${JSON.stringify(what)} at position ${this.position}`);
  }

  #finish(value) {
    const parent = this.stack.at(-1);
    if (parent) parent.items.push(parent.isArray ? value : [parent.key, value]);
    else this.root = value;
    this.token = null;
    this.expect = parent ? 'comma' : 'nothing';
    this.onValue(value, this.stack.length);
  }

  #structure(char) {
    if (' \t\r\n'.includes(char)) return;
    const { expect } = this;
    const top = this.stack.at(-1);
    const mayClose = top && (expect === 'comma' || (!top.items.length && top.key === undefined));

    if (mayClose && char === (top.isArray ? ']' : '}')) {
      this.stack.pop();
      this.#finish(top.isArray ? top.items : Object.fromEntries(top.items));
    } else if (expect === 'comma' && char === ',') this.expect = top.isArray ? 'value' : 'key';
    else if (expect === 'colon' && char === ':') this.expect = 'value';
    else if (expect === 'key' && char === '"') this.token = { type: 'key', text: '', escape: null };
    else if (expect === 'value') this.#startValue(char);
    else this.#fail(char);
  }

  #startValue(char) {
    if (char === '{' || char === '[') {
      if (this.stack.length >= MAX_DEPTH) throw new SyntaxError(`Nested more than ${MAX_DEPTH} levels deep`);
      this.stack.push({ isArray: char === '[', items: [], key: undefined });
      this.expect = char === '[' ? 'value' : 'key';
    } else if (char === '"') this.token = { type: 'string', text: '', escape: null };
    else if (/[-\d]/.test(char)) this.token = { type: 'number', text: char };
    else if (char in LITERALS) this.token = { type: 'literal', text: char, value: LITERALS[char] };
    else this.#fail(char);
  }

  /** Returns false when `char` belongs to whatever follows the token. */
  #extendToken(char) {
    const { token } = this;
    if (token.type === 'number') {
      const next = token.text + char;
      if (NUMBER.test(next) || NUMBER.test(`${next}0`)) {
        token.text = next;
        return true;
      }
      if (!NUMBER.test(token.text) || !' \t\r\n,]}'.includes(char)) this.#fail(char);
      this.#finish(Number(token.text));
      return false;
    }
    if (token.type === 'literal') {
      const word = String(token.value);
      token.text += char;
      if (!word.startsWith(token.text)) this.#fail(char);
      if (token.text === word) this.#finish(token.value);
    } else if (token.escape !== null) this.#extendEscape(char);
    else if (char === '\\') token.escape = '';
    else if (char < ' ') this.#fail(char);
    else if (char !== '"') token.text += char;
    else if (token.type === 'string') this.#finish(token.text);
    else {
      this.stack.at(-1).key = token.text;
      this.token = null;
      this.expect = 'colon';
    }
    return true;
  }

  #extendEscape(char) {
    const { token } = this;
    const escape = (token.escape += char);
    if (escape.length === 1 && char in ESCAPES) token.text += ESCAPES[char];
    else if (!/^u[\da-fA-F]*$/.test(escape)) this.#fail(char);
    else if (escape.length < 5) return;
    else token.text += String.fromCharCode(parseInt(escape.slice(1), 16));
    token.escape = null;
  }
}

/** What `next` adds to `prev`; undefined when nothing changed. */
function diff(prev, next) {
  if (prev === next) return undefined;
  if (typeof prev === 'string' && typeof next === 'string' && next.startsWith(prev)) return next.slice(prev.length);
  if (!isContainer(prev) || !isContainer(next) || Array.isArray(prev) !== Array.isArray(next)) return next;
  const changes = Object.entries(next)
    .map(([key, value]) => [key, diff(Object.hasOwn(prev, key) ? prev[key] : undefined, value)])
    .filter(([, change]) => change !== undefined);
  return changes.length ? Object.fromEntries(changes) : undefined;
}

/** Turns a predicate or Zod-style schema into `data => message | undefined`. */
function toValidator(schema) {
  if (schema == null) return () => undefined;
  const zodLike = typeof schema.safeParse === 'function';
  if (!zodLike && typeof schema !== 'function') throw new TypeError('schema must be a function or have safeParse()');
  const fallback = 'Entity does not match the schema';
  return (data) => {
    let result;
    try {
      result = zodLike ? schema.safeParse(data) : schema(data);
    } catch (error) {
      return error?.message || fallback;
    }
    if (typeof result?.then === 'function') throw new TypeError('schema must be synchronous');
    if (zodLike) return result.success ? undefined : result.error?.message || fallback;
    return result ? undefined : fallback;
  };
}

/**
 * Push-style parser. `write(chunk)` and `end()` each return an array of events:
 * `{ index?, status, data?, delta?, entity?, error? }`.
 *
 * @param {object} [options]
 * @param {string} [options.mode] One of `Mode`; REALTIME by default.
 * @param {string} [options.entity] Label copied onto every event.
 * @param {Function | { safeParse: Function }} [options.schema] Checks each finished entity.
 */
export function createParser({ mode = Mode.REALTIME, entity, schema } = {}) {
  if (!Object.values(Mode).includes(mode)) {
    throw new TypeError(`Unknown mode "${mode}"; use one of ${Object.values(Mode).join(', ')}`);
  }
  const validate = toValidator(schema);
  const live = mode === Mode.REALTIME || mode === Mode.PROGRESSIVE;
  const buffered = mode === Mode.ALL_TOGETHER || mode === Mode.BATCH;
  const decoder = new TextDecoder();
  const held = [];
  let ready = [];
  let count = 0;
  let previous; // last data sent for the current entity
  let done = false;

  const inList = () => Boolean(reader.stack[0]?.isArray);
  const currentIndex = () => (inList() ? count : undefined);
  const event = ({ index, status, data, delta, error }) =>
    Object.fromEntries(
      Object.entries({ index, status, data, delta, entity, error }).filter(([, value]) => value !== undefined),
    );

  const reader = new Reader((data, depth) => {
    const isEntity = depth === 0 ? !Array.isArray(data) : depth === 1 && inList();
    if (!isEntity) return;
    const message = validate(data);
    const outcome = message
      ? { status: Status.ERROR, error: { code: ErrorCode.INVALID_SCHEMA, message } }
      : { status: Status.COMPLETED, delta: diff(previous, data) };
    (buffered ? held : ready).push(event({ index: currentIndex(), data, ...outcome }));
    previous = undefined;
    count++;
  });

  function queuePartial() {
    const data = reader.peek(inList() ? 1 : 0, mode === Mode.REALTIME);
    if (data === undefined) return;
    if (previous === undefined && isContainer(data) && !Object.keys(data).length) return;
    const delta = diff(previous, data);
    if (delta === undefined) return;
    previous = data;
    ready.push(event({ index: currentIndex(), status: Status.PARTIAL, data, delta }));
  }

  function releaseHeld() {
    if (mode !== Mode.BATCH) {
      ready = ready.concat(held);
      return;
    }
    const data = held.filter((e) => !e.error).map((e) => e.data);
    ready = held.filter((e) => e.error).concat(event({ status: Status.COMPLETED, data, delta: data }));
  }

  function run(step) {
    if (done) return [];
    try {
      step();
    } catch (error) {
      done = true;
      if (!(error instanceof SyntaxError)) throw error;
      const problem = { code: ErrorCode.INVALID_JSON, message: error.message };
      ready.push(event({ index: buffered ? undefined : currentIndex(), status: Status.ERROR, error: problem }));
    }
    return ready.splice(0);
  }

  return {
    /** True after `end()` or a syntax error; further input is ignored. */
    get done() {
      return done;
    },
    write: (chunk) =>
      run(() => {
        reader.write(typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true }));
        if (live) queuePartial();
      }),
    end: () =>
      run(() => {
        reader.write(decoder.decode());
        reader.end();
        releaseHeld();
        done = true;
      }),
  };
}

// Not every browser can `for await` over a ReadableStream.
async function* readStream(stream) {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done; ) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
    reader.releaseLock();
  }
}

/**
 * Yields events from a ReadableStream, an (async) iterable of strings or bytes,
 * or a single string or Uint8Array. Same options as `createParser`.
 */
export async function* drip(source, options) {
  const parser = createParser(options);
  if (typeof source === 'string' || ArrayBuffer.isView(source)) source = [source];
  else if (typeof source?.getReader === 'function') source = readStream(source);
  for await (const chunk of source) {
    yield* parser.write(chunk);
    if (parser.done) return;
  }
  yield* parser.end();
}

/**
 * The value so far in a possibly unfinished JSON string (undefined if none).
 * Throws SyntaxError if no continuation could make it valid.
 */
export function parsePartial(text) {
  if (typeof text !== 'string') throw new TypeError('text must be a string');
  const reader = new Reader();
  reader.write(text);
  return reader.expect === 'nothing' ? reader.root : reader.peek(0, true);
}

/** Encodes events as a server-sent-events byte stream, ready for `new Response()`. */
export function toSSE(events) {
  const encoder = new TextEncoder();
  const frames = (async function* () {
    for await (const event of events) yield `data: ${JSON.stringify(event)}\n\n`;
    yield 'event: CLOSE\ndata: [DONE]\n\n';
  })();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await frames.next();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
    cancel: () => frames.return(),
  });
}
