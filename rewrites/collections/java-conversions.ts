import { defineRule } from "../../core/engine";
import { remove, replace, span, type Patch } from "../../core/print";
import { nameOf, nodesNamed, rootedPath, type Sym } from "../../core/semantics";
import { callOf, isExpr, nodesOfKind, type Expr, type Importer, type Node } from "../../core/syntax";
import { all, select } from "./shared/calls";
import { LIBRARY_CHANGES, eachFileFor212, type Port } from "./shared/port";
import { replacePath } from "./shared/standard";

export const javaConversions = defineRule({
  name: "java-conversions",
  summary: "Convert Java collections with `scala.jdk.CollectionConverters`.",
  description:
    "`JavaConverters` is deprecated, and `JavaConversions` is gone. Each conversion that the latter made is written " +
    "as `.asScala` or `.asJava`, which give the same live wrappers. In a file with code that cannot be typed, the " +
    "import becomes that of `ImplicitConversions`, which still converts unasked.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "syntax",
  // While the import of `JavaConversions` is there, 2.13's library resolves no name below it.
  precedes: [
    "break-out",
    "can-build-from",
    "collection-behaviour",
    "collection-classes",
    "library-members",
    "library-names",
    "map-views",
  ],
  filter: /JavaConver|WrapAs|\b(wrap|decorate)(All|As)/,
  repeats: "if-changed",
  intends: LIBRARY_CHANGES,
  examples: [
    {
      from: "2.12",
      before:
        "import scala.collection.JavaConversions._\nobject Names { def of(xs: java.util.List[String]) = xs.mkString }",
      after:
        "import scala.jdk.CollectionConverters._\nobject Names { def of(xs: java.util.List[String]) = xs.asScala.mkString }",
    },
  ],
  visit: eachFileFor212((port) => {
    const importers = nodesOfKind(port.source.root, "Importer");
    const from = (pattern: RegExp): Importer[] =>
      importers.filter(({ qualifier }) => qualifier && pattern.test(port.old.symbolOf(qualifier)?.fullName ?? ""));
    const implicit = from(IMPLICIT_OBJECTS);
    if (implicit.length > 0) return replaceConversions(implicit, port);
    const named = nodesNamed(port.source, "JavaConversions").filter((node) => isConversionsObject(node, port));
    if (named.length > 0) return renameObject(named, port);
    if (callsConverterByName(port)) return;
    for (const importer of from(
      port.keeps212 ? DECORATORS : /^scala\.collection\.(JavaConverters|convert\.decorate\w+)$/,
    ))
      modernize(importer, port);
  }),
});

const IMPLICIT_OBJECTS = /^scala\.collection\.(JavaConversions|convert\.([wW]rapAs(Java|Scala)|wrapAll))$/;
const DECORATORS = /^scala\.collection\.convert\.decorate\w+$/;

function convertersOf({ keeps212 }: Port): string {
  return keeps212 ? "scala.collection.JavaConverters" : "scala.jdk.CollectionConverters";
}

function isConversion(sym: Sym | null | undefined): sym is Sym {
  return /^scala\.collection\.convert\.(LowPriority)?WrapAs(Java|Scala)\./.test(sym?.fullName ?? "");
}

function isConversionsObject(node: Node, { old }: Port): boolean {
  const sym = node.kind === "ImportSelector" ? old.symbolsOf(node)?.[0] : old.symbolOf(node);
  return sym?.fullName === "scala.collection.JavaConversions";
}

function selectionFor({ name }: Sym): string {
  const own = /^(?:deprecated )?(asJava(?:Collection|Enumeration|Dictionary))$/.exec(name)?.[1];
  return `.${own ?? (/asScala/i.test(name) ? "asScala" : "asJava")}`;
}

function replaceConversions(importers: readonly Importer[], port: Port): void {
  const { old, source, report } = port;
  const written = old.doubtsIn(source).length === 0 ? writtenConversions(port) : null;
  const successor = convertersOf(port);
  if (written !== null) {
    return report.change(importers[0], "write the conversions out", [
      written,
      importers.map((each) => importAll(each, successor, port)),
    ]);
  }
  const calls = callsByName(port).map(
    (name) => replacePath(name, rootedPath(port.types, `scala.collection.JavaConverters.${nameOf(name)}`, name)) ?? [],
  );
  const imports = importers.map((each) => importAll(each, "scala.collection.convert.ImplicitConversions", port));
  report.change(importers[0], "import `ImplicitConversions`", [calls, imports]);
}

function callsByName({ old, source }: Port): Expr[] {
  return nodesOfKind(source.root, "Ident").filter(
    (node) => /as(Scala|Java)/i.test(node.name) && isConversion(old.symbolOf(node)),
  );
}

/** Null if a conversion is used in a way that no selection can stand for. */
function writtenConversions(port: Port): Patch | null {
  const { old, source } = port;
  const implied = old.implicitUsesIn(source).flatMap(({ node, kind, found }) => {
    if (found?.args.some(({ symbol }) => isConversion(symbol))) return [null];
    if (!isConversion(found?.symbol)) return [];
    return [kind === "view" && isExpr(node) ? select(node, selectionFor(found.symbol)) : null];
  });
  const called = callsByName(port).map((name) => {
    const call = callOf(name);
    const [arg] = call?.kind === "Apply" && call.args.style === "parens" ? call.args.values : [];
    const sym = old.symbolOf(name);
    if (call === null || sym === undefined || !["Ident", "Select", "Apply"].includes(arg?.kind)) return null;
    return [remove(span(call.start, arg.start)), replace(span(arg.end, call.end), selectionFor(sym))];
  });
  return all(...implied, ...called);
}

function importAll(importer: Importer, fullName: string, { types }: Port): Patch {
  return replace(importer, `${rootedPath(types, fullName, importer)}._`);
}

/** `JavaConverters` has the same methods, to be called by name. */
function renameObject(names: readonly Node[], { report }: Port): void {
  const patch = names.map((node) =>
    replace("name" in node && typeof node.name === "object" && node.name ? node.name : node, "JavaConverters"),
  );
  report.change(names[0], "call `JavaConverters`", patch);
}

/** `CollectionConverters` has only the `as..` selections. */
function callsConverterByName({ old, source }: Port): boolean {
  return nodesOfKind(source.root, "Ident").some(
    (node) => /as(Scala|Java)/i.test(node.name) && old.symbolOf(node)?.file === null,
  );
}

function modernize(importer: Importer, port: Port): void {
  const { qualifier, selectors } = importer;
  if (qualifier?.kind !== "Select" || selectors.some(({ name }) => name !== null && !name.value.endsWith("Converter")))
    return;
  if (selectors.some(({ rename }) => rename !== null)) return;
  port.report.change(
    importer,
    "import the converters from their new place",
    importAll(importer, convertersOf(port), port),
  );
}
