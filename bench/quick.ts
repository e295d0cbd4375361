/** The quick profile of another checkout's experiments, there and here: from an empty cache, and again. */

import { join } from "node:path";
import { PACKAGE_ROOT } from "../support/places.ts";
import { figure } from "../support/words.ts";
import { runDeno } from "./process.ts";
import type { Races } from "./race.ts";

/** Seconds from the command to its report. The second figure is the least of three, from the cache. */
async function secondsOf(root: string, ids: string[]): Promise<[cold: number, cached: number]> {
  const folder = Deno.makeTempDirSync({ prefix: "stillwater-" });
  const time = async (): Promise<number> => {
    const started = performance.now(), env = { STILLWATER_CACHE: join(folder, "cache") };
    await runDeno(root, [join(root, "main.ts"), "verify", ...ids], { cwd: folder, env });
    return (performance.now() - started) / 1000;
  };
  try {
    return [await time(), Math.min(await time(), await time(), await time())];
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

export async function raceQuick(races: Races, against: string): Promise<void> {
  const experiments = join(against, "experiments");
  const ids = [...Deno.readDirSync(experiments)].flatMap(({ name: solver, isDirectory }) =>
    [...isDirectory ? Deno.readDirSync(join(experiments, solver)) : []]
      .filter(({ name }) => name.endsWith(".yaml"))
      .map(({ name }) => `${solver}/${name.slice(0, -".yaml".length)}`)
  );
  const [theirs, ours] = [await secondsOf(against, ids), await secondsOf(PACKAGE_ROOT, ids)];
  ["with an empty cache", "from the cache"].forEach((how, i) => {
    const times = `${figure(ours[i])} s against ${figure(theirs[i])} s`;
    const what = `${ids.length} experiments ${how}, ${times}: speed over the other checkout's`;
    races.aim(what, theirs[i] / ours[i], "at least", 2);
  });
}
