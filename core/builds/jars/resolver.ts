import type { Disk } from "../disk";
import type { Library } from "../draft";
import { LocalCaches } from "./caches";
import { PomReader, keyOf } from "./pom";

export interface Resolution {
  readonly jars: readonly string[];
  readonly missing: readonly string[];
}

/** Of two versions of a library, Maven takes the one nearest to the module, the other tools the newest. */
export type ConflictRule = "nearest" | "newest";

/** The index of the standard library ships with the program. */
export function isStandardLibrary(artifactOrFile: string): boolean {
  return /^(scala|scala3|dotty)-library(?![a-z-]{2})/.test(artifactOrFile);
}

/** Finds declared libraries, and those that they depend on, in the local caches. */
export class Resolver {
  private readonly caches: LocalCaches;
  private readonly poms: PomReader;
  private readonly dependencies = new Map<string, readonly Library[]>();

  constructor(
    disk: Disk,
    private readonly options: { readonly withStandardLibrary?: boolean } = {},
  ) {
    this.caches = new LocalCaches(disk);
    this.poms = new PomReader(disk, (library) => this.caches.find(library, "pom"));
  }

  resolve(
    declared: readonly Library[],
    rule: ConflictRule,
    pinned: ReadonlyMap<string, Library> = new Map(),
  ): Resolution {
    const versions = new Map(
      [...pinned, ...declared.toReversed().map((l) => [keyOf(l), l] as const)].map(([key, l]) => [key, l.version]),
    );
    let libraries: Library[] | null = null;
    while (!libraries) libraries = this.walk(declared, versions, rule);
    const jars: string[] = [];
    const missing: string[] = [];
    for (const library of libraries) {
      const jar = this.caches.find(library, "jar");
      if (jar) jars.push(jar);
      else if (!this.hasNoJar(library)) missing.push(`${library.group}:${library.artifact}:${library.version || "?"}`);
    }
    return { jars, missing };
  }

  /** All libraries, breadth first; null when it raised an entry of `versions`, so that the walk must be redone. */
  private walk(declared: readonly Library[], versions: Map<string, string>, rule: ConflictRule): Library[] | null {
    const chosen = new Map<string, Library>();
    const queue = [...declared];
    let isSettled = true;
    for (const wanted of queue) {
      if (isStandardLibrary(wanted.artifact) && !this.options.withStandardLibrary) continue;
      const key = keyOf(wanted);
      let version = versions.get(key) || wanted.version;
      if (rule === "newest" && isNewer(wanted.version, version)) {
        version = wanted.version;
        isSettled &&= !chosen.has(key);
      }
      versions.set(key, version);
      if (chosen.has(key)) continue;
      chosen.set(key, { ...wanted, version });
      const exclusions = wanted.exclusions ?? [];
      for (const next of this.dependenciesOf({ ...wanted, version })) {
        if (!exclusions.some((exclusion) => excludes(exclusion, next))) {
          queue.push({ ...next, exclusions: [...exclusions, ...(next.exclusions ?? [])] });
        }
      }
    }
    return isSettled ? [...chosen.values()] : null;
  }

  private dependenciesOf(library: Library): readonly Library[] {
    const key = `${keyOf(library)}:${library.version}`;
    const found =
      this.dependencies.get(key) ??
      (this.poms.ofLibrary(library)?.dependencies ?? [])
        .filter(({ scope, isOptional }) => (scope === "compile" || scope === "runtime") && !isOptional)
        // Of a range, such as `[1.2,2)`, only an included lower end can be named.
        .map((next) => ({ ...next, version: /^\[([^,\]]+)/.exec(next.version)?.[1] ?? next.version }));
    this.dependencies.set(key, found);
    return found;
  }

  private hasNoJar(library: Library): boolean {
    const pom = this.poms.ofLibrary(library);
    return pom?.text(pom.project, "packaging") === "pom";
  }
}

function excludes(exclusion: string, { group, artifact }: Library): boolean {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, "*:*"].includes(exclusion);
}

/** By number, with a release after its own candidates: 1.9 < 1.10-RC1 < 1.10. */
function isNewer(version: string, other: string): boolean {
  const sortable = (text: string): string =>
    /-(RC|M|alpha|beta|SNAPSHOT)/i.test(text) ? text.replace("-", ".0.0.a") : `${text.replace(/-.*/, "")}.0.0.z`;
  return /^\d/.test(version) && sortable(version).localeCompare(sortable(other), "en", { numeric: true }) > 0;
}
