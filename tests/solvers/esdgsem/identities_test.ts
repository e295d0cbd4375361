import assert from "node:assert/strict";
import { CURVED, run } from "./setups.ts";

async function broken(more) {
  const setup = { mesh: CURVED, initial: { h: 1 }, identities: true, time: { end: 0 }, ...more };
  return Object.entries((await run(setup)).identities)
    .flatMap(([name, { residual, bound }]) => residual <= bound ? [] : name);
}

Deno.test("each form of the scheme breaks just the identities that it should", async () => {
  assert.deepEqual(await broken({ flux: "ec" }), []);
  assert.deepEqual(await broken({ flux: "es" }), ["interface-conserves-entropy"]);
  assert.deepEqual(await broken({ flux: "ec", volume: "standard" }), ["volume-conserves-entropy"]);
});
