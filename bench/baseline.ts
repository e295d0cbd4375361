/** Builds and runs `baseline.c` on the mesh and the initial state of an `esdgsem` setup. */

import { join } from "node:path";
import { requireCompiler } from "../kernels/mod.ts";
import { geometryOf } from "../numerics/mesh/geometry.ts";
import { sideNode } from "../numerics/mesh/mesh.ts";
import { differentiation } from "../numerics/operators.ts";
import { Points } from "../numerics/points.ts";
import { lobatto } from "../numerics/quadrature.ts";
import { PlanarProblem } from "../solvers/common/physics/planar.ts";
import { VELOCITIES } from "../solvers/common/physics/shallow_water.ts";
import type { Setup } from "../solvers/esdgsem/setup.ts";
import { InputError } from "../support/errors.ts";
import { doublesOf } from "../support/lists.ts";

/** The compiler's own command adds this processor as the target: -march=native, where it knows that. */
export const BASELINE_FLAGS = ["-O3", "-fno-math-errno"];

const ADVANCE = {
  parameters: [
    "buffer",
    "buffer",
    "buffer",
    "buffer",
    "buffer",
    "buffer",
    "buffer",
    "f64",
    "f64",
    "f64",
    "i32",
  ],
  result: "i32",
} as const;

function compile(degree: number): Deno.DynamicLibrary<{ advance: typeof ADVANCE }> {
  const folder = Deno.makeTempDirSync(), library = join(folder, "baseline.so");
  try {
    const [program, ...target] = requireCompiler().command;
    const args = [
      ...target,
      ...BASELINE_FLAGS,
      `-DN=${degree}`,
      "-fPIC",
      "-shared",
      join(import.meta.dirname!, "baseline.c"),
      "-o",
      library,
      "-lm",
    ];
    const { success, stderr } = new Deno.Command(program, { args })
      .outputSync();
    if (!success) {
      throw new InputError(`the baseline does not build: ${new TextDecoder().decode(stderr)}`);
    }
    return Deno.dlopen(library, { advance: ADVANCE });
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** [element][column][node], as the structures of the C code are laid out. */
function interleave(columns: Float64Array[], nodes: number): Float64Array<ArrayBuffer> {
  const size = columns.length * nodes;
  return Float64Array.from(doublesOf(
    columns.length * columns[0].length,
    (i) => columns[Math.floor(i % size / nodes)][Math.floor(i / size) * nodes + i % nodes],
  ));
}

export interface Baseline extends Disposable {
  /** From the initial state to the end: the time per node and stage, and the final depth. */
  run(): { nanoseconds: number; h: Float64Array };
}

export function baselineOf(setup: Setup): Baseline {
  const { mesh, initial } = new PlanarProblem(setup, VELOCITIES);
  const n = setup.degree + 1, nodes = n * n, rule = lobatto(n);
  const points = new Points(mesh, rule.abscissae, setup.sampling);
  const { metrics, jacobian, dx } = geometryOf(points, rule);
  const [b, ...state] = points.sample([setup.bottom, ...initial]);

  const start = interleave(state, nodes);
  const elements = interleave([...metrics.flat(), b, jacobian.map((J) => 1 / J)], nodes);
  const next = Int32Array.from(mesh.topology.neighbour.filter((_, face) => face % 2 === 1));
  const sides = Float64Array.from(doublesOf(mesh.elements * 6 * n, (i) => {
    const axis = Math.floor(i / (3 * n)) % 2;
    const point = Math.floor(i / (6 * n)) * nodes +
      sideNode(2 * axis + 1, Math.floor(i / 3) % n, n);
    const [ax, ay] = metrics[axis].map((component) => component[point]), Js = Math.hypot(ax, ay);
    return [ax / Js, ay / Js, Js / rule.weights[0]][i % 3];
  }));
  const D = Float64Array.from(differentiation(rule.abscissae).flat());
  const [now, before, rate] = [start.slice(), start.slice(), start.slice()];
  const library = compile(setup.degree), { gravity, time: { cfl, end } } = setup;

  return {
    run() {
      now.set(start);
      const started = performance.now();
      const steps = library.symbols.advance(
        now,
        before,
        rate,
        elements,
        next,
        sides,
        D,
        gravity,
        cfl * dx / n,
        end,
        mesh.elements,
      );
      const seconds = (performance.now() - started) / 1000;
      const h = doublesOf(points.count, (i) => now[Math.floor(i / nodes) * 3 * nodes + i % nodes]);
      const nanoseconds = 1e9 * seconds / (3 * steps * points.count);
      return { nanoseconds, h };
    },
    [Symbol.dispose]: () => library.close(),
  };
}
