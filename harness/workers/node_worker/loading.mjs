// Imports what the user named, and keeps the lines that would import it again.
import { existsSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { load, packageOf } from "../../adapters/node/packages.mjs";
import { origin, said } from "./throws.mjs";

const TAKEN = ["chunk", "chunks", "default", "item", "library", "parser", "prefix", "result", "show", "source"];

export class Loaded {
  names = {}; // that a call may use
  imports = {}; // for each of those

  /** `name` is FILE:EXPORT or npm:PACKAGE:EXPORT. Returns the reply to the hello, if it cannot be loaded. */
  async load(name) {
    const [, npm, place, path] = name.match(/^(npm:)?(.*):(.*)$/s);
    this.specifier = npm || isAbsolute(place) || place.startsWith(".") ? place : `./${place}`;
    const fail = (cause, missing) => ({ unloadable: `cannot load ${name}: ${cause}`, missing });
    try {
      if (npm) {
        const found = await load(place);
        const missing = packageOf(place);
        if (!found) return fail(`${missing} is not installed: npm install ${missing}`, missing);
        ({ namespace: this.namespace, version: this.version, file: this.file } = found);
      } else {
        this.file = resolve(place);
        if (!existsSync(this.file)) return fail(`there is no file ${place} in ${process.cwd()}`);
        this.namespace = await import(pathToFileURL(this.file));
      }
    } catch (error) {
      const at = origin(error).split(" at ")[1];
      return fail(said(error) + (at ? ` (at ${at})` : ""));
    }
    const [first, ...rest] = path.split(".");
    this.target = rest.reduce((holder, key) => holder?.[key], this.exports[first]);
    if (this.target == null) {
      return fail(`it has no export ${path}. It has ${Object.keys(this.exports).slice(0, 20).join(", ") || "none"}`);
    }
    this.callee = [this.bind(first), ...rest].join(".");
    return undefined;
  }

  /** CommonJS arrives wrapped in `default`, and Node finds only some of its names. */
  get exports() {
    const wrapped = this.namespace.default;
    return { ...wrapped, ...this.namespace, ...(wrapped?.__esModule && wrapped) };
  }

  /** Makes an export known to calls. Returns how they spell it. */
  bind(name) {
    const value = this.exports[name];
    let alias = name === "default" && /^[a-z]\w+$/i.test(value.name ?? "") ? value.name : name;
    while (TAKEN.includes(alias) || (this.names[alias] ?? value) !== value) alias += "_";
    this.names[alias] = value;
    const from = `from ${JSON.stringify(this.specifier)};`;
    if (this.namespace[name] !== value) {
      this.imports[alias] = `import library ${from}\nconst ${alias} = library.${name};`;
    } else if (name === "default") this.imports[alias] = `import ${alias} ${from}`;
    else this.imports[alias] = `import { ${alias === name ? name : `${name} as ${alias}`} } ${from}`;
    return alias;
  }
}
