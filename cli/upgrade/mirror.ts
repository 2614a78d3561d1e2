import fs from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { ChangedFile } from "../../core/driver/report";
import type { Workspace } from "../../core/driver/upgrade/tool";
import { isBuildFolder } from "../../core/project/files/kinds";
import { causeOf, UserError } from "../../core/util/errors";
import { ancestorsOf, isWithin, portablePath } from "../../core/util/paths";
import { askGit } from "../bulk/git";
import { LOCK_NAME } from "../write/lock";

/** Folders that git may ignore as a whole, though the build writes to them. */
const HOLDS_OUTPUT = /^(project|\.(jvm|js|native))$/;

/** A copy of a project, in which its build tool runs. The project itself changes only when all is worked out. */
export class Mirror implements Workspace {
  private readonly originals = new Map<string, Buffer>();
  /** When each Scala file was copied. */
  private readonly copied = new Map<string, number>();

  private constructor(
    readonly original: string,
    readonly root: string,
  ) {}

  /** `top` is that of the project's git repository, if it is in one. */
  static async of(original: string, top: string | null, scratch: string): Promise<Mirror> {
    const outer = top ?? original;
    const mirrorTop = join(scratch, "copy", basename(outer));
    const mirror = new Mirror(original, join(mirrorTop, relative(outer, original)));
    fs.mkdirSync(dirname(mirrorTop));
    if (top !== null) await cloneHistory(top, mirrorTop);
    const ignored = await askGit(original, [
      "ls-files",
      "-z",
      "--others",
      "--ignored",
      "--exclude-standard",
      "--directory",
    ]);
    const linked = new Set(
      ignored
        ?.split("\0")
        .filter((name) => name.endsWith("/"))
        .map((name) => join(original, name.slice(0, -1))),
    );
    try {
      fs.mkdirSync(mirror.root, { recursive: true });
      // A build inside a larger repository may name files beside it.
      for (const folder of ancestorsOf(original)
        .slice(1)
        .filter((each) => isWithin(each, outer))) {
        for (const name of fs.readdirSync(folder)) {
          const link = join(mirrorTop, relative(outer, folder), name);
          if (name !== ".git" && !fs.existsSync(link)) fs.symlinkSync(join(folder, name), link, "junction");
        }
      }
      mirror.copy(original, linked);
    } catch (error) {
      throw new UserError(`cannot copy the project to ${scratch}: ${causeOf(error)}. Nothing was changed.`);
    }
    return mirror;
  }

  write(path: string, content: Uint8Array): void {
    const real = fs.realpathSync(path);
    if (!isWithin(real, this.root)) {
      throw new UserError(
        `${portablePath(this.root, path)} must change, but links to a file outside the project. Nothing was changed.`,
      );
    }
    if (!this.originals.has(real)) this.originals.set(real, fs.readFileSync(real));
    fs.writeFileSync(real, content);
  }

  restore(): void {
    for (const [path, content] of this.originals) fs.writeFileSync(path, content);
    this.originals.clear();
    // A build may format its sources whenever it runs.
    for (const [path, time] of this.copied) {
      if (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs !== time) this.copyFile(this.originalOf(path), path);
    }
  }

  originalOf(path: string): string {
    return join(this.original, relative(this.root, path));
  }

  /** The same change, to the project's own file. */
  toOriginal(file: Pick<ChangedFile, "realPath" | "after">, cwd: string): ChangedFile {
    const realPath = this.originalOf(file.realPath);
    const before = this.originals.get(file.realPath) ?? fs.readFileSync(file.realPath);
    return { path: portablePath(cwd, realPath), realPath, root: this.original, before, after: file.after };
  }

  /** What has been written, as changes to the project's own files. */
  changes(cwd: string): ChangedFile[] {
    return [...this.originals.keys()]
      .sort()
      .map((realPath) => this.toOriginal({ realPath, after: fs.readFileSync(realPath) }, cwd));
  }

  /** Build output is left out, and other folders that git ignores are linked to, since they may be large. */
  private copy(folder: string, linked: ReadonlySet<string>): void {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const from = join(folder, entry.name);
      const to = join(this.root, relative(this.original, from));
      // A submodule stays one, so that its files are not rewritten.
      if (entry.name === ".git") fs.mkdirSync(to, { recursive: true });
      else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
      else if (entry.isFile()) this.copyFile(from, to);
      else if (!entry.isDirectory() || entry.name === LOCK_NAME || isOutput(from)) continue;
      else if (entry.name === "node_modules" || (linked.has(from) && !mayGetOutput(from)))
        fs.symlinkSync(from, to, "junction");
      else {
        fs.mkdirSync(to);
        this.copy(from, linked);
      }
    }
  }

  private copyFile(from: string, to: string): void {
    fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
    fs.chmodSync(to, fs.statSync(to).mode | 0o200);
    if (to.endsWith(".scala")) this.copied.set(to, fs.statSync(to).mtimeMs);
  }
}

function isOutput(folder: string): boolean {
  return !/^(project|mill-build|buildSrc|node_modules)$/.test(basename(folder)) && isBuildFolder(folder);
}

function mayGetOutput(folder: string): boolean {
  return HOLDS_OUTPUT.test(basename(folder)) || fs.existsSync(join(folder, "target"));
}

/** Builds ask git for their version. The clone shares the objects, and has no files and no hooks. */
async function cloneHistory(top: string, folder: string): Promise<void> {
  if ((await askGit(dirname(folder), ["clone", "--quiet", "--shared", "--no-checkout", "--", top, folder])) === null)
    return;
  await askGit(folder, ["read-tree", "HEAD"]);
  const url = await askGit(top, ["config", "remote.origin.url"]);
  await askGit(folder, url === null ? ["remote", "remove", "origin"] : ["remote", "set-url", "origin", "--", url]);
}
