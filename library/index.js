// @ts-self-types="./index.d.ts"
/**
 * What `import "stillwater"` loads. It is plain JavaScript and imports no package, so that it loads in
 * Node, and in Deno under any configuration. The rest is `caller.ts`, which is compiled on first use.
 */

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { cacheFolder, codeIn, launchOf, place, refuseFolder, ROOT } from "../bin/launch.js";

/** All that `caller.ts` may import, but for types. */
const SOURCES = ["library", "harness/formats", "support"];

const hashOf = (texts) => createHash("sha256").update(texts.join("\0")).digest("hex").slice(0, 32);

function compile() {
  const { program, args, env, explain } = launchOf("library/bundle.ts");
  const { error, status, stdout, stderr } = spawnSync(program, args, { env, maxBuffer: Infinity });
  if (error) throw new Error(explain(error));
  if (status !== 0) throw new Error(`Stillwater's library could not be compiled: ${stderr}`);
  return String(stdout);
}

/** The path of the compiled caller. Its first line is the hash of the rest, so damage shows. */
function compiledCaller() {
  const sources = ["package.json", ...SOURCES.flatMap(codeIn).sort()]
    .map((name) => fs.readFileSync(join(ROOT, name), "utf8"));
  const folder = join(cacheFolder(), "library"), path = join(folder, `${hashOf(sources)}.cjs`);
  const sealed = (text) => `// ${hashOf([text])}\n${text}`;
  const kept = fs.existsSync(path) ? fs.readFileSync(path, "utf8") : "";
  if (kept === sealed(kept.slice(kept.indexOf("\n") + 1))) return path;
  const text = sealed(compile());
  try {
    place(path, (draft) => fs.writeFileSync(draft, text));
  } catch (error) {
    refuseFolder(folder, error);
  }
  return path;
}

export const {
  appendHistory,
  compare,
  exitCodeOf,
  InputError,
  jsonSchema,
  list,
  markdownOfComparison,
  merge,
  mergeMutants,
  Mutants,
  mutate,
  publish,
  publishMutants,
  readHistory,
  Results,
  scoresOf,
  starterOf,
  suite,
  validate,
  verify,
} = createRequire(import.meta.url)(compiledCaller()).connect(() => launchOf("library/worker.ts"));
