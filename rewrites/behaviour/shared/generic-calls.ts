/** Which expressions of a call stand for its type parameters. */
import { callAt, type Call } from "../../../core/refactor";
import {
  CONSTRUCTOR,
  argumentType,
  baseType,
  clausesOf,
  dealias,
  finalResult,
  infoOf,
  member,
  mentions,
  ownType,
  varianceOf,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { branchesOf, calleeOf, type Expr, type Node } from "../../../core/syntax";
import { isFunctionLiteral } from "./execution";

/** A call with its method's declared signature. */
export interface Signature {
  readonly call: Call;
  readonly method: Sym;
  readonly shape: Type;
  readonly result: Type;
  /** The type parameters whose arguments are not written. */
  readonly inferred: readonly Sym[];
}

export interface Passed {
  readonly value: Expr;
  readonly declared: Type;
  /** Which of the call's lists it is in. */
  readonly list: number;
}

/** An expression whose declared type is just a type parameter. */
export interface Place {
  readonly value: Expr;
  readonly param: Sym;
}

export function signatureOf(call: Call, types: Semantics): Signature | null {
  const method = call.lists.length > 0 ? types.bindingOf(call.lists[0].node)?.method : null;
  if (!method?.owner) return null;
  const { owner } = method;
  const shape = method.shape.kind === "poly" ? infoOf(member(method, prefixOf(call, method, types))) : method.info;
  const isConstructor = method.name === CONSTRUCTOR;
  const params = isConstructor ? owner.typeParams : shape.kind === "poly" ? shape.params : [];
  const inferred = params.length > 0 && types.typeArgumentsOf(call.head) !== undefined ? params : [];
  return { call, method, shape, result: isConstructor ? ownType(owner) : finalResult(shape), inferred };
}

function prefixOf({ head }: Call, method: Sym, types: Semantics): Type | null {
  return types.impliedMemberOf(head) === method ? types.typeOf(head) : (types.memberOf(head)?.prefix ?? null);
}

/** The signature of the call that an expression is, if it is one. */
export function signatureAt(value: Node, types: Semantics): Signature | null {
  if (value.kind === "Parens") return signatureAt(value.expr, types);
  if (value.kind === "New") return value.template.body ? null : signatureOf(callAt(value.template.parents[0]), types);
  return value.kind === "Apply" || value.kind === "Infix" ? signatureOf(callAt(calleeOf(value)), types) : null;
}

export function passedIn({ call, method, shape }: Signature, types: Semantics): Passed[] {
  const clauses = clausesOf(shape);
  return call.lists.flatMap(({ node, values }, list) => {
    const binding = types.bindingOf(node);
    if (binding?.method !== method || binding.isTupled || clauses[list] === undefined) return [];
    return values.flatMap((written, i) => {
      const declared = clauses[list].paramTypes[binding.clause.params.indexOf(binding.params[i])];
      const value = written.kind === "Assign" ? written.value : written;
      return declared === undefined || value.kind === "Splat" ? [] : { value, declared: argumentType(declared), list };
    });
  });
}

/** Whether a type parameter occurs other than covariantly, so that an argument of that type bounds it from above. */
export function pins(declared: Type, param: Sym): boolean {
  const type = dealias(argumentType(declared));
  if (type.kind !== "ref") return mentions(type, [param]);
  return type.args.some((arg, i) =>
    varianceOf(type.sym.typeParams[i]) > 0 ? pins(arg, param) : mentions(arg, [param]),
  );
}

/** What stands in `actual` where `param` stands in `declared`. */
export function argumentFor(param: Sym, declared: Type, actual: Type): Type | undefined {
  const [pattern, other] = [dealias(declared), dealias(actual)];
  if (pattern.kind !== "ref") return undefined;
  if (pattern.sym === param) return actual;
  const base = other.kind === "ref" && other.sym.kind === "class" ? baseType(pattern, other.sym) : null;
  if (base === null || other.kind !== "ref") return undefined;
  return base.args.map((arg, i) => other.args[i] && argumentFor(param, arg, other.args[i])).find(Boolean);
}

/** Looks through branches, the results of functions, tuples and generic calls such as `Some(..)`. */
export function placesIn(expr: Expr, declared: Type, params: readonly Sym[], types: Semantics): Place[] {
  if (!mentions(declared, params)) return [];
  const type = dealias(declared);
  return branchesOf(expr).flatMap((value): Place[] => {
    if (type.kind === "ref" && params.includes(type.sym))
      return type.args.length === 0 ? [{ value, param: type.sym }] : [];
    const result = types.std.functionParts(type)?.result ?? types.std.as(type, "scala.PartialFunction")?.args[1];
    if (result !== undefined && isFunctionLiteral(value))
      return bodiesOf(value).flatMap((body) => placesIn(body, result, params, types));
    if (value.kind === "Tuple") {
      const elements = types.std.tupleElements(type) ?? [];
      return value.elements.flatMap((each, i) => (elements[i] ? placesIn(each, elements[i], params, types) : []));
    }
    const inner = signatureAt(value, types);
    return (inner?.inferred ?? []).flatMap((own) => {
      const outer = inner && argumentFor(own, inner.result, type);
      if (!inner || !outer) return [];
      return placesOf(inner, [own], types).flatMap((place) => placesIn(place.value, outer, params, types));
    });
  });
}

export function placesOf(signature: Signature, params: readonly Sym[], types: Semantics): Place[] {
  return passedIn(signature, types).flatMap(({ value, declared }) => placesIn(value, declared, params, types));
}

function bodiesOf(value: Expr): Expr[] {
  if (value.kind === "Lambda" || value.kind === "PlaceholderLambda") return [value.body];
  return value.kind === "Cases" ? value.cases.map(({ body }) => body) : [];
}
