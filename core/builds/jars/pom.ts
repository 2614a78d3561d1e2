import { dirname, join, resolve } from "node:path";
import { XmlElement, parseXml } from "@rgrove/parse-xml";
import { type Disk, isFolder } from "../disk";
import type { Library } from "../draft";

export interface PomDependency extends Library {
  readonly scope: string;
  readonly type: string;
  readonly isOptional: boolean;
  readonly systemPath: string;
}

/** The child elements at the end of a path of names such as `build/plugins/plugin`. */
export function select(element: XmlElement, path: string): XmlElement[] {
  return path
    .split("/")
    .reduce((found, name) => found.flatMap(childrenOf).filter((child) => child.name === name), [element]);
}

export function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

function rawText(element: XmlElement, path: string): string {
  return select(element, path)[0]?.text.trim() ?? "";
}

/** A POM together with what it inherits. */
export class Pom {
  /** The `project` elements and their default profiles, each before those that it overrides. */
  readonly sections: readonly XmlElement[];
  readonly ownSections: readonly XmlElement[];
  private readonly properties: ReadonlyMap<string, string>;
  private managedCache: Map<string, PomDependency> | undefined;

  constructor(
    private readonly poms: PomReader,
    readonly path: string,
    readonly project: XmlElement,
    parent: Pom | null,
  ) {
    this.ownSections = [...select(project, "profiles/profile").filter(isActiveByDefault), project];
    this.sections = [...this.ownSections, ...(parent?.sections ?? [])];
    const declared = this.ownSections
      .toReversed()
      .flatMap((section) => select(section, "properties").flatMap(childrenOf));
    const coordinates = ["groupId", "artifactId", "version"].flatMap((name): [string, string][] => [
      [`project.${name}`, rawText(project, name) || rawText(project, `parent/${name}`)],
      [`project.parent.${name}`, rawText(project, `parent/${name}`)],
    ]);
    this.properties = new Map([
      ...(parent?.properties ?? []),
      ...declared.map((property): [string, string] => [property.name, property.text.trim()]),
      ...coordinates,
      ["project.basedir", dirname(path)],
      ["project.build.directory", join(dirname(path), "target")],
    ]);
  }

  /** `group:artifact` */
  get id(): string {
    return this.expand("${project.groupId}:${project.artifactId}");
  }

  /** Replaces each `${property}` that is defined. */
  expand(text: string, open: readonly string[] = []): string {
    return text.replace(/\$\{([^}]+)\}/g, (reference, name: string) => {
      const value = this.properties.get(name) ?? this.properties.get(`project.${name.replace(/^pom\./, "")}`);
      return value === undefined || open.includes(name) ? reference : this.expand(value, [...open, name]);
    });
  }

  text(element: XmlElement, path: string): string {
    return this.expand(rawText(element, path));
  }

  /** The elements at that path in all sections, the one that counts most first. */
  inherited(path: string): XmlElement[] {
    return this.sections.flatMap((section) => select(section, path));
  }

  get dependencies(): PomDependency[] {
    const declared = this.inherited("dependencies/dependency").map((element) => this.dependencyOf(element));
    return [...firstOfEach(declared).values()].map((dependency) => {
      const managed = this.managed.get(keyOf(dependency));
      return {
        ...dependency,
        version: dependency.version || (managed?.version ?? ""),
        scope: dependency.scope || managed?.scope || "compile",
        exclusions: [...(dependency.exclusions ?? []), ...(managed?.exclusions ?? [])],
      };
    });
  }

  /** The entries of `dependencyManagement`, with those of imported POMs. */
  get managed(): ReadonlyMap<string, PomDependency> {
    if (!this.managedCache) {
      this.managedCache = new Map(); // Ends a cycle of imports.
      const entries = this.inherited("dependencyManagement/dependencies/dependency").map((e) => this.dependencyOf(e));
      const imported = entries
        .filter(({ scope }) => scope === "import")
        .flatMap((bom) => [...(this.poms.ofLibrary(bom)?.managed.values() ?? [])]);
      this.managedCache = firstOfEach([...entries.filter(({ scope }) => scope !== "import"), ...imported]);
    }
    return this.managedCache;
  }

  private dependencyOf(element: XmlElement): PomDependency {
    const type = this.text(element, "type") || "jar";
    return {
      group: this.text(element, "groupId"),
      artifact: this.text(element, "artifactId"),
      version: this.text(element, "version"),
      classifier: this.text(element, "classifier") || (type === "test-jar" ? "tests" : undefined),
      exclusions: select(element, "exclusions/exclusion").map(
        (exclusion) => `${this.text(exclusion, "groupId")}:${this.text(exclusion, "artifactId") || "*"}`,
      ),
      scope: this.text(element, "scope"),
      type,
      isOptional: this.text(element, "optional") === "true",
      systemPath: this.text(element, "systemPath"),
    };
  }
}

/** What stays the same between the versions of a library. */
export function keyOf({ group, artifact, classifier }: Library): string {
  return `${group}:${artifact}:${classifier ?? ""}`;
}

function firstOfEach(dependencies: readonly PomDependency[]): Map<string, PomDependency> {
  const byKey = new Map<string, PomDependency>();
  for (const dependency of dependencies) if (!byKey.has(keyOf(dependency))) byKey.set(keyOf(dependency), dependency);
  return byKey;
}

/** Active with no flag given: by default, or because a property is not set. */
function isActiveByDefault(profile: XmlElement): boolean {
  return (
    rawText(profile, "activation/activeByDefault") === "true" ||
    ["name", "value"].some((part) => rawText(profile, `activation/property/${part}`).startsWith("!"))
  );
}

/** Reads each POM once. */
export class PomReader {
  private readonly cache = new Map<string, Pom | null>();

  constructor(
    private readonly disk: Disk,
    private readonly locate: (library: Library) => string | undefined,
  ) {}

  ofLibrary(library: Library): Pom | null {
    const path = this.locate(library);
    return path === undefined ? null : this.read(path);
  }

  read(path: string): Pom | null {
    if (!this.cache.has(path)) {
      this.cache.set(path, null); // Ends a cycle of parents.
      const project = this.disk.parsed(
        path,
        (text) => parseXml(text.trimStart(), { ignoreUndefinedEntities: true }).root,
      );
      this.cache.set(path, project && new Pom(this, path, project, this.parentOf(project, path)));
    }
    return this.cache.get(path) ?? null;
  }

  private parentOf(project: XmlElement, path: string): Pom | null {
    const [parent] = select(project, "parent");
    if (!parent) return null;
    const [group, artifact, version] = ["groupId", "artifactId", "version"].map((name) => rawText(parent, name));
    const nearby = resolve(dirname(path), rawText(parent, "relativePath") || "..");
    const local = this.read(isFolder(nearby) ? join(nearby, "pom.xml") : nearby);
    return local && rawText(local.project, "artifactId") === artifact
      ? local
      : this.ofLibrary({ group, artifact, version });
  }
}
