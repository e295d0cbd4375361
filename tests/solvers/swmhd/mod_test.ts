import assert from "node:assert/strict";
import { findCompiler } from "../../../kernels/mod.ts";
import { STARTER } from "../../../solvers/swmhd/starter.ts";
import { measure, verifyOne } from "../../experiment.ts";
import { testNeeding } from "../../needs.ts";
import { assertClose } from "../../property.ts";

Deno.test("the starter passes", async () => {
  assert.equal((await verifyOne(STARTER)).status, "pass");
});

Deno.test("div(hB) is that of the field: none for a curl, and 3 for (x, 2 y)", async () => {
  const divergence = async (hB1, hB2) => {
    const { metrics } = await measure("swmhd", {
      mesh: { domain: [[0, 1], [0, 2]], cells: [5, 7] },
      boundary: "initial",
      initial: { h: "2 + x * y", hB1, hB2 },
      time: { end: 0 },
    });
    return [metrics["initial.divergence.l1"], metrics["initial.divergence.linf"]];
  };
  for (const norm of await divergence("x^2 * y", "-x * y^2")) assertClose(norm, 0, 1e-13);
  for (const norm of await divergence("x", "2 * y")) assertClose(norm, 3, 1e-13);
});

testNeeding(
  "a C compiler",
  findCompiler(),
  "back ends and threads give the same bits",
  async () => {
    const setup = {
      gravity: 1,
      limiter: "every-stage",
      mesh: { domain: [[-1, 1], [-1, 1]], cells: [37, 29] },
      boundary: { left: "wall", right: "outflow" },
      bottom: "0.001 * sin(x)",
      initial: { h: "if(x^2 + y^2 < 0.2, 1, 0.1)", u: "-y", B1: 0.1, B2: "0.1 * x" },
      time: { end: 0.03 },
    };
    const [one, other] = [
      await measure("swmhd", setup),
      await measure("swmhd", setup, { backend: "native", threads: () => 2 }),
    ];
    assert.equal(one.digest, other.digest);
    assert.deepEqual(one.metrics, other.metrics);
    assert.notEqual(
      (await measure("swmhd", { ...setup, order: 4 })).digest,
      one.digest,
    );
  },
);
