import { Flag } from "../declarations";
import type {
  ClassDeclaration,
  ClauseDeclaration,
  Declaration,
  Heading,
  ParamDeclaration,
  TypeParamDeclaration,
  TypeSig,
} from "../declarations";
import { isClass } from "../members";
import { simpleName } from "../names";
import { isSourceMember, scalaClass, valueClause } from "../scala-model";
import { annotationNames, dottedName, scalaType } from "../sigs";
import type { PackageTest } from "../sigs";
import { isModifier, Tag } from "./tags";
import { TastyFile } from "./tasty-file";
import type { Tree } from "./tasty-file";
import { TastyTypes } from "./types";

const FLAGS: ReadonlyMap<Tag, Flag> = new Map([
  [Tag.Private, Flag.Private],
  [Tag.PrivateQualified, Flag.Private],
  [Tag.Protected, Flag.Protected],
  [Tag.ProtectedQualified, Flag.Protected],
  [Tag.Local, Flag.Local],
  [Tag.Final, Flag.Final],
  [Tag.Sealed, Flag.Sealed],
  [Tag.Case, Flag.Case],
  [Tag.Implicit, Flag.Implicit],
  [Tag.Given, Flag.Given],
  [Tag.Lazy, Flag.Lazy],
  [Tag.Override, Flag.Override],
  [Tag.Mutable, Flag.Mutable],
  [Tag.Trait, Flag.Trait],
  [Tag.Enum, Flag.Enum],
  [Tag.Extension, Flag.Extension],
  [Tag.Inline, Flag.Inline],
  [Tag.Transparent, Flag.Transparent],
  [Tag.Macro, Flag.Macro],
  [Tag.Infix, Flag.Infix],
  [Tag.Synthetic, Flag.Synthetic],
  [Tag.Exported, Flag.Exported],
  [Tag.Open, Flag.Open],
]);

const DEFINITIONS = [Tag.ValDef, Tag.DefDef, Tag.TypeDef, Tag.Param];
const CLAUSE_PARTS = [Tag.TypeParam, Tag.Param, Tag.EmptyClause, Tag.SplitClause];

/** A definition's tree, taken apart. */
interface Definition {
  readonly tree: Tree;
  readonly name: string;
  readonly parts: readonly Tree[];
  readonly modifiers: readonly Tree[];
}

/** The top-level class and object of a TASTy file. */
export function readTasty(bytes: Buffer, isPackage: PackageTest): ClassDeclaration[] {
  return new MemberReader(new TastyFile(bytes), isPackage).topLevel();
}

class MemberReader {
  private readonly types: TastyTypes;

  constructor(
    private readonly file: TastyFile,
    isPackage: PackageTest,
  ) {
    this.types = new TastyTypes(file, isPackage, (trees) => this.members(trees, []));
  }

  topLevel(): ClassDeclaration[] {
    const unwrap = (tree: Tree): Tree[] =>
      tree.tag === Tag.Package ? this.file.children(tree).flatMap(unwrap) : [tree];
    const members = this.members(this.file.roots().flatMap(unwrap), []);
    return members.filter(isClass);
  }

  private members(trees: readonly Tree[], classParams: readonly TypeParamDeclaration[]): Declaration[] {
    const all = trees
      .filter(({ tag, operand }) => DEFINITIONS.includes(tag) && this.file.name(operand).kind !== "generated")
      .map((tree) => this.definition(tree));
    // An object is a value, which has the modifiers, and a class, which has the rest.
    const objectValues = new Map(all.filter(isObjectValue).map((value) => [value.name, value]));
    return all
      .filter((definition) => !isObjectValue(definition) && !isHidden(definition, all))
      .map((definition) =>
        has(definition, Tag.Object)
          ? this.classOrObject(definition, objectValues.get(definition.name) ?? definition)
          : this.member(definition, classParams),
      )
      .filter(isSourceMember);
  }

  private definition(tree: Tree): Definition {
    const children = this.file.children(tree);
    return {
      tree,
      name: this.file.name(tree.operand).text,
      parts: children.filter(({ tag }) => !isModifier(tag)),
      modifiers: children.filter(({ tag }) => isModifier(tag)),
    };
  }

  private member(definition: Definition, classParams: readonly TypeParamDeclaration[]): Declaration {
    const { tree, parts } = definition;
    if (tree.tag === Tag.DefDef) return this.method(definition, classParams);
    if (tree.tag === Tag.TypeDef) {
      return parts[0].tag === Tag.Template ? this.classOrObject(definition, definition) : this.typeMember(definition);
    }
    const flags = tree.tag === Tag.Param ? Flag.ParamAccessor : parts.length < 2 ? Flag.Abstract : Flag.None;
    return { kind: "value", ...this.heading(definition, flags), type: this.types.of(parts[0]) };
  }

  private typeMember(definition: Definition): Declaration {
    const { params, alias, lower, upper } = this.types.info(definition.parts[0]);
    const isOpaque = has(definition, Tag.Opaque);
    const heading = this.heading(definition, isOpaque ? Flag.Opaque : alias ? Flag.None : Flag.Abstract);
    return { kind: "type", ...heading, typeParams: params, alias: isOpaque ? null : alias, lower, upper };
  }

  private method(definition: Definition, classParams: readonly TypeParamDeclaration[]): Declaration {
    const { name, parts } = definition;
    const paramCount = parts.findIndex(({ tag }) => !CLAUSE_PARTS.includes(tag));
    const params = parts.slice(0, paramCount);
    if (name === "<init>") {
      classParams.forEach((classParam, index) => this.types.identify(params[index], classParam));
      const clauses = this.clauses(params.slice(classParams.length));
      const heading = this.heading(definition, Flag.None);
      return { kind: "method", ...heading, flags: heading.flags & ~Flag.Synthetic, clauses, result: scalaType("Unit") };
    }
    const heading = this.heading(definition, parts.length > paramCount + 1 ? Flag.None : Flag.Abstract);
    const clauses = this.clauses(params);
    const result = this.types.of(parts[paramCount]);
    // The forwarder of an exported value or object is a path, like the original.
    if (clauses.length === 0 && has(definition, Tag.Stable)) return { kind: "value", ...heading, type: result };
    return { kind: "method", ...heading, clauses, result };
  }

  private clauses(params: readonly Tree[]): ClauseDeclaration[] {
    const groups: Tree[][] = [];
    params.forEach((param, index) => {
      if (param.tag === Tag.SplitClause) return;
      if (param.tag === Tag.EmptyClause) groups.push([]);
      else if (param.tag === params[index - 1]?.tag) groups[groups.length - 1].push(param);
      else groups.push([param]);
    });
    return groups.map((group) =>
      group[0]?.tag === Tag.TypeParam
        ? { kind: "types", params: group.map((param) => this.types.typeParam(param)) }
        : valueClause(group.map((param) => this.param(this.definition(param)))),
    );
  }

  private param(definition: Definition): ParamDeclaration {
    const { tree, name, parts, modifiers } = definition;
    const flags =
      (flagsOf(modifiers) & (Flag.Implicit | Flag.Given | Flag.Inline)) |
      (has(definition, Tag.HasDefault) ? Flag.HasDefault : Flag.None);
    return { id: this.types.idOf(tree.address), name, flags, type: this.types.of(parts[0]) };
  }

  private classOrObject(definition: Definition, modified: Definition): ClassDeclaration {
    const { file, types } = this;
    const isObject = has(definition, Tag.Object);
    const trees = file.children(definition.parts[0]);
    const constructorIndex = trees.findIndex(({ tag }) => tag === Tag.DefDef);
    const header = trees.slice(0, constructorIndex < 0 ? trees.length : constructorIndex);
    const typeParams = header.filter(({ tag }) => tag === Tag.TypeParam).map((param) => types.typeParam(param));
    const self = header.find(({ tag }) => tag === Tag.SelfDef);
    const isParent = ({ tag }: Tree): boolean =>
      tag !== Tag.SelfDef && !CLAUSE_PARTS.includes(tag) && !DEFINITIONS.includes(tag);
    const heading = this.heading(modified, has(definition, Tag.Abstract) ? Flag.Abstract : Flag.None);
    return scalaClass({
      kind: isObject ? "object" : "class",
      ...heading,
      language: "scala3",
      typeParams,
      parents: header.filter(isParent).map((parent) => types.parent(parent)),
      selfType: self && !isObject ? types.of(file.firstChild(self)) : null,
      members: this.members(trees, typeParams),
    });
  }

  private heading({ name, modifiers }: Definition, flags: Flag): Heading {
    const argumentsOf = (...tags: Tag[]): TypeSig[] =>
      modifiers
        .filter(({ tag }) => tags.includes(tag))
        .map((modifier) => this.types.of(this.file.firstChild(modifier)));
    const [qualifier] = argumentsOf(Tag.PrivateQualified, Tag.ProtectedQualified);
    return {
      name,
      flags: flags | flagsOf(modifiers),
      within: qualifier ? simpleName(dottedName(qualifier)) : null,
      annotations: annotationNames(argumentsOf(Tag.Annotation)),
    };
  }
}

function flagsOf(modifiers: readonly Tree[]): Flag {
  return modifiers.reduce((flags, { tag }) => flags | (FLAGS.get(tag) ?? Flag.None), Flag.None);
}

function has({ modifiers }: Definition, modifier: Tag): boolean {
  return modifiers.some(({ tag }) => tag === modifier);
}

function isObjectValue(definition: Definition): boolean {
  return definition.tree.tag === Tag.ValDef && has(definition, Tag.Object);
}

function isHidden(definition: Definition, siblings: readonly Definition[]): boolean {
  const { name } = definition;
  if (has(definition, Tag.Invisible) || has(definition, Tag.Artifact)) return true;
  if (has(definition, Tag.FieldAccessor) && name.endsWith("_=")) return true;
  // A Scala 2 macro may stand beside its Scala 3 twin, for the sake of Scala 2's compiler.
  const isScala2Macro = has(definition, Tag.Macro) && has(definition, Tag.Erased);
  return isScala2Macro && siblings.some((other) => other.name === name && !has(other, Tag.Erased));
}
