// What a build does with a Scala file: not every one is a source that will move to Scala 3.
import { basename, dirname, join } from "node:path";
import { cached } from "../util/memo";
import { ancestorsOf, isWithin } from "../util/paths";
import { isFolder } from "./disk";
import type { ModuleDraft } from "./draft";
import type { Reading } from "./locate";
import type { Role } from "./model";
import { suits, versionsInName } from "./versioned-folders";

export class Roles {
  private readonly byFolder = new Map<string, Role | null>();
  private readonly declared = new Map<string, Role["kind"]>();
  private readonly sourceFolders: ReadonlySet<string>;

  constructor(private readonly reading: Reading) {
    const { drafts } = reading;
    const staying = draftsStayingOnScala2(drafts);
    const moving = new Set(drafts.filter((draft) => !staying.has(draft)).flatMap(({ sourceFolders }) => sourceFolders));
    this.sourceFolders = new Set(drafts.flatMap(({ sourceFolders }) => sourceFolders));
    for (const draft of drafts) {
      for (const folder of draft.resourceFolders ?? []) {
        if (![...this.sourceFolders].some((source) => isWithin(source, folder))) this.declared.set(folder, "data");
      }
      for (const folder of draft.scala2Folders ?? []) this.declared.set(folder, "scala2");
      for (const folder of staying.has(draft) ? draft.sourceFolders : []) {
        if (!moving.has(folder)) this.declared.set(folder, "plugin");
      }
    }
  }

  /** Null for an ordinary source. */
  of(file: string): Role | null {
    return this.reading.scripts.includes(file) ? { kind: "script", folder: file } : this.ofFolder(dirname(file));
  }

  /** The versions in the names of the folders that a file lies in. */
  versionsAround(file: string): string[] {
    const folders = ancestorsOf(dirname(file)).filter((folder) => this.isBelowRoot(folder));
    return folders.flatMap((folder) => this.versionsOf(folder) ?? []);
  }

  private ofFolder(folder: string): Role | null {
    if (!this.isBelowRoot(folder)) return null;
    return cached(this.byFolder, folder, () => {
      const outer = this.ofFolder(dirname(folder));
      const kind = outer?.kind === "data" ? null : this.kindOf(folder);
      return kind === null ? outer : { kind, folder };
    });
  }

  private kindOf(folder: string): Role["kind"] | null {
    if (holdsTestData(folder)) return "data";
    if (this.isShared(folder)) return null;
    const versions = this.versionsOf(folder);
    return this.declared.get(folder) ?? (versions === null || suits(versions, "3") ? null : "scala2");
  }

  private versionsOf(folder: string): string | null {
    const named = this.versionsNamedBy(folder);
    return named !== null && !suits(named, "3") && this.isShared(folder) ? `${named}_3` : named;
  }

  /** sbt adds the version to the name of any source folder, as in Play's `app-2.13`. */
  private versionsNamedBy(folder: string): string | null {
    const name = basename(folder);
    const stem = /^(.+?)-[23]/.exec(name)?.[1];
    if (stem !== undefined && this.sourceFolders.has(join(dirname(folder), stem))) return versionsInName(name, [stem]);
    // Further down, `scala2` is the name of a package.
    const isSourceRoot =
      basename(dirname(dirname(folder))) === "src" && /^(main|test|it)$/.test(basename(dirname(folder)));
    return versionsInName(isSourceRoot ? name.replace(/^scala(?=\d)/, "scala-") : name);
  }

  private isShared(folder: string): boolean {
    return this.reading.drafts.some(({ sharedFolders }) => sharedFolders?.includes(folder));
  }

  private isBelowRoot(folder: string): boolean {
    return folder !== this.reading.root && isWithin(folder, this.reading.root);
  }
}

/** `src/test/resources`, a plugin's scripted tests, or a project template. In Mill's layout `src/a/resources` is a package. */
function holdsTestData(folder: string): boolean {
  const [name, parent] = [basename(folder), dirname(folder)];
  if (name === "sbt-test") return basename(parent) === "src";
  if (!/^(resources(-.*)?|g8)$/.test(name) || basename(dirname(parent)) !== "src") return false;
  return /^(main|test|it)$/.test(basename(parent)) || ["scala", "java"].some((other) => isFolder(join(parent, other)));
}

/** sbt 1 runs its plugins on Scala 2.12, and with them all that they depend on, unless that is built for Scala 3 too. */
function draftsStayingOnScala2(drafts: readonly ModuleDraft[]): Set<ModuleDraft> {
  const lacksScala3 = ({ version, crossVersions }: ModuleDraft): boolean =>
    ![version ?? "", ...crossVersions].some((each) => each.startsWith("3"));
  const staying = new Set(drafts.filter((draft) => draft.isSbtPlugin && lacksScala3(draft)));
  for (const draft of staying) {
    const isTied = (other: ModuleDraft): boolean =>
      (draft.dependsOn?.includes(other.name) ?? false) || (other.isTest && other.directory === draft.directory);
    for (const other of drafts) if (isTied(other) && lacksScala3(other)) staying.add(other);
  }
  return staying;
}
