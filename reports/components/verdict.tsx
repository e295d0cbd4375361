/** Verdicts. Each has its own sign and word, so that none rests on colour. */

import type { VNode } from "preact";
import { slug } from "../report.ts";
import { countOf, type Standing } from "../standing.ts";

export const STANDINGS: readonly Standing[] = [
  "error",
  "fail",
  "inconclusive",
  "pass",
  "differs",
  "partly run",
  "not run",
  "not covered",
];

export function Badge({ status, text }: { status: Standing; text?: string }): VNode {
  return <span class={`badge ${slug(status)}`}>{text ?? status}</span>;
}

interface CountsProps {
  of: readonly { status: Standing }[];
  /** Whether there is room for the words. Without it they are left to screen readers and tooltips. */
  words?: boolean;
}

/** How many there are of each verdict. */
export function Counts({ of, words }: CountsProps): VNode {
  return (
    <span class="counts">
      {STANDINGS.filter((status) => countOf(of, status) > 0).map((status) => (
        <span key={status} class={`count ${slug(status)}`} title={words ? undefined : status}>
          {countOf(of, status)}
          <span class={words ? undefined : "unseen"}>{` ${status} `}</span>
        </span>
      ))}
    </span>
  );
}
