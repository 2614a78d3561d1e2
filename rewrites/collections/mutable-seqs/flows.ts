/** Finds the values that fitted a `Seq` in 2.12 and do not now. */
import {
  clausesOf,
  dealias,
  somePart,
  UNKNOWN,
  ref,
  WILD,
  type ArgumentBinding,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { isExpr, nodesOf, operandsOf, type Expr, type Node } from "../../../core/syntax";
import { callOn } from "../shared/calls";
import type { Port } from "../shared/port";
import { isArray, isCollection } from "../shared/standard";
import { clashOf, type Clash } from "./clashes";

export interface Flow {
  readonly expr: Expr;
  readonly clash: Clash;
  /** For an argument, or the receiver of a conversion: where it goes, in either reading. */
  readonly target: { readonly method: Sym | null; readonly param: Sym } | null;
  /** The compiler takes it, by copying an array. */
  readonly compiles: boolean;
}

export function flowsIn(port: Port): Flow[] {
  const flows = nodesOf(port.source.root).flatMap((node) => (isExpr(node) ? flowAt(node, port) : null) ?? []);
  // A block or a tuple does not fit because a part of it does not. If that is not all, the next pass will show.
  const outer = new Set(flows.flatMap(({ expr }) => valuesAround(expr)));
  return flows.filter(({ expr }) => !outer.has(expr));
}

function valuesAround(expr: Expr): Expr[] {
  const outer = outerValue(expr);
  return outer === null ? [] : [outer, ...valuesAround(outer)];
}

/** Where a type argument is inferred, the `Seq` that bounds it shows only in what an enclosing place expects. */
function clashWithOuter(expr: Expr, types: Semantics): Clash | null {
  const actual = types.typeOf(expr);
  const element = (types.std.as(actual, "scala.collection.Seq") ?? types.std.as(actual, "scala.Array"))?.args[0];
  let clash: Clash | null = null;
  const clashes = (type: Type, depth: number): boolean =>
    somePart(dealias(type), (part) => {
      clash = clashOf(actual, part, types);
      // In `Seq[Seq[Int]]` a buffer of numbers is the inner one.
      if (
        clash?.isWhole &&
        element !== undefined &&
        clashOf(element, clash.seq.args[0], types, 1) === null &&
        types.conforms(element, clash.seq.args[0]) === false
      )
        clash = null;
      return (
        clash !== null || (depth < 3 && part.kind === "ref" && part.sym.kind === "type" && clashes(part, depth + 1))
      );
    });
  valuesAround(expr).some((outer) => clashes(types.expectedTypeOf(outer), 0));
  return clash;
}

/** A method that is passed as a function, and whose parameter is too narrow. */
function clashOfMethod(expr: Expr, types: Semantics): Clash | null {
  const [clause] = clausesOf(types.etaExpansionOf(expr)?.type ?? UNKNOWN);
  const given = clause && types.std.functionParts(types.expectedTypeOf(expr))?.params;
  const clash = given
    ?.map((type, i) => clause.paramTypes[i] && clashOf(type, clause.paramTypes[i], types, 1))
    .find(Boolean);
  return clash ? { ...clash, isExpected: !clash.isExpected } : null;
}

/** The node that holds the parameters of an argument, and the argument's position. */
export function placeOfArgument(expr: Expr): { list: Node; index: number } | null {
  const { parent } = expr;
  const isNamed =
    parent?.kind === "Assign" &&
    parent.value === expr &&
    parent.parent?.kind === "Arguments" &&
    parent.parent.style === "parens";
  if (parent?.kind === "Splat" || isNamed) return placeOfArgument(parent);
  if (parent?.kind === "Arguments") return { list: parent, index: parent.values.indexOf(expr) };
  const infix = parent?.kind === "Tuple" || parent?.kind === "Parens" ? parent.parent : parent;
  const index = infix?.kind === "Infix" ? operandsOf(infix).indexOf(expr) : -1;
  return infix && index >= 0 ? { list: infix, index } : null;
}

function targetIn(binding: ArgumentBinding | undefined, index: number): Flow["target"] {
  const param = binding?.isTupled ? undefined : binding?.params[index];
  return binding && param ? { method: binding.method, param } : null;
}

function flowAt(expr: Expr, port: Port): Flow | null {
  const { types, old } = port;
  const place = placeOfArgument(expr);
  const binding = place ? types.bindingOf(place.list) : undefined;
  const target = place && targetIn(binding, place.index);
  const isCopied = types
    .implicitUsesAt(expr)
    .some(({ found }) => found?.symbol?.name === "copyArrayToImmutableIndexedSeq");
  const flow = (expected: Type, to: Flow["target"], compiles = false): Flow | null => {
    const clash = clashOf(types.typeOf(expr), expected, types);
    return clash && { expr, clash, target: to, compiles };
  };
  if (expr.parent?.kind === "Splat") {
    const to = target ?? (place && targetIn(old.bindingOf(place.list), place.index));
    // Scala 3 wraps an array as 2.12 did.
    return isArray(types.typeOf(expr))
      ? null
      : flow(ref(null, types.std.cls("scala.collection.immutable.Seq"), [WILD]), to);
  }
  const ofMethod = clashOfMethod(expr, types);
  if (ofMethod !== null) return { expr, clash: ofMethod, target: null, compiles: false };
  const needsView = types.implicitUsesAt(expr).some(({ kind, outcome }) => kind === "view" && outcome === "unknown");
  const isLost = (): boolean =>
    place !== null &&
    types.expectedTypeOf(expr) === UNKNOWN &&
    mayHoldSeq(expr, types) &&
    old.expectedTypeOf(expr) !== UNKNOWN;
  if (types.isMismatch(expr) || ((needsView || isLost() || (isCopied && !port.builds213)) && callOn(expr) === null)) {
    const declared = binding && target && binding.clause.paramTypes[binding.clause.params.indexOf(target.param)];
    const direct = (declared && flow(declared, target, isCopied)) || flow(types.expectedTypeOf(expr), target, isCopied);
    const was = place && targetIn(old.bindingOf(place.list), place.index);
    const isInferred =
      was === null || somePart(was.param.info, (part) => part.kind === "ref" && part.sym.kind === "typeParam");
    const clash = direct === null && isInferred ? clashWithOuter(expr, types) : null;
    if (direct !== null || clash !== null)
      return clash === null ? direct : { expr, clash, target: null, compiles: isCopied };
  }
  if (!mayHoldSeq(expr, types)) return null;
  // Another overload, or no conversion, is found now.
  const was = place ? targetIn(old.bindingOf(place.list), place.index) : viewOn(expr, port);
  const isSame = place !== null && was !== null && target !== null && isSameMethod(was.method, target.method);
  const declared = was === null || isSame ? null : typeNow(was.param, types);
  return declared && flow(declared, was);
}

function mayHoldSeq(expr: Expr, types: Semantics): boolean {
  const { parent } = expr;
  const isOperand = parent?.kind === "Infix" || parent?.kind === "Select" || parent?.kind === "Postfix";
  if (!isOperand && placeOfArgument(expr) === null) return false;
  const type = types.typeOf(expr);
  return isCollection(types, type, "Iterable") || isArray(type) || types.std.as(type, "scala.Option") !== null;
}

function viewOn(receiver: Expr, { old, types }: Port): Flow["target"] {
  const call = callOn(receiver);
  const view = call && old.implicitUsesAt(receiver).find(({ kind }) => kind === "view")?.found?.symbol;
  if (!call || !view || types.symbolOf(call.head)?.fullName === old.symbolOf(call.head)?.fullName) return null;
  const param = clausesOf(view.shape)[0]?.params[0];
  return param === undefined ? null : { method: view, param };
}

function isSameMethod(was: Sym | null, now: Sym | null): boolean {
  if (was === null || now === null || was.file !== null) return was?.node === now?.node;
  if (was.fullName.startsWith("scala.")) return true;
  const position = (method: Sym): number => method.owner?.declarations.get(method.name, false).indexOf(method) ?? 0;
  return was.fullName === now.fullName && position(was) === position(now);
}

/** The type that 2.13 gives a parameter of the old reading. */
function typeNow(param: Sym, types: Semantics): Type | null {
  if (param.node?.kind === "Param") return param.node.type && types.typeOf(param.node.type);
  const { info } = param;
  const isAlias = info.kind === "ref" && /^scala\.(Indexed)?Seq$/.test(info.sym.fullName);
  return isAlias ? ref(null, types.std.cls(`scala.collection.immutable.${info.sym.name}`), [WILD]) : null;
}

/** The expression whose expected type gives this one its own. */
export function outerValue(expr: Expr): Expr | null {
  const { parent } = expr;
  switch (parent?.kind) {
    case "Block":
      return parent.statements.at(-1) === expr ? parent : null;
    case "Case":
      return parent.body === expr ? (parent.parent as Expr) : null;
    case "Arguments":
      return parent.parent?.kind === "Init"
        ? parent.parent.parent?.parent?.kind === "New"
          ? parent.parent.parent.parent
          : null
        : (parent.parent as Expr);
    case "Match":
      return parent.cases === expr ? parent : null;
    case "Assign":
      return parent.parent?.kind === "Arguments" ? parent : null;
    case "If":
    case "Try":
    case "Parens":
    case "Tuple":
    case "Lambda":
    case "PlaceholderLambda":
    case "For":
    case "Infix":
      return parent;
    default:
      return null;
  }
}
