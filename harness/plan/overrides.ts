/** Building a run's setup in layers, and tracing each of its keys back to the line that gave it. */

import { FRICTION_LAWS } from "../../solvers/common/physics/shallow_water.ts";
import type { KeyPath } from "../../support/errors.ts";
import { isRecord } from "../../support/schema.ts";

/** One value put at one path of a setup. */
export interface Layer {
  path: string[];
  value: unknown;
  /** Whether a map takes the place of the map that is there, rather than being merged into it. */
  replaces?: boolean;
  /** Where the value stands in the file. */
  origin: KeyPath;
}

export function layersOf(overrides: Record<string, unknown> = {}, origin: KeyPath): Layer[] {
  return Object.entries(overrides).map(([key, value]) => ({
    path: key.split("."),
    value,
    origin: [...origin, key],
  }));
}

/** Keys that say the same thing in two ways. Setting one drops the other from the layers below. */
const RIVALS = [["step", "cfl"], ["h", "surface"], ["u", "hu"], ["v", "hv"], [...FRICTION_LAWS]];

/** Below these keys the names are the user's own. */
const OWN_NAMES = ["constants", "let", "ranges"];

/** A map with one of these is of another kind than one without, and nothing carries over. */
const KINDS = ["state", "file"];

function put(
  base: unknown,
  [key, ...rest]: string[],
  value: unknown,
  replaces: boolean,
  name: string,
): unknown {
  if (key === undefined) {
    if (replaces || !isRecord(value) || !isRecord(base)) return value;
    const otherKind = KINDS.some((kind) => kind in value && !(kind in base)) ||
      ("state" in value && value.state !== base.state);
    if (otherKind) return value;
    const merged = Object.entries(value).reduce<unknown>(
      (map, [inner, given]) => put(map, [inner], given, false, name),
      base,
    ) as Record<string, unknown>;
    // Rivals given together both stay, to be refused.
    const dropped = Object.entries(value).filter(([inner, given]) =>
      given !== null && !(inner in merged)
    );
    return { ...merged, ...Object.fromEntries(dropped) };
  }
  if (Array.isArray(base) && /^\d+$/.test(key) && Number(key) < base.length) {
    return base.with(Number(key), put(base[Number(key)], rest, value, replaces, key));
  }
  const map = isRecord(base) ? { ...base } : {};
  if (value === null && rest.length === 0 && Object.hasOwn(map, key)) {
    delete map[key];
    return map;
  }
  const rivals = OWN_NAMES.includes(name) ? [] : RIVALS.find((pair) => pair.includes(key)) ?? [];
  for (const rival of rivals.filter((other) => other !== key)) delete map[rival];
  return {
    ...map,
    [key]: put(Object.hasOwn(map, key) ? map[key] : undefined, rest, value, replaces, key),
  };
}

/** Later layers prevail. Maps merge key by key, and null removes a key. */
export function applyLayers(layers: readonly Layer[]): Record<string, unknown> {
  return layers.reduce<unknown>(
    (setup, { path, value, replaces = false }) => put(setup, path, value, replaces, ""),
    {},
  ) as Record<string, unknown>;
}

/** Where in the file a key of the setup comes from: the last layer that reaches deepest into it. */
export function originOf(layers: readonly Layer[], key: KeyPath): KeyPath {
  let best = { depth: 0, origin: ["setup", ...key] as KeyPath };
  for (const { path, value, origin } of layers) {
    if (!path.every((part, i) => i >= key.length || part === String(key[i]))) continue;
    let depth = Math.min(path.length, key.length);
    for (
      let inner = value;
      depth < key.length && typeof inner === "object" && inner !== null;
      depth++
    ) {
      if (!Object.hasOwn(inner, key[depth])) break;
      inner = (inner as Record<string, unknown>)[key[depth]];
    }
    if (depth > 0 && depth >= best.depth) {
      best = { depth, origin: [...origin, ...key.slice(path.length)] };
    }
  }
  return best.origin;
}
