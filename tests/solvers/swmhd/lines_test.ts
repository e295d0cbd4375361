import assert from "node:assert/strict";
import { measure } from "../../experiment.ts";
import { assertClose } from "../../property.ts";

const time = { end: 0.3, step: 0.01 };

/** Even about s = 0 and s = 1 but for the components along s, which are odd. */
function mirrored(s, [u, v, B1, B2]) {
  return {
    bottom: `0.2 * cos(pi * ${s})`,
    initial: {
      h: `1 + 0.3 * cos(2 * pi * ${s})`,
      [u]: `0.3 * sin(pi * ${s})`,
      [v]: `0.2 * cos(pi * ${s})`,
      [B1]: `0.4 * sin(2 * pi * ${s})`,
      [B2]: `0.5 + 0.1 * cos(3 * pi * ${s})`,
    },
  };
}

const NAMES = ["u", "v", "B1", "B2"], TURNED = ["v", "u", "B2", "B1"];

function onLine(more) {
  const mesh = { domain: [0, 1], cells: 13 };
  return measure("swmhd", { gravity: 1, time, mesh, ...mirrored("x", NAMES), ...more });
}

Deno.test("a wall is a mirror, and outflow is not", async () => {
  const doubled = await onLine({ mesh: { domain: [0, 2], cells: 26 } });
  const distance = async (boundary) => {
    const { final } = (await onLine({ boundary })).solution;
    return Math.max(
      ...["h", ...NAMES].flatMap((name) =>
        [...final[name]].map((value, i) => Math.abs(value - doubled.solution.final[name][i]))
      ),
    );
  };
  assertClose(await distance("wall"), 0, 1e-13);
  assert.ok(await distance("outflow") > 1e-3);
});

Deno.test("a flow along y is the flow on a line, turned, between any boundaries", async () => {
  for (const [low, high] of [["wall", "initial"], ["outflow", "wall"]]) {
    const line = await onLine({ boundary: { left: low, right: high } });
    const plane = await measure("swmhd", {
      gravity: 1,
      time,
      mesh: { domain: [[0, 2], [0, 1]], cells: [3, 13] },
      boundary: { bottom: low, top: high },
      ...mirrored("y", TURNED),
    });
    NAMES.forEach((name, c) =>
      plane.solution.final[TURNED[c]].forEach((value, point) =>
        assertClose(value, line.solution.final[name][Math.floor(point / 3)], 1e-13, name)
      )
    );
    const supplied = line.metrics["entropy.supplied"];
    assert.ok(Math.abs(supplied) > 1e-4);
    assertClose(plane.metrics["entropy.supplied"], 2 * supplied, 1e-13);
  }
});

Deno.test("net of what an open boundary brings in, the entropy rate is not positive", async () => {
  // The lake is fed by a deeper one, so its own entropy rises.
  for (const flux of ["es", "lax-friedrichs"]) {
    const { metrics, entropy } = await onLine({
      flux,
      bottom: 0,
      boundary: "initial",
      initial: { h: "if(x < 0, 1.5, 1)", hB1: 0.5, B2: "x" },
    });
    assert.ok(metrics["change.entropy.integral"] > 0.01);
    assert.ok(entropy.highestRate.value <= entropy.highestRate.bound);
  }
});
