/**
 * A processor overlaps the rounds of a loop only as far as it sees ahead. Where a round is one long chain
 * of operations, as a cube root or a sine is, it sees a single round, and mostly waits. Such a loop is
 * split into several short ones, which hand their values on through local arrays. No bit changes.
 */

import { CONDITIONS } from "../../formula/mod.ts";
import {
  type Definition,
  type Instruction,
  instructionsOf,
  latencyOf,
  operandsOf,
  placeOf,
  type Program,
} from "../program.ts";

type Loop = Extract<Instruction, { kind: "loop" }>;

/** In cycles: the chain that each loop gets, and the shortest that is worth splitting. */
const PIECE = 64, LONG = 150;

/** For each value that no round takes from another: how many cycles into its round it is known. */
function timesOf({ body }: Loop): Map<number, number> {
  const written = instructionsOf(body).filter((one) => !("to" in one)).map(placeOf);
  const times = new Map<number, number>(), carried = new Set<number>();
  for (const one of body) {
    if (!("to" in one)) continue;
    const operands = operandsOf(one);
    if (written.includes(placeOf(one)) || operands.some((r) => carried.has(r))) carried.add(one.to);
    else times.set(one.to, Math.max(0, ...operands.map((r) => times.get(r) ?? 0)) + latencyOf(one));
  }
  return times;
}

/** The same values, each as late as it can be known without holding up the round. Fewer are then handed on. */
function latest({ body }: Loop, times: Map<number, number>, longest: number): Map<number, number> {
  const late = new Map([...times.keys()].map((register) => [register, longest]));
  for (const one of body.toReversed()) {
    if (!("to" in one && late.has(one.to))) continue;
    const due = late.get(one.to)! - latencyOf(one);
    for (const r of operandsOf(one)) if (due < late.get(r)!) late.set(r, due);
  }
  return late;
}

function split(loop: Loop, locals: number[]): Loop[] {
  const { body, from, until } = loop, times = timesOf(loop);
  const longest = Math.max(0, ...times.values());
  // A round with many operations beside its chain keeps the processor busy as it is.
  const waits = longest > Math.max(LONG, 2 * body.filter(latencyOf).length);
  if (!waits || from.terms.length + until.terms.length > 0) return [loop];

  const counter = { id: loop.counter, range: [from.offset, until.offset - 1] } as const;
  const index = { offset: -from.offset, terms: [[counter, 1]] } as const;
  const last = Math.floor(longest / PIECE), due = latest(loop, times, longest);
  const pieces = Array.from({ length: last + 1 }, () => ({
    body: [] as Instruction[],
    known: new Set<number>(),
  }));
  const definitions = new Map(body.flatMap((one) => "to" in one ? [[one.to, one]] : []));
  const kept = new Map<number, number>();

  /** Loads and conditions are repeated wherever they are needed. Anything else is done in one piece. */
  const isRepeated = (one: Definition): boolean =>
    times.has(one.to) && (one.kind !== "operate" || one.op in CONDITIONS);
  const pieceOf = (one: Instruction): number =>
    "to" in one && times.has(one.to) ? Math.floor(due.get(one.to)! / PIECE) : last;

  function add(one: Instruction, piece: number): void {
    const { body, known } = pieces[piece];
    for (const register of operandsOf(one)) {
      const definition = definitions.get(register);
      if (!definition || known.has(register)) continue;
      if (isRepeated(definition)) add(definition, piece);
      else {
        if (!kept.has(register)) {
          kept.set(register, locals.push(until.offset - from.offset) - 1);
          const local = kept.get(register)!;
          pieces[pieceOf(definition)].body.push({ kind: "keep", local, index, from: register });
        }
        body.push({ kind: "recall", to: register, local: kept.get(register)!, index });
        known.add(register);
      }
    }
    body.push(one);
    if ("to" in one) known.add(one.to);
  }

  for (const one of body) if (!("to" in one && isRepeated(one))) add(one, pieceOf(one));
  return pieces.map(({ body }) => ({ ...loop, body }));
}

export function withShortLoops(program: Program): Program {
  const locals = [...program.locals];
  const block = (body: Instruction[]): Instruction[] =>
    body.flatMap((one): Instruction[] => {
      if (!("body" in one)) return [one];
      const inner = { ...one, body: block(one.body) };
      return inner.kind === "loop" ? split(inner, locals) : [inner];
    });
  return { ...program, body: block(program.body), locals };
}
