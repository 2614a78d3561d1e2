import { defineRule, type FileContext } from "../../core/engine";
import { replace } from "../../core/print";
import { writeTypeInPattern } from "../../core/refactor";
import {
  ANY,
  Flag,
  NOTHING,
  WILD,
  baseType,
  classOf,
  clausesOf,
  derivesFrom,
  finalResult,
  hasUnknown,
  identical,
  infoOf,
  isScala2,
  member,
  mentions,
  ownType,
  somePart,
  substitute,
  varianceOf,
  type Sym,
  type Type,
} from "../../core/semantics";
import type { Node, PatTyped, TypeApplied, TypeNode } from "../../core/syntax";

export const patternTypeArgs = defineRule({
  name: "pattern-type-args",
  summary: "Write the type arguments that Scala 2 inferred in a type pattern.",
  description:
    "Matching an `Iterable[T]` with `case xs: IndexedSeq[_]`, Scala 2 takes the elements to be `T`s. Scala 3 does " +
    "so only for an invariant type, a final class or a case class. The argument is written where the code relies " +
    "on it. The test at run time is the same.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  predicts: true,
  filter: /\bcase\b/,
  examples: [
    {
      before: "def first[T](all: Iterable[T]): T = all match { case xs: IndexedSeq[_] => xs(0) }",
      after: "def first[T](all: Iterable[T]): T = all match { case xs: IndexedSeq[T] => xs(0) }",
    },
    {
      unchanged: "def size[T](all: Iterable[T]): Int = all match { case xs: IndexedSeq[_] => xs.length }",
      why: "the elements do not matter",
    },
  ],
  visit: {
    PatTyped(pattern, context) {
      const { type } = pattern;
      if (type.kind !== "TypeApplied" || pattern.pattern.kind !== "PatVar" || !isScala2(context.file)) return;
      if (type.args.some(isOpen)) restore(pattern, type, context);
    },
  },
});

/** An argument of the pattern that only the scrutinee's type told of. */
interface LostArgument {
  readonly node: TypeNode;
  readonly param: Sym;
  readonly type: Type;
}

function isOpen(arg: TypeNode): boolean {
  return arg.kind === "TypeWildcard" ? arg.lower === null && arg.upper === null : isVariable(arg);
}

function isVariable(arg: TypeNode): boolean {
  return arg.kind === "TypeName" && /^\p{Ll}/u.test(arg.name);
}

function restore(pattern: PatTyped, written: TypeApplied, context: FileContext): void {
  const { types, report } = context;
  const cls = types.symbolOf(written.constructor) && classOf(types.typeOf(written));
  if (!cls || cls.is(Flag.Final | Flag.Case) || cls.typeParams.length !== written.args.length) return;
  const scrutinee = types.expectedTypeOf(pattern);
  const lost = lostArguments(written, cls, scrutinee);
  const variable = lost.length === 0 ? undefined : types.definedBy(pattern.pattern);
  if (variable === undefined) return;
  const isUnaffected = (use: Node): boolean =>
    readsNone(use, cls, lost, scrutinee, context) ?? fits(use, [scrutinee, types.typeOf(written)], context);
  if (types.usages.of(variable).certain.every(isUnaffected)) return;

  const patch = lost.map(({ node, param, type }) => {
    const sym = isVariable(node) ? types.symbolOf(node) : undefined;
    const isNamedElsewhere = sym !== undefined && types.usages.of(sym).certain.some((use) => use !== node);
    const isInvariant = varianceOf(param) === 0;
    const argument = isNamedElsewhere ? undefined : writeTypeInPattern(types, type, pattern, { simple: isInvariant });
    if (argument === undefined) return null;
    return [replace(node, isInvariant ? `${argument.text} @unchecked` : argument.text), argument.imports];
  });
  if (patch.every((edit) => edit !== null)) return report.change(written, "write the type arguments", patch);
  report.leave(
    written,
    "Scala 3 does not infer this pattern's type arguments",
    "write them, as in `case x: List[Int @unchecked]`",
  );
}

function lostArguments(written: TypeApplied, cls: Sym, scrutinee: Type): LostArgument[] {
  const base = classOf(scrutinee);
  const declared = base === null || base === cls ? null : baseType(ownType(cls), base);
  const actual = base === null ? null : baseType(scrutinee, base);
  if (declared === null || actual === null) return [];
  return cls.typeParams.flatMap((param, i) => {
    const places = declared.args.flatMap((arg, at) => (arg.kind === "ref" && arg.sym === param ? [at] : []));
    const isVariant = places.length > 0 && places.every((at) => varianceOf(declared.sym.typeParams[at]) !== 0);
    const type = actual.args[places[0]];
    if (!isOpen(written.args[i]) || !isVariant || type === undefined || param.typeParams.length > 0) return [];
    const saysNothing =
      type === ANY || type === NOTHING || hasUnknown(type) || somePart(type, ({ kind }) => kind === "bounds");
    return saysNothing ? [] : [{ node: written.args[i], param, type }];
  });
}

/** For a use that selects a member: whether the member's type is the same without the arguments. */
function readsNone(
  use: Node,
  cls: Sym,
  lost: readonly LostArgument[],
  scrutinee: Type,
  { types }: FileContext,
): boolean | null {
  const { parent } = use;
  const isReceiver = parent?.kind === "Select" || (parent?.kind === "Infix" && parent.left === use);
  const isApplied = parent?.kind === "Apply" && parent.fun === use;
  if (!isReceiver && !isApplied) return null;
  const found = isApplied ? types.impliedMemberOf(use) : types.symbolOf(parent);
  if (found === undefined || found.owner === types.std.anyClass) return true;
  if (found.owner === null || !derivesFrom(cls, found.owner)) return false;
  const params = lost.map(({ param }) => param);
  const declared = infoOf(member(found, ownType(cls)));
  if (!mentions(declared, params)) return true;
  const takesOne = clausesOf(declared).some(({ paramTypes }) => paramTypes.some((type) => mentions(type, params)));
  if (!takesOne && isOnlyCompared(parent)) return true;
  const own = substitute(
    declared,
    params,
    lost.map(({ type }) => type),
  );
  const inherited = types.membersOf(scrutinee, found.name, "term", use) ?? [];
  return inherited.some((other) => identical(finalResult(infoOf(other)), finalResult(own)));
}

function fits(use: Node, known: readonly Type[], { types }: FileContext): boolean {
  const expected = types.expectedTypeOf(use);
  return expected !== WILD && known.some((type) => types.conforms(type, expected) !== false);
}

function isOnlyCompared(selection: Node): boolean {
  let value = selection;
  while (value.parent?.kind === "Apply" && value.parent.fun === value) value = value.parent;
  return value.parent?.kind === "Infix" && ["==", "!="].includes(value.parent.operator.value);
}
