/** The pages that a history adds to a report. */

import type { VNode } from "preact";
import type { History } from "../../harness/formats/history.ts";
import { historyPath, PATHS } from "../report.ts";
import { ExperimentHistoryPage } from "../routes/experiment_history.tsx";
import { HistoryPage } from "../routes/history.tsx";
import { Timeline } from "./tracks.ts";

export function historyPages(history: History, profile: string): [path: string, page: VNode][] {
  const timeline = new Timeline(history, profile);
  return [
    [PATHS.history, <HistoryPage key="all" timeline={timeline} />],
    ...[...timeline.strands.values()].map((strand): [string, VNode] => [
      historyPath(strand.id),
      <ExperimentHistoryPage key={strand.id} timeline={timeline} strand={strand} />,
    ]),
  ];
}
