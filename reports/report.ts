/** What the pages know of each other. Paths are from the output folder. */

import { posix } from "node:path";
import { type Context, createContext } from "preact";
import { useContext } from "preact/hooks";
import type { MapFigure } from "../harness/formats/figure.ts";
import type { Paper } from "../harness/formats/paper.ts";
import type { ExperimentResult, Results } from "../harness/formats/results.ts";
import { sha256 } from "../support/files.ts";

export const PATHS = {
  index: "index.html",
  results: "results.json",
  benchmarks: "benchmarks.json",
  history: "report/history.html",
  mutants: "mutants.json",
  mutantsPage: "report/mutants.html",
  performance: "report/performance.html",
  scorecard: "report/scorecard.html",
  script: "report/islands.js",
  style: "report/style.css",
};

/** A name that is safe as a file's on any system, and in an address. */
export function slug(text: string): string {
  return text.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "").slice(0, 100) ||
    "unnamed";
}

export function paperPath({ key }: Paper): string {
  return `report/papers/${slug(key)}.html`;
}

export function historyPath(id: string): string {
  return `report/history/${slug(id)}-${sha256(id).slice(0, 6)}.html`;
}

export function mapPath(map: MapFigure): string {
  return `report/maps/${sha256(JSON.stringify(map)).slice(0, 16)}.svg`;
}

/** The experiments of one paper; or those of one solver that cite none of the shipped papers. */
export interface Group {
  key: string;
  name: string;
  solver: string;
  paper?: Paper;
  experiments: ExperimentResult[];
}

export class Report {
  readonly groups: Group[];
  hasHistory = false;
  private readonly paths = new Map<ExperimentResult, string>();

  /** `mutants` says whether it has a page of those, or has nothing else. */
  constructor(
    readonly results: Results,
    readonly hasBenchmarks: boolean,
    readonly mutants?: "too" | "alone",
  ) {
    const taken = new Set<string>();
    for (const experiment of results.experiments) {
      let name = slug(experiment.id);
      for (let n = 2; taken.has(name); n++) name = `${slug(experiment.id)}-${n}`;
      taken.add(name);
      this.paths.set(experiment, `report/experiments/${name}.html`);
    }
    const own = Map.groupBy(results.experiments, (one) => this.paperOf(one) ?? one.solver);
    const cited = results.papers.map((paper): Group => ({
      key: paper.key,
      name: paper.short,
      solver: paper.solver,
      paper,
      experiments: own.get(paper) ?? [],
    }));
    const others = [...own].flatMap(([solver, experiments]): Group[] =>
      typeof solver === "string"
        ? [{ key: `solver:${solver}`, name: "Other experiments", solver, experiments }]
        : []
    );
    this.groups = [...cited, ...others];
  }

  pathOf(experiment: ExperimentResult): string {
    return this.paths.get(experiment)!;
  }

  /** A file too malformed to cite its paper still belongs to the ledger that lists it. */
  paperOf({ id, source }: ExperimentResult): Paper | undefined {
    return this.results.papers.find(({ key, ledger }) =>
      source ? key === source.paper : ledger.some(({ experiments }) => experiments.includes(id))
    );
  }

  find(id: string): ExperimentResult | undefined {
    return this.results.experiments.find((experiment) => experiment.id === id);
  }
}

interface Place {
  report: Report;
  /** Of the page being rendered. */
  path: string;
}

export const ReportContext: Context<Place> = createContext<Place>(undefined!);

/** `href` gives a path's address from the current page, so that the report can lie anywhere. */
export function useReport(): Place & { href(path: string): string } {
  const place = useContext(ReportContext);
  return { ...place, href: (path) => posix.relative(posix.dirname(`/${place.path}`), `/${path}`) };
}
