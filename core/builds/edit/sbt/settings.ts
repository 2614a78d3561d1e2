import { dirname, join, resolve } from "node:path";
import { ancestors, type Expr, type Infix, type Node, sourceOf, type ValDef, walk } from "../../../syntax";
import type { Edit } from "../files";
import { addArgumentAfter, addStatementAfter } from "../script/edits";
import { contentOf, type Flow, isList, isString } from "../script/flow";
import { lastName, type Scripts } from "../script/scripts";

const OPERATORS = /^(:=|\+\+?=|--?=|~=)$/;

export function isSetting(node: Node): node is Infix {
  return node.kind === "Infix" && OPERATORS.test(node.operator.value);
}

/** `scalacOptions` for `Test / scalacOptions`, `scalacOptions in Test` and `scalacOptions.in(Test)`. */
export function keyOf(node: Expr): string {
  if (node.kind === "Parens") return keyOf(node.expr);
  if (node.kind === "Infix") return keyOf(node.operator.value === "/" ? node.right : node.left);
  const isScoped = node.kind === "Apply" && node.fun.kind === "Select" && node.fun.name.value === "in";
  return isScoped && node.fun.kind === "Select" ? keyOf(node.fun.qualifier) : lastName(node);
}

export function settingsOf(scripts: Scripts, key: string): Infix[] {
  return scripts.all("Infix").filter((node) => isSetting(node) && keyOf(node.left) === key);
}

/** The setting that the node is part of. */
export function settingAround(node: Node): Node | undefined {
  return [...ancestors(node)].find(
    (each) => isSetting(each) || (each.kind === "Apply" && lastName(each) === "addCompilerPlugin"),
  );
}

/** None if the setting stands alone, as the value of a `val`. */
export function addSettingAfter(setting: Node, text: string): Edit[] {
  const parent = setting.parent as Node;
  if (parent.kind === "CompilationUnit") return addStatementAfter(setting, text);
  const call = parent.kind === "Arguments" ? (parent.parent as Node) : null;
  return call && (isList(call) || /[sS]ettings$/.test(lastName(call))) ? addArgumentAfter(setting, text) : [];
}

export interface ProjectDefinition {
  readonly definition: ValDef & { readonly rhs: Expr };
  readonly id: string;
  readonly directory: string;
}

const CONSTRUCTORS = /^(project|Project|crossProject|CrossProject|projectMatrix|tlCrossRootProject)$/;

/** The `val`s that make a project, also through a helper such as `def module(name: String) = Project(..)`. */
export function projectsIn(flow: Flow, root: string): ProjectDefinition[] {
  return flow.scripts.all("ValDef").flatMap((definition) => {
    const { rhs, patterns } = definition;
    if (!rhs || definition.parent?.kind !== "CompilationUnit" || patterns[0].kind !== "PatVar") return [];
    const calls = callsOf(rhs);
    const helper = flow.scripts.bindingOf(calls[0].kind === "Apply" ? calls[0].fun : calls[0]);
    const made =
      helper?.kind === "DefDef" && helper.rhs
        ? callsOf(helper.rhs.kind === "Block" ? (helper.rhs.statements.at(-1) as Expr) : helper.rhs)
        : calls;
    if (!made.some((call) => CONSTRUCTORS.test(lastName(call)))) return [];
    const [first] = calls[0].kind === "Apply" ? calls[0].args.values : [];
    const written = first?.kind === "Assign" ? first.value : first;
    const id = written && isString(written) ? contentOf(written) : patterns[0].name;
    const folders = calls.filter((call, index) => index === 0 || call.kind === "Infix" || lastName(call) === "in");
    const folder = folders.flatMap(foldersNamedBy).at(-1) ?? (lastName(calls[0]) === "tlCrossRootProject" ? "." : id);
    return { definition: definition as ProjectDefinition["definition"], id, directory: resolve(root, folder) };
  });
}

/** The calls of a chain such as `(project in file("a")).settings(b)`, from the left. */
function callsOf(node: Expr): Expr[] {
  if (node.kind === "Parens") return callsOf(node.expr);
  if (node.kind === "Infix") return [...callsOf(node.left), node];
  const callee = node.kind === "Apply" ? node.fun : node;
  if (callee.kind === "Apply") return [...callsOf(callee), node];
  return callee.kind === "Select" && !CONSTRUCTORS.test(callee.name.value)
    ? [...callsOf(callee.qualifier), node]
    : [node];
}

function foldersNamedBy(call: Expr): string[] {
  const args =
    call.kind === "Infix"
      ? call.operator.value === "in"
        ? call.right
        : null
      : call.kind === "Apply"
        ? call.args
        : null;
  const folders: string[] = [];
  if (args === null) return folders;
  walk(args, (node) => {
    const [path] = node.kind === "Apply" && lastName(node) === "file" ? node.args.values : [];
    if (path && isString(path)) folders.push(contentOf(path));
  });
  return folders.slice(0, 1);
}

export function isBuildWide(node: Node): boolean {
  return [...ancestors(node)].some((each) => {
    if (!isSetting(each)) return lastName(each) === "inThisBuild";
    return ["ThisBuild", "Global"].some((scope) => sourceOf(each).tokens.names(each.left).has(scope));
  });
}

/** The directory of the project whose definition or own script holds the node. Null for what projects share. */
export function ownerOf(node: Node, projects: readonly ProjectDefinition[], root: string): string | null {
  const outer = [...ancestors(node)];
  if (isBuildWide(node)) return null;
  const project = projects.find(({ definition }) => outer.includes(definition));
  if (project) return project.directory;
  const { path } = sourceOf(node);
  const isBare = path.endsWith(".sbt") && !outer.some(({ kind }) => kind === "ValDef" || kind === "DefDef");
  return isBare || (path.endsWith(".sbt") && dirname(path) !== root) ? join(path, "..") : null;
}
