import type { ProjectContext } from "../../../core/engine";
import { addImport, type Patch } from "../../../core/print";
import { nameOf, type ProjectFile, type Scope } from "../../../core/semantics";
import type { Node } from "../../../core/syntax";

const FEATURE = "implicitConversions";

/** Scala 3 warns where a `Conversion` is applied, unless the feature is on there. Null if it is. */
export function enableConversions({ types }: ProjectContext, file: ProjectFile, use: Node): Patch | null {
  const isOption = (option: string): boolean => option.startsWith("-language:") && option.includes(FEATURE);
  if (file.module.compilerOptions.some(isOption) || isImported(types.scopeAt(use))) return null;
  const meaning = types.resolve("scala", "term", use)?.members[0].sym.fullName ?? "scala";
  return addImport(file.syntax, use, `${meaning === "scala" ? "" : "_root_."}scala.language.${FEATURE}`);
}

function isImported({ content, outer }: Scope): boolean {
  if (content.kind === "import") {
    const { qualifier, selectors } = content.importer;
    const selector = selectors.find(({ name }) => name?.value === FEATURE);
    if (qualifier !== null && nameOf(qualifier) === "language" && selector !== undefined)
      return selector.rename === null;
  }
  return outer !== null && isImported(outer);
}
