import assert from "node:assert/strict";
import { validate } from "../../mod.ts";
import { scratch } from "../experiment.ts";
import { LAKE, vary } from "./problems.ts";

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

Deno.test("a check may name an arrival that only the steps will bring", async () => {
  using folder = scratch();
  const setup = { gauges: { pier: [0.5] }, arrival: { above: 0.1 } };
  const files = ["pier", "peer"].map((name) =>
    folder.write(
      `${name}.yaml`,
      vary(LAKE, setup, { checks: [{ kind: "bound", holds: `gauge.${name}.arrival < 1` }] }),
    )
  );
  const keys = (await validate(files)).map(({ problems }) => problems.map(({ key }) => key));
  assert.deepEqual(keys, [[], ["checks[0].holds"]]);
});
