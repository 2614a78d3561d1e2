import { Flag } from "../../classpath/declarations";
import { nodesOfKind, nodesOf, type Arguments, type Infix, type Node, type SourceFile, type Span } from "../../syntax";
import { countAtMost } from "../../syntax/lines";
import { type Shift, SpanSet } from "../indexes/span-set";
import { nameOf } from "../indexes/name-index";
import type { ImplicitUse } from "./implicits/witness";
import type { Facts } from "./typing/facts";
import { isTypingRoot } from "./typing/roots";

interface PlainCodeOfFile {
  readonly lists: SpanSet;
  readonly selections: SpanSet;
  readonly roots: SpanSet;
}

/**
 * The code in which an earlier pass saw nothing implicit, so that a later one need not type it again. It outlives its
 * tree as spans, each of which is forgotten when an edit touches it.
 */
export class PlainCode {
  private readonly byPath = new Map<string, PlainCodeOfFile>();

  /** Its arguments went to plain parameters. */
  hasList(list: Arguments | Infix, { path }: SourceFile): boolean {
    return this.byPath.get(path)?.lists.has(openingOf(list)) ?? false;
  }

  /** It named a member of the receiver itself. */
  hasSelection(node: Node, { path }: SourceFile): boolean {
    return this.byPath.get(path)?.selections.has(node) ?? false;
  }

  /** Gives a test for the roots in which an earlier typing found no implicit search and no doubt. */
  rootTestFor({ path }: SourceFile): (node: Node) => boolean {
    const roots = this.byPath.get(path)?.roots;
    return (node) => roots !== undefined && isTypingRoot(node) && roots.has(node);
  }

  knows({ path }: SourceFile): boolean {
    return this.byPath.has(path);
  }

  /** Takes note of a file that has been typed as a whole. `others` are its further searches and its doubts. */
  learn(
    { path, root }: SourceFile,
    facts: Facts,
    uses: readonly ImplicitUse[],
    others: readonly { node: Node }[],
  ): void {
    const marks = [...uses, ...others].map(({ node }) => node.start).sort((a, b) => a - b);
    const marksUpTo = (offset: number): number => countAtMost(marks.length, (index) => marks[index], offset);
    const isPlainRoot = (node: Node): boolean =>
      isTypingRoot(node) && marksUpTo(node.start - 1) === marksUpTo(node.end);
    const enriched = new Set(uses.map(({ kind, node }) => (kind === "argument" ? null : node.parent)));
    const namesOwnMember = (node: Node): boolean => {
      const sym = facts.find(node)?.reference?.sym;
      return sym?.name === nameOf(node) && !sym.is(Flag.Extension) && !enriched.has(node);
    };
    const isPlain = (list: Node): boolean => facts.find(list)?.binding?.clause.mode === "plain";
    this.byPath.set(path, {
      lists: SpanSet.of(nodesOfKind(root, "Arguments", "Infix").filter(isPlain).map(openingOf)),
      selections: SpanSet.of(nodesOfKind(root, "Select", "Infix").filter(namesOwnMember)),
      roots: SpanSet.of(nodesOf(root).filter(isPlainRoot)),
    });
  }

  follow(path: string, shifts: readonly Shift[]): void {
    const known = this.byPath.get(path);
    if (known === undefined) return;
    const [lists, selections, roots] = [known.lists, known.selections, known.roots].map((spans) => spans.after(shifts));
    this.byPath.set(path, { lists, selections, roots });
  }
}

/** A span that an edit of the callee overlaps, and an edit inside the arguments does not. */
function openingOf(list: Arguments | Infix): Span {
  return list.kind === "Infix" ? list.operator : { start: list.start, end: list.start };
}
