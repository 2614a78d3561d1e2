/** Uses of libraries that their Scala 3 builds do not take. What those builds do have is not reported. */
import type { FileContext } from "../../../core/engine";
import { type LibraryData, matchesName } from "../../../core/libraries";
import { classMembers, Flag, libraryFactsOf, type Sym, type Witness } from "../../../core/semantics";
import { type Annotation, type Node, scanNodes } from "../../../core/syntax";

export const ANNOTATION_ENTRY = "macroTransform";

const REFERENCES = new Set(["Ident", "Select", "Infix", "Interpolation", "TypeName", "TypeSelect"]);

export function reportMacroAnnotation(node: Annotation, { types, project, report, isEnabled }: FileContext): void {
  const cls = types.symbolOf(node.init.type);
  if (cls?.kind !== "class" || classMembers(cls, ANNOTATION_ENTRY).length === 0) return;
  const library = cls.file === null ? libraryFactsOf(project).ofName(cls.fullName) : null;
  if (isEnabled("deriving-annotations") && library?.derivations?.some(({ name }) => name === cls.fullName)) return;
  const remedy = exceptionFor(cls, library) ?? "write out what it generates, or generate that code in the build";
  report.todo(node, "a macro annotation is used", `\`@${cls.name}\`: ${remedy}`);
}

/** Each kind of fault once a file. The project's own macros are reported where they are defined. */
export function reportLibraryUses(context: FileContext): void {
  const { types, source, project, report } = context;
  const facts = libraryFactsOf(project);
  const seen = new Set<string>();
  const note = (sym: Sym | null | undefined, at: Node, isWritten: boolean): void => {
    if (!sym || sym.file !== null || sym.kind === "package" || sym.language !== "scala2") return;
    const fault = sym.is(Flag.Macro) ? macroFault(sym, context) : isWritten ? internalFault(sym, context) : null;
    if (fault === null || seen.has(`${fault.reason} ${fault.remedy}`)) return;
    seen.add(`${fault.reason} ${fault.remedy}`);
    report.todo(at, fault.reason, fault.remedy, fault.isCertain ? "blocks" : "unknown");
  };
  // A library that has moved to Scala 3 has left behind the macros that it used to ask for, such as those of shapeless.
  const noteAll = ({ symbol, args }: Witness, asker: Sym | null, at: Node): void => {
    const library = asker?.file === null ? facts.ofName(asker.fullName) : null;
    const isOwn = symbol === null || symbol.file !== null || facts.ofName(symbol.fullName) === library;
    if (library?.macros?.ported && !isOwn) return;
    note(symbol, at, false);
    for (const arg of args) noteAll(arg, symbol, at);
  };
  scanNodes(source.root, (node) => {
    if (node.kind === "Import") return false;
    if (REFERENCES.has(node.kind)) note(types.symbolOf(node), node, true);
    if (node.kind === "Apply") note(types.insertedApplyOf(node), node, false);
    return true;
  });
  for (const { found, node, method } of types.implicitUsesIn(source))
    if (found !== undefined) noteAll(found, method, node);
}

interface Fault {
  readonly reason: string;
  readonly remedy: string;
  readonly isCertain: boolean;
}

function macroFault(sym: Sym, { project }: FileContext): Fault | null {
  // Scala 3 has the standard library's macros built in, and `scala.reflect` is reported by its import.
  if (/^scala\.(StringContext|reflect)\./.test(sym.fullName)) return null;
  const library = libraryFactsOf(project).ofName(sym.fullName);
  const reason = `a macro of ${library?.name ?? packageOf(sym)} is called`;
  const exception = exceptionFor(sym, library);
  if (exception !== undefined)
    return { reason: `${reason} that its Scala 3 build lacks`, remedy: exception, isCertain: true };
  if (library?.macros?.ported ?? library?.scala3 !== undefined) return null;
  if (library?.macros === undefined) {
    return {
      reason,
      remedy: "use a release of the library for Scala 3, if there is one that has the macro",
      isCertain: false,
    };
  }
  const remedy = library.advice ?? "Write out what the macro generates.";
  return { reason: `${reason}, which Scala 3 cannot run`, remedy, isCertain: true };
}

function internalFault(sym: Sym, { project }: FileContext): Fault | null {
  const facts = libraryFactsOf(project);
  const remedy = facts.internalOf(sym.fullName)?.remedy;
  if (remedy === undefined) return null;
  return {
    reason: `the Scala 3 build of ${facts.ofName(sym.fullName)?.name} lacks a name that is used`,
    remedy,
    isCertain: true,
  };
}

function exceptionFor({ fullName }: Sym, library: LibraryData | null): string | undefined {
  return library?.macros?.exceptions?.find(({ name }) => matchesName(name, fullName))?.remedy;
}

function packageOf(sym: Sym): string {
  return sym.kind === "package" || sym.owner === null ? `\`${sym.fullName}\`` : packageOf(sym.owner);
}
