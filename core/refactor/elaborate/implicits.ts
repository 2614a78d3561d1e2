import { addImport, appendLists, insertAfter, type Patch, wrapInCall } from "../../print";
import {
  ANY,
  classView,
  dealias,
  Flag,
  isConversion,
  libraryFactsOf,
  NOTHING,
  NULL,
  pathToTerm,
  ref,
  rootedPath,
  type Sym,
  type Type,
  UNBOUNDED,
  widen,
  type Witness,
} from "../../semantics";
import { isExpr, type Node } from "../../syntax";
import { takesWrittenImplicits } from "../calls";
import { type Elaboration, isValue, type Writer, writeTypes, type Written } from "./elaboration";

const CLASS_TAG = "scala.reflect.ClassTag";

/** `f(using x)` for `f`: first with only the instances' names, then with their own implicit arguments too. */
export function implicitArguments(writer: Writer, call: Node): Elaboration[] {
  const uses = writer.types.implicitUsesAt(call).filter(({ kind }) => kind === "argument");
  // A parameter for which nothing is found takes its default value.
  const found = uses.slice(
    0,
    uses.findLastIndex(({ outcome, param }) => outcome !== "none" || !param?.is(Flag.HasDefault)) + 1,
  );
  const witnesses = found.flatMap((use) => use.found ?? []);
  if (witnesses.length < found.length || !(call.kind === "Init" || takesWrittenImplicits(call, uses, writer.types))) return [];
  return writeLists(writer, witnesses, call).flatMap((list) => {
    const patch = appendTo(writer, call, list.text);
    const message = "pass the implicit arguments that Scala 2 chose";
    return patch === null ? [] : { form: "implicit-arguments", node: call, message, patch: [patch, list.imports] };
  });
}

function writeLists(writer: Writer, witnesses: readonly Witness[], at: Node): Written[] {
  return witnesses.length === 0
    ? []
    : [false, true].flatMap((isDeep) => writeList(writer, witnesses, at, isDeep) ?? []);
}

function appendTo({ source }: Writer, call: Node, list: string): Patch | null {
  if (call.kind === "Init") return insertAfter(call, call.argLists.length === 0 ? `()${list}` : list);
  return isExpr(call) ? appendLists(source, call, list) : null;
}

function writeList(writer: Writer, witnesses: readonly Witness[], at: Node, isDeep: boolean): Written | undefined {
  const args = witnesses.map((witness) => writeInstance(writer, witness, at, isDeep));
  if (!args.every((arg) => arg !== undefined)) return undefined;
  return { text: `(using ${args.map(({ text }) => text).join(", ")})`, imports: args.map(({ imports }) => imports) };
}

function writeInstance(writer: Writer, witness: Witness, at: Node, isDeep: boolean): Written | undefined {
  const name = nameOf(writer, witness, at);
  if (name === undefined)
    return (witness.symbol === null && writeTag(writer, witness.type, at)) || summoned(writer, witness, at);
  if (!isDeep || witness.args.length === 0 || isConversion(witness)) return { text: name, imports: [] };
  const list = writeList(writer, witness.args, at, true);
  return list && { text: name + list.text, imports: list.imports };
}

function nameOf({ types }: Writer, witness: Witness, at: Node): string | undefined {
  const isGone = witness.symbol !== null && libraryFactsOf(types.project).isGone(witness.symbol.fullName);
  return isGone ? undefined : types.printWitnessName(witness, at);
}

function summoned(writer: Writer, { type }: Witness, at: Node): Written | undefined {
  const written = writeTypes(writer, [widen(type)], at);
  const method = pathToTerm(writer.types, `scala.Predef.${writer.syntax === "shared" ? "implicitly" : "summon"}`, at);
  return written && { text: `${method}[${written.text}]`, imports: written.imports };
}

function writeTag(writer: Writer, tagType: Type, at: Node): Written | undefined {
  const tag = dealias(tagType);
  if (tag.kind !== "ref" || tag.sym.fullName !== CLASS_TAG) return undefined;
  const text = writeClassTag(writer, dealias(tag.args[0]), at);
  return text === undefined ? undefined : { text, imports: [] };
}

/** The tag that Scala 2 makes and Scala 3 does not: that of `Nothing`, of `Null`, or of a wildcard's bound. */
export function writeClassTag({ types, syntax }: Writer, type: Type, at: Node): string | undefined {
  const tag = pathToTerm(types, CLASS_TAG, at);
  if (type === NULL || type === NOTHING) return `${tag}.${type === NULL ? "Null" : "Nothing"}`;
  if (type.kind !== "bounds") return undefined;
  const bound = classView(type.upper === ANY ? types.std.anyRef : type.upper);
  if (bound.kind !== "ref") return undefined;
  const wildcards = bound.args.map(() => UNBOUNDED);
  const erased = bound.sym.fullName === "scala.Array" ? bound : ref(bound.prefix, bound.sym, wildcards);
  const text = types.printType(erased, at, { syntax });
  return text && `${tag}(${pathToTerm(types, "scala.Predef.classOf", at)}[${text}])`;
}

/** `conversion(x)` for `x`, and then `conversion(x)(using y)`. */
export function conversions(writer: Writer, value: Node): Elaboration[] {
  const found = writer.types.implicitUsesAt(value).find(({ kind }) => kind === "view")?.found;
  const name = found && nameOf(writer, found, value);
  if (found === undefined || name === undefined || !isValue(value)) return [];
  // With implicit parameters of its own, `f(a)` would pass `a` for them.
  const call = wrapInCall(
    writer.source,
    value,
    isConversion(found) || found.args.length === 0 ? name : `${name}.apply`,
  );
  if (call === null) return [];
  const closesPlainly =
    value.parent?.kind !== "Interpolation" && (value.parent?.kind !== "Arguments" || value.parent.style === "parens");
  const lists = isConversion(found) && closesPlainly ? writeLists(writer, found.args, value) : [];
  return [call, ...lists.map(({ text, imports }) => [call, insertAfter(value, text), imports])].map((patch) => {
    return { form: "conversion", node: value, message: `call the conversion \`${name}\``, patch };
  });
}

/** Scala 2 also finds an implicit in the package object of a type's package. Scala 3 needs it imported. */
export function imports({ types, source, syntax }: Writer, node: Node): Elaboration[] {
  const witnesses = types.implicitUsesAt(node).flatMap(({ found }) => (found ? withArguments(found) : []));
  return witnesses.flatMap((witness) => {
    const home = witness.scope === null ? packageOf(witness) : null;
    if (home === null) return [];
    const path = rootedPath(types, home.fullName, source.root.statements[0]);
    return [witness.symbol?.name, syntax === "shared" ? "_" : "*"].map((name): Elaboration => {
      const message = `import \`${path}.${name}\`, which Scala 2 found through the type's package`;
      return { form: "import", node, message, patch: addImport(source, node, `${path}.${name}`) };
    });
  });
}

function withArguments(witness: Witness): Witness[] {
  return [witness, ...witness.args.flatMap(withArguments)];
}

function packageOf({ symbol, prefix }: Witness): Sym | null {
  const holder = prefix?.kind === "singleton" ? prefix.sym : prefix?.kind === "this" ? prefix.cls : symbol?.owner;
  return holder?.isPackageObject ? holder.owner : holder?.kind === "package" ? holder : null;
}
