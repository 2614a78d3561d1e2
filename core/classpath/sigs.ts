/** Builds type signatures in one normal form, so that every reader says the same thing in the same way. */
import type { TypeParamDeclaration, TypeSig } from "./declarations";
import { qualify } from "./names";

export type PackageTest = (name: string) => boolean;

export const UNKNOWN: TypeSig = { kind: "unknown" };

const ROOT_NAMES = new Set(["<root>", "<empty>", "_root_"]);

export function packageSig(name: string): TypeSig {
  return { kind: "package", name: ROOT_NAMES.has(name) ? "" : name };
}

export function typeRef(prefix: TypeSig, name: string): TypeSig {
  return prefix.kind === "unknown" ? UNKNOWN : { kind: "typeRef", prefix, name };
}

export function termRef(prefix: TypeSig, name: string): TypeSig {
  return prefix.kind === "unknown" ? UNKNOWN : { kind: "termRef", prefix, name };
}

/** Scala's formats do not always say whether `a.b` is a package or an object; only the classpath can. */
export function packageOrTermRef(prefix: TypeSig, name: string, isPackage: PackageTest): TypeSig {
  if (prefix.kind !== "package") return termRef(prefix, name);
  if (ROOT_NAMES.has(name)) return packageSig(name);
  const dotted = qualify(prefix.name, name);
  return isPackage(dotted) ? packageSig(dotted) : termRef(prefix, name);
}

export function scalaType(name: string): TypeSig {
  return typeRef(packageSig("scala"), name);
}

export function javaLangType(name: string): TypeSig {
  return typeRef(packageSig("java.lang"), name);
}

export const OBJECT = javaLangType("Object");

export function isTopLevel(type: TypeSig, packageName: string, name: string): boolean {
  return (
    type.kind === "typeRef" && type.name === name && type.prefix.kind === "package" && type.prefix.name === packageName
  );
}

export function applied(constructor: TypeSig, args: readonly TypeSig[]): TypeSig {
  if (args.length === 0 || constructor.kind === "unknown") return constructor;
  if (constructor.kind === "typeRef" && constructor.prefix.kind === "package" && constructor.prefix.name === "scala") {
    switch (constructor.name) {
      case "<byname>":
        return { kind: "byName", type: args[0] };
      case "<repeated>":
      case "<repeated...>":
        return { kind: "repeated", type: args[0] };
      case "&":
        return junction("and", args);
      case "|":
        return junction("or", args);
    }
  }
  return { kind: "applied", constructor, args };
}

export function arrayOf(element: TypeSig): TypeSig {
  return applied(scalaType("Array"), [element]);
}

export function junction(kind: "and" | "or", types: readonly TypeSig[]): TypeSig {
  const parts = [...new Set(types.flatMap((type) => (type.kind === kind ? type.parts : [type])))];
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? UNKNOWN);
}

export function lowerBound(type: TypeSig): TypeSig | null {
  return isTopLevel(type, "scala", "Nothing") ? null : type;
}

export function upperBound(type: TypeSig): TypeSig | null {
  return isTopLevel(type, "scala", "Any") ? null : type;
}

export const WILDCARD: TypeSig = { kind: "wildcard", lower: null, upper: null };

export function paramRef({ id }: { readonly id: number }): TypeSig {
  return { kind: "param", id };
}

/** `[X] =>> List[X]`, which compilers write for a bare `List`, is `List` again. */
export function lambda(params: readonly TypeParamDeclaration[], body: TypeSig): TypeSig {
  if (params.length === 0) return body;
  const onlyForwards =
    body.kind === "applied" &&
    body.args.length === params.length &&
    body.args.every((arg, index) => arg.kind === "param" && arg.id === params[index].id) &&
    isPath(body.constructor, params);
  return onlyForwards ? body.constructor : { kind: "lambda", params, body };
}

function isPath(type: TypeSig, without: readonly TypeParamDeclaration[]): boolean {
  if (type.kind === "typeRef" || type.kind === "termRef") return isPath(type.prefix, without);
  if (type.kind === "param") return without.every(({ id }) => id !== type.id);
  return type.kind === "package" || type.kind === "this";
}

/** The literal type of a primitive. A `Float` or `Double` is given by its bits. */
export function primitiveConstant(of: string, bits: bigint): TypeSig {
  return { kind: "constant", of, value: primitiveText(of, bits) };
}

function primitiveText(of: string, bits: bigint): string {
  if (of === "Boolean") return String(bits !== 0n);
  if (of === "Char") return String.fromCharCode(Number(bits));
  if (of !== "Float" && of !== "Double") return String(bits);
  const view = new DataView(new ArrayBuffer(8));
  view.setBigInt64(0, bits);
  return of === "Double" ? String(view.getFloat64(0)) : floatText(view.getFloat32(4));
}

/** The shortest decimal that reads back as the same 32-bit number. */
export function floatText(value: number): string {
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return String(rounded);
  }
  return String(value);
}

export function stringConstant(value: string): TypeSig {
  return { kind: "constant", of: "String", value };
}

/** `a.b.C` for a reference to a class, however it is nested or applied; "" for any other type. */
export function dottedName(type: TypeSig): string {
  switch (type.kind) {
    case "package":
      return type.name;
    case "typeRef":
    case "termRef":
      return qualify(dottedName(type.prefix), type.name);
    case "this":
      return dottedName(type.of);
    case "applied":
      return dottedName(type.constructor);
    default:
      return "";
  }
}

/** The names of annotations, without those that are a compiler's own bookkeeping. */
export function annotationNames(types: readonly TypeSig[]): string[] {
  return types.map(dottedName).filter((name) => name !== "" && !/^(scala|jdk)\.(.*\.)?internal\./.test(name));
}
