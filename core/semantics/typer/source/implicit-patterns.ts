import { isVariableName, type Node, type PatTyped } from "../../../syntax";
import { libraryFactsOf, type Project } from "../../project";

/** The `x: T` of a compiler plugin's pattern `NAME(x: T)`, which makes `x` implicit. */
export function implicitBoundBy(node: Node | null | undefined, project: Project): PatTyped | null {
  if (node?.kind !== "PatExtract" || node.extractor.kind !== "Ident" || node.args.length !== 1) return null;
  const [typed] = node.args;
  if (typed.kind !== "PatTyped" || typed.pattern.kind !== "PatVar" || !isVariableName(node.extractor.name)) return null;
  return libraryFactsOf(project).implicitPatterns().includes(node.extractor.name) ? typed : null;
}
