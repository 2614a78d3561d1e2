import { isAtLeast } from "../util/versions";
import { admit } from "./admit";
import { Agenda } from "./agenda";
import { planProject, type Session, visitFile } from "./collect";
import { Ledger } from "./ledger";
import { Limits } from "./limits";
import { inPhaseOrder } from "./order";
import { Reliances } from "./reliance";
import { summarize } from "./result";
import type { Rule } from "./rule";
import { type AppliedChange, DEFAULT_OPTIONS, type Explanation, type Result, type Run, type RunError } from "./run";
import { holdBackDifferences } from "./self-check";
import { settle } from "./settle";
import { UnreadCode } from "./unread";
import type { Proposal, Visit } from "./visit";
import { Workspace } from "./workspace";

/** A rule that still changes code after this many passes, or that makes a file this much longer, is in a loop. */
const MAX_PASSES = 100;
const MAX_GROWTH = { factor: 10, slack: 20_000 };

interface Tally {
  readonly changes: AppliedChange[];
  /** In how many passes each rule has changed something. */
  readonly passes: Map<Rule, number>;
  publicDefinitionsChanged: number;
  /** The changes that were made though unread code may depend on them, by id. */
  readonly objections: Map<string, Explanation>;
}

/** Runs the rules over the project, in memory, until nothing changes. */
export function migrate(run: Run): Result {
  return run.options?.selfCheck ? holdBackDifferences(run, runRules) : runRules(run);
}

function runRules(run: Run): Result {
  const options = { ...DEFAULT_OPTIONS, ...run.options };
  const rules = inPhaseOrder(run.rules.filter((rule) => isAtLeast(options.target, rule.minTarget)));
  const workspace = new Workspace(run.project, run.writable, new Ledger(run));
  const session = { workspace, options, rules, limits: new Limits(run), pluginRules: run.pluginRules };
  const agenda = new Agenda(
    rules,
    workspace.writable.filter((document) => document.parses),
  );
  const tally: Tally = { changes: [], passes: new Map(), publicDefinitionsChanged: 0, objections: new Map() };

  for (let due = agenda.nextRules(); due.length > 0; due = agenda.nextRules()) {
    const runaway = runPass(session, agenda, due, run, tally);
    if (runaway !== undefined) return migrateWithout(runaway, run);
  }
  if (tally.objections.size > 0) return migrateAgainst(tally.objections, run);
  const { changes, publicDefinitionsChanged } = tally;
  return summarize(session, run.knownRules ?? run.rules, agenda.summaries, changes, publicDefinitionsChanged);
}

/** Makes the changes of some rules, and gives one that is in a loop, if any. The old trees can be freed once it returns. */
function runPass(session: Session, agenda: Agenda, rules: readonly Rule[], run: Run, tally: Tally): Rule | undefined {
  const { workspace, options } = session;
  const visits = collectVisits(session, agenda, rules, run);
  const proposed = visits.flatMap((visit) => visit.proposals);
  const reliances = new Reliances(proposed, workspace.ledger);
  const proposals = reliances.supported(proposed.filter((proposal) => admit(proposal, session)));
  const unread = new UnreadCode(workspace, run.unread ?? []);
  for (const proposal of proposals) {
    const objection = unread.objectionTo(proposal);
    if (objection !== null) tally.objections.set(proposal.id, objection);
  }
  if (proposals.length > 0) workspace.forgetTypes(agenda.hasLaterPlans);
  const settlement = settle(proposals, reliances, options.maxColumn);
  const active = new Set<Rule>();
  for (const proposal of settlement.accepted) {
    const paths = [...proposal.edits.keys()].filter((d) => settlement.revisions.has(d)).map((d) => d.file.path);
    if (paths.length === 0) continue;
    const { id, visit, document, at, message } = proposal;
    const reliesOn = reliances.idsFor(proposal);
    tally.changes.push({ id, rule: visit.rule.name, location: document.locate(at), message, paths, reliesOn });
    tally.publicDefinitionsChanged += proposal.publicDefinitions;
    active.add(visit.rule);
  }
  workspace.ledger.endPass(settlement.accepted.map(({ id }) => id));
  agenda.record(visits, settlement);
  workspace.advance(settlement.revisions, ![...active].some(({ name }) => run.pluginRules?.has(name)));
  for (const rule of active) tally.passes.set(rule, (tally.passes.get(rule) ?? 0) + 1);
  return findRunaway(settlement.accepted, tally.passes);
}

function collectVisits(session: Session, agenda: Agenda, rules: readonly Rule[], { onProgress }: Run): Visit[] {
  const work = session.workspace.writable
    .map((document) => ({ document, due: rules.filter((rule) => agenda.isDue(rule, document)) }))
    .filter(({ due }) => due.length > 0);
  const shared = new Map<object, unknown>();
  // Plans go first, and so win overlaps: making a plan again costs more than visiting a file again.
  const plans = rules.filter((rule) => agenda.isDue(rule, null)).map((rule) => planProject(session, rule, shared));
  const visits = work.flatMap(({ document, due }, done) => {
    onProgress?.({ phase: rules[0].phase, done, total: work.length });
    return visitFile(session, document, due);
  });
  return [...plans, ...visits];
}

function findRunaway(accepted: readonly Proposal[], passes: ReadonlyMap<Rule, number>): Rule | undefined {
  const passesOf = ({ visit }: Proposal): number => passes.get(visit.rule) ?? 0;
  const hasSwollen = ({ document: { file, original } }: Proposal): boolean =>
    file.text.length > original.text.length * MAX_GROWTH.factor + MAX_GROWTH.slack;
  const suspects = accepted.filter((proposal) => passesOf(proposal) > (hasSwollen(proposal) ? 2 : MAX_PASSES));
  return suspects.sort((a, b) => passesOf(b) - passesOf(a))[0]?.visit.rule;
}

/** Changes may have been proved together, so some cannot simply be dropped: the rules plan again without them. */
function migrateAgainst(objections: ReadonlyMap<string, Explanation>, run: Run): Result {
  const vetoed = new Set([...(run.vetoed ?? []), ...objections.keys()]);
  return runRules({ ...run, vetoed, explainVeto: (id) => objections.get(id) ?? run.explainVeto?.(id) });
}

function migrateWithout(rule: Rule, run: Run): Result {
  const result = runRules({ ...run, rules: run.rules.filter((other) => other !== rule) });
  const message = `${rule.name} keeps changing its own output, so none of its changes were made`;
  const error: RunError = { kind: "rule", rule: rule.name, location: null, message };
  return { ...result, errors: [error, ...result.errors] };
}
