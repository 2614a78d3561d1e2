import { basename, join } from "node:path";
import { ancestors, type Apply, type Expr } from "../../../syntax";
import { isAtLeast } from "../../../util/versions";
import { pathsIn } from "../../disk";
import type { BuildFiles } from "../files";
import type { BuildEditor } from "../plan";
import { ScriptEdit, type ScriptTool } from "../script/context";
import { withoutOrphans } from "../script/drop";
import { Flow } from "../script/flow";
import { editOptions } from "../script/options";
import { addScalaVersion, replaceScalaVersion } from "../script/scala-version";
import { lastName, scriptReader } from "../script/scripts";
import { editVersionTests } from "../script/version-tests";
import { addCorrections } from "./corrections";
import { droppedDependencies, editDependencies, isDeclared } from "./dependencies";
import { isBuildWide, isSetting, ownerOf, type ProjectDefinition, projectsIn, settingsOf } from "./settings";

/** The script through which a running sbt is asked about a copy of the build. It is no part of the build. */
export const SESSION_SCRIPT = "00-migrate.sbt";

export function sbtEditor(files: BuildFiles, directories: readonly string[]): BuildEditor {
  const tool = sbtTool(files, directories);
  const valuesOf = (key: string): Expr[] => settingsOf(tool.flow().scripts, key).map(({ right }) => right);
  const versionLists = (): Apply[] => {
    const matrices = tool
      .flow()
      .scripts.all("Apply")
      .filter((call) => /^(jvm|js|native)Platform$/.test(lastName(call)));
    const rows = matrices
      .flatMap(({ args }) => args.values.slice(0, 1))
      .map((arg) => (arg.kind === "Assign" ? arg.value : arg));
    return [...valuesOf("crossScalaVersions"), ...rows].flatMap((value) => tool.flow().listsOf(value));
  };
  return {
    declares: (dependency) => isDeclared(tool.flow(), dependency),
    edit(plan) {
      const edit = new ScriptEdit(files, tool, plan);
      editVersionTests(edit, () => droppedDependencies(edit));
      editOptions(edit);
      withoutOrphans(edit, () => editDependencies(edit));
      if (plan.isCross) addScalaVersion(edit, versionLists);
      else
        replaceScalaVersion(edit, () => [
          ...valuesOf("scalaVersion"),
          ...versionLists().flatMap(({ args }) => args.values),
        ]);
      addCorrections(edit);
    },
  };
}

function sbtTool(files: BuildFiles, directories: readonly string[]): ScriptTool {
  const { root } = files;
  const read = scriptReader(files, [
    ...[...new Set([root, ...directories])]
      .flatMap((folder) => pathsIn(folder, /.\.sbt$/))
      .filter((path) => basename(path) !== SESSION_SCRIPT),
    ...["project", "project/src/main/scala"].flatMap((folder) => pathsIn(join(root, folder), /\.scala$/)),
  ]);
  let known: { flow: Flow; projects: ProjectDefinition[] } | null = null;
  const current = (): NonNullable<typeof known> => {
    const scripts = read();
    if (known?.flow.scripts === scripts) return known;
    // The versions of Scala are what is being changed, so they are not followed as if they were constants.
    const assignedTo = (key: string): Expr[] =>
      /^(scala(Binary)?Version|scalacOptions|libraryDependencies)$/.test(key)
        ? []
        : settingsOf(scripts, key).map(({ right }) => right);
    const flow = new Flow(scripts, assignedTo);
    return (known = { flow, projects: projectsIn(flow, root) });
  };
  return {
    flow: () => current().flow,
    isScala3: 'scalaBinaryVersion.value == "3"',
    canAskVersion: (node) =>
      [...ancestors(node)].some((each) => {
        return isSetting(each)
          ? each.operator.value !== "~="
          : each.kind === "Apply" && /^(setting|task|addCompilerPlugin)$/.test(lastName(each));
      }),
    isBuildWide,
    optionSettings: () =>
      settingsOf(read(), "scalacOptions").map(({ right, operator }) => ({
        value: right,
        removes: operator.value.startsWith("-"),
      })),
    ownerOf: (node) => ownerOf(node, current().projects, root),
  };
}

/** The releases of sbt to try, newest first, if the build's own cannot run the target. The older one suits old plugins. */
export function sbtVersionsFor(files: BuildFiles, target: string): string[] {
  const current = SBT_VERSION.exec(files.text(propertiesOf(files)) ?? "")?.[2];
  const needsRecent = isAtLeast(target, "3.8");
  if (current === undefined || isAtLeast(current, needsRecent ? "1.11.5" : "1.5")) return [];
  return needsRecent ? ["1.12.6"] : ["1.12.6", "1.7.3"];
}

export function setSbtVersion(files: BuildFiles, version: string): void {
  const path = propertiesOf(files);
  const match = SBT_VERSION.exec(files.text(path) ?? "");
  if (match === null) return;
  const start = match.index + match[1].length;
  const edit = { path, start, end: start + match[2].length, text: version };
  files.apply("build-tools", `sbt ${match[2]} -> ${version}, which can run the target's compiler`, [edit]);
}

const SBT_VERSION = /^([ \t]*sbt\.version[ \t]*[=:][ \t]*)(\d\S*)/m;

function propertiesOf({ root }: BuildFiles): string {
  return join(root, "project/build.properties");
}
