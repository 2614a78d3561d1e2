import { isAscii, isUtf8 } from "node:buffer";

export interface Encoding {
  readonly charset: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
  readonly byteOrderMark: boolean;
}

export interface DecodedText {
  /** Without the byte order mark; line ends are as they were. */
  readonly text: string;
  readonly encoding: Encoding;
}

const MARK = "\ufeff";
const PLAIN: Encoding = { charset: "utf-8", byteOrderMark: false };

/**
 * What bytes 0x80 to 0x9F mean in Windows-1252, which is Latin-1 elsewhere. The five unassigned bytes stand for
 * themselves, so any bytes survive a round trip. Node can decode this code page but not encode it.
 */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Reads text so that `encode` gives the same bytes back. Throws on what is not text. */
export function decode(bytes: Buffer): DecodedText {
  if (isAscii(bytes) && !bytes.subarray(0, 4).includes(0)) return { text: bytes.toString("latin1"), encoding: PLAIN };
  const charset = detectCharset(bytes);
  const whole = decodeAs(charset, bytes);
  const byteOrderMark = whole.startsWith(MARK);
  return { text: byteOrderMark ? whole.slice(1) : whole, encoding: { charset, byteOrderMark } };
}

/** Throws when the encoding has no room for one of the characters. */
export function encode(text: string, { charset, byteOrderMark }: Encoding): Buffer {
  const whole = byteOrderMark ? MARK + text : text;
  switch (charset) {
    case "utf-8":
      return Buffer.from(whole, "utf8");
    case "utf-16le":
      return Buffer.from(whole, "utf16le");
    case "utf-16be":
      return Buffer.from(whole, "utf16le").swap16();
    case "windows-1252":
      return Buffer.from(whole.replace(/[\u0100-\u{10ffff}]/gu, toWindows1252), "latin1");
  }
}

function toWindows1252(character: string): string {
  const index = WINDOWS_1252.indexOf(character);
  if (index < 0) throw new Error(`Windows-1252 has no '${character}'; save the file as UTF-8`);
  return String.fromCharCode(0x80 + index);
}

function detectCharset(bytes: Buffer): Encoding["charset"] {
  const start = bytes.toString("hex", 0, 4);
  if (/^(..(..)0000|0000....)$/.test(start)) throw new Error("it is UTF-32 or not text; save the file as UTF-8");
  // Source code starts with an ASCII character, so without a mark one of UTF-16's first two bytes is zero.
  if (/^(fffe|..00)/.test(start)) return "utf-16le";
  if (/^(feff|00..)/.test(start)) return "utf-16be";
  if (isUtf8(bytes)) return "utf-8";
  if (start.startsWith("efbbbf")) throw new Error(`it is marked as UTF-8, but line ${firstBadLine(bytes)} is not`);
  return "windows-1252";
}

function firstBadLine(bytes: Buffer): number {
  const lines = bytes.toString("latin1").split("\n");
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1;
}

function decodeAs(charset: Encoding["charset"], bytes: Buffer): string {
  if (charset === "utf-8") return bytes.toString("utf8");
  if (charset === "windows-1252") {
    return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  }
  if (bytes.length % 2 !== 0) throw new Error("it starts like UTF-16, but ends in the middle of a character");
  return (charset === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
}
