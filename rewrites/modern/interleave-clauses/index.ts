import { defineRule } from "../../../core/engine";
import { isObstacle, type Obstacle } from "../../../core/refactor";
import { isPublic } from "../../../core/semantics";
import { callPatches } from "./calls";
import { type Idiom, idiomAt } from "./idiom";
import { merge } from "./merge";
import { renamesFor } from "./renames";
import { scopeObstacle } from "./scope";
import { shapeObstacle } from "./shape";

export const interleaveClauses = defineRule({
  name: "interleave-clauses",
  summary: "Merge a method and its partially applied helper class into one method.",
  description:
    "A method that only makes a helper class, whose one member is a generic `apply`, lets callers give some type " +
    "arguments and have the others inferred. From Scala 3.6 one method can have several type clauses (SIP-47). Two " +
    "of them cannot be adjacent, so `(using DummyImplicit)` stands between them where no other clause does.\n\n" +
    "The helper goes, and its comments move above the method. Calls stay as they are, but for a written `.apply`. " +
    "The rule reports a helper that is used as a value or in another place, and one whose code would mean " +
    "something else in the method.",
  presets: [],
  minTarget: "3.6",
  looks: "once",
  phase: "cleanup",
  intends: [{ now: "scala.DummyImplicit.dummyImplicit" }],
  filter: /\bdef\s+apply\s*\[/,
  repeats: true,
  examples: [
    {
      before:
        "object Results {\n  def ok[E]: Ok[E] = new Ok[E]\n" +
        "  final class Ok[E] { def apply[A](value: A): Either[E, A] = Right(value) }\n}",
      after: "object Results {\n  def ok[E](using DummyImplicit)[A](value: A): Either[E, A] = Right(value)\n}",
    },
  ],
  visit: {
    DefDef(method, context) {
      const idiom = idiomAt(method, context);
      if (idiom === null) return;
      const leave = ({ reason, remedy }: Obstacle): void => context.report.leave(method.name, reason, remedy);
      const obstacle = shapeObstacle(idiom, context) ?? scopeObstacle(idiom, context);
      if (obstacle !== null) return leave(obstacle);
      const renames = renamesFor(idiom, context);
      if (isObstacle(renames)) return leave(renames);
      const calls = callPatches(idiom, context);
      if (isObstacle(calls)) return leave(calls);
      context.report.change(method.name, messageFor(idiom), merge(idiom, [renames, calls.inHelper], context), {
        elsewhere: calls.elsewhere,
        publicDefinitions: isPublic(idiom.methodSym) ? 1 : 0,
      });
    },
  },
});

function messageFor({ helper, method }: Idiom): string {
  return `merge \`${helper.name.value}\` into \`${method.name.value}\``;
}
