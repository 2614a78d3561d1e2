import { basename, delimiter, join } from "node:path";
import { type Disk, fieldOf, foldersIn, isFolder, stringsOf } from "../disk";
import { leadingOutput } from "../generated";
import { coursierCaches, ivyHome } from "./caches";

/** sbt 2 writes to `target/out/jvm/scala-VERSION/NAME`, by the module's `name` as it would be published. */
export function sbt2OutputFolders(root: string, names: readonly string[], version: string | null): string[] {
  const spellings = new Set(names.flatMap((name) => [name.toLowerCase().replace(/\W+/g, "-"), name]));
  const ofVersions = foldersIn(join(root, "target/out/jvm"));
  for (const name of spellings) {
    const leading = leadingOutput(
      ofVersions.filter((folder) => isFolder(join(folder, name))),
      version,
    );
    if (leading !== undefined) return [join(leading, name)];
  }
  return [];
}

/** The classpath that sbt writes to a task's `export` stream whenever it computes it. */
export function sbtExportedClasspath(
  root: string,
  project: { readonly base: string; readonly outputs: readonly string[] },
  isTest: boolean,
  disk: Disk,
): string[] {
  const targets = [
    join(project.base, "target"),
    // A project matrix has one target for each row, and sbt 2 keeps all targets under the root's.
    ...foldersIn(join(project.base, "target")).filter((folder) => basename(folder).startsWith("jvm-")),
    ...project.outputs,
  ];
  for (const target of targets) {
    for (const task of ["externalDependencyClasspath", "dependencyClasspath", "managedClasspath"]) {
      for (const scope of ["_global", "$global"]) {
        const text = disk.text(join(target, "streams", isTest ? "test" : "compile", task, scope, "streams/export"));
        if (text?.trim()) return entriesOfExport(text.trim(), root);
      }
    }
  }
  return [];
}

/** sbt 1 writes paths. sbt 2 writes `List(${CSR_CACHE}/a.jar>hash, ..)`. */
function entriesOfExport(text: string, root: string): string[] {
  const listed = /^List\((.*)\)$/s.exec(text)?.[1].split(", ") ?? text.split(delimiter);
  const roots = new Map([
    ["BASE", root],
    ["OUT", join(root, "target/out")],
    ["IVY_HOME", ivyHome()],
    ["CSR_CACHE", coursierCaches().at(0)],
  ]);
  return listed.map((entry) =>
    entry.replace(/>.*/, "").replace(/^\$\{(\w+)\}/, (all, name: string) => roots.get(name) ?? all),
  );
}

export function millOutputFolders(root: string, modulePath: readonly string[]): string[] {
  // The results of a cross module lie one folder further down, under its version.
  const withVersions = (folder: string): string[] => [
    folder,
    ...foldersIn(folder)
      .filter((subfolder) => /^\d/.test(basename(subfolder)))
      .slice(0, 1),
  ];
  return modulePath.reduce(
    (parents, name) => parents.flatMap((parent) => withVersions(join(parent, name))),
    withVersions(join(root, "out")),
  );
}

/** Mill caches each task's result as JSON, in which a path is `qref:v1:HASH:PATH`, or `qref:HASH:PATH` before 0.11. */
export function millRecordedClasspath(root: string, modulePath: readonly string[], disk: Disk): string[] {
  const folders = millOutputFolders(root, modulePath);
  const files = ["compileClasspath", "resolvedMvnDeps", "resolvedIvyDeps"].flatMap((task) =>
    folders.flatMap((folder) => [join(folder, `${task}.json`), join(folder, task, "meta.json")]),
  );
  for (const file of files) {
    const references = stringsOf(fieldOf(disk.json(file), "value"));
    if (references.length > 0) return references.map((reference) => reference.replace(/^q?ref:(v\w:)?\w+:/, ""));
  }
  return [];
}
