import { FormatError } from "../bytes";
import { Flag } from "../declarations";
import type {
  ClassDeclaration,
  ClauseDeclaration,
  Declaration,
  Heading,
  ParamDeclaration,
  TypeSig,
} from "../declarations";
import { isSourceMember, scalaClass, valueClause } from "../scala-model";
import { SharedParts } from "../shared-parts";
import { annotationNames, dottedName, junction, scalaType } from "../sigs";
import type { PackageTest } from "../sigs";
import { Bit, Entry, Pickle } from "./pickle";
import type { PickledSymbol } from "./pickle";
import { PickledTypes } from "./types";

const FLAGS: readonly (readonly [Bit, Flag])[] = [
  [Bit.Implicit, Flag.Implicit],
  [Bit.Final, Flag.Final],
  [Bit.Private, Flag.Private],
  [Bit.Protected, Flag.Protected],
  [Bit.Sealed, Flag.Sealed],
  [Bit.Override | Bit.AbstractOverride, Flag.Override],
  [Bit.Case, Flag.Case],
  [Bit.Abstract | Bit.Deferred, Flag.Abstract],
  [Bit.Mutable, Flag.Mutable],
  [Bit.Macro, Flag.Macro],
  [Bit.Local, Flag.Local],
  [Bit.Synthetic, Flag.Synthetic],
  [Bit.ParamAccessor, Flag.ParamAccessor],
  [Bit.Lazy, Flag.Lazy],
];

/** Fields behind accessors (their names end in a space), and what the compiler adds under names of its own. */
const GENERATED_NAME = / $|^<(?!init>).+>$|^\$(init\$|anon)|\$(default\$\d+|extension\d*|access\$\d+)$/;

/** The JVM allows no more parameters than this. */
const MAX_CLAUSES = 255;

/** The top-level class and object of a Scala 2 signature. */
export function readPickle(bytes: Buffer, isPackage: PackageTest): ClassDeclaration[] {
  return new MemberReader(new Pickle(bytes), isPackage).topLevel();
}

class MemberReader {
  private readonly types: PickledTypes;
  private readonly bodies = new SharedParts<readonly Declaration[]>();
  private readonly refinements = new Map<number, readonly Declaration[]>();

  constructor(
    private readonly pickle: Pickle,
    isPackage: PackageTest,
  ) {
    this.types = new PickledTypes(pickle, isPackage, (owner) => this.refinementMembers(owner));
  }

  topLevel(): ClassDeclaration[] {
    const { pickle } = this;
    return [...pickle.symbols.values()]
      .filter(({ tag }) => tag === Entry.ClassSymbol || tag === Entry.ModuleSymbol)
      .filter((symbol) => pickle.tag(symbol.owner) === Entry.ExternalModuleClass && this.isMember(symbol))
      .map((symbol) => this.classOrObject(symbol));
  }

  /** A refinement in the bounds of an existential can reach itself; the inner mention then goes without members. */
  private refinementMembers(owner: number): readonly Declaration[] {
    if (!this.refinements.has(owner)) {
      this.refinements.set(owner, []);
      this.refinements.set(owner, this.members(owner));
    }
    return this.refinements.get(owner) ?? [];
  }

  private members(owner: number): readonly Declaration[] {
    return this.bodies.at(owner, () =>
      this.pickle
        .ownedBy(owner)
        .filter((symbol) => this.isMember(symbol))
        .map((symbol) => this.member(symbol))
        .filter(isSourceMember),
    );
  }

  private isMember({ index, tag, name, bits }: PickledSymbol): boolean {
    if (bits & (Bit.Param | Bit.Bridge | Bit.SuperAccessor) || this.pickle.existentials.has(index)) return false;
    if (tag === Entry.ClassSymbol && bits & Bit.Module) return false;
    return !GENERATED_NAME.test(name) && !(bits & Bit.Accessor && name.endsWith("_="));
  }

  private member(symbol: PickledSymbol): Declaration {
    const { types } = this;
    if (symbol.tag === Entry.ClassSymbol || symbol.tag === Entry.ModuleSymbol) return this.classOrObject(symbol);
    if (symbol.tag === Entry.ValueSymbol) return this.term(symbol);
    const { params: typeParams, body } = types.splitTypeParams(symbol.info);
    const heading = { kind: "type", ...this.heading(symbol, Flag.None), typeParams } as const;
    if (symbol.tag === Entry.AliasSymbol) return { ...heading, alias: types.at(body), lower: null, upper: null };
    return { ...heading, alias: null, ...types.bounds(body) };
  }

  private term(symbol: PickledSymbol): Declaration {
    const { pickle, types } = this;
    const { bits, info } = symbol;
    if (!(bits & Bit.Method) || bits & Bit.Accessor) {
      const isVariable = bits & Bit.Accessor && !(bits & Bit.Stable);
      return { kind: "value", ...this.heading(symbol, isVariable ? Flag.Mutable : Flag.None), type: types.at(info) };
    }
    const { params, body } = types.splitTypeParams(info);
    const clauses: ClauseDeclaration[] = params.length > 0 ? [{ kind: "types", params }] : [];
    let rest = body;
    while (pickle.tag(rest) === Entry.MethodType) {
      if (clauses.length > MAX_CLAUSES) throw new FormatError("a method type contains itself");
      const [result, ...symbols] = pickle.refs(rest);
      clauses.push(valueClause(symbols.map((index) => this.param(pickle.symbol(index)))));
      rest = result;
    }
    const result = symbol.name === "<init>" ? scalaType("Unit") : types.at(rest);
    return { kind: "method", ...this.heading({ ...symbol, bits: bits & ~Bit.Case }, Flag.None), clauses, result };
  }

  private param({ index, name, bits, info }: PickledSymbol): ParamDeclaration {
    const flags =
      (bits & Bit.Implicit ? Flag.Implicit : Flag.None) | (bits & Bit.DefaultParam ? Flag.HasDefault : Flag.None);
    return { id: this.types.idOf(index), name, flags, type: this.types.at(info) };
  }

  private classOrObject(symbol: PickledSymbol): ClassDeclaration {
    const { pickle, types } = this;
    const isObject = symbol.tag === Entry.ModuleSymbol;
    const classSymbol = isObject ? this.moduleClass(symbol) : symbol;
    const { params, body } = types.splitTypeParams(classSymbol.info);
    return scalaClass({
      kind: isObject ? "object" : "class",
      ...this.heading(symbol, !isObject && symbol.bits & Bit.Trait ? Flag.Trait : Flag.None),
      language: "scala2",
      typeParams: params,
      parents: pickle
        .refs(body)
        .slice(1)
        .map((parent) => types.at(parent)),
      selfType: isObject ? null : this.declaredSelfType(symbol),
      members: this.members(classSymbol.index),
    });
  }

  private moduleClass({ info }: PickledSymbol): PickledSymbol {
    const { pickle } = this;
    const type = pickle.tag(info) === Entry.PolyType ? pickle.refs(info)[0] : info;
    return pickle.symbol(pickle.refs(type)[1]);
  }

  /** The compiler stores `C with S` for a class `C` that declares `self: S =>`. */
  private declaredSelfType({ index, selfType }: PickledSymbol): TypeSig | null {
    if (selfType === null) return null;
    const type = this.types.at(selfType);
    const parts = type.kind === "and" ? type.parts : [type];
    const declared = dottedName(parts[0]) === dottedName(this.types.thisType(index)) ? parts.slice(1) : parts;
    return declared.length > 0 ? junction("and", declared) : null;
  }

  private heading(symbol: PickledSymbol, flags: Flag): Heading {
    const { pickle } = this;
    for (const [bit, flag] of FLAGS) if (symbol.bits & bit) flags |= flag;
    const within = symbol.within === null ? null : pickle.symbolName(symbol.within);
    if (within !== null && !(flags & Flag.Protected)) flags |= Flag.Private;
    const annotations = annotationNames(
      (pickle.annotations.get(symbol.index) ?? []).map((type) => this.types.at(type)),
    );
    return { name: symbol.name, flags, within, annotations };
  }
}
