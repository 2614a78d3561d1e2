/** The helper's parameters become what the method passes for them. */
import type { FileContext } from "../../../core/engine";
import { type Patch } from "../../../core/print";
import { replaceReference, type Obstacle } from "../../../core/refactor";
import {
  clausesOf,
  CONSTRUCTOR,
  dealias,
  Flag,
  identical,
  isImplicit,
  isStable,
  type Semantics,
  substitute,
  type Sym,
  type Type,
  widen,
} from "../../../core/semantics";
import { type Expr, isWithin, type Node, walk } from "../../../core/syntax";
import { BY_HAND, type Idiom } from "./idiom";

const NOT_PASSED_ON: Obstacle = { reason: "the method does more than pass its parameters on", remedy: BY_HAND };
const NAME_TAKEN: Obstacle = {
  reason: "the method's name for a parameter is taken in the helper",
  remedy: "use one name in both",
};

export function renamesFor(idiom: Idiom, context: FileContext): Patch[] | Obstacle {
  const { apply } = idiom;
  const { types } = context;
  const names = newNames(idiom, context);
  if (names === null) return NOT_PASSED_ON;
  const patches: Patch[] = [];
  let obstacle: Obstacle | null = null;
  walk(apply, (node) => {
    if (node.kind !== "Ident" && node.kind !== "TypeName") return;
    const sym = types.symbolOf(node);
    if (sym?.owner !== idiom.helperSym) return;
    const name = names.get(sym);
    if (name === sym.name) return;
    const patch = name === undefined || isCaptured(name, node, apply, types) ? null : replaceReference(node, name);
    if (patch !== null) patches.push(patch);
    else obstacle = name === undefined ? NOT_PASSED_ON : NAME_TAKEN;
  });
  return obstacle ?? patches;
}

function isCaptured(name: string, use: Node, apply: Node, types: Semantics): boolean {
  if (name === "this") return isInClass(use, apply);
  const [found] = types.resolve(name, use.kind === "Ident" ? "term" : "type", use)?.members ?? [];
  const isInherited = found?.sym.needsPrefix && isInClass(use, apply);
  return isInherited || (!!found?.sym.node && isWithin(found.sym.node, apply));
}

function isInClass({ parent }: Node, limit: Node): boolean {
  return parent !== null && isWithin(parent, limit) && (parent.kind === "Template" || isInClass(parent, limit));
}

/** A parameter that gets a constant, as the dummy of a value class does, has no name. */
function newNames(idiom: Idiom, { types, textOf }: FileContext): Map<Sym, string> | null {
  const { creation, helper, helperSym } = idiom;
  const instance = dealias(widen(types.typeOf(creation)));
  if (instance.kind !== "ref") return null;
  const names = new Map<Sym, string>();
  helperSym.typeParams.forEach((param, index) => {
    const arg = instance.args[index];
    const name = arg?.kind === "ref" && arg.args.length === 0 ? types.printType(arg, creation) : undefined;
    if (name !== undefined) names.set(param, name);
  });

  const inMethod = ({ info }: Sym): Type => substitute(info, helperSym.typeParams, instance.args);
  const passed = argumentsOf(idiom, types);
  if (passed === null) return null;
  for (const param of helper.paramClauses.flatMap(({ params }) => params)) {
    const sym = types.definedBy(param);
    if (sym === undefined || sym.is(Flag.Mutable)) return null;
    const value = passed.get(param) ?? param.default;
    if (value === null || value.kind === "Literal") continue;
    if (!passed.has(param) || !isPlainValue(value, inMethod(sym), types)) return null;
    names.set(sym, textOf(value));
  }
  return matchImplicits(idiom, inMethod, names) ? names : null;
}

function argumentsOf({ argLists }: Idiom, types: Semantics): Map<Node | null, Expr> | null {
  const passed = new Map<Node | null, Expr>();
  for (const list of argLists.filter(({ values }) => values.length > 0)) {
    const binding = types.bindingOf(list);
    if (binding === undefined || binding.isTupled) return null;
    list.values.forEach((value, index) =>
      passed.set(binding.params[index]?.node, value.kind === "Assign" ? value.value : value),
    );
  }
  return passed;
}

/** It can be read any number of times, and calls on it resolve as they did on the parameter. */
function isPlainValue(value: Expr, declared: Type, types: Semantics): boolean {
  if (value.kind === "This") return value.qualifier === null && identical(widen(types.typeOf(value)), declared);
  const sym = value.kind === "Ident" ? types.symbolOf(value) : undefined;
  if (sym === undefined || !isStable(sym) || sym.is(Flag.Lazy)) return false;
  if (sym.info.kind === "byName") return identical(sym.info, declared);
  return identical(widen(types.typeOf(value)), declared);
}

/** The body must see one implicit of each type that it saw, and no other. Notes the names of those that have one. */
function matchImplicits(
  { methodSym, method, helperSym }: Idiom,
  inMethod: (sym: Sym) => Type,
  names: Map<Sym, string>,
): boolean {
  const ofMethod = clausesOf(methodSym.shape)
    .flatMap(({ params }) => params)
    .filter((sym) => isImplicit(sym) && sym.node !== null && isWithin(sym.node, method));
  const ofHelper = helperSym.declarations
    .get(CONSTRUCTOR, false)
    .flatMap(({ shape }) => clausesOf(shape))
    .flatMap(({ params }) => params.filter(isImplicit));
  return (
    ofMethod.length === ofHelper.length &&
    ofHelper.every((param) => {
      const same = ofMethod.filter(({ info }) => identical(info, inMethod(param)));
      if (same.length !== 1 || (names.get(param) ?? same[0].name) !== same[0].name) return false;
      if (same[0].nameNode !== null) names.set(param, same[0].name);
      return true;
    })
  );
}
