// Says what was thrown, and where.
import { basename } from "node:path";
import { inspect } from "node:util";

const OURS = new URL(".", import.meta.url).href;
const FRAMES_SHOWN = 3;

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
  return { error: said(error) || "an empty text", origin: origin(error), stderr };
}

function frames(error) {
  const all = String(error?.stack ?? "").match(/(?<=^ {4})at .*:\d+:\d+\)?$/gm) ?? [];
  return all.filter((frame) => !frame.includes(OURS) && !/[( ]node:/.test(frame));
}
