import type { SourceFile } from "../syntax";
import type { Code } from "./code";
import { render } from "./render";

/**
 * Code with `moved` parts of `source`, made fit to write into another file. Its lines are indented for their new
 * place, so it must not hold a multi-line literal.
 */
export function transplant(source: SourceFile, code: Code): Code {
  return render(code, source, 0, Infinity);
}
