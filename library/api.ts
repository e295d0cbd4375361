/** All that the library offers. Programs reach it through mod.ts, or as the package `stillwater`. */

export { compare } from "../harness/compare.ts";
export type { Comparison } from "../harness/formats/comparison.ts";
export type { History } from "../harness/formats/history.ts";
export { appendHistory, readHistory } from "../harness/history.ts";
export type { Experiment } from "../harness/plan/experiment.ts";
export { jsonSchema } from "../harness/plan/schema/mod.ts";
export {
  type CheckResult,
  type ControlResult,
  exitCodeOf,
  type ExperimentResult,
  type Finding,
  type Problem,
  type Profile,
  type Provenance,
  Results,
  type RunResult,
  type Status,
} from "../harness/formats/results.ts";
export type { Score } from "../harness/formats/suite.ts";
export { type Mutant, Mutants, scoresOf } from "../harness/formats/mutants.ts";
export { mutate, type MutateOptions } from "../harness/mutate.ts";
export { mergeMutants } from "../harness/mutate/merge.ts";
export { merge } from "../harness/results/merge.ts";
export { starterOf } from "../harness/plan/starters.ts";
export { suite, type SuiteOptions } from "../harness/suite.ts";
export { list, type Listing, validate, type Validation } from "../harness/validate.ts";
export { type Listener, verify, type VerifyOptions } from "../harness/verify.ts";
export { markdownOfComparison } from "../reports/comparison.ts";
export { publish, publishMutants } from "../reports/mod.ts";
export { InputError } from "../support/errors.ts";
