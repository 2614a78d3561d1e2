import { Flag } from "../../../classpath/declarations";
import type { Init, New, Node, This } from "../../../syntax";
import { findMembers, infoOf, member, overriddenBy, type Member } from "../../model/members";
import { CONSTRUCTOR, copyParam, type Sym } from "../../model/symbols";
import { applyType, substitute } from "../../model/type-map";
import {
  NONE,
  UNKNOWN,
  clausesOf,
  isMethodic,
  junction,
  polyType,
  refsTo,
  type Bounds,
  type Refinement,
  type Type,
} from "../../model/types";
import { classOf, dealias, hasGaps } from "../../model/views";
import type { Typer } from "../typer";
import type { Step } from "./arguments";
import { memberCallee, valueCallee, type Callee } from "./callees";

/** `new`, parents' constructor calls, annotations and `this(..)`. */
export class Constructors {
  constructor(private readonly t: Typer) {}

  typeNew({ template }: New, expected: Type): Type {
    const { roots, namer } = this.t;
    const [first] = template.parents;
    if (template.body === null && template.parents.length === 1) return this.typeInit(first, expected);
    if (first !== undefined) roots.typeParent(first, expected);
    return this.anonymousType(namer.classOf(template));
  }

  typeInit(init: Init, expected: Type): Type {
    const { typeTrees, callSyntax, calls, constraints, facts } = this.t;
    const since = constraints.varCount;
    const type = typeTrees.typeOf(init.type);
    const members = this.constructorsOf(type, init);
    if (members.length === 0 && init.argLists.length === 0) return this.inferTrait(type, expected, since);
    const steps: Step[] = init.argLists.map((list) => callSyntax.valueStep(list, init));
    const callee = members.length === 0 ? valueCallee(init, UNKNOWN) : memberCallee(init, "reference", members);
    const result = calls.call({
      node: init,
      callee,
      steps: normalized(steps, members, init),
      expected,
      isEta: false,
      since,
    });
    // `new C` needs no `()`, so that is not an auto-application.
    const details = facts.find(init)?.details;
    if (details) details.autoApplication = null;
    this.supplyArrayTag(init, result);
    return typeParamsOf(type).length === 0 ? type : result;
  }

  /** `new Array[T](n)` needs a `ClassTag` where `T` is not a class. */
  private supplyArrayTag(init: Init, type: Type): void {
    const { std, implicits } = this.t;
    const array = dealias(type);
    if (array.kind !== "ref" || array.sym !== std.cls("scala.Array") || array.args.length !== 1) return;
    const element = dealias(array.args[0]);
    if (element.kind !== "ref" || element.sym.isTemplate) return;
    implicits.require(applyType(std.type("scala.reflect.ClassTag"), array.args), init);
  }

  private inferTrait(type: Type, expected: Type, since: number): Type {
    const { constraints, subtyping } = this.t;
    const params = typeParamsOf(type);
    if (params.length === 0) return type;
    const applied = applyType(
      type,
      constraints.freshVars(
        params,
        params.map((param) => param.bounds),
      ),
    );
    subtyping.conforms(applied, expected);
    return constraints.settle(applied, since);
  }

  /** A class's constructors, generic in its type parameters if the type gives no arguments for them. */
  constructorsOf(type: Type, site: Node): readonly Member[] {
    const params = typeParamsOf(type);
    const copies = params.map(copyParam);
    const instance = applyType(type, refsTo(copies));
    const scope = this.t.scopes.at(site);
    const all = findMembers(instance, CONSTRUCTOR, false);
    const allowed =
      all.length === 1 ? all : all.filter((each) => each.sym.is(Flag.Protected) || this.t.access.allows(each, scope));
    const paramBounds = params.map((param) => substitute(param.bounds, params, refsTo(copies)) as Bounds);
    return allowed.map((each) => ({ ...each, refined: polyType(copies, paramBounds, infoOf(each)) }));
  }

  /** The constructors that a secondary one may call. */
  ownConstructors(head: This, steps: Step[]): Callee {
    const self = this.t.expressions.thisType(head);
    const earlier = findMembers(self, CONSTRUCTOR, false).filter(
      ({ sym }) => sym.owner === classOf(self) || (self.kind === "this" && sym.owner === self.cls),
    );
    const members = earlier.filter(
      ({ sym }) => sym.node === null || sym.node.kind !== "DefDef" || sym.node.end <= head.start,
    );
    steps.splice(0, steps.length, ...normalized(steps, members, head));
    return memberCallee(head, "reference", members);
  }

  /** An anonymous class's parents, refined by the members that can be named from outside. */
  private anonymousType(cls: Sym): Type {
    const parents = cls.parents.filter(
      (parent, i) => i > 0 || cls.parents.length === 1 || classOf(parent) !== this.t.std.objectClass,
    );
    const base = junction("and", parents);
    const isVisible = (sym: Sym): boolean => {
      if (sym.name === CONSTRUCTOR || sym.is(Flag.Private | Flag.Protected) || sym.isTemplate) return false;
      const isNew = overriddenBy(sym).length === 0;
      return sym.isType ? !isNew || cls.language === "scala2" : isNew && cls.language === "scala2" && !hasGaps(base);
    };
    const members = cls.declarations.all
      .filter(isVisible)
      .map((sym): Refinement => ({ sym, info: infoOf(member(sym, null)) }));
    return members.length === 0 ? base : { kind: "refined", base, members };
  }
}

function typeParamsOf(type: Type): readonly Sym[] {
  const view = dealias(type);
  return view.kind === "lambda"
    ? view.params
    : view.kind === "ref" && view.args.length === 0
      ? view.sym.typeParams
      : NONE;
}

/** The `()` of a constructor may be left out, and may stand on either side of a `using` list. */
function normalized(steps: readonly Step[], members: readonly Member[], call: Node): readonly Step[] {
  const [first, second] = steps;
  const empty: Step = { kind: "values", list: null, call, args: NONE, using: false, tupled: null };
  if (first?.kind !== "values") return [empty];
  const type = members.length === 1 ? infoOf(members[0]) : UNKNOWN;
  const leading = isMethodic(type) ? clausesOf(type)[0] : undefined;
  if (first.using) return leading?.mode === "plain" && leading.params.length === 0 ? [empty, ...steps] : steps;
  return leading?.mode === "using" && first.args.length === 0 && second?.kind === "values" && second.using
    ? [second, first, ...steps.slice(2)]
    : steps;
}
