import { basename, relative, sep } from "node:path";
import { Disk, isFile, isFolder, isInside, pathsIn } from "../disk";
import type { Library, ModuleDraft } from "../draft";
import type { BuildTool, Classpath } from "../model";
import { Resolver, isStandardLibrary } from "./resolver";

/** A module with all that it sees, itself first. */
export interface ClasspathRequest {
  readonly drafts: readonly ModuleDraft[];
  readonly tool: BuildTool | null;
  readonly root: string;
}

/** Prefers what the build tool recorded, as long as that is current, to our own resolution. */
export function classpathOf(requests: readonly ClasspathRequest[]): Classpath {
  const disk = new Disk();
  const resolver = new Resolver(disk);
  const entries: string[] = [];
  const missing: string[] = [];
  for (const { drafts, tool, root } of requests) {
    const recorded = drafts[0].recordedClasspath?.() ?? [];
    const libraries = recorded.filter((path) => !isOwnOutput(path, root) && !isStandardLibrary(basename(path)));
    entries.push(...libraries.filter((path) => isFile(path) || isFolder(path)));
    entries.push(
      ...drafts
        .flatMap((draft) => draft.localJars)
        .flatMap((path) => (isFile(path) ? [path] : pathsIn(path, /\.jar$/))),
    );
    const declared = [...(drafts[0].resolvedTogether ?? []), ...drafts.flatMap((draft) => draft.libraries)];
    if (isCurrent(recorded, declared, root)) continue;
    const resolution = resolver.resolve(declared, tool === "maven" ? "nearest" : "newest", drafts[0].pinnedVersions);
    entries.push(...resolution.jars);
    missing.push(...resolution.missing);
  }
  return { entries: [...new Set(entries)], missing: [...new Set(missing)], warnings: disk.warnings };
}

/** No jar has been deleted since, and no library added to the build. */
function isCurrent(recorded: readonly string[], declared: readonly Library[], root: string): boolean {
  const jars = recorded.filter((path) => path.endsWith(".jar") && !isOwnOutput(path, root));
  const isRecorded = ({ artifact }: Library): boolean =>
    jars.some((jar) => basename(jar).startsWith(artifact.split("_")[0]));
  return recorded.length > 0 && jars.every(isFile) && declared.every(isRecorded);
}

/** Classes compiled from the project's sources may be stale, and the sources say the same. */
function isOwnOutput(path: string, root: string): boolean {
  if (!isInside(path, root)) return false;
  const folders = relative(root, path).split(sep);
  return !path.endsWith(".jar") || folders.some((folder) => /^(target|out|build|\.bloop)$/.test(folder));
}
