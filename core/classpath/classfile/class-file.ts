/** The structure of a class file: chapter 4 of the Java Virtual Machine Specification. */
import { ByteReader, FormatError } from "../bytes";

export const enum Access {
  Public = 0x1,
  Private = 0x2,
  Protected = 0x4,
  Static = 0x8,
  Final = 0x10,
  Varargs = 0x80,
  Interface = 0x200,
  Abstract = 0x400,
  Synthetic = 0x1000,
  Enum = 0x4000,
}

const enum Constant {
  Utf8 = 1,
  Integer = 3,
  Float = 4,
  Long = 5,
  Double = 6,
  Class = 7,
  String = 8,
}

/** The length of each kind of constant but `Utf8`, by its tag. */
const CONSTANT_SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

type Attributes = ReadonlyMap<string, ByteReader>;

export interface Attributed {
  readonly access: Access;
  readonly attributes: Attributes;
}

export interface Member extends Attributed {
  readonly name: string;
  readonly descriptor: string;
}

export interface InnerClass {
  /** Null for a local or anonymous class. */
  readonly outer: string | null;
  readonly name: string;
  readonly access: Access;
}

export interface Annotation {
  readonly descriptor: string;
  /** The constants of its string arguments, also of those in arrays. */
  readonly strings: readonly number[];
}

/** Class names are binary ones: `java/util/Map$Entry`. */
export class ClassFile implements Attributed {
  readonly access: Access;
  readonly name: string;
  readonly parents: readonly string[];
  readonly fields: readonly Member[];
  readonly methods: readonly Member[];
  readonly attributes: Attributes;
  /** Every nested class that this one declares or mentions. */
  readonly innerClasses: ReadonlyMap<string, InnerClass>;
  private readonly constants: number[] = [];
  private readonly texts: string[] = [];

  constructor(private readonly bytes: Buffer) {
    const reader = new ByteReader(bytes);
    if (reader.u4() !== 0xcafebabe) throw new FormatError("it is not a class file");
    reader.skip(4);
    this.indexConstants(reader);
    this.access = reader.u2();
    this.name = this.className(reader.u2());
    const parents = [reader.u2(), ...reader.times(reader.u2(), () => reader.u2())];
    this.parents = parents.filter((index) => index !== 0).map((index) => this.className(index));
    this.fields = this.readMembers(reader);
    this.methods = this.readMembers(reader);
    this.attributes = this.readAttributes(reader);
    this.innerClasses = this.readInnerClasses();
  }

  signature(of: Attributed): string | null {
    const reader = open(of, "Signature");
    return reader && this.text(reader.u2());
  }

  parameterNames(method: Member): string[] {
    const reader = open(method, "MethodParameters");
    const indices = reader?.times(reader.u1(), () => reader.u4() >>> 16) ?? [];
    return indices.map((index) => (index === 0 ? "" : this.text(index)));
  }

  /** A constant field's string, or the bits of its number. */
  constantValue(field: Member): string | bigint | null {
    const reader = open(field, "ConstantValue");
    if (!reader) return null;
    const index = reader.u2();
    const start = this.constants[index];
    switch (this.bytes[start - 1]) {
      case Constant.Integer:
      case Constant.Float:
        return BigInt(this.bytes.readInt32BE(start));
      case Constant.Long:
      case Constant.Double:
        return this.bytes.readBigInt64BE(start);
      default:
        return this.text(this.constant(index, Constant.String).u2());
    }
  }

  annotations(of: Attributed): Annotation[] {
    return ["RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations"].flatMap((name) => {
      const reader = open(of, name);
      return reader?.times(reader.u2(), () => this.readAnnotation(reader)) ?? [];
    });
  }

  /** Decodes modified UTF-8, in which each UTF-16 unit stands alone and zero takes two bytes. */
  text(index: number): string {
    if (this.texts[index] !== undefined) return this.texts[index];
    const reader = this.constant(index, Constant.Utf8);
    const length = reader.u2();
    const raw = this.bytes.toString("latin1", reader.position, reader.position + length);
    return (this.texts[index] = raw.replace(/[\xc0-\xdf].|[\xe0-\xef]../gs, decodeUnit));
  }

  private className(index: number): string {
    return this.text(this.constant(index, Constant.Class).u2());
  }

  private constant(index: number, tag: Constant): ByteReader {
    const start = this.constants[index];
    if (this.bytes[start - 1] !== tag) throw new FormatError(`constant ${index} is of the wrong kind`);
    return new ByteReader(this.bytes, start);
  }

  private indexConstants(reader: ByteReader): void {
    const count = reader.u2();
    for (this.constants.push(0); this.constants.length < count;) {
      const tag = reader.u1();
      if (tag !== Constant.Utf8 && !CONSTANT_SIZES[tag]) throw new FormatError(`constant kind ${tag} is not known`);
      this.constants.push(reader.position);
      reader.skip(tag === Constant.Utf8 ? reader.u2() : CONSTANT_SIZES[tag]);
      if (tag === Constant.Long || tag === Constant.Double) this.constants.push(0);
    }
  }

  private readMembers(reader: ByteReader): Member[] {
    return reader.times(reader.u2(), () => ({
      access: reader.u2(),
      name: this.text(reader.u2()),
      descriptor: this.text(reader.u2()),
      attributes: this.readAttributes(reader),
    }));
  }

  private readAttributes(reader: ByteReader): Attributes {
    return new Map(reader.times(reader.u2(), () => [this.text(reader.u2()), reader.section(reader.u4())]));
  }

  private readInnerClasses(): Map<string, InnerClass> {
    const reader = open(this, "InnerClasses");
    return new Map(
      reader?.times(reader.u2(), (): [string, InnerClass] => {
        const [inner, outer, name, access] = reader.times(4, () => reader.u2());
        return [
          this.className(inner),
          { outer: outer && name ? this.className(outer) : null, name: name ? this.text(name) : "", access },
        ];
      }),
    );
  }

  private readAnnotation(reader: ByteReader): Annotation {
    const descriptor = this.text(reader.u2());
    const strings = reader.times(reader.u2(), () => {
      reader.skip(2);
      return this.readStringArguments(reader);
    });
    return { descriptor, strings: strings.flat() };
  }

  private readStringArguments(reader: ByteReader): number[] {
    const tag = String.fromCharCode(reader.u1());
    if (tag === "s") return [reader.u2()];
    if (tag === "[") return reader.times(reader.u2(), () => this.readStringArguments(reader)).flat();
    if (tag === "@") this.readAnnotation(reader);
    else reader.skip(tag === "e" ? 4 : 2);
    return [];
  }
}

function open({ attributes }: Attributed, name: string): ByteReader | null {
  const attribute = attributes.get(name);
  return attribute ? new ByteReader(attribute.bytes, attribute.position, attribute.end) : null;
}

function decodeUnit(bytes: string): string {
  let unit = bytes.charCodeAt(0) & 0x1f;
  for (let i = 1; i < bytes.length; i++) unit = (unit << 6) | (bytes.charCodeAt(i) & 0x3f);
  return String.fromCharCode(unit);
}
