import type { Instance } from "../../../core/libraries";

export function instanceName({ name }: Instance, typeName: string): string {
  return name.startsWith("*") ? lowerFirst(typeName) + name.slice(1) : name.replace("*", () => typeName);
}

/** `dbConfig` for `DbConfig` and for `DBConfig`. */
export function lowerFirst(name: string): string {
  return name.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase());
}
