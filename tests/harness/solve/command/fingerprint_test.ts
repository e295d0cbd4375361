import assert from "node:assert/strict";
import { delimiter, join } from "node:path";
import { scratch } from "../../../experiment.ts";
import { withEnv } from "../../../project.ts";
import { verifyIn } from "./program.ts";

async function withCache(work) {
  using cache = scratch();
  await withEnv({ STILLWATER_CACHE: cache.path }, work);
}

Deno.test("a cached program runs again when anything that it may read has changed", () =>
  withCache(async () => {
    using folder = scratch(), far = scratch();
    const tool = (digit) =>
      Deno.chmodSync(far.write("bin/tool", `#!/bin/sh\necho ${digit}`), 0o755);
    tool(1);
    for (const name of ["data/table", "modules/module"]) far.write(name, "1");
    folder.write("lib/imported", "1");
    folder.write("deck", "1");
    const reads =
      `$(cat "$(dirname "$0")/lib/imported" deck "$PYTHONPATH/module" ${far.path}/data/table)`;
    folder.write("code.sh", `echo "{\\"a\\": ${reads}$(tool)}"`);
    const env = {
      PATH: [join(far.path, "bin"), Deno.env.get("PATH")].join(delimiter),
      PYTHONPATH: join(far.path, "modules"),
    };
    const setup = {
      ...{ run: ["sh", "code.sh"], env, inputs: { deck: { template: "deck" } } },
      ...{ depends: [join(far.path, "data")], output: { metrics: "stdout" } },
    };
    const call = async (more = {}, options = {}) => {
      const { runs: [run] } = await verifyIn(folder, { setup, ...more }, {
        cache: true,
        ...options,
      });
      return [run.metrics.a, run.cached];
    };
    assert.deepEqual(await call(), [11111, false]);
    assert.deepEqual(await call({ checks: [{ kind: "bound", holds: "a > 5" }] }), [11111, true]);
    assert.deepEqual(await call({}, { keep: true }), [11111, false]);
    for (
      const [change, expected] of [
        [() => folder.write("lib/imported", "2"), 21111],
        [() => folder.write("deck", "2"), 22111],
        [() => far.write("modules/module", "2"), 22211],
        [() => far.write("data/table", "2"), 22221],
        [() => tool(2), 22222],
      ]
    ) {
      change();
      assert.deepEqual(await call(), [expected, false]);
    }
    assert.deepEqual(await call(), [22222, true]);
  }));

Deno.test("a program is cached only if its setup asks, and a build that changes nothing keeps the cache", () =>
  withCache(async () => {
    using folder = scratch();
    folder.write("source", `echo '{"a": 1}'`);
    const setup = {
      build: ["cp", "source", "code"],
      run: ["sh", "code"],
      output: { metrics: "stdout" },
    };
    const cached = async (more) =>
      (await verifyIn(folder, { setup: { ...setup, ...more } }, { cache: true })).runs[0].cached;
    assert.deepEqual([await cached({ cache: true }), await cached({ cache: true })], [false, true]);
    assert.deepEqual([await cached(), await cached()], [false, false]);
  }));
