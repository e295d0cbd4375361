/** The standard suite: cases against codes, and for each case its profiles and its cost. */

import type { VNode } from "preact";
import { count } from "../../support/words.ts";
import { Charts, FieldMap } from "../components/figure.tsx";
import { Facts, Layout, Meta, Section } from "../components/layout.tsx";
import { PrecisionNotice, runSummary } from "../components/provenance.tsx";
import { Card, SideBySide } from "../components/scores.tsx";
import { moment } from "../format.ts";
import { useReport } from "../report.ts";
import { costOf, profilesOf, type Row, rowsOf, tallyOf } from "../scorecard.ts";

const LEGEND = "The error is the mean error of the depth on the finest grid. Mass and energy are " +
  "given in closed domains, as shares of their totals. A rise of energy, or a drift of mass at a " +
  "moving shore, fails only a code that claims to have none.";

function Case({ row }: { row: Row }): VNode {
  const profiles = profilesOf(row), ran = row.marks.filter(({ result }) => result);
  const maps = ran.flatMap(({ code, result }) =>
    result!.figures.filter((figure) => figure.kind === "map").slice(0, 1)
      .map((map) => <FieldMap key={code} map={map} title={`${code}: ${map.title}`} />)
  );
  return (
    <Section title={row.name} lead={`${row.title}. ${ran[0].result!.description ?? ""}`}>
      <div class="figures">
        <Charts specs={profiles} />
        {maps}
        <Charts specs={costOf(row)} />
      </div>
    </Section>
  );
}

export function ScorecardPage(): VNode {
  const { results } = useReport().report, { codes } = results.suite!, rows = rowsOf(results);
  const experiments = results.experiments.filter(({ suite }) => suite);
  const names = codes.map(({ name }) => name), { shard, started } = results.provenance;
  const headline = codes.length === 1
    ? `${names[0]} ${tallyOf(rows.map(({ marks }) => marks[0]))}`
    : `${count(codes.length, "code")} in ${count(rows.length, "case")}`;
  return (
    <Layout title="Scorecard">
      <p class="kicker">Scorecard of the standard suite</p>
      <h1>{headline}</h1>
      <Meta
        items={[
          runSummary(experiments),
          shard && `shard ${shard.index} of ${shard.count}`,
          moment(started),
        ]}
      />
      <PrecisionNotice of={experiments} />
      <Facts facts={codes.map(({ name, can }) => [name, `Says that it can do: ${can}`])} />
      {codes.length > 1 && (
        <Section
          title="Side by side"
          lead="Codes may run on different grids; each card says which."
        >
          <SideBySide rows={rows} codes={names} />
        </Section>
      )}
      <Section title={codes.length > 1 ? "Cards" : "Card"} lead={LEGEND}>
        {codes.map(({ name }, i) => <Card key={name} rows={rows} index={i} />)}
      </Section>
      {rows.filter(({ marks }) => marks.some(({ result }) => result))
        .map((row) => <Case key={row.name} row={row} />)}
    </Layout>
  );
}
