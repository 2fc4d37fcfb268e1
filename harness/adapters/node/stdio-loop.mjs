// The adapter protocol, for the Node adapters beside this file.
import { inspect } from "node:util";
import { load } from "./packages.mjs";

let isQuiet = false; // this run is only being timed, so values are not copied (PROTO-7)

/** Answers messages until stdin ends. `run(library, chunks, options)` gives the steps of one run. */
export async function serve(name, run, declared = {}) {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr); // for what the library prints
  const { library, hello } = await start(name, declared);
  for await (const line of lines(process.stdin)) {
    const message = JSON.parse(line);
    const reply = message.op === "hello" || !library ? hello : await replyTo(message, run, library);
    write(`${JSON.stringify(reply)}\n`);
  }
}

/**
 * The steps of a library that pulls its input. `read` turns a stream of chunks into a stream of items, and
 * an item belongs to the last chunk that was asked for.
 */
export async function pull(read, chunks) {
  const steps = Array.from({ length: chunks.length + 1 }, () => []);
  let step = 0;
  async function* source() {
    for (; step < chunks.length; step++) yield chunks[step];
  }
  for await (const item of read(source())) steps[step].push(snapshot(item));
  return steps;
}

/** A copy that the library cannot change later, with a marked string for each part that is not JSON. */
export function snapshot(value) {
  if (isQuiet) return null;
  if (value === null || ["string", "boolean"].includes(typeof value) || Number.isFinite(value)) return value;
  if (Array.isArray(value)) return Array.from(value, snapshot);
  if (Object.prototype.toString.call(value) !== "[object Object]") return `<not JSON: ${inspect(value)}>`;
  // To its reader, as to JSON.stringify, a member that is undefined is not there.
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  // Unlike an assignment, fromEntries keeps a key named __proto__.
  return Object.fromEntries(members.map(([key, member]) => [key, snapshot(member)]));
}

async function start(name, declared) {
  try {
    const found = await load(name);
    if (!found) return { hello: { error: `${name} is not installed: npm install ${name}` } };
    const hello = { protocol: 1, name, version: found.version, suites: ["values"], ...declared };
    return { library: found.library, hello };
  } catch (error) {
    return { hello: { error: `${name} could not be loaded: ${error}` } };
  }
}

async function replyTo({ id, chunks, options = {}, quiet = false }, run, library) {
  isQuiet = quiet;
  try {
    return { id, steps: await run(library, chunks, options) };
  } catch (error) {
    return { id, error: String(error) };
  }
}

// node:readline would also end a line at U+2028 and U+2029, which JSON allows inside a string.
export async function* lines(stream) {
  let rest = "";
  for await (const text of stream.setEncoding("utf8")) {
    const parts = text.split("\n");
    parts[0] = rest + parts[0];
    rest = parts.pop();
    yield* parts;
  }
  if (rest) yield rest;
}
