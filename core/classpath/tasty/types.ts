import { cached } from "../../util/memo";
import { Flag } from "../declarations";
import type { ClauseDeclaration, Declaration, TypeParamDeclaration, TypeSig } from "../declarations";
import { refined, valueClause } from "../scala-model";
import { SharedParts } from "../shared-parts";
import {
  applied,
  dottedName,
  javaLangType,
  junction,
  lambda,
  lowerBound,
  OBJECT,
  packageOrTermRef,
  packageSig,
  paramRef,
  primitiveConstant,
  scalaType,
  stringConstant,
  termRef,
  typeRef,
  UNKNOWN,
  upperBound,
  WILDCARD,
} from "../sigs";
import type { PackageTest } from "../sigs";
import { isModifier, Tag } from "./tags";
import { nat } from "./tasty-file";
import type { Name, TastyFile, Tree } from "./tasty-file";

/** In the order of their tags. */
const NUMERIC_CLASSES = ["Byte", "Short", "Char", "Int", "Long", "Float", "Double"];

/** The right-hand side of a type member or type parameter. */
export interface TypeInfo {
  readonly params: readonly TypeParamDeclaration[];
  readonly alias: TypeSig | null;
  readonly lower: TypeSig | null;
  readonly upper: TypeSig | null;
}

/** The parts of a method type or a type lambda. */
interface Binder {
  readonly result: Tree;
  readonly params: readonly { readonly id: number; readonly name: string; readonly info: Tree }[];
  readonly modifiers: readonly Tag[];
}

/** `new type[args]`, where `owner` is the class whose constructor is called. */
interface Instantiation {
  readonly type: Tree;
  readonly args: readonly Tree[];
  readonly owner: Tree | undefined;
}

/** Types come as type trees where the source spells them and as types where they are inferred; this reads both. */
export class TastyTypes {
  private readonly types = new SharedParts<TypeSig>();
  private readonly infos = new SharedParts<TypeInfo>();
  private readonly ids = new Map<number | string, number>();

  constructor(
    private readonly file: TastyFile,
    private readonly isPackage: PackageTest,
    private readonly membersOf: (trees: readonly Tree[]) => readonly Declaration[],
  ) {}

  /** A parameter is known by the address of its definition, or by its place in a binder. */
  idOf(key: number | string): number {
    return cached(this.ids, key, () => this.ids.size);
  }

  /** Makes a parameter stand for another: a constructor has its own copies of the class's type parameters. */
  identify(param: Tree, { id }: TypeParamDeclaration): void {
    this.ids.set(param.address, id);
  }

  of(link: Tree): TypeSig {
    const tree = this.file.resolve(link);
    return this.types.at(tree.address, () => this.read(tree));
  }

  typeParam(tree: Tree): TypeParamDeclaration {
    const id = this.idOf(tree.address);
    const [bounds, ...modifiers] = this.file.children(tree);
    const { params, lower, upper } = this.info(bounds);
    const flags = modifiers.reduce((all, { tag }) => all | varianceOf(tag), Flag.None);
    return { id, name: this.file.name(tree.operand).text, flags, params, lower, upper };
  }

  info(link: Tree): TypeInfo {
    const tree = this.file.resolve(link);
    return this.infos.at(tree.address, () => this.readInfo(tree));
  }

  private readInfo(tree: Tree): TypeInfo {
    const { file } = this;
    switch (tree.tag) {
      case Tag.LambdaTpt:
      case Tag.TypeLambdaType: {
        const { params, body } = this.lambdaParts(tree);
        const isBounds = [Tag.TypeBounds, Tag.TypeBoundsTpt].includes(file.resolve(body).tag);
        return isBounds ? { ...this.info(body), params } : { params, alias: this.of(body), lower: null, upper: null };
      }
      case Tag.TypeBounds:
      case Tag.TypeBoundsTpt: {
        const children = file.children(tree);
        const variances = children.filter(({ tag }) => isModifier(tag)).map(({ tag }) => varianceOf(tag));
        const [low, high] = children.filter(({ tag }) => !isModifier(tag));
        const info = high ? this.bounds(low, high) : this.info(low);
        return { ...info, params: info.params.map((param, i) => ({ ...param, flags: variances[i] ?? param.flags })) };
      }
      default:
        return { params: [], alias: this.of(tree), lower: null, upper: null };
    }
  }

  /** The bounds of a higher-kinded type are lambdas, each with parameters of its own. */
  private bounds(low: Tree, high: Tree): TypeInfo {
    const { params, alias } = this.info(high);
    const lower = lowerBound(this.of(low));
    return {
      params,
      alias: null,
      lower: lower && applied(lower, params.map(paramRef)),
      upper: upperBound(alias ?? UNKNOWN),
    };
  }

  private read(tree: Tree): TypeSig {
    const { file } = this;
    const first = (): TypeSig => this.of(file.firstChild(tree));
    const all = (): TypeSig[] => file.children(tree).map((child) => this.of(child));
    switch (tree.tag) {
      case Tag.TermRefPackage:
      case Tag.TypeRefPackage:
        return packageSig(file.name(tree.operand).text);
      case Tag.TypeRef:
      case Tag.TypeRefIn:
      case Tag.SelectTpt:
        return this.typeMember(file.firstChild(tree), file.name(tree.operand));
      case Tag.TermRef:
      case Tag.TermRefIn:
      case Tag.Select:
      case Tag.SelectIn:
        return packageOrTermRef(first(), file.name(tree.operand).text, this.isPackage);
      case Tag.TypeRefDirect:
      case Tag.TermRefDirect: {
        const { tag } = file.at(tree.operand);
        return tag === Tag.TypeParam || tag === Tag.Param ? { kind: "param", id: this.idOf(tree.operand) } : UNKNOWN;
      }
      case Tag.TypeRefSymbol: {
        const { tag, operand } = file.at(tree.operand);
        if (tag === Tag.TypeParam) return { kind: "param", id: this.idOf(tree.operand) };
        return tag === Tag.TypeDef ? this.typeMember(file.firstChild(tree), file.name(operand)) : UNKNOWN;
      }
      case Tag.TermRefSymbol:
        return termRef(first(), file.name(file.at(tree.operand).operand).text);
      case Tag.ParamType:
        return { kind: "param", id: this.idOf(`${tree.operand}:${nat(file.contents(tree))}`) };
      case Tag.This:
      case Tag.QualifiedThis: {
        const of = this.refinementOf(tree) ? UNKNOWN : first();
        return of.kind === "typeRef" ? { kind: "this", of } : of;
      }
      case Tag.Ident:
      case Tag.IdentTpt:
      case Tag.SingletonTpt:
      case Tag.ExplicitTpt:
      case Tag.RecType:
      case Tag.FlexibleType:
      case Tag.Super:
      case Tag.SuperType:
      case Tag.Inlined:
        return first();
      case Tag.AnnotatedType:
      case Tag.AnnotatedTpt:
        return this.annotated(tree);
      case Tag.AppliedType:
      case Tag.AppliedTpt: {
        const [constructor, ...args] = all();
        return applied(constructor, args);
      }
      case Tag.AndType:
        return junction("and", all());
      case Tag.OrType:
        return junction("or", all());
      case Tag.ByNameType:
      case Tag.ByNameTpt:
        return { kind: "byName", type: first() };
      case Tag.TypeBounds:
      case Tag.TypeBoundsTpt: {
        const { params, alias, lower, upper } = this.info(tree);
        if (alias) return lambda(params, alias);
        return params.length > 0 ? WILDCARD : { kind: "wildcard", lower, upper };
      }
      case Tag.LambdaTpt:
      case Tag.TypeLambdaType: {
        const { params, alias } = this.info(tree);
        return alias ? lambda(params, alias) : WILDCARD;
      }
      case Tag.RefinedTpt:
        return refined(first(), this.membersOf(file.children(tree).slice(1)));
      case Tag.RefinedType:
        return refined(first(), [this.refinement(file.name(tree.operand).text, file.resolve(file.children(tree)[1]))]);
      default:
        return this.constant(tree);
    }
  }

  /** The model has no `this` for a refinement, so an alias that is selected from one stands for itself. */
  private typeMember(prefix: Tree, name: Name): TypeSig {
    const refinement = this.refinementOf(this.file.resolve(prefix));
    if (!refinement) return selectType(this.of(prefix), name);
    const rhs = this.refinedMember(refinement, name.text);
    const info = rhs && this.info(rhs);
    return info?.alias ? lambda(info.params, info.alias) : UNKNOWN;
  }

  /** The refinement whose `this` the tree is. */
  private refinementOf(tree: Tree): Tree | null {
    const { file } = this;
    if (tree.tag === Tag.RecThis) return file.resolve(file.firstChild(file.at(tree.operand)));
    const target = tree.tag === Tag.This ? file.resolve(file.firstChild(tree)) : null;
    return target?.tag === Tag.RefinedTpt ? target : null;
  }

  private refinedMember(refinement: Tree, name: string): Tree | null {
    const { file } = this;
    if (refinement.tag !== Tag.RefinedTpt && refinement.tag !== Tag.RefinedType) return null;
    const [base, ...rest] = file.children(refinement);
    const isNamed = ({ operand }: Tree): boolean => file.name(operand).text === name;
    if (refinement.tag === Tag.RefinedType && isNamed(refinement)) return rest[0];
    const member = rest.find((tree) => tree.tag === Tag.TypeDef && isNamed(tree));
    return member ? file.firstChild(member) : this.refinedMember(file.resolve(base), name);
  }

  private constant(tree: Tree): TypeSig {
    switch (tree.tag) {
      case Tag.UnitConst:
        return scalaType("Unit");
      case Tag.NullConst:
        return scalaType("Null");
      case Tag.FalseConst:
      case Tag.TrueConst:
        return primitiveConstant("Boolean", tree.tag === Tag.TrueConst ? 1n : 0n);
      case Tag.StringConst:
        return stringConstant(this.file.name(tree.operand).text);
      case Tag.ClassConst:
        return applied(javaLangType("Class"), [this.of(this.file.firstChild(tree))]);
      default: {
        const of = NUMERIC_CLASSES[tree.tag - Tag.ByteConst];
        return of ? primitiveConstant(of, this.file.number(tree, of !== "Char")) : UNKNOWN;
      }
    }
  }

  /** `T*` is stored as `Seq[T] @Repeated`. */
  private annotated(tree: Tree): TypeSig {
    const [underlying, annotation] = this.file.children(tree);
    const type = this.of(underlying);
    if (type.kind !== "applied" || type.args.length !== 1) return type;
    const instantiation = this.instantiation(annotation);
    const annotationClass = instantiation && this.file.resolve(instantiation.type);
    const isRepeated =
      annotationClass?.tag === Tag.TypeRef &&
      dottedName(this.of(annotationClass)) === "scala.annotation.internal.Repeated";
    return isRepeated ? { kind: "repeated", type: type.args[0] } : type;
  }

  /** A parent is a type, or a constructor call whose type arguments may be inferred. */
  parent(tree: Tree): TypeSig {
    const instantiation = this.instantiation(tree);
    if (!instantiation) return this.of(tree);
    const written = this.of(instantiation.type);
    if (written.kind === "applied" || instantiation.args.length === 0) return written;
    // The arguments are those of the class, which the parent may name through an alias.
    const owner = instantiation.owner ? this.of(instantiation.owner) : written;
    const isSameName = written.kind === "typeRef" && owner.kind === "typeRef" && written.name === owner.name;
    return applied(
      isSameName ? written : owner,
      instantiation.args.map((arg) => this.of(arg)),
    );
  }

  private instantiation(call: Tree, args: readonly Tree[] = [], owner?: Tree): Instantiation | null {
    const { file } = this;
    const tree = file.resolve(call);
    switch (tree.tag) {
      case Tag.Apply:
      case Tag.Block:
      case Tag.Select:
        return this.instantiation(file.firstChild(tree), args);
      case Tag.TypeApply:
        return this.instantiation(file.firstChild(tree), file.children(tree).slice(1));
      case Tag.SelectIn:
        return this.instantiation(file.firstChild(tree), args, file.children(tree)[1]);
      case Tag.New:
        return { type: file.firstChild(tree), args, owner };
      default:
        return null;
    }
  }

  private lambdaParts(tree: Tree): { params: TypeParamDeclaration[]; body: Tree } {
    if (tree.tag === Tag.LambdaTpt) {
      const children = this.file.children(tree);
      return {
        params: children.slice(0, -1).map((param) => this.typeParam(param)),
        body: children[children.length - 1],
      };
    }
    const binder = this.binder(tree);
    const params = binder.params.map(({ id, name, info }) => {
      const { params, lower, upper } = this.info(info);
      return { id, name, flags: Flag.None, params, lower, upper };
    });
    return { params, body: binder.result };
  }

  private binder(tree: Tree): Binder {
    const { file } = this;
    const reader = file.contents(tree);
    const result = file.read(reader);
    const params: Binder["params"][number][] = [];
    const modifiers: Tag[] = [];
    while (!reader.atEnd) {
      const info = file.read(reader);
      if (isModifier(info.tag)) modifiers.push(info.tag);
      else params.push({ id: this.idOf(`${tree.address}:${params.length}`), name: file.name(nat(reader)).text, info });
    }
    return { result, params, modifiers };
  }

  private refinement(name: string, info: Tree): Declaration {
    const heading = { name, flags: Flag.Abstract, within: null, annotations: [] };
    if (info.tag === Tag.TypeBounds) {
      const { params, alias, lower, upper } = this.info(info);
      return {
        kind: "type",
        ...heading,
        flags: alias ? Flag.None : Flag.Abstract,
        typeParams: params,
        alias,
        lower,
        upper,
      };
    }
    const { clauses, result } = this.methodType(info);
    if (result.kind === "byName") return { kind: "method", ...heading, clauses, result: result.type };
    return clauses.length > 0
      ? { kind: "method", ...heading, clauses, result }
      : { kind: "value", ...heading, type: result };
  }

  private methodType(link: Tree): { clauses: ClauseDeclaration[]; result: TypeSig } {
    const tree = this.file.resolve(link);
    if (tree.tag !== Tag.PolyType && tree.tag !== Tag.MethodType) return { clauses: [], result: this.of(tree) };
    const binder = this.binder(tree);
    const clause: ClauseDeclaration =
      tree.tag === Tag.PolyType ? { kind: "types", params: this.lambdaParts(tree).params } : this.valueClause(binder);
    const { clauses, result } = this.methodType(binder.result);
    return { clauses: [clause, ...clauses], result };
  }

  private valueClause({ params, modifiers }: Binder): ClauseDeclaration {
    const flags = modifiers.includes(Tag.Given)
      ? Flag.Given
      : modifiers.includes(Tag.Implicit)
        ? Flag.Implicit
        : Flag.None;
    return valueClause(params.map(({ id, name, info }) => ({ id, name, flags, type: this.of(info) })));
  }
}

function selectType(prefix: TypeSig, { text, kind }: Name): TypeSig {
  if (text === "<FromJavaObject>") return OBJECT;
  // Under capture checking, `A => B` is stored as an alias that only the compiler has.
  if (prefix.kind === "package" && prefix.name === "scala") text = text.replace(/^Impure(?=(Context)?Function\d)/, "");
  return kind === "objectClass" ? termRef(prefix, text) : typeRef(prefix, text);
}

function varianceOf(tag: Tag): Flag {
  return tag === Tag.Covariant ? Flag.Covariant : tag === Tag.Contravariant ? Flag.Contravariant : Flag.None;
}
