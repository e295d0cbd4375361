/**
 * How the command and the library start Deno. It runs no TypeScript from under node_modules, so an
 * installed package runs from a copy of its code in the user's cache folder, linked to the package's
 * data and dependencies.
 */

import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(dirname(fs.realpathSync(fileURLToPath(import.meta.url))));
const readJson = (name) => JSON.parse(fs.readFileSync(join(ROOT, name), "utf8"));
const MANIFEST = readJson("package.json");
/** Read where they are, so that messages and reports name the package's own files. */
const DATA = ["docs", "examples", "experiments", "fixtures", "papers", "suite"];

function refuse(message) {
  throw new Error(message);
}

export function refuseFolder(folder, { code }) {
  refuse(`${folder} cannot be written (${code}); name another folder in STILLWATER_CACHE`);
}

function isInstalled(path) {
  return path.split(sep).includes("node_modules");
}

/** The folder of a dependency, wherever the package manager has put it. */
function locate(name) {
  const places = createRequire(join(ROOT, "package.json")).resolve.paths(name);
  const found = places.map((place) => join(place, name)).find((path) => fs.existsSync(path));
  return found && fs.realpathSync(found);
}

/** The Deno that came with the package; failing that, the one that runs this, or that on the PATH. */
function denoProgram() {
  const { platform, arch } = process;
  const folder = locate(`@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`);
  if (folder) return join(folder, platform === "win32" ? "deno.exe" : "deno");
  return globalThis.Deno?.execPath() ?? "deno";
}

/** As `cacheFolder` in support/places.ts, but never under node_modules. */
export function cacheFolder() {
  const { STILLWATER_CACHE, XDG_CACHE_HOME } = process.env;
  const usual = join(XDG_CACHE_HOME || join(homedir(), ".cache"), "stillwater");
  const named = resolve(STILLWATER_CACHE || usual);
  return isInstalled(named) ? usual : named;
}

export function codeIn(folder) {
  return fs.readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => folder !== "" || ![...DATA, "node_modules"].includes(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? codeIn(path) : [path];
    });
}

/** Makes a file or a link beside its place and renames it, since another call may be reading it. */
export function place(path, make) {
  const draft = `${path}.${randomUUID()}.tmp`;
  fs.mkdirSync(dirname(path), { recursive: true });
  make(draft);
  fs.renameSync(draft, path);
}

/** Returns the folder of the copy, having made good whatever in it is missing or damaged. */
function copyOfCode() {
  const files = new Map(codeIn("").sort().map((path) => [path, fs.readFileSync(join(ROOT, path))]));
  const config = { ...readJson("deno.json"), nodeModulesDir: "manual", lock: false };
  files.set("deno.json", JSON.stringify(config));
  const links = [
    ...DATA.map((name) => [name, join(ROOT, name)]).filter(([, path]) => fs.existsSync(path)),
    ...Object.keys(MANIFEST.dependencies).map((name) => [
      join("node_modules", name),
      locate(name) ?? refuse(`the dependency ${name} is missing; install stillwater again`),
    ]),
  ];
  const hash = createHash("sha256").update(JSON.stringify([links, [...files.keys()]]));
  for (const content of files.values()) hash.update(content);
  const copy = join(cacheFolder(), "code", hash.digest("hex").slice(0, 16));
  try {
    for (const [name, content] of files) {
      const path = join(copy, name);
      if (fs.existsSync(path) && fs.readFileSync(path, "utf8") === String(content)) continue;
      place(path, (draft) => fs.writeFileSync(draft, content));
    }
    for (const [name, target] of links) {
      const path = join(copy, name);
      if (!fs.existsSync(path)) place(path, (draft) => fs.symlinkSync(target, draft, "junction"));
    }
  } catch (error) {
    refuseFolder(copy, error);
  }
  return copy;
}

/** What runs one of the package's scripts under the package's own configuration. */
export function launchOf(script) {
  const folder = isInstalled(ROOT) ? copyOfCode() : ROOT;
  return {
    program: denoProgram(),
    args: ["run", "-A", "--config", join(folder, "deno.json"), join(folder, script)],
    env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" },
    explain: ({ code }) =>
      `Deno does not start (${code}); install with optional dependencies, or put it on the PATH`,
  };
}
