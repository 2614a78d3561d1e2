import { endMarkerOf, type Patch, editsOf, replace, replaceKeepingComments, span, wrap } from "../../../core/print";
import { Effects, inventedName } from "../../../core/semantics";
import {
  areWithin,
  freshName,
  type GivenDef,
  hasModifier,
  type Instance,
  M3,
  type Node,
  oldHeadOf,
} from "../../../core/syntax";
import { givenOpening } from "../shared/patches";
import { colonHead, conditionsOf, instanceHead } from "./given-heads";
import { type PrereleaseContext, reportDoubt } from "./reports";

/** A parameter makes an alias a method again, and asks nothing of its users. */
const UNCACHED = "(using DummyImplicit)";

/** Rewrites each instance of one file, in one change from its keyword to its end marker. */
export class GivenRewriter {
  /** The names of the givens seen so far, by the statements that they stand among. */
  private readonly taken = new Map<Node | null, Set<string>>();
  private readonly doubts: readonly number[];

  constructor(private readonly context: PrereleaseContext) {
    const forms = context.source.prerelease?.forms ?? [];
    this.doubts = forms.filter(({ kind }) => kind === "ambiguous").map(({ start }) => start);
  }

  rewrite(given: GivenDef): void {
    const { source, report } = this.context;
    const form = oldHeadOf(given, source);
    if ((form !== null && form.kind !== "instance") || this.isInDoubt(given)) return;
    const clause = form === null ? "" : this.clauseThatKeepsTiming(form);
    const ending = this.ending(given, form);
    if (clause === null || ending === null) return;
    const name = given.name === null ? this.nameFor(given, form) : null;
    if (form === null && name === null && this.suitsNewSyntax(given)) return;
    const marker = name === null ? null : endMarkerOf(given);
    const patch = [
      form === null ? colonHead(given, name, source) : instanceHead(form, { name, clause }, source),
      ending,
      marker === null ? [] : replace(marker.name, name ?? ""),
    ];
    if (editsOf(patch).length > 0) report.change(form ?? given, "write the instance as a given of today", patch);
  }

  /** The parser has reported a doubt about the keyword, or about what follows the head. */
  private isInDoubt(given: GivenDef): boolean {
    const keyword = this.context.source.tokens.after(given.modifiers.at(-1)?.end ?? given.start)?.start;
    const next = given.rhs === null && !given.template?.body ? this.context.source.tokens.after(given.end)?.start : -1;
    return this.doubts.some((start) => start === keyword || start === next);
  }

  /** Scala 3.6 takes a body with no `with` again, and conditions. `given-syntax` writes them, so they must stay. */
  private suitsNewSyntax(given: GivenDef): boolean {
    const { source, targets } = this.context;
    const conditions = conditionsOf(given, source);
    const isOld = conditions.some(
      (each) => each.kind === "ParamClause" && !each.parenthesized && each.params.length > 1,
    );
    if (!targets("3.6") || conditions.length < given.clauses.length || isOld) return false;
    const parent = given.template?.parents.at(-1);
    const opener = parent && source.tokens.after(parent.end)?.text;
    return given.rhs !== null || (given.template?.body !== null && (opener === ":" || opener === "{"));
  }

  /** From the parents on. Null if it is not known whether the given is abstract. */
  private ending(given: GivenDef, form: Instance | null): Patch | null {
    const { source, releases } = this.context;
    const { template, rhs, clauses, end } = given;
    if (rhs !== null || (template === null && releases.from > 22)) return [];
    if (template === null && releases.to >= M3) {
      reportDoubt(given, "an empty instance in 0.19 to 0.22, an abstract given from 3.0.0-M3", this.context);
      return null;
    }
    if (template === null) return givenOpening(source, given, end);
    const { parents, body } = template;
    const headEnd = Math.max(parents[parents.length - 1].end, clauses.at(-1)?.end ?? 0);
    const isOpened = source.tokens.after(headEnd)?.text === "with" && body !== null;
    return [
      parents.map((parent, index) => [
        index > 0 && source.tokens.before(parent.start)?.text === ","
          ? replaceKeepingComments(source, span(parents[index - 1].end, parent.start), " with ")
          : [],
        parent.type.kind === "TypeInfix" && form === null ? wrap(parent.type, "(", ")") : [],
      ]),
      isOpened ? [] : givenOpening(source, given, headEnd),
    ];
  }

  /** In 0.13 and 0.14 an alias was evaluated at each use. Null if the given must be left. */
  private clauseThatKeepsTiming({ node, releases: formReleases }: Instance): string | null {
    const { context } = this;
    const isUncached = areWithin(context.releases, 13, 14);
    if (node.rhs === null || node.clauses.length > 0 || hasModifier(node, "inline")) return "";
    if (isUncached === false || formReleases?.from !== 13) return "";
    const { types, report } = context;
    if (new Effects(types, "once").isUnobservable(node.rhs, null)) return "";
    if (isUncached === null) {
      reportDoubt(node, "evaluated at each use in 0.13 and 0.14, once from 0.15", context);
      return null;
    }
    const sym = types.definedBy(node);
    if (sym === undefined || types.overriddenBy(sym).length === 0) return UNCACHED;
    report.leave(node, "the alias was evaluated at each use, and overrides a member", "write an `implicit def`");
    return null;
  }

  /** A name, if code uses the one that an old compiler made up, or if today's would be that of a neighbour. */
  private nameFor(given: GivenDef, form: Instance | null): string | null {
    const { project, source } = this.context;
    const invented = inventedName(given.template?.parents.map(({ type }) => type) ?? (given.type ? [given.type] : []));
    const stem = invented.slice("given_".length);
    const oldNames = form === null || this.context.releases.from > 18 ? [] : [`${stem}_instance`, `${stem}_given`];
    const used = oldNames.find((name) =>
      project.files.some((file) => file.text.includes(name) && file.syntax.tokens.names().has(name)),
    );
    const taken = this.taken.get(given.parent) ?? new Set<string>();
    this.taken.set(given.parent, taken);
    if (used !== undefined && !taken.has(used)) return freshName(used, taken);
    if (!taken.has(invented)) {
      taken.add(invented);
      return null;
    }
    const words = new Set([...taken, ...source.tokens.names()]);
    const name = freshName(invented.replace(/[^\p{L}\p{N}_]/gu, ""), words);
    taken.add(name);
    return name;
  }
}
