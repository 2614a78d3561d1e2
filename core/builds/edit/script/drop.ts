import { type Node, sourceOf, type ValDef } from "../../../syntax";
import type { Edit } from "../files";
import { indented } from "../lines";
import type { ScriptEdit } from "./context";
import { choiceText, columnOf, editIn, indentOf, type Item, MAX_COLUMN } from "./edits";
import { removeArguments, removeStatement, replace, splitList, textOf } from "./edits";
import { isList } from "./flow";
import { bindingWithValue, lastName } from "./scripts";

const QUALIFIERS = /^(%|cross|classifier|exclude|excludeAll|intransitive|notTransitive|force|with[A-Z]\w+|artifacts)$/;

/** A dependency with its configuration and the calls that follow it, such as `cross`. */
export function withQualifiers(node: Node): Node {
  const parent = node.parent;
  if (parent?.kind === "Parens") return withQualifiers(parent) === parent ? node : withQualifiers(parent);
  if (parent?.kind === "Infix")
    return parent.left === node && QUALIFIERS.test(parent.operator.value) ? withQualifiers(parent) : node;
  if (parent?.kind !== "Select" || !QUALIFIERS.test(parent.name.value)) return node;
  return withQualifiers(parent.parent?.kind === "Apply" ? parent.parent : parent);
}

/** The largest expression that has the node's value, or only wraps it. */
export function wholeValueOf(inner: Node): Node {
  const node = withQualifiers(inner);
  const { parent } = node;
  if (parent === null) return node;
  switch (parent.kind) {
    case "Parens":
    case "Ascription":
    case "PlaceholderLambda":
    case "Lambda":
      return wholeValueOf(parent);
    case "Block":
      return parent.statements.length === 1 ? wholeValueOf(parent) : node;
    case "Select":
      return parent.name.value === "value" ? wholeValueOf(parent) : node;
    case "Apply":
      return parent.fun === node ? wholeValueOf(parent) : node;
    case "Arguments": {
      const call = parent.parent as Node;
      return /^(compilerPlugin|setting|scalaVersion|T|Task)$/.test(lastName(call)) ? wholeValueOf(call) : node;
    }
    default:
      return node;
  }
}

/** One step to take out an element of a list, a list, or a setting. Repeat it until the node is gone. */
export function dropEdits(edit: ScriptEdit, dropped: Node, isElement: boolean): Edit[] {
  const node = wholeValueOf(dropped);
  const parent = node.parent as Node;
  const emptied = (): Edit[] =>
    isList(dropped) ? [replace(dropped, lastName(dropped) === "Seq" ? "Nil" : `${lastName(dropped)}.empty`)] : [];
  const orElse = (edits: Edit[], other: () => Edit[]): Edit[] => (edits.length > 0 ? edits : other());
  const binding = bindingWithValue(node);
  if (binding !== null) {
    const isOnlyPlugins = binding.kind === "DefDef" && binding.name.value.startsWith("scalacPlugin");
    if (!isElement && isList(dropped) && !isOnlyPlugins) return emptied();
    const [use] = edit.flow.scripts.referencesTo(binding);
    return use ? dropEdits(edit, use, isElement) : removeStatement(parent);
  }
  switch (parent.kind) {
    case "CompilationUnit":
      return removeStatement(node);
    case "Arguments": {
      const call = parent.parent as Node;
      if (lastName(call) === "addCompilerPlugin") return dropEdits(edit, call, true);
      if (!isList(call) && !/^(\w*[sS]ettings)$/.test(lastName(call))) return emptied();
      if (parent.values.length > 1) return removeArguments([node]);
      if (isList(call)) return dropEdits(edit, call, false);
      // `.settings(x)` goes with its only setting.
      const isChained = call.kind === "Apply" && call.fun.kind === "Select" && lastName(call.fun.qualifier) !== "Def";
      return isChained && call.fun.kind === "Select"
        ? [editIn(call, { start: call.fun.qualifier.end, end: call.end }, "")]
        : removeArguments([node]);
    }
    case "Infix": {
      const { left, right, operator } = parent;
      if (/^(\+\+?|--?)=$/.test(operator.value)) return orElse(dropEdits(edit, parent, true), emptied);
      const elementSide = operator.value === ":+" ? right : /^(::|\+:)$/.test(operator.value) ? left : null;
      if (elementSide !== node && !(operator.value === "++" && !isElement)) return emptied();
      const span = node === left ? { start: left.start, end: right.start } : { start: left.end, end: right.end };
      return [editIn(node, span, "")];
    }
    default:
      return isElement ? [] : emptied();
  }
}

/** The places in lists and settings where a value is used: the node itself, or the uses of the `val` that names it. */
export function usesOf(edit: ScriptEdit, value: Node, seen = new Set<Node>()): Node[] {
  const node = wholeValueOf(value);
  if (seen.has(node)) return [];
  seen.add(node);
  const binding = bindingWithValue(node);
  return binding ? edit.flow.scripts.referencesTo(binding).flatMap((use) => usesOf(edit, use, seen)) : [node];
}

/** Gives an element only to Scala 2, and `instead` to Scala 3. None if the version cannot be asked there. */
export function guardEdits(edit: ScriptEdit, element: Node, instead: readonly Item[]): Edit[] {
  const { isScala3 } = edit.tool;
  const parent = element.parent as Node;
  const call = parent.kind === "Arguments" ? parent.parent : null;
  const setting = (whole: Node, key: string, text: string): Edit[] => {
    const room = MAX_COLUMN - columnOf(whole) - key.length - 5;
    return [replace(whole, `${key} ++= ${indented(choiceText(isScala3, instead, [{ text }], room), indentOf(whole))}`)];
  };
  if (!edit.canAsk(element)) return [];
  if (isList(call)) return edit.canSplit(call) ? splitList(call, [element], isScala3, instead) : [];
  if (call && lastName(call) === "addCompilerPlugin") {
    return setting(call, "libraryDependencies", `compilerPlugin(${textOf(element)})`);
  }
  if (parent.kind !== "Infix" || parent.operator.value !== "+=") return [];
  return setting(parent, sourceOf(parent).text.slice(parent.start, parent.left.end), textOf(element));
}

/** Removes the `val`s of strings, such as versions, that only what `change` takes away has used. */
export function withoutOrphans(edit: ScriptEdit, change: () => void): void {
  const unused = (): ValDef[] => {
    const { scripts } = edit.flow;
    const words = scripts.sources.flatMap(({ tokens }) => tokens.all().map(({ text }) => text));
    return scripts.all("ValDef").filter(({ patterns: [name], rhs }) => {
      return rhs?.kind === "Literal" && words.indexOf(textOf(name)) === words.lastIndexOf(textOf(name));
    });
  };
  const before = unused().map(textOf);
  change();
  edit.files.repeat(() => {
    const orphan = unused().find((definition) => !before.includes(textOf(definition)));
    return orphan !== undefined && edit.files.apply("build-dependencies", [], removeStatement(orphan));
  });
}
