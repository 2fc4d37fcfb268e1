// Parsers that answer rightly, but leave work behind when a chunk has `true` in it.
import { readFile } from "node:fs/promises";
import { gzip } from "node:zlib";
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
export const MeetsItsDeadline = leaving(() => {
  const deadline = setTimeout(fail, 60_000);
  gzip("text", () => clearTimeout(deadline));
});
export const MissesItsDeadline = leaving(() => {
  setTimeout(fail, 60_000);
  gzip("text", () => {});
});

export class ThrowsTwiceOnALine extends Parser {
  feed(chunk) {
    if (chunk.includes("true")) this.one.x; if (chunk.includes("false")) this.other.x;
    return super.feed(chunk);
  }
}

export class HasProps extends Parser {
  constructor(props) {
    super();
    this.props = props ?? {};
  }

  feed(chunk) {
    if (this.props.entity) this.labels.push(this.props.entity);
    return super.feed(chunk);
  }
}
