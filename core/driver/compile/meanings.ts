import type { Choices, Instance, SymbolName } from "../../compiler/protocol";
import { span, type Span } from "../../print";
import type { PatchedText } from "../../print/apply";
import { type ImplicitUse, isScala2, type ProjectFile, type Semantics, type Sym, type Witness } from "../../semantics";
import { type Node, nodesOfKind } from "../../syntax";
import { cached } from "../../util/memo";
import type { Draft } from "./draft";
import { spanBefore } from "./history";
import type { Fault } from "./remedy";
import { describe, hasSignature, isInStandardLibrary, isNamed } from "./symbol-names";

/** How the compiler's choices in one file agree with Scala 2's. */
export interface Comparison {
  readonly same: number;
  /** One side's choice is not known, or the two cannot be told apart. */
  readonly unknown: number;
  readonly differences: readonly Difference[];
}

export interface Difference extends Fault {
  readonly kind: "difference";
  readonly id: "OtherMethod" | "OtherConversion" | "OtherImplicit";
  readonly path: string;
  /** What our typer says that Scala 2 chose. */
  readonly expected: Sym;
  /** The owner of what Scala 3 chose. */
  readonly chosenOwner: string;
  /** The method's name, or the expression that is converted or gets the argument. */
  readonly anchor: Span;
}

type Agreement =
  | "same"
  | "unknown"
  | { readonly expected: Sym; readonly was: string; readonly is: string; readonly chosenOwner: string };

/** `compiled` is the file as the compiler saw it. What a repair wrote into it is explicit, and is not compared. */
export function compareMeanings(draft: Draft, file: ProjectFile, choices: Choices, compiled: PatchedText): Comparison {
  const comparison = { same: 0, unknown: 0, differences: [] as Difference[] };
  if (!isScala2(file) || !draft.run.writable.has(file.path) || file.syntax.errors.length > 0) return comparison;
  const note = (id: Difference["id"], at: Node, agreement: Agreement, place: Span): void => {
    if (typeof agreement === "string") return void comparison[agreement]++;
    const message = `Scala 2 chose ${agreement.was}, and Scala 3 chooses ${agreement.is}`;
    const { start, end } = at;
    const anchor = id === "OtherMethod" ? before(place) : span(start, end);
    const fault = { path: file.path, start, end, message, phase: 0, compiled: place };
    comparison.differences.push({
      ...fault,
      kind: "difference",
      id,
      expected: agreement.expected,
      chosenOwner: agreement.chosenOwner,
      anchor,
    });
  };
  const { types } = draft.preview;
  const uses = new UseIndex(types.implicitUsesIn(file.syntax));
  const before = (place: Span): Span => spanBefore(place, compiled.replacements);
  const isRepaired = (offset: number): boolean =>
    compiled.replacements.some(({ after }) => after.start <= offset && offset < after.end);

  const references = referencesByName(file);
  for (const [start, symbol] of choices.methods) {
    const node = isRepaired(start) ? undefined : references.get(before(span(start, start + 1)).start);
    const theirs = choices.symbols[symbol];
    const ours = node && [types.symbolOf(node), types.impliedMemberOf(node)].find((sym) => sym?.name === theirs[0][1]);
    if (node === undefined || (ours === undefined && types.symbolOf(node) !== undefined)) continue;
    note("OtherMethod", node, ours ? compareMethods(types, node, ours, theirs) : "unknown", span(start, start + 1));
  }
  for (const [start, end, symbol] of choices.conversions) {
    const place = before(span(start, end));
    const use = uses.endingAt(place.end).find(({ kind, node }) => kind === "view" && node.start === place.start);
    // A number that is widened on its way into a conversion has two.
    const isWidening = /^scala\.(Byte|Short|Char|Int|Long|Float)\$?$/.test(choices.symbols[symbol][0][0]);
    const agreement = use?.found && !isWidening ? compareInstances(use.found, [symbol], choices) : "unknown";
    note("OtherConversion", use?.node ?? file.syntax.root, agreement, span(start, end));
  }
  for (const [end, method, instances] of choices.arguments) {
    if (isRepaired(end - 1)) continue;
    const [node, ours] = uses.argumentsOf(choices.symbols[method], before(span(end - 1, end)).end);
    for (const [index, instance] of instances.entries()) {
      const witness = ours.length === instances.length ? ours[index] : undefined;
      const agreement = witness ? compareInstances(witness, instance, choices) : "unknown";
      note("OtherImplicit", node ?? file.syntax.root, agreement, span(end - 1, end));
    }
  }
  return comparison;
}

function referencesByName({ syntax: { root } }: ProjectFile): Map<number, Node> {
  const references = new Map<number, Node>();
  for (const node of nodesOfKind(root, "Ident")) references.set(node.start, node);
  for (const node of nodesOfKind(root, "Select")) references.set(node.name.start, node);
  for (const node of nodesOfKind(root, "Infix")) references.set(node.operator.start, node);
  return references;
}

class UseIndex {
  private readonly byEnd = new Map<number, ImplicitUse[]>();

  constructor(uses: readonly ImplicitUse[]) {
    for (const use of uses) cached(this.byEnd, use.node.end, () => []).push(use);
  }

  endingAt(offset: number): readonly ImplicitUse[] {
    return this.byEnd.get(offset) ?? [];
  }

  /** What the one call of a method, or the one use of a conversion, that ends at an offset gets. */
  argumentsOf(method: readonly SymbolName[], end: number): [Node | undefined, readonly (Witness | undefined)[]] {
    const isMethod = (sym: Sym | null | undefined): boolean => !!sym && method.some((name) => isNamed(sym, name));
    const direct = this.endingAt(end).filter((use) => use.kind === "argument" && isMethod(use.method));
    if (direct.length > 0) {
      return [
        direct[0].node,
        direct.every(({ node }) => node === direct[0].node) ? direct.map(({ found }) => found) : [],
      ];
    }
    const views = this.endingAt(end).filter((use) => use.kind !== "argument" && isMethod(use.found?.symbol));
    return [views[0]?.node, views.length === 1 ? (views[0].found?.args ?? []) : []];
  }
}

/** An override stands for the method that it overrides, since the call reaches the same code through either. */
function compareMethods(types: Semantics, node: Node, ours: Sym, theirs: readonly SymbolName[]): Agreement {
  const family = (sym: Sym): readonly Sym[] => [sym, ...types.overriddenBy(sym)];
  const others = (types.alternativesOf(node) ?? types.overloadsOf(ours)).filter((sym) => sym !== ours);
  const fits = (sym: Sym): boolean =>
    family(sym).some((each) =>
      theirs.some((name) => isNamed(each, name) && (others.length === 0 || hasSignature(each, name))),
    );
  if (fits(ours)) return "same";
  const other = others.find(fits);
  if (other !== undefined)
    return { expected: ours, was: `\`${types.show(ours)}\``, is: `\`${types.show(other)}\``, chosenOwner: "" };
  const receiver = node.kind === "Select" ? node.qualifier : node.kind === "Infix" ? node.left : null;
  const isAdded =
    receiver !== null && types.implicitUsesAt(receiver).some(({ kind, found }) => kind !== "argument" && found);
  // Scala 3's own methods of tuples, enums and the like come before those that a conversion adds.
  const isTakenOver = isAdded && !isInStandardLibrary(ours.fullName) && isInStandardLibrary(theirs[0][0]);
  return isTakenOver
    ? { expected: ours, was: `\`${ours.fullName}\``, is: describe(theirs[0]), chosenOwner: theirs[0][0] }
    : "unknown";
}

function compareInstances(ours: Witness, [number, ...args]: Instance, choices: Choices): Agreement {
  const { symbol } = ours;
  const theirs = choices.symbols.at(number === -1 ? Infinity : number);
  // Each compiler has its own way to make up a tag or a proof of subtyping.
  if (symbol === null || theirs === undefined) return symbol === null && theirs === undefined ? "same" : "unknown";
  if (!theirs.some((name) => isNamed(symbol, name))) {
    const isEvidence = [symbol.name, theirs[0][1]].some((name) => name.includes("$") || name === "_");
    const isStandard = isInStandardLibrary(symbol.fullName) && isInStandardLibrary(theirs[0][0]);
    const isOverride = symbol.name === theirs[0][1];
    return isEvidence || isStandard || isOverride
      ? "unknown"
      : { expected: symbol, was: `\`${symbol.fullName}\``, is: describe(theirs[0]), chosenOwner: theirs[0][0] };
  }
  if (args.length !== ours.args.length) return "same";
  const nested = args.map((arg, index) => compareInstances(ours.args[index], arg, choices));
  return nested.find((agreement) => typeof agreement !== "string") ?? "same";
}
