import { dirname } from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { isAtLeast } from "../../../util/versions";
import { childrenOf, select } from "../../jars/pom";
import { isUnchanged } from "../../options";
import { idOf } from "../../reported";
import type { BuildFiles, Edit } from "../files";
import { changesBeside, describeOptionChange } from "../options";
import { type BuildEditor, type BuildPlan, describeChange, keepsScala2 } from "../plan";
import { changeOf, scalaPluginFor, wantedCoordinates } from "./coordinates";
import { optionLists, translateList, wordsOf } from "./options";
import { type Found, isLibrary, partOf, Reactor } from "./reactor";
import { type Readers, setValues } from "./values";
import { child, enclosing, type NewElement, type PomFile, textAt } from "./xml";

/** The profile that a cross-build gains. */
export const SCALA_3_PROFILE = "scala-3";

export function mavenEditor(files: BuildFiles, directories: readonly string[]): BuildEditor {
  return {
    declares({ group, name }) {
      const reactor = new Reactor(files, directories);
      const declared = [...reactor.all("dependency").filter(isLibrary), ...reactor.all("compilerPlugin")];
      return declared.some((found) => reactor.keyOf(found) === `${group}:${name}`);
    },
    edit: (plan) => new MavenEdit(files, directories, plan).run(),
  };
}

/**
 * What only Scala 3 reads is edited in place. What Scala 2 reads too keeps its value, and is overridden: in a new
 * profile of a cross-build, else in the POM of each module that moves.
 */
class MavenEdit {
  constructor(
    private readonly files: BuildFiles,
    private readonly directories: readonly string[],
    private readonly plan: BuildPlan,
  ) {}

  run(): void {
    const { files, plan } = this;
    this.updateScalaPlugin();
    this.each((reactor) =>
      optionLists(reactor).some((list) => this.isOwn(list) && translateList(files, reactor, list, plan.target)),
    );
    this.each((reactor) => this.addDependency(reactor) || this.addVersion(reactor));
    this.each((reactor) => this.removeDependency(reactor));
    const reactor = this.reactor;
    const wanted = wantedCoordinates(reactor, plan).filter(({ pom }) => this.readersOf(pom) !== "scala2");
    const properties = setValues(files, reactor, wanted, (pom) => this.readersOf(pom), keepsScala2(plan));
    if (plan.isCross) this.addProfile(properties);
    for (const { directory } of plan.modules.filter(({ moves }) => moves && !plan.isCross)) {
      if (keepsScala2(plan)) this.overrideProperties(directory, properties);
      this.overrideOptions(directory);
    }
  }

  private get reactor(): Reactor {
    return new Reactor(this.files, this.directories);
  }

  private each(step: (reactor: Reactor) => boolean): void {
    this.files.repeat(() => step(this.reactor));
  }

  private readersOf({ path }: PomFile): Readers {
    const module = this.plan.modules.find(({ directory }) => directory === dirname(path));
    if (module?.moves === false) return "scala2";
    return !keepsScala2(this.plan) || (module && !this.plan.isCross) ? "scala3" : "both";
  }

  private isOwn({ pom }: Found): boolean {
    return this.readersOf(pom) === "scala3";
  }

  private updateScalaPlugin(): void {
    this.each((reactor) =>
      reactor.scalaPlugins.some((plugin) => {
        const current = reactor.valueAt(plugin, "version");
        const version = scalaPluginFor(current, this.plan.target);
        const isOldName = reactor.valueAt(plugin, "artifactId") === "maven-scala-plugin";
        const set = (found: Found | undefined, text: string): Edit[] =>
          found ? [found.pom.setText(found.element, text)] : [];
        const property = /^\$\{(.*)\}$/.exec(textAt(plugin.element, "version"))?.[1] ?? "";
        return this.files.apply(
          "build-tools",
          `scala-maven-plugin ${current} -> ${version ?? current}, which can run the target's compiler`,
          [
            ...(version === null
              ? []
              : set(reactor.definitionOf(property, plugin.pom) ?? partOf(plugin, "version"), version)),
            ...(isOldName
              ? [
                  ...set(partOf(plugin, "groupId"), "net.alchim31.maven"),
                  ...set(partOf(plugin, "artifactId"), "scala-maven-plugin"),
                ]
              : []),
          ],
        );
      }),
    );
  }

  private dependenciesIn(reactor: Reactor): Found[] {
    return reactor.all("dependency").filter((found) => isLibrary(found) && this.readersOf(found.pom) !== "scala2");
  }

  private addDependency(reactor: Reactor): boolean {
    return this.dependenciesIn(reactor).some((found) => {
      const { pom, element } = found;
      const change = changeOf(reactor, found, this.plan);
      const siblings = childrenOf(element.parent as XmlElement).map((each) => reactor.keyOf({ pom, element: each }));
      const added = change?.additions.find(({ group, name }) => !siblings.includes(`${group}:${name}`));
      if (!change || !added || enclosing(element, "dependencyManagement")) return false;
      const suffix = /_[^_]*$/.exec(textAt(element, "artifactId"))?.[0] ?? "_3";
      const scope = textAt(element, "scope");
      const parts: NewElement[] = [
        ["groupId", added.group],
        ["artifactId", added.name + suffix],
        ["version", added.version],
      ];
      const edit = pom.addAfter(element, [["dependency", scope === "" ? parts : [...parts, ["scope", scope]]]]);
      return this.files.apply("build-dependencies", `${idOf(added)} holds a part of ${change.from.name}`, [edit]);
    });
  }

  /** A version that a parent outside the build manages has to be written out before it can change. */
  private addVersion(reactor: Reactor): boolean {
    const all = this.dependenciesIn(reactor);
    return all.some((found) => {
      const change = changeOf(reactor, found, this.plan);
      const hasVersion = all.some(
        (other) => reactor.keyOf(other) === reactor.keyOf(found) && child(other.element, "version"),
      );
      const artifact = child(found.element, "artifactId");
      if (!change?.to || hasVersion || !artifact) return false;
      return this.files.apply(
        "build-dependencies",
        [],
        [found.pom.addAfter(artifact, [["version", change.from.version]])],
      );
    });
  }

  private removeDependency(reactor: Reactor): boolean {
    return [...this.dependenciesIn(reactor), ...reactor.all("compilerPlugin")].some((found) => {
      const change = changeOf(reactor, found, this.plan);
      if (change?.to !== null || !this.isOwn(found)) return false;
      const { pom, element } = found;
      const parent = element.parent as XmlElement;
      const property = /^\$\{(.*)\}$/.exec(textAt(element, "version"))?.[0] ?? "";
      const uses = reactor.poms.reduce((count, { text }) => count + text.split(property).length - 1, 0);
      const unused =
        uses === 1 && !/^\$\{scala\./.test(property) ? reactor.definitionOf(property.slice(2, -1), pom) : undefined;
      return this.files.apply("build-dependencies", describeChange(change), [
        pom.remove(childrenOf(parent).length === 1 && parent.name === "compilerPlugins" ? parent : element),
        ...(unused ? [unused.pom.remove(unused.element)] : []),
      ]);
    });
  }

  /** The options that take the place of plugins, and those that the build tool showed to be missing. */
  private addedOptions(directory: string | null): string[] {
    const modules = this.plan.modules.filter((module) => directory === null || module.directory === directory);
    const replacing = this.plan.dependencies.flatMap(({ options }) => options);
    return [...new Set([...replacing, ...modules.flatMap(({ correction }) => correction.withOptions)])];
  }

  /** What the plugin's configuration in these POMs must be overridden with, for Scala 3. */
  private overridingConfiguration(reactor: Reactor, poms: readonly PomFile[], added: readonly string[]): NewElement[] {
    const isShared = (found: Found): boolean => poms.includes(found.pom) && !enclosing(found.element, "profile");
    const list = poms
      .flatMap((pom) => optionLists(reactor).filter((each) => each.pom === pom && each.element.name === "args"))
      .find(isShared);
    const changes = changesBeside([], list ? wordsOf(reactor, list) : [], this.plan.target);
    const words = [...new Set([...changes.map(({ to }) => to.join("\n")), ...added])]
      .flatMap((option) => option.split("\n"))
      .filter((word) => word !== "");
    const plugins = reactor.all("compilerPlugin").filter((found) => isShared(found) && !this.isOwn(found));
    const isDropped = (found: Found): boolean => changeOf(reactor, found, this.plan)?.to === null;
    const copyOf = ({ element }: Found): NewElement => [
      "compilerPlugin",
      childrenOf(element).map(({ name, text }) => [name, text.trim()]),
    ];
    for (const change of changes.filter((each) => !isUnchanged(each))) {
      if (list)
        this.files.note("build-options", describeOptionChange(change), {
          path: list.pom.path,
          start: list.element.start,
        });
    }
    const isSame = changes.every(isUnchanged) && words.length === changes.flatMap(({ to }) => to).length;
    return [
      ...(isSame ? [] : [['args combine.self="override"', words.map((word): NewElement => ["arg", word])] as const]),
      ...(plugins.some(isDropped)
        ? [['compilerPlugins combine.self="override"', plugins.filter((each) => !isDropped(each)).map(copyOf)] as const]
        : []),
    ];
  }

  private addProfile(properties: ReadonlyMap<string, string>): void {
    const reactor = this.reactor;
    const last = reactor.versionProfiles.at(-1);
    if (!last) return;
    const configuration = this.overridingConfiguration(reactor, reactor.lineOf(last.pom), this.addedOptions(null));
    const build: NewElement[] = configuration.length > 0 ? [["build", [["plugins", [pluginWith(configuration)]]]]] : [];
    // It starts from the properties of the newest Scala 2, since asking for one profile turns the default one off.
    const newest = reactor.versionProfiles.reduce((a, b) => (isAtLeast(a.version, b.version) ? a : b));
    const inherited = select(newest.element, "properties")
      .flatMap(childrenOf)
      .map(({ name, text }) => [name, text.trim()] as const);
    const all = new Map([...inherited, ...properties]);
    const profile: NewElement = ["profile", [["id", SCALA_3_PROFILE], ["properties", [...all]], ...build]];
    const message = `the profile ${SCALA_3_PROFILE} builds with Scala ${this.plan.target}`;
    this.files.apply("build-version", message, [last.pom.addAfter(last.element, [profile])]);
  }

  private overrideProperties(directory: string, properties: ReadonlyMap<string, string>): void {
    for (const [name, value] of properties) {
      const pom = this.reactor.at(directory);
      if (!pom) return;
      const own = child(pom.project, `properties/${name}`);
      this.files.apply(
        "build-version",
        [],
        [own ? pom.setText(own, value) : pom.addAt(pom.project, ["properties"], [[name, value]])],
      );
    }
  }

  private overrideOptions(directory: string): void {
    const added = this.addedOptions(directory);
    const addTo = (reactor: Reactor, pom: PomFile, line: readonly PomFile[]): boolean => {
      const list = optionLists(reactor).find((each) => each.pom === pom && each.element.name === "args");
      const plugin = reactor.scalaPlugins.find((each) => each.pom === pom);
      const missing = added.filter((option) => !list || !wordsOf(reactor, list).includes(option));
      const args = missing.map((word): NewElement => ["arg", word]);
      const inherited = this.overridingConfiguration(reactor, line, added).filter(
        ([tag]) => !list || !tag.startsWith("args"),
      );
      const configuration = inherited.map(([tag, content]): NewElement => [
        keepsScala2(this.plan) ? tag : tag.split(" ")[0],
        content,
      ]);
      return this.files.apply(
        "build-options",
        missing.map((option) => `Scala 3 gets ${option}`),
        [
          ...(list && args.length > 0 ? [pom.addAt(list.element, [], args)] : []),
          ...(configuration.length === 0
            ? []
            : plugin
              ? [pom.addAt(plugin.element, ["configuration"], configuration)]
              : [pom.addAt(pom.project, ["build", "plugins"], [pluginWith(configuration)])]),
        ],
      );
    };
    const reactor = this.reactor;
    const own = reactor.at(directory);
    if (!own) return;
    const line = reactor.lineOf(own);
    // With no Scala 2 left, an option goes where the module's other options are.
    const holders = [...optionLists(reactor), ...reactor.scalaPlugins].filter(({ pom }) => line.includes(pom));
    const holder = keepsScala2(this.plan) ? own : (holders.at(0)?.pom ?? own);
    addTo(reactor, holder, line.slice(line.indexOf(holder)));
  }
}

function pluginWith(configuration: readonly NewElement[]): NewElement {
  return [
    "plugin",
    [
      ["groupId", "net.alchim31.maven"],
      ["artifactId", "scala-maven-plugin"],
      ["configuration", configuration],
    ],
  ];
}
