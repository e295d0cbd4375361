/** The mutants of the formulas in the package's source, which is read and never written. */

import { join } from "node:path";
import { VECTOR_OPERATIONS, type VectorOperation } from "../../formula/mod.ts";
import { readText } from "../../support/files.ts";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { sourcesAt } from "../common/code.ts";
import { type Candidate, describeChange } from "./candidate.ts";
import { changesOf, isEquivalent } from "./changes.ts";

/** The solver of a formula that several share. */
export const COMMON = "common";

/** Identities and symmetries are checks and no part of a scheme, so slips there would flatter the share. */
const IS_CHECK = /identities\.ts$|\/symmetry\//;

const COMMENT = /\/\*[^]*?\*\/|(?<![:"])\/\/.*/g;
const START = new RegExp(`(?<![\\w$]|[^.]\\.)(?:f\`|(${VECTOR_OPERATIONS.join("|")})\\()`, "g");

/** Just past the bracket that closes the one at `open`. */
function closing(code: string, open: number): number {
  let at = open;
  for (let depth = 0; at === open || (depth > 0 && at < code.length); at++) {
    depth += "({[".includes(code[at]) ? 1 : ")}]".includes(code[at]) ? -1 : 0;
  }
  return at;
}

function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

type Found = Pick<Candidate, "change" | "formula" | "mutated" | "isEquivalent"> & {
  how: { text: string } | { operation: VectorOperation };
};

/** `tick` is where the template opens. */
function inTemplate(code: string, tick: number): Found[] {
  const terms: string[] = [];
  let text = "";
  for (let at = tick + 1; at < code.length && code[at] !== "`";) {
    if (code.startsWith("${", at)) {
      const end = closing(code, at + 1);
      text += `_${terms.push(tidy(code.slice(at + 2, end - 1))) - 1}`;
      at = end;
    } else text += code[at++];
  }
  const nameOf = (operand: string): string => terms[Number(operand.slice(1))];
  const show = (formula: string): string =>
    tidy(formula).replace(/\b_\d+/g, (operand) => {
      const name = nameOf(operand);
      return /^[\w.]+(\(.*\)|\[.*\])?$/.test(name) ? name : `(${name})`;
    });
  return changesOf(text, nameOf).map((change) => ({
    change: describeChange(show(change.from), show(change.to)),
    formula: show(text),
    mutated: show(change.text),
    isEquivalent: () => isEquivalent(text, change.text, nameOf),
    how: { text: change.text },
  }));
}

function inCall(code: string, start: number, operation: VectorOperation): Found {
  const formula = tidy(code.slice(start, closing(code, start + operation.length)));
  const other = { plus: "minus", minus: "plus", times: "2 * times" }[operation];
  return {
    change: describeChange(operation, other),
    formula,
    mutated: other + formula.slice(operation.length),
    isEquivalent: () => false,
    how: { operation },
  };
}

/** `file` is a path from the package's root. */
export function candidatesIn(file: string, source: string): Candidate[] {
  const code = source.replace(COMMENT, (comment) => comment.replace(/./g, " "));
  const imported = code.match(/import \{([^}]*)\} from "[./]*formula\/mod\.ts"/)?.[1] ?? "";
  const solver = file.match(/^solvers\/([^/]+)\//)?.[1] ?? COMMON, seen = new Map<string, number>();
  return [...code.matchAll(START)].flatMap(({ 1: operation, index }) => {
    if (!imported.split(/[\s,]+/).includes(operation ?? "f")) return [];
    const start = operation ? index : index + 1, above = code.slice(0, start).split("\n");
    const site = `${file}:${above.length}`, place = `${site}:${above.at(-1)!.length + 1}`;
    const found = operation
      ? [inCall(code, start, operation as VectorOperation)]
      : inTemplate(code, start);
    return found.map(({ how, ...described }): Candidate => {
      const name = `${file} ${described.formula} ${described.mutated}`;
      seen.set(name, (seen.get(name) ?? 0) + 1);
      const id = `${name} ${seen.get(name)}`;
      return { ...described, id, site, solver, alteration: { place, ...how } };
    });
  });
}

/** Those of some solvers, and of all that solvers share. */
export function sourceCandidates(solvers: readonly string[]): Candidate[] {
  return [...solvers.map((id) => `solvers/${id}`), `solvers/${COMMON}`, "numerics/runge_kutta.ts"]
    .flatMap(sourcesAt).filter((file) => !IS_CHECK.test(file)).sort()
    .flatMap((file) => candidatesIn(file, readText(join(PACKAGE_ROOT, file))));
}
