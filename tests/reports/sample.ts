import { join } from "node:path";
import { readPapers } from "../../harness/results/papers.ts";
import { verify } from "../../mod.ts";
import { scratch } from "../experiment.ts";

export const MARKUP =
  '=1+1 </script><img src=x onerror="alert(1)"> & $\\input{x} Δt ≤ 5 µs, Malé 津波';

const WAVE = {
  gravity: 1,
  mesh: { domain: [0, 1], cells: 4 },
  degree: 2,
  exact: { h: "2 + 0.1 * sin(2 * pi * (x - t))", u: 1 },
  manufactured: true,
  time: { end: 0.05, step: 0.005 },
};

const FILES = {
  "wave.yaml": {
    id: "wave",
    title: "A wave",
    source: { paper: "wintermeyer-2019", at: "Figure 7.2" },
    setup: WAVE,
    sweep: { "mesh.cells": [8, 16] },
    checks: [
      {
        kind: "order",
        claim: "Third order.",
        of: "error.h.l2",
        over: "mesh.cells",
        expect: 3,
        within: 0.7,
      },
      {
        kind: "published",
        columns: ["mesh.cells", "steps"],
        rows: [[8, 11]],
        within: 0,
        differs: "a misprint",
      },
    ],
    controls: [{ set: { manufactured: false }, fails: "order" }],
    plots: [{ of: "h", frames: 6 }],
  },
  "markup.yaml": {
    id: "markup",
    title: MARKUP,
    description: MARKUP,
    setup: { ...WAVE, mesh: { domain: [[0, 1], [0, 1]], cells: 2 } },
    cases: [{ name: MARKUP }],
    checks: [{ kind: "well-balanced", claim: MARKUP, reason: MARKUP }, { kind: "regression" }],
    plots: [{ of: "h", title: MARKUP, frames: 3 }],
  },
  "broken.yaml": {
    id: "broken",
    setup: { ...WAVE, time: { end: 100, cfl: 50 } },
    checks: [{ kind: "conserves", of: ["h"] }],
  },
  "malformed.yaml": {
    id: "malformed",
    setup: { ...WAVE, degre: 3 },
    checks: [{ kind: "completes" }],
  },
};

export const BENCHMARKS = {
  format: 1,
  started: "2020-01-01T00:00:00.000Z",
  cpu: "a processor",
  cores: 2,
  versions: { deno: "2" },
  method: "Made up for a test.",
  steps: ["wasm", "native"].map((backend, i) => (
    {
      solver: "esdgsem",
      label: "N = 3",
      backend,
      threads: 1,
      nodes: 1000,
      nanoseconds: 30 - 20 * i,
    }
  )),
  targets: [{ what: "native over wasm", measured: 3, target: "at least 4", met: false }],
  volume: [3, 7].map((degree) => ({
    backend: "wasm",
    degree,
    split: 4 * degree,
    standard: 9,
    copy: 2,
  })),
  skipped: ["webgpu: no adapter"],
};

let results;

/** Results with every verdict in them, and a ledger with every standing. Each caller has a copy. */
export async function sampleResults() {
  if (!results) {
    using folder = scratch();
    const files = Object.entries(FILES).map(([name, data]) =>
      folder.write(name, { solver: "esdgsem", ...data })
    );
    const fixtures = join(folder.path, "fixtures");
    results = await verify(files, { backend: "wasm", jobs: 1, cache: false, fixtures });
    const ledger = [["wave"], ["elsewhere"], []].map((experiments, i) => (
      { at: `Figure ${i + 1}`, claim: "A claim.", experiments }
    ));
    results.papers = [{ ...readPapers(["wintermeyer-2019"])[0], ledger }];
  }
  return JSON.parse(JSON.stringify(results));
}

/** The paths of the files below a folder. */
export function filesIn(folder, prefix = "") {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesIn(join(folder, name), `${prefix}${name}/`) : [prefix + name]
  ).sort();
}
