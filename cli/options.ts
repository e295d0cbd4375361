/** Options that several commands share. */

import { InvalidArgumentError, Option } from "commander";
import { PROFILES } from "../harness/formats/results.ts";

export function profileOption(): Option {
  return new Option("--profile <name>", "the size of the runs").choices(PROFILES).default("quick");
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
