/** A process that verifies one experiment, and prints what that took: seconds, and peak megabytes. */

import process from "node:process";
import { exitCodeOf, verify } from "../mod.ts";

const results = await verify(Deno.args, { backend: "wasm", cache: false });
const megabytes = process.resourceUsage().maxRSS * 1024 / 1e6;
if (exitCodeOf(results) === 0) console.log(JSON.stringify([performance.now() / 1000, megabytes]));
else {
  const [{ problems, checks }] = results.experiments;
  console.error([...problems, ...checks].map(({ message }) => message).join("\n"));
  Deno.exitCode = 1;
}
