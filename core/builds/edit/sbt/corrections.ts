import { dirname, join } from "node:path";
import { sourceOf } from "../../../syntax";
import { portablePath } from "../../../util/paths";
import { isInside } from "../../disk";
import type { BuildRule, Edit } from "../files";
import { indented } from "../lines";
import { type BuildPlan, keepsScala2, type PlannedModule } from "../plan";
import type { ScriptEdit } from "../script/context";
import {
  addArgumentAfter,
  choiceText,
  indentOf,
  insertAt,
  listText,
  MAX_COLUMN,
  quoted,
  textOf,
} from "../script/edits";
import { lastName } from "../script/scripts";
import { type ProjectDefinition, projectsIn } from "./settings";

interface Setting {
  readonly rule: BuildRule;
  readonly message: string;
  readonly text: string;
}

const SHARED_NAME = "scala3Settings";
const ROOM = MAX_COLUMN - 35;

/** Adds settings to the projects that the other edits did not reach. Those that several need are written once. */
export function addCorrections(edit: ScriptEdit): void {
  const { files, plan } = edit;
  const wanted = plan.modules.map((module) => ({ module, settings: settingsFor(module, plan, edit.tool.isScala3) }));
  const moving = wanted.filter(({ module, settings }) => module.moves && settings.length > 0);
  const isCommon = ({ text }: Setting): boolean =>
    moving.every(({ settings }) => settings.some((s) => s.text === text));
  const script = join(files.root, "build.sbt");
  const canShare = moving.length > 1 && files.text(script) !== null && !edit.flow.scripts.hasName(SHARED_NAME);
  const shared = canShare ? moving[0].settings.filter(isCommon) : [];
  if (shared.length > 0) {
    const list = listText(
      shared.map(({ text }) => ({ text: indented(text, "  ") })),
      0,
    );
    apply(edit, shared, appended(edit, script, `lazy val ${SHARED_NAME} = ${list}`));
  }
  const done = new Set<string>();
  for (const { module, settings } of wanted.filter((each) => each.settings.length > 0)) {
    const usesShared = shared.length > 0 && module.moves;
    const own = settings.filter((setting) => !usesShared || !isCommon(setting));
    const texts = [...(usesShared ? [SHARED_NAME] : []), ...own.map(({ text }) => text)];
    const project = definitionOf(edit, module);
    // The platforms of a cross-project have one definition.
    const key = JSON.stringify([project?.id ?? module.directory, texts]);
    if (!done.has(key)) apply(edit, own, editsFor(edit, module, project, texts));
    done.add(key);
  }
}

function apply({ files }: ScriptEdit, settings: readonly Setting[], edits: readonly Edit[]): void {
  files.apply(
    settings[0]?.rule ?? "build-options",
    settings.map(({ message }) => message),
    edits,
  );
}

function settingsFor(module: PlannedModule, plan: BuildPlan, isScala3: string): Setting[] {
  const { name, correction, directory } = module;
  const settings: Setting[] = [];
  const add = (rule: BuildRule, message: string, text: string): number => settings.push({ rule, message, text });
  const forScala3 = (texts: readonly string[]): string => {
    const items = texts.map((text) => ({ text }));
    return plan.isCross ? choiceText(isScala3, items, [], ROOM) : listText(items, ROOM);
  };
  if (correction.setsVersion) settings.push(...versionSettings(module, plan));
  for (const { group, name: artifact, version } of correction.keptDependencies) {
    const text = `dependencyOverrides += ${quoted(group)} %% ${quoted(artifact)} % ${quoted(version)}`;
    add("build-dependencies", `${name} keeps ${artifact} ${version}`, text);
  }
  const { withoutDependencies, withoutOptions, withOptions } = correction;
  if (withoutDependencies.length > 0) {
    const names = `Set(${withoutDependencies.map(quoted).join(", ")})`;
    const kept = `libraryDependencies.value.filterNot(library => ${names}(library.name))`;
    const value = keepsScala2(plan) ? `(\n  if (${isScala3})\n    ${kept}\n  else libraryDependencies.value\n)` : kept;
    add(
      "build-dependencies",
      `Scala 3 does without ${withoutDependencies.join(", ")}`,
      `libraryDependencies := ${value}`,
    );
  }
  for (const [scope, options] of Object.entries({ Compile: withoutOptions, Test: correction.withoutTestOptions })) {
    const text = `${scope} / scalacOptions --= ${forScala3(options.map(quoted))}`;
    if (options.length > 0) add("build-options", `Scala 3 does without ${options.join(" ")}`, text);
  }
  if (withOptions.length > 0) {
    add(
      "build-options",
      `Scala 3 gets ${withOptions.join(" ")}`,
      `scalacOptions ++= ${forScala3(withOptions.map(quoted))}`,
    );
  }
  if (correction.hasRepeatedOptions) {
    for (const scope of ["Compile", "Test"]) {
      add("build-options", "no option is given twice", `${scope} / scalacOptions ~= (_.distinct)`);
    }
  }
  for (const { path, isTest } of correction.folders) {
    const scope = isTest ? "Test" : "Compile";
    const sources = join(directory, "src", isTest ? "test" : "main");
    const folder = isInside(path, sources)
      ? `(${scope} / sourceDirectory).value / ${quoted(portablePath(sources, path))}`
      : `(baseDirectory.value / ${quoted(portablePath(directory, path))}).getCanonicalFile`;
    const text = `${scope} / unmanagedSourceDirectories ++= ${forScala3([folder])}`;
    add("build-folders", `Scala 3 also compiles ${portablePath(directory, path)}`, text);
  }
  return settings;
}

function versionSettings({ name, version, crossVersions, moves }: PlannedModule, plan: BuildPlan): Setting[] {
  const { target, isCross } = plan;
  const message = moves ? `${name} is built with Scala ${target}` : `${name} stays on Scala ${version}`;
  const versions = [...(crossVersions.length > 0 ? crossVersions : [version]), ...(moves ? [target] : [])];
  const text = isCross
    ? `crossScalaVersions := Seq(${versions.map(quoted).join(", ")})`
    : `scalaVersion := ${quoted(moves ? target : version)}`;
  return [{ rule: "build-version", message, text }];
}

function definitionOf(edit: ScriptEdit, { name, directory }: PlannedModule): ProjectDefinition | undefined {
  const projects = projectsIn(edit.flow, edit.files.root);
  return (
    projects.find((project) => project.directory === directory) ??
    projects.find(({ id }) => id === name) ??
    projects.find(({ id }) =>
      new RegExp(`^(JVM|JS|Native)?(\\d[\\d_]*)?$`).test(name.startsWith(id) ? name.slice(id.length) : "-"),
    )
  );
}

/** A project's own script comes after its definition, so it has the last word. */
function editsFor(
  edit: ScriptEdit,
  module: PlannedModule,
  project: ProjectDefinition | undefined,
  texts: string[],
): Edit[] {
  const paths = edit.flow.scripts.sources.map(({ path }) => path);
  const scripts = paths.filter((path) => dirname(path) === module.directory && path.endsWith(".sbt"));
  const script = scripts.find((path) => path.endsWith("build.sbt")) ?? scripts.at(-1);
  const hasBareSettings = module.directory !== edit.files.root || !project || hasSettings(edit, script, texts);
  if (script !== undefined && hasBareSettings) return appended(edit, script, texts.join("\n"));
  if (project === undefined) return [];
  const { rhs } = project.definition;
  const last = rhs.kind === "Apply" && lastName(rhs) === "settings" ? rhs.args.values.at(-1) : undefined;
  if (
    last &&
    last.kind !== "Splat" &&
    rhs.kind === "Apply" &&
    rhs.args.style === "parens" &&
    textOf(rhs.args).includes("\n")
  ) {
    return addArgumentAfter(last, texts.join(",\n"));
  }
  const indent = `${indentOf(project.definition)}  `;
  const call = listText(
    texts.map((text) => ({ text: indented(text, "  ") })),
    ROOM,
    ".settings",
  );
  const [open, close] = rhs.kind === "Infix" ? ["(", ")"] : ["", ""];
  return [insertAt(rhs, rhs.start, open), insertAt(rhs, rhs.end, `${close}\n${indent}${indented(call, indent)}`)];
}

/** Whether the script sets one of these keys outside any project. */
function hasSettings(edit: ScriptEdit, path: string | undefined, texts: readonly string[]): boolean {
  const statements = edit.flow.scripts.sources.find((source) => source.path === path)?.root.statements ?? [];
  const keys = statements.flatMap((each) =>
    each.kind === "Infix" ? sourceOf(each).text.slice(each.start, each.left.end) : [],
  );
  return keys.some((key) => texts.some((text) => text.startsWith(`${key} `)));
}

function appended({ files }: ScriptEdit, path: string, added: string): Edit[] {
  const text = files.text(path) ?? "";
  return [{ path, start: text.trimEnd().length, end: text.length, text: `\n\n${added}\n` }];
}
