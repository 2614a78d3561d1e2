import {
  classesOf,
  classOf,
  classView,
  clausesOf,
  dealias,
  derivesFrom,
  finalResult,
  findMembers,
  Flag,
  hasGaps,
  infoOf,
  type Semantics,
  type Sym,
  type Type,
  widen,
} from "../semantics";
import { type Pattern, walk } from "../syntax";

/** Undefined where a type that decides it is not known. */
type Verdict = boolean | undefined;

function all(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}

/** Whether Scala 3 takes the pattern as sure to match its value. */
export function isIrrefutable(pattern: Pattern, types: Semantics): Verdict {
  const each = (patterns: readonly Pattern[]): Verdict => all(patterns.map((part) => isIrrefutable(part, types)));
  switch (pattern.kind) {
    case "PatVar":
    case "PatWildcard":
    case "PatGiven":
      return true;
    case "PatRest":
      // The compiler holds the whole sequence against the type of one element.
      return false;
    case "PatBind":
    case "PatParens":
    case "PatNamed":
      return isIrrefutable(pattern.pattern, types);
    case "PatAlternative":
      return each(pattern.alternatives);
    case "PatTyped":
      return all([types.conforms(types.expectedTypeOf(pattern), types.typeOf(pattern.type)), each([pattern.pattern])]);
    case "PatTuple":
      // The compiler will say so in the rare case that a value of unknown type is no tuple.
      return all([isTuple(types.expectedTypeOf(pattern), types) ?? true, each(pattern.elements)]);
    case "PatExtract":
      return all([alwaysExtracts(pattern, types), each(pattern.args)]);
    case "PatInfix":
      return all([alwaysExtracts(pattern, types), each([pattern.left, pattern.right])]);
    case "PatInterpolation":
      return all([alwaysExtracts(pattern, types), each(pattern.args)]);
    case "Literal":
      return pattern.form === "unit" && types.conforms(types.expectedTypeOf(pattern), types.std.unit);
    case "Ident":
    case "Select":
      return (
        classOf(types.typeOf(pattern))?.kind === "object" &&
        isInstance(types.expectedTypeOf(pattern), classOf(types.typeOf(pattern)))
      );
    default:
      return false;
  }
}

/** Whether the pattern has a sequence extractor. The compiler lets those pass as irrefutable, though they can fail. */
export function testsLength(pattern: Pattern, types: Semantics): boolean {
  let found = false;
  walk(pattern, (node) => {
    if (node.kind === "PatExtract" || node.kind === "PatInfix")
      found ||= types.extractorOf(node)?.name === "unapplySeq";
  });
  return found;
}

function isTuple(type: Type, types: Semantics): Verdict {
  if (types.std.tupleElements(widen(type)) !== null) return true;
  const classes = classesOf(type);
  if (classes.some((cls) => /^scala\.(Tuple\d+|\*:)$/.test(cls.fullName))) return true;
  return classView(type).kind === "any" || (classes.length > 0 && !hasGaps(type)) ? false : undefined;
}

function isInstance(type: Type, cls: Sym | null): Verdict {
  if (cls === null || classesOf(type).some((own) => derivesFrom(own, cls))) return true;
  return hasGaps(type) || classView(type).kind === "or" ? undefined : false;
}

function alwaysExtracts(pattern: Pattern, types: Semantics): Verdict {
  const unapply = types.extractorOf(pattern);
  if (unapply === undefined) return undefined;
  const matched = clausesOf(unapply.info).findLast((clause) => clause.mode === "plain")?.paramTypes[0];
  const takesAnything = matched === undefined || classView(matched).kind === "any";
  return all([takesAnything || isInstance(types.expectedTypeOf(pattern), classOf(matched)), alwaysSucceeds(unapply)]);
}

function alwaysSucceeds(unapply: Sym): Verdict {
  if (unapply.is(Flag.Synthetic)) return true;
  const result = dealias(finalResult(unapply.info));
  if (result.kind === "constant") return result.value === "true";
  const name = classOf(result)?.fullName;
  if (name === undefined) return undefined;
  if (name === "scala.Option" || name === "scala.Boolean") return false;
  const [isEmpty] = findMembers(result, "isEmpty", false);
  const isSequence = unapply.name === "unapplySeq" && findMembers(result, "toSeq", false).length > 0;
  return (
    name === "scala.Some" || isSequence || isEmpty === undefined || finalResult(infoOf(isEmpty)).kind === "constant"
  );
}
