import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { Lines, type Span } from "../../syntax";
import { isFile } from "../disk";

export interface Edit extends Span {
  readonly path: string;
  /** Its line ends are written as the file's own. */
  readonly text: string;
}

export type BuildRule = "build-version" | "build-options" | "build-dependencies" | "build-folders" | "build-tools";

export interface BuildChange {
  readonly rule: BuildRule;
  readonly message: string;
  /** Absolute. */
  readonly path: string;
  /** In the text as it was before any change. */
  readonly line: number;
}

export interface EditedFile {
  readonly path: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

interface OpenFile {
  readonly before: Buffer;
  readonly charset: "utf8" | "latin1";
  text: string;
  /** The edits so far, each in the text that it found. */
  readonly history: Edit[];
}

/** Stops an editor whose edit does not end what it was made for. */
const MAX_STEPS = 2000;

/** A build's files in memory. An editor makes one change, and reads the new text for the next. */
export class BuildFiles {
  readonly changes: BuildChange[] = [];
  private readonly open = new Map<string, OpenFile | null>();

  constructor(readonly root: string) {}

  /** Null if there is no such file. */
  text(path: string): string | null {
    if (!this.open.has(path)) {
      const before = isFile(path) ? readFileSync(path) : null;
      const charset = before !== null && isUtf8(before) ? "utf8" : "latin1";
      this.open.set(path, before && { before, charset, text: before.toString(charset), history: [] });
    }
    return this.open.get(path)?.text ?? null;
  }

  /** The edits must not overlap. Says whether there were any. */
  apply(rule: BuildRule, messages: string | readonly string[], edits: readonly Edit[]): boolean {
    if (edits.length === 0) return false;
    for (const message of [messages].flat()) this.note(rule, message, edits[0]);
    for (const edit of edits.toReversed().sort((a, b) => b.start - a.start)) {
      const file = this.open.get(edit.path) as OpenFile;
      const text = file.text.includes("\r\n") ? edit.text.replace(/\r?\n/g, "\r\n") : edit.text;
      file.text = file.text.slice(0, edit.start) + text + file.text.slice(edit.end);
      file.history.push({ ...edit, text });
    }
    return true;
  }

  /** Records a change for the report, once for each file. */
  note(rule: BuildRule, message: string, place: Pick<Edit, "path" | "start">): void {
    const { path } = place;
    const isKnown = this.changes.some((change) => change.path === path && change.message === message);
    if (!isKnown) this.changes.push({ rule, message, path, line: this.originalLineOf(place) });
  }

  /** Calls `step` until it has nothing more to change. */
  repeat(step: () => boolean): void {
    for (let count = 0; step(); count++) {
      if (count > MAX_STEPS) throw new Error(`the edit "${this.changes.at(-1)?.message}" does not settle`);
    }
  }

  get edited(): EditedFile[] {
    return [...this.open].flatMap(([path, file]) => {
      const after = file && Buffer.from(file.text, file.charset);
      return file && after && !after.equals(file.before) ? { path, before: file.before, after } : [];
    });
  }

  private originalLineOf({ path, start }: Pick<Edit, "path" | "start">): number {
    const { before, charset, history } = this.open.get(path) as OpenFile;
    const offset = history.reduceRight((at, edit) => {
      return at <= edit.start ? at : Math.max(edit.start, at - edit.text.length + (edit.end - edit.start));
    }, start);
    return new Lines(before.toString(charset)).positionOf(offset).line;
  }
}
