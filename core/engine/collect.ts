import type { Span } from "../print/code";
import type { Semantics } from "../semantics";
import type { Project, ProjectFile } from "../semantics/project";
import { dispatchNodes, type SourceFile } from "../syntax";
import type { Node, NodeKind } from "../syntax/nodes";
import { cached } from "../util/memo";
import { isAtLeast } from "../util/versions";
import type { Document } from "./document";
import type { Limits } from "./limits";
import type { FileContext, ProjectContext, Reporter, Rule } from "./rule";
import type { Options } from "./run";
import { Visit } from "./visit";
import type { Workspace } from "./workspace";

export interface Session {
  readonly workspace: Workspace;
  readonly options: Options;
  readonly rules: readonly Rule[];
  readonly limits: Limits;
  readonly pluginRules?: ReadonlySet<string>;
}

/** Its functions are bound, so that a rule may destructure it. */
class BaseContext {
  readonly options: Options;
  readonly project: Project;
  readonly report: Reporter;

  readonly targets = (version: string): boolean => isAtLeast(this.options.target, version);
  readonly isEnabled = (name: string): boolean => this.session.rules.some((rule) => rule.name === name);
  readonly isWritable = (file: ProjectFile): boolean =>
    this.session.limits.allow(this.visit.rule, this.session.workspace.documentOf(file));
  readonly remedyForReadOnly = (file: ProjectFile): string | null =>
    this.isWritable(file) ? null : this.session.limits.explain(this.session.workspace.documentOf(file)).remedy;
  readonly oldestCompilerOf = (file: ProjectFile): string =>
    this.session.limits.oldestCompilerOf(file.path) ?? this.options.target;
  readonly mayEdit = (file: ProjectFile, place: Span, rule: string): boolean => {
    const { workspace } = this.session;
    const document = workspace.documentOf(file);
    if (!this.isWritable(file) || !document.parses) return false;
    return !document.suppressions.spares(rule, place) && !workspace.ledger.touchesVeto(rule, document, place);
  };
  readonly fileOf = (node: Node): ProjectFile => this.session.workspace.documentOfNode(node).file;

  constructor(
    private readonly session: Session,
    private readonly visit: Visit,
  ) {
    this.options =
      visit.document === null ? session.options : session.limits.optionsFor(visit.document, session.options);
    this.project = session.workspace.project;
    this.report = visit.report;
  }

  get types(): Semantics {
    this.visit.usedTypes = true;
    return this.session.workspace.types;
  }
}

class ContextOfFile extends BaseContext implements FileContext {
  readonly source: SourceFile;
  readonly textOf = (span: Span): string => this.file.text.slice(span.start, span.end);

  constructor(
    session: Session,
    visit: Visit,
    readonly file: ProjectFile,
  ) {
    super(session, visit);
    this.source = file.syntax;
  }
}

class ContextOfProject extends BaseContext implements ProjectContext {
  readonly shared = <Value>(key: object, compute: () => Value): Value =>
    cached(this.sharedValues, key, compute) as Value;

  constructor(
    session: Session,
    visit: Visit,
    readonly files: readonly ProjectFile[],
    private readonly sharedValues: Map<object, unknown>,
  ) {
    super(session, visit);
  }
}

interface Listener {
  readonly handle: (node: Node, context: FileContext) => void;
  readonly context: FileContext;
  readonly visit: Visit;
}

function isFor(rule: Rule, document: Document, { limits }: Session): boolean {
  if (!limits.allow(rule, document)) return false;
  return rule.filter === undefined || document.file.text.search(rule.filter) >= 0;
}

function isPlugin({ name }: Rule, { pluginRules }: Session): boolean {
  return pluginRules?.has(name) ?? false;
}

/** One walk of the file serves all the rules. */
export function visitFile(session: Session, document: Document, rules: readonly Rule[]): Visit[] {
  const visits = rules.map((rule) => new Visit(rule, document, session.workspace));
  const listeners = new Map<NodeKind, Listener[]>();
  for (const visit of visits.filter(({ rule }) => isFor(rule, document, session))) {
    const context = new ContextOfFile(session, visit, document.file);
    for (const [kind, handle] of Object.entries(visit.rule.visit ?? {}) as [NodeKind, Listener["handle"]][]) {
      listeners.set(kind, [...(listeners.get(kind) ?? []), { handle, context, visit }]);
    }
  }
  if (listeners.size === 0) return visits;

  dispatchNodes(document.file.syntax.root, listeners, (node, interested) => {
    for (const { handle, context, visit } of interested) {
      try {
        visit.wasCalled = true;
        if (!visit.failed) handle(node, context);
      } catch (error) {
        visit.fail(error, node, isPlugin(visit.rule, session));
      }
    }
  });
  return visits;
}

/** `shared` holds what the plans of one pass compute for each other. */
export function planProject(session: Session, rule: Rule, shared = new Map<object, unknown>()): Visit {
  const visit = new Visit(rule, null, session.workspace);
  const files = session.workspace.writable
    .filter((document) => isFor(rule, document, session) && document.parses)
    .map((document) => document.file);
  try {
    visit.wasCalled = files.length > 0;
    if (visit.wasCalled) rule.plan?.(new ContextOfProject(session, visit, files, shared));
  } catch (error) {
    visit.fail(error, null, isPlugin(rule, session));
  }
  return visit;
}
