/** A process that verifies one experiment, and prints its processor seconds and peak megabytes. */

import process from "node:process";
import { exitCodeOf } from "../harness/formats/results.ts";
import { verify } from "../harness/verify.ts";

const results = await verify(Deno.args, { backend: "wasm", cache: false });
const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
const seconds = (userCPUTime + systemCPUTime) / 1e6, megabytes = maxRSS * 1024 / 1e6;
if (exitCodeOf(results) === 0) console.log(JSON.stringify([seconds, megabytes]));
else {
  const [{ problems, checks }] = results.experiments;
  console.error([...problems, ...checks].map(({ message }) => message).join("\n"));
  Deno.exitCode = 1;
}
