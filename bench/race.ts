/** Times things against each other, and keeps the figures and the aims of one call. */

import type { Benchmarks } from "../harness/formats/benchmarks.ts";
import type { BackendName } from "../kernels/mod.ts";
import { listOf } from "../support/lists.ts";
import { median } from "../support/numbers.ts";
import { type Case, longer } from "./cases.ts";
import { costOf } from "./process.ts";
import { trialOf } from "./steps.ts";

type Row = Benchmarks["steps"][number];

/** One thing to be timed, in ns per node and stage. */
export interface Contender {
  row: Omit<Row, "nanoseconds">;
  time(): number | Promise<number>;
}

/** A case on a back end, made as long as a timed run is to be. */
export interface Sized extends Pick<Row, "nodes" | "bytesPerNode"> {
  of: Case;
  backend: BackendName;
  /** By how much it was lengthened. */
  factor: number;
}

/** For each contender, its time in each round. */
export type Times = number[];

/** How many times as fast the second is as the first: the median over the rounds. */
export function speedUp(first: Times, second: Times): number {
  return median(first.map((time, round) => time / second[round]));
}

export class Races implements Disposable {
  readonly steps: Row[] = [];
  readonly targets: Benchmarks["targets"] = [];
  readonly folder: string = Deno.makeTempDirSync({ prefix: "stillwater-" });

  constructor(
    readonly rounds: number,
    private readonly seconds: number,
    private readonly onStart?: (what: string) => void,
  ) {}

  /** Unless a `factor` is given, a run on one thread then takes about the `seconds`. */
  async size(of: Case, backend: BackendName, factor?: number): Promise<Sized> {
    const { nodes, bytesPerNode, seconds } = await trialOf(of, backend);
    factor ??= this.seconds / seconds;
    return { of: longer(of, factor), backend, factor, nodes, bytesPerNode };
  }

  /** With several `processes`, as many runs at once, which count as one run of all their work. */
  contender(
    { of: { solver, label, setup }, backend, nodes, bytesPerNode }: Sized,
    { threads = 1, processes, root }: { threads?: number; processes?: number; root?: string } = {},
  ): Contender {
    const experiment = { solver, setup, checks: [{ kind: "bound", holds: "steps > 0" }] };
    return {
      row: {
        solver,
        label,
        backend: root ? `${backend}, the other checkout` : backend,
        threads,
        processes,
        nodes,
        bytesPerNode: root ? undefined : bytesPerNode,
      },
      time: async () => {
        const costs = await Promise.all(
          listOf(processes ?? 1, () => costOf(experiment, this.folder, { root, backend, threads })),
        );
        return 1 / costs.reduce((speed, { nanoseconds }) => speed + 1 / nanoseconds, 0);
      },
    };
  }

  /** Contenders take turns, so that a slow spell of the machine falls on all alike. */
  async race<Name extends string>(
    contenders: Record<Name, Contender | undefined>,
    rounds = this.rounds,
  ): Promise<Record<Name, Times>> {
    const running = Object.entries<Contender | undefined>(contenders)
      .flatMap(([name, one]) => one ? { name, ...one, times: [] as Times } : []);
    const { solver, label } = running[0].row;
    for (let round = 1; round <= rounds; round++) {
      this.onStart?.(`${solver}, ${label}, round ${round} of ${rounds}`);
      for (const { time, times } of running) times.push(await time());
    }
    this.steps.push(...running.map(({ row, times }) => ({ ...row, nanoseconds: median(times) })));
    return Object.fromEntries(running.map(({ name, times }) => [name, times])) as Record<
      Name,
      Times
    >;
  }

  aim(what: string, measured: number, side: "at least" | "at most", limit: number, why = ""): void {
    const met = side === "at least" ? measured >= limit : measured <= limit;
    const [shown, aim] = [measured, limit].map((value) => Number(value.toPrecision(3)));
    const narrowly = !met && shown === aim ? ", which it misses beyond the digits shown" : "";
    this.targets.push({
      what,
      measured,
      target: `${side} ${aim}${narrowly}${why}`,
      met,
    });
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.folder, { recursive: true });
  }
}
