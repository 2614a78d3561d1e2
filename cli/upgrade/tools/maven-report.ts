import { dirname, join, resolve } from "node:path";
import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import { type Library, testsOf, versionFromLibraries } from "../../../core/builds/draft";
import { textAt } from "../../../core/builds/edit/maven/xml";
import { childrenOf, select } from "../../../core/builds/jars/pom";
import { type Dependency, type ReportedModule, type SourceSet, splitSuffix } from "../../../core/builds/reported";

/** The POMs in what `help:effective-pom` wrote. */
export function effectivePoms(text: string): XmlElement[] {
  const root = parseXml(text, { ignoreUndefinedEntities: true, includeOffsets: true }).root as XmlElement;
  return root.name === "projects" ? select(root, "project") : [root];
}

export function directoryOf(project: XmlElement): string {
  return dirname(textAt(project, "build/directory"));
}

/** A module but for its jars. Its name has no Scala suffix, since that changes. */
export function moduleOf(project: XmlElement, all: readonly XmlElement[]): ReportedModule {
  const nameOf = (element: XmlElement): string => splitSuffix(textAt(element, "artifactId")).name;
  const directory = directoryOf(project);
  const plugins = (artifact: RegExp): XmlElement[] =>
    select(project, "build/plugins/plugin").filter((plugin) => artifact.test(textAt(plugin, "artifactId")));
  const scalaPlugins = plugins(/^(scala-maven|maven-scala)-plugin$/);
  const settings = (path: string): XmlElement[] =>
    ["configuration", "executions/execution/configuration"].flatMap((where) =>
      scalaPlugins.flatMap((plugin) => select(plugin, `${where}/${path}`)),
    );
  const texts = (elements: readonly XmlElement[]): string[] =>
    elements.map(({ text }) => text.trim()).filter((text) => text !== "");
  const declared = select(project, "dependencies/dependency");
  const isSibling = (dependency: XmlElement): boolean =>
    all.some(
      (other) => nameOf(other) === nameOf(dependency) && textAt(other, "groupId") === textAt(dependency, "groupId"),
    );
  const libraries = declared.filter((each) => !isSibling(each));
  const version =
    texts(settings("scalaVersion"))[0] ??
    (textAt(project, "properties/scala.version") || versionFromLibraries(libraries.map(libraryOf)));

  const sourceSet = (isTest: boolean): SourceSet => {
    const added = plugins(/^build-helper-maven-plugin$/)
      .flatMap((plugin) => select(plugin, "executions/execution"))
      .filter((execution) => textAt(execution, "goals/goal") === (isTest ? "add-test-source" : "add-source"))
      .flatMap((execution) => select(execution, "configuration/sources/source"));
    const standard = textAt(project, isTest ? "build/testSourceDirectory" : "build/sourceDirectory");
    const scala = texts(settings(isTest ? "testSourceDir" : "sourceDir"))[0] ?? join(standard, "../scala");
    const siblings = declared.filter((each) => isSibling(each) && (isTest || textAt(each, "scope") !== "test"));
    const isTestJar = (each: XmlElement): boolean =>
      textAt(each, "type") === "test-jar" || textAt(each, "classifier") === "tests";
    const extra = texts([...settings("addScalacArgs").slice(0, 1), ...select(project, "properties/addScalacArgs")])[0];
    return {
      name: isTest ? testsOf(nameOf(project)) : nameOf(project),
      isTest,
      folders: [...new Set([standard, scala, ...texts(added)].map((folder) => resolve(directory, folder)))],
      generated: [join(textAt(project, "build/directory"), isTest ? "generated-test-sources" : "generated-sources")],
      classes: textAt(project, isTest ? "build/testOutputDirectory" : "build/outputDirectory"),
      dependsOn: [
        ...(isTest ? [nameOf(project)] : []),
        ...siblings.map((each) => (isTestJar(each) ? testsOf(nameOf(each)) : nameOf(each))),
      ],
      classpath: [],
      options: [...texts(settings("args").slice(0, 1).flatMap(childrenOf)), ...(extra?.split("|") ?? [])],
    };
  };
  return {
    name: nameOf(project),
    directory,
    version: scalaPlugins.length === 0 || textAt(project, "packaging") === "pom" ? null : version,
    crossVersions: [],
    platform: "",
    isToolPlugin: false,
    dependencies: [
      ...libraries.map((each) => dependencyOf(each, false)),
      ...settings("compilerPlugins")
        .slice(0, 1)
        .flatMap(childrenOf)
        .map((each) => dependencyOf(each, true)),
    ],
    sourceSets: [sourceSet(false), sourceSet(true)],
    compilerJars: [],
    failure: null,
  };
}

function libraryOf(element: XmlElement): Library {
  return {
    group: textAt(element, "groupId"),
    artifact: textAt(element, "artifactId"),
    version: textAt(element, "version"),
  };
}

function dependencyOf(element: XmlElement, isCompilerPlugin: boolean): Dependency {
  const { group, artifact, version } = libraryOf(element);
  return { group, ...splitSuffix(artifact), version, isCompilerPlugin };
}
