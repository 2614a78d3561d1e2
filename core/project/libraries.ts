import type { Build, Classpath } from "../builds";
import { combineSources, type DeclarationSource, expandClasspath, openClasspath, standardLibrary } from "../classpath";
import { type JavaSourceFile, javaSources } from "../semantics/typer/java";
import { hashOf } from "../util/hash";
import { once } from "../util/memo";
import { isWithin } from "../util/paths";
import { stampOf } from "./cache/stamp";
import type { MissingJars } from "./missing-jars";
import type { Notice } from "./problems";

/** The state in which a run found the libraries, and what it had to say of them. */
export interface LibraryUse {
  readonly stamp: string;
  readonly notices: readonly Notice[];
}

/** All that a project's Scala files can refer to. A run whose rules ask for no types never opens any of it. */
export class Libraries implements DeclarationSource {
  readonly notices: Notice[] = [];
  private opened: DeclarationSource | null = null;
  private isRepeated = false;
  private readonly parts = once(() => this.findParts());
  private readonly stamp = once(() => this.takeStamp());

  constructor(
    private readonly build: Build,
    private readonly classpath: readonly string[] | null,
    private readonly readJavaFiles: () => readonly JavaSourceFile[],
    /** The run will be stored, with its `use` of them. */
    private readonly isRecorded: boolean,
  ) {}

  hasPackage(name: string): boolean {
    return this.open().hasPackage(name);
  }

  lookup(packageName: string, name: string): ReturnType<DeclarationSource["lookup"]> {
    return this.open().lookup(packageName, name);
  }

  packageObjects(packageName: string): readonly string[] {
    return this.open().packageObjects(packageName);
  }

  emptyLists(): ReturnType<DeclarationSource["emptyLists"]> {
    return this.open().emptyLists();
  }

  javaSourceWith(word: string): string | undefined {
    return this.open().javaSourceWith?.(word);
  }

  /** Null as long as nothing has asked for them. */
  get use(): LibraryUse | null {
    return this.opened === null ? null : { stamp: this.stamp(), notices: this.notices };
  }

  /** If they are still as an earlier run found them, takes over its notices and says so. */
  repeat({ stamp, notices }: LibraryUse): boolean {
    if (stamp !== this.stamp()) return false;
    this.notices.push(...notices);
    return (this.isRepeated = true);
  }

  /** Null if nothing is, or if the run never asked for them. */
  missing(unresolvedImports: readonly string[], ownPackages: () => ReadonlySet<string>): MissingJars | null {
    if (this.opened === null && !this.isRepeated) return null;
    const artifacts = this.parts().missing;
    const packages = unresolvedImports.length === 0 ? [] : this.missingPackages(unresolvedImports, ownPackages());
    const command = this.classpath === null ? this.build.fetchCommand : null;
    return artifacts.length + packages.length === 0 ? null : { artifacts, packages, command };
  }

  private missingPackages(unresolvedImports: readonly string[], ownPackages: ReadonlySet<string>): string[] {
    const paths = unresolvedImports.map((text) =>
      text.replace(/^_root_\.|\s*\.\s*([{*]|_\B|_$|given$)[^]*|\s+as\s[^]*/g, "").split("."),
    );
    // Below a missing wildcard import, every import is in doubt. Those of packages that exist are not the cause.
    const exists = (name: string): boolean => ownPackages.has(name) || this.hasPackage(name);
    const causes = paths.filter(([first]) => first !== "java").flatMap((path) => missingPackageIn(path, exists) ?? []);
    const others = paths.filter(([first]) => !exists(first)).map(([first]) => first);
    return [...new Set(causes.length > 0 ? causes : others)];
  }

  private open(): DeclarationSource {
    if (this.opened !== null) return this.opened;
    // Taken before any jar is read, so that a change during the run shows in the next.
    if (this.isRecorded) this.stamp();
    const warn = (message: string): void => {
      // It may have been taken over from an earlier run.
      if (!this.notices.some((notice) => notice.message === message)) this.notices.push({ level: "warning", message });
    };
    const { entries, warnings, javaFiles } = this.parts();
    warnings.forEach(warn);
    const compiled = combineSources([openClasspath(entries, warn), standardLibrary()]);
    return (this.opened = combineSources([javaSources(javaFiles, compiled, warn), compiled]));
  }

  private findParts(): Classpath & { javaFiles: readonly JavaSourceFile[] } {
    const { entries, warnings, missing } =
      this.classpath === null ? this.build.classpath() : { entries: this.classpath, warnings: [], missing: [] };
    // A build tool has resolved what the jars in its cache need.
    const isGiven = (entry: string): boolean => this.classpath !== null || isWithin(entry, this.build.root);
    const expanded = entries.flatMap((entry) => (isGiven(entry) ? expandClasspath([entry]) : entry));
    return { entries: [...new Set(expanded)], warnings, missing, javaFiles: this.readJavaFiles() };
  }

  private takeStamp(): string {
    const { entries, warnings, javaFiles } = this.parts();
    const sources = javaFiles.map(({ path, text }) => [path, hashOf(text)]);
    return hashOf(JSON.stringify([entries.map(stampOf), warnings, sources]));
  }
}

/** The first package along an import's path that does not exist, in at least two parts, as `org` alone says little. */
function missingPackageIn(path: readonly string[], exists: (name: string) => boolean): string | null {
  const names = path.slice(
    0,
    [...path, "A"].findIndex((name) => !/^\p{Ll}/u.test(name)),
  );
  const index = names.findIndex((_, last) => !exists(names.slice(0, last + 1).join(".")));
  // Below `scala`, a name in lower case is an object, such as `scala.language`.
  return index < 0 || (names[0] === "scala" && index === names.length - 1 && names.length === path.length)
    ? null
    : names.slice(0, Math.max(2, index + 1)).join(".");
}
