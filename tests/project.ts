import { cpSync } from "node:fs";
import { join, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { PACKAGE_ROOT } from "../support/places.ts";
import { scratch } from "./experiment.ts";

/** A lake at rest that takes a few milliseconds to solve. */
export function lake(setup = {}, more = {}) {
  return {
    solver: "esdgsem",
    setup: {
      degree: 2,
      mesh: { domain: [0, 1], cells: 4 },
      bottom: "if(x < 0.5, 0.2, 0.4)",
      initial: { surface: 1 },
      time: { end: 0.05, cfl: 0.25 },
      ...setup,
    },
    checks: [{ kind: "well-balanced" }],
    ...more,
  };
}

/** Writes a grid with one corner at this height, and returns a lake over it. */
export function lakeOverGrid(folder, height) {
  const header = "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 1";
  folder.write("bottom.asc", `${header}\n0 0\n0 ${height}\n`);
  return lake({ mesh: { domain: [[0, 1], [0, 1]], cells: 2 }, bottom: { file: "bottom.asc" } });
}

/** Starts a program. `done` gives its exit code and output; `err()` is its standard error so far. */
export function start([program, ...args], cwd, env = {}) {
  const child = new Deno.Command(program, {
    args,
    cwd,
    env: { NO_COLOR: "1", GITHUB_ACTIONS: "", GITHUB_WORKSPACE: "", ...env },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const text = { out: "", err: "" };
  const gather = async (stream, name) => {
    for await (const part of stream.pipeThrough(new TextDecoderStream())) text[name] += part;
  };
  const ended = [child.status, gather(child.stdout, "out"), gather(child.stderr, "err")];
  return {
    done: Promise.all(ended).then(([{ code }]) => ({ code, ...text })),
    err: () => text.err,
    kill: (signal) => child.kill(signal),
  };
}

/** A user's folder, with a cache of its own, in which the command line runs. */
export function project(env = {}) {
  const folder = scratch(), at = (...parts) => join(folder.path, ...parts);
  const self = {
    ...folder,
    at,
    env: { STILLWATER_CACHE: at(".cache"), ...env },
    command: [Deno.execPath(), "run", "-A", join(PACKAGE_ROOT, "main.ts")],
    start: (args, more) => start([...self.command, ...args], folder.path, { ...self.env, ...more }),
    run: (args, more) => self.start(args, more).done,
    read: (name) => Deno.readTextFileSync(at(name)),
    results: (out = "out") => JSON.parse(self.read(join(out, "results.json"))),
    runs: (out) => self.results(out).experiments.flatMap(({ runs }) => runs),
    list(name) {
      try {
        return [...Deno.readDirSync(at(name))].map((entry) => entry.name).sort();
      } catch {
        return [];
      }
    },
  };
  return self;
}

/** The files of the checkout, without what is made from them. */
export function copyCheckout(to) {
  const filter = (path) =>
    !/^(node_modules|out|\.git|\.stillwater)$/.test(relative(PACKAGE_ROOT, path));
  cpSync(PACKAGE_ROOT, to, { recursive: true, filter });
}

export async function until(holds, what) {
  for (let i = 0; i < 3600; i++) {
    if (await holds()) return;
    await sleep(50);
  }
  throw new Error(`gave up waiting until ${what}`);
}

export function works(program, ...args) {
  try {
    return new Deno.Command(program, { args }).outputSync().success;
  } catch {
    return false;
  }
}

/** For this file's thread alone. The real environment is shared with every test that runs beside it. */
export async function withEnv(env, work) {
  const { get } = Deno.env;
  Deno.env.get = (name) => env[name] ?? get(name);
  try {
    return await work();
  } finally {
    Deno.env.get = get;
  }
}
