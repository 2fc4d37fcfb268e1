// Loads a package from the user's environment. A plain import would look beside this file instead.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const require = createRequire(resolve("package.json"));

/** Of `name`, `@scope/name`, or a path within either. */
export const packageOf = (specifier) => specifier.match(/^(@[^/]*\/)?[^/]*/)[0];

/** The exports and version of a package or of a path within it, or undefined if it is not installed. */
export async function load(specifier) {
  const name = packageOf(specifier);
  const folder = find(name, require.resolve.paths(name) ?? []) ?? find(name, globalRoots());
  if (!folder) return undefined;
  const { version, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const within = specifier.slice(name.length);
  const entry = importTarget(within ? exportAt(exports, `.${within}`) : exports);
  const file = entry ? join(folder, entry) : require.resolve(folder + within);
  const namespace = await import(pathToFileURL(file));
  // A module compiled to CommonJS arrives wrapped in `default`.
  return { version, file, namespace, library: namespace.default?.__esModule ? namespace.default : namespace };
}

function find(name, roots) {
  return roots.map((root) => resolve(root, name)).find((folder) => existsSync(join(folder, "package.json")));
}

function globalRoots() {
  try {
    return [execSync("npm root --global", { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] }).trim()];
  } catch {
    return []; // no npm, so no global packages
  }
}

/** The entry for a path, or for the longest pattern that it matches. */
function exportAt(exports, path) {
  if (!exports || exports[path]) return exports?.[path];
  for (const key of Object.keys(exports).sort((one, other) => other.length - one.length)) {
    const [start, end] = key.split("*");
    if (end !== undefined && path.startsWith(start) && path.endsWith(end)) {
      return importTarget(exports[key])?.replaceAll("*", path.slice(start.length, path.length - end.length));
    }
  }
  return undefined;
}

// require.resolve refuses a package that exports only for `import`, and import.meta.resolve takes no folder.
function importTarget(exports) {
  if (!exports || typeof exports === "string") return exports;
  return Object.entries(exports)
    .filter(([key]) => Array.isArray(exports) || [".", "node", "import", "default"].includes(key))
    .map(([, target]) => importTarget(target))
    .find(Boolean);
}
