import { basename } from "node:path";
import type { ClassDef, DefDef, Expr, Node, Param, PatVar, SourceFile, Statement } from "../../../syntax";
import { ancestors, detectDialect, parse, sourceOf, walk } from "../../../syntax";
import { cached } from "../../../util/memo";
import { simpleName } from "../../script/instance";
import type { BuildFiles } from "../files";

/** What a name can stand for. A `PatVar` is that of a `val`, a generator or a `case`. */
export type Binding = PatVar | DefDef | ClassDef | Param;

/** The Scala files of a build as they are now, and what their names refer to. */
export class Scripts {
  private readonly bindings = new Map<Node, Binding | null>();
  private readonly nodes: Node[] = [];

  constructor(readonly sources: readonly SourceFile[]) {
    for (const { root } of sources) walk(root, (node) => void this.nodes.push(node));
  }

  all<Kind extends Node["kind"]>(...kinds: Kind[]): Extract<Node, { kind: Kind }>[] {
    return this.nodes.filter((node): node is Extract<Node, { kind: Kind }> => kinds.includes(node.kind as Kind));
  }

  /** Null for a name that the build does not define, such as one of the tool's. */
  bindingOf(reference: Node): Binding | null {
    if (reference.kind !== "Ident" && reference.kind !== "Select") return null;
    if (!this.bindings.has(reference)) {
      this.bindings.set(reference, null); // Ends a cycle of imports.
      const found =
        reference.kind === "Ident"
          ? this.lookUp(reference.name, reference)
          : this.memberOf(this.bindingOf(reference.qualifier), reference.name.value);
      this.bindings.set(reference, found);
    }
    return this.bindings.get(reference) ?? null;
  }

  referencesTo(binding: Binding): Expr[] {
    const name = nameOfBinding(binding);
    return this.all("Ident", "Select").filter((node) => {
      const isArgumentName = node.parent?.kind === "Assign" && node.parent.target === node;
      return lastName(node) === name && !isArgumentName && this.bindingOf(node) === binding;
    });
  }

  hasName(name: string): boolean {
    return this.sources.some(({ tokens }) => tokens.names().has(name));
  }

  /** What a name would mean at a place. */
  lookUp(name: string, at: Node): Binding | null {
    for (const scope of ancestors(at)) {
      const found = this.declaredBy(scope, name, at);
      if (found) return found;
    }
    const autoImports = this.all("ClassDef").filter((object) => object.name.value === "autoImport");
    // A definition in a script of sbt is seen by the other scripts, but not by the code in `project/`.
    const isSeen = ({ path }: SourceFile): boolean => !path.endsWith(".sbt") || sourceOf(at).path.endsWith(".sbt");
    return (
      firstOf(this.sources.filter(isSeen), ({ root }) => definedIn(root.statements, name)) ??
      firstOf(autoImports, (object) => this.memberOf(object, name))
    );
  }

  private declaredBy(scope: Node, name: string, at: Node): Binding | null {
    const named = (params: readonly Param[]): Binding | null => params.find((p) => p.name?.value === name) ?? null;
    switch (scope.kind) {
      case "Block":
      case "Body":
      case "CompilationUnit":
        return definedIn(scope.statements, name) ?? this.imported(scope.statements, name, at);
      case "DefDef":
        return named(scope.clauses.flatMap((clause) => (clause.kind === "ParamClause" ? clause.params : [])));
      case "Lambda":
        return named(scope.params.params);
      case "ClassDef":
        return named(scope.paramClauses.flatMap(({ params }) => params)) ?? this.memberOf(scope, name);
      case "Case":
        return variablesOf(scope.pattern).find((variable) => variable.name === name) ?? null;
      case "For": {
        const variables = scope.enumerators.flatMap((each) => ("pattern" in each ? variablesOf(each.pattern) : []));
        return variables.findLast((variable) => variable.name === name && variable.end < at.start) ?? null;
      }
      default:
        return null;
    }
  }

  private imported(statements: readonly Statement[], name: string, at: Node): Binding | null {
    const importers = statements.flatMap((each) => (each.kind === "Import" ? each.importers : []));
    return firstOf(importers, ({ qualifier, selectors, end }) => {
      const selector = selectors.find((each) => (each.rename ?? each.name)?.value === name || each.form === "wildcard");
      if (!qualifier || !selector || end > at.start) return null;
      const member = selector.form === "wildcard" ? name : (selector.name?.value ?? name);
      // Mill names a script's definitions by the script.
      const script = this.sources.find(({ path }) => basename(path) === `${lastName(qualifier)}.sc`);
      return script ? definedIn(script.root.statements, member) : this.memberOf(this.bindingOf(qualifier), member);
    });
  }

  private memberOf(owner: Binding | null, name: string, seen = new Set<Binding>()): Binding | null {
    if (owner === null || seen.has(owner)) return null;
    seen.add(owner);
    const value = valueOf(owner);
    const template = owner.kind === "ClassDef" ? owner.template : value?.kind === "New" ? value.template : null;
    if (template === null) return value && this.memberOf(this.bindingOf(value), name, seen);
    const parents = template.parents.map(({ type }) => simpleName(type));
    const classes = this.all("ClassDef").filter(
      (each) => each.keyword !== "object" && parents.includes(each.name.value),
    );
    return (
      definedIn(template.body?.statements ?? [], name) ?? firstOf(classes, (each) => this.memberOf(each, name, seen))
    );
  }
}

/** Gives the scripts as the edits so far have left them. Only a file that changed is parsed again. */
export function scriptReader(files: BuildFiles, paths: readonly string[]): () => Scripts {
  const parsed = new Map<string, SourceFile>();
  let last: Scripts | null = null;
  return () => {
    const sources = paths.map((path) => {
      const text = files.text(path) ?? "";
      if (parsed.get(path)?.text !== text) parsed.delete(path);
      return cached(parsed, path, () => parse(text, { path, dialect: detectDialect(text) }));
    });
    if (last === null || sources.some((source, index) => source !== last?.sources[index])) last = new Scripts(sources);
    return last;
  };
}

/** The right-hand side of a `val` or `def`. */
export function valueOf(binding: Binding): Expr | null {
  if (binding.kind === "DefDef") return binding.rhs;
  const { parent } = binding;
  if (binding.kind !== "PatVar" || parent === null) return null;
  if (parent.kind === "ValDef") return parent.rhs;
  const whole = parent.kind === "PatTuple" && parent.parent?.kind === "ValDef" ? parent.parent.rhs : null;
  return whole?.kind === "Tuple" && parent.kind === "PatTuple"
    ? whole.elements[parent.elements.indexOf(binding)]
    : null;
}

/** The `val` or `def` whose right-hand side the node is. */
export function bindingWithValue(node: Node): PatVar | DefDef | null {
  const { parent } = node;
  if (parent?.kind === "DefDef" && parent.rhs === node) return parent;
  if (parent?.kind !== "ValDef" || parent.rhs !== node) return null;
  return parent.patterns[0].kind === "PatVar" ? parent.patterns[0] : null;
}

export function nameOfBinding(binding: Binding): string {
  return binding.kind === "PatVar" ? binding.name : (binding.name?.value ?? "_");
}

/** `b` for `b`, `a.b`, `a.b[T]` and `a.b(x)`. */
export function lastName(node: Node): string {
  if (node.kind === "Apply" || node.kind === "TypeApply") return lastName(node.fun);
  return node.kind === "Ident" ? node.name : node.kind === "Select" ? node.name.value : "";
}

export function variablesOf(pattern: Node): PatVar[] {
  const variables: PatVar[] = [];
  walk(pattern, (node) => void (node.kind === "PatVar" && variables.push(node)));
  return variables;
}

function definedIn(statements: readonly Statement[], name: string): Binding | null {
  return firstOf(statements, (statement): Binding | null => {
    if (statement.kind === "Package") return definedIn(statement.body.statements, name);
    if (statement.kind === "ValDef")
      return statement.patterns.flatMap(variablesOf).find((v) => v.name === name) ?? null;
    const isTerm = statement.kind === "DefDef" || (statement.kind === "ClassDef" && statement.keyword === "object");
    return isTerm && statement.name.value === name ? statement : null;
  });
}

function firstOf<Item>(items: readonly Item[], find: (item: Item) => Binding | null): Binding | null {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return null;
}
