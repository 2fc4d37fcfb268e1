// The process in which a user's JavaScript runs: node main.mjs SETTINGS
// It decides nothing: `streamcert.targets.code` works out how to call the code, and sends that with each run.
import { lines } from "../../adapters/node/stdio-loop.mjs";
import { describe, describeMade } from "./describing.mjs";
import { Driver } from "./driving.mjs";
import { finishTimers, forgetTimers, watchTimers } from "./leftovers.mjs";
import { Loaded } from "./loading.mjs";
import { thrown } from "./throws.mjs";

async function start(settings) {
  const loaded = new Loaded();
  const refusal = await loaded.load(settings.name);
  if (refusal) return () => refusal;
  const { target } = loaded;
  if (settings.may_be_adapter && typeof target?.hello === "function" && typeof target.run === "function") {
    return asAdapter(target);
  }
  const about = describe(loaded);
  const driver = new Driver(loaded.names);
  // What is thrown in a callback, or never awaited, belongs to the run that is under way.
  process.on("uncaughtException", (error) => driver.current?.fail(error));
  return async (message) => {
    if (message.op === "run") return driver.run(message);
    if (message.op === "look") return { id: message.id, ...describeMade(await driver.make(message.make)) };
    return { about };
  };
}

/** For an object that answers the protocol's messages itself. */
function asAdapter(target) {
  let failures = [];
  process.on("uncaughtException", (error) => failures.push(error));
  return async (message) => {
    failures = [];
    const reply = await target[message.op](message);
    if (message.op === "run") await finishTimers((error) => failures.push(error));
    if (failures.length) throw failures[0];
    return reply;
  };
}

watchTimers();
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr); // for what the user's code prints
const answer = await start(JSON.parse(process.argv.pop()));
for await (const line of lines(process.stdin)) {
  const message = JSON.parse(line);
  let reply;
  forgetTimers();
  try {
    reply = JSON.stringify(await answer(message));
  } catch (error) {
    reply = JSON.stringify({ id: message.id, ...thrown(error) });
  }
  write(`${reply}\n`);
}
process.exit(); // whatever timers or servers the user's code has left
