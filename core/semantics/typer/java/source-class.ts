import { Flag } from "../../../classpath";
import type { ClassDeclaration, Declaration, Heading, TypeParamDeclaration, TypeSig } from "../../../classpath";
import { javaAccess, javaClassAndObject, javaClauses, javaTypeParam } from "../../../classpath/java-model";
import {
  annotationNames,
  applied,
  floatText,
  isTopLevel,
  primitiveConstant,
  stringConstant,
  typeRef,
} from "../../../classpath/sigs";
import type { JavaClass, JavaField, JavaMember, JavaTypeParam } from "../../../syntax/java";
import { once } from "../../../util/memo";
import { allMembers, allParents, isInterface } from "./implied";
import { classRef } from "./known-class";
import type { KnownClass } from "./known-class";
import { scalaPrimitive } from "./scope";
import type { JavaScope } from "./scope";

const FLAGS = { abstract: Flag.Abstract, final: Flag.Final, sealed: Flag.Sealed };

/** A class of a Java source file. Its names are resolved when its declarations are first looked into. */
export class SourceClass implements KnownClass {
  readonly name: string;
  readonly isInner: boolean;
  readonly arity: number;
  /** Its type as seen from inside: `Outer[T]#Inner[U]`. */
  private readonly ownType: TypeSig;
  private readonly headerScope: JavaScope;
  private readonly bodyScope: JavaScope;
  private readonly members: readonly JavaMember[];
  private readonly nested = new Map<string, SourceClass>();
  private parents: readonly (KnownClass | null)[] | null = null;

  constructor(
    private readonly node: JavaClass,
    readonly owner: SourceClass | string,
    private readonly outerScope: JavaScope,
  ) {
    const { name, typeParams } = node;
    this.name = name;
    this.arity = typeParams.length;
    this.isInner = typeof owner !== "string" && !has(node, "static");
    this.headerScope = outerScope.enter({ typeParams, isStatic: !this.isInner });
    this.ownType = applied(
      this.isInner && typeof owner !== "string" ? typeRef(owner.ownType, name) : classRef(this),
      typeParams.map((_, index) => ({ kind: "param", id: this.headerScope.nextId - this.arity + index })),
    );
    this.bodyScope = this.headerScope.enter({ body: { known: this, type: this.ownType } });
    this.members = allMembers(node);
    for (const member of this.members) {
      if (member.kind === "class") this.nested.set(member.name, new SourceClass(member, this, this.bodyScope));
    }
  }

  readonly declarations: () => ClassDeclaration[] = once(() => {
    const { node } = this;
    const flags = isInterface(node) ? Flag.Trait : node.form === "enum" ? Flag.Enum : Flag.None;
    return javaClassAndObject(heading(node, flags, this.outerScope), {
      typeParams: () => typeParamsIn(this.headerScope, node.typeParams),
      parents: () => allParents(node).map((parent) => this.headerScope.typeOf(parent)),
      members: (statics) =>
        this.members
          .filter((member) => !has(member, "private") && has(member, "static") === statics)
          .flatMap((member) => this.member(member, this.bodyScope.enter({ isStatic: statics }))),
    });
  });

  isVisibleIn(packageName: string): boolean {
    const { node } = this;
    if (has(node, "private")) return false;
    return has(node, "public") || has(node, "protected") || packageName === this.outerScope.file.packageName;
  }

  declaredClass(name: string): KnownClass | null {
    return this.nested.get(name) ?? null;
  }

  parentClasses(): readonly (KnownClass | null)[] {
    if (this.parents === null) {
      // A parent's name may lead back here, as in `class A extends A.B`.
      this.parents = [];
      this.parents = allParents(this.node).map((parent) => this.headerScope.classOf(parent));
    }
    return this.parents;
  }

  private member(member: JavaMember, scope: JavaScope): Declaration[] {
    switch (member.kind) {
      case "class":
        return this.nested.get(member.name)?.declarations() ?? [];
      case "enumConstant":
        return [{ kind: "value", ...heading(member, Flag.Enum, scope), type: this.ownType }];
      case "field": {
        const isFinal = has(member, "final");
        const declared = scope.typeOf(member.type);
        const type = (isFinal && constantType(member, declared)) || declared;
        return [{ kind: "value", ...heading(member, isFinal ? Flag.None : Flag.Mutable, scope), type }];
      }
      case "method": {
        const inner = scope.enter({ typeParams: member.typeParams });
        const params = member.params.map(({ name, type }) => ({ name, type: inner.typeOf(type) }));
        const clauses = javaClauses(typeParamsIn(inner, member.typeParams), params, inner.nextId);
        return [{ kind: "method", ...heading(member, Flag.None, scope), clauses, result: inner.typeOf(member.result) }];
      }
    }
  }
}

function has({ modifiers }: JavaMember, keyword: string): boolean {
  return modifiers.keywords.has(keyword);
}

/** `scope` is the one that `params` open. */
function typeParamsIn(scope: JavaScope, params: readonly JavaTypeParam[]): TypeParamDeclaration[] {
  return params.map(({ name, bounds }, index) =>
    javaTypeParam(
      scope.nextId - params.length + index,
      name,
      bounds.map((bound) => scope.typeOf(bound)),
    ),
  );
}

function heading(member: JavaMember, flags: Flag, scope: JavaScope): Heading {
  const visibility = has(member, "public") ? "public" : has(member, "protected") ? "protected" : "package";
  const access = javaAccess(visibility, scope.file.packageName);
  for (const [keyword, flag] of Object.entries(FLAGS)) if (has(member, keyword)) flags |= flag;
  const annotations = member.modifiers.annotations.map((path) =>
    scope.typeOf({ kind: "named", segments: path.map((name) => ({ name, args: [] })) }),
  );
  return {
    name: member.name,
    flags: flags | access.flags,
    within: access.within,
    annotations: annotationNames(annotations),
  };
}

function constantType({ literal, type }: JavaField, declared: TypeSig): TypeSig | null {
  if (typeof literal === "string") return isTopLevel(declared, "java.lang", "String") ? stringConstant(literal) : null;
  if (literal === null || type.kind !== "primitive") return null;
  const of = scalaPrimitive(type.name);
  if (of === "Double") return { kind: "constant", of, value: String(Number(literal)) };
  if (of === "Float") return { kind: "constant", of, value: floatText(Math.fround(Number(literal))) };
  return typeof literal === "bigint" ? primitiveConstant(of, literal) : null;
}
