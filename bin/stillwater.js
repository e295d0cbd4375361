#!/usr/bin/env node
/** The installed command: it starts Deno on main.ts, and ends as that does. */

import { spawn } from "node:child_process";
import { constants } from "node:os";
import process from "node:process";
import { launchOf } from "./launch.js";

function refuse(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

try {
  const { program, args, env, explain } = launchOf("main.ts");
  const deno = spawn(program, [...args, ...process.argv.slice(2)], {
    stdio: "inherit",
    env: { ...env, STILLWATER_LAUNCHER: `${process.pid}` },
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => deno.kill(signal));
  deno.on("error", (error) => refuse(explain(error)));
  deno.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
} catch (error) {
  refuse(error.message);
}
