import { delimiter, dirname, resolve } from "node:path";
import { withoutWildcard } from "../core/classpath/entries";
import { PRESETS } from "../core/engine/rule";
import type { Anchored, Settings } from "../core/project/settings";
import { UserError } from "../core/util/errors";
import { TARGETS } from "../core/util/versions";
import type { LoadedConfig } from "./config";
import type { Flags } from "./flags";
import { didYouMean } from "./suggest";

/** `globFolder` is what the globs of `--exclude` are relative to. */
export function settingsFrom(flags: Flags, loaded: LoadedConfig | null, globFolder = process.cwd()): Settings {
  const config = loaded?.config ?? {};
  const cwd = process.cwd();
  const configFolder = loaded === null ? cwd : dirname(loaded.path);
  const namedRules = namesIn("--rule", flags.rule);
  // Rules and preset are one choice: `--rule` must run just that rule, whatever preset the config names.
  const selection = flags.rule || flags.preset ? { preset: flags.preset, rules: namedRules } : config;
  const target = flags.target ?? config.target;
  const from = flags.from ?? config.from;
  return {
    preset: selection.preset === undefined ? null : oneOf("--preset", selection.preset, PRESETS),
    rules: selection.rules ?? [],
    skip: [...namesIn("--skip", flags.skip), ...(config.skip ?? []).filter((name) => !namedRules.includes(name))],
    target: target === undefined ? null : targetVersion(target),
    compilerVersion: /^3\.\d+\.\d+(-[\w.-]+)?$/.exec(target ?? "")?.[0] ?? null,
    compile: flags.compile ?? false,
    from: from === undefined ? null : sourceVersion(from),
    classpath: classpathIn(flags.classpath, cwd) ?? classpathIn(config.classpath, configFolder),
    targetClasspath: classpathIn(flags["target-classpath"], cwd) ?? classpathIn(config.targetClasspath, configFolder),
    keepApi: flags["keep-api"] ?? config.keepApi ?? false,
    selfCheck: flags["self-check"] ?? config.selfCheck,
    keepBuild: flags["keep-build"] ?? config.keepBuild,
    strict: flags.strict ?? config.strict ?? false,
    cache: flags.cache ?? config.cache ?? true,
    exclude: [...anchor(flags.exclude, globFolder), ...anchor(config.exclude, configFolder)],
    plugins: [...anchor(flags.plugin, cwd), ...anchor(config.plugins, configFolder)],
    ownLibraries: loaded?.ownLibraries,
    libraryVersions: config.libraryVersions,
  };
}

export function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new UserError(`${flag} takes ${choices.join(", ")}, not "${value}".${didYouMean(value, choices)}`);
}

function namesIn(flag: string, values: readonly string[] | undefined): string[] {
  const names = (values ?? []).flatMap((value) => value.split(/[\s,]+/)).filter((name) => name !== "");
  // An unset shell variable must not turn "only this rule" into "all rules".
  if (values !== undefined && names.length === 0) throw new UserError(`${flag} needs the name of a rule.`);
  return names;
}

function targetVersion(text: string): string {
  const target = text === "3" ? TARGETS[0] : TARGETS.find((known) => text === known || text.startsWith(`${known}.`));
  if (target !== undefined) return target;
  throw new UserError(`--target takes a version from ${TARGETS[0]} to ${TARGETS.at(-1)}, not "${text}".`);
}

function sourceVersion(text: string): string {
  if (text === "2") return "2.13";
  if (text === "3") return "3.3";
  if (/^3\.0\.0-M[1-3]$/.test(text)) return text;
  const version = /^(2\.1[0-3]|3\.\d+|0\.\d+)(\.\d+(-[\w.-]+)?)?$/.exec(text)?.[1];
  if (version !== undefined) return version;
  throw new UserError(`--from takes a Scala version such as 2.12, 2.13, 3, 3.4, 0.22 or 3.0.0-M2, not "${text}".`);
}

function classpathIn(values: readonly string[] | undefined, folder: string): string[] | null {
  const entries = values?.flatMap((value) => value.split(delimiter)).map((entry) => entry.trim());
  return entries?.filter((entry) => entry !== "").flatMap((entry) => withoutWildcard(resolve(folder, entry))) ?? null;
}

function anchor(texts: readonly string[] | undefined, folder: string): Anchored[] {
  return (texts ?? []).filter((text) => text !== "").map((text) => ({ text, folder }));
}
