/** The front page: what holds. */

import type { VNode } from "preact";
import type { ExperimentResult } from "../../harness/formats/results.ts";
import { count } from "../../support/words.ts";
import { anchorOf, claimOf, whyItDiffers } from "../components/check.tsx";
import { ExperimentList, Filter } from "../components/experiment_list.tsx";
import { Failures } from "../components/failures.tsx";
import { Layout, Meta, Section } from "../components/layout.tsx";
import { itemsToCount, ledgerHeadline, LedgerTiles } from "../components/ledger.tsx";
import { Matrix } from "../components/matrix.tsx";
import { PrecisionNotice, Provenance, runSummary } from "../components/provenance.tsx";
import { Overview } from "../components/scores.tsx";
import { Table } from "../components/table.tsx";
import { moment } from "../format.ts";
import { PATHS, useReport } from "../report.ts";
import { claimsOf, countOf, type JudgedItem } from "../standing.ts";
import { isBad, type Shown } from "../verdicts.ts";

const MEANINGS: [Shown, [one: string, many: string], string][] = [
  ["pass", ["claim passes", "claims pass"], "within a stated bound"],
  ["differs", ["claim differs", "claims differ"], "do not hold, for a stated reason"],
  ["fail", ["claim fails", "claims fail"], "against expectation"],
  [
    "inconclusive",
    ["claim is inconclusive", "claims are inconclusive"],
    "the runs cannot settle it",
  ],
  ["error", ["claim not judged", "claims not judged"], "bad input or a broken run"],
];

function headlineOf(experiments: ExperimentResult[]): string {
  const failed = experiments.filter(isBad).length, claims = claimsOf(experiments);
  const [pass, differ] = [countOf(claims, "pass"), countOf(claims, "differs")];
  if (experiments.length === 0) return "No experiment was run";
  if (failed > 0 && experiments.filter(isBad).every((one) => one.inconclusive)) {
    return `${failed} of ${count(experiments.length, "experiment")} ${
      failed > 1 ? "are" : "is"
    } inconclusive`;
  }
  if (failed > 0) {
    return `${failed} of ${count(experiments.length, "experiment")} ${
      failed > 1 ? "fail" : "fails"
    }`;
  }
  if (claims.length === 0) return "The results match their fixtures";
  if (differ === 0) return pass === 1 ? "The claim holds" : `All ${pass} claims hold`;
  return `${count(pass, "claim")} ${pass === 1 ? "holds" : "hold"}, ${differ} ${
    differ === 1 ? "differs" : "differ"
  }, none fails`;
}

function Tiles(
  { experiments, items }: { experiments: ExperimentResult[]; items?: JudgedItem[] },
): VNode {
  const claims = claimsOf(experiments);
  const fixtures = experiments.flatMap(({ checks }) => checks).filter((one) =>
    one.kind === "regression"
  );
  const guards = [
    [
      experiments.flatMap(({ controls }) => controls),
      "control",
      "wrong schemes rejected",
      "not rejected as they should be",
    ],
    [fixtures, "fixture", "stored results matched", "stored results not matched"],
  ] as const;
  return (
    <ul class="tiles">
      {items ? <LedgerTiles items={items} /> : MEANINGS.map(([status, words, meaning]) => {
        const n = countOf(claims, status), text = words[n === 1 ? 0 : 1];
        return (n > 0 || (status !== "error" && status !== "inconclusive")) && (
          <li key={status} class={n > 0 ? status : `${status} none`}>
            <b class="count">{n}</b>{" "}
            {status === "differs" && n > 0 ? <a href="#claims-that-differ">{text}</a> : text}{" "}
            <small>{meaning}</small>
          </li>
        );
      })}
      {guards.filter(([all]) => all.length > 0).map(([all, name, good, bad]) => {
        const failed = all.filter(isBad).length;
        return (
          <li
            key={name}
            class={countOf(all, "inconclusive") < failed
              ? "fail"
              : failed
              ? "inconclusive"
              : "pass"}
          >
            <b class="count">{failed || all.length}</b> {`of ${count(all.length, name)} `}
            <small>{failed ? bad : good}</small>
          </li>
        );
      })}
    </ul>
  );
}

/** A few experiments that pass must not be taken for their papers. */
function PartialNotice(): VNode | null {
  const { report } = useReport();
  const items = report.results.papers.flatMap(({ ledger }) => ledger);
  const ids = new Set(items.flatMap(({ experiments }) => experiments));
  const absent = [...ids].filter((id) => !report.find(id)).length;
  if (absent === 0) return null;
  return (
    <p class="notice">
      <strong>A partial run.</strong> It leaves out {absent} of the {count(ids.size, "experiment")}
      {" "}
      that these papers’ ledgers name.
    </p>
  );
}

function Differences(): VNode | null {
  const { report, href } = useReport();
  const rows = report.groups.flatMap(({ name, paper, experiments }) =>
    experiments.flatMap((experiment) =>
      experiment.checks.filter(({ status }) => status === "differs").map((check) => [
        [paper ? name : experiment.id, check.at ?? experiment.source?.at].filter(Boolean).join(
          ", ",
        ),
        <a
          key="claim"
          href={`${href(report.pathOf(experiment))}#${anchorOf(check)}`}
        >
          {claimOf(check)}
        </a>,
        whyItDiffers(check),
      ])
    )
  );
  if (rows.length === 0) return null;
  return (
    <Section
      title="Claims that differ"
      lead="These do not hold in our runs, and each says why. None counts as a pass. Several may have one cause."
    >
      <Table
        prose
        caption={count(rows.length, "check")}
        columns={["Where", "Claim", "Why"]}
        rows={rows}
      />
    </Section>
  );
}

export function IndexPage(): VNode {
  const { report, href } = useReport(), { experiments, provenance } = report.results;
  const { shard, profile, started, commit, dirty } = provenance, items = itemsToCount(report);
  const headline = items ? ledgerHeadline(items) : headlineOf(experiments);
  return (
    <Layout title={headline}>
      <p class="kicker">Verification report</p>
      <h1>{headline}</h1>
      <Meta
        items={[
          count(experiments.length, "experiment"),
          runSummary(experiments),
          profile === "paper" ? "at the papers’ own sizes" : "quick profile",
          moment(started),
          commit && `commit ${commit.slice(0, 8)}${dirty ? " with changes" : ""}`,
        ]}
      />
      {shard && (
        <p class="notice">
          <strong>Shard {shard.index} of {shard.count}.</strong> It holds {experiments.length} of
          {" "}
          {count(shard.experiments.length, "experiment")}, and says nothing of the others.
        </p>
      )}
      {!shard && <PartialNotice />}
      <PrecisionNotice of={experiments} />
      <Tiles experiments={experiments} items={items} />
      {report.results.suite && (
        <Section
          title="The standard suite"
          lead={
            <>
              The <a href={href(PATHS.scorecard)}>scorecard</a>{" "}
              has the profiles and the cost of each case.
            </>
          }
        >
          <Overview />
        </Section>
      )}
      <Failures of={experiments} />
      {!experiments.every(({ suite }) => suite) && (
        <Section
          title="Papers and properties"
          lead="Checks by verdict. An empty cell has no check, and says nothing either way."
        >
          <Matrix />
        </Section>
      )}
      <Section title="Experiments">
        <Filter groups={report.groups} />
        <ExperimentList groups={report.groups} />
      </Section>
      <Differences />
      <Section title="Provenance">
        <Provenance />
      </Section>
    </Layout>
  );
}
