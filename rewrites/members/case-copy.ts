import { defineRule, type FileContext } from "../../core/engine";
import { insertAbove } from "../../core/print";
import { isObstacle, rename } from "../../core/refactor";
import { argumentType, classOf, clausesOf, isPublic, isScala2, nodesNamedWithin, type Sym } from "../../core/semantics";
import { callOf, type ClassDef, type DefDef, hasModifier } from "../../core/syntax";

const NEW_NAME = "copyWith";

export const caseCopy = defineRule({
  name: "case-copy",
  summary: "Keep Scala 3 from adding a `copy` beside a case class's own.",
  description:
    "Scala 2 makes no `copy` for a case class that has one. Scala 3 does unless the parameter types are the same, " +
    "and two overloads may not both have default arguments. A private `copy` with no defaults takes the place of " +
    "the one that Scala 3 would make. Where that cannot be, as in a generic class, the method is renamed.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  intends: [{ was: /\.copy$/, now: /\.copyWith$/ }],
  filter: /\bdef\s+copy\b/,
  examples: [
    {
      before:
        "case class Page(title: String, size: Long) {\n  def copy(title: String = title): Page = Page(title, size)\n}",
      after:
        "case class Page(title: String, size: Long) {\n" +
        "  private def copy(title: String, size: Long): Page = new Page(title, size)\n" +
        "  def copy(title: String = title): Page = Page(title, size)\n}",
    },
    {
      before: "case class Box[A](a: A) { def copy(a: A = a): Box[A] = Box(a) }\nval box = Box(1).copy(a = 2)",
      after: "case class Box[A](a: A) { def copyWith(a: A = a): Box[A] = Box(a) }\nval box = Box(1).copyWith(a = 2)",
    },
    {
      unchanged: "case class Page(size: Long) {\n  def copy(size: Long = size): Page = Page(size max 0)\n}",
      why: "the parameter types are the same",
    },
  ],
  visit: {
    ClassDef(node, context) {
      if (node.keyword !== "class" || !hasModifier(node, "case") || hasModifier(node, "abstract")) return;
      const statements = node.template.body?.statements ?? [];
      const copies = statements.filter((each): each is DefDef => each.kind === "DefDef" && each.name.value === "copy");
      const withDefaults = copies.find(hasDefaults);
      if (withDefaults !== undefined && isScala2(context.file)) check(node, copies, withDefaults, context);
    },
  },
});

function hasDefaults({ clauses }: DefDef): boolean {
  return clauses.some(
    (clause) => clause.kind === "ParamClause" && clause.params.some((param) => param.default !== null),
  );
}

function check(cls: ClassDef, copies: readonly DefDef[], at: DefDef, context: FileContext): void {
  const { types, report, source, textOf } = context;
  const params = cls.paramClauses[0]?.params ?? [];
  if (params.length === 0 || params.some(({ type }) => type?.kind === "TypeRepeated")) return;
  const methods = copies.flatMap((copy) => types.definedBy(copy) ?? []);
  const erased = params.map((param) => param.type && classOf(types.typeOf(param.type)));
  const mayHaveSameTypes = ({ shape }: Sym): boolean => {
    const own = (clausesOf(shape)[0]?.paramTypes ?? []).map((type) => classOf(argumentType(type)));
    return own.length === erased.length && own.every((each, i) => !each || !erased[i] || each === erased[i]);
  };
  const typeParams = cls.typeParams?.params.length ?? 0;
  const isAsGeneric = ({ shape }: Sym): boolean => (shape.kind === "poly" ? shape.params.length : 0) === typeParams;
  if (methods.some((method) => mayHaveSameTypes(method) && isAsGeneric(method))) return;

  // Only the class and its companion would see a private overload.
  const couldMeanIt = nodesNamedWithin(source, "copy", cls.parent ?? cls).some((name) => {
    const call = callOf(name.kind === "Name" ? (name.parent ?? name) : name);
    return call !== null && (call.kind !== "Apply" || call.args.values.length === params.length);
  });
  if (couldMeanIt || typeParams > 0 || cls.paramClauses.length > 1) return renameCopies(methods, at, context);
  const names = params.map((param) => textOf(param.name ?? param));
  const declared = params.map((param, i) => `${names[i]}: ${textOf(param.type ?? param)}`);
  const name = textOf(cls.name);
  const method = `private def copy(${declared.join(", ")}): ${name} = new ${name}(${names.join(", ")})`;
  report.change(at.name, "keep Scala 3 from making another `copy`", insertAbove(source, at, method), {
    publicDefinitions: 0,
  });
}

function renameCopies(methods: readonly Sym[], at: DefDef, { types, report, project }: FileContext): void {
  const overrides = methods.flatMap((method) => types.usages.overriding(method).certain);
  const isTaken = project.files.some(({ text }) => text.includes(NEW_NAME));
  const patch = isTaken ? null : rename([...methods, ...overrides], NEW_NAME, types);
  if (patch === null || isObstacle(patch)) {
    return report.leave(at.name, "Scala 3 adds a second `copy` with default arguments", "rename this method");
  }
  const publicDefinitions = methods.filter(isPublic).length;
  report.change(at.name, `rename the method to \`${NEW_NAME}\``, patch, { publicDefinitions });
}
