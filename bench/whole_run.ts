/** A process that calls `verify` of some checkout as it is asked to, and prints what that cost. */

import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import type { Cost, Request } from "./process.ts";

const { root, file, options }: Request = JSON.parse(Deno.args[0]);
const library: typeof import("../mod.ts") = await import(pathToFileURL(join(root, "mod.ts")).href);
const results = await library.verify([file], { ...options, cache: false });
const [{ problems, checks, runs }] = results.experiments;
if (library.exitCodeOf(results) === 0) {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const cost: Cost = {
    processorSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS * 1024 / 1e6,
    nanoseconds: 1e9 * runs[0].seconds / runs[0].metrics.updates,
  };
  console.log(JSON.stringify(cost));
} else {
  console.error([...problems, ...checks].map(({ message }) => message).join("\n"));
  Deno.exitCode = 1;
}
