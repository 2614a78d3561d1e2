import { asReceiver, insertAfter, type Patch, wrap } from "../../print";
import {
  ANY,
  argumentType,
  classOf,
  derivesFrom,
  finalResult,
  hasUnknown,
  identical,
  type Type,
  UNKNOWN,
  widen,
  WILD,
} from "../../semantics";
import { resolveVars } from "../../semantics/model/type-map";
import {
  type Expr,
  type Lambda,
  type Node,
  operandsOf,
  type PlaceholderLambda,
  standsAsArgumentName,
} from "../../syntax";
import { type Elaboration, isValue, surround, type Writer, writeTypes } from "./elaboration";

/** `(x: Int) => ..` for `x => ..`, and `(_: Int)` for `_`. */
export function parameterTypes(writer: Writer, lambda: Node): Elaboration[] {
  if (lambda.kind !== "Lambda" && lambda.kind !== "PlaceholderLambda") return [];
  // The parameters get their types when the lambda is typed.
  writer.types.typeOf(lambda);
  const patches = lambda.kind === "Lambda" ? typeParameters(writer, lambda) : typePlaceholders(writer, lambda);
  if (patches.length === 0 || !patches.every((patch) => patch !== undefined)) return [];
  return [{ form: "parameter-types", node: lambda, message: "write the types of the parameters", patch: patches }];
}

function typeParameters(writer: Writer, { params }: Lambda): (Patch | undefined)[] {
  return params.params
    .filter(({ type }) => type === null)
    .map((param) => {
      const written = writeTypes(writer, [writer.types.definedBy(param)?.info ?? UNKNOWN], params);
      const [open, close] = params.parenthesized ? ["", ""] : ["(", ")"];
      return written && [wrap(param, open, `: ${written.text}${close}`), written.imports];
    });
}

function typePlaceholders(writer: Writer, { placeholders }: PlaceholderLambda): (Patch | undefined)[] {
  return placeholders
    .filter(({ parent }) => parent?.kind !== "Ascription")
    .map((placeholder) => {
      const written = writeTypes(writer, [widen(writer.types.typeOf(placeholder))], placeholder);
      const isAlone = placeholder.parent?.kind === "Arguments" && !written?.text.includes("=>");
      const [open, close] = isAlone ? ["", ""] : ["(", ")"];
      return written && [wrap(placeholder, open, `: ${written.text}${close}`), written.imports];
    });
}

/** `val n: Int = ..` for `val n = ..`, and the same for a method. */
export function resultType(writer: Writer, definition: Node): Elaboration[] {
  if ((definition.kind !== "ValDef" && definition.kind !== "DefDef") || definition.type !== null) return [];
  const { types, source } = writer;
  const named = definition.kind === "DefDef" ? definition : definition.patterns.at(-1);
  const isSingle = definition.kind === "DefDef" ? definition.name.value !== "this" : named?.kind === "PatVar";
  const equals = definition.rhs && source.tokens.before(definition.rhs.start);
  const head = equals?.text === "=" && source.tokens.before(equals.start);
  const type = named && isSingle ? types.definedBy(named)?.info : undefined;
  if (!type || !head || !definition.rhs || finalResult(type).kind === "constant") return [];
  const written = writeTypes(writer, [finalResult(type)], definition.rhs);
  if (written === undefined) return [];
  const patch = [insertAfter(head, `: ${written.text}`), written.imports];
  return [{ form: "result-type", node: definition, message: "write the type that Scala 2 inferred", patch }];
}

/** `(x: T)` for `x`: with its own type, and with the type that its place gave it. */
export function ascriptions(writer: Writer, value: Node): Elaboration[] {
  if (!isValue(value) || value.kind === "Ascription" || value.kind === "Placeholder") return [];
  const { types } = writer;
  const [own, expected] = [widen(types.typeOf(value)), typeOfPlace(writer, value)];
  const isTyped = (type: Type): boolean =>
    type !== WILD && !types.std.isUnit(type) && classOf(type)?.kind !== "package";
  // `Any` would only silence the compiler, unless it picks an overload.
  const choices = [own, ...(identical(own, expected) ? [] : [expected])].filter(
    (type) => isTyped(type) && (type !== ANY || goesToOverload(writer, value)),
  );
  return choices.flatMap((type) => {
    const written = writeTypes(writer, [type], value);
    const isFunction = written?.text.includes("=>") && types.std.functionParts(type) !== null;
    const patch = written && surround(value, "", isFunction ? `: (${written.text})` : `: ${written.text}`, "loose");
    if (!written || !patch) return [];
    const message = "ascribe the type that Scala 2 gave the expression";
    return { form: "ascription", node: value, message, patch: [patch, written.imports] };
  });
}

/** An argument of an overloaded method is typed before its parameter is known. */
function typeOfPlace({ types }: Writer, value: Expr): Type {
  const argument = value.parent?.kind === "Assign" && standsAsArgumentName(value.parent.target) ? value.parent : value;
  const { parent } = argument;
  const binding = parent && types.expectedTypeOf(value) === WILD ? types.bindingOf(parent) : undefined;
  const args: readonly Node[] =
    parent?.kind === "Arguments" ? parent.values : parent?.kind === "Infix" ? operandsOf(parent) : [];
  const index =
    binding && !binding.isTupled ? binding.clause.params.indexOf(binding.params[args.indexOf(argument)]) : -1;
  return binding && index >= 0
    ? resolveVars(argumentType(binding.clause.paramTypes[index]))
    : types.expectedTypeOf(value);
}

function goesToOverload({ types }: Writer, { parent }: Expr): boolean {
  const method = parent && types.bindingOf(parent)?.method;
  return !!method && types.overloadsOf(method).length > 1;
}

const CASTABLE = new Set<Node["kind"]>(["Ident", "Select", "Apply", "TypeApply", "Infix", "New", "This", "Literal"]);

/** `x.asInstanceOf[T]`, where Scala 2 took `x` for a `T` as it is, so that the cast cannot fail. */
export function casts(writer: Writer, value: Node): Elaboration[] {
  // A branch of a conditional or a block may need a conversion of its own, which a cast of the whole would switch off.
  if (!isValue(value) || !CASTABLE.has(value.kind)) return [];
  const { types } = writer;
  const [own, expected] = [widen(types.typeOf(value)), types.expectedTypeOf(value)];
  if (hasUnknown(own) || types.isMismatch(value) || types.etaExpansionOf(value) !== undefined) return [];
  const isConverted = types.implicitUsesAt(value).some(({ kind }) => kind !== "argument");
  const [from, to] = [classOf(own), classOf(expected)];
  const isRefined = expected.kind === "ref" && expected.sym.kind === "typeParam";
  const fits = !isConverted && (isRefined || (from !== null && to !== null && derivesFrom(from, to)));
  return [...(fits && !identical(own, expected) ? [expected] : []), withBounds(own), own].flatMap((type) => {
    const written = type === ANY || types.std.isUnit(type) ? undefined : writeTypes(writer, [type], value);
    const patch = written && selectOn(value, `.asInstanceOf[${written.text}]`);
    if (!written || !patch) return [];
    const message = "cast to the type that Scala 2 gave the expression";
    return { form: "cast", node: value, message, patch: [patch, written.imports] };
  });
}

/** Scala 2 gives the wildcard of a `Class[_ <: A]` a name when it is passed on. The nearest that can be written is `A`. */
function withBounds(type: Type): Type {
  return type.kind === "ref"
    ? { ...type, args: type.args.map((arg) => (arg.kind === "bounds" ? arg.upper : arg)) }
    : type;
}

function selectOn(value: Expr, selection: string): Patch | null {
  const { parent } = value;
  if (parent?.kind === "Interpolation" || (parent?.kind === "Arguments" && parent.style !== "parens")) {
    return surround(value, "", selection, "simple");
  }
  const parentheses = asReceiver(value);
  return parentheses && [parentheses, insertAfter(value, selection)];
}
