import { scala3Files } from "../../../core/refactor";
import { clausesOf, type ProjectFile, type Semantics, type Sym, type Witness } from "../../../core/semantics";
import type { Node } from "../../../core/syntax";
import { isConfined } from "./migration";

/** A place where the compiler passes an implicit. */
export interface Pass {
  readonly at: Node;
  /** The parameter that gets it, and its method. Null where it is applied as a conversion. */
  readonly param: Sym | null;
  readonly method: Sym | null;
}

/** A constructor's parameter and the field that holds it share a node. */
type Index = Map<Node | Sym, Pass[]>;

/** The uses of implicits that do not name them. */
export class Passes {
  private readonly byFile = new Map<ProjectFile, Index>();

  constructor(private readonly types: Semantics) {}

  of(sym: Sym): Pass[] {
    const files = isConfined(sym) && sym.file !== null ? [sym.file] : scala3Files(this.types.project);
    return files.flatMap((file) => this.indexOf(file).get(sym.node ?? sym) ?? []);
  }

  private indexOf(file: ProjectFile): Index {
    const known = this.byFile.get(file);
    if (known !== undefined) return known;
    const index: Index = new Map();
    const note = ({ symbol, args }: Witness, pass: Pass): void => {
      if (symbol === null) return;
      const key = symbol.node ?? symbol;
      if (!index.has(key)) index.set(key, []);
      index.get(key)?.push(pass);
      if (args.length === 0) return;
      const params = clausesOf(symbol.shape).flatMap(({ mode, params }) => (mode === "plain" ? [] : params));
      args.forEach((arg, i) => note(arg, { at: pass.at, param: params[i] ?? null, method: symbol }));
    };
    for (const { found, node, param, method } of this.types.implicitUsesIn(file.syntax))
      if (found !== undefined) note(found, { at: node, param, method });
    this.byFile.set(file, index);
    return index;
  }
}
