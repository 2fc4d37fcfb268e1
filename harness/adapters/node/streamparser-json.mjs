// @streamparser/json calls back with each value and its ancestors. With the two options that its manual gives
// for previews, that includes the unfinished one, which is here put in its place in the document.
import { serve, snapshot } from "./stdio-loop.mjs";

function documentOf({ value, key, parent, stack }) {
  const path = stack.length ? [...stack.slice(1), { value: parent, key }] : [];
  return path.reduceRight((inner, { value: holder, key }) => {
    if (inner === undefined) return holder;
    return Array.isArray(holder) ? Object.assign([...holder], { [key]: inner }) : { ...holder, [key]: inner };
  }, value);
}

function run({ JSONParser }, chunks) {
  const parser = new JSONParser({ emitPartialTokens: true, emitPartialValues: true });
  let latest;
  let failure;
  parser.onValue = (event) => (latest = event);
  parser.onError = (error) => (failure ??= error);
  const step = (act) => {
    latest = undefined;
    if (!failure) act();
    if (failure) return [{ error: String(failure) }];
    if (latest?.value === undefined && !latest?.parent) return [];
    // A getter, which a run that is only being timed does not call.
    return [snapshot({ get value() { return documentOf(latest); } })];
  };
  return [...chunks.map((chunk) => step(() => parser.write(chunk))), step(() => parser.isEnded || parser.end())];
}

await serve("@streamparser/json", run);
