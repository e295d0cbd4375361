/** The quick profile of another checkout's experiments, there and here: from an empty cache, and again. */

import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Results } from "../harness/formats/results.ts";
import { runsOf } from "../reports/verdicts.ts";
import { readText } from "../support/files.ts";
import { listOf } from "../support/lists.ts";
import { median } from "../support/numbers.ts";
import { PACKAGE_ROOT } from "../support/places.ts";
import { figure } from "../support/words.ts";
import { runDeno } from "./process.ts";
import { type Races, speedUp, type Times } from "./race.ts";
import { noteOn, watchHost } from "./stolen.ts";

/** A cached call is short, so a slow spell of the machine takes a whole round. */
const ROUNDS = { empty: 3, cached: 9 };

/** Seconds from the command to its report. The cache and the report are kept in `folder`. */
async function secondsOf(root: string, ids: string[], folder: string): Promise<number> {
  const started = performance.now(), env = { STILLWATER_CACHE: join(folder, "cache") };
  await runDeno(root, [join(root, "main.ts"), "verify", ...ids], { cwd: folder, env });
  return (performance.now() - started) / 1000;
}

/** The seconds for which the runs of the last call there took steps. Experiments may share a run. */
function steppingIn(folder: string): number {
  const { experiments }: Results = JSON.parse(readText(join(folder, "out", "results.json")));
  const runs = experiments.flatMap(runsOf);
  return [...new Set(runs.map(({ seconds }) => seconds))].reduce((a, b) => a + b, 0);
}

export async function raceQuick(races: Races, against: string): Promise<void> {
  const experiments = join(against, "experiments");
  const ids = [...Deno.readDirSync(experiments)].flatMap(({ name: solver, isDirectory }) =>
    [...isDirectory ? Deno.readDirSync(join(experiments, solver)) : []]
      .filter(({ name }) => name.endsWith(".yaml"))
      .map(({ name }) => `${solver}/${name.slice(0, -".yaml".length)}`)
  );
  let folders: string[] = [];
  for (const isEmpty of [true, false]) {
    const [theirs, ours, besidesSteps]: Times[] = [[], [], []], stolen = watchHost();
    const rounds = isEmpty ? Math.min(ROUNDS.empty, races.rounds) : ROUNDS.cached;
    for (let round = 0; round < rounds; round++) {
      if (isEmpty) folders = listOf(2, () => Deno.makeTempDirSync({ dir: races.folder }));
      theirs.push(await secondsOf(against, ids, folders[0]));
      ours.push(await secondsOf(PACKAGE_ROOT, ids, folders[1]));
      if (isEmpty) besidesSteps.push(ours[round] - steppingIn(folders[1]) / availableParallelism());
    }
    const how = isEmpty ? "with an empty cache" : "from the cache";
    const times = `${figure(median(ours))} s against ${figure(median(theirs))} s`;
    const what = `${ids.length} experiments ${how}, ${times}: speed over the other checkout's`;
    const limit = isEmpty
      ? ` (steps that took no time would give ${figure(speedUp(theirs, besidesSteps))})`
      : "";
    races.aim(what, speedUp(theirs, ours), "at least", 2, limit + noteOn(stolen()));
  }
}
