import type { Document } from "./document";
import type { Rule } from "./rule";
import type { Settlement } from "./settle";
import type { Outcome, Visit } from "./visit";

/** A file, or null for the project as a whole. */
export type Scope = Document | null;

/** Which rule still has to look where, and what each said when it last looked. */
export class Agenda {
  private readonly pending = new Map<Rule, Set<Scope>>();
  private readonly latest = new Map<Rule, Map<Scope, Outcome>>();

  /** Where the rules of the current phase start. */
  private position = 0;

  /** `rules` are in the order of their phases. */
  constructor(
    private readonly rules: readonly Rule[],
    documents: readonly Document[],
  ) {
    for (const rule of rules) {
      this.pending.set(rule, new Set([...(rule.visit ? documents : []), ...(rule.plan ? [null] : [])]));
      this.latest.set(rule, new Map());
    }
  }

  /** The rules of the current phase or the next that has work. Earlier phases look again once the last is done. */
  nextRules(): Rule[] {
    const hasWork = (rule: Rule): boolean => this.pending.get(rule)?.size !== 0;
    const next = this.rules.slice(this.position).find(hasWork) ?? this.rules.find(hasWork);
    this.position = this.rules.findIndex((rule) => rule.phase === next?.phase);
    return this.rules.filter((rule) => rule.phase === next?.phase && hasWork(rule));
  }

  /** Whether a rule of a later phase has yet to look at the project as a whole. */
  get hasLaterPlans(): boolean {
    const { phase } = this.rules[this.position];
    return this.rules.slice(this.position).some((rule) => rule.phase !== phase && this.isDue(rule, null));
  }

  isDue(rule: Rule, scope: Scope): boolean {
    return this.pending.get(rule)?.has(scope) ?? false;
  }

  get outcomes(): Outcome[] {
    return [...this.latest.values()].flatMap((outcomes) => [...outcomes.values()]);
  }

  /** Ticks off a pass, and lists what it may have given rules to do. */
  record(visits: readonly Visit[], { deferred, revisions }: Settlement): void {
    for (const visit of visits) {
      this.pending.get(visit.rule)?.delete(visit.document);
      this.latest.get(visit.rule)?.set(visit.document, visit.outcome);
    }
    if (revisions.size === 0) return;
    for (const { visit } of deferred) this.pending.get(visit.rule)?.add(visit.document);
    for (const rule of this.rules) {
      for (const scope of [...revisions.keys(), null]) {
        const outcome = this.latest.get(rule)?.get(scope);
        if (outcome === undefined || outcome.failed) continue;
        if (!outcome.usedTypes || (rule.phase === visits[0].rule.phase && wantsRepeat(rule, outcome))) {
          this.pending.get(rule)?.add(scope);
        }
      }
    }
  }
}

function wantsRepeat({ repeats = false }: Rule, { left, hasProposed }: Outcome): boolean {
  return repeats === "if-left" ? left.length > 0 : repeats === "if-changed" ? hasProposed : repeats;
}
