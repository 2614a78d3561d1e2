// Every file that may call the project's code is found, also those that no run may write.
import { existsSync, lstatSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import type { Build } from "../../builds";
import { isFolder } from "../../builds/disk";
import { causeOf, codeOf } from "../../util/errors";
import { repositoryOf } from "../../util/git";
import { isWithin } from "../../util/paths";
import { Finder, type Listing, type Search } from "./finder";
import { ignoredByGit, leftOutByGit } from "./git-index";
import type { Hold } from "./holds";
import { isBuildFile, isReadName, liesInBuildFolder } from "./kinds";

export interface Found {
  /** The path by which the build knows the file. It is not the real one if a link leads there. */
  readonly seenAt: string;
  readonly hold: Hold | null;
  /** For a file that is not on disk: the object in git that has its content. */
  readonly blob?: string;
}

export class Inventory {
  /** By real path. */
  readonly files = new Map<string, Found>();
  /** The links that have the name of a source. */
  readonly fileLinks: string[] = [];
  /** Submodules, and other clones inside the project. */
  readonly nestedRepositories = new Set<string>();
  /** The folders that could not be listed, with the cause of each. */
  readonly unlistable = new Map<string, string>();
  private readonly finder = new Finder();
  private readonly entered = new Set<string>();
  private readonly ignored: string[] = [];
  private readonly links: string[] = [];

  constructor(private readonly build: Build) {}

  /** What a person would call the folder's files: those that git tracks or does not ignore. */
  addVisible(top: string): void {
    const enters: Search["enters"] = (folder, names) => this.entersRepository(folder, names, top);
    const ignores = ignoredByGit(top) ?? "all";
    const found = this.finder.find(top, { ignores, enters });
    // A project may lie in a folder that an outer repository ignores.
    const isHidden = found.files.length === 0 && (ignores === "all" || top !== this.build.root);
    const listing = isHidden ? this.finder.find(top, { ignores: "own", enters }) : found;
    this.add(listing, null);
    this.ignored.push(...listing.ignored);
    this.fileLinks.push(...listing.links.filter((link) => isReadName(basename(link))));
    for (const [path, blob] of leftOutByGit(top)) {
      if (isReadName(basename(path)) && !liesInBuildFolder(path, top))
        this.files.set(path, { seenAt: path, hold: "sparse", blob });
    }
  }

  /** A folder that was named is listed even if the search of the project passed it by. */
  addNamed(folder: string): void {
    const isCovered = [...this.files].some(([path, { hold }]) => hold === null && isWithin(path, folder));
    if (isCovered || folder === this.build.root) return;
    for (const nested of this.nestedRepositories) if (isWithin(folder, nested)) this.nestedRepositories.delete(nested);
    for (const path of this.files.keys()) if (isWithin(path, folder)) this.files.delete(path);
    this.addVisible(folder);
  }

  /** The rest of what the build may compile: what git ignores, what lies behind links, and what is generated. */
  addHidden(): void {
    // Asking about a file makes the build find the builds that lie inside it.
    for (const path of this.files.keys()) this.build.roleOf(path);
    for (const path of this.ignored.filter((each) => this.mayBeCompiled(each))) this.addTree(path, "ignored");
    for (const folder of this.build.generatedFolders()) this.addTree(folder, "generated");
    const { root } = this.build;
    for (const folder of this.build.sourceFolders().filter((each) => !this.entered.has(each) && existsSync(each))) {
      this.addTree(folder, liesInBuildFolder(folder, root) ? "generated" : isWithin(folder, root) ? "ignored" : null);
    }
    // This list grows as links are followed.
    for (const link of this.links)
      if (isReadName(basename(link)) || this.mayBeCompiled(link)) this.addTree(link, "linked");
  }

  /** Elsewhere, what is ignored or linked is mostly a copy, which would only put the real definitions in doubt. */
  mayBeCompiled(path: string): boolean {
    const { build } = this;
    const names = relative(build.root, path).split(sep);
    if (build.sourceFolders().some((folder) => isWithin(path, folder) || isWithin(folder, path))) return true;
    if (names.some((name) => name.startsWith("."))) return false;
    const isLoose = names.length === 1 && isReadName(names[0]);
    return isLoose || names.includes("src") || build.compilersOf(join(dirname(path), "Any.scala")).length === 0;
  }

  private addTree(seenAt: string, hold: Hold | null): void {
    const real = this.entered.has(seenAt) ? null : this.resolve(seenAt);
    if (real === null) return;
    const ownHold = real === seenAt || hold === "generated" ? hold : "linked";
    if (!isFolder(real)) {
      const isNew = !this.files.has(real) && isReadName(basename(seenAt)) && statSync(real).isFile();
      return void (isNew && this.files.set(real, { seenAt, hold: ownHold }));
    }
    if (this.entered.has(real) || isWithin(this.build.root, real)) return;
    const isCompiled = (path: string): boolean => this.build.sourceFolders().some((folder) => isWithin(path, folder));
    const enters: Search["enters"] = (folder, names) =>
      hold === "generated" || isCompiled(seenAt)
        ? !isWorktree(folder, names)
        : !names.some((name) => name === ".git" || isBuildFile(name));
    if (!enters(real, this.finder.namesIn(real))) return;
    this.add(this.finder.find(real, { ignores: new Set(), enters }), ownHold, (path) =>
      join(seenAt, relative(real, path)),
    );
  }

  /** A broken link leads to nothing, but one through a closed folder leads to what we cannot see. */
  private resolve(path: string): string | null {
    try {
      return realpathSync.native(path);
    } catch (error) {
      if (codeOf(error) === "EACCES") this.unlistable.set(path, causeOf(error));
      return null;
    }
  }

  private add({ files, links, folders }: Listing, hold: Hold | null, seenAt = (path: string): string => path): void {
    for (const path of files.filter((each) => !this.files.has(each))) {
      const isNested = hold === null && [...this.nestedRepositories].some((folder) => isWithin(path, folder));
      this.files.set(path, { seenAt: seenAt(path), hold: isNested ? "nested" : hold });
    }
    for (const folder of folders) {
      this.entered.add(folder);
      const cause = this.finder.unlistable.get(folder);
      if (cause !== undefined) this.unlistable.set(seenAt(folder), cause);
    }
    this.links.push(...links.map(seenAt));
  }

  /** A plain folder of clones is no project, and each clone in it counts. Another branch's worktree is not even read. */
  private entersRepository(folder: string, names: readonly string[], top: string): boolean {
    if (!names.includes(".git")) return true;
    const isInProject =
      repositoryOf(dirname(folder)) !== undefined || (this.build.tool !== null && top === this.build.root);
    if (!isInProject) return true;
    this.nestedRepositories.add(folder);
    return !isWorktree(folder, names);
  }
}

function isWorktree(folder: string, names: readonly string[]): boolean {
  const pointer = join(folder, ".git");
  if (!names.includes(".git") || !lstatSync(pointer).isFile()) return false;
  try {
    return /[\\/]worktrees[\\/][^\\/]+$/.test(readFileSync(pointer, "utf8").trim());
  } catch {
    return false;
  }
}
