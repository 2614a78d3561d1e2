import type { Case, Cases, Expr, If, Node } from "../../../syntax";
import { ancestors, sourceOf } from "../../../syntax";
import { binaryVersion } from "../../draft";
import { Evaluator, SOURCE_TEXT } from "../../script/evaluator";
import { matchPattern } from "../../script/patterns";
import { ScriptScope } from "../../script/scope";
import { all, areEqual, callable, is, truthOf, UNKNOWN, type Value } from "../../script/values";
import type { Flow } from "./flow";
import { type Binding, bindingWithValue, lastName, nameOfBinding, valueOf } from "./scripts";

/** An `if`, or the cases of a `match`, of `condOpt(version) { .. }` or of `version.collect { .. }`. */
export type VersionTest = If | Cases;

/** The keys of sbt and the tasks of Mill that tell the Scala version. */
const ANSWERS = new Map<string, (version: string) => Value>([
  ["scalaVersion", (version) => version],
  ["crossScalaVersion", (version) => version],
  ["scalaBinaryVersion", binaryVersion],
  ["isDotty", (version) => !version.startsWith("2")],
  ["tlIsScala3", (version) => !version.startsWith("2")],
]);

/** How a build's scripts run when the Scala version is a given one. */
export class UnderVersion {
  private readonly evaluator: Evaluator;
  private readonly pending = new Set<Binding>();

  constructor(
    private readonly flow: Flow,
    private readonly version: string,
  ) {
    this.evaluator = new Evaluator({
      deferring: new Set(),
      call: (receiver, name, args) => {
        if (receiver === null) return args.length === 0 ? ANSWERS.get(name)?.(version) : undefined;
        // `(ThisBuild / scalaVersion).value`, `(scalaVersion in ThisBuild).value`, `Def.setting(x).value`
        if (name === "value") return receiver;
        if (name === "/" && is(receiver, "term")) return args[0];
        if (name === "in" && typeof receiver === "string") return receiver;
        return is(receiver, "term") && receiver.name === "Def" ? args[0] : undefined;
      },
    });
  }

  valueOf(node: Expr): Value {
    return this.evaluator.evaluate(node, this.scopeAt(node));
  }

  /** What the cases are matched against. */
  subjectOf({ parent }: Cases): Value {
    if (parent?.kind === "Match") return this.valueOf(parent.scrutinee);
    const call = parent?.kind === "Arguments" ? parent.parent : parent;
    const fun = call?.kind === "Apply" ? call.fun : null;
    if (fun?.kind === "Apply" && /^cond(Opt)?$/.test(lastName(fun))) return this.valueOf(fun.args.values[0]);
    const receiver = call?.kind === "Infix" ? call.left : fun?.kind === "Select" ? fun.qualifier : null;
    const option = receiver && this.valueOf(receiver);
    return is(option, "list") && option.items.length === 1 ? option.items[0] : UNKNOWN;
  }

  /** The `case` or the branch that is taken: null for none, undefined if that is not known. */
  branchOf(test: VersionTest): Case | Expr | null | undefined {
    if (test.kind === "If") {
      const truth = truthOf(this.valueOf(test.condition));
      return truth === undefined ? undefined : truth ? test.thenBranch : test.elseBranch;
    }
    const value = this.subjectOf(test);
    if (value === UNKNOWN) return undefined;
    for (const each of test.cases) {
      const scope = new ScriptScope(this.scopeAt(test));
      const matches = matchPattern(each.pattern, value, scope, (expr) => this.valueOf(expr));
      const applies = all([
        matches,
        each.guard && matches ? truthOf(this.evaluator.evaluate(each.guard, scope)) : true,
      ]);
      if (applies !== false) return applies ? each : undefined;
    }
    return null;
  }

  /** False if tests keep this version from the node, or from every use of the definition that holds it. */
  reaches(node: Node, seen = new Set<Node>()): boolean {
    if (seen.has(node)) return false;
    seen.add(node);
    for (const inner of [node, ...ancestors(node)]) {
      const test = inner.parent;
      const isBranch = test?.kind === "If" ? test.condition !== inner : inner.kind === "Case";
      if (isBranch && (test?.kind === "If" || test?.kind === "Cases")) {
        const taken = this.branchOf(test);
        if (taken !== undefined && taken !== inner) return false;
      }
      const binding = bindingWithValue(inner);
      const uses = binding ? this.flow.scripts.referencesTo(binding) : [];
      // A project is in use by being defined.
      if (uses.length > 0 && !uses.some((use) => this.reaches(use, seen)))
        return /\bproject\b/i.test(firstLineOf(inner));
    }
    return true;
  }

  private scopeAt(node: Node): ScriptScope {
    return new ScriptScope(null, (name) => {
      if (name === SOURCE_TEXT) return sourceOf(node).text;
      const binding = this.flow.scripts.lookUp(name, node);
      if (binding === null) return undefined;
      // Mill's modules define the very name that is asked about, and helpers name their parameters after it.
      const isAsked = binding.kind !== "PatVar" && ANSWERS.has(name);
      return isAsked ? ANSWERS.get(name)?.(this.version) : this.valueOfBinding(binding);
    });
  }

  private valueOfBinding(binding: Binding): Value {
    if (binding.kind === "ClassDef") {
      const inside = binding.template.body?.statements[0];
      return { kind: "object", member: (name) => (inside ? this.scopeAt(inside).lookup(name) : undefined) };
    }
    if (this.pending.has(binding)) return UNKNOWN;
    this.pending.add(binding);
    // The `val` of one of the build's own keys stands for what is assigned to that key.
    const assigned =
      /^settingKey\b/.test(firstLineOf(valueOf(binding) ?? binding)) && this.flow.assignedTo(nameOfBinding(binding));
    const values = (assigned || (this.flow.valuesOf(binding) ?? [])).map((value) => this.valueOf(value));
    this.pending.delete(binding);
    const isAgreed = values.length > 0 && values.slice(1).every((value) => areEqual(value, values[0]));
    const value = isAgreed ? values[0] : this.byItsName(binding);
    return binding.kind === "DefDef" && binding.clauses.length > 0 && valueOf(binding) ? callable(() => value) : value;
  }

  /** The parameter of `scalaVersion { v => .. }`, and of `scalaVersion.map(..)`. */
  private byItsName(binding: Binding): Value {
    const call = [...ancestors(binding)].find(({ kind }) => kind === "Apply");
    const key = call?.kind === "Apply" ? /^(\w+)(\.map|\.apply)?\s*[({]/.exec(firstLineOf(call))?.[1] : undefined;
    const answer =
      binding.kind === "Param" ? (ANSWERS.get(key ?? "") ?? ANSWERS.get(nameOfBinding(binding))) : undefined;
    return answer?.(this.version) ?? UNKNOWN;
  }
}

function firstLineOf(node: Node): string {
  return sourceOf(node).text.slice(node.start, node.end).split("\n")[0];
}
