import { defineRule, type FileContext } from "../../core/engine";
import {
  Precedence,
  convertNumber,
  hasFreePlaceholder,
  insertAfter,
  namePlaceholders,
  precedenceOfNode,
  wrap,
  type Patch,
} from "../../core/print";
import { callsIn, writeType } from "../../core/refactor";
import {
  NOTHING,
  classOf,
  clausesOf,
  finalResult,
  hasUnknown,
  isScala2,
  member,
  mentions,
  infoOf,
  widen,
  type Semantics,
  type Sym,
  type Type,
} from "../../core/semantics";
import { branchesOf, wholeCallOf, type Expr, type Node, type SourceFile } from "../../core/syntax";
import { isFunctionLiteral } from "./shared/execution";
import { receiverOf } from "./shared/footprint";
import {
  argumentFor,
  passedIn,
  pins,
  placesIn,
  placesOf,
  signatureAt,
  signatureOf,
  type Place,
  type Signature,
} from "./shared/generic-calls";
import { hasDeclaredExpectation, isStatement, wholeValueOf } from "./shared/results";

const WRAPPER = "implicit class Or[A](o: Option[A]) { def or(a: A): A = o.getOrElse(a) }\n";

export const convertedArguments = defineRule({
  name: "converted-arguments",
  summary: "Convert an argument for which Scala 3 would widen a type argument.",
  description:
    "Scala 2 fixes a type argument by the receiver or by the first argument list, and converts later arguments to " +
    "it. Scala 3 keeps it open and infers a union, so `Option[Double].or(0)` gives an `Integer`. The rule writes the " +
    "number in its wider type, or gives the argument the type that it was converted to.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  impact: "behaviour",
  examples: [
    {
      before: `object Prices {\n  ${WRAPPER}  def net(o: Option[Double]) = o.or(0)\n}`,
      after: `object Prices {\n  ${WRAPPER}  def net(o: Option[Double]) = o.or(0.0)\n}`,
    },
    {
      before: "def size(o: Option[String]) = o.fold(0L)(_.length)",
      after: "def size(o: Option[String]) = o.fold(0L)(_.length.toLong)",
    },
    { unchanged: "def size(o: Option[String]): Long = o.fold(0L)(_.length)", why: "the expected type converts it" },
  ],
  visit: {
    CompilationUnit(unit, context) {
      if (!isScala2(context.file)) return;
      for (const call of callsIn(unit)) {
        const method = call.lists.length > 0 ? context.types.bindingOf(call.lists[0].node)?.method : null;
        const isGeneric = method && (call.lists.length > 1 || (method.owner?.typeParams.length ?? 0) > 0);
        const signature = isGeneric ? signatureOf(call, context.types) : null;
        if (signature !== null) checkCall(signature, context);
      }
    },
  },
});

/** A declared type, with the type parameters in it that Scala 2 has fixed and Scala 3 has not. */
interface OpenType {
  readonly type: Type;
  readonly params: readonly Sym[];
}

function checkCall(declared: Signature, context: FileContext): void {
  const { types } = context;
  const receiver = openReceiverOf(declared, types);
  if (receiver === null && (declared.inferred.length === 0 || declared.call.lists.length < 2)) return;
  const signature = seenFrom(receiver, declared);
  const passed = passedIn(signature, types);
  passed.forEach((argument, index) => {
    const isFixed = (param: Sym): boolean =>
      passed.some(({ list, declared }) => list < argument.list && mentions(declared, [param]));
    const open = [...(receiver?.params ?? []), ...signature.inferred.filter(isFixed)].filter(
      (param) =>
        canBeSeen(param, signature) && !passed.slice(0, index + 1).some(({ declared }) => pins(declared, param)),
    );
    for (const place of placesIn(argument.value, argument.declared, open, types)) {
      for (const value of convertedIn(place.value, types))
        if (!isBoundedByResult({ ...place, value }, signature, types)) convert(value, context);
    }
  });
}

function seenFrom(receiver: OpenType | null, signature: Signature): Signature {
  if (receiver === null) return signature;
  const shape = infoOf(member(signature.method, receiver.type));
  const inferred = shape.kind === "poly" && signature.inferred.length > 0 ? shape.params : [];
  return { ...signature, shape, inferred, result: finalResult(shape) };
}

/** The type of a generic wrapper, or of a receiver that a generic call has just built. */
function openReceiverOf({ call, method }: Signature, types: Semantics): OpenType | null {
  if (!method.owner?.isTemplate || method.owner.typeParams.length === 0) return null;
  const isApplied = types.impliedMemberOf(call.head) === method;
  const receiver = isApplied ? call.head : receiverOf(call.head);
  // In `table rows 0`, the operator names a value, and the call is all that there is.
  if (receiver === null || (isApplied && receiver.kind === "Infix")) return null;
  const conversion = types.implicitUsesAt(receiver).find(({ kind }) => kind === "view")?.found?.symbol;
  if (conversion) {
    const { info } = conversion;
    return info.kind === "poly" ? leftOpen(info, finalResult(info), info.params) : null;
  }
  const declared = signatureAt(receiver, types);
  if (declared === null) return null;
  const inner = openReceiverOf(declared, types);
  const { shape, result, inferred } = seenFrom(inner, declared);
  return leftOpen(shape, result, [...inferred, ...(inner?.params ?? [])]);
}

function leftOpen(shape: Type, result: Type, candidates: readonly Sym[]): OpenType | null {
  const isPinned = (param: Sym): boolean =>
    clausesOf(shape).some(({ mode, paramTypes }) =>
      paramTypes.some((type) => (mode === "plain" ? pins(type, param) : mentions(type, [param]))),
    );
  // A parameter that is covariant in the result is fixed as soon as the call has been typed.
  const params = candidates.filter((param) => pins(result, param) && !isPinned(param));
  return params.length === 0 ? null : { type: result, params };
}

/** A library's method such as `contains`, which gives nothing of the type back, is taken not to tell numbers apart. */
function canBeSeen(param: Sym, { method, shape, result }: Signature): boolean {
  const searched = clausesOf(shape).flatMap(({ mode, paramTypes }) => (mode === "plain" ? [] : paramTypes));
  return method.file !== null || [result, ...searched].some((type) => mentions(type, [param]));
}

/** The value if Scala 2 converted it, or else those parts of it that it converted, as the `0` of `List(0)`. */
function convertedIn(value: Expr, types: Semantics): Expr[] {
  const [type, expected] = [types.typeOf(value), types.expectedTypeOf(value)];
  if (hasUnknown(expected) || expected === NOTHING || types.isMismatch(value)) return [];
  if (isFunctionLiteral(value)) return implementsClass(value, expected, types) ? [value] : [];
  if (types.conforms(type, expected) === false) return isHarmonized(value, types) ? [] : [value];
  if (value.kind === "Tuple") return value.elements.flatMap(branchesOf).flatMap((each) => convertedIn(each, types));
  const inner = signatureAt(value, types);
  const open = inner?.inferred.filter((param) => mentions(inner.result, [param])) ?? [];
  const isPinned = (param: Sym): boolean =>
    passedIn(inner as Signature, types).some(({ declared }) => pins(declared, param));
  const places = inner
    ? placesOf(
        inner,
        open.filter((param) => !isPinned(param)),
        types,
      )
    : [];
  return places.flatMap((place) => convertedIn(place.value, types));
}

/** A lambda whose parameters need no expected type is a plain function in Scala 3. */
function implementsClass(literal: Expr, expected: Type, types: Semantics): boolean {
  const isTyped = literal.kind === "Lambda" && literal.params.params.every(({ type }) => type !== null);
  return isTyped && types.takesLambda(expected) && types.std.functionParts(expected) === null;
}

/** Scala 3 gives an `Int` literal the type of the other branches. */
function isHarmonized(value: Expr, types: Semantics): boolean {
  const isIntLiteral = (each: Expr): boolean => each.kind === "Literal" && each.form === "int";
  const wanted = classOf(types.expectedTypeOf(value));
  const others = branchesOf(wholeValueOf(value) as Expr).filter((each) => !isIntLiteral(each));
  return (
    isIntLiteral(value) &&
    types.std.isNumeric(wanted) &&
    others.length > 0 &&
    others.every((each) => classOf(types.typeOf(each)) === wanted)
  );
}

/** Whether Scala 3 converts the argument too, since the type that is declared for the call's result asks for it. */
function isBoundedByResult({ value, param }: Place, { call, result }: Signature, types: Semantics): boolean {
  const whole: Node = wholeCallOf(call.head);
  const expected = types.expectedTypeOf(whole);
  // To discard a value shows only in the result.
  if (types.std.isUnit(types.expectedTypeOf(value)))
    return isStatement(whole) || types.std.isUnit(expected) || !mentions(result, [param]);
  const bound =
    hasDeclaredExpectation(whole, types) && !types.std.isUnit(expected) && argumentFor(param, result, expected);
  return !!bound && types.conforms(widen(types.typeOf(value)), bound) === false;
}

function convert(value: Expr, { types, source, report }: FileContext): void {
  const expected = types.expectedTypeOf(value);
  const isNumber = types.std.numericRank(expected) > 0 && types.std.numericRank(types.typeOf(value)) > 0;
  const name = classOf(expected)?.name ?? "";
  const number = !isNumber
    ? null
    : value.kind === "Placeholder"
      ? namePlaceholders(source, value, "", `.to${name}`)
      : convertNumber(value, name);
  if (number !== null) return report.change(value, "write the number in the type that Scala 2 gave it", number);
  const written = writeType(types, expected, value);
  const patch = written && ascribe(value, written.text, source);
  if (written && patch) return report.change(value, `convert it to \`${written.text}\``, [patch, written.imports]);
  report.leave(
    value,
    "Scala 3 infers a union here, and does not convert the argument",
    "write the type that it must have",
  );
}

function ascribe(value: Expr, type: string, source: SourceFile): Patch | null {
  const { parent } = value;
  const written = type.includes("=>") && !type.endsWith("]") ? `(${type})` : type;
  const isLoose = precedenceOfNode(value) < Precedence.Infix;
  if (!hasFreePlaceholder(value)) return ascribeWhole(value, written, isLoose);
  // The ascription becomes the body of the placeholder's function.
  if (parent?.kind === "PlaceholderLambda" && !isLoose) return ascribeWhole(parent, written, false);
  const naming = parent?.kind === "PlaceholderLambda" ? null : namePlaceholders(source, value, "");
  return naming && [naming, ascribeWhole(value, written, isLoose)];
}

function ascribeWhole(value: Expr, written: string, isLoose: boolean): Patch {
  const { parent } = value;
  if (parent?.kind === "Arguments" && parent.style === "parens")
    return isLoose ? wrap(value, "(", `): ${written}`) : insertAfter(value, `: ${written}`);
  if (parent?.kind === "Arguments") return wrap(value, "((", `): ${written})`);
  return isLoose ? wrap(value, "((", `): ${written})`) : wrap(value, "(", `: ${written})`);
}
