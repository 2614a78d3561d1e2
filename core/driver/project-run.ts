import {
  type Finding,
  migrate,
  type Options,
  type Progress,
  type RewrittenFile,
  type Rule,
  type Run,
  textsByRule,
} from "../engine";
import { LibraryFacts } from "../libraries";
import { FactCache } from "../project/cache/facts";
import { Compilers } from "../project/compilers";
import { obstacleToWriting } from "../project/files/read";
import type { Selection } from "../project/files/select";
import type { Group } from "../project/groups";
import { fitHeapTo } from "../project/heap";
import { type Findings, migrateOnce } from "../project/last-run";
import { Libraries } from "../project/libraries";
import { describeMissingJars } from "../project/missing-jars";
import { optionsFor } from "../project/options";
import { fileProblem, type Notice, type Problem } from "../project/problems";
import { ProjectSources } from "../project/sources";
import { libraryFactsOf, type Project } from "../semantics/project";
import { encode } from "../util/encoding";
import { causeOf } from "../util/errors";
import { buildNotes } from "./build-notes";
import { migrateAndCompile } from "./compile";
import { idlePlugins, missingJarsOf, placeOf, problemOf, scalaVersionsOf, silentRules } from "./describe";
import type { Catalog, RewriteJob } from "./job";
import { Readiness, READINESS_RULE } from "./readiness";
import type { ChangedFile, Compilation, Place, Report } from "./report";
import { afterCompiling } from "./triage";

interface Migrated {
  readonly result: Findings;
  /** What the compiler still objects to. */
  readonly places: readonly Place[];
  readonly compilation?: Compilation;
}

/** Runs the rules over one build's sources, and works out what can be saved. */
export class ProjectRun {
  private readonly cache: FactCache | null;
  private readonly sources: ProjectSources;
  private readonly compilers: Compilers;
  private readonly libraries: Libraries;
  private readonly project: Project;
  private readonly options: Options;
  private rewritten: readonly RewrittenFile[] = [];

  constructor(
    private readonly job: RewriteJob,
    private readonly found: Group & Selection,
    private readonly catalog: Catalog,
    private readonly onProgress: (progress: Progress) => void,
  ) {
    const { settings, stdin } = job;
    const { build } = found;
    this.cache = settings.cache && stdin?.inProject !== false ? new FactCache(build.root) : null;
    this.sources = new ProjectSources(job, found, this.cache);
    this.compilers = new Compilers(build);
    this.libraries = new Libraries(build, settings.classpath, this.sources.javaFiles, this.keepsLastRun);
    const { ownLibraries, libraryVersions } = settings;
    const targetClasspath = job.targetBuild?.modules.flatMap(({ classpath }) => classpath) ?? settings.targetClasspath;
    const libraryFacts = new LibraryFacts({ ownLibraries, libraryVersions, targetClasspath });
    this.project = { files: [...this.sources.files.values()], libraries: this.libraries, libraryFacts };
    fitHeapTo(this.sources.writable);
    this.options = optionsFor(settings, found, this.sources.writable);
  }

  async report(rules: readonly Rule[]): Promise<Report> {
    const { sources, compilers, libraries } = this;
    const [{ settings }, { target }] = [this.job, this.options];
    const run = this.runOf(rules);
    const { result, places, compilation, files, refusals } = await this.migrateWhatCanBeSaved(run);
    this.cache?.save();
    this.rewritten = result.files;
    const readiness = this.readiness(rules);
    const missingJars = missingJarsOf(result, sources, libraries);
    const place = (finding: Finding): Place => afterCompiling(placeOf(finding, sources), compilation);
    // The build's settings need not be mentioned on every commit, but only where porting is asked for.
    const isPorting = this.options.preset === "port" || settings.rules.includes(READINESS_RULE);
    return {
      target,
      scalaVersions: scalaVersionsOf(sources),
      rules,
      filesChecked: this.sources.writable.length,
      files,
      changes: result.changes,
      left: result.left.map(place),
      todos: [...((isPorting && readiness?.todos(target)) || []), ...result.todos.map(place), ...places],
      libraries: readiness?.libraries() ?? [],
      missingJars,
      problems: [
        ...sources.problems,
        ...result.errors.map((error) => problemOf(error, sources, this.catalog)),
        ...refusals,
      ],
      notices: [
        ...this.found.build.warnings.map((message): Notice => ({ level: "hint", message })),
        ...sources.notices,
        ...libraries.notices,
        ...silentRules(rules, settings, target),
        ...idlePlugins(this.catalog, settings),
        ...(missingJars === undefined ? [] : [{ level: "hint", message: describeMissingJars(missingJars) } as const]),
      ],
      buildNotes: buildNotes({ run, changes: result.changes, settings, sources, compilers, target }),
      publicDefinitionsChanged: result.publicDefinitionsChanged,
      unusedSuppressions: result.unusedSuppressions,
      compilation,
    };
  }

  /** For each file that the report changed, its content after each of the rules; null where that rule adds nothing. */
  versionsAfter(rules: readonly string[]): (ChangedFile | null)[][] {
    return this.rewritten.map((file) => {
      let previous = file.before;
      return textsByRule(file, rules).map((after) => {
        // Where two rules' edits only make sense together, both go with the later one.
        if (after === previous || !(after === file.after || this.sources.fileAt(file.path).parses(after))) return null;
        previous = after;
        return this.prepareWrite({ ...file, after });
      });
    });
  }

  /** Null where the build is not to change, or has been seen to. */
  private readiness(rules: readonly Rule[]): Readiness | null {
    const { targetBuild, settings, stdin, cwd } = this.job;
    if (targetBuild || settings.keepBuild || stdin || !rules.some(({ name }) => name === READINESS_RULE)) return null;
    const modules = this.sources.writable.map(({ declaredModule }) => declaredModule);
    return new Readiness(this.found.build, modules, libraryFactsOf(this.project), cwd);
  }

  private runOf(rules: readonly Rule[]): Run {
    const { project, options, onProgress, sources, catalog } = this;
    return {
      project,
      rules,
      options,
      onProgress,
      writable: new Set(sources.writable.map(({ path }) => path)),
      readOnly: sources.readOnly,
      unread: sources.unread,
      oldestCompilers: this.compilers.oldestOf(sources.writable, this.job.settings),
      knownRules: catalog.rules,
      pluginRules: new Set(catalog.pluginOf.keys()),
    };
  }

  /** A file that cannot be saved is taken out and the rules run again, so that no change is made by half. */
  private async migrateWhatCanBeSaved(run: Run): Promise<Migrated & { files: ChangedFile[]; refusals: Problem[] }> {
    const [writable, readOnly] = [new Set(run.writable), new Map(run.readOnly)];
    const refusals: Problem[] = [];
    for (;;) {
      const migrated = await this.migrate({ ...run, writable, readOnly }, refusals.length === 0);
      const { result } = migrated;
      const files = result.files.flatMap((file) => {
        try {
          return [this.prepareWrite(file)];
        } catch (error) {
          writable.delete(file.path);
          const remedy = `see that ${file.path} can be written (${causeOf(error)}), and run again`;
          readOnly.set(file.path, { reason: "it needs an edit in a file that cannot be written", remedy });
          refusals.push(fileProblem("write", file.path, `cannot be written: ${causeOf(error)}`));
          return [];
        }
      });
      if (files.length === result.files.length) return { ...migrated, files, refusals };
    }
  }

  /** What a plugin does may depend on anything, so a run with one is never recalled. */
  private get keepsLastRun(): boolean {
    return this.cache !== null && this.catalog.pluginOf.size === 0;
  }

  private async migrate(run: Run, mayRecall: boolean): Promise<Migrated> {
    const { settings, targetBuild } = this.job;
    if (!settings.compile)
      return { result: this.keepsLastRun && mayRecall ? this.migrateOrRecall(run) : migrate(run), places: [] };
    const sources = [...this.sources.files.values(), ...this.sources.javaFiles()].filter(
      ({ scala2Only }) => !scala2Only,
    );
    return migrateAndCompile(run, { sources, build: this.found.build, targetBuild, settings });
  }

  private migrateOrRecall(run: Run): Findings {
    const [{ files }, { libraries }] = [this.sources, this];
    return migrateOnce(run, { root: this.found.build.root, from: this.job.settings.from, files, libraries });
  }

  private prepareWrite({ path, after }: RewrittenFile): ChangedFile {
    const { realPath, source } = this.sources.fileAt(path);
    const before = encode(source.text, source.encoding);
    const obstacle = this.job.writesFiles ? obstacleToWriting(realPath, before) : null;
    if (obstacle !== null) throw new Error(obstacle);
    return { path, realPath, root: this.found.build.root, before, after: encode(after, source.encoding) };
  }
}
