import type { SymbolName } from "../../compiler/protocol";
import { ANY, argumentType, clausesOf, dealias, type Sym, type Type } from "../../semantics";

/** The compilers disagree on which of these declares `==`, `toString` and their like. */
const ROOT_CLASSES = new Set(["scala.Any", "java.lang.Object"]);

/** Without the marks of objects, and with a package in place of its package object or top-level definitions. */
function plainOwner(owner: string): string {
  const name = owner.replace(/\$(?=\.|$)/g, "").replace(/(^|\.)([^.]*\$)?package$/, "").replace(/^<empty>\.?/, "");
  return ROOT_CLASSES.has(name) ? "scala.Any" : name;
}

/** Whether the compiler's name is that of our symbol, or of one of its overloads. */
export function isNamed(sym: Sym, [owner, name]: SymbolName): boolean {
  if (sym.name !== name) return false;
  const holder = sym.owner;
  // The owners of local definitions have made-up names.
  if (holder === null || sym.isLocal || !holder.isTemplate) return owner === "" || sym.isLocal || holder?.kind === "package";
  return plainOwner(holder.fullName) === plainOwner(owner);
}

export function hasSignature(method: Sym, [, , parameterTypes]: SymbolName): boolean {
  const ours = clausesOf(method.shape)[0]?.paramTypes ?? [];
  const general = (name: string): string => (name === "Object" ? "Any" : name.replace(/\$$/, ""));
  return ours.length === parameterTypes.length && ours.every((type, i) => general(className(type)) === general(parameterTypes[i]));
}

function className(parameter: Type): string {
  const type = dealias(argumentType(parameter));
  return type === ANY ? "Any" : type.kind === "ref" && type.sym.isTemplate ? type.sym.name : "";
}

export function isInStandardLibrary(fullName: string): boolean {
  return /^(scala|java)\./.test(fullName);
}

export function describe([owner, name]: SymbolName): string {
  return `\`${[plainOwner(owner), name].filter(Boolean).join(".")}\``;
}
