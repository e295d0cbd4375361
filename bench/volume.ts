/**
 * The study of Wintermeyer's thesis, chapter 6: the split form's volume kernel against the standard
 * one, and both against a copy of as many bytes as they read and write.
 */

import { sum } from "../formula/mod.ts";
import type { Benchmarks } from "../harness/formats/benchmarks.ts";
import { type BackendName, type Kernel, Machine, openBackend } from "../kernels/mod.ts";
import { PlanarProblem } from "../solvers/common/physics/planar.ts";
import { VELOCITIES } from "../solvers/common/physics/shallow_water.ts";
import { Elements } from "../solvers/esdgsem/elements.ts";
import { volumeTerms } from "../solvers/esdgsem/rate.ts";
import type { Setup } from "../solvers/esdgsem/setup.ts";
import { beginWork } from "../solvers/esdgsem/work.ts";
import { curvedCase, parsed } from "./cases.ts";

const REPEATS = 25;

export async function timeVolume(
  backend: BackendName,
  degree: number,
  nodes: number,
): Promise<Benchmarks["volume"][number]> {
  using machine = new Machine(await openBackend(backend));
  const [split, standard] = ["split", "standard"].map((volume) => {
    const setup = parsed(curvedCase(degree, nodes, { volume })).setup as Setup;
    return new Elements(machine, setup, new PlanarProblem(setup, VELOCITIES));
  });
  const { count, state, rate, bottom, metrics } = split;
  const weights = machine.table(split.rule.weights), lowest = machine.array(count, []);
  const kernels: Kernel[] = [split, standard].map((elements) =>
    machine.kernel(elements.setup.volume, count, (k) => {
      const work = beginWork(k, elements, weights, lowest.at());
      volumeTerms(work);
      k.loop(
        elements.nodes,
        (node) => k.store(elements.rate.column(node), k.load(work.residual.column(node))),
      );
    })
  );
  kernels.push(machine.kernel("copy", count, (k) =>
    k.loop(split.nodes, (node) => {
      const [h, ...momenta] = k.load(state.column(node));
      k.store(rate.column(node), [
        sum([h, ...k.load([bottom.at(node), ...metrics.column(node)])]),
        ...momenta,
      ]);
    })));
  await machine.compile();

  const best = kernels.map(() => Infinity);
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    kernels.forEach((kernel, i) => {
      const started = performance.now();
      kernel();
      best[i] = Math.min(best[i], 1e6 * (performance.now() - started) / split.points.count);
    });
  }
  return { backend, degree, split: best[0], standard: best[1], copy: best[2] };
}
