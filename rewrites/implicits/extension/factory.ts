/** The proof that an `implicit def` does nothing but build its class. */
import { holdBack } from "../../../core/refactor";
import {
  argumentType,
  clausesOf,
  dealias,
  finalResult,
  identical,
  refsTo,
  substitute,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import type { DefDef, Init } from "../../../core/syntax";
import { receiverOf, type Wrapper } from "./wrapper";

const MORE_THAN_A_CALL = "the conversion does more than wrap its argument";

/** The types of the implicit parameters of the conversion, in terms of the type parameters of the class. */
export function checkFactory(wrapper: Wrapper, node: DefDef, init: Init, types: Semantics): Type[] {
  const { cls, conversion } = wrapper;
  const remedy = `give \`${conversion.name}\` and \`${cls.name}\` the same parameters`;
  const { info } = conversion;
  const own = info.kind === "poly" ? info.params : [];
  const result = dealias(finalResult(info));
  const args = result.kind === "ref" && result.sym === cls ? result.args : holdBack(MORE_THAN_A_CALL, remedy);
  const params = args.map((arg) => own.find((param) => identical(arg, refsTo([param])[0])));
  if (new Set([...params, undefined]).size !== params.length + 1 || own.length !== params.length) {
    holdBack(MORE_THAN_A_CALL, remedy);
  }
  const inClass = (type: Type): Type => substitute(type, params as Sym[], refsTo(cls.typeParams));
  const sameBounds = (param: Sym, i: number): boolean =>
    info.kind === "poly" && identical(inClass(info.bounds[own.indexOf(params[i] as Sym)]), param.bounds);

  const [first, ...rest] = clausesOf(info);
  const taken = inClass(first.paramTypes[0]);
  const wrapped = types.definedBy(receiverOf(wrapper))?.info ?? holdBack(MORE_THAN_A_CALL, remedy);
  const isFaithful =
    identical(argumentType(taken), argumentType(wrapped)) &&
    (wrapped.kind !== "byName" || taken.kind === "byName") &&
    cls.typeParams.every(sameBounds) &&
    rest.every(({ mode }) => mode !== "plain") &&
    passesOnlyParameters(node, init, types);
  if (!isFaithful) holdBack(MORE_THAN_A_CALL, remedy);
  return rest.flatMap(({ paramTypes }) => paramTypes.map(inClass));
}

function passesOnlyParameters(node: DefDef, { argLists }: Init, types: Semantics): boolean {
  const params = node.clauses.flatMap((clause) => (clause.kind === "ParamClause" ? clause.params : []));
  const indexes = argLists.flatMap(({ values }) =>
    values.map((value) => params.findIndex((param) => value.kind === "Ident" && types.symbolOf(value)?.node === param)),
  );
  return indexes[0] === 0 && indexes.slice(1).every((index) => index > 0);
}
