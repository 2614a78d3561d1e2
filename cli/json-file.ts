import type { Node, ParseError } from "jsonc-parser";
import { readSource } from "../core/project/files/read";
import { causeOf, UserError } from "../core/util/errors";
import { portablePath } from "../core/util/paths";

export interface JsonFile {
  readonly tree: Node;
  readonly value: unknown;
  faultAt(offset: number, message: string): UserError;
  /** At the value that the keys lead to. */
  faultAtKeys(keys: readonly string[], message: string): UserError;
}

/** Reads a JSON object, with comments and trailing commas allowed. `what` is what errors call the file. */
export async function readJsonFile(path: string, what: string): Promise<JsonFile> {
  const shown = portablePath(process.cwd(), path);
  const text = readText(path, `${what} ${shown}`);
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
  if (tree?.type !== "object") throw faultAt(0, `the ${what} must be a JSON object.`);

  const faultAtKeys = (keys: readonly string[], message: string): UserError => {
    const steps = keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key));
    return faultAt(jsonc.findNodeAtLocation(tree, steps)?.offset ?? 0, message);
  };
  return { tree, value: jsonc.getNodeValue(tree), faultAt, faultAtKeys };
}

function readText(path: string, shown: string): string {
  try {
    return readSource(path).text;
  } catch (error) {
    throw new UserError(`cannot read the ${shown}: ${causeOf(error)}.`);
  }
}
