import { basename, join, resolve } from "node:path";
import { type Disk, fieldOf, pathsIn, stringsOf } from "../disk";
import { type ModuleDraft, majorAndMinor, pluginOption } from "../draft";

/**
 * Adds what `.bloop/*.json` knows: the classpath, and the version and options that a tool's plugins set. The build
 * files have the last word, since an export may be older than they are. With no modules of theirs, Bloop's count.
 */
export function withBloop(drafts: readonly ModuleDraft[], root: string, disk: Disk): readonly ModuleDraft[] {
  const exported = pathsIn(join(root, ".bloop"), /\.json$/).flatMap((path) => moduleOf(disk.json(path), root) ?? []);
  if (drafts.length === 0) return exported;
  return drafts.map((draft) => {
    const twin = exported.find((other) => describeSameModule(draft, other));
    if (!twin) return draft;
    return {
      ...draft,
      version: draft.version ?? twin.version,
      options: [...draft.options, ...twin.options.filter((option) => !draft.options.includes(option))],
      recordedClasspath: twin.recordedClasspath,
    };
  });
}

function describeSameModule(draft: ModuleDraft, exported: ModuleDraft): boolean {
  const folders = [draft.directory, join(draft.directory, "jvm"), join(draft.directory, ".jvm")];
  return (
    draft.isTest === exported.isTest &&
    (draft.name === exported.name || folders.includes(exported.directory)) &&
    (!draft.version || !exported.version || majorAndMinor(draft.version) === majorAndMinor(exported.version))
  );
}

function moduleOf(json: unknown, root: string): ModuleDraft | null {
  const strings = (...path: string[]): string[] => stringsOf(fieldOf(json, "project", ...path));
  const paths = (key: string): string[] => strings(key).map((path) => resolve(root, path));
  const [name] = strings("name");
  const [directory] = paths("directory");
  if (!name || !directory) return null;
  return {
    name,
    directory,
    isTest: strings("tags").includes("test") || /[-.]test$/.test(name),
    version: strings("scala", "version")[0] ?? null,
    crossVersions: [],
    options: strings("scala", "options").map((option) =>
      option.startsWith("-Xplugin:") ? pluginOption(basename(option.slice("-Xplugin:".length), ".jar")) : option,
    ),
    sourceFolders: paths("sources"),
    dependsOn: strings("dependencies"),
    libraries: [],
    localJars: [],
    recordedClasspath: () => paths("classpath"),
  };
}
