/** An experiment: its verdicts, the evidence for them, and how to repeat it. */

import type { VNode } from "preact";
import { jsxTemplate } from "preact/jsx-runtime";
import type { ExperimentResult } from "../../harness/formats/results.ts";
import { Facts, filled, Layout, Meta, type Part, Sections } from "../components/layout.tsx";
import { commandFor, PrecisionNotice, Provenance, runSummary } from "../components/provenance.tsx";
import { Runs } from "../components/runs.tsx";
import { Badge, Counts } from "../components/verdict.tsx";
import { historyPath, paperPath, PATHS, slug, useReport } from "../report.ts";
import { claimsOf } from "../standing.ts";
import type { Evidence } from "./experiment_evidence.tsx";

interface Props {
  experiment: ExperimentResult;
}

/** The line numbers are the style sheet's, so that a copy of the text is the file. */
function Listing({ experiment: { text, problems, suite } }: Props): VNode {
  // In the suite, a problem's line is one of the description.
  const faulty = new Set(suite ? [] : problems.map(({ line }) => line));
  return (
    <pre class="listing" tabindex={0}>
      {text.replace(/\n$/, "").split("\n").map((line, i) =>
        faulty.has(i + 1) ? <mark key={i}>{`${line}\n`}</mark> : <span key={i}>{`${line}\n`}</span>
      )}
    </pre>
  );
}

function Repeat({ experiment }: Props): VNode {
  const { profile } = useReport().report.results.provenance;
  const inputs = Object.entries(experiment.inputs).map(([path, hash]) => (
    <div key={path}>
      {path} <code class="hash">{hash}</code>
    </div>
  ));
  return (
    <>
      <pre class="command">{commandFor(experiment, profile)}</pre>
      {experiment.text && (
        <details open={experiment.problems.length > 0}>
          <summary>
            {experiment.suite ? "The experiment that the suite made from" : "The experiment file,"}
            {" "}
            {experiment.file}
          </summary>
          <Listing experiment={experiment} />
        </details>
      )}
      <Facts facts={[["Inputs, SHA-256", inputs.length > 0 && inputs]]} />
      <Provenance />
    </>
  );
}

/** Those that follow the evidence. */
function sectionsOf(experiment: ExperimentResult): Part[] {
  const { runs } = experiment;
  return [
    [
      "Runs",
      runs.length > 0 && (
        <>
          <Runs experiment={experiment} />
          {runs.filter(({ message }) => message).map(({ label, message }, i) => (
            <p key={i} class="notice">
              <strong>{label || "The run"} broke down:</strong> {message}
            </p>
          ))}
        </>
      ),
    ],
    [
      "Data files",
      (experiment.files ?? []).map(({ key, file, facts }, i) => (
        <div key={i}>
          <h3>
            {key}: <code>{file}</code>
          </h3>
          <Facts facts={Object.entries(facts)} />
        </div>
      )),
      "How each mesh and grid was read. The extents of a grid are in the file's own units.",
    ],
    ["Repeat it", <Repeat key="repeat" experiment={experiment} />],
  ];
}

export function ExperimentPage({ experiment, evidence }: Props & { evidence: Evidence }): VNode {
  const { report, href } = useReport(), paper = report.paperOf(experiment);
  const { id, title, status, solver, source, description } = experiment;
  const claims = claimsOf([experiment]);
  const sections = filled(sectionsOf(experiment));
  const titles = [...evidence.titles, ...sections.map(([name]) => name)];
  return (
    <Layout title={title} under={experiment.suite ? PATHS.scorecard : paper && paperPath(paper)}>
      {(paper || source) && (
        <p class="kicker">
          {paper ? <a href={href(paperPath(paper))}>{paper.short}</a> : source?.paper}
          {source?.at && ` · ${source.at}`}
        </p>
      )}
      <h1>{title}</h1>
      <div class="standing">
        <Badge status={experiment.inconclusive ? "inconclusive" : status} />
        <Meta
          items={[
            id,
            solver && !id.startsWith(`${solver}/`) && `solver ${solver}`,
            runSummary([experiment]),
            report.hasHistory && <a key="history" href={href(historyPath(id))}>history</a>,
            claims.length > 0 && (
              <>
                claims <Counts of={claims} words />
              </>
            ),
          ]}
        />
      </div>
      {description && <p class="abstract">{description}</p>}
      <PrecisionNotice of={[experiment]} />
      <nav class="contents" aria-label="This page">
        {titles.map((name) => <a key={name} href={`#${slug(name)}`}>{name}</a>)}
      </nav>
      {jsxTemplate([evidence.html])}
      <Sections of={sections} />
    </Layout>
  );
}
