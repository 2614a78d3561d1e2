import { editKey } from "../../engine/conflicts";
import { type Edit, editsOf, type Span } from "../../print";
import { elaborate, type Elaboration, type Form } from "../../refactor/elaborate";
import { isInPath } from "../../refactor/elaborate/elaboration";
import type { ProjectFile } from "../../semantics";
import {
  ancestors,
  calleeOf,
  children,
  hasModifier,
  isExpr,
  isPartOf,
  isPattern,
  isTypeNode,
  type Node,
  sourceOf,
  walk,
  wholeCallOf,
} from "../../syntax";
import { cached } from "../../util/memo";
import type { Draft } from "./draft";
import { costOf } from "./relevance";
import { COMPILE_RULE, contains, distinct, type Fault, type Repair, touches } from "./remedy";
import { nodeAt, siteOf } from "./sites";

const PREDICTED_COST = -3;
const MAX_DISTANCE = 7;
const MAX_NODES = 150;
const CHARACTERS_PER_STEP = 40;

/** The repairs that could make a fault go, the likeliest and smallest first. */
export class Candidates {
  private readonly ofNode = new Map<Node, readonly Repair[]>();
  private readonly ofRules = new Map<ProjectFile, readonly Repair[]>();

  constructor(private readonly draft: Draft) {}

  for(fault: Fault, file: ProjectFile): Repair[] {
    const focus = nodeAt(file.syntax, fault);
    const site = siteOf(focus);
    const costs = new Map<Repair, number>();
    // Nothing that was inferred can matter to an error in a written type or an import.
    const isWritten = isTypeNode(focus) || isInPath(focus) || /^Import/.test(focus.kind);
    const named = this.namedIn(fault, site);
    const neighbours = isWritten
      ? new Map([focus, ...named].map((node) => [node, 0]))
      : this.neighbours(focus, site, named);
    for (const [node, distance] of neighbours) {
      for (const repair of this.at(node)) {
        const cost = costOf(repair.form as Form, node, distance, fault, this.draft.preview.types);
        if (cost !== null) costs.set(repair, cost + lengthOf(repair) / CHARACTERS_PER_STEP);
      }
    }
    const called = this.draft.preview.types.symbolOf(isExpr(focus) ? calleeOf(focus) : focus)?.node;
    for (const repair of called ? this.at(called) : []) if (repair.form === "declaration") costs.set(repair, 0);
    for (const repair of this.predictedIn(file).filter(({ at }) => touches(at, site))) {
      costs.set(repair, touches(repair.at, fault) ? PREDICTED_COST : 2);
    }
    return distinct([...costs].sort((a, b) => a[1] - b[1]).map(([repair]) => repair));
  }

  /** The nodes whose typing can reach the focus, by their distance: through the tree, and from a name to its definition. */
  private neighbours(focus: Node, site: Node, named: readonly Node[]): Map<Node, number> {
    const distances = new Map([focus, ...named].map((node) => [node, 0]));
    const isInside = (node: Node): boolean => isPartOf(node, site);
    for (const [node, distance] of distances) {
      if (distance >= MAX_DISTANCE || distances.size > MAX_NODES) break;
      const reach = (other: Node | null | undefined, step: number): void => {
        if (other && !distances.has(other) && other.kind !== "Name") distances.set(other, distance + step);
      };
      const leadsUp = node === focus || contains(node, focus);
      if (node !== site && isInside(node) && leadsUp) reach(node.parent, isGlue(node.parent) ? 0 : 1);
      for (const child of relevantChildren(node, isInside(node)))
        reach(child, isCalleeOf(child, node) || isGlue(child) ? 0 : 1);
      if (node.kind === "PatExtract") reach(matchedBy(node), 1);
      if (node.kind === "Ident" || node.kind === "Select") reach(this.inferredDefinitionOf(node), 1);
    }
    return distances;
  }

  /** A cycle is reported wherever the compiler entered it, so the message says more than the place. */
  private namedIn({ message }: Fault, site: Node): Node[] {
    if (!/[Cc]yclic|[Rr]ecursive|needs (a |result |return )?type/.test(message)) return [];
    const { types } = this.draft.preview;
    const words = new Set(message.match(/[\p{L}\p{N}_]+/gu));
    const found: Node[] = [];
    const isImplicitOrNamed = (node: Node, name: string | false): boolean =>
      words.has(name || "") || hasModifier(node, "implicit");
    walk(sourceOf(site).root, (node) => {
      const name =
        node.kind === "DefDef"
          ? node.name.value
          : node.kind === "ValDef" && node.patterns[0].kind === "PatVar" && node.patterns[0].name;
      if (name && "type" in node && node.type === null && isImplicitOrNamed(node, name)) found.push(node);
    });
    walk(site, (node) => {
      const definition =
        (node.kind === "Ident" || node.kind === "Select") &&
        words.has(types.symbolOf(node)?.name ?? "") &&
        this.inferredDefinitionOf(node);
      if (definition) found.unshift(definition);
    });
    return found;
  }

  /** Where a name got a type that is not written: its `val` or `def`, its lambda, or what its pattern matches. */
  private inferredDefinitionOf(name: Node): Node | undefined {
    const { types } = this.draft.preview;
    const defined = types.symbolOf(name)?.node;
    if (!defined) return undefined;
    for (const node of [defined, ...ancestors(defined)]) {
      if (node.kind === "DefDef" || node.kind === "ValDef") return node.type === null ? node : undefined;
      if (node.kind === "Param" && node.type !== null) return undefined;
      if (node.kind === "Lambda" || (node.kind === "PatExtract" && types.typeArgumentsOf(node) !== undefined))
        return node;
      if (node.kind === "Generator" || node.kind === "ForValue" || node.kind === "Case") return matchedBy(defined);
      if (node.kind === "ClassDef" || node.kind === "Body") return undefined;
    }
    return undefined;
  }

  private at(node: Node): readonly Repair[] {
    return cached(this.ofNode, node, () => {
      const file = this.draft.preview.types.fileOf(node);
      if (!this.draft.preview.mayEdit(file, node, COMPILE_RULE) || file.scala2Only) return [];
      const isAllowed = ({ form }: Elaboration): boolean => form !== "bound" || !this.draft.run.options?.keepApi;
      return elaborate(this.draft.writerFor(file), node)
        .filter(isAllowed)
        .map((each) => repairOf(each, file.path));
    });
  }

  private predictedIn(file: ProjectFile): readonly Repair[] {
    return cached(this.ofRules, file, () =>
      this.draft.preview.changesIn(file).map((change): Repair => {
        return { ...change, kind: "repair", key: keyOfEdits(file.path, change.edits), form: null, path: file.path };
      }),
    );
  }
}

function repairOf({ form, node, message, patch }: Elaboration, path: string): Repair {
  const edits = editsOf(patch).filter(({ action, code }) => action === "replace" || code !== "");
  // An argument's type bears on the call that it goes to.
  const whole = wholeCallOf(node);
  const list = whole.parent?.kind === "Assign" ? whole.parent.parent : whole.parent;
  const isSmall = list?.kind === "Arguments" && list.style === "parens";
  const { start, end }: Span = isSmall && form !== "import" ? (list.parent ?? whole) : whole;
  return {
    kind: "repair",
    key: keyOfEdits(path, edits),
    rule: COMPILE_RULE,
    form,
    message,
    path,
    at: { start, end },
    edits,
  };
}

function keyOfEdits(path: string, edits: readonly Edit[]): string {
  return [path, ...edits.map(editKey)].join("\n");
}

function lengthOf({ edits }: Repair): number {
  return edits.reduce(
    (sum, { action, code }) => sum + (action !== "at" && typeof code === "string" ? code.length : 0),
    0,
  );
}

/** What gives a pattern the values that it matches. */
function matchedBy(pattern: Node): Node | undefined {
  const holder = [...ancestors(pattern)].find((node) => !isPattern(node));
  if (holder?.kind !== "Case") return holder && "rhs" in holder ? (holder.rhs ?? undefined) : undefined;
  const match = holder.parent?.parent;
  return match?.kind === "Match" ? match.scrutinee : (holder.parent ?? undefined);
}

/** Syntax that only holds other code together. */
function isGlue(node: Node | null): boolean {
  return node !== null && /^(Arguments|Parens|Block|Case|Template|PlaceholderLambda)$/.test(node.kind);
}

function isCalleeOf(child: Node, parent: Node): boolean {
  return (parent.kind === "Apply" || parent.kind === "TypeApply") && parent.fun === child;
}

/** Only the last statement of a block gives it its type. */
function relevantChildren(node: Node, isInSite: boolean): Node[] {
  if (node.kind === "Block") return node.statements.slice(-1).filter(isExpr);
  if (node.kind === "Body" || (node.kind === "Case" && !isInSite)) return node.kind === "Case" ? [node.body] : [];
  return children(node).filter((child) => isInSite || !isTypeNode(child));
}
