/** The description of a code: how to run it, and what it says that it can do. */

import { basename, join, resolve } from "node:path";
import { z } from "zod";
import { SOLVERS } from "../../../solvers/registry.ts";
import { InputError } from "../../../support/errors.ts";
import { exists } from "../../../support/files.ts";
import { choice, conform, isRecord, object, oneOrMore } from "../../../support/schema.ts";
import { quote, suggest } from "../../../support/words.ts";
import { DESCRIBED } from "../command/program.ts";
import { Source } from "../source.ts";
import { type FEATURES, SUITE_FOLDER } from "./cases.ts";

const SHIPPED = join(SUITE_FOLDER, "solvers");

function someOf<const Words extends readonly string[]>(words: Words): z.ZodType<Words[number][]> {
  const word = choice(words) as z.ZodType<Words[number]>;
  return z.union([word.transform((only) => [only]), z.array(word)]).default([]);
}

const Can = object({
  dimensions: oneOrMore(z.int().min(1).max(2)),
  order: z.number().min(1).max(10).default(1),
  values: choice(["means", "points"]).default("means"),
  dry: z.boolean().default(false),
  shocks: z.boolean().default(true),
  boundaries: someOf(["wall", "periodic", "outflow", "given", "exact"]),
  friction: someOf(["manning", "linear", "chezy", "darcy"]),
  rain: z.boolean().default(false),
  /** Few codes keep these, so they are reported for all and asked only of those that claim them. */
  keeps: someOf(["mass-at-shores", "energy"]),
});
export type Can = z.infer<typeof Can>;

const COMMON = {
  name: z.union([z.string(), z.number().transform(String)])
    .refine((name) => /^\w[\w.-]*$/.test(name), "use letters, digits, -, _ and ., with no space"),
  can: Can,
  /** Multiplies the number of cells along each axis. */
  size: z.number().refine(
    (size) => [0.125, 0.25, 0.5, 1, 2, 4, 8].includes(size),
    "give 0.125, 0.25, 0.5, 1, 2, 4 or 8",
  ).default(1),
};

const { words, ...PROGRAM } = DESCRIBED;
const Program = object({ ...COMMON, ...PROGRAM, boundary: words });

const Overrides = z.record(z.string(), z.unknown());
const Scheme = object({
  ...COMMON,
  solver: choice([...SOLVERS.keys()]),
  setup: Overrides.default({}),
  /** More of the setup, for the cases that have these. */
  with: object({ shock: Overrides.optional(), dry: Overrides.optional() }).default({}),
});

export const DESCRIPTIONS = [Program, Scheme];

export interface Code {
  name: string;
  can: Can;
  size: number;
  solver: string;
  setup: Record<string, unknown>;
  with: Partial<Record<(typeof FEATURES)[number], Record<string, unknown>>>;
  file: Source;
  shipped: boolean;
}

function codeIn(file: Source, shipped: boolean): Code {
  const { data } = file;
  if (isRecord(data) && "checks" in data) {
    throw file.refuse(
      [],
      "this is an experiment; run it with verify, or start from new suite FILE",
    );
  }
  if (isRecord(data) && "solver" in data && !("run" in data)) {
    const { value, flaws } = conform(Scheme, data);
    if (flaws) throw file.malformed(flaws);
    return { ...value, file, shipped };
  }
  const { value, flaws } = conform(Program, data);
  if (flaws) throw file.malformed(flaws);
  const { name, can, size, boundary, ...program } = value;
  if (!program.output.solution) {
    throw file.refuse(["output"], "the suite judges the solution; name its file under solution");
  }
  const setup = { cache: true, ...program, words: boundary };
  return { name, can, size, solver: "command", setup, with: {}, file, shipped };
}

/** A target is a description's file or a shipped solver. Throws Malformed, or InputError if neither. */
export function readCode(target: string): Code {
  const isFile = exists(target) && !Deno.statSync(target).isDirectory;
  if (isFile) return codeIn(new Source(resolve(target)), false);
  const shipped = [...Deno.readDirSync(SHIPPED)].map(({ name }) => basename(name, ".yaml")).sort();
  if (shipped.includes(target)) return codeIn(new Source(join(SHIPPED, `${target}.yaml`)), true);
  const [what, remedy] = SOLVERS.has(target)
    ? [
      "solves on neither a line nor a plane, as the cases ask",
      `choose from ${shipped.join(", ")}`,
    ]
    : exists(target)
    ? ["is a folder", "name the file that describes the code"]
    : ["is no file and no solver", `${suggest(target, shipped)}`];
  throw new InputError(`${quote(target)} ${what}; ${remedy}`);
}

/** For the head of a scorecard. */
export function inWords(can: Can): string {
  const listed = (what: string, list: unknown[]): string | false =>
    list.length > 0 && `${what} ${list.join(", ")}`;
  return [
    can.dimensions.map((dimension) => `${dimension}D`).join(" and "),
    `order ${can.order}`,
    can.values === "means" ? "cell means" : "point values",
    !can.shocks && "no shocks",
    can.dry && "dry land",
    listed("boundaries", can.boundaries),
    listed("friction", can.friction),
    can.rain && "rain",
    listed("keeps", can.keeps),
  ].filter(Boolean).join("; ");
}
