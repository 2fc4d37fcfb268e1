// Finishes the work that a run leaves behind, so that what it throws is that run's crash and not the next one's.
// Pending timers are fired early, in order, since waiting for them would tie the verdict to the clock. That is
// done only when Node has nothing else to do: other work may still cancel a timer, such as its own deadline.
import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers";
import promises from "node:timers/promises";
import { promisify } from "node:util";

const MOST_FIRED = 1000; // for one run, since a timer may set itself again for ever
const MOST_TICKS = 20; // of one interval
const MOST_WAITED = 2000; // milliseconds for the other work
const real = { ...timers };
let keepAlive; // It holds the process open in place of the watched timers, which must not count as work.
let isNeverIdle = false; // as with an open socket
let pending = new Map(); // by the timer's handle
let now = 0; // in milliseconds after the end of the run, as far as its timers can tell

/** By then every promise and stream has passed on all that it has, and Node has seen any unhandled rejection. */
export const settled = () => new Promise(real.setImmediate);

/** Call this before the user's code is loaded, since that may keep its own reference to a timer function. */
export function watchTimers() {
  keepAlive = real.setInterval(() => {}, 2 ** 30);
  for (const kind of ["Timeout", "Interval", "Immediate"]) {
    const [set, clear] = [real[`set${kind}`], real[`clear${kind}`]];
    const watched = (callback, ...rest) => {
      if (typeof callback !== "function") return set(callback, ...rest);
      const given = kind === "Immediate" ? rest : rest.slice(1);
      const owner = pending;
      const delay = kind === "Immediate" ? 0 : Number(rest[0]) || 1;
      const fire = () => {
        timer.due += delay;
        if (!--timer.left) owner.delete(handle);
        callback.apply(handle, given);
      };
      const handle = set(fire, ...rest);
      if (kind !== "Immediate") handle.unref();
      const repeats = kind === "Interval";
      const timer = { due: now + delay, left: repeats ? MOST_TICKS : 1, fire, cancel: () => repeats || clear(handle) };
      owner.set(handle, timer);
      return handle;
    };
    if (kind !== "Interval") watched[promisify.custom] = (...given) => promises[`set${kind}`](...given);
    globalThis[`set${kind}`] = timers[`set${kind}`] = watched;
  }
  const sleep = promises.setTimeout;
  promises.setTimeout = (delay, value, options) =>
    options ? sleep(delay, value, options) : new Promise((resolve) => timers.setTimeout(resolve, delay, value));
  syncBuiltinESMExports();
}

export function forgetTimers() {
  pending = new Map();
  now = 0;
}

const liveTimers = () => [...pending].filter(([handle]) => !handle._destroyed);

/** True once Node would exit but for its timers. Only that shows the end of work in its thread pool. */
async function idle() {
  if (isNeverIdle) return false;
  const holders = [keepAlive, process.stdin];
  const listeners = process.rawListeners("beforeExit"); // The user's code must not take this for the end.
  process.removeAllListeners("beforeExit");
  for (const each of holders) each.unref?.();
  let limit;
  isNeverIdle = await new Promise((resolve) => {
    limit = real.setTimeout(resolve, MOST_WAITED, true).unref();
    process.once("beforeExit", () => real.setImmediate(resolve, false));
  });
  real.clearTimeout(limit);
  for (const each of holders) each.ref?.();
  process.removeAllListeners("beforeExit");
  for (const listener of listeners) process.on("beforeExit", listener);
  return !isNeverIdle;
}

/** Waits for file operations, and fires each pending timer. Passes what they throw to `fail`. */
export async function finishTimers(fail) {
  await settled();
  for (let fired = 0; fired < MOST_FIRED; fired++) {
    while (process.getActiveResourcesInfo().some((name) => name.startsWith("FSReq"))) await settled();
    if (!liveTimers().length || !(await idle())) return;
    const live = liveTimers();
    if (!live.length) return;
    const [, timer] = live.reduce((first, each) => (each[1].due < first[1].due ? each : first));
    now = timer.due;
    timer.cancel();
    try {
      timer.fire();
    } catch (error) {
      fail(error);
    }
    await settled();
  }
}
