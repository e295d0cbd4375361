// A user's script, run in a copy of `experiments`. It uses every export of mod.ts, types included.
import {
  type CheckResult,
  type ControlResult,
  exitCodeOf,
  type Experiment,
  type ExperimentResult,
  type Finding,
  InputError,
  jsonSchema,
  list,
  type Listener,
  type Listing,
  merge,
  type Problem,
  type Profile,
  type Provenance,
  publish,
  Results,
  type RunResult,
  starterOf,
  type Status,
  validate,
  type Validation,
  verify,
  type VerifyOptions,
} from "../../../mod.ts";

const profile: Profile = "quick", heard = new Set<string>();
const listener: Listener = {
  planned: (jobs) => heard.add(`planned ${jobs.length}`),
  started: (_job, name, progress) => heard.add(`started ${name} at ${progress()}`),
  finished: (_job, name, outcome) => heard.add(`finished ${name} on ${outcome.backend}`),
  judged: ({ id }) => heard.add(`judged ${id}`),
  noted: (text) => heard.add(text),
};
const options: VerifyOptions = {
  profile,
  backend: "wasm",
  jobs: 1,
  threads: 1,
  cache: false,
  fixtures: "fixtures",
  shard: { index: 1, count: 1 },
  export: { format: "csv", folder: "tables" },
  allowCommands: false,
  listener,
};
const results: Results = await verify(["starter-esdgsem.yaml"], options);
await publish(results, "report");

const merged = Results.parse(merge(["report"]));
const about: Provenance = merged.provenance;
const [experiment]: ExperimentResult[] = merged.experiments;
const [run]: RunResult[] = experiment.runs;
const check: CheckResult = experiment.checks[1];
const [finding]: Finding[] = check.findings;
const [control]: ControlResult[] = experiment.controls;
const statuses: Status[] = [experiment.status, check.status, control.status];
const solver: Experiment["solver"] = experiment.solver;

Deno.writeTextFileSync("typo.yaml", starterOf(solver).replace("checks:", "chekcs:"));
const [validation]: Validation[] = await validate(["typo.yaml"]);
const problems: Problem[] = validation.problems;
const [listing]: Listing[] = list(["study.yaml"], profile);

console.log(JSON.stringify({
  code: exitCodeOf(merged),
  profile: about.profile,
  statuses,
  run: [run.label, run.backend, run.precision, run.metrics["drift.h.linf"] < 1e-12],
  finding: [finding.run, finding.holds],
  heard: [...heard],
  tables: [...Deno.readDirSync("tables/esdgsem/starter-esdgsem")].map(({ name }) => name).sort(),
  typo: problems.some(({ file, key }) => file === "typo.yaml" && key === "chekcs"),
  listing: [listing.id, listing.title, listing.runs],
  schema: jsonSchema().title,
  refused: await verify(["nowhere"]).catch((error) => error instanceof InputError),
}));
