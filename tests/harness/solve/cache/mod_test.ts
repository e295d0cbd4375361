import assert from "node:assert/strict";
import { join } from "node:path";
import { findCompiler } from "../../../../kernels/mod.ts";
import { PACKAGE_ROOT } from "../../../../support/places.ts";
import { testNeeding } from "../../../needs.ts";
import { copyCheckout, lake, lakeOverGrid, project, until } from "../../../project.ts";

async function cachedRuns(here, ...options) {
  const { code, out, err } = await here.run(["verify", "a.yaml", "--jobs", "1", ...options]);
  assert.ok(code < 2, out + err);
  return here.runs().map(({ cached }) => cached);
}

Deno.test("a changed check is judged from the cache, and a changed setup or data file is not", async () => {
  using here = project();
  const setup = lakeOverGrid(here, 0.1).setup;
  here.write("a.yaml", lake(setup, { sweep: { gravity: [1, 2] } }));
  assert.deepEqual(await cachedRuns(here), [false, false]);
  const [first] = here.runs();

  const checks = [{ kind: "bound", holds: "lowest.h > 5" }];
  here.write("a.yaml", lake(setup, { sweep: { gravity: [1, 3] }, checks }));
  assert.deepEqual(await cachedRuns(here), [true, false]);
  assert.deepEqual(here.runs()[0], { ...first, cached: true });
  assert.equal(here.results().experiments[0].status, "fail");
  const { figures } = here.results().experiments[0];
  assert.deepEqual(await cachedRuns(here, "--no-cache"), [false, false]);
  assert.deepEqual(here.results().experiments[0].figures, figures);

  lakeOverGrid(here, 0.2);
  assert.deepEqual(await cachedRuns(here), [false, false]);
  assert.notEqual(here.runs()[0].digest, first.digest);
  assert.notDeepEqual(here.results().experiments[0].figures, figures);

  Deno.removeSync(here.at("bottom.asc"));
  assert.equal((await here.run(["verify", "a.yaml"])).code, 2);
});

Deno.test("an edit to a solver empties its cache, and one to a check or another solver does not", async () => {
  using here = project();
  copyCheckout(here.at("code"));
  Deno.symlinkSync(join(PACKAGE_ROOT, "node_modules"), here.at("code/node_modules"));
  here.command = [Deno.execPath(), "run", "-A", "--node-modules-dir=manual", "code/main.ts"];
  const edit = (file) => Deno.writeTextFileSync(here.at("code", file), "// x\n", { append: true });
  here.write("a.yaml", lake());
  assert.deepEqual(await cachedRuns(here), [false]);
  ["harness/checks/bound.ts", "solvers/sphere/mod.ts"].forEach(edit);
  assert.deepEqual(await cachedRuns(here), [true]);
  edit("solvers/esdgsem/fluxes.ts");
  assert.deepEqual(await cachedRuns(here), [false]);
});

testNeeding(
  "a C compiler",
  findCompiler(),
  "a back end asked for by name is the one that ran",
  async () => {
    using here = project();
    here.write("a.yaml", lake());
    assert.deepEqual(await cachedRuns(here, "--backend", "native"), [false]);
    assert.deepEqual(await cachedRuns(here), [true]);
    assert.deepEqual(await cachedRuns(here, "--backend", "wasm"), [false]);
    assert.equal(here.runs()[0].backend, "wasm");
  },
);

Deno.test("two calls at once agree, and keep a breakdown but no other failure", async () => {
  using here = project();
  const cases = {
    sound: {},
    unstable: { initial: { surface: "1 + 0.5 * sin(2 * pi * x)" }, time: { end: 50, cfl: 20 } },
    undefined: { initial: { surface: "1 + sqrt(x - 0.5)" } },
  };
  here.write("a.yaml", lake({}, { cases }));
  const [one, other] = await Promise.all([1, 2].map(() => here.run(["verify", "a.yaml"])));
  assert.ok(one.code > 0 && one.code === other.code);
  await here.run(["verify", "a.yaml"]);
  assert.deepEqual(here.runs().map(({ status, cached }) => [status, cached]), [
    ["ok", true],
    ["error", true],
    ["error", false],
  ]);
});

Deno.test("a call that is interrupted or killed leaves no report, and its finished runs count", async () => {
  for (const [signal, code] of [["SIGINT", 130], ["SIGKILL", 137]]) {
    using here = project();
    here.write("a.yaml", lake());
    here.write("endless.yaml", lake({ time: { end: 1e5, cfl: 0.25 } }));
    here.write("out/results.json", '{"format":1,"provenance":{}}');
    const call = here.start(["verify", ".", "--jobs", "2", "--backend", "wasm", "--export", "csv"]);
    await until(() => here.list(".cache/runs").some((name) => !name.includes(".")), "a run ends");
    call.kill(signal);
    assert.equal((await call.done).code, code);
    assert.deepEqual(here.list("out").filter((name) => code === 130 || name[0] !== "."), []);
    assert.deepEqual(await cachedRuns(here), [true]);
    assert.deepEqual(here.list("out").filter((name) => name.endsWith(".tmp")), []);
  }
});
