import assert from "node:assert/strict";
import { shown } from "../../../reports/verdicts.ts";
import { lake, project } from "../../project.ts";

const SINGLE = { STILLWATER_WASM_PRECISION: "single" };

Deno.test("in single precision a right scheme never fails, and a wrong one still does", async () => {
  using here = project();
  const checks = [{ kind: "well-balanced" }, { kind: "bound", holds: "drift.hu.linf < 1e-12" }];
  const bottom = "0.3 * sin(2 * pi * x)^2 + if(x < 0.5, 0.1, 0)";
  here.write("right.yaml", lake({ bottom }, { checks }));
  here.write("wrong.yaml", lake({ bottom, flux: "lax-friedrichs" }, { checks }));
  const shipped = ["swmhd/printed-dissipation", "global-flux/consistent-correction"];
  await here.run(
    ["verify", "right.yaml", "wrong.yaml", ...shipped, "--backend=wasm", "--jobs=1"],
    SINGLE,
  );
  const [right, wrong, ...others] = here.results().experiments;
  assert.deepEqual(right.checks.map(shown), ["pass", "inconclusive"]);
  assert.deepEqual(wrong.checks.map(shown), ["fail", "fail"]);
  assert.ok(
    here.runs().every(({ precision, status }) => precision === "single" && status === "ok"),
  );
  for (const other of others) assert.match(shown(other), /^(pass|differs|inconclusive)$/, other.id);
});

Deno.test("a run in single precision becomes no fixture, and no cached run for doubles", async () => {
  using here = project();
  here.write(
    "a.yaml",
    lake({ initial: { surface: "1 + x / 10" } }, { checks: [{ kind: "regression" }] }),
  );
  const call = ["verify", "a.yaml", "--backend=wasm", "--update", "first"];
  const { code, out } = await here.run(call, SINGLE);
  assert.deepEqual([code, here.list("fixtures")], [2, []]);
  assert.match(out, /single precision; update it with/);
  assert.equal((await here.run(call)).code, 0);
  assert.deepEqual(here.runs().map(({ cached, precision }) => [cached, precision]), [[
    false,
    "double",
  ]]);
});

Deno.test("auto emulates single precision too, though a run in doubles is cached", async () => {
  using here = project();
  const flow = { initial: { surface: "1 + x / 10" }, mesh: { domain: [0, 1], cells: 400 } };
  here.write("a.yaml", lake(flow, { checks: [{ kind: "completes" }] }));
  const ran = () => here.runs().map(({ backend, precision }) => [backend, precision]);
  await here.run(["verify", "a.yaml"]);
  assert.equal(ran()[0][1], "double");
  await here.run(["verify", "a.yaml"], SINGLE);
  assert.deepEqual(ran(), [["wasm", "single"]]);
});
