/**
 * What an outside program's result may depend on besides its setup. Which files it opens cannot be
 * seen, so this errs on the side of too many: a change to any of them runs it again.
 */

import { basename, delimiter, dirname, isAbsolute, join } from "node:path";
import { InputError, messageOf } from "../../../support/errors.ts";
import { exists, readRange, sha256 } from "../../../support/files.ts";
import { hashOfFile } from "../../../support/hashes.ts";
import { cacheFolder } from "../../../support/places.ts";
import type { CommandSetup } from "../../plan/command/setup.ts";
import { type Job, parseSetup } from "../../plan/job.ts";

/** Lists of folders in which programs and libraries are sought, and in which modules are. */
const PROGRAM_PATHS = [
  "PATH",
  "LD_LIBRARY_PATH",
  "DYLD_LIBRARY_PATH",
  "DYLD_FALLBACK_LIBRARY_PATH",
];
const MODULE_PATHS = /^(PYTHON|MATLAB|CLASS|NODE_|OCTAVE_|JULIA_LOAD_)PATH$|^R_LIBS$|^PERL5LIB$/;

/** These change whenever a library does: of Linux; of macOS; of Homebrew and MacPorts. */
const SYSTEM_LIBRARIES = [
  "/etc/ld.so.cache",
  "/System/Library/CoreServices/SystemVersion.plist",
  ...Deno.build.os === "darwin" ? ["/opt/homebrew/opt", "/usr/local/opt", "/opt/local/lib"] : [],
];

/** Variables that tell of the terminal, the login or the job, and differ from call to call. */
const PASSING =
  /^(_|(OLD)?PWD|SHLVL|COLUMNS|LINES|DISPLAY|WINDOWID|NO_COLOR|TMPDIR|GPG_TTY|SECURITYSESSIONID|LaunchInstanceID)$|^(TERM|COLORTERM|TMUX|SSH_|XDG_|DBUS_|VSCODE_|ITERM_|XPC_|__CF|GITHUB_|RUNNER_|ACTIONS_|CI_|SLURM|STILLWATER_|npm_)/;

/** What is written for people, or by Stillwater or an interpreter as it runs. */
const NO_INPUT =
  /^\.(?!env)|~$|\.(md|log|card\.json)$|^(__pycache__|results\.json|index\.html|junit\.xml|nohup\.out)$/;

const LIBRARY = /\.(so[.\d]*|dylib|dll|jar)$/;

const MOST_FILES = 20_000;

/** An experiment or a description reaches the program through its setup alone. */
function isOurInput(path: string): boolean {
  if (!/\.(ya?ml|json)$/.test(path)) return false;
  const text = new TextDecoder().decode(readRange(path, 0, 2 ** 16));
  const has = (key: string): boolean => new RegExp(`(^|[{,]\\s*)"?${key}"?\\s*:`, "m").test(text);
  return ["solver", "setup", "checks"].every(has) || ["name", "run", "can"].every(has);
}

function isOurFolder(path: string): boolean {
  if (!["report", "export"].includes(basename(path))) return path === cacheFolder();
  return exists(join(dirname(path), "report", "files.txt"));
}

function stampOf(path: string): unknown[] {
  if (!exists(path)) return [];
  const { size, mtime, ctime } = Deno.statSync(path);
  return [path, size, Number(mtime), Number(ctime)];
}

function namesIn(folder: string): string[] {
  if (!exists(folder)) return [];
  if (!Deno.statSync(folder).isDirectory) return [folder];
  return [...Deno.readDirSync(folder)].map(({ name }) => join(folder, name)).sort();
}

/** Every file below a folder, through links. `all` keeps those that are no input as a rule. */
function filesBelow(root: string, all = false): string[] {
  const files: string[] = [], seen = new Set<string>(), waiting = [root];
  for (let path; (path = waiting.pop());) {
    if (!exists(path)) continue;
    const { isFile, isDirectory } = Deno.statSync(path);
    if (isFile && (all || path === root || !isOurInput(path))) files.push(path);
    if (!isDirectory || seen.has(Deno.realPathSync(path))) continue;
    seen.add(Deno.realPathSync(path));
    for (const entry of namesIn(path)) {
      const name = basename(entry);
      if (all ? name !== "__pycache__" : !NO_INPUT.test(name) && !isOurFolder(entry)) {
        waiting.push(entry);
      }
    }
    if (files.length + waiting.length + seen.size > MOST_FILES) {
      throw new InputError(
        `${root} holds over ${MOST_FILES} files; give the program a folder of its own`,
      );
    }
  }
  return files;
}

export class Fingerprints {
  /** The programs and libraries of each environment, which are looked at once in a call. */
  private readonly surroundings = new Map<string, string>();

  private readonly refused = new Set<string>();

  constructor(private readonly note?: (text: string) => void) {}

  /** None unless the setup asks for the cache, and all the files can be looked at. */
  of(job: Job): string | undefined {
    const parsed = job.setup.cache ?? job.setup.depends ? parseSetup(job).value : undefined;
    if (!parsed || parsed.solver || this.refused.has(job.folder)) return undefined;
    try {
      return this.take(parsed.setup, job.folder);
    } catch (error) {
      this.refused.add(job.folder);
      this.note?.(`the runs of ${job.folder} are not cached: ${messageOf(error)}`);
    }
  }

  private take({ run, env, depends }: CommandSetup, folder: string): string {
    const environment = { ...Deno.env.toObject(), ...env };
    const listed = (name: string): string[] =>
      environment[name]?.split(delimiter).filter(isAbsolute) ?? [];
    const programs = PROGRAM_PATHS.flatMap(listed);
    const modules = Object.keys(environment).filter((name) => MODULE_PATHS.test(name)).flatMap(
      listed,
    );
    const named = run.filter((word) =>
      isAbsolute(word) && exists(word) && Deno.statSync(word).isFile
    );
    const isOnPath = (path: string): boolean =>
      programs.some((one) => exists(one) && Deno.realPathSync(one) === path);
    // A script may import whatever lies beside it, and a compiled program the libraries there.
    const beside = named.flatMap((path) => {
      const place = dirname(Deno.realPathSync(path));
      if (isOnPath(place)) return [];
      const compiled = readRange(path, 0, 1024).includes(0);
      return compiled ? namesIn(place).filter((name) => LIBRARY.test(name)) : place;
    });

    const variables = Object.entries(environment).filter(([name]) => !PASSING.test(name)).sort();
    const key = JSON.stringify([variables, programs]);
    if (!this.surroundings.has(key)) {
      const stamps = [...SYSTEM_LIBRARIES, ...programs.flatMap(namesIn)].map(stampOf);
      this.surroundings.set(key, sha256(JSON.stringify([key, stamps])));
    }
    // By content, since a build writes the same program anew.
    const own = new Set([
      ...named,
      ...[...new Set([folder, ...beside])].flatMap((root) => filesBelow(root)),
      ...depends.flatMap((root) => filesBelow(root, true)),
    ]);
    const imported = modules.flatMap((root) => filesBelow(root)).filter((path) => !own.has(path));
    return sha256(JSON.stringify([
      this.surroundings.get(key),
      [...own].map((path) => [path, hashOfFile(path)]),
      imported.map(stampOf),
    ]));
  }
}
