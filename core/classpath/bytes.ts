/** The input is damaged, or of a format that is newer than its reader. */
export class FormatError extends Error {}

/** A cursor that never reads past `end`. */
export class ByteReader {
  constructor(
    readonly bytes: Buffer,
    public position = 0,
    readonly end = bytes.length,
  ) {
    if (end > bytes.length) throw new FormatError("it ends too early");
  }

  get atEnd(): boolean {
    return this.position >= this.end;
  }

  /** Moves on by `count` bytes and tells where they start. */
  skip(count: number): number {
    const start = this.position;
    if (!(count >= 0 && start + count <= this.end)) throw new FormatError("it ends too early");
    this.position += count;
    return start;
  }

  u1(): number {
    return this.bytes[this.skip(1)];
  }

  u2(): number {
    return (this.u1() << 8) | this.u1();
  }

  u4(): number {
    return this.bytes.readUInt32BE(this.skip(4));
  }

  /** A reader of the next `length` bytes, which this one then leaves behind. */
  section(length: number): ByteReader {
    const start = this.skip(length);
    return new ByteReader(this.bytes, start, start + length);
  }

  /** All that is left, as UTF-8. */
  text(): string {
    return this.bytes.toString("utf8", this.skip(this.end - this.position), this.end);
  }

  /** `read` must consume at least one byte, so that a damaged count runs into the end. */
  times<T>(count: number, read: () => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  untilEnd<T>(read: () => T): T[] {
    const items: T[] = [];
    while (!this.atEnd) items.push(read());
    return items;
  }

  /** A big-endian number in base 128. The top bit of its last byte is `lastBit`, that of the others is not. */
  base128(lastBit: 0 | 0x80): number {
    for (let value = 0; ;) {
      const digit = this.u1();
      value = value * 128 + (digit & 0x7f);
      if ((digit & 0x80) === lastBit) return value;
    }
  }
}
