import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { crc32, inflateRawSync } from "node:zlib";
import { FormatError } from "./bytes";

const END_RECORD = Buffer.from("PK\x05\x06", "latin1");
const END_RECORD_SIZE = 22;
const MAX_COMMENT_SIZE = 0xffff;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_LOCATOR_SIZE = 20;
const ZIP64_END_RECORD_SIZE = 56;
const ZIP64_EXTRA_FIELD = 1;
const IN_ZIP64_FIELD = 0xffffffff;
const DIRECTORY_HEADER = 0x02014b50;
const DIRECTORY_HEADER_SIZE = 46;
const LOCAL_HEADER = 0x04034b50;
const LOCAL_HEADER_SIZE = 30;
const STORED = 0;
const DEFLATED = 8;
/** Far above any real class, far below what a damaged size could ask for. */
const MAX_ENTRY_SIZE = 64 << 20;

/**
 * A zip file of which only the central directory is in memory; zip libraries want the whole file there, or are
 * asynchronous. An entry is known by its place in that directory, so listing a jar makes no object for each class.
 */
export class ZipFile {
  /** The central directory, as Latin-1, to find names in. */
  private readonly text: string;
  private readonly directory: Buffer;
  /** The length of what precedes the archive: a launcher script, or the header of a JDK module. */
  private readonly preamble: number;

  constructor(private readonly path: string) {
    [this.directory, this.preamble] = withFile(path, readDirectory);
    this.text = this.directory.toString("latin1");
  }

  /** The entries whose names end in one of `extensions`, by their folder (with its final slash). */
  entriesByFolder(extensions: readonly string[]): Map<string, number[]> {
    const { directory, text } = this;
    const folders = new Map<string, number[]>();
    let folder: string | undefined;
    let entries: number[] = [];
    for (let entry = 0, next; entry < directory.length; entry = next) {
      if (directory.readUInt32LE(entry) !== DIRECTORY_HEADER) throw new FormatError("its directory is damaged");
      const start = entry + DIRECTORY_HEADER_SIZE;
      const end = this.nameEnd(entry);
      next = end + directory.readUInt16LE(entry + 30) + directory.readUInt16LE(entry + 32);
      if (!extensions.some((extension) => text.endsWith(extension, end))) continue;
      const folderEnd = Math.max(start, text.lastIndexOf("/", end - 1) + 1);
      if (folder?.length !== folderEnd - start || !text.startsWith(folder, start)) {
        folder = text.slice(start, folderEnd);
        const name = directory.toString("utf8", start, folderEnd);
        folders.set(name, (entries = folders.get(name) ?? []));
      }
      entries.push(entry);
    }
    return folders;
  }

  /** Null if there is no such entry. */
  readNamed(name: string): Buffer | null {
    for (let at = this.text.indexOf(name); at >= DIRECTORY_HEADER_SIZE; at = this.text.indexOf(name, at + 1)) {
      const entry = at - DIRECTORY_HEADER_SIZE;
      if (this.directory.readUInt32LE(entry) === DIRECTORY_HEADER && this.nameOf(entry) === name)
        return this.read(entry);
    }
    return null;
  }

  nameOf(entry: number): string {
    return this.directory.toString("utf8", entry + DIRECTORY_HEADER_SIZE, this.nameEnd(entry));
  }

  read(entry: number): Buffer {
    const [size, packedSize, offset] = this.extentOf(entry);
    const packed = withFile(this.path, (file) => {
      const start = this.preamble + offset;
      const header = readAt(file, start, LOCAL_HEADER_SIZE);
      if (header.readUInt32LE(0) !== LOCAL_HEADER) throw new FormatError("its zip header is damaged");
      return readAt(file, start + LOCAL_HEADER_SIZE + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
    });
    const method = this.directory.readUInt16LE(entry + 10);
    if (method !== STORED && method !== DEFLATED) throw new FormatError(`zip method ${method} is not supported`);
    const bytes = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: MAX_ENTRY_SIZE });
    if (bytes.length !== size || crc32(bytes) !== this.directory.readUInt32LE(entry + 16)) {
      throw new FormatError("its checksum is wrong");
    }
    return bytes;
  }

  private nameEnd(entry: number): number {
    return entry + DIRECTORY_HEADER_SIZE + this.directory.readUInt16LE(entry + 28);
  }

  /** Size, packed size and offset. Those too large for their field follow, in this order, in the zip64 one. */
  private extentOf(entry: number): number[] {
    const { directory } = this;
    const values = [24, 20, 42].map((field) => directory.readUInt32LE(entry + field));
    if (!values.includes(IN_ZIP64_FIELD)) return values;
    let extra = this.nameEnd(entry);
    while (directory.readUInt16LE(extra) !== ZIP64_EXTRA_FIELD) extra += 4 + directory.readUInt16LE(extra + 2);
    let taken = 0;
    return values.map((value) =>
      value === IN_ZIP64_FIELD ? Number(directory.readBigUInt64LE(extra + 4 + 8 * taken++)) : value,
    );
  }
}

function readDirectory(file: number): [directory: Buffer, preamble: number] {
  const { size } = fstatSync(file);
  const tailStart = Math.max(0, size - MAX_COMMENT_SIZE - END_RECORD_SIZE - ZIP64_LOCATOR_SIZE - ZIP64_END_RECORD_SIZE);
  const tail = readAt(file, tailStart, size - tailStart);
  let end = tail.lastIndexOf(END_RECORD, -END_RECORD_SIZE);
  if (end < 0) throw new FormatError("it is not a zip file, or is cut short");
  let length = tail.readUInt32LE(end + 12);
  let offset = tail.readUInt32LE(end + 16);
  if (end >= ZIP64_LOCATOR_SIZE && tail.readUInt32LE(end - ZIP64_LOCATOR_SIZE) === ZIP64_LOCATOR) {
    end -= ZIP64_LOCATOR_SIZE + ZIP64_END_RECORD_SIZE;
    length = Number(tail.readBigUInt64LE(end + 40));
    offset = Number(tail.readBigUInt64LE(end + 48));
  }
  const start = tailStart + end - length;
  return [readAt(file, start, length), start - offset];
}

function withFile<T>(path: string, use: (file: number) => T): T {
  const file = openSync(path, "r");
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}

function readAt(file: number, position: number, length: number): Buffer {
  if (position < 0 || position + length > fstatSync(file).size) throw new FormatError("it ends too early");
  const bytes = Buffer.allocUnsafe(length);
  if (readSync(file, bytes, 0, length, position) !== length) throw new FormatError("it ends too early");
  return bytes;
}
