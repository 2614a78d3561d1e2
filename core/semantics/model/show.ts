import type { Sym } from "./symbols";
import { ANY, NOTHING, isMethodic, type Bounds, type Type } from "./types";

/** A type for messages and tests, by simple names. It need not be valid source. */
export function showType(type: Type, depth = 0): string {
  if (depth > 12) return "…";
  const show = (part: Type): string => showType(part, depth + 1);
  const list = (types: readonly Type[]): string => (types.length === 0 ? "" : `[${types.map(show).join(", ")}]`);
  const limits = ({ lower, upper }: Bounds): string =>
    lower === upper
      ? ` = ${show(upper)}`
      : (lower === NOTHING ? "" : ` >: ${show(lower)}`) + (upper === ANY ? "" : ` <: ${show(upper)}`);
  const signature = (info: Type): string =>
    info.kind === "bounds" ? limits(info) : isMethodic(info) ? show(info) : `: ${show(info)}`;
  switch (type.kind) {
    case "ref":
      return type.sym.name + (type.sym.kind === "object" ? ".type" : list(type.args));
    case "applied":
      return show(type.constructor) + list(type.args);
    case "singleton":
      return `${type.sym.name}.type`;
    case "this":
      return `${type.cls.name}.this.type`;
    case "constant":
      return type.value;
    case "and":
    case "or":
      return type.parts.map(show).join(type.kind === "and" ? " & " : " | ");
    case "refined":
      return `${show(type.base)} { ${type.members.map(({ sym, info }) => sym.name + signature(info)).join("; ")} }`;
    case "lambda":
      return `[${type.params.map(({ name }) => name).join(", ")}] =>> ${show(type.body)}`;
    case "bounds":
      return `?${limits(type)}`;
    case "method": {
      const params = type.params.map(({ name }, i) => `${name}: ${show(type.paramTypes[i])}`).join(", ");
      return `(${type.mode === "plain" ? "" : `${type.mode} `}${params})${signature(type.result)}`;
    }
    case "poly":
      return `[${type.params.map(({ name }, i) => name + limits(type.bounds[i])).join(", ")}]${signature(type.result)}`;
    case "byName":
      return `=> ${show(type.type)}`;
    case "repeated":
      return `${show(type.type)}*`;
    case "var":
      return type.instance === null ? `?${type.origin.name}` : show(type.instance);
    default:
      return { any: "Any", nothing: "Nothing", null: "Null", unknown: "<unknown>", wild: "?" }[type.kind];
  }
}

export function showSymbol(sym: Sym): string {
  if (sym.isTemplate || sym.kind === "package" || sym.isType) return `${sym.kind} ${sym.fullName}`;
  return sym.fullName + (isMethodic(sym.info) ? "" : ": ") + showType(sym.info);
}
