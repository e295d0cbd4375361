/** Plots that are played through time: which runs record frames, and of what. */

import { spread } from "../../support/curves.ts";
import { sha256 } from "../../support/files.ts";
import { numbersOf } from "../checks/quantity.ts";
import { filmName, type FilmOrder } from "../common/film.ts";
import { finestBy, type Plot } from "../common/plot.ts";
import { matches } from "../common/selection.ts";
import type { PlannedRun } from "./plan.ts";

/** The most runs of which one plot is played. */
const MOST_RUNS = 4;

/** An outside program's nodes are not known, but its cells may be. */
function sizeOf({ job, settings }: PlannedRun): number {
  return job.cost.nodes || Number([settings["mesh.cells"] ?? 0].flat()[0]);
}

/** A run that records is a job of its own. Every other keeps its key, and so its place in the cache. */
export function withFilms(runs: PlannedRun[], plots: readonly Plot[] = []): PlannedRun[] {
  const played = plots.filter(({ frames }) => frames).map((plot) => {
    const chosen = runs.filter((run) => matches(run, plot.where));
    return { ...plot, runs: spread(finestBy(sizeOf, chosen, plot.where), MOST_RUNS) };
  });
  return runs.map((run) => {
    const orders = played.filter((plot) => plot.runs.includes(run)).flatMap((
      { of, frames, window },
    ) =>
      of.map((formula): FilmOrder => ({
        formula,
        frames: frames!,
        window,
        numbers: numbersOf(run),
      }))
    );
    if (orders.length === 0) return run;
    const films = [...new Map(orders.map((order) => [filmName(order), order])).values()];
    return {
      ...run,
      job: { ...run.job, films, key: sha256(JSON.stringify([run.job.key, films])) },
    };
  });
}
