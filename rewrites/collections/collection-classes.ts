import { defineRule } from "../../core/engine";
import { replace } from "../../core/print";
import {
  baseClassesOf,
  classMembers,
  classOf,
  clausesOf,
  Flag,
  hasGaps,
  thisTypeOf,
  type Sym,
} from "../../core/semantics";
import { hasModifier, nodesOfKind, type DefDef, type Template } from "../../core/syntax";
import { LIBRARY_CHANGES, eachFileFor212, type Port } from "./shared/port";
import { isOfCollections } from "./shared/standard";

export const collectionClasses = defineRule({
  name: "collection-classes",
  summary: "Rename the methods that a builder or collection implements, and list what else it needs.",
  description:
    "In 2.13 the operators of collections are final, and a subclass implements `addOne`, `addAll`, `subtractOne`, " +
    "`incl`, `excl` or `removed`. A class that needs more than those names is a to-do that says what is missing.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "collections",
  repeats: "if-changed",
  intends: LIBRARY_CHANGES,
  examples: [
    {
      from: "2.12",
      before:
        "class Sum extends collection.mutable.Builder[Int, Int] {\n  private var sum = 0\n" +
        "  def +=(n: Int): this.type = { sum += n; this }\n  def clear(): Unit = sum = 0\n  def result(): Int = sum\n}",
      after:
        "class Sum extends collection.mutable.Builder[Int, Int] {\n  private var sum = 0\n" +
        "  def addOne(n: Int): this.type = { sum += n; this }\n  def clear(): Unit = sum = 0\n  def result(): Int = sum\n}",
    },
  ],
  visit: eachFileFor212((port) => {
    if (port.builds213) return;
    for (const template of nodesOfKind(port.source.root, "Template")) {
      const cls = classDefinedBy(template, port.old);
      if (cls !== undefined && baseClassesOf(cls).some(isOfCollections) && !renameOperators(template, port))
        reportClass(template, cls, port);
    }
  }),
});

function classDefinedBy(template: Template, types: Port["types"]): Sym | undefined {
  const { parent, body, parents } = template;
  if (parent?.kind === "ClassDef") return parents.length > 0 ? types.definedBy(parent) : undefined;
  return body !== null ? types.definedBy(template) : undefined;
}

const IMPLEMENTATIONS: readonly (readonly [operator: string, owner: string, name: string])[] = [
  ["+=", "mutable.Growable", "addOne"],
  ["++=", "mutable.Growable", "addAll"],
  ["-=", "mutable.Shrinkable", "subtractOne"],
  ["--=", "mutable.Shrinkable", "subtractAll"],
  ["+=:", "mutable.Buffer", "prepend"],
  ["+", "immutable.SetOps", "incl"],
  ["-", "immutable.SetOps", "excl"],
  ["-", "immutable.MapOps", "removed"],
];

function methodsOf({ body }: Template): DefDef[] {
  return body?.statements.filter((statement) => statement.kind === "DefDef") ?? [];
}

/** Callers keep the operator, which now calls the renamed method. A call through `super` must follow the name. */
function renameOperators(template: Template, { old, types, report, keeps212, source }: Port): boolean {
  const cls = classDefinedBy(template, types);
  if (keeps212 || cls === undefined) return false;
  const bases = baseClassesOf(cls).map(({ fullName }) => fullName);
  const successorOf = (operator: string): string | undefined =>
    IMPLEMENTATIONS.find(([each, owner]) => each === operator && bases.includes(`scala.collection.${owner}`))?.[2];
  const patch = methodsOf(template).flatMap((method) => {
    const [sym, name] = [old.definedBy(method), successorOf(method.name.value)];
    if (sym === undefined || name === undefined || cls.declarations.has(name)) return [];
    if (clausesOf(sym.shape)[0]?.params.length !== 1 || !old.overriddenBy(sym).some(isOfCollections)) return [];
    return replace(method.name, name);
  });
  if (patch.length === 0) return false;
  const inherited = nodesOfKind(source.root, "Super").flatMap(({ parent: call }) => {
    const name =
      call?.kind === "Select" && types.scopeAt(call).enclosingClasses[0] === cls
        ? successorOf(call.name.value)
        : undefined;
    return call?.kind === "Select" && name !== undefined ? replace(call.name, name) : [];
  });
  report.change(template, "implement the operators by their names in 2.13", [patch, inherited]);
  return true;
}

function reportClass(template: Template, was: Sym, port: Port): void {
  const { types, report } = port;
  const cls = classDefinedBy(template, types);
  const place = template.parent?.kind === "ClassDef" ? template.parent.name : template;
  // `can-build-from` reports its instances.
  if (cls === undefined || baseClassesOf(was).some(({ name }) => name === "CanBuildFrom")) return;
  const faults = [...lostParents(template, port), ...lostOverrides(template, port), ...missingMembers(cls, was)];
  if (faults.length > 0) return report.todo(place, "a hand-written collection needs 2.13's design", faults.join("; "));
  const extendsDirectly = was.parents.some((parent) =>
    /^scala\.collection\.(\w+\.)?\w*(Seq|Set|Map)$/.test(classOf(parent)?.fullName ?? ""),
  );
  if (extendsDirectly && template.parent?.kind === "ClassDef") {
    const remedy =
      "check `toString` and what `map` and `filter` return; set `className` and `iterableFactory` if need be";
    report.todo(place, "a hand-written collection inherits other methods in 2.13", remedy, "behaviour");
  }
}

function listed(verb: string, names: readonly string[]): string[] {
  return names.length === 0 ? [] : [`${verb} ${[...new Set(names)].map((name) => `\`${name}\``).join(", ")}`];
}

function lostParents({ parents }: Template, { old, types }: Port): string[] {
  const lost = parents.flatMap(({ type }) => {
    const was = classOf(old.typeOf(type));
    const isGone = classOf(types.typeOf(type)) === null || /Like$|^Traversable$/.test(was?.name ?? "");
    return isOfCollections(was) && isGone ? was.name : [];
  });
  return listed("extend an `Iterable` and its `..Ops` trait in place of", lost);
}

function lostOverrides(template: Template, { old, types }: Port): string[] {
  const lost = methodsOf(template).filter((method) => {
    const [was, now] = [old.definedBy(method), types.definedBy(method)];
    if (!was || !now || !old.overriddenBy(was).some(isOfCollections)) return false;
    const overridden = types.overriddenBy(now);
    return overridden.some((sym) => sym.is(Flag.Final)) || (overridden.length === 0 && hasModifier(method, "override"));
  });
  return listed(
    "stop overriding",
    lost.map(({ name }) => name.value),
  );
}

function missingMembers(cls: Sym, was: Sym): string[] {
  if (cls.is(Flag.Abstract | Flag.Trait) || hasGaps(thisTypeOf(cls)) || hasGaps(thisTypeOf(was))) return [];
  const missing = baseClassesOf(cls)
    .filter(isOfCollections)
    .flatMap((base) => base.declarations.all.filter((sym) => sym.kind === "method" && sym.is(Flag.Abstract)))
    .filter(({ name }) => classMembers(cls, name).every((sym) => sym.is(Flag.Abstract)));
  return listed(
    "implement",
    missing.map(({ name }) => name),
  );
}
