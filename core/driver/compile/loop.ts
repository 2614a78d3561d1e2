import { basename } from "node:path";
import type { Explanation, Run } from "../../engine";
import { Candidates } from "./candidates";
import { type Checker, CRASH, type Verdict } from "./checker";
import { Draft } from "./draft";
import type { Difference } from "./meanings";
import { Lessons } from "./lessons";
import { distinct, type Fault, keyOf, type Repair } from "./remedy";
import { type Accepted, Search } from "./search";
import type { Opinion, SecondOpinion } from "./second-opinion";
import { Suspects } from "./suspects";
import { isInStandardLibrary } from "./symbol-names";
import type { Unit } from "./units";

/** How often one unit may be compiled whole. Each time uncovers the errors that the last ones hid. */
const MAX_COMPILATIONS = 12;

/** Compiles the rules' output unit by unit, and repairs or backs out until nothing more helps. */
export class Loop {
  draft: Draft;
  /** The repairs of the present draft, each with the fault that it is for. */
  repairs: (Accepted & { readonly remedy: Repair })[] = [];
  readonly vetoes = new Map<string, Explanation>();
  /** What the last whole compilation of each unit said. */
  readonly verdicts = new Map<Unit, Verdict>();
  private candidates: Candidates;
  private suspects: Suspects;
  private readonly lastTyped = new Map<Unit, { repairs: readonly Accepted[]; faults: readonly Fault[] }>();
  private readonly lessons = new Lessons();
  /** The faults that were worked on, by their original place: whether the next search is wide, or none is made. */
  private readonly tried = new Map<string, "narrow" | "all">();

  constructor(
    private readonly run: Run,
    private readonly checker: Checker,
    private readonly secondOpinion: SecondOpinion,
    private readonly say: (step: string) => void,
  ) {
    this.draft = new Draft(run);
    [this.candidates, this.suspects] = [new Candidates(this.draft), new Suspects(this.draft)];
  }

  async settle(units: readonly Unit[]): Promise<void> {
    const compilations = new Map<Unit, number>();
    for (let unit; (unit = units.find((each) => !this.verdicts.has(each))) !== undefined;) {
      compilations.set(unit, (compilations.get(unit) ?? 0) + 1);
      const { verdict, workable } = await this.compile(unit);
      this.verdicts.set(unit, verdict);
      if (!failsToType(verdict.faults))
        this.lastTyped.set(unit, { repairs: [...this.repairs], faults: workable.filter(({ path }) => path !== null) });
      this.say(`round ${this.checker.rounds}: ${unit.name} ${summaryOf(verdict.faults)}`);
      if ((compilations.get(unit) ?? 0) >= MAX_COMPILATIONS) continue;
      const changed = new Set([...this.dropUseless(verdict.faults), ...(await this.workOn(unit, workable))]);
      if (changed.size === 0) for (const path of this.retreat(unit, verdict)) changed.add(path);
      const isChanged = ({ sources }: Unit): boolean => sources.some(({ path }) => changed.has(path));
      for (const other of units) if (isChanged(other) || other.upstream.some(isChanged)) this.verdicts.delete(other);
    }
  }

  get remedies(): Repair[] {
    return distinct(this.repairs.map(({ remedy }) => remedy));
  }

  /** A difference of meaning is dropped if Scala 2 itself refutes it, and pinned only if Scala 2 confirms it. */
  private async compile(unit: Unit): Promise<{ verdict: Verdict; workable: Fault[] }> {
    const { faults, comparisons } = await this.checker.check(this.draft, unit, this.remedies, null);
    const all = comparisons.flatMap((comparison) => comparison.differences);
    const differences = all.filter((difference) => !isWithinNewJar(difference, unit));
    const opinions = await this.secondOpinion.on(differences, this.draft, unit);
    const found = (...wanted: Opinion[]): Fault[] => differences.filter((_, index) => wanted.includes(opinions[index]));
    const errors = faults.filter(({ kind }) => kind !== "difference");
    const dropped = { same: 0, unknown: all.length - found("confirmed", "unknown").length, differences: [] };
    return {
      verdict: { faults: [...errors, ...found("confirmed", "unknown")], comparisons: [...comparisons, dropped] },
      workable: [...errors, ...found("confirmed")],
    };
  }

  /**
   * A repair of a late phase's error can break the typing of other files. If that could not be mended, the repairs since
   * the unit last passed the typer are dropped. Gives the files that lose one.
   */
  private retreat(unit: Unit, { faults }: Verdict): string[] {
    const typed = this.lastTyped.get(unit);
    if (typed === undefined || !failsToType(faults)) return [];
    this.lastTyped.delete(unit);
    const own = new Set(unit.sources.map(({ path }) => path));
    const later = this.repairs.filter((repair) => !typed.repairs.includes(repair) && own.has(repair.fault.path ?? ""));
    this.repairs = this.repairs.filter((repair) => !later.includes(repair));
    for (const fault of typed.faults) this.tried.set(this.placeOf(fault), "all");
    return later.map(({ remedy }) => remedy.path);
  }

  /** A repair that seemed to work on a part of the unit may not work on the whole. Gives the files that lose one. */
  private dropUseless(faults: readonly Fault[]): string[] {
    const remaining = new Set(faults.map(keyOf));
    const useless = this.repairs.filter(({ fault }) => remaining.has(keyOf(fault)));
    this.repairs = this.repairs.filter((repair) => !useless.includes(repair));
    return useless.map(({ remedy }) => remedy.path);
  }

  /** Gives the paths of the files whose text is no longer the one that was compiled. */
  private async workOn(unit: Unit, faults: readonly Fault[]): Promise<Set<string>> {
    const workable = faults.filter(
      ({ path, id }) => id !== CRASH && this.draft.fileAt(path ?? "")?.syntax.errors.length === 0,
    );
    const errors = workable.filter(({ kind }) => kind !== "difference");
    // The typer's faults can be worked on together. A later phase's need rounds that get that far.
    const isLate = errors.some(({ phase }) => phase > 0);
    const groups = isLate ? [errors, workable.filter((fault) => !errors.includes(fault))] : [workable];
    const accepted: Accepted[] = [];
    for (const group of groups) {
      for (const isWide of [false, true]) {
        const due = group.filter((fault) => this.tried.get(this.placeOf(fault)) === (isWide ? "narrow" : undefined));
        // A wide search is dear, and what a narrow one has just changed may make it needless.
        if (due.length > 0 && !(isWide && accepted.length > 0))
          accepted.push(...(await this.search(unit, due, workable, accepted, isWide)));
      }
    }
    return this.adopt(accepted);
  }

  private async search(
    unit: Unit,
    faults: readonly Fault[],
    all: readonly Fault[],
    earlier: readonly Accepted[],
    isWide: boolean,
  ): Promise<Accepted[]> {
    const { draft, checker, candidates, suspects, lessons } = this;
    const onRound = (left: number): void =>
      this.run.onProgress?.({
        phase: `round ${checker.rounds + 1}: repairing`,
        done: Math.max(0, faults.length - left),
        total: faults.length,
      });
    const given = [...this.remedies, ...earlier.map(({ remedy }) => remedy)];
    const standing = all.filter((fault) => !faults.includes(fault));
    const search = new Search(
      { draft, unit, checker, candidates, suspects, lessons, isWide, onRound },
      given,
      faults,
      standing,
    );
    await search.run();
    for (const fault of faults) this.tried.set(this.placeOf(fault), isWide ? "all" : "narrow");
    for (const fault of search.hopeless.values()) this.tried.set(this.placeOf(fault), "all");
    return search.accepted;
  }

  private adopt(accepted: readonly Accepted[]): Set<string> {
    const changed = new Set<string>();
    const vetoesBefore = this.vetoes.size;
    for (const { remedy, fault } of accepted) {
      if (remedy.kind === "undo") this.vetoes.set(remedy.change.id, this.explain(fault));
      else this.repairs.push({ remedy, fault });
      if (remedy.kind === "repair") changed.add(remedy.path);
    }
    if (this.vetoes.size > vetoesBefore) for (const path of this.redraft()) changed.add(path);
    return changed;
  }

  /** Runs the rules again from the original, without the vetoed changes. Gives the files that come out otherwise. */
  private redraft(): Set<string> {
    const [old, { vetoes }] = [this.draft, this];
    this.lastTyped.clear();
    this.say(`backing out ${vetoes.size === 1 ? "1 change" : `${vetoes.size} changes`}`);
    this.draft = new Draft({ ...this.run, vetoed: new Set(vetoes.keys()), explainVeto: (id) => vetoes.get(id) });
    [this.candidates, this.suspects] = [new Candidates(this.draft), new Suspects(this.draft)];
    const differing = this.draft.result.project.files.filter(({ path, text }) => old.fileAt(path)?.text !== text);
    const paths = new Set(differing.map(({ path }) => path));
    // The repairs of those files are edits of another text, and are found again.
    this.repairs = this.repairs.filter(({ remedy }) => !paths.has(remedy.path));
    for (const place of this.tried.keys())
      if (paths.has(place.slice(place.indexOf("\n") + 1))) this.tried.delete(place);
    return paths;
  }

  private explain(fault: Fault): Explanation {
    const { path, line } = this.draft.locate(fault.path as string, fault);
    const reason =
      fault.kind === "difference"
        ? "with this change the code would mean something else"
        : "the compiler rejects this change";
    return { reason, remedy: `at ${path}:${line}: ${fault.message.split("\n")[0]}` };
  }

  private placeOf(fault: Fault): string {
    const { start, end } = this.draft.locate(fault.path as string, fault);
    return `${fault.id} ${start} ${end}\n${fault.path}`;
  }
}

/** A library's Scala 3 build may have other implicits for the same job, and then the two cannot be compared. */
function isWithinNewJar({ expected, chosenOwner }: Difference, unit: Unit): boolean {
  const rootOf = (name: string): string => name.split(".", 2).join(".");
  if (expected.file !== null || isInStandardLibrary(expected.fullName)) return false;
  const isSameLibrary =
    rootOf(expected.fullName) === rootOf(chosenOwner) || expected.fullName.startsWith(`${chosenOwner}.`);
  return (
    isSameLibrary &&
    unit.originalClasspath().some((jar) => /_2\.1\d/.test(basename(jar)) && !unit.classpath.includes(jar))
  );
}

function failsToType(faults: readonly Fault[]): boolean {
  return faults.some(({ kind, phase }) => kind === "error" && phase === 0);
}

function summaryOf(faults: readonly Fault[]): string {
  const count = faults.filter(({ kind }) => kind !== "difference").length;
  return count === 0 ? "compiles" : `has ${count} ${count === 1 ? "error" : "errors"}`;
}
