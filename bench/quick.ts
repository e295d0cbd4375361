/** The quick profile of another checkout's experiments, there and here: from an empty cache, and again. */

import { join } from "node:path";
import { listOf } from "../support/lists.ts";
import { median } from "../support/numbers.ts";
import { PACKAGE_ROOT } from "../support/places.ts";
import { figure } from "../support/words.ts";
import { runDeno } from "./process.ts";
import { type Races, speedUp, type Times } from "./race.ts";
import { noteOn, watchHost } from "./stolen.ts";

const REPEATS = 5;

/** Seconds from the command to its report. The cache and the report are kept in `folder`. */
async function secondsOf(root: string, ids: string[], folder: string): Promise<number> {
  const started = performance.now(), env = { STILLWATER_CACHE: join(folder, "cache") };
  await runDeno(root, [join(root, "main.ts"), "verify", ...ids], { cwd: folder, env });
  return (performance.now() - started) / 1000;
}

export async function raceQuick(races: Races, against: string): Promise<void> {
  const experiments = join(against, "experiments");
  const ids = [...Deno.readDirSync(experiments)].flatMap(({ name: solver, isDirectory }) =>
    [...isDirectory ? Deno.readDirSync(join(experiments, solver)) : []]
      .filter(({ name }) => name.endsWith(".yaml"))
      .map(({ name }) => `${solver}/${name.slice(0, -".yaml".length)}`)
  );
  const folders = listOf(2, () => Deno.makeTempDirSync({ dir: races.folder }));
  for (const [how, rounds] of [["with an empty cache", 1], ["from the cache", REPEATS]] as const) {
    const [theirs, ours]: Times[] = [[], []], stolen = watchHost();
    for (let round = 0; round < rounds; round++) {
      theirs.push(await secondsOf(against, ids, folders[0]));
      ours.push(await secondsOf(PACKAGE_ROOT, ids, folders[1]));
    }
    const times = `${figure(median(ours))} s against ${figure(median(theirs))} s`;
    const what = `${ids.length} experiments ${how}, ${times}: speed over the other checkout's`;
    races.aim(what, speedUp(theirs, ours), "at least", 2, noteOn(stolen()));
  }
}
