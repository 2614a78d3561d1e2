import { cached } from "../../util/memo";
import type { Declaration, TypeParamDeclaration, TypeSig } from "../declarations";
import { Flag } from "../declarations";
import { refined } from "../scala-model";
import { SharedParts } from "../shared-parts";
import {
  applied,
  javaLangType,
  junction,
  lambda,
  lowerBound,
  packageOrTermRef,
  packageSig,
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
import { Bit, Entry } from "./pickle";
import type { Pickle } from "./pickle";

/** In the order of their entries' tags. */
const LITERAL_CLASSES = ["Boolean", "Byte", "Short", "Char", "Int", "Long", "Float", "Double"];

/** Bounds the work on a damaged file, whose existentials could nest without end. */
const MAX_UNSHARED_READS = 100_000;

export interface TypeInfo {
  readonly params: readonly TypeParamDeclaration[];
  /** The entry that is left when the type parameters are taken off. */
  readonly body: number;
}

export class PickledTypes {
  private readonly types = new SharedParts<TypeSig>();
  private readonly typeParams = new SharedParts<TypeParamDeclaration>();
  private readonly ids = new Map<number, number>();
  /** The existentials whose bounds are being read: `T forSome { type T <: Comparable[T] }` mentions itself. */
  private readonly openExistentials = new Set<number>();
  private unsharedReads = 0;

  constructor(
    private readonly pickle: Pickle,
    private readonly isPackage: PackageTest,
    private readonly membersOf: (owner: number) => readonly Declaration[],
  ) {}

  idOf(symbol: number): number {
    return cached(this.ids, symbol, () => this.ids.size);
  }

  at(index: number): TypeSig {
    // Within the bounds of an existential a type reads differently, and may rightly be met again.
    if (this.openExistentials.size === 0) return this.types.at(index, () => this.read(index));
    return this.unsharedReads++ < MAX_UNSHARED_READS ? this.read(index) : UNKNOWN;
  }

  splitTypeParams(index: number): TypeInfo {
    if (this.pickle.tag(index) !== Entry.PolyType) return { params: [], body: index };
    const [body, ...params] = this.pickle.refs(index);
    return { params: params.map((param) => this.typeParams.at(param, () => this.typeParam(param))), body };
  }

  bounds(index: number): { lower: TypeSig | null; upper: TypeSig | null } {
    if (this.pickle.tag(index) !== Entry.TypeBounds) return { lower: null, upper: UNKNOWN };
    const [lower, upper] = this.pickle.refs(index);
    return { lower: lowerBound(this.at(lower)), upper: upperBound(this.at(upper)) };
  }

  private typeParam(index: number): TypeParamDeclaration {
    const { name, bits, info } = this.pickle.symbol(index);
    const id = this.idOf(index);
    const { params, body } = this.splitTypeParams(info);
    const flags = bits & Bit.Covariant ? Flag.Covariant : bits & Bit.Contravariant ? Flag.Contravariant : Flag.None;
    return { id, name, flags, params, ...this.bounds(body) };
  }

  private read(index: number): TypeSig {
    const { pickle } = this;
    const [first, ...rest] = pickle.refs(index);
    switch (pickle.tag(index)) {
      case Entry.ThisType:
        return this.thisType(first);
      case Entry.SingleType:
        return this.reference(first, rest[0], true);
      case Entry.TypeRef:
        return applied(
          this.reference(first, rest[0], false),
          rest.slice(1).map((arg) => this.argument(arg)),
        );
      case Entry.ConstantType:
        return this.constant(first);
      case Entry.RefinedType: {
        const base = junction(
          "and",
          rest.map((parent) => this.at(parent)),
        );
        return refined(base, this.membersOf(first));
      }
      case Entry.PolyType: {
        const { params, body } = this.splitTypeParams(index);
        return lambda(params, this.at(body));
      }
      case Entry.AnnotatedType:
      case Entry.ExistentialType:
      case Entry.SuperType:
        return this.at(first);
      default:
        return UNKNOWN;
    }
  }

  /** As in Scala 3, an existential becomes a wildcard where it is an argument, and its upper bound elsewhere. */
  private argument(index: number): TypeSig {
    const { pickle } = this;
    const refs = pickle.tag(index) === Entry.TypeRef ? pickle.refs(index) : [];
    return refs.length === 2 && pickle.existentials.has(refs[1]) ? this.wildcard(refs[1]) : this.at(index);
  }

  private wildcard(symbol: number): TypeSig {
    const { info } = this.pickle.symbol(symbol);
    if (this.openExistentials.has(symbol) || this.pickle.tag(info) !== Entry.TypeBounds) return WILDCARD;
    this.openExistentials.add(symbol);
    const bounds = this.bounds(info);
    this.openExistentials.delete(symbol);
    return { kind: "wildcard", ...bounds };
  }

  private reference(prefix: number, index: number, isTerm: boolean): TypeSig {
    const { pickle } = this;
    if (pickle.existentials.has(index)) {
      const wildcard = this.wildcard(index);
      const isProper = pickle.tag(pickle.symbol(index).info) === Entry.TypeBounds;
      return isProper && wildcard.kind === "wildcard" ? (wildcard.upper ?? scalaType("Any")) : UNKNOWN;
    }
    const symbol = pickle.symbols.get(index);
    if (symbol && symbol.bits & Bit.Param) return { kind: "param", id: this.idOf(index) };
    const qualifier = this.at(prefix);
    // The model has no `this` for a refinement, so an alias that is selected from one stands for itself.
    if (qualifier.kind === "unknown" && symbol?.tag === Entry.AliasSymbol && this.isRefinement(symbol.owner)) {
      return this.at(symbol.info);
    }
    return this.select(qualifier, index, isTerm);
  }

  private select(prefix: TypeSig, index: number, isTerm: boolean): TypeSig {
    const name = this.pickle.symbolName(index);
    if (!isTerm && !this.isModuleClass(index)) return typeRef(prefix, name);
    return this.pickle.symbols.has(index)
      ? termRef(prefix, name.trimEnd())
      : packageOrTermRef(prefix, name, this.isPackage);
  }

  private isRefinement(index: number): boolean {
    return this.pickle.symbolName(index) === "<refinement>";
  }

  private isModuleClass(index: number): boolean {
    return (
      this.pickle.tag(index) === Entry.ExternalModuleClass ||
      !!((this.pickle.symbols.get(index)?.bits ?? 0) & Bit.Module)
    );
  }

  thisType(index: number | undefined): TypeSig {
    const { pickle } = this;
    if (index === undefined || pickle.tag(index) === Entry.NoSymbol) return packageSig("");
    return this.types.at(~index, () => {
      const isClass = (pickle.symbols.get(index)?.tag ?? Entry.ClassSymbol) === Entry.ClassSymbol;
      if (!isClass || this.isRefinement(index)) return UNKNOWN;
      const type = this.select(this.thisType(pickle.refs(index)[1]), index, false);
      return type.kind === "typeRef" ? { kind: "this", of: type } : type;
    });
  }

  private constant(index: number): TypeSig {
    const { pickle } = this;
    const tag = pickle.tag(index);
    switch (tag) {
      case Entry.UnitLiteral:
        return scalaType("Unit");
      case Entry.NullLiteral:
        return scalaType("Null");
      case Entry.StringLiteral:
        return stringConstant(pickle.text(pickle.refs(index)[0]));
      case Entry.ClassLiteral:
        return applied(javaLangType("Class"), [this.at(pickle.refs(index)[0])]);
      case Entry.EnumLiteral: {
        const [symbol] = pickle.refs(index);
        return this.select(this.thisType(pickle.refs(symbol)[1]), symbol, true);
      }
      default: {
        const of = LITERAL_CLASSES[tag - Entry.BooleanLiteral];
        return of ? primitiveConstant(of, pickle.number(index)) : UNKNOWN;
      }
    }
  }
}
