/** Definitions that differed only in which `Seq` they named, and that 2.13 cannot tell apart. */
import { insertAfter } from "../../../core/print";
import {
  classOf,
  clausesOf,
  finalResult,
  hasUnknown,
  isImplicit,
  somePart,
  type Semantics,
  type Sym,
  type Type,
} from "../../../core/semantics";
import { freshName, nodesOfKind, type DefDef, type Node } from "../../../core/syntax";
import type { Port } from "../shared/port";
import { seqsIn, sourcesOf } from "./sinks";

interface Twin {
  readonly node: DefDef;
  readonly sym: Sym;
}

type Key = (method: Sym, types: Semantics) => string | null;

/** The methods of one body that have the same key now, and had different ones in 2.12. */
function twinsIn({ source, types, old }: Port, keyOf: Key): Twin[][] {
  return nodesOfKind(source.root, "Body").flatMap(({ statements }) => {
    const byKey = new Map<string, Twin[]>();
    for (const node of statements.filter((statement) => statement.kind === "DefDef")) {
      const sym = types.definedBy(node);
      const key = sym && keyOf(sym, types);
      if (sym && key) byKey.set(key, [...(byKey.get(key) ?? []), { node, sym }]);
    }
    const oldKey = ({ node, sym }: Twin): string | null => keyOf(old.definedBy(node) ?? sym, old);
    return [...byKey.values()].filter((twins) => twins.length > 1 && new Set(twins.map(oldKey)).size === twins.length);
  });
}

function erased(type: Type, types: Semantics): string {
  return classOf(type.kind === "repeated" ? types.std.seqOf(type.type) : type)?.fullName ?? type.kind;
}

const erasedSignature: Key = (method, types) => {
  if (types.overloadsOf(method).length < 2 || hasUnknown(method.info)) return null;
  const params = clausesOf(method.info).flatMap(({ paramTypes }) => paramTypes);
  return [method.name, ...[...params, finalResult(method.info)].map((type) => erased(type, types))].join();
};

const instanceType: Key = (method) => {
  if (!isImplicit(method) || hasUnknown(method.info)) return null;
  const names: string[] = [];
  const taken = clausesOf(method.info).flatMap(({ mode, paramTypes }) => (mode === "plain" ? paramTypes : []));
  for (const type of [...taken, finalResult(method.info)]) {
    somePart(type, (part) => part.kind === "ref" && names.push(classOf(part)?.fullName ?? "") < 0);
  }
  return names.join();
};

/** Of two overloads or two implicits, the one that said `Seq` keeps its old meaning. */
export function seqsOfTwins(port: Port): Node[] {
  const { types } = port;
  const paramTypes = ({ clauses }: DefDef): (Node | null)[] =>
    clauses.flatMap((clause) =>
      clause.kind === "ParamClause" && clause.keyword === null ? clause.params.map(({ type }) => type) : [],
    );
  const outermost = (type: Node | null): Node | null => (type?.kind === "TypeApplied" ? type.constructor : null);
  const ofInstance = ({ node }: Twin): (Node | null)[] => [
    ...paramTypes(node),
    ...(node.type || !node.rhs ? [node.type] : sourcesOf(node.rhs, types)),
  ];
  return [
    ...twinsIn(port, erasedSignature).flatMap((twins) =>
      seqsIn(
        twins.flatMap(({ node }) => paramTypes(node).map(outermost)),
        types,
      ),
    ),
    ...twinsIn(port, instanceType).flatMap((twins) => seqsIn(twins.flatMap(ofInstance), types)),
  ];
}

/** Varargs and an `immutable.Seq` now erase to one type. An unused implicit parameter keeps them apart. */
export function separateOverloads(port: Port): void {
  const { types, report } = port;
  for (const twins of twinsIn(port, erasedSignature)) {
    const canChange = ({ node, sym }: Twin): boolean => {
      const { certain, possible } = types.usages.family(sym);
      const hasImplicits = clausesOf(sym.info).some(({ mode }) => mode !== "plain");
      return certain.length === 1 && possible.length === 0 && !hasImplicits && node.name.value !== "this";
    };
    const isVarargs = ({ sym }: Twin): boolean =>
      clausesOf(sym.info).some(({ paramTypes }) => paramTypes.at(-1)?.kind === "repeated");
    const chosen =
      twins.length === 2 && twins.some(isVarargs)
        ? twins.find((twin) => !isVarargs(twin) && canChange(twin))
        : undefined;
    const last = chosen?.node.clauses.at(-1);
    if (chosen === undefined || last === undefined) {
      report.todo(
        twins[1].node.name,
        "these overloads now have the same parameter types",
        "remove one, or give it a `@targetName`",
      );
    } else {
      const name = freshName("dummy", port.source.tokens.names(chosen.node));
      report.change(
        chosen.node.name,
        "keep the overloads apart",
        insertAfter(last, `(implicit ${name}: DummyImplicit)`),
      );
    }
  }
}
