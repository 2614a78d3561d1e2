import type { Span } from "../../print";
import type { ProjectFile } from "../../semantics";
import { cached } from "../../util/memo";
import type { Candidates } from "./candidates";
import { type Checker, CRASH } from "./checker";
import type { Draft } from "./draft";
import type { Lessons } from "./lessons";
import { contains, distinct, type Fault, keyOf, type Remedy, touches } from "./remedy";
import { nodeAt, siteOf } from "./sites";
import { type Advisor, type Cure, type Steps, Strategy } from "./strategy";
import type { Suspects } from "./suspects";
import type { Unit } from "./units";

export interface SearchContext {
  readonly draft: Draft;
  readonly unit: Unit;
  readonly checker: Checker;
  readonly candidates: Candidates;
  readonly suspects: Suspects;
  readonly lessons: Lessons;
  /** Types every file in each round, for faults that do not show when only a part is compiled. */
  readonly isWide: boolean;
  onRound(faultsLeft: number): void;
}

/** A remedy that the search took, with the fault that it was taken for. */
export interface Accepted {
  readonly remedy: Remedy;
  readonly fault: Fault;
}

interface Site extends Span {
  readonly path: string;
}

/** One fault that is being worked on. */
interface Attempt {
  readonly fault: Fault;
  readonly site: Site;
  readonly strategy: Strategy;
  readonly steps: Steps<Cure | null>;
  trial: readonly Remedy[];
}

const MAX_ROUNDS = { narrow: 400, wide: 16 };
const MAX_FAILURES_IN_SITE = 3;

/** Works on many faults at once: each compilation tries one set of remedies for each site. */
export class Search {
  readonly accepted: Accepted[] = [];
  /** The faults for which nothing helped, by their keys. */
  readonly hopeless = new Map<string, Fault>();
  private faults: Fault[];
  private readonly standing: ReadonlySet<string>;
  private attempts: Attempt[] = [];
  private readonly sites = new Map<string, Site>();
  private readonly phase: number;
  private readonly differences: ReadonlySet<string>;
  private readonly findsWarnings: boolean;

  /** `given` are the remedies with which the faults were found. `standing` are the unit's faults that are not to be worked on. */
  constructor(
    private readonly context: SearchContext,
    private readonly given: readonly Remedy[],
    faults: readonly Fault[],
    standing: readonly Fault[],
  ) {
    this.faults = [...faults, ...standing];
    this.standing = new Set(standing.map(keyOf));
    this.phase = faults.reduce((latest, { phase }) => Math.max(latest, phase), 0);
    this.findsWarnings = faults.some(({ kind }) => kind === "warning");
    this.differences = new Set(faults.filter(({ kind }) => kind === "difference").map(keyOf));
  }

  async run(): Promise<void> {
    const limit = this.context.isWide ? MAX_ROUNDS.wide : MAX_ROUNDS.narrow;
    for (let round = 0; round < limit && this.startAttempts(); round++) await this.round();
    await this.dropNeedless();
  }

  private get remedies(): Remedy[] {
    return distinct([...this.given, ...this.accepted.map(({ remedy }) => remedy)]);
  }

  /** Takes up the first open fault of each free site, and says whether there is work. */
  private startAttempts(): boolean {
    const open = this.faults.toSorted((a, b) => a.start - b.start);
    for (const fault of open) {
      if (!this.isOpen(fault)) continue;
      const site = this.siteOf(fault);
      if (this.attempts.some((other) => other.site.path === site.path && overlap(other.site, site))) continue;
      const neighbours = this.faultsIn(site, this.faults);
      // Beside an error that stays, most others are its echoes.
      const failures = neighbours.filter((other) => other.kind === "error" && !this.isOpen(other)).length;
      const strategy = new Strategy(fault, neighbours, this.advisor);
      const steps = failures === 0 ? strategy.search() : strategy.glance(failures < MAX_FAILURES_IN_SITE);
      const attempt = { fault, site, steps, strategy, trial: [] };
      this.attempts.push(attempt);
      this.resume(attempt, null);
    }
    return this.attempts.length > 0;
  }

  private isOpen(fault: Fault): boolean {
    return !this.hopeless.has(keyOf(fault)) && !this.standing.has(keyOf(fault));
  }

  private get advisor(): Advisor {
    const { candidates, suspects, unit } = this.context;
    const isNew = (remedy: Remedy): boolean => !this.remedies.some(({ key }) => key === remedy.key);
    return {
      repairsFor: (fault) => candidates.for(fault, this.fileOf(fault)).filter(isNew),
      favourite: (fault, repairs) => this.context.lessons.favourite(fault, repairs),
      suspectsOf: (fault) => suspects.of(fault, this.fileOf(fault)),
      allOptional: () =>
        suspects.allOptional(
          new Set([unit, ...unit.upstream].flatMap(({ sources }) => sources.map(({ path }) => path))),
        ),
    };
  }

  /** Gives an attempt the outcome of its trial, and takes its next trial that can be written. */
  private resume(attempt: Attempt, outcome: readonly Fault[] | null): void {
    let step = attempt.steps.next(outcome);
    while (!step.done && !this.canWrite([...this.remedies, ...step.value])) step = attempt.steps.next(null);
    if (!step.done) {
      attempt.trial = step.value;
      return;
    }
    const { fault, site } = attempt;
    this.attempts = this.attempts.filter((other) => other !== attempt);
    if (step.value === null) {
      // The same message at the same site has had the same candidates.
      const twins = this.faultsIn(site, this.faults).filter(
        ({ id, message }) => id === fault.id && firstLine(message) === firstLine(fault.message),
      );
      for (const each of [fault, ...twins]) this.hopeless.set(keyOf(each), each);
      return;
    }
    this.context.lessons.learn(fault, step.value.remedies);
    this.accepted.push(...step.value.remedies.map((remedy) => ({ remedy, fault })));
    const cured = this.faultsIn(site, this.faults);
    this.faults = [...this.faults.filter((other) => !cured.includes(other)), ...step.value.faults];
  }

  private async round(): Promise<void> {
    // What may harm other sites is not tried beside what is harmless, which would get the blame.
    const far = this.attempts.filter(mayDoHarm);
    const isFar = far.length * 2 >= this.attempts.length;
    const batch = this.writableTogether(
      isFar ? withoutSharedSuspects(far) : this.attempts.filter((attempt) => !mayDoHarm(attempt)),
    );
    const trials = batch.flatMap(({ trial }) => trial);
    const whole = new Set(trials.flatMap(filesToWatch));
    this.context.onRound(this.faults.length);
    const found = await this.probe(
      [...this.remedies, ...trials],
      batch.map(({ site }) => site),
      whole,
    );

    const fresh = found.filter(
      (fault) => fault.kind === "error" && !this.faults.some((known) => keyOf(known) === keyOf(fault)),
    );
    const harm = fresh.filter((fault) => !batch.some(({ site }) => isIn(fault, site)) && !this.liesInKnownSite(fault));
    const stoppers = fresh.filter(({ id, phase }) => id === CRASH || phase < this.phase);
    const isBehind = ({ site, trial }: Attempt, fault: Fault): boolean =>
      isIn(fault, site) ||
      (fault.id === CRASH && fault.path === site.path) ||
      trial.flatMap(filesToWatch).includes(fault.path ?? "");
    const takenBefore = this.accepted.length;
    if (stoppers.length > 0) {
      // The compiler did not get as far as the other trials.
      const culprits = batch.filter((attempt) => stoppers.some((fault) => isBehind(attempt, fault)));
      for (const attempt of culprits.length > 0 ? culprits : batch) this.resume(attempt, null);
    } else {
      for (const attempt of batch) {
        this.resume(
          attempt,
          harm.some((fault) => isBehind(attempt, fault)) ? null : this.faultsIn(attempt.site, found),
        );
      }
    }
    const reachedFar = this.accepted.slice(takenBefore).some((each) => !this.isNear(each));
    if (reachedFar && this.faults.some((fault) => this.isOpen(fault))) await this.refresh();
  }

  /** After a remedy that reaches far, finds out which of the faults are still there. */
  private async refresh(): Promise<void> {
    const sites = this.faults.filter((fault) => this.isOpen(fault)).map((fault) => this.siteOf(fault));
    const found = await this.probe(this.remedies, sites);
    const isChecked = (fault: Fault): boolean => sites.some((site) => isIn(fault, site));
    this.faults = [...this.faults.filter((fault) => !isChecked(fault)), ...found.filter(isChecked)];
    this.attempts = this.attempts.filter(({ fault }) => this.faults.some((other) => keyOf(other) === keyOf(fault)));
  }

  /** A remedy may have got the credit for another's work, or have been made needless by a later one. */
  private async dropNeedless(): Promise<void> {
    const isNear = (each: Accepted): boolean => this.isNear(each);
    const repairs = this.accepted.filter(({ remedy }) => remedy.kind === "repair");
    for (const pending of [repairs.filter(isNear), repairs.filter((each) => !isNear(each))]) {
      while (pending.length > 0) {
        const batch: Accepted[] = [];
        for (const each of [...pending]) {
          const isTwin = batch.some(({ remedy }) => remedy.key === each.remedy.key);
          const site = this.siteOf(each.fault);
          const clashes = (other: Accepted): boolean =>
            other.fault.path === site.path && (!isNear(each) || overlap(this.siteOf(other.fault), site));
          if (isTwin || !batch.some(clashes)) batch.push(...pending.splice(pending.indexOf(each), 1));
        }
        await this.dropIfNeedless(batch);
      }
    }
  }

  private async dropIfNeedless(batch: readonly Accepted[]): Promise<void> {
    const keys = new Set(batch.map(({ remedy }) => remedy.key));
    const sites = batch.map(({ fault }) => this.siteOf(fault));
    const found = await this.probe(
      this.remedies.filter(({ key }) => !keys.has(key)),
      sites,
    );
    const returned = found.filter((fault) => !this.faults.some((known) => keyOf(known) === keyOf(fault)));
    if (returned.some(({ id, phase }) => id === CRASH || phase < this.phase)) return;
    const needed = new Set(
      batch.filter((_, i) => returned.some((fault) => isIn(fault, sites[i]))).map(({ remedy }) => remedy.key),
    );
    const kept = this.accepted.filter(({ remedy: { key } }) => needed.has(key) || !keys.has(key));
    this.accepted.splice(0, this.accepted.length, ...kept);
  }

  private async probe(
    remedies: readonly Remedy[],
    sites: readonly Site[],
    whole: ReadonlySet<string> = new Set(),
  ): Promise<Fault[]> {
    const { checker, draft, unit, isWide } = this.context;
    const places = new Map<string, Span[] | null>([...whole].map((path) => [path, null]));
    // What counts as unused depends on the whole file.
    for (const { kind, path } of this.faults)
      if (kind === "warning" && sites.some((site) => site.path === path)) places.set(path as string, null);
    for (const site of sites) if (!whole.has(site.path)) cached(places, site.path, () => [])?.push(site);
    const focus = {
      places: isWide ? null : places,
      stopsAfterTyper: this.phase === 0,
      comparesMeanings: this.differences.size > 0,
    };
    const { faults } = await checker.check(draft, unit, distinct(remedies), focus);
    // Other differences than the given ones have not been confirmed.
    return faults.filter(
      (fault) =>
        fault.kind === "error" || (fault.kind === "warning" ? this.findsWarnings : this.differences.has(keyOf(fault))),
    );
  }

  /** The first attempts whose trials can be written together. There is always one. */
  private writableTogether(attempts: readonly Attempt[]): Attempt[] {
    const fit = (batch: readonly Attempt[]): boolean =>
      this.canWrite([...this.remedies, ...batch.flatMap(({ trial }) => trial)]);
    if (fit(attempts)) return [...attempts];
    return attempts
      .slice(1)
      .reduce((batch, attempt) => (fit([...batch, attempt]) ? [...batch, attempt] : batch), [attempts[0]]);
  }

  private canWrite(remedies: readonly Remedy[]): boolean {
    return this.context.draft.canWrite(distinct(remedies));
  }

  private isNear({ remedy, fault }: Accepted): boolean {
    const site = this.siteOf(fault);
    return (
      remedy.kind === "repair" &&
      filesToWatch(remedy).length === 0 &&
      remedy.path === site.path &&
      contains(site, remedy.at)
    );
  }

  private fileOf({ path }: Fault): ProjectFile {
    return this.context.draft.fileAt(path as string) as ProjectFile;
  }

  private siteOf(fault: Fault): Site {
    return cached(this.sites, keyOf(fault), () => {
      const { start, end } = siteOf(nodeAt(this.fileOf(fault).syntax, fault));
      return { path: fault.path as string, start, end };
    });
  }

  private liesInKnownSite(fault: Fault): boolean {
    return [...this.sites.values()].some((site) => isIn(fault, site));
  }

  private faultsIn(site: Site, faults: readonly Fault[]): Fault[] {
    return faults.filter((fault) => isIn(fault, site));
  }
}

function isIn(fault: Fault, site: Site): boolean {
  return fault.path === site.path && contains(site, fault) && fault.id !== CRASH;
}

function firstLine(message: string): string {
  return message.split("\n", 1)[0];
}

function overlap(a: Span, b: Span): boolean {
  return touches(a, b) && a.start !== b.end && b.start !== a.end;
}

/** Two attempts that narrow down the same changes would take each other's success for their own. */
function withoutSharedSuspects(attempts: readonly Attempt[]): Attempt[] {
  const narrowing = attempts.filter(({ strategy }) => strategy.narrowed.length > 0);
  const taken = new Set<string>();
  const apart = narrowing.filter(({ strategy: { narrowed } }) => {
    if (narrowed.some(({ key }) => taken.has(key))) return false;
    for (const { key } of narrowed) taken.add(key);
    return true;
  });
  return narrowing.length > 0 ? apart : [...attempts];
}

function mayDoHarm({ trial }: Attempt): boolean {
  return trial.some((remedy) => filesToWatch(remedy).length > 0);
}

/** An import, a wider type, or a change that is taken back may break any code of its files. */
function filesToWatch(remedy: Remedy): readonly string[] {
  if (remedy.kind === "undo") return remedy.change.paths;
  return remedy.form === "import" || remedy.form === "bound" ? [remedy.path] : [];
}
