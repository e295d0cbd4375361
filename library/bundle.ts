/** Prints `caller.ts` and all that it imports as one script for Node 20, which `index.js` keeps. */

import { join } from "node:path";
import * as esbuild from "esbuild";

const { outputFiles } = await esbuild.build({
  entryPoints: [join(import.meta.dirname!, "caller.ts")],
  bundle: true,
  write: false,
  platform: "node",
  target: "node20",
  tsconfigRaw: {},
});
await esbuild.stop();
console.log(outputFiles[0].text);
