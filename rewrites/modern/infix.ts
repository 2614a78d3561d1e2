import { defineRule, type FileContext } from "../../core/engine";
import {
  dottedCall,
  dropOperandParentheses,
  moved,
  onSameLine,
  replace,
  wrap,
  type Patch,
  type Span,
} from "../../core/print";
import { clausesOf, Flag, isVarargs, type Semantics, type Sym } from "../../core/semantics";
import { type Infix, isOperatorName, type Node } from "../../core/syntax";

export const infix = defineRule({
  name: "infix",
  summary: "Call an alphanumeric method with a dot, unless it is declared `infix`.",
  description:
    "From Scala 3.4 the compiler warns of `a method b` for methods of Java and of the project. It does not for " +
    "the standard library, for libraries built with an older Scala, or before an argument in braces, and those " +
    "stay. Types and extractors get the prefix form. Backquotes are the last resort.",
  presets: ["modern"],
  minTarget: "3.4",
  looks: "once",
  phase: "cleanup",
  examples: [
    { before: 'val same = "a" equalsIgnoreCase "A"', after: 'val same = "a".equalsIgnoreCase("A")' },
    { before: "type Or[A, B]; type Id = Int Or String", after: "type Or[A, B]; type Id = Or[Int, String]" },
    { unchanged: "val ns = 1 to 3 map (_ + 1)", why: "methods of the standard library" },
  ],
  visit: {
    Infix(call, context) {
      const { parent } = call;
      if (!isWarnedCall(call, context, true)) return;
      // A chain is one change, made at its last call, since each link decides whether the next needs parentheses.
      if (parent?.kind === "Infix" && parent.left === call && isWarnedCall(parent, context, false)) return;
      const chain = [call];
      for (let { left } = call; left.kind === "Infix" && isWarnedCall(left, context, false); left = left.left)
        chain.push(left);
      context.report.change(call.operator, "call it with a dot", rewriteChain(chain, context));
    },
    TypeInfix(type, context) {
      if (!isBareWord(type.operator, context) || !isWarned(context.types.symbolOf(type.operator), context.types))
        return;
      const patch = replace(type, [moved(type.operator), "[", moved(type.left), ", ", moved(type.right), "]"]);
      context.report.change(
        type.operator,
        "write the type in prefix form",
        prefixOrQuoted(type, type.operator, patch, context),
      );
    },
    PatInfix(pattern, context) {
      const { left, operator, right } = pattern;
      if (!isBareWord(operator, context) || !isWarnedExtractor(context.types.extractorOf(pattern), context.types))
        return;
      const patch =
        right.kind === "PatTuple"
          ? quoted(operator)
          : replace(pattern, [moved(operator), "(", moved(left), ", ", moved(right), ")"]);
      context.report.change(
        operator,
        "write the extractor in prefix form",
        prefixOrQuoted(pattern, operator, patch, context),
      );
    },
  },
});

function isBareWord(operator: Span, { textOf }: FileContext): boolean {
  const text = textOf(operator);
  return !text.startsWith("`") && !isOperatorName(text);
}

function isIdentityTest(name: string): boolean {
  return name === "eq" || name === "ne";
}

function isWarned(sym: Sym | undefined, types: Semantics): boolean {
  if (sym === undefined || sym.is(Flag.Infix)) return false;
  if (sym.owner === types.std.anyClass || sym.owner === types.std.objectClass) return !isIdentityTest(sym.name);
  return sym.file !== null || sym.language === "java";
}

function isWarnedExtractor(unapply: Sym | undefined, types: Semantics): boolean {
  const companion = unapply?.owner ? types.companionOf(unapply.owner) : undefined;
  return isWarned(unapply, types) && !companion?.is(Flag.Infix);
}

function isWarnedCall({ operator, right }: Infix, context: FileContext, reportsUnknown: boolean): boolean {
  if (!isBareWord(operator, context) || right.kind === "Block" || right.kind === "Cases") return false;
  const { types } = context;
  const method = types.symbolOf(operator);
  const candidates = method === undefined ? (types.alternativesOf(operator.parent ?? operator) ?? []) : [method];
  if (candidates.length === 0 && reportsUnknown && !isIdentityTest(operator.value)) {
    context.report.leave(
      operator,
      "cannot tell where the infix method is defined",
      "pass --classpath, or write the type of the left operand",
      "unknown",
    );
  }
  return candidates.some((candidate) => isWarned(candidate, types));
}

function quoted(operator: Span): Patch {
  return wrap(operator, "`", "`");
}

function prefixOrQuoted(node: Node, operator: Span, prefix: Patch, { source }: FileContext): Patch {
  const isPlain = onSameLine(source.text, node.start, node.end) && source.tokens.commentsIn(node).length === 0;
  return isPlain ? prefix : quoted(operator);
}

/** `chain` runs from the last call to the first. */
function rewriteChain(chain: readonly Infix[], context: FileContext): Patch {
  const patches: Patch[] = [];
  let isLeftDotted = false;
  for (const call of chain.toReversed()) {
    const dotted = dottedCall(context.source, call, {
      isLeftSimple: isLeftDotted,
      isOneArgument: takesOne(call, context.types),
    });
    patches.push(dotted ?? quoted(call.operator));
    isLeftDotted = dotted !== null;
  }
  return isLeftDotted ? [patches, dropOperandParentheses(context.source, chain[0])] : patches;
}

function takesOne({ operator }: Infix, types: Semantics): boolean {
  const method = types.symbolOf(operator);
  const clauses = method === undefined ? [] : clausesOf(method.shape).filter((clause) => clause.mode === "plain");
  const clause = clauses[method?.is(Flag.Extension) ? 1 : 0];
  return clause?.params.length === 1 && !isVarargs(clause);
}
