import { baseClassesOf, classOf, type Sym, type Type } from "../../../core/semantics";

export function derivesFromClass(cls: Sym, fullName: string): boolean {
  return baseClassesOf(cls).some((base) => base.fullName === fullName);
}

/** A class that extends `AnyVal` and is no primitive. It erases to the type of its one field. */
export function isValueClass(type: Type): boolean {
  const cls = classOf(type);
  return cls !== null && cls.owner?.fullName !== "scala" && derivesFromClass(cls, "scala.AnyVal");
}
