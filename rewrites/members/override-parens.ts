import { defineRule, type ProjectContext } from "../../core/engine";
import {
  appendLists,
  insertAfter,
  insertBefore,
  Precedence,
  precedenceNeededAt,
  remove,
  selectFrom,
  span,
  wrap,
  type Patch,
} from "../../core/print";
import { callsOf, scala3Files, unresolvedUse } from "../../core/refactor";
import {
  Flag,
  UNKNOWN,
  clausesOf,
  hasOnlyEmptyList,
  inheritsEmptyList,
  isRepeatable,
  isRootedInJava,
  nodesNamed,
  type ProjectFile,
  type Semantics,
  type Sym,
} from "../../core/semantics";
import {
  isCallee,
  isExpr,
  nodesOfKind,
  placeOf,
  sourceOf,
  withTypeArgs,
  type DefDef,
  type Expr,
  type Node,
} from "../../core/syntax";

export const overrideParens = defineRule({
  name: "override-parens",
  summary: "Make an override and what it overrides agree on `()`.",
  description:
    "Scala 3 does not let `def f` override `def f()`, nor the other way round. Overrides follow the method that " +
    "they override, and their callers follow them in the same change. Where a `val` is among them, all lose their " +
    "`()`, and so does a prefix operator such as `unary_!`. Methods that are rooted in Java are exempt.",
  presets: ["port"],
  minTarget: "2.12",
  looks: "once",
  // They go by the signatures that this rule leaves.
  precedes: ["auto-apply", "eta-expansion"],
  phase: "syntax",
  examples: [
    {
      before: "trait Sensor { def read(): Int }\nobject Probe extends Sensor { def read = 1 }\nval n = Probe.read",
      after: "trait Sensor { def read(): Int }\nobject Probe extends Sensor { def read() = 1 }\nval n = Probe.read()",
    },
    {
      before: "trait Sensor { def unit: Int }\nobject Probe extends Sensor { def unit() = 1 }\nval n = Probe.unit()",
      after: "trait Sensor { def unit: Int }\nobject Probe extends Sensor { def unit = 1 }\nval n = Probe.unit",
    },
    { unchanged: 'object Probe { override def toString = "probe" }', why: "rooted in Java" },
  ],
  plan(context) {
    const seen = new Set<Sym>();
    for (const sym of suspects(context)) {
      if (seen.has(sym)) continue;
      const family = context.types.usages.family(sym).certain.filter(takesNoArguments);
      for (const each of family) seen.add(each);
      align(
        sym,
        family.filter((each) => !isRootedInJava(each)),
        context,
      );
    }
  },
});

/** The members that may disagree with their family. Finding a family takes a search of the project. */
function suspects({ files, types }: ProjectContext): Sym[] {
  const members = files.flatMap(membersWithoutArguments);
  const namesWithList = new Set(members.filter(({ hasList }) => hasList).map(({ name }) => name));
  const namesWithout = new Set(members.filter(({ hasList }) => !hasList).map(({ name }) => name));
  return members.flatMap(({ node, name, hasList, inherits, isAbstract }) => {
    const isPrefixWithList = hasList && isPrefixName(name);
    // An abstract member may be implemented by one that a subclass inherits from elsewhere.
    const mayMeetOther = isAbstract && (hasList ? namesWithout : namesWithList).has(name);
    const sym = inherits || mayMeetOther || isPrefixWithList ? types.definedBy(node) : undefined;
    if (sym === undefined || isRootedInJava(sym)) return [];
    const disagrees = types.overriddenBy(sym).some((other) => hasOnlyEmptyList(other) !== hasList);
    return disagrees || mayMeetOther || isPrefixWithList ? [sym] : [];
  });
}

interface WrittenMember {
  readonly node: Node;
  readonly name: string;
  readonly hasList: boolean;
  readonly isAbstract: boolean;
  /** Its class has parents. */
  readonly inherits: boolean;
}

function membersWithoutArguments(file: ProjectFile): WrittenMember[] {
  const members: WrittenMember[] = [];
  for (const template of nodesOfKind(file.syntax.root, "Template")) {
    const inherits = template.parents.length > 0;
    const addValue = (node: Node, name: string): number =>
      members.push({ node, name, hasList: false, isAbstract: false, inherits });
    if (template.parent?.kind === "ClassDef") {
      for (const param of template.parent.paramClauses.flatMap(({ params }) => params))
        addValue(param, param.name?.value ?? "");
    }
    for (const node of template.body?.statements ?? []) {
      if (node.kind === "ClassDef" && node.keyword === "object") addValue(node, node.name.value);
      if (node.kind === "ValDef")
        for (const each of node.patterns) if (each.kind === "PatVar") addValue(each, each.name);
      if (node.kind !== "DefDef" || node.name.value === "this") continue;
      const lists = node.clauses.filter(({ kind }) => kind === "ParamClause");
      if (lists.length > 1 || lists[0]?.params.length > 0) continue;
      members.push({ node, name: node.name.value, hasList: lists.length > 0, isAbstract: node.rhs === null, inherits });
    }
  }
  return members;
}

function isPrefixName(name: string): boolean {
  return /^unary_[-+!~]$/.test(name);
}

function takesNoArguments(sym: Sym): boolean {
  return sym.kind !== "method" || hasOnlyEmptyList(sym) || clausesOf(sym.shape).length === 0;
}

function align(suspect: Sym, family: readonly Sym[], context: ProjectContext): void {
  const { report, types } = context;
  const wantsList = shouldHaveList(family, context);
  const changing = family.filter((sym) => sym.file !== null && hasOnlyEmptyList(sym) !== wantsList);
  const methods = changing.flatMap(({ node }) => (node?.kind === "DefDef" ? [node] : []));
  const at = suspect.nameNode ?? methods[0];
  if (methods.length < changing.length && family.some((sym) => sym.file === null && sym.language === "scala3")) {
    return report.todo(at, "a value overrides a library's method with `()`", `make \`${suspect.name}\` a method`);
  }
  if (methods.length === 0) return;

  const edits: [ProjectFile, Patch][] = methods.map((node) => [context.fileOf(node), setList(node, wantsList)]);
  const dependent = wantsList ? undefined : changing.flatMap((sym) => usersOfList(sym, context)).at(0);
  if (dependent !== undefined) {
    const remedy = `change \`${suspect.name}\` and ${placeOf(dependent)} by hand`;
    return report.leave(at, "a lambda or a structural type needs the `()`", remedy);
  }
  // An override without `()` can be called with those that it inherits.
  const called = wantsList ? changing : family.filter((sym) => changing.includes(sym) || inheritsEmptyList(sym));
  for (const sym of called.filter(({ kind }) => kind === "method")) {
    // `x()` has its list already, and only `x[T]` can call an `apply` without one.
    const { certain, possible } = callsOf(sym, types, wantsList && sym.shape.kind !== "poly" ? "named" : "all");
    // Scala 2 already reads an override as having the `()` that it inherits, so adding them breaks no caller.
    const doubt = wantsList ? undefined : possible.find(({ head }) => emptyListAfter(head) !== null);
    if (doubt !== undefined) {
      const { reason, remedy } = unresolvedUse(doubt.head);
      return report.leave(at, reason, remedy, "unknown");
    }
    for (const use of certain.map(({ head }) => head).filter(isExpr)) {
      const patch = wantsList ? addList(use, sym, context) : dropList(use, sym, context);
      if (patch === null)
        return report.leave(at, "a use cannot follow the change", `rewrite \`${sym.name}\` at ${placeOf(use)}`);
      edits.push([context.fileOf(use), patch]);
    }
  }
  const publicDefinitions = changing.filter(
    (sym) => !sym.isLocal && !sym.is(Flag.Private) && sym.within === null && !inheritsEmptyList(sym),
  ).length;
  const message = `${wantsList ? "add `()` to" : "drop `()` from"} \`${suspect.name}\` and its calls`;
  report.change(methods[0].name, message, [], { elsewhere: edits, publicDefinitions });
}

/** A library cannot change, nor can a value take `()`. Otherwise the topmost declarations decide. */
function shouldHaveList(family: readonly Sym[], { types }: ProjectContext): boolean {
  const fixed = family.filter(({ file }) => file === null);
  if (fixed.length === 0 && family.some(({ kind, name }) => kind !== "method" || isPrefixName(name))) return false;
  return (fixed.length > 0 ? fixed : family).some(
    (sym) => hasOnlyEmptyList(sym) && types.overriddenBy(sym).length === 0,
  );
}

/** The lambdas that implement a method, and the members of structural types that it may stand for. */
function usersOfList(method: Sym, { types, project }: ProjectContext): Node[] {
  const files = scala3Files(project);
  const isStructural = (node: Node): boolean =>
    node.kind === "DefDef" && node.parent?.kind === "TypeRefined" && node.clauses.length > 0;
  const structural = files
    .filter(({ text }) => text.includes(method.name))
    .flatMap(({ syntax }) => nodesNamed(syntax, method.name).filter(isStructural));
  return [...structural, ...types.usages.lambdasImplementing(method, files)];
}

function setList(method: DefDef, wantsList: boolean): Patch {
  const last = method.clauses.at(-1) ?? method.name;
  if (!wantsList) return remove(span((method.clauses.at(-2) ?? method.name).end, last.end));
  // Sticking to the last character puts `()` before whatever another rule inserts after the signature.
  return insertAfter(span(last.end - 1, last.end), "()");
}

/** The `()` of `x.f()` or of `x f ()`. */
function emptyListAfter(use: Node): Node | null {
  if (use.kind === "Infix") return use.right.kind === "Literal" && use.right.form === "unit" ? use.right : null;
  const call = isExpr(use) ? withTypeArgs(use).parent : null;
  return call?.kind === "Apply" && call.args.values.length === 0 ? call.args : null;
}

function addList(use: Expr, method: Sym, { types }: ProjectContext): Patch | null {
  const callee = withTypeArgs(use);
  // After a method that has no list yet, `()` is a call of its result.
  const hasList = emptyListAfter(use) !== null && (inheritsEmptyList(method) || !types.impliedMemberOf(callee));
  if (hasList || callee.parent?.kind === "Eta") return [];
  const isAssigned = callee.parent?.kind === "Assign" && callee.parent.target === callee;
  if (use.kind === "Infix" || isAssigned) return null;
  if (inheritsEmptyList(method)) {
    const isCall = types.autoApplicationOf(callee) !== undefined && types.expectedTypeOf(callee) !== UNKNOWN;
    if (!isCall) return [];
  }
  return appendLists(sourceOf(use), callee, "()");
}

function dropList(use: Expr, method: Sym, { types }: ProjectContext): Patch | null {
  const callee = withTypeArgs(use);
  const list = emptyListAfter(use);
  if (callee.parent?.kind === "Eta") return isRepeatable(callee, types) ? [] : null;
  if (list === null) return types.etaExpansionOf(callee) === undefined ? [] : asFunction(callee, types);
  if (use.kind !== "Infix") {
    const name = types.impliedMemberOf(use) === method ? insertAfter(use, ".apply") : [];
    // Arguments for the result would now be offered to the method's overloads.
    const isResultCalled = !!list.parent && isCallee(list.parent) && (types.alternativesOf(use)?.length ?? 0) > 1;
    return isResultCalled ? null : [name, remove(span(callee.end, list.end))];
  }
  const selection = selectFrom(sourceOf(use), use.left, use.operator);
  return selection && [selection, remove(span(use.operator.end, list.end))];
}

/** Only a method with a list is a function by itself. The lambda evaluates its receiver at each call. */
function asFunction(callee: Expr, types: Semantics): Patch | null {
  if (!isRepeatable(callee, types)) return null;
  const isLoose = precedenceNeededAt(callee) > Precedence.Lowest;
  return isLoose ? wrap(callee, "(() => ", ")") : insertBefore(callee, "() => ");
}
