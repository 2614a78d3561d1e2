import { realignments } from "../print/alignment";
import { applyEdits } from "../print/apply";
import { render } from "../print/render";
import { inTextOrder } from "../print/order";
import type { Edit } from "../print/patch";
import { cached } from "../util/memo";
import { lostComment } from "./comments";
import { EditSet } from "./conflicts";
import type { Author, Document, Revision } from "./document";
import type { Reliances } from "./reliance";
import type { Proposal } from "./visit";

export interface Settlement {
  readonly accepted: readonly Proposal[];
  /** They clash with accepted ones, so their rules must look again at the new text. */
  readonly deferred: readonly Proposal[];
  readonly revisions: ReadonlyMap<Document, Revision>;
}

type Fault = { readonly lostComment: true } | { readonly lostComment: false; readonly message: string };

/** Chooses changes that do not overlap and whose joint output parses and keeps every comment. Earlier ones win. */
export function settle(proposals: readonly Proposal[], reliances: Reliances, maxColumn: number): Settlement {
  const refused = new Set<Proposal>();
  const waiting = new Set<Proposal>();
  const verified = new Map<Document, { proposals: readonly Proposal[]; revision: Revision }>();

  for (;;) {
    const candidates = proposals.filter((proposal) => !refused.has(proposal));
    const accepted = withoutOverlaps(candidates.filter((proposal) => !waiting.has(proposal)));
    const unsupported = reliances.holdBackUnsupported(accepted);
    for (const proposal of unsupported) waiting.add(proposal);
    if (unsupported.length > 0) continue;
    const revisions = new Map<Document, Revision>();
    let isSound = true;
    for (const [document, touching] of byDocument(accepted)) {
      const known = verified.get(document);
      const outcome =
        known && isSameList(known.proposals, touching) ? known.revision : revise(document, touching, maxColumn);
      if ("syntax" in outcome) {
        verified.set(document, { proposals: touching, revision: outcome });
        if (outcome.text !== document.file.text) revisions.set(document, outcome);
        continue;
      }
      isSound = false;
      for (const culprit of culpritsAmong(document, [], touching, maxColumn)) {
        const alone = revise(document, [culprit], maxColumn);
        if ("syntax" in alone) waiting.add(culprit);
        else if (!refused.has(culprit)) refused.add(refuse(culprit, alone));
      }
    }
    if (isSound) {
      const made = new Set(accepted);
      return { accepted, deferred: candidates.filter((proposal) => !made.has(proposal)), revisions };
    }
  }
}

function withoutOverlaps(proposals: readonly Proposal[]): Proposal[] {
  const taken = new Map<Document, EditSet>();
  return proposals.filter((proposal) => {
    for (const [document, edits] of proposal.edits) {
      if (edits.some((edit) => taken.get(document)?.conflictsWith(edit))) return false;
    }
    for (const [document, edits] of proposal.edits) {
      const set = taken.get(document) ?? new EditSet();
      taken.set(document, set);
      for (const edit of edits) set.add(edit);
    }
    return true;
  });
}

function byDocument(proposals: readonly Proposal[]): Map<Document, Proposal[]> {
  const groups = new Map<Document, Proposal[]>();
  for (const proposal of proposals) {
    for (const [document, edits] of proposal.edits) {
      if (edits.every((edit) => edit.action === "claim")) continue;
      if (!groups.has(document)) groups.set(document, []);
      groups.get(document)?.push(proposal);
    }
  }
  return groups;
}

function isSameList(a: readonly Proposal[], b: readonly Proposal[]): boolean {
  return a.length === b.length && a.every((proposal, index) => proposal === b[index]);
}

function revise(document: Document, proposals: readonly Proposal[], maxColumn: number): Revision | Fault {
  const set = new EditSet();
  const authorOf = new Map<Edit, Author & { changes: string[] }>();
  for (const { id, edits, visit } of proposals) {
    for (const edit of edits.get(document) ?? []) {
      cached(authorOf, set.add(edit), () => ({ rule: visit.rule.name, changes: [] })).changes.push(id);
    }
  }
  let revision: Revision;
  try {
    revision = print(document, set.edits, authorOf, maxColumn);
  } catch (error) {
    return { lostComment: false, message: `cannot be printed (${error instanceof Error ? error.message : error})` };
  }
  const [error] = revision.syntax.errors;
  if (error !== undefined) return { lostComment: false, message: `does not parse (${error.message})` };
  const elsewhere = (): string => writtenElsewhere(document, proposals, maxColumn);
  return lostComment(document.file.syntax, revision.syntax, elsewhere) === undefined ? revision : { lostComment: true };
}

/** The white space that keeps a column aligned belongs to the change that disturbed it. */
function print(
  document: Document,
  edits: readonly Edit[],
  authorOf: ReadonlyMap<Edit, Author>,
  maxColumn: number,
): Revision {
  const { syntax, text } = document.file;
  const ordered = inTextOrder(edits, 0, text.length);
  const patched = applyEdits(syntax, ordered, maxColumn);
  const padding = new Map<Edit, Author>();
  for (const { edit, cause } of realignments(syntax, patched, maxColumn)) {
    const author = authorOf.get(ordered[cause]) as Author;
    if (!document.suppressions.spares(author.rule, edit.span)) padding.set(edit, author);
  }
  const all = inTextOrder([...ordered, ...padding.keys()], 0, text.length);
  const authors = all.map((edit) => (authorOf.get(edit) ?? padding.get(edit)) as Author);
  return document.parse(padding.size === 0 ? patched : applyEdits(syntax, all, maxColumn), authors);
}

/** A change that moves code to another file takes its comments along. */
function writtenElsewhere(document: Document, proposals: readonly Proposal[], maxColumn: number): string {
  return proposals
    .flatMap((proposal) => [...proposal.edits].filter(([other]) => other !== document))
    .flatMap(([other, edits]) => edits.map((edit) => render(edit.code, other.file.syntax, edit.span.start, maxColumn)))
    .join("\n");
}

/** Bisects `suspects` for those whose output is faulty together with `sound`. The others are added to `sound`. */
function culpritsAmong(
  document: Document,
  sound: Proposal[],
  suspects: readonly Proposal[],
  maxColumn: number,
): Proposal[] {
  if ("syntax" in revise(document, [...sound, ...suspects], maxColumn)) {
    for (const suspect of suspects) sound.push(suspect);
    return [];
  }
  if (suspects.length === 1) return [suspects[0]];
  const middle = suspects.length >>> 1;
  const halves = [suspects.slice(0, middle), suspects.slice(middle)];
  return halves.flatMap((half) => culpritsAmong(document, sound, half, maxColumn));
}

function refuse(proposal: Proposal, fault: Fault): Proposal {
  const { visit, document, at } = proposal;
  if (fault.lostComment) {
    visit.note(visit.left, document, at, "the rewrite would lose a comment", "move the comment out of the way");
  } else {
    const { name } = visit.rule;
    const message = `the output of ${name} ${fault.message}, so this change was not made`;
    visit.errors.push({ kind: "output", rule: name, location: document.locate(at), message });
  }
  return proposal;
}
