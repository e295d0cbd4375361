import assert from "node:assert/strict";
import { run } from "./setups.ts";

Deno.test("the default step is stable at a high degree, where a CFL number of 0.25 is not", async () => {
  const rises = async (cfl) =>
    (await run({
      degree: 7,
      mesh: { domain: [[0, 1], [0, 1]], cells: 2 },
      initial: { h: "1 + 1e-6 * (x < 0.5) * (y < 0.5)" },
      time: { end: 0.3, cfl },
    })).metrics["entropy.rises"];
  assert.equal(await rises(undefined), 0);
  assert.ok(await rises(0.25) > 0);
});
