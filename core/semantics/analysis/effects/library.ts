import { Flag } from "../../../classpath/declarations";
import type { Sym } from "../../model/symbols";

const NUMBER = "(Byte|Short|Char|Int|Long|Float|Double|Boolean)";

/** Standard methods that only build a value: they run no function that they are given, and do not throw. */
const PURE_METHODS = new RegExp(
  `^(${[
    String.raw`scala\.Predef\.(implicitly|summon|identity|classOf|locally|\$conforms|ArrowAssoc(\.->)?)`,
    String.raw`scala\.(Some|Option|Tuple\d+|Symbol|util\.(Left|Right|Success)|reflect\.ClassTag)\.(apply|empty)`,
    String.raw`scala\.math\.(Ordering(\.CachedReverse)?|Equiv|PartialOrdering)\.(by|on|orElse|orElseBy|fromLessThan|fromFunction|reverse|apply|Option|Tuple\d)`,
    String.raw`scala\.concurrent\.duration\.(Duration(Int|Long|Conversions)(\.\w+)?|Duration\.from\w+)`,
    String.raw`scala\.collection\.immutable\.((List|Vector|Seq)\.(apply|::)|(List|Vector|Set|Map|Seq)\.empty)`,
    String.raw`scala\.Function1\.(andThen|compose)`,
    String.raw`scala\.${NUMBER}\.([-+*<>&|^]|[<>=!]=|&&|\|\||<<|>>>?|unary_.|to${NUMBER})`,
    String.raw`(scala\.Any|java\.lang\.Object)\.isInstanceOf`,
  ].join("|")})$`,
);

const PURE_CLASSES =
  /^(java\.lang\.Object|scala\.(Any|AnyVal|Some|Tuple\d+|Conversion|runtime\.Abstract\w*Function\d*))$/;

/** `holder` is the object that the member is selected from, if it is one. */
export function isPureLibraryMember(sym: Sym, holder: Sym | null): boolean {
  if (sym.kind !== "method") return !/^java\.lang\.System\.(in|out|err)$/.test(sym.fullName);
  return PURE_METHODS.test(sym.fullName) || (holder !== null && PURE_METHODS.test(`${holder.fullName}.${sym.name}`));
}

/** We cannot read a library's initializers. A trait with no fields is taken to have no effects. */
export function isPureLibraryClass(cls: Sym): boolean {
  if (PURE_CLASSES.test(cls.fullName)) return true;
  const hasState = cls.declarations.all.some((sym) => sym.kind === "value" && !sym.is(Flag.Abstract | Flag.Lazy));
  return cls.is(Flag.Trait) && !hasState;
}
