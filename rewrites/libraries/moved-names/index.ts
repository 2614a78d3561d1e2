import { defineRule, type FileContext } from "../../../core/engine";
import { isObstacle } from "../../../core/refactor";
import { nodesNamed } from "../../../core/semantics";
import { isPartOf } from "../../../core/syntax";
import { LibraryNames, librariesNamedIn, simpleNameOf } from "../shared/names";
import { timingOf } from "./timing";
import { type MovedUse, writeMoves } from "./write";

const NEW_SCALATEST = { libraryVersions: { "org.scalatest:scalatest": "3.2.19" } };

export const movedNames = defineRule({
  name: "moved-names",
  summary: "Use the new names of what a library has moved or renamed.",
  description:
    "A library's release for Scala 3 may lack names that the code uses. The [library's data](../libraries.md) says " +
    "where they went. They are rewritten once the build has the new names, or the run is told that it will: by " +
    "`migrate upgrade`, `--target-classpath` or `libraryVersions`. Until then each file is listed. An import that " +
    "only served the old names goes with them.",
  presets: ["port"],
  minTarget: "2.12",
  // Last, since the jars that the typer reads may not have the new names.
  phase: "cleanup",
  looks: "once",
  examples: [
    {
      ...NEW_SCALATEST,
      before: "import org.scalatest.{FlatSpec, Matchers}\nclass CartSpec extends FlatSpec with Matchers",
      after:
        "import org.scalatest.flatspec.AnyFlatSpec\nimport org.scalatest.matchers.should.Matchers\n" +
        "class CartSpec extends AnyFlatSpec with Matchers",
    },
    {
      before: 'import com.github.ghik.silencer.silent\n@silent("deprecated") class Old',
      after: 'import scala.annotation.nowarn\n@nowarn("msg=deprecated") class Old',
    },
    { ...NEW_SCALATEST, unchanged: "trait FlatSpec\nclass CartSpec extends FlatSpec", why: "the project defines it" },
  ],
  visit: { CompilationUnit: (_, context) => rewriteFile(context) },
});

function rewriteFile(context: FileContext): void {
  const { file, report } = context;
  const moves = librariesNamedIn(context, ({ moved }) => moved).flatMap((library) =>
    (library.moved ?? [])
      .filter(({ from, to }) => from !== to && file.text.includes(simpleNameOf(from)))
      .map((move) => ({ library, move, timing: timingOf(move, library, context) }))
      .filter(({ timing }) => timing !== "never"),
  );
  if (moves.length === 0) return;
  const names = new LibraryNames(
    context,
    moves.map(({ move }) => move.from),
  );
  const found = moves
    .flatMap((entry) =>
      nodesNamed(context.source, simpleNameOf(entry.move.from))
        .filter((node) => names.of(node) === entry.move.from)
        .map((node) => ({ ...entry, node })),
    )
    .sort((a, b) => a.node.start - b.node.start);
  const outermost = found.filter(
    ({ node }) => !found.some((other) => other.node !== node && isPartOf(node, other.node)),
  );

  const waiting = outermost.find(({ timing }) => timing === "after-bump");
  if (waiting !== undefined) {
    const { name, scala3 } = waiting.library;
    const remedy = `run \`migrate upgrade\`, or move ${name} to ${scala3?.versions[0]} and run \`migrate\` again`;
    report.todo(waiting.node, "a library's release for Scala 3 has other names for what this file uses", remedy);
  }
  const due: MovedUse[] = outermost.filter(({ timing }) => timing === "now");
  if (due.length === 0) return;
  const patch = writeMoves(due, names, context);
  if (isObstacle(patch)) report.leave(due[0].node, patch.reason, patch.remedy);
  else report.change(due[0].node, "use the library's new names", patch);
}
