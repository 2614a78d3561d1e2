import { defineRule, type FileContext } from "../../core/engine";
import { type Patch, Precedence, replaceNode } from "../../core/print";
import { spelled, writeType } from "../../core/refactor";
import { Flag, hasUnknown, isScala2, ownPrefix, ownType, ref, type Sym, type Type } from "../../core/semantics";
import { type Apply, type Expr, type Node, nodesOfKind, withoutTypeArgs } from "../../core/syntax";
import { ImportEdits } from "./shared/imports";
import { isSimpleName, LibraryNames, librariesNamedIn } from "./shared/names";

export const unliftedUnapply = defineRule({
  name: "unlifted-unapply",
  summary: "Write the function that a library's `unlift` makes of a case class's `unapply`.",
  description:
    "Codecs are built from `unlift(C.unapply)`, which needs the `Option` that Scala 3's `unapply` no longer returns. " +
    "It becomes the function that reads the fields. The [library's data](../libraries.md) names its `unlift`.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "syntax",
  looks: "once",
  precedes: ["explicit-unapply"],
  filter: /\.\s*unapply\b/,
  examples: [
    {
      before:
        "import play.api.libs.functional.syntax._\ncase class Point(x: Int, y: Int)\nval fields = unlift(Point.unapply)",
      after:
        "import play.api.libs.functional.syntax._\ncase class Point(x: Int, y: Int)\nval fields = (p: Point) => (p.x, p.y)",
    },
  ],
  visit: { CompilationUnit: (_, context) => rewriteFile(context) },
});

/** It is one change, so that an import of `unlift` goes with its last use. */
function rewriteFile(context: FileContext): void {
  const unlifts = librariesNamedIn(context, (library) => library.unlifts).flatMap((library) => library.unlifts ?? []);
  if (!isScala2(context.file) || unlifts.length === 0) return;
  const names = new LibraryNames(context, unlifts);
  const imports = new ImportEdits(context);
  const rewrites = nodesOfKind(context.source.root, "Apply").flatMap((call) => {
    const cls = unappliedBy(call, context);
    const patch = cls && unlifts.includes(names.of(call.fun) ?? "") ? readFields(call, cls, context) : null;
    if (patch === null) return [];
    if (isSimpleName(call.fun)) imports.release(names.meaningOf(call.fun)?.selector ?? null, call.fun);
    return [{ call, patch }];
  });
  if (rewrites.length === 0) return;
  const patch = [rewrites.map((each) => each.patch), imports.patch()];
  context.report.change(rewrites[0].call, "read the fields instead of calling `unapply`", patch);
}

/** The case class whose generated `unapply` is the call's only argument. */
function unappliedBy({ args }: Apply, context: FileContext): Sym | undefined {
  const [argument, ...others] = args.values;
  const method = argument && withoutTypeArgs(methodIn(argument));
  if (method?.kind !== "Select" || method.name.value !== "unapply" || others.length > 0) return undefined;
  const { types } = context;
  const unapply = types.symbolOf(method);
  const isGenerated = unapply?.is(Flag.Synthetic) && types.symbolOf(method.qualifier)?.kind === "object";
  return isGenerated && unapply?.owner ? types.companionOf(unapply.owner) : undefined;
}

function readFields(call: Apply, cls: Sym, context: FileContext): Patch | null {
  const taken = takenBy(call, cls, context);
  const type = taken && writeType(context.types, taken, call);
  const fields = fieldsOf(cls, call, context);
  if (!type || fields === null || context.source.tokens.commentsIn(call).length > 0) return null;
  const variable = /^[A-Za-z]/.test(cls.name) ? cls.name[0].toLowerCase() : "value";
  const reads = fields.map((field) => `${variable}.${field}`).join(", ");
  const lambda = `(${variable}: ${type.text}) => ${fields.length === 1 ? reads : `(${reads})`}`;
  return [replaceNode(call, lambda, Precedence.Lowest), type.imports];
}

function takenBy({ args }: Apply, cls: Sym, { types }: FileContext): Type | null {
  const method = methodIn(args.values[0]);
  const typeArgs =
    method.kind === "TypeApply"
      ? method.typeArgs.map((arg) => types.typeOf(arg))
      : (types.typeArgumentsOf(method) ?? []);
  const taken = ref(ownPrefix(cls), cls, typeArgs);
  return typeArgs.length === cls.typeParams.length && !hasUnknown(taken) ? taken : null;
}

function methodIn(argument: Expr): Expr {
  return argument.kind === "Eta" ? argument.method : argument;
}

/** Null unless each can be read at the node. */
function fieldsOf(cls: Sym, at: Node, { types }: FileContext): string[] | null {
  const params = cls.node?.kind === "ClassDef" ? (cls.node.paramClauses[0]?.params ?? []) : [];
  const fields = params.map(({ name }) => name?.value ?? "");
  const areReadable = fields.every((field) => types.membersOf(ownType(cls), field, "term", at)?.length === 1);
  return fields.length > 0 && areReadable ? fields.map(spelled) : null;
}
