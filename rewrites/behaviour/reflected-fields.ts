import { defineRule, type ProjectContext } from "../../core/engine";
import { callAt, callsOf } from "../../core/refactor";
import { Flag, classOf, isScala2, nodesNamed, nameOf, type Semantics, type Sym } from "../../core/semantics";
import { ancestors, hasModifier, nodesOfKind, placeOf, sourceOf, type Node, type ValDef } from "../../core/syntax";
import { parameterOf } from "./shared/execution";

export const reflectedFields = defineRule({
  name: "reflected-fields",
  summary: "Report a field that reflection looks for and that Scala 3 drops or renames.",
  description:
    "This rule changes nothing. Scala 3 makes no field for a private value that only the constructor uses, and gives " +
    "the field of a lazy value another name. The rule reports such a value if it has a Java annotation, or if the " +
    "project calls `getDeclaredField` or `getDeclaredFields` on its class. It does not see a library's reflection.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  filter: /getDeclaredField|@[A-Z][^]{0,200}\bprivate\b/,
  examples: [
    { unchanged: "class Limits { private val base = 3; val most = base * 2 }", why: "nothing reflects on it" },
  ],
  plan(context) {
    const { files, types } = context;
    const readers = new Map<Sym, Node>();
    for (const { syntax } of files.filter(isScala2)) {
      const calls = ["getDeclaredField", "getDeclaredFields"].flatMap((name) => nodesNamed(syntax, name));
      for (const call of calls) for (const field of fieldsReadBy(call, types)) readers.set(field, call);
      for (const annotation of nodesOfKind(syntax.root, "Annotation")) {
        const field = annotation.parent?.kind === "ValDef" ? types.definedBy(annotation.parent) : undefined;
        const isJava = field && classOf(types.typeOf(annotation.init.type))?.language === "java";
        if (isJava && !field.is(Flag.Lazy)) readers.set(field, annotation);
      }
    }
    for (const [field, reader] of readers) check(field, reader, context);
  },
});

function check(field: Sym, reader: Node, { types, report }: ProjectContext): void {
  const { node, nameNode, owner, file } = field;
  if (node?.kind !== "ValDef" || !nameNode || !file || !isScala2(file) || !owner?.isTemplate || owner.is(Flag.Trait))
    return;
  const where = `reflection looks for it at ${placeOf(reader)}`;
  if (field.is(Flag.Lazy))
    report.todo(nameNode, "Scala 3 gives the field of a lazy value another name", `${where}; call its method instead`);
  else if (isDropped(field, node, types)) {
    const reason = "Scala 3 makes no field for a private value that only the constructor uses";
    report.todo(nameNode, reason, `${where}; write \`private[${owner.name}]\` to keep it`);
  }
}

function isDropped(field: Sym, node: ValDef, types: Semantics): boolean {
  const isConstant = field.is(Flag.Final) && node.type === null && node.rhs?.kind === "Literal";
  if (!field.is(Flag.Private) || field.within !== null || isConstant) return false;
  return nodesNamed(sourceOf(node), field.name)
    .filter((use) => (use.kind === "Ident" || use.kind === "Select") && types.symbolOf(use) === field)
    .every((use) => use.start >= node.end && isInConstructor(use, node));
}

function isInConstructor(use: Node, field: ValDef): boolean {
  if (use.kind === "Select" && use.qualifier.kind !== "This") return false;
  for (const outer of ancestors(use)) {
    if (outer === field.parent) return true;
    if (outer.kind === "DefDef" || outer.kind === "Template" || hasModifier(outer, "lazy")) return false;
  }
  return false;
}

function fieldsReadBy(call: Node, types: Semantics): Sym[] {
  if (call.kind !== "Select") return [];
  const [name] = callAt(call).lists.at(0)?.values ?? [];
  const classes = classesBehind(call.qualifier, types, 0);
  // Code that goes through the fields of a whole family of classes seldom minds their names.
  const isWanted = (field: Sym): boolean =>
    name?.kind === "Literal" ? name.text === `"${field.name}"` : !field.is(Flag.Lazy) || classes.length === 1;
  return classes.flatMap(({ declarations }) => declarations.all.filter(isWanted));
}

/** Helpers that pass an object or its class on are followed this far. */
const MAX_DEPTH = 3;

/** The classes of the project that an object, or a `Class` object, is seen to stand for. */
function classesBehind(value: Node, types: Semantics, depth: number): Sym[] {
  if (value.kind === "Apply" && value.args.values.length === 0 && nameOf(value.fun) === "getClass")
    return classesBehind(value.fun, types, depth);
  if (nameOf(value) === "getClass") {
    const own = types.scopeAt(value).enclosingClasses.slice(0, 1);
    return value.kind === "Select"
      ? classesBehind(value.qualifier, types, depth)
      : own.flatMap((cls) => withHeirs(cls, types));
  }
  const type = types.typeOf(value);
  const literal = types.std.as(type, "java.lang.Class")?.args[0];
  const cls = classOf(literal ?? type);
  if (cls?.file) return literal?.kind === "ref" ? [cls] : withHeirs(cls, types);
  const sym = value.kind === "Ident" && depth < MAX_DEPTH ? types.symbolOf(value) : undefined;
  return (sym ? valuesOf(sym, types) : []).flatMap((each) => classesBehind(each, types, depth + 1));
}

function withHeirs(cls: Sym, types: Semantics): Sym[] {
  return [cls, ...types.usages.subclasses(cls)];
}

/** The initializer of a value, or the arguments that a parameter gets. */
function valuesOf(sym: Sym, types: Semantics): Node[] {
  const { node } = sym;
  if (node?.kind === "ValDef") return node.rhs ? [node.rhs] : [];
  const definition = node?.kind === "Param" ? node.parent?.parent : null;
  const method = definition?.kind === "DefDef" ? types.definedBy(definition) : undefined;
  return (method ? callsOf(method, types, "named").certain : [])
    .flatMap(({ lists }) => lists.flatMap(({ values }) => values))
    .map((value) => (value.kind === "Assign" ? value.value : value))
    .filter((value) => parameterOf(value, types)?.param.name === sym.name);
}
