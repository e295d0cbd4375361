import assert from "node:assert/strict";
import { stringify } from "yaml";
import { load } from "../../../harness/plan/targets.ts";
import { scratch } from "../../experiment.ts";
import { LAKE, vary } from "../problems.ts";

function entryOf(content, profile = "quick") {
  using folder = scratch();
  return load([folder.write("case.yaml", content)], profile)[0];
}

const GOOD = `solver: esdgsem
setup:
  mesh: { domain: [0, 1], cells: 4 }
  initial: { h: 1 }
  time: { end: 1, step: 0.01 }
sweep:
  degree:
    - 2
    - 3
checks:
  - kind: well-balanced
`;

Deno.test("a mistake is reported with its line, its key and a remedy", () => {
  for (
    const [from, to, line, key, message] of [
      ["solver: esdgsem", "solver: esdgsme", 1, "solver", /did you mean "esdgsem"/],
      ["sweep:", "swep:", 6, "swep", /did you mean "sweep"/],
      ["cells: 4", "cels: 4", 3, "setup.mesh.cels", /did you mean "cells"/],
      ["cells: 4", "cells: 4.5", 3, "setup.mesh.cells", /whole number/],
      ["[0, 1]", "[1, 0]", 3, "setup.mesh.domain", /lower end first/],
      ["h: 1", "h: 1 + z", 4, "setup.initial.h", /unknown name "z"/],
      ["h: 1", "h: 1 + y", 4, "setup.initial", /interval/],
      ["h: 1", "h: 1, surface: 1", 4, "setup.initial.surface", /not both/],
      ["h: 1", "h: max(1, x)", 4, "setup.initial.x)", /in quotes/],
      ["h: 1", "state: stokr", 4, "setup.initial.state", /did you mean "stoker"/],
      ["end: 1", "end: .inf", 5, "setup.time.end", /finite/],
      ["end: 1", "end: x", 5, "setup.time.end", /depends on x/],
      ["step: 0.01", "step: 0", 5, "setup.time.step", /above 0/],
      ["step: 0.01", "step: 0.01, cfl: 1", 5, "setup.time.cfl", /not both/],
      ["    - 3", "    - 19", 9, "sweep.degree[1]", /from 1 to 18/],
      ["    - 3", "    - 2", 6, "sweep", /twice/],
      ["  degree:", "  degre:", 8, "sweep.degre[0]", /did you mean "degree"/],
      ["  degree:", "  __proto__.x:", 8, "sweep.__proto__.x[0]", /unknown key/],
      [
        "kind: well-balanced",
        "kind: wellbalanced",
        11,
        "checks[0].kind",
        /did you mean "well-balanced"/,
      ],
      [
        "  initial",
        "  boundary: { left: wall }\n  initial",
        4,
        "setup.boundary",
        /"right" needs a condition/,
      ],
      ["  initial", "  boundary: exact\n  initial", 4, "setup.boundary", /needs an exact solution/],
      [
        "  initial",
        "  constants: { a: c, c: a }\n  initial",
        4,
        "setup.constants.a",
        /a -> c -> a/,
      ],
      ["  initial", "\tinitial", 4, "", /spaces/],
      ["solver: ", "solver:\u00a0", 1, "", /no-break/],
      ["solver", "```yaml\nsolver", 1, "", /remove the lines/],
      [GOOD, "", 1, "", /is empty/],
      ["  time", "  initial: {}\n  time", 5, "", /keep one/],
    ]
  ) {
    const [problem] = entryOf(GOOD.replace(from, to)).problems;
    assert.match(problem?.message ?? `nothing wrong with ${to}`, message);
    assert.deepEqual([problem.line, problem.key], [line, key], problem.message);
  }
});

Deno.test("each size limit refuses at once, and states itself", () => {
  const aliases = Array.from(
    { length: 9 },
    (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]`,
  );
  const many = Array.from({ length: 100 }, (_, i) => i + 1);
  for (
    const [content, message] of [
      [`${GOOD}# ${"x".repeat(2 ** 20)}`, /limit of 1 MiB/],
      [`a: ${"[".repeat(50)}${"]".repeat(50)}`, /32 deep/],
      [`a: ${"[".repeat(400_000)}`, /32 deep/],
      ["a: &a [*a]", /32 deep/],
      [["a0: &a0 [1]", ...aliases].join("\n"), /100 aliases/],
      [
        { ...LAKE, sweep: { gravity: many, "mesh.cells": [...many], "time.end": [...many] } },
        /limit of 2000/,
      ],
      [vary(LAKE, { mesh: { domain: [[0, 1], [0, 1]], cells: 1e6 } }), /GiB for one run/],
      [vary(LAKE, { time: { end: 1, step: 1e-15 } }), /steps are over the limit/],
    ]
  ) assert.match(entryOf(content).problems[0].message, message);
});

Deno.test("runs stand in the order of cases and sweeps, and later layers prevail", () => {
  const experiment = vary(LAKE, { time: { end: 1, cfl: 0.1 }, constants: { n: 2, m: "2 * n" } }, {
    cases: [{ name: "a", set: { "mesh.cells": "m" } }, {
      name: "b",
      set: { initial: { h: 2 }, exact: null },
    }],
    sweep: { flux: ["ec", "es"], degree: [1, 2] },
    paper: { setup: { time: { step: 0.5 } }, sweep: { degree: [5] } },
  });
  const { runs } = entryOf(experiment).plan;
  assert.deepEqual(runs.slice(0, 3).map(({ parameters }) => Object.values(parameters).join()), [
    "a,ec,1",
    "a,ec,2",
    "a,es,1",
  ]);
  assert.deepEqual(runs[0].settings["mesh.cells"], [4]);
  assert.deepEqual([runs[7].job.setup.initial, "exact" in runs[7].job.setup], [{ h: 2 }, false]);
  const paper = entryOf(experiment, "paper").plan.runs;
  assert.deepEqual([paper.length, paper[0].job.setup.degree, paper[0].job.setup.time], [4, 5, {
    end: 1,
    step: 0.5,
  }]);
});

Deno.test("a file reads the same however it was saved", () => {
  const text = stringify(LAKE), windows = `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  const utf16 = new Uint8Array(
    Uint16Array.from(windows, (character) => character.charCodeAt(0)).buffer,
  );
  const keys = [text, windows, utf16, JSON.stringify(LAKE, null, "\t")].map((content) =>
    entryOf(content).plan.runs[0].job.key
  );
  assert.equal(new Set(keys).size, 1);
});

Deno.test("what could only go wrong after the runs is refused before them", () => {
  const study = { ...LAKE, sweep: { degree: [1, 2] }, paper: { sweep: { degree: [3, 4] } } };
  const table = (degree) => ({
    checks: [{ kind: "published", columns: ["degree", "steps"], rows: [[degree, 9]], digits: 1 }],
  });
  const order = { kind: "order", of: "error.h.l2", over: "degree", expect: 1, within: 0.1 };
  for (
    const [more, key, message] of [
      [{ plots: [{ of: "h", where: { degree: 1 } }] }, "plots[0].where.degree", /choose from 3, 4/],
      [table(5), "checks[0].rows[0]", /no run of any profile/],
      [table(1), "checks[0].rows", /runs no row/],
      [
        { checks: [{ kind: "completes", where: { degree: [1, 3, 44] } }] },
        "checks[0].where.degree[2]",
        /has 44/,
      ],
      [
        { checks: [order], controls: [{ set: {}, fails: "order", where: { degree: 3 } }] },
        "controls[0].where",
        /too few runs/,
      ],
      [{ reference: { set: {} } }, "reference", /the run itself/],
      [{ reference: { set: { "mesh.domain": [0, 2] } } }, "reference", /domain/],
      [{ checks: [{ kind: "regression", within: 5 }] }, "checks[0].within", /below 1/],
    ]
  ) {
    const [problem] = entryOf({ ...study, ...more }, "paper").problems;
    assert.equal(problem?.key, key);
    assert.match(problem.message, message);
  }
});

Deno.test("a control runs in the profile that has its check", () => {
  const checks = [{ kind: "completes" }, { kind: "well-balanced", profile: "paper" }];
  const controls = [{ set: { flux: "lax-friedrichs" }, fails: "well-balanced" }];
  const counts = ["quick", "paper"].map((profile) =>
    entryOf({ ...LAKE, checks, controls }, profile).plan.controls.length
  );
  assert.deepEqual(counts, [0, 1]);
  const never = entryOf({ ...LAKE, checks, controls, paper: { controls: [] } });
  assert.equal(never.problems[0].key, "controls[0].fails");
});

Deno.test("outside programs in two folders are two runs, however alike their files", () => {
  const setup = { run: ["python3", "main.py"], output: { metrics: "m.json" } };
  const experiment = { solver: "command", setup, checks: [{ kind: "completes" }] };
  assert.notEqual(...[1, 2].map(() => entryOf(experiment).plan.runs[0].job.key));
});
