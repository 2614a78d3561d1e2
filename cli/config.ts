import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Schema } from "@cfworker/json-schema";
import type { LibraryData, LibraryVersions } from "../core/libraries";
import { ancestorsOf } from "../core/util/paths";
import schema from "../migrate.schema.json";
import { readJsonFile } from "./json-file";
import { loadLibraryFile } from "./library-files";
import { didYouMean } from "./suggest";

export const CONFIG_NAME = "migrate.config.json";

/** As `migrate.schema.json` describes it. */
export interface Config {
  readonly preset?: string;
  readonly rules?: readonly string[];
  readonly skip?: readonly string[];
  readonly target?: string;
  readonly from?: string;
  readonly classpath?: readonly string[];
  readonly targetClasspath?: readonly string[];
  readonly exclude?: readonly string[];
  readonly plugins?: readonly string[];
  readonly libraries?: readonly string[];
  readonly libraryVersions?: LibraryVersions;
  readonly keepApi?: boolean;
  readonly selfCheck?: boolean;
  readonly keepBuild?: boolean;
  readonly strict?: boolean;
  readonly cache?: boolean;
}

export interface LoadedConfig {
  readonly path: string;
  readonly config: Config;
  /** What the files of `config.libraries` say. */
  readonly ownLibraries?: readonly LibraryData[];
}

/** The file that `--config` names, else the nearest one at or above `start`. */
export async function findConfig(named: string | undefined, start: string): Promise<LoadedConfig | null> {
  const candidates = ancestorsOf(resolve(start)).map((folder) => join(folder, CONFIG_NAME));
  const path = named ?? candidates.find((candidate) => existsSync(candidate));
  return path === undefined ? null : loadConfig(resolve(path));
}

export async function loadConfig(path: string): Promise<LoadedConfig> {
  const { tree, value, faultAt, faultAtKeys } = await readJsonFile(path, "config");
  const keys = Object.keys(schema.properties);
  for (const [key] of (tree.children ?? []).map((property) => property.children ?? [])) {
    if (keys.includes(key.value)) continue;
    throw faultAt(key.offset, `unknown setting "${key.value}".${didYouMean(key.value, keys)}`);
  }

  const config = value as Config;
  const { Validator } = await import("@cfworker/json-schema");
  const [violation] = new Validator(structuredClone(schema) as Schema, "7").validate(config).errors.slice(1);
  if (violation === undefined) return withLibraries(path, config);
  const key = violation.instanceLocation.split("/")[1] as keyof Config;
  throw faultAtKeys([key], `"${key}" must be ${expectationOf(key)}.`);
}

async function withLibraries(path: string, config: Config): Promise<LoadedConfig> {
  if (config.libraries === undefined) return { path, config };
  const ownLibraries = [];
  for (const file of config.libraries) ownLibraries.push(await loadLibraryFile(resolve(dirname(path), file)));
  return { path, config, ownLibraries };
}

function expectationOf(key: keyof Config): string {
  const property = schema.properties[key] as Schema;
  if (property.enum) return `one of ${property.enum.map((choice) => JSON.stringify(choice)).join(", ")}`;
  if (property.pattern) return 'a Scala version in quotes, such as "2.13"';
  if (property.type === "boolean") return "true or false";
  if (property.type === "object") return 'versions by artifact, such as { "org.example:tools": "1.2.0" }';
  return property.type === "array" ? "a list of strings" : "a string";
}
