/** Whether the code of `apply` means the same once it stands in the method. */
import type { FileContext } from "../../../core/engine";
import { type Obstacle } from "../../../core/refactor";
import {
  baseClassesOf,
  classesOf,
  Flag,
  hasGaps,
  isImplicit,
  type Semantics,
  type Sym,
  thisTypeOf,
  type Type,
} from "../../../core/semantics";
import {
  ancestors,
  type Clause,
  hasModifier,
  isWithin,
  type Node,
  walk,
  standsAsArgumentName,
} from "../../../core/syntax";
import { BY_HAND, type Idiom } from "./idiom";

export function scopeObstacle(idiom: Idiom, { types }: FileContext): Obstacle | null {
  const { method, helper, apply } = idiom;
  if (seesOtherImplicits(method, helper, types) || seesOtherImplicits(helper, method, types))
    return {
      reason: "the method and the helper see different implicits",
      remedy: "move the helper next to the method",
    };
  let stray: Node | undefined;
  walk(apply, (node) => {
    if (!keepsMeaning(node, idiom, types)) stray ??= node;
  });
  return stray === undefined
    ? null
    : { reason: "a name in the helper is unknown, or would mean something else in the method", remedy: BY_HAND };
}

function keepsMeaning(node: Node, idiom: Idiom, types: Semantics): boolean {
  const { method, creation, helper, helperSym, apply } = idiom;
  if (node.kind === "This" || node.kind === "Super") {
    const [cls] = node.kind === "This" ? classesOf(types.typeOf(node)) : [];
    const isOfInnerClass = [...ancestors(node)].some((outer) => outer.kind === "Body" && isWithin(outer, apply));
    return node.qualifier === null ? isOfInnerClass : cls !== helperSym && !!cls?.node && isWithin(creation, cls.node);
  }
  if (node.kind === "Select" || node.kind === "TypeSelect" || node.kind === "Infix" || node.kind === "Init") {
    const sym = types.symbolOf(node);
    return sym === undefined || !sym.is(Flag.Private | Flag.Protected) || isInsideOwner(creation, sym, types);
  }
  if ((node.kind !== "Ident" && node.kind !== "TypeName") || standsAsArgumentName(node)) return true;
  const namespace = node.kind === "Ident" ? "term" : "type";
  const [old] = types.resolve(node.name, namespace, node)?.members ?? [];
  const [moved] = types.resolve(node.name, namespace, creation)?.members ?? [];
  if (old === undefined) return moved === undefined && helper.parent === method.parent;
  const { sym } = old;
  if (sym.file === helperSym.file && sym.node !== null && isWithin(sym.node, helper))
    return sym.node !== apply && sym.node !== helper && sym.node.kind !== "SelfType";
  return sym === moved?.sym && holderOf(old.prefix) === holderOf(moved.prefix);
}

function holderOf(prefix: Type | null): Sym | null {
  return prefix?.kind === "this" ? prefix.cls : prefix?.kind === "singleton" ? prefix.sym : null;
}

function isInsideOwner(place: Node, { owner, within }: Sym, types: Semantics): boolean {
  const { enclosingClasses, owner: inner } = types.scopeAt(place);
  for (let outer: Sym | null = inner; outer !== null; outer = outer.owner) if (outer.name === within) return true;
  return enclosingClasses.some((cls) => cls === owner || types.companionOf(cls) === owner);
}

/** Whether implicits or extensions may be in scope at one definition and not at another. */
function seesOtherImplicits(definition: Node, other: Node, types: Semantics): boolean {
  for (const outer of ancestors(definition)) {
    const isShared = isWithin(other, outer);
    const statements = "statements" in outer ? outer.statements : [];
    const unshared = statements.filter(({ end }) => end <= definition.start && (!isShared || end > other.start));
    if (unshared.some(({ kind }) => kind === "Import")) return true;
    if (outer.kind === "Block" && unshared.some((each) => each.kind === "GivenDef" || hasModifier(each, "implicit")))
      return true;
    if (isShared) return false;
    if (outer.kind === "Template" && offersImplicits(types.definedBy(outer))) return true;
    if (outer.kind === "Extension" && outer.clauses.some(bringsImplicits)) return true;
    if (!["Body", "Template", "ClassDef", "Extension"].includes(outer.kind)) return true;
  }
  return false;
}

function bringsImplicits(clause: Clause): boolean {
  return clause.kind === "ParamClause"
    ? clause.keyword !== null
    : clause.params.some(({ contextBounds }) => contextBounds.length > 0);
}

function offersImplicits(cls: Sym | undefined): boolean {
  if (cls === undefined || hasGaps(thisTypeOf(cls))) return true;
  return classesOf(thisTypeOf(cls))
    .flatMap(baseClassesOf)
    .some(({ declarations }) => declarations.all.some((sym) => isImplicit(sym) || sym.is(Flag.Extension)));
}
