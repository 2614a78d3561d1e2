import { existsSync } from "node:fs";
import Module, { createRequire, register } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { defineRule, type Rule } from "../../core/engine";
import type { Anchored } from "../../core/project/settings";
import { causeOf, UserError } from "../../core/util/errors";
import { name as packageName } from "../../package.json";
import * as api from "../api";

/** The file that plugins get for `scala-migrate`. */
const API_PATH = join(__dirname, "api.js");

export interface Plugin {
  readonly name: string;
  readonly rules: readonly Rule[];
}

export async function loadPlugins(specifiers: readonly Anchored[]): Promise<Plugin[]> {
  if (specifiers.length === 0) return [];
  provideApi();
  const { importModule } = await import("./import-module");
  const plugins = new Map<string, Plugin>();
  for (const specifier of specifiers) {
    const path = locate(specifier);
    try {
      plugins.set(path, { name: specifier.text, rules: rulesIn(await importModule(pathToFileURL(path).href)) });
    } catch (error) {
      throw new UserError(`cannot load the plugin ${specifier.text}: ${causeOf(error)}${hintFor(path, error)}`);
    }
  }
  return [...plugins.values()];
}

function locate({ text, folder }: Anchored): string {
  const asFile = resolve(folder, text);
  // A hook installs `additional_dependencies` beside this package, not in the project.
  const attempts = [existsSync(asFile) ? [folder, asFile] : [], [folder, text], [__dirname, text]];
  for (const [from, request] of attempts.filter((attempt) => attempt.length > 0)) {
    if (from === __dirname && text.startsWith(".")) continue;
    try {
      return createRequire(join(from, "index.js")).resolve(request);
    } catch {
      continue;
    }
  }
  throw new UserError(`cannot find the plugin ${text}: it is neither a file nor a package installed for ${folder}.`);
}

/** Node runs TypeScript only from version 22.18 on. */
function hintFor(path: string, error: unknown): string {
  const isUnreadable = (error as NodeJS.ErrnoException | null)?.code === "ERR_UNKNOWN_FILE_EXTENSION";
  return isUnreadable && /\.[cm]?ts$/.test(path)
    ? " This version of Node cannot run TypeScript: compile the plugin to JavaScript."
    : "";
}

/** A plugin exports a rule or a list of rules, as its default or as `rules`, or else each rule under a name. */
function rulesIn(module: Record<string, unknown>): Rule[] {
  const main = module.default as Record<string, unknown> | undefined;
  const exported = module.rules ?? main?.rules ?? main?.default ?? main;
  const named =
    looksLikeRule(exported) || Array.isArray(exported) ? [] : Object.values(main ?? module).filter(looksLikeRule);
  if (exported === undefined && named.length === 0) throw new Error("it exports no rule.");
  return ((named.length > 0 ? named : [exported].flat()) as Rule[]).map(defineRule);
}

function looksLikeRule(value: unknown): boolean {
  return typeof value === "object" && value !== null && ("visit" in value || "plan" in value);
}

/**
 * Makes `scala-migrate` mean this running copy, to `require` and to `import`. A Scala project has no `node_modules` to
 * find it in, and a second copy would have classes and sentinels of its own.
 */
function provideApi(): void {
  const { cache } = createRequire(__filename);
  if (API_PATH in cache) return;
  cache[API_PATH] = Object.assign(new Module(API_PATH), { exports: api, loaded: true, filename: API_PATH });

  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
  const resolveFilename = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (request, ...rest) =>
    request === packageName ? API_PATH : resolveFilename(request, ...rest);

  const [specifier, url] = [packageName, pathToFileURL(API_PATH).href].map((text) => JSON.stringify(text));
  const hook = `export const resolve = (name, context, next) => next(name === ${specifier} ? ${url} : name, context);`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
}
