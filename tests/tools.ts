/** The programs that write real meshes and grids for the tests of readers. */

import { join } from "node:path";
import { exists } from "../support/files.ts";
import { testNeeding } from "./needs.ts";

/** Runs one command in a folder, and throws if it fails. */
export function tool(folder, command) {
  const [program, ...args] = command.split(" ");
  const { success, stderr } = new Deno.Command(program, { args, cwd: folder.path }).outputSync();
  if (!success) throw new Error(`${command}: ${new TextDecoder().decode(stderr)}`);
}

export function isInstalled(program) {
  const folders = Deno.env.get("PATH").split(Deno.build.os === "windows" ? ";" : ":");
  return folders.some((folder) => exists(join(folder, program)));
}

export function testWith(program, name, fn) {
  testNeeding(program, isInstalled(program), name, fn);
}

/** The path of a NetCDF file that ncgen has made from what stands between the braces of CDL. */
export function ncgen(folder, cdl, kind = "classic") {
  const name = crypto.randomUUID();
  folder.write(`${name}.cdl`, `netcdf made { ${cdl} }`);
  tool(folder, `ncgen -k ${kind} -o ${name}.nc ${name}.cdl`);
  return join(folder.path, `${name}.nc`);
}
