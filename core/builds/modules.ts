import { dirname, relative, sep } from "node:path";
import { cached } from "../util/memo";
import { ancestorsOf } from "../util/paths";
import { type ModuleDraft, majorAndMinor, testsOf } from "./draft";
import { generatedFoldersOf } from "./generated";
import type { ClasspathRequest } from "./jars/classpath";
import type { Reading } from "./locate";
import type { BuildModule } from "./model";
import { Roles } from "./roles";
import { SharedDirectives } from "./shared-directives";
import { type Directive, plainModule, withDirectives } from "./tools/scala-cli";
import { suits } from "./versioned-folders";

/** The modules of one build, linked to each other, and those made for files that it does not describe. */
export class ModuleGraph {
  readonly declared: readonly BuildModule[];
  readonly roles: Roles;
  readonly directives: SharedDirectives;
  private readonly directed = new Map<readonly Directive[], Map<ModuleDraft, ModuleDraft>>();
  private readonly modules = new Map<ModuleDraft, BuildModule>();
  private readonly bySourceFolder = new Map<string, ModuleDraft>();
  private readonly byDirectory = new Map<string, ModuleDraft>();
  private readonly byName: ReadonlyMap<string, ModuleDraft>;
  private readonly variants = new Map<string, ModuleDraft>();

  constructor(readonly reading: Reading) {
    this.roles = new Roles(reading);
    this.directives = new SharedDirectives(reading.root);
    this.byName = new Map(reading.drafts.map((draft) => [draft.name, draft]));
    for (const draft of reading.drafts.toReversed()) {
      for (const folder of draft.sourceFolders) this.bySourceFolder.set(folder, draft);
      if (!draft.isTest) this.byDirectory.set(draft.directory, draft);
    }
    this.declared = reading.drafts.map((draft) => this.link(draft));
  }

  moduleOf(path: string, text: string): BuildModule {
    this.directives.note(path, text);
    return this.link(this.draftOf(path));
  }

  /** A folder that several modules list is compiled by the versions of all of them. */
  compilersOf(path: string): string[] {
    const draft = this.draftOf(path);
    const folder = ancestorsOf(path).find((each) => this.bySourceFolder.has(each)) ?? "";
    const sharers = this.reading.drafts.filter(({ sourceFolders }) => sourceFolders.includes(folder));
    const drafts = sharers.includes(draft) ? sharers : [draft];
    const versions = drafts.flatMap(({ version, crossVersions }) => [...(version ? [version] : []), ...crossVersions]);
    const named = this.roles.versionsAround(path);
    return [...new Set(versions)].filter((version) => named.every((each) => suits(each, version)));
  }

  /** From now on, their files belong to the modules that generate them. */
  generatedFolders(): string[] {
    if (this.reading.drafts.length === 0) return generatedFoldersOf(plainModule(this.reading.root));
    return this.reading.drafts.flatMap((draft) => {
      const folders = generatedFoldersOf(draft);
      for (const folder of folders) if (!this.bySourceFolder.has(folder)) this.bySourceFolder.set(folder, draft);
      return folders;
    });
  }

  /** One for each of the wanted modules that belong to this build; by default for all that have been handed out. */
  classpathRequests(wanted?: readonly BuildModule[]): ClasspathRequest[] {
    const { root, reader } = this.reading;
    return [...this.modules]
      .filter(([, module]) => wanted?.includes(module) ?? true)
      .map(([draft]) => ({ drafts: this.closureOf(draft), tool: reader?.tool ?? null, root }));
  }

  /** To any tool but Scala CLI, the directives in its sources are comments. */
  private draftOf(path: string): ModuleDraft {
    const inSources = nearest(this.bySourceFolder, path);
    const tool = this.reading.reader?.tool ?? "scala-cli";
    if (inSources && tool !== "scala-cli") return inSources;
    const base = inSources ?? this.draftOutsideSources(path);
    const reach = tool === "scala-cli" ? "project" : this.byDirectory.has(dirname(path)) ? "file" : "folder";
    const directives = this.directives.of(path, reach);
    if (directives.length === 0) return base;
    return cached(
      cached(this.directed, directives, () => new Map()),
      base,
      () => {
        const draft = withDirectives(base, directives);
        return keyOf(draft) === keyOf(base) ? base : this.variant(keyOf(draft), { ...draft, dependsOn: null });
      },
    );
  }

  /** In a build of several projects, such a file may be part of one that we could not read, so it may see any module. */
  private draftOutsideSources(path: string): ModuleDraft {
    const owner = nearest(this.byDirectory, path);
    if (!owner) return this.variant("", plainModule(this.reading.root));
    if (this.byDirectory.size === 1 || dirname(path) === owner.directory) return owner;
    // A folder such as `core/shared/src/test`, which the build adds in a way that we could not follow.
    const folders = relative(owner.directory, path).split(sep);
    if (owner.directory !== this.reading.root && folders.includes("src")) {
      return (folders.includes("test") ? this.byName.get(testsOf(owner.name)) : undefined) ?? owner;
    }
    return this.variant(owner.name, { ...owner, name: `${owner.name}-other`, sourceFolders: [], dependsOn: null });
  }

  private variant(key: string, draft: ModuleDraft): ModuleDraft {
    if (!this.variants.has(key)) this.variants.set(key, draft);
    return this.variants.get(key) ?? draft;
  }

  /** The draft, then all that it sees. A folder that two modules share belongs to one of them, so that one is seen too. */
  private closureOf(draft: ModuleDraft): ModuleDraft[] {
    const closure = new Set([draft]);
    for (const { dependsOn, sourceFolders } of closure) {
      for (const name of dependsOn ?? []) closure.add(this.byName.get(name) ?? draft);
      for (const folder of sourceFolders) closure.add(this.bySourceFolder.get(folder) ?? draft);
    }
    return [...closure];
  }

  private link(draft: ModuleDraft): BuildModule {
    const known = this.modules.get(draft);
    if (known) return known;
    const closure = this.closureOf(draft);
    const dependencies: BuildModule[] | null = closure.some(({ dependsOn }) => dependsOn === null) ? null : [];
    const module: BuildModule = {
      name: draft.name,
      scalaVersion: majorAndMinor(draft.version ?? ""),
      compilerVersion: draft.version,
      crossVersions: draft.crossVersions,
      compilerOptions: draft.options,
      sourceFolders: [...new Set(draft.sourceFolders)],
      dependencies,
      generatedImports: draft.generatedImports,
      artifacts: draft.libraries.map(({ artifact }) => artifact),
      libraries: draft.libraries,
    };
    this.modules.set(draft, module);
    dependencies?.push(...closure.slice(1).map((dependency) => this.link(dependency)));
    return module;
  }
}

function keyOf({ name, version, crossVersions, options, libraries, localJars }: ModuleDraft): string {
  return JSON.stringify([name, version, crossVersions, options, libraries, localJars]);
}

function nearest(drafts: ReadonlyMap<string, ModuleDraft>, path: string): ModuleDraft | undefined {
  return drafts.get(path) ?? (dirname(path) === path ? undefined : nearest(drafts, dirname(path)));
}
