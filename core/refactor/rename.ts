import { endMarkerOf, replace, type Patch } from "../print";
import { CONSTRUCTOR, classOf, hasName, nameOf, nodesNamed, type Semantics, type Sym } from "../semantics";
import {
  calleeOf,
  isRightAssociative,
  placeOf,
  precedenceOf,
  standsAsArgumentName,
  walk,
  type ImportSelector,
  type Node,
} from "../syntax";
import { attempt, holdBack, unresolvedUse, type Obstacle } from "./obstacle";
import { replaceReference, spelled } from "./references";

/**
 * Gives one new name to definitions that share a name, such as overloads or a class and its companion, and to every
 * mention of them in the project. The caller picks a name that is free wherever they are used. Every edit is of a node,
 * so the patch finds its files by itself.
 */
export function rename(definitions: readonly Sym[], name: string, types: Semantics): Patch | Obstacle {
  const usages = definitions.map((sym) => types.usages.of(sym));
  const unresolved =
    usages.flatMap(({ possible }) => possible).at(0) ??
    definitions.flatMap((sym) => unresolvedArgumentNames(sym, types)).at(0);
  if (unresolved !== undefined) return unresolvedUse(unresolved, "a name that cannot be resolved may be this one");
  const renaming = new Renaming(definitions, name, types);
  return attempt(() => [
    definitions.map((sym) => renaming.ofDefinition(sym)),
    [...new Set(usages.flatMap(({ certain }) => certain))].map((use) => renaming.ofUse(use)),
  ]);
}

class Renaming {
  private readonly oldName: string;
  private readonly text: string;

  constructor(
    private readonly definitions: readonly Sym[],
    private readonly name: string,
    private readonly types: Semantics,
  ) {
    this.oldName = definitions[0].name;
    this.text = spelled(name);
  }

  ofDefinition(sym: Sym): Patch {
    const { node, nameNode } = sym;
    if (node === null || nameNode === null) return this.holdBack("the definition is not in the project");
    if (this.types.overriddenBy(sym).some((other) => !this.mayPartFrom(other)))
      return this.holdBack("it implements or overrides a member of that name");
    const below = sym.kind === "class" ? [] : this.types.usages.overriding(sym).certain;
    if (below.some((other) => !this.mayPartFrom(other))) return this.holdBack("it is overridden under that name");
    const marker = endMarkerOf(node.kind === "PatVar" ? (node.parent ?? node) : node)?.name;
    const names = [nameNode, ...(this.isOldName(marker) ? [marker] : []), ...this.qualifiersNaming(sym)];
    return names.map((each) => replace(each, this.text));
  }

  ofUse(use: Node): Patch {
    if (use.kind === "ImportSelector") return this.ofSelector(use);
    if (nameOf(use) !== this.oldName) return this.isAlias(use) ? [] : this.cannotFollow(use);
    switch (use.kind) {
      case "Ident":
      case "TypeName":
        return replaceReference(use, this.text) ?? this.cannotFollow(use);
      case "TypeSelect":
        // `super` only told the type from another of the old name.
        return replace(use.qualifier.kind === "Super" ? use : use.name, this.text);
      case "Select":
      case "TypeProject":
        return replace(use.name, this.text);
      case "Infix":
      case "Postfix":
        return this.bindsAlike() ? replace(use.operator, this.text) : this.cannotFollow(use);
      default:
        return this.cannotFollow(use);
    }
  }

  /** A class hides an inherited one and does not override it. */
  private mayPartFrom(other: Sym): boolean {
    return other.kind === "class" || other.kind === "object" || this.definitions.includes(other);
  }

  /** The name that an import gave it, which stays. */
  private isAlias(use: Node): boolean {
    const name = nameOf(use);
    const isSimple = use.kind === "Ident" || use.kind === "TypeName";
    if (name === null || !isSimple || !this.definitions.includes(this.types.symbolOf(use) as Sym)) return false;
    return this.types.resolve(name, use.kind === "Ident" ? "term" : "type", use)?.scope.content.kind === "import";
  }

  private bindsAlike(): boolean {
    const { name, oldName } = this;
    return precedenceOf(name) === precedenceOf(oldName) && isRightAssociative(name) === isRightAssociative(oldName);
  }

  private ofSelector(selector: ImportSelector): Patch {
    const { name, parent: importer } = selector;
    if (name?.value !== this.oldName || importer?.kind !== "Importer") return [];
    const isExport = importer.parent?.kind === "Import" && importer.parent.keyword === "export";
    const bringsMore = this.types.symbolsOf(selector)?.some((sym) => !this.definitions.includes(sym)) ?? true;
    // Beside a wildcard, a renaming also keeps out whatever takes the old name next.
    const hasWildcard = importer.selectors.some(({ form }) => form === "wildcard");
    if (isExport || (selector.rename !== null && (bringsMore || hasWildcard)))
      return this.holdBack("an import or export cannot follow the new name", selector);
    if (!bringsMore) return replace(name, this.text);
    const both = `${spelled(this.oldName)}, ${this.text}`;
    return replace(selector, importer.braces ? both : `{${both}}`);
  }

  /** The mentions of a class or object in `C.this`, `private[C]` and `super[C]`. */
  private qualifiersNaming(sym: Sym): Node[] {
    const { types } = this;
    const names = new Set<Node>();
    if (!sym.isTemplate || sym.node === null) return [];
    walk(sym.node, (node) => {
      const name =
        node.kind === "This" || node.kind === "Super" ? node.qualifier : node.kind === "Modifier" ? node.within : null;
      if (!this.isOldName(name)) return;
      if (types.scopeAt(node).enclosingClasses.find((cls) => cls.name === sym.name) === sym) names.add(name);
    });
    for (const { node: heir } of sym.kind === "class" ? types.usages.subclasses(sym) : []) {
      if (heir === null) continue;
      walk(heir, (node) => {
        if (node.kind === "Super" && this.isOldName(node.mixin) && types.symbolOf(node.mixin) === sym)
          names.add(node.mixin);
      });
    }
    return [...names];
  }

  private isOldName(name: Node | null | undefined): name is Node {
    return name?.kind === "Name" && name.value === this.oldName;
  }

  private cannotFollow(use: Node): never {
    return this.holdBack("a use cannot follow the new name", use);
  }

  private holdBack(reason: string, place?: Node): never {
    return holdBack(reason, `rename \`${this.oldName}\`${place ? `, also at ${placeOf(place)}` : ""}`);
  }
}

/** A parameter is private, yet a call in any file can name it. */
function unresolvedArgumentNames(param: Sym, types: Semantics): Node[] {
  if (param.node?.kind !== "Param" || param.owner === null) return [];
  const { owner } = param;
  const mayCallOwner = (call: Node | null | undefined): boolean => {
    if (call?.kind === "Init") return [null, owner].includes(classOf(types.typeOf(call.type)));
    const callee = call?.kind === "Apply" ? calleeOf(call) : null;
    return callee !== null && [owner.name, CONSTRUCTOR].includes(nameOf(callee) ?? CONSTRUCTOR);
  };
  return types.project.files
    .filter((file) => hasName(file, param.name))
    .flatMap(({ syntax }) => nodesNamed(syntax, param.name))
    .filter((node) => standsAsArgumentName(node) && mayCallOwner(node.parent?.parent?.parent))
    .filter((node) => types.symbolOf(node) === undefined);
}
