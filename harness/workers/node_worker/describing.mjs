// What can be seen of the user's code without running it. `streamcert.targets.code.about` has the shapes.

const MOST_MEMBERS = 12; // of an enum that may be one of modes
const NAME = /^[A-Za-z_$][\w$]*$/;
const NOISE = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

// The signs of a parameter that holds options, whatever its name.
const EMPTY_BY_DEFAULT = /=\s*\{\s*\}$/;
const OPTION_READ = /([\w$]+)\??\.(?:mode|entity|path|schema|delta)\b/g;

const sourceOf = (code) => Function.prototype.toString.call(code);

export function describe(loaded) {
  const { target, callee, version = null, file, imports } = loaded;
  const isFunction = typeof target === "function";
  const declared = ["modes", "features", "choices", "without", "version"].filter((name) => target[name] != null);
  return {
    callee,
    version,
    is_class: isFunction && isClass(target),
    parameters: isFunction ? parametersOf(target) : null,
    keys_read: isFunction ? keysRead(target) : [],
    declared: Object.fromEntries(declared.map((name) => [name, target[name]])),
    members: members(loaded),
    file,
    prelude: [],
    imports,
  };
}

/** Of what the class or function returns. */
export function describeMade(made) {
  const methods = typeof made === "function" ? { __call__: parametersOf(made) } : {};
  const attributes = [];
  const isPlain = made === null || !["object", "function"].includes(typeof made) || Array.isArray(made);
  let sources = "";
  for (let holder = isPlain ? null : made; holder; holder = Object.getPrototypeOf(holder)) {
    if (holder === Object.prototype || holder === Function.prototype) break;
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (typeof value === "function") sources += sourceOf(value);
      if (!NAME.test(name) || name.startsWith("_") || name === "constructor" || Object.hasOwn(methods, name)) continue;
      if (typeof value === "function") methods[name] = parametersOf(value);
      else attributes.push(name);
    }
  }
  if (!isPlain && made[Symbol.asyncIterator] && !made.next) methods.__aiter__ = [];
  const emitted = sources.matchAll(/(?:emit|dispatch|fire|trigger|Event)\(\s*["'`]([\w:-]+)["'`]/g);
  const hooks = sources.match(/(?<=this\.)on[A-Za-z]\w*/g) ?? []; // a hook that is unset may not be there at all
  return {
    methods,
    attributes: [...new Set([...attributes, ...hooks.filter((name) => !Object.hasOwn(methods, name))])],
    events: [...new Set(Array.from(emitted, ([, name]) => name))],
  };
}

/** A class, or a function that was compiled from one or is written as one. */
function isClass(code) {
  const methods = Object.getOwnPropertyNames(code.prototype ?? {}).filter((name) => name !== "constructor");
  const source = sourceOf(code);
  return /^class\b/.test(source) || methods.length > 0 || (/^[A-Z]/.test(code.name) && /\bthis\.\w+ =/.test(source));
}

/** Read from its text, which is all that there is to go by. The harness tries the usual orders too. */
function parametersOf(code) {
  const source = sourceOf(code).replace(NOISE, (noise) => (noise[0] === "/" ? "" : '""'));
  let start = source.indexOf("(");
  if (/^class\b/.test(source)) {
    const found = /\bconstructor\s*\(/.exec(source);
    const parent = Object.getPrototypeOf(code);
    if (!found) return parent.prototype ? parametersOf(parent) : [];
    start = found.index + found[0].length - 1;
  }
  const bare = /^(?:async\s+)?([\w$]+)\s*=>/.exec(source);
  const hooks = [...new Set(source.match(/\bon[A-Z]\w*/g))];
  const holders = Array.from(source.matchAll(OPTION_READ), ([, holder]) => holder);
  return (bare ? [bare[1]] : listAt(source, start)).map((text) => {
    if (!text.startsWith("{")) {
      const name = text.match(/[\w$]+/)?.[0] ?? "";
      return { name, by: "position", hooks, holds_options: EMPTY_BY_DEFAULT.test(text) || holders.includes(name) };
    }
    const names = listAt(text, 0).filter((field) => !field.startsWith("...")).map((field) => field.match(/[\w$]*/)[0]);
    return { name: "options", by: "position", hooks, fields: names.map((name) => ({ name, by: "keyword" })) };
  });
}

/** The keys that its own text reads from a parameter, as in `options.schema` or `{ schema } = options`. */
function keysRead(code) {
  const source = sourceOf(code).replace(NOISE, "");
  const holders = parametersOf(code).map(({ name }) => name);
  const dotted = Array.from(source.matchAll(/([\w$]+)\??\.(?=(\w+))/g), ([, holder, key]) => [holder, [key]]);
  const unpacked = Array.from(source.matchAll(/(\{[^{}]*\})\s*=\s*([\w$]+)/g), ([, keys, holder]) => [
    holder,
    listAt(keys, 0).map((field) => field.match(/\w*/)[0]),
  ]);
  return [...new Set([...dotted, ...unpacked].flatMap(([holder, keys]) => (holders.includes(holder) ? keys : [])))];
}

/** The parts between the commas, in the brackets that open at `start`. */
function listAt(text, start) {
  const parts = [""];
  for (let at = start + 1, depth = 0; start >= 0 && at < text.length; at++) {
    depth += "([{".includes(text[at]) - ")]}".includes(text[at]);
    if (depth < 0) break;
    if (text[at] === "," && !depth) parts.push("");
    else parts[parts.length - 1] += text[at];
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** An enum is any small object of constants that is exported, or that the class has. */
function members(loaded) {
  const exported = Object.entries(loaded.exports).map(([name, value]) => [name, value, () => loaded.bind(name)]);
  const own = Object.entries(loaded.target).map(([name, value]) => [name, value, () => `${loaded.callee}.${name}`]);
  return [...own, ...exported].flatMap(([label, holder, spell]) => {
    if (!NAME.test(label) || holder === null || typeof holder !== "object" || Array.isArray(holder)) return [];
    const entries = Object.entries(holder).filter(([name]) => NAME.test(name));
    const isEnum = entries.every(([, value]) => ["string", "number", "symbol"].includes(typeof value));
    if (!isEnum || entries.length > MOST_MEMBERS) return [];
    return entries.map(([name, value]) => ({ enum: spell(), name, value: typeof value === "string" ? value : null }));
  });
}
