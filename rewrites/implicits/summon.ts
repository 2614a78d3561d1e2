import { defineRule, type FileContext } from "../../core/engine";
import { replace } from "../../core/print";
import {
  argumentType,
  classMembers,
  clausesOf,
  dealias,
  findMembers,
  hasGaps,
  identical,
  infoOf,
  isVarargs,
  mentions,
  type Semantics,
  type Sym,
  somePart,
  type Type,
  varianceOf,
  widen,
} from "../../core/semantics";
import { type Arguments, type Expr, hasModifier, type Ident, type Node, type Select } from "../../core/syntax";

export const summon = defineRule({
  name: "summon",
  summary: "Write `summon[T]` for `implicitly[T]`.",
  description:
    "`implicitly[T]` has the type `T`, and `summon[T]` has the type of the instance that it finds. The rule rewrites " +
    "a call where the two are the same, or where nothing is inferred from the type: under a declared type, as an " +
    "argument that decides no overload and no type argument, or before a member that both types share.",
  presets: ["modern"],
  minTarget: "3.0",
  looks: "once",
  // It is proved against the parameters as givens.
  follows: ["using"],
  phase: "implicits",
  intends: [{ was: "scala.Predef.implicitly", now: "scala.Predef.summon" }],
  filter: /\bimplicitly\b/,
  examples: [
    {
      before: "object A { def order[T: Ordering] = implicitly[Ordering[T]] }",
      after: "object A { def order[T: Ordering] = summon[Ordering[T]] }",
    },
    {
      unchanged: "object A { var order = implicitly[Ordering[Int]] }",
      why: "it would get the type `Ordering.Int.type`",
    },
  ],
  visit: {
    Ident(node, context) {
      if (node.name === "implicitly") rewrite(node, context);
    },
    Select(node, context) {
      if (node.name.value === "implicitly") rewrite(node, context);
    },
  },
});

function rewrite(reference: Ident | Select, context: FileContext): void {
  const { types, report } = context;
  const method = types.symbolOf(reference);
  if (method === undefined) return report.leave(reference, "an import may define `implicitly`", "pass --classpath");
  if (method.fullName !== "scala.Predef.implicitly") return;
  if (reference.kind === "Ident" && !seesSummon(reference, types)) {
    return report.leave(reference, "`summon` means something else here", "rename it, or write `Predef.summon`");
  }
  const call = reference.parent?.kind === "TypeApply" ? reference.parent : reference;
  if (call.parent?.kind === "Apply" && call.parent.fun === call) {
    return report.leave(reference, "the instance is passed by hand", "write the instance alone");
  }
  const found = types.implicitUsesIn(context.source).find((use) => use.node === call && use.kind === "argument")?.found;
  if (keepsMeaning(call, found && widen(found.type), types)) {
    return report.change(
      reference,
      "write `summon`",
      replace(reference.kind === "Ident" ? reference : reference.name, "summon"),
    );
  }
  const reason =
    found === undefined
      ? "the instance is not known, and `summon` would pass on its more precise type"
      : "`summon` would pass on the more precise type of the instance";
  report.leave(
    reference,
    reason,
    "keep `implicitly`, which Scala 3 still has, or put the result in a `val` with a written type",
  );
}

/** Scala 2's `Predef` has no `summon`, but the one that is imported by default will have. */
function seesSummon(reference: Ident, types: Semantics): boolean {
  const binding = types.resolve("summon", "term", reference);
  if (binding !== undefined) return binding.members.every(({ sym }) => sym.fullName === "scala.Predef.summon");
  return types.resolve("implicitly", "term", reference)?.scope.content.kind === "predefined";
}

function keepsMeaning(call: Expr, precise: Type | undefined, types: Semantics): boolean {
  const asked = types.typeOf(call);
  if (call.kind === "TypeApply" && precise !== undefined && types.conforms(asked, precise) === true) return true;
  const { parent } = call;
  if (parent?.kind !== "Select") return isTypeIgnored(call, types);
  if (precise === undefined || hasGaps(precise)) return false;
  const [before, after] = [asked, precise].map((type) => findMembers(type, parent.name.value, false));
  return before.length === 1 && after.length === 1 && identical(infoOf(before[0]), infoOf(after[0]));
}

/** Whether an expression is only checked against a type that does not depend on it. */
function isTypeIgnored(node: Node, types: Semantics): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case "Body":
    case "Ascription":
      return true;
    case "ValDef":
    case "DefDef":
    case "GivenDef":
    case "Param":
      // A transparent method has the type of its body, whatever it declares.
      return (parent.type !== null || inheritsType(parent, types)) && !hasModifier(parent, "transparent");
    case "Block":
      return parent.statements.at(-1) !== node || isTypeIgnored(parent, types);
    case "Parens":
    case "If":
      return isTypeIgnored(parent, types);
    case "Case":
      return parent.parent?.parent?.kind === "Match" && isTypeIgnored(parent.parent.parent, types);
    case "Arguments":
      return decidesNothing(node, parent, types);
    case "Assign":
      return parent.parent?.kind === "Arguments"
        ? decidesNothing(parent, parent.parent, types)
        : parent.target.kind === "Ident";
    default:
      return false;
  }
}

/** In Scala 3 a member with no declared type has that of the member which it overrides. */
function inheritsType(definition: Node, types: Semantics): boolean {
  const sym = types.definedBy(definition.kind === "ValDef" ? definition.patterns[0] : definition);
  return sym !== undefined && !hasModifier(definition, "inline") && types.overriddenBy(sym).length > 0;
}

/** Whether an overload may take as many arguments in the list at that index. */
function mayTake(overload: Sym, index: number, count: number): boolean {
  const clause = clausesOf(overload.shape).at(index);
  if (clause === undefined || clause.params.length >= count || isVarargs(clause)) return true;
  // Only a plain list takes several arguments as a tuple.
  return clause.mode === "plain" && clause.params.length === 1;
}

function decidesNothing(argument: Node, list: Arguments, types: Semantics): boolean {
  const binding = types.bindingOf(list);
  const param = binding?.params[list.values.indexOf(argument as Expr)];
  if (!binding?.method || param === undefined || binding.isTupled) return false;
  const { method } = binding;
  const overloads = method.owner?.isTemplate ? classMembers(method.owner, method.name) : [method];
  const index = clausesOf(method.shape).findIndex(({ params }) => params.includes(param));
  const isRival = (other: Sym): boolean => other !== method && (index < 0 || mayTake(other, index, list.values.length));
  if (overloads.some(isRival) || mentions(method.info, [param])) return false;
  if (hasTypeArguments(list.parent)) return true;
  const declared = dealias(argumentType(param.info));
  if (!somePart(declared, (part) => part.kind === "ref" && part.sym.kind === "typeParam")) return true;
  // A subclass has just one base type for a class that is invariant, so the same arguments are inferred.
  return (
    declared.kind === "ref" &&
    declared.sym.kind === "class" &&
    declared.sym.typeParams.every((each) => varianceOf(each) === 0)
  );
}

function hasTypeArguments(call: Node | null): boolean {
  if (call?.kind === "Init") return call.type.kind === "TypeApplied";
  return call?.kind === "Apply" ? hasTypeArguments(call.fun) : call?.kind === "TypeApply";
}
