// Generated from nodes.ts by `npm run generate:nodes`. Do not edit.
import type { Node, NodeKind, NodeOfKind } from "../nodes";

type Visit = (child: Node) => void;

function visitAll(nodes: readonly Node[], visit: Visit): void {
  for (let i = 0; i < nodes.length; i++) visit(nodes[i]);
}

export const CHILD_VISITORS: { readonly [Kind in NodeKind]: ((node: NodeOfKind<Kind>, visit: Visit) => void) | null } =
  {
    Name: null,
    Invalid: null,
    Ident: null,
    Literal: null,
    Interpolation(node, visit) {
      visit(node.interpolator);
      visitAll(node.args, visit);
    },
    Xml(node, visit) {
      visitAll(node.args, visit);
    },
    This(node, visit) {
      if (node.qualifier !== null) visit(node.qualifier);
    },
    Super(node, visit) {
      if (node.qualifier !== null) visit(node.qualifier);
      if (node.mixin !== null) visit(node.mixin);
    },
    Select(node, visit) {
      visit(node.qualifier);
      visit(node.name);
    },
    Arguments(node, visit) {
      visitAll(node.values, visit);
    },
    Apply(node, visit) {
      visit(node.fun);
      visit(node.args);
    },
    TypeApply(node, visit) {
      visit(node.fun);
      visitAll(node.typeArgs, visit);
    },
    Infix(node, visit) {
      visit(node.left);
      visit(node.operator);
      visitAll(node.typeArgs, visit);
      visit(node.right);
    },
    Prefix(node, visit) {
      visit(node.operator);
      visit(node.operand);
    },
    Postfix(node, visit) {
      visit(node.operand);
      visit(node.operator);
    },
    Eta(node, visit) {
      visit(node.method);
    },
    Assign(node, visit) {
      visit(node.target);
      visit(node.value);
    },
    Ascription(node, visit) {
      visit(node.expr);
      visit(node.type);
    },
    Annotated(node, visit) {
      visit(node.expr);
      visitAll(node.annotations, visit);
    },
    Splat(node, visit) {
      visit(node.expr);
    },
    Tuple(node, visit) {
      visitAll(node.elements, visit);
    },
    Parens(node, visit) {
      visit(node.expr);
    },
    Block(node, visit) {
      visitAll(node.statements, visit);
    },
    Cases(node, visit) {
      visitAll(node.cases, visit);
    },
    Case(node, visit) {
      visit(node.pattern);
      if (node.guard !== null) visit(node.guard);
      visit(node.body);
    },
    Lambda(node, visit) {
      visit(node.params);
      visit(node.body);
    },
    PolyLambda(node, visit) {
      visit(node.typeParams);
      visit(node.body);
    },
    Placeholder: null,
    PlaceholderLambda(node, visit) {
      visit(node.body);
    },
    If(node, visit) {
      visit(node.condition);
      visit(node.thenBranch);
      if (node.elseBranch !== null) visit(node.elseBranch);
    },
    While(node, visit) {
      visit(node.condition);
      visit(node.body);
    },
    DoWhile(node, visit) {
      visit(node.body);
      visit(node.condition);
    },
    For(node, visit) {
      visitAll(node.enumerators, visit);
      visit(node.body);
    },
    Generator(node, visit) {
      visit(node.pattern);
      visit(node.rhs);
    },
    ForValue(node, visit) {
      visit(node.pattern);
      visit(node.rhs);
    },
    ForGuard(node, visit) {
      visit(node.condition);
    },
    Try(node, visit) {
      visit(node.body);
      if (node.handler !== null) visit(node.handler);
      if (node.finalizer !== null) visit(node.finalizer);
    },
    Match(node, visit) {
      visit(node.scrutinee);
      visit(node.cases);
    },
    Throw(node, visit) {
      visit(node.expr);
    },
    Return(node, visit) {
      if (node.expr !== null) visit(node.expr);
    },
    New(node, visit) {
      visit(node.template);
    },
    Quote(node, visit) {
      visit(node.body);
    },
    TypeQuote(node, visit) {
      visitAll(node.definitions, visit);
      visit(node.type);
    },
    Splice(node, visit) {
      visit(node.body);
    },
    Macro(node, visit) {
      visit(node.implementation);
    },
    PatWildcard: null,
    PatVar: null,
    PatBind(node, visit) {
      visit(node.variable);
      visit(node.pattern);
    },
    PatTyped(node, visit) {
      visit(node.pattern);
      visit(node.type);
    },
    PatExtract(node, visit) {
      visit(node.extractor);
      visitAll(node.typeArgs, visit);
      visitAll(node.args, visit);
    },
    PatInfix(node, visit) {
      visit(node.left);
      visit(node.operator);
      visit(node.right);
    },
    PatTuple(node, visit) {
      visitAll(node.elements, visit);
    },
    PatParens(node, visit) {
      visit(node.pattern);
    },
    PatAlternative(node, visit) {
      visitAll(node.alternatives, visit);
    },
    PatRest(node, visit) {
      visit(node.variable);
    },
    PatGiven(node, visit) {
      visit(node.type);
    },
    PatNamed(node, visit) {
      visit(node.name);
      visit(node.pattern);
    },
    PatInterpolation(node, visit) {
      if (node.interpolator !== null) visit(node.interpolator);
      visitAll(node.args, visit);
    },
    TypeName: null,
    TypeSelect(node, visit) {
      visit(node.qualifier);
      visit(node.name);
    },
    TypeProject(node, visit) {
      visit(node.qualifier);
      visit(node.name);
    },
    TypeSingleton(node, visit) {
      visit(node.path);
    },
    TypeApplied(node, visit) {
      visit(node.constructor);
      visitAll(node.args, visit);
    },
    TypeInfix(node, visit) {
      visit(node.left);
      visit(node.operator);
      visit(node.right);
    },
    TypeWith(node, visit) {
      visitAll(node.parts, visit);
    },
    TypeRefined(node, visit) {
      if (node.base !== null) visit(node.base);
      visitAll(node.members, visit);
    },
    TypeExistential(node, visit) {
      visit(node.type);
      visitAll(node.members, visit);
    },
    TypeFunction(node, visit) {
      visitAll(node.params, visit);
      visit(node.result);
    },
    TypePolyFunction(node, visit) {
      visit(node.typeParams);
      visit(node.result);
    },
    TypeLambda(node, visit) {
      visit(node.typeParams);
      visit(node.body);
    },
    TypeTuple(node, visit) {
      visitAll(node.elements, visit);
    },
    TypeNamed(node, visit) {
      visit(node.name);
      visit(node.type);
    },
    TypeParens(node, visit) {
      visit(node.type);
    },
    TypeByName(node, visit) {
      visit(node.type);
    },
    TypeRepeated(node, visit) {
      visit(node.type);
    },
    TypeWildcard(node, visit) {
      if (node.lower !== null) visit(node.lower);
      if (node.upper !== null) visit(node.upper);
    },
    TypeAnnotated(node, visit) {
      visit(node.type);
      visitAll(node.annotations, visit);
    },
    TypeMatch(node, visit) {
      visit(node.scrutinee);
      visitAll(node.cases, visit);
    },
    TypeCase(node, visit) {
      visit(node.pattern);
      visit(node.body);
    },
    Modifier(node, visit) {
      if (node.within !== null) visit(node.within);
    },
    Annotation(node, visit) {
      visit(node.init);
    },
    Init(node, visit) {
      visit(node.type);
      visitAll(node.argLists, visit);
    },
    Param(node, visit) {
      visitAll(node.modifiers, visit);
      if (node.name !== null) visit(node.name);
      if (node.type !== null) visit(node.type);
      if (node.default !== null) visit(node.default);
    },
    ParamClause(node, visit) {
      visitAll(node.params, visit);
    },
    ContextBound(node, visit) {
      visit(node.type);
      if (node.name !== null) visit(node.name);
    },
    TypeParam(node, visit) {
      visitAll(node.modifiers, visit);
      visit(node.name);
      if (node.typeParams !== null) visit(node.typeParams);
      if (node.lower !== null) visit(node.lower);
      if (node.upper !== null) visit(node.upper);
      visitAll(node.viewBounds, visit);
      visitAll(node.contextBounds, visit);
    },
    TypeParamClause(node, visit) {
      visitAll(node.params, visit);
    },
    SelfType(node, visit) {
      visit(node.name);
      if (node.type !== null) visit(node.type);
    },
    Body(node, visit) {
      if (node.self !== null) visit(node.self);
      visitAll(node.statements, visit);
    },
    Template(node, visit) {
      if (node.early !== null) visit(node.early);
      visitAll(node.parents, visit);
      visitAll(node.derives, visit);
      if (node.body !== null) visit(node.body);
    },
    ValDef(node, visit) {
      visitAll(node.modifiers, visit);
      visitAll(node.patterns, visit);
      if (node.type !== null) visit(node.type);
      if (node.rhs !== null) visit(node.rhs);
    },
    DefDef(node, visit) {
      visitAll(node.modifiers, visit);
      visit(node.name);
      visitAll(node.clauses, visit);
      if (node.type !== null) visit(node.type);
      if (node.rhs !== null) visit(node.rhs);
    },
    TypeDef(node, visit) {
      visitAll(node.modifiers, visit);
      visit(node.name);
      if (node.typeParams !== null) visit(node.typeParams);
      if (node.lower !== null) visit(node.lower);
      if (node.upper !== null) visit(node.upper);
      visitAll(node.contextBounds, visit);
      if (node.rhs !== null) visit(node.rhs);
    },
    ClassDef(node, visit) {
      visitAll(node.modifiers, visit);
      visit(node.name);
      if (node.typeParams !== null) visit(node.typeParams);
      visitAll(node.constructorModifiers, visit);
      visitAll(node.paramClauses, visit);
      visit(node.template);
    },
    EnumCases(node, visit) {
      visitAll(node.modifiers, visit);
      visitAll(node.names, visit);
    },
    GivenDef(node, visit) {
      visitAll(node.modifiers, visit);
      if (node.name !== null) visit(node.name);
      visitAll(node.clauses, visit);
      if (node.type !== null) visit(node.type);
      if (node.rhs !== null) visit(node.rhs);
      if (node.template !== null) visit(node.template);
    },
    Extension(node, visit) {
      visitAll(node.clauses, visit);
      visit(node.body);
    },
    ImportSelector(node, visit) {
      if (node.name !== null) visit(node.name);
      if (node.rename !== null) visit(node.rename);
      if (node.bound !== null) visit(node.bound);
    },
    Importer(node, visit) {
      if (node.qualifier !== null) visit(node.qualifier);
      visitAll(node.selectors, visit);
    },
    Import(node, visit) {
      visitAll(node.importers, visit);
    },
    Package(node, visit) {
      visitAll(node.path, visit);
      visit(node.body);
    },
    EndMarker(node, visit) {
      visit(node.name);
    },
    CompilationUnit(node, visit) {
      visitAll(node.statements, visit);
    },
  };
