import { join } from "node:path";
import { ancestors, type Apply, type DefDef, type Expr, type Interpolation, type Node } from "../../syntax";
import { pathsIn } from "../disk";
import { parseLibrary } from "../draft";
import { type Dependency, idOf, splitSuffix } from "../reported";
import { simpleName } from "../script/instance";
import type { BuildFiles, Edit } from "./files";
import { type BuildEditor, type DependencyChange, describeChange } from "./plan";
import { ScriptEdit, type ScriptTool } from "./script/context";
import { dropEdits, guardEdits, usesOf, withoutOrphans } from "./script/drop";
import {
  addArgumentAfter,
  addStatementAfter,
  choiceText,
  insertAt,
  listText,
  MAX_COLUMN,
  quoted,
  replace,
  textOf,
} from "./script/edits";
import { contentOf, Flow, isList } from "./script/flow";
import { editOptions } from "./script/options";
import { addScalaVersion, replaceScalaVersion } from "./script/scala-version";
import { scriptReader } from "./script/scripts";
import { editVersionTests } from "./script/version-tests";

export function millEditor(files: BuildFiles, directories: readonly string[]): BuildEditor {
  const folders = [...new Set([files.root, ...directories, ...directories.map((folder) => join(folder, ".."))])];
  const read = scriptReader(files, [
    ...pathsIn(files.root, /\.(mill|mill\.scala|sc)$/),
    ...folders
      .filter((folder) => folder.startsWith(join(files.root, "/")))
      .flatMap((folder) => pathsIn(folder, /\.mill(\.scala)?$/)),
  ]);
  let flow = new Flow(read());
  const tasks = (name: string): DefDef[] =>
    read()
      .all("DefDef")
      .filter((each) => each.name.value === name);
  const valuesOf = (name: string): Expr[] => tasks(name).flatMap(({ rhs }) => rhs ?? []);
  const tool: ScriptTool = {
    flow: () => (flow.scripts === read() ? flow : (flow = new Flow(read()))),
    isScala3: 'scalaVersion().startsWith("3")',
    canAskVersion: (node) => [...ancestors(node)].some((each) => each.kind === "DefDef" && TASKS.test(each.name.value)),
    isBuildWide: () => false,
    optionSettings: () => valuesOf("scalacOptions").map((value) => ({ value, removes: false })),
    ownerOf(node) {
      const objects = [...ancestors(node)].filter((each) => each.kind === "ClassDef");
      const outermost = objects.at(-1);
      return outermost?.keyword === "object" ? join(files.root, outermost.name.value) : null;
    },
  };
  return {
    declares: (dependency) => placesOf(tool.flow(), dependency).length > 0,
    edit(plan) {
      const edit = new ScriptEdit(files, tool, plan);
      const dropped = (): Node[] => plan.dependencies.flatMap(({ from, to }) => (to ? [] : placesOf(edit.flow, from)));
      editVersionTests(edit, dropped);
      editOptions(edit);
      withoutOrphans(edit, () => plan.dependencies.forEach((change) => editDependency(edit, change)));
      if (plan.isCross) addScalaVersion(edit, () => crossLists(edit.flow));
      else
        replaceScalaVersion(edit, () => [
          ...valuesOf("scalaVersion"),
          ...crossLists(edit.flow).flatMap(({ args }) => args.values),
        ]);
    },
  };
}

const TASKS = /^(scalacOptions|(compile|run|scalacPlugin)?([iI]vy|[mM]vn)Deps)$/;

/** The versions of each `Cross[..](..)`: its own arguments, or the lists that they name. */
function crossLists(flow: Flow): Apply[] {
  return flow.scripts.all("Init").flatMap((init) => {
    const args = simpleName(init.type) === "Cross" ? init.argLists[0] : undefined;
    if (args === undefined) return [];
    const lists = args.values.flatMap((value) => flow.listsOf(value));
    return lists.length > 0 ? lists : [{ ...init, kind: "Apply", fun: args.values[0], args }];
  });
}

/** The `ivy"group::name:version"` that stand for a dependency. */
function placesOf(flow: Flow, { group, name, version, suffix }: Dependency): Interpolation[] {
  return flow.scripts.all("Interpolation").filter((node) => {
    if (!/^(ivy|mvn)$/.test(node.interpolator.value)) return false;
    const texts = flow.stringsOf(node);
    return (texts.length > 0 ? texts : [contentOf(node)]).some((text) => {
      const library = parseLibrary(text, "2.13.0");
      const hasVersion = library?.version === version || library?.version.includes("$") || suffix === "none";
      return library?.group === group && splitSuffix(library.artifact).name === name && hasVersion;
    });
  });
}

function editDependency(edit: ScriptEdit, change: DependencyChange): void {
  const { from, to, additions, options } = change;
  const each = (editsFor: (node: Interpolation) => Edit[], message = describeChange(change)): void =>
    edit.files.repeat(() =>
      placesOf(edit.flow, from).some((node) => {
        return edit.readersOf(node) !== "scala2" && edit.files.apply("build-dependencies", message, editsFor(node));
      }),
    );
  for (const added of additions) {
    const isWanted = (node: Node): boolean => isList(node.parent?.parent) && placesOf(edit.flow, added).length === 0;
    const text = `"${added.group}::${added.name}:${added.version}"`;
    each(
      (node) =>
        usesOf(edit, node)
          .filter(isWanted)
          .flatMap((use) => addArgumentAfter(use, node.interpolator.value + text)),
      `${idOf(added)} holds a part of ${from.name}`,
    );
  }
  if (to === null) {
    each((node) => usesOf(edit, node).flatMap((use) => addedOptions(edit, use, options)));
    each((node) => {
      const shared = usesOf(edit, node).find((use) => edit.readersOf(use) === "both");
      return shared ? guardEdits(edit, shared, []) : dropEdits(edit, node, true);
    });
  } else {
    each((node) => (to.suffix === "2.13" ? withOldSuffix(edit, node) : []));
    each((node) => coordinateEdits(edit, node, from, to));
  }
}

function withOldSuffix(edit: ScriptEdit, node: Interpolation): Edit[] {
  if (node.parent?.kind === "Select" && node.parent.name.value === "withDottyCompat") return [];
  if (edit.tool.canAskVersion(node)) return [insertAt(node, node.end, ".withDottyCompat(scalaVersion())")];
  const written = textOf(node).replace(/([^:])::([^:]+):/, "$1:$2_2.13:");
  return written === textOf(node) || edit.readersOf(node) === "both" ? [] : [replace(node, written)];
}

function coordinateEdits({ flow, plan }: ScriptEdit, node: Interpolation, from: Dependency, to: Dependency): Edit[] {
  const isRenamed = to.group !== from.group || to.name !== from.name;
  if (!isRenamed && to.version === from.version) return [];
  const literals = node.args.slice(-1).flatMap((arg) => flow.literalsOf(arg, from.version));
  const others = flow.scripts
    .all("Interpolation")
    .filter((other) => other.args.some((arg) => flow.originsOf(arg).includes(literals[0])));
  const agrees = (other: Interpolation): boolean =>
    plan.dependencies.some((each) => each.to?.version === to.version && placesOf(flow, each.from).includes(other));
  if (!isRenamed && literals.length > 0 && others.every(agrees))
    return literals.map((each) => replace(each, quoted(to.version)));
  const [, , colons, name, last, , rest] = /^([^:]+)(:+)([^:]+)(:+)([^;]*)(.*)$/.exec(contentOf(node)) ?? [];
  if (name === undefined || name.includes("$")) return [];
  return [
    replace(
      node,
      `${node.interpolator.value}"${to.group}${colons}${name.replace(from.name, to.name)}${last}${to.version}${rest}"`,
    ),
  ];
}

/** Gives the options that replace a plugin to the module that has the plugin. */
function addedOptions(edit: ScriptEdit, use: Node, options: readonly string[]): Edit[] {
  const task = [...ancestors(use)].find((each) => each.kind === "DefDef" && TASKS.test(each.name.value));
  const body = task?.parent;
  if (!task || body?.kind !== "Body" || options.length === 0 || textOf(body).includes(quoted(options[0]))) return [];
  const items = options.map((option) => ({ text: quoted(option) }));
  const added =
    edit.readersOf(task) === "both"
      ? choiceText(edit.tool.isScala3, items, [], MAX_COLUMN)
      : listText(items, MAX_COLUMN);
  const own = body.statements.find((each) => each.kind === "DefDef" && each.name.value === "scalacOptions");
  const [last] =
    own?.kind === "DefDef" && own.rhs
      ? edit.flow.originsOf(own.rhs).filter(({ start, end }) => start > own.start && end <= own.end)
      : [];
  const item = isList(last) && edit.readersOf(task) === "scala3" ? last.args.values.at(-1) : undefined;
  if (item) return addArgumentAfter(item, items[0].text);
  if (own) return last ? [insertAt(last, last.end, ` ++ ${added}`)] : [];
  return addStatementAfter(task, `override def scalacOptions = super.scalacOptions() ++ ${added}`);
}
