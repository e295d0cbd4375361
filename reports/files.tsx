/** Every file of the report, by its path. */

import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { VNode } from "preact";
import { render } from "preact-render-to-string";
import type { z } from "zod";
import { Benchmarks } from "../harness/formats/benchmarks.ts";
import type { History } from "../harness/formats/history.ts";
import { Mutants } from "../harness/formats/mutants.ts";
import { type Results, RESULTS_FORMAT } from "../harness/formats/results.ts";
import { exists, readText } from "../support/files.ts";
import { lazily } from "../support/lazy.ts";
import { awaited, type Memo } from "../support/memo.ts";
import { MapImage } from "./components/map_image.tsx";
import { mapPath, paperPath, PATHS, Report, ReportContext } from "./report.ts";
import { ExperimentPage } from "./routes/experiment.tsx";
import { evidenceOf } from "./routes/experiment_evidence.tsx";
import { IndexPage } from "./routes/index.tsx";
import { MutantsPage } from "./routes/mutants.tsx";
import { PaperPage } from "./routes/paper.tsx";
import { PerformancePage } from "./routes/performance.tsx";
import { ScorecardPage } from "./routes/scorecard.tsx";
import type { StoredResults } from "./stored.ts";

/** The islands as a classic script, since a module does not load from `file://`; and the styles. */
async function bundle(): Promise<[string, string][]> {
  const entries = { [PATHS.script]: "islands/main.ts", [PATHS.style]: "styles/main.css" };
  const esbuild = await import("esbuild");
  try {
    return await Promise.all(
      Object.entries(entries).map(async ([path, entry]) => {
        const { outputFiles } = await esbuild.build({
          entryPoints: [join(import.meta.dirname!, entry)],
          bundle: true,
          minify: true,
          write: false,
          format: "iife",
          target: ["es2022", "chrome100", "firefox100", "safari15"],
          loader: { ".woff2": "dataurl" },
          tsconfigRaw: {},
          logLevel: "silent",
        });
        return [path, outputFiles[0].text];
      }),
    );
  } finally {
    await esbuild.stop();
  }
}

function readStored<T>(schema: z.ZodType<T>, path: string): T | undefined {
  try {
    return schema.parse(JSON.parse(readText(path)));
  } catch {
    return undefined;
  }
}

function htmlOf(report: Report, path: string, page: VNode): string {
  return `<!doctype html>${
    render(<ReportContext value={{ report, path }}>{page}</ReportContext>)
  }\n`;
}

/** Where there are no results, the page of mutants is the front page too. */
export async function filesOfMutants(found: Mutants): Promise<[string, string][]> {
  const { provenance } = found, page = <MutantsPage found={found} />;
  const none: Results = { format: RESULTS_FORMAT, provenance, experiments: [], papers: [] };
  const report = new Report(none, false, "alone"), paths = [PATHS.mutantsPage, PATHS.index];
  return [
    ...await bundle(),
    ...paths.map((path): [string, string] => [path, htmlOf(report, path, page)]),
  ];
}

/** Benchmarks and mutants that lie in `out` add their pages. The front page comes last. */
export async function filesOf(
  stored: StoredResults,
  out: string,
  memo: Memo,
  history?: History,
): Promise<Map<string, string>> {
  // The bundler is another process. Once it has its orders, it works while the pages are rendered.
  const [bundled, pages] = await Promise.all([
    awaited(memo, "bundle", bundle),
    setImmediate().then(() => pagesOf(stored, out, memo, history)),
  ]);
  return new Map([...bundled, ...pages]);
}

async function pagesOf(
  stored: StoredResults,
  out: string,
  memo: Memo,
  history?: History,
): Promise<Map<string, string>> {
  const { results } = stored;
  const [benchmarks, mutants] = [PATHS.benchmarks, PATHS.mutants].map((name) => join(out, name));
  const report = new Report(results, exists(benchmarks), exists(mutants) ? "too" : undefined);
  report.hasHistory = history !== undefined;
  const files = new Map<string, string>();
  const add = (path: string, page: VNode): unknown => files.set(path, htmlOf(report, path, page));
  for (const experiment of results.experiments) {
    const path = report.pathOf(experiment), key = ["evidence", path, stored.digestOf(experiment)];
    const evidence = memo(key, () => evidenceOf(experiment, path));
    add(path, <ExperimentPage experiment={experiment} evidence={evidence} />);
    for (const figure of experiment.figures) {
      if (figure.kind === "map") files.set(mapPath(figure), render(<MapImage map={figure} />));
    }
  }
  for (const paper of results.papers) add(paperPath(paper), <PaperPage paper={paper} />);
  if (results.suite) add(PATHS.scorecard, <ScorecardPage />);
  if (report.hasBenchmarks) {
    add(PATHS.performance, <PerformancePage benchmarks={readStored(Benchmarks, benchmarks)} />);
  }
  if (report.mutants) add(PATHS.mutantsPage, <MutantsPage found={readStored(Mutants, mutants)} />);
  if (history) {
    const { historyPages } = await lazily<typeof import("./timeline/pages.tsx")>(
      import.meta,
      "./timeline/pages.tsx",
    );
    for (const [path, page] of historyPages(history, results.provenance.profile)) add(path, page);
  }
  add(PATHS.index, <IndexPage />);
  return files;
}
