import { Flag } from "../../../classpath/declarations";
import type { ModifierKeyword, Modifiers, Node, TypeNode } from "../../../syntax";
import { Sym, type SymKind } from "../../model/symbols";
import type { ProjectFile } from "../../project";
import { isScala2 } from "./scope";

const MODIFIER_FLAGS: Partial<Record<ModifierKeyword, Flag>> = {
  abstract: Flag.Abstract,
  case: Flag.Case,
  final: Flag.Final,
  implicit: Flag.Implicit,
  infix: Flag.Infix,
  inline: Flag.Inline,
  lazy: Flag.Lazy,
  opaque: Flag.Opaque,
  open: Flag.Open,
  override: Flag.Override,
  private: Flag.Private,
  protected: Flag.Protected,
  sealed: Flag.Sealed,
  transparent: Flag.Transparent,
  var: Flag.Mutable,
};

export interface SourceSymbol {
  readonly kind: SymKind;
  readonly name: string;
  readonly owner: Sym;
  readonly node: Node;
  readonly nameNode: Node | null;
  readonly modifiers?: Modifiers;
  readonly flags?: Flag;
}

export function sourceSymbol(
  { kind, name, owner, node, nameNode, modifiers = [], flags }: SourceSymbol,
  file: ProjectFile,
): Sym {
  const sym = new Sym(kind, name, owner, flags);
  sym.node = node;
  sym.nameNode = nameNode;
  sym.file = file;
  sym.language = isScala2(file) ? "scala2" : "scala3";
  for (const modifier of modifiers) {
    if (modifier.kind !== "Modifier") continue;
    sym.flags |= MODIFIER_FLAGS[modifier.keyword] ?? Flag.None;
    if (modifier.within?.value === "this") sym.flags |= Flag.Local;
    else if (modifier.within !== null) sym.within = modifier.within.value;
  }
  return sym;
}

/** The name that the compiler gives to an anonymous given of these types. */
export function inventedName(types: readonly TypeNode[]): string {
  return `given_${types.map((type) => typeWords(type, true)).join("_")}`;
}

function typeWords(type: TypeNode, withArguments: boolean): string {
  const joined = (parts: readonly TypeNode[]): string => parts.map((part) => typeWords(part, false)).join("_");
  switch (type.kind) {
    case "TypeName":
      return type.name;
    case "TypeSelect":
    case "TypeProject":
      return type.name.value;
    case "TypeSingleton":
      return type.path.kind === "Ident"
        ? `${type.path.name}_type`
        : type.path.kind === "Select"
          ? `${type.path.name.value}_type`
          : "";
    case "TypeApplied":
      return joined(withArguments ? [type.constructor, ...type.args] : [type.constructor]);
    case "TypeInfix":
      return joined(withArguments ? [type.operator, type.left, type.right] : [type.operator]);
    case "TypeTuple":
      return joined(type.elements);
    case "TypeFunction":
      return withArguments ? `${joined(type.params)}_to_${typeWords(type.result, false)}` : "Function";
    case "TypeParens":
    case "TypeAnnotated":
      return typeWords(type.type, withArguments);
    case "TypeLambda":
      return typeWords(type.body, withArguments);
    case "TypeRefined":
      return type.base === null ? "" : typeWords(type.base, withArguments);
    default:
      return "";
  }
}
