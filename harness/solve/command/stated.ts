/** The setup's own initial and exact states at a program's points, once it is seen to have that problem. */

import { variable, variablesOf } from "../../../formula/mod.ts";
import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { extent, largestMagnitude } from "../../../numerics/quadrature.ts";
import { named } from "../../../support/lists.ts";
import { gridOf } from "../../plan/command/problem.ts";
import type { CommandSetup } from "../../plan/command/setup.ts";
import { requireStatedStart } from "./first_frame.ts";
import type { Snapshots } from "./snapshots.ts";
import { flowsOf, stateAt } from "./states.ts";

function distance(a: Float64Array, b: Float64Array): number {
  return largestMagnitude(a.map((value, i) => value - b[i]));
}

/** The start of a program that has not written it, as that program would hold it. */
function unwrittenStart(
  at: (means: boolean) => Columns,
  { b, hasBottom }: Snapshots,
  means: boolean,
): Columns {
  let start = at(means);
  if (!hasBottom) return start;
  // Its bottom tells whether it holds means.
  if (!means && distance(b, start.b) > 0) {
    const other = at(true);
    if (distance(b, other.b) < distance(b, start.b) / 100) start = other;
  }
  const { h, hu, hv } = start, isWet = (_: number, i: number): boolean => h[i] > 0;
  const [least, level] = extent(h.map((depth, i) => depth + start.b[i]).filter(isWet));
  const noise = 16 * Number.EPSILON * (Math.abs(level) + largestMagnitude(b));
  const held = start.b.every((bed, i) => h[i] > 0 || bed >= level - noise);
  if (!(level - least <= noise && held) || largestMagnitude(hu) + largestMagnitude(hv) > 0) {
    return start;
  }
  // A lake at rest lies level over whatever bottom the program has made of the stated one.
  return {
    ...start,
    h: h.map((depth, i) => b[i] === start.b[i] ? depth : Math.max(0, level - b[i])),
  };
}

/** `timed` says that the table's times are known. `blur` is what its digits would not show. */
export function statedStates(
  setup: CommandSetup,
  snapshots: Snapshots,
  timed: boolean,
  blur: number,
): { initial?: Columns; exactAt?(t: number): Columns } {
  const { places, b, hasBottom, states, onCells, reach } = snapshots, { centres } = places;
  const [first] = states, last = states.at(-1)!, names = Object.keys(first.state);
  const mesh = gridOf(setup) ?? {
    domain: setup.mesh.domain ?? centres.map((along) => extent(along)),
    cells: setup.mesh.cells ?? [centres[0].length],
  };
  // Without a formula for the bottom, the table's own serves.
  const stated = setup.statesBottom, own = stated ? undefined : b;
  const { initial, exact } = flowsOf(stated ? setup : { ...setup, bottom: variable("$b") }, mesh);

  // With `exact` alone, a program that has its own start may settle to it, or have more variables.
  const settles = exact && !variablesOf(...exact).has("t") &&
    distance(first.state.h, last.state.h) > 0;
  const compared = !initial || !timed || first.t !== 0
    ? []
    : setup.initial || setup.described
    ? names
    : settles || states.length === 1
    ? []
    : ["h"];
  const found = {
    ...stated && hasBottom && { b },
    ...named(compared, compared.map((name) => first.state[name])),
  };
  if (Object.keys(found).length > 0) {
    const { gravity, bottom } = setup;
    requireStatedStart(snapshots, {
      stated: initial ?? [bottom],
      bottom: own,
      found,
      gravity,
      blur,
    });
  }
  if (!initial) return {};

  const widths = places.widths ??
    (onCells && stated
      ? centres.map((along, axis) => along.map(() => 2 * reach[axis]))
      : undefined);
  const startAs = (means: boolean): Columns =>
    stateAt(initial, { centres, bottom: own, ...means && { widths } });
  const state = (all: Columns): Columns => named(names, names.map((name) => all[name]));
  return {
    initial: first.t > 0
      ? state(unwrittenStart(startAs, snapshots, Boolean(places.widths)))
      : undefined,
    exactAt: setup.exact !== "initial" && exact
      ? (t) => state(stateAt(exact, { ...places, bottom: own }, t))
      : undefined,
  };
}
