/** Whether a code can take a case, and with which boundaries. */

import { isRecord } from "../../../support/schema.ts";
import { type Boundary, isPlanar, type StandardCase } from "./cases.ts";
import type { Can } from "./description.ts";

/** Any of these leaves a flow along x as it is. */
const ALONG_A_STRIP = ["wall", "periodic", "outflow", "exact"];

export interface Fit {
  boundary: Boundary;
  /** Whether a case on a line runs on a strip of the plane. */
  strip: boolean;
  /** Whether no water enters or leaves. */
  closed: boolean;
}

/** As `can.boundaries` names them. */
function kindsIn(boundary: Boundary): string[] {
  const sides = typeof boundary === "string" ? [boundary] : Object.values(boundary);
  return [...new Set(sides.map((side) => isRecord(side) ? "given" : String(side)))];
}

/** How the code takes the case; or, if it cannot, why. */
export function fitOf(one: StandardCase, can: Can): Fit | string {
  const has = (kind: string): boolean => (can.boundaries as string[]).includes(kind);
  const boundary = one.boundary.find((option) => kindsIn(option).every(has));
  const strip = !isPlanar(one) && !can.dimensions.includes(1), along = ALONG_A_STRIP.find(has);
  const [law] = Object.keys(one.setup.friction ?? {});
  const options = new Set(
    one.boundary.map((option) => kindsIn(option).filter((kind) => !has(kind)).join(" and ")),
  );
  const lacks = [
    isPlanar(one) && !can.dimensions.includes(2) && "two dimensions",
    one.has.includes("dry") && !can.dry && "dry land",
    one.has.includes("shock") && !can.shocks && "shocks",
    law && !(can.friction as string[]).includes(law) && `${law} friction`,
    one.setup.rain !== undefined && !can.rain && "rain",
    !boundary && `${[...options].join(", or ")} boundaries`,
    boundary && strip && !along && "wall, periodic or outflow boundaries along its strip",
  ].filter(Boolean);
  if (!boundary || lacks.length > 0) return `it needs ${lacks.join("; ")}`;

  const closed = one.setup.rain === undefined &&
    kindsIn(boundary).every((kind) => kind === "wall" || kind === "periodic");
  if (!strip) return { boundary, strip, closed };
  const ends = typeof boundary === "string" ? { left: boundary, right: boundary } : boundary;
  return { boundary: { ...ends, bottom: along, top: along }, strip, closed };
}
