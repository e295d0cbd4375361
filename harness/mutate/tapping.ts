/** Watching and altering the formulas that this thread builds. A stack trace tells where each stands. */

import { type Taps, taps } from "../../formula/mod.ts";
import type { Alteration } from "./candidate.ts";

const ROOT = import.meta.resolve("../../");

/** This function, the tap, the function that was tapped, and its caller. */
const DEPTH = 4;

/** FILE:LINE:COLUMN of the call that was tapped. */
function caller(): string {
  const engine = Error as { stackTraceLimit?: number }, { stackTraceLimit } = engine;
  engine.stackTraceLimit = DEPTH;
  const frame = new Error().stack!.split("\n")[DEPTH] ?? "";
  engine.stackTraceLimit = stackTraceLimit;
  return frame.split(ROOT)[1]?.replace(/\)$/, "") ?? "";
}

/** A template's strings are one object for as long as the code is loaded. */
const places = new WeakMap<TemplateStringsArray, string>();

function tap(own: Taps): Disposable {
  Object.assign(taps, own);
  return { [Symbol.dispose]: () => taps.template = taps.vectors = undefined };
}

/** Adds the place of every formula that is built to `reached`. */
export function recording(reached: Set<string>): Disposable {
  return tap({
    template(strings) {
      if (!places.has(strings)) places.set(strings, caller());
      reached.add(places.get(strings)!);
      return undefined;
    },
    vectors() {
      reached.add(caller());
      return false;
    },
  });
}

export function altering(alteration: Alteration): Disposable {
  const { place } = alteration;
  if ("operation" in alteration) {
    return tap({
      vectors: (operation) => operation === alteration.operation && caller() === place,
    });
  }
  return tap({
    template(strings) {
      if (!places.has(strings)) places.set(strings, caller());
      return places.get(strings) === place ? alteration.text : undefined;
    },
  });
}
