/** Options that several commands share. */

import { InvalidArgumentError, Option } from "commander";
import { PROFILES } from "../harness/formats/results.ts";
import type { Shard } from "../harness/plan/shards.ts";

export function profileOption(): Option {
  return new Option("--profile <name>", "the size of the runs").choices(PROFILES).default("quick");
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function parseShard(text: string): Shard {
  const [index, count] = text.match(/^(\d{1,9})\/(\d{1,9})$/)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give I/N with I from 1 to N, such as 2/4.");
}

export function shardOption(): Option {
  return new Option("--shard <i/n>", "run only one of n parts of like cost").argParser(parseShard);
}
