import assert from "node:assert/strict";
import { setupOf } from "../../experiment.ts";

const parse = (more) =>
  setupOf("moments", {
    mesh: { domain: [0, 1], cells: 4 },
    initial: { h: 1 },
    time: { end: 1 },
    ...more,
  });

Deno.test("what the scheme cannot honour is refused, with its key and a remedy", () => {
  for (
    const [more, message] of [
      [{ mesh: { domain: [[0, 1], [0, 1]], cells: 4 } }, /mesh: .* on a line/],
      [{ initial: { h: 1, a3: 0.1 } }, /initial: .* no a3; .* set moments to 3/],
      [{ moments: 0, exact: { h: 1, ha1: "t" } }, /exact: .* no a1/],
      [{ initial: { h: 1, v: 1 } }, /initial.v: unknown key/],
      [{ moments: 13 }, /moments: .* from 0 to 12/],
      [{ coriolis: 1 }, /coriolis: unknown key/],
      [{ friction: { manning: 0.03 } }, /friction.viscosity: missing/],
      [{ friction: { viscosity: 1, slip_length: 0 } }, /friction.slip_length: .* above 0/],
      [{ friction: { viscosity: 1, slip_length: 1, manning: 1 } }, /friction.* unknown key/],
    ]
  ) assert.throws(() => parse(more), message);
  assert.equal(parse({ moments: "1 + 2", initial: { h: 1, a3: 0.1 } }).moments, 3);
});
