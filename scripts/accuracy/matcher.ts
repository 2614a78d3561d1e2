import { Flag } from "../../core/classpath/declarations";
import type { Semantics, Sym } from "../../core/semantics";
import type { Span } from "../../core/syntax";
import type { CompiledFile } from "./source";
import { type Segment, isLocalSymbol, segmentsOf } from "./symbol-names";

const EVIDENCE = /^(evidence|x|contextual)\$\d+$/;

/** Tells whether one of our symbols is the one that the compiler names. */
export class SymbolMatcher {
  private readonly definingFiles = new Map<string, CompiledFile>();

  constructor(
    private readonly types: Semantics,
    sources: readonly CompiledFile[],
  ) {
    for (const source of sources) {
      for (const symbol of source.definitions.keys()) {
        if (!isLocalSymbol(symbol) && !symbol.endsWith("/")) this.definingFiles.set(symbol, source);
      }
    }
  }

  matches(expected: string, ours: Sym, source: CompiledFile): boolean {
    if (this.isSame(expected, ours, source)) return true;
    // The compilers record the class where its self alias is used.
    if (ours.node?.kind === "SelfType") {
      const owner = ownerChain(ours).findLast((sym) => sym.isTemplate);
      return owner !== undefined && this.isSame(expected, owner, source);
    }
    // They record the setter where a variable is assigned.
    if (source.nameOf(expected) === `${ours.name}_=`) {
      return (
        ours.kind === "method" ||
        isLocalSymbol(expected) ||
        this.isSame(expected.replace(/_=`\(\)\.$/, "`()."), ours, source)
      );
    }
    // Inline code reaches a private member through an accessor.
    if (expected.includes("inline$")) return this.isSame(expected.replace("inline$", ""), ours, source);
    // They differ on which of these two classes declares `==`, `toString` and their like.
    const [, rootMethod] = /^(?:scala\/Any|java\/lang\/Object)#(.+)/.exec(expected) ?? [];
    if (rootMethod)
      return ["scala/Any#", "java/lang/Object#"].some((owner) => this.isSame(owner + rootMethod, ours, source));
    // The index has Scala 3's `Predef`, whose overloads are in another order.
    if (source.file.syntax.dialect === "scala2" && expected.startsWith("scala/Predef.")) {
      return ours.name === source.nameOf(expected) && ownerChain(ours).at(1)?.name === "Predef";
    }
    return this.isCopyOfClassParameter(expected, ours);
  }

  /** Scala 3 gives a class with no companion one that stands for its constructor. */
  isClassOfProxy(expected: string, ours: Sym, source: CompiledFile): boolean {
    return ours.kind === "class" && this.isSame(expected.replace(/\.$/, "#"), ours, source);
  }

  private isSame(expected: string, ours: Sym, source: CompiledFile): boolean {
    if (isLocalSymbol(expected)) return this.matchesLocal(expected, ours, source);
    const path = segmentsOf(expected);
    const home = this.definingFiles.get(expected);
    const span = home?.definitions.get(expected);
    const last = path.at(-1);
    if (home && span && last && last.name !== "<init>") {
      if (ours.file !== home.file) return false;
      if (isDefinedAt(ours, span)) return ours.isType === (last.kind === "type" || last.kind === "typeParam");
      if (isPlaced(ours, span)) return false;
    }
    return this.matchesPath(path, ours);
  }

  /** Our symbol in SemanticDB's notation, with its signature and place. */
  describe(sym: Sym): string {
    const node = sym.nameNode ?? sym.node;
    const line = node && sym.file?.syntax.lines.lineOf(node.start);
    const place = line ? ` (${sym.file?.path.replace(/.*[\\/]/, "")}:${line})` : "";
    return `${sym.isLocal ? "local" : this.globalName(sym)} = ${this.types.show(sym)}${place}`;
  }

  /** A class's parameter is one symbol to us, and to the compiler one more in the constructor, `apply` and `copy`. */
  private isCopyOfClassParameter(expected: string, ours: Sym): boolean {
    const [owner, method, param] = segmentsOf(expected).slice(-3);
    if (param?.kind !== "param" || !sameName(param.name, ours)) return false;
    // Each secondary constructor repeats the class's evidence.
    if (ours.node?.kind === "ContextBound")
      return method.name === "<init>" && method.overload > 0 && ours.owner?.name === owner.name;
    const isMade =
      method.name === "<init>"
        ? method.overload === 0
        : /^(apply|copy)$/.test(method.name) && !this.definingFiles.has(expected);
    const definition = ours.node?.parent?.parent;
    return isMade && definition?.kind === "ClassDef" && definition.name.value === owner.name;
  }

  private matchesLocal(expected: string, ours: Sym, source: CompiledFile): boolean {
    if (ours.file !== source.file) return false;
    const span = source.definitions.get(expected);
    if (span && isDefinedAt(ours, span)) return true;
    if (span && isPlaced(ours, span)) return false;
    // The compiler gives no position for what it made up, and none for the copies of a `for`'s variables.
    const name = source.nameOf(expected);
    if (name === undefined) return ours.isLocal;
    return sameName(name, ours) || (name === "$anon" && ours.kind === "class" && !ours.nameNode);
  }

  private matchesPath(path: readonly Segment[], sym: Sym): boolean {
    const chain = ownerChain(sym);
    // The parameters of a type lambda or of a made-up method have no named owner on our side.
    const isLoose = chain.length === 1 && (sym.kind === "typeParam" || sym.kind === "param");
    if (isLoose) return path.at(-1)?.kind === sym.kind && path.at(-1)?.name === sym.name;
    return chain.length === path.length && chain.every((step, index) => this.matchesSegment(path[index], step));
  }

  private matchesSegment({ name, kind, overload }: Segment, sym: Sym): boolean {
    if (!sameName(name, sym)) return false;
    // A Java class and the object of its statics are one symbol to SemanticDB.
    if (sym.language === "java" && (sym.kind === "object" || sym.kind === "class")) return kind !== "package";
    if (kind === "package" || sym.kind === "package") return kind === sym.kind;
    if (sym.isType !== (kind === "type" || kind === "typeParam")) return false;
    if (sym.kind !== "method") return true;
    const overloads = this.overloadsOf(sym);
    // An index beyond the overloads that we know shows that the library has hidden ones, which shift the numbers.
    return overloads.indexOf(sym) === overload || (sym.file === null && overload >= overloads.length);
  }

  /** In the order of declaration; those that the compiler made, and Java's statics, last. */
  private overloadsOf(method: Sym): Sym[] {
    const { owner } = method;
    const isStatic = owner?.language === "java" && owner.kind === "object";
    const instanceMethods = (isStatic && this.types.companionOf(owner)?.declarations.get(method.name, false)) || [];
    const isMade = (sym: Sym): number => Number(sym.is(Flag.Synthetic));
    return [...instanceMethods, ...this.types.overloadsOf(method)]
      .filter((sym) => sym.kind === "method")
      .sort((a, b) => isMade(a) - isMade(b));
  }

  private globalName(sym: Sym): string {
    return ownerChain(sym)
      .map((step) => {
        if (step.kind === "package") return `${step.name}/`;
        if (step.kind === "param") return `(${step.name})`;
        if (step.kind === "typeParam") return `[${step.name}]`;
        if (step.kind !== "method") return step.name + (step.isType ? "#" : ".");
        const index = this.overloadsOf(step).indexOf(step);
        return `${step.name}(${index > 0 ? `+${index}` : ""}).`;
      })
      .join("");
  }
}

/** From the outermost package that has a name down to the symbol. */
function ownerChain(sym: Sym): Sym[] {
  const isRoot = sym.kind === "package" && (sym.owner === null || sym.name === "");
  return isRoot ? [] : [...(sym.owner ? ownerChain(sym.owner) : []), sym];
}

/** The numbers in made-up names depend on the compiler's counters; the position tells such symbols apart. */
function sameName(name: string, sym: Sym): boolean {
  if (EVIDENCE.test(name)) return sym.file !== null && sym.nameNode === null && !sym.isType;
  return name === sym.name;
}

function isDefinedAt(sym: Sym, span: Span): boolean {
  if (sym.nameNode) return sym.nameNode.start < span.end && span.start < sym.nameNode.end;
  if (!sym.node) return false;
  // An evidence parameter is recorded at the colon of its bound, an anonymous class at its `new`.
  const text = sym.file?.text ?? "";
  return span.start <= sym.node.start && /^(new|[:<%\s])*$/.test(text.slice(span.start, sym.node.start));
}

/** Both sides give a position that can be relied on. */
function isPlaced(sym: Sym, span: Span): boolean {
  return sym.nameNode ? span.start < span.end : sym.node?.kind === "ContextBound";
}
