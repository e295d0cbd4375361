/** The benchmarks. */

import type { VNode } from "preact";
import type { Benchmarks } from "../../harness/formats/benchmarks.ts";
import { count } from "../../support/words.ts";
import type { ChartSpec } from "../charts/spec.ts";
import { Charts } from "../components/figure.tsx";
import { Facts, Layout, Meta, Section } from "../components/layout.tsx";
import { type Cell, shown, Table } from "../components/table.tsx";
import { Badge } from "../components/verdict.tsx";
import { measured, moment } from "../format.ts";
import { PATHS, useReport } from "../report.ts";

const UNIT = "ns per node";

const short = (value?: number): Cell => shown(value, (number) => measured(number, 3));

/** A row for each problem, and a column for each back end and number of threads. */
function Steps({ steps }: Pick<Benchmarks, "steps">): VNode {
  const machineOf = ({ backend, threads, processes }: Benchmarks["steps"][number]): string =>
    processes
      ? `${backend}, ${processes} processes`
      : threads === 1
      ? backend
      : `${backend}, ${threads} threads`;
  const machines = [...new Set(steps.map(machineOf))];
  const problems = Map.groupBy(steps, (one) => JSON.stringify([one.solver, one.label, one.nodes]));
  const rows = [...problems.values()].map((own) => [
    own[0].solver,
    own[0].label,
    own[0].nodes,
    ...machines.map((machine) => short(own.find((one) => machineOf(one) === machine)?.nanoseconds)),
    short(own.find((one) => one.bytesPerNode !== undefined)?.bytesPerNode),
  ]);
  const columns = ["Solver", "Problem", "Nodes", ...machines, "Bytes per node"];
  return <Table caption="Nanoseconds per node and stage" columns={columns} rows={rows} />;
}

function volumeCharts(volume: Benchmarks["volume"]): ChartSpec[] {
  return [...Map.groupBy(volume, ({ backend }) => backend)].map(([backend, rows]) => {
    const x = rows.map(({ degree }) => degree);
    return {
      title: `The volume kernel on ${backend}`,
      x: { label: "degree", ticks: x },
      y: { label: UNIT },
      marks: true,
      curves: (["split", "standard", "copy"] as const).map((label) => ({
        label,
        x,
        y: rows.map((row) => row[label]),
      })),
    };
  });
}

function Measurements({ benchmarks }: { benchmarks: Benchmarks }): VNode {
  const { started, cpu, cores, versions, method, targets, steps, volume, skipped } = benchmarks;
  return (
    <>
      <Meta items={[cpu, count(cores, "core"), `measured ${moment(started)}`]} />
      <p class="abstract">{method}</p>
      {skipped.map((what) => (
        <p key={what} class="notice">
          <strong>Not measured:</strong> {what}
        </p>
      ))}
      {targets.length > 0 && (
        <Section title="Aims">
          <Table
            caption="Measured against the aims"
            columns={["Verdict", "Quantity", "Measured", "Aim"]}
            rows={targets.map(({ what, measured: value, target, met }) => [
              <Badge key="met" status={met ? "pass" : "fail"} text={met ? "met" : "missed"} />,
              what,
              short(value),
              target,
            ])}
          />
        </Section>
      )}
      {steps.length > 0 && (
        <Section title="Whole runs">
          <Steps steps={steps} />
        </Section>
      )}
      {volume.length > 0 && (
        <Section
          title="The volume kernel"
          lead="The split form against the standard one, and against a copy of the same bytes, after chapter 6 of Wintermeyer’s thesis."
        >
          <div class="figures">
            <Charts specs={volumeCharts(volume)} />
          </div>
          <Table
            caption="Nanoseconds per node"
            columns={["Back end", "Degree", "Split", "Standard", "Copy", "Split / standard"]}
            rows={volume.map(({ backend, degree, split, standard, copy }) => [
              backend,
              degree,
              ...[split, standard, copy, split / standard].map(short),
            ])}
          />
        </Section>
      )}
      <Section title="Provenance">
        <Facts
          facts={[
            ["Versions", Object.entries(versions).map((entry) => entry.join(" ")).join("; ")],
            ["Repeat it", <code key="command">stillwater bench</code>],
          ]}
        />
      </Section>
    </>
  );
}

/** `benchmarks` is undefined if the file could not be read. */
export function PerformancePage({ benchmarks }: { benchmarks?: Benchmarks }): VNode {
  const file = <a href={useReport().href(PATHS.benchmarks)}>{PATHS.benchmarks}</a>;
  return (
    <Layout title="Performance">
      <p class="kicker">From {file}</p>
      <h1>Performance</h1>
      {benchmarks ? <Measurements benchmarks={benchmarks} /> : (
        <p class="notice">
          <strong>The file cannot be read.</strong> Write it again with{" "}
          <code>stillwater bench</code>.
        </p>
      )}
    </Layout>
  );
}
