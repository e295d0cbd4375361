/** One run, from its initial state to its measurements. */

import { createHash } from "node:crypto";
import type { Machine } from "../../../kernels/mod.ts";
import { Points } from "../../../numerics/points.ts";
import { INTEGRATORS } from "../../../numerics/runge_kutta.ts";
import type { Layout, Solution } from "../../../numerics/solution.ts";
import type { CommonSetup } from "../../../solvers/common/keys/setup.ts";
import type { Discretisation, Solver } from "../../../solvers/solver.ts";
import { Breakdown } from "../../../support/errors.ts";
import { mapValues } from "../../../support/lists.ts";
import { figure } from "../../../support/words.ts";
import type { FilmOrder } from "../../common/film.ts";
import type { Measurement } from "../../common/measurement.ts";
import { errorMetrics, ruleFor, summaryMetrics } from "../../common/norms.ts";
import { type Roundoff, roundoffOf } from "../../common/roundoff.ts";
import { fixedStep } from "../../plan/job.ts";
import { Camera } from "../camera.ts";
import { Clock } from "./clock.ts";
import {
  type Case,
  diagnose,
  diagnoseStall,
  firstNonFinite,
  isSound,
  StallWatch,
} from "./diagnosis.ts";
import { EntropyBudget } from "./entropy_budget.ts";
import { History } from "./history.ts";
import { OwnEnergy } from "./own_energy.ts";
import { Stepper } from "./stepper.ts";
import { Survey } from "./survey.ts";

/**
 * Besides `time.samples`, the state is looked at whenever the count of steps has grown by this
 * factor. So a long run sees what a short one would, while its bounds are still as tight.
 */
const LOOKS = { steady: 1.1, moving: 2 };

/** Whatever one step hands to the next must be reachable from its fields, where checkpoints find it. */
export class Simulation {
  readonly clock: Clock;
  /** Whether a step has been tried. */
  underWay = false;
  private readonly stepper: Stepper;
  private readonly survey?: Survey;
  private budget!: EntropyBudget;
  private readonly step: number | undefined;
  private history!: History;
  private camera?: Camera;
  private readonly watch = new StallWatch();
  /** The sample that is due next, and the step at which the state is looked at besides. */
  private readonly next = { sample: 0, look: 0 };
  private unitSteps = 0;
  /** The first step at the default CFL number. */
  private usualStep?: number;

  private constructor(
    private readonly machine: Machine,
    readonly setup: CommonSetup,
    readonly run: Discretisation,
  ) {
    this.clock = new Clock(setup.time.end);
    this.stepper = new Stepper(machine, run, INTEGRATORS[setup.time.integrator]);
    this.survey = Survey.of(machine, run);
    this.step = fixedStep(setup.time, run.dx);
    ruleFor(setup.norm, this.layout);
  }

  static async prepare(
    machine: Machine,
    solver: Solver,
    setup: CommonSetup,
    films?: FilmOrder[],
  ): Promise<Simulation> {
    const simulation = new Simulation(machine, setup, solver.discretise(setup, machine));
    await machine.compile();
    if (solver.onDevice) machine.defer();
    const { run, survey } = simulation;
    run.start?.();
    survey?.begin();
    survey?.run();
    await machine.fetchArrays();
    const { start } = simulation.history = new History(run, survey);
    const { system, weights } = run;
    const own = system?.ownEnergy(start) ?? new OwnEnergy(weights, setup.gravity, start);
    simulation.budget = new EntropyBudget(machine.backend.epsilon, own);
    simulation.camera = films && new Camera(films, setup.time.end);
    return simulation;
  }

  /**
   * Steps to the end, calling `onStep` before each step and `between` after it. From there a later
   * call can go on. Throws Breakdown.
   */
  async advance(onStep?: () => void, between?: () => Promise<void> | undefined): Promise<void> {
    const { machine, run, clock, stepper, budget, history, watch, next, setup: { time } } = this;
    // Awaiting only what is pending keeps the loop from allocating where memory is shared.
    for (let pending;;) {
      const { t } = clock;
      stepper.begin(t);
      if ((pending = machine.fetchTallies())) await pending;
      const balance = stepper.balance();
      if (!isSound(run, balance)) throw new Breakdown(diagnose(await this.examine()));
      budget.record(t, balance);
      history.recordMonitor(t);
      const due = clock.done || t * time.samples >= next.sample * time.end * (1 - 1e-12);
      if (due || clock.steps >= next.look) {
        this.survey?.run();
        if (due) run.beforeDiagnostics?.();
        await machine.fetchArrays();
        const roundoff = this.roundoff, { entered } = stepper;
        budget.recordState(history.recordState({ t, ...roundoff, entered, extra: !due }), roundoff);
        if (due) next.sample = Math.floor(t * time.samples / time.end + 1e-9) + 1;
        next.look = Math.ceil(clock.steps * (history.isSteady ? LOOKS.steady : LOOKS.moving));
      }
      if (this.camera?.isDue(t)) await this.shoot(this.camera);
      if (clock.done) return;

      onStep?.();
      this.underWay = true;
      const usual = time.defaultCfl * balance.unitStep;
      this.usualStep ??= run.shorten?.(t, usual) ?? usual;
      const wanted = this.step ?? time.cfl * balance.unitStep;
      const followed = this.step ?? run.shorten?.(t, wanted) ?? wanted;
      const fitted = clock.fit(followed), taken = stepper.finish(t, fitted);
      const dt = typeof taken === "number" ? taken : await taken;
      const stall = watch.check(dt === fitted ? wanted : dt, clock);
      if (stall) throw new Breakdown(`${stall}; ${diagnoseStall(await this.examine())}`);
      // An unstable step earns no allowance for round-off.
      this.unitSteps += Math.min(2, dt / balance.unitStep);
      clock.advance(dt);
      run.afterStep?.(clock.t, dt);
      if ((pending = between?.())) await pending;
    }
  }

  /** Throws Breakdown if any of it is not finite. */
  measure(): Measurement {
    const { run, setup, history, budget, clock: { t, steps } } = this;
    const state = run.read(), solution = this.solution(state);
    const { scales } = solution, extras = run.results?.(state) ?? {};
    const exactAt = ({ rule }: Layout): Solution["final"] =>
      rule === run.rule
        ? solution.exact!
        : run.exact!(new Points(run.points.mesh, rule.abscissae, setup.sampling), t);
    const updates = run.points.count * steps * INTEGRATORS[setup.time.integrator].stages.length;
    const metrics = {
      ...summaryMetrics(solution),
      ...budget.metrics(),
      ...history.metrics(scales),
      ...run.exact && errorMetrics(solution, solution, exactAt, setup.norm),
      ...!run.system &&
        { "lowest.h": { value: run.monitor.tally.read("lowest"), scale: scales.h } },
      steps: { value: steps, scale: steps },
      updates: { value: updates, scale: updates },
      ...run.restore && { retries: { value: this.stepper.retries, scale: steps, brittle: true } },
      ...extras.metrics,
    };
    for (const [name, { value, scale }] of Object.entries(metrics)) {
      if (!Number.isFinite(value)) {
        throw new Breakdown(`${name} is ${value} at t = ${figure(t, 6)}`);
      }
      if (!Number.isFinite(scale)) {
        throw new Breakdown(`the scale of ${name} is ${scale} at t = ${figure(t, 6)}`);
      }
    }
    const digest = createHash("sha256");
    for (const values of Object.values(state)) {
      digest.update(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
    }
    return {
      metrics,
      drift: { ...history.drift, "entropy.integral": budget.drift },
      epsilon: this.machine.backend.epsilon,
      roundoff: this.roundoff.roundoff,
      floor: this.roundoff.floor,
      series: { ...budget.series(), ...history.series() },
      entropy: budget.extremes(),
      identities: setup.identities ? run.identities() : {},
      solution,
      norm: setup.norm,
      fields: extras.fields ?? {},
      charts: extras.charts ?? [],
      films: this.camera?.films,
      digest: digest.digest("hex"),
    };
  }

  private async shoot(camera: Camera): Promise<void> {
    const { machine, run, clock: { t }, history: { start: initial } } = this;
    await machine.fetchArrays();
    const state = run.read(), { points, weights } = run, final = run.variables(state);
    const scene = { ...this.layout, coordinates: points.coordinates(), weights, initial, final };
    camera.shoot(t, scene, () => run.exact?.(points, t), () => run.results?.(state).fields ?? {});
  }

  private async examine(): Promise<Case> {
    const { machine, run, clock, step, setup: { time }, history: { start } } = this;
    await machine.fetchArrays();
    return { run, clock, time, start, step, usualStep: this.usualStep };
  }

  /** So far. */
  private get roundoff(): Roundoff {
    const { machine, clock, unitSteps, run } = this;
    return roundoffOf(machine.backend.epsilon, clock.steps, unitSteps, run.rule.abscissae.length);
  }

  private get layout(): Layout {
    const { rule, points: { mesh: { dimension, lattice } } } = this.run;
    return { dimension, lattice, rule };
  }

  private solution(state: Solution["final"]): Solution {
    const { run, clock: { t } } = this;
    const [initial, final] = [this.history.start, run.variables(state)];
    const exact = run.exact?.(run.points, t);
    for (const [columns, of] of [[final, "run"], [exact ?? {}, "exact"]] as const) {
      const invalid = firstNonFinite(columns, run.points);
      if (!invalid) continue;
      const what = of === "exact" ? `the exact ${invalid}` : invalid;
      throw new Breakdown(`${what}, t = ${figure(t, 6)}; check its formula`, of);
    }
    const before = run.scales(initial);
    return {
      ...this.layout,
      coordinates: run.points.coordinates(),
      weights: run.weights,
      initial,
      final,
      exact,
      state: Object.keys(state),
      scales: mapValues(run.scales(final), (scale, name) => Math.max(scale, before[name] || 0)),
      vectors: run.vectors ?? {},
    };
  }
}
