/** What the checks would miss: the share of mutants killed, each survivor, and the idle checks. */

import type { VNode } from "preact";
import { type Killer, type Mutant, type Mutants, scoresOf } from "../../harness/formats/mutants.ts";
import { count } from "../../support/words.ts";
import { Layout, Meta, Section } from "../components/layout.tsx";
import { shown, Table } from "../components/table.tsx";
import { moment } from "../format.ts";
import { PATHS, useReport } from "../report.ts";

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

/** The formula as written and as run, with the part that differs marked. */
function Difference({ mutant: { formula, mutated } }: { mutant: Mutant }): VNode {
  const [a, b] = [formula, mutated].map((text) => text.split(/([^\w.])/));
  let [start, end] = [0, 0];
  while (start < Math.min(a.length, b.length) && a[start] === b[start]) start++;
  while (start + end < Math.min(a.length, b.length) && a.at(-1 - end) === b.at(-1 - end)) end++;
  const part = (words: string[]): string => words.slice(start, words.length - end).join("");
  return (
    <code class="slip">
      {a.slice(0, start).join("")}
      <del>{part(a)}</del>
      <ins>{part(b)}</ins>
      {a.slice(a.length - end).join("")}
    </code>
  );
}

function Listing({ caption, mutants }: { caption: string; mutants: Mutant[] }): VNode {
  const sorted = mutants.toSorted((a, b) => a.site.localeCompare(b.site, "en", { numeric: true }));
  return (
    <Table
      prose
      caption={caption}
      columns={["Site", "Formula", "Killed by", "Why"]}
      rows={sorted.map((one, i) => [
        one.site,
        <Difference key={i} mutant={one} />,
        one.by,
        one.by ? "" : one.message,
      ])}
    />
  );
}

function Idle({ caption, checks }: { caption: string; checks: Killer[] }): VNode {
  const rows = [...Map.groupBy(checks, ({ experiment }) => experiment)].map(([id, own]) => [
    id,
    own.map(({ name, met }) => met > 0 ? `${name} (${met})` : name).join(", "),
  ]);
  return (
    <details>
      <summary>{count(checks.length, "check")} {caption}</summary>
      <Table prose caption={`Checks ${caption}`} columns={["Experiment", "Checks"]} rows={rows} />
    </details>
  );
}

function Findings({ found }: { found: Mutants }): VNode {
  const { report, href } = useReport(), { mutants, checks, provenance, budget, unusable } = found;
  const scores = scoresOf(found), { killed, survived, share } = scores.at(-1)!;
  const having = (outcome: Mutant["outcome"]): Mutant[] =>
    mutants.filter((mutant) => mutant.outcome === outcome);
  const kinds = [...Map.groupBy(having("killed"), ({ kind }) => kind!)]
    .sort(([, a], [, b]) => b.length - a.length);
  const idle = checks.filter((check) => check.killed === 0), { shard } = provenance;
  return (
    <>
      <h1>
        {killed} of {count(killed + survived, "mutant")} killed{share >= 0 && `: ${percent(share)}`}
      </h1>
      <Meta
        items={[
          `${found.sample} drawn from ${found.population} with the seed ${found.seed}`,
          shard && `shard ${shard.index} of ${shard.count}`,
          budget && `at most ${budget} s of runs for each`,
          provenance.code !== report.results.provenance.code &&
          "from other code than the rest of this report",
          moment(provenance.started),
          <a key="data" href={href(PATHS.mutants)}>{PATHS.mutants}</a>,
        ]}
      />
      <Section
        title="Share killed"
        lead={"A mutant is a formula with one operation, constant or operand changed. It is killed " +
          "when a check other than regression rejects it, or a run breaks down or hangs. One that " +
          "gives the same values on random inputs is equivalent, and does not count."}
      >
        <Table
          caption="Mutants by solver"
          columns={["Solver", "Killed", "Survived", "Equivalent", "Share killed"]}
          rows={scores.map((one) => [
            one.solver,
            one.killed,
            one.survived,
            one.equivalent,
            shown(one.share >= 0 ? one.share : undefined, percent),
          ])}
        />
        {killed > 0 && (
          <Table
            caption="What killed them"
            columns={["Kind of check, or fate of the run", "Mutants"]}
            rows={kinds.map(([kind, own]) => [kind, own.length])}
          />
        )}
      </Section>
      {survived > 0 && (
        <Section title="Survivors" lead="Each of these slips would have gone unnoticed.">
          <Listing caption="Survivors" mutants={having("survived")} />
        </Section>
      )}
      <Section
        title="Checks that killed nothing"
        lead={"A mutant is dropped at its first rejection, so such a check may only be dearer than " +
          "another. In brackets: how many mutants it let through."}
      >
        <Idle caption="that met mutants" checks={idle.filter(({ met }) => met > 0)} />
        <Idle caption="that met none" checks={idle.filter(({ met }) => met === 0)} />
        {unusable.length > 0 && (
          <p>Not counted, since they fail the right scheme too: {unusable.join("; ")}.</p>
        )}
      </Section>
      <Section title="The others">
        {(["killed", "equivalent"] as const).filter((outcome) => having(outcome).length > 0)
          .map((outcome) => (
            <details key={outcome}>
              <summary>{having(outcome).length} {outcome}</summary>
              <Listing caption={`Mutants that are ${outcome}`} mutants={having(outcome)} />
            </details>
          ))}
      </Section>
    </>
  );
}

export function MutantsPage({ found }: { found?: Mutants }): VNode {
  return (
    <Layout title="Mutants">
      <p class="kicker">A test of the checks</p>
      {found
        ? <Findings found={found} />
        : <h1>{PATHS.mutants} cannot be read; run stillwater mutate again</h1>}
    </Layout>
  );
}
