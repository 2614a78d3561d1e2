import {
  ancestors,
  codeFrame,
  hasModifier,
  isAssignmentOperator,
  isExpr,
  isOperatorName,
  isPattern,
  isRightAssociative,
  isTypeNode,
  needsBackquotes,
  parse,
  precedenceOf,
  walk,
} from "..";

const read = (text) => parse(text, { path: "A.scala", dialect: "scala3" });

describe("tokens", () => {
  const text = 'val a = /* one */ f(`b c`, s"$d") // two\r\n';
  const { tokens } = read(text);
  const whole = { start: 0, end: text.length };

  test("are found by offset", () => {
    expect(tokens.at(1)).toEqual({ kind: "keyword", start: 0, end: 3, text: "val" });
    expect([tokens.at(3), tokens.at(10), tokens.before(2), tokens.after(text.length)]).toEqual([
      null,
      null,
      null,
      null,
    ]);
    expect([tokens.before(18).text, tokens.after(7).text]).toEqual(["=", "f"]);
  });

  test("are found by text, within a span", () => {
    expect(tokens.find("(", whole).start).toBe(19);
    expect(tokens.findLast("a", whole).start).toBe(4);
    expect(tokens.find("a", { start: 5, end: text.length })).toBeNull();
    expect(tokens.in({ start: 27, end: 32 }).map((token) => token.text)).toEqual(["s", '"$', "d", '"']);
  });

  test("keep comments apart", () => {
    expect(tokens.commentsIn().map((comment) => comment.text)).toEqual(["/* one */", "// two"]);
    expect(tokens.commentsIn({ start: 9, end: text.length })).toHaveLength(1);
  });

  test("list the file's names", () => {
    expect([...tokens.names()]).toEqual(["a", "f", "b c", "s", "d"]);
  });

  test("outlive the next parse", () => {
    read("class Other");
    expect(tokens.at(0).text).toBe("val");
  });
});

test("lines map offsets both ways", () => {
  const { lines } = read("a\r\n\t b\n");
  expect(lines.positionOf(5)).toEqual({ line: 2, column: 3 });
  expect(lines.offsetOf({ line: 2, column: 3 })).toBe(5);
  expect([lines.count, lines.textOf(1), lines.indentationAt(5)]).toEqual([3, "a", "\t "]);
});

test("a code frame lines up under tabs and shows no control characters", () => {
  const file = read("a // \u001b[2J\n\tval = 1");
  expect(codeFrame(file, file.errors[0])).toBe("1 | a // \ufffd[2J\n2 | \tval = 1\n  | \t    ^");
});

test("walk goes in source order and skips what it is told to", () => {
  const names = [];
  walk(read("a(b, { c }) + d").root, (node) => {
    if (node.kind === "Ident") names.push(node.name);
    return node.kind !== "Block";
  });
  expect(names).toEqual(["a", "b", "d"]);
});

test("nodes can be asked what they are and where", () => {
  const [definition] = read("private lazy val a: A = b").root.statements;
  expect([...ancestors(definition.rhs)].map((node) => node.kind)).toEqual(["ValDef", "CompilationUnit"]);
  expect(["lazy", "final"].map((keyword) => hasModifier(definition, keyword))).toEqual([true, false]);
  expect([
    isExpr(definition.rhs),
    isPattern(definition.patterns[0]),
    isTypeNode(definition.type),
    isExpr(definition),
  ]).toEqual([true, true, true, false]);
});

test("operators rank as the language says", () => {
  expect(["+=", "max", "||", "^", "&", "==", "<=", "::", "-", "*", "?"].map(precedenceOf)).toEqual([
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
  ]);
  expect(["+:", ":+"].filter(isRightAssociative)).toEqual(["+:"]);
  expect(["+=", "!=", "===", "a_="].filter(isAssignmentOperator)).toEqual(["+="]);
  expect(["+", "unary_!", "a", "→"].filter(isOperatorName)).toEqual(["+", "unary_!", "→"]);
  expect(["a", "a_+", "+", "a b", "a+", "type", "given", "=>", "1a", "+//"].filter(needsBackquotes)).toEqual([
    "a b",
    "a+",
    "type",
    "given",
    "=>",
    "1a",
    "+//",
  ]);
});
