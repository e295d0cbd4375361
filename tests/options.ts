/** The options that the solvers' schemas offer, and those of them that no run takes a step with. */

import { matches } from "../harness/common/selection.ts";
import { jsonSchema } from "../harness/plan/schema/mod.ts";
import { SOLVERS } from "../solvers/registry.ts";
import { isRecord } from "../support/schema.ts";

/** The schema of each solver's setup, as `stillwater schema` prints it. */
const schemas = new Map(
  jsonSchema().allOf.map((one) => [one.if.properties.solver.const, one.then.properties.setup]),
);

const alternativesOf = (schema) =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(alternativesOf) ?? [schema];

/** Every key below a path, as "time.end", and every word that one can take, as "flux: es". */
function optionsIn(schema, path = "") {
  return alternativesOf(schema).flatMap((one) => {
    const words = one.enum ?? (one.type === "boolean" ? [true, false] : []);
    const state = one.properties?.state?.const, prefix = state ? `${path}(${state})` : path;
    const below = (key, inner) => {
      const name = prefix ? `${prefix}.${key}` : key;
      return [name, ...optionsIn(inner, name)];
    };
    return [
      ...words.map((word) => `${path}: ${word}`),
      ...Object.entries(one.properties ?? {}).flatMap(([key, inner]) => below(key, inner)),
      ...isRecord(one.additionalProperties) ? below("*", one.additionalProperties) : [],
      ...isRecord(one.items) ? optionsIn(one.items, path) : [],
    ];
  });
}

/** The same names for what a setup gives. */
function optionsOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => optionsOf(item, path));
  if (!isRecord(value)) return [`${path}: ${value}`];
  const prefix = typeof value.state === "string" ? `${path}(${value.state})` : path;
  return Object.entries(value).flatMap(([key, inner]) => {
    const name = prefix ? `${prefix}.${key}` : key;
    return [name, ...optionsOf(inner, name)];
  });
}

/** One name for the keys that one piece of code serves. */
const ALIKE = [
  [/^(initial|exact)(?=[.(])/, "flow"],
  [/^(flow\.h?a)\d+/, "$1*"],
  [/^flow\((bernoulli|steady-ode|discrete-steady)\)(?!\.state)/, "flow(steady)"],
  [/^(mesh|bottom|friction\.\w+)\.(?=(variable|longitude|scale|no_data|fill|at)\b)/, "grid."],
  [/^friction\.\w+\.file/, "friction.*.file"],
  [/^boundary\.[^.:]+/, "boundary"],
  [/^boundary\.\w+\.file/, "boundary.*.file"],
  [/^(constants|gauges|\w+\.let|equations\.ranges)\.[^.:]+/, "$1.*"],
];

const plain = (option) => ALIKE.reduce((name, [from, to]) => name.replace(from, to), option);

/** What is settled before a solver sees it, so that one solver's run answers for all. */
const SHARED = /^(norm|flow\(|grid\.|bottom(\(|\.min_depth)|mesh\.cut|exact: initial)/;

/** What a schema lists and its solver then refuses. */
const STATED = /^boundary\.(discharge|surface|h|\*\.file)/;
const REFUSED = {
  moments: [/^mesh\.(file|cut|map\.y)/],
  "global-flux": [/^mesh\.(file|cut|map)/],
  swmhd: [/^mesh\.map/, STATED],
  stochastic: [/^mesh\.map/, STATED],
  custom: [STATED],
};

/** With the defaults, and with the keys of the files that it includes. */
function optionsOfRun({ job: { solver, setup, folder }, settings = {} }) {
  const words = Object.entries(settings).map(([path, value]) => `${path}: ${value}`);
  return [...optionsOf([setup, SOLVERS.get(solver).inlined?.(setup, folder)]), ...words];
}

/** The runs that a check other than `regression` judges, with their references, and the controls. */
function judgedRuns(plan) {
  const checks = plan.checks.filter(({ spec }) => spec.kind !== "regression");
  return [
    ...plan.runs.filter((run) => checks.some(({ spec }) => matches(run, spec.where))),
    ...plan.controls.flatMap(({ runs }) => runs),
  ];
}

/** Each as "SOLVER: OPTION". Identities are measured without a step. */
export function unsteppedOptions(plans) {
  const given = new Map([...SOLVERS.keys()].map((solver) => [solver, new Set()]));
  for (const run of plans.flatMap(judgedRuns)) {
    for (const one of run.reference ? [run, { job: run.reference }] : [run]) {
      const own = given.get(one.job.solver), steps = run.settings["time.end"] > 0;
      for (const option of optionsOfRun(one)) {
        if (steps || option.startsWith("identities")) own.add(option);
      }
    }
  }
  const names = new Map([...given].map(([solver, own]) => [solver, new Set([...own].map(plain))]));
  const any = [...names.values()].reduce((all, own) => all.union(own));
  return [...names].flatMap(([solver, own]) =>
    [...new Set(optionsIn(schemas.get(solver)).map(plain))]
      // The variables of `custom` are the user's own.
      .filter((option) => option !== "flow.*")
      .filter((option) => !REFUSED[solver]?.some((pattern) => pattern.test(option)))
      .filter((option) => !(SHARED.test(option) ? any : own).has(option))
      .map((option) => `${solver}: ${option}`)
  );
}
