/** results.json, format 1. It is all that a report is made from. */

import { z } from "zod";
import { TIME_UNITS } from "../../support/times.ts";
import { Figure } from "./figure.ts";
import { Paper } from "./paper.ts";
import { Score, Suite } from "./suite.ts";

export const RESULTS_FORMAT = 1;
export const PROFILES = ["quick", "paper"] as const;
export type Profile = (typeof PROFILES)[number];

export const Status = z.enum(["pass", "fail", "differs", "error"]);
export type Status = z.infer<typeof Status>;

/** What a check is evidence for. */
export const PROPERTIES = [
  "well-balancing",
  "conservation",
  "entropy",
  "convergence",
  "superconvergence",
  "positivity",
  "identities",
  "published",
  "behaviour",
  "regression",
] as const;
export type Property = (typeof PROPERTIES)[number];

/** Something in a file that its author must change. */
export const Problem = z.object({
  file: z.string(),
  line: z.number(),
  key: z.string(),
  message: z.string(),
});
export type Problem = z.infer<typeof Problem>;

export function formatProblem({ file, line, key, message }: Problem): string {
  return `${file}:${line}: ${key ? `${key}: ` : ""}${message}`;
}

/** Values in time, thinned for drawing. Verdicts rest on every step, not on these. */
export const Series = z.object({
  t: z.array(z.number()),
  values: z.array(z.number()),
  /** For a change or a rate: the size of what changes, beside which round-off is small. */
  scale: z.number().optional(),
});
export type Series = z.infer<typeof Series>;

export const RunResult = z.object({
  /** The swept values by key, and `case`. */
  parameters: z.record(z.string(), z.unknown()),
  label: z.string(),
  status: z.enum(["ok", "error"]),
  /** Why it broke down. */
  message: z.string().optional(),
  cached: z.boolean(),
  /** It went on from a checkpoint. */
  resumed: z.boolean().optional(),
  backend: z.string(),
  precision: z.enum(["double", "single"]),
  /** Time stepping alone. */
  seconds: z.number(),
  digest: z.string().optional(),
  metrics: z.record(z.string(), z.number()),
  /** The usual round-off of each metric `error.*`. */
  floors: z.record(z.string(), z.number()).optional(),
  series: z.record(z.string(), Series),
});
export type RunResult = z.infer<typeof RunResult>;

/** One comparison that a check made. */
export const Finding = z.object({
  run: z.string(),
  quantity: z.string(),
  /** Null where there is no finite value. */
  measured: z.number().nullable(),
  /** What was asked of it, such as "at most 2e-12". */
  required: z.string(),
  printed: z.number().optional(),
  /** The usual round-off of what was measured, where the bound is not one on round-off. */
  floor: z.number().optional(),
  holds: z.boolean(),
  /** How it reads, where that is not as above. */
  shown: z.object({
    /** The quantity in words. */
    name: z.string(),
    /** `measured` is shown divided by this: the size of its data, or the seconds in a unit of time. */
    scale: z.number().optional(),
    /** Where the usual four would not tell it from its bound. */
    digits: z.number().optional(),
    /** In words, and in those same terms. */
    required: z.string().optional(),
    /** The two values that `measured` compares. `name` is then that of the computed one. */
    pair: z.object({
      computed: z.number(),
      /** What the check adds to it before it compares. */
      added: z.number().optional(),
      stated: z.number(),
      /** What the stated one is, such as "observed". */
      versus: z.string(),
      by: z.enum(["difference", "relative difference", "ratio"]),
    }).optional(),
  }).optional(),
});
export type Finding = z.infer<typeof Finding>;

/** An error against a swept key. */
export const Convergence = z.object({
  label: z.string(),
  quantity: z.string(),
  /** The quantity in words. */
  name: z.string().optional(),
  over: z.string(),
  /** Algebraic convergence is a line on log-log axes, exponential on semi-log ones. */
  kind: z.enum(["algebraic", "exponential"]),
  expect: z.number().optional(),
  /** Coarsest first. `order` is that from the level before, where both are above their floors. */
  points: z.array(
    z.object({
      level: z.number(),
      error: z.number(),
      floor: z.number(),
      order: z.number().optional(),
    }),
  ),
});
export type Convergence = z.infer<typeof Convergence>;

/** The text has a slip; the claim does not hold; or the difference may be ours. */
export const DIFFERENCES = ["misprint", "disagrees", "unresolved"] as const;

export const CheckResult = z.object({
  kind: z.string(),
  status: Status,
  /** It is no pass, but no evidence against the scheme either: the message says what is lacking. */
  inconclusive: z.boolean().optional(),
  message: z.string(),
  /** Unique within the experiment. */
  name: z.string(),
  line: z.number(),
  property: z.enum(PROPERTIES),
  claim: z.string().optional(),
  /** Where the paper makes the claim. */
  at: z.string().optional(),
  /** Why the bound is what it is. */
  reason: z.string().optional(),
  /** Why the claim is known not to hold. */
  differs: z.string().optional(),
  difference: z.enum(DIFFERENCES).optional(),
  /** What was found in the claim's place. */
  instead: z.object({
    kind: z.string(),
    status: Status,
    message: z.string(),
    claim: z.string().optional(),
    findings: z.array(Finding),
  }).optional(),
  findings: z.array(Finding),
  convergence: z.array(Convergence).optional(),
});
export type CheckResult = z.infer<typeof CheckResult>;

/** A control passes when its check rejects it. */
export const ControlResult = z.object({
  name: z.string(),
  line: z.number(),
  set: z.record(z.string(), z.unknown()),
  fails: z.string(),
  status: Status,
  inconclusive: z.boolean().optional(),
  message: z.string(),
  runs: z.array(RunResult),
  /** What the named checks made of its runs. */
  checks: z.array(CheckResult),
});
export type ControlResult = z.infer<typeof ControlResult>;

/** How the mesh or the grid that a key of the setup names was read. */
export const FileAccount = z.object({
  key: z.string(),
  /** As the experiment file gives it. */
  file: z.string(),
  /** In words, by heading: the format, the axes, the units and so on. */
  facts: z.record(z.string(), z.string()),
});
export type FileAccount = z.infer<typeof FileAccount>;

export const System = z.object({
  /** The first run that solves it. */
  run: z.string(),
  formulas: z.array(z.object({ label: z.string(), tex: z.string() })),
});
export type System = z.infer<typeof System>;

export const ExperimentResult = z.object({
  id: z.string(),
  title: z.string(),
  solver: z.string(),
  status: Status,
  /** It fails only by checks and controls that are inconclusive. */
  inconclusive: z.boolean().optional(),
  description: z.string().optional(),
  source: z.object({ paper: z.string(), at: z.string().optional() }).optional(),
  file: z.string(),
  text: z.string(),
  /** The target that names it on the command line. */
  target: z.string(),
  /** SHA-256 of the experiment file, its data files and its fixture, by path. */
  inputs: z.record(z.string(), z.string()),
  /** Bad input. Any problem makes the exit code 2. */
  problems: z.array(Problem),
  runs: z.array(RunResult),
  checks: z.array(CheckResult),
  controls: z.array(ControlResult),
  figures: z.array(Figure),
  files: z.array(FileAccount).optional(),
  /** The equations and fluxes that the file states, for each case that has its own. */
  systems: z.array(System).optional(),
  /** What the file calls its variables, metrics and formulas. */
  names: z.record(z.string(), z.string()).optional(),
  /** In which times are shown. Those that are stored are in the run's own. */
  timeUnit: z.enum(TIME_UNITS).optional(),
  /** For a case of the standard suite. */
  suite: Score.optional(),
});
export type ExperimentResult = z.infer<typeof ExperimentResult>;

const Checkout = z.object({ commit: z.string(), dirty: z.boolean() }).nullable();

export const Provenance = z.object({
  started: z.string(),
  seconds: z.number(),
  profile: z.enum(PROFILES),
  /** As asked for; each run names the one that it had. */
  backend: z.string(),
  /** Of the repository in which the command ran, if it ran in one. */
  commit: z.string().nullable(),
  dirty: z.boolean().nullable(),
  /** Of Stillwater's own, if it runs from a checkout. */
  checkout: Checkout,
  /** SHA-256 of the source that computes and judges. */
  code: z.string(),
  versions: z.record(z.string(), z.string()),
  cpu: z.string(),
  cores: z.number(),
  platform: z.string(),
  /** SHA-256 of every input, by path. */
  inputs: z.record(z.string(), z.string()),
  /** What lay in the targets' folders and was not run, each with the reason. */
  passedOver: z.array(z.string()).optional(),
  /** For one shard: which it is, from 1, and the ids of all shards' experiments, in order. */
  shard: z.object({ index: z.number(), count: z.number(), experiments: z.array(z.string()) })
    .optional(),
});
export type Provenance = z.infer<typeof Provenance>;

export const Results = z.object({
  format: z.literal(RESULTS_FORMAT),
  provenance: Provenance,
  experiments: z.array(ExperimentResult),
  /** The ledgers of the papers that the experiments cite. */
  papers: z.array(Paper),
  /** The cases and the codes of the standard suite, with what each code cannot do. */
  suite: Suite.optional(),
});
export type Results = z.infer<typeof Results>;

/** 0 all holds; 1 a check failed or a run broke down; 2 bad input. */
export function exitCodeOf({ experiments }: Pick<Results, "experiments">): 0 | 1 | 2 {
  if (experiments.some(({ problems }) => problems.length > 0)) return 2;
  return experiments.some(({ status }) => status === "fail" || status === "error") ? 1 : 0;
}

export function worstStatus(statuses: readonly Status[]): Status {
  return (["error", "fail", "differs"] as const).find((status) => statuses.includes(status)) ??
    "pass";
}
