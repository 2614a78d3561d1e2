import { dirname, join } from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { childrenOf, select } from "../../jars/pom";
import { splitSuffix } from "../../reported";
import type { BuildFiles } from "../files";
import { child, enclosing, PomFile, textAt } from "./xml";

export interface Found {
  readonly pom: PomFile;
  readonly element: XmlElement;
}

const SCALA_2_VERSION = /^2\.1\d\.\d+$/;

/** The POMs of a build as they are now. */
export class Reactor {
  readonly poms: readonly PomFile[];

  constructor(files: BuildFiles, directories: readonly string[]) {
    const paths = [...new Set([files.root, ...directories])].map((folder) => join(folder, "pom.xml"));
    this.poms = paths.filter((path) => files.text(path) !== null).map((path) => new PomFile(files, path));
  }

  all(name: string): Found[] {
    return this.poms.flatMap((pom) => pom.all(name).map((element) => ({ pom, element })));
  }

  at(directory: string): PomFile | undefined {
    return this.poms.find(({ path }) => dirname(path) === directory);
  }

  /** The POM, then its parents within the build. */
  lineOf(pom: PomFile, seen: readonly PomFile[] = []): PomFile[] {
    const name = textAt(pom.project, "parent/artifactId");
    const parent = this.poms.find((other) => textAt(other.project, "artifactId") === name && !seen.includes(other));
    return [pom, ...(parent && parent !== pom ? this.lineOf(parent, [...seen, pom]) : [])];
  }

  /** Where a property gets its value when no profile is asked for, else in any profile. */
  definitionOf(name: string, from: PomFile): Found | undefined {
    return this.lineOf(from).flatMap((pom) =>
      [
        ...select(pom.project, "profiles/profile").filter(isDefault),
        pom.project,
        ...select(pom.project, "profiles/profile"),
      ]
        .flatMap((section) => select(section, "properties").flatMap(childrenOf))
        .flatMap((element) => (element.name === name ? { pom, element } : [])),
    )[0];
  }

  expand(text: string, pom: PomFile, changed: ReadonlyMap<string, string> = new Map(), depth = 0): string {
    return text.replace(/\$\{([^}]+)\}/g, (reference, name: string) => {
      const value = changed.get(name) ?? this.definitionOf(name, pom)?.element.text.trim();
      return value === undefined || depth > 20 ? reference : this.expand(value, pom, changed, depth + 1);
    });
  }

  valueAt({ pom, element }: Found, path: string): string {
    return this.expand(textAt(element, path), pom);
  }

  /** `group:name` of a dependency or a plugin, without a Scala suffix. */
  keyOf(found: Found): string {
    const artifact = this.valueAt(found, "artifactId").replace(/_\$\{[^}]*\}$/, "");
    return `${this.valueAt(found, "groupId")}:${splitSuffix(artifact).name}`;
  }

  get scalaPlugins(): Found[] {
    return this.all("plugin").filter((found) =>
      /^(scala-maven|maven-scala)-plugin$/.test(this.valueAt(found, "artifactId")),
    );
  }

  /** The profiles that each choose a Scala 2, with that version. */
  get versionProfiles(): (Found & { version: string })[] {
    return this.all("profile").flatMap((found) => {
      const properties = select(found.element, "properties").flatMap(childrenOf);
      const property = properties.find(
        ({ name, text }) => /scala/i.test(name) && SCALA_2_VERSION.test(this.expand(text.trim(), found.pom)),
      );
      return property ? { ...found, version: this.expand(property.text.trim(), found.pom) } : [];
    });
  }
}

function isDefault(profile: XmlElement): boolean {
  const conditions = ["name", "value"].map((part) => textAt(profile, `activation/property/${part}`));
  return textAt(profile, "activation/activeByDefault") === "true" || conditions.some((text) => text.startsWith("!"));
}

/** Whether a `dependency` is one of the project's, not of a plugin's. */
export function isLibrary({ element }: Found): boolean {
  return enclosing(element, "plugin") === undefined;
}

export function partOf({ pom, element }: Found, path: string): Found | undefined {
  const found = child(element, path);
  return found && { pom, element: found };
}
