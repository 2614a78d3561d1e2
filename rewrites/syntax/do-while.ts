import { defineRule } from "../../core/engine";
import {
  hasFreePlaceholder,
  indent,
  indentationAt,
  insertAfter,
  insertAt,
  insertBefore,
  moved,
  onSameLine,
  replace,
  span,
  startsLine,
  type Code,
  type Patch,
} from "../../core/print";
import { type Block, type DoWhile, type Expr, hasModifier, type Node, type SourceFile, walk } from "../../core/syntax";

export const doWhile = defineRule({
  name: "do-while",
  summary: "Write `do body while (test)` as `while ({ body; test }) ()`.",
  description:
    "Scala 3 has no `do` loop. The body keeps its own braces where one of its definitions could be seen by the test.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /\bdo\b/,
  examples: [
    { before: "def f() = do step() while (more)", after: "def f() = while ({ step(); more }) ()" },
    {
      before: "def f() = {\n  do {\n    step()\n  } while (more)\n}",
      after: "def f() = {\n  while ({\n    step()\n    more\n  }) ()\n}",
    },
  ],
  visit: {
    DoWhile(loop, { source, report }) {
      const { body } = loop;
      if (hasFreePlaceholder(loop))
        return report.leave(loop, "a block would end the reach of a placeholder", "name the lambda's parameter");
      const patch = canJoin(body, loop, source) ? joinBody(body, loop, source) : nestBody(loop, source);
      // A block that follows would become an argument of the new `()`.
      const separator = source.tokens.after(loop.end)?.text === "{" ? insertAt(loop.end, ";") : [];
      const keyword = span(loop.start, loop.start + "do".length);
      report.change(keyword, "move the body into a `while` condition", [patch, separator]);
    },
  },
});

/** Whether the test can become the last statement of the body's own block. */
function canJoin(body: Expr, loop: DoWhile, source: SourceFile): body is Block {
  if (body.kind !== "Block" || body.style !== "braces" || body.statements.length === 0) return false;
  const { tokens, text } = source;
  const gaps = [span(loop.start, body.start), span(body.end, loop.condition.start)];
  if (gaps.some((gap) => tokens.commentsIn(gap).length > 0)) return false;
  if (!onSameLine(text, body.start, body.end) && !startsLine(text, body.end - 1)) return false;
  const tested = tokens.names(loop.condition);
  return body.statements.every((statement) => !reachesTest(statement, tested));
}

function reachesTest(statement: Node, tested: ReadonlySet<string>): boolean {
  if (["Import", "GivenDef", "Extension", "Lambda"].includes(statement.kind) || hasModifier(statement, "implicit")) {
    return true;
  }
  if (statement.kind === "DefDef" || statement.kind === "ClassDef" || statement.kind === "TypeDef") {
    return tested.has(statement.name.value);
  }
  let binds = false;
  for (const pattern of statement.kind === "ValDef" ? statement.patterns : []) {
    walk(pattern, (node) => void (binds ||= node.kind === "PatVar" && tested.has(node.name)));
  }
  return binds;
}

function joinBody(body: Block, loop: DoWhile, source: SourceFile): Patch {
  const { text, tokens } = source;
  const opening = replace(span(loop.start, body.start), "while (");
  const test = testOf(loop, source);
  const closing = span(body.end - 1, body.end);
  const rest = replace(span(body.end, loop.end), ") ()");
  if (onSameLine(text, body.start, body.end)) {
    const last = tokens.before(closing.start) ?? body;
    return [opening, insertAfter(last, [text[last.start] === ";" ? " " : "; ", test]), rest];
  }
  const { start } = body.statements[body.statements.length - 1];
  const deeper = indentationAt(text, start).slice(indentationAt(text, closing.start).length);
  const lastLine = deeper === "" ? [test] : [deeper, indent(test)];
  return [opening, insertBefore(closing, [lastLine, "\n"]), rest];
}

function nestBody(loop: DoWhile, source: SourceFile): Patch {
  const { text } = source;
  const keyword = source.tokens.before(loop.condition.start) ?? loop.condition;
  const between = span(loop.start + "do".length, keyword.start);
  const padded = text.slice(between.start, between.end);
  const body = moved(span(between.end - padded.trimStart().length, between.start + padded.trimEnd().length));
  const comments = source.tokens
    .commentsIn(span(keyword.end, loop.condition.start))
    .map((comment) => [moved(comment), "\n"]);
  const test = testOf(loop, source);
  if (onSameLine(text, loop.start, loop.end) && comments.length === 0) {
    return replace(loop, ["while ({ ", body, "; ", test, " }) ()"]);
  }
  return replace(loop, ["while ({", indent("\n", body, "\n", comments, test), "\n}) ()"]);
}

/** The test keeps its parentheses where, as a statement, it could be split or run into the line above. */
function testOf({ condition }: DoWhile, { text, tokens }: SourceFile): Code {
  if (condition.kind !== "Parens") return moved(condition);
  const { expr } = condition;
  const standsAlone =
    onSameLine(text, condition.start, condition.end) &&
    tokens.commentsIn(condition).length === 0 &&
    !/^(\{|[!+~-]\s|`)/.test(text.slice(expr.start, expr.start + 2));
  return moved(standsAlone ? expr : condition);
}
