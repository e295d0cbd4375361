import assert from "node:assert/strict";
import { validate } from "../../mod.ts";
import { scratch } from "../experiment.ts";
import { LAKE } from "./problems.ts";

Deno.test("a check of the paper profile alone is rehearsed too", async () => {
  using folder = scratch();
  const files = ["lowest.h", "lowest.hh"].map((metric) =>
    folder.write(`${metric}.yaml`, {
      ...LAKE,
      checks: [...LAKE.checks, { kind: "bound", holds: `${metric} > 0`, profile: "paper" }],
    })
  );
  const keys = (await validate(files)).map(({ problems }) => problems.map(({ key }) => key));
  assert.deepEqual(keys, [[], ["checks[1].holds"]]);
});
