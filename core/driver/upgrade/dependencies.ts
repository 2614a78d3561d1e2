import { basename } from "node:path";
import { binaryVersion } from "../../builds/draft";
import type { DependencyChange } from "../../builds/edit";
import { type Dependency, idOf, type ReportedModule } from "../../builds/reported";
import { compareVersions, hasReached, type LibraryData, type LibraryFacts } from "../../libraries";
import { optionsReplacing, successorOf, versionsToTry } from "../../libraries";
import { cached } from "../../util/memo";
import { isAtLeast } from "../../util/versions";
import type { Resolver } from "./resolver";
import type { Sources } from "./sources";

export interface ChoiceInput {
  /** Those that are to move. */
  readonly modules: readonly ReportedModule[];
  readonly target: string;
  readonly isCross: boolean;
  /** The tool adds Scala's own library by itself. */
  readonly addsLibrary: boolean;
  readonly facts: LibraryFacts;
  readonly resolver: Resolver;
  readonly sources: Sources;
  /** Whether the build's own files name it. What a plugin adds, the plugin must choose. */
  isDeclared(dependency: Dependency): boolean;
}

export interface Choices {
  readonly changes: readonly DependencyChange[];
  /** For the id of a dependency that Scala 3 can use in no form, why. */
  readonly obstacles: ReadonlyMap<string, string>;
  /** What a person should know. */
  readonly advice: readonly string[];
}

/** How many of a library's published versions are tried, when the data names none that serves. */
const LISTED_TRIES = 4;

/** For each dependency, the first of these that the resolver has: its version, a later one, its successor, its 2.13 build. */
export async function chooseDependencies(input: ChoiceInput): Promise<Choices> {
  return new Chooser(input).choose();
}

class Chooser {
  private readonly changes = new Map<string, DependencyChange>();
  private readonly obstacles = new Map<string, string>();
  private readonly advice: string[] = [];
  private readonly all: readonly Dependency[];

  constructor(private readonly input: ChoiceInput) {
    const declared = input.modules.flatMap(({ dependencies }) => dependencies);
    this.all = [...new Map(declared.map((dependency) => [idOf(dependency), dependency])).values()];
  }

  async choose(): Promise<Choices> {
    // The parts of one library move together, and so do the unknown ones of one group and version.
    const families = new Map<string, Dependency[]>();
    for (const dependency of this.all.filter((each) => !this.settleAtOnce(each))) {
      const { group, version, suffix } = dependency;
      const sibling = this.all.find(
        (other) => other.group === group && other.version === version && this.dataOf(other)?.scala3,
      );
      const data = this.dataOf(dependency) ?? (sibling && this.dataOf(sibling));
      cached(families, `${data?.name ?? group} ${version} ${suffix}`, () => []).push(dependency);
    }
    await Promise.all([...families.values()].map((family) => this.settle(family)));
    const changes = this.all.flatMap((dependency) => this.changes.get(idOf(dependency)) ?? []);
    return { changes, obstacles: this.obstacles, advice: [...new Set(this.advice)].sort() };
  }

  private dataOf({ group, name }: Dependency): LibraryData | null {
    return this.input.facts.ofArtifact(`${group}:${name}`);
  }

  /** True for one that needs no look-up. */
  private settleAtOnce(dependency: Dependency): boolean {
    const data = this.dataOf(dependency);
    const isDeclared = this.input.isDeclared(dependency);
    const isScala = dependency.group === "org.scala-lang";
    // The editors of Maven and Gradle put Scala 3's library in the place of Scala 2's.
    if (isScala && dependency.name === "scala-library" && !(isDeclared && this.input.addsLibrary)) return true;
    const isPartOfScala2 = isScala && /^scala(-library|-reflect|-compiler|p)$/.test(dependency.name);
    if (data?.dropped || isPartOfScala2) {
      const options = data && isDeclared ? optionsReplacing(data, this.input.target) : [];
      this.changes.set(idOf(dependency), { from: dependency, to: null, options, additions: [] });
      return true;
    }
    return !isDeclared || dependency.suffix === "none" || dependency.suffix === "2.13";
  }

  private async settle(family: readonly Dependency[]): Promise<void> {
    const known = family.filter((dependency) => this.dataOf(dependency) !== null);
    const data = known.length > 0 ? this.dataOf(known[0]) : null;
    const { version } = family[0];
    const serves212 = family.some((dependency) => this.keptVersionsOf(dependency).includes("2.12"));
    const named = data ? versionsToTry(data, version, serves212) : [version];
    const found =
      (await this.firstServing(family, named)) ??
      (data && !data.scala3 ? null : await this.firstServing(family, await this.listedAfter(family[0], "3", named)));
    if (found !== null) {
      await Promise.all(family.map((dependency) => this.accept(dependency, { ...dependency, version: found })));
    } else if (family.length > 1) {
      const parts =
        known.length > 1 && known.length < family.length
          ? [known, ...family.filter((each) => !known.includes(each)).map((each) => [each])]
          : family.map((each) => [each]);
      await Promise.all(parts.map((part) => this.settle(part)));
    } else {
      await this.settleWithoutScala3(family[0], data);
    }
  }

  private async settleWithoutScala3(dependency: Dependency, data: LibraryData | null): Promise<void> {
    const { group, name, version } = dependency;
    const successor = data && successorOf(data, `${group}:${name}`);
    if (successor?.compatible) {
      const [newGroup, newName] = successor.artifact.split(":");
      const renamed = { ...dependency, group: newGroup, name: newName };
      const isForScala3Only = successor.scala3Only;
      // A successor that has the library's own versions need not be newer.
      const own = successor.versions.some((each) => each.split(".", 2).join() === version.split(".", 2).join())
        ? [version]
        : [];
      const later = successor.versions.filter((each) => compareVersions(each, version) > 0);
      const versions = later.length > 0 || own.length > 0 ? [...own, ...later] : successor.versions;
      const found = await this.firstServing([renamed], versions, dependency, isForScala3Only);
      if (found !== null) return this.accept(dependency, { ...renamed, version: found }, isForScala3Only);
    }
    const remarks = [successor ? `Its successor is ${successor.artifact}.` : "", data?.advice ?? ""].filter(Boolean);
    if (dependency.isCompilerPlugin) {
      this.advice.push(
        [`The compiler plugin ${name} has no Scala 3 build, so Scala 3 runs without it.`, ...remarks].join(" "),
      );
      return void this.changes.set(idOf(dependency), { from: dependency, to: null, options: [], additions: [] });
    }
    const old: Dependency = { ...dependency, suffix: "2.13" };
    const found =
      dependency.suffix === "full"
        ? null
        : ((await this.firstServing([old], [version])) ??
          (await this.firstServing([old], await this.listedAfter(dependency, "2.13", [version]))));
    if (found === null) {
      return void this.obstacles.set(
        idOf(dependency),
        [`${idOf(dependency)} has no build for Scala 3 or 2.13 that the resolver finds.`, ...remarks]
          .join(" ")
          .replace(/\.$/, ""),
      );
    }
    this.advice.push([`${name} has no Scala 3 build to be had, so its 2.13 build is used.`, ...remarks].join(" "));
    return this.accept(dependency, { ...old, version: found });
  }

  private async accept(from: Dependency, to: Dependency, isForScala3Only?: boolean): Promise<void> {
    const data = this.dataOf(from);
    if (data?.caveat !== undefined) this.advice.push(`${data.name}: ${data.caveat}`);
    const texts = this.usersOf(from)
      .flatMap((module) => this.input.sources.of(module))
      .map(({ text }) => text);
    const isUsed = (fullName: string): boolean => {
      const [owner, name] = [
        fullName.slice(0, fullName.lastIndexOf(".")),
        fullName.slice(fullName.lastIndexOf(".") + 1),
      ];
      return texts.some(
        (text) => text.includes(fullName) || (text.includes(owner) && text.split(/\W+/).includes(name)),
      );
    };
    const needed = (data?.moved ?? []).flatMap(({ from: name, removed, needs }) => {
      const isGone = removed === undefined || (hasReached(to.version, removed) && !hasReached(from.version, removed));
      return needs && isGone && to.suffix !== "2.13" && isUsed(name) ? needs : [];
    });
    const additions: Dependency[] = [];
    for (const { artifact, versions } of new Map(needed.map((needs) => [needs.artifact, needs])).values()) {
      const [group, name] = artifact.split(":");
      if (this.all.some((other) => other.group === group && other.name === name)) continue;
      const added = { ...from, group, name };
      const version = await this.firstServing([added], versions, from);
      if (version === null)
        this.advice.push(`${artifact} holds a part of ${from.name} that is used, but the resolver does not find it.`);
      else additions.push({ ...added, version });
    }
    this.changes.set(idOf(from), { from, to, isForScala3Only, options: [], additions });
  }

  /** The first version of these dependencies that every compiler which needs them can use. */
  private async firstServing(
    family: readonly Dependency[],
    versions: readonly string[],
    replaced?: Dependency,
    isForScala3Only = false,
  ): Promise<string | null> {
    for (const version of versions) {
      const answers = await Promise.all(
        family.map((dependency) => this.serves(dependency, version, replaced, isForScala3Only)),
      );
      if (answers.every(Boolean)) return version;
    }
    return null;
  }

  private async serves(
    dependency: Dependency,
    version: string,
    replaced: Dependency | undefined,
    isForScala3Only: boolean,
  ): Promise<boolean> {
    const { resolver, target } = this.input;
    const { group, name, suffix } = dependency;
    const isNew = !isForScala3Only && (replaced !== undefined || version !== dependency.version);
    const suffixes = [
      suffix === "full" ? target : suffix === "2.13" ? "2.13" : "3",
      ...(isNew && suffix !== "full" ? this.keptVersionsOf(replaced ?? dependency) : []),
    ];
    const wanted = this.usersOf(replaced ?? dependency).flatMap((module) =>
      suffixes.map((each) => {
        const platform = dependency.isCompilerPlugin ? "" : module.platform;
        return { group, artifact: `${name}${platform}_${each}`, version, module: module.name };
      }),
    );
    const answers = await Promise.all(wanted.map((artifact) => resolver.jarsOf(artifact)));
    // A compiler cannot read what a later minor version has written.
    const isTooNew = (jar: string): boolean =>
      !isAtLeast(target, /^scala3-library_3-(3\.\d+)/.exec(basename(jar))?.[1] ?? "3");
    return answers.every((jars) => jars !== null && !jars.some(isTooNew));
  }

  /** The releases after the present version that the repository lists: the nearest, then the last of each later line. */
  private async listedAfter(dependency: Dependency, suffix: string, tried: readonly string[]): Promise<string[]> {
    const { group, name, version } = dependency;
    const [module] = this.usersOf(dependency);
    const jars = module.sourceSets.flatMap(({ classpath }) => classpath);
    const artifact = `${name}_${dependency.suffix === "full" ? this.input.target : suffix}`;
    const neighbour = jars.find((jar) => basename(jar).startsWith(`${name}_`));
    const listed = await this.input.resolver.versionsOf({ group, artifact, module: module.name }, neighbour);
    const later = listed.filter((each) => compareVersions(each, version) > 0 && !tried.includes(each));
    const releases = later.some((each) => /^[\d.]+$/.test(each))
      ? later.filter((each) => /^[\d.]+$/.test(each))
      : later;
    const lineOf = (each?: string): string | undefined => each?.split(".", 2).join(".");
    return releases
      .filter((each, index) => index === 0 || lineOf(each) !== lineOf(releases[index + 1]))
      .slice(0, LISTED_TRIES);
  }

  private usersOf(dependency: Dependency): ReportedModule[] {
    return this.input.modules.filter(({ dependencies }) =>
      dependencies.some((each) => idOf(each) === idOf(dependency)),
    );
  }

  /** The binary versions of Scala 2 that a new version of it must also be published for. */
  private keptVersionsOf(dependency: Dependency): string[] {
    const versions = this.usersOf(dependency).flatMap(({ version, crossVersions }) => [
      version ?? "",
      ...crossVersions,
    ]);
    return this.input.isCross ? [...new Set(versions.filter((each) => each.startsWith("2")).map(binaryVersion))] : [];
  }
}
