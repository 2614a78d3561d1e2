import { Flag } from "../classpath/declarations";
import { nodesOfKind, type Arguments, type Infix, type Node, type SourceFile, type Span } from "../syntax";
import type { ImplicitUse } from "./implicits/witness";
import { nameOf } from "./name-index";
import { type Shift, SpanSet } from "./span-set";
import type { Facts } from "./typing/facts";

interface PlainCallsOfFile {
  readonly lists: SpanSet;
  readonly selections: SpanSet;
}

/**
 * The calls in which an earlier pass saw nothing implicit, so that a later one need not type the code around them
 * again. They outlive their trees as spans, and are forgotten when an edit touches them.
 */
export class PlainCalls {
  private readonly byPath = new Map<string, PlainCallsOfFile>();

  /** Its arguments went to plain parameters. */
  hasList(list: Arguments | Infix, { path }: SourceFile): boolean {
    return this.byPath.get(path)?.lists.has(openingOf(list)) ?? false;
  }

  /** It named a member of the receiver itself. */
  hasSelection(node: Node, { path }: SourceFile): boolean {
    return this.byPath.get(path)?.selections.has(node) ?? false;
  }

  /** Takes note of a file that has been typed as a whole. */
  learn({ path, root }: SourceFile, facts: Facts, uses: readonly ImplicitUse[]): void {
    if (this.byPath.has(path)) return;
    const enriched = new Set(uses.map(({ kind, node }) => (kind === "argument" ? null : node.parent)));
    const namesOwnMember = (node: Node): boolean => {
      const sym = facts.find(node)?.reference?.sym;
      return sym?.name === nameOf(node) && !sym.is(Flag.Extension) && !enriched.has(node);
    };
    const isPlain = (list: Node): boolean => facts.find(list)?.binding?.clause.mode === "plain";
    this.byPath.set(path, {
      lists: SpanSet.of(nodesOfKind(root, "Arguments", "Infix").filter(isPlain).map(openingOf)),
      selections: SpanSet.of(nodesOfKind(root, "Select", "Infix").filter(namesOwnMember)),
    });
  }

  follow(path: string, shifts: readonly Shift[]): void {
    const known = this.byPath.get(path);
    if (known === undefined) return;
    this.byPath.set(path, { lists: known.lists.after(shifts), selections: known.selections.after(shifts) });
  }
}

/** An edit of the callee touches this, and one of the arguments does not. */
function openingOf(list: Arguments | Infix): Span {
  return list.kind === "Infix" ? list.operator : { start: list.start, end: list.start };
}
