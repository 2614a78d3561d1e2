import { standardLibrary } from "../../core/classpath";
import { addEmptyLists, type EmptyLists } from "../../core/classpath/empty-lists";
import { CONSTRUCTOR, Semantics, classOf, clausesOf, isRootedInJava, type Sym } from "../../core/semantics";

/** The methods of the shipped index that must be called with `()`. Only the typer knows which override Java's. */
export function standardEmptyLists(): EmptyLists {
  const libraries = standardLibrary();
  const { std } = new Semantics({ files: [], libraries });
  const found = { first: [], later: [] };
  const visit = (sym: Sym | null): void => {
    if (sym?.isTemplate) sym.declarations.all.forEach(visit);
    if (sym?.kind !== "method" || (sym.name !== CONSTRUCTOR && isRootedInJava(sym))) return;
    const lists = clausesOf(sym.info).flatMap(({ mode, params }) => (mode === "plain" ? [params.length] : []));
    addEmptyLists(found, sym.name, lists);
  };
  for (const name of libraries.classNames().filter((each) => each.startsWith("scala."))) {
    visit(std.cls(name));
    visit(classOf(std.object(name)));
  }
  return { first: [...new Set(found.first)].sort(), later: [...new Set(found.later)].sort() };
}
