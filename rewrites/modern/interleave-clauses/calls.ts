import type { FileContext } from "../../../core/engine";
import { type Patch, remove, span } from "../../../core/print";
import { callsOf, unresolvedUse, type Obstacle } from "../../../core/refactor";
import type { ProjectFile, Semantics } from "../../../core/semantics";
import { callOf, isWithin, type Node, placeOf } from "../../../core/syntax";
import { type Idiom } from "./idiom";

export interface CallPatches {
  /** For the code that moves. */
  readonly inHelper: Patch;
  readonly elsewhere: readonly [ProjectFile, Patch][];
}

/** Each use of the method must go straight on to `apply`. Where it says `.apply`, that goes. */
export function callPatches(idiom: Idiom, { types, file }: FileContext): CallPatches | Obstacle {
  const { certain, possible, selectors } = callsOf(idiom.methodSym, types);
  if (possible.length > 0) return unresolvedUse(possible[0].head);
  const inHelper: Patch[] = [];
  const elsewhere: [ProjectFile, Patch][] = [];
  for (const use of [...certain.map(({ head }) => head), ...selectors.filter(({ parent }) => isExport(parent))]) {
    const patch = patchFor(use, idiom, types);
    if (patch === null) {
      const remedy = `give all the arguments in one call at ${placeOf(use)}`;
      return { reason: "a use of the method needs the helper", remedy };
    }
    if (types.fileOf(use) === file && isWithin(use, idiom.helper)) inHelper.push(patch);
    else elsewhere.push([types.fileOf(use), patch]);
  }
  return { inHelper, elsewhere };
}

function isExport(importer: Node | null): boolean {
  return importer?.parent?.kind === "Import" && importer.parent.keyword === "export";
}

function patchFor(use: Node, { applySym, method }: Idiom, types: Semantics): Patch | null {
  if (use.kind !== "Ident" && use.kind !== "Select") return null;
  if (hasContextBounds(method) && passesGivens(use)) return null;
  for (let callee: Node | null = use; callee !== null; callee = callOf(callee)) {
    const { parent } = callee;
    if (types.impliedMemberOf(callee) === applySym) return startsPlainCall(callee) ? [] : null;
    if (parent?.kind !== "Select" || parent.name.value !== "apply") continue;
    // The type arguments of `apply` must not land in the method's first clause.
    const isAmbiguous = callee === use && parent.parent?.kind === "TypeApply";
    return startsPlainCall(parent) && !isAmbiguous ? remove(span(callee.end, parent.end)) : null;
  }
  return null;
}

/** Arguments with `using` would go to the list between the type clauses. */
function startsPlainCall(callee: Node): boolean {
  const call = callOf(callee);
  return call !== null && (call.kind === "Apply" ? !call.args.using : startsPlainCall(call));
}

/** The evidence of the method's context bounds moves to its last list. */
function hasContextBounds({ clauses }: Idiom["method"]): boolean {
  return clauses.some((each) => each.kind === "TypeParamClause" && each.params.some((p) => p.contextBounds.length > 0));
}

function passesGivens(callee: Node): boolean {
  const { parent } = callee;
  const next = parent?.kind === "Select" && parent.name.value === "apply" ? parent : callOf(callee);
  return next !== null && ((next.kind === "Apply" && next.args.using) || passesGivens(next));
}
