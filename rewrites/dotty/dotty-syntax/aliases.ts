// Dotty let an alias stand for a type constructor without repeating its parameters.
import type { FileContext } from "../../../core/engine";
import { insertAfter, parenthesize, Precedence } from "../../../core/print";
import { ANY, dealias, NOTHING, type Sym, type Type } from "../../../core/semantics";
import { freshName, type TypeDef } from "../../../core/syntax";

const NAMES = ["X", "Y", "Z"];

export function rewriteConstructorAlias(alias: TypeDef, context: FileContext): void {
  const { rhs, name } = alias;
  if (rhs === null || alias.typeParams !== null || alias.upper !== null || alias.lower !== null) return;
  if (!["TypeName", "TypeSelect", "TypeProject", "TypeApplied", "TypeInfix"].includes(rhs.kind)) return;
  const { source, types, report } = context;
  const params = paramsOf(dealias(types.typeOf(rhs)));
  if (params.length === 0) return;
  if (!params.every(isUnbounded))
    return report.todo(name, "an alias of a type constructor needs parameters now", "write them with their bounds");
  const taken = source.tokens.names(alias);
  const names = params.map((_, index) => freshName(NAMES[index % NAMES.length], taken));
  report.change(name, "give the alias its type parameters", [
    insertAfter(name, `[${params.map((param, index) => names[index] + kindOf(param)).join(", ")}]`),
    parenthesize(rhs, Precedence.Simple),
    insertAfter(alias, `[${names.join(", ")}]`),
  ]);
}

function paramsOf(type: Type): readonly Sym[] {
  if (type.kind === "lambda") return type.params;
  return type.kind === "ref" && type.args.length === 0 ? type.sym.typeParams : [];
}

function isUnbounded(param: Sym): boolean {
  const body = (bound: Type): Type => (bound.kind === "lambda" ? bound.body : bound);
  const { lower, upper } = param.bounds;
  return body(lower) === NOTHING && body(upper) === ANY && param.typeParams.every(isUnbounded);
}

function kindOf({ typeParams }: Sym): string {
  return typeParams.length === 0 ? "" : `[${typeParams.map((param) => `_${kindOf(param)}`).join(", ")}]`;
}
