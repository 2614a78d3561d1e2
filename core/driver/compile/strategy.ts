import { distinct, type Fault, keyOf, type Remedy, type Repair, touches } from "./remedy";
import type { Suspicion } from "./suspects";

/**
 * The search for what cures one fault. It yields a set of remedies to try, and is resumed with the faults that its site
 * then has, or with null if the set could not be tried or did harm elsewhere.
 */
export type Steps<Result> = Generator<readonly Remedy[], Result, readonly Fault[] | null>;

export interface Cure {
  readonly remedies: readonly Remedy[];
  /** Those that the site has with them. */
  readonly faults: readonly Fault[];
}

export interface Advisor {
  repairsFor(fault: Fault): readonly Repair[];
  /** Of those, the one to try before all others. */
  favourite(fault: Fault, repairs: readonly Repair[]): readonly Repair[];
  suspectsOf(fault: Fault): Suspicion;
  /** Every optional change in the unit. */
  allOptional(): readonly Remedy[];
}

const FIRST_SINGLES = 5;
const GLANCE_SINGLES = 3;
const MAX_SINGLES = 12;
const MAX_TOGETHER = 24;
const MAX_CASTS = 3;
const MAX_FOLLOW_UPS = 2;
const FOLLOW_UP_SINGLES = 4;

export class Strategy {
  private readonly known: ReadonlySet<string>;
  private followUps = 0;
  /** The remedies among which it is now looking for those that are needed. */
  narrowed: readonly Remedy[] = [];

  /** `others` are all the faults that the site has now. */
  constructor(
    private readonly fault: Fault,
    others: readonly Fault[],
    private readonly advisor: Advisor,
  ) {
    this.known = new Set(others.map(keyOf));
  }

  *search(): Steps<Cure | null> {
    const { optional, needed } = this.advisor.suspectsOf(this.fault);
    // A warning is no reason to write anything out.
    const all = this.fault.kind === "warning" ? [] : this.advisor.repairsFor(this.fault);
    const favourite = this.advisor.favourite(this.fault, all);
    const others = all.filter((repair) => !favourite.includes(repair));
    const repairs = others.filter(({ form }) => form !== "cast");
    const casts = this.fault.kind === "error" ? others.filter(({ form }) => form === "cast") : [];
    return (
      (yield* this.smallestOf(optional)) ??
      (yield* this.firstOf(favourite)) ??
      (yield* this.firstOf(repairs.slice(0, FIRST_SINGLES))) ??
      (this.fault.kind === "error" ? yield* this.firstOf(needed.slice(0, 2)) : null) ??
      (yield* this.smallestOf(together(all))) ??
      // If a wildcard is what the message is about, no other repair is likely to help.
      (yield* this.firstOf(casts.splice(0, Number(/\[\? |\?\d+\.CAP/.test(this.fault.message))))) ??
      (yield* this.firstOf(repairs.slice(FIRST_SINGLES, MAX_SINGLES))) ??
      (yield* this.smallestOf(this.advisor.allOptional())) ??
      (yield* this.firstOf(casts.slice(0, MAX_CASTS)))
    );
  }

  /** A short search, for a fault that is unlikely to be cured. */
  *glance(isWorthIt: boolean): Steps<Cure | null> {
    const repairs = isWorthIt && this.fault.kind !== "warning" ? this.advisor.repairsFor(this.fault) : [];
    this.followUps = MAX_FOLLOW_UPS;
    return yield* this.firstOf(repairs.filter(({ form }) => form !== "cast").slice(0, GLANCE_SINGLES));
  }

  private *firstOf(remedies: readonly Remedy[]): Steps<Cure | null> {
    for (const remedy of remedies) {
      const faults = yield [remedy];
      if (this.isCured([remedy], faults)) return { remedies: [remedy], faults };
      const cure =
        faults !== null && remedy.kind === "repair" && remedy.form !== "cast" && (yield* this.followUp(remedy, faults));
      if (cure) return cure;
    }
    return null;
  }

  /** One repair may need another, as a type argument needs its `ClassTag`. */
  private *followUp(first: Repair, faults: readonly Fault[]): Steps<Cure | null> {
    if (faults.some((fault) => keyOf(fault) === keyOf(this.fault)) || this.followUps++ >= MAX_FOLLOW_UPS) return null;
    const [next] = this.newAmong(faults);
    const isOther = ({ key, form }: Repair): boolean => key !== first.key && form !== "cast";
    for (const second of this.advisor.repairsFor(next).filter(isOther).slice(0, FOLLOW_UP_SINGLES)) {
      const remedies = [first, second];
      const after = yield remedies;
      if (this.isCured(remedies, after)) return { remedies, faults: after };
    }
    return null;
  }

  /** If all of the remedies together cure the fault, a part of them that does and of which none can be left out. */
  private *smallestOf(remedies: readonly Remedy[]): Steps<Cure | null> {
    if (remedies.length === 0) return null;
    const faults = yield remedies;
    if (!this.isCured(remedies, faults)) return null;
    this.narrowed = remedies;
    const smallest = yield* this.needed([], remedies);
    const after = yield smallest;
    this.narrowed = [];
    return this.isCured(smallest, after) ? { remedies: smallest, faults: after } : null;
  }

  /** What `given` needs of `rest`, with all of which it is a cure. It prefers the earlier ones. */
  private *needed(given: readonly Remedy[], rest: readonly Remedy[]): Steps<readonly Remedy[]> {
    if (rest.length === 1) return rest;
    const [first, second] = [rest.slice(0, rest.length >>> 1), rest.slice(rest.length >>> 1)];
    if (yield* this.cures([...given, ...first])) return yield* this.needed(given, first);
    const ofSecond = yield* this.needed([...given, ...first], second);
    if (yield* this.cures([...given, ...ofSecond])) return ofSecond;
    return [...(yield* this.needed([...given, ...ofSecond], first)), ...ofSecond];
  }

  private *cures(remedies: readonly Remedy[]): Steps<boolean> {
    return this.isCured(remedies, yield remedies);
  }

  /** The fault went. It may have hidden others, but none has appeared at its place or at that of a repair. */
  private isCured(remedies: readonly Remedy[], faults: readonly Fault[] | null): faults is readonly Fault[] {
    const { fault } = this;
    if (faults === null || faults.some((other) => keyOf(other) === keyOf(fault))) return false;
    const fresh = this.newAmong(faults);
    if (fault.kind !== "error" || remedies.some(({ kind }) => kind === "undo")) {
      return fresh.every((other) => fault.kind === "error" && !touches(other, fault));
    }
    const places = [
      fault,
      ...remedies.flatMap((remedy) =>
        remedy.kind === "repair" && remedy.form !== "result-type" && remedy.path === fault.path ? remedy.at : [],
      ),
    ];
    return !fresh.some((other) => other.phase <= fault.phase && places.some((place) => touches(place, other)));
  }

  private newAmong(faults: readonly Fault[]): Fault[] {
    return faults.filter((fault) => !this.known.has(keyOf(fault)));
  }
}

/** All that Scala 2 inferred nearby, in the forms that can stand together. */
function together(repairs: readonly Repair[]): Repair[] {
  const forms = ["type-arguments", "parameter-types", "conversion", "result-type", "implicit-arguments"];
  const onePerPlace = new Map<string, Repair>();
  for (const repair of repairs.filter(({ form }) => forms.includes(form ?? ""))) {
    const { start, end } = repair.edits[0].span;
    const place = `${repair.form} ${start} ${end}`;
    if (!onePerPlace.has(place)) onePerPlace.set(place, repair);
  }
  const chosen = distinct(onePerPlace.values()).slice(0, MAX_TOGETHER);
  return chosen.length > 1 ? chosen : [];
}
