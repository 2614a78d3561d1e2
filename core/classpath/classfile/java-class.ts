import { FormatError } from "../bytes";
import { Flag } from "../declarations";
import type { ClassDeclaration, Declaration, Heading, TypeSig } from "../declarations";
import { javaAccess, javaClassAndObject, javaClauses, rawType } from "../java-model";
import { decodeName } from "../names";
import {
  annotationNames,
  applied,
  packageSig,
  primitiveConstant,
  scalaType,
  stringConstant,
  termRef,
  typeRef,
  UNKNOWN,
} from "../sigs";
import { Access } from "./class-file";
import type { Attributed, ClassFile, InnerClass, Member } from "./class-file";
import { PRIMITIVES, SignatureParser } from "./signature";

/** What a Java class needs from the rest of the classpath. */
export interface JavaContext {
  /** Null if it is missing or damaged. */
  classFile(binaryName: string): ClassFile | null;
  /** The number of type parameters, which a reference to a raw type does not tell. */
  arity(binaryName: string): number;
  /** Null, after a warning, if `read` fails. */
  attempt<T>(read: () => T): T | null;
}

export function readJavaClass(file: ClassFile, context: JavaContext): ClassDeclaration[] {
  return new JavaClassReader(file, context, file.access, []).declarations(splitBinaryName(file.name)[1]);
}

export function splitBinaryName(binaryName: string): [packageName: string, name: string] {
  const slash = binaryName.lastIndexOf("/");
  return [decodeName(binaryName.slice(0, Math.max(0, slash)).replaceAll("/", ".")), binaryName.slice(slash + 1)];
}

export function typeParamCount(file: ClassFile): number {
  return new SignatureParser(file.signature(file) ?? "", [], () => UNKNOWN).typeParamNames().length;
}

class JavaClassReader {
  private readonly scope: readonly string[];

  /** @param access For a nested class, that of its `InnerClasses` entry: its own flags lack `static` and `protected`. */
  constructor(
    private readonly file: ClassFile,
    private readonly context: JavaContext,
    private readonly access: Access,
    private readonly outerScope: readonly string[],
  ) {
    this.scope = [...outerScope, ...this.classSignature().typeParamNames()];
  }

  declarations(name: string): ClassDeclaration[] {
    const { access, file, context } = this;
    let flags = Flag.None;
    if (access & Access.Interface) flags |= Flag.Trait;
    if (file.attributes.has("PermittedSubclasses")) flags |= Flag.Sealed;
    // Whether an enum is final, sealed or abstract depends on the bodies of its constants, and on javac's version.
    const modifiers = access & Access.Enum ? (access & ~Access.Abstract) | Access.Final : access;
    const heading = this.heading(
      name,
      { access: modifiers, attributes: file.attributes },
      access & Access.Enum ? Flag.None : flags,
    );
    return javaClassAndObject(heading, {
      typeParams: () => context.attempt(() => this.classSignature().typeParams()) ?? [],
      parents: () => context.attempt(() => this.parents()) ?? [UNKNOWN],
      members: (statics) => this.members(statics),
    });
  }

  private classSignature(): SignatureParser {
    const { file } = this;
    return this.parser(file.signature(file) ?? file.parents.map((name) => `L${name};`).join(""), this.outerScope);
  }

  private parents(): TypeSig[] {
    const parser = this.classSignature();
    parser.typeParamNames();
    return parser.remainingTypes();
  }

  private members(statics: boolean): Declaration[] {
    const { file, context } = this;
    const isWanted = ({ access, name }: Member | InnerClass): boolean =>
      !(access & (Access.Private | Access.Synthetic)) && name !== "<clinit>" && !!(access & Access.Static) === statics;
    const orUnknown = (name: string, read: () => Declaration[]): Declaration[] =>
      context.attempt(read) ?? unknownMember(name);
    return [
      ...file.fields.filter(isWanted).flatMap((field) => orUnknown(field.name, () => [this.field(field)])),
      ...file.methods.filter(isWanted).flatMap((method) => orUnknown(method.name, () => [this.method(method)])),
      ...[...file.innerClasses]
        .filter(([, inner]) => inner.outer === file.name && isWanted(inner))
        .flatMap(([binaryName, inner]) => orUnknown(inner.name, () => this.nestedClass(binaryName, inner))),
    ];
  }

  private nestedClass(binaryName: string, { name, access }: InnerClass): Declaration[] {
    const file = binaryName.length > this.file.name.length ? this.context.classFile(binaryName) : null;
    if (file?.name !== binaryName) return unknownMember(name);
    return new JavaClassReader(file, this.context, access, access & Access.Static ? [] : this.scope).declarations(name);
  }

  private field(field: Member): Declaration {
    const isFinal = field.access & Access.Final;
    const constant = isFinal ? this.file.constantValue(field) : null;
    let type: TypeSig;
    if (typeof constant === "string") type = stringConstant(constant);
    else if (constant !== null && field.descriptor in PRIMITIVES)
      type = primitiveConstant(PRIMITIVES[field.descriptor], constant);
    else type = this.parser(this.file.signature(field) ?? field.descriptor, this.scope).type();
    return { kind: "value", ...this.heading(field.name, field, isFinal ? Flag.None : Flag.Mutable), type };
  }

  private method(method: Member): Declaration {
    const signature = this.file.signature(method);
    const parser = this.parser(signature ?? method.descriptor, method.access & Access.Static ? [] : this.scope);
    const typeParams = parser.typeParams();
    const types = parser.paramTypes();
    const isConstructor = method.name === "<init>";
    const isInner = this.file.innerClasses.has(this.file.name) && !(this.access & Access.Static);
    // The descriptor of an inner class's constructor starts with the outer instance; its signature does not.
    if (isConstructor && isInner && signature === null) types.shift();
    const last = types.at(-1);
    if (method.access & Access.Varargs && last?.kind === "applied") {
      types[types.length - 1] = { kind: "repeated", type: last.args[0] };
    }
    const names = this.file.parameterNames(method);
    const params = types.map((type, index) => ({ name: names.at(index - types.length) ?? "", type }));
    return {
      kind: "method",
      ...this.heading(method.name, method, Flag.None),
      clauses: javaClauses(typeParams, params, parser.scope.length),
      result: isConstructor ? scalaType("Unit") : parser.type(),
    };
  }

  private heading(name: string, of: Attributed, flags: Flag): Heading {
    const { access } = of;
    const visibility = access & Access.Public ? "public" : access & Access.Protected ? "protected" : "package";
    const { flags: accessFlags, within } = javaAccess(visibility, splitBinaryName(this.file.name)[0]);
    if (access & Access.Final) flags |= Flag.Final;
    if (access & Access.Abstract) flags |= Flag.Abstract;
    if (access & Access.Enum) flags |= Flag.Enum;
    const annotations = this.file.annotations(of).map(({ descriptor }) => this.classRef(descriptor.slice(1, -1)));
    return { name: decodeName(name), flags: flags | accessFlags, within, annotations: annotationNames(annotations) };
  }

  private parser(text: string, scope: readonly string[]): SignatureParser {
    return new SignatureParser(text, scope, (binaryName, args) => this.classType(binaryName, args));
  }

  private classType(binaryName: string, args: readonly TypeSig[]): TypeSig {
    const constructor = this.classRef(binaryName);
    return args.length > 0 ? applied(constructor, args) : rawType(constructor, this.context.arity(binaryName));
  }

  private classRef(binaryName: string): TypeSig {
    const inner = this.file.innerClasses.get(binaryName);
    if (!inner) {
      const [packageName, name] = splitBinaryName(binaryName);
      return memberRef(packageSig(packageName), name);
    }
    if (inner.outer === null) return UNKNOWN;
    if (inner.outer.length >= binaryName.length) throw new FormatError(`${binaryName} is nested in itself`);
    if (!(inner.access & Access.Static)) return memberRef(this.classType(inner.outer, []), inner.name);
    return memberRef(staticsOf(this.classRef(inner.outer)), inner.name);
  }
}

/** Java code knows the class of a Scala object as `Name$`. */
function memberRef(prefix: TypeSig, name: string): TypeSig {
  const isObject = name.length > 1 && name.endsWith("$");
  return isObject ? termRef(prefix, decodeName(name.slice(0, -1))) : typeRef(prefix, decodeName(name));
}

function staticsOf(classRef: TypeSig): TypeSig {
  return classRef.kind === "typeRef" ? termRef(classRef.prefix, classRef.name) : classRef;
}

/** Keeps the name taken, so that it is not mistaken for one that is inherited or further out. */
function unknownMember(name: string): Declaration[] {
  const heading = { name, flags: Flag.None, within: null, annotations: [] };
  return [
    { kind: "type", ...heading, typeParams: [], alias: UNKNOWN, lower: null, upper: null },
    { kind: "value", ...heading, type: UNKNOWN },
  ];
}
