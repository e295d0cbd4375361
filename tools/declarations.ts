/**
 * The types of `library/api.ts`, written out as one file that imports nothing. Declarations as the
 * compiler emits them would bring a user's compiler all of the source, Deno's globals and zod.
 */

import { join } from "node:path";
import ts from "typescript";
import { PACKAGE_ROOT } from "../support/places.ts";

const HEAD = `// Written by \`deno task generate\` from library/api.ts.

/** A schema of zod, as far as its type is offered here. */
interface Schema<T> {
  parse(data: unknown): T;
  safeParse(data: unknown):
    | { success: true; data: T; error?: undefined }
    | { success: false; data?: undefined; error: Error & { issues: { path: PropertyKey[]; message: string }[] } };
}`;

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.esnext.d.ts", "lib.webworker.d.ts"],
  types: [],
};

class Writer {
  readonly declarations: string[] = [];
  /** The types that the source has names for, and those of them that have been written. */
  private readonly named = new Map<ts.Type, ts.Symbol>();
  private readonly written = new Map<ts.Type, string>();
  private readonly checker: ts.TypeChecker;
  private readonly offered: ts.Symbol[];
  /** The names that are exported with `type`, though they may be values too. */
  private readonly onlyTypes: string[];

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
    const entry = program.getSourceFile(program.getRootFileNames()[0])!;
    this.offered = this.exportsOf(entry);
    this.onlyTypes = this.checker.getExportsOfModule(this.checker.getSymbolAtLocation(entry)!)
      .filter(({ declarations }) => declarations!.some(ts.isTypeOnlyExportDeclaration))
      .map(({ name }) => name);
    // A type that is inferred from a schema does not remember its alias.
    const formats = program.getSourceFiles().filter(({ fileName }) => /\/formats\//.test(fileName));
    for (const symbol of [...formats.flatMap((file) => this.exportsOf(file)), ...this.offered]) {
      if (symbol.flags & ts.SymbolFlags.Type) this.named.set(this.declaredBy(symbol), symbol);
    }
  }

  writeAll(): void {
    for (const symbol of this.offered.toSorted((a, b) => a.name < b.name ? -1 : 1)) {
      if (symbol.flags & ts.SymbolFlags.Type) this.type(this.declaredBy(symbol));
      if (symbol.flags & ts.SymbolFlags.Class || this.onlyTypes.includes(symbol.name)) continue;
      const [signature] = this.checker.getTypeOfSymbol(symbol).getCallSignatures();
      const { name } = symbol;
      const text = signature
        ? `function ${name}${this.signature(signature, ":")}`
        : `const ${name}: Schema<${name}>`;
      this.declarations.push(`${this.comment(symbol)}export declare ${text};`);
    }
  }

  private exportsOf(file: ts.SourceFile): ts.Symbol[] {
    return this.checker.getExportsOfModule(this.checker.getSymbolAtLocation(file)!)
      .map((one) => one.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(one) : one);
  }

  private declaredBy(symbol: ts.Symbol): ts.Type {
    return this.checker.getDeclaredTypeOfSymbol(symbol);
  }

  private isOurs(symbol?: ts.Symbol): boolean {
    return symbol?.declarations?.every((one) => !one.getSourceFile().isDeclarationFile) ?? false;
  }

  private comment(symbol: ts.Symbol): string {
    const text = ts.displayPartsToString(symbol.getDocumentationComment(this.checker));
    if (!text || !this.isOurs(symbol)) return "";
    return text.includes("\n")
      ? `/**\n * ${text.replaceAll("\n", "\n * ")}\n */\n`
      : `/** ${text} */\n`;
  }

  private type(type: ts.Type): string {
    const own = type.aliasTypeArguments ? undefined : type.aliasSymbol ??
      (type.isClassOrInterface() ? type.symbol : undefined);
    const symbol = this.named.get(type) ?? (this.isOurs(own) ? own : undefined);
    if (!symbol) return this.structure(type);
    const isOffered = this.offered.includes(symbol);
    // Only the package itself can make one.
    if (type.isClass() && !isOffered) return "never";
    if (!this.written.has(type)) {
      const taken = [...this.written.values(), ...this.offered.map(({ name }) => name)];
      let name = symbol.name;
      while (!isOffered && taken.includes(name)) name += "_";
      this.written.set(type, name);
      const text = this.declaration(name, type);
      this.declarations.push(`${this.comment(symbol)}${isOffered ? "export " : ""}${text}`);
    }
    return this.written.get(type)!;
  }

  private declaration(name: string, type: ts.Type): string {
    if (type.isClass()) {
      const [make] = this.checker.getTypeOfSymbol(type.symbol).getConstructSignatures();
      const base = this.type(type.getBaseTypes()![0]);
      const own = type.getProperties().filter((one) => this.isOurs(one));
      return `declare class ${name} extends ${base} {
        constructor(${this.parameters(make)});\n${own.map((one) => this.member(one)).join("\n")}}`;
    }
    const text = this.structure(type);
    const isMap = text.startsWith("{") && !type.isUnionOrIntersection();
    // An alias of a map can be given where a record is wanted, and an interface cannot.
    return isMap && type.isClassOrInterface()
      ? `interface ${name} ${text}`
      : `type ${name} = ${text};`;
  }

  private structure(type: ts.Type): string {
    const { checker } = this;
    if (type.isUnion()) return this.union(type.types);
    if (type.isIntersection()) return type.types.map((one) => this.term(one)).join(" & ");
    if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
    const isList = checker.isArrayType(type) || checker.isTupleType(type);
    const fixed = isList && !type.getProperty("push") ? "readonly " : "";
    const given = checker.getTypeArguments(type as ts.TypeReference);
    if (checker.isArrayType(type)) return `${fixed}${this.term(given[0])}[]`;
    if (isList) {
      const { minLength } = (type as ts.TupleTypeReference).target;
      const items = given.map((one, i) =>
        i < minLength ? this.type(one) : `(${this.optional(one)})?`
      );
      return `${fixed}[${items}]`;
    }
    const [source] = type.symbol?.declarations?.filter(ts.isInterfaceDeclaration) ?? [];
    if (source && this.program.isSourceFileDefaultLibrary(source.getSourceFile())) {
      const { name } = type.symbol;
      if (given.length === 0 || name.endsWith("Array")) return name;
      const count = source.typeParameters?.length ?? 0;
      return count ? `${name}<${given.slice(0, count).map((one) => this.type(one))}>` : name;
    }
    const [signature] = type.getCallSignatures(), [index] = checker.getIndexInfosOfType(type);
    if (signature) return this.signature(signature, " =>");
    const members = type.getProperties().map((one) => this.member(one));
    if (index && members.length === 0) {
      return `Record<${this.type(index.keyType)}, ${this.type(index.type)}>`;
    }
    if (index) members.push(`[key: ${this.type(index.keyType)}]: ${this.type(index.type)};`);
    return `{\n${members.join("\n")}\n}`;
  }

  /** In brackets where it needs them. */
  private term(type: ts.Type): string {
    const text = this.type(type);
    const isOpen = type.isUnionOrIntersection() || /^(\(|readonly )/.test(text);
    return isOpen && !/^\w+$/.test(text) ? `(${text})` : text;
  }

  /** In order, since the compiler's own depends on what it met first. */
  private union(types: readonly ts.Type[]): string {
    const texts = types.map((one) => this.term(one)).sort();
    return texts.includes("true") && texts.includes("false")
      ? ["boolean", ...texts.filter((text) => text !== "true" && text !== "false")].join(" | ")
      : texts.join(" | ");
  }

  /** Without the `undefined` that a question mark stands for. */
  private optional(type: ts.Type): string {
    if (!type.isUnion()) return this.type(type);
    return type.types.some(({ flags }) => flags & ts.TypeFlags.Null)
      ? this.union(type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)))
      : this.type(type.getNonNullableType());
  }

  private member(symbol: ts.Symbol): string {
    const type = this.checker.getTypeOfSymbol(symbol);
    const name = /^[\w$]+$/.test(symbol.name) ? symbol.name : JSON.stringify(symbol.name);
    const mark = symbol.flags & ts.SymbolFlags.Optional ? "?" : "";
    const text = symbol.flags & ts.SymbolFlags.Method
      ? this.signature(type.getNonNullableType().getCallSignatures()[0], ":")
      : `: ${mark ? this.optional(type) : this.type(type)}`;
    return `${this.comment(symbol)}${name}${mark}${text};`;
  }

  private parameters({ parameters }: ts.Signature): string {
    return parameters.map((symbol) => {
      const node = symbol.valueDeclaration as ts.ParameterDeclaration;
      const type = this.checker.getTypeOfSymbol(symbol);
      const name = ts.isIdentifier(node.name) ? symbol.name : "given";
      return this.checker.isOptionalParameter(node)
        ? `${name}?: ${this.optional(type)}`
        : `${node.dotDotDotToken ? "..." : ""}${name}: ${this.type(type)}`;
    }).join(", ");
  }

  private signature(signature: ts.Signature, arrow: string): string {
    return `(${this.parameters(signature)})${arrow} ${this.type(signature.getReturnType())}`;
  }
}

export function declarations(): string {
  const writer = new Writer(ts.createProgram([join(PACKAGE_ROOT, "library/api.ts")], OPTIONS));
  writer.writeAll();
  // Without the last line, a file of declarations exports them all.
  return [HEAD, ...writer.declarations, "export {};\n"].join("\n\n");
}
