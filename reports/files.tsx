/** Every file of the report, by its path. */

import { join } from "node:path";
import * as esbuild from "esbuild";
import type { VNode } from "preact";
import { render } from "preact-render-to-string";
import { Benchmarks } from "../harness/formats/benchmarks.ts";
import type { Results } from "../harness/formats/results.ts";
import { exists, readText } from "../support/files.ts";
import { MapImage } from "./components/map_image.tsx";
import { mapPath, paperPath, PATHS, Report, ReportContext } from "./report.ts";
import { ExperimentPage } from "./routes/experiment.tsx";
import { IndexPage } from "./routes/index.tsx";
import { PaperPage } from "./routes/paper.tsx";
import { PerformancePage } from "./routes/performance.tsx";
import { ScorecardPage } from "./routes/scorecard.tsx";

/** The islands as a classic script, since a module does not load from `file://`; and the styles. */
async function bundle(): Promise<[string, string][]> {
  const entries = { [PATHS.script]: "islands/main.ts", [PATHS.style]: "styles/main.css" };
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

function readBenchmarks(path: string): Benchmarks | undefined {
  try {
    return Benchmarks.parse(JSON.parse(readText(path)));
  } catch {
    return undefined;
  }
}

/** `benchmarks` is where that file lies, if there is one. The front page comes last. */
export async function filesOf(results: Results, benchmarks: string): Promise<Map<string, string>> {
  const report = new Report(results, exists(benchmarks)), files = new Map(await bundle());
  const add = (path: string, page: VNode): void => {
    const html = render(<ReportContext value={{ report, path }}>{page}</ReportContext>);
    files.set(path, `<!doctype html>${html}\n`);
  };
  for (const experiment of results.experiments) {
    add(report.pathOf(experiment), <ExperimentPage experiment={experiment} />);
    for (const figure of experiment.figures) {
      if (figure.kind === "map") files.set(mapPath(figure), render(<MapImage map={figure} />));
    }
  }
  for (const paper of results.papers) add(paperPath(paper), <PaperPage paper={paper} />);
  if (results.suite) add(PATHS.scorecard, <ScorecardPage />);
  if (report.hasBenchmarks) {
    add(PATHS.performance, <PerformancePage benchmarks={readBenchmarks(benchmarks)} />);
  }
  add(PATHS.index, <IndexPage />);
  return files;
}
