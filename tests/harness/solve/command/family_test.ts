import assert from "node:assert/strict";
import {
  childrenByPs,
  descendantsOf,
  killFamily,
} from "../../../../harness/solve/command/family.ts";
import { testWith } from "../../../tools.ts";

testWith("ps", "a program's descendants are found without /proc too", async () => {
  const script = `sh -c 'sleep 100 & echo $$ $!; wait' & wait`;
  const leader = new Deno.Command("sh", { args: ["-c", script], stdout: "piped", detached: true })
    .spawn();
  const reader = leader.stdout.getReader();
  try {
    const family = new TextDecoder().decode((await reader.read()).value).split(" ").map(Number);
    assert.deepEqual(descendantsOf(leader.pid, childrenByPs()), family);
    assert.deepEqual(descendantsOf(leader.pid), family);
  } finally {
    killFamily(leader.pid);
    await Promise.all([reader.cancel(), leader.status]);
  }
});
