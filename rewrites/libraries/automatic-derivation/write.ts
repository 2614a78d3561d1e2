import type { FileContext } from "../../../core/engine";
import { type Code, group, indent, insertAbove, join, line, type Patch, startsLine } from "../../../core/print";
import { holdBack, writeType } from "../../../core/refactor";
import { classOf } from "../../../core/semantics";
import { ancestors, freshName, hasModifier, type ImportSelector, type Node } from "../../../core/syntax";
import { cached } from "../../../core/util/memo";
import { ImportEdits } from "../shared/imports";
import { instanceName } from "../shared/instances";
import type { Derived } from "./derived";

/** The instances of one class body or block. */
interface Home {
  /** The first statement that needs one. */
  readonly statement: Node;
  readonly definitions: Map<string, Code>;
}

export function writeInstances(
  all: readonly Derived[],
  selectors: readonly ImportSelector[],
  context: FileContext,
): Patch {
  const { types, source } = context;
  const imports = new ImportEdits(context);
  for (const selector of selectors) imports.remove(selector);
  const taken = source.tokens.names();
  const names = new Map<string, string>();
  const homes = new Map<Node | null, Home>();
  const typeImports: Patch[] = [];
  for (const { instance, type, at } of all.toSorted((a, b) => a.at.start - b.at.start)) {
    const statement = statementFor(at);
    const home = cached(homes, statement.parent, () => ({ statement, definitions: new Map<string, Code>() }));
    const written = writeType(types, type, home.statement);
    if (written === undefined) holdBack("a derived instance's type cannot be named here", "define it by hand");
    typeImports.push(written.imports);
    const beside = selectors.findLast(({ end }) => end < home.statement.start) ?? null;
    const typeClass = `${imports.nameFor(instance.typeClass, "type", beside, home.statement)}[${written.text}]`;
    const method = `${imports.nameFor(instance.method, "term", beside, home.statement)}[${written.text}]`;
    // The same name everywhere, so that in Scala 2 an inner instance hides an outer one and does not rival it.
    const name = cached(names, `${instance.typeClass} ${types.show(type)}`, () =>
      freshName(instanceName(instance, classOf(type)?.name ?? "value"), taken),
    );
    const access = statement.parent?.kind === "Body" ? "private " : "";
    home.definitions.set(name, group(`${access}implicit lazy val ${name}: ${typeClass} =`, indent(line, method)));
  }
  const insertions = [...homes.values()].map(({ statement, definitions }) => {
    const isAlone = startsLine(source.text, statement.start);
    return insertAbove(source, statement, [
      join(isAlone ? "\n" : "; ", [...definitions.values()]),
      isAlone ? "\n" : "",
    ]);
  });
  return [insertions, typeImports, imports.patch()];
}

/** The outermost statement round a node, within its class, that sees the implicits and the types that the node does. */
function statementFor(at: Node): Node {
  let inner = at;
  for (const outer of ancestors(at)) {
    if (outer.kind === "Body" && outer.parent?.kind === "Template") return inner;
    if (outer.kind === "Block" && outer.style !== "bare" && outer.statements.some(changesScope)) return inner;
    if (hasOwnImplicits(outer) || (outer.kind === "Block" && outer.statements.some(changesScope))) break;
    inner = outer;
  }
  return holdBack(
    "an import derives an instance where there is no place to define it",
    "define the instance at the start of the method, in braces",
  );
}

function changesScope(statement: Node): boolean {
  return ["Import", "ClassDef", "TypeDef"].includes(statement.kind) || hasModifier(statement, "implicit");
}

/** Instances for a method's own type parameters, or hints that it is given, are not to be seen outside it. */
function hasOwnImplicits(node: Node): boolean {
  if (node.kind === "Template") return true;
  return node.kind === "DefDef" && node.clauses.some((clause) => clause.kind === "TypeParamClause");
}
