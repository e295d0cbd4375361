/** The JSON Schemas of the files that users write, in which every key has its description. */

import { z } from "zod";
import { Keys } from "../../../solvers/common/keys/keys.ts";
import { InputError } from "../../../support/errors.ts";
import { quote, suggest } from "../../../support/words.ts";
import { Experiment } from "../experiment.ts";
import { ALL_SOLVERS } from "../solvers.ts";
import { DESCRIPTIONS } from "../suite/description.ts";
import { Help, type Row } from "./help.ts";
import { type Key, keysIn, type Node, toJson, wordsOf } from "./keys.ts";

export const SCHEMAS = ["experiment", "suite"] as const;
export type SchemaName = (typeof SCHEMAS)[number];

const DIALECT = "https://json-schema.org/draft/2020-12/schema";
const PROGRAM = "harness/plan/command";

/** A schema that is described on its own: that of a file, or of one solver's setup. */
export interface Part {
  json: Node;
  help: Help;
  keys: Key[];
}

/** The meaning, with the words to choose from where it does not name them. */
export function meaningOf({ meaning }: Row, { node }: Key): string {
  const words = wordsOf(node).map((word) => `\`${word}\``);
  if (words.every((word) => meaning.includes(word))) return meaning;
  return `${meaning} Choose from ${words.join(", ")}.`;
}

/** As it would be typed. An empty map or list says nothing, and is left out. */
export function defaultOf({ node }: Key): string | undefined {
  const text = [node.default].flat().map((value) =>
    typeof value === "number" && value !== 0 && Math.abs(Math.log10(Math.abs(value))) > 3
      ? value.toExponential().replace("+", "")
      : typeof value === "object"
      ? undefined
      : value
  ).join(", ");
  return text === "" ? undefined : Array.isArray(node.default) ? `[${text}]` : text;
}

/** An editor shows plain text, in which a link is the name of a page. */
function descriptionOf(row: Row, key: Key): string {
  const link = /\[([^\][]+)\]\(([^)#]+)[^)]*\)/g, meaning = meaningOf(row, key);
  const pages = new Set([...meaning.matchAll(link)].map(([, , page]) => `docs/${page}`));
  const usual = defaultOf(key);
  return [
    meaning.replace(link, "$1"),
    usual !== undefined && !/(By|the) default/.test(meaning) && `Default: ${usual}.`,
    pages.size > 0 && `More in ${[...pages].join(", ")}.`,
  ].filter(Boolean).join(" ");
}

function partOf(schema: z.ZodType, folders: string[]): Part {
  const json = toJson(schema), help = new Help(folders), keys = keysIn(json);
  for (const key of keys) {
    const [row] = help.of(key.path);
    if (row) key.node.description = descriptionOf(row, key);
  }
  return { json, help, keys };
}

function filePart(): Part {
  return partOf(Experiment, ["harness/plan/schema", "harness/checks"]);
}

/** No key of it is required of the file, since a sweep or a case may give it. */
function setupPart(id: string): Part {
  const solver = ALL_SOLVERS.get(id)!, own = id === "command" ? PROGRAM : `solvers/${id}`;
  const folders = [own, "solvers/common/keys", "solvers/common/states"];
  const part = partOf(solver.schema(new Keys(solver.variables)), folders);
  for (const { map } of part.keys) delete map.required;
  return part;
}

function suitePart(): Part {
  return partOf(z.union(DESCRIPTIONS), ["harness/plan/suite", PROGRAM]);
}

/** All that has descriptions, for the manual. */
export function parts(): Part[] {
  return [filePart(), ...[...ALL_SOLVERS.keys()].map(setupPart), suitePart()];
}

/** For editors: the JSON Schema of experiment files, or of a code's description for the suite. */
export function jsonSchema(of: SchemaName = "experiment"): Record<string, unknown> {
  if (!SCHEMAS.includes(of)) {
    throw new InputError(`there is no schema ${quote(of)}; ${suggest(of, SCHEMAS)}`);
  }
  if (of === "suite") {
    return { $schema: DIALECT, title: "Stillwater description of a code", ...suitePart().json };
  }
  const { json } = filePart(), { solver, setup } = json.properties as Record<string, Node>;
  const setups = [...ALL_SOLVERS.keys()].map((id) => ({
    if: { properties: { solver: { const: id, description: solver.description } } },
    then: { properties: { setup: { ...setupPart(id).json, description: setup.description } } },
  }));
  return { $schema: DIALECT, title: "Stillwater experiment", ...json, allOf: setups };
}
