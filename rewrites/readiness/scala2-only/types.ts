/** Types that Scala 3 rejects, and whose repair is a choice of design. */
import type { FileContext } from "../../../core/engine";
import {
  Flag,
  argumentType,
  classOf,
  dealias,
  goesAgainstVariance,
  isScala2,
  mentions,
  somePart,
  varianceOf,
  widen,
  type Sym,
  type Type,
} from "../../../core/semantics";
import type { Arguments, Expr, Param, TypeProject } from "../../../core/syntax";

export function reportProjection(node: TypeProject, { file, types, report }: FileContext): void {
  if (!isScala2(file)) return;
  const prefix = dealias(types.typeOf(node.qualifier));
  if (prefix.kind !== "ref" || prefix.sym.isTemplate || prefix.sym.bounds.upper.kind === "unknown") return;
  report.todo(
    node,
    "Scala 3 cannot project from an abstract type",
    "use a path such as `x.T`, another type parameter, or a match type",
  );
}

/** A default whose parameter's type is generic has the type of its own expression, and Scala 3 checks that. */
export function reportDefaultVariance(param: Param, { file, types, report }: FileContext): void {
  const method = param.parent?.parent;
  if (param.default === null || param.type === null || method?.kind !== "DefDef" || !isScala2(file)) return;
  const sym = method.clauses[0].kind === "TypeParamClause" ? types.definedBy(method) : undefined;
  if (sym?.shape.kind !== "poly" || !mentions(types.typeOf(param.type), typeParamsOf(sym))) return;
  if (sym.isLocal || sym.is(Flag.Private) || !goesAgainstVariance(widen(types.typeOf(param.default)), 1)) return;
  report.todo(
    param.default,
    "Scala 3 checks the variance of a default argument",
    "add an overload in place of the default",
  );
}

export function reportByNameArguments(list: Arguments, { types, report }: FileContext): void {
  const binding = types.bindingOf(list);
  if (binding?.method?.shape.kind !== "poly" || binding.isTupled) return;
  const params = typeParamsOf(binding.method);
  const bindsByName = (declared: Type, actual: Type): boolean => {
    if (declared.kind !== "ref") return false;
    if (actual.kind === "byName") return params.includes(declared.sym);
    return (
      actual.kind === "ref" &&
      actual.sym === declared.sym &&
      actual.args.some((arg, i) => i < declared.args.length && bindsByName(dealias(declared.args[i]), dealias(arg)))
    );
  };
  list.values.forEach((value, i) => {
    const actual = dealias(widen(types.typeOf(value)));
    if (!somePart(actual, ({ kind }) => kind === "byName")) return;
    if (!bindsByName(dealias(argumentType(binding.params[i].info)), actual)) return;
    report.todo(
      value,
      "Scala 3 does not take `=> T` as a type argument",
      "write a lambda, or a method that takes the by-name function",
    );
  });
}

/** Two values from separate matches of a generic class are passed as if their type arguments were the same. */
export function reportUnrelatedMatches(list: Arguments, context: FileContext): void {
  const { types, report } = context;
  const binding = list.values.length > 1 ? types.bindingOf(list) : undefined;
  if (binding?.method?.shape.kind !== "poly" || binding.isTupled) return;
  const params = typeParamsOf(binding.method);
  const sources = new Map<Sym, Sym>();
  for (const [i, value] of list.values.entries()) {
    const variable = matchedBlindly(value, context);
    const declared = variable && dealias(binding.params[i].info);
    if (!variable || declared?.kind !== "ref") continue;
    for (const [at, arg] of declared.args.entries()) {
      if (arg.kind !== "ref" || !params.includes(arg.sym) || varianceOf(declared.sym.typeParams[at]) !== 0) continue;
      if ((sources.get(arg.sym) ?? variable) !== variable) {
        return report.todo(
          value,
          "Scala 3 does not take two matched values to have the same type arguments",
          "give the method a type parameter for each argument, or cast one argument to the type of the other",
        );
      }
      sources.set(arg.sym, variable);
    }
  }
}

/** The variable of `x @ C(..)`, where what is matched says nothing of `C`'s type arguments. */
function matchedBlindly(value: Expr, { types }: FileContext): Sym | undefined {
  const sym = value.kind === "Ident" ? types.symbolOf(value) : undefined;
  const bind = sym?.nameNode?.parent;
  if (bind?.kind !== "PatBind" || bind.pattern.kind !== "PatExtract") return undefined;
  const scrutinee = types.expectedTypeOf(bind);
  return scrutinee.kind === "any" || classOf(scrutinee)?.typeParams.length === 0 ? sym : undefined;
}

/** As the method's own parameters mention them. */
function typeParamsOf({ shape }: Sym): Sym[] {
  return shape.kind === "poly" ? shape.params.map((param) => param.original ?? param) : [];
}
