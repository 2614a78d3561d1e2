import { Flag } from "../../../classpath/declarations";
import type { ClassDef, DefDef, GivenDef, Node, Package, Statement, Template, TypeDef, ValDef } from "../../../syntax";
import { CONSTRUCTOR, Sym, SymbolTable, type Completer } from "../../model/symbols";
import { UNKNOWN, type Type } from "../../model/types";
import type { ProjectFile } from "../../project";
import type { Typer } from "../typer";
import { inventedName, sourceSymbol, type SourceSymbol } from "./definitions";
import { Parameters } from "./parameters";
import { isEnumCase } from "./scopes";
import { Variables } from "./variables";

/** Gives source definitions their symbols. Nothing is typed here: each symbol gets a completer. */
export class Namer {
  readonly parameters: Parameters;
  readonly variables: Variables;
  private readonly symbols = new Map<Node, Sym>();
  private readonly templates = new Map<Template, Sym>();
  private readonly topLevels = new Map<ProjectFile, readonly Sym[]>();
  private readonly companions = new Map<Sym, Sym>();

  constructor(private readonly t: Typer) {
    this.parameters = new Parameters(t);
    this.variables = new Variables(t);
  }

  /** Makes a symbol, and unless its node has one already, records it as that node's. */
  create(source: SourceSymbol, completer: Completer = {}): Sym {
    const sym = sourceSymbol(source, source.owner.file ?? this.t.fileOf(source.node));
    const { modifiers } = source;
    if (modifiers?.some(({ kind }) => kind === "Annotation"))
      completer.annotations = () => this.t.signatures.annotationNames(modifiers);
    sym.completer = completer;
    if (!this.symbols.has(source.node)) this.symbols.set(source.node, sym);
    return sym;
  }

  /** The symbol of a node that has been entered. */
  entered(node: Node): Sym | undefined {
    return this.symbols.get(node);
  }

  /** The symbol of a class, method, type or given definition, entering its neighbours if need be. */
  symbolOf(node: Node): Sym | undefined {
    if (!this.symbols.has(node)) this.enterAround(node);
    return this.symbols.get(node);
  }

  /** The symbol of any defining node. */
  definedBy(node: Node): Sym | undefined {
    const { parent } = node;
    if (node.kind === "Template") return this.classOf(node);
    if (node.kind === "PatVar") return this.variables.declaredAt(node);
    if (node.kind === "Name" && parent !== null) return this.definedBy(parent);
    if (node.kind !== "Param" && node.kind !== "TypeParam") return this.symbolOf(node);
    const holder = parent?.parent;
    if (holder?.kind === "Lambda") this.parameters.lambdaParams(holder);
    else this.t.scopes.at(node);
    return this.symbols.get(node);
  }

  private enterAround(node: Node): void {
    let container = node.parent;
    while (container?.parent?.kind === "Extension") container = container.parent.parent;
    if (
      container === null ||
      !["Block", "Body", "CompilationUnit", "TypeRefined", "TypeExistential", "TypeQuote"].includes(container.kind)
    )
      return;
    const { content, file } = this.t.scopes.inside(container);
    if (content.kind === "package") this.topLevel(file).forEach((sym) => sym.isPackageObject && sym.declarations);
    else if (content.kind === "class")
      void (isEnumCase(node) ? this.companions.get(content.cls) : content.cls)?.declarations;
  }

  /** The class or object whose template this is. For `new` it is an anonymous class. */
  classOf(template: Template): Sym {
    const holder = template.parent;
    if (!this.templates.has(template) && holder !== null && holder.kind !== "New") this.symbolOf(holder);
    return (
      this.templates.get(template) ??
      this.defineTemplate(
        {
          kind: "class",
          name: "$anon",
          owner: this.t.scopes.at(holder ?? template).localOwner,
          node: template,
          nameNode: null,
        },
        template,
      )
    );
  }

  companionOf(sym: Sym): Sym | null {
    return this.companions.get(sym) ?? null;
  }

  packageOf({ path }: Pick<Package, "path">, outer: Sym): Sym {
    return path.reduce((pkg, { value }) => (value === "_root_" ? pkg : this.t.packages.child(pkg, value)), outer);
  }

  /** The symbols that a file puts directly in packages, and in each an object for its top-level definitions. */
  topLevel(file: ProjectFile): readonly Sym[] {
    let found = this.topLevels.get(file);
    if (found === undefined) {
      const table = new SymbolTable();
      this.topLevels.set(file, (found = table.all));
      this.enterPackage(file.syntax.root.statements, this.t.packages.root, file, table);
    }
    return found;
  }

  private enterPackage(statements: readonly Statement[], pkg: Sym, file: ProjectFile, all: SymbolTable): void {
    const table = new SymbolTable();
    const loose: Statement[] = [];
    const conversions: Sym[] = [];
    for (const statement of statements) {
      if (statement.kind === "Package")
        this.enterPackage(statement.body.statements, this.packageOf(statement, pkg), file, all);
      else if (statement.kind !== "ClassDef") loose.push(statement);
      else if (statement.keyword === "package object")
        all.add(this.defineClass(statement, this.t.packages.child(pkg, statement.name.value)));
      else {
        const cls = table.add(this.defineClass(statement, pkg));
        if (cls.is(Flag.Implicit)) conversions.push(cls);
      }
    }
    this.pairCompanions(table);
    for (const sym of table.all) all.add(sym);
    if (conversions.length === 0 && loose.every((each) => each.kind === "Import" && each.keyword === "import")) return;
    const holder = new Sym("object", `${/([^/\\]*?)(\.\w+)?$/.exec(file.path)?.[1] ?? ""}$package`, pkg);
    holder.file = file;
    holder.completer = {
      declare: (members) => {
        for (const cls of conversions) members.add(cls.kind === "class" ? this.t.synthetics.factory(cls, holder) : cls);
        this.declare(loose, holder, members);
      },
    };
    all.add(holder);
  }

  declare(statements: readonly Statement[], owner: Sym, table: SymbolTable): void {
    for (const statement of statements) if (!isEnumCase(statement)) this.define(statement, owner, table);
    this.pairCompanions(table);
    for (const statement of statements) {
      if (statement.kind === "Import" && statement.keyword === "export")
        this.t.exports.declare(statement, owner, table);
    }
  }

  define(statement: Statement, owner: Sym, table: SymbolTable): void {
    switch (statement.kind) {
      case "ValDef":
        return this.defineValues(statement, owner, table);
      case "DefDef":
        table.add(this.defineMethod(statement, owner));
        return;
      case "TypeDef":
        table.add(this.defineType(statement, owner));
        return;
      case "GivenDef":
        return this.defineGiven(statement, owner, table);
      case "ClassDef": {
        if (statement.keyword === "case" && statement.paramClauses.length === 0 && statement.typeParams === null) {
          table.add(this.t.synthetics.enumValue(statement, statement.name, owner));
          return;
        }
        const cls = table.add(this.defineClass(statement, owner));
        if (cls.kind === "class" && cls.is(Flag.Implicit)) table.add(this.t.synthetics.factory(cls, owner));
        return;
      }
      case "EnumCases":
        for (const name of statement.names) table.add(this.t.synthetics.enumValue(statement, name, owner));
        return;
      case "Extension":
        for (const method of statement.body.statements) {
          if (method.kind === "DefDef") table.add(this.defineMethod(method, owner, Flag.Extension));
          else if (method.kind === "Import") table.hasGaps ||= method.keyword === "export";
        }
    }
  }

  /** Links classes and opaque types to the objects of their name, and adds those that the compiler would. */
  pairCompanions(table: SymbolTable): void {
    for (const type of table.all.filter((sym) => sym.isType && !this.companions.has(sym))) {
      const declared = table.get(type.name, false).find((sym) => sym.kind === "object");
      const companion = declared ?? this.t.synthetics.companion(type);
      if (companion === null) continue;
      if (declared === undefined) table.add(companion);
      this.companions.set(type, companion).set(companion, type);
    }
  }

  private defineValues(node: ValDef, owner: Sym, table: SymbolTable): void {
    const flags = (node.keyword === "var" ? Flag.Mutable : Flag.None) | (node.rhs === null ? Flag.Abstract : Flag.None);
    for (const pattern of node.patterns) {
      if (pattern.kind === "PatVar") {
        const source = {
          kind: "value",
          name: pattern.name,
          owner,
          node,
          nameNode: pattern,
          modifiers: node.modifiers,
          flags,
        } as const;
        const sym: Sym = this.create(source, { info: () => this.t.signatures.valueType(sym, node) });
        this.symbols.set(pattern, table.add(sym));
      } else {
        for (const sym of this.variables.of(pattern, owner, node.modifiers, flags)) table.add(sym);
      }
    }
  }

  private defineMethod(node: DefDef, owner: Sym, extra = Flag.None): Sym {
    const name = node.name.value === "this" ? CONSTRUCTOR : node.name.value;
    const flags = extra | (node.rhs === null ? Flag.Abstract : node.rhs.kind === "Macro" ? Flag.Macro : Flag.None);
    const sym = this.create({
      kind: "method",
      name,
      owner,
      node,
      nameNode: node.name,
      modifiers: node.modifiers,
      flags,
    });
    Object.assign(sym.completer, this.t.signatures.method(sym, node));
    return sym;
  }

  private defineType(node: TypeDef, owner: Sym): Sym {
    const sym = this.create({
      kind: "type",
      name: node.name.value,
      owner,
      node,
      nameNode: node.name,
      modifiers: node.modifiers,
    });
    if (node.rhs === null || sym.is(Flag.Opaque)) sym.flags |= Flag.Abstract;
    Object.assign(sym.completer, this.t.signatures.type(sym, node));
    return sym;
  }

  private defineGiven(node: GivenDef, owner: Sym, table: SymbolTable): void {
    const types = node.template?.parents.map(({ type }) => type) ?? (node.type === null ? [] : [node.type]);
    const name = node.name?.value ?? inventedName(types);
    const source = { name, owner, node, nameNode: node.name, modifiers: node.modifiers, flags: Flag.Given };
    const hasClauses = node.clauses.length > 0;
    if (node.template !== null) {
      const cls = table.add(this.defineTemplate({ ...source, kind: hasClauses ? "class" : "object" }, node.template));
      if (hasClauses) table.add(this.t.synthetics.factory(cls, owner));
      return;
    }
    const flags = Flag.Given | (node.rhs === null ? Flag.Abstract : Flag.Final) | (hasClauses ? Flag.None : Flag.Lazy);
    const info = (): Type =>
      this.t.signatures.signature(
        this.parameters.signatureOf(node).clauses,
        node.type === null ? UNKNOWN : this.t.typeTrees.typeOf(node.type),
      );
    table.add(this.create({ ...source, kind: hasClauses ? "method" : "value", flags }, { info }));
  }

  private defineClass(node: ClassDef, owner: Sym): Sym {
    const { keyword, modifiers } = node;
    const kind = keyword === "object" || keyword === "package object" ? "object" : "class";
    const name = keyword === "package object" ? "package" : node.name.value;
    const flags =
      keyword === "trait"
        ? Flag.Trait | Flag.Abstract
        : keyword === "enum"
          ? Flag.Enum | Flag.Sealed | Flag.Abstract
          : keyword === "case"
            ? Flag.Enum | Flag.Case | Flag.Final
            : Flag.None;
    return this.defineTemplate({ kind, name, owner, node, nameNode: node.name, modifiers, flags }, node.template);
  }

  private defineTemplate(source: SourceSymbol, template: Template): Sym {
    const cls = this.create(source);
    Object.assign(cls.completer, this.t.templates.completer(cls, template));
    this.templates.set(template, cls);
    return cls;
  }
}
