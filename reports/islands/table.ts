/** Lets a table be saved as CSV or LaTeX. */

import { offerDownloads } from "./download.ts";
import { csvOf, latexOf, type TextCell } from "./table_text.ts";

export function tableIsland(figure: HTMLElement): void {
  /** A paper wants a quantity's name alone, and a spreadsheet its formula too. */
  const cells = (formulas: boolean): TextCell[][] =>
    [...figure.querySelector("table")!.rows].map((row) =>
      [...row.cells].map((cell) => {
        const { v } = cell.dataset, named = !formulas && cell.querySelector(".formula");
        const text = (named ? cell.firstChild! : cell).textContent!.trim();
        return { text, value: v === undefined ? undefined : Number(v) };
      })
    );
  offerDownloads(figure, [
    { label: "CSV", extension: "csv", content: () => csvOf(cells(true)) },
    { label: "LaTeX", extension: "tex", content: () => latexOf(cells(false)) },
  ]);
}
