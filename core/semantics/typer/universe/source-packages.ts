import type { ProjectFile } from "../../project";

export interface SourcePackage {
  readonly filesByClass: Map<string, ProjectFile[]>;
  readonly filesWithLooseMembers: ProjectFile[];
}

/** The files that add to each package, by their outlines. The packages around those are listed too. */
export function sourcePackagesOf(files: readonly ProjectFile[]): Map<string, SourcePackage> {
  const index = new Map<string, SourcePackage>();
  const entry = (name: string): SourcePackage => {
    let found = index.get(name);
    if (found === undefined) {
      index.set(name, (found = { filesByClass: new Map(), filesWithLooseMembers: [] }));
      if (name.includes(".")) entry(name.slice(0, name.lastIndexOf(".")));
    }
    return found;
  };
  for (const file of files) {
    for (const { name, classes, hasLooseMembers } of file.outline.packages) {
      const { filesByClass, filesWithLooseMembers } = entry(name);
      if (hasLooseMembers && !filesWithLooseMembers.includes(file)) filesWithLooseMembers.push(file);
      for (const cls of classes) {
        const known = filesByClass.get(cls) ?? [];
        if (!known.includes(file)) filesByClass.set(cls, [...known, file]);
      }
    }
  }
  return index;
}
