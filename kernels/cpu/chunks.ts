/** Cuts kernels into the tasks of a sweep, and finds which must wait for which. */

import { listOf } from "../../support/lists.ts";
import type { ItemArray, Links } from "../arrays.ts";
import { instructionsOf, type Program } from "../program.ts";
import type { Task } from "./sweep.ts";

export interface Call {
  kernel: number;
  table: number;
  program: Program;
}

/** How a kernel uses an array: for each of its own chunks, which of the array's. */
interface Access {
  array: ItemArray;
  writes: boolean;
  reached(chunk: number): Iterable<number>;
}

/** Of one chunk of an array, so far. */
interface Users {
  writer?: Task;
  readers: Task[];
}

export class Chunks {
  private readonly targets = new Map<Links, Set<number>[]>();

  /** Whatever has the same number of items is cut alike, into at most this many chunks. */
  constructor(readonly most: number, private readonly lanes: number) {}

  /** The calls as tasks with the same result in any order that their needs allow, from one end to the other. */
  tasksOf(calls: Call[]): Task[] {
    const accesses = calls.map(({ program }) => this.accessesOf(program));
    const users = new Map<ItemArray, Users[]>();
    for (const { array } of accesses.flat().filter(({ writes }) => writes)) {
      users.set(array, listOf(this.countOf(array.items), () => ({ readers: [] })));
    }
    const placed = calls.flatMap(({ kernel, table, program: { items } }, call) =>
      listOf(this.countOf(items), (chunk) => {
        const [first, end] = this.blocksOf(items, chunk), needs = new Set<Task>();
        const task = { kernel, table, first, end, needs };
        for (const { array, writes, reached } of accesses[call]) {
          for (const other of users.has(array) ? reached(chunk) : []) {
            const { writer, readers } = users.get(array)![other];
            for (const earlier of writes ? readers : []) needs.add(earlier);
            if (writer) needs.add(writer);
            if (writes) users.get(array)![other] = { writer: task, readers: [] };
            else readers.push(task);
          }
        }
        needs.delete(task);
        return { task, place: first * this.lanes / items };
      })
    );
    return placed.sort((a, b) => a.place - b.place).map(({ task }) => task);
  }

  /** In blocks. */
  private sizeOf(items: number): number {
    return Math.ceil(items / this.lanes / this.most);
  }

  private countOf(items: number): number {
    return items && Math.ceil(items / this.lanes / this.sizeOf(items));
  }

  private blocksOf(items: number, chunk: number): [first: number, end: number] {
    const size = this.sizeOf(items);
    return [chunk * size, Math.min((chunk + 1) * size, Math.ceil(items / this.lanes))];
  }

  private accessesOf({ body, arguments: arrays, pitches, items }: Program): Access[] {
    const accesses = new Map<string, Access>(), linksOf = new Map<number, number>();
    for (const instruction of instructionsOf(body)) {
      if (!("array" in instruction)) continue;
      const add = (how: string | number, reached: Access["reached"]): unknown =>
        accesses.set(`${instruction.kind} ${instruction.array} ${how}`, {
          array: arrays[instruction.array] as ItemArray,
          writes: instruction.kind === "store",
          reached,
        });
      if (instruction.kind === "link") linksOf.set(instruction.to, instruction.array);
      else if (instruction.kind === "gather") {
        const links = linksOf.get(instruction.link)!;
        add(links, (chunk) => this.targetsOf(arrays[links] as Links)[chunk]);
      } else if (instruction.kind === "shifted") {
        const by = instruction.by * pitches[instruction.pitch];
        add(by, (chunk) => this.shifted(items, chunk, by));
      } else if (instruction.kind !== "broadcast") add("own", (chunk) => [chunk]);
    }
    return [...accesses.values()];
  }

  /** The chunks in which the items lie that are `by` further on than those of one. */
  private shifted(items: number, chunk: number, by: number): number[] {
    const first = chunk + by / (this.sizeOf(items) * this.lanes);
    return [Math.floor(first), Math.ceil(first)].filter((c) => c >= 0 && c < this.countOf(items));
  }

  /** For each chunk of some links, the chunks into which they lead. */
  private targetsOf(links: Links): Set<number>[] {
    const { data, items, size, target } = links, { lanes } = this;
    const values = this.sizeOf(target.items) * lanes * target.size;
    const targets = this.targets.get(links) ?? listOf(this.countOf(items), (chunk) => {
      const [first, end] = this.blocksOf(items, chunk), found = new Set<number>();
      // Most links lead where the one before did.
      for (let i = first * size * lanes, from = -values; i < end * size * lanes; i++) {
        if (data[i] >= from && data[i] < from + values) continue;
        from = data[i] - data[i] % values;
        found.add(from / values);
      }
      return found;
    });
    this.targets.set(links, targets);
    return targets;
  }
}
