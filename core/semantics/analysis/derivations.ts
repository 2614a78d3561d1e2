import { Flag } from "../../classpath/declarations";
import { calleeOf, isExpr, wholeCallOf, type Node } from "../../syntax";
import { identical, infoOf, type Member } from "../model/members";
import { CONSTRUCTOR, type Sym } from "../model/symbols";
import { hasUnknown, somePart } from "../model/type-map";
import { clausesOf, finalResult, type Ref, type Type } from "../model/types";
import { baseClassesOf, classOf, classesOf, dealias } from "../model/views";
import { libraryFactsOf } from "../project";
import type { Semantics } from "../semantics";
import { isConversionMethod } from "../typer/implicits/implicit-index";
import { mayHideSearches } from "./doubts";
import { namesOfMember } from "./effects/library";

const MAX_PARTS = 300;

/**
 * A library's macro that builds a type class instance from the shape of a type, as `deriveDecoder[Order]` does. We
 * cannot run its searches, but they are for the types that the subject is made of.
 */
export class Derivation {
  /** The classes of the subject, of its fields and of its cases, to any depth. */
  readonly parts = new Set<Sym>();
  /** A field leads back to the subject, so the instance needs itself. */
  private isRecursive = false;

  private constructor(
    private readonly types: Semantics,
    private readonly instance: Ref,
  ) {
    const subjects = instance.args.flatMap(classesIn);
    for (const cls of subjects) this.parts.add(cls);
    for (const cls of this.parts) {
      if (this.parts.size > MAX_PARTS) break;
      const fields = fieldTypesOf(cls).flatMap(classesIn);
      this.isRecursive ||= fields.some((each) => each.file !== null && subjects.includes(each));
      const cases = cls.file !== null && cls.is(Flag.Sealed | Flag.Enum) ? types.usages.subclasses(cls) : [];
      for (const each of [...fields, ...cases]) this.parts.add(each);
    }
  }

  /** For a callee or its call. Null unless the library's data says that the call only builds a value. */
  static at(node: Node, types: Semantics): Derivation | null {
    const call = wholeCallOf(node);
    const found = isExpr(call) ? types.memberOf(calleeOf(call)) : undefined;
    if (found?.sym.kind !== "method" || found.sym.file !== null) return null;
    const { sym, prefix } = found;
    const takesOnlyContext = clausesOf(sym.shape).every(({ mode }) => mode !== "plain");
    const expands =
      sym.is(Flag.Macro | Flag.Inline) || (takesOnlyContext && types.implicitUsesAt(call).some(mayHideSearches));
    const facts = libraryFactsOf(types.project);
    if (!expands || !namesOfMember(sym, prefix && classOf(prefix)).some((name) => facts.onlyBuildsValue(name)))
      return null;
    const instance = dealias(types.typeOf(call));
    if (instance.kind !== "ref" || instance.args.length === 0 || hasUnknown(instance)) return null;
    const derivation = new Derivation(types, instance);
    const isKnown = [...derivation.parts].every((cls) => !fieldTypesOf(cls).some(hasUnknown));
    return isKnown && derivation.parts.size <= MAX_PARTS ? derivation : null;
  }

  /** Whether one of its searches may find an implicit. */
  mayFind(candidate: Member): boolean {
    const { sym } = candidate;
    if (isConversionMethod(sym)) return false;
    const offered = sym.kind === "object" ? sym.parents : [finalResult(infoOf(candidate))];
    return offered.some((type) => hasUnknown(type) || this.mayAskFor(dealias(type), sym));
  }

  private mayAskFor(type: Type, sym: Sym): boolean {
    const args = type.kind === "ref" ? type.args : [];
    if (!args.flatMap(classesIn).every((cls) => this.parts.has(cls))) return false;
    const isOfSubject = args.length > 0 && args.every((arg, i) => identical(arg, this.instance.args[i] ?? type));
    if (this.isSameTypeClass(type)) return !isOfSubject || this.isRecursive;
    // Anything else is configuration, which is read at once: a `val` that is set by then needs nothing to be run.
    return !(sym.kind === "value" && !sym.is(Flag.Lazy)) && !this.isDerived(sym);
  }

  /** A `Codec` serves as an `Encoder`, and deriving a `Format` asks for `Reads`. */
  private isSameTypeClass(type: Type): boolean {
    const bases = baseClassesOf(this.instance.sym).filter(({ typeParams }) => typeParams.length > 0);
    return classesOf(type).some((cls) => baseClassesOf(cls).some((base) => bases.includes(base)));
  }

  private isDerived({ node }: Sym): boolean {
    const body = node !== null && "rhs" in node ? node.rhs : null;
    return body !== null && Derivation.at(body, this.types) !== null;
  }
}

function classesIn(type: Type): Sym[] {
  const found: Sym[] = [];
  somePart(type, (part) => {
    if (part.kind !== "ref") return false;
    const target = dealias(part);
    if (part.sym.isTemplate) found.push(part.sym);
    else if (target !== part && target.kind === "ref" && target.sym !== part.sym) found.push(...classesIn(target));
    return false;
  });
  return found;
}

function fieldTypesOf(cls: Sym): readonly Type[] {
  if (cls.kind !== "class" || (cls.file === null && !cls.is(Flag.Case))) return [];
  const [constructor] = cls.declarations.get(CONSTRUCTOR, false);
  return constructor === undefined ? [] : clausesOf(constructor.info).flatMap(({ paramTypes }) => paramTypes);
}
