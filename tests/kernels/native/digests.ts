/** Prints the digests of some setups under each compiler. CC is the whole process's, so it has its own. */

import { findCompiler } from "../../../kernels/mod.ts";
import { measure } from "../../experiment.ts";

const found = [];
for (const { CC, cache, setups } of JSON.parse(Deno.args[0])) {
  Deno.env.set("CC", CC);
  Deno.env.set("STILLWATER_CACHE", cache);
  const digests = [];
  for (const [solver, setup] of setups) {
    digests.push((await measure(solver, setup, { backend: "native" })).digest);
  }
  found.push({ lanes: findCompiler().lanes, digests });
}
console.log(JSON.stringify(found));
