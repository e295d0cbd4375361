/** One experiment over time: for each check its value and bound, and the commits that changed it. */

import type { VNode } from "preact";
import { HISTORY_DIGITS, LETTERS } from "../../harness/formats/history.ts";
import type { CheckResult } from "../../harness/formats/results.ts";
import { count, figure } from "../../support/words.ts";
import { claimOf, Entry } from "../components/check.tsx";
import { Charts } from "../components/figure.tsx";
import { Facts, Layout, Meta, Section } from "../components/layout.tsx";
import { Table } from "../components/table.tsx";
import { Commit, Strip } from "../components/timeline.tsx";
import { moment } from "../format.ts";
import { PATHS, useReport } from "../report.ts";
import { trackChart } from "../timeline/charts.ts";
import {
  type Change,
  sinceOf,
  type Strand,
  type Timeline,
  type Track,
} from "../timeline/tracks.ts";
import { boundOf, labelOf, sentenceOf } from "../timeline/words.ts";

const MOST_CHANGES = 12;

function Changes({ timeline, changes }: { timeline: Timeline; changes: Change[] }): VNode {
  // A value that moves at every commit must not crowd out the verdicts.
  const turns = changes.filter(({ kind }) => kind === "worse" || kind === "better");
  const kept = new Set([turns, changes].flatMap((list) => list.slice(-MOST_CHANGES)));
  const rows = changes.filter((change) => kept.has(change)).reverse().map((change) => [
    <Commit key="commit" call={timeline.calls[change.call]} />,
    sentenceOf(change),
  ]);
  const caption = kept.size < changes.length
    ? `The latest ${kept.size} of ${changes.length} changes`
    : "Changes, the latest first";
  return <Table caption={caption} columns={["Commit", "Change"]} rows={rows} />;
}

interface CheckProps {
  timeline: Timeline;
  track: Track;
  /** As today's results have it, if they are the latest call's. */
  check?: CheckResult;
  gone?: boolean;
}

function Check({ timeline, track, check, gone }: CheckProps): VNode {
  const { calls } = timeline, { rows, changes } = track, last = rows.at(-1)!, [first] = changes;
  const [name, letter, , value] = last, at = (call: number): string => labelOf(calls[call]);
  const claim = check && claimOf(check) !== name ? claimOf(check) : undefined;
  const since = `${count(rows.length, "call")} since ${at(track.calls[0])}`;
  return (
    <Entry status={LETTERS[letter]} badge={gone ? "gone" : undefined}>
      <div class="beside track">
        <div>
          <h3>{claim ?? name}</h3>
          <Meta items={[claim && name, since]} />
          <Facts
            facts={[
              ["Result", check?.message],
              [
                "Value",
                typeof value === "number" &&
                `${figure(value, HISTORY_DIGITS)}; bound ${boundOf(last)}`,
              ],
              [
                "First changed",
                first ? `at ${at(first.call)}: ${sentenceOf(first)}` : "never, beyond round-off",
              ],
              ["Verdict", !gone && `${LETTERS[letter]} since ${at(sinceOf(track))}`],
              ["Over time", <Strip key="strip" of={track} length={calls.length} />],
            ]}
          />
          {changes.length > 1 && <Changes timeline={timeline} changes={changes} />}
        </div>
        <Charts specs={trackChart(timeline, track)} />
      </div>
    </Entry>
  );
}

export function ExperimentHistoryPage(
  { timeline, strand }: { timeline: Timeline; strand: Strand },
): VNode {
  const { report, href } = useReport(), { id, tracks, gone, calls } = strand;
  const today = report.find(id), latest = timeline.calls[calls.at(-1)!];
  // Names may have moved to other checks since an earlier call.
  const checks = latest.started === report.results.provenance.started ? today?.checks : [];
  const own = strand.changes.filter(({ track }) => !track);
  return (
    <Layout title={`History of ${id}`} under={PATHS.history}>
      <p class="kicker">History of {id}</p>
      <h1>{today?.title ?? id}</h1>
      <Meta
        items={[
          `${LETTERS[strand.rows.at(-1)![1]]} since ${labelOf(timeline.calls[sinceOf(strand)])}`,
          `run in ${calls.length} of ${count(timeline.calls.length, "call")}`,
          `last on ${moment(latest.started)}`,
          today && <a key="today" href={href(report.pathOf(today))}>its results</a>,
        ]}
      />
      {own.length > 0 && <Changes timeline={timeline} changes={own} />}
      <Section
        title="Checks"
        lead="Of a check's comparisons, each call records the one nearest to its bound, or furthest past it."
      >
        {tracks.map((track, i) => (
          <Check
            key={i}
            timeline={timeline}
            track={track}
            check={checks?.find(({ name }) => name === track.rows.at(-1)![0])}
          />
        ))}
        {gone.map((track, i) => <Check key={`gone ${i}`} timeline={timeline} track={track} gone />)}
      </Section>
    </Layout>
  );
}
