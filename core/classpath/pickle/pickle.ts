/** The table of entries that Scala 2 stores in a class file, as `scala.reflect.internal.pickling` defines it. */
import { cached } from "../../util/memo";
import { ByteReader, FormatError } from "../bytes";
import type { ClassFile } from "../classfile/class-file";
import { decodeName } from "../names";

export const enum Entry {
  TermName = 1,
  TypeName = 2,
  NoSymbol = 3,
  TypeSymbol = 4,
  AliasSymbol = 5,
  ClassSymbol = 6,
  ModuleSymbol = 7,
  ValueSymbol = 8,
  External = 9,
  ExternalModuleClass = 10,
  NoType = 11,
  NoPrefix = 12,
  ThisType = 13,
  SingleType = 14,
  ConstantType = 15,
  TypeRef = 16,
  TypeBounds = 17,
  RefinedType = 18,
  ClassInfo = 19,
  MethodType = 20,
  PolyType = 21,
  UnitLiteral = 24,
  BooleanLiteral = 25,
  StringLiteral = 33,
  NullLiteral = 34,
  ClassLiteral = 35,
  EnumLiteral = 36,
  SymbolAnnotation = 40,
  AnnotatedType = 42,
  SuperType = 46,
  ExistentialType = 48,
}

/** The low 32 bits of a symbol's flags. Some bits mean one thing for a class and another for a parameter. */
export const enum Bit {
  Implicit = 1 << 0,
  Final = 1 << 1,
  Private = 1 << 2,
  Protected = 1 << 3,
  Sealed = 1 << 4,
  Override = 1 << 5,
  Case = 1 << 6,
  Abstract = 1 << 7,
  Deferred = 1 << 8,
  Method = 1 << 9,
  Module = 1 << 10,
  Mutable = 1 << 12,
  Param = 1 << 13,
  Macro = 1 << 15,
  Covariant = 1 << 16,
  Contravariant = 1 << 17,
  AbstractOverride = 1 << 18,
  Local = 1 << 19,
  Synthetic = 1 << 21,
  Stable = 1 << 22,
  Trait = 1 << 25,
  DefaultParam = Trait,
  Bridge = 1 << 26,
  Accessor = 1 << 27,
  SuperAccessor = 1 << 28,
  ParamAccessor = 1 << 29,
  Lazy = 1 << 31,
}

/** A symbol that the pickle defines. Its numbers are indices of entries. */
export interface PickledSymbol {
  readonly index: number;
  readonly tag: Entry;
  readonly name: string;
  readonly owner: number;
  readonly bits: Bit;
  readonly within: number | null;
  readonly info: number;
  readonly selfType: number | null;
}

const SIGNATURES = ["Lscala/reflect/ScalaSignature;", "Lscala/reflect/ScalaLongSignature;"];
const EXPANDED_NAME_BIT = 2 ** 36;
const MAJOR_VERSION = 5;
const MAX_MINOR_VERSION = 2;

/** The annotation holds seven bits in each character, least significant first, each character raised by one. */
export function pickleBytes(file: ClassFile): Buffer | null {
  const signature = file.annotations(file).find(({ descriptor }) => SIGNATURES.includes(descriptor));
  if (!signature) return null;
  const text = signature.strings.map((index) => file.text(index)).join("");
  const bytes = Buffer.alloc((text.length * 7) >> 3);
  for (let i = 0, written = 0, pending = 0, count = 0; i < text.length; i++) {
    pending |= ((text.charCodeAt(i) - 1) & 0x7f) << count;
    count += 7;
    if (count < 8) continue;
    bytes[written++] = pending;
    pending >>= 8;
    count -= 8;
  }
  return bytes;
}

export class Pickle {
  private readonly tags: Entry[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly names = new Map<number, string>();
  /** In the order of their entries, which is that of the source. */
  readonly symbols = new Map<number, PickledSymbol>();
  /** The symbols that `forSome` binds. */
  readonly existentials = new Set<number>();
  /** The types of each symbol's annotations. */
  readonly annotations = new Map<number, number[]>();
  private readonly owned = new Map<number, PickledSymbol[]>();

  constructor(private readonly bytes: Buffer) {
    const reader = new ByteReader(bytes);
    const [major, minor, count] = reader.times(3, () => reader.base128(0));
    if (major !== MAJOR_VERSION || minor > MAX_MINOR_VERSION) {
      throw new FormatError(
        `its Scala signature has version ${major}.${minor}, and ${MAJOR_VERSION}.${MAX_MINOR_VERSION} is the newest known`,
      );
    }
    while (this.tags.length < count) {
      this.tags.push(reader.u1());
      this.starts.push(reader.skip(reader.base128(0)));
      this.ends.push(reader.position);
    }
    this.tags.forEach((tag, index) => this.register(tag, index));
  }

  tag(index: number): Entry {
    if (!(index < this.tags.length)) throw new FormatError("its Scala signature refers to a missing entry");
    return this.tags[index];
  }

  /** The entries that an entry refers to. */
  refs(index: number): number[] {
    const reader = this.open(index);
    return reader.untilEnd(() => reader.base128(0));
  }

  text(index: number): string {
    return this.open(index).text();
  }

  name(index: number): string {
    return cached(this.names, index, () => decodeName(this.text(index)));
  }

  /** A signed big-endian number in as few bytes as it needs. */
  number(index: number): bigint {
    const reader = this.open(index);
    const digits = reader.untilEnd(() => BigInt(reader.u1())).slice(0, 8);
    return BigInt.asIntN(
      digits.length * 8,
      digits.reduce((value, digit) => (value << 8n) | digit, 0n),
    );
  }

  symbol(index: number): PickledSymbol {
    const symbol = this.symbols.get(index);
    if (!symbol) throw new FormatError("its Scala signature refers to a missing symbol");
    return symbol;
  }

  /** The name of a symbol, whether it is defined here or not. */
  symbolName(index: number): string {
    return this.symbols.get(index)?.name ?? this.name(this.refs(index)[0]);
  }

  ownedBy(owner: number): readonly PickledSymbol[] {
    return this.owned.get(owner) ?? [];
  }

  private open(index: number): ByteReader {
    this.tag(index);
    return new ByteReader(this.bytes, this.starts[index], this.ends[index]);
  }

  private register(tag: Entry, index: number): void {
    if (tag >= Entry.TypeSymbol && tag <= Entry.ValueSymbol) {
      const symbol = this.readSymbol(tag, index);
      this.symbols.set(index, symbol);
      cached(this.owned, symbol.owner, () => []).push(symbol);
    } else if (tag === Entry.ExistentialType) {
      for (const bound of this.refs(index).slice(1)) this.existentials.add(bound);
    } else if (tag === Entry.SymbolAnnotation) {
      const [symbol, type] = this.refs(index);
      cached(this.annotations, symbol, () => []).push(type);
    }
  }

  private readSymbol(tag: Entry, index: number): PickledSymbol {
    const [name, owner, flags, ...rest] = this.refs(index);
    const next = this.tag(rest[0]);
    const within = next >= Entry.NoSymbol && next <= Entry.ExternalModuleClass ? rest[0] : null;
    const [info, selfType = null] = within === null ? rest : rest.slice(1);
    // A private member that other classes reach is made public under a name like `a$b$Owner$$name`.
    const isExpanded = Math.floor(flags / EXPANDED_NAME_BIT) % 2 === 1;
    const bits = flags | (isExpanded && !(flags & Bit.Protected) ? Bit.Private : 0);
    const spelled = isExpanded ? decodeName(this.text(name).replace(/^.*[^$]\$\$/, "")) : this.name(name);
    return { index, tag, name: spelled, owner, bits, within, info, selfType };
  }
}
