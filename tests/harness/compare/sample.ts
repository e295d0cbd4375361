import { verify } from "../../../mod.ts";
import { scratch } from "../../experiment.ts";
import { lake } from "../../project.ts";

export const CHECKS = {
  order: { kind: "order", of: "error.h.l2", over: "mesh.cells", expect: 3, within: 0.9 },
  depth: { kind: "bound", holds: "error.h.l2 < 0.01" },
  discharge: { kind: "bound", holds: "error.hu.linf < 0.1" },
  mass: { kind: "conserves", of: ["h"] },
};

export function wave(setup = {}, more = {}) {
  return {
    id: "wave",
    solver: "esdgsem",
    setup: {
      gravity: 1,
      mesh: { domain: [0, 1], cells: 4 },
      degree: 2,
      exact: { h: "2 + 0.1 * sin(2 * pi * (x - t))", u: 1 },
      manufactured: true,
      time: { end: 0.05, step: 0.005 },
      ...setup,
    },
    sweep: { "mesh.cells": [8, 16] },
    checks: [CHECKS.order, CHECKS.depth, CHECKS.discharge],
    controls: [{ name: "no source", set: { manufactured: false }, fails: "order" }],
    ...more,
  };
}

/** Its errors are round-off, and one check holds them to a bound of the user's. */
export function stillLake(setup = {}) {
  const checks = [{ kind: "well-balanced" }, CHECKS.mass, {
    kind: "bound",
    holds: "error.hu.linf < 1e-12",
  }];
  return lake({ bottom: "0.3 * sin(7 * x)", exact: { surface: 1 }, ...setup }, {
    id: "lake",
    checks,
  });
}

/** As they are stored. Verifying several at once is quicker, and `only` then picks among them. */
export async function resultsOf(experiments) {
  using folder = scratch();
  const files = experiments.map((one, i) => folder.write(`${i}.yaml`, one));
  return JSON.parse(
    JSON.stringify(await verify(files, { backend: "wasm", jobs: 1, cache: false })),
  );
}

const VARIANTS = {
  base: [wave(), stillLake()],
  // The last bits of the gravity.
  noise: [wave({ gravity: 1 + 2 ** -50 }), stillLake({ gravity: 9.81 * (1 + 2 ** -50) })],
  coarser: [wave({ degree: 1 })],
  later: [wave({ time: { end: 0.02, step: 0.005 } })],
  broken: [wave({ time: { end: 100, cfl: 50 } })],
  malformed: [wave({ degre: 2 })],
  shuffled: [wave({}, {
    checks: [CHECKS.discharge, { ...CHECKS.depth, name: "small" }, CHECKS.order],
    controls: [{ name: "unforced", set: { manufactured: false }, fails: "order" }],
  })],
  replaced: [wave({}, {
    checks: [CHECKS.order, { kind: "bound", holds: "lowest.h > 1" }, CHECKS.discharge],
  })],
  dropped: [wave({}, { checks: [CHECKS.order, CHECKS.discharge] })],
  looser: [wave({}, {
    checks: [CHECKS.order, { kind: "bound", holds: "error.h.l2 < 0.5" }, CHECKS.discharge],
  })],
};

let all;

/** A copy of the results of a variant. Whatever experiment it lacks is that of `base`. */
export async function variant(name) {
  all ??= resultsOf(
    Object.entries(VARIANTS).flatMap(([key, list]) =>
      list.map((one) => ({ ...one, id: `${key}/${one.id}` }))
    ),
  );
  const results = structuredClone(await all);
  const experiments = ["wave", "lake"].map((id) => {
    const find = (key) => results.experiments.find((one) => one.id === `${key}/${id}`);
    return { ...find(name) ?? find("base"), id };
  });
  return { ...results, experiments };
}
