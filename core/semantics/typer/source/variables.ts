import { Flag } from "../../../classpath/declarations";
import { forEachChild, type Modifiers, type Node, type PatVar } from "../../../syntax";
import { symbolWithInfo, type Sym } from "../../model/symbols";
import { applyType } from "../../model/type-map";
import { UNBOUNDED, UNKNOWN, ref, type Type } from "../../model/types";
import type { Typer } from "../typer";
import { inventedName } from "./definitions";
import { implicitBoundBy } from "./implicit-patterns";

/** The variables that patterns bind. They get their types when the expression that holds them is typed. */
export class Variables {
  constructor(private readonly t: Typer) {}

  of(pattern: Node, owner: Sym, modifiers: Modifiers = [], flags = Flag.None): Sym[] {
    const syms: Sym[] = [];
    const visit = (node: Node): void => {
      const sym = this.t.namer.entered(node) ?? this.variable(node, owner, modifiers, flags);
      if (sym !== null) syms.push(sym);
      if (sym?.isType && isQuoted(node, pattern)) syms.push(this.typeEvidence(sym, owner));
      if (node.kind !== "TypeRefined" && node.kind !== "Annotation") forEachChild(node, visit);
    };
    visit(pattern);
    return syms;
  }

  /** The symbol of a pattern's variable, entering the scope that it belongs to if need be. */
  declaredAt(node: PatVar): Sym | undefined {
    const { namer, scopes } = this.t;
    let holder: Node | null = node;
    while (namer.entered(node) === undefined && holder !== null) {
      if (holder.kind === "ValDef") namer.symbolOf(holder);
      else if (holder.kind === "Case" || holder.kind === "For") scopes.at(holder.body);
      holder = holder.parent;
    }
    return namer.entered(node);
  }

  private variable(node: Node, owner: Sym, modifiers: Modifiers, flags: Flag): Sym | null {
    const { namer, typeTrees } = this.t;
    switch (node.kind) {
      case "PatVar": {
        const isGiven = node.parent?.kind === "PatBind" && node.parent.pattern.kind === "PatGiven";
        const isImplicit = implicitBoundBy(node.parent?.parent, this.t.project) !== null;
        const source = {
          name: node.name,
          owner,
          node,
          nameNode: node,
          modifiers,
          flags: flags | (isGiven ? Flag.Given : isImplicit ? Flag.Implicit : Flag.None),
        };
        return this.typedLater(namer.create({ kind: "value", ...source }), node);
      }
      case "PatGiven": {
        if (node.parent?.kind === "PatBind") return null;
        const source = { name: inventedName([node.type]), owner, node, nameNode: null, flags: Flag.Given };
        return namer.create({ kind: "value", ...source }, { info: () => typeTrees.typeOf(node.type) });
      }
      case "TypeName": {
        if (!isTypeVariable(node, this.t.textOf(node))) return null;
        return namer.create(
          { kind: "typeParam", name: node.name, owner, node, nameNode: node },
          { info: () => UNBOUNDED },
        );
      }
      default:
        return null;
    }
  }

  private typeEvidence(variable: Sym, owner: Sym): Sym {
    const type = applyType(this.t.std.type("scala.quoted.Type"), [ref(null, variable)]);
    return symbolWithInfo("param", `${variable.name}$given`, owner, type, Flag.Given | Flag.Synthetic);
  }

  /** Makes a symbol wait for the typing of the expression around `node`, which sets its info. */
  typedLater(sym: Sym, node: Node): Sym {
    sym.completer.info = (): Type => {
      this.t.roots.ensureTyped(node);
      return UNKNOWN;
    };
    return sym;
  }
}

function isQuoted(node: Node, pattern: Node): boolean {
  if (node.kind === "Quote" || node.kind === "TypeQuote") return true;
  return node !== pattern && node.parent !== null && isQuoted(node.parent, pattern);
}

function isTypeVariable(node: Node, text: string): boolean {
  if (!/^\p{Ll}/u.test(text)) return false;
  const { parent } = node;
  if (parent?.kind === "TypeApplied") return parent.constructor !== node;
  return parent?.kind === "TypeInfix" ? parent.operator !== node : parent?.kind !== "PatTyped";
}
