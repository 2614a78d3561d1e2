// Generated from nodes.ts by `npm run generate:nodes`. Do not edit.
import type { Node } from "../nodes";

function pushAll(nodes: readonly Node[], stack: Node[]): void {
  for (let i = nodes.length - 1; i >= 0; i--) stack.push(nodes[i]);
}

/** Pushes a node's children, the last one first, and gives the code of its kind. */
export function pushChildren(node: Node, stack: Node[]): number {
  switch (node.kind) {
    case "Name":
      return 0;
    case "Invalid":
      return 1;
    case "Ident":
      return 2;
    case "Literal":
      return 3;
    case "Interpolation":
      pushAll(node.args, stack);
      stack.push(node.interpolator);
      return 4;
    case "Xml":
      pushAll(node.args, stack);
      return 5;
    case "This":
      if (node.qualifier !== null) stack.push(node.qualifier);
      return 6;
    case "Super":
      if (node.mixin !== null) stack.push(node.mixin);
      if (node.qualifier !== null) stack.push(node.qualifier);
      return 7;
    case "Select":
      stack.push(node.name);
      stack.push(node.qualifier);
      return 8;
    case "Arguments":
      pushAll(node.values, stack);
      return 9;
    case "Apply":
      stack.push(node.args);
      stack.push(node.fun);
      return 10;
    case "TypeApply":
      pushAll(node.typeArgs, stack);
      stack.push(node.fun);
      return 11;
    case "Infix":
      stack.push(node.right);
      pushAll(node.typeArgs, stack);
      stack.push(node.operator);
      stack.push(node.left);
      return 12;
    case "Prefix":
      stack.push(node.operand);
      stack.push(node.operator);
      return 13;
    case "Postfix":
      stack.push(node.operator);
      stack.push(node.operand);
      return 14;
    case "Eta":
      stack.push(node.method);
      return 15;
    case "Assign":
      stack.push(node.value);
      stack.push(node.target);
      return 16;
    case "Ascription":
      stack.push(node.type);
      stack.push(node.expr);
      return 17;
    case "Annotated":
      pushAll(node.annotations, stack);
      stack.push(node.expr);
      return 18;
    case "Splat":
      stack.push(node.expr);
      return 19;
    case "Tuple":
      pushAll(node.elements, stack);
      return 20;
    case "Parens":
      stack.push(node.expr);
      return 21;
    case "Block":
      pushAll(node.statements, stack);
      return 22;
    case "Cases":
      pushAll(node.cases, stack);
      return 23;
    case "Case":
      stack.push(node.body);
      if (node.guard !== null) stack.push(node.guard);
      stack.push(node.pattern);
      return 24;
    case "Lambda":
      stack.push(node.body);
      stack.push(node.params);
      return 25;
    case "PolyLambda":
      stack.push(node.body);
      stack.push(node.typeParams);
      return 26;
    case "Placeholder":
      return 27;
    case "PlaceholderLambda":
      stack.push(node.body);
      return 28;
    case "If":
      if (node.elseBranch !== null) stack.push(node.elseBranch);
      stack.push(node.thenBranch);
      stack.push(node.condition);
      return 29;
    case "While":
      stack.push(node.body);
      stack.push(node.condition);
      return 30;
    case "DoWhile":
      stack.push(node.condition);
      stack.push(node.body);
      return 31;
    case "For":
      stack.push(node.body);
      pushAll(node.enumerators, stack);
      return 32;
    case "Generator":
      stack.push(node.rhs);
      stack.push(node.pattern);
      return 33;
    case "ForValue":
      stack.push(node.rhs);
      stack.push(node.pattern);
      return 34;
    case "ForGuard":
      stack.push(node.condition);
      return 35;
    case "Try":
      if (node.finalizer !== null) stack.push(node.finalizer);
      if (node.handler !== null) stack.push(node.handler);
      stack.push(node.body);
      return 36;
    case "Match":
      stack.push(node.cases);
      stack.push(node.scrutinee);
      return 37;
    case "Throw":
      stack.push(node.expr);
      return 38;
    case "Return":
      if (node.expr !== null) stack.push(node.expr);
      return 39;
    case "New":
      stack.push(node.template);
      return 40;
    case "Quote":
      stack.push(node.body);
      return 41;
    case "TypeQuote":
      stack.push(node.type);
      pushAll(node.definitions, stack);
      return 42;
    case "Splice":
      stack.push(node.body);
      return 43;
    case "Macro":
      stack.push(node.implementation);
      return 44;
    case "PatWildcard":
      return 45;
    case "PatVar":
      return 46;
    case "PatBind":
      stack.push(node.pattern);
      stack.push(node.variable);
      return 47;
    case "PatTyped":
      stack.push(node.type);
      stack.push(node.pattern);
      return 48;
    case "PatExtract":
      pushAll(node.args, stack);
      pushAll(node.typeArgs, stack);
      stack.push(node.extractor);
      return 49;
    case "PatInfix":
      stack.push(node.right);
      stack.push(node.operator);
      stack.push(node.left);
      return 50;
    case "PatTuple":
      pushAll(node.elements, stack);
      return 51;
    case "PatParens":
      stack.push(node.pattern);
      return 52;
    case "PatAlternative":
      pushAll(node.alternatives, stack);
      return 53;
    case "PatRest":
      stack.push(node.variable);
      return 54;
    case "PatGiven":
      stack.push(node.type);
      return 55;
    case "PatNamed":
      stack.push(node.pattern);
      stack.push(node.name);
      return 56;
    case "PatInterpolation":
      pushAll(node.args, stack);
      if (node.interpolator !== null) stack.push(node.interpolator);
      return 57;
    case "TypeName":
      return 58;
    case "TypeSelect":
      stack.push(node.name);
      stack.push(node.qualifier);
      return 59;
    case "TypeProject":
      stack.push(node.name);
      stack.push(node.qualifier);
      return 60;
    case "TypeSingleton":
      stack.push(node.path);
      return 61;
    case "TypeApplied":
      pushAll(node.args, stack);
      stack.push(node.constructor);
      return 62;
    case "TypeInfix":
      stack.push(node.right);
      stack.push(node.operator);
      stack.push(node.left);
      return 63;
    case "TypeWith":
      pushAll(node.parts, stack);
      return 64;
    case "TypeRefined":
      pushAll(node.members, stack);
      if (node.base !== null) stack.push(node.base);
      return 65;
    case "TypeExistential":
      pushAll(node.members, stack);
      stack.push(node.type);
      return 66;
    case "TypeFunction":
      stack.push(node.result);
      pushAll(node.params, stack);
      return 67;
    case "TypePolyFunction":
      stack.push(node.result);
      stack.push(node.typeParams);
      return 68;
    case "TypeLambda":
      stack.push(node.body);
      stack.push(node.typeParams);
      return 69;
    case "TypeTuple":
      pushAll(node.elements, stack);
      return 70;
    case "TypeNamed":
      stack.push(node.type);
      stack.push(node.name);
      return 71;
    case "TypeParens":
      stack.push(node.type);
      return 72;
    case "TypeByName":
      stack.push(node.type);
      return 73;
    case "TypeRepeated":
      stack.push(node.type);
      return 74;
    case "TypeWildcard":
      if (node.upper !== null) stack.push(node.upper);
      if (node.lower !== null) stack.push(node.lower);
      return 75;
    case "TypeAnnotated":
      pushAll(node.annotations, stack);
      stack.push(node.type);
      return 76;
    case "TypeMatch":
      pushAll(node.cases, stack);
      stack.push(node.scrutinee);
      return 77;
    case "TypeCase":
      stack.push(node.body);
      stack.push(node.pattern);
      return 78;
    case "Modifier":
      if (node.within !== null) stack.push(node.within);
      return 79;
    case "Annotation":
      stack.push(node.init);
      return 80;
    case "Init":
      pushAll(node.argLists, stack);
      stack.push(node.type);
      return 81;
    case "Param":
      if (node.default !== null) stack.push(node.default);
      if (node.type !== null) stack.push(node.type);
      if (node.name !== null) stack.push(node.name);
      pushAll(node.modifiers, stack);
      return 82;
    case "ParamClause":
      pushAll(node.params, stack);
      return 83;
    case "ContextBound":
      if (node.name !== null) stack.push(node.name);
      stack.push(node.type);
      return 84;
    case "TypeParam":
      pushAll(node.contextBounds, stack);
      pushAll(node.viewBounds, stack);
      if (node.upper !== null) stack.push(node.upper);
      if (node.lower !== null) stack.push(node.lower);
      if (node.typeParams !== null) stack.push(node.typeParams);
      stack.push(node.name);
      pushAll(node.modifiers, stack);
      return 85;
    case "TypeParamClause":
      pushAll(node.params, stack);
      return 86;
    case "SelfType":
      if (node.type !== null) stack.push(node.type);
      stack.push(node.name);
      return 87;
    case "Body":
      pushAll(node.statements, stack);
      if (node.self !== null) stack.push(node.self);
      return 88;
    case "Template":
      if (node.body !== null) stack.push(node.body);
      pushAll(node.derives, stack);
      pushAll(node.parents, stack);
      if (node.early !== null) stack.push(node.early);
      return 89;
    case "ValDef":
      if (node.rhs !== null) stack.push(node.rhs);
      if (node.type !== null) stack.push(node.type);
      pushAll(node.patterns, stack);
      pushAll(node.modifiers, stack);
      return 90;
    case "DefDef":
      if (node.rhs !== null) stack.push(node.rhs);
      if (node.type !== null) stack.push(node.type);
      pushAll(node.clauses, stack);
      stack.push(node.name);
      pushAll(node.modifiers, stack);
      return 91;
    case "TypeDef":
      if (node.rhs !== null) stack.push(node.rhs);
      pushAll(node.contextBounds, stack);
      if (node.upper !== null) stack.push(node.upper);
      if (node.lower !== null) stack.push(node.lower);
      if (node.typeParams !== null) stack.push(node.typeParams);
      stack.push(node.name);
      pushAll(node.modifiers, stack);
      return 92;
    case "ClassDef":
      stack.push(node.template);
      pushAll(node.paramClauses, stack);
      pushAll(node.constructorModifiers, stack);
      if (node.typeParams !== null) stack.push(node.typeParams);
      stack.push(node.name);
      pushAll(node.modifiers, stack);
      return 93;
    case "EnumCases":
      pushAll(node.names, stack);
      pushAll(node.modifiers, stack);
      return 94;
    case "GivenDef":
      if (node.template !== null) stack.push(node.template);
      if (node.rhs !== null) stack.push(node.rhs);
      if (node.type !== null) stack.push(node.type);
      pushAll(node.clauses, stack);
      if (node.name !== null) stack.push(node.name);
      pushAll(node.modifiers, stack);
      return 95;
    case "Extension":
      stack.push(node.body);
      pushAll(node.clauses, stack);
      return 96;
    case "ImportSelector":
      if (node.bound !== null) stack.push(node.bound);
      if (node.rename !== null) stack.push(node.rename);
      if (node.name !== null) stack.push(node.name);
      return 97;
    case "Importer":
      pushAll(node.selectors, stack);
      if (node.qualifier !== null) stack.push(node.qualifier);
      return 98;
    case "Import":
      pushAll(node.importers, stack);
      return 99;
    case "Package":
      stack.push(node.body);
      pushAll(node.path, stack);
      return 100;
    case "EndMarker":
      stack.push(node.name);
      return 101;
    case "CompilationUnit":
      pushAll(node.statements, stack);
      return 102;
  }
}
