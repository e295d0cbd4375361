/** Lets a table be saved as CSV or LaTeX. */

import { offerDownloads } from "./download.ts";
import { csvOf, latexOf, type TextCell } from "./table_text.ts";

export function tableIsland(figure: HTMLElement): void {
  const cells = (): TextCell[][] =>
    [...figure.querySelector("table")!.rows].map((row) =>
      [...row.cells].map(({ textContent, dataset: { v } }) => ({
        text: textContent!.trim(),
        value: v === undefined ? undefined : Number(v),
      }))
    );
  offerDownloads(figure, [
    { label: "CSV", extension: "csv", content: () => csvOf(cells()) },
    { label: "LaTeX", extension: "tex", content: () => latexOf(cells()) },
  ]);
}
