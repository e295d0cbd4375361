/** A formula in metrics as text: in its own symbols, and in words. */

import type { Expr } from "../../formula/mod.ts";
import {
  givenName,
  inUnit,
  isTime,
  metricName,
  theVariable,
  unitOfDivisor,
  type Vocabulary,
} from "../../support/names.ts";
import { figure, listed } from "../../support/words.ts";

const BINDING: Record<string, number> = {
  or: 0,
  and: 1,
  not: 2,
  "<": 3,
  "<=": 3,
  "==": 3,
  "+": 4,
  "-": 4,
  "*": 5,
  "/": 5,
  neg: 6,
};

/** `own` may give a part another text. */
export function show(expr: Expr, own?: (part: Expr) => string | undefined, around = 0): string {
  const { op, args: [a, b] } = expr, binding = BINDING[op], said = own?.(expr);
  if (said !== undefined) return said;
  if (op === "constant" || op === "variable") return expr.name ?? figure(expr.value!, 7);
  if (binding === undefined) {
    return `${op.replace("select", "if")}(${expr.args.map((arg) => show(arg, own)).join(", ")})`;
  }
  const text = b
    ? `${show(a, own, binding)} ${op} ${show(b, own, binding + 1)}`
    : `${op === "neg" ? "-" : "not "}${show(a, own, binding)}`;
  return binding < around ? `(${text})` : text;
}

/** The operands of a chain of one operation, such as the terms of a sum. */
export function operandsOf(op: Expr["op"], expr: Expr): Expr[] {
  return expr.op === op ? expr.args.flatMap((arg) => operandsOf(op, arg)) : [expr];
}

function isSquare({ op, args: [a, b] }: Expr): boolean {
  return op === "*" && a === b;
}

function isStated({ op, name }: Expr): boolean {
  return op === "constant" || Boolean(name?.startsWith("constants."));
}

/** "the L1 errors in depth and discharge hu", where the names all begin alike. */
function together(names: string[]): string {
  const start = /^the \S+ error in /.exec(names[0])?.[0];
  return start && names.every((name) => name.startsWith(start))
    ? start.replace("error", "errors") + listed(names.map((name) => name.slice(start.length)))
    : listed(names);
}

/** Says formulas in the words of one experiment. `roles` are the names that `compare` gives its runs. */
export class Phrasing {
  constructor(readonly words: Vocabulary = {}, private readonly roles: readonly string[] = []) {}

  of(expr: Expr): string {
    const whole = this.named(expr);
    if (whole !== undefined) return whole;
    const { op, args: [a, b] } = expr;
    if (op === "abs") return `the size of ${this.of(a)}`;
    if (op === "*" && b.op === "constant") return this.of({ ...expr, args: [b, a] });
    const own = (part: Expr): string | undefined =>
      this.named(part) ?? (part.op === "abs" ? `|${this.of(part.args[0])}|` : undefined) ??
        (isSquare(part) ? `(${this.of(part.args[0])})²` : undefined);
    return this.combined(expr) ?? show(expr, own).replaceAll(" * ", " × ");
  }

  /** Whether it is a time of the run, in the run's own unit. */
  isTime({ name }: Expr): boolean {
    return name !== undefined && isTime(this.split(name)[0]);
  }

  /** Whether it is such a time, divided by the seconds in a minute, an hour or a day. */
  isTimeInUnits({ op, args: [time, divisor] }: Expr): boolean {
    return op === "/" && this.isTime(time) && Boolean(unitOfDivisor(divisor.value!));
  }

  /** A metric, and the role of its run in brackets. */
  private split(name: string): [metric: string, role: string] {
    const role = this.roles.find((one) => name.startsWith(`${one}.`));
    return role ? [name.slice(role.length + 1), ` (run ${role})`] : [name, ""];
  }

  /** Several named quantities, made into one number. */
  private combined(expr: Expr): string | undefined {
    const terms = operandsOf("+", expr.op === "sqrt" ? expr.args[0] : expr);
    const missed = ({ op, args: [inner] }: Expr): Expr | undefined =>
      op !== "abs"
        ? undefined
        : /^[-+]$/.test(inner.op) && isStated(inner.args[1])
        ? inner.args[0]
        : inner;
    const ways: [string, (Expr | undefined)[]][] = expr.op === "sqrt"
      ? [["Euclidean norm of", terms.map((term) => isSquare(term) ? term.args[0] : undefined)]]
      : [
        ["sum of", terms],
        ["summed misses of", terms.map(missed)],
        ["greatest of", operandsOf("max", expr)],
        ["least of", operandsOf("min", expr)],
      ];
    for (const [what, operands] of ways) {
      const names = operands.map((operand) => operand && this.named(operand));
      if (names.length > 1 && names.every(Boolean)) {
        return `the ${what} ${together(names as string[])}`;
      }
    }
  }

  /** The name of a part as a whole, if it has one. */
  private named(expr: Expr): string | undefined {
    const { words } = this, { op, name, args: [a, b] } = expr;
    if (op === "constant") return undefined;
    if (name !== undefined) {
      const [metric, role] = this.split(name), said = metricName(metric, words);
      return said === undefined ? name : said + role;
    }
    const roles = new Set<string>();
    const text = show(
      expr,
      ({ name }) => name && (roles.add(this.split(name)[1]), this.split(name)[0]),
    );
    const said = roles.size > 1 ? undefined : givenName(text, words) ?? this.common(text);
    if (said !== undefined) return said + [...roles].join("");
    const each = op === "/" && b.name === "time.end" && this.named(a);
    if (each) return `${each} per unit time`;
    return this.isTimeInUnits(expr) ? inUnit(this.of(a), unitOfDivisor(b.value!)!) : undefined;
  }

  private common(text: string): string | undefined {
    if (text === "change.entropy.integral - entropy.supplied") {
      return "the change of the total entropy, net of supply";
    }
    const [, sized] = /^max\(final\.(\w+)\.max, -final\.\1\.min\)$/.exec(text) ?? [];
    if (sized) return `the largest size of ${theVariable(sized, this.words)} at the end`;
    const [, when, variable] = /^(initial|final)\.(\w+)\.max - \1\.\2\.min$/.exec(text) ?? [];
    return when && `the ${when} range of ${theVariable(variable, this.words)}`;
  }
}
