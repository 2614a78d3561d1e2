/** Overloads that the JVM might not tell apart get a name of their own there. */
import { addImport, insertBefore, startsLine, type Patch } from "../../../core/print";
import { classOf, clausesOf, type Semantics, type Sym, type Type } from "../../../core/semantics";
import { sourceOf } from "../../../core/syntax";
import type { Rival } from "./reach";
import type { Method, Wrapper } from "./wrapper";

const TARGET_NAME = "scala.annotation.targetName";

/** Empty if the method needs no annotation. */
export function annotate(method: Method, wrapper: Wrapper, rivals: readonly Rival[], types: Semantics): Patch[] {
  const { node, sym } = method;
  if (sym.annotations.includes(TARGET_NAME) || !rivals.some((rival) => mayEraseAlike(sym, wrapper, rival, types))) {
    return [];
  }
  const bound = types.resolve("targetName", "type", wrapper.home)?.members[0].sym.fullName ?? TARGET_NAME;
  const annotation = `@${bound === TARGET_NAME ? "targetName" : TARGET_NAME}("${jvmName(method, wrapper, rivals)}")`;
  return [insertBefore(node, [annotation, startsLine(sourceOf(node).text, node.start) ? "\n" : " "])];
}

export function importTargetName({ home }: Wrapper, types: Semantics): Patch {
  return types.resolve("targetName", "type", home) === undefined ? addImport(sourceOf(home), home, TARGET_NAME) : [];
}

function jvmName({ sym }: Method, { cls, holder, methods }: Wrapper, rivals: readonly Rival[]): string {
  const position = methods.findIndex((each) => each.sym === sym) + 1;
  const name = `${/^\w+$/.test(sym.name) ? sym.name : `operator${position}`}Of${cls.name.replace(/\W/g, "")}`;
  const isTaken = rivals.some(
    ({ wrapper, method: { node } }) =>
      wrapper?.cls.name === cls.name || (node !== null && sourceOf(node).text.includes(`"${name}"`)),
  );
  return isTaken ? `${name}In${holder?.fullName.replace(/\W/g, "_")}` : name;
}

/** Only receivers of two plainly different classes, or different numbers of parameters, settle that they do not. */
function mayEraseAlike(method: Sym, { conversion }: Wrapper, rival: Rival, { enrichments }: Semantics): boolean {
  const count = (sym: Sym): number => clausesOf(sym.shape).flatMap(({ params }) => params).length;
  const theirs = count(rival.method) + (rival.wrapper === null ? 0 : 1);
  const hasEvidence = count(conversion) > 1 || (rival.wrapper !== null && count(rival.taker) > 1);
  if (!hasEvidence && count(method) + 1 !== theirs) return false;
  const [a, b] = [conversion, rival.taker].map((taker) => erasedClass(taker, enrichments.receiverOf(taker)));
  return a === null || b === null || a === b;
}

function erasedClass(taker: Sym, type: Type): Sym | null {
  const cls = classOf(type);
  const isByName = clausesOf(taker.shape).find(({ mode }) => mode === "plain")?.paramTypes[0].kind === "byName";
  if (cls === null || isByName || type.kind !== "ref" || type.sym !== cls) return null;
  const isValueClass =
    cls.parents.some((parent) => classOf(parent)?.name === "AnyVal") && cls.owner?.fullName !== "scala";
  return isValueClass || /^(Object|AnyVal|Unit|Matchable|Tuple)$/.test(cls.name) ? null : cls;
}
