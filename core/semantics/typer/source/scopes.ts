import {
  isWithin,
  NodeTable,
  walk,
  type Body,
  type ClassDef,
  type Clause,
  type CompilationUnit,
  type For,
  type Importer,
  type Node,
  type Pattern,
  type Statement,
} from "../../../syntax";
import { Sym, SymbolTable, symbolWithInfo } from "../../model/symbols";
import { thisTypeOf } from "../../model/types";
import type { ProjectFile } from "../../project";
import type { Typer } from "../typer";
import { Scope } from "./scope";

/** The scope of a sequence of statements, and the further ones that its imports open. */
interface StatementScopes {
  readonly base: Scope;
  readonly imports: readonly { readonly from: number; readonly scope: Scope }[];
}

/** Finds the scope at any node, making scopes only on the way from the root to the nodes that are asked about. */
export class Scopes {
  private readonly opened = new Map<Node, Scope>();
  private readonly sequences = new Map<Node, StatementScopes>();
  private readonly signatures = new Map<Node, readonly Scope[]>();
  /** Scopes of the unwritten parameters of context functions, by the expression that is their body. */
  private injected: NodeTable<Scope> | null = null;
  private readonly known = new NodeTable<Scope>();

  constructor(private readonly t: Typer) {}

  at(node: Node): Scope {
    let scope = this.known.get(node);
    if (scope === undefined) this.known.set(node, (scope = this.find(node)));
    return scope;
  }

  private find(node: Node): Scope {
    for (let child = node; ;) {
      const injected = this.injected?.get(child);
      if (injected !== undefined) return injected;
      const parent = child.parent;
      if (parent === null) return this.statementScopes(child as CompilationUnit).base;
      const scope = this.scopeFor(parent, child, node);
      if (scope !== null) return scope;
      // The parts of a call share its scope.
      const shared = isCall(parent) ? this.known.get(parent) : undefined;
      if (shared !== undefined) return shared;
      child = parent;
    }
  }

  /** Puts names in scope for an expression that is about to be typed. */
  inject(node: Node, syms: readonly Sym[]): void {
    (this.injected ??= new NodeTable()).set(node, locals(this.at(node), syms));
    walk(node, (part) => this.known.set(part, undefined));
  }

  /** The scope that `parent` opens for `child`, if it opens one. */
  private scopeFor(parent: Node, child: Node, origin: Node): Scope | null {
    switch (parent.kind) {
      case "Block":
      case "CompilationUnit":
      case "TypeRefined":
      case "TypeExistential":
      case "TypeQuote":
        return parent.kind === "TypeRefined" && child === parent.base ? null : this.amongStatements(parent, origin);
      case "Body":
        if (child === parent.self || parent.parent?.kind === "Extension") return null;
        return isEnumCase(child) ? this.enumCaseScope(parent) : this.amongStatements(parent, origin);
      case "DefDef":
      case "GivenDef":
      case "Extension":
        if (child.kind === "Annotation") return null;
        return this.inSignature(parent, parent.clauses, child, origin);
      case "ClassDef":
        if (child.kind === "Annotation") return null;
        return this.inSignature(parent, classClauses(parent), child, origin);
      case "For":
        return this.inComprehension(parent, child);
      case "Apply":
      case "Arguments":
      case "Select":
      case "Infix":
      case "If":
      case "Parens":
        return null;
      default:
        return this.binderScope(parent, child);
    }
  }

  private binderScope(parent: Node, child: Node): Scope | null {
    const { namer } = this.t;
    switch (parent.kind) {
      case "TypeDef":
      case "TypeParam":
      case "TypeLambda":
      case "TypePolyFunction":
      case "PolyLambda":
        return parent.typeParams && this.open(parent, () => namer.parameters.typeParamsOf(parent));
      case "TypeFunction":
        return child === parent.result ? this.open(parent, () => namer.parameters.dependentParams(parent)) : null;
      case "Lambda":
        return child === parent.body ? this.open(parent, () => namer.parameters.lambdaParams(parent)) : null;
      case "Case":
        return this.open(parent, () => namer.variables.of(parent.pattern, this.at(parent).localOwner));
      case "TypeCase":
        return this.open(parent, () => namer.variables.of(parent.pattern, this.at(parent).localOwner));
      default:
        return null;
    }
  }

  private open(node: Node, syms: () => readonly Sym[], outer: () => Scope = () => this.at(node)): Scope {
    let scope = this.opened.get(node);
    if (scope === undefined) this.opened.set(node, (scope = locals(outer(), syms())));
    return scope;
  }

  private inComprehension(node: For, child: Node): Scope {
    let scope = this.at(node);
    for (const enumerator of node.enumerators) {
      if (enumerator === child) break;
      if (enumerator.kind === "ForGuard") continue;
      const outer = scope;
      const pattern: Pattern = enumerator.pattern;
      scope = this.open(
        enumerator,
        () => this.t.namer.variables.of(pattern, outer.localOwner),
        () => outer,
      );
    }
    return scope;
  }

  /** A parameter's type sees its own clause; its default value sees only the earlier ones. */
  private inSignature(node: Node, clauses: readonly Clause[], child: Node, origin: Node): Scope {
    const scopes = this.signatures.get(node) ?? this.openSignature(node, clauses);
    const index = scopes.length === 1 ? -1 : clauses.indexOf(child as Clause);
    if (index < 0) return scopes[scopes.length - 1];
    return scopes[isInDefault(child, origin) ? index : index + 1];
  }

  private openSignature(node: Node, clauses: readonly Clause[]): readonly Scope[] {
    const { owner, clauses: declared } = this.t.namer.parameters.signatureOf(node);
    const pkg = owner.isPackageObject ? owner.owner : null;
    const outer = pkg === null ? this.at(node) : this.at(node).nest({ kind: "package", pkg }, pkg);
    const upTo = (last: Clause | null): Scope => {
      const visible = declared.filter(({ node: at }) => last === null || (at !== null && at.start <= last.start));
      return locals(
        outer,
        visible.flatMap(({ syms }) => syms),
        owner,
      );
    };
    const whole = upTo(null);
    const hasParts =
      clauses.length > 1 ||
      clauses.some((each) => each.kind === "ParamClause" && each.params.some((param) => param.default));
    const scopes = hasParts
      ? [
          locals(
            outer,
            declared.filter(({ mode }) => mode === "types").flatMap(({ syms }) => syms),
            owner,
          ),
          ...clauses.map(upTo),
          whole,
        ]
      : [whole];
    this.signatures.set(node, scopes);
    return scopes;
  }

  private amongStatements(container: Node, origin: Node): Scope {
    const { base, imports } = this.statementScopes(container);
    for (let i = imports.length - 1; i >= 0; i--) if (imports[i].from <= origin.start) return imports[i].scope;
    return base;
  }

  /** The scope of a sequence of statements, before any of its imports. */
  inside(container: Node): Scope {
    return this.statementScopes(container).base;
  }

  private statementScopes(container: Node): StatementScopes {
    return this.sequences.get(container) ?? this.openStatements(container);
  }

  private openStatements(container: Node): StatementScopes {
    const base = this.baseScope(container);
    let scope = base;
    const imports = importersOf(statementsOf(container)).map((importer) => {
      scope = scope.nest({ kind: "import", importer });
      return { from: importer.end, scope };
    });
    const found = { base, imports };
    this.sequences.set(container, found);
    return found;
  }

  private baseScope(container: Node): Scope {
    const { namer } = this.t;
    if (container.kind === "CompilationUnit") return this.fileScope(this.t.fileOf(container), container);
    const outer = this.at(container);
    const holder = container.parent;
    if (container.kind === "Body" && holder?.kind === "Package") {
      const pkg = namer.packageOf(holder, outer.owner);
      return outer.nest({ kind: "package", pkg }, pkg);
    }
    if (container.kind === "Body" && holder?.kind === "Template") {
      const cls = namer.classOf(holder);
      // Early definitions see each other and the parameters, but nothing that the class inherits.
      const isEarly = ({ node }: Sym): boolean =>
        node !== null && container.start <= node.start && node.end <= container.end;
      if (container === holder.early) return locals(outer, cls.declarations.all.filter(isEarly));
      const around = this.withEnumCases(outer, cls, holder.parent);
      return around.nest({ kind: "class", cls, self: this.selfAlias(container, cls) }, cls);
    }
    const table = new SymbolTable();
    namer.declare(statementsOf(container), outer.localOwner, table);
    return outer.nest({ kind: "locals", table }, outer.localOwner);
  }

  private selfAlias({ self }: Body, cls: Sym): Sym | null {
    if (self === null || self.name.value === "this" || self.name.value === "_") return null;
    const sym = symbolWithInfo("param", self.name.value, new Sym("value", "<self>", cls), thisTypeOf(cls));
    sym.node = self;
    sym.nameNode = self.name;
    return sym;
  }

  /** An enum's body sees its cases, which are members of its companion. */
  private withEnumCases(outer: Scope, cls: Sym, definition: Node | null): Scope {
    if (definition?.kind !== "ClassDef" || definition.keyword !== "enum") return outer;
    const members = this.t.companionOf(cls)?.declarations.all ?? [];
    return locals(
      outer,
      members.filter(({ node }) => node !== null && isEnumCase(node)),
    );
  }

  private enumCaseScope(body: Body): Scope {
    const template = body.parent;
    const companion = template?.kind === "Template" ? this.t.companionOf(this.t.namer.classOf(template)) : null;
    let scope = this.opened.get(body);
    if (scope === undefined) {
      scope = this.at(template?.parent ?? body);
      if (companion !== null) scope = scope.nest({ kind: "class", cls: companion, self: null }, companion);
      this.opened.set(body, scope);
    }
    return scope;
  }

  private fileScope(file: ProjectFile, unit: CompilationUnit): Scope {
    const { packages, std } = this.t;
    const prefixes = ["java.lang", "scala"].map((name) => thisTypeOf(packages.named(name)));
    if (!importsPredef(unit.statements)) prefixes.push(std.object("scala.Predef"));
    const outer = prefixes.reduce<Scope | null>(
      (scope, prefix) => new Scope(scope, { kind: "predefined", prefix }, packages.root, file),
      null,
    );
    return new Scope(outer, { kind: "package", pkg: packages.root }, packages.root, file);
  }
}

function locals(outer: Scope, syms: readonly Sym[], owner: Sym = outer.owner): Scope {
  const table = new SymbolTable();
  for (const sym of syms) table.add(sym);
  return outer.nest({ kind: "locals", table }, owner);
}

function isCall({ kind }: Node): boolean {
  return kind === "Select" || kind === "Apply" || kind === "Infix";
}

function isInDefault(clause: Node, node: Node): boolean {
  return (
    clause.kind === "ParamClause" &&
    clause.params.some((param) => param.default !== null && isWithin(node, param.default))
  );
}

export function classClauses({ typeParams, paramClauses }: ClassDef): readonly Clause[] {
  return typeParams === null ? paramClauses : [typeParams, ...paramClauses];
}

export function isEnumCase(node: Node): boolean {
  return node.kind === "EnumCases" || (node.kind === "ClassDef" && node.keyword === "case");
}

function statementsOf(container: Node): readonly Statement[] {
  if (container.kind === "TypeQuote") return container.definitions;
  if (container.kind === "TypeRefined" || container.kind === "TypeExistential") return container.members;
  return "statements" in container ? container.statements : [];
}

function importersOf(statements: readonly Statement[]): Importer[] {
  const importers: Importer[] = [];
  for (const each of statements)
    if (each.kind === "Import" && each.keyword === "import") importers.push(...each.importers);
  return importers;
}

/** A file that imports from `Predef` at its top does not get the automatic import. */
function importsPredef(statements: readonly Statement[]): boolean {
  const isPredef = ({ qualifier }: Importer): boolean =>
    (qualifier?.kind === "Ident" && qualifier.name === "Predef") ||
    (qualifier?.kind === "Select" && qualifier.name.value === "Predef");
  return (
    importersOf(statements).some(isPredef) ||
    statements.some((each) => each.kind === "Package" && importsPredef(each.body.statements))
  );
}
