import type { Document } from "./document";
import { stagesOf } from "./order";
import type { Rule } from "./rule";
import type { Settlement } from "./settle";
import type { Visit, VisitSummary } from "./visit";

/** What a rule looks at: a file, or null for the project as a whole. */
type Subject = Document | null;

/** Which rule still has to look where, and what each said when it last looked. */
export class Agenda {
  private readonly pending = new Map<Rule, Set<Subject>>();
  private readonly latest = new Map<Rule, Map<Subject, VisitSummary>>();
  private readonly stages: ReadonlyMap<Rule, number>;
  private stage = 0;

  /** `rules` are in the order of their stages. */
  constructor(
    private readonly rules: readonly Rule[],
    documents: readonly Document[],
  ) {
    this.stages = stagesOf(rules);
    for (const rule of rules) {
      this.pending.set(rule, new Set([...(rule.visit ? documents : []), ...(rule.plan ? [null] : [])]));
      this.latest.set(rule, new Map());
    }
  }

  /** The rules of the current stage or the next that has work. Earlier stages look again once the last is done. */
  nextRules(): Rule[] {
    const busy = this.rules.filter((rule) => this.pending.get(rule)?.size !== 0);
    if (busy.length === 0) return [];
    this.stage = this.stageOf(busy.find((rule) => this.stageOf(rule) >= this.stage) ?? busy[0]);
    return busy.filter((rule) => this.stageOf(rule) === this.stage);
  }

  /** Whether a rule of a later stage has yet to look at the project as a whole. */
  get hasLaterPlans(): boolean {
    return this.rules.some((rule) => this.stageOf(rule) > this.stage && this.isDue(rule, null));
  }

  isDue(rule: Rule, subject: Subject): boolean {
    return this.pending.get(rule)?.has(subject) ?? false;
  }

  get summaries(): VisitSummary[] {
    return [...this.latest.values()].flatMap((summaries) => [...summaries.values()]);
  }

  /** Marks a pass's visits as done, and adds those that its changes call for. */
  record(visits: readonly Visit[], { deferred, revisions }: Settlement): void {
    for (const visit of visits) {
      this.pending.get(visit.rule)?.delete(visit.document);
      this.latest.get(visit.rule)?.set(visit.document, visit.summary);
    }
    if (revisions.size === 0) return;
    for (const { visit } of deferred) this.pending.get(visit.rule)?.add(visit.document);
    for (const rule of this.rules) {
      for (const subject of [...revisions.keys(), null]) {
        const last = this.latest.get(rule)?.get(subject);
        if (last === undefined || last.failed) continue;
        if (!last.isFinal || (this.stageOf(rule) === this.stage && wantsRepeat(rule, last))) {
          this.pending.get(rule)?.add(subject);
        }
      }
    }
  }

  private stageOf(rule: Rule): number {
    return this.stages.get(rule) as number;
  }
}

function wantsRepeat({ repeats = false }: Rule, { left, hasProposed }: VisitSummary): boolean {
  return repeats === "if-left" ? left.length > 0 : repeats === "if-changed" ? hasProposed : repeats;
}
