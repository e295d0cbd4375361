/**
 * Vertical displacement of the surface of an elastic half-space (lambda = mu) by uniform slip on
 * a rectangular fault. Okada (1985), Bull. Seismol. Soc. Am. 75, 1135-1154, eqs. (24) to (30).
 */

import { InputError } from "../support/errors.ts";
import { EARTH_RADIUS, RADIANS_PER_DEGREE } from "./earth.ts";

const { atan, cos, hypot, log, PI, sin } = Math;

/** Okada's frame: the lower edge runs from (0, 0, -d) to (L, 0, -d); the fault rises towards +y. */
export interface Dislocation {
  d: number;
  L: number;
  W: number;
  /** In degrees. */
  dip: number;
  /** Slip along the strike and up the dip. */
  U1: number;
  U2: number;
}

/** A fault as catalogues give it. Angles are in degrees, lengths in the unit of the radius. */
export interface Fault {
  /** `lon`, `lat` and `depth` are those of the centroid. */
  lon: number;
  lat: number;
  depth: number;
  /** Clockwise from north; the fault dips to the right of it. */
  strike: number;
  dip: number;
  /** Anticlockwise from the strike: 90 is a thrust. */
  rake: number;
  slip: number;
  length: number;
  width: number;
}

/** u_z at (x, y, 0), in the unit of the slip. */
export function okadaVertical({ d, L, W, dip, U1, U2 }: Dislocation, x: number, y: number): number {
  const s = sin(dip * RADIANS_PER_DEGREE), c = cos(dip * RADIANS_PER_DEGREE);
  // The general I4 and I5 lose eps / c to cancellation, and their limits are wrong by c.
  const vertical = Math.abs(c) < 1e-8;
  const p = y * c + d * s, q = y * s - d * c;

  const F = (xi: number, eta: number): number => {
    const R = hypot(xi, eta, q), X = hypot(xi, q), dTilde = eta * s - q * c;
    // Okada's rules for singular terms: these vanish with q, and I5 with xi.
    const angle = q === 0 ? 0 : atan(xi * eta / (q * R));
    const qOver = (sum: number): number => sum === 0 ? 0 : q / sum;
    const I4 = vertical ? -q / (R + dTilde) / 2 : (log(R + dTilde) - s * log(R + eta)) / (2 * c);
    const I5c = vertical || xi === 0
      ? 0
      : atan((eta * (X + q * c) + X * (R + X) * s) / (xi * (R + X) * c));
    const strikeSlip = (dTilde / R + s) * qOver(R + eta) + I4 * s; // (25)
    const dipSlip = dTilde / R * qOver(R + xi) + s * angle - I5c * s; // (26)
    return U1 * strikeSlip + U2 * dipSlip;
  };
  return -(F(x, p) - F(x, p - W) - F(x - L, p) + F(x - L, p - W)) / (2 * PI); // (24)
}

/** The uplift by all `faults` at points in degrees, each in the plane tangent at its centroid. */
export function okadaUplift(
  faults: readonly Fault[],
  lon: ArrayLike<number>,
  lat: ArrayLike<number>,
  radius = EARTH_RADIUS,
): Float64Array {
  const uplift = new Float64Array(lon.length);
  faults.forEach((fault, index) => {
    checkFault(fault, index + 1);
    const { length: L, width: W, slip } = fault;
    const [strike, dip, rake, lat0] = [fault.strike, fault.dip, fault.rake, fault.lat]
      .map((angle) => angle * RADIANS_PER_DEGREE);
    const d = fault.depth + sin(dip) * W / 2;
    const dislocation = { d, L, W, dip: fault.dip, U1: slip * cos(rake), U2: slip * sin(rake) };
    for (let k = 0; k < uplift.length; k++) {
      const dLon = lon[k] - fault.lon - 360 * Math.round((lon[k] - fault.lon) / 360);
      const east = radius * cos(lat0) * dLon * RADIANS_PER_DEGREE;
      const north = radius * (lat[k] - fault.lat) * RADIANS_PER_DEGREE;
      const x = east * sin(strike) + north * cos(strike) + L / 2;
      const y = north * sin(strike) - east * cos(strike) + cos(dip) * W / 2;
      uplift[k] += okadaVertical(dislocation, x, y);
    }
  });
  return uplift;
}

/** Throws InputError for a fault that cannot exist. `number` is how the message names it. */
export function checkFault({ depth, dip, length, width }: Fault, number: number): void {
  if (!(dip > 0 && dip <= 90 && length > 0 && width > 0)) {
    throw new InputError(
      `fault ${number} has dip ${dip}, length ${length} and width ${width}; ` +
        "make all three positive, and the dip at most 90 degrees",
    );
  }
  const least = sin(dip * RADIANS_PER_DEGREE) * width / 2;
  if (!(depth >= least)) {
    throw new InputError(
      `fault ${number} rises above the ground: its centroid is at depth ${depth}; ` +
        `make that at least ${least}, in the unit of the width`,
    );
  }
}
