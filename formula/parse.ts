/**
 * Formulas as text. From the loosest binding to the tightest:
 *
 *     or;  and;  not;  < <= > >= == != (chainable);  + -;  * /;  sign;  ^ ** (to the right)
 *
 * so -x^2 is -(x^2), 2^-x is allowed, and 0 < x <= 1 means what it does on paper.
 */

import { InputError } from "../support/errors.ts";
import { count, quote, suggest } from "../support/words.ts";
import { apply, constant, type Expr, type Term, toExpr, variable } from "./expr.ts";
import { type Callable, FUNCTIONS } from "./functions.ts";
import type { Operation } from "./operations.ts";
import { taps } from "./taps.ts";

const MAX_FORMULA_LENGTH = 10_000;
const MAX_FORMULA_NESTING = 64;

/** The names that a formula may use, besides `pi`. */
export interface Scope {
  lookup(name: string): Expr | undefined;
  names(): string[];
  /** Its own functions, which come before the usual ones. */
  functions?: ReadonlyMap<string, Callable>;
}

export function scopeOf(values: Readonly<Record<string, Term>>): Scope {
  return {
    lookup: (name) => Object.hasOwn(values, name) ? toExpr(values[name]) : undefined,
    names: () => Object.keys(values),
  };
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/;
/** Dots belong to names, for metrics such as error.h.l2. */
const NAME = /[A-Za-z_]\w*(?:\.\w+)*/;
const TOKEN = new RegExp(`${NUMBER.source}|${NAME.source}|\\*\\*|[<>=!]=|\\S`, "gu");

const COMPARISONS = new Map<string, (a: Expr, b: Expr) => Expr>([
  ["<", (a, b) => apply("<", a, b)],
  ["<=", (a, b) => apply("<=", a, b)],
  [">", (a, b) => apply("<", b, a)],
  [">=", (a, b) => apply("<=", b, a)],
  ["==", (a, b) => apply("==", a, b)],
  ["!=", (a, b) => apply("not", apply("==", a, b))],
]);

/** What to write in place of another language's spelling, or of a character pasted from a PDF. */
const SPELLINGS = new Map([
  ["&", "and"],
  ["|", "or, or abs(...)"],
  ["!", "not"],
  ["=", "=="],
  ["?", "if(condition, a, b)"],
  ["%", "mod(a, b)"],
  [",", "a decimal point"],
  ["−", "-"],
  ["–", "-"],
  ["×", "*"],
  ["·", "*"],
  ["π", "pi"],
  ["²", "^2"],
  ["≤", "<="],
  ["≥", ">="],
]);

/** The numbers, names and operators of a formula, each with its place. */
export function tokensOf(text: string): RegExpExecArray[] {
  return [...text.matchAll(TOKEN)];
}

/** Makes a node from its arguments. */
type Build = (...args: Expr[]) => Expr;

class Parser {
  private readonly tokens: RegExpExecArray[];
  private position = 0;
  private depth = 0;

  /** Every operation and call passes through `make`. */
  constructor(
    private readonly text: string,
    private readonly scope: Scope,
    private readonly make = (build: Build, ...args: Expr[]): Expr => build(...args),
  ) {
    this.tokens = tokensOf(text);
  }

  whole(): Expr {
    const expr = this.disjunction();
    if (this.next !== "") this.unexpected("an operator such as *");
    return expr;
  }

  private get next(): string {
    return this.tokens[this.position]?.[0] ?? "";
  }

  private take(...choices: string[]): string | undefined {
    return choices.includes(this.next) ? this.tokens[this.position++][0] : undefined;
  }

  private fail(problem: string, remedy: string, position = this.position): never {
    const column = (this.tokens[position]?.index ?? this.text.length) + 1;
    throw new InputError(`${problem} at character ${column} of ${quote(this.text)}; ${remedy}`);
  }

  private unexpected(wanted: string): never {
    const spelling = SPELLINGS.get(this.next);
    this.fail(
      this.next === "" ? "the formula ends early" : `unexpected ${quote(this.next)}`,
      spelling === undefined ? `expected ${wanted}` : `write ${spelling}`,
    );
  }

  private apply(op: Operation, ...args: Expr[]): Expr {
    return this.make(apply.bind(undefined, op), ...args);
  }

  private nested(inner: () => Expr): Expr {
    if (++this.depth > MAX_FORMULA_NESTING) {
      this.fail(`more than ${MAX_FORMULA_NESTING} levels of nesting`, "name parts in constants");
    }
    const expr = inner();
    this.depth--;
    return expr;
  }

  private leftToRight(operators: Operation[], operand: () => Expr): Expr {
    let expr = operand();
    for (let op; (op = this.take(...operators));) {
      expr = this.apply(op as Operation, expr, operand());
    }
    return expr;
  }

  private disjunction(): Expr {
    return this.leftToRight(["or"], () => this.leftToRight(["and"], () => this.negation()));
  }

  private negation(): Expr {
    return this.take("not")
      ? this.apply("not", this.nested(() => this.negation()))
      : this.comparison();
  }

  private comparison(): Expr {
    let left = this.arithmetic();
    let chain: Expr | undefined;
    for (let op; (op = this.take(...COMPARISONS.keys()));) {
      const right = this.arithmetic();
      const link = this.make(COMPARISONS.get(op)!, left, right);
      chain = chain === undefined ? link : this.apply("and", chain, link);
      left = right;
    }
    return chain ?? left;
  }

  private arithmetic(): Expr {
    return this.leftToRight(["+", "-"], () => this.leftToRight(["*", "/"], () => this.signed()));
  }

  private signed(): Expr {
    if (this.take("-")) return this.apply("neg", this.nested(() => this.signed()));
    if (this.take("+")) return this.nested(() => this.signed());
    const base = this.atom();
    return this.take("^", "**") ? this.apply("pow", base, this.nested(() => this.signed())) : base;
  }

  private atom(): Expr {
    if (this.take("(")) {
      const inner = this.nested(() => this.disjunction());
      return this.take(")") ? inner : this.unexpected('")"');
    }
    const token = this.next;
    if (!/^(\w|\.\d)/.test(token)) this.unexpected("a number, a name or a bracket");
    const start = this.position++;
    if (/^[\d.]/.test(token)) return constant(Number(token));
    if (this.take("(")) return this.call(token, start);
    if (token === "pi") return constant(Math.PI);
    return this.scope.lookup(token) ??
      this.fail(
        `unknown name ${quote(token)}`,
        suggest(token, [...this.scope.names(), "pi"]),
        start,
      );
  }

  private call(name: string, start: number): Expr {
    const own = this.scope.functions;
    const callable = own?.get(name) ?? FUNCTIONS.get(name) ??
      this.fail(
        `unknown function ${quote(name)}`,
        suggest(name, [...own?.keys() ?? [], ...FUNCTIONS.keys()]),
        start,
      );
    const args: Expr[] = [];
    do args.push(this.nested(() => this.disjunction())); while (this.take(","));
    if (!this.take(")")) this.unexpected('"," or ")"');
    const [least, most] = callable.arity;
    if (args.length < least || args.length > most) {
      const remedy = `give it ${least}${most > least ? " or more" : ""}`;
      this.fail(`${name} has ${count(args.length, "argument")}`, remedy, start);
    }
    return this.make(callable.build, ...args);
  }
}

export function parse(text: string, scope: Scope): Expr {
  if (text.length > MAX_FORMULA_LENGTH) {
    throw new InputError(
      `the formula has ${text.length} characters, over the limit of ${MAX_FORMULA_LENGTH}; ` +
        "name parts of it in constants",
    );
  }
  return new Parser(text, scope).whole();
}

/** Builds a template's expression from its terms. */
type Recipe = (terms: readonly Term[]) => Expr;

/** The terms are _0, _1 and so on. Each node that the parser is given stands for a recipe. */
function recipeOf(text: string): Recipe {
  const recipes = new Map<Expr, Recipe>();
  const recipeFor = (node: Expr): Recipe => recipes.get(node) ?? (() => node);
  function standIn(recipe: Recipe): Expr {
    const node = variable("");
    recipes.set(node, recipe);
    return node;
  }
  function lookup(name: string): Expr | undefined {
    const i = Number(name.slice(1));
    return name.startsWith("_") ? standIn((terms) => toExpr(terms[i])) : undefined;
  }
  function make(build: Build, ...args: Expr[]): Expr {
    const parts = args.map(recipeFor), [a, b] = parts;
    if (parts.length === 2) return standIn((terms) => build(a(terms), b(terms)));
    return standIn((terms) => build(...parts.map((part) => part(terms))));
  }
  return recipeFor(new Parser(text, { lookup, names: () => [] }, make).whole());
}

/** A template's own text is parsed once. What a tap gives in its place is never kept. */
const templates = new WeakMap<TemplateStringsArray, Recipe>();

/** A formula in source code, which reads like its line in the paper: f`${g} * ${h}^2 / 2`. */
export function f(strings: TemplateStringsArray, ...terms: Term[]): Expr {
  const altered = taps.template?.(strings);
  let recipe = altered === undefined ? templates.get(strings) : recipeOf(altered);
  if (!recipe) {
    recipe = recipeOf(strings.reduce((whole, piece, i) => `${whole} _${i - 1} ${piece}`));
    templates.set(strings, recipe);
  }
  return recipe(terms);
}
