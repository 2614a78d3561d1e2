/** The header, names and tree structure of a TASTy file. Trees are read one level at a time, so bodies cost nothing. */
import { ByteReader, FormatError } from "../bytes";
import { SharedParts } from "../shared-parts";
import { Tag } from "./tags";

const MAGIC = 0x5ca1ab1f;
const MAJOR_VERSION = 28;
/** That of Scala 3.9. */
const MAX_MINOR_VERSION = 9;
const UUID_SIZE = 16;
const MAX_NAME_LENGTH = 0xffff;

const enum NameTag {
  Utf8 = 1,
  Qualified = 2,
  Expanded = 3,
  ExpandPrefix = 4,
  Unique = 10,
  ObjectClass = 23,
  TargetSigned = 62,
  Signed = 63,
}

export interface Name {
  readonly text: string;
  /** `generated` is a name that source cannot spell: that of a default getter or an accessor. */
  readonly kind: "plain" | "objectClass" | "generated";
}

export interface Tree {
  readonly tag: Tag;
  readonly address: number;
  /** The name or address that comes first in trees of some kinds; 0 in the others. */
  readonly operand: number;
  /** Where its subtrees start. */
  readonly start: number;
  readonly end: number;
}

const STARTS_WITH_OPERAND: ReadonlySet<Tag> = new Set([
  Tag.ValDef,
  Tag.DefDef,
  Tag.TypeDef,
  Tag.TypeParam,
  Tag.Param,
  Tag.RefinedType,
  Tag.ParamType,
  Tag.TermRefIn,
  Tag.TypeRefIn,
  Tag.SelectIn,
]);

export function nat(reader: ByteReader): number {
  return reader.base128(0x80);
}

export class TastyFile {
  private readonly nameEntries: { readonly tag: NameTag; readonly start: number; readonly end: number }[];
  private readonly names = new SharedParts<Name>();
  private readonly trees: Buffer;

  constructor(private readonly bytes: Buffer) {
    const reader = new ByteReader(bytes);
    if (reader.u4() !== MAGIC) throw new FormatError("it is not a TASTy file");
    const [major, minor] = reader.times(3, () => nat(reader));
    if (major !== MAJOR_VERSION || minor > MAX_MINOR_VERSION) {
      throw new FormatError(
        `it has TASTy version ${major}.${minor}, and only ${MAJOR_VERSION}.0 to ${MAJOR_VERSION}.${MAX_MINOR_VERSION} (Scala 3.0 to 3.${MAX_MINOR_VERSION}) are known`,
      );
    }
    reader.skip(nat(reader) + UUID_SIZE);
    const table = reader.section(nat(reader));
    this.nameEntries = table.untilEnd(() => ({ tag: table.u1(), start: table.skip(nat(table)), end: table.position }));
    while (this.name(nat(reader)).text !== "ASTs") reader.skip(nat(reader));
    const { position, end } = reader.section(nat(reader));
    this.trees = bytes.subarray(position, end);
  }

  name(index: number): Name {
    return this.names.at(index, () => this.readName(index));
  }

  roots(): Tree[] {
    return this.children({ start: 0, end: this.trees.length });
  }

  at(address: number): Tree {
    return this.read(new ByteReader(this.trees, address));
  }

  /** The tree itself, or the one that it is a link to. Links lead backwards, so they cannot go round. */
  resolve(tree: Tree): Tree {
    while (tree.tag === Tag.SharedTerm || tree.tag === Tag.SharedType) {
      if (tree.operand >= tree.address) throw new FormatError("a shared tree is not where it should be");
      tree = this.at(tree.operand);
    }
    return tree;
  }

  contents({ start, end }: Pick<Tree, "start" | "end">): ByteReader {
    return new ByteReader(this.trees, start, end);
  }

  children(tree: Pick<Tree, "start" | "end">): Tree[] {
    const reader = this.contents(tree);
    return reader.untilEnd(() => this.read(reader));
  }

  firstChild(tree: Tree): Tree {
    return this.read(this.contents(tree));
  }

  read(reader: ByteReader): Tree {
    const address = reader.position;
    const tag: Tag = reader.u1();
    if (tag >= Tag.Package) {
      const contents = reader.section(nat(reader));
      const operand = STARTS_WITH_OPERAND.has(tag) ? nat(contents) : 0;
      return { tag, address, operand, start: contents.position, end: contents.end };
    }
    const operand = tag >= Tag.Ident || (tag >= Tag.SharedTerm && tag < Tag.This) ? nat(reader) : 0;
    const start = reader.position;
    if (tag >= Tag.This) this.read(reader);
    return { tag, address, operand, start, end: reader.position };
  }

  /** The operand of a numeric constant, with all its bits: it is in two's complement, but for a `Char`. */
  number({ address, end }: Tree, signed: boolean): bigint {
    const digits = this.trees.subarray(address + 1, end).subarray(0, 10);
    const value = digits.reduce((sum, digit) => (sum << 7n) | BigInt(digit & 0x7f), 0n);
    return signed ? BigInt.asIntN(Math.min(64, digits.length * 7), value) : value;
  }

  private readName(index: number): Name {
    const entry = this.nameEntries[index];
    if (!entry) throw new FormatError("it refers to a missing name");
    const reader = new ByteReader(this.bytes, entry.start, entry.end);
    const part = (): string => this.name(nat(reader)).text.slice(0, MAX_NAME_LENGTH);
    switch (entry.tag) {
      case NameTag.Utf8:
        return { text: reader.text(), kind: "plain" };
      case NameTag.Qualified:
        return { text: `${part()}.${part()}`, kind: "plain" };
      case NameTag.Expanded:
      case NameTag.ExpandPrefix:
        nat(reader);
        return this.name(nat(reader));
      case NameTag.Unique: {
        const suffix = `${part()}${nat(reader)}`;
        return { text: reader.atEnd ? suffix : part() + suffix, kind: "plain" };
      }
      case NameTag.ObjectClass:
        return { text: part(), kind: "objectClass" };
      case NameTag.Signed:
      case NameTag.TargetSigned:
        return this.name(nat(reader));
      default:
        return { text: part(), kind: "generated" };
    }
  }
}
