/** From an experiment file to the runs of one profile: every case, swept value, control and reference. */

import { basename, dirname, extname } from "node:path";
import { below, InputError, type KeyPath } from "../support/errors.ts";
import { readBytes, sha256 } from "../support/files.ts";
import { named } from "../support/lists.ts";
import { conform, type Flaw, isRecord } from "../support/schema.ts";
import { quote, suggest } from "../support/words.ts";
import { type CheckSpec, kindOf } from "./checks/mod.ts";
import { type Control, Experiment, type Sweep } from "./experiment.ts";
import type { Plot } from "./figures/schema.ts";
import { costOf, type Job, parseSetup } from "./job.ts";
import { MAX_RUNS } from "./limits.ts";
import { forgetful, type Memo } from "./memo.ts";
import { applyLayers, type Layer, layersOf, originOf } from "./overrides.ts";
import type { Profile } from "./results.ts";
import {
  labelOf,
  matches,
  type Parameters,
  type Point,
  requireEveryValue,
  select,
  settingsOf,
} from "./selection.ts";
import { Malformed, type Source } from "./source.ts";

export interface PlannedRun extends Point {
  job: Job;
  reference?: Job;
  layers: Layer[];
}

export interface PlannedCheck {
  spec: CheckSpec;
  name: string;
  key: KeyPath;
}

export interface PlannedControl {
  spec: Control;
  name: string;
  key: KeyPath;
  checks: PlannedCheck[];
  runs: PlannedRun[];
}

export interface Plan {
  id: string;
  source: Source;
  experiment: Experiment;
  profile: Profile;
  runs: PlannedRun[];
  /** The runs of the other profile, as far as their parameters go. */
  elsewhere: Point[];
  checks: PlannedCheck[];
  controls: PlannedControl[];
  plots: { specs?: Plot[]; key: KeyPath };
}

/** The id that a file gives itself, or else its solver and its name. It serves malformed files too. */
export function idOf(path: string, data?: unknown): string {
  const { id, solver } = isRecord(data) ? data : {} as Record<string, unknown>;
  if (typeof id === "string" && Experiment.shape.id.safeParse(id).success) return id;
  const name = basename(path, extname(path));
  return Experiment.shape.solver.safeParse(solver).success ? `${solver}/${name}` : name;
}

export function jobsOf({ runs, controls }: Plan): Job[] {
  const all = [...runs, ...controls.flatMap((control) => control.runs)];
  const jobs = all.flatMap(({ job, reference }) => reference ? [job, reference] : [job]);
  return [...new Map(jobs.map((job) => [job.key, job])).values()];
}

/** Throws Malformed. */
export function planOf(source: Source, profile: Profile, memo: Memo = forgetful): Plan {
  const { value, flaws } = conform(Experiment, source.data);
  if (flaws) throw malformed(source, flaws);
  return new Planner(source, value, profile, memo).plan();
}

function malformed(source: Source, flaws: Flaw[]): Malformed {
  return new Malformed(flaws.slice(0, 8).map(({ key, message }) => source.problem(key, message)));
}

interface Combination {
  solver: string;
  parameters: Parameters;
  layers: Layer[];
}

class Planner {
  private readonly hashes = new Map<string, string>();

  constructor(
    private readonly source: Source,
    private readonly experiment: Experiment,
    private readonly profile: Profile,
    private readonly memo: Memo = forgetful,
  ) {}

  plan(): Plan {
    const { source, experiment, profile } = this;
    const [reference, referenceKey] = this.given("reference");
    const runs = this.combinations().map(({ solver, parameters, layers }): PlannedRun => {
      if (reference && [solver, reference.solver].includes("command")) {
        throw this.refuse(
          referenceKey,
          "the points of an outside program cannot be interpolated; give exact",
        );
      }
      const finer = reference && [...layers, ...layersOf(reference.set, [...referenceKey, "set"])];
      const run = {
        parameters,
        label: labelOf(parameters),
        layers,
        ...this.resolve(solver, layers),
      };
      const other = finer && this.resolve(reference.solver ?? solver, finer);
      if (other && domainOf(other) !== domainOf(run)) {
        throw this.refuse(referenceKey, "its domain is not the run's; give both the same");
      }
      return { ...run, reference: other?.job };
    });
    if (runs.every(({ job, reference }) => job.key === reference?.key)) {
      throw this.refuse(referenceKey, "it is the run itself, so every error is 0; set a finer one");
    }
    const elsewhere = new Planner(source, experiment, profile === "quick" ? "paper" : "quick")
      .combinations().map(({ parameters }) => ({ parameters, label: "", settings: {} }));
    const checks = this.checks(runs, elsewhere);
    const [controls = [], controlsKey] = this.given("controls");
    const [specs, key] = this.given("plots");
    specs?.forEach(({ where }, i) => this.at([...key, i, "where"], () => select(runs, where)));
    return {
      id: idOf(source.path, experiment),
      source,
      experiment,
      profile,
      runs,
      elsewhere,
      checks,
      controls: controls.flatMap((spec, i) =>
        this.control(spec, [...controlsKey, i], checks, runs, elsewhere) ?? []
      ),
      plots: { specs, key },
    };
  }

  /** A key's value in this profile, and where it stands. */
  private given<Name extends "cases" | "checks" | "controls" | "reference" | "plots">(
    name: Name,
  ): [Experiment[Name], KeyPath] {
    const again = this.profile === "paper" ? this.experiment.paper?.[name] : undefined;
    return again ? [again as Experiment[Name], ["paper", name]] : [this.experiment[name], [name]];
  }

  private refuse(key: KeyPath, message: string): Malformed {
    return malformed(this.source, [{ key, message }]);
  }

  /** Places the InputError of `work` below a key of the file. */
  private at<T>(key: KeyPath, work: () => T): T {
    try {
      return below(key, work);
    } catch (error) {
      throw error instanceof InputError ? this.refuse(error.key, error.message) : error;
    }
  }

  /** Cases vary slowest, and the last swept key fastest. */
  private combinations(): Combination[] {
    const { setup, sweep } = this.experiment;
    const paper = this.profile === "paper" ? this.experiment.paper : undefined;
    const base: Layer[] = [
      { path: [], value: setup, origin: ["setup"] },
      ...layersOf(paper?.setup, ["paper", "setup"]),
    ];
    const [given, key] = this.given("cases");
    const cases = Array.isArray(given)
      ? given.map((one, i) => ({ ...one, key: [...key, i], origin: [...key, i, "set"] }))
      : Object.entries(given ?? {}).map(([name, set]) => ({
        name,
        set,
        solver: undefined,
        sweep: {},
        key,
        origin: [...key, name],
      }));

    const all: Combination[] = [];
    for (const one of cases.length > 0 ? cases : [undefined]) {
      const sweeps: [Sweep | undefined, KeyPath][] = [
        [sweep, ["sweep"]],
        [paper?.sweep, ["paper", "sweep"]],
        [one?.sweep, [...one?.key ?? [], "sweep"]],
      ];
      const axes = new Map(
        sweeps.flatMap(([values, origin]) =>
          Object.entries(values ?? {}).map(([name, list]) =>
            [name, { list, origin: [...origin, name] }] as const
          )
        ),
      );
      const size = [...axes.values()].reduce((product, { list }) => product * list.length, 1);
      if (all.length + size > MAX_RUNS) {
        const message = `${
          all.length + size
        } runs or more, over the limit of ${MAX_RUNS}; sweep fewer values`;
        throw this.refuse(["sweep"], message);
      }
      const own = one ? layersOf(one.set, one.origin) : [];
      const solver = one?.solver ?? this.experiment.solver;
      let product: Combination[] = [{
        solver,
        parameters: one ? { case: one.name } : {},
        layers: [...base, ...own],
      }];
      for (const [name, { list, origin }] of axes) {
        const path = name.split(".");
        const hidden = path.reduce<unknown>(
          (map, part) => isRecord(map) ? map[part] : undefined,
          applyLayers(own),
        );
        if (hidden !== undefined) {
          throw this.refuse(
            originOf(own, path),
            `${name} is swept too; give this case a sweep of its own`,
          );
        }
        product = product.flatMap(({ parameters, layers }) =>
          list.map((value, i) => ({
            solver,
            parameters: { ...parameters, [name]: value },
            layers: [...layers, { path, value, replaces: true, origin: [...origin, i] }],
          }))
        );
      }
      all.push(...product);
    }
    const labels = all.map(({ parameters }) => labelOf(parameters));
    const twice = labels.find((label, i) => labels.indexOf(label) !== i);
    if (twice === undefined) return all;
    const where = sweep ? ["sweep"] : key;
    throw this.refuse(where, `the run ${quote(twice)} comes twice; give distinct values and names`);
  }

  private resolve(solver: string, layers: Layer[]): Pick<PlannedRun, "job" | "settings"> {
    const given = { solver, setup: applyLayers(layers), folder: dirname(this.source.path) };
    // An outside program's arguments depend on which files there are.
    return (solver === "command" ? forgetful : this.memo)(
      ["setup", given],
      () => this.parse(given, layers),
      ({ job }) => Object.entries(job.files).every(([path, hash]) => this.hasHash(path, hash)),
    );
  }

  private parse(
    given: Pick<Job, "solver" | "setup" | "folder">,
    layers: Layer[],
  ): Pick<PlannedRun, "job" | "settings"> {
    const refuse = (flaws: Flaw[]): Malformed =>
      malformed(
        this.source,
        flaws.map(({ key, message }) => ({ key: originOf(layers, key), message })),
      );
    const { value: parsed, flaws } = parseSetup(given);
    if (flaws) throw refuse(flaws);
    try {
      const hashes = parsed.files.map((path) => this.hash(path));
      // An outside program may read anything that lies beside it.
      const place = parsed.solver ? [] : [given.folder];
      const key = sha256(JSON.stringify([given.solver, sorted(given.setup), hashes, ...place]));
      const job = { ...given, key, files: named(parsed.files, hashes), cost: costOf(parsed) };
      return { job, settings: settingsOf(parsed.setup) };
    } catch (error) {
      throw error instanceof InputError ? refuse([error]) : error;
    }
  }

  private hash(path: string): string {
    if (!this.hashes.has(path)) this.hashes.set(path, sha256(readBytes(path)));
    return this.hashes.get(path)!;
  }

  private hasHash(path: string, hash: string): boolean {
    try {
      return this.hash(path) === hash;
    } catch {
      return false;
    }
  }

  private checks(runs: PlannedRun[], elsewhere: Point[]): PlannedCheck[] {
    const [specs, listKey] = this.given("checks");
    const checks = specs.flatMap((spec, i): PlannedCheck[] => {
      const key = [...listKey, i];
      const earlier = specs.slice(0, i);
      if (spec.name !== undefined && earlier.some(({ name }) => name === spec.name)) {
        throw this.refuse([...key, "name"], "another check has this name; choose another");
      }
      if (spec.profile !== undefined && spec.profile !== this.profile) return [];
      const chosen = this.at([...key, "where"], () => select(runs, spec.where));
      this.at([...key, "where"], () => requireEveryValue([...runs, ...elsewhere], spec.where));
      this.at(key, () => kindOf(spec).validate?.(spec, chosen, elsewhere));
      const alike = earlier.filter(({ kind, name }) => (name ?? kind) === spec.kind).length;
      return [{
        spec,
        key,
        name: spec.name ?? (alike > 0 ? `${spec.kind} ${alike + 1}` : spec.kind),
      }];
    });
    if (checks.length === 0) {
      throw this.refuse(listKey, `no check belongs to the profile ${this.profile}; add one`);
    }
    const [, second] = checks.filter(({ spec }) => spec.kind === "regression");
    if (second) {
      throw this.refuse(second.key, "an experiment has one fixture; keep one regression check");
    }
    return checks;
  }

  /** A control that both profiles share is left to the one that has its check. */
  private control(
    spec: Control,
    key: KeyPath,
    all: PlannedCheck[],
    runs: PlannedRun[],
    elsewhere: Point[],
  ): PlannedControl | undefined {
    const claims = all.filter((check) => check.spec.differs === undefined);
    const byName = claims.filter((check) => check.spec.name === spec.fails);
    const checks = byName.length > 0
      ? byName
      : claims.filter((check) => check.spec.kind === spec.fails);
    if (checks.length === 0) {
      if (this.isForOtherProfile(spec)) return undefined;
      const known = [
        ...new Set(claims.flatMap((check) => [check.spec.name ?? [], check.spec.kind].flat())),
      ];
      const message = `no check that is meant to hold is called ${quote(spec.fails)}`;
      throw this.refuse([...key, "fails"], `${message}; ${suggest(spec.fails, known)}`);
    }
    const covered = runs.filter((run) => checks.some((check) => matches(run, check.spec.where)));
    const chosen = this.at([...key, "where"], () => select(covered, spec.where));
    const judges = checks.filter(({ spec: check, name }) => {
      const own = chosen.filter((run) => matches(run, check.where));
      try {
        if (own.length > 0) kindOf(check).validate?.(check, own, [...runs, ...elsewhere]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw this.refuse([...key, "where"], `too few runs are left for ${name}: ${error.message}`);
      }
      return own.length > 0;
    });
    const overrides = layersOf(spec.set, [...key, "set"]);
    return {
      spec,
      key,
      name: spec.name ?? labelOf(spec.set),
      checks: judges,
      // A control's run keeps the parameters and the reference of the run that it spoils.
      runs: chosen.map((run) => {
        const layers = [...run.layers, ...overrides];
        return { ...run, layers, job: this.resolve(run.job.solver, layers).job };
      }),
    };
  }

  private isForOtherProfile({ fails }: Control): boolean {
    const { checks, paper } = this.experiment;
    const others = this.profile === "quick" ? paper?.checks ?? checks : checks;
    return !paper?.controls &&
      others.some(({ name, kind, profile, differs }) =>
        [name, kind].includes(fails) && profile !== this.profile && differs === undefined
      );
  }
}

function domainOf({ settings }: Pick<Point, "settings">): string {
  return Object.entries(settings).filter(([key]) => /^mesh\.(domain|radius)/.test(key))
    .map(([, value]) => value).join();
}

/** The same data with the keys of every map in order. */
function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted);
  if (!isRecord(value)) {
    return typeof value === "number" && !Number.isFinite(value) ? [`${value}`] : value;
  }
  return Object.keys(value).sort().map((key) => ({ [key]: sorted(value[key]) }));
}
