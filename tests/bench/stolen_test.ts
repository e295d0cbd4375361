import assert from "node:assert/strict";
import { noteOn, stolenShare } from "../../bench/stolen.ts";

Deno.test("stolen time is a share of the busy time, and none where the system does not tell", () => {
  const share = stolenShare(
    "cpu  10 0 5 100 1 0 0 2 0 0\ncpu0 1",
    "cpu  70 5 15 900 9 2 3 22 0 0\n",
  );
  assert.equal(noteOn(share), "; the host took 20% of the time");
  assert.equal(noteOn(stolenShare("", "")), "");
});
