// From what an implementation gives, to its JSON.
import { inspect } from "node:util";

/** A copy that the implementation cannot change later, with a marked string for each part that is not JSON. */
export function asJson(value) {
  try {
    return copy(value);
  } catch (error) {
    if (error instanceof RangeError) return "<not JSON: it holds itself, or is nested absurdly deep>";
    throw error;
  }
}

function copy(value) {
  const type = typeof value;
  if (type === "string" || type === "boolean" || value === null || Number.isFinite(value)) return value;
  if (Array.isArray(value)) return Array.from(value, copy);
  if (type === "bigint") return copy(Number(value));
  if (typeof value?.toJSON === "function" && !(value instanceof Date)) return copy(value.toJSON());
  if (value instanceof Error) return copy({ message: value.message, ...value });
  if (value instanceof Map) return copy(Object.fromEntries(value));
  if (Object.prototype.toString.call(value) !== "[object Object]") return `<not JSON: ${inspect(value)}>`;
  const members = Object.create(null); // on which __proto__ is a key like any other
  for (const key of Object.keys(value)) {
    // To its reader, as to JSON.stringify, a member that is undefined is not there.
    if (value[key] !== undefined) members[key] = copy(value[key]);
  }
  return members;
}
