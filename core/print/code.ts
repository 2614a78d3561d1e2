import type { Span } from "../syntax";
import type { Patch } from "./patch";

export type { Span };

/**
 * New syntax. A `\n` in a string starts a line at the indentation of the line where the patch begins, with the
 * file's own line ending.
 */
export type Code =
  | string
  | readonly Code[]
  | { readonly type: "group" | "indent"; readonly contents: Code }
  | { readonly type: "line"; readonly soft: boolean }
  | { readonly type: "verbatim"; readonly text: string }
  | { readonly type: "moved"; readonly span: Span; readonly patch: Patch };

/** A space, or a line break if the enclosing group does not fit. */
export const line: Code = { type: "line", soft: false };

/** Nothing, or a line break if the enclosing group does not fit. */
export const softline: Code = { type: "line", soft: true };

/** Printed on one line if that fits in `maxColumn`, else with each of its own `line`s broken. */
export function group(...contents: Code[]): Code {
  return { type: "group", contents };
}

/** Lines that start inside are one level deeper. */
export function indent(...contents: Code[]): Code {
  return { type: "indent", contents };
}

/** Text whose line breaks and indentation are written as they are. */
export function verbatim(text: string): Code {
  return { type: "verbatim", text };
}

/** Existing code of the patched file with its comments, reindented for its new place, and with `patch` applied. */
export function moved(span: Span, patch: Patch = []): Code {
  return { type: "moved", span, patch };
}

/** The items with a separator between them. */
export function join(separator: Code, items: readonly Code[]): Code {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}
