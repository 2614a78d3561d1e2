import { type Apply, type Expr, type Literal, type Node, type PatVar, sourceOf } from "../../../syntax";
import type { Edit } from "../files";
import type { ScriptEdit } from "./context";
import { addArgumentAfter, addArgumentBefore, addStatementAfter, quoted, replace, textOf } from "./edits";
import { bindingWithValue, lastName } from "./scripts";

/** Replaces the Scala 2 version where the values of these expressions are written. */
export function replaceScalaVersion(edit: ScriptEdit, values: () => readonly Expr[]): void {
  const { target, modules } = edit.plan;
  const versions = [...new Set(modules.filter(({ moves }) => moves).map(({ version }) => version))];
  const others = (): Expr[] => values().filter((value) => edit.readersOf(value) === "scala2");
  edit.files.repeat(() =>
    values().some((value) =>
      versions.some((version) => {
        if (!version.startsWith("2") || edit.readersOf(value) === "scala2") return false;
        const [literal] = edit.flow.literalsOf(value, version);
        const isShared = others().some((other) => edit.flow.originsOf(other).includes(literal));
        const isComposed = !literal && edit.flow.stringsOf(value).includes(version);
        const place = isShared ? value : isComposed ? edit.flow.originsOf(value)[0] : literal;
        const edits = place ? replacing(edit, place, value) : [];
        return edit.files.apply("build-version", `Scala ${version} -> ${target}`, edits);
      }),
    ),
  );
}

/** A `val` that also serves a branch which Scala 3 does not take keeps its version, and its other uses get the target. */
function replacing(edit: ScriptEdit, place: Expr, value: Expr): Edit[] {
  const { flow, plan } = edit;
  const binding = bindingWithValue(place);
  const reached = flow.reachedFrom(value);
  const uses = binding ? flow.scripts.referencesTo(binding).filter((use) => reached.has(use)) : [];
  const taken = uses.filter((use) => edit.under(plan.target).reaches(use));
  if (taken.length < uses.length) return taken.map((use) => replace(use, quoted(plan.target)));
  return [replace(place, quoted(plan.target)), ...renaming(edit, place)];
}

/** Adds the target to each list of Scala 2 versions. */
export function addScalaVersion(edit: ScriptEdit, lists: () => readonly Apply[]): void {
  const { target } = edit.plan;
  edit.files.repeat(() =>
    lists().some((list) => {
      const versions = list.args.values.flatMap((value) => edit.flow.stringsOf(value));
      if (versions.length < 2 || !versions.every((version) => version.startsWith("2."))) return false;
      if (edit.readersOf(list) === "scala2") return false;
      return edit.files.apply("build-version", `Scala ${target} is added to the cross-build`, addition(edit, list));
    }),
  );
}

/** `scala3` for `scala213`, `v3` for `v2_13`, and null for a name that tells no version. */
function nameForScala3(name: string): string | null {
  const renamed = name.replace(/2_?1[0-3](_\d+)?|2(?!\d)/, "3");
  return renamed === name ? null : renamed;
}

/** A `val scala213` must not hold a version of Scala 3. */
function renaming({ flow: { scripts } }: ScriptEdit, value: Node): Edit[] {
  const binding = bindingWithValue(value);
  const name = binding?.kind === "PatVar" ? nameForScala3(binding.name) : null;
  if (binding?.kind !== "PatVar" || name === null || scripts.hasName(name)) return [];
  const places = scripts.referencesTo(binding).map((use) => (use.kind === "Select" ? use.name : use));
  const mentions = scripts.sources.flatMap(({ tokens }) => tokens.all().filter(({ text }) => text === binding.name));
  // An import or a name that we did not follow would be left behind.
  return mentions.length === places.length + 1 ? [binding, ...places].map((node) => replace(node, name)) : [];
}

function addition(edit: ScriptEdit, list: Apply): Edit[] {
  const { scripts } = edit.flow;
  const { values } = list.args;
  const add = (text: string): Edit[] => {
    // The default version is often the list's last or first, and must stay what it is.
    const usesLast = scripts.all("Select").some((node) => {
      return node.name.value === "last" && edit.flow.listsOf(node.qualifier).includes(list);
    });
    return usesLast ? addArgumentBefore(values[0], text) : addArgumentAfter(values[values.length - 1], text);
  };
  const named = values.flatMap((value) => {
    const binding = scripts.bindingOf(value);
    const isPlain =
      binding?.kind === "PatVar" && binding.parent?.kind === "ValDef" && binding.parent.rhs?.kind === "Literal";
    return isPlain && nameForScala3(binding.name) !== null ? [{ value, binding }] : [];
  });
  const last = named.toSorted((a, b) => a.binding.start - b.binding.start).at(-1);
  if (last === undefined) return add(quoted(edit.plan.target));
  const name = nameForScala3(last.binding.name) as string;
  const reference = textOf(last.value).slice(0, textOf(last.value).lastIndexOf(lastName(last.value))) + name;
  const existing = scripts.lookUp(name, last.binding);
  if (existing?.parent?.kind === "ValDef" && textOf(existing.parent).endsWith(quoted(edit.plan.target)))
    return add(reference);
  const isImportedByName = scripts.all("ImportSelector").some((each) => each.name?.value === last.binding.name);
  if (scripts.hasName(name) || isImportedByName) return add(quoted(edit.plan.target));
  return [...add(reference), ...definitionAfter(last.binding, name, edit.plan.target)];
}

/** A copy of a `val`, with another name and version, and its `=` in the same column if it has neighbours that align. */
function definitionAfter(binding: PatVar, name: string, version: string): Edit[] {
  const definition = binding.parent as Node & { rhs: Literal };
  const { text } = sourceOf(binding);
  const isAligned = /\S {2,}:?=/.test(text);
  const middle = text.slice(binding.end, definition.rhs.start);
  const newName = isAligned && middle.startsWith(" ") ? name.padEnd(binding.name.length) : name;
  return addStatementAfter(
    definition,
    `${text.slice(definition.start, binding.start)}${newName}${middle}${quoted(version)}`,
  );
}
