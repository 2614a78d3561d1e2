import { ancestors, type Expr, type Node } from "../../../syntax";
import { isUnchanged, type OptionChange, optionChanges } from "../../options";
import type { Edit } from "../files";
import { changesBeside, describeOptionChange } from "../options";
import type { ScriptEdit } from "./context";
import { dropEdits, guardEdits } from "./drop";
import { addArgumentAfter, type Item, removeArguments, replace, splitList, textOf } from "./edits";
import { contentOf, isList, isString } from "./flow";
import { lastName } from "./scripts";

/** Options that stand side by side. */
interface OptionGroup {
  readonly nodes: readonly Expr[];
  /** They are taken away from the options, not added to them. */
  readonly removes: boolean;
}

/** Translates the compiler options that Scala 3 would get, and keeps them for a Scala 2 that gets them too. */
export function editOptions(edit: ScriptEdit): void {
  const { target } = edit.plan;
  const present = groupsOf(edit)
    .filter(({ nodes, removes }) => !removes && edit.readersOf(nodes[0]) !== "scala2")
    .flatMap(({ nodes }) => optionChanges(nodes.map(wordOf), target).filter(isUnchanged))
    .flatMap(({ from }) => from);
  edit.files.repeat(() =>
    groupsOf(edit).some((group) => {
      const changes = changesBeside(group.removes ? [] : present, group.nodes.map(wordOf), target);
      if (changes.every(isUnchanged)) return false;
      const edits = editsFor(edit, group, changes);
      for (const { change, own } of group.removes || edits.length === 0 ? [] : withNodes(group.nodes, changes)) {
        if (!isUnchanged(change)) edit.files.note("build-options", describeOptionChange(change), replace(own[0], ""));
      }
      return edit.files.apply("build-options", [], edits);
    }),
  );
}

/** The options that are written out below the node, or in what it names, and that Scala 3 does not take as they are. */
export function changedOptionsIn(edit: ScriptEdit, node: Node): Map<Node, OptionChange> {
  const reached = edit.flow.reachedFrom(node);
  const entries = groupsOf(edit)
    .filter(({ nodes }) => reached.has(nodes[0]))
    .flatMap(({ nodes }) => withNodes(nodes, changesBeside([], nodes.map(wordOf), edit.plan.target)))
    .flatMap(({ change, own }) => (isUnchanged(change) ? [] : own.map((each) => [each, change] as const)));
  return new Map(entries);
}

function groupsOf({ tool, flow }: ScriptEdit): OptionGroup[] {
  const groups = new Map<Node, OptionGroup>();
  for (const setting of tool.optionSettings()) {
    for (const node of flow.reachedFrom(setting.value)) {
      if (!isString(node) || !/^--?\w\S*$|^-Wconf:/.test(contentOf(node))) continue;
      const nodes = neighboursOf(node);
      if (nodes.length === 0 || groups.get(nodes[0])?.removes === false) continue;
      const isFiltered = [...ancestors(node)].some((each) => /^(filterNot|filter|diff)$/.test(calledBy(each)));
      groups.set(nodes[0], { nodes, removes: setting.removes || isFiltered });
    }
  }
  return [...groups.values()];
}

function calledBy(node: Node): string {
  return node.kind === "Arguments" ? lastName(node.parent as Node) : node.kind === "Infix" ? node.operator.value : "";
}

/** None for a string that is no whole option, such as the one in `startsWith("-Y")`. */
function neighboursOf(node: Expr): readonly Expr[] {
  const parent = node.parent as Node;
  if (parent.kind === "Arguments") return isList(parent.parent) ? parent.values : [];
  if (parent.kind === "Infix" && parent.operator.value === "::") {
    let chain: Node = parent;
    while (chain.parent?.kind === "Infix" && chain.parent.operator.value === "::") chain = chain.parent;
    const nodes: Expr[] = [];
    for (; chain.kind === "Infix" && chain.operator.value === "::"; chain = chain.right) nodes.push(chain.left);
    return nodes;
  }
  const isWhole =
    parent.kind === "Infix" ? /^([+-]=|:\+|\+:|[=!]=)$/.test(parent.operator.value) : parent.kind !== "Select";
  return isWhole ? [node] : [];
}

function wordOf(node: Expr): string {
  return isString(node) ? contentOf(node) : `<${textOf(node)}>`;
}

function withNodes(nodes: readonly Expr[], changes: readonly OptionChange[]): { change: OptionChange; own: Expr[] }[] {
  let next = 0;
  return changes.map((change) => ({ change, own: nodes.slice(next, (next += change.from.length)) }));
}

/** A word in the quotes of the option that it comes from. A value that is not written out stays as it is. */
function wordText(word: string, own: readonly Expr[]): string {
  const same = own.find((node) => wordOf(node) === word);
  if (same) return textOf(same);
  const [, interpolator, quotes] = /^(\w*)("""|")/.exec(textOf(own[0])) ?? [];
  return `${word.includes("$") ? interpolator : ""}${quotes}${word}${quotes}`;
}

function editsFor(edit: ScriptEdit, { nodes, removes }: OptionGroup, changes: readonly OptionChange[]): Edit[] {
  const readers = edit.readersOf(nodes[0]);
  if (readers === "scala2") return [];
  const changed = withNodes(nodes, changes).filter(({ change }) => !isUnchanged(change));
  const list = nodes[0].parent?.kind === "Arguments" ? nodes[0].parent.parent : null;
  if (readers === "scala3") return isList(list) ? inList(edit, list, changed) : alone(edit, changed[0]);
  const instead = changed.flatMap(({ change, own }): Item[] =>
    change.to.map((word) => ({ text: wordText(word, own) })),
  );
  if (removes) {
    const given = groupsOf(edit).flatMap((group) => (group.removes ? [] : group.nodes.map(textOf)));
    const missing = instead.filter(({ text }) => given.includes(text) && !nodes.some((node) => textOf(node) === text));
    const last = nodes[nodes.length - 1];
    return isList(list) && missing.length > 0 ? addArgumentAfter(last, missing[0].text) : [];
  }
  if (!isList(list)) return nodes.length === 1 ? guardEdits(edit, nodes[0], instead) : [];
  const moved = changed.flatMap(({ own }) => own);
  return edit.canSplit(list) ? splitList(list, moved, edit.tool.isScala3, instead) : [];
}

type Changed = ReturnType<typeof withNodes>[number];

function inList(edit: ScriptEdit, list: Expr & { kind: "Apply" }, changed: readonly Changed[]): Edit[] {
  const dropped = changed.flatMap(({ change, own }) => (change.to.length === 0 ? own : []));
  if (dropped.length === list.args.values.length) return dropEdits(edit, list, false);
  // A removal and a replacement may both touch a comma, so each has a step of its own.
  const kept = changed.filter(({ change }) => change.to.length > 0);
  return kept.length > 0 ? kept.flatMap(replaced) : removeArguments(dropped);
}

function replaced({ change: { to }, own }: Changed): Edit[] {
  const texts = to.map((word) => wordText(word, own));
  if (own.length === texts.length) return own.map((node, index) => replace(node, texts[index]));
  return own.length > texts.length
    ? removeArguments(own.slice(1)).concat(replace(own[0], texts[0]))
    : [replace(own[0], texts.join(", "))];
}

function alone(edit: ScriptEdit, changed: Changed): Edit[] {
  const { change, own } = changed;
  if (change.to.length === own.length) return replaced(changed);
  return change.to.length === 0 ? own.flatMap((node) => dropEdits(edit, node, true)) : [];
}
