import {
  indentUnit,
  insertAfter,
  lineEndingAt,
  onSameLine,
  remove,
  replace,
  skipSpaces,
  type Span,
  span,
  verbatim,
} from "../../../core/print";
import { isPrefixOperator, type Node, type SourceFile, type Token } from "../../../core/syntax";
import { Landmarks } from "./landmarks";
import { Repairs } from "./repairs";
import {
  canEndStatement,
  canStartStatement,
  CLOSERS,
  CONTINUERS,
  hasBlankLine,
  isLeadingOperator,
  isOneOf,
  OPENERS,
} from "./tokens";

/** A level of nesting as Scala 3's scanner sees it. */
interface Region {
  readonly kind: "indented" | "braces" | "parens" | "pattern";
  /** Between brackets it is not known until the first line break. */
  indentation: string | null;
  /** Where the region must end for the code to keep its meaning. Brackets end themselves. */
  readonly end: number;
  /** The deeper indentations seen in it, to which a later line may return. */
  readonly others: Set<string>;
  /** The tokens on either side of the line break that opened it. */
  readonly opening: readonly [Token, Token] | null;
}

function region(
  kind: Region["kind"],
  indentation: string | null,
  end = Infinity,
  opening: Region["opening"] = null,
): Region {
  return { kind, indentation, end, others: new Set(), opening };
}

/** Follows Scala 3's scanner through a Scala 2 file, and repairs each line on which it would part from the tree. */
export class LayoutReader {
  readonly repairs: Repairs;
  private readonly landmarks: Landmarks;
  private readonly regions: Region[] = [];

  constructor(private readonly source: SourceFile) {
    this.repairs = new Repairs(source);
    this.landmarks = new Landmarks(source);
  }

  private get current(): Region {
    return this.regions[this.regions.length - 1];
  }

  private get indentation(): string {
    return this.regions.findLast((open) => open.indentation !== null)?.indentation ?? "";
  }

  /** Stops at, and returns, the first token whose tabs and spaces Scala 3 cannot compare with those above. */
  read(): Token | null {
    const { text, tokens } = this.source;
    const { opaque } = this.landmarks;
    let previous: Token | null = null;
    let opaqueEnd = 0;
    let lineEnd = -1;
    for (const token of tokens.in(span(0, text.length))) {
      if (previous === null) this.regions.push(region("indented", this.repairs.indentationAt(token.start)));
      if (token.start >= opaqueEnd) {
        if (previous !== null && previous.end > lineEnd)
          lineEnd = (text.indexOf("\n", previous.end) + 1 || Infinity) - 1;
        if (previous === null || token.start <= lineEnd) this.continueLine(token);
        else if (!this.startLine(previous, token)) return token;
        opaqueEnd = opaque.size === 0 ? 0 : (opaque.get(token.start) ?? 0);
        if (opaqueEnd === 0) this.nest(token);
      }
      previous = token;
    }
    return null;
  }

  private nest(token: Token): void {
    if (token.kind === "name" || token.kind === "literal") return;
    if (token.text === "{") this.regions.push(region("braces", null));
    else if (token.text === "(" || token.text === "[") this.regions.push(region("parens", null));
    else if (token.text === "}" || token.text === ")" || token.text === "]") this.regions.pop();
    else if (token.text === "case") {
      const outermost = this.landmarks.nodeAt(token.start);
      const node = outermost?.kind === "Cases" ? outermost.cases[0] : outermost;
      if (node?.kind === "Case") this.regions.push(region("pattern", null, (node.guard ?? node.pattern).end));
    }
  }

  /** Leaves the regions that end before `token`, and returns the indented ones, innermost first. */
  private close(token: Token): Region[] {
    const closed: Region[] = [];
    for (; this.current.end <= token.start; this.regions.pop()) {
      if (this.current.kind === "indented") closed.push(this.current);
    }
    return closed;
  }

  /** Only a line break or a closing token ends an indented block. */
  private continueLine(token: Token): void {
    if (this.current.end > token.start) return;
    const next = this.source.tokens.after(token.end);
    const isSeparator = token.text === ";" && this.regions.findLast(({ end }) => end > token.start)?.kind !== "parens";
    if (
      isSeparator &&
      (next === null || isOneOf(next, CLOSERS) || !onSameLine(this.source.text, token.end, next.start))
    ) {
      return;
    }
    const opening = this.close(token).at(-1)?.opening;
    if (!opening) return;
    // A comma ends a block of expressions, but not the indented result of a function type.
    const holdsType = this.landmarks.nodeAt(opening[1].start)?.parent?.kind === "TypeFunction";
    if (isOneOf(token, CLOSERS) && !(token.text === "," && holdsType)) return;
    if (isSeparator && next !== null) {
      const lineBreak = verbatim(lineEndingAt(this.source.text, token.end) + this.indentation);
      const end = skipSpaces(this.source.text, token.end);
      this.repairs.add(next, "start a new line after the block", replace(span(token.start, end), lineBreak));
    } else {
      this.repairs.join(...opening);
    }
  }

  /** False if the line's indentation cannot be compared with that of its region. */
  private startLine(previous: Token, token: Token): boolean {
    const innermost = this.current;
    const indentation = this.repairs.indentationAt(token.start);
    innermost.indentation ??=
      innermost.kind === "parens" && previous.text !== "(" && previous.text !== "[" ? this.indentation : indentation;
    const separates = canEndStatement(previous) && canStartStatement(token);
    const isComparable = (other: string | null): boolean =>
      other === null || other.startsWith(indentation) || indentation.startsWith(other);
    if (!isComparable(innermost.indentation)) return false;

    const closed = this.close(token);
    if (
      closed.length > 0 &&
      ![...closed, this.current].every((open) => open.kind !== "indented" || isComparable(open.indentation))
    ) {
      return false;
    }
    if (this.regions.length === 1 && indentation.length < this.indentation.length)
      this.current.indentation = indentation;
    if (closed.length > 0) this.checkOutdent(token, closed);
    this.checkStaysInside(previous, token);
    if (separates && this.current.kind !== "parens" && this.current.kind !== "pattern")
      this.checkSeparation(previous, token);
    this.checkIndent(previous, token);
    return true;
  }

  private codeAt(token: Token): Span {
    return this.landmarks.nodeAt(token.start) ?? token;
  }

  private depthOf(token: Token): number {
    return this.repairs.indentationAt(token.start).length - this.indentation.length;
  }

  /** The line must leave the blocks that have ended, and come back to an indentation that was seen before. */
  private checkOutdent(token: Token, closed: readonly Region[]): void {
    const indentation = this.repairs.indentationAt(token.start);
    const landing = [...closed, this.current].find((open) => (open.indentation ?? "").length <= indentation.length);
    if (landing === undefined) return;
    const staysInside = landing !== this.current && !isOneOf(token, CLOSERS);
    const isKnown = landing.indentation === indentation || landing.others.has(indentation);
    const fallsBetween = landing !== closed[0] && landing.kind === "indented" && !isKnown;
    if (staysInside || fallsBetween) this.repairs.indent(token, this.codeAt(token), this.indentation);
  }

  /** A line of an indented block must not be left of the block's first line. */
  private checkStaysInside(previous: Token, token: Token): void {
    if (this.current.kind !== "indented" || this.depthOf(token) >= 0 || isOneOf(previous, CONTINUERS)) return;
    const isStatement = this.landmarks.startsStatement(token.start);
    if (!isStatement && isLeadingOperator(this.source, previous, token)) {
      const outer = this.regions.findLast((open) => open !== this.current && open.indentation !== null);
      const indentation = this.repairs.indentationAt(token.start);
      if ((outer?.indentation ?? "").length < indentation.length && !outer?.others.has(indentation)) return;
    }
    const isAligned = isStatement || isOneOf(token, CLOSERS);
    this.repairs.indent(token, this.codeAt(token), this.indentation + (isAligned ? "" : indentUnit(this.source.text)));
  }

  /** The line break must end a statement just where it did in Scala 2. */
  private checkSeparation(previous: Token, token: Token): void {
    const { source, repairs } = this;
    const node = this.landmarks.nodeAt(token.start);
    const isBracket = token.text === "(" || token.text === "{";
    const continues =
      (isBracket || previous.text === "return") &&
      this.depthOf(token) > 0 &&
      !hasBlankLine(source.text, previous.end, token.start);
    const isOperator = isLeadingOperator(source, previous, token);

    if (this.landmarks.startsStatement(token.start)) {
      if (continues) repairs.indent(token, this.codeAt(token), this.indentation);
      if (isOperator) this.separateOperator(previous, token);
    } else if (node?.kind === "Arguments" || (node === undefined && token.text === "{")) {
      if (!continues) repairs.join(previous, token);
    } else if (node?.kind === "Name" && node.parent?.kind === "Infix" && !isOperator) {
      repairs.raise(previous, token);
    }
  }

  private separateOperator(previous: Token, token: Token): void {
    const gap = span(token.end, this.source.tokens.after(token.end)?.start ?? token.end);
    const canGlue = isPrefixOperator(token.text) && /^ +[\w("]/.test(this.source.text.slice(gap.start, gap.end + 1));
    this.repairs.add(
      token,
      "keep the operator from continuing the line above",
      canGlue ? remove(gap) : insertAfter(previous, ";"),
    );
  }

  /** A deeper line may open a block, which must hold just the node that starts there. */
  private checkIndent(previous: Token, token: Token): void {
    if (this.depthOf(token) <= 0) return;
    const indentation = this.repairs.indentationAt(token.start);
    const node = this.landmarks.nodeAt(token.start);
    const parent = node?.parent;
    if (previous.text === "=>" || previous.text === "⇒") {
      const isAfterSelfType = parent?.kind === "Body" && parent.self?.end === previous.end;
      if (isAfterSelfType) return void (this.current.indentation = indentation);
    }
    if (previous.text === "with" && token.text !== "{" && !this.landmarks.opaque.has(token.start)) {
      this.repairs.lower(previous, token);
    } else if (previous.text === ":" && (parent?.kind === "Ascription" || parent?.kind === "Annotated")) {
      this.repairs.lower(previous, token);
    } else if (this.opensHeader(previous, token, node)) {
      this.repairs.join(previous, token);
    } else if (node !== undefined && this.opensBlock(previous, token, node)) {
      const end =
        previous.text === "for" && parent?.kind === "For"
          ? parent.enumerators[parent.enumerators.length - 1].end
          : node.end;
      this.regions.push(region("indented", indentation, end, [previous, token]));
    } else if (this.current.kind === "indented") {
      this.current.others.add(indentation);
    }
  }

  /** The bracket of an old-style `for`, `if` or `while`, which Scala 3 would take for a block that needs `do` or `then`. */
  private opensHeader(previous: Token, token: Token, node: Node | undefined): boolean {
    if (previous.kind !== "keyword" || (token.text !== "(" && token.text !== "{")) return false;
    if (previous.text === "for") return node === undefined;
    if (node?.kind !== "Parens" || (node.parent?.kind !== "If" && node.parent?.kind !== "While")) return false;
    const isOldStyle = !["then", "do"].includes(this.source.tokens.after(node.end)?.text ?? "");
    return node.parent.condition === node && isOldStyle;
  }

  private opensBlock(previous: Token, token: Token, node: Node): boolean {
    const { parent } = node;
    if (previous.text === "return") return parent?.kind === "Return";
    if (isOneOf(previous, OPENERS)) return node.kind !== "Case" && node.kind !== "Name";
    const isBody =
      (parent?.kind === "If" && parent.thenBranch === node) ||
      ((parent?.kind === "While" || parent?.kind === "For") && parent.body === node);
    // After an old-style header, a block opens only where a line break could end a statement.
    const continues =
      (token.text === "(" || token.text === "{") && !hasBlankLine(this.source.text, previous.end, token.start);
    return isBody && this.current.kind !== "parens" && this.current.kind !== "pattern" && !continues;
  }
}
