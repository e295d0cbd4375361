/**
 * Links as vectors of eight follow them. The neighbours of eight items in a row mostly lie in two
 * vectors, which two loads and a permutation then gather, in place of eight loads and seven shuffles.
 */

import type { Links } from "../arrays.ts";
import type { Arena } from "../memory.ts";

const LANES = 8;

/**
 * A copy in which such links are the complement of the first vector's place, the second's place, and a
 * byte for each lane that chooses among their 16 values. Others stay as they are, and so not negative.
 */
export function packLinks({ data }: Links, arena: Arena): Int32Array {
  const packed = arena.integers(data.length);
  const bytes = new Uint8Array(packed.buffer, packed.byteOffset, packed.byteLength);
  packed.set(data);
  for (let at = 0; at < data.length; at += LANES) {
    const first = data[at] & -LANES;
    let second = first, near = true;
    for (let lane = 1; lane < LANES; lane++) {
      const vector = data[at + lane] & -LANES;
      if (second === first) second = vector;
      near &&= vector === first || vector === second;
    }
    if (!near) continue;
    packed[at] = ~first;
    packed[at + 1] = second;
    for (let lane = 0; lane < LANES; lane++) {
      const place = data[at + lane];
      bytes[4 * (at + 2) + lane] = place % LANES + ((place & -LANES) === first ? 0 : LANES);
    }
  }
  return packed;
}
