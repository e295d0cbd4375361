/** The experiment files in a folder. Whatever might be one, and is not run, is named. */

import { extname, join } from "node:path";
import { InputError, messageOf } from "../../support/errors.ts";
import { displayPath, exists, readText } from "../../support/files.ts";
import { isRecord } from "../../support/schema.ts";
import { yaml } from "../../support/yaml.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import { describesCode } from "./mod.ts";

/** Told of each thing that is passed over, with the reason. */
export type OnSkip = (what: string) => void;

const EXTENSIONS = [".yaml", ".yml", ".json"];
/** What lies beside experiments and is not looked into. */
const FOREIGN = [
  ".git",
  "node_modules",
  "package.json",
  "package-lock.json",
  "deno.json",
  "tsconfig.json",
];

/** JSON that holds results, a fixture or a schema. A damaged file is not passed over. */
function isData(path: string): boolean {
  if (extname(path) !== ".json") return false;
  try {
    const data: unknown = JSON.parse(Deno.readTextFileSync(path));
    return isRecord(data) && !("solver" in data || "setup" in data) &&
      ("format" in data || "$schema" in data);
  } catch {
    return false;
  }
}

/** Whether a file has a key of an experiment, damaged or not. */
function looksLikeExperiment(path: string): boolean {
  let text = "";
  try {
    const data: unknown = yaml().parse(text = readText(path, MAX_FILE_BYTES), {
      logLevel: "error",
    });
    return isRecord(data) && ["solver", "setup", "checks"].some((key) => key in data);
  } catch {
    return /\b(solver|setup|checks)"?\s*:/.test(text);
  }
}

/** Whether a file describes a code for the standard suite. */
function isDescription(path: string): boolean {
  try {
    const text = readText(path, MAX_FILE_BYTES);
    // Most files are spared the parser.
    return /\bcan["']?\s*:/.test(text) &&
      describesCode(yaml().parse(text, { logLevel: "error" }));
  } catch {
    return false;
  }
}

function namesIn(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  } catch (error) {
    throw new InputError(
      `${displayPath(folder)} cannot be read (${messageOf(error)}); name the other folders`,
    );
  }
}

/** Links are followed, and a folder that several lead to is read once. */
export function experimentsIn(root: string, onSkip: OnSkip = () => {}): string[] {
  const seen = new Set<string>();

  /** `aside` says why nothing below is run. */
  function walk(folder: string, aside?: string, amongResults = false): string[] {
    const real = Deno.realPathSync(folder);
    if (seen.has(real)) return [];
    if (!aside) seen.add(real);
    const names = namesIn(folder).filter((name) => !FOREIGN.includes(name));
    // The folder that was named is the user's own, whatever else it holds.
    amongResults ||= folder !== root && names.includes("results.json");
    return names.flatMap((name) => {
      const path = join(folder, name), shown = displayPath(path);
      const why = aside ?? (name.startsWith(".") ? "it is hidden" : undefined);
      const isCandidate = EXTENSIONS.includes(extname(name).toLowerCase());
      if (!exists(path)) {
        if (!why && !isCandidate) onSkip(`${shown}, a link that leads nowhere`);
        return isCandidate && !why ? [path] : [];
      }
      if (Deno.statSync(path).isDirectory) {
        // A hidden folder may be a tool's, and large: only its own files are looked at.
        if (aside) return [];
        return walk(
          path,
          why ?? (name === "fixtures" ? "it is among the fixtures" : undefined),
          amongResults,
        );
      }
      if (!isCandidate || isData(path)) return [];
      if (isDescription(path)) {
        if (!why) onSkip(`${shown}, which describes a code; run it with stillwater suite`);
        return [];
      }
      if (why) {
        if (looksLikeExperiment(path)) onSkip(`${shown}, since ${why}; name it to run it`);
        return [];
      }
      // A folder of results may hold whatever a program wrote.
      if (!(amongResults || name === "results.json") || looksLikeExperiment(path)) return [path];
      onSkip(`${shown}, which is no experiment`);
      return [];
    });
  }
  return walk(root);
}
