/** The changes of frame and of units under which the equations keep their form. */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { InputError } from "../../../support/errors.ts";
import { listOf } from "../../../support/lists.ts";

export const SYMMETRIES = [
  "mirror-x",
  "mirror-y",
  "transpose",
  "shift",
  "scale",
  "rotate-x",
  "rotate-y",
  "rotate-z",
] as const;
export type Symmetry = (typeof SYMMETRIES)[number];

/** x'[i] = length signs[i] x[axes[i]] + offset[i], and t' = time t. */
export interface Motion {
  axes: number[];
  signs: number[];
  offset: number[];
  length: number;
  time: number;
  /** For a system that is not water: its vectors, by their components. All else is a scalar. */
  vectors?: string[][];
}

/** The powers of length and of time. */
export type Unit = readonly [length: number, time: number];

/**
 * Gravity, speeds and depths all change, each by an even power of 2 and the length by a cube too. So
 * square and cube roots scale without rounding.
 */
const LENGTH = 64, TIME = 4;

/** The origin moves by this many lengths of the domain, which is no whole number of periods. */
const SHIFT = [1.375, -0.625];

const TURNS: Partial<Record<Symmetry, Pick<Motion, "axes" | "signs">>> = {
  "mirror-x": { axes: [0, 1, 2], signs: [-1, 1, 1] },
  "mirror-y": { axes: [0, 1, 2], signs: [1, -1, 1] },
  transpose: { axes: [1, 0, 2], signs: [1, 1, 1] },
  "rotate-x": { axes: [0, 2, 1], signs: [1, -1, 1] },
  "rotate-y": { axes: [2, 1, 0], signs: [1, 1, -1] },
  "rotate-z": { axes: [1, 0, 2], signs: [-1, 1, 1] },
};

function requireMeaning(symmetry: Symmetry, dimension: number): void {
  const [place, known] = dimension === 1
    ? ["on a line", ["mirror-x", "shift", "scale"]]
    : dimension === 2
    ? ["in the plane", SYMMETRIES.filter((name) => !name.startsWith("rotate"))]
    : ["on the sphere", SYMMETRIES.filter((name) => name !== "shift")];
  if ((known as string[]).includes(symmetry)) return;
  throw new InputError(`${symmetry} has no meaning ${place}; choose from ${known.join(", ")}`);
}

/** `domain` has an interval for each coordinate, three on the sphere. A mirror stands in its middle. */
export function motionOf(symmetry: Symmetry, domain: readonly (readonly number[])[]): Motion {
  requireMeaning(symmetry, domain.length);
  const { axes, signs } = TURNS[symmetry] ?? { axes: [0, 1, 2], signs: [1, 1, 1] };
  const count = Math.max(2, domain.length), scale = symmetry === "scale";
  return {
    axes: axes.slice(0, count),
    signs: signs.slice(0, count),
    offset: listOf(count, (i) => {
      const [low, high] = domain[i] ?? [0, 0];
      return symmetry === "shift" ? SHIFT[i] * (high - low) : signs[i] < 0 ? low + high : 0;
    }),
    length: scale ? LENGTH : 1,
    time: scale ? TIME : 1,
  };
}

/** What a quantity's number is multiplied by. */
export function factorOf({ length, time }: Motion, [l, t]: Unit): number {
  return l === -1 / 3 ? time ** t / Math.cbrt(length) : length ** l * time ** t;
}

/** -1 if the motion swaps clockwise and anticlockwise, and else 1. */
export function handedness({ axes, signs }: Motion): number {
  const moved = axes.filter((axis, i) => axis !== i).length;
  return signs.reduce((a, b) => a * b) * (moved === 2 ? -1 : 1);
}

/** The image of a point in the plane, or on a line. */
export function movePoint({ axes, signs, offset, length }: Motion, x: readonly number[]): number[] {
  return x.map((_, i) => length * signs[i] * x[axes[i]] + offset[i]);
}

/** The motion that undoes this one. */
export function inverseOf({ axes, signs, offset, length, time }: Motion): Motion {
  const back = axes.map((_, i) => axes.indexOf(i));
  return {
    axes: back,
    signs: back.map((i) => signs[i]),
    offset: back.map((i) => -signs[i] * offset[i] / length),
    length: 1 / length,
    time: 1 / time,
  };
}

/** The images of a mesh's coordinates. Those of the sphere lie on the unit sphere, whatever its radius. */
export function moveCoordinates(motion: Motion, given: Columns): Columns {
  const sphere = "Z" in given, length = sphere ? 1 : motion.length, moved: Columns = {};
  for (const names of sphere ? ["XYZ"] : ["xy", "XY"]) {
    motion.axes.forEach((axis, i) => {
      const factor = length * motion.signs[i], from = given[names[axis]];
      // Adding the offset also turns -0 into 0, which atan2 would tell apart.
      if (from) moved[names[i]] = from.map((value) => factor * value + (motion.offset[i] || 0));
    });
  }
  if (!sphere) return moved;
  const { X, Y, Z } = moved;
  const lat = Z.map((up, i) => Math.atan2(up, Math.sqrt(X[i] * X[i] + Y[i] * Y[i])));
  return { lon: Y.map((y, i) => Math.atan2(y, X[i])), lat, X, Y, Z };
}

/** A velocity, a magnetic field or a moment; times h; or a chaos mode of either. */
const COMPONENT = /^(h?)(u|v|B1|B2|a\d+|u[xyz])(_.*)?$/;
const VECTORS = [["u", "v"], ["B1", "B2"], ["ux", "uy", "uz"]];

/** Which variable of the image a variable becomes, and by what factor. In water, any other is a length. */
export function counterpart(motion: Motion, name: string): { name: string; factor: number } {
  if (motion.vectors) {
    const vector = motion.vectors.find((names) => names.includes(name));
    if (!vector) return { name, factor: 1 };
    const axis = motion.axes.indexOf(vector.indexOf(name));
    return { name: vector[axis], factor: motion.signs[axis] };
  }
  const [, h, component, mode = ""] = name.match(COMPONENT) ?? [];
  if (!component) return { name, factor: motion.length };
  const vector = VECTORS.find((names) => names.includes(component)) ?? [component];
  const axis = motion.axes.indexOf(vector.indexOf(component));
  return {
    name: h + vector[axis] + mode,
    factor: motion.signs[axis] * factorOf(motion, [h ? 2 : 1, -1]),
  };
}
