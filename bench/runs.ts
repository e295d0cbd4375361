/** The races of whole runs, each with its aims. */

import { type BackendName, findCompiler } from "../kernels/mod.ts";
import type { Setup } from "../solvers/esdgsem/setup.ts";
import { figure } from "../support/words.ts";
import { baselineOf } from "./baseline.ts";
import { type Case, curvedCase, customCases, longer, parsed } from "./cases.ts";
import { type Contender, type Races, type Sized, speedUp, type Times } from "./race.ts";
import { trialOf } from "./steps.ts";
import { noteOn, watchHost } from "./stolen.ts";

/** The faster back end that this machine has. */
export function bestBackend(): BackendName {
  return findCompiler() ? "native" : "wasm";
}

function nameOf({ solver, label }: Case): string {
  return label === "typical" ? solver : `${solver}, ${label}`;
}

/** One thread, two, and two processes, which are the most that this machine gives two threads. */
async function raceThreads<Name extends string>(
  races: Races,
  sized: Sized,
  others: Record<Name, Contender | undefined>,
): Promise<Record<Name | "one", Times>> {
  const stolen = watchHost();
  const times = await races.race<Name | "one" | "two" | "apart">({
    one: races.contender(sized),
    ...others,
    two: races.contender(sized, { threads: 2 }),
    apart: races.contender(sized, { processes: 2 }),
  });
  const name = nameOf(sized.of), limit = speedUp(times.one, times.apart);
  races.aim(
    `${name}: speed of two threads over one`,
    speedUp(times.one, times.two),
    "at least",
    Math.min(1.7, 0.95 * limit),
    ` (two processes reach ${figure(limit)}${noteOn(stolen())})`,
  );
  // The aim is for three unknowns at a node. `swmhd` has five, and `stochastic` two for each mode.
  if (!["swmhd", "stochastic"].includes(sized.of.solver)) {
    races.aim(
      `${name}: bytes per node in the kernels' arrays`,
      sized.bytesPerNode!,
      "at most",
      330,
    );
  }
  return times;
}

/** With `against`, the root of another checkout, its run of the same case is timed too. */
export async function raceCase(races: Races, of: Case, against?: string): Promise<void> {
  const sized = await races.size(of, bestBackend());
  const { one, wasm, other } = await raceThreads(races, sized, {
    other: against ? races.contender(sized, { root: against }) : undefined,
    wasm: findCompiler() && races.contender(await races.size(of, "wasm")),
  });
  const name = nameOf(of);
  if (wasm) races.aim(`${name}: speed of native over wasm`, speedUp(wasm, one), "at least", 1.8);
  if (!other) return;
  const tuned = of.solver === "swmhd" || of.label === "terrain";
  const what = `${name}: speed over the other checkout's`;
  races.aim(what, speedUp(other, one), "at least", tuned ? 1.6 : 1);
}

/** The curved case beside the baseline, and on a mesh that fits the cache; at N = 3 also on one ten times as large. */
export async function raceBaseline(races: Races, degree: number, nodes: number): Promise<void> {
  const of = curvedCase(degree, nodes), name = nameOf(of), backend = bestBackend();
  const sized = await races.size(of, backend), wasm = await races.size(of, "wasm");
  const resized = async (times: number, factor?: number): Promise<Contender> =>
    races.contender(await races.size(curvedCase(degree, times * nodes), backend, factor));
  using baseline = findCompiler() && baselineOf(parsed(wasm.of).setup as Setup);
  const row = { solver: of.solver, label: of.label, threads: 1, nodes: sized.nodes };
  const times = await raceThreads(races, sized, {
    baseline: baseline &&
      { row: { ...row, backend: "baseline" }, time: () => baseline.run().nanoseconds },
    wasm: baseline && races.contender(wasm),
    small: await resized(1 / 25),
    large: degree === 3 ? await resized(10, sized.factor) : undefined,
  });
  if (times.large) {
    const what = `${name}: cost per node with ten times the nodes`;
    races.aim(what, speedUp(times.large, times.one), "at most", 1.3);
  }
  if (!baseline) return;
  const over = (own: Times): number => speedUp(times.baseline, own);
  const what = (backend: string): string => `${name}: speed of ${backend} over the baseline's`;
  const inCache = ` (a mesh that fits the cache reaches ${figure(over(times.small))})`;
  races.aim(what("native"), over(times.one), "at least", 3.3, inCache);
  races.aim(what("wasm"), over(times.wasm), "at least", 1);
  const short = longer(of, 2 / 3);
  using same = baselineOf(parsed(short).setup as Setup);
  const [ours, theirs] = [(await trialOf(short, backend)).h, same.run().h];
  const distance = ours.reduce((most, h, i) => Math.max(most, Math.abs(h - theirs[i])), 0);
  // Some hundreds of roundings of a depth of 2. Any difference of method shows at 1e-6 or more.
  races.aim(`${name}: largest difference in h from the baseline`, distance, "at most", 1e-13);
}

export async function raceCustom(races: Races, degree: number, nodes: number): Promise<void> {
  const backend = bestBackend(), own = await races.size(curvedCase(degree, nodes), backend);
  const [same, derived] = customCases(degree, nodes);
  const sized = (of: Case): Promise<Sized> => races.size(of, backend, own.factor);
  const times = await raceThreads(races, await sized(same), {
    own: races.contender({ ...own, of: { ...own.of, label: `N = ${degree}, beside custom` } }),
    derived: races.contender(await sized(derived)),
  });
  for (const [of, stated] of [[same, times.one], [derived, times.derived]] as const) {
    races.aim(`${nameOf(of)}: speed over esdgsem's`, speedUp(times.own, stated), "at least", 0.8);
  }
}
