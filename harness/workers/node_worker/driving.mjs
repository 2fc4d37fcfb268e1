// Makes the calls of one run, and notes what the implementation gives at each step.
// A call is a few expressions, set out in `streamcert.targets.code.call`.
import { finishTimers, settled } from "./leftovers.mjs";
import { asJson } from "./plain.mjs";
import { origin, said, thrown } from "./throws.mjs";

const MOST_COMPILED = 512;
const TURNS_A_STEP = 3; // of the event loop
const utf8 = new TextEncoder();

export class Driver {
  #names;
  #compiled = new Map();

  constructor(names) {
    this.#names = names;
  }

  run(message) {
    this.current = new Run(this, message);
    return this.current.reply();
  }

  make(expression) {
    return new Run(this, { call: { make: expression }, chunks: [] }).make();
  }

  compiled(expression) {
    if (!this.#compiled.has(expression)) {
      if (this.#compiled.size > MOST_COMPILED) this.#compiled.clear();
      const body = `return ({ parser, show, chunk, prefix, source, result }) => (${expression});`;
      this.#compiled.set(expression, Function(...Object.keys(this.#names), body)(...Object.values(this.#names)));
    }
    return this.#compiled.get(expression);
  }
}

class Run {
  step = 0;
  hasBegun = false;
  given = []; // each envelope's step, the thing itself, and its copy
  forms = {}; // how each expression's result had to be taken
  failures = []; // that came by way of a callback, or of none

  constructor(driver, message) {
    Object.assign(this, { driver, message, call: message.call, chunks: chunksOf(message) });
    this.steps = Array.from({ length: this.chunks.length + 1 }, () => []);
  }

  async reply() {
    const { id, probe } = this.message;
    const failed = new Promise((_, reject) => (this.reject = reject));
    let isOver = false;
    const work = this.make()
      .then(() => this[this.call.style]())
      .finally(() => (isOver = true));
    await Promise.race([work, failed]).catch((error) => this.failures.push(error));
    // A probe asks only how the code is called, so a failure after its last item is left for the cases to show.
    const isExcused = probe && !this.failures.length;
    // After a failure the code may still be reading chunks, which must not happen in the next run.
    for (let turns = TURNS_A_STEP * this.steps.length; !isOver && turns; turns--) await settled();
    await finishTimers((error) => this.fail(error));
    if (this.failures.length && !isExcused) {
      return { id, ...thrown(this.failures[0]), steps: this.steps, has_begun: this.hasBegun };
    }
    // ENV-6. Only the first change is shown, so the others need only their step.
    const changes = this.given
      .map(([step, item, copy]) => [step, copy, asJson(item)])
      .filter(([, copy, now]) => JSON.stringify(copy) !== JSON.stringify(now))
      .map((change, number) => (number ? [change[0], null, null] : change));
    const mutation = changes.length ? { mutated: changes[0][0], changes } : {};
    return { id, steps: this.steps, ...mutation, forms: probe ? this.forms : undefined };
  }

  fail(error) {
    this.failures.push(error);
    this.reject(error);
  }

  async make() {
    if (this.call.make) this.parser = await this.evaluate("make");
    for (const statement of this.call.listen ?? []) this.driver.compiled(statement)(this);
    return this.parser;
  }

  async prefix() {
    let prefix = "";
    for (const [step, chunk] of this.chunks.entries()) {
      this.step = step;
      prefix = typeof chunk === "string" ? prefix + chunk : new Uint8Array([...prefix, ...chunk]);
      try {
        const result = this.evaluate("feed", { prefix });
        this.answer(typeof result?.then === "function" ? await result : result);
      } catch (error) {
        this.refuse(error);
      }
    }
  }

  async push() {
    const { call, chunks } = this;
    this.hasBegun = true;
    // Items that the parser itself is iterated for are read while it is fed.
    if (call.drain) this.take("drain", this.evaluate("drain")).catch((error) => this.show(error));
    const mayBeLater = (call.calls_back || call.drain) && !this.message.quiet;
    for (this.step = 0; ; this.step++) {
      const isEnd = this.step === chunks.length;
      try {
        for (const name of [isEnd ? "end" : "feed", "read"].filter((name) => call[name])) {
          await this.take(name, this.evaluate(name, { chunk: chunks[this.step] }));
        }
      } catch (error) {
        if (!call.values) throw error;
        this.refuse(error);
      }
      if (mayBeLater) await settled();
      if (isEnd) return;
    }
  }

  async pull() {
    try {
      await this.take("feed", this.evaluate("feed", { source: this.source() }));
      if (this.call.calls_back) await settled();
    } catch (error) {
      if (!(this.call.values && this.hasBegun)) throw error;
      this.refuse(error);
    }
  }

  /** An item belongs to the last chunk that was asked for. */
  *arriving() {
    this.hasBegun = true;
    for (this.step = 0; this.step < this.chunks.length; this.step++) yield this.chunks[this.step];
  }

  source() {
    const [chunks, isQuiet] = [this.arriving(), this.message.quiet];
    if (this.call.source === "text") return this.chunks.join("");
    if (this.call.source === "sync") return chunks;
    const awaited = (async function* () {
      for (const chunk of chunks) {
        yield chunk;
        if (!isQuiet) await settled(); // a stream that reads ahead does not make its reader late
      }
    })();
    if (this.call.source === "async") return awaited;
    const pull = async (controller) => {
      const { done, value } = await awaited.next();
      return done ? controller.close() : controller.enqueue(value);
    };
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  }

  evaluate(name, input) {
    const result = this.driver.compiled(this.call[name])({ parser: this.parser, show: this.show, ...input });
    if (typeof result?.then === "function") this.forms[`await ${name}`] = "yes";
    return result;
  }

  async take(name, given) {
    const result = typeof given?.then === "function" ? await given : given;
    if (result === undefined || (result === this.parser && name !== "drain")) return; // for chaining
    if (result?.[Symbol.asyncIterator]) {
      this.forms[name] = "async iterator";
      for await (const item of result) this.show(item);
    } else if (result?.[Symbol.iterator] && typeof result.next === "function") {
      this.forms[name] = "iterator";
      for (const item of result) this.show(item);
    } else if (this.call.returning.includes(name)) {
      if (Array.isArray(result)) this.forms[name] = "list";
      // From a method, null may say that nothing is new.
      if (result !== null || !this.hasShown) this.show(result);
    }
  }

  show = (item) => {
    if (this.call.values) {
      if (item instanceof Error) this.refuse(item);
      else if (item !== undefined) this.answer(item);
    } else if (item instanceof Error) this.failures.push(item);
    else if (Array.isArray(item)) item.forEach(this.show);
    else if (item != null && !this.message.quiet) {
      const copy = asJson(item);
      this.steps[this.step].push(copy);
      this.given.push([this.step, item, copy]);
    }
  };

  /** Of several for one step, the last is what a reader is left with. */
  answer(result) {
    const of = (name) => this.driver.compiled(this.call[name])({ result });
    const refusal = result != null && this.call.refusal && of("refusal");
    const value = result != null && this.call.value && !refusal ? of("value") : result;
    this.hasShown ||= value != null;
    if (refusal) this.steps[this.step] = [{ error: said(refusal).slice(0, 300) }];
    else if (value === undefined || typeof value === "symbol") this.steps[this.step] = [{ error: "no value" }];
    else if (!this.message.quiet) this.steps[this.step] = [{ value: asJson(value) }];
  }

  refuse(error) {
    this.steps[this.step] = [{ error: said(error).slice(0, 300), origin: origin(error) }];
  }
}

// Not Buffers, which would pass for text wherever they are added to a string.
function chunksOf({ chunks, call }) {
  const areBytes = call.bytes || (call.style === "prefix" && chunks.some((chunk) => typeof chunk !== "string"));
  return chunks.map((chunk) => {
    if (typeof chunk !== "string") return new Uint8Array(Buffer.from(chunk.hex, "hex"));
    return areBytes ? utf8.encode(chunk) : chunk;
  });
}
