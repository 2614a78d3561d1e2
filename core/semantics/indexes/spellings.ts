import { sourceOf, walk, type Expr, type Node, nodesOfKind } from "../../syntax";
import type { Sym } from "../model/symbols";
import { baseClassesOf, classesOf } from "../model/views";
import type { Semantics } from "../semantics";
import { nameOf, nodesNamed } from "./name-index";

const DEFINING = new Set(["ClassDef", "TypeDef", "PatVar", "Param", "GivenDef"]);

/** Behind an import that we cannot see into, even the project's own names are unresolved. This follows them by spelling. */
export class Spellings {
  private readonly definitions = new Map<string, readonly Sym[]>();

  constructor(private readonly types: Semantics) {}

  /** The classes of the project that a path may be an instance of. */
  classesBehind(path: Expr): Set<Sym> {
    const found = new Set<Sym>();
    const known = this.types.symbolOf(path);
    for (const cls of classesOf(this.types.typeOf(path))) this.follow(cls, found);
    for (const sym of known === undefined ? this.named(path, false) : [known]) this.follow(sym, found);
    return found;
  }

  private follow(sym: Sym, found: Set<Sym>): void {
    const { node } = sym;
    if (found.has(sym) || sym.file === null) return;
    found.add(sym);
    const classes = sym.isTemplate ? baseClassesOf(sym) : sym.isType ? [] : classesOf(sym.info);
    for (const cls of classes) this.follow(cls, found);
    for (const type of node === null ? [] : declaredTypesOf(node)) this.followUnresolved(type, found);
  }

  private followUnresolved(type: Node, found: Set<Sym>): void {
    walk(type, (part) => {
      if (part.parent?.kind === "TypeApplied" && part !== type && part.start > part.parent.start) return false;
      if (part.kind !== "TypeName" && part.kind !== "TypeSelect") return true;
      const known = this.types.symbolOf(part);
      for (const sym of known === undefined ? this.named(part, true) : [known]) this.follow(sym, found);
      return false;
    });
  }

  private named(reference: Node, isType: boolean): Sym[] {
    const name = nameOf(reference);
    if (name === null) return [];
    const source = sourceOf(reference);
    const originals = [name];
    for (const { name: original, rename, start } of nodesOfKind(source.root, "ImportSelector")) {
      if (original !== null && rename?.value === name && start <= reference.start) originals.push(original.value);
    }
    return originals
      .flatMap((each) => this.definitionsNamed(each))
      .filter((sym) => sym.isType === isType && (!sym.isLocal || sym.file?.syntax === source));
  }

  private definitionsNamed(name: string): readonly Sym[] {
    let found = this.definitions.get(name);
    if (found === undefined) {
      const { types } = this;
      found = types.project.files
        .filter(({ text }) => text.includes(name))
        .flatMap(({ syntax }) => nodesNamed(syntax, name))
        .flatMap((node) => (DEFINING.has(node.kind) ? (types.definedBy(node) ?? []) : []));
      this.definitions.set(name, found);
    }
    return found;
  }
}

/** The parents of a class, the type of a value, or what an alias stands for. */
function declaredTypesOf(node: Node): readonly Node[] {
  if (node.kind === "ClassDef") return declaredTypesOf(node.template);
  if (node.kind === "Template") return node.parents.map(({ type }) => type);
  if (node.kind === "TypeDef") return [node];
  if (node.kind === "GivenDef" && node.template !== null) return declaredTypesOf(node.template);
  if (node.kind === "PatVar") return node.parent === null ? [] : declaredTypesOf(node.parent);
  if (node.kind === "ValDef" && node.type === null && node.rhs?.kind === "New")
    return declaredTypesOf(node.rhs.template);
  return "type" in node && node.type !== null ? [node.type] : [];
}
