import { Flag } from "../../../classpath/declarations";
import type { Expr, Ident, Node } from "../../../syntax";
import type { Sym } from "../../model/symbols";
import { isVarargs, type MethodType, type Type } from "../../model/types";

/** What a function literal looks like before it is typed. `{ case .. }` takes any number of parameters. */
export interface LiteralShape {
  readonly arity: number | "any";
  /** A parameter has no written type, so the literal needs an expected type. */
  readonly needsTypes: boolean;
}

/** An argument of a call, written or made up by desugaring. It is typed once, by whoever needs its type first. */
export class Argument {
  type: Type | null = null;
  name: Ident | null = null;
  isSplat = false;
  shape: LiteralShape | null = null;

  constructor(
    readonly node: Node,
    private readonly infer: (expected: Type) => Type,
  ) {}

  typed(expected: Type): Type {
    return (this.type ??= this.infer(expected));
  }
}

/** An argument whose type is known already. */
export function typedArgument(node: Node, type: Type): Argument {
  const argument = new Argument(node, () => type);
  argument.type = type;
  return argument;
}

export interface ValueStep {
  readonly kind: "values";
  /** Where the binding of arguments to parameters is recorded; null for a list that is not written. */
  readonly list: Node | null;
  /** The call that ends with this list. */
  readonly call: Node;
  readonly args: readonly Argument[];
  readonly using: boolean;
  /** The arguments as one, for a method that takes a tuple. */
  readonly tupled: (() => Argument) | null;
}

export interface TypeStep {
  readonly kind: "types";
  readonly call: Node;
  readonly args: readonly Type[];
}

/** One list of arguments in a call. */
export type Step = ValueStep | TypeStep;

export function unwrittenStep(call: Node, args: readonly Argument[]): ValueStep {
  return { kind: "values", list: null, call, args, using: false, tupled: null };
}

export function literalShape(node: Expr): LiteralShape | null {
  switch (node.kind) {
    case "Lambda":
      return { arity: node.params.params.length, needsTypes: node.params.params.some(({ type }) => type === null) };
    case "PlaceholderLambda":
      return {
        arity: node.placeholders.length,
        needsTypes: node.placeholders.some(({ parent }) => parent?.kind !== "Ascription"),
      };
    case "Cases":
      return { arity: "any", needsTypes: true };
    case "Parens":
      return literalShape(node.expr);
    case "Block": {
      const last = node.statements[node.statements.length - 1];
      return last?.kind === "Lambda" ||
        last?.kind === "PlaceholderLambda" ||
        last?.kind === "Cases" ||
        last?.kind === "Block"
        ? literalShape(last)
        : null;
    }
    default:
      return null;
  }
}

/** The index of each argument's parameter, or null if the arguments do not fit the list by number and name. */
export function matchArguments(clause: MethodType, args: readonly Argument[]): readonly number[] | null {
  const count = args.length;
  if (!args.every(isPositional)) return matchInAnyOrder(clause, args);
  if (count === clause.params.length) return (IN_ORDER[count] ??= [...args.keys()]);
  const missing = clause.params.at(count);
  const cannotFit =
    !isVarargs(clause) && (missing === undefined || (clause.mode === "plain" && !missing.is(Flag.HasDefault)));
  return cannotFit ? null : matchInAnyOrder(clause, args);
}

const IN_ORDER: (readonly number[] | undefined)[] = [];

export function paramsAt({ params }: MethodType, indexes: readonly number[]): readonly Sym[] {
  return indexes === IN_ORDER[params.length] ? params : indexes.map((index) => params[index]);
}

function isPositional({ name, isSplat }: Argument): boolean {
  return name === null && !isSplat;
}

function matchInAnyOrder(clause: MethodType, args: readonly Argument[]): number[] | null {
  const { params } = clause;
  const last = params.length - 1;
  const varargs = isVarargs(clause);
  const indexes: number[] = [];
  for (let i = 0; i < args.length; i++) {
    const { name, isSplat } = args[i];
    const named =
      name === null || params[i]?.name === "" ? undefined : params.findIndex((param) => param.name === name.name);
    const index = named ?? (varargs ? Math.min(i, last) : i);
    if (index < 0 || index > last || (isSplat && !(varargs && index === last))) return null;
    indexes.push(index);
  }
  const isSupplied = (index: number): boolean =>
    indexes.includes(index) || params[index].is(Flag.HasDefault) || (varargs && index === last);
  // Scala 3 finds the givens that a `using` list leaves out.
  return clause.mode !== "plain" || params.every((_, index) => isSupplied(index)) ? indexes : null;
}
