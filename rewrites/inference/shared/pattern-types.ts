import { writeType, type WrittenType } from "../../../core/refactor";
import type { PrintOptions, Semantics, Type } from "../../../core/semantics";
import type { Node } from "../../../core/syntax";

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
