import { join } from "node:path";
import type { Explanation, UnreadSource } from "../engine";
import type { DecodedText } from "../util/encoding";
import { once } from "../util/memo";
import { isWithin, portablePath } from "../util/paths";
import type { FactCache } from "./cache/facts";
import { readBlobs } from "./files/git-index";
import { explainHold } from "./files/holds";
import { isJava, isRoutes } from "./files/kinds";
import { sourceFrom } from "./files/read";
import type { Selection } from "./files/select";
import type { Group } from "./groups";
import { DiskFile, Loader } from "./loader";
import type { Notice, Problem } from "./problems";
import type { PathsJob } from "./survey";

export interface SourcesJob extends PathsJob {
  /** The content of the only path. Unless it is `inProject`, no other file is read. */
  readonly stdin?: { readonly bytes: Uint8Array; readonly inProject: boolean };
  /** For a run that commits: the only files that may change, by real path. */
  readonly tracked?: ReadonlySet<string>;
}

/** One project's sources in memory, and what stands in the way of reading or writing some of them. */
export class ProjectSources {
  /** The Scala files and the stand-ins for templates, by their path in reports. */
  readonly files = new Map<string, DiskFile>();
  readonly writable: DiskFile[] = [];
  readonly readOnly = new Map<string, Explanation>();
  readonly unread: UnreadSource[] = [];
  readonly problems: Problem[] = [];
  readonly notices: Notice[] = [];
  /** Read on first use, since only types need them. */
  readonly javaFiles = once(() => this.loadAll([...this.found.sources.keys()].filter(isJava)));
  private readonly loader: Loader;

  constructor(
    private readonly job: SourcesJob,
    private readonly found: Group & Selection,
    cache: FactCache | null,
  ) {
    const { build, sources, unlistable } = found;
    this.loader = new Loader(build, job.cwd, job.settings.from, cache, () => this.files.values());
    const matters = (path: string): boolean =>
      isRoutes(path) ? (build.moduleOf(path).generatedImports?.routes.length ?? 0) > 0 : !isJava(path);
    for (const file of this.loadAll([...sources.keys()].filter(matters))) {
      const hold = sources.get(file.realPath)?.hold ?? null;
      this.files.set(file.path, file);
      if (this.mayWrite(file.realPath)) this.writable.push(file);
      else if (hold !== null) this.readOnly.set(file.path, explainHold(hold, file.path));
    }
    // The classpath and the warnings of a build cover the modules that it has handed out.
    for (const file of this.files.values()) void file.declaredModule;
    for (const { path, cause, isChosen } of unlistable.filter(({ mayHoldSources }) => mayHoldSources)) {
      const shown = portablePath(job.cwd, path);
      const module = build.moduleOf(join(path, "Any.scala"));
      const isOfOneModule = module.sourceFolders.some((folder) => isWithin(path, folder));
      this.unread.push({ module: isOfOneModule ? module : null, text: null, remedy: `make ${shown} readable` });
      if (!isChosen) this.notices.push({ level: "warning", message: `${shown} cannot be listed: ${cause}` });
    }
  }

  fileAt(path: string): DiskFile {
    return this.files.get(path) as DiskFile;
  }

  private mayWrite(realPath: string): boolean {
    return this.found.chosen.has(realPath) && (this.job.tracked?.has(realPath) ?? true);
  }

  private loadAll(realPaths: readonly string[]): DiskFile[] {
    const { build, sources } = this.found;
    const readers = this.readersOf(realPaths);
    return realPaths.flatMap((realPath) => {
      const { seenAt = realPath, hold = null } = sources.get(realPath) ?? {};
      const loaded = this.loader.load(realPath, seenAt, readers.get(realPath));
      if (loaded instanceof DiskFile) return loaded;
      if (this.mayWrite(realPath)) this.problems.push(loaded);
      else this.notices.push({ level: "warning", message: `${loaded.path} ${loaded.message}` });
      const remedy = hold === "sparse" ? `check out ${loaded.path}` : `make ${loaded.path} readable`;
      if (hold !== "scala2" && hold !== "plugin")
        this.unread.push({ module: build.moduleOf(seenAt), text: null, remedy });
      return [];
    });
  }

  /** For the files whose content is not on disk. */
  private readersOf(realPaths: readonly string[]): Map<string, () => DecodedText> {
    const { build, sources, chosen } = this.found;
    const { stdin } = this.job;
    const leftOut = realPaths.filter((path) => sources.get(path)?.blob !== undefined);
    const blobs = readBlobs(
      build.root,
      leftOut.map((path) => sources.get(path)?.blob ?? ""),
    );
    const readers = new Map(leftOut.map((path, index) => [path, () => sourceFrom(blobs[index] ?? notFetched())]));
    if (stdin !== undefined) for (const path of chosen) readers.set(path, () => sourceFrom(Buffer.from(stdin.bytes)));
    return readers;
  }
}

function notFetched(): never {
  throw new Error("the sparse checkout leaves it out, and git has not fetched it");
}
