import { defineRule, type FileContext } from "../../core/engine";
import {
  type Code,
  insertAfter,
  insertBefore,
  join,
  moved,
  movedOperand,
  type Patch,
  Precedence,
  remove,
  skipSpacesBack,
  span,
} from "../../core/print";
import {
  ancestors,
  type ClassDef,
  type DefDef,
  freshName,
  type Node,
  type SourceFile,
  type TypeNode,
  type TypeParam,
  type TypeParamClause,
} from "../../core/syntax";

export const viewBounds = defineRule({
  name: "view-bounds",
  summary: "Write a view bound as the implicit parameter that it stands for.",
  description:
    "`[A <% B]` becomes `(implicit ev: A => B)`. Context bounds that follow it become parameters too, so that " +
    "arguments passed by hand keep their order. Scala 3 does not apply a function value as a conversion: " +
    "`implicit-views` writes those calls out.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "always",
  phase: "syntax",
  filter: /<%/,
  examples: [
    { before: "def size[A <% Seq[Int]](a: A) = 0", after: "def size[A](a: A)(implicit ev: A => Seq[Int]) = 0" },
    {
      before: "class Box[A <% Int](a: A)(implicit o: Ordering[A])",
      after: "class Box[A](a: A)(implicit ev: A => Int, o: Ordering[A])",
    },
  ],
  visit: {
    TypeParamClause(clause, context) {
      const owner = clause.parent;
      if (owner?.kind !== "DefDef" && owner?.kind !== "ClassDef") return;
      const bounds = boundsToMove(clause);
      if (bounds.length > 0) rewrite(owner, bounds, context);
    },
  },
});

interface Bound {
  readonly param: TypeParam;
  readonly type: TypeNode;
  readonly isView: boolean;
}

/** The first view bound and every bound after it, in the order of their evidence. */
function boundsToMove({ params }: TypeParamClause): Bound[] {
  const bounds = params.flatMap((param) => [
    ...param.viewBounds.map((type) => ({ param, type, isView: true })),
    ...param.contextBounds.map(({ type }) => ({ param, type, isView: false })),
  ]);
  const first = bounds.findIndex((bound) => bound.isView);
  return first < 0 ? [] : bounds.slice(first);
}

function rewrite(owner: DefDef | ClassDef, bounds: readonly Bound[], { source, report }: FileContext): void {
  const taken = takenNames(owner, source);
  const evidence = join(
    ", ",
    bounds.map((bound) => [freshName("ev", taken), ": ", evidenceType(bound)]),
  );
  const removals = bounds.map(({ type }) => {
    const sign = source.tokens.before(type.start) ?? type;
    return remove(span(skipSpacesBack(source.text, sign.start), type.end));
  });
  const signatures = owner.kind === "DefDef" ? [owner.clauses] : constructorsOf(owner);
  const additions = signatures.map((signature) => addImplicit(signature[signature.length - 1], evidence));
  report.change(bounds[0].type, "pass the view as an implicit parameter", [removals, additions]);
}

/** A parameter of the same name would hide the evidence of an enclosing definition. */
function takenNames(owner: Node, source: SourceFile): Set<string> {
  const enclosing = [owner, ...ancestors(owner)].filter((node) => node.kind === "DefDef" || node.kind === "ClassDef");
  const taken = source.tokens.names(owner);
  for (const outer of enclosing.slice(1)) {
    const clauses = outer.kind === "DefDef" ? outer.clauses : [outer.typeParams, ...outer.paramClauses];
    for (const clause of clauses) {
      if (clause?.kind === "ParamClause") source.tokens.names(clause).forEach((name) => taken.add(name));
      else if (clause) {
        const theirs = takenNames(outer, source);
        boundsToMove(clause).forEach(() => taken.add(freshName("ev", theirs)));
      }
    }
  }
  return taken;
}

function evidenceType({ param, type, isView }: Bound): Code {
  if (isView) return [moved(param.name), " => ", moved(type)];
  return [movedOperand(type, Precedence.Simple), "[", moved(param.name), "]"];
}

/** The parts of each constructor's signature. Secondary constructors take the class's evidence too. */
function constructorsOf(owner: ClassDef): (readonly Node[])[] {
  const primary = [owner.typeParams ?? owner.name, ...owner.constructorModifiers, ...owner.paramClauses];
  const secondary = (owner.template.body?.statements ?? []).flatMap((statement) =>
    statement.kind === "DefDef" && statement.name.value === "this" ? [statement.clauses] : [],
  );
  return [primary, ...secondary];
}

function addImplicit(last: Node, evidence: Code): Patch {
  if (last.kind === "ParamClause" && last.keyword !== null) return insertBefore(last.params[0], [evidence, ", "]);
  return insertAfter(last, [last.kind === "Modifier" ? " " : "", "(implicit ", evidence, ")"]);
}
