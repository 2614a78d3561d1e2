import { FormatError } from "./bytes";

/** Reads each part of a file once, however many others refer to it, and rejects a part that contains itself. */
export class SharedParts<T> {
  private readonly parts = new Map<number, T | null>();

  at(address: number, read: () => T): T {
    const known = this.parts.get(address);
    if (known === null) throw new FormatError("a part of it contains itself");
    if (known !== undefined) return known;
    this.parts.set(address, null);
    const part = read();
    this.parts.set(address, part);
    return part;
  }
}
