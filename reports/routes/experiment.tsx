/** An experiment: its verdicts, the evidence for them, and how to repeat it. */

import type { VNode } from "preact";
import type { ExperimentResult } from "../../harness/formats/results.ts";
import { historyCharts } from "../charts/history.ts";
import { Check, Control, Entry } from "../components/check.tsx";
import { Equations } from "../components/equations.tsx";
import { placeOf } from "../components/failures.tsx";
import { Charts, SolutionFigure } from "../components/figure.tsx";
import { Facts, Layout, Meta, Section } from "../components/layout.tsx";
import { commandFor, PrecisionNotice, Provenance, runSummary } from "../components/provenance.tsx";
import { Runs } from "../components/runs.tsx";
import { Badge, Counts } from "../components/verdict.tsx";
import { historyPath, paperPath, PATHS, slug, useReport } from "../report.ts";
import { claimsOf, failuresFirst } from "../standing.ts";
import { wordsOf } from "../words.ts";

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

/** Each section's title, its content if it has any, and how to read it. */
function sectionsOf(experiment: ExperimentResult): [string, VNode | VNode[] | false, string?][] {
  const { problems, checks, controls, figures, runs } = experiment;
  const history = historyCharts(experiment), claims = claimsOf([experiment]);
  const listed = (list: typeof checks): VNode[] =>
    failuresFirst(list).map((check) => <Check key={check.name} check={check} />);
  return [
    [
      "Problems",
      problems.map((problem, i) => (
        <Entry key={i} status="error">
          <h3>{placeOf(problem)}</h3>
          <p>{problem.message}</p>
        </Entry>
      )),
      "The file must be changed before its verdicts count.",
    ],
    [
      "Claims",
      listed(claims),
      claims.some(({ findings }) => findings.some(({ shown }) => shown?.scale))
        ? "Round-off is given as a share of its scale, the size of the data in which it arises: the volume for mass, the depth times the wave speed for a discharge. The tables have the absolute values too."
        : undefined,
    ],
    [
      "Equations",
      (experiment.systems ?? []).map(({ run, formulas }, i, all) => (
        <div key={i}>
          {all.length > 1 && <h3>{run}</h3>}
          <Equations of={formulas} />
        </div>
      )),
      "As the file states them. For two points L and R, {a} is the mean and [a] is right less left.",
    ],
    [
      "Solution",
      figures.length > 0 && (
        <div class="figures">
          {figures.map((one, i) => (
            <SolutionFigure key={i} figure={one} words={wordsOf(experiment)} />
          ))}
        </div>
      ),
    ],
    [
      "In time",
      history.length > 0 && (
        <div class="figures history">
          <Charts specs={history} />
        </div>
      ),
      "The curves are thinned for drawing; verdicts are not taken from them. Supply is what boundaries and sources bring in. Round-off is drawn as a share of its scale.",
    ],
    [
      "Controls",
      failuresFirst(controls).map((control, i) => (
        <Control key={i} control={control} experiment={experiment} />
      )),
      "A control is a scheme made wrong on purpose. The experiment fails unless its check rejects it.",
    ],
    ["Fixture", listed(checks.filter((check) => !claims.includes(check)))],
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

export function ExperimentPage({ experiment }: Props): VNode {
  const { report, href } = useReport(), paper = report.paperOf(experiment);
  const { id, title, status, solver, source, description } = experiment;
  const claims = claimsOf([experiment]);
  const sections = sectionsOf(experiment).filter(([, content]) =>
    content && [content].flat().length
  );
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
        {sections.map(([name]) => <a key={name} href={`#${slug(name)}`}>{name}</a>)}
      </nav>
      {sections.map(([name, content, lead]) => (
        <Section key={name} title={name} lead={lead}>{content}</Section>
      ))}
    </Layout>
  );
}
