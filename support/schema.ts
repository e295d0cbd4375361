/** Schema pieces whose errors name the value and the remedy, and a flat list of those errors. */

import { z } from "zod";
import { InputError, type KeyPath } from "./errors.ts";
import { quote, suggest } from "./words.ts";

export interface Flaw {
  key: KeyPath;
  message: string;
  /** For an unknown key, those that are known. */
  known?: string[];
}

/** From an issue's list of unknown keys to the keys that its map knows. */
const knownBeside = new WeakMap<string[], string[]>();

function unknownKey(key: string, known: string[]): string {
  return `unknown key ${quote(key)}; ${suggest(key, known)}`;
}

// Zod would search every new schema for cycles, to allow data that contain themselves. None here may.
z.config({ memoizer: { attach() {}, guard() {}, alloc: (_schema, _payload, empty) => empty } });

const NEVER = z.never();

/** Otherwise a union takes a map whose only fault is unknown keys for the one that was meant. */
const STOP_AT_FLAWS = z.check(({ issues }) => {
  for (const issue of issues) Object.assign(issue, { continue: false });
});

/** A map with these keys and no others. */
export function object<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return new z.ZodObject({
    type: "object",
    shape,
    catchall: NEVER,
    checks: [STOP_AT_FLAWS],
    error(issue: z.core.$ZodRawIssue) {
      if (issue.code !== "unrecognized_keys") return undefined;
      knownBeside.set(issue.keys, known);
      return issue.keys.map((key) => unknownKey(key, known)).join("\n");
    },
  }) as unknown as z.ZodObject<Shape, z.core.$strict>;
}

/**
 * A schema that is made only when a value reaches it, for keys and alternatives that most setups do
 * not use. Any default or `optional` goes outside it, so zod need not make it to look for one.
 */
export function onDemand<T>(make: () => z.ZodType<T>): z.ZodType<T> {
  const schema = z.lazy(make), required = { value: undefined };
  Object.defineProperties(schema._zod, { optin: required, optout: required });
  return schema;
}

/** Off, unless it is set to true. */
export const SWITCH: z.ZodDefault<z.ZodBoolean> = z.boolean().default(false);

/** Every run has a schema of its own, but they can share these. */
const choices = new Map<string, z.ZodType>();

/** One of these words. */
export function choice<const Words extends readonly string[]>(
  words: Words,
): z.ZodEnum<{ [Word in Words[number]]: Word }> {
  const key = JSON.stringify(words);
  if (!choices.has(key)) choices.set(key, newChoice([...words]));
  return choices.get(key) as z.ZodEnum<{ [Word in Words[number]]: Word }>;
}

function newChoice(words: readonly string[]): z.ZodType {
  return z.enum(words, {
    error: ({ input }) =>
      typeof input === "string"
        ? `unknown value ${quote(input)}; ${suggest(input, words)}`
        : `${input === undefined ? "missing" : `found ${show(input)}`}; choose from ${
          words.join(", ")
        }`,
  });
}

/** One of several maps, told apart by the word under `tag`. */
export function tagged<T>(
  tag: string,
  options: Readonly<Record<string, z.ZodType<T>>>,
): z.ZodType<T> {
  const words = choice(Object.keys(options));
  const members = Object.values(options) as unknown as [z.core.$ZodTypeDiscriminable];
  return z.discriminatedUnion(tag, members, {
    error: ({ input }) =>
      isRecord(input) ? words.safeParse(input[tag]).error?.issues[0].message : undefined,
  }) as unknown as z.ZodType<T>;
}

/** A single value, or a list of them. */
export function oneOrMore<T>(one: z.ZodType<T>): z.ZodType<T[]> {
  return z.union([one.transform((value) => [value]), z.array(one).min(1)]);
}

/** Turns a function that throws InputError into a transform that reports it. */
export function reporting<In, Out>(
  convert: (value: In) => Out,
): (value: In, context: z.core.$RefinementCtx) => Out {
  return (value, context) => {
    try {
      return convert(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: "custom", message: error.message, path: [...error.key] });
      return z.NEVER;
    }
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function show(value: unknown): string {
  if (value === null) return "nothing";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a map";
  return typeof value === "string" ? quote(value) : String(value);
}

const KINDS: Record<string, string> = {
  number: "a finite number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a map",
  record: "a map",
};

/** What an alternative of a union wanted, if the value is not even of its kind. */
function wanted([issue]: z.core.$ZodIssue[]): string[] | undefined {
  if (issue.path.length > 0) return undefined;
  if (issue.code === "invalid_type") return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code === "invalid_value" && typeof issue.input !== "string") {
    return issue.values.map(String);
  }
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return undefined;
  const kinds = issue.errors.map(wanted);
  return kinds.includes(undefined) ? undefined : (kinds as string[][]).flat();
}

/** How strongly a flaw says that an alternative of a union is not the one that was meant. */
function costOf(message: string): number {
  return message.startsWith("missing; choose") ? 99 : message.startsWith("unknown key") ? 3 : 1;
}

/**
 * The alternative of a union that was meant is the one with the least wrong in it. Where several
 * are as likely, a key that none of them knows is offered the keys of all.
 */
function flawsOfMeant(alternatives: Flaw[][]): Flaw[] {
  const costs = alternatives.map((flaws) =>
    flaws.reduce((total, { message }) => total + costOf(message), 0)
  );
  const likely = alternatives.filter((_, i) => costs[i] === Math.min(...costs));
  const unknownToAll = likely[0].flatMap(({ key }) => {
    const same = likely.map((flaws) => flaws.find((flaw) => flaw.key.join() === key.join())?.known);
    if (same.length < 2 || same.includes(undefined)) return [];
    const known = [...new Set((same as string[][]).flat())];
    return [{ key, known, message: unknownKey(String(key.at(-1)), known) }];
  });
  return unknownToAll.length > 0 ? unknownToAll : likely[0];
}

function flawsOf(issue: z.core.$ZodIssue, above: KeyPath): Flaw[] {
  const key = [...above, ...issue.path as KeyPath];
  if (issue.code === "unrecognized_keys") {
    const messages = issue.message.split("\n");
    return issue.keys.map((name, i) => ({
      key: [...key, name],
      message: messages[i] ?? messages[0],
      known: knownBeside.get(issue.keys),
    }));
  }
  const kinds = issue.code === "invalid_value" ? undefined : wanted([{ ...issue, path: [] }]);
  if (kinds) {
    const found = issue.input === undefined ? "missing" : `found ${show(issue.input)}`;
    return [{ key, message: `${found}; give ${[...new Set(kinds)].join(" or ")}` }];
  }
  if (issue.code === "invalid_union" && issue.errors.length > 0) {
    const alternatives = issue.errors.filter((issues) => !wanted(issues));
    return flawsOfMeant(alternatives.map((issues) => issues.flatMap((one) => flawsOf(one, key))));
  }
  if ((issue.code === "too_small" || issue.code === "too_big") && /^Too /.test(issue.message)) {
    const { input, inclusive = true } = issue;
    const found = Array.isArray(input) ? `a list of ${input.length}` : show(input);
    const limit = issue.code === "too_small"
      ? `${inclusive ? "at least" : "more than"} ${issue.minimum}`
      : `${inclusive ? "at most" : "less than"} ${issue.maximum}`;
    return [{ key, message: `found ${found}; give ${limit}` }];
  }
  const message = issue.code === "invalid_key" ? issue.issues[0].message : issue.message;
  return [{ key, message: message.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()) }];
}

export type Checked<T> = { value: T; flaws?: undefined } | { value?: undefined; flaws: Flaw[] };

/** Unknown keys come first: a misspelt key is usually also the cause of a missing one. */
export function conform<T>(schema: z.ZodType<T>, input: unknown): Checked<T> {
  // Most schemas serve once, and compiling them would take longer than it saves.
  const result = schema.safeParse(input, { reportInput: true, jitless: true });
  if (result.success) return { value: result.data };
  const flaws = result.error.issues.flatMap((issue) => flawsOf(issue, []));
  const rank = ({ message }: Flaw): number => Number(!message.startsWith("unknown key"));
  return { flaws: flaws.sort((a, b) => rank(a) - rank(b)) };
}
