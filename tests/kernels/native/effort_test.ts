import assert from "node:assert/strict";
import { effortFor } from "../../../kernels/native/effort.ts";

const kernel = (registers, items) => [{ registers, items, body: [{ kind: "constant" }] }];

Deno.test("the effort of a build grows with the time at stake, and shrinks with the kernel", () => {
  const efforts = (registers, items, assembles = false) =>
    [0.01, 1, 1000, Infinity].map((stake) =>
      effortFor(kernel(registers, items), { lanes: 8, assembles }, stake)
    );
  assert.deepEqual(efforts(1000, 800), [undefined, "light", "full", "full"]);
  assert.deepEqual(efforts(20_000, 800), [undefined, undefined, "light", "light"]);
  // Two items leave six lanes idle. Only one who asks for native code gets it then.
  assert.deepEqual(efforts(1000, 2), [undefined, undefined, undefined, "full"]);
  assert.deepEqual(efforts(1000, 800, true), ["assembly", "assembly", "full", "full"]);
  assert.deepEqual(efforts(20_000, 800, true), Array(4).fill("assembly"));
});
