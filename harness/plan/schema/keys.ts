/** A schema of zod as JSON Schema, and the keys in that. */

import { z } from "zod";
import { isRecord } from "../../../support/schema.ts";

export type Node = z.core.JSONSchema.JSONSchema;

export interface Key {
  /** As help.ts has it. */
  path: string;
  node: Node;
  /** The map that it is a key of. */
  map: Node;
  required: boolean;
}

/** zod leaves out the default of a key that is parsed further, as every number of a setup is. */
function plainDefault({ _zod: { def } }: z.core.$ZodTypes): unknown {
  if (def.type !== "default") return undefined;
  const { defaultValue: given } = def;
  const isPlain = (value: unknown): boolean =>
    ["number", "string", "boolean"].includes(typeof value);
  if (Array.isArray(given)) return given.length > 0 && given.every(isPlain) ? given : undefined;
  // A formula that is constant has a value.
  const value = isRecord(given) ? given.value : given;
  return isPlain(value) ? value : undefined;
}

/** No node of it stands in two places, so each can be given its own description. */
export function toJson(schema: z.ZodType): Node {
  const { $schema: _, ...json } = z.toJSONSchema(schema, {
    io: "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      jsonSchema.default ??= plainDefault(zodSchema);
    },
  });
  return JSON.parse(JSON.stringify(json));
}

/** A node, its alternatives, and the items of those that are lists. */
function formsOf(node: unknown): Node[] {
  if (!isRecord(node)) return [];
  const inner = [node.anyOf, node.oneOf, node.allOf, node.prefixItems, node.items].flat();
  return [node, ...inner.flatMap(formsOf)];
}

/** The words that a key may be, if it has a fixed choice of them. */
export function wordsOf(node: Node): string[] {
  return [...new Set(formsOf(node).flatMap((form) => form.enum ?? []).map(String))];
}

function tagOf({ properties = {} }: Node): string {
  const word = [properties.kind, properties.state].flatMap(formsOf).find((form) => form.const);
  return word ? `(${word.const})` : "";
}

/** Every key at any depth. One is required only if each alternative that could be meant requires it. */
export function keysIn(node: unknown, above = ""): Key[] {
  const below = (place: string, name: string): string => place ? `${place}.${name}` : name;
  const maps = formsOf(node).filter(({ type }) => type === "object");
  return maps.flatMap((map) => {
    const rivals = maps.filter((other) => tagOf(other) === tagOf(map));
    const own = Object.entries(map.properties ?? {}).flatMap(([name, inner]) => {
      const path = below(above + tagOf(map), name);
      const required = rivals.every(({ required }) => required?.includes(name));
      return [{ path, node: inner as Node, map, required }, ...keysIn(inner, path)];
    });
    return [...own, ...keysIn(map.additionalProperties, below(above, "*"))];
  });
}
