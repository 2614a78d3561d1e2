import { dirname, resolve } from "node:path";
import { isFolder, isInside } from "./disk";
import type { ModuleDraft } from "./draft";
import { classpathOf } from "./jars/classpath";
import { describesFolder, locateBuild, readBuildIn } from "./locate";
import type { Build, BuildModule, BuildTool, Classpath, Role } from "./model";
import { ModuleGraph } from "./modules";
import { splitScala3Folders } from "./scala3-folders";

export type { Build, BuildModule, BuildTool, Classpath, Role } from "./model";

/** Finds the build that the file or folder at `startPath` belongs to. */
export function findBuild(startPath: string): Build {
  const start = resolve(startPath);
  return new BuildOnDisk(new ModuleGraph(locateBuild(isFolder(start) ? start : dirname(start))));
}

/** What a build tool said of a build when it was run. It is plain data. */
export interface ReportedBuild {
  readonly root: string;
  readonly drafts: readonly ModuleDraft[];
}

/** The build with the tool's own account of its modules in place of ours. */
export function buildAsReported({ root, drafts }: ReportedBuild): Build {
  const reading = { ...locateBuild(root), root, drafts: drafts.flatMap(splitScala3Folders), warnings: [] };
  return new BuildOnDisk(new ModuleGraph(reading));
}

/** A build, and the builds of their own that turn out to lie inside it, as in a repository of several projects. */
class BuildOnDisk implements Build {
  readonly root: string;
  readonly tool: BuildTool | null;
  readonly modules: readonly BuildModule[];
  readonly fetchCommand: string | null;
  private readonly graphs: ModuleGraph[];
  private readonly graphByFolder = new Map<string, ModuleGraph>();

  constructor(private readonly main: ModuleGraph) {
    const { root, reader } = main.reading;
    this.root = root;
    this.tool = reader?.tool ?? null;
    this.modules = main.declared;
    this.fetchCommand = reader?.fetchCommand(root) ?? null;
    this.graphs = [main];
  }

  get warnings(): readonly string[] {
    return this.graphs.flatMap(({ reading }) => reading.warnings);
  }

  moduleOf(path: string, text = ""): BuildModule {
    const file = resolve(path);
    return this.graphOf(dirname(file)).moduleOf(file, text);
  }

  noteDirectives(path: string, text: string): void {
    this.graphOf(dirname(path)).directives.note(path, text);
  }

  /** A build inside a folder of test data is test data too, so the outer builds are asked first. */
  roleOf(path: string): Role | null {
    const role = this.main.roles.of(path);
    if (role !== null) return role;
    this.graphOf(dirname(path));
    return this.graphs.reduce<Role | null>((found, { roles }) => found ?? roles.of(path), null);
  }

  compilersOf(path: string): readonly string[] {
    return this.graphOf(dirname(path)).compilersOf(path);
  }

  sourceFolders(): readonly string[] {
    return [...new Set(this.graphs.flatMap(({ declared }) => declared.flatMap(({ sourceFolders }) => sourceFolders)))];
  }

  generatedFolders(): readonly string[] {
    return this.graphs.flatMap((graph) => graph.generatedFolders());
  }

  classpath(modules?: readonly BuildModule[]): Classpath {
    return classpathOf(this.graphs.flatMap((graph) => graph.classpathRequests(modules)));
  }

  private graphOf(folder: string): ModuleGraph {
    let graph = this.graphByFolder.get(folder);
    if (!graph) {
      if (folder === this.root || !isInside(folder, this.root)) return this.main;
      graph = this.graphOf(dirname(folder));
      const reading = describesFolder(graph.reading, folder) ? null : readBuildIn(folder);
      if (reading) this.graphs.push((graph = new ModuleGraph(reading)));
      this.graphByFolder.set(folder, graph);
    }
    return graph;
  }
}
