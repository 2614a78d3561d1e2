/** The meaning of a type's name: section 6.5 of the Java Language Specification. */
import type { TypeSig } from "../../../classpath";
import { javaUpperBound, rawType } from "../../../classpath/java-model";
import { applied, arrayOf, packageSig, scalaType, typeRef, UNKNOWN } from "../../../classpath/sigs";
import type { JavaFile, JavaSegment, JavaType, JavaTypeParam } from "../../../syntax/java";
import { classRef, memberClass } from "./known-class";
import type { Found, KnownClass, TopLevelLookup } from "./known-class";

/** A type without its arguments. `known` is null for a type parameter and for a class that is not found. */
interface Resolved {
  readonly type: TypeSig;
  readonly known: KnownClass | null;
}

const UNRESOLVED: Resolved = { type: UNKNOWN, known: null };

function resolved(found: Found): Resolved {
  return found === null || found === "unsure" ? UNRESOLVED : { type: classRef(found), known: found };
}

export function scalaPrimitive(name: string): string {
  return name === "void" ? "Unit" : name[0].toUpperCase() + name.slice(1);
}

/** One level of names around a declaration. */
interface Level {
  readonly typeParams?: readonly JavaTypeParam[];
  /** The class whose member classes are in scope, and its type as seen from inside. */
  readonly body?: { readonly known: KnownClass; readonly type: TypeSig };
  /** From here inwards, the type parameters and instances of enclosing classes are out of reach. */
  readonly isStatic?: boolean;
}

export class JavaScope {
  /** The id for the next parameter: ids count the parameters in scope. */
  readonly nextId: number;

  constructor(
    readonly file: JavaFile,
    private readonly topLevel: TopLevelLookup,
    private readonly outer: JavaScope | null = null,
    private readonly level: Level = {},
  ) {
    this.nextId = (level.isStatic ? 0 : (outer?.nextId ?? 0)) + (level.typeParams?.length ?? 0);
  }

  enter(level: Level): JavaScope {
    return new JavaScope(this.file, this.topLevel, this, level);
  }

  typeOf(type: JavaType): TypeSig {
    switch (type.kind) {
      case "primitive":
        return scalaType(scalaPrimitive(type.name));
      case "array":
        return arrayOf(this.typeOf(type.element));
      case "varargs":
        return { kind: "repeated", type: this.typeOf(type.element) };
      case "wildcard": {
        const upper = type.upper && javaUpperBound([this.typeOf(type.upper)]);
        return { kind: "wildcard", lower: type.lower && this.typeOf(type.lower), upper };
      }
      case "named":
        return this.withArguments(this.resolve(type.segments), type.segments[type.segments.length - 1]);
    }
  }

  classOf(type: JavaType): KnownClass | null {
    return type.kind === "named" ? this.resolve(type.segments).known : null;
  }

  private withArguments({ type, known }: Resolved, { args }: JavaSegment): TypeSig {
    return args.length > 0
      ? applied(
          type,
          args.map((arg) => this.typeOf(arg)),
        )
      : rawType(type, known?.arity ?? 0);
  }

  private resolve(segments: readonly JavaSegment[]): Resolved {
    const first = this.simpleName(segments[0].name, segments.length > 1);
    return first ? this.select(first, segments) : this.qualifiedName(segments);
  }

  /** `first` is what `segments[0]` names; the others are member classes. */
  private select(first: Resolved, segments: readonly JavaSegment[]): Resolved {
    return segments.slice(1).reduce((outer, { name }, index) => {
      const member = resolved(outer.known && memberClass(outer.known, name, this.file.packageName));
      const isOfAppliedType = member.known?.isInner && member.known.owner === outer.known;
      return isOfAppliedType ? { ...member, type: typeRef(this.withArguments(outer, segments[index]), name) } : member;
    }, first);
  }

  /** A name that starts with a package. */
  private qualifiedName(segments: readonly JavaSegment[]): Resolved {
    const names = segments.map(({ name }) => name);
    for (let index = 1; index < names.length; index++) {
      const found = this.topLevel(names.slice(0, index).join("."), names[index]);
      if (found) return this.select(resolved(found), segments.slice(index));
    }
    return byName(names.slice(0, -1).join("."), names[names.length - 1]);
  }

  private imported(path: readonly string[]): Resolved {
    return this.qualifiedName(path.map((name) => ({ name, args: [] })));
  }

  private simpleName(name: string, mayBePackage: boolean): Resolved | null {
    const local = this.localName(name, false);
    if (local && local !== "unsure") return local;
    const { imports, packageName } = this.file;
    for (const { path, isStatic, isWildcard } of imports) {
      if (isWildcard || path.at(-1) !== name) continue;
      const found = this.imported(path);
      // A static import may well be of a method or a field.
      if (found.known || !isStatic) return found;
    }
    const neighbour = this.topLevel(packageName, name);
    const predefined = neighbour ? null : this.topLevel("java.lang", name);
    const found = neighbour ?? this.importedOnDemand(name);
    if (!found && predefined) return resolved(predefined);
    if (!found && mayBePackage) return null;
    if (local === "unsure") return UNRESOLVED;
    return found ? resolved(found) : byName(packageName, name);
  }

  private localName(name: string, isStatic: boolean): Resolved | "unsure" | null {
    const { typeParams = [], body } = this.level;
    const index = typeParams.findIndex((param) => param.name === name);
    if (index >= 0) {
      return isStatic
        ? UNRESOLVED
        : { type: { kind: "param", id: this.nextId - typeParams.length + index }, known: null };
    }
    const member = body ? memberClass(body.known, name, this.file.packageName) : null;
    if (body && member && member !== "unsure") {
      const isOfThis = member.isInner && !isStatic && (member.owner === body.known || isGeneric(member.owner));
      return isOfThis ? { type: typeRef(body.type, name), known: member } : resolved(member);
    }
    return this.outer?.localName(name, isStatic || !!this.level.isStatic) ?? (member === "unsure" ? member : null);
  }

  private importedOnDemand(name: string): Found {
    for (const { path, isWildcard } of this.file.imports) {
      if (!isWildcard) continue;
      const { known } = this.imported(path);
      const found = known ? memberClass(known, name, this.file.packageName) : this.topLevel(path.join("."), name);
      if (found && found !== "unsure" && found.isVisibleIn(this.file.packageName)) return found;
    }
    return null;
  }
}

function isGeneric(owner: KnownClass | string): boolean {
  return typeof owner !== "string" && (owner.arity > 0 || (owner.isInner && isGeneric(owner.owner)));
}

/** It may be one of the project's Scala classes, which only the typer can find. If it is not, it is unknown there. */
function byName(packageName: string, name: string): Resolved {
  return { type: typeRef(packageSig(packageName), name), known: null };
}
