/**
 * A kernel does not read a block's values in the order in which they lie, so the processor cannot guess
 * the next ones. While it works on one block it therefore asks for the next, a cache line at a time and
 * evenly over its loops, so that memory and arithmetic overlap.
 */

import { Links } from "../arrays.ts";
import { type Instruction, type Program, workOf } from "../program.ts";

const LINE = 64;

/** The arrays that every block reads or writes. */
function streamed(body: Instruction[]): number[] {
  return body.flatMap((instruction) => {
    if (instruction.kind === "loop") return streamed(instruction.body);
    const { kind } = instruction;
    return kind === "load" || kind === "store" || kind === "link" ? [instruction.array] : [];
  });
}

/** In bytes from the present block of an array: an offset, and a step for each count of a loop. */
export interface Prefetch {
  array: number;
  offset: number;
  counter: number;
  step: number;
}

/** Those that go before an instruction of a block. */
export type Prefetches = (body: Instruction[], position: number) => Prefetch[];

const NONE: Prefetch[] = [];

/** They are spread over the outermost loops. */
export function prefetchesOf(program: Program, lanes: number): Prefetches {
  const loops = program.body.filter((instruction) => instruction.kind === "loop");
  const prefetches = new Map(loops.map(({ body }) => [body, [] as Prefetch[]]));
  const shares = loops.map((loop) => workOf([loop]) / workOf(loops));
  for (const a of new Set(streamed(program.body))) {
    const array = program.arguments[a];
    const bytes = array.size * lanes * (array instanceof Links ? 4 : 8);
    let asked = 0, work = 0;
    for (const [i, loop] of loops.entries()) {
      const trips = loop.until.offset - loop.from.offset;
      work += shares[i];
      const due = (work * bytes / LINE - asked) / trips;
      const each = Math.max(0, loop === loops.at(-1) ? Math.ceil(due - 1e-9) : Math.round(due));
      for (let line = 0; line < each; line++) {
        const offset = bytes + LINE * (asked + line - each * loop.from.offset);
        prefetches.get(loop.body)!.push({
          array: a,
          offset,
          counter: loop.counter,
          step: LINE * each,
        });
      }
      asked += each * trips;
    }
  }
  return (body, position) => {
    const asks = prefetches.get(body) ?? NONE;
    if (asks.length === 0) return asks;
    const due = (i: number): number => Math.ceil(asks.length * i / body.length);
    return asks.slice(due(position), due(position + 1));
  };
}
