/**
 * Templates of a program's input files. Decks often use single braces, so the marks are double:
 *
 *     {{NAME}}   {{FORMULA}}   {{FORMULA : 10.4f}}   {{#if FORMULA}} ... {{#else}} ... {{/if}}
 */

import { evaluate, parse, toExpr } from "../../../formula/mod.ts";
import { InputError } from "../../../support/errors.ts";
import { quote } from "../../../support/words.ts";

/** A function is asked only if the template names it, and may throw InputError. */
export type Names = Record<string, number | string | (() => number | string)>;

/** A mark of a section that stands alone on its line takes the line with it. */
const MARK = /^[ \t]*\{\{\s*([#/][^{}]*)\}\}[ \t]*\n|\{\{([^{}]*)\}\}/gm;
const FORMAT = /^(\d{1,2})?(?:\.(\d{1,2})([ef])|d)$/;

export function lookUp(names: Names, name: string): number | string | undefined {
  const value = Object.hasOwn(names, name) ? names[name] : undefined;
  return typeof value === "function" ? value() : value;
}

export function numberIn(names: Names, name: string): number | undefined {
  const value = lookUp(names, name);
  if (typeof value !== "string") return value;
  if (value.trim() !== "" && Number.isFinite(Number(value))) return Number(value);
  throw new InputError(`${name} is text, and cannot stand in a formula; write {{${name}}} alone`);
}

export function valueOf(formula: string, names: Names): number {
  const lookup = (name: string): ReturnType<typeof toExpr> | undefined => {
    const value = numberIn(names, name);
    return value === undefined ? undefined : toExpr(value);
  };
  const value = evaluate(parse(formula, { lookup, names: () => Object.keys(names) }));
  if (Number.isFinite(value)) return value;
  throw new InputError(
    `${quote(formula)} is ${value}; give a formula that is finite in every case`,
  );
}

function textOf(mark: string, names: Names): string {
  const [formula, format] = mark.split(/:(.*)/s).map((part) => part.trim());
  if (format === undefined) return String(lookUp(names, formula) ?? valueOf(formula, names));
  const [known, width = 0, places, letter] = FORMAT.exec(format) ?? [];
  if (!known) throw new InputError(`${quote(format)} is no format; write it as 8d, 10.4f or .6e`);
  const value = valueOf(formula, names);
  if (!letter && !Number.isInteger(value)) {
    throw new InputError(`${quote(formula)} is ${value}, no whole number; write round(${formula})`);
  }
  const text = letter === "e"
    ? value.toExponential(Number(places))
    : value.toFixed(Number(places ?? 0));
  return text.padStart(Number(width));
}

/** `file` is for messages, where the text comes from one. */
export function render(text: string, names: Names, file?: string): string {
  /** For each open section: whether its text is wanted, and where it began. */
  const open: { wanted: boolean; at: number }[] = [];
  const isWanted = (): boolean => open.every(({ wanted }) => wanted);
  const placed = (at: number, message: string): string =>
    file ? `${file}, line ${text.slice(0, at).split("\n").length}: ${message}` : message;

  function obey(mark: string, at: number): string {
    if (!/^[#/]/.test(mark)) return isWanted() ? textOf(mark, names) : "";
    const last = open.at(-1);
    if (/^#if\b/.test(mark)) {
      open.push({ wanted: isWanted() && valueOf(mark.slice(3).trim(), names) !== 0, at });
    } else if (last && mark === "#else") last.wanted = !last.wanted;
    else if (last && mark === "/if") open.pop();
    else {
      throw new InputError(`unexpected {{${mark}}}; write {{#if FORMULA}}, {{#else}} and {{/if}}`);
    }
    return "";
  }

  let result = "", from = 0;
  for (const { 0: whole, 1: alone, 2: within, index } of text.matchAll(MARK)) {
    if (isWanted()) result += text.slice(from, index);
    from = index + whole.length;
    try {
      result += obey((alone ?? within).trim(), index);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(placed(index, error.message), error.key);
    }
  }
  if (open.length > 0) {
    throw new InputError(placed(open[0].at, "{{#if}} is not closed; add {{/if}}"));
  }
  return result + text.slice(from);
}
