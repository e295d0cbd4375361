// Written by `deno task generate` from library/api.ts.

/** A schema of zod, as far as its type is offered here. */
interface Schema<T> {
  parse(data: unknown): T;
  safeParse(data: unknown):
    | { success: true; data: T; error?: undefined }
    | {
      success: false;
      data?: undefined;
      error: Error & { issues: { path: PropertyKey[]; message: string }[] };
    };
}

export type Status = "differs" | "error" | "fail" | "pass";

type Property =
  | "behaviour"
  | "conservation"
  | "convergence"
  | "entropy"
  | "identities"
  | "positivity"
  | "published"
  | "regression"
  | "superconvergence"
  | "well-balancing";

/** One comparison that a check made. */
export type Finding = {
  run: string;
  quantity: string;
  /** Null where there is no finite value. */
  measured: null | number;
  /** What was asked of it, such as "at most 2e-12". */
  required: string;
  holds: boolean;
  printed?: number;
  /** The usual round-off of what was measured, where the bound is not one on round-off. */
  floor?: number;
  /** How it reads, where that is not as above. */
  shown?: {
    /** The quantity in words. */
    name: string;
    /** `measured` is shown divided by this: the size of its data, or the seconds in a unit of time. */
    scale?: number;
    /** Where the usual four would not tell it from its bound. */
    digits?: number;
    /** In words, and in those same terms. */
    required?: string;
    /** The two values that `measured` compares. `name` is then that of the computed one. */
    pair?: {
      computed: number;
      stated: number;
      /** What the stated one is, such as "observed". */
      versus: string;
      by: "difference" | "ratio" | "relative difference";
      /** What the check adds to it before it compares. */
      added?: number;
    };
  };
};

/** An error against a swept key. */
type Convergence = {
  label: string;
  quantity: string;
  over: string;
  /** Algebraic convergence is a line on log-log axes, exponential on semi-log ones. */
  kind: "algebraic" | "exponential";
  /** Coarsest first. `order` is that from the level before, where both are above their floors. */
  points: {
    level: number;
    error: number;
    floor: number;
    order?: number;
  }[];
  /** The quantity in words. */
  name?: string;
  expect?: number;
};

export type CheckResult = {
  kind: string;
  status: Status;
  message: string;
  /** Unique within the experiment. */
  name: string;
  line: number;
  property: Property;
  findings: Finding[];
  /** It is no pass, but no evidence against the scheme either: the message says what is lacking. */
  inconclusive?: boolean;
  claim?: string;
  /** Where the paper makes the claim. */
  at?: string;
  /** Why the bound is what it is. */
  reason?: string;
  /** Why the claim is known not to hold. */
  differs?: string;
  difference?: "disagrees" | "misprint" | "unresolved";
  /** What was found in the claim's place. */
  instead?: {
    kind: string;
    status: Status;
    message: string;
    findings: Finding[];
    claim?: string;
  };
  convergence?: Convergence[];
};

export type Profile = "paper" | "quick";

export type Provenance = {
  started: string;
  seconds: number;
  profile: Profile;
  /** As asked for; each run names the one that it had. */
  backend: string;
  /** Of the repository in which the command ran, if it ran in one. */
  commit: null | string;
  dirty: boolean | null;
  /** Of Stillwater's own, if it runs from a checkout. */
  checkout: null | {
    commit: string;
    dirty: boolean;
  };
  /** SHA-256 of the source that computes and judges. */
  code: string;
  versions: Record<string, string>;
  cpu: string;
  cores: number;
  platform: string;
  /** SHA-256 of every input, by path. */
  inputs: Record<string, string>;
  /** What lay in the targets' folders and was not run, each with the reason. */
  passedOver?: string[];
  /** For one shard: which it is, from 1, and the ids of all shards' experiments, in order. */
  shard?: {
    index: number;
    count: number;
    experiments: string[];
  };
};

type Grade = "differs" | "error" | "fail" | "inconclusive" | "pass";

/** What was added has no `before`, and what is gone no `after`. */
interface VerdictChange {
  before?: Grade;
  after?: Grade;
  message: string;
  experiment: string;
  name?: string;
}

/** A looser bound, a comparison that is no longer made, or another name. */
interface Edit {
  before: string;
  after: string;
  experiment: string;
  name?: string;
}

/** A number that has moved by more than round-off. */
interface Move {
  run: string;
  quantity: string;
  before: number;
  after: number;
  /** What was asked of it, before and after. */
  required?: [string, string];
  /**
   * Negative for a gain. For an order, its move towards or past its bound; for an error, the logarithm
   * of its growth; for a margin, the share of it that is lost.
   */
  loss: number;
  experiment: string;
  name?: string;
}

export interface Comparison {
  /** 1 if a verdict got worse or a check vanished. */
  exitCode: 0 | 1;
  provenance: [Provenance, Provenance];
  /** What limits the comparison, or may explain it. */
  notes: string[];
  /** How many of each are in both. */
  compared: {
    experiments: number;
    checks: number;
    runs: number;
  };
  worse: VerdictChange[];
  gone: VerdictChange[];
  added: VerdictChange[];
  /** The other verdicts that changed. */
  better: VerdictChange[];
  weakened: Edit[];
  renamed: Edit[];
  orders: Move[];
  errors: Move[];
  margins: Move[];
  /** The runs whose final states differ, of so many. `moved` says that a listed number did. */
  bits: {
    experiment: string;
    runs: string[];
    of: number;
    moved: boolean;
  }[];
  /** Seconds of stepping, in the runs that both calls solved on like machines. */
  times: {
    experiment: string;
    runs: number;
    before: number;
    after: number;
  }[];
}

/** Values in time, thinned for drawing. Verdicts rest on every step, not on these. */
type Series = {
  t: number[];
  values: number[];
  /** For a change or a rate: the size of what changes, beside which round-off is small. */
  scale?: number;
};

export type RunResult = {
  /** The swept values by key, and `case`. */
  parameters: Record<string, unknown>;
  label: string;
  status: "error" | "ok";
  cached: boolean;
  backend: string;
  precision: "double" | "single";
  /** Time stepping alone. */
  seconds: number;
  metrics: Record<string, number>;
  series: Record<string, Series>;
  /** Why it broke down. */
  message?: string;
  /** It went on from a checkpoint. */
  resumed?: boolean;
  digest?: string;
  /** The usual round-off of each metric `error.*`. */
  floors?: Record<string, number>;
};

/** A control passes when its check rejects it. */
export type ControlResult = {
  name: string;
  line: number;
  set: Record<string, unknown>;
  fails: string;
  status: Status;
  message: string;
  runs: RunResult[];
  /** What the named checks made of its runs. */
  checks: CheckResult[];
  inconclusive?: boolean;
};

type CheckSpec = {
  kind: string;
} & {
  name?: string;
  claim?: string;
  at?: string;
  property?: Property;
  where?: Record<string, unknown>;
  profile?: Profile;
  reason?: string;
  differs?: {
    reason: string;
    kind: undefined;
    instead: undefined;
  } | {
    reason: string;
    kind?: "disagrees" | "misprint" | "unresolved";
    instead?: Record<string, unknown>;
  };
};

type Interval = [number, number];

export type Experiment = {
  solver: string;
  setup: Record<string, unknown>;
  checks: CheckSpec[];
  paper?: {
    sweep?: Record<string, unknown[]>;
    cases?: Record<string, Record<string, unknown>> | {
      name: string;
      set: Record<string, unknown>;
      solver?: string;
      sweep?: Record<string, unknown[]>;
    }[];
    /** Errors are measured against the run with these overrides. */
    reference?: {
      set: Record<string, unknown>;
      solver?: string;
    };
    controls?: {
      set: Record<string, unknown>;
      /** The name or the kind of a check. */
      fails: string;
      name?: string;
      where?: Record<string, unknown>;
    }[];
    plots?: {
      /** Formulas in the variables, the coordinates, `initial.V` and `exact.V`. */
      of: string[];
      where?: Record<string, unknown>;
      title?: string;
      /** The part of the domain to show, in the units of the axes. */
      window?: {
        x?: Interval;
        y?: Interval;
      };
      /** The ends of the colour bar, or of a profile's vertical axis. */
      range?: Interval;
      frames?: number;
    }[];
    setup?: Record<string, unknown>;
    checks?: CheckSpec[];
  };
  sweep?: Record<string, unknown[]>;
  cases?: Record<string, Record<string, unknown>> | {
    name: string;
    set: Record<string, unknown>;
    solver?: string;
    sweep?: Record<string, unknown[]>;
  }[];
  /** Errors are measured against the run with these overrides. */
  reference?: {
    set: Record<string, unknown>;
    solver?: string;
  };
  controls?: {
    set: Record<string, unknown>;
    /** The name or the kind of a check. */
    fails: string;
    name?: string;
    where?: Record<string, unknown>;
  }[];
  plots?: {
    /** Formulas in the variables, the coordinates, `initial.V` and `exact.V`. */
    of: string[];
    where?: Record<string, unknown>;
    title?: string;
    /** The part of the domain to show, in the units of the axes. */
    window?: {
      x?: Interval;
      y?: Interval;
    };
    /** The ends of the colour bar, or of a profile's vertical axis. */
    range?: Interval;
    frames?: number;
  }[];
  $schema?: string;
  id?: string;
  title?: string;
  description?: string;
  source?: {
    paper: string;
    at?: string;
  };
  names?: Record<string, string>;
  time_unit?: "days" | "hours" | "minutes" | "seconds";
};

/** Something in a file that its author must change. */
export type Problem = {
  file: string;
  line: number;
  key: string;
  message: string;
};

type ChartFigure = {
  x: string;
  y: string;
  curves: {
    x: number[];
    /** Null is a gap. */
    y: (null | number)[];
    label: string;
    /** For a curve that the scheme did not compute. */
    role?: "exact" | "given";
  }[];
  title: string;
  kind: "chart";
  range?: Interval;
  band?: {
    label: string;
    x: number[];
    low: number[];
    high: number[];
  };
  /** The first so many of `curves` at several times. The last frame is the figure itself. */
  frames?: {
    t: number;
    curves: {
      x: number[];
      /** Null is a gap. */
      y: (null | number)[];
    }[];
  }[];
  /** Which runs it shows, and when. */
  note?: string;
};

type Axis = {
  label: string;
  range: Interval;
};

type MapFigure = {
  x: Axis;
  y: Axis;
  /** The colour bar, whose colours are evenly spaced over its range. */
  bar: {
    label: string;
    range: Interval;
    colours: string[];
  };
  /** The least and the greatest value in the window; null if there is none. */
  extremes: Interval | null;
  width: number;
  height: number;
  /** Transparent outside the mesh and where there is no value. */
  png: string;
  title: string;
  kind: "map";
  /** The edges of a coarse mesh, as an SVG path in the image's pixels. */
  edges?: string;
  /** The image at several times, all on this bar; `extremes` are then over them all. The last is `png`. */
  frames?: {
    t: number;
    png: string;
  }[];
  /** Which runs it shows, and when. */
  note?: string;
};

type Figure = ChartFigure | MapFigure;

/** How the mesh or the grid that a key of the setup names was read. */
type FileAccount = {
  key: string;
  /** As the experiment file gives it. */
  file: string;
  /** In words, by heading: the format, the axes, the units and so on. */
  facts: Record<string, string>;
};

type System = {
  /** The first run that solves it. */
  run: string;
  formulas: {
    label: string;
    tex: string;
  }[];
};

export type Score = {
  code: string;
  case: string;
  /** Along x, for each of the experiment's runs. */
  cells: number[];
  /** The mean error of the depth on the finest grid. */
  error?: number;
  order?: number;
  /** In a closed domain: the largest change of the mass, as a share of it. */
  mass?: number;
  /** The least depth of any run. */
  depth?: number;
  /** In a closed domain: the largest rise of the energy, as a share of it. */
  energy?: number;
};

export type ExperimentResult = {
  id: string;
  title: string;
  solver: string;
  status: Status;
  file: string;
  text: string;
  /** The target that names it on the command line. */
  target: string;
  /** SHA-256 of the experiment file, its data files and its fixture, by path. */
  inputs: Record<string, string>;
  /** Bad input. Any problem makes the exit code 2. */
  problems: Problem[];
  runs: RunResult[];
  checks: CheckResult[];
  controls: ControlResult[];
  figures: Figure[];
  /** It fails only by checks and controls that are inconclusive. */
  inconclusive?: boolean;
  description?: string;
  source?: {
    paper: string;
    at?: string;
  };
  files?: FileAccount[];
  /** The equations and fluxes that the file states, for each case that has its own. */
  systems?: System[];
  /** What the file calls its variables, metrics and formulas. */
  names?: Record<string, string>;
  /** In which times are shown. Those that are stored are in the run's own. */
  timeUnit?: "days" | "hours" | "minutes" | "seconds";
  /** For a case of the standard suite. */
  suite?: Score;
};

type Letter = "d" | "e" | "f" | "i" | "p";

/** Of a check's comparisons, the one that is nearest to its bound or furthest past it. */
type CheckRow = [
  string,
  Letter,
  (string)?,
  (null | number)?,
  ([number, number] | null | number)?,
  (number)?,
];

/** `controls` has a letter for each. */
type ExperimentRow = [string, Letter, string, CheckRow[]];

type Call = {
  format: 1;
  started: string;
  commit: null | string;
  dirty: boolean | null;
  profile: string;
  backend: string;
  experiments: ExperimentRow[];
  /** Such as "2/4", if the call was one shard. */
  shard?: string;
};

/** A history file as it was read. */
export interface History {
  file: string;
  /** In the order in which they started. */
  calls: Call[];
  /** The lines that could not be read, from 1. They stay in the file. */
  skipped: {
    line: number;
    why: string;
  }[];
}

/** A path of keys and list positions into an experiment file. */
type KeyPath = readonly (number | string)[];

/** Input that its author must change. The message names the cause and the remedy. */
export declare class InputError extends Error {
  constructor(message: string, key?: KeyPath);
  name: "InputError";
  key: KeyPath;
}

/** x'[i] = length signs[i] x[axes[i]] + offset[i], and t' = time t. */
interface Motion {
  axes: number[];
  signs: number[];
  offset: number[];
  length: number;
  time: number;
  /** For a system that is not water: its vectors, by their components. All else is a scalar. */
  vectors?: string[][];
}

/** What a job is to record. */
interface FilmOrder {
  formula: string;
  frames: number;
  window?: {
    x?: Interval;
    y?: Interval;
  };
  /** The run's settings that the formula may name. */
  numbers: Record<string, number>;
}

interface Cost {
  nodes: number;
  bytes: number;
  /** Nodes times stages. */
  updates: number;
  /** Roughly, on one thread of WebAssembly. */
  seconds: number;
}

interface Job {
  /** Equal for jobs that are the same computation. */
  key: string;
  solver: string;
  /** As written, with its overrides applied. */
  setup: Record<string, unknown>;
  /** What is solved is the image of the setup under this. */
  motion?: Motion;
  /** What it records on the way, for plots that are played. */
  films?: FilmOrder[];
  /** What its paths are relative to. */
  folder: string;
  /** SHA-256 of each data file, by full path. */
  files: Record<string, string>;
  cost: Cost;
  /** Whether the folder of an outside program stays when it has run. */
  keep?: boolean;
}

/** A number that a solver reports, with the size of what it was computed from. */
interface Reading {
  value: number;
  /** Its round-off is taken to be that of data of this size. */
  scale: number;
  /** Round-off can change it by any amount, as it can a count of crossings. Fixtures leave it out. */
  brittle?: boolean;
  /**
   * The first fixture format that holds it, for a metric that a release has added to setups that
   * could be written before. An older fixture is not failed for lacking it.
   */
  since?: number;
}

/** The step at which a quantity came nearest to its bound, or went furthest past it. */
interface Extreme {
  value: number;
  bound: number;
  time: number;
}

/** How far a variable, or its integral, has strayed from its start. */
interface Drift {
  /** By the bound on round-off at each sample's own time. */
  worst: Extreme;
  largest: number;
  /** The size at which it is rounded, and its own. Far from the datum the first is the larger. */
  scale: number;
  size: number;
  /** Its size by the time of `worst`. In a basin that fills, that is less than at the end. */
  sizeThen?: number;
  /** How far the digits of an output alone could move it, where that is known better than by `scale`. */
  printed?: number;
}

/** What the solution of an outside program shows, and what it does not. */
interface Outside {
  /** The discharges that it has no column for. */
  lacking: string[];
  /** The columns that have no meaning for us, and those of them that do not stay at rest. */
  passedOver: string[];
  stirring: string[];
  /** How many points it has along each axis of a grid, or else in all. */
  points: number[];
  /** The least depth, if that is below 0 by more than round-off. */
  negative?: {
    value: number;
    allowed: number;
    where: string;
  };
  /** Whether the program reports its total entropy itself. */
  ownEntropy?: boolean;
}

/** Net of what boundaries and sources supply. A solver with no semi-discrete rate has `rise` alone. */
interface EntropyRecord {
  highestRate?: Extreme;
  lowestRate?: Extreme;
  rise: Extreme;
  /**
   * What went on within those bounds, each as a part of the flow's own energy: all that the rate
   * gained and lost, and the total's largest rise and change.
   */
  hidden: {
    gain: number;
    loss: number;
    rise: number;
    change: number;
  };
}

/** The sample that comes nearest to its bound, or exceeds it most. */
interface Identity {
  statement: string;
  residual: number;
  bound: number;
  /** Why the bound is what it is. */
  reason: string;
  samples: number;
  /** Where it fails, and what is off there. `residual` and `bound` are then those of this state. */
  counterexample?: string;
}

/** Arrays of one length, by name: coordinates, or the variables of a solution. */
type Columns = Record<string, Float64Array>;

/** Elements numbered [panel][row][column]. An unstructured mesh has one panel per element. */
interface Lattice {
  panels: number;
  nx: number;
  ny: number;
}

interface Rule {
  abscissae: Float64Array;
  weights: Float64Array;
}

interface Solution {
  coordinates: Columns;
  weights: Float64Array;
  /** Named variables at the start and the end; and the exact ones at the end, if they are known. */
  initial: Columns;
  final: Columns;
  exact?: Columns;
  /** The variables that make up the state, which are conserved ones where the scheme has them. */
  state: string[];
  /** The size of each variable's data, from which its round-off follows. */
  scales: Record<string, number>;
  /** Variables whose error is the Euclidean norm over these others, which have no metrics. */
  vectors: Record<string, string[]>;
  /** For an outside program: means over equal cells, values at their centres, or at any other points. */
  holds?: "means" | "points" | "scattered";
  dimension: 1 | 2;
  lattice: Lattice;
  /** A finite difference grid has the one-point rule: its elements are its cells. */
  rule: Rule;
}

interface Norm {
  points: "ends" | "gauss" | "nodes" | "oversampled";
  weights: "quadrature" | "uniform";
  scale: "integral" | "mean" | "relative";
}

interface Chart {
  title: string;
  x: string;
  y: string;
  curves: {
    label: string;
    x: number[];
    y: number[];
  }[];
  /** An area to shade, such as that between two quantiles. */
  band?: {
    label: string;
    x: number[];
    low: number[];
    high: number[];
  };
}

/** Null is a gap. */
interface Curve {
  x: number[];
  y: (null | number)[];
}

interface LineFrame {
  t: number;
  curve: Curve;
  exact?: Curve;
}

interface MapFrame {
  t: number;
  /** Less `offset`, so that a ripple on a great depth keeps its digits. NaN where there is none. */
  pixels: Float32Array;
  offset: number;
  extremes: Interval;
}

type Geography = "degrees" | "plane" | "sphere";

/** A strip of elements has both kinds of frame, since only its end shows whether it stays a line. */
interface Film {
  lines: LineFrame[];
  maps: MapFrame[];
  image?: {
    x: Axis;
    y: Axis;
    width: number;
    height: number;
    geography: Geography;
  };
}

interface Measurement {
  metrics: Record<string, Reading>;
  /** By V.linf and V.integral. The mass is net of what has come in. */
  drift: Record<string, Drift>;
  /** The spacing of the run's numbers at 1. */
  epsilon: number;
  /** How far round-off alone can have moved a metric by the end of the run, relative to its scale. */
  roundoff: number;
  /** How far it usually has, likewise. An error below this says nothing about convergence. */
  floor: number;
  /** For values read from text with digits left off: the relative change that would not show. */
  resolution?: number;
  /** Whether the setup states those digits, and so asks for verdicts at that resolution. */
  statesDigits?: boolean;
  outside?: Outside;
  series: Record<string, Series>;
  entropy?: EntropyRecord;
  identities: Record<string, Identity>;
  solution: Solution;
  norm: Norm;
  /** Further values at the solution's points, and curves, for drawing. */
  fields: Record<string, Float64Array>;
  charts: Chart[];
  /** What its job had it record on the way, by `filmName`. */
  films?: Record<string, Film>;
  digest: string;
}

interface Failure {
  /** Bad input; initial data that are not finite; a breakdown while stepping; or anything else. */
  cause: "breakdown" | "input" | "other" | "start";
  message: string;
  /** For bad input, the key of the setup at fault. */
  key?: KeyPath;
}

type Outcome =
  | ({
    backend: "command" | "native" | "wasm" | "webgpu";
    epsilon: number;
    seconds: number;
    cached: boolean;
  } & {
    files?: FileAccount[];
  } & {
    /** That of an outside program, if it is kept. */
    folder?: string;
    /** It went on from a checkpoint. `seconds` then includes the steps before that. */
    resumed?: true;
  } & {
    measurement: Measurement;
    failure?: undefined;
  })
  | ({
    backend: "command" | "native" | "wasm" | "webgpu";
    epsilon: number;
    seconds: number;
    cached: boolean;
  } & {
    files?: FileAccount[];
  } & {
    /** That of an outside program, if it is kept. */
    folder?: string;
    /** It went on from a checkpoint. `seconds` then includes the steps before that. */
    resumed?: true;
  } & {
    measurement?: undefined;
    failure: Failure;
  });

/** For a display of progress. */
export interface Listener {
  planned?(jobs: readonly Job[]): void;
  started?(job: Job, name: string, progress: () => number): void;
  finished?(job: Job, name: string, outcome: Outcome): void;
  judged?(experiment: ExperimentResult): void;
  /** News from a cluster, or of a checkpoint. */
  noted?(text: string): void;
}

export interface Listing {
  title: string;
  /** With controls and references. */
  runs: number;
  /** Nodes times stages. */
  updates: number;
  /** Roughly, on one thread of WebAssembly. */
  seconds: number;
  id: string;
  problems: Problem[];
  /** How its meshes and grids were read, if it has any. */
  files?: FileAccount[];
}

export type Mutant = {
  /** FILE:LINE in the package's source, or FILE: KEY of an experiment. */
  site: string;
  change: string;
  outcome: "equivalent" | "killed" | "survived";
  /** EXPERIMENT: CHECK, for one that was killed. */
  by: null | string;
  /** The solver whose formula it is, or `common` for one that they share. */
  solver: string;
  /** The formula as it is written, and as it was run. */
  formula: string;
  mutated: string;
  /** What that check found, or why it survived. */
  message: string;
  /** How many runs it was put through, of those that reach its formula. */
  runs: {
    tried: number;
    reaching: number;
  };
  /** Its place in the sample, from 1. */
  number: number;
  /** The kind of the check that rejected it; or a run's fate: `breakdown`, `hang` or `error`. */
  kind?: string;
};

/** A check that could kill: how many mutants were put to it, and how many of them it rejected. */
type Killer = {
  experiment: string;
  name: string;
  kind: string;
  met: number;
  killed: number;
};

export type Mutants = {
  format: 1;
  seed: number;
  /** How many mutants there were to draw from, and how many all shards together drew. */
  population: number;
  sample: number;
  provenance: Provenance;
  mutants: Mutant[];
  checks: Killer[];
  /** Checks that do not hold even for the right scheme, and so were not counted. */
  unusable: string[];
  /** The estimated seconds of runs after which a mutant was let go, if there was such a limit. */
  budget?: number;
};

export declare const Mutants: Schema<Mutants>;

interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export interface MutateOptions {
  /** How many to draw; by default 100. */
  mutants?: number;
  seed?: number;
  profile?: Profile;
  /** Draw only from sites that contain one of these, such as a file's name. */
  only?: string[];
  /** Mutate the formulas under these keys of the setups, and not the source. */
  keys?: string[];
  /** A run hangs if it takes this many times as long as the right scheme's; by default 10. */
  hang?: number;
  /** Let a mutant survive once its runs have cost this many seconds, by their estimates. */
  budget?: number;
  /** Mutants at once. */
  jobs?: number;
  cache?: boolean;
  shard?: Shard;
  onNote?(text: string): void;
  onMutant?(mutant: Mutant): void;
}

type Paper = {
  key: string;
  solver: string;
  /** As cited in running text. */
  short: string;
  title: string;
  authors: string[];
  /** Which text the project worked from. */
  edition: string;
  summary: string;
  equations: {
    label: string;
    tex: string;
  }[];
  /** Every theorem, table and figure of evidence. An item with no experiment is not covered. */
  ledger: {
    at: string;
    claim: string;
    experiments: string[];
    /** Set where the quick profile leaves out the runs that decide it. */
    profile?: "paper";
    note?: string;
  }[];
  /** Where the text and the runs differ. */
  departures: {
    at: string;
    printed: string;
    found: string;
    experiments: string[];
  }[];
  parameters: {
    name: string;
    value: string;
    origin: "chosen" | "code" | "fitted" | "stated";
    note?: string;
  }[];
};

type SuiteCode = {
  name: string;
  /** What it says that it can do, in words. */
  can: string;
  skipped: {
    case: string;
    reason: string;
  }[];
};

/** Every shard holds the whole of this. */
type Suite = {
  cases: {
    name: string;
    title: string;
  }[];
  codes: SuiteCode[];
};

export type Results = {
  format: 1;
  provenance: Provenance;
  experiments: ExperimentResult[];
  /** The ledgers of the papers that the experiments cite. */
  papers: Paper[];
  /** The cases and the codes of the standard suite, with what each code cannot do. */
  suite?: Suite;
};

export declare const Results: Schema<Results>;

interface SlurmOptions {
  /** Arguments for sbatch, such as `["--partition=short", "--time=30"]`. */
  sbatch?: readonly string[];
  /** Cancels the array. */
  signal?: AbortSignal;
}

type BackendChoice = "auto" | "native" | "wasm" | "webgpu";

export interface SuiteOptions {
  /** The names of the cases to run; by default all. */
  only?: readonly string[];
  profile?: Profile;
  /** The folder of fixtures. */
  fixtures?: string;
  /** Write the fixtures, for this reason. */
  update?: string;
  /** With `false`, every run is solved from its start, and neither it nor a checkpoint is kept. */
  cache?: boolean;
  /** Run this share of the experiments alone. `merge` joins the shares' results. */
  shard?: Shard;
  /** Solve on a Slurm cluster. `jobs` then limits the tasks that run at once. */
  slurm?: SlurmOptions;
  /** Write each run's final solution below a folder. */
  export?: {
    format: "csv" | "vtk";
    folder: string;
  };
  /** Let experiments run outside programs. */
  allowCommands?: boolean;
  /** Keep the folders of their runs. Those of runs that fail are always kept. */
  keep?: boolean;
  listener?: Listener;
  /** Awaited once the targets and options are known to be usable, before anything is solved. */
  onAccepted?(): Promise<void>;
  backend?: BackendChoice;
  /** Runs at once. By default, as many as keep the cores busy. */
  jobs?: number;
  /** Within a run. By default 1, and more as other runs end and leave cores idle. */
  threads?: number;
}

export interface Validation {
  id: string;
  problems: Problem[];
  /** How its meshes and grids were read, if it has any. */
  files?: FileAccount[];
}

export interface VerifyOptions {
  profile?: Profile;
  /** The folder of fixtures. */
  fixtures?: string;
  /** Write the fixtures, for this reason. */
  update?: string;
  /** With `false`, every run is solved from its start, and neither it nor a checkpoint is kept. */
  cache?: boolean;
  /** Run this share of the experiments alone. `merge` joins the shares' results. */
  shard?: Shard;
  /** Solve on a Slurm cluster. `jobs` then limits the tasks that run at once. */
  slurm?: SlurmOptions;
  /** Write each run's final solution below a folder. */
  export?: {
    format: "csv" | "vtk";
    folder: string;
  };
  /** Let experiments run outside programs. */
  allowCommands?: boolean;
  /** Keep the folders of their runs. Those of runs that fail are always kept. */
  keep?: boolean;
  listener?: Listener;
  /** Awaited once the targets and options are known to be usable, before anything is solved. */
  onAccepted?(): Promise<void>;
  backend?: BackendChoice;
  /** Runs at once. By default, as many as keep the cores busy. */
  jobs?: number;
  /** Within a run. By default 1, and more as other runs end and leave cores idle. */
  threads?: number;
}

/** Adds a line for the results, and returns the whole history. Throws InputError. */
export declare function appendHistory(file: string, results: Results): Promise<History>;

/** Each is results, or the folder or file that holds them. Throws InputError if one holds none. */
export declare function compare(older: Results | string, newer: Results | string): Comparison;

/** 0 all holds; 1 a check failed or a run broke down; 2 bad input. */
export declare function exitCodeOf(given: {
  experiments: ExperimentResult[];
}): 0 | 1 | 2;

/** For editors: the JSON Schema of experiment files, or of a code's description for the suite. */
export declare function jsonSchema(of?: "experiment" | "suite"): Record<string, unknown>;

/** Told of each thing that is passed over, with the reason. */
type OnSkip = (what: string) => void;

/** Experiments with their estimated cost. */
export declare function list(
  targets?: readonly string[],
  profile?: Profile,
  onSkip?: OnSkip,
): Listing[];

/** With `all`, no row is left out or stands for several. */
export declare function markdownOfComparison(found: Comparison, given?: {
  all?: boolean;
}): string;

/**
 * Reads and joins the results in some folders. Throws InputError unless they are of one code, one
 * profile and one state of the input files, and hold every shard once.
 */
export declare function merge(folders: readonly string[]): Results;

/** Reads the mutants in some folders. Throws InputError unless they are all the shards of one sample. */
export declare function mergeMutants(folders: readonly string[]): Mutants;

/**
 * Draws mutants of the targets' solvers and puts each to the targets' checks; with no target, to every
 * shipped experiment. Throws InputError for a target or an option that cannot be used.
 */
export declare function mutate(
  targets?: readonly string[],
  options?: MutateOptions,
): Promise<Mutants>;

/**
 * Writes results.json, the HTML report, junit.xml and summary.md into a folder, in place of an
 * earlier report. A `benchmarks.json` or a `mutants.json` there adds its page, as `history`
 * does. Throws InputError rather than overwrite a file that is not from a report.
 */
export declare function publish(
  results: Results,
  out: string,
  exports?: never,
  history?: History,
): Promise<void>;

/**
 * Writes mutants.json and its page into a folder. With `results` that page joins their report, and
 * else it is the whole report. Throws InputError rather than overwrite anyone else's file.
 */
export declare function publishMutants(
  found: Mutants,
  out: string,
  results?: Results,
  history?: History,
): Promise<void>;

/** Throws InputError if the file cannot be read at all. */
export declare function readHistory(file: string): History;

interface MutantScore {
  solver: string;
  /** Killed, over killed and survived. NaN if there are none of either. */
  share: number;
  killed: number;
  survived: number;
  equivalent: number;
}

/** For each solver, and last for all together. */
export declare function scoresOf(given: {
  mutants: Mutant[];
}): MutantScore[];

/** A commented experiment file for a solver, which passes as it stands; for `suite`, a description. */
export declare function starterOf(id: string): string;

/**
 * Runs the standard cases on shipped solvers and described codes. With `update` it stores their cards.
 * Throws InputError for a target, a description or an option that cannot be used.
 */
export declare function suite(targets: readonly string[], options?: SuiteOptions): Promise<Results>;

/** The problems of each target's files, in either profile. */
export declare function validate(
  targets: readonly string[],
  onSkip?: OnSkip,
): Promise<Validation[]>;

/**
 * Runs and judges the targets; with none, every shipped experiment. A malformed file becomes an
 * experiment with problems. Throws InputError for a target or an option that cannot be used.
 */
export declare function verify(
  targets?: readonly string[],
  options?: VerifyOptions,
): Promise<Results>;

export {};
