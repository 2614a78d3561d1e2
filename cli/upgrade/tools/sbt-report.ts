import { resolve } from "node:path";
import { testsOf } from "../../../core/builds/draft";
import { type Dependency, type ReportedModule, type SourceSet, splitSuffix } from "../../../core/builds/reported";

type Line = readonly string[];

/** The modules in what `migrateReport` of data/session.sbt wrote. */
export function readSbtReport(text: string): ReportedModule[] {
  const lines = text.split(/\r?\n/).map((line) => line.split("\t"));
  return sections(lines, "module").map((own): ReportedModule => {
    const [, name, directory, version, isPlugin] = own[0];
    const uses = own.filter(([key]) => key === "uses");
    return {
      name,
      directory: resolve(directory),
      version,
      crossVersions: valuesOf(own, "cross"),
      platform: /^_(sjs|native)[\d.]+/.exec(valuesOf(own, "suffix")[0] ?? "")?.[0] ?? "",
      isToolPlugin: isPlugin === "true",
      dependencies: own.filter(([key]) => key === "library").map(dependencyOf),
      sourceSets: sections(own, "set").map((set) => sourceSetOf(name, set, uses)),
      compilerJars: valuesOf(own, "compiler"),
      failure: own.some(([key]) => key === "failure") ? shortened(valuesOf(own, "failure")[0]) : null,
    };
  });
}

function sections(lines: readonly Line[], key: string): Line[][] {
  const starts = lines.flatMap(([first], index) => (first === key ? [index] : []));
  return starts.map((start, index) => lines.slice(start, starts[index + 1]));
}

function valuesOf(lines: readonly Line[], key: string): string[] {
  return lines.find(([first]) => first === key)?.slice(1) ?? [];
}

/** `suffix` is what the name would get under Scala 3.0.0. */
function dependencyOf([, group, written, version, suffix, configurations]: Line): Dependency {
  const kind = suffix.endsWith("_3") ? "binary" : suffix.endsWith("_2.13") ? "2.13" : "full";
  const named = suffix === "" ? splitSuffix(written) : ({ name: written, suffix: kind } as const);
  return { group, ...named, version, isCompilerPlugin: configurations.startsWith("plugin") };
}

function sourceSetOf(module: string, lines: readonly Line[], uses: readonly Line[]): SourceSet {
  const [, configuration, classes] = lines[0];
  const nameOf = (project: string, name: string): string =>
    name === "test" ? testsOf(project) : /^(compile|runtime|default.*|\*)$/.test(name) ? project : `${project}-${name}`;
  const isTest = configuration !== "compile";
  // `compile->compile;test->test,it`
  const seen = uses.flatMap(([, project, mappings]) =>
    mappings.split(";").flatMap((mapping) => {
      const [from, to = ["compile"]] = mapping
        .split("->")
        .map((side) => side.split(",").map((name) => name.trim().toLowerCase()));
      const applies = from.some(
        (name) =>
          /^(compile|provided|optional)/.test(name) || (isTest && (name.startsWith(configuration) || name === "test")),
      );
      return applies ? to.map((name) => nameOf(project, name)) : [];
    }),
  );
  const own = !isTest ? [] : configuration === "test" ? [module] : [module, testsOf(module)];
  return {
    name: nameOf(module, configuration),
    isTest,
    folders: valuesOf(lines, "folders").map((folder) => resolve(folder)),
    files: valuesOf(lines, "files").map((file) => resolve(file)),
    generated: valuesOf(lines, "generated").map((file) => resolve(file)),
    classes,
    dependsOn: [...own, ...seen],
    classpath: valuesOf(lines, "classpath"),
    options: valuesOf(lines, "options"),
  };
}

/** The resolver lists every address that it tried. */
function shortened(complaint: string): string {
  const missing = [...new Set([...complaint.matchAll(/Error downloading (\S+)/g)].map(([, id]) => id))];
  return missing.length > 0 ? `${missing.join(", ")} not found` : complaint.replace(/\s+/g, " ").trim().slice(0, 300);
}
