/** The papers' evidence, counted item by item. */

import type { VNode } from "preact";
import type { Paper } from "../../harness/formats/paper.ts";
import type { ExperimentResult } from "../../harness/formats/results.ts";
import { count } from "../../support/words.ts";
import { type Report, slug } from "../report.ts";
import { countOf, type JudgedItem, judgeLedger, type Standing } from "../standing.ts";
import { isBad } from "../verdicts.ts";

interface Group {
  status: Standing;
  difference?: JudgedItem["difference"];
  word: string;
  meaning: string;
}

const GROUPS: Group[] = [
  { status: "pass", word: "reproduced", meaning: "as we read the text" },
  {
    status: "differs",
    difference: "misprint",
    word: "misprinted",
    meaning: "hold once a slip is mended",
  },
  {
    status: "differs",
    difference: "disagrees",
    word: "disagreeing",
    meaning: "do not hold in our runs",
  },
  {
    status: "differs",
    difference: "unresolved",
    word: "unresolved",
    meaning: "the difference may be ours",
  },
  { status: "differs", word: "differing", meaning: "for a stated reason" },
  { status: "not covered", word: "not covered", meaning: "have no experiment" },
  { status: "partly run", word: "partly run", meaning: "need more runs, or the paper profile" },
  { status: "not run", word: "not run", meaning: "their experiments are not here" },
];

export function ledgerOf(report: Report, paper: Paper): JudgedItem[] {
  return judgeLedger(paper, (id) => report.find(id), report.results.provenance.profile);
}

/** None where they would not tell the whole story: of a failure, or of users' own experiments. */
export function itemsToCount(report: Report): JudgedItem[] | undefined {
  const { papers, experiments } = report.results;
  const cited = papers.flatMap(({ ledger, departures }) => [...ledger, ...departures])
    .flatMap((item) => item.experiments);
  const items = papers.flatMap((paper) => ledgerOf(report, paper));
  const judged = items.some(({ status, beyond }) =>
    !beyond && ["pass", "differs"].includes(status)
  );
  // The shipped experiments of `custom` have no paper. A shipped one is named by its id.
  const isOurs = ({ id, target }: ExperimentResult): boolean => cited.includes(id) || target === id;
  return judged && experiments.every((one) => isOurs(one) && !isBad(one)) ? items : undefined;
}

function groupsOf(items: JudgedItem[]): (Group & { n: number })[] {
  const own = items.filter(({ beyond }) => !beyond);
  return GROUPS.map((group) => ({
    ...group,
    n: countOf(own.filter(({ difference }) => difference === group.difference), group.status),
  })).filter(({ n }) => n > 0);
}

export function ledgerHeadline(items: JudgedItem[]): string {
  const counts = groupsOf(items).map(({ n, word }) => `${n}\u00a0${word}`).join(", ");
  return `${count(items.filter(({ beyond }) => !beyond).length, "published item")}: ${counts}`;
}

export function LedgerTiles({ items }: { items: JudgedItem[] }): VNode {
  const added = countOf(items.filter(({ beyond }) => beyond), "pass");
  const ours = {
    status: "pass",
    n: added,
    word: "beyond the papers",
    meaning: "items of our own that hold",
  };
  return (
    <>
      {[...groupsOf(items), ...added > 0 ? [ours] : []].map(({ status, n, word, meaning }) => (
        <li key={word} class={slug(status)}>
          <b class="count">{n}</b>{" "}
          {status === "differs" ? <a href="#claims-that-differ">{word}</a> : word}{" "}
          <small>{meaning}</small>
        </li>
      ))}
    </>
  );
}
