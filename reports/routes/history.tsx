/** Verdicts by commit: what changed at each, and since when whatever fails has failed. */

import { basename } from "node:path";
import type { VNode } from "preact";
import { fallOf } from "../../harness/formats/comparison.ts";
import { type Call, LETTERS } from "../../harness/formats/history.ts";
import { count } from "../../support/words.ts";
import { Charts } from "../components/figure.tsx";
import { Layout, Meta, Section } from "../components/layout.tsx";
import { type Cell, Table } from "../components/table.tsx";
import { Commit, Strip } from "../components/timeline.tsx";
import { Badge } from "../components/verdict.tsx";
import { moment } from "../format.ts";
import { historyPath, useReport } from "../report.ts";
import { tallyChart, tallyOf } from "../timeline/charts.ts";
import { type Change, sinceOf, type Strand, type Timeline } from "../timeline/tracks.ts";
import { labelOf, sentenceOf } from "../timeline/words.ts";

interface Props {
  timeline: Timeline;
}

/** Earlier calls are folded away, and an experiment's own page has all of its changes. */
const LATEST = 25, CHANGES = 4, SKIPPED = 20;

function Link({ id, text = id }: { id: string; text?: string }): VNode {
  return <a href={useReport().href(historyPath(id))}>{text}</a>;
}

function Changes({ changes, remarks }: { changes: Change[]; remarks: string[] }): VNode {
  const left = changes.length - CHANGES;
  return (
    <ul class="changes">
      {changes.slice(0, CHANGES).map((change, i) => {
        const { experiment, track, kind, before, after } = change;
        const text = track ? `${experiment}, ${(after ?? before)![0]}` : experiment;
        return (
          <li key={i} class={kind === "worse" || kind === "gone" ? "loss" : undefined}>
            <Link id={experiment} text={text} />: {sentenceOf(change)}
          </li>
        );
      })}
      {[...left > 0 ? [`and ${left} more`] : [], ...remarks].map((text) => (
        <li key={text} class="meta">{text}</li>
      ))}
    </ul>
  );
}

/** Which experiments a call ran that none had before, and which it left out. */
function remarksOn({ calls, strands, changes }: Timeline, i: number): string[] {
  if (i === 0) return ["the first call"];
  const ids = new Set(calls[i].experiments.map(([id]) => id));
  const fresh = [...ids].filter((id) => strands.get(id)!.calls[0] === i).length;
  const left = calls[i].shard ? 0 : calls[i - 1].experiments.filter(([id]) => !ids.has(id)).length;
  return [
    fresh > 0 && `${count(fresh, "experiment")} run for the first time`,
    left > 0 && `${count(left, "experiment")} of the call before not run`,
    fresh + left + changes[i].length === 0 && "no change",
  ].filter((remark) => typeof remark === "string");
}

function Tally({ call }: { call: Call }): VNode {
  const tally = tallyOf(call),
    errors = call.experiments.filter((row) => row[3].length === 0).length;
  return (
    <span class="counts">
      {Object.entries(LETTERS).filter(([letter]) => tally[letter]).map(([letter, grade]) => (
        <span key={grade} class={`count ${grade}`}>{`${tally[letter]} ${grade} `}</span>
      ))}
      {errors > 0 && <span class="count error">{`${errors} not run, for bad input`}</span>}
    </span>
  );
}

function Calls({ timeline }: Props): VNode {
  const { calls, changes } = timeline, columns = ["Commit", "Call", "Checks", "What changed"];
  const rows = calls.map((call, i): Cell[] => [
    <Commit key="commit" call={call} />,
    [
      moment(call.started),
      call.shard && `shard ${call.shard}`,
      call.backend !== "auto" && call.backend,
    ]
      .filter(Boolean).join(", "),
    <Tally key="tally" call={call} />,
    <Changes key="changes" changes={changes[i]} remarks={remarksOn(timeline, i)} />,
  ]).reverse();
  return (
    <div class="calls">
      <Table prose caption="The latest first" columns={columns} rows={rows.slice(0, LATEST)} />
      {rows.length > LATEST && (
        <details>
          <summary>{count(rows.length - LATEST, "earlier call")}</summary>
          <Table prose caption="Earlier calls" columns={columns} rows={rows.slice(LATEST)} />
        </details>
      )}
    </div>
  );
}

function Experiments({ timeline }: Props): VNode {
  const { calls, strands } = timeline, gradeIn = ({ rows }: Strand) => LETTERS[rows.at(-1)![1]];
  const isStale = (one: Strand): number => Number(one.calls.at(-1) !== calls.length - 1);
  const lastChange = ({ changes }: Strand): number => changes.at(-1)?.call ?? -1;
  const gravity = (one: Strand): number => Math.max(0, fallOf("differs", gradeIn(one)));
  const rows = [...strands.values()].sort((a, b) =>
    isStale(a) - isStale(b) || gravity(b) - gravity(a) || lastChange(b) - lastChange(a)
  ).map((one): Cell[] => [
    <Link key="id" id={one.id} />,
    <Badge key="verdict" status={gradeIn(one)} />,
    labelOf(calls[sinceOf(one)]),
    lastChange(one) < 0 ? "none" : labelOf(calls[lastChange(one)]),
    isStale(one) ? labelOf(calls[one.calls.at(-1)!]) : undefined,
    <Strip key="strip" of={one} length={calls.length} />,
  ]);
  const columns = ["Experiment", "Verdict", "Since", "Last change", "Last run", "Over time"];
  return (
    <div class="strands">
      <Table
        prose
        caption="Failures first, then the latest to change"
        columns={columns}
        rows={rows}
      />
    </div>
  );
}

function Skipped({ timeline: { history: { file, skipped } } }: Props): VNode {
  return (
    <Section
      title="Lines that were skipped"
      lead={`${count(skipped.length, "line")} of ${
        basename(file)
      } could not be read. The file keeps every line.`}
    >
      <ul>
        {skipped.slice(0, SKIPPED).map(({ line, why }) => <li key={line}>Line {line}: {why}</li>)}
        {skipped.length > SKIPPED && (
          <li>And the lines {skipped.slice(SKIPPED).map(({ line }) => line).join(", ")}</li>
        )}
      </ul>
    </Section>
  );
}

function headlineOf({ calls, changes }: Timeline): string {
  if (calls.length < 2) return calls.length === 0 ? "No call yet" : "The first call";
  const at = changes.findLastIndex((own) => own.some(({ kind }) => /^(worse|better)$/.test(kind)));
  if (at < 0) return `No verdict has changed in ${count(calls.length, "call")}`;
  const worse = changes[at].filter(({ kind }) => kind === "worse").length;
  return worse > 0
    ? `${count(worse, "verdict")} got worse at ${labelOf(calls[at])}`
    : `Verdicts last changed at ${labelOf(calls[at])}, for the better`;
}

export function HistoryPage({ timeline }: Props): VNode {
  const { calls, history, profile } = timeline, others = history.calls.length - calls.length;
  const commits = new Set(calls.flatMap(({ commit }) => commit ?? [])).size;
  return (
    <Layout title="History">
      <p class="kicker">History</p>
      <h1>{headlineOf(timeline)}</h1>
      <Meta
        items={[
          `${count(calls.length, "call")} of the profile ${profile}`,
          commits > 0 && count(commits, "commit"),
          calls.length > 0 && `since ${moment(calls[0].started)}`,
          others > 0 && `${count(others, "call")} of another profile not shown`,
        ]}
      />
      {history.skipped.length > 0 && <Skipped timeline={timeline} />}
      <Section
        title="Verdicts by commit"
        lead="A row for each call. A plus marks a tree with uncommitted changes. Round-off is no change."
      >
        <div class="tally">
          <Charts specs={tallyChart(timeline)} />
        </div>
        <Calls timeline={timeline} />
      </Section>
      <Section title="Experiments" lead="Each leads to a chart for every one of its checks.">
        <Experiments timeline={timeline} />
      </Section>
    </Layout>
  );
}
