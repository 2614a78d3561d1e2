import type { Span } from "../print/code";
import { lineEnd, lineStart, startsLine } from "../print/lines";
import type { SourceFile } from "../syntax";

export interface Suppression {
  readonly comment: Span;
  /** None means all. */
  readonly rules: readonly string[];
  /** From the start of its first line to the end of its last. */
  readonly start: number;
  end: number;
  /** For each rule that a `migrate:on` names, where the suppression ends for that rule. */
  readonly endByRule: Map<string, number>;
}

/** The verb, then rule names, then perhaps a reason after `--`, `;` or `:`. */
const DIRECTIVE = /^\/[/*]+\s*migrate:(ok|off|on)(?![\w-])(.*?)(?:--|[;:\r\n]|\*\/|$)/;

/** The `migrate:ok`, `migrate:off` and `migrate:on` comments of one file. */
export class Suppressions {
  readonly all: Suppression[] = [];

  constructor(
    source: SourceFile,
    private readonly used: Set<number>,
  ) {
    const { text } = source;
    if (!text.includes("migrate:")) return;
    for (const comment of source.tokens.commentsIn()) {
      const directive = DIRECTIVE.exec(comment.text);
      if (directive === null) continue;
      const rules = directive[2].match(/[^\s,[\]]+/g) ?? [];
      if (directive[1] === "on") {
        this.close(rules, comment.start);
      } else {
        const end = directive[1] === "off" ? text.length : endOfSparedLine(text, comment);
        this.all.push({ comment, rules, start: lineStart(text, comment.start), end, endByRule: new Map() });
      }
    }
  }

  /** Whether a comment keeps `rule` from any part of `span`. Such a comment counts as used. */
  spares(rule: string, span: Span): boolean {
    let spared = false;
    for (const [index, { rules, start, end, endByRule }] of this.all.entries()) {
      const reaches = span.end > start || span.start >= start;
      if (reaches && span.start <= Math.min(end, endByRule.get(rule) ?? end) && covers(rules, rule)) {
        this.used.add(index);
        spared = true;
      }
    }
    return spared;
  }

  private close(rules: readonly string[], offset: number): void {
    for (const open of this.all.filter(({ end }) => end > offset)) {
      if (rules.length === 0) open.end = offset;
      for (const rule of rules) if (!open.endByRule.has(rule)) open.endByRule.set(rule, offset);
    }
  }
}

function covers(rules: readonly string[], rule: string): boolean {
  return rules.length === 0 || rules.includes(rule);
}

/** A comment on a line of its own spares the next line. */
function endOfSparedLine(text: string, comment: Span): number {
  const end = lineEnd(text, comment.end);
  const standsAlone = startsLine(text, comment.start) && text.slice(comment.end, end).trim() === "";
  return standsAlone ? lineEnd(text, text.indexOf("\n", end) + 1 || end) : end;
}
