/** Descriptors and generic signatures: sections 4.3 and 4.7.9.1 of the Java Virtual Machine Specification. */
import { FormatError } from "../bytes";
import type { TypeParamDeclaration, TypeSig } from "../declarations";
import { javaTypeParam, javaUpperBound } from "../java-model";
import { applied, arrayOf, scalaType, typeRef, UNKNOWN, WILDCARD } from "../sigs";

export const PRIMITIVES: Readonly<Record<string, string>> = {
  B: "Byte",
  C: "Char",
  D: "Double",
  F: "Float",
  I: "Int",
  J: "Long",
  S: "Short",
  Z: "Boolean",
  V: "Unit",
};

/** The type of the class with a binary name. With no `args`, a generic class is raw. */
export type ClassTypes = (binaryName: string, args: readonly TypeSig[]) => TypeSig;

export class SignatureParser {
  private position = 0;

  /** @param scope The names of the type parameters in scope, outermost first; an index is an id. */
  constructor(
    private readonly text: string,
    public scope: readonly string[],
    private classType: ClassTypes,
  ) {}

  /** Reads the names of the type parameters, if any, into `scope`. */
  typeParamNames(): string[] {
    const { classType } = this;
    this.classType = () => UNKNOWN;
    const names = this.formals().map(([name]) => name);
    this.classType = classType;
    this.scope = [...this.scope, ...names];
    return names;
  }

  /** Reads them twice, since a bound may mention a parameter that comes later. */
  typeParams(): TypeParamDeclaration[] {
    const firstId = this.scope.length;
    this.typeParamNames();
    this.position = 0;
    return this.formals().map(([name, bounds], index) => javaTypeParam(firstId + index, name, bounds));
  }

  paramTypes(): TypeSig[] {
    if (!this.accept("(")) throw this.malformed();
    return this.until(")", () => this.type());
  }

  remainingTypes(): TypeSig[] {
    const types: TypeSig[] = [];
    while (this.position < this.text.length) types.push(this.type());
    return types;
  }

  type(): TypeSig {
    const tag = this.text[this.position++];
    if (tag === "L") return this.classReference();
    if (tag === "[") return arrayOf(this.type());
    if (tag === "T") {
      const id = this.scope.lastIndexOf(this.identifier());
      this.position++;
      return id < 0 ? UNKNOWN : { kind: "param", id };
    }
    if (!(tag in PRIMITIVES)) throw this.malformed();
    return scalaType(PRIMITIVES[tag]);
  }

  private formals(): [name: string, bounds: TypeSig[]][] {
    if (!this.accept("<")) return [];
    return this.until(">", () => {
      const name = this.identifier();
      const bounds: TypeSig[] = [];
      if (this.text[this.position] !== ":") throw this.malformed();
      while (this.accept(":")) if (!":>".includes(this.text[this.position])) bounds.push(this.type());
      return [name, bounds];
    });
  }

  private classReference(): TypeSig {
    let type = this.classType(this.identifier(), this.typeArgs());
    while (this.accept(".")) type = applied(typeRef(type, this.identifier()), this.typeArgs());
    if (!this.accept(";")) throw this.malformed();
    return type;
  }

  private typeArgs(): TypeSig[] {
    if (!this.accept("<")) return [];
    return this.until(">", () => {
      if (this.accept("*")) return WILDCARD;
      if (this.accept("+")) return { kind: "wildcard", lower: null, upper: javaUpperBound([this.type()]) };
      if (this.accept("-")) return { kind: "wildcard", lower: this.type(), upper: null };
      return this.type();
    });
  }

  private identifier(): string {
    const start = this.position;
    while (this.position < this.text.length && !".;<>:".includes(this.text[this.position])) this.position++;
    return this.text.slice(start, this.position);
  }

  private until<T>(closer: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) items.push(read());
    return items;
  }

  private accept(char: string): boolean {
    if (this.text[this.position] !== char) return false;
    this.position++;
    return true;
  }

  private malformed(): FormatError {
    return new FormatError(`the signature ${JSON.stringify(this.text)} is malformed`);
  }
}
