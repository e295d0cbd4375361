import assert from "node:assert/strict";
import { verifyOne } from "../../experiment.ts";
import { vary, WAVE } from "../problems.ts";

const order = (expect, more) => (
  { kind: "order", of: "error.h.l2", over: "mesh.cells", expect, within: 0.4, ...more }
);
const study = (differs, setup) =>
  verifyOne(
    vary(WAVE, setup, { sweep: { "mesh.cells": [8, 16] }, checks: [order(6, { differs })] }),
  );
const pinned = (instead) => ({ kind: "disagrees", reason: "It is N + 1.", instead });

Deno.test("instead pins what was found, so that a new fault fails", async () => {
  const { code, checks: [check] } = await study(pinned(order(4)));
  assert.deepEqual(
    [code, check.status, check.difference, check.differs, check.instead.status],
    [0, "differs", "disagrees", "It is N + 1.", "pass"],
  );
  const worse = await study(pinned(order(4)), { degree: 1 });
  assert.deepEqual([worse.code, worse.checks[0].status], [1, "fail"]);
  assert.match(worse.checks[0].message, /not as instead says: the order .* should be: 4/);
});

Deno.test("a reason alone excuses a lower order, but not an error that stays", async () => {
  assert.equal((await study("It is N + 1.")).code, 0);
  assert.equal((await study("It is N + 1.", { manufactured: false })).code, 1);
  assert.equal((await study(pinned(order(0)), { manufactured: false })).code, 0);
});

Deno.test("a breakdown that differs does not cover a setup on which every run breaks down", async () => {
  const run = (steps, check) =>
    verifyOne(vary(WAVE, { time: { end: 5 } }, {
      sweep: { "time.cfl": steps },
      checks: [{ kind: "completes", differs: "A long step breaks down.", ...check }],
    }));
  assert.equal((await run([0.2, 20])).code, 0);
  assert.equal((await run([10, 20])).code, 1);
  const differs = pinned({ kind: "completes", where: { "time.cfl": 10 } });
  assert.equal((await run([0.2, 10, 20], { differs })).code, 1);
});

Deno.test("a mistake in instead is reported at its key", async () => {
  for (
    const [differs, key] of [
      [pinned({ ...order(4), witihn: 1 }), "instead.witihn"],
      [pinned(order(4, { within: 9 })), "instead.within"],
      [pinned({ kind: "bound", holds: "eror.h.l2 < 1" }), "instead.holds"],
      [pinned({ kind: "regression" }), "instead.kind"],
      [pinned(order(4, { differs: "so it is" })), "instead.differs"],
      [{ kind: "typo", reason: "why" }, "kind"],
    ]
  ) {
    const { code, problems } = await study(differs);
    assert.deepEqual([code, problems[0].key], [2, `checks[0].differs.${key}`]);
  }
});
