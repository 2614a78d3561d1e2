import type { Patch } from "../print/patch";
import { addImport } from "../print/statements";
import type { PrintOptions, Semantics, Type } from "../semantics";
import { sourceOf, type Node } from "../syntax";

/** A type as source, and the imports that belong in the same change. */
export interface WrittenType {
  readonly text: string;
  readonly imports: Patch;
}

/** A type as a person would write it at a node: by short names, which are imported where that is safe. */
export function writeType(types: Semantics, type: Type, at: Node, options: PrintOptions = {}): WrittenType | undefined {
  const paths = new Set<string>();
  const text = types.printType(type, at, { ...options, imports: paths });
  if (text === undefined) return undefined;
  return { text, imports: [...paths].sort().map((path) => addImport(sourceOf(at), at, path)) };
}

const LOWER_CASE_NAME = /(^|[[(, ])\p{Ll}\w*($|[\]),])/u;

/** As `writeType`, for a type argument in a pattern, where a name in lower case would bind a new variable. */
export function writeTypeInPattern(
  types: Semantics,
  type: Type,
  at: Node,
  options?: PrintOptions,
): WrittenType | undefined {
  const written = writeType(types, type, at, options);
  return written === undefined || LOWER_CASE_NAME.test(written.text) ? undefined : written;
}
