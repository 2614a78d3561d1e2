import type { ProjectContext } from "../../../core/engine";
import { type Call, callsIn, scala3Files } from "../../../core/refactor";
import type { ProjectFile, Semantics } from "../../../core/semantics";
import type { Node, ParamClause } from "../../../core/syntax";
import { type ExplicitCall, explicitCallsOf } from "./explicit-calls";
import type { Signature } from "./signatures";
import { Suspects } from "./suspects";

/** What the project's calls mean for a set of signatures. */
export interface Survey {
  readonly calls: readonly ExplicitCall[];
  /** For a clause, the first place that may pass its arguments in a way that we cannot see. */
  readonly doubts: ReadonlyMap<ParamClause, Node>;
  /** The files that can refer to one of the signatures. */
  readonly files: readonly ProjectFile[];
}

export function survey(
  signatures: readonly Signature[],
  { types, project, files, isWritable }: ProjectContext,
): Survey {
  const suspects = new Suspects(signatures, types);
  const reached = suspects.reachedFrom(scala3Files(project));
  const calls: ExplicitCall[] = [];
  const doubts = new Map<ParamClause, Node>();
  const doubt = (place: Node, { clause }: Signature): void => void doubts.set(clause, doubts.get(clause) ?? place);
  for (const file of new Set([...files, ...reached])) {
    const { root, errors } = file.syntax;
    if (errors.length > 0) for (const signature of suspects.namedIn(file)) doubt(root, signature);
    for (const chain of callsIn(root)) {
      if (wasPlain(chain, file, types) || !(isWritable(file) || suspects.hasAnyFor(chain))) continue;
      calls.push(...explicitCallsOf(chain, types));
      for (const signature of suspects.of(chain)) doubt(chain.head, signature);
    }
  }
  return { calls, doubts, files: reached };
}

function wasPlain({ lists, usingLists }: Call, { syntax }: ProjectFile, types: Semantics): boolean {
  return usingLists.length === 0 && lists.every(({ node }) => types.wasPlainList(node, syntax));
}
