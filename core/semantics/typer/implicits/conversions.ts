import { openVarsIn, substitute } from "../../model/type-map";
import { UNKNOWN, argumentType, clausesOf, type Type } from "../../model/types";
import { classView, underlying, widen } from "../../model/views";
import type { Candidate } from "./context";
import { isVague, targetClass, type Query, type Search } from "./search";
import type { SearchOutcome } from "./witness";

/** Finds the conversion from one type to another. The witness's type is the conversion's result. */
export function findConversion(search: Search, from: Type, to: Type): SearchOutcome {
  if (isVague(to) || classView(from) === UNKNOWN) return "unknown";
  const cls = targetClass(to);
  return runView(search, {
    filter: (index) => index.taking(from, index.viewsTo(cls)),
    anchors: [from, to],
    attempt: (candidate) =>
      attemptConversion(search, candidate, from, (result) => search.t.subtyping.conforms(result, to)),
    ignoresGaps: true,
  });
}

/** Scala 2 tries the conversions that take their argument by name only when no other one fits. */
export function runView(search: Search, query: Query): SearchOutcome {
  if (!search.rules.isScala2) return search.run(query);
  let hasSkipped = false;
  const attempt = (candidate: Candidate): SearchOutcome => {
    if (clausesOf(candidate.member.sym.shape)[0]?.paramTypes[0]?.kind !== "byName") return query.attempt(candidate);
    hasSkipped = true;
    return "none";
  };
  const outcome = search.run({ ...query, attempt });
  return outcome === "none" && hasSkipped ? search.run(query) : outcome;
}

export function attemptConversion(
  search: Search,
  candidate: Candidate,
  from: Type,
  fits: (result: Type) => boolean,
): SearchOutcome {
  const { subtyping, constraints } = search.t;
  const opened = search.open(candidate);
  const { plain } = opened;
  const signature =
    plain === null
      ? asFunction(search, opened.result)
      : plain.params.length === 1
        ? [plain.paramTypes[0], opened.result]
        : null;
  if (signature === null) return "none";
  const [param, declared] = signature;
  // A `Conversion` is found as a value: its argument is not widened, and does not fix its type arguments first.
  const isMethod = plain !== null && search.rules.becomes?.(candidate.member.sym) !== "conversion";
  const wanted = argumentType(param);
  // Scala 2 widens any number on its way into a conversion method, and Scala 3 only a constant.
  const isWidened = (): boolean =>
    isMethod &&
    (search.rules.isScala2 || (from.kind === "singleton" ? underlying(from) : from).kind === "constant") &&
    search.t.adaptation.widenNumber(widen(from), wanted) !== null;
  if (!subtyping.conforms(from, wanted) && !isWidened()) return "none";
  const isIdentity = candidate.member.sym.name === "$conforms" || candidate.member.sym.name === "refl";
  if (isIdentity && candidate.member.sym.fullName.startsWith("scala.")) return "none";
  const result = plain === null ? declared : substitute(declared, plain.params, [from]);
  // What the target asks for is taken into account before the variables are fixed by the argument.
  const solved = (type: Type): boolean => {
    if (!fits(type)) return false;
    if (plain !== null && !isMethod) return true;
    for (const variable of openVarsIn(param)) if (constraints.hasLowerBound(variable)) constraints.solve(variable);
    return true;
  };
  return search.complete(candidate, { ...opened, result }, widen(from), solved);
}

/** The parameter and result of an implicit value that converts. In Scala 2 any function does. */
function asFunction(search: Search, type: Type): readonly Type[] | null {
  const { std } = search.t;
  if (classView(type) === UNKNOWN) return [UNKNOWN, UNKNOWN];
  const converts =
    search.rules.isScala2 || std.as(type, "scala.Conversion") !== null || std.as(type, "scala.<:<") !== null;
  return converts ? (std.as(type, "scala.Function1")?.args ?? null) : null;
}
