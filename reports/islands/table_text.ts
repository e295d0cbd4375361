/** A table as CSV and as LaTeX. In both, text stays text. */

import { latexText } from "./latex_text.ts";

export interface TextCell {
  text: string;
  /** If it is a number. */
  value?: number;
}

/** A spreadsheet runs text that begins like a formula, unless an apostrophe stands before it. */
function csvCell({ text, value }: TextCell): string {
  if (value !== undefined) return String(value);
  const inert = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** RFC 4180, with every digit of each number. The first row is the heading. */
export function csvOf(rows: TextCell[][]): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}

function latexCell({ text, value }: TextCell): string {
  if (value !== undefined && /^-?[\d.]+(e[-+]?\d+)?$/.test(text)) {
    return `$${text.replace(/e\+?(.*)/, " \\times 10^{$1}")}$`;
  }
  return latexText(text);
}

/** Columns with longer text than this are set as paragraphs. */
const LONGEST_LINE = 60;

/** A `tabular` that needs no package, with the digits that the page shows. */
export function latexOf([heading, ...body]: TextCell[][]): string {
  const columns = heading.map((_, c) => {
    if (body.some((row) => row[c].value !== undefined)) return "r";
    return body.some((row) => row[c].text.length > LONGEST_LINE) ? "p{0.3\\linewidth}" : "l";
  });
  const line = (row: TextCell[]): string => `  ${row.map(latexCell).join(" & ")} \\\\`;
  return [
    `\\begin{tabular}{${columns.join("")}}`,
    "  \\hline",
    line(heading),
    "  \\hline",
    ...body.map(line),
    "  \\hline",
    "\\end{tabular}\n",
  ].join("\n");
}
