import { type Finding, isAtLeast, migrate, type Options, type Progress, type Run } from "../engine";
import { type RewrittenFile, type Rule, type RunError, textsByRule } from "../engine";
import { LibraryFacts } from "../libraries";
import { FactCache } from "../project/cache/facts";
import { encode } from "../util/encoding";
import { obstacleToWriting, sourceFrom } from "../project/files/read";
import type { Selection } from "../project/files/select";
import type { Group } from "../project/groups";
import { fitHeapTo } from "../project/heap";
import { type Findings, migrateOnce } from "../project/last-run";
import { Libraries } from "../project/libraries";
import { DiskFile, Loader } from "../project/loader";
import { optionsFor } from "../project/options";
import { fileProblem, type Notice, type Problem } from "../project/problems";
import type { Project } from "../semantics/project";
import { codeFrame } from "../syntax";
import { causeOf } from "../util/errors";
import { once } from "../util/memo";
import { migrateAndCompile } from "./compile";
import type { Catalog, RewriteJob } from "./job";
import { buildTodos, READINESS_RULE } from "./readiness";
import { type ChangedFile, type Compilation, excerptAt, type Place, type Report } from "./report";

interface Migrated {
  readonly result: Findings;
  /** What the compiler still objects to. */
  readonly places: readonly Place[];
  readonly compilation?: Compilation;
}

/** The engine's work on one build's files. */
export class ProjectRun {
  private readonly files = new Map<string, DiskFile>();
  private readonly writable: DiskFile[] = [];
  private readonly problems: Problem[] = [];
  private readonly notices: Notice[] = [];
  private readonly cache: FactCache | null;
  private readonly javaFiles: () => readonly DiskFile[];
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
    const { build, sources } = found;
    this.cache = settings.cache && stdin?.inProject !== false ? new FactCache(build.root) : null;
    const loader = new Loader(build, job.cwd, settings.from, this.cache, () => this.files.values());
    const isJava = (path: string): boolean => path.endsWith(".java");
    for (const realPath of sources.filter((path) => !isJava(path))) {
      for (const file of this.load(loader, realPath)) {
        this.files.set(file.path, file);
        if (this.mayWrite(realPath)) this.writable.push(file);
      }
    }
    this.javaFiles = once(() => sources.filter(isJava).flatMap((path) => this.load(loader, path)));
    this.libraries = new Libraries(build, settings.classpath, this.javaFiles, this.keepsLastRun);
    const { ownLibraries, libraryVersions } = settings;
    const libraryFacts = new LibraryFacts({ ownLibraries, libraryVersions });
    this.project = { files: [...this.files.values()], libraries: this.libraries, libraryFacts };
    fitHeapTo(this.writable);
    this.options = optionsFor(settings, found, this.writable);
  }

  async report(rules: readonly Rule[]): Promise<Report> {
    const { result, places, compilation, files, refusals } = await this.settle(rules);
    this.cache?.save();
    this.rewritten = result.files;
    return {
      target: this.options.target,
      rules,
      filesChecked: this.writable.length,
      files,
      changes: result.changes,
      left: result.left.map((finding) => this.place(finding)),
      todos: [...this.buildTodos(rules), ...result.todos.map((finding) => this.place(finding)), ...places],
      problems: [...this.problems, ...result.errors.map((error) => this.problem(error)), ...refusals],
      notices: this.noticesFor(result, rules),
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
        if (after === previous || !(after === file.after || this.fileAt(file.path).parses(after))) return null;
        previous = after;
        return this.prepareWrite({ ...file, after });
      });
    });
  }

  /** Only where porting is asked for: the build need not be mentioned on every commit. */
  private buildTodos(rules: readonly Rule[]): Place[] {
    const isAsked = this.options.preset === "port" || this.job.settings.rules.includes(READINESS_RULE);
    if (!isAsked || this.job.stdin !== undefined || !rules.some(({ name }) => name === READINESS_RULE)) return [];
    const { build } = this.found;
    const modules = new Set(this.writable.map(({ declaredModule }) => declaredModule));
    return buildTodos(build, [...modules], this.options.target, this.job.cwd);
  }

  private mayWrite(realPath: string): boolean {
    return this.found.chosen.has(realPath) && (this.job.tracked?.has(realPath) ?? true);
  }

  private load(loader: Loader, realPath: string): DiskFile[] {
    const { stdin } = this.job;
    const isStdin = stdin !== undefined && this.found.chosen.has(realPath);
    const loaded = loader.load(realPath, isStdin ? () => sourceFrom(Buffer.from(stdin.bytes)) : undefined);
    if (loaded instanceof DiskFile) return [loaded];
    if (this.mayWrite(realPath)) this.problems.push(loaded);
    else this.notices.push({ level: "warning", message: `${loaded.path} ${loaded.message}` });
    return [];
  }

  /** A file that cannot be saved is taken out and the rules run again, so that no change is made by half. */
  private async settle(rules: readonly Rule[]): Promise<Migrated & { files: ChangedFile[]; refusals: Problem[] }> {
    const { project, options, onProgress } = this;
    const writable = new Set(this.writable.map(({ path }) => path));
    const refusals: Problem[] = [];
    const knownRules = this.catalog.rules;
    const pluginRules = new Set(this.catalog.pluginOf.keys());
    for (;;) {
      const run = { project, writable, rules, knownRules, pluginRules, options, onProgress };
      const migrated = await this.migrate(run, refusals.length === 0);
      const { result } = migrated;
      const files = result.files.flatMap((file) => {
        try {
          return [this.prepareWrite(file)];
        } catch (error) {
          writable.delete(file.path);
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
    const sources = [...this.files.values(), ...this.javaFiles()].filter(({ scala2Only }) => !scala2Only);
    return migrateAndCompile(run, { sources, build: this.found.build, targetBuild, settings });
  }

  private migrateOrRecall(run: Run): Findings {
    const { files, libraries } = this;
    return migrateOnce(run, { root: this.found.build.root, from: this.job.settings.from, files, libraries });
  }

  private prepareWrite({ path, after }: RewrittenFile): ChangedFile {
    const { realPath, source } = this.fileAt(path);
    const before = encode(source.text, source.encoding);
    const obstacle = this.job.writesFiles ? obstacleToWriting(realPath, before) : null;
    if (obstacle !== null) throw new Error(obstacle);
    return { path, realPath, root: this.found.build.root, before, after: encode(after, source.encoding) };
  }

  private fileAt(path: string): DiskFile {
    return this.files.get(path) as DiskFile;
  }

  private place(finding: Finding): Place {
    return { ...finding, source: excerptAt(this.fileAt(finding.location.path).lines, finding.location) };
  }

  private problem({ kind, rule, location, message }: RunError): Problem {
    const plugin = this.catalog.pluginOf.get(rule ?? "");
    const text = plugin === undefined ? message : `plugin ${plugin}: ${message}`;
    if (location === null) return { ...fileProblem(kind, null, text), rule };
    const { path, line, column } = location;
    return { kind, path, line, column, rule, message: text, frame: codeFrame(this.fileAt(path), location) };
  }

  private noticesFor({ left, unresolvedImports }: Findings, rules: readonly Rule[]): Notice[] {
    const lacksTypes = left.length > 0 && unresolvedImports.length > 0;
    return [
      ...this.found.build.warnings.map((message): Notice => ({ level: "hint", message })),
      ...this.notices,
      ...this.libraries.notices,
      ...this.silentRules(rules),
      ...(lacksTypes ? [this.libraries.hintAbout(unresolvedImports)] : []),
    ];
  }

  private silentRules(rules: readonly Rule[]): Notice[] {
    return rules
      .filter(
        ({ name, minTarget }) => this.job.settings.rules.includes(name) && !isAtLeast(this.options.target, minTarget),
      )
      .map(({ name, minTarget }) => ({ level: "warning", message: `${name} needs --target ${minTarget} or later` }));
  }
}
