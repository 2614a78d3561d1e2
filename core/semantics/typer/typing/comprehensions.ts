import type { For, Generator, Node } from "../../../syntax";
import { ANY, UNKNOWN, WILD, argumentType, type Type } from "../../model/types";
import { widen } from "../../model/views";
import type { Typer } from "../typer";
import { Argument, unwrittenStep } from "./arguments";

/** The result types of nested generators all bound each other, at a cubic cost. Beyond so many, that link is unknown. */
const MAX_LINKED = 50;

/** Types a `for` as the calls of `withFilter`, `map`, `flatMap` and `foreach` that it stands for. */
export class Comprehensions {
  constructor(private readonly t: Typer) {}

  typeFor(node: For, expected: Type, from = 0, depth = 1): Type {
    const { expressions, patterns, std, constraints } = this.t;
    const { enumerators } = node;
    let index = from;
    const typeValue = (): void => {
      const { pattern, rhs } = enumerators[index++] as Generator;
      patterns.check(pattern, constraints.force(widen(expressions.infer(rhs, WILD))));
    };
    while (enumerators[index]?.kind === "ForValue") typeValue();
    const generator = enumerators[index++];
    if (generator?.kind !== "Generator") return expressions.check(node.body, expected);

    let receiver = expressions.infer(generator.rhs, WILD);
    let isBound = false;
    const call = (name: string, result: Type, body: (expectedOfBody: Type) => Type): Type =>
      this.callWithFunction(generator, receiver, name, result, (param, expectedOfBody) => {
        if (!isBound) patterns.check(generator.pattern, param);
        isBound = true;
        return body(expectedOfBody);
      });
    for (let next = enumerators[index]; next !== undefined && next.kind !== "Generator"; next = enumerators[index]) {
      if (next.kind === "ForGuard") {
        const { condition } = next;
        index++;
        receiver = call("withFilter", WILD, () => expressions.check(condition, std.boolean));
      } else {
        receiver = call("map", WILD, () => {
          while (enumerators[index]?.kind === "ForValue") typeValue();
          return std.tupleOf([ANY, ANY]);
        });
      }
    }
    if (index === enumerators.length)
      return call(node.yields ? "map" : "foreach", expected, (result) => expressions.check(node.body, result));
    return call(node.yields ? "flatMap" : "foreach", expected, (result) => {
      const type = this.typeFor(node, depth % MAX_LINKED === 0 ? UNKNOWN : result, index, depth + 1);
      return this.t.adaptation.conform(node, type, result) ?? type;
    });
  }

  private callWithFunction(
    generator: Generator,
    type: Type,
    name: string,
    expected: Type,
    body: (param: Type, result: Type) => Type,
  ): Type {
    const { callees, calls, constraints, lambdas } = this.t;
    const since = constraints.varCount;
    const site: Node = generator;
    const fun = new Argument(site, (wanted) =>
      lambdas.typeFunction([null], wanted, false, ([param], result) => body(argumentType(param), result)),
    );
    fun.shape = { arity: 1, needsTypes: true };
    const callee = callees.select({ node: generator.rhs, type }, name, site, "implied");
    const result = calls.call({
      node: site,
      callee,
      steps: [unwrittenStep(site, [fun])],
      expected,
      isEta: false,
      since,
    });
    // The function must be typed even if the call failed, since the caller's loop advances only then.
    fun.typed(WILD);
    return result;
  }
}
