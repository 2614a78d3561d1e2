import type { Semantics, Sym } from "../../core/semantics";
import { type Node, type Span, walk } from "../../core/syntax";
import type { Finding, Verdict } from "./finding";
import type { SymbolMatcher } from "./matcher";
import { Role } from "./semanticdb";
import type { CompiledFile } from "./source";

/** Our answer for one reference: the symbols that the name stands for, or undefined for unknown. */
type Question = () => readonly Sym[] | undefined;

export function compareReferences(source: CompiledFile, types: Semantics, matcher: SymbolMatcher): Finding[] {
  const questions = new Questions(source, types);
  const seen = new Set<string>();
  const findings: Finding[] = [];
  for (const { role, range, symbol: expected } of source.document.occurrences) {
    if (role !== Role.Reference || !range) continue;
    const span = source.spanOf(range);
    const key = `${span.start} ${span.end} ${expected}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const add = (verdict: Verdict, ours = ""): void => {
      findings.push({ verdict, source, offset: span.start, expected, ours });
    };
    const question = questions.about(expected, span);
    if (!question) {
      add("unnamed");
      continue;
    }
    const answer = question();
    if (!answer) add("unknown");
    else if (answer.some((sym) => matcher.matches(expected, sym, source))) add("right");
    else if (questions.isImport(span) && answer.some((sym) => matcher.isClassOfProxy(expected, sym, source)))
      add("right");
    else add("wrong", answer.map((sym) => matcher.describe(sym)).join(" | "));
  }
  return findings;
}

/** Finds the node to ask about for each range that the compiler recorded. */
class Questions {
  private readonly namesByStart = new Map<number, Node>();
  private readonly constructorCalls = new Map<number, Node>();
  /** Names that stand for a symbol of another name: renamed imports and self aliases. */
  private readonly aliases = new Set<string>();

  constructor(
    private readonly source: CompiledFile,
    private readonly types: Semantics,
  ) {
    walk(source.file.syntax.root, (node) => {
      if (node.kind === "Ident" || node.kind === "TypeName" || node.kind === "Name") {
        this.namesByStart.set(node.start, node);
      } else if (node.kind === "Init" && node.argLists.length > 0) {
        this.constructorCalls.set(node.type.end, node).set(node.argLists[0].start, node);
      } else if (node.kind === "SelfType") this.aliases.add(node.name.value);
      else if (node.kind === "ImportSelector" && node.rename) this.aliases.add(node.rename.value);
    });
  }

  about(expected: string, span: Span): Question | undefined {
    const { types } = this;
    const symbolName = this.source.nameOf(expected);
    const call = symbolName === "<init>" ? this.constructorCalls.get(span.end) : undefined;
    if (call) return () => listOf(types.symbolOf(call));
    const node = this.nameAt(span);
    const parent = node?.parent;
    if (!node || !parent) return undefined;
    if (parent.kind === "ImportSelector") return () => types.symbolsOf(parent);
    const written = this.source.file.text.slice(node.start, node.end).replaceAll("`", "");
    const spellings = [written, `${written}_=`, `unary_${written}`, `inline$${written}`, written.replace(/=$/, "")];
    const isWritten = symbolName === undefined || spellings.includes(symbolName);
    // Any other symbol on a name is one that the compiler put there: a conversion, a `for`'s `map`, `Nil` for `List()`.
    const inserted = isWritten ? undefined : this.aboutInsertedCall(symbolName, node);
    return inserted ?? (isWritten || this.aliases.has(written) ? () => listOf(types.symbolOf(node)) : undefined);
  }

  isImport(span: Span): boolean {
    return this.nameAt(span)?.parent?.kind === "ImportSelector";
  }

  private aboutInsertedCall(method: string, name: Node): Question | undefined {
    let callee = name.kind === "Name" && name.parent ? name.parent : name;
    if (callee.parent?.kind === "TypeApply" && callee.parent.parent?.kind === "Apply") callee = callee.parent;
    const call = callee.parent;
    if ((call?.kind === "PatExtract" || call?.kind === "PatInfix") && method.startsWith("unapply")) {
      return () => listOf(this.types.extractorOf(call));
    }
    if ((call?.kind === "Apply" || call?.kind === "TypeApply") && (method === "apply" || method === "<init>")) {
      return () => listOf(this.types.insertedApplyOf(call));
    }
    return undefined;
  }

  /** The compilers differ on whether backquotes are part of the range. */
  private nameAt({ start, end }: Span): Node | undefined {
    const isQuoted = this.source.file.text[start - 1] === "`" || this.source.file.text[start] === "`";
    if (!isQuoted) return this.namesByStart.get(start)?.end === end ? this.namesByStart.get(start) : undefined;
    const node = this.namesByStart.get(start) ?? this.namesByStart.get(start - 1);
    return node && start < end && end <= node.end ? node : undefined;
  }
}

function listOf(sym: Sym | undefined): Sym[] | undefined {
  return sym && [sym];
}
