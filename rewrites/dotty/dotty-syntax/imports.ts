import type { FileContext } from "../../../core/engine";
import { type Patch, removeWithSpace, replace, replaceKeepingComments, span } from "../../../core/print";
import type { GivenImport, ImportSelector, SourceFile, TypeNode } from "../../../core/syntax";

export function rewriteGivenImport(form: GivenImport, { source, report }: FileContext): void {
  const selectors = form.node.importers.flatMap((importer) => importer.selectors);
  report.change(form, "import givens with a `given` selector", [
    removeWithSpace(source, form),
    selectors.map((selector) => (selector.form === "given" ? givenSelector(selector, source) : [])),
  ]);
}

function givenSelector(selector: ImportSelector, source: SourceFile): Patch {
  if (selector.bound === null) return replace(selector, "given");
  const types = alternativesOf(selector.bound);
  return types.map(({ start }, index) =>
    index === 0
      ? replaceKeepingComments(source, span(selector.start, start), "given ")
      : replaceKeepingComments(source, span(types[index - 1].end, start), ", given "),
  );
}

function alternativesOf(type: TypeNode): TypeNode[] {
  const isUnion = type.kind === "TypeInfix" && type.operator.name === "|";
  return isUnion ? [...alternativesOf(type.left), ...alternativesOf(type.right)] : [type];
}
