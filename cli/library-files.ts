import type { Schema } from "@cfworker/json-schema";
import type { LibraryData } from "../core/libraries";
import schema from "../library.schema.json";
import { readJsonFile } from "./json-file";

/** A user's own description of a library, checked as the shipped ones are. */
export async function loadLibraryFile(path: string): Promise<LibraryData> {
  const file = await readJsonFile(path, "library file");
  const { Validator } = await import("@cfworker/json-schema");
  const { errors } = new Validator(structuredClone(schema) as Schema, "7").validate(file.value);
  if (errors.length === 0) return file.value as LibraryData;
  // The errors lead from the top of the file down to the first fault.
  const { instanceLocation, keyword, error } = errors.find(({ keyword }) => !LEADS_ON.has(keyword)) ?? errors[0];
  const keys = instanceLocation.split("/").slice(1).map(decodeURIComponent);
  const subject = keys.length === 0 ? "the file" : `"${keys.join(".")}"`;
  throw file.faultAtKeys(keys, keyword === "false" ? `unknown key ${subject}.` : `${subject} is not valid: ${error}`);
}

const LEADS_ON = new Set(["properties", "additionalProperties", "items", "$ref"]);
