import assert from "node:assert/strict";
import { lake, project } from "../../../project.ts";

Deno.test("a task that is revoked, or held after a special exit, ends the wait", async () => {
  using here = project();
  const programs = {
    scontrol: "echo 'MaxArraySize = 100'",
    sbatch: "echo 7",
    squeue: "printf '0|REVOKED|None\\n1|SPECIAL_EXIT|JobHeldUser\\n'",
    scancel: `echo "$@" > ${here.at("cancelled")}`,
  };
  for (const [name, line] of Object.entries(programs)) {
    Deno.chmodSync(here.write(`bin/${name}`, `#!/bin/sh\n${line}\n`), 0o755);
  }
  here.write("a.yaml", lake({}, { sweep: { degree: [1, 2] } }));
  const PATH = `${here.at("bin")}:${Deno.env.get("PATH")}`;
  assert.equal((await here.run(["verify", "a.yaml", "--slurm"], { PATH })).code, 1);
  assert.deepEqual(
    here.runs().map(({ message }) => message.match(/ended as (\w+)/)[1]).sort(),
    ["REVOKED", "SPECIAL_EXIT"],
  );
  assert.match(here.read("cancelled"), /\b7$/m);
});
