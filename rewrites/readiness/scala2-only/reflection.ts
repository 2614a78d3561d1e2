import type { FileContext, Impact } from "../../../core/engine";
import { classOf, isScala2, nameOf, type Witness } from "../../../core/semantics";
import { ancestors, type Importer, type Node, type Select, type TypeName, type TypeSelect } from "../../../core/syntax";

const TAG_NAMES = new Set(["TypeTag", "WeakTypeTag"]);
const TAG_REMEDY = "use `ClassTag` if the class is enough; else a type class, `Mirror` or izumi-reflect";

const LAST_NAMES = new Set(["runtime", "macros", "nsc"]);
const PACKAGES: readonly (readonly [path: RegExp, reason: string, remedy: string, impact: Impact])[] = [
  [
    /^scala\.reflect\.(runtime|api)\./,
    "Scala 2's runtime reflection is used",
    "it cannot read Scala 3 classes: use Java reflection, `Mirror` or a macro",
    "behaviour",
  ],
  [
    /^scala\.reflect\.macros\./,
    "Scala 2's macro API is used",
    "write it again with `scala.quoted`; to cross-build, move this file to `scala-2/`",
    "blocks",
  ],
  [
    /^scala\.(tools\.(nsc|reflect)|reflect\.internal)\./,
    "the Scala 2 compiler's API is used",
    "use `dotty.tools.dotc`, or `scala.quoted.staging` in place of a toolbox",
    "behaviour",
  ],
];

export function reportImport(node: Importer, context: FileContext): void {
  if (node.qualifier === null) return;
  const qualifier = context.textOf(node.qualifier);
  reportPackage(
    node,
    node.selectors.map(({ name }) => `${qualifier}.${name?.value ?? "_"}`),
    context,
  );
}

/** A path that is written out in the code, such as `scala.reflect.runtime.universe`. */
export function reportPath(node: Select, context: FileContext): void {
  if (!LAST_NAMES.has(node.name.value) || [...ancestors(node)].some(({ kind }) => kind === "Importer")) return;
  const path = context.textOf(node);
  if (/^(_root_\.)?scala\./.test(path)) reportPackage(node, [path], context);
}

/** Goes by the text, since these packages are in jars that may be missing. */
function reportPackage(at: Node, paths: readonly string[], { report }: FileContext): void {
  const full = paths.map((path) => `${path.replace(/^_root_\./, "").replace(/^(?=reflect\.|tools\.)/, "scala.")}.`);
  const found = PACKAGES.find(([pattern]) => full.some((path) => pattern.test(path)));
  if (found !== undefined) report.todo(at, found[1], found[2], found[3]);
}

export function reportTypeTag(node: TypeName | TypeSelect, { file, source, types, report }: FileContext): void {
  if (!TAG_NAMES.has(nameOf(node) ?? "") || !isScala2(file)) return;
  // A macro's tags go with the macro.
  if (source.text.includes("reflect.macros")) return;
  const sym = types.symbolOf(node);
  const isTag = sym === undefined ? source.text.includes("reflect.") : sym.fullName.startsWith("scala.reflect.api.");
  if (isTag) report.todo(node, "Scala 3 makes no `TypeTag`", TAG_REMEDY);
}

/** The first call in the file of each library method that has the compiler make a tag. */
export function reportTypeTagArguments({ types, source, report }: FileContext): void {
  const seen = new Set<string>();
  const needsTag = ({ symbol, type, args }: Witness): boolean =>
    symbol === null ? classOf(type)?.owner?.fullName === "scala.reflect.api.TypeTags" : args.some(needsTag);
  for (const { found, node, method } of types.implicitUsesIn(source)) {
    if (found === undefined || method?.file !== null || seen.has(method.fullName)) continue;
    if (method.fullName.startsWith("scala.reflect.") || !needsTag(found)) continue;
    seen.add(method.fullName);
    report.todo(
      node,
      "a library needs a `TypeTag`, which Scala 3 does not make",
      `call a form of \`${method.name}\` that takes none`,
    );
  }
}
