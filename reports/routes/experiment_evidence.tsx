/**
 * The bulk of an experiment's page: its verdicts, with their tables and figures. They depend on that
 * experiment alone, and not on whether its runs were cached, so a later call can use them again.
 */

import type { VNode } from "preact";
import { render } from "preact-render-to-string";
import type { ExperimentResult } from "../../harness/formats/results.ts";
import { historyCharts } from "../charts/history.ts";
import { Check, Control, Entry } from "../components/check.tsx";
import { Equations } from "../components/equations.tsx";
import { placeOf } from "../components/failures.tsx";
import { Charts, SolutionFigure } from "../components/figure.tsx";
import { filled, type Part, Sections } from "../components/layout.tsx";
import { ReportContext } from "../report.ts";
import { claimsOf, failuresFirst } from "../standing.ts";
import { wordsOf } from "../words.ts";

export interface Evidence {
  titles: string[];
  html: string;
}

function sectionsOf(experiment: ExperimentResult): Part[] {
  const { problems, checks, controls, figures } = experiment;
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
  ];
}

/** `path` is that of the page. No report is at hand, so nothing else of one can find its way in. */
export function evidenceOf(experiment: ExperimentResult, path: string): Evidence {
  const sections = filled(sectionsOf(experiment));
  return {
    titles: sections.map(([title]) => title),
    html: render(
      <ReportContext value={{ report: undefined!, path }}>
        <Sections of={sections} />
      </ReportContext>,
    ),
  };
}
