import { isExpr, walk, type Node } from "../../syntax";
import { projectOf } from "../../testing/project";
import { Semantics, widen, type SearchOutcome, type Sym } from "..";

/**
 * A comment states what the typer must say of the largest expression that ends just before it: `:` its type, `@` its
 * symbol and that symbol's parameters if the comment has any, `?` the implicits that the compiler inserts there.
 */
const MARK = /\s*\/\*([:@?]) (.*?) \*\//g;

function showOutcome(outcome: SearchOutcome): string {
  if (typeof outcome === "string") return outcome;
  const args = outcome.args.length === 0 ? "" : `(${outcome.args.map(showOutcome).join(", ")})`;
  return (outcome.symbol?.name.replace(/\$\d+.*/, "") ?? "made") + args;
}

function showSymbol(types: Semantics, sym: Sym | undefined, withParams: boolean): string {
  if (sym === undefined) return "unknown";
  const name = sym.isLocal || sym.owner === null ? `local ${sym.name}` : `${sym.owner.name}.${sym.name}`;
  return withParams ? name + /\(.*?\)/.exec(types.show(sym.info))?.[0] : name;
}

/** The text with our answers in its comments. */
function answered(text: string, from: string): string {
  const project = projectOf({ "A.scala": text }, { from });
  const types = new Semantics(project);
  const source = project.files[0].syntax;
  expect(source.errors).toEqual([]);
  types.implicitUsesIn(source);
  return text.replace(MARK, (mark: string, kind: string, wanted: string, end: number) => {
    const nodes: Node[] = [];
    walk(source.root, (node) => {
      const isLambda = node.kind === "Lambda" || node.kind === "PlaceholderLambda" || node.kind === "Block";
      if (node.end === end && isExpr(node) && !isLambda) nodes.push(node);
    });
    let [node] = nodes;
    while (kind === "@" && (node.kind === "Apply" || node.kind === "TypeApply")) node = node.fun;
    const uses = () => types.implicitUsesIn(source).filter((use) => use.node.end === end);
    const answer =
      kind === ":"
        ? types.show(widen(types.typeOf(node)))
        : kind === "@"
          ? showSymbol(types, types.symbolOf(node), wanted.includes("("))
          : uses()
              .map(({ outcome }) => showOutcome(outcome))
              .join(", ");
    return mark.replace(`${kind} ${wanted} `, () => `${kind} ${answer} `);
  });
}

export const SCALA_2 = ["2.13"];
export const SCALA_3 = ["3.3"];
export const BOTH = [...SCALA_2, ...SCALA_3];

/** Declares a test for each version: the comments in `body`, the inside of an object, must be true. */
export function holds(title: string, versions: readonly string[], body: string): void {
  const text = `object Test {${body}\n}`;
  test.each(versions)(`${title} (%s)`, (from) => {
    expect(text).toMatch(MARK);
    expect(answered(text, from)).toBe(text);
  });
}
