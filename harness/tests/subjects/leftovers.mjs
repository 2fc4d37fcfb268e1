// Parsers that answer rightly, but leave work behind when a chunk has `true` in it.
import { readFile } from "node:fs/promises";
import { Parser } from "../../../docs/examples/parser.mjs";

const leaving = (work) =>
  class extends Parser {
    feed(chunk) {
      if (chunk.includes("true")) work();
      return super.feed(chunk);
    }
  };
const fail = () => {
  throw new RangeError("left behind");
};

export const Rejects = leaving(async () => fail());
export const ThrowsFromATimer = leaving(() => setTimeout(fail, 60_000));
export const ThrowsFromAnUnreferencedTimer = leaving(() => setTimeout(fail, 60_000).unref());
export const ThrowsAtTheThirdTick = leaving((ticks = 0) => setInterval(() => ++ticks === 3 && fail(), 60_000).unref());
export const DoesNotAwaitAFile = leaving(() => readFile("no such file"));
export const CancelsItsTimer = leaving(() => clearTimeout(setTimeout(fail, 1)));
export const HandlesItsRejection = leaving(() => Promise.reject(new Error("handled")).catch(() => {}));
