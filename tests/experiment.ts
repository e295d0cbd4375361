import { join } from "node:path";
import { stringify } from "yaml";
import { parseSetup } from "../harness/plan/job.ts";
import { solve } from "../harness/solve/solve.ts";
import { exitCodeOf, verify } from "../mod.ts";

/** A folder that is removed at the end of the block. `write` takes text, bytes or data for YAML. */
export function scratch() {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "stillwater-" }));
  return {
    path,
    write(name, content) {
      const file = join(path, name);
      Deno.mkdirSync(join(file, ".."), { recursive: true });
      if (content instanceof Uint8Array) Deno.writeFileSync(file, content);
      else Deno.writeTextFileSync(file, typeof content === "string" ? content : stringify(content));
      return file;
    },
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
}

/** Verifies one experiment, given as text or data. Its result gains the exit code as `code`. */
export async function verifyOne(experiment, options = {}) {
  using folder = scratch();
  const file = folder.write("case.yaml", experiment);
  const results = await verify([file], { backend: "wasm", jobs: 1, cache: false, ...options });
  return { ...results.experiments[0], code: exitCodeOf(results) };
}

/** The outcome of one setup, solved on this thread. */
export function outcomeOf(solver, setup, options = {}) {
  return solve({ solver, setup, folder: Deno.cwd(), cost: { seconds: 0 } }, {
    backend: "wasm",
    ...options,
  });
}

/** The measurement of one setup, with its metrics as plain numbers. Throws if the run fails. */
export async function measure(solver, setup, options = {}) {
  const { measurement, failure } = await outcomeOf(solver, setup, options);
  if (failure) throw new Error(failure.message);
  const metrics = Object.entries(measurement.metrics).map(([name, { value }]) => [name, value]);
  return { ...measurement, metrics: Object.fromEntries(metrics) };
}

/** A setup as the solver sees it. */
export function setupOf(solver, setup) {
  const { value, flaws } = parseSetup({ solver, setup, folder: Deno.cwd() });
  if (flaws) {
    throw new Error(flaws.map(({ key, message }) => `${key.join(".")}: ${message}`).join("\n"));
  }
  return value.setup;
}

/** Runs the command line in a folder. */
export async function stillwater(args, cwd, env = {}) {
  const main = join(import.meta.dirname, "..", "main.ts");
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--no-check", main, ...args],
    cwd,
    env: { NO_COLOR: "1", GITHUB_ACTIONS: "", ...env },
  }).output();
  return { code, out: new TextDecoder().decode(stdout), err: new TextDecoder().decode(stderr) };
}

/** The keys `equations` and `scheme` of a system that the experiments of `custom` solve. */
export function shippedSystem(name) {
  const file = (stem) => join(import.meta.dirname, "../fixtures/data/systems", `${stem}.yaml`);
  return { equations: { file: file(name) }, scheme: { file: file(`${name}-scheme`) } };
}
