/** The text of results.json. An experiment's share of it also names what its page shows. */

import type { ExperimentResult, Results } from "../harness/formats/results.ts";
import { sha256 } from "../support/files.ts";

export class StoredResults {
  private readonly digests = new Map<ExperimentResult, string>();

  constructor(readonly results: Results) {}

  /** In pieces, since the whole would be copied several times over. */
  *text(): Generator<string> {
    const { format, provenance, experiments, ...rest } = this.results;
    yield `${JSON.stringify({ format, provenance }).slice(0, -1)},"experiments":[`;
    for (const [i, experiment] of experiments.entries()) {
      yield (i > 0 ? "," : "") + this.note(experiment);
    }
    yield `],${JSON.stringify(rest).slice(1)}`;
  }

  /** Equal for experiments that differ in nothing but which of their runs came from the cache. */
  digestOf(experiment: ExperimentResult): string {
    if (!this.digests.has(experiment)) this.note(experiment);
    return this.digests.get(experiment)!;
  }

  private note(experiment: ExperimentResult): string {
    const text = JSON.stringify(experiment);
    this.digests.set(experiment, sha256(text.replaceAll('"cached":true,', '"cached":false,')));
    return text;
  }
}
