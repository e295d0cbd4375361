import assert from "node:assert/strict";
import { assertClose } from "../../../property.ts";
import { BALANCED, COMPLETES, frames, program } from "./program.ts";

const OUT = { output: { solution: "s" } }, MASS = [{ kind: "conserves", of: "h" }];
const UNIT = { ...OUT, mesh: { domain: [0, 1], cells: 8 }, time: { end: 1 } };
const ends = (header, row, cells = 8) => ({ s: frames(header, [0, 1], cells, row) });

Deno.test("a lake does not pass while a column of unknown name moves in place of its discharge", async () => {
  const files = ends("t,x,h,flux", (t, x) => [t, x, 1, t / 4]);
  const { checks } = await program(files, OUT, [...BALANCED, {
    kind: "entropy",
    expect: "decays",
  }]);
  for (const { inconclusive, message } of checks) {
    assert.ok(inconclusive);
    assert.match(message, /no hu, and flux was passed over/);
  }
  const named = { output: { solution: { files: "s", columns: { hu: "flux" } } } };
  assert.match(
    (await program(files, named, BALANCED)).checks[0].message,
    /discharge hu changes by .*absolute 0.25/,
  );
});

Deno.test("a verdict names what it watched, what is lacking and what it passed over", async () => {
  const { status, checks } = await program(
    ends("t,x,h,id", (t, x, i) => [t, x, 1, i]),
    OUT,
    BALANCED,
  );
  assert.equal(status, "pass");
  assert.match(checks[0].message, /watched h; the output has no hu; passed over id$/);
});

Deno.test("NaN matters only where it is watched, and rejects no control elsewhere", async () => {
  const lake = (froude) =>
    `t,x,h,u,b,froude\n0,1,1,0,0,0\n0,2,0,nan,2,0\n1,1,1,0,0,0\n1,2,0,nan,2,${froude}\n`;
  const { statuses, controls } = await program(
    { good: lake(0), wrong: lake("nan"), totals: "t,mass,cfl\n0,1,nan\n1,1,0.5\n" },
    { output: { solution: "good", series: "totals" } },
    BALANCED,
    { controls: [{ set: { "output.solution": "wrong" }, fails: "well-balanced" }] },
  );
  assert.deepEqual([statuses, controls[0].status], [["pass"], "fail"]);
  const wet = await program(ends("t,x,h,u", (t, x) => [t, x, 1, t ? "nan" : 0]), OUT);
  assert.match(wet.runs[0].message, /u is NaN in line 10/);
});

Deno.test("a first frame that is not the case is a fault of the description", async () => {
  const lake = { ...UNIT, bottom: "x^2 / 4", initial: { surface: 1 } };
  for (
    const [row, what] of [
      [(t, x) => [t, x, 1, 0, 0], "bottom"],
      [(t, x) => [t, x, 1.01 - x * x / 4, 0, x * x / 4], "(depth|surface)"],
      [(t, x) => [t, x, 1 - x * x / 4, 0.01, x * x / 4], "discharge hu"],
      [(t, x) => [t, x, 1 - (1 - x) ** 2 / 4, 0, (1 - x) ** 2 / 4], "bottom"],
    ]
  ) {
    const { status, runs: [run], kept } = await program(ends("t,x,h,hu,b", row), lake, BALANCED);
    assert.deepEqual([status, kept.length], ["error", 1]);
    assert.match(run.message, new RegExp(`its ${what} is .*fault of the description`));
  }
});

Deno.test("a lake of cell means passes, with its first frame or without", async () => {
  const bed = (i) => ((i + 1) ** 3 - i ** 3) / 768;
  for (const initial of [{ surface: 1 }, { h: "1 - x^2 / 4" }]) {
    for (const times of [[1], [0, 1]]) {
      const s = frames("t,x,h,hu,b", times, 8, (t, x, i) => [t, x, 1 - bed(i), 0, bed(i)]);
      const setup = { ...UNIT, bottom: "x^2 / 4", initial };
      assert.equal((await program({ s }, setup, [...BALANCED, ...MASS])).status, "pass");
    }
  }
});

Deno.test("a program may start elsewhere than a steady exact state that it settles to", async () => {
  const files = ends("t,x,h,hu", (t, x) => [t, x, t ? 2 : 1, 3]);
  assert.equal((await program(files, { ...UNIT, exact: { h: 2 } })).status, "pass");
  assert.equal((await program(files, { ...UNIT, exact: { h: "3 - t" } })).status, "error");
});

Deno.test("digits are counted as they are printed, column by column", async () => {
  const verdict = async (print, solution = "s", moved = 0) => {
    const row = (t, x) => [t, x, ...[1 - x * x / 4, t * moved].map(print)];
    return (await program(ends("t,x,h,hu", row), { output: { solution } }, BALANCED)).checks[0];
  };
  const eight = (value) => value.toExponential(7);
  assert.equal((await verdict((value) => value.toExponential(16))).status, "pass");
  assert.match((await verdict(eight)).message, /holds to the 8 digits.*print 17/);
  assert.match((await verdict((value) => value.toFixed(5))).message, /holds to the 5 digits/);
  const stated = { files: "s", digits: 8 };
  assert.equal((await verdict(eight, stated)).status, "pass");
  // Eight digits show a discharge of 1e-10 as well as any other.
  const { status, inconclusive } = await verdict(eight, stated, 1e-10);
  assert.deepEqual([status, inconclusive], ["fail", undefined]);
});

Deno.test("a short depth is exact beside a long bottom, and where the digits are stated", async () => {
  const lake = (bed) => ends("t,x,h,b", (t, x) => [t, x, 1 - x * x, bed]);
  const status = async (bed, solution) =>
    (await program(lake(bed), { output: { solution } }, BALANCED)).status;
  assert.deepEqual(
    [await status(1 / 3, "s"), await status(0.5, "s"), await status(0, { files: "s", digits: 17 })],
    ["pass", "fail", "pass"],
  );
});

Deno.test("stated digits pass a mass that holds to them, and fail one that does not", async () => {
  const setup = { output: { solution: { files: "s", digits: 6 } } };
  for (const [leak, status] of [[0, "pass"], [3e-5, "fail"]]) {
    const depth = (t, x) => (1.1 + 0.1 * Math.sin(2 * Math.PI * (x + 0.123 * t)) - leak * t);
    const files = ends("t,x,h", (t, x) => [t, x, Number(depth(t, x).toPrecision(6))], 25);
    assert.equal((await program(files, setup, MASS)).status, status);
  }
});

Deno.test("a negative depth does not complete, unless it is round-off", async () => {
  for (const [depth, status] of [[-1e-17, "pass"], [-1e-6, "fail"]]) {
    const files = ends("t,x,h", (t, x, i) => [t, x, t && i === 2 ? depth : 1]);
    const { checks: [check] } = await program(files, OUT, COMPLETES);
    assert.equal(check.status, status);
    if (status === "fail") assert.match(check.message, /depth at x = 0.3125, t = 1 is -1e-6/);
  }
});

/** A program whose solution on `asked` cells is that of `solved`. */
function ladder(asked, solved, depth, setup, checks, more) {
  const table = (n) => frames("x,h", [1], n, (_, x, i) => [x, depth(n, i)]);
  const files = Object.fromEntries(asked.map((n, i) => [n, table(solved[i])]));
  const run = ["cp", "{here}/data/{mesh.cells}", "s"];
  return program(files, { ...UNIT, run, ...setup }, checks, more);
}

Deno.test("an order rests on the cells that a program has, where it rounds their number", async () => {
  const order = [{ kind: "order", of: "error.h.l1", over: "mesh.cells", expect: 2, within: 0.01 }];
  const rounded = (asked, solved) =>
    ladder(asked, solved, (n) => 1 + 1 / n ** 2, { exact: { h: 1 } }, order, {
      sweep: { "mesh.cells": asked },
    });
  assert.match((await rounded([40, 120], [64, 128])).checks[0].message, /over 64, 128 is 2/);
  assert.equal((await rounded([10, 30], [16, 32])).status, "pass");
  assert.match((await rounded([40, 60], [64, 64])).problems[0].message, /64, 64 points for 40, 60/);
});

Deno.test("a reference on a nested grid is the mean of its cells", async () => {
  const mean = (n, i) => 1 + ((i + 1) ** 3 - i ** 3) / n ** 2 + (n === 4 ? 0.01 : 0);
  const against = (fine) =>
    ladder([4, fine], [4, fine], mean, { mesh: { domain: [0, 1], cells: 4 } }, COMPLETES, {
      reference: { set: { "mesh.cells": fine } },
    });
  assertClose((await against(12)).runs[0].metrics["error.h.linf"], 0.01, 1e-14);
  assert.match((await against(10)).problems[0].message, /10 cells do not nest in the run's 4/);
});
