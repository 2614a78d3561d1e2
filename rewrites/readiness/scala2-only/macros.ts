import type { FileContext } from "../../../core/engine";
import { Flag, classMembers, type Sym, type Witness } from "../../../core/semantics";
import { scanNodes, type Annotation, type Macro, type Node } from "../../../core/syntax";

const ANNOTATION_ENTRY = "macroTransform";
const EXPAND_BY_HAND = "write out what it generates, or generate that code in the build";

export function reportMacro(node: Macro, { report }: FileContext): void {
  if (node.parent?.kind === "DefDef" && node.parent.name.value === ANNOTATION_ENTRY) {
    return report.todo(
      node,
      "a macro annotation is defined",
      "Scala 3's cannot add visible members: generate the code in the build",
    );
  }
  report.todo(node, "a Scala 2 macro is defined", "write it again with `inline` and `scala.quoted`");
}

export function reportMacroAnnotation(node: Annotation, { types, report }: FileContext): void {
  const cls = types.symbolOf(node.init.type);
  if (cls?.kind !== "class" || classMembers(cls, ANNOTATION_ENTRY).length === 0) return;
  report.todo(node, "a macro annotation is used", `\`@${cls.name}\`: ${EXPAND_BY_HAND}`);
}

/** The first call in the file of each macro of a library. The project's own are reported where they are defined. */
export function reportMacroCalls({ types, source, report }: FileContext): void {
  const seen = new Set<string>();
  const note = (sym: Sym | null | undefined, at: Node): void => {
    if (!sym || !isLibraryMacro(sym) || seen.has(sym.fullName)) return;
    seen.add(sym.fullName);
    report.todo(
      at,
      "a library's Scala 2 macro is called",
      `use a Scala 3 build of the library that has \`${sym.fullName}\``,
    );
  };
  const noteAll = ({ symbol, args }: Witness, at: Node): void => {
    note(symbol, at);
    for (const arg of args) noteAll(arg, at);
  };
  scanNodes(source.root, (node) => {
    if (node.kind === "Import") return false;
    if (CALLS.has(node.kind)) note(types.symbolOf(node), node);
    if (node.kind === "Apply") note(types.insertedApplyOf(node), node);
    return true;
  });
  for (const { found, node } of types.implicitUsesIn(source)) if (found !== undefined) noteAll(found, node);
}

const CALLS = new Set(["Ident", "Select", "Infix", "Interpolation"]);

/** Scala 3 has the standard library's macros built in, and `scala.reflect` is reported by its import. */
function isLibraryMacro(sym: Sym): boolean {
  if (!sym.is(Flag.Macro) || sym.file !== null || sym.language !== "scala2") return false;
  return !/^scala\.(StringContext|reflect)\./.test(sym.fullName);
}
