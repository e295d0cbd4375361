/** A paper: its equations, its ledger, and where text and runs differ. */

import type { VNode } from "preact";
import type { Paper } from "../../harness/formats/paper.ts";
import type { ExperimentResult, Status } from "../../harness/formats/results.ts";
import { count } from "../../support/words.ts";
import { Equations } from "../components/equations.tsx";
import { ExperimentList } from "../components/experiment_list.tsx";
import { Failures } from "../components/failures.tsx";
import { Layout, Meta, Section } from "../components/layout.tsx";
import { ledgerOf } from "../components/ledger.tsx";
import { PrecisionNotice } from "../components/provenance.tsx";
import { Table } from "../components/table.tsx";
import { Badge, Counts } from "../components/verdict.tsx";
import { slug, useReport } from "../report.ts";
import { statusFor } from "../standing.ts";

const ORIGINS: Record<Paper["parameters"][number]["origin"], string> = {
  stated: "stated in the paper",
  code: "from the authors’ code",
  fitted: "fitted to printed values",
  chosen: "chosen by us",
};

interface EvidenceProps {
  ids: string[];
  paper: Paper;
  statusOf?(experiment: ExperimentResult): Status;
}

function Evidence({ ids, paper, statusOf }: EvidenceProps): VNode {
  const { report, href } = useReport();
  return (
    <ul class="evidence">
      {ids.map((id) => {
        const experiment = report.find(id), name = id.replace(`${paper.solver}/`, "");
        if (!experiment) return <li key={id} class="count not-run">{`${name} (not run) `}</li>;
        const status = statusOf?.(experiment) ?? experiment.status;
        return (
          <li key={id} class={`count ${slug(status)}`}>
            <a href={href(report.pathOf(experiment))}>{name}</a>
            <span class="unseen">{` (${status}) `}</span>
          </li>
        );
      })}
    </ul>
  );
}

function Noted({ text, note }: { text: string; note?: string }): VNode {
  return <>{text} {note && <small>{note}</small>}</>;
}

export function PaperPage({ paper }: { paper: Paper }): VNode {
  const { report } = useReport(), group = report.groups.find((one) => one.paper === paper)!;
  const { equations, departures, parameters } = paper;
  const ledger = ledgerOf(report, paper);
  const own = ledger.filter(({ beyond }) => !beyond), added = ledger.filter(({ beyond }) => beyond);
  return (
    <Layout title={paper.short}>
      <p class="kicker">{paper.short} · solver {paper.solver}</p>
      <h1>{paper.title}</h1>
      <Meta items={[paper.authors.join(", "), paper.edition]} />
      <p class="abstract">{paper.summary}</p>
      <p>
        {count(own.length, "item")} of evidence: <Counts of={own} words />
      </p>
      {added.length > 0 && (
        <p>
          {count(added.length, "item")} beyond the paper: <Counts of={added} words />
        </p>
      )}
      <PrecisionNotice of={group.experiments} />
      <Failures of={group.experiments} />
      {equations.length > 0 && (
        <Section title="Equations">
          <Equations of={equations} />
        </Section>
      )}
      <Section
        title="Ledger"
        lead="Every theorem, table and figure that the paper offers as evidence. “Not covered” has no experiment; “not run” has one, which is not among these results."
      >
        <Table
          prose
          caption="Evidence and verdicts"
          columns={["Item", "Verdict", "Claim", "Experiments"]}
          rows={ledger.map(({ item, status, difference }) => [
            item.at,
            <Badge key="verdict" status={status} text={difference} />,
            <Noted key="claim" text={item.claim} note={item.note} />,
            item.experiments.length === 0 ? undefined : (
              <Evidence
                key="evidence"
                ids={item.experiments}
                paper={paper}
                statusOf={(experiment) => statusFor(item, paper, experiment)}
              />
            ),
          ])}
        />
      </Section>
      {departures.length > 0 && (
        <Section
          title="Where text and runs differ"
          lead="These concern the text that we worked from. Another edition may read differently."
        >
          <Table
            prose
            caption="Departures from the text"
            columns={["Where", "The text has", "We find", "Evidence"]}
            rows={departures.map(({ at, printed, found, experiments }) => [
              at,
              printed,
              found,
              experiments.length > 0
                ? <Evidence key="evidence" ids={experiments} paper={paper} />
                : <small key="evidence">no run</small>,
            ])}
          />
        </Section>
      )}
      {parameters.length > 0 && (
        <Section title="Parameters">
          <Table
            prose
            caption="Parameters by origin"
            columns={["Origin", "Parameter", "Value"]}
            rows={Object.entries(ORIGINS).flatMap(([origin, words]) =>
              parameters.filter((one) => one.origin === origin).map(({ name, value, note }) => [
                words,
                name,
                <Noted key="value" text={value} note={note} />,
              ])
            )}
          />
        </Section>
      )}
      <Section title="Experiments">
        <ExperimentList groups={[group]} />
      </Section>
    </Layout>
  );
}
