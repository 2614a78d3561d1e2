import { resolve } from "node:path";
import { type Library, binaryVersion, leadingVersion } from "../draft";
import type { Dialect } from "../script/evaluator";
import { UNKNOWN, type Value, areEqual, chainOf, flatten, invoke, is, list, stringsIn, term } from "../script/values";

const OPERATORS = new Set([":=", "+=", "++=", "-=", "--=", "~="]);

/** `Test / scalacOptions += "-x"` has the key `scalacOptions` and the scopes `["Test"]`. */
export interface Setting {
  readonly key: string;
  readonly scopes: readonly string[];
  readonly operator: string;
  evaluate(): Value;
}

export function settingsIn(value: Value): Setting[] {
  return flatten(value).flatMap((item): Setting[] => {
    if (!is(item, "term")) return [];
    const [first] = item.args;
    if (item.name === "inThisBuild") return settingsIn(list(item.args)).map(inThisBuild);
    if (item.name === "addCompilerPlugin") {
      const evaluate = (): Value => term(null, "compilerPlugin", [invoke(first)]);
      return [{ key: "libraryDependencies", scopes: [], operator: "+=", evaluate }];
    }
    if (!OPERATORS.has(item.name) || item.receiver === null) return [];
    return [{ ...scopedKey(item.receiver), operator: item.name, evaluate: () => invoke(first) }];
  });
}

function scopedKey(value: Value): { key: string; scopes: string[] } {
  if (!is(value, "term")) return { key: "", scopes: [] };
  if (value.receiver === null || (value.name !== "/" && value.name !== "in")) return { key: value.name, scopes: [] };
  const parts = [value.receiver, ...value.args].map(scopedKey);
  const names = parts.flatMap(({ key, scopes }) => [...scopes, key]);
  const { key } = value.name === "/" ? parts[parts.length - 1] : parts[0];
  return { key, scopes: names.filter((name) => name !== key) };
}

export function inThisBuild(setting: Setting): Setting {
  return { ...setting, scopes: ["ThisBuild", ...setting.scopes] };
}

export function isBuildWide(setting: Setting): boolean {
  return setting.scopes.includes("ThisBuild") || setting.scopes.includes("Global");
}

/** sbt's side of the evaluator: `key.value` is answered for the project whose settings are being read. */
export class SbtDialect implements Dialect {
  readonly deferring = new Set([...OPERATORS, "setting", "task", "addCompilerPlugin"]);
  current: ProjectSettings | null = null;

  call(receiver: Value | null, name: string, args: readonly Value[]): Value | undefined {
    if (name === "value" && receiver !== null) {
      return is(receiver, "function") ? invoke(receiver) : this.current?.valueOf(receiver);
    }
    if (is(receiver, "term") && receiver.name === "Def") return name === "settings" ? list(args) : args[0];
    if (receiver === null && name === "file") return args[0];
    if (typeof receiver === "string" && name === "/" && typeof args[0] === "string") return `${receiver}/${args[0]}`;
    if (typeof receiver === "string" && name === "getParentFile") return `${receiver}/..`;
    return undefined;
  }
}

/** The values of one project's keys in one configuration. */
export class ProjectSettings {
  /** The keys being computed, with their values so far. */
  private readonly pending = new Map<string, Value>();
  private readonly known = new Map<string, Value>();

  constructor(
    private readonly dialect: SbtDialect,
    /** The build's settings, then the project's. */
    private readonly settings: readonly Setting[],
    private readonly configuration: "Compile" | "Test",
    /** The values that sbt starts from. */
    private readonly defaults: ReadonlyMap<string, Value>,
    private readonly root: string,
  ) {}

  get scalaVersion(): string | null {
    const version = this.get("scalaVersion");
    if (typeof version === "string") return version;
    const versions = flatten(this.get("crossScalaVersions"));
    return versions.every((item) => typeof item === "string") ? leadingVersion(versions) : null;
  }

  get(key: string): Value {
    const cached = this.known.get(key) ?? this.pending.get(key);
    if (cached !== undefined) return cached;
    const outer = this.dialect.current;
    this.dialect.current = this;
    let value = this.defaults.get(key) ?? UNKNOWN;
    for (const setting of this.settingsOf(key)) {
      this.pending.set(key, value);
      value = applySetting(setting, value);
    }
    this.pending.delete(key);
    this.known.set(key, value);
    this.dialect.current = outer;
    return value;
  }

  paths(key: string): string[] {
    return stringsIn(this.get(key)).map((path) => resolve(this.root, path));
  }

  valueOf(scoped: Value): Value {
    const { key, scopes } = scopedKey(scoped);
    if (key === "baseDirectory" && scopes.some((scope) => /ThisBuild|LocalRootProject/.test(scope))) return this.root;
    if (key === "scalaBinaryVersion") return this.scalaVersion === null ? UNKNOWN : binaryVersion(this.scalaVersion);
    if (key === "isDotty" || key === "tlIsScala3")
      return this.scalaVersion ? !this.scalaVersion.startsWith("2") : UNKNOWN;
    return key === "scalaVersion" ? (this.scalaVersion ?? UNKNOWN) : this.get(key);
  }

  /** From the widest scope to the narrowest. Tests inherit the options of `Compile`, but not its folders. */
  private settingsOf(key: string): Setting[] {
    const inherited = this.configuration === "Test" && key === "scalacOptions" ? ["Compile"] : [];
    const order = ["Global", "ThisBuild", ...inherited, this.configuration, "compile"];
    const rank = (setting: Setting): number =>
      isBuildWide(setting) ? -2 : Math.max(-1, ...setting.scopes.map((scope) => order.indexOf(scope)));
    return this.settings
      .filter((setting) => setting.key === key && setting.scopes.every((scope) => order.includes(scope)))
      .sort((a, b) => rank(a) - rank(b));
  }
}

function applySetting(setting: Setting, previous: Value): Value {
  const value = setting.evaluate();
  if (setting.operator === ":=") return value;
  if (setting.operator.startsWith("+")) return list([previous, value].flatMap(flatten));
  if (setting.operator === "~=") return is(invoke(value, previous), "term") ? previous : invoke(value, previous);
  return list(flatten(previous).filter((item) => !flatten(value).some((removed) => areEqual(item, removed))));
}

export interface SbtDependency {
  readonly library: Library;
  readonly use: "compile" | "test" | "plugin";
}

/** Reads `"group" %% "name" % version % Test` with the calls that may follow it. */
export function dependencyOf(value: Value, scalaVersion: string): SbtDependency | null {
  if (is(value, "term") && value.name === "compilerPlugin") {
    const plugin = dependencyOf(value.args[0] ?? UNKNOWN, scalaVersion);
    return plugin && { ...plugin, use: "plugin" };
  }
  const { start: group, calls } = chainOf(value);
  const name = calls[0]?.args[0];
  if (typeof group !== "string" || typeof name !== "string" || !/^%+$/.test(calls[0].name)) return null;
  const argsOf = (method: string): Value[] => calls.slice(1).flatMap((call) => (call.name === method ? call.args : []));
  const [version, configuration = "compile"] = argsOf("%");
  const cross = argsOf("cross").map(nameOf).at(-1) ?? (calls[0].name === "%" ? "disabled" : "binary");
  const exclusions = calls.flatMap((call) => {
    if (call.name === "intransitive" || call.name === "notTransitive") return ["*:*"];
    return call.name === "exclude" ? [stringsIn(list(call.args)).join(":")] : [];
  });
  const library: Library = {
    group,
    artifact: name + suffixOf(cross, scalaVersion),
    version: typeof version === "string" ? version : "",
    classifier: stringsIn(argsOf("classifier")[0])[0],
    exclusions,
  };
  const use = nameOf(configuration).toLowerCase();
  return {
    library,
    use: use.startsWith("plugin") ? "plugin" : /^(test|it\b|integration)/.test(use) ? "test" : "compile",
  };
}

function suffixOf(cross: string, scalaVersion: string): string {
  if (cross === "disabled") return "";
  if (cross === "full" || cross === "patch") return `_${scalaVersion}`;
  const binary = binaryVersion(scalaVersion);
  if (cross === "for3Use2_13" && binary === "3") return "_2.13";
  return cross === "for2_13Use3" && binary === "2.13" ? "_3" : `_${binary}`;
}

/** `Test` and `"test"` are both ways to name a configuration. */
export function nameOf(value: Value): string {
  return is(value, "term") ? value.name : typeof value === "string" ? value : "";
}
