/** Overloads that the JVM could not tell apart get a name of their own there. */
import { addImport, insertBefore, startsLine, type Patch } from "../../../core/print";
import { classOf, clausesOf, dealias, finalResult, type Semantics, type Sym, type Type } from "../../../core/semantics";
import { isRightAssociative, sourceOf } from "../../../core/syntax";
import { isValueClass } from "../shared/classes";
import type { Rival } from "./reach";
import type { Method, Wrapper } from "./wrapper";

const TARGET_NAME = "scala.annotation.targetName";
const OBJECT = "java.lang.Object";

/** The name of the class that a type erases to. Null if we do not know. */
type Erased = string | null;

interface Signature {
  /** The receiver, then the method's own parameters. */
  readonly params: readonly Erased[];
  /** The class has implicit parameters, whose number and place among the others we do not follow. */
  readonly hasEvidence: boolean;
  readonly result: Erased;
}

/** Empty if the method needs no annotation. */
export function annotate(method: Method, wrapper: Wrapper, rivals: readonly Rival[], types: Semantics): Patch[] {
  const { node, sym } = method;
  const own = signatureOf(sym, wrapper);
  const clashes = (rival: Rival): boolean => mayBeSame(own, signatureOf(rival.method, rival.wrapper), sym.name);
  if (sym.annotations.includes(TARGET_NAME) || !rivals.some(clashes)) return [];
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

/** Of a wrapper's method once it is an extension, or, with no wrapper, of an extension method. */
function signatureOf(method: Sym, wrapper: Wrapper | null): Signature {
  const typesOf = (sym: Sym): Type[] => clausesOf(sym.shape).flatMap(({ paramTypes }) => paramTypes);
  const [receiver, ...evidence] = wrapper === null ? [] : typesOf(wrapper.conversion);
  const { node } = method;
  // Scala 3 may infer another result than we do.
  const isDeclared = node?.kind !== "DefDef" || node.type !== null;
  return {
    params: [...(wrapper === null ? [] : [receiver]), ...typesOf(method)].map(erase),
    hasEvidence: evidence.length > 0,
    result: isDeclared ? erase(finalResult(method.info)) : null,
  };
}

function mayBeSame(first: Signature, second: Signature, name: string): boolean {
  const differ = (a: Erased, b: Erased): boolean => a !== null && b !== null && a !== b;
  if (differ(first.result, second.result)) return false;
  if (first.hasEvidence || second.hasEvidence) return !differ(first.params[0], second.params[0]);
  if (first.params.length !== second.params.length) return false;
  // The operands of an operator that ends in `:` change places.
  return isRightAssociative(name) || !first.params.some((param, i) => differ(param, second.params[i]));
}

function erase(type: Type): Erased {
  if (type.kind === "byName") return "scala.Function0";
  const view = dealias(type);
  if (view.kind === "any") return OBJECT;
  if (view.kind !== "ref" || isValueClass(view)) return null;
  if (view.sym.kind === "typeParam") return view.sym.bounds.upper.kind === "any" ? OBJECT : null;
  const name = view.sym.kind === "class" ? classOf(view)?.fullName : undefined;
  if (name === undefined || /^scala\.(Array|Tuple|NonEmptyTuple|\*:|Singleton|\w*Function\d\d)$/.test(name))
    return null;
  return /^scala\.(AnyVal|Matchable)$/.test(name) ? OBJECT : name.replace("ContextFunction", "Function");
}
