import { RESERVED, T } from "./kinds";

const INITIAL_WORDS = 1 << 15;

export function nextHash(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) | 0;
}

export function grown<Numbers extends Uint8Array | Uint16Array | Int32Array>(array: Numbers, length: number): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(length);
  larger.set(array);
  return larger;
}

/**
 * Numbers each distinct spelling. One lookup tells a keyword from a name and finds the name's string, so a name is
 * cut from the text only once, and the trees of all files share it.
 */
export class Words {
  /** Word 0 is the empty one, which tokens that are not words have. */
  readonly spellings: string[] = [""];
  kinds = new Uint8Array(INITIAL_WORDS);
  private hashes = new Int32Array(INITIAL_WORDS);
  /** Word `n` is `letters[offsets[n]]` up to `letters[offsets[n + 1]]`. */
  private offsets = new Int32Array(INITIAL_WORDS + 1);
  private letters = new Uint16Array(INITIAL_WORDS * 16);
  private slots = new Int32Array(INITIAL_WORDS * 4);

  constructor() {
    for (const [spelling, kind] of Object.entries(RESERVED)) this.numberOf(spelling, kind);
  }

  numberOf(spelling: string, kind: T): number {
    const codes = Uint16Array.from(spelling, (char) => char.charCodeAt(0));
    return this.find(spelling, codes, 0, codes.length, codes.reduce(nextHash, 0), kind);
  }

  /** The number of the word from `start` to `end`. `kind` is its kind unless it is reserved. */
  find(text: string, codes: Uint16Array, start: number, end: number, hash: number, kind: T): number {
    const { slots, offsets, letters } = this;
    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const word = slots[slot];
      let letter = offsets[word];
      if (offsets[word + 1] - letter !== end - start) continue;
      let offset = start;
      while (offset < end && letters[letter++] === codes[offset]) offset++;
      if (offset === end) return word;
    }
    return this.add(text.slice(start, end), codes, start, hash, kind);
  }

  private add(spelling: string, codes: Uint16Array, start: number, hash: number, kind: T): number {
    const word = this.spellings.length;
    if (word === this.kinds.length) this.grow();
    const offset = this.offsets[word];
    if (offset + spelling.length > this.letters.length)
      this.letters = grown(this.letters, (offset + spelling.length) * 2);
    for (let i = 0; i < spelling.length; i++) this.letters[offset + i] = codes[start + i];
    this.offsets[word + 1] = offset + spelling.length;
    this.spellings.push(spelling);
    this.kinds[word] = kind;
    this.hashes[word] = hash;
    this.place(word);
    return word;
  }

  private place(word: number): void {
    const mask = this.slots.length - 1;
    let slot = this.hashes[word] & mask;
    while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
    this.slots[slot] = word;
  }

  private grow(): void {
    const capacity = this.kinds.length * 2;
    this.kinds = grown(this.kinds, capacity);
    this.hashes = grown(this.hashes, capacity);
    this.offsets = grown(this.offsets, capacity + 1);
    this.slots = new Int32Array(capacity * 4);
    for (let word = 1; word < this.spellings.length; word++) this.place(word);
  }
}
