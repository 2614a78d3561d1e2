import { Flag } from "../../classpath/declarations";
import { isOperatorName } from "../../syntax";
import { findMembers } from "../model/members";
import { varianceOf, type Sym } from "../model/symbols";
import { hasAnyForConstructor, mentions } from "../model/type-map";
import {
  ANY,
  NOTHING,
  follow,
  isMethodic,
  ref,
  type Bounds,
  type Constant,
  type LambdaType,
  type Ref,
  type Refined,
  type Refinement,
  type Type,
} from "../model/types";
import { classOf, dealias, dealiasOnce } from "../model/views";
import type { Scope } from "../typer/source/scope";
import type { Typer } from "../typer/typer";
import { References, quoted } from "./references";

export interface PrintOptions {
  /**
   * `shared` writes what Scala 2.13 reads too (`A with B`, `_`), and has no unions or context functions. The default
   * is `shared` in a Scala 2 module and `scala3` elsewhere.
   */
  readonly syntax?: "shared" | "scala3";
  /** Put the type in parentheses unless it is simple, as a parent or the operand of an operator must be. */
  readonly simple?: boolean;
  /** Allows short names that are not in scope yet, and collects the paths that the caller must then import. */
  readonly imports?: Set<string>;
}

const enum Level {
  Function,
  Infix,
  Simple,
}

type Printed = readonly [text: string, level: Level];

const MAX_DEPTH = 30;
const ATOM_NAMES = { any: "Any", nothing: "Nothing", null: "Null" };
const LITERAL_SUFFIXES = new Map([
  ["Int", ""],
  ["Boolean", ""],
  ["Long", "L"],
]);

class Unprintable extends Error {}

/** `importable` gives the path by which a symbol can be imported. */
export function printType(
  t: Typer,
  type: Type,
  scope: Scope,
  options: PrintOptions,
  importable: (sym: Sym) => string | null,
): string | undefined {
  const isScala3 = options.syntax === undefined ? !scope.isScala2 : options.syntax === "scala3";
  const paths: string[] = [];
  const imports = (sym: Sym): boolean => {
    const path = importable(sym);
    if (path !== null) paths.push(path);
    return path !== null;
  };
  try {
    const references = new References(t, scope, options.imports === undefined ? null : imports);
    const text = new TypePrinter(t, references, isScala3).print(type, options.simple ? Level.Simple : Level.Function);
    for (const path of paths) options.imports?.add(path);
    return text;
  } catch (error) {
    if (error instanceof Unprintable) return undefined;
    throw error;
  }
}

class TypePrinter {
  /** The names of the parameters and members that the type itself binds. */
  private readonly bound = new Map<Sym, string>();
  private depth = 0;

  constructor(
    private readonly t: Typer,
    private references: References,
    private readonly isScala3: boolean,
  ) {}

  print(type: Type, needed: Level = Level.Function): string {
    if (++this.depth > MAX_DEPTH) throw new Unprintable();
    const [text, level] = this.form(follow(type));
    this.depth--;
    return level < needed ? `(${text})` : text;
  }

  private form(type: Type): Printed {
    switch (type.kind) {
      case "any":
      case "nothing":
      case "null": {
        const sym = this.t.std.cls(`scala.${ATOM_NAMES[type.kind]}`);
        return [required(this.references.name({ kind: "ref", prefix: null, sym, args: [] })), Level.Simple];
      }
      case "ref":
        return type.sym.kind === "object" ? this.singleton(type) : this.reference(type);
      case "singleton":
      case "this":
        return this.singleton(type);
      case "constant":
        return [literal(type), Level.Simple];
      case "and":
        return this.joined(type.parts, this.isScala3 ? " & " : " with ");
      case "or":
        return this.joined(type.parts, required(this.isScala3 ? " | " : null));
      case "refined":
        return this.refined(type);
      case "lambda":
        return this.lambda(type);
      case "byName":
        return [`=> ${this.print(type.type)}`, Level.Function];
      case "repeated":
        return [`${this.print(type.type, Level.Simple)}*`, Level.Function];
      default:
        throw new Unprintable();
    }
  }

  private singleton(type: Type): Printed {
    const bound = type.kind === "singleton" ? this.bound.get(type.sym) : undefined;
    return [`${bound ?? required(this.references.path(type))}.type`, Level.Simple];
  }

  private joined(parts: readonly Type[], separator: string): Printed {
    return [parts.map((part) => this.print(part, Level.Simple)).join(separator), Level.Infix];
  }

  private reference(type: Ref): Printed {
    const { sym, args } = type;
    if (hasAnyForConstructor(type)) throw new Unprintable();
    const hasWildcard = args.some((arg) => follow(arg).kind === "bounds");
    const sugared = hasWildcard ? null : this.sugar(type);
    if (sugared !== null) return sugared;
    // Scala 3 applies only classes to wildcards.
    const name = hasWildcard && sym.kind !== "class" ? null : (this.bound.get(sym) ?? this.constructorName(type));
    if (name === null) {
      const target = dealiasOnce(type);
      return [this.print(required(target === type ? null : target), Level.Simple), Level.Simple];
    }
    if (args.length === 0) return [name, Level.Simple];
    if (args.length === 2 && !hasWildcard && name === sym.name && isOperatorName(name))
      return this.joined(args, ` ${name} `);
    return [`${name}[${args.map((arg) => this.argument(arg)).join(", ")}]`, Level.Simple];
  }

  private constructorName(type: Ref): string | null {
    const { prefix, sym } = type;
    const outer = prefix && dealias(prefix);
    if (outer?.kind !== "ref" || outer.sym.kind !== "class") return this.references.name(type);
    return sym.is(Flag.Private | Flag.Protected) ? null : `${this.print(outer, Level.Simple)}#${quoted(sym.name)}`;
  }

  private sugar(type: Ref): Printed | null {
    const { sym, args } = type;
    if (args.length === 2 && ["scala.&", "scala.|"].includes(sym.fullName)) return this.form(dealiasOnce(type));
    if (sym.kind !== "class") return null;
    if (args.length > 1 && sym.fullName === `scala.Tuple${args.length}`) return [`(${this.list(args)})`, Level.Simple];
    const parts = this.t.std.functionParts(type);
    if (parts === null) return null;
    const arrow = parts.contextual ? required(this.isScala3 ? "?=>" : null) : "=>";
    const single = parts.params.length === 1 ? this.print(parts.params[0], Level.Infix) : null;
    const isBare = single !== null && this.t.std.tupleElements(parts.params[0]) === null;
    return [`${isBare ? single : `(${this.list(parts.params)})`} ${arrow} ${this.print(parts.result)}`, Level.Function];
  }

  private list(types: readonly Type[]): string {
    return types.map((type) => this.print(type)).join(", ");
  }

  private argument(arg: Type): string {
    const type = follow(arg);
    if (type.kind !== "bounds") return this.print(type);
    return type.lower === type.upper ? this.print(type.upper) : (this.isScala3 ? "?" : "_") + this.limits(type);
  }

  private limits({ lower, upper }: Bounds): string {
    return (lower === NOTHING ? "" : ` >: ${this.print(lower)}`) + (upper === ANY ? "" : ` <: ${this.print(upper)}`);
  }

  private lambda(type: LambdaType): Printed {
    const reduced = etaReduced(type);
    if (reduced !== null) return this.form(reduced);
    const params = this.typeParams(type.params);
    if (this.isScala3) return [`${params} =>> ${this.print(type.body)}`, Level.Function];
    const name = this.freshName("L");
    return [
      `({ type ${name}${params} = ${this.hiding(
        () => false,
        () => this.print(type.body),
      )} })#${name}`,
      Level.Simple,
    ];
  }

  private typeParams(params: readonly Sym[], paramBounds = params.map(({ bounds }) => bounds)): string {
    if (params.length === 0) return "";
    for (const param of params) this.bound.set(param, this.freshName(/^\w+$/.test(param.name) ? param.name : "X"));
    const printed = params.map((param, i) => {
      const variance = this.isScala3 ? "" : ["-", "", "+"][varianceOf(param) + 1];
      const shape = param.typeParams.length === 0 ? "" : `[${param.typeParams.map(() => "_").join(", ")}]`;
      return variance + required(this.bound.get(param)) + shape + this.limits(paramBounds[i]);
    });
    return `[${printed.join(", ")}]`;
  }

  private freshName(wanted: string): string {
    const base = wanted === "_" ? "X" : wanted;
    const taken = [...this.bound.values()];
    for (let i = 0; ; i++) {
      const name = i === 0 ? base : `${base}${i}`;
      if (!taken.includes(name) && this.references.isFree(name)) return name;
    }
  }

  private refined(type: Refined): Printed {
    const base = this.print(type.base, type.base.kind === "and" && !this.isScala3 ? Level.Infix : Level.Simple);
    for (const { sym } of type.members) this.bound.set(sym, quoted(sym.name));
    const members = this.hiding(
      (name, isType) => findMembers(type, name, isType).length > 0,
      () => type.members.map((each) => this.declaration(each)).join("; "),
    );
    for (const { sym } of type.members) this.bound.delete(sym);
    return [`${base} { ${members} }`, Level.Infix];
  }

  private hiding(hides: (name: string, isType: boolean) => boolean, print: () => string): string {
    const outer = this.references;
    this.references = outer.hiding(hides);
    const text = print();
    this.references = outer;
    return text;
  }

  private declaration({ sym, info }: Refinement): string {
    const name = quoted(sym.name);
    if (info.kind === "bounds") {
      if (info.lower !== info.upper) return `type ${name}${required(sym.typeParams.length ? null : this.limits(info))}`;
      const { upper } = info;
      return upper.kind === "lambda"
        ? `type ${name}${this.typeParams(upper.params)} = ${this.print(upper.body)}`
        : `type ${name} = ${this.print(upper)}`;
    }
    // Scala 3 has no variables or generic methods in refinements.
    if (sym.is(Flag.Mutable) || info.kind === "poly") throw new Unprintable();
    const signature = this.signature(info);
    const gap = signature.startsWith(":") && (isOperatorName(name) || name.endsWith("_")) ? " " : "";
    return `${sym.kind === "method" ? "def" : "val"} ${name}${gap}${signature}`;
  }

  private signature(info: Type): string {
    if (!isMethodic(info)) return `: ${this.print(info)}`;
    if (info.kind === "poly" || info.mode !== "plain" || mentions(info.result, info.params)) throw new Unprintable();
    // A declaration in a refinement has no default arguments.
    if (info.params.some((param) => param.is(Flag.HasDefault))) throw new Unprintable();
    const params = info.params.map(({ name }, i) => `${quoted(name)}: ${this.print(info.paramTypes[i])}`);
    return `(${params.join(", ")})${this.signature(info.result)}`;
  }
}

function required<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Unprintable();
  return value;
}

/** `[A] =>> List[A]` is `List`. */
function etaReduced({ params, body }: LambdaType): Type | null {
  if (body.kind !== "ref" || body.args.length !== params.length || params.includes(body.sym)) return null;
  const passesOn = body.args.every((arg, i) => arg.kind === "ref" && arg.sym === params[i] && arg.args.length === 0);
  return passesOn ? ref(body.prefix, body.sym) : null;
}

function literal({ value, underlying }: Constant): string {
  const cls = classOf(underlying)?.name ?? "";
  if (cls === "String" && /^[\w .-]*$/.test(value)) return `"${value}"`;
  return value + required(LITERAL_SUFFIXES.get(cls));
}
