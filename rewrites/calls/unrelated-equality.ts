import { defineRule, type FileContext } from "../../core/engine";
import { Precedence, hasFreePlaceholder, insertAfter, parenthesize, wrap } from "../../core/print";
import {
  NULL,
  classOf,
  classView,
  derivesFrom,
  hasGaps,
  isScala2,
  widen,
  type Semantics,
  type Type,
} from "../../core/semantics";
import type { Infix } from "../../core/syntax";

export const unrelatedEquality = defineRule({
  name: "unrelated-equality",
  summary: "Compare as `Any` where Scala 3 refuses `==` between two types.",
  description:
    "Scala 3 does not compare a number, a string or a collection of them with a value of an unrelated type, nor a " +
    "primitive with `null`. With one side ascribed `Any` the comparison gives what it gave. Many of these are " +
    "always false, so read them.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  phase: "port",
  filter: /[=!]=/,
  examples: [
    { before: "def isOne(value: AnyRef) = value == 1", after: "def isOne(value: AnyRef) = (value: Any) == 1" },
    { unchanged: "def same(a: Int, b: java.lang.Long) = a == b", why: "numbers compare with numbers" },
    { unchanged: "def isSingle(xs: List[Int]) = xs.sizeIs == 1", why: "the class has its own `==`" },
  ],
  visit: {
    Infix(node, context) {
      if ((node.operator.value === "==" || node.operator.value === "!=") && isScala2(context.file))
        check(node, context);
    },
  },
});

/** The classes whose values have a `CanEqual`, and so compare only within their group. */
const GROUPS: readonly (readonly string[])[] = [
  ["java.lang.String"],
  ["scala.Boolean", "java.lang.Boolean"],
  ["scala.Unit", "scala.runtime.BoxedUnit"],
  ["scala.collection.Seq"],
  ["scala.collection.Set"],
  ["scala.Option"],
  ["scala.util.Either"],
];
const NUMBERS = ["java.lang.Number", "java.lang.Character"];

function check({ left, right, operator }: Infix, { types, report }: FileContext): void {
  if (!areUnrelated(widen(types.typeOf(left)), widen(types.typeOf(right)), types)) return;
  // A class may overload `==`, as that of `sizeIs` does, and then the types of the operands choose the method.
  const owner = types.symbolOf(operator)?.owner;
  if (owner !== types.std.anyClass && owner !== types.std.objectClass) return;
  const operands = [left, right].filter((each) => !hasFreePlaceholder(each));
  const operand = operands.find(({ kind }) => kind !== "Literal") ?? operands.at(-1);
  if (operand === undefined) {
    return report.leave(operator, "Scala 3 does not compare these types", "write one side as `(value: Any)`");
  }
  const patch =
    operand.kind === "Parens"
      ? [
          parenthesize(operand.expr, Precedence.Postfix),
          insertAfter({ start: operand.start, end: operand.end - 1 }, ": Any"),
        ]
      : wrap(operand, "(", ": Any)");
  report.change(operator, "compare as `Any`", patch);
}

function areUnrelated(first: Type, second: Type, types: Semantics): boolean {
  if (first === NULL || second === NULL) {
    const cls = classOf(first === NULL ? second : first);
    const anyVal = types.std.cls("scala.AnyVal");
    return cls !== null && cls !== anyVal && derivesFrom(cls, anyVal);
  }
  const [a, b] = [classView(first), classView(second)];
  if (a.kind !== "ref" || b.kind !== "ref" || hasGaps(a) || hasGaps(b)) return false;
  // The elements of other collections are covariant, so that Scala 3 widens them.
  const [x, y] = [a, b].map((type) => types.std.as(type, "scala.collection.Set")?.args[0]);
  if (x !== undefined && y !== undefined) return areUnrelated(x, y, types);
  if (derivesFrom(a.sym, b.sym) || derivesFrom(b.sym, a.sym)) return false;
  return groupOf(a, types) !== groupOf(b, types) && (hasCanEqual(a, types) || hasCanEqual(b, types));
}

function groupOf(type: Type, { std }: Semantics): readonly string[] | undefined {
  if (std.numericRank(type) > 0) return NUMBERS;
  return [NUMBERS, ...GROUPS].find((names) => names.some((name) => std.as(type, name) !== null));
}

/** A collection has one if its elements do. */
function hasCanEqual(type: Type, types: Semantics): boolean {
  const group = groupOf(type, types);
  return group !== undefined && (types.std.as(type, group[0])?.args ?? []).every((arg) => hasCanEqual(arg, types));
}
