import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { computingCode } from "../../../harness/common/code.ts";
import { SOLVERS } from "../../../solvers/registry.ts";
import { PACKAGE_ROOT } from "../../../support/places.ts";

/** The files that a run can load, but for other solvers, which the registry only lists. */
function reachable(solver) {
  const files = new Set(["harness/solve/worker.ts", `solvers/${solver}/mod.ts`]);
  for (const file of files) {
    const text = Deno.readTextFileSync(join(PACKAGE_ROOT, file)).replace(
      /^import type [^;]*;/gm,
      "",
    );
    for (const [, path] of text.matchAll(/(?:from |import\(|resolve\()"(\.[^"]*)"/g)) {
      const other = join(dirname(file), path);
      const isOtherSolver = file === "solvers/registry.ts" && /^solvers\/.*\/mod.ts$/.test(other);
      if (!isOtherSolver) files.add(other);
    }
  }
  return [...files];
}

Deno.test("the cache's key covers every file that a run can load, and no check", () => {
  for (const solver of [...SOLVERS.keys()].filter((id) => id !== "command")) {
    // Of the manifest, the hash takes the versions of the dependencies.
    const covered = (file) =>
      file === "package.json" || file.endsWith(".ts") &&
        computingCode(solver).some((place) => file === place || file.startsWith(`${place}/`));
    assert.ok(reachable(solver).includes("kernels/wasm/emit.ts"));
    assert.deepEqual(reachable(solver).filter((file) => !covered(file)), []);
    assert.ok(!covered("harness/checks/order.ts"));
  }
});
