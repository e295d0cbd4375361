/**
 * Steady flow with friction and rotation, Mantri et al. (16) and (18). For E = g (h + b) + u^2 / 2,
 *
 *     E' = f v - cf u,    v' = -f - cf v / u,
 *
 * and h is the Bernoulli root. This form needs no slope, so the bottom may have kinks and steps. It is
 * integrated to round-off by collocation, on panels that are halved until they resolve it.
 */

import { evaluator, f, variable, ZERO } from "../../../formula/mod.ts";
import { lobattoIIIA } from "../../../numerics/lobatto_iiia.ts";
import { combine, lagrange } from "../../../numerics/operators.ts";
import { extent, largestMagnitude } from "../../../numerics/quadrature.ts";
import { figure } from "../../../support/words.ts";
import { frictionRate, water } from "../physics/shallow_water.ts";
import { bernoulliDepth, bernoulliDepths, type Profile, type Stream } from "./bernoulli.ts";
import type { Channel } from "./channel.ts";

const { rule: { abscissae }, I, top } = lobattoIIIA(8);

/** The widest and the narrowest panel, as fractions of the channel. */
const WIDEST = 2 ** -6, NARROWEST = 2 ** -48;
/** The roundings that the last Legendre mode may add. It far overstates the error but at a jump. */
const RESOLVED = 64;
const MOST_ITERATIONS = 40, MOST_TRIALS = 50_000;

/** E and v at the collocation nodes of [from, to], which may run against x. */
interface Panel {
  from: number;
  to: number;
  values: Float64Array[];
}

/** A panel from the values at its start, or why there is none. */
type Attempt = (from: number, to: number, start: number[]) => Panel | "choked" | "unresolved";

function attemptOf(channel: Channel, { q, E, branch }: Stream): Attempt {
  const { g, setup: { bottom } } = channel, { coriolis, friction } = channel.forces();
  const [h, v, fc, coefficient] = ["h", "v", "f", "n"].map(variable);
  const W = water([h, f`${q}`, f`${h} * ${v}`], bottom);
  const cf = frictionRate(W, friction && { ...friction, coefficient }, g);
  const slopesOf = evaluator([f`${fc} * ${v} - ${cf} * ${W.u}`, f`-${fc} - ${cf} * ${v} / ${W.u}`]);
  const givenAt = channel.sampler([bottom, coriolis, friction?.coefficient ?? ZERO]);

  return (from, to, start) => {
    const width = to - from, x = abscissae.map((s) => from + width * (1 + s) / 2);
    const [b, rotation, n] = givenAt(x);
    const size = Math.abs(E) + Math.abs(start[0]) + g * largestMagnitude(b);
    const tolerance = [size, Math.sqrt(size) + Math.abs(start[1])].map((s) => Number.EPSILON * s);
    let values = start.map((value) => x.map(() => value));
    for (let pass = 0, known = false; pass < MOST_ITERATIONS; pass++, known = true) {
      const h = x.map((place, i) => bernoulliDepth(g, q, values[0][i], b[i], branch(place)));
      if (h.some(Number.isNaN) && (known || Number.isNaN(h[0]))) return "choked";
      const depths = h.map((depth) => depth || h[0]);
      const slopes = slopesOf({ h: depths, v: values[1], f: rotation, n }, x.length);
      const next = slopes.map((slope, c) =>
        x.map((_, i) => start[c] + width * combine(I[i], slope))
      );
      const settled = next.every((list, c) =>
        list.every((value, i) => Math.abs(value - values[c][i]) <= tolerance[c])
      );
      values = next;
      if (!settled || !known) continue;
      const resolved = slopes.every((slope, c) =>
        Math.abs(width * combine(top, slope)) <= RESOLVED * tolerance[c]
      );
      return resolved ? { from, to, values } : "unresolved";
    }
    return "unresolved";
  };
}

/** The panels from where the stream is given to `end`. */
function march(channel: Channel, stream: Stream, end: number): Panel[] {
  const attempt = attemptOf(channel, stream), length = channel.ends[1] - channel.ends[0];
  const panels: Panel[] = [];
  let [x, start, share] = [stream.at, [stream.E, stream.v], WIDEST];
  for (let trial = 0; x !== end; trial++) {
    const width = share * length;
    const to = Math.abs(end - x) <= width ? end : x + Math.sign(end - x) * width;
    const panel = attempt(x, to, start);
    if (typeof panel !== "string") {
      panels.push(panel);
      [x, start] = [to, panel.values.map((list) => list.at(-1)!)];
      share = Math.min(WIDEST, 2 * share);
    } else share /= 2;
    if (share >= NARROWEST && trial < MOST_TRIALS) continue;
    throw channel.refuse(
      `there is no steady depth beyond x = ${figure(x, 5)}: ` +
        (panel === "choked"
          ? "the flow turns critical there, with no energy to spare for the bottom and the friction " +
            "ahead; give a depth further from the critical one, or less friction"
          : "the bottom or the forces vary too fast there to be integrated; make them smoother"),
    );
  }
  return panels;
}

/** The flow at the points x, where the bottom is b. */
export function steadyProfile(
  channel: Channel,
  stream: Stream,
  x: Float64Array,
  b: Float64Array,
): Profile {
  const [least, most] = extent(x), { at } = stream;
  const panels = [
    ...march(channel, stream, Math.min(least, at)).reverse(),
    ...march(channel, stream, Math.max(most, at)),
  ];
  const [E, v] = [stream.E, stream.v].map((value) => x.map(() => value));
  x.forEach((place, i) => {
    if (place === at) return;
    let [low, high] = [0, panels.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1, { from, to } = panels[middle];
      [low, high] = place > Math.max(from, to) ? [middle + 1, high] : [low, middle];
    }
    const { from, to, values } = panels[low];
    const basis = lagrange(abscissae, 2 * (place - from) / (to - from) - 1);
    [E[i], v[i]] = values.map((list) => list[0] + combine(basis, list.map((y) => y - list[0])));
  });
  return { h: bernoulliDepths(channel, stream, x, b, (i) => E[i]), v };
}
