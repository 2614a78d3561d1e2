/**
 * Plain data in a file that is read in place. Each distinct string, array and object is one record, and is known by
 * its offset. A record is its kind, then a string's length and bytes, an array's length and values, or an object's
 * keys (the offset of an array) and values. A value is twice an offset (0 is null), or twice a number plus one.
 */
import { cached, once } from "../../util/memo";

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

/** Trusts its input and checks no bounds: it runs at every start, before the JIT has warmed up. */
export class RecordReader {
  /** Strings and lists of keys. Other records are made afresh, so that no two classes share a declaration. */
  private readonly shared = new Map<number, unknown>();
  private position = 0;

  /** @param lazyKey A property of this name is read on first use. */
  constructor(
    private readonly bytes: Buffer,
    private readonly lazyKey: string,
  ) {}

  root<T>(): T {
    return this.at(this.bytes.readUInt32BE(0));
  }

  at<T>(offset: number): T {
    const known = this.shared.get(offset);
    if (known !== undefined) return known as T;
    const resume = this.position;
    this.position = offset + 1;
    const kind: Kind = this.bytes[offset];
    const operand = this.number();
    const data =
      kind === Kind.String ? this.string(operand) : kind === Kind.Array ? this.array(operand) : this.object(operand);
    if (kind === Kind.String) this.shared.set(offset, data);
    this.position = resume;
    return data as T;
  }

  private string(length: number): string {
    const text = this.bytes.toString("utf8", this.position, this.position + length);
    return text.includes("\\") ? (JSON.parse(`"${text}"`) as string) : text;
  }

  private array(length: number): unknown[] {
    const items: unknown[] = [];
    while (items.length < length) items.push(this.value(this.number()));
    return items;
  }

  private object(keysOffset: number): object {
    const keys = this.at<string[]>(keysOffset);
    this.shared.set(keysOffset, keys);
    const object: Record<string, unknown> = {};
    for (let i = 0; i < keys.length; i++) {
      if (keys[i] === this.lazyKey) this.defineLazily(object, this.number());
      else object[keys[i]] = this.value(this.number());
    }
    return object;
  }

  private defineLazily(object: object, value: number): void {
    Object.defineProperty(object, this.lazyKey, { enumerable: true, get: once(() => this.value(value)) });
  }

  private value(value: number): unknown {
    if (value % 2 === 1) return (value - 1) / 2;
    return value === 0 ? null : this.at(value / 2);
  }

  private number(): number {
    for (let value = 0; ;) {
      const digit = this.bytes[this.position++];
      value = value * 128 + (digit & 0x7f);
      if (!(digit & 0x80)) return value;
    }
  }
}
