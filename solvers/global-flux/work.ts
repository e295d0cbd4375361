/** One element as the kernel of the rate works on it. */

import { type Expr, f } from "../../formula/mod.ts";
import type { Cell, Index, KernelBuilder, Local } from "../../kernels/mod.ts";
import {
  fluxPhysical,
  reflect,
  type Vector,
  type Water,
  water,
} from "../common/physics/shallow_water.ts";
import type { Elements } from "./elements.ts";
import { fluxInterface } from "./fluxes.ts";
import type { Setup } from "./setup.ts";

/** One node of a side: the states inside and outside, the outward normal, the quadrature weight. */
export interface Contact {
  side: number;
  node: Index;
  L: Water;
  R: Water;
  n: Vector;
  weight: Expr;
  /** Whether the side states a discharge or a level. Its flux is then that of R. */
  stated: Expr;
  flux: Expr[];
}

export class Work {
  /** [u v, node], computed once. */
  readonly velocity: Local;
  /** [h hu hv, node]: S, and dU/dt as far as it is known. */
  readonly source: Local;
  readonly rate: Local;
  /** The entropy that friction, rain and a manufactured source supply, which is -D_f of (62). */
  readonly sourced: Cell;
  /** The numerator of (58), as far as it is known. */
  readonly imbalance: Cell;
  /** The size of the entropy fluxes that cancel in it. */
  readonly cancelled: Cell;

  constructor(readonly k: KernelBuilder, readonly elements: Elements, readonly setup: Setup) {
    this.velocity = k.local(2, elements.nodes);
    this.source = k.local(3, elements.nodes);
    this.rate = k.local(3, elements.nodes);
    this.sourced = k.variable(0);
    this.imbalance = k.variable(0);
    this.cancelled = k.variable(0);
  }

  at(node: Index): Water {
    const [u, v] = this.k.load(this.velocity.column(node));
    return { ...this.elements.loadWater(this.k, node), u, v };
  }

  eachContact(visit: (contact: Contact) => void): void {
    const { k, setup, elements: { faces, sideWeights } } = this;
    for (let side = 0; side < faces.sides; side++) {
      const axis = side >> 1, outward = side % 2 === 0 ? -1 : 1;
      const n = axis === 0 ? [outward, 0] : [0, outward];
      k.loop(faces.nodes, (m) => {
        const node = faces.node(side, m), L = this.at(node);
        const R = water(faces.outer(k, side, m, (U) => reflect(U, n)), L.b);
        const stated = faces.isStated(k, side), own = fluxPhysical(R, n, setup.gravity);
        const flux = fluxInterface(L, R, n, setup).map((F, c) => f`if(${stated}, ${own[c]}, ${F})`);
        visit({ side, node, L, R, n, weight: k.load(sideWeights.at(axis, m)), stated, flux });
      });
    }
  }
}
