import type { ClassDeclaration, Declaration } from "./declarations";

export function isClass(declaration: Declaration): declaration is ClassDeclaration {
  return declaration.kind === "class" || declaration.kind === "object";
}

/** The class and the object of that name that `owner` declares. */
export function memberClasses(owner: ClassDeclaration, name: string): ClassDeclaration[] {
  return owner.members.filter(isClass).filter((member) => member.name === name);
}
