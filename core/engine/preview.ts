import type { Span } from "../print/code";
import type { Edit } from "../print/patch";
import type { Semantics } from "../semantics";
import type { ProjectFile } from "../semantics/project";
import { isAtLeast } from "../util/versions";
import { admit } from "./admit";
import { type Session, visitFile } from "./collect";
import { Ledger } from "./ledger";
import { Limits } from "./limits";
import { DEFAULT_OPTIONS, type Run } from "./run";
import { Workspace } from "./workspace";

export interface PreviewedChange {
  readonly rule: string;
  readonly at: Span;
  readonly message: string;
  readonly edits: readonly Edit[];
}

/** Asks rules what they would change in one state of a project, and changes nothing. */
export class Preview {
  private readonly session: Session;

  constructor(run: Run) {
    const options = { ...DEFAULT_OPTIONS, ...run.options };
    const rules = run.rules.filter((rule) => isAtLeast(options.target, rule.minTarget));
    const workspace = new Workspace(run.project, run.writable, new Ledger(run));
    this.session = { workspace, options, rules, limits: new Limits(run) };
  }

  get types(): Semantics {
    return this.session.workspace.types;
  }

  /** Whether the user lets a rule edit a place. */
  mayEdit(file: ProjectFile, place: Span, rule: string): boolean {
    const document = this.session.workspace.documentOf(file);
    return document.isWritable && document.parses && !document.suppressions.spares(rule, place);
  }

  /** The changes that stay within the file and need no other. */
  changesIn(file: ProjectFile): PreviewedChange[] {
    const { session } = this;
    const document = session.workspace.documentOf(file);
    if (!document.isWritable || !document.parses) return [];
    return visitFile(session, document, session.rules)
      .flatMap(({ proposals }) => proposals)
      .filter((proposal) => proposal.edits.size === 1 && admit(proposal, session))
      .map(({ visit, at, message, edits }) => ({ rule: visit.rule.name, at, message, edits: edits.get(document) ?? [] }));
  }
}
