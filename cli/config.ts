import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Schema } from "@cfworker/json-schema";
import type { ParseError } from "jsonc-parser";
import { readSource } from "../core/project/files/read";
import { causeOf, UserError } from "../core/util/errors";
import { ancestorsOf, portablePath } from "../core/util/paths";
import schema from "../migrate.schema.json";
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
  readonly keepApi?: boolean;
  readonly strict?: boolean;
  readonly cache?: boolean;
}

export interface LoadedConfig {
  readonly path: string;
  readonly config: Config;
}

/** The file that `--config` names, else the nearest one at or above `start`. */
export async function findConfig(named: string | undefined, start: string): Promise<LoadedConfig | null> {
  const candidates = ancestorsOf(resolve(start)).map((folder) => join(folder, CONFIG_NAME));
  const path = named ?? candidates.find((candidate) => existsSync(candidate));
  return path === undefined ? null : loadConfig(resolve(path));
}

export async function loadConfig(path: string): Promise<LoadedConfig> {
  const shown = portablePath(process.cwd(), path);
  const text = readConfig(path, shown);
  const jsonc = await import("jsonc-parser");
  const faultAt = (offset: number, message: string): UserError => {
    const lines = text.slice(0, offset).split("\n");
    return new UserError(`${shown}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}: ${message}`);
  };

  const syntaxErrors: ParseError[] = [];
  const tree = jsonc.parseTree(text, syntaxErrors, { allowTrailingComma: true });
  if (syntaxErrors.length > 0) {
    const words = jsonc.printParseErrorCode(syntaxErrors[0].error).replace(/\B[A-Z]/g, " $&");
    throw faultAt(syntaxErrors[0].offset, `not valid JSON: ${words.toLowerCase()}.`);
  }
  if (tree?.type !== "object") throw faultAt(0, "the config must be a JSON object.");

  const keys = Object.keys(schema.properties);
  for (const [key] of (tree.children ?? []).map((property) => property.children ?? [])) {
    if (keys.includes(key.value)) continue;
    throw faultAt(key.offset, `unknown setting "${key.value}".${didYouMean(key.value, keys)}`);
  }

  const config = jsonc.getNodeValue(tree) as Config;
  const { Validator } = await import("@cfworker/json-schema");
  const [violation] = new Validator(structuredClone(schema) as Schema, "7").validate(config).errors.slice(1);
  if (violation === undefined) return { path, config };
  const key = violation.instanceLocation.split("/")[1] as keyof Config;
  throw faultAt(jsonc.findNodeAtLocation(tree, [key])?.offset ?? 0, `"${key}" must be ${expectationOf(key)}.`);
}

function readConfig(path: string, shown: string): string {
  try {
    return readSource(path).text;
  } catch (error) {
    throw new UserError(`cannot read the config ${shown}: ${causeOf(error)}.`);
  }
}

function expectationOf(key: keyof Config): string {
  const property = schema.properties[key] as Schema;
  if (property.enum) return `one of ${property.enum.map((choice) => JSON.stringify(choice)).join(", ")}`;
  if (property.pattern) return 'a Scala version in quotes, such as "2.13"';
  if (property.type === "boolean") return "true or false";
  return property.type === "array" ? "a list of strings" : "a string";
}
