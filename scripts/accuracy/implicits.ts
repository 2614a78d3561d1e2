import type { ImplicitUse, Semantics, Witness } from "../../core/semantics";
import type { Span } from "../../core/syntax";
import type { Finding, Verdict } from "./finding";
import type { SymbolMatcher } from "./matcher";
import type { Tree } from "./semanticdb";
import type { CompiledFile } from "./source";

/** An implicit argument that the compiler chose, with the arguments of its own. */
interface Chosen {
  readonly symbol: string;
  readonly args: readonly Chosen[];
}

interface ChosenList {
  readonly span: Span;
  readonly args: readonly Chosen[];
}

/** What the compiler builds by itself, which has no symbol on our side. */
const SYNTHESIZED =
  /^(scala\/(reflect\/|quoted\/(Type|runtime)|CanEqual|ValueOf|util\/NotGiven|deriving\/|Predef\.(`?\$conforms|classOf))|scala\/`<:<`\.refl)/;

export function compareImplicitArguments(source: CompiledFile, types: Semantics, matcher: SymbolMatcher): Finding[] {
  const findings: Finding[] = [];
  const usesByEnd = new Map<number, ImplicitUse[]>();
  for (const use of types.implicitUsesIn(source.file.syntax)) {
    usesByEnd.set(use.node.end, [...(usesByEnd.get(use.node.end) ?? []), use]);
  }

  const agrees = (chosen: Chosen, ours: Witness | undefined): boolean =>
    ours !== undefined &&
    (ours.symbol ? matcher.matches(chosen.symbol, ours.symbol, source) : SYNTHESIZED.test(chosen.symbol));

  /** The arguments of an argument that we missed share its verdict. */
  const record = (chosen: Chosen, offset: number, verdict: Verdict, ours: string): void => {
    findings.push({ verdict, source, offset, expected: chosen.symbol, ours });
    if (verdict !== "right") for (const arg of chosen.args) record(arg, offset, verdict, `inside ${chosen.symbol}`);
  };

  const compare = (expected: readonly Chosen[], slots: readonly (Witness | undefined)[], offset: number): void => {
    for (const [index, chosen] of expected.entries()) {
      const ours = slots.at(index);
      if (isUnnamed(chosen, source)) record(chosen, offset, "unnamed", "");
      else if (!ours) record(chosen, offset, "unknown", index < slots.length ? "not found" : "no use here");
      else if (!agrees(chosen, ours)) {
        record(chosen, offset, "wrong", ours.symbol ? matcher.describe(ours.symbol) : "(synthesized)");
      } else {
        record(chosen, offset, "right", "");
        compare(chosen.args, ours.args, offset);
      }
    }
  };

  for (const { span, args } of chosenLists(source)) {
    const uses = usesByEnd.get(span.end) ?? [];
    const exact = uses.filter(({ node }) => node.start === span.start);
    // The compiler's range may differ from our node's. A list found elsewhere can confirm, but never contradict.
    const confirming = listsOf(uses, true)
      .flatMap((list) => windows(list, args.length))
      .find((list) => args.every((chosen, index) => isUnnamed(chosen, source) || agrees(chosen, list[index])));
    const candidates = listsOf(exact, false).filter((list) => list.length === args.length);
    const isOpen = exact.some((use) => use.kind !== "argument" && !use.found);
    compare(args, confirming ?? (isOpen ? undefined : candidates.at(0)) ?? [], span.start);
  }
  return findings;
}

/** The compiler does not say what it chose: a function literal, or a temporary of Scala 2's for default arguments. */
function isUnnamed({ symbol }: Chosen, source: CompiledFile): boolean {
  return symbol === "" || (source.file.syntax.dialect === "scala2" && /^x\$\d+$/.test(source.nameOf(symbol) ?? ""));
}

/** Our argument lists: one for each node that gets arguments, and one for each conversion or extension. */
function listsOf(uses: readonly ImplicitUse[], withNested: boolean): (readonly (Witness | undefined)[])[] {
  const direct = uses.filter((use) => use.kind === "argument");
  const nested = (witness: Witness | undefined): (readonly Witness[])[] =>
    witness ? [witness.args, ...(withNested ? witness.args.flatMap(nested) : [])] : [];
  return [
    ...[...new Set(direct.map((use) => use.node))].map((node) =>
      direct.filter((use) => use.node === node).map((use) => use.found),
    ),
    ...uses.filter((use) => withNested || use.kind !== "argument").flatMap((use) => nested(use.found)),
  ];
}

/** Every run of that length: the compiler records each clause by itself, and we list them end to end. */
function windows<T>(list: readonly T[], length: number): T[][] {
  return list.slice(length - 1).map((_, start) => list.slice(start, start + length));
}

function flatten(chosen: Chosen): Chosen[] {
  return [chosen, ...chosen.args.flatMap(flatten)];
}

function chosenLists(source: CompiledFile): ChosenList[] {
  const lists: ChosenList[] = [];

  for (const { range, tree } of source.document.synthetics) {
    if (!range) continue;
    const span = source.spanOf(range);
    const visit = (node: Tree | null | undefined): void => {
      if (node?.apply && isImplicitClause(node.apply, span, source)) {
        lists.push({ span, args: node.apply.args.map(toChosen) });
      } else for (const arg of node?.apply?.args.filter(holdsSource) ?? []) visit(arg);
      const inner = node?.apply?.fun ?? node?.typeApply?.fun ?? node?.select?.qualifier ?? node?.function?.body;
      if (inner) visit(inner);
    };
    visit(tree);
  }
  // Scala 3 records a nested list twice: inside its parent, and by itself with an empty range.
  const key = (end: number, args: readonly Chosen[]): string => `${end} ${JSON.stringify(args)}`;
  const nested = new Set(
    lists.flatMap(({ span, args }) => args.flatMap(flatten).map((arg) => key(span.end, arg.args))),
  );
  return lists.filter(({ span, args }) => span.start < span.end || !nested.has(key(span.end, args)));
}

/** Scala 3 also records written arguments that were converted; then the function ends before the call does. */
function isImplicitClause({ fun, args }: NonNullable<Tree["apply"]>, span: Span, source: CompiledFile): boolean {
  if (args.length === 0 || args.some(holdsSource)) return false;
  const range = fun?.original?.range;
  return !range || source.spanOf(range).end === span.end;
}

function holdsSource(tree: Tree | null | undefined): boolean {
  if (!tree) return false;
  const inner = tree.apply?.fun ?? tree.typeApply?.fun ?? tree.select?.qualifier ?? tree.function?.body;
  return tree.original !== null || holdsSource(inner) || (tree.apply?.args.some(holdsSource) ?? false);
}

function toChosen(tree: Tree | null): Chosen {
  if (tree?.apply) {
    const { symbol, args } = toChosen(tree.apply.fun);
    // The arguments of what the compiler builds are not searched for.
    const own = SYNTHESIZED.test(symbol) ? [] : tree.apply.args.map(toChosen);
    return { symbol, args: [...args, ...own] };
  }
  if (tree?.typeApply) return toChosen(tree.typeApply.fun);
  if (tree?.function) return toChosen(tree.function.body);
  return { symbol: tree?.id?.symbol ?? tree?.select?.id?.symbol ?? "", args: [] };
}
