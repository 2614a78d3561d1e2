import type { FileContext } from "../../../core/engine";
import {
  type Code,
  insertAbove,
  join,
  moved,
  type Patch,
  removeStatement,
  replace,
  span,
  withComments,
  withEndMarker,
} from "../../../core/print";
import { ref } from "../../../core/semantics";
import { isWithin } from "../../../core/syntax";
import { type Idiom } from "./idiom";

/** Continues the method's signature with all of `apply` that follows its name, and removes the helper. */
export function merge(idiom: Idiom, inApply: Patch, { source, types }: FileContext): Patch {
  const { method, helper, apply, creation } = idiom;
  const last = method.clauses.at(-1) ?? method.name;
  const dummy = types.printType(ref(null, types.std.cls("scala.DummyImplicit")), creation) ?? "DummyImplicit";
  const separator = last.kind === "TypeParamClause" ? `(using ${dummy})` : "";
  const kept = span(apply.clauses[0].start, apply.end);
  const dropped = span(last.end, method.end);
  const removed = withComments(withEndMarker(helper), helper);
  const comments = [...source.tokens.commentsIn(removed), ...source.tokens.commentsIn(dropped)]
    .filter((comment) => !isWithin(comment, kept))
    .map((comment): Code => moved(comment));
  return [
    comments.length > 0 ? insertAbove(source, method, join("\n", comments)) : [],
    replace(dropped, [separator, moved(kept, inApply)]),
    removeStatement(removed, helper),
  ];
}
