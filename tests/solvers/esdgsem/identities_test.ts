import assert from "node:assert/strict";
import { CURVED, run } from "./setups.ts";

async function broken(more) {
  const setup = { mesh: CURVED, initial: { h: 1 }, identities: true, time: { end: 0 }, ...more };
  return Object.entries((await run(setup)).identities)
    .flatMap(([name, { residual, bound }]) => residual <= bound ? [] : name);
}

Deno.test("each form of the scheme breaks just the identities that it should", async () => {
  assert.deepEqual(await broken({ flux: "ec" }), ["mean-depth-stays-positive"]);
  assert.deepEqual(await broken({ flux: "es" }), ["interface-conserves-entropy"]);
  assert.deepEqual(await broken({ volume: "standard", degree: 7, gravity: 0.3 }), [
    "volume-conserves-entropy",
    "interface-conserves-entropy",
    "split-form",
  ]);
  assert.deepEqual(await broken({ dry: { wave_speed: "mean-depth" }, gravity: 100 }), [
    "interface-conserves-entropy",
  ]);
});
