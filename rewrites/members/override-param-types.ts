import { defineRule, type FileContext } from "../../core/engine";
import { insertAfter } from "../../core/print";
import { writeType } from "../../core/refactor";
import {
  baseClassesOf,
  Flag,
  hasGaps,
  hasUnknown,
  identical,
  isMethodic,
  member,
  refsTo,
  type Semantics,
  shapeOf,
  singleton,
  substitute,
  type Sym,
  thisTypeOf,
  type Type,
} from "../../core/semantics";
import type { DefDef, Node, Param } from "../../core/syntax";

export const overrideParamTypes = defineRule({
  name: "override-param-types",
  summary: "Write the parameter types that an override leaves out.",
  description:
    "Under `-Yinfer-argument-types`, Scala 2.12 took them from the overridden method. The rule writes those of the " +
    "one inherited method that has the same name, as many parameters and the types that are written, as the " +
    "subclass sees them. It reports a method for which there is none, or several.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  // They compare the signatures of overrides.
  precedes: ["override-parens", "java-override-parens", "auto-apply", "result-types"],
  phase: "layout",
  examples: [
    {
      before:
        "trait Store[K] { def put(key: K, n: Int): Unit }\nobject Shop extends Store[String] { def put(key, n) = () }",
      after:
        "trait Store[K] { def put(key: K, n: Int): Unit }\n" +
        "object Shop extends Store[String] { def put(key: String, n: Int) = () }",
      from: "2.12",
    },
  ],
  visit: {
    DefDef(method, context) {
      if (paramsOf(method).some(({ type }) => type === null)) fillIn(method, context);
    },
  },
});

function paramsOf({ clauses }: DefDef): Param[] {
  return clauses.flatMap((clause) => (clause.kind === "ParamClause" ? clause.params : []));
}

function fillIn(method: DefDef, { types, report }: FileContext): void {
  const remedy = "write the types of the parameters";
  const owner = types.definedBy(method)?.owner;
  const [inherited, ...others] = owner?.isTemplate ? inheritedSignatures(method, owner, types) : [];
  if (inherited === undefined) {
    if (!owner?.isTemplate || !hasGaps(thisTypeOf(owner)))
      return report.todo(method.name, "it leaves out parameter types and overrides no method", remedy);
    return report.leave(method.name, "cannot find the overridden method", `pass --classpath, or ${remedy}`);
  }
  if (others.some((other) => other.some((type, index) => !identical(type, inherited[index]))))
    return report.todo(method.name, "it leaves out parameter types and may override several methods", remedy);

  const missing = paramsOf(method).flatMap((param, index) =>
    param.type === null ? { name: param.name ?? param, type: writeType(types, inherited[index], param) } : [],
  );
  if (missing.some(({ type }) => type === undefined))
    return report.leave(method.name, "an inherited type cannot be named here", `pass --classpath, or ${remedy}`);
  const patch = missing.map(({ name, type }) => (type ? [insertAfter(name, `: ${type.text}`), type.imports] : []));
  report.change(method.name, "write the inherited parameter types", patch);
}

/** The parameter types of each method that this one may override, nearest first. */
function inheritedSignatures(method: DefDef, cls: Sym, types: Semantics): Type[][] {
  return baseClassesOf(cls)
    .slice(1)
    .flatMap((base) => base.declarations.get(method.name.value, false))
    .filter((sym) => sym.kind === "method" && (!sym.is(Flag.Private) || sym.within !== null) && !omitsTypes(sym.node))
    .map((sym) => inOwnTerms(shapeOf(member(sym, thisTypeOf(cls))), method, types))
    .filter((signature) => signature !== null)
    .filter((signature) =>
      paramsOf(method).every(({ type }, index) => type === null || mayBeSame(types.typeOf(type), signature[index])),
    );
}

function omitsTypes(node: Node | null): boolean {
  return node?.kind === "DefDef" && paramsOf(node).some(({ type }) => type === null);
}

function mayBeSame(written: Type, inherited: Type): boolean {
  return identical(written, inherited) || hasUnknown(written) || hasUnknown(inherited);
}

/** A signature's parameter types, by the method's own names for its parameters. Null if the clauses differ. */
function inOwnTerms(signature: Type, method: DefDef, types: Semantics): Type[] | null {
  const found: Type[] = [];
  let rest = signature;
  for (const clause of method.clauses) {
    const own = clause.params.flatMap((param) => types.definedBy(param) ?? []);
    if (!isMethodic(rest) || (rest.kind === "poly") !== (clause.kind === "TypeParamClause")) return null;
    // The evidence of context bounds comes first in an implicit list.
    const evidence = rest.kind === "method" && rest.mode !== "plain" ? evidenceCount(method) : 0;
    if (rest.params.length !== own.length + evidence) return null;
    const paramTypes = rest.kind === "method" ? rest.paramTypes.slice(evidence) : [];
    found.push(...paramTypes);
    const replacements =
      rest.kind === "poly" ? refsTo(own) : own.map((param, i) => singleton(null, param, paramTypes[i]));
    rest = substitute(rest.result, rest.params.slice(evidence), replacements);
  }
  const isEvidenceLeft = rest.kind === "method" && rest.mode !== "plain" && evidenceCount(method) > 0;
  return isMethodic(rest) && !isEvidenceLeft ? null : found;
}

function evidenceCount({ clauses }: DefDef): number {
  return clauses
    .flatMap((clause) => (clause.kind === "TypeParamClause" ? clause.params : []))
    .reduce((count, { contextBounds, viewBounds }) => count + contextBounds.length + viewBounds.length, 0);
}
