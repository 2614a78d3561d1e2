/** Declarations as text that looks like Scala, with parameters by name, so that readers can be compared. */
import { Flag } from "../declarations";
import type {
  ClassDeclaration,
  ClauseDeclaration,
  Declaration,
  DeclarationSource,
  TypeParamDeclaration,
  TypeSig,
} from "../declarations";

const FLAG_NAMES =
  "private protected local abstract final sealed case implicit given lazy override mutable trait enum extension inline transparent macro opaque infix synthetic default accessor + - exported open".split(
    " ",
  );

type ParamNames = ReadonlyMap<number, string>;

function enter(scope: ParamNames, params: readonly { id: number; name: string }[]): ParamNames {
  const inner = new Map(scope);
  for (const { id, name } of params) {
    if (inner.has(id)) throw new Error(`The id of ${name} is also that of ${inner.get(id)}.`);
    inner.set(id, name);
  }
  return inner;
}

function showFlags(flags: Flag): string {
  return FLAG_NAMES.map((name, bit) => (flags & (1 << bit) ? (name.length > 1 ? `${name} ` : name) : "")).join("");
}

function showBounds({ lower, upper }: { lower: TypeSig | null; upper: TypeSig | null }, scope: ParamNames): string {
  return (lower ? ` >: ${showType(lower, scope)}` : "") + (upper ? ` <: ${showType(upper, scope)}` : "");
}

/** `scope` already holds the parameters. */
function showTypeParams(params: readonly TypeParamDeclaration[], scope: ParamNames): string {
  const shown = params.map((param) => {
    const inner = enter(scope, param.params);
    return (
      showFlags(param.flags) +
      param.name.replace(/^_.*/, "_") +
      showTypeParams(param.params, inner) +
      showBounds(param, inner)
    );
  });
  return shown.length > 0 ? `[${shown.join(", ")}]` : "";
}

function showPrefix(prefix: TypeSig, scope: ParamNames): string {
  if (prefix.kind === "package") return ["", "scala", "java.lang"].includes(prefix.name) ? "" : `${prefix.name}.`;
  const shown = showType(prefix, scope);
  return prefix.kind === "typeRef" || prefix.kind === "applied" ? `${shown}#` : `${shown.replace(/\.type$/, "")}.`;
}

function showType(type: TypeSig, scope: ParamNames): string {
  const all = (types: readonly TypeSig[]) => types.map((part) => showType(part, scope));
  switch (type.kind) {
    case "package":
      return `package ${type.name}`;
    case "this":
      return `${showType(type.of, scope)}.this.type`;
    case "typeRef":
      return showPrefix(type.prefix, scope) + type.name;
    case "termRef":
      return `${showPrefix(type.prefix, scope)}${type.name}.type`;
    case "param":
      return scope.get(type.id) ?? "<unbound>";
    case "applied":
      return `${showType(type.constructor, scope)}[${all(type.args).join(", ")}]`;
    case "wildcard":
      return `?${showBounds(type, scope)}`;
    case "and":
    case "or":
      return `(${all(type.parts).join(type.kind === "and" ? " & " : " | ")})`;
    case "refined":
      return `${showType(type.base, scope)} { ${type.members.flatMap((member) => show(member, scope)).join("; ")} }`;
    case "lambda": {
      const inner = enter(scope, type.params);
      return `${showTypeParams(type.params, inner)} =>> ${showType(type.body, inner)}`;
    }
    case "constant":
      return `${type.of}(${type.value})`;
    case "byName":
      return `=> ${showType(type.type, scope)}`;
    case "repeated":
      return `${showType(type.type, scope)}*`;
    case "unknown":
      return "<unknown>";
  }
}

function showClause(clause: ClauseDeclaration, scope: ParamNames): string {
  if (clause.kind === "types") return showTypeParams(clause.params, scope);
  const params = clause.params.map(
    ({ name, flags, type }) =>
      `${showFlags(flags & ~(Flag.Implicit | Flag.Given))}${name && `${name}: `}${showType(type, scope)}`,
  );
  return `(${clause.kind === "plain" ? "" : `${clause.kind} `}${params.join(", ")})`;
}

/** One line for a declaration, and indented ones for the members that `keep` accepts. */
export function show(
  declaration: Declaration,
  scope: ParamNames = new Map(),
  keep = (_: Declaration) => !!_,
): string[] {
  const { name, flags, within, annotations } = declaration;
  const head =
    annotations.map((annotation) => `@${annotation} `).join("") +
    showFlags(flags) +
    (within === null ? "" : `[${within}] `);
  switch (declaration.kind) {
    case "value":
      return [`${head}val ${name}: ${showType(declaration.type, scope)}`];
    case "method": {
      const inner = declaration.clauses.reduce((outer, { params }) => enter(outer, params), scope);
      const clauses = declaration.clauses.map((clause) => showClause(clause, inner)).join("");
      return [`${head}def ${name}${clauses}${name === "<init>" ? "" : `: ${showType(declaration.result, inner)}`}`];
    }
    case "type": {
      const inner = enter(scope, declaration.typeParams);
      const alias = declaration.alias ? ` = ${showType(declaration.alias, inner)}` : "";
      return [
        `${head}type ${name}${showTypeParams(declaration.typeParams, inner)}${showBounds(declaration, inner)}${alias}`,
      ];
    }
    default: {
      const { kind, typeParams, parents, selfType, members } = declaration;
      const inner = enter(scope, typeParams);
      const extended = parents.map((parent) => showType(parent, inner)).join(", ");
      return [
        `${head}${kind} ${name}${showTypeParams(typeParams, inner)} extends ${extended}${selfType ? ` requires ${showType(selfType, inner)}` : ""}`,
        ...members.filter(keep).flatMap((member) => show(member, inner, keep).map((line) => `  ${line}`)),
      ];
    }
  }
}

export function find(source: DeclarationSource, dotted: string): readonly ClassDeclaration[] {
  const dot = dotted.lastIndexOf(".");
  const found = source.lookup(dotted.slice(0, Math.max(0, dot)), dotted.slice(dot + 1));
  if (found === "unreadable") throw new Error(`${dotted} is unreadable.`);
  return found;
}

/** The class and then the object of a name. */
export function showNamed(
  source: DeclarationSource,
  dotted: string,
  keep?: (member: Declaration) => boolean,
): string[] {
  return find(source, dotted)
    .toSorted((a, b) => a.kind.localeCompare(b.kind))
    .flatMap((declaration) => show(declaration, new Map(), keep));
}
