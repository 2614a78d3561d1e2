/**
 * Plain data in a file that is read in place. Each distinct string, array and object is one record, and is known by
 * its offset. A record is its kind, then a string's length and bytes, an array's length and values, or an object's
 * keys (the offset of an array) and values. A value is twice an offset (0 is null), or twice a number plus one.
 */
import { ByteReader } from "../bytes";
import { cached, once } from "../memo";

const enum Kind {
  String,
  Array,
  Object,
}

/** The file starts with the offset of its root record. */
const HEADER_SIZE = 4;

export class RecordWriter {
  private readonly chunks: Buffer[] = [];
  private readonly offsets = new Map<string, number>();
  private size = HEADER_SIZE;

  /** Returns the offset of the record. */
  add(data: string | object): number {
    const bytes = this.encode(data);
    return cached(this.offsets, bytes.toString("latin1"), () => {
      this.chunks.push(bytes);
      this.size += bytes.length;
      return this.size - bytes.length;
    });
  }

  finish(root: object): Buffer {
    const header = Buffer.alloc(HEADER_SIZE);
    header.writeUInt32BE(this.add(root));
    return Buffer.concat([header, ...this.chunks]);
  }

  private encode(data: string | object): Buffer {
    if (typeof data === "string") {
      // JSON keeps the lone surrogates that some character constants are.
      const text = Buffer.from(JSON.stringify(data).slice(1, -1));
      return Buffer.concat([numbers([Kind.String, text.length]), text]);
    }
    const head = Array.isArray(data) ? [Kind.Array, data.length] : [Kind.Object, this.add(Object.keys(data))];
    return numbers([...head, ...Object.values(data).map((item) => this.value(item))]);
  }

  private value(data: string | object | number | null): number {
    if (data === null) return 0;
    return typeof data === "number" ? data * 2 + 1 : this.add(data) * 2;
  }
}

function numbers(values: readonly number[]): Buffer {
  const digits = (value: number, mark: number): number[] =>
    value < 128 ? [value | mark] : [...digits(Math.floor(value / 128), 0x80), (value % 128) | mark];
  return Buffer.from(values.flatMap((value) => digits(value, 0)));
}

export class RecordReader {
  private readonly strings = new Map<number, string>();
  private readonly keys = new Map<number, readonly string[]>();

  /** @param lazyKey A property of this name is read on first use. */
  constructor(
    private readonly bytes: Buffer,
    private readonly lazyKey: string,
  ) {}

  root<T>(): T {
    return this.at(this.bytes.readUInt32BE(0));
  }

  /** Arrays and objects are made afresh, so that equal declarations of two classes are not the same object. */
  at<T>(offset: number): T {
    return (this.strings.get(offset) ?? this.read(offset)) as T;
  }

  private read(offset: number): unknown {
    const reader = new ByteReader(this.bytes, offset);
    const kind: Kind = reader.u1();
    const operand = reader.base128(0);
    if (kind === Kind.Array) return reader.times(operand, () => this.value(reader.base128(0)));
    if (kind === Kind.String) {
      const text = reader.section(operand).text();
      return cached(this.strings, offset, () => (text.includes("\\") ? (JSON.parse(`"${text}"`) as string) : text));
    }
    const object: Record<string, unknown> = {};
    for (const key of cached(this.keys, operand, () => this.at<string[]>(operand))) {
      const value = reader.base128(0);
      if (key === this.lazyKey)
        Object.defineProperty(object, key, { enumerable: true, get: once(() => this.value(value)) });
      else object[key] = this.value(value);
    }
    return object;
  }

  private value(value: number): unknown {
    if (value % 2 === 1) return (value - 1) / 2;
    return value === 0 ? null : this.at(value / 2);
  }
}
