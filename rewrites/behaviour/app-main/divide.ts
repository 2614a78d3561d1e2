/** Decides which statements of an `App` go into `main`, and which stay members. */
import type { ProjectContext } from "../../../core/engine";
import {
  Effects,
  Flag,
  classMembers,
  classOf,
  hasGaps,
  isImplicit,
  isPublic,
  nameOf,
  thisTypeOf,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import {
  hasModifier,
  isExpr,
  isPartOf,
  placeOf,
  type ClassDef,
  type Expr,
  type Import,
  type Node,
  type Statement,
  type ValDef,
} from "../../../core/syntax";
import { calleesAt, isDeclaration, trace } from "../shared/execution";
import { isMutableType } from "../shared/footprint";
import { leaveApp } from "./checks";
import { References, type Needs } from "./references";

export interface Division {
  readonly node: ClassDef;
  readonly statements: readonly Statement[];
  /** The definitions that stay members, and the imports that they need. */
  readonly kept: ReadonlySet<Statement>;
  /** What goes into `main`, or is needed there if it is an import. */
  readonly moved: ReadonlySet<Statement>;
  /** The kept values and variables that `main` must initialize, at their old places. */
  readonly late: ReadonlySet<ValDef>;
  readonly keepsArgs: boolean;
  readonly publicDefinitions: number;
}

export function divide(object: Sym, { types }: ProjectContext): Division {
  return new Divider(object, types).divide();
}

class Divider {
  private readonly node: ClassDef;
  private readonly statements: readonly Statement[];
  private readonly references: References;
  private readonly needs: ReadonlyMap<Statement, Needs>;
  /** Uses of the object from outside its own body. */
  private readonly outsideUses: readonly Node[];
  private readonly kept = new Set<Statement>();

  constructor(
    private readonly object: Sym,
    private readonly types: Semantics,
  ) {
    this.node = object.node as ClassDef;
    this.statements = this.node.template.body?.statements ?? [];
    this.references = new References(object, this.statements, types);
    this.needs = new Map(this.statements.map((each) => [each, this.references.needsOf(each)]));
    this.outsideUses = types.usages.byName(object).certain.filter((use) => !isPartOf(use, this.node));
  }

  divide(): Division {
    const { statements, kept, node } = this;
    const clash = this.object.declarations.all.find(({ name }) => name === "main");
    if (clash?.node) leaveApp("it has a `main` of its own", `rename the one at ${placeOf(clash.node)}`);
    const bound = this.boundToRun();
    const runs = statements.filter((each) => !isDeclaration(each) && bound.has(each));
    const standsApart = ({ start }: Statement): boolean =>
      runs.every((run) => run.start < start) || runs.every((run) => run.start > start);
    for (const each of statements) {
      for (const member of this.needsOf(each).members) this.keep(member);
      const isIndependent = isDeclaration(each) && each.kind !== "Import" && !bound.has(each);
      if ((isIndependent && standsApart(each)) || this.mustBeMember(each)) this.keep(each);
    }
    for (let early = this.usedTooEarly(); early !== undefined; early = this.usedTooEarly()) this.keep(early);
    const late = new Set(
      statements.filter((each) => kept.has(each) && bound.has(each) && isEagerValue(each)) as ValDef[],
    );
    this.checkLate(late);
    this.checkEarlyReads();
    const moved = new Set(statements.filter((each) => each.kind !== "Import" && !kept.has(each)));
    for (const each of moved) for (const needed of this.needsOf(each).imports) moved.add(needed);
    // The initializer of a variable goes into `main`.
    for (const each of late)
      if (each.keyword === "var") for (const needed of this.needsOf(each).imports) moved.add(needed);
    for (const each of statements) if (!kept.has(each)) moved.add(each);
    const changed = [...moved, ...late].flatMap((each) => this.references.symbolsOf(each));
    const keepsArgs = [...kept].some(
      (each) => this.needsOf(each).usesArgs && !(late.has(each as ValDef) && isVariable(each)),
    );
    return { node, statements, kept, moved, late, keepsArgs, publicDefinitions: changed.filter(isPublic).length };
  }

  private needsOf(statement: Statement): Needs {
    return this.needs.get(statement) as Needs;
  }

  private keep(statement: Statement): void {
    if (this.kept.has(statement)) return;
    this.kept.add(statement);
    const { definitions, imports } = this.needsOf(statement);
    for (const needed of [...definitions, ...imports]) this.keep(needed);
  }

  /** What cannot be evaluated before `main` is called, and all that depends on it. */
  private boundToRun(): Set<Statement> {
    const effects = new Effects(this.types, "later");
    const isTimed = (each: Statement): boolean => {
      if (!isEagerValue(each)) return isExpr(each) || isVariable(each);
      const isSimple = each.patterns.every(({ kind }) => kind === "PatVar");
      const value = each.rhs as Expr;
      const isState = each.keyword === "var" || isMutableType(this.types.typeOf(value));
      return isState || !isSimple || !effects.isUnobservable(value, each.start);
    };
    const bound = new Set(this.statements.filter((each) => this.needsOf(each).usesArgs || isTimed(each)));
    for (const each of bound) {
      for (const [user, { definitions, imports }] of this.needs)
        if (definitions.has(each) || imports.has(each as Import)) bound.add(user);
    }
    return bound;
  }

  private mustBeMember(statement: Statement): boolean {
    const { types, object } = this;
    if (statement.kind === "ClassDef" || statement.kind === "TypeDef") return true;
    if (statement.kind !== "ValDef" && statement.kind !== "DefDef") return false;
    if (statement.rhs?.kind === "Placeholder" || statement.modifiers.some(isFieldAnnotation)) return true;
    const hasOtherParents =
      this.node.template.parents.length > 1 ||
      !object.parents.some((parent) => classOf(parent)?.fullName === "scala.App");
    const isImported = this.outsideUses.some(({ parent }) => parent?.kind === "Importer");
    return this.references.symbolsOf(statement).some((sym) => {
      if (sym.is(Flag.Override) || types.overriddenBy(sym).length > 0 || classMembers(object, sym.name).length > 1)
        return true;
      if (!sym.is(Flag.Private) && hasGaps(thisTypeOf(object))) return true;
      // Among implicits, a member beats those that its object inherits.
      if (isImplicit(sym) && (isImported || hasOtherParents || this.definesClasses())) return true;
      return this.isUsedOutside(sym);
    });
  }

  /** The implicits of an object are found for the classes that it holds, wherever those are used. */
  private definesClasses(): boolean {
    const isCompanion = this.types.companionOf(this.object) !== undefined;
    return isCompanion || (this.outsideUses.length > 0 && this.statements.some(({ kind }) => kind === "ClassDef"));
  }

  private isUsedOutside(sym: Sym): boolean {
    if (this.outsideUses.length === 0) return false;
    // Syntax calls these without their names.
    if (/^(apply|update|unapply(Seq)?)$|_=$/.test(sym.name)) return true;
    const { certain, possible } = this.types.usages.byName(sym);
    const files = new Set(this.outsideUses.map((use) => this.types.fileOf(use)));
    return [...certain, ...possible.filter((use) => files.has(this.types.fileOf(use)))].some(
      (use) => !isPartOf(use, this.node),
    );
  }

  /** In a block, a use may come before its definition only if no value is defined from there on to the definition. */
  private usedTooEarly(): Statement | undefined {
    const inMain = this.statements.filter((each) => !this.kept.has(each) || (isEagerValue(each) && isVariable(each)));
    for (const [start, user] of inMain.entries()) {
      for (const definition of this.needsOf(user).definitions) {
        const between = this.kept.has(definition) ? [] : inMain.slice(start, inMain.indexOf(definition) + 1);
        const isTyped =
          definition !== user || user.kind !== "ValDef" || !isImplicit(this.references.symbolsOf(user)[0]);
        if (isTyped && between.some((each) => isEagerValue(each) && !this.kept.has(each))) return definition;
      }
    }
    return undefined;
  }

  /** Scala 2 gives null for a value that is read above its definition. A member would have its value by then. */
  private checkEarlyReads(): void {
    const { statements, types } = this;
    for (const value of statements.filter((each) => this.kept.has(each) && isEagerValue(each) && !isVariable(each))) {
      const syms = this.references.symbolsOf(value).filter(({ info }) => info.kind !== "constant");
      const earlier = statements.filter((each) => each.end <= value.start && !isDeclaration(each));
      trace(earlier, types, {
        follows: (callee) => callee !== this.object,
        visit(node) {
          if (calleesAt(node, types).some((sym) => syms.includes(sym)))
            leaveApp("a value is read before it is defined", `it is null at ${placeOf(node)}; define it further up`);
        },
      });
    }
  }

  private checkLate(late: ReadonlySet<ValDef>): void {
    const { types, object } = this;
    const calls = this.outsideUses.filter(({ parent }) => parent?.kind === "Select" && parent.name.value === "main");
    for (const value of [...late].filter((each) => !isVariable(each))) {
      const remedy = `see ${placeOf(value)}, then move the statements into a \`main\` method`;
      const mayBeStrict = (sym: Sym): boolean =>
        types.overriddenBy(sym).some(({ kind }) => kind !== "method") ||
        (!sym.is(Flag.Private) && hasGaps(thisTypeOf(object)));
      if (this.references.symbolsOf(value).some(mayBeStrict) || value.modifiers.some(isFieldAnnotation))
        leaveApp("a value that must stay a member cannot become lazy", remedy);
      if (calls.length > 1) leaveApp("each call of its `main` computes a member again", remedy);
    }
  }
}

export function isEagerValue(statement: Statement): statement is ValDef {
  return (
    statement.kind === "ValDef" &&
    !hasModifier(statement, "lazy") &&
    (statement.rhs?.kind ?? "Placeholder") !== "Placeholder"
  );
}

export function isVariable(statement: Statement): boolean {
  return statement.kind === "ValDef" && statement.keyword === "var";
}

function isFieldAnnotation(modifier: Node): boolean {
  return (
    modifier.kind === "Annotation" &&
    !/^(tailrec|nowarn|unused|deprecated|volatile)$/.test(nameOf(modifier.init.type) ?? "")
  );
}
