import { defineRule, type FileContext } from "../core/engine";
import { asReceiver, insertAfter } from "../core/print";
import {
  ANY,
  argumentType,
  clausesOf,
  dealias,
  isScala2,
  varianceOf,
  widen,
  type Sym,
  type Type,
} from "../core/semantics";
import type { Apply, Expr } from "../core/syntax";

export const wildcardClassTags = defineRule({
  name: "wildcard-class-tags",
  summary: "Give a wildcard its bound where a method needs a `ClassTag` for it.",
  description:
    "Passing a `Box[_ <: Fruit]` to `def peel[A: ClassTag](box: Box[A])`, Scala 2 makes the tag of the bound. " +
    "Scala 3 finds none. The argument is cast to `Box[Fruit]`, which does nothing at run time and gives that tag.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  examples: [
    {
      before:
        "class Box[A]\ndef peel[A: scala.reflect.ClassTag](box: Box[A]) = 1\ndef any(box: Box[_ <: Number]) = peel(box)",
      after:
        "class Box[A]\ndef peel[A: scala.reflect.ClassTag](box: Box[A]) = 1\n" +
        "def any(box: Box[_ <: Number]) = peel(box.asInstanceOf[Box[Number]])",
    },
  ],
  visit: {
    Arguments(list, context) {
      const { types, file } = context;
      const binding = isScala2(file) && list.style === "parens" ? types.bindingOf(list) : undefined;
      if (!binding?.method || binding.isTupled || list.parent?.kind !== "Apply") return;
      const tagged = taggedParams(binding.method);
      if (tagged.length === 0 || isSpelledOut(list.parent, context)) return;
      list.values.forEach((value, i) => cast(value, argumentType(binding.params[i].info), tagged, context));
    },
  },
});

/** The call gives its type arguments or its implicit ones, so that no tag of a wildcard is looked for. */
function isSpelledOut(call: Apply, { types }: FileContext): boolean {
  let link: Expr = call;
  while (link.parent?.kind === "Apply" && link.parent.fun === link) link = link.parent;
  for (; link.kind === "Apply"; link = link.fun) {
    const mode = types.bindingOf(link.args)?.clause.mode;
    if (mode === "implicit" || mode === "using") return true;
  }
  return link.kind === "TypeApply";
}

/** The type parameters that a method wants a `ClassTag` of. */
function taggedParams({ shape }: Sym): Sym[] {
  if (shape.kind !== "poly") return [];
  return clausesOf(shape)
    .filter(({ mode }) => mode !== "plain")
    .flatMap(({ params }) => params.map(({ info }) => dealias(info)))
    .flatMap((type) => (type.kind === "ref" && type.sym.fullName === "scala.reflect.ClassTag" ? type.args : []))
    .flatMap((arg) =>
      arg.kind === "ref" && arg.sym.kind === "typeParam" && !arg.sym.owner?.isTemplate ? [arg.sym] : [],
    );
}

function cast(value: Expr, paramType: Type, tagged: readonly Sym[], { types, report }: FileContext): void {
  const arg = value.kind === "Assign" ? value.value : value;
  // The wildcards of a type pattern are inferred from what is matched.
  if (types.symbolOf(arg)?.nameNode?.parent?.kind === "PatTyped") return;
  const [declared, actual] = [dealias(paramType), dealias(widen(types.typeOf(arg)))];
  if (declared.kind !== "ref" || actual.kind !== "ref" || declared.sym !== actual.sym) return;
  const args = actual.args.map((each, i) => {
    const wanted = declared.args[i];
    const param = actual.sym.typeParams[i];
    const isTagged = wanted?.kind === "ref" && tagged.includes(wanted.sym) && varianceOf(param) === 0;
    if (each.kind !== "bounds" || !isTagged) return each;
    // With no bound at all, Scala 2 made the tag of `Object`.
    return [each.upper, param.bounds.upper].find((bound) => bound !== ANY) ?? types.std.anyRef;
  });
  if (args.every((each, i) => each === actual.args[i])) return;
  // An array is checked against its element type at run time.
  const text = actual.sym.fullName === "scala.Array" ? undefined : types.printType({ ...actual, args }, arg);
  const receiver = asReceiver(arg);
  if (text !== undefined && receiver !== null) {
    return report.change(arg, "cast the wildcard to its bound", [
      receiver,
      insertAfter(value, `.asInstanceOf[${text}]`),
    ]);
  }
  report.leave(arg, "Scala 3 has no `ClassTag` for a wildcard", "cast the argument, or pass the tag by hand");
}
