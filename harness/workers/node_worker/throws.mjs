// Says what was thrown, and where.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { inspect } from "node:util";

const OURS = new URL(".", import.meta.url).href;
const FRAMES_SHOWN = 3;
const THROW = /.*?((?:\bthrow\b|\breject\()\s*(?:new\s+)?[\w$.]*).*/; // amid layout and wording
const STRING = /(["'`])(?:\\.|(?!\1).)*\1/g;
const LONG_LINE = 200; // characters; a longer line is minified
const sites = new Map();

export const said = (error) => (error instanceof Error || typeof error === "string" ? `${error}` : inspect(error));

/** Its type, and the innermost place in the user's code. */
export function origin(error) {
  const type = error?.constructor?.name ?? typeof error;
  const place = frames(error)[0]?.match(/([^(\s]+):(\d+):\d+\)?$/);
  return place ? `${type} at ${basename(place[1])}:${place[2]}` : type;
}

/** The fields of a reply (PROTO-3). */
export function thrown(error) {
  const stderr = frames(error).slice(0, FRAMES_SHOWN).join("\n");
  const [frame] = frames(error);
  if (frame && !sites.has(frame)) sites.set(frame, siteOf(frame));
  // What is no Error has no frames, and can only have been thrown on purpose.
  const site = sites.get(frame) ?? { site: "", is_deliberate: !(error instanceof Error) };
  return { error: said(error) || "an empty text", origin: origin(error), stderr, ...site };
}

/** Names a line so that moving it or rewording its error changes nothing. */
function siteOf(frame) {
  const [, name = "", file, line, column] = frame.match(/^at (?:async )?(?:(.*?) \()?(.*):(\d+):(\d+)\)?$/);
  let lines;
  try {
    lines = readFileSync(file.startsWith("file:") ? new URL(file) : file, "utf8").split("\n", line);
  } catch {
    return { site: "", is_deliberate: false };
  }
  const last = lines.at(-1);
  if (last.length > LONG_LINE) {
    const isThrow = /throw\s*$/.test(last.slice(Math.max(column - 8, 0), column - 1));
    return { site: `${basename(file)} ${name} ${line}:${column}`, is_deliberate: isThrow };
  }
  // Equal lines are told apart by their number, from the last line that names the function.
  const start = lines.findLastIndex((each) => name && each.includes(name.split(/[. ]/).at(-1)));
  const plain = lines.slice(Math.max(start, 0)).map((each) => each.trim().replace(THROW, "$1"));
  const count = plain.filter((each) => each === plain.at(-1)).length;
  const statement = last.slice(0, column - 1).replace(STRING, "").split(";").length; // of those on its line
  return { site: `${basename(file)} ${name} ${count} ${statement} ${plain.at(-1)}`, is_deliberate: THROW.test(last) };
}

function frames(error) {
  const all = String(error?.stack ?? "").match(/(?<=^ {4})at .*:\d+:\d+\)?$/gm) ?? [];
  return all.filter((frame) => !frame.includes(OURS) && !/[( ]node:/.test(frame));
}
