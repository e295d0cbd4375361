import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { serialize } from "node:v8";
import { decode } from "fast-png";
import { Figure } from "../../../harness/formats/figure.ts";
import { solve } from "../../../harness/solve/solve.ts";
import { verify } from "../../../mod.ts";
import { scratch, verifyOne } from "../../experiment.ts";
import { assertClose } from "../../property.ts";

const CHECKS = [{ kind: "completes" }];

/** A crest that starts at x = 1/4, moves at speed 1, and grows from 0.1 to 0.2 by t = 1/2. */
const WAVE = {
  gravity: 1,
  degree: 3,
  exact: { h: "2 + (0.1 + 0.2 * t) * sin(2 * pi * (x - t))", u: 0.5 },
  manufactured: true,
  time: { end: 0.5 },
};
const LINE = { ...WAVE, mesh: { domain: [0, 1], cells: 12 } };
const PLANE = { ...WAVE, mesh: { domain: [[0, 1], [0, 1]], cells: [6, 2] } };

const crestOf = ({ x, y }) => x[y.indexOf(Math.max(...y))];

Deno.test("a played profile follows the wave, on one axis, and leaves the run as it was", async () => {
  const experiment = { solver: "esdgsem", setup: LINE, sweep: { degree: [2, 3] }, checks: CHECKS };
  const still = await verifyOne(experiment);
  const { runs, figures } = await verifyOne({
    ...experiment,
    plots: [{ of: ["h", "b"], frames: 6 }],
  });
  const kept = ({ digest, metrics, series }) => ({ digest, metrics, series });
  assert.deepEqual(runs.map(kept), still.runs.map(kept));

  const [{ frames, curves, range, note }, ...others] = figures.map((one) => Figure.parse(one));
  assert.deepEqual([note, others], ["degree = 3; 6 frames to t = 0.5", []]);
  assert.deepEqual(curves.map(({ label }) => label), ["h", "exact h", "b"]);
  assert.ok(range[0] < 0 && range[1] > 2.2);
  const step = 0.5 / runs[1].metrics.steps;
  frames.forEach(({ t, curves: [h, exact, ...rest] }, i) => {
    assert.ok(t >= i / 10 - 1e-9 && t < i / 10 + 1.2 * step && rest.length === 0, `frame at ${t}`);
    for (const curve of [h, exact]) {
      assertClose(crestOf(curve), 0.25 + t, 0.04);
      assertClose(Math.max(...curve.y), 2.1 + 0.2 * t, 3e-3);
    }
  });
});

Deno.test("a played map has one colour scale, and a field of the setup stays still", async () => {
  const plots = [{ of: ["h", "initial.h"], frames: 3 }];
  const { figures: [map, start] } = await verifyOne({
    solver: "esdgsem",
    setup: PLANE,
    checks: CHECKS,
    plots,
  });
  assert.deepEqual([map.frames.length, map.png, start.frames], [3, map.frames[2].png, undefined]);
  const [low, high] = map.bar.range;
  // The crest ends 0.037 from the nearest node, where the wave is 0.0054 lower.
  assertClose(high, 2.2 - 0.0054, 1e-3);
  for (const { t, png } of map.frames) {
    const { data, width } = decode(Buffer.from(png, "base64")), row = [...data.subarray(0, width)];
    const top = Math.max(...row), middle = (row.indexOf(top) + row.lastIndexOf(top) + 1) / 2;
    assertClose(middle / width, 0.25 + t, 0.02);
    assertClose(low + (top - 0.5) / 49 * (high - low), 2.1 + 0.2 * t, 0.01);
  }
});

Deno.test("what a run keeps of its frames does not grow with its mesh", async () => {
  const films = [{ formula: "h", frames: 4, numbers: {} }];
  const bytes = async (cells, more) => {
    const mesh = { ...PLANE.mesh, cells };
    const setup = { mesh, degree: 3, initial: { h: "1 + x" }, time: { end: 3e-4, step: 1e-4 } };
    const job = { solver: "esdgsem", setup, folder: ".", cost: { seconds: 0 }, ...more };
    return serialize((await solve(job, { backend: "wasm" })).measurement.films).length;
  };
  const [few, many] = [await bytes(2, { films }), await bytes(40, { films })];
  assert.ok(few > 4 * 200_000 && Math.abs(many - few) < 100);
  assert.ok(await bytes(2) < 10);
});

Deno.test("a played formula that is wrong is refused at its key, and the run is judged", async () => {
  const plots = [{ of: "hh", frames: 3 }];
  const { problems, checks } = await verifyOne({
    solver: "esdgsem",
    setup: LINE,
    checks: CHECKS,
    plots,
  });
  assert.deepEqual([problems[0].key, checks[0].status], ["plots[0].of", "pass"]);
  assert.match(problems[0].message, /unknown name "hh"/);
});

Deno.test("an outside program is played from the times that it writes", async () => {
  using folder = scratch();
  const rows = [0, 1, 2, 3, 4].flatMap((t) =>
    [0, 1, 2, 3, 4].map((cell) => `${t},${cell + 0.5},${cell === t ? 2 : 1},0`)
  );
  folder.write("rows.csv", ["t,x,h,hu", ...rows].join("\n"));
  const setup = { run: ["cp", "rows.csv", "out.csv"], output: { solution: "out.csv" } };
  const plots = [{ of: "h", frames: 3 }];
  const file = folder.write("case.yaml", { solver: "command", setup, checks: CHECKS, plots });
  const options = { jobs: 1, cache: false, allowCommands: true };
  const { experiments: [{ figures: [{ frames }] }] } = await verify([file], options);
  assert.deepEqual(frames.map(({ t, curves }) => [t, crestOf(curves[0])]), [[0, 0.5], [2, 2.5], [
    4,
    4.5,
  ]]);
});
