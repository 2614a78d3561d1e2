import type { Span } from "../print/code";
import { endOf, startOf } from "../print/order";
import type { Session } from "./collect";
import type { Document } from "./document";
import type { Proposal } from "./visit";

interface Touch {
  readonly document: Document;
  readonly span: Span;
}

/** Whether the user allows the change. If not, it is reported, unless all of it is suppressed or outside the paths. */
export function admit(proposal: Proposal, { options, limits, workspace: { ledger } }: Session): boolean {
  const { visit, document, at } = proposal;
  const isWritable = (target: Document): boolean => limits.allow(visit.rule, target);
  const isSpared = (touch: Touch): boolean => touch.document.suppressions.spares(visit.rule.name, touch.span);
  const touches = [...proposal.edits].flatMap(([target, edits]) =>
    edits
      .filter((edit) => edit.action !== "claim")
      .map((edit) => ({ document: target, span: { start: startOf(edit), end: endOf(edit) } })),
  );
  if (isSpared({ document, span: { start: at.start, end: at.start } })) return false;
  const wanted = touches.filter((touch) => isWritable(touch.document) && !isSpared(touch));
  if (wanted.length === 0 && (!isWritable(document) || touches.every(isSpared))) return false;

  const holdBack = (reason: string, remedy: string | null): false => {
    const place = isWritable(document) ? { document, span: at } : wanted[0];
    visit.note(visit.left, place.document, place.span, reason, remedy);
    return false;
  };
  const veto = ledger.vetoOf(proposal.id);
  if (veto !== null) return holdBack(veto.reason, veto.remedy);
  if (options.keepApi && proposal.publicDefinitions > 0) {
    return holdBack("it would change the public API", "run without --keep-api");
  }
  const outside = touches.find((touch) => !isWritable(touch.document));
  const limit = outside && limits.explain(outside.document);
  if (limit !== undefined) return holdBack(limit.reason, limit.remedy);
  const broken = touches.find((touch) => !touch.document.parses)?.document.file.path;
  if (broken !== undefined) return holdBack("it needs an edit in a file that does not parse", `repair ${broken}`);
  const spared = touches.find(isSpared);
  if (spared === undefined) return true;
  const { path, line } = spared.document.locate(spared.span);
  return holdBack("it needs an edit in a suppressed place", `remove the comment that spares ${path}:${line}`);
}
