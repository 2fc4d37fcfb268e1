// Loads a package from the user's environment. A plain import would look beside this file instead.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const require = createRequire(resolve("package.json"));

/** The package's exports and version, or undefined if it is not installed. */
export async function load(name) {
  const folder = find(name, require.resolve.paths(name)) ?? find(name, globalRoots());
  if (!folder) return undefined;
  const { version, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entry = importTarget(exports);
  const loaded = await import(pathToFileURL(entry ? join(folder, entry) : require.resolve(folder)));
  // A module compiled to CommonJS arrives wrapped in `default`.
  return { version, library: loaded.default?.__esModule ? loaded.default : loaded };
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

// require.resolve refuses a package that exports only for `import`, and import.meta.resolve takes no folder.
function importTarget(exports) {
  if (!exports || typeof exports === "string") return exports;
  return Object.entries(exports)
    .filter(([key]) => Array.isArray(exports) || [".", "node", "import", "default"].includes(key))
    .map(([, target]) => importTarget(target))
    .find(Boolean);
}
