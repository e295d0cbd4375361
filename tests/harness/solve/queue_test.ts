import assert from "node:assert/strict";
import { SETUP_SECONDS } from "../../../harness/plan/job.ts";
import { Queue } from "../../../harness/solve/queue.ts";

const jobOf = (seconds, flux, cells) => ({
  solver: "esdgsem",
  setup: { flux, mesh: { domain: [0, 1], cells }, time: { end: seconds } },
  cost: { seconds: SETUP_SECONDS + seconds, nodes: 0 },
});
const [fine, coarse, other] = [jobOf(8, "es", 64), jobOf(4, "es", 32), jobOf(2, "ec", 32)];

Deno.test("the longest job goes first, with the time of all that differ in mesh and end alone", () => {
  const queue = new Queue([coarse, other, fine]);
  for (const [job, stake] of [[fine, 12], [coarse, 12], [other, 2]]) {
    const taken = queue.take([]);
    assert.equal(taken.job, job);
    assert.ok(Math.abs(taken.stake - stake) < 1e-12);
  }
  assert.equal(queue.length, 0);
});

Deno.test("a job waits for its kernels to be built, unless there is nothing else to do", () => {
  const queue = new Queue([coarse, other, fine]);
  assert.deepEqual([[], [fine], [fine]].map((busy) => queue.take(busy).job), [fine, other, coarse]);
});

Deno.test("once a job has declined the build, the rest of its family answer for themselves", () => {
  const queue = new Queue([coarse, other, fine]);
  queue.decline(queue.take([]).job);
  assert.equal(queue.take([]).stake, undefined);
  assert.ok(queue.take([]).stake > 0);
});
