import { FormatError } from "./bytes";

export function cached<K, V>(cache: Map<K, V>, key: K, compute: () => V): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = compute()));
  return value;
}

export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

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
