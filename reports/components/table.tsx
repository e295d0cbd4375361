/** A table that the islands can turn into CSV and LaTeX. */

import { type ComponentChildren, isValidElement, type VNode } from "preact";
import { measured } from "../format.ts";

/** A number with the text to show for it. A download has all of its digits. */
export interface Shown {
  value: number;
  text: string;
}

export type Cell = string | number | Shown | VNode | null | undefined;

export function shown(value: number | undefined, format: (value: number) => string): Cell {
  return value === undefined ? undefined : { value, text: format(value) };
}

function numberIn(cell: Cell): Shown | undefined {
  if (typeof cell === "number") return { value: cell, text: measured(cell) };
  return cell && typeof cell === "object" && !isValidElement(cell) ? cell as Shown : undefined;
}

export interface TableProps {
  caption: string;
  columns: string[];
  rows: Cell[][];
  /** For sentences rather than figures: on a phone each row becomes a block. */
  prose?: boolean;
}

/** A column with nothing in it is left out. */
export function Table({ caption, columns, rows, prose }: TableProps): VNode {
  const used = [...columns.keys()].filter((c) => rows.some((row) => (row[c] ?? "") !== ""));
  const align = columns.map((_, c) => rows.some((row) => numberIn(row[c])) ? "n" : undefined);
  const cell = (content: Cell, c: number): VNode => {
    const number = numberIn(content);
    return (
      <td key={c} class={align[c]} data-v={number?.value} data-l={prose ? columns[c] : undefined}>
        {number?.text ?? content as ComponentChildren}
      </td>
    );
  };
  return (
    <figure class={prose ? "table prose" : "table"}>
      <figcaption>
        <span>{caption}</span>
      </figcaption>
      <div class="scroll" tabindex={0} role="group" aria-label={caption}>
        <table>
          <thead>
            <tr>{used.map((c) => <th key={c} class={align[c]}>{columns[c]}</th>)}</tr>
          </thead>
          <tbody>
            {rows.map((row, r) => <tr key={r}>{used.map((c) => cell(row[c], c))}</tr>)}
          </tbody>
        </table>
      </div>
    </figure>
  );
}
