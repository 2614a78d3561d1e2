// Up to 0.24 the empty tuple was `()`, of type `Unit`.
import { insertAfter, replace, wrap, type Patch } from "../../../core/print";
import {
  classOf,
  classesOf,
  derivesFrom,
  finalResult,
  findMembers,
  nameOf,
  somePart,
  widen,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { isExpr, withoutTypeArgs, type Case, type GivenDef, type Node, type TypeCase } from "../../../core/syntax";
import { type PrereleaseContext, reportDoubt } from "./reports";

/** What a `Unit` or `()` stands for. `both`: a pattern that could meet the empty tuple and a real unit. */
type Meaning = "unit" | "tuple" | "both";

export function rewriteEmptyTuple(node: Node, context: PrereleaseContext): void {
  if (context.releases.from > 24) return;
  if (node.kind === "GivenDef") reportBaseCase(node, context);
  if (!isUnit(node)) return reportUnitValue(node, context);
  const isSure = needsTuple(node, context.types);
  const meaning = isSure ? "tuple" : meaningInCase(node, context.types);
  if (meaning === "unit") return;
  if (!isSure && context.releases.to > 24)
    return reportDoubt(node, "the empty tuple up to 0.24, unit from 0.25", context);
  const patch = meaning === "tuple" ? replace(node, "EmptyTuple") : matchBoth(node);
  if (patch !== null) return context.report.change(node, "write `EmptyTuple`", patch);
  context.report.leave(node, "unit is no longer the empty tuple", "add a case for `EmptyTuple` beside this one");
}

function isUnit(node: Node): boolean {
  return (node.kind === "TypeName" && node.name === "Unit") || (node.kind === "Literal" && node.form === "unit");
}

/** A match type has no alternatives. */
function matchBoth(node: Node): Patch | null {
  if (node.parent?.kind === "TypeCase") return null;
  return node.kind === "Literal" ? insertAfter(node, " | EmptyTuple") : wrap(node, "(", " | EmptyTuple)");
}

/** Whether the place takes nothing but a tuple, so that today it cannot be unit. */
function needsTuple(node: Node, types: Semantics): boolean {
  const { parent } = node;
  if (parent === null) return false;
  if (isCons(parent, types)) return parent.end === node.end;
  const isBounded = (param: Sym | undefined): boolean => param !== undefined && isTuple(param.bounds.upper, types);
  switch (parent.kind) {
    case "TypeApplied":
      return isBounded(types.symbolOf(parent.constructor)?.typeParams[parent.args.findIndex((arg) => arg === node)]);
    case "TypeApply": {
      const shape = types.symbolOf(withoutTypeArgs(parent))?.shape;
      return shape?.kind === "poly" && isBounded(shape.params[parent.typeArgs.findIndex((arg) => arg === node)]);
    }
    case "TypeDef": {
      const refined = parent.parent?.kind === "TypeRefined" ? parent.parent.base : null;
      const sym = types.definedBy(parent);
      const inherited = refined
        ? findMembers(types.typeOf(refined), parent.name.value, true).map((member) => member.sym)
        : sym && types.overriddenBy(sym);
      return parent.rhs === node && (inherited ?? []).some(isBounded);
    }
    case "TypeCase": {
      const alias = parent.parent?.parent;
      return (
        parent.body === node && alias?.kind === "TypeDef" && !!alias.upper && isTuple(types.typeOf(alias.upper), types)
      );
    }
    case "Arguments": {
      const param = types.bindingOf(parent)?.params[parent.values.findIndex((value) => value === node)];
      return param !== undefined && isTuple(param.info, types);
    }
    default:
      return node.kind === "Literal" && parent.kind !== "Case" && isTuple(types.expectedTypeOf(node), types);
  }
}

/** In a match, the other cases and what is matched tell whether it is about tuples. */
function meaningInCase(node: Node, types: Semantics): Meaning {
  const part = node.parent?.kind === "PatTyped" ? node.parent : node;
  const own = part.parent;
  const holder = own?.parent;
  if ((own?.kind !== "Case" && own?.kind !== "TypeCase") || !holder || !("cases" in holder) || holder.kind === "Match")
    return "unit";
  const others: readonly (Case | TypeCase)[] = holder.cases.filter((each: Node) => each !== own);
  if (own.pattern !== part) {
    const isExpected = node.kind === "Literal" && isTuple(types.expectedTypeOf(node), types);
    return isExpected || others.some(({ body }) => isCons(bare(body), types)) ? "tuple" : "unit";
  }
  const match = holder.kind === "TypeMatch" ? holder : holder.parent?.kind === "Match" ? holder.parent : null;
  if (match !== null && isTuple(types.typeOf(match.scrutinee), types)) return "tuple";
  const patterns = others.map(({ pattern }) => bare(pattern));
  if (!patterns.some((pattern) => isOfLongerTuples(pattern, types))) return "unit";
  // A match on types that takes tuples apart, and nothing else, is there for lists of types.
  const isOnTypes = match?.kind === "TypeMatch" || match?.inline === true;
  const isOnlyTuples = patterns.every((each) => isOfLongerTuples(each, types) || /Wildcard$/.test(each.kind));
  return isOnTypes && isOnlyTuples ? "tuple" : "both";
}

function isOfLongerTuples(pattern: Node, types: Semantics): boolean {
  return isCons(pattern, types) || (pattern.kind === "TypeName" && /^(NonEmpty)?Tuple$/.test(pattern.name));
}

/** Unless the project has a `*:` of its own. The operator on `()` no longer resolves. */
function isCons(node: Node, types: Semantics): boolean {
  const operator =
    node.kind === "TypeInfix" || node.kind === "PatInfix" ? node.operator : node.kind === "Infix" ? node : null;
  return operator !== null && nameOf(operator) === "*:" && (types.symbolOf(operator)?.file ?? null) === null;
}

/** Only the general classes: `()` never was a pair. */
function isTuple(type: Type, { std }: Semantics): boolean {
  const tuple = std.cls("scala.Tuple");
  return classesOf(type).some((cls) => derivesFrom(cls, tuple) && !/^Tuple\d/.test(cls.name));
}

function bare(node: Node): Node {
  if (node.kind === "PatTyped" || node.kind === "TypeParens") return bare(node.type);
  return node.kind === "Parens" ? bare(node.expr) : node.kind === "PatParens" ? bare(node.pattern) : node;
}

/** A value of type `Unit` that is used as a tuple. Where it is defined, it may be used as unit too. */
function reportUnitValue(node: Node, { types, report, source }: PrereleaseContext): void {
  if (!isExpr(node) || (node.kind !== "Ident" && node.kind !== "Select" && node.kind !== "Apply")) return;
  if (!source.text.includes("*:") && !source.text.includes("Tuple")) return;
  const { parent } = node;
  if (parent === null || !types.std.isUnit(widen(types.typeOf(node)))) return;
  const isTail = parent.kind === "Infix" && parent.right === node && isCons(parent, types);
  const isOperand = parent.kind === "Infix" && parent.operator.value === "++" && types.symbolOf(parent) === undefined;
  if (isTail || isOperand || isTuple(types.expectedTypeOf(node), types))
    report.todo(node, "unit is no longer the empty tuple", "make this value an `EmptyTuple`");
}

/** An instance for `Unit` beside one for `H *: T` was also the end of every tuple. */
function reportBaseCase(given: GivenDef, { types, report, source }: PrereleaseContext): void {
  if (!source.text.includes("*:") || given.parent === null || !("statements" in given.parent)) return;
  const typeOf = (each: GivenDef): Type | null => {
    const written = each.type ?? each.template?.parents[0]?.type;
    return written ? finalResult(types.typeOf(written)) : null;
  };
  const hasArgument = (type: Type | null, test: (arg: Type) => boolean): boolean =>
    type?.kind === "ref" && type.args.some(test);
  const own = typeOf(given);
  if (own === null || !hasArgument(own, (arg) => types.std.isUnit(arg))) return;
  const instances = given.parent.statements
    .flatMap((each) => (each.kind === "GivenDef" && typeOf(each)) || [])
    .filter((type) => classOf(type) === classOf(own));
  const isFor = (name: string): boolean =>
    instances.some((type) =>
      hasArgument(type, (arg) => somePart(arg, (it) => it.kind === "ref" && it.sym.name === name)),
    );
  if (isFor("*:") && !isFor("EmptyTuple"))
    report.todo(given, "unit is no longer the empty tuple", "add an instance like this one for `EmptyTuple`");
}
