import { join } from "node:path";
import { exitCodeOf, verify } from "../../../../mod.ts";
import { scratch } from "../../../experiment.ts";

export const COMPLETES = [{ kind: "completes" }], BALANCED = [{ kind: "well-balanced" }];

/** A program that leaves the state of initial.csv as it is, at t = 0 and 1. */
export const STILL = [
  "awk",
  'NR == 1 {{ print "t," $0; next }} {{ r[NR] = $0 }} END {{ for (t = 0; t < 2; t++) for (i = 2; i <= NR; i++) print t "," r[i] }}',
  "initial.csv",
];

/** The text files of a run's folder. */
function contentsOf(folder, within = "") {
  return [...Deno.readDirSync(join(folder, within))].flatMap(({ name, isDirectory }) =>
    isDirectory
      ? [[`${join(within, name)}/`, ""], ...contentsOf(folder, join(within, name))]
      : [[join(within, name), Deno.readTextFileSync(join(folder, within, name))]]
  );
}

/** Verifies an experiment in a folder. `kept` has the files of each run's folder that stayed. */
export async function verifyIn(folder, experiment, options = {}) {
  const kept = [];
  const finished = (_job, _name, { folder }) => {
    if (!folder) return;
    kept.push(Object.fromEntries(contentsOf(folder)));
    Deno.removeSync(folder, { recursive: true });
  };
  const file = folder.write("case.yaml", { solver: "command", checks: COMPLETES, ...experiment });
  const results = await verify([file], {
    ...{ allowCommands: true, jobs: 1, cache: false, listener: { finished } },
    ...options,
  });
  const [result] = results.experiments, statuses = result.checks.map(({ status }) => status);
  return { ...result, code: exitCodeOf(results), kept, statuses };
}

/** Unless the setup names another, the program writes the `files` that lie in data/. */
export async function program(files, setup, checks = COMPLETES, more = {}, options = {}) {
  using folder = scratch();
  for (const [name, content] of Object.entries(files)) folder.write(`data/${name}`, content);
  const run = ["cp", "-R", "{here}/data/.", "."];
  return await verifyIn(folder, { setup: { run, ...setup }, checks, ...more }, options);
}

/** A table with a row for each time and each of `cells` cells of [0, 1]. */
export function frames(header, times, cells, row, separator = ",") {
  const rows = times.flatMap((t) =>
    Array.from({ length: cells }, (_, i) => row(t, (i + 0.5) / cells, i).join(separator))
  );
  return [header, ...rows, ""].join("\n");
}
