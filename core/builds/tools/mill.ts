import { basename, dirname, join, resolve } from "node:path";
import { type Disk, foldersIn, isFile, pathsIn } from "../disk";
import { type Library, type ModuleDraft, type ToolReader, leadingVersion, parseLibrary, pluginOption } from "../draft";
import { millOutputFolders, millRecordedClasspath } from "../jars/recorded";
import { type Dialect, Evaluator } from "../script/evaluator";
import { Instance, memberOf } from "../script/instance";
import { loadScript } from "../script/load";
import { ScriptScope } from "../script/scope";
import { UNKNOWN, type Value, chainOf, flatten, is, list, stringsIn } from "../script/values";
import { importedScripts } from "./mill-scripts";

const BUILD_FILES = ["build.mill", "build.mill.scala", "build.sc"];

export const mill: ToolReader = {
  tool: "mill",
  markers: BUILD_FILES,
  read: (root, disk) => new MillBuild(root, disk).modules(),
  scripts: (root, disk) =>
    importedScripts(
      BUILD_FILES.map((name) => join(root, name)),
      disk,
    ),
  fetchCommand: (root) => `${isFile(join(root, "mill")) ? "./mill" : "mill"} __.prepareOffline`,
};

/** A task is its body, and a path is its text. */
const DIALECT: Dialect = {
  deferring: new Set(),
  call(receiver, name, args) {
    const isTask = (word: string): boolean => word === "T" || word === "Task";
    if (args.length === 0) return is(receiver, "term") && receiver.name === "os" && name === "up" ? ".." : undefined;
    if (receiver === null && (isTask(name) || name === "PathRef")) return args[0];
    if (is(receiver, "term") && isTask(receiver.name)) return /^sources$/i.test(name) ? list(args) : args[0];
    return typeof receiver === "string" && name === "/" && typeof args[0] === "string"
      ? join(receiver, args[0])
      : undefined;
  },
};

interface MillModule {
  /** The object that other modules refer to, and the one with the settings. They differ for a cross module. */
  readonly reference: Instance;
  readonly instance: Instance;
  readonly path: readonly string[];
  readonly directory: string;
  readonly crossVersions: readonly string[];
  readonly outer: MillModule | null;
}

/** How deep modules may nest: a trait can hold an object that extends it. */
const MAX_NESTING = 8;

class MillBuild {
  private readonly evaluator = new Evaluator(DIALECT);
  private readonly global = new ScriptScope(null);
  private readonly found: MillModule[] = [];

  constructor(
    private readonly root: string,
    private readonly disk: Disk,
  ) {}

  modules(): ModuleDraft[] {
    const declarations: (() => void)[] = [];
    const build = this.loadFolder(this.root, [], declarations);
    this.global.define("build", () => build);
    for (const declare of declarations) declare();
    // A folder that platforms share belongs to the first module that lists it.
    const rank = ({ path }: MillModule): number => Number(path.includes("js") || path.includes("native"));
    return this.found
      .filter(isCompiled)
      .sort((a, b) => rank(a) - rank(b))
      .map((module) => this.draftOf(module));
  }

  /** The folder's scripts as one object, with those of its subfolders as members. */
  private loadFolder(folder: string, path: readonly string[], declarations: (() => void)[]): Value {
    const scope = path.length === 0 ? this.global : new ScriptScope(this.global);
    for (const file of pathsIn(folder, /\.(mill|mill\.scala|sc)$/)) {
      const isEntry = BUILD_FILES.includes(basename(file)) || basename(file).startsWith("package.");
      if (!isEntry && file.endsWith(".sc") && !isFile(join(this.root, "build.sc"))) continue;
      const script = loadScript(
        file,
        this.disk,
        this.evaluator,
        scope,
        isEntry || !file.endsWith(".sc") ? scope : undefined,
      );
      // `import $file.deps` makes deps.sc an object.
      if (!isEntry)
        scope.define(basename(file).split(".")[0], () => ({
          kind: "object",
          member: (name) => script.scope.own(name),
        }));
      for (const name of isEntry ? script.scope.names : []) {
        const isFolderItself = name === "package";
        const [modulePath, directory] = isFolderItself ? [path, folder] : [[...path, name], join(folder, name)];
        declarations.push(() => this.collect(script.scope.own(name), modulePath, directory, null));
      }
    }
    const subfolders = new Map<string, Value>();
    for (const subfolder of foldersIn(folder).filter((sub) => pathsIn(sub, /^package\.mill/).length > 0)) {
      subfolders.set(basename(subfolder), this.loadFolder(subfolder, [...path, basename(subfolder)], declarations));
    }
    const self = (): Value | undefined => scope.own("package");
    const member = (name: string): Value | undefined => {
      const packageObject = self();
      return (
        (is(packageObject, "object") ? packageObject.member(name) : undefined) ??
        scope.own(name) ??
        subfolders.get(name)
      );
    };
    return { kind: "object", member };
  }

  private collect(value: Value | undefined, path: readonly string[], folder: string, outer: MillModule | null): void {
    if (!(value instanceof Instance) || path.length > MAX_NESTING) return;
    if (this.found.some(({ reference }) => reference === value)) return;
    const { instance, versions } = this.expandCross(value);
    const parents = instance.foreignParents;
    const sharesFolder =
      parents.has("PlatformScalaModule") || hasParent(instance, /^(Cross)?(Sbt|Maven)(Module)?Tests$/);
    const standard = sharesFolder ? dirname(folder) : folder;
    instance.defaults
      .set("millSourcePath", standard)
      .set("moduleDir", standard)
      .set("platformScalaSuffix", path.at(-1) ?? "");
    if (outer && isTestModule(instance)) {
      for (const key of ["scalaVersion", "scalacOptions", "scalacPluginIvyDeps", "scalacPluginMvnDeps"]) {
        instance.defaults.set(key, memberOf(outer.instance, key));
      }
    }
    const [directory = standard] = ["millSourcePath", "moduleDir"]
      .flatMap((key) => stringsIn(instance.member(key)))
      .filter((path) => path !== standard);
    const crossVersions = versions.length > 0 ? versions : (outer?.crossVersions ?? []);
    const module: MillModule = { reference: value, instance, path, directory, crossVersions, outer };
    this.found.push(module);
    for (const holder of new Set([instance, value])) {
      for (const name of holder.objectNames) {
        this.collect(holder.member(name), [...path, name], join(directory, name), module);
      }
    }
  }

  /** `Cross[CoreModule](versions)` stands for the `CoreModule` of its leading version. */
  private expandCross(reference: Instance): { instance: Instance; versions: string[] } {
    const cross = reference.foreignParents.get("Cross");
    const type = cross?.init.type;
    const blueprint = cross && type?.kind === "TypeApplied" && this.evaluator.classOf(type.args[0], cross.scope);
    if (!blueprint) return { instance: reference, versions: [] };
    const versions = (cross.init.argLists[0]?.values ?? [])
      .flatMap((arg) => flatten(this.evaluator.evaluate(arg, cross.scope)))
      .flatMap((value) => stringsIn(is(value, "tuple") ? value.items[0] : value))
      .filter((value) => /^\d+\.\d+/.test(value));
    const version = leadingVersion(versions) ?? UNKNOWN;
    const parameter = blueprint.definition.paramClauses[0]?.params[0]?.name?.value ?? "crossValue";
    const defaults = new Map([parameter, "crossScalaVersion", "scalaVersion"].map((key) => [key, version]));
    return { instance: new Instance(this.evaluator, blueprint, defaults), versions: [...new Set(versions)] };
  }

  private nameOf({ path }: MillModule): string {
    return path.join(".") || basename(this.root);
  }

  private draftOf(module: MillModule): ModuleDraft {
    const { instance, directory } = module;
    const valuesOf = (...keys: string[]): Value[] => keys.flatMap((key) => flatten(instance.member(key)));
    const version = stringsIn(instance.member("scalaVersion"))[0] ?? null;
    const librariesOf = (...keys: string[]): Library[] =>
      valuesOf(...keys).flatMap((value) => libraryOf(value, version) ?? []);
    const isTest = isTestModule(instance);
    return {
      name: this.nameOf(module),
      directory,
      isTest,
      version,
      crossVersions: module.crossVersions,
      options: [
        ...stringsIn(instance.member("scalacOptions")),
        ...librariesOf("scalacPluginIvyDeps", "scalacPluginMvnDeps").map(({ artifact }) => pluginOption(artifact)),
      ],
      sourceFolders: [
        ...(hasParent(instance, /Sbt|Maven/)
          ? [join(directory, "src", isTest ? "test" : "main")]
          : pathsIn(directory, /^src(-|$)/)),
        ...stringsIn(instance.member("sources")).map((path) => resolve(directory, path)),
      ],
      dependsOn: this.dependenciesOf(module, valuesOf("moduleDeps", "compileModuleDeps")),
      libraries: librariesOf("ivyDeps", "compileIvyDeps", "mvnDeps", "compileMvnDeps"),
      compilerPlugins: librariesOf("scalacPluginIvyDeps", "scalacPluginMvnDeps"),
      localJars: [],
      resourceFolders: [
        join(directory, "resources"),
        ...stringsIn(instance.member("resources")).map((path) => resolve(directory, path)),
      ],
      generatedImports: {
        templates: stringsIn(list(valuesOf("twirlImports", "twirlAdditionalImports"))),
        routes: stringsIn(instance.member("routesAdditionalImport")),
      },
      outputFolders: () => millOutputFolders(this.root, module.path),
      recordedClasspath: () => millRecordedClasspath(this.root, module.path, this.disk),
    };
  }

  private dependenciesOf(module: MillModule, references: readonly Value[]): string[] | null {
    const names = module.outer && isTestModule(module.instance) ? [this.nameOf(module.outer)] : [];
    for (const reference of references) {
      if (is(reference, "term") && reference.name === "super") continue;
      const target = this.moduleAt(reference);
      if (!target) return null;
      names.push(this.nameOf(target));
    }
    return names;
  }

  /** `core().test` is a term, since the object of a cross module has no members of its own. */
  private moduleAt(reference: Value): MillModule | undefined {
    const { start, calls } = chainOf(reference);
    const object = is(start, "object") && !(start instanceof Instance) ? start.member("package") : start;
    const first = this.found.find((module) => module.reference === object || module.instance === object);
    const path = first && [...first.path, ...calls.map(({ name }) => name)].join(".");
    return this.found.find((module) => module.path.join(".") === path);
  }
}

function hasParent(instance: Instance, name: RegExp): boolean {
  return [...instance.foreignParents.keys()].some((parent) => name.test(parent));
}

function isTestModule(instance: Instance): boolean {
  return hasParent(instance, /Tests$/);
}

function isCompiled({ instance }: MillModule): boolean {
  return hasParent(instance, /Tests$|(Scala|Sbt|Java|Maven)\w*Module$/);
}

function libraryOf(value: Value, scalaVersion: string | null): Library | null {
  const [first] = chainOf(value).calls;
  const [text] = first?.name === "ivy" || first?.name === "mvn" ? stringsIn(first.args[0]) : [];
  return text ? parseLibrary(text, scalaVersion) : null;
}
