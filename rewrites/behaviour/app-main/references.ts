/** What the statements of a body need of each other. */
import { Flag, isImplicit, nameOf, type Semantics, type Sym, type Witness } from "../../../core/semantics";
import { isExpr, isPartOf, standsAsArgumentName, walk, type Import, type Statement } from "../../../core/syntax";

export interface Needs {
  /** The definitions of the body that it names or gets as implicits. */
  readonly definitions: ReadonlySet<Statement>;
  /** The imports of the body that it may rely on. */
  readonly imports: ReadonlySet<Import>;
  readonly usesArgs: boolean;
  /** The definitions that it can reach only as members, as in `this.port`. */
  readonly members: ReadonlySet<Statement>;
}

const REFERENCES = /^(Ident|Select|Infix|Prefix|Postfix|TypeName|TypeSelect|Interpolation)$/;

export class References {
  private readonly statementsBySym = new Map<Sym, Statement>();

  constructor(
    object: Sym,
    private readonly statements: readonly Statement[],
    private readonly types: Semantics,
  ) {
    for (const sym of object.declarations.all) {
      const { node } = sym;
      const statement = node && statements.find((each) => each.start <= node.start && node.end <= each.end);
      if (statement) this.statementsBySym.set(sym, statement);
    }
  }

  symbolsOf(statement: Statement): Sym[] {
    return [...this.statementsBySym].flatMap(([sym, each]) => (each === statement ? sym : []));
  }

  needsOf(statement: Statement): Needs {
    const { types } = this;
    const needs = {
      definitions: new Set<Statement>(),
      imports: new Set<Import>(),
      members: new Set<Statement>(),
      usesArgs: false,
    };
    const earlier = this.statements.filter((each) => each.kind === "Import" && each.end <= statement.start) as Import[];
    const noteSymbol = (sym: Sym | null | undefined, into: Set<Statement> = needs.definitions): void => {
      const definition = sym && this.statementsBySym.get(sym);
      if (definition) into.add(definition);
    };
    const noteScope = (scope: Witness["scope"]): void => {
      const content = scope?.content;
      const found = content?.kind === "import" && earlier.find((each) => isPartOf(content.importer, each));
      if (found) needs.imports.add(found);
    };
    const noteWitness = ({ symbol, scope, args }: Witness): void => {
      noteSymbol(symbol);
      noteScope(scope);
      args.forEach(noteWitness);
    };
    // Code that we cannot follow may use any implicit and any import.
    const noteDoubt = (name: string | null): void => {
      for (const sym of this.statementsBySym.keys()) if (isImplicit(sym) || sym.name === name) noteSymbol(sym);
      for (const each of earlier) needs.imports.add(each);
    };
    walk(statement, (node) => {
      for (const { found, outcome } of isExpr(node) || node.kind === "Init" ? types.implicitUsesAt(node) : []) {
        if (found !== undefined) noteWitness(found);
        else if (outcome === "unknown") noteDoubt(null);
      }
      if (node.kind === "ImportSelector") for (const sym of types.symbolsOf(node) ?? []) noteSymbol(sym, needs.members);
      if (!REFERENCES.test(node.kind) || standsAsArgumentName(node)) return;
      const sym = types.symbolOf(node);
      // A macro may look for implicits of its own.
      if (sym === undefined || sym.is(Flag.Macro)) noteDoubt(nameOf(node));
      noteSymbol(sym);
      if (node.kind !== "Ident" && node.kind !== "TypeName") return noteSymbol(sym, needs.members);
      needs.usesArgs ||= sym?.fullName === "scala.App.args";
      noteScope(types.resolve(node.name, node.kind === "Ident" ? "term" : "type", node)?.scope ?? null);
    });
    for (const each of needs.members) needs.definitions.add(each);
    return needs;
  }
}

export function namesOf(statement: Statement): string[] {
  if (statement.kind !== "ValDef") return "name" in statement && statement.name ? [nameOf(statement) ?? ""] : [];
  const names: string[] = [];
  for (const pattern of statement.patterns)
    walk(pattern, (node) => void (node.kind === "PatVar" && names.push(node.name)));
  return names;
}
