import { Flag } from "../../../classpath/declarations";
import type { Node } from "../../../syntax";
import { findMembers, shapeOf, type Member } from "../../model/members";
import { isOpenVar } from "../../model/type-map";
import { NONE, NOTHING, NULL, UNKNOWN, WILD, argumentType, follow, isMethodic, type Type } from "../../model/types";
import { classView } from "../../model/views";
import type { Typer } from "../typer";
import { typedArgument, type ValueStep } from "../typing/arguments";
import { memberCallee, type Callee, type Receiver } from "../typing/callees";
import type { Candidate } from "./context";
import { attemptConversion, findConversion, runView } from "./conversions";
import { resultTestFor, type MemberTest } from "./result-test";
import type { Search } from "./search";
import type { SearchOutcome, Witness } from "./witness";

/** Members that a value does not have itself: extension methods, and those of what it converts to. */
export class AddedMembers {
  /** The witnesses that supply an extension method rather than convert, with that method. */
  private readonly extensions = new WeakMap<Witness, readonly Member[]>();

  constructor(private readonly t: Typer) {}

  /** With `step`, only members that take its arguments count. `isTie`: several conversions add the name. */
  find(
    receiver: Receiver,
    name: string,
    site: Node,
    role: Callee["role"],
    step: ValueStep | null,
    isTie = false,
  ): Callee | null {
    const { implicits, callees } = this.t;
    const view = classView(receiver.type);
    if (view === UNKNOWN || view === NULL || view === NOTHING) return null;
    const extend = (members: readonly Member[]): Callee => ({
      ...memberCallee(site, role, members, receiver),
      self: typedArgument(receiver.node, receiver.type),
    });
    const visible = this.visibleExtensions(receiver, name, site);
    if (visible.length > 0) return extend(visible);
    const outcome = implicits.record(
      receiver.node,
      receiver.type,
      (search) => {
        // Scala 3 looks at the arguments only if the name leaves a tie.
        const byName = isTie && !search.rules.isScala2 ? this.search(search, receiver.type, name, null) : "ambiguous";
        const found = byName === "ambiguous" ? this.search(search, receiver.type, name, step) : byName;
        if (found === "ambiguous" && search.rules.isScala2 && step !== null) {
          // For Scala 2 a member that takes the arguments as they are beats one that needs them converted.
          const takesDirectly: MemberTest = (each) =>
            this.t.applicability.accepts(shapeOf(each), step.args, false, null);
          const direct = this.search(search, receiver.type, name, step, takesDirectly);
          return direct === "none" ? found : direct;
        }
        const mayGoByResult =
          found === "ambiguous" && !search.rules.isScala2 && (step !== null || search.scope.isScala2);
        return mayGoByResult ? this.byResult(search, receiver.type, name, step, site) : found;
      },
      (found) => (this.extensions.has(found) ? "extension" : "view"),
    );
    if (typeof outcome === "string")
      return outcome === "ambiguous" && step === null ? this.byArguments(receiver, name, site, role) : null;
    const methods = this.extensions.get(outcome);
    if (methods !== undefined) return extend(methods);
    return memberCallee(
      site,
      role,
      callees.membersOf(this.t.callees.definite(outcome.type), name, site) ?? NONE,
      receiver,
    );
  }

  /** Only another extension method hides one, and it also takes a receiver that converts to its own. */
  private visibleExtensions({ node, type }: Receiver, name: string, site: Node): readonly Member[] {
    const { names, scopes, applicability } = this.t;
    const scope = scopes.at(site);
    const extensionsOf = (members: readonly Member[] | null): Member[] =>
      (members ?? NONE).filter(({ sym }) => sym.is(Flag.Extension));
    const binding = names.resolve(name, false, scope);
    if (binding === null) return NONE;
    let nearest = extensionsOf(binding.members);
    if (nearest.length === 0) {
      const layers = names.layersOf(name, scope).map(({ members }) => extensionsOf(members));
      nearest = layers.find((members) => members.length > 0) ?? nearest;
    }
    const direct = this.accepting(nearest, type);
    if (direct.length > 0) return direct;
    return nearest.filter((each) => applicability.accepts(shapeOf(each), [typedArgument(node, type)], false, site));
  }

  /** Several conversions add the name, so the arguments of the call must decide. */
  private byArguments(receiver: Receiver, name: string, site: Node, role: Callee["role"]): Callee {
    return { ...memberCallee(site, role, NONE, receiver), undecidedName: name };
  }

  /** Where the arguments leave a tie too, Scala 3 drops the members whose result does not suit the call's place. */
  private byResult(search: Search, receiver: Type, name: string, step: ValueStep | null, site: Node): SearchOutcome {
    const mayFind = (ask: () => SearchOutcome): boolean => this.t.constraints.probe(() => ask() !== "none");
    const suits = resultTestFor(this.t, site, {
      reach: (from, to) => mayFind(() => findConversion(search, from, to)),
      addMember: (to, next) => mayFind(() => this.search(search, to, next, null)),
    });
    const found = suits === null ? "none" : this.search(search, receiver, name, step, suits);
    return typeof found === "string" ? "ambiguous" : found;
  }

  private search(
    search: Search,
    receiver: Type,
    name: string,
    step: ValueStep | null,
    suits?: MemberTest,
  ): SearchOutcome {
    return runView(search, {
      filter: (index) => index.taking(receiver, index.adding(name)),
      anchors: [receiver, ...(step?.args.flatMap(({ type }) => type ?? []) ?? [])],
      extra: (holders) =>
        holders.flatMap((holder) => {
          const [member] = this.accepting(this.t.names.membersIn(holder, name, false, search.scope) ?? NONE, receiver);
          return member === undefined ? [] : [{ member, level: 1, scope: null }];
        }),
      attempt: (candidate) => this.attempt(search, candidate, receiver, name, step, suits),
      ignoresGaps: true,
    });
  }

  private attempt(
    search: Search,
    candidate: Candidate,
    receiver: Type,
    name: string,
    step: ValueStep | null,
    suits: MemberTest = () => true,
  ): SearchOutcome {
    const { constraints, callees, applicability } = this.t;
    const { sym, prefix } = candidate.member;
    if (sym.is(Flag.Extension) && prefix !== null) {
      return this.extension({ symbol: sym, prefix, type: prefix, args: NONE, scope: null }, receiver, name);
    }
    const mark = constraints.mark();
    const opened = search.open(candidate);
    if (opened.plain === null && findMembers(opened.result, name, false).some((each) => each.sym.is(Flag.Extension))) {
      const takesReceiver = (type: Type): boolean =>
        findMembers(type, name, false).some((each) => this.takes(each, receiver));
      const outcome = search.complete(candidate, opened, receiver, takesReceiver);
      return typeof outcome === "string" ? outcome : this.extension(outcome, receiver, name);
    }
    constraints.undo(mark);
    return attemptConversion(search, candidate, receiver, (result) => {
      const type = follow(result);
      if (type === WILD) return true;
      if (isOpenVar(type) && !constraints.hasLowerBound(type)) return false;
      const members = callees.membersOf(isOpenVar(type) ? constraints.force(type) : type, name, search.site);
      if (members === null) return this.t.subtyping.doubt();
      return members.some(suits) && (step === null || applicability.anyAccepts(members, step, search.site));
    });
  }

  private extension(witness: Witness, receiver: Type, name: string): Witness {
    this.extensions.set(witness, this.accepting(findMembers(witness.type, name, false), receiver));
    return witness;
  }

  private accepting(members: readonly Member[], receiver: Type): readonly Member[] {
    return members.filter((each) => this.t.constraints.probe(() => this.takes(each, receiver)));
  }

  private takes(method: Member, receiver: Type): boolean {
    if (!method.sym.is(Flag.Extension)) return false;
    let type = shapeOf(method);
    while (isMethodic(type) && (type.kind === "poly" || type.mode !== "plain"))
      type = type.kind === "poly" ? this.t.constraints.open(type) : type.result;
    return (
      type.kind === "method" &&
      type.params.length === 1 &&
      this.t.subtyping.conforms(receiver, argumentType(type.paramTypes[0]))
    );
  }
}
