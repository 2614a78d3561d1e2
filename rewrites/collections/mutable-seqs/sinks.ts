/** Finds the written `Seq` that a type comes from. */
import {
  classView,
  valueParamsOf,
  identical,
  nameOf,
  somePart,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import {
  ancestors,
  branchesOf,
  calleeOf,
  children,
  isExpr,
  isTypeNode,
  walk,
  type Expr,
  type Node,
} from "../../../core/syntax";
import { callBehind } from "../shared/calls";
import type { Port } from "../shared/port";
import { definitionOf } from "../shared/values";
import { isImmutableSeq, type Clash } from "./clashes";
import { outerValue, placeOfArgument, type Flow } from "./flows";

/** `Seq` or `IndexedSeq`, if a type or term names the alias that 2.13 changed. */
export function seqName(node: Node, types: Semantics): string | null {
  const name = nameOf(node);
  if ((name !== "Seq" && name !== "IndexedSeq") || node.kind === "ImportSelector") return null;
  return types.symbolOf(node)?.fullName === `scala.${name}` ? name : null;
}

/** The names to widen so that a value fits. None if the type is a library's, or that of varargs. */
export function sinkOf({ expr, clash, target }: Flow, { types }: Port): Node[] {
  if (expr.parent?.kind === "Splat") return [];
  if (!clash.isExpected) return matching(sourcesOf(expr, types), clash, types);
  for (let inner: Expr | null = expr; inner !== null; inner = outerValue(inner)) {
    const param = (inner === expr ? target?.param : null) ?? paramOf(inner, types);
    if (param !== null && (param.file === null ? mentionsSeq(param.info) : isFixedByLibrary(param, types))) return [];
    const found = matching(param?.node?.kind === "Param" ? [param.node.type] : [], clash, types);
    const seqs = found.length > 0 ? found : matching(typesAround(inner, types), clash, types);
    if (seqs.length > 0) return seqs.some((seq) => overridesLibrary(seq, types)) ? [] : seqs;
  }
  return [];
}

function paramOf(expr: Expr, types: Semantics): Sym | null {
  const place = placeOfArgument(expr);
  return (place && types.bindingOf(place.list)?.params[place.index]) ?? null;
}

export function mentionsSeq(type: Type): boolean {
  return somePart(
    type,
    (part) => part.kind === "ref" && (isImmutableSeq(part) || /^scala\.(Indexed)?Seq$/.test(part.sym.fullName)),
  );
}

/** Whether a library's method, which this parameter's overrides, says `Seq` there. */
function isFixedByLibrary(param: Sym, types: Semantics): boolean {
  const method = param.node?.parent?.parent;
  const sym = method?.kind === "DefDef" ? types.definedBy(method) : undefined;
  if (sym === undefined) return false;
  const index = valueParamsOf(sym).findIndex(({ node }) => node === param.node);
  return types
    .overriddenBy(sym)
    .some((other) => other.file === null && mentionsSeq(valueParamsOf(other)[index]?.info ?? param.info));
}

/** Whether it is in the result of a member that must stay as narrow as a library's. */
function overridesLibrary(seq: Node, types: Semantics): boolean {
  const holder = [...ancestors(seq)].find((node) => !isTypeNode(node));
  const named = holder?.kind === "ValDef" ? holder.patterns[0] : holder;
  const sym = named && ["PatVar", "DefDef", "Param"].includes(named.kind) ? types.definedBy(named) : undefined;
  const resultOf = (type: Type): Type =>
    type.kind === "method" || type.kind === "poly" ? resultOf(type.result) : type;
  return (
    sym !== undefined &&
    types.overriddenBy(sym).some((other) => other.file === null && mentionsSeq(resultOf(other.info)))
  );
}

/** The written types that the place of an expression may take its expected type from. */
function typesAround(expr: Expr, types: Semantics): (Node | null)[] {
  const { parent } = expr;
  switch (parent?.kind) {
    case "ValDef":
    case "DefDef":
    case "Param":
    case "Ascription":
      return parent.type !== null ? [parent.type] : inheritedTypes(parent, types);
    case "Return":
      return [[...ancestors(parent)].find((node) => node.kind === "DefDef")?.type ?? null];
    case "Assign":
      return parent.value === expr ? sourcesOf(parent.target, types) : [];
    case "Arguments":
      return parent.parent?.kind === "Apply"
        ? [
            ...sourcesOf(parent.parent.fun, types).filter((node) => node !== calleeOf(parent.parent as Expr)),
            ...siblingsOf(expr, parent.values, types),
          ]
        : [parent.parent?.kind === "Init" ? parent.parent.type : null];
    case "Infix":
      return sourcesOf(parent.left === expr ? parent.right : parent.left, types);
    default:
      return [];
  }
}

function siblingsOf(arg: Expr, values: readonly Expr[], types: Semantics): (Node | null)[] {
  return values.flatMap((value) => (value === arg ? [] : sourcesOf(value, types)));
}

function inheritedTypes(definition: Node, types: Semantics): (Node | null)[] {
  const sym = types.definedBy(definition.kind === "ValDef" ? definition.patterns[0] : definition);
  return sym === undefined ? [] : types.overriddenBy(sym).map(writtenTypeOf);
}

export function writtenTypeOf({ node }: Sym): Node | null {
  return node?.kind === "ValDef" || node?.kind === "DefDef" || node?.kind === "Param" ? node.type : null;
}

/** The written types, and the factories such as `Seq.empty`, that the type of a value is made of. */
export function sourcesOf(value: Expr, types: Semantics, depth = 0): (Node | null)[] {
  if (depth > 6) return [];
  const inner = (expr: Expr): (Node | null)[] => sourcesOf(expr, types, depth + 1);
  return branchesOf(value).flatMap((expr) => {
    if (seqName(expr, types) !== null) return [expr];
    if (expr.kind === "New") return expr.template.parents.map(({ type }) => type);
    if (expr.kind === "Lambda") return expr.params.params.map(({ type }) => type);
    if (expr.kind === "Ascription") return [expr.type];
    if (expr.kind === "Eta") return inner(expr.method);
    if (expr.kind === "TypeApply") return [...expr.typeArgs, ...sourcesOf(expr.fun, types, depth)];
    if (expr.kind === "Apply") return [...sourcesOf(expr.fun, types, depth), ...expr.args.values.flatMap(inner)];
    const sym = ["Ident", "Select", "Infix"].includes(expr.kind) ? types.symbolOf(expr) : undefined;
    if (sym?.node?.kind === "DefDef" && (types.etaExpansionOf(expr) || expr.parent?.kind === "Eta")) {
      return sym.node.clauses.flatMap(({ params }) =>
        params.map((param) => (param.kind === "Param" ? param.type : null)),
      );
    }
    const written = sym && writtenTypeOf(sym);
    const body = definitionOf(sym)?.rhs ?? (sym?.node?.kind === "DefDef" ? sym.node.rhs : null);
    const receiver = callBehind(expr)?.receiver;
    const own = written
      ? [written]
      : body
        ? inner(body)
        : expr.kind === "Tuple" || expr.kind === "Infix"
          ? children(expr).filter(isExpr).flatMap(inner)
          : [];
    return [...own, ...(receiver && expr.kind !== "Infix" ? inner(receiver) : [])];
  });
}

/** The `Seq`s in these nodes, or behind their aliases and bounds, that are the one of the clash. */
export function matching(written: readonly (Node | null)[], { seq }: Clash, types: Semantics): Node[] {
  const all = seqsIn(written, types).filter((node) => nameOf(node) === seq.sym.name);
  const same = all.filter(({ parent }) => parent?.kind === "TypeApplied" && identical(types.typeOf(parent), seq));
  if (same.length > 0) return same;
  // One with another known element is not meant.
  return all.filter(({ parent }) => {
    if (parent?.kind !== "TypeApplied") return true;
    const isOpen = (type: Type): boolean =>
      somePart(
        type,
        (part) =>
          part.kind === "bounds" ||
          part.kind === "var" ||
          part.kind === "wild" ||
          (part.kind === "ref" && part.sym.kind === "typeParam"),
      );
    return isOpen(types.typeOf(parent)) || isOpen(seq) || classView(seq.args[0]).kind !== "ref";
  });
}

export function seqsIn(written: readonly (Node | null)[], types: Semantics): Node[] {
  const roots = new Set(written);
  const found: Node[] = [];
  for (const root of roots) {
    if (root === null) continue;
    walk(root, (node) => {
      if (seqName(node, types) !== null) found.push(node);
      const named = node.kind === "TypeName" || node.kind === "TypeSelect" ? types.symbolOf(node)?.node : null;
      if (named?.kind === "TypeDef") roots.add(named.rhs ?? named.upper);
      if (named?.kind === "TypeParam") roots.add(named.upper);
    });
  }
  return found;
}
