import { cached, once } from "../util/memo";
import type { Internal, LibraryData } from "./library";
import { isWithinName, matchArtifact, matchesName, withoutScalaSuffix } from "./patterns";
import { shippedLibraries } from "./shipped";

/** Versions by `group:artifact`. The Scala suffix may be left out. */
export type LibraryVersions = Readonly<Record<string, string>>;

/** What a run is told about libraries. It is plain data. */
export interface LibrarySettings {
  /** The user's own files. They win over the shipped ones. */
  readonly ownLibraries?: readonly LibraryData[];
  /** The versions that the Scala 3 build has. */
  readonly libraryVersions?: LibraryVersions;
  /** The jars that it has. Their names tell the versions that `libraryVersions` does not. */
  readonly targetClasspath?: readonly string[] | null;
}

/** What the data files say, and which versions the target has. No file is read before the first question. */
export class LibraryFacts {
  readonly all: () => readonly LibraryData[];
  private readonly owners = new Map<string, LibraryData | null>();
  private readonly packages = once(() => this.indexPackages());
  private readonly targets = once(() => this.indexTargets());

  constructor(readonly settings: LibrarySettings = {}) {
    this.all = once(() => [...(settings.ownLibraries ?? []), ...shippedLibraries()]);
  }

  /** For `group:artifact`, with or without a Scala suffix. The most exact entry wins. */
  ofArtifact(artifact: string): LibraryData | null {
    const plain = withoutScalaSuffix(artifact);
    let best: { library: LibraryData; loose: number } | null = null;
    for (const library of this.all()) {
      for (const pattern of library.artifacts) {
        const wild = matchArtifact(pattern, plain);
        const loose = wild === null ? Infinity : wild.length + Number(pattern !== plain);
        if (loose < (best?.loose ?? Infinity)) best = { library, loose };
      }
    }
    return best?.library ?? null;
  }

  /** The library whose packages hold a dotted name. */
  ofName(fullName: string): LibraryData | null {
    return cached(this.owners, fullName, () => {
      const dot = fullName.lastIndexOf(".");
      return this.packages().get(fullName) ?? (dot < 0 ? null : this.ofName(fullName.slice(0, dot)));
    });
  }

  /** Whether a method or a constructor (`C.<init>`) has no effect, does not throw, and runs no function that it is given. */
  onlyBuildsValue(fullName: string): boolean {
    return this.ofName(fullName)?.builders?.some((pattern) => matchesName(pattern, fullName)) ?? false;
  }

  /** Set if only the library's Scala 2 build has the name, or what it is a member of. */
  internalOf(fullName: string): Internal | null {
    const names = enclosingNames(fullName);
    const internals = this.ofName(fullName)?.internals ?? [];
    return internals.find(({ name }) => names.some((each) => matchesName(name, each))) ?? null;
  }

  /** Whether a name that the Scala 2 build has is known to be missing from the Scala 3 build. */
  isGone(fullName: string): boolean {
    const library = this.ofName(fullName);
    if (library === null) return false;
    return (
      this.internalOf(fullName) !== null ||
      (library.macros?.exceptions?.some(({ name }) => matchesName(name, fullName)) ?? false) ||
      (library.moved?.some(({ from, to }) => from !== to && isWithinName(fullName, from)) ?? false)
    );
  }

  /** The compiler plugins among a module's options. */
  pluginsIn(compilerOptions: readonly string[]): LibraryData[] {
    const given = compilerOptions.filter((option) => option.startsWith("-Xplugin:"));
    if (given.length === 0) return [];
    const isGiven = (artifact: string): boolean => given.some((option) => option.includes(artifact.split(":")[1]));
    return this.all().filter(({ dropped, artifacts }) => dropped?.isCompilerPlugin && artifacts.some(isGiven));
  }

  /** Whether a plugin among a module's options keeps the patterns of generators from filtering. */
  stopsFiltering(compilerOptions: readonly string[]): boolean {
    return this.pluginsIn(compilerOptions).some(({ dropped }) => {
      const feature = dropped?.unfilteredPatterns;
      return feature !== undefined && !compilerOptions.some((option) => option === feature.unless);
    });
  }

  /** The names of the patterns by which compiler plugins bind an implicit. */
  implicitPatterns(): string[] {
    return this.all().flatMap(({ dropped }) => dropped?.implicitPattern ?? []);
  }

  /** The version that the run was told the Scala 3 build has. */
  targetVersionOf(library: LibraryData): string | null {
    return this.targets().get(library) ?? null;
  }

  private indexPackages(): Map<string, LibraryData> {
    const entries = this.all().flatMap((library) => (library.packages ?? []).map((name) => [name, library] as const));
    return new Map(entries.reverse());
  }

  private indexTargets(): Map<LibraryData | null, string> {
    const { libraryVersions = {}, targetClasspath } = this.settings;
    const ofJars = (targetClasspath ?? []).flatMap((path) => this.readJarName(path));
    const entries = [...ofJars, ...Object.entries(libraryVersions)];
    return new Map(entries.map(([artifact, version]) => [this.ofArtifact(artifact), version]));
  }

  /** A jar's name has no group. The folders of a cache do; a loose jar goes by an artifact that no other library has. */
  private readJarName(path: string): [artifact: string, version: string][] {
    const [, name, version] = /([^/\\]+)_(?:3|2\.1\d)-(\d[^/\\]*)\.jar$/.exec(path) ?? [];
    if (name === undefined) return [];
    const fitting = this.all()
      .flatMap(({ artifacts }) => artifacts)
      .map((pattern) => pattern.split(":"))
      .filter(([, pattern]) => matchArtifact(pattern, name) !== null);
    const dotted = path.replace(/[/\\]/g, ".");
    const exact = fitting.filter(([, pattern]) => pattern === name);
    const found = fitting.find(([group]) => dotted.includes(`.${group}.${name}_`)) ?? (exact.length === 1 && exact[0]);
    return found ? [[`${found[0]}:${name}`, version]] : [];
  }
}

function enclosingNames(fullName: string): string[] {
  return fullName.split(".").map((_, index, parts) => parts.slice(0, index + 1).join("."));
}
