import { Flag } from "../../../classpath/declarations";
import type { Node, TypeApplied, TypeFunction, TypeNode } from "../../../syntax";
import { typeRefOf, type Member } from "../../model/members";
import { Sym, symbolWithInfo } from "../../model/symbols";
import { applyType, substitute } from "../../model/type-map";
import { NONE, UNBOUNDED, UNKNOWN, junction, lambda, methodType, ref, type Type } from "../../model/types";
import { dealias } from "../../model/views";
import type { Typer } from "../typer";

const HOLE = /^[+-]?[*?]$/;

/** The types that type syntax stands for. */
export class TypeTrees {
  constructor(private readonly t: Typer) {}

  typeOf(node: TypeNode): Type {
    const facts = this.t.facts.of(node);
    return (facts.type ??= this.compute(node));
  }

  private compute(node: TypeNode): Type {
    const { std, names, scopes, namer, signatures } = this.t;
    switch (node.kind) {
      case "TypeName":
        return this.reference(
          node,
          this.lambdaParam(node, node.name) ?? names.resolve(node.name, true, scopes.at(node))?.members,
        );
      case "TypeSelect":
        return this.reference(
          node,
          node.qualifier.kind === "Super"
            ? this.t.callees.inheritedMembers(node.qualifier, node.name.value, true)
            : names.membersIn(this.t.roots.typePath(node.qualifier), node.name.value, true, scopes.at(node)),
        );
      case "TypeProject":
        return this.reference(
          node,
          names.membersIn(this.typeOf(node.qualifier), node.name.value, true, scopes.at(node)),
        );
      case "TypeSingleton":
        return this.t.roots.typePath(node.path);
      case "TypeApplied":
        return (
          this.projectorLambda(node) ??
          this.withHoles(node, node.args, (args) => applyType(this.typeOf(node.constructor), args))
        );
      case "TypeInfix":
        return this.withHoles(node, [node.left, node.right], (args) => this.applyOperator(node.operator, args));
      case "TypeWith":
        return junction(
          "and",
          node.parts.map((part) => this.typeOf(part)),
        );
      case "TypeRefined": {
        const members = this.declaredIn(node).map((sym) => ({ sym, info: sym.info }));
        const base = node.base === null ? std.anyRef : this.typeOf(node.base);
        return members.length === 0 ? base : { kind: "refined", base, members };
      }
      case "TypeExistential": {
        const bound = this.declaredIn(node).filter((sym) => sym.isType);
        return substitute(
          this.typeOf(node.type),
          bound,
          bound.map((sym) => sym.bounds),
        );
      }
      case "TypeFunction":
        return this.withHoles(node, [...node.params, node.result], (args) =>
          std.functionOf(args.slice(0, -1), args[args.length - 1], node.contextual),
        );
      case "TypePolyFunction":
        return node.result.kind === "TypeFunction"
          ? this.polyFunction(namer.parameters.typeParamsOf(node), node.result)
          : UNKNOWN;
      case "TypeLambda":
        return lambda(namer.parameters.typeParamsOf(node), this.typeOf(node.body));
      case "TypeTuple":
        return node.elements.some(({ kind }) => kind === "TypeNamed")
          ? UNKNOWN
          : this.withHoles(node, node.elements, (args) => std.tupleOf(args));
      case "TypeNamed":
      case "TypeParens":
      case "TypeAnnotated":
        return this.typeOf(node.type);
      case "TypeByName":
        return { kind: "byName", type: this.typeOf(node.type) };
      case "TypeRepeated":
        return { kind: "repeated", type: this.typeOf(node.type) };
      case "TypeWildcard":
        return signatures.bounds(node, NONE);
      case "Literal":
        return this.t.expressions.literalType(node);
      default:
        return UNKNOWN;
    }
  }

  /** `&` and `|` are expanded at once, so that a long chain of them is flat. */
  private applyOperator(operator: TypeNode, args: readonly Type[]): Type {
    const type = applyType(this.typeOf(operator), args);
    return type.kind === "ref" && ["scala.&", "scala.|"].includes(type.sym.fullName) ? dealias(type) : type;
  }

  private reference(node: Node, members: readonly Member[] | null | undefined): Type {
    const found = members?.[0];
    if (found === undefined) return UNKNOWN;
    this.t.facts.of(node).reference = found;
    // `({ type L[x] = .. })#L` is just its right side.
    const { refined } = found;
    return refined?.kind === "bounds" && refined.lower === refined.upper ? refined.upper : typeRefOf(found);
  }

  private declaredIn(node: Node): readonly Sym[] {
    const { content } = this.t.scopes.inside(node);
    return content.kind === "locals" ? content.table.all : NONE;
  }

  private polyFunction(typeParams: readonly Sym[], node: TypeFunction): Type {
    const syms = node.params.map((param, i) => symbolWithInfo("param", `x$${i}`, null, this.typeOf(param)));
    const method = methodType(
      node.contextual ? "using" : "plain",
      syms,
      syms.map(({ info }) => info),
      this.typeOf(node.result),
    );
    return this.t.lambdas.polyFunctionType(typeParams, method);
  }

  /** Kind-projector's `*` makes a type lambda of the application that it is an argument of. */
  private withHoles(application: Node, nodes: readonly TypeNode[], build: (args: Type[]) => Type): Type {
    const holes: Sym[] = [];
    const args = nodes.map((node) => {
      const head = node.kind === "TypeApplied" ? node.constructor : node;
      if (
        head.kind !== "TypeName" ||
        !HOLE.test(head.name) ||
        this.t.names.resolve(head.name, true, this.t.scopes.at(head))
      )
        return this.typeOf(node);
      if (node === head && head.name === "?" && !this.mayWantConstructor(application)) return UNBOUNDED;
      const hole = projectorParam(head.name, node.kind === "TypeApplied" ? node.args.length : 0);
      holes.push(hole);
      return ref(null, hole);
    });
    return lambda(holes, build(args));
  }

  /** In Scala 2, `?` is a wildcard, but for old kind-projector where a type constructor is wanted. */
  private mayWantConstructor(node: Node): boolean {
    const { parent } = node;
    if (parent?.kind === "TypeParens") return this.mayWantConstructor(parent);
    if (parent?.kind === "TypeApply")
      return this.t.fileOf(node).module.compilerOptions.some((option) => option.includes("kind-projector"));
    if (parent?.kind !== "TypeApplied") return parent?.kind === "ContextBound";
    const constructor = parent.constructor === node ? UNKNOWN : this.typeOf(parent.constructor);
    return (
      constructor.kind !== "ref" ||
      (constructor.sym.typeParams[parent.args.indexOf(node as TypeNode)]?.typeParams.length ?? 0) > 0
    );
  }

  /** Kind-projector's `λ[x => F[x]]` */
  private projectorLambda(node: TypeApplied): Type | null {
    const fun = projectorFunction(node);
    if (fun === null || this.t.names.resolve("Lambda", true, this.t.scopes.at(node))) return null;
    return lambda(this.projectorParams(fun), this.typeOf(fun.result));
  }

  private readonly knownProjectorParams = new Map<TypeFunction, readonly Sym[]>();

  private projectorParams(fun: TypeFunction): readonly Sym[] {
    let params = this.knownProjectorParams.get(fun);
    if (params === undefined) {
      params = fun.params.map((param) => {
        const inner =
          param.kind === "TypeApplied" && param.constructor.kind === "TypeName" && /^[+-]$/.test(param.constructor.name)
            ? param.args[0]
            : param;
        const head = inner.kind === "TypeApplied" ? inner.constructor : inner;
        const sym = projectorParam(
          head.kind === "TypeName" ? head.name : "",
          inner.kind === "TypeApplied" ? inner.args.length : 0,
        );
        return Object.assign(sym, { node: head, nameNode: head, file: this.t.fileOf(fun) });
      });
      this.knownProjectorParams.set(fun, params);
    }
    return params;
  }

  private lambdaParam(node: Node, name: string): Member[] | undefined {
    for (let outer = node.parent; outer?.kind.startsWith("Type"); outer = outer.parent) {
      const fun = outer.kind === "TypeApplied" ? projectorFunction(outer) : null;
      const sym = fun && this.projectorParams(fun).find((param) => param.name === name);
      if (sym) return [{ sym, prefix: null, refined: null }];
    }
    return undefined;
  }
}

function projectorFunction({ constructor, args }: TypeApplied): TypeFunction | null {
  const isLambda = constructor.kind === "TypeName" && (constructor.name === "λ" || constructor.name === "Lambda");
  return isLambda && args.length === 1 && args[0].kind === "TypeFunction" ? args[0] : null;
}

function projectorParam(written: string, arity: number): Sym {
  const flags = written.startsWith("+") ? Flag.Covariant : written.startsWith("-") ? Flag.Contravariant : Flag.None;
  const sym = new Sym("typeParam", flags === Flag.None ? written : written.slice(1), null, flags);
  sym.completer = {
    info: () => UNBOUNDED,
    typeParams: () => Array.from({ length: arity }, () => projectorParam("_", 0)),
  };
  return sym;
}
