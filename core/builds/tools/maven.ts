import { basename, dirname, join, resolve } from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { type Disk, isFile, isFolder } from "../disk";
import {
  type Library,
  type ModuleDraft,
  type ToolReader,
  pluginOption,
  testsOf,
  versionFromLibraries,
  versionFromSuffixes,
} from "../draft";
import { LocalCaches } from "../jars/caches";
import { type Pom, type PomDependency, PomReader, childrenOf, select } from "../jars/pom";

export const maven: ToolReader = {
  tool: "maven",
  markers: ["pom.xml"],
  read(root, disk) {
    const poms = reactorOf(root, disk);
    return poms.flatMap((pom) => [moduleOf(pom, poms, false), moduleOf(pom, poms, true)]);
  },
  fetchCommand: (root) => `${isFile(join(root, "mvnw")) ? "./mvnw" : "mvn"} test-compile`,
};

/** The root's POM and those of its modules. The modules of every profile count, since their sources are there. */
function reactorOf(root: string, disk: Disk): Pom[] {
  const caches = new LocalCaches(disk);
  const reader = new PomReader(disk, (library) => caches.find(library, "pom"));
  const poms = new Set<Pom>();
  const add = (path: string): void => {
    const pom = reader.read(isFolder(path) ? join(path, "pom.xml") : path);
    if (!pom || poms.has(pom)) return;
    poms.add(pom);
    for (const module of ["modules/module", "profiles/profile/modules/module"].flatMap((p) => select(pom.project, p))) {
      add(resolve(dirname(pom.path), pom.expand(module.text.trim())));
    }
  };
  add(root);
  return [...poms];
}

function nameOf(pom: Pom): string {
  return pom.text(pom.project, "artifactId");
}

function moduleOf(pom: Pom, reactor: readonly Pom[], isTest: boolean): ModuleDraft {
  const directory = dirname(pom.path);
  const all = pom.dependencies;
  const dependencies = all.filter(({ scope }) => (scope === "test") === isTest);
  const siblingOf = ({ group, artifact }: Library): Pom | undefined =>
    reactor.find(({ id }) => id === `${group}:${artifact}`);
  const isLibrary = (dependency: PomDependency): boolean => dependency.scope !== "system" && !siblingOf(dependency);
  const scalaSettings = settingsOf(pom, /^(scala-maven|maven-scala)-plugin$/);
  const texts = (elements: readonly XmlElement[]): string[] => elements.map(({ text }) => pom.expand(text.trim()));
  const isVersion = (text: string): boolean => /^\d+\.\d+/.test(text);
  const configured = texts(scalaSettings("scalaVersion")).find(isVersion);
  const property = [pom.expand("${scala.version}")].find(isVersion);
  const sourceFolders = [
    join("src", isTest ? "test" : "main"),
    ...texts(pom.inherited(isTest ? "build/testSourceDirectory" : "build/sourceDirectory").slice(0, 1)),
    ...texts(scalaSettings(isTest ? "testSourceDir" : "sourceDir")),
    ...texts(addedSources(pom, isTest ? "add-test-source" : "add-source")),
  ];
  const version = configured ?? versionFromLibraries(all) ?? property ?? versionFromSuffixes(all);
  const resources = texts(
    pom.inherited(isTest ? "build/testResources/testResource/directory" : "build/resources/resource/directory"),
  );
  return {
    name: isTest ? testsOf(nameOf(pom)) : nameOf(pom),
    directory,
    isTest,
    version,
    crossVersions: crossVersionsOf(pom, version),
    options: [
      ...texts(scalaSettings("args").slice(0, 1).flatMap(childrenOf)),
      ...texts(scalaSettings("addScalacArgs")).flatMap((args) => args.split("|")),
      ...texts(scalaSettings("compilerPlugins/compilerPlugin/artifactId")).map(pluginOption),
    ],
    sourceFolders: sourceFolders.map((folder) => resolve(directory, folder)),
    // Sources are often listed as resources too, to be packaged.
    resourceFolders: resources
      .filter((folder) => !/\b(scala|java)\b/.test(basename(folder)))
      .map((folder) => resolve(directory, folder)),
    dependsOn: [
      ...(isTest ? [nameOf(pom)] : []),
      ...dependencies.flatMap((dependency) => {
        const sibling = siblingOf(dependency);
        if (!sibling) return [];
        return dependency.classifier === "tests" ? testsOf(nameOf(sibling)) : nameOf(sibling);
      }),
    ],
    libraries: dependencies.filter(isLibrary),
    resolvedTogether: all.filter(isLibrary),
    pinnedVersions: pom.managed,
    localJars: dependencies.flatMap(({ systemPath }) => (systemPath ? resolve(directory, systemPath) : [])),
  };
}

/** A Maven build is cross-built by profiles that set the version. Only a mix of Scala 2 and 3 matters to us. */
function crossVersionsOf(pom: Pom, version: string | null): string[] {
  const ofProfiles = pom
    .inherited("profiles/profile/properties/scala.version")
    .map(({ text }) => pom.expand(text.trim()));
  const versions = [...new Set([version ?? "", ...ofProfiles])].filter((each) => /^[23]\.\d/.test(each));
  return new Set(versions.map((each) => each[0])).size > 1 ? versions : [];
}

function pluginsOf(pom: Pom, artifact: RegExp): XmlElement[] {
  return ["build/plugins/plugin", "build/pluginManagement/plugins/plugin"]
    .flatMap((path) => pom.inherited(path))
    .filter((plugin) => artifact.test(pom.text(plugin, "artifactId")));
}

/** Looks a path up in the plugin's configurations. */
function settingsOf(pom: Pom, artifact: RegExp): (path: string) => XmlElement[] {
  const configurations = pluginsOf(pom, artifact).flatMap((plugin) => [
    ...select(plugin, "configuration"),
    ...select(plugin, "executions/execution/configuration"),
  ]);
  return (path) => configurations.flatMap((configuration) => select(configuration, path));
}

function addedSources(pom: Pom, goal: string): XmlElement[] {
  return pluginsOf(pom, /^build-helper-maven-plugin$/)
    .flatMap((plugin) => select(plugin, "executions/execution"))
    .filter((execution) => pom.text(execution, "goals/goal") === goal)
    .flatMap((execution) => select(execution, "configuration/sources/source"));
}
