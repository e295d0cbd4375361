/** The tables of the standard suite. */

import type { VNode } from "preact";
import { duration } from "../format.ts";
import { PATHS, slug, useReport } from "../report.ts";
import { FIGURES, type Mark, noteOf, type Row, rowsOf, tallyOf, verdictOf } from "../scorecard.ts";
import { shown } from "../verdicts.ts";
import { shown as formatted, Table } from "./table.tsx";
import { Badge } from "./verdict.tsx";

function Standing({ mark }: { mark: Mark }): VNode {
  const { report, href } = useReport(), { result } = mark;
  if (!result) return <Badge status="not run" text={verdictOf(mark)} />;
  return (
    <a href={href(report.pathOf(result))}>
      <Badge status={shown(result)} text={verdictOf(mark)} />
    </a>
  );
}

function CaseName({ row: { name, marks } }: { row: Row }): VNode {
  const address = `${useReport().href(PATHS.scorecard)}#${slug(name)}`;
  return marks.some(({ result }) => result) ? <a href={address}>{name}</a> : <>{name}</>;
}

export function SideBySide({ rows, codes }: { rows: Row[]; codes: string[] }): VNode {
  return (
    <Table
      caption="Verdict, error and order"
      columns={["Case", ...codes.flatMap((code) => [code, `${code}: error`, `${code}: order`])]}
      rows={rows.map((row) => [
        <CaseName key="case" row={row} />,
        ...row.marks.flatMap((mark) => [
          <Standing key={mark.code} mark={mark} />,
          ...FIGURES.slice(0, 2).map(([key, , format]) =>
            formatted(mark.result?.suite?.[key], format)
          ),
        ]),
      ])}
    />
  );
}

export function Card({ rows, index }: { rows: Row[]; index: number }): VNode {
  const marks = rows.map((row) => row.marks[index]);
  return (
    <Table
      caption={`${marks[0].code} ${tallyOf(marks)}`}
      columns={["Case", "Verdict", "Cells", ...FIGURES.map(([, name]) => name), "Time", "Note"]}
      rows={marks.map((mark, r) => {
        const { result } = mark;
        return [
          <CaseName key="case" row={rows[r]} />,
          <Standing key="verdict" mark={mark} />,
          result?.suite?.cells.at(-1),
          ...FIGURES.map(([key, , format]) => formatted(result?.suite?.[key], format)),
          formatted(result?.runs.reduce((sum, run) => sum + run.seconds, 0), duration),
          noteOf(mark),
        ];
      })}
    />
  );
}

/** The one code's card, or all the codes side by side. */
export function Overview(): VNode {
  const { results } = useReport().report, rows = rowsOf(results);
  const codes = results.suite!.codes.map(({ name }) => name);
  return codes.length > 1
    ? <SideBySide rows={rows} codes={codes} />
    : <Card rows={rows} index={0} />;
}
