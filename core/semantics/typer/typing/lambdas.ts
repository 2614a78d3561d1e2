import { Flag } from "../../../classpath/declarations";
import type { Cases, Expr, Lambda, Placeholder, PlaceholderLambda, PolyLambda } from "../../../syntax";
import { classMembers, infoOf, member } from "../../model/members";
import { symbolWithInfo, type Sym } from "../../model/symbols";
import { applyType, isOpenVar, mapParts } from "../../model/type-map";
import { UNKNOWN, WILD, argumentType, methodType, type Type } from "../../model/types";
import { baseClassesOf, dealias, hasGaps, widen } from "../../model/views";
import type { Typer } from "../typer";

/** What an expected type asks of a function literal. */
export interface FunctionShape {
  readonly params: readonly Type[];
  readonly result: Type;
  /** The literal's type where that is not a plain function: a partial function, or a type with one abstract method. */
  readonly type: Type | null;
}

/** Function literals of every form. */
export class Lambdas {
  private readonly placeholders = new Map<Placeholder, Type>();
  private readonly singleMethods = new Map<Sym, Sym | null>();

  constructor(private readonly t: Typer) {}

  typeLiteral(node: Cases | Lambda | PlaceholderLambda | PolyLambda, expected: Type): Type {
    const { expressions, typeTrees, namer, std } = this.t;
    switch (node.kind) {
      case "Lambda": {
        const syms = namer.parameters.lambdaParams(node);
        const written = node.params.params.map(({ type }) => type && typeTrees.typeOf(type));
        return this.typeFunction(written, expected, node.contextual, (params, result) => {
          syms.forEach((sym, i) => (sym.info = params[i]));
          return expressions.check(node.body, result);
        });
      }
      case "PlaceholderLambda": {
        const written = node.placeholders.map(({ parent }) =>
          parent?.kind === "Ascription" ? typeTrees.typeOf(parent.type) : null,
        );
        return this.typeFunction(written, expected, false, (params, result) => {
          node.placeholders.forEach((placeholder, i) => this.placeholders.set(placeholder, argumentType(params[i])));
          return expressions.check(node.body, result);
        });
      }
      case "Cases": {
        const arity = this.expectedShape(expected, null)?.params.length ?? 1;
        return this.typeFunction(new Array<null>(arity).fill(null), expected, false, (params, result) =>
          expressions.cases(
            node,
            arity === 1 ? argumentType(params[0]) : std.tupleOf(params.map(argumentType)),
            result,
          ),
        );
      }
      case "PolyLambda": {
        const parts = std.functionParts(expressions.infer(node.body, UNKNOWN));
        if (parts === null) return UNKNOWN;
        const syms = parts.params.map((param) => symbolWithInfo("param", "x", null, param));
        return this.polyFunctionType(
          namer.parameters.typeParamsOf(node),
          methodType("plain", syms, parts.params, parts.result),
        );
      }
    }
  }

  placeholderType(node: Placeholder): Type | undefined {
    return this.placeholders.get(node);
  }

  /** Types a function whose parameters have the `written` types, or null where the expected type must tell. */
  typeFunction(
    written: readonly (Type | null)[],
    expected: Type,
    contextual: boolean,
    body: (params: readonly Type[], result: Type) => Type,
  ): Type {
    const { constraints, subtyping, std } = this.t;
    const shape = this.expectedShape(expected, written.length);
    const isUntupled = shape !== null && shape.params.length === 1 && written.length > 1;
    const wanted = isUntupled ? std.tupleElements(constraints.force(shape.params[0])) : shape?.params;
    const params = written.map((type, i) => {
      const param = wanted?.length === written.length ? wanted[i] : UNKNOWN;
      if (type === null) return param === WILD ? UNKNOWN : lowerEdge(constraints.force(param));
      if (param !== UNKNOWN) subtyping.conforms(param, type);
      return type;
    });
    const result = body(params, shape?.result ?? (expected === UNKNOWN || hasGaps(expected) ? UNKNOWN : WILD));
    if (shape?.type) return mapParts(shape.type, (arg) => (arg === WILD ? widen(result) : arg));
    const kept =
      shape !== null && shape.result !== WILD && subtyping.conforms(widen(result), shape.result) === false
        ? result
        : widen(result);
    return std.functionOf(isUntupled ? shape.params : params, kept, contextual);
  }

  /** `arity` picks among the bounds of a type variable; null takes any. */
  expectedShape(expected: Type, arity: number | null): FunctionShape | null {
    const { std } = this.t;
    const view = dealias(expected);
    if (isOpenVar(view) || view.kind === "or" || view.kind === "and") {
      const options = view.kind === "var" ? view.upper.filter((bound) => !isOpenVar(bound)) : view.parts;
      const shapes = options.flatMap((option) => this.expectedShape(option, arity) ?? []);
      return shapes.find(({ params }) => params.length === arity) ?? shapes[0] ?? null;
    }
    if (view.kind === "byName" || view.kind === "bounds")
      return this.expectedShape(view.kind === "bounds" ? view.upper : view.type, arity);
    const parts = std.functionParts(view);
    if (parts !== null) return { params: parts.params, result: parts.result, type: null };
    if (view.kind !== "ref" || view.sym.kind !== "class") return null;
    if (view.sym === std.cls("scala.PartialFunction") && view.args.length === 2)
      return { params: [view.args[0]], result: view.args[1], type: view };
    const method = this.singleAbstractMethod(view.sym);
    const signature = method && infoOf(member(method, view));
    return signature?.kind === "method"
      ? { params: signature.paramTypes.map(lowerEdge), result: signature.result, type: view }
      : null;
  }

  private singleAbstractMethod(cls: Sym): Sym | null {
    let found = this.singleMethods.get(cls);
    if (found === undefined) this.singleMethods.set(cls, (found = findSingleAbstractMethod(cls)));
    return found;
  }

  /** Where a context function is expected, any other expression is its body. Null if that is not the case. */
  asContextBody(node: Expr, expected: Type): Type | null {
    const { std, scopes, constraints, expressions } = this.t;
    const parts = std.functionParts(expected);
    if (!parts?.contextual || isContextLiteral(node, this.expectedShape(parts.result, null) !== null)) return null;
    const owner = scopes.at(node).localOwner;
    const flags = Flag.Given | Flag.Synthetic;
    scopes.inject(
      node,
      parts.params.map((param, i) =>
        symbolWithInfo("param", `contextual$${node.start}$${i}`, owner, constraints.force(param), flags),
      ),
    );
    expressions.check(node, parts.result);
    return expected;
  }

  partialFunctionOf(param: Type, result: Type): Type {
    return applyType(this.t.std.type("scala.PartialFunction"), [param, result]);
  }

  polyFunctionType(typeParams: readonly Sym[], method: Type): Type {
    const info = this.t.signatures.signature([{ mode: "types", syms: typeParams, node: null }], method);
    const base = this.t.std.type("scala.PolyFunction");
    return { kind: "refined", base, members: [{ sym: symbolWithInfo("method", "apply", null, info), info }] };
  }
}

/** A lambda for Java's `Consumer[? >: T]` takes a `T`. */
function lowerEdge(param: Type): Type {
  return param.kind !== "bounds" ? param : param.lower.kind === "nothing" ? param.upper : param.lower;
}

/** `implicit x => ..` can only be meant as one, unless the context function yields a function. */
function isContextLiteral(node: Expr, yieldsFunction: boolean): boolean {
  if (node.kind === "Parens") return isContextLiteral(node.expr, yieldsFunction);
  const only = node.kind === "Block" && node.statements.length === 1 ? node.statements[0] : node;
  return only.kind === "Lambda" && (only.contextual || (only.params.keyword === "implicit" && !yieldsFunction));
}

function findSingleAbstractMethod(cls: Sym): Sym | null {
  if (!cls.is(Flag.Abstract | Flag.Trait) || cls.is(Flag.Sealed | Flag.Final)) return null;
  const found = new Set<Sym>();
  for (const base of baseClassesOf(cls)) {
    for (const sym of base.declarations.all) {
      // Java interfaces such as `Comparator` declare `equals` again.
      if (
        sym.isType ||
        !sym.is(Flag.Abstract) ||
        sym.name === "equals" ||
        sym.name === "toString" ||
        sym.name === "hashCode"
      )
        continue;
      if (classMembers(cls, sym.name).includes(sym) && found.add(sym).size > 1) return null;
    }
  }
  return [...found][0] ?? null;
}
