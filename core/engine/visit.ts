import type { Span } from "../print/code";
import { inTextOrder } from "../print/order";
import { type Edit, editsOf, type Patch } from "../print/patch";
import type { Node } from "../syntax/nodes";
import { editKey } from "./conflicts";
import type { Document } from "./document";
import { foreignFrameOf } from "./foreign-frame";
import { placeKey } from "./ledger";
import { type ChangeOptions, defaultImpactOf, type Impact, IMPACTS, type Reporter, type Rule } from "./rule";
import type { Explanation, Finding, RunError } from "./run";
import type { Workspace } from "./workspace";

/** Where a rule reports a change. */
export interface ChangePlace {
  /** See `placeKey`. */
  readonly key: string;
  readonly document: Document;
  readonly at: Span;
}

/** A change that a rule asks for. */
export interface Proposal extends ChangePlace {
  readonly id: string;
  readonly visit: Visit;
  readonly reliesOn: readonly ChangePlace[];
  readonly message: string;
  readonly edits: ReadonlyMap<Document, readonly Edit[]>;
  readonly publicDefinitions: number;
  /** The rule has counted `publicDefinitions`, if only to zero. */
  readonly altersDefinitions: boolean;
}

/** What is kept of a visit after its pass. */
export interface VisitSummary {
  readonly left: readonly Finding[];
  readonly todos: readonly Finding[];
  readonly errors: readonly RunError[];
  /** The rule need not look again when the file changes. */
  readonly isFinal: boolean;
  readonly failed: boolean;
  readonly hasProposed: boolean;
}

const SILENT: VisitSummary = { left: [], todos: [], errors: [], isFinal: false, failed: false, hasProposed: false };
const SILENT_AND_FINAL: VisitSummary = { ...SILENT, isFinal: true };

/** What one rule says of one file in one pass, or with no `document`, of the project. */
export class Visit {
  readonly proposals: Proposal[] = [];
  readonly left: Finding[] = [];
  readonly todos: Finding[] = [];
  readonly errors: RunError[] = [];
  /** The file passed the rule's filter and has a node for it. */
  wasCalled = false;
  usedTypes = false;
  failed = false;

  /** Its functions are bound, so that a rule may destructure it. */
  readonly report: Reporter = {
    change: (at, message, patch, options) => this.propose(at, message, patch, options ?? {}),
    leave: (at, reason, remedy, impact) => this.leave(at, { reason, remedy: remedy ?? null }, impact),
    todo: (at, reason, remedy, impact) => this.note(this.todos, this.documentOf(at), at, reason, remedy, impact),
  };

  constructor(
    readonly rule: Rule,
    readonly document: Document | null,
    private readonly workspace: Workspace,
  ) {}

  /** It holds no tree. Most rules have nothing to say of most files, and those summaries are shared. */
  get summary(): VisitSummary {
    const { left, todos, errors, failed, rule } = this;
    const isFinal = rule.looks === undefined ? this.usedTypes : rule.looks === "once" && this.wasCalled;
    const hasProposed = this.proposals.length > 0;
    if (hasProposed || left.length + todos.length + errors.length > 0)
      return { left, todos, errors, isFinal, failed, hasProposed };
    return isFinal ? SILENT_AND_FINAL : SILENT;
  }

  note(
    findings: Finding[],
    document: Document,
    at: Span,
    reason: string,
    remedy?: string | null,
    impact = defaultImpactOf(this.rule),
  ): void {
    if (!IMPACTS.includes(impact)) throw new TypeError(`an impact is one of ${IMPACTS.join(", ")}`);
    if (!document.isWritable || document.suppressions.spares(this.rule.name, { start: at.start, end: at.start })) {
      return;
    }
    this.workspace.hasLeftSomething ||= findings === this.left;
    findings.push({ rule: this.rule.name, location: document.locate(at), reason, remedy: remedy ?? null, impact });
  }

  /** The changes that it proposed before it threw are dropped, as it may not have finished proving them. */
  fail(error: unknown, at: Node | null, isPlugin: boolean): void {
    this.failed = true;
    this.proposals.length = 0;
    const thrownAt = isPlugin ? foreignFrameOf(error) : undefined;
    const cause = (error instanceof Error ? error.message : String(error)) + (thrownAt ? ` (at ${thrownAt})` : "");
    const location = at === null ? null : this.documentOf(at).locate(at);
    this.errors.push({ kind: "rule", rule: this.rule.name, location, message: `${this.rule.name} failed: ${cause}` });
  }

  /** A plan that was kept from a vetoed place does not know why, so the veto's reason replaces its own. */
  private leave(at: Span, explanation: Explanation, impact?: Impact): void {
    const { key, document } = this.placeOf(this.rule.name, at);
    const { reason, remedy } = this.workspace.ledger.vetoOf(key) ?? explanation;
    this.note(this.left, document, at, reason, remedy, impact);
  }

  private placeOf(rule: string, at: Span, fallback = this.document): ChangePlace {
    const document = this.documentOf(at, fallback);
    return { key: placeKey(rule, document, at), document, at };
  }

  private propose(at: Span, message: string, patch: Patch, options: ChangeOptions): void {
    const { key, document } = this.placeOf(this.rule.name, at);
    const byDocument = new Map<Document, Map<string, Edit>>();
    const add = (home: Document, part: Patch): void => {
      for (const edit of editsOf(part)) {
        const target = this.documentOf(edit.span, home);
        if (changesNothing(edit, target.file.text)) continue;
        byDocument.set(target, (byDocument.get(target) ?? new Map<string, Edit>()).set(editKey(edit), edit));
      }
    };
    add(document, patch);
    for (const [file, part] of options.elsewhere ?? []) add(this.workspace.documentOf(file), part);

    const edits = new Map([...byDocument].map(([target, unique]) => [target, [...unique.values()]]));
    const writing = [...edits].flatMap(([target, list]) => inTextOrder(list, 0, target.file.text.length));
    if (writing.length === 0) return;
    const publicDefinitions = options.publicDefinitions ?? 0;
    const reliesOn = [...(options.reliesOn ?? [])].map((other) =>
      "rule" in other ? this.placeOf(other.rule, other.at, document) : this.placeOf(this.rule.name, other, document),
    );
    const id = this.workspace.ledger.newId(key);
    const reach = { publicDefinitions, altersDefinitions: options.publicDefinitions !== undefined };
    this.proposals.push({ id, key, reliesOn, visit: this, document, at, message, edits, ...reach });
  }

  private documentOf(place: Span, fallback = this.document): Document {
    if (typeof place?.start !== "number") {
      const hint = typeof place === "string" ? ". An `Ident`'s `name` is a string, so pass the `Ident` itself" : "";
      throw new TypeError(
        `expected a node or a span, and got ${typeof place === "string" ? JSON.stringify(place) : place}${hint}`,
      );
    }
    if ("kind" in place && "parent" in place) return this.workspace.documentOfNode(place as Node);
    if (fallback === null) throw new TypeError("`plan` must report at a node");
    return fallback;
  }
}

function changesNothing({ action, span, code }: Edit, text: string): boolean {
  if (action === "claim") return false;
  return code === (action === "replace" ? text.slice(span.start, span.end) : "");
}
