import { infoOf, type Member } from "../../model/members";
import { applyType } from "../../model/type-map";
import { UNKNOWN, argumentType, clausesOf, finalResult, isMethodic, type Type } from "../../model/types";
import type { Ranked } from "../relations/specificity";
import type { Typer } from "../typer";
import type { Candidate } from "./context";
import { isGiven, type SearchRules } from "./witness";

/** Which of two implicits wins where both fit. Positive means the first, and zero that they are ambiguous. */
export function rank(t: Typer, first: Candidate, second: Candidate, rules: SearchRules): number {
  if (first.level !== second.level) return first.level - second.level;
  const [a, b] = [first.member.sym, second.member.sym];
  if (a === b) return a.owner?.isStaticOwner || !a.needsPrefix ? 1 : 0;
  return t.specificity.compareImplicits(
    ranked(t, first.member, rules),
    ranked(t, second.member, rules),
    rules.isScala2,
  );
}

export function takeSameArgument(t: Typer, first: Candidate, second: Candidate): boolean {
  const { constraints, subtyping } = t;
  const paramOf = ({ member }: Candidate): Type => {
    const info = infoOf(member);
    const opened = info.kind === "poly" ? constraints.open(info) : info;
    const plain = clausesOf(opened).find(({ mode }) => mode === "plain");
    return argumentType(plain?.paramTypes[0] ?? t.std.as(finalResult(opened), "scala.Function1")?.args[0] ?? UNKNOWN);
  };
  const isWithin = (a: Candidate, b: Candidate): boolean =>
    constraints.probe(() => subtyping.conforms(paramOf(a), paramOf(b)));
  return isWithin(first, second) || isWithin(second, first);
}

function ranked(t: Typer, member: Member, rules: SearchRules): Ranked {
  const { sym } = member;
  const order = !rules.ranksDownwards
    ? "specific"
    : rules.prefersGeneral && isGiven(sym, rules)
      ? "general"
      : "flipped";
  // A given object ranks by its parents, not by its own class.
  if (sym.kind === "object" && isGiven(sym, rules)) return { sym, order, type: { kind: "and", parts: sym.parents } };
  const type = infoOf(member);
  return { sym, order, type: rules.becomes?.(sym) === "conversion" ? asConversion(t, type) : type };
}

/** `[T](a: A)(using U): B` as `[T](using U): Conversion[A, B]`. */
function asConversion(t: Typer, method: Type): Type {
  const from = clausesOf(method).find(({ mode }) => mode === "plain")?.paramTypes ?? [];
  const conversion = applyType(t.std.type("scala.Conversion"), [...from.map(argumentType), finalResult(method)]);
  const rebuild = (type: Type): Type => {
    if (!isMethodic(type)) return conversion;
    return type.kind === "method" && type.mode === "plain"
      ? rebuild(type.result)
      : { ...type, result: rebuild(type.result) };
  };
  return rebuild(method);
}
