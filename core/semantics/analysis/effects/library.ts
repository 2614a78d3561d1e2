/** What we know of code that we cannot read: the standard library from these lists, and others from their data files. */
import { Flag } from "../../../classpath/declarations";
import type { LibraryFacts } from "../../../libraries";
import { classMembers } from "../../model/members";
import { CONSTRUCTOR, type Sym } from "../../model/symbols";
import { clausesOf } from "../../model/types";
import { classOf } from "../../model/views";
import { libraryFactsOf } from "../../project";
import type { Semantics } from "../../semantics";

const NUMBER = "(Byte|Short|Char|Int|Long|Float|Double|Boolean)";
const SEQUENCE = "(List|Vector|Seq|IndexedSeq|Queue)";

/** A dot in a pattern stands for itself. */
function anyOf(...patterns: string[]): RegExp {
  return new RegExp(`^(${patterns.join("|").replaceAll(".", "\\.")})$`);
}

/** They only build a value that has no state. They run no function that they are given, and do not throw. */
const VALUE_BUILDERS = anyOf(
  String.raw`scala.Predef.(implicitly|summon|identity|classOf|locally|valueOf|\$conforms|ArrowAssoc(.->)?)`,
  String.raw`scala.Predef.(augmentString|\w+Wrapper|[a-z]+2[A-Z]\w+)`,
  String.raw`scala.(Some|Option|Tuple\d+|Symbol|util.(Left|Right|Success|Failure)|reflect.ClassTag).(apply|empty)`,
  String.raw`scala.(Option.(isEmpty|isDefined|nonEmpty|toList)|<:<.refl|DummyImplicit.dummyImplicit)`,
  String.raw`scala.(CanEqual.(derived|canEqual\w+)|util.NotGiven.(value|default))`,
  String.raw`scala.math.(Ordering(.CachedReverse)?|Equiv|PartialOrdering).(by|on|orElse|orElseBy|reverse|apply)`,
  String.raw`scala.math.(Ordering|Equiv).(from\w+|reference|universal|Option|Iterable|Tuple\d)`,
  String.raw`scala.math.(LowPriorityOrderingImplicits|Ordering.ExtraImplicits).(ordered|comparatorTo\w+|\w+Ordering)`,
  String.raw`scala.math.(Numeric|Integral|Fractional).apply`,
  String.raw`scala.concurrent.duration.(Duration(Int|Long|Double|Conversions)(.\w+)?|Duration.from\w+)`,
  String.raw`scala.concurrent.duration.(FiniteDuration.(apply|<init>|to(Nanos|Micros|Millis|Seconds|Minutes|Hours|Days)))`,
  String.raw`scala.concurrent.(Future.(successful|failed|fromTry)|ExecutionContext.(global|Implicits.global))`,
  String.raw`scala.collection.immutable.${SEQUENCE}.(apply|::|:::|\+:|:\+|prepended|appended|reverse|length|size)`,
  String.raw`scala.collection.immutable.(${SEQUENCE}|LazyList|(Sorted|Tree|List|Hash)?(Set|Map)).(empty|isEmpty|nonEmpty)`,
  String.raw`scala.collection.(IterableFactory.iterableFactory|MapFactory.mapFactory|Factory.(string|array)Factory)`,
  String.raw`scala.(Function\d+.(andThen|compose|curried|tupled)|Function.(tupled|untupled|uncurried|unlift))`,
  String.raw`scala.PartialFunction.(empty|fromFunction|lift|orElse|andThen|compose)`,
  String.raw`scala.${NUMBER}.([-+*<>&|^]|[<>=!]=|&&|\|\||<<|>>>?|unary_\W|to${NUMBER}|\w+2\w+)`,
  String.raw`scala.(math.(min|max|abs|pow|sqrt)|runtime.Rich${NUMBER}.(min|max|abs|to|until))`,
  String.raw`scala.collection.StringOps.stripMargin`,
  String.raw`(scala.Any|java.lang.Object).(isInstanceOf|getClass)`,
  String.raw`java.lang.(String.(length|isEmpty|trim)|Class.get(Simple)?Name)`,
  String.raw`java.util.Comparator.(comparing\w*|thenComparing\w*|naturalOrder|reverseOrder|reversed|nulls(First|Last))`,
  String.raw`java.util.(Optional.(empty|ofNullable)|Collections.empty(List|Set|Map)|UUID.<init>)`,
  String.raw`java.time.(Clock.(systemUTC|system|fixed)|Instant.ofEpochMilli|Period.of\w*)`,
  String.raw`java.time.(Duration.of(Nanos|Millis|Seconds|Minutes|Hours|Days)|format.DateTimeFormatter.with(Zone|Locale))`,
);

/** The same, but for the overloads that parse a text, or that refuse some numbers. */
const BUILDERS_FROM_EXACT_VALUES = anyOf(
  String.raw`scala.math.(BigInt|BigDecimal).(apply|(int|long)2big\w+)`,
  String.raw`scala.(concurrent.duration.Duration.(apply|create)|io.Codec.(apply|<init>|charset2codec))`,
);
const INEXACT = /^(java\.lang\.String|scala\.(Double|Float|Array|util\.Random))$/;

/** They build something that has state, so they may be put off, but not shared. */
const STATE_BUILDERS = anyOf(
  String.raw`scala.collection.(mutable.\w+|concurrent.TrieMap).empty`,
  String.raw`scala.concurrent.(Promise.apply|ExecutionContext.fromExecutor(Service)?)`,
  String.raw`java.util.concurrent.atomic.Atomic(Boolean|Integer|Long|Reference).<init>`,
);

/** They hash their keys, which runs no code of the project if those are plain data. */
const HASHING_BUILDERS = anyOf(String.raw`scala.collection.immutable.((Set|Map).apply|(List|Vector).to(Set|Map))`);

/** They do nothing but run the function that they are given. */
const FUNCTION_RUNNERS = anyOf(
  String.raw`scala.(Option|Some|collection.immutable.(List|Vector)).(map|filter|filterNot|find|exists|forall)`,
);

const PURE_CLASSES =
  /^(java\.lang\.Object|scala\.(Any|AnyVal|Some|Tuple\d+|Conversion|runtime\.Abstract\w*Function\d*))$/;

/** An inherited member also goes by the name of the class or object that it is selected from. */
export function namesOfMember(sym: Sym, holder: Sym | null): string[] {
  return holder === null || holder === sym.owner ? [sym.fullName] : [sym.fullName, `${holder.fullName}.${sym.name}`];
}

export class LibraryEffects {
  private readonly facts: LibraryFacts;

  constructor(
    private readonly types: Semantics,
    private readonly mayBuildState: boolean,
  ) {
    this.facts = libraryFactsOf(types.project);
  }

  isPureMember(sym: Sym, holder: Sym | null): boolean {
    if (sym.kind !== "method") return !/^java\.lang\.System\.(in|out|err)$/.test(sym.fullName);
    // A class and its companion share a name. A listed `apply` is the companion's, not that of a list or a decoder.
    const receiver = holder ?? sym.owner;
    if (sym.name === "apply" && receiver?.kind === "class" && this.types.companionOf(receiver) !== undefined)
      return false;
    return namesOfMember(sym, holder).some(
      (name) =>
        VALUE_BUILDERS.test(name) ||
        (BUILDERS_FROM_EXACT_VALUES.test(name) && takesExactValues(sym)) ||
        (this.mayBuildState && STATE_BUILDERS.test(name)) ||
        (this.facts.onlyBuildsValue(name) && !this.hasNamesakeInCompanion(sym, holder)),
    );
  }

  /** A listed name that both have is the companion's: `Show.show(f)` builds, and `instance.show(a)` runs `f`. */
  private hasNamesakeInCompanion(method: Sym, holder: Sym | null): boolean {
    return [holder, method.owner].some((cls) => {
      const companion = cls?.kind === "class" ? this.types.companionOf(cls) : undefined;
      const namesakes = companion === undefined ? [] : classMembers(companion, method.name);
      return namesakes.length > 0 && !namesakes.includes(method);
    });
  }

  hashesKeys(sym: Sym, holder: Sym | null): boolean {
    const isLookup = sym.name === "apply" && holder?.kind !== "object";
    return !isLookup && namesOfMember(sym, holder).some((name) => HASHING_BUILDERS.test(name));
  }

  onlyRunsFunction(sym: Sym, holder: Sym | null): boolean {
    return namesOfMember(sym, holder).some((name) => FUNCTION_RUNNERS.test(name));
  }

  /** A builder from the data files does not run its by-name arguments either. Some of the standard ones do. */
  delaysArguments(method: Sym): boolean {
    return this.mayBuildState && this.facts.onlyBuildsValue(method.fullName);
  }

  /** Whether its constructor is listed, which speaks for its parents too. */
  isListedClass(cls: Sym): boolean {
    return cls.declarations.get(CONSTRUCTOR, false).some((constructor) => this.isPureMember(constructor, null));
  }

  /** We cannot read a library's initializers. A trait with no fields is taken to have no effects. */
  isPureClass(cls: Sym): boolean {
    if (PURE_CLASSES.test(cls.fullName)) return true;
    const hasState = cls.declarations.all.some((sym) => sym.kind === "value" && !sym.is(Flag.Abstract | Flag.Lazy));
    return cls.is(Flag.Trait) && !hasState;
  }
}

function takesExactValues(method: Sym): boolean {
  return clausesOf(method.info)
    .flatMap(({ paramTypes }) => paramTypes)
    .every((type) => !INEXACT.test(classOf(type)?.fullName ?? ""));
}
