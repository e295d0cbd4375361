/** What the results were computed by and on, and what a reader must know before trusting them. */

import type { VNode } from "preact";
import type { ExperimentResult } from "../../harness/formats/results.ts";
import { count } from "../../support/words.ts";
import { duration, moment, shellWord } from "../format.ts";
import { useReport } from "../report.ts";
import { runsOf } from "../verdicts.ts";
import { Facts } from "./layout.tsx";

/** "12 runs on wasm, 3 of them cached". */
export function runSummary(experiments: readonly ExperimentResult[]): string {
  const runs = experiments.flatMap(runsOf), cached = runs.filter((run) => run.cached).length;
  if (runs.length === 0) return "nothing was run";
  const backends = [...new Set(runs.map(({ backend }) => backend))].join(" and ");
  const share = cached === runs.length ? "all" : cached;
  return `${count(runs.length, "run")} on ${backends}${cached ? `, ${share} from the cache` : ""}`;
}

export function PrecisionNotice({ of }: { of: readonly ExperimentResult[] }): VNode | null {
  const single = of.flatMap(runsOf).filter(({ precision }) => precision === "single").length;
  if (single === 0) return null;
  return (
    <p class="notice">
      <strong>Single precision</strong> in{" "}
      {count(single, "run")}. There, “to round-off” means about 7 digits and not 16.
    </p>
  );
}

function commitOf(commit?: string | null, dirty?: boolean | null): VNode | undefined {
  if (!commit) return undefined;
  return (
    <>
      <code>{commit}</code>
      {dirty ? ", with changes that are not committed" : ""}
    </>
  );
}

export function Provenance(): VNode {
  const { provenance } = useReport().report.results;
  const { started, seconds, profile, commit, dirty, checkout, code, versions } = provenance;
  const own = checkout?.commit === commit ? undefined : checkout;
  return (
    <Facts
      facts={[
        ["Started", `${moment(started)}; took ${duration(seconds)} with the profile ${profile}`],
        ["Commit", commitOf(commit, dirty) ?? "not run in a git repository"],
        ["Stillwater’s commit", commitOf(own?.commit, own?.dirty)],
        ["Source, SHA-256", <code key="code">{code}</code>],
        ["Versions", Object.entries(versions).map((entry) => entry.join(" ")).join("; ")],
        [
          "Machine",
          `${provenance.cpu}, ${count(provenance.cores, "core")}, ${provenance.platform}`,
        ],
      ]}
    />
  );
}

/** The command that computes an experiment again, as it was computed here. */
export function commandFor(experiment: ExperimentResult, profile: string): string {
  const backends = new Set(runsOf(experiment).map(({ backend }) => backend));
  const commands = backends.delete("command"), { target, suite } = experiment;
  return [
    suite ? "stillwater suite" : "stillwater verify",
    shellWord(target.startsWith("-") ? `./${target}` : target),
    suite && `--only ${shellWord(suite.case)}`,
    `--profile ${profile}`,
    backends.size === 1 && `--backend ${shellWord([...backends][0])}`,
    commands && "--allow-commands",
    "--no-cache",
  ].filter(Boolean).join(" ");
}
