import type { Importer } from "../../../syntax";
import type { Member } from "../../model/members";
import { Sym, type SymbolTable } from "../../model/symbols";
import type { Type } from "../../model/types";
import type { ProjectFile } from "../../project";

export type ScopeContent =
  | { readonly kind: "locals"; readonly table: SymbolTable }
  /** `self` is the alias that `self =>` gives to `this`. */
  | { readonly kind: "class"; readonly cls: Sym; readonly self: Sym | null }
  | { readonly kind: "package"; readonly pkg: Sym }
  | { readonly kind: "import"; readonly importer: Importer }
  /** `java.lang.*`, `scala.*` or `Predef.*` */
  | { readonly kind: "predefined"; readonly prefix: Type };

/** What a name means, and the scope that says so. */
export interface Binding {
  readonly members: readonly Member[];
  readonly scope: Scope;
}

/** One scope that binds a name. Null members: it may bind the name, but we cannot see to what. */
export interface Layer {
  readonly members: readonly Member[] | null;
  readonly scope: Scope;
}

/** One layer of names. Each import is a layer of its own, at the depth of the block that holds it. */
export class Scope {
  readonly depth: number;
  /** The names that have been resolved here. */
  terms: Map<string, Binding | null> | null = null;
  types: Map<string, Binding | null> | null = null;
  /** The package or static object that its names come from, once that is known. */
  holder: Sym | null = null;
  private knownLocalOwner: Sym | null = null;

  constructor(
    readonly outer: Scope | null,
    readonly content: ScopeContent,
    readonly owner: Sym,
    readonly file: ProjectFile,
  ) {
    this.depth = outer === null ? 0 : outer.depth + (content.kind === "import" ? 0 : 1);
  }

  nest(content: ScopeContent, owner: Sym = this.owner): Scope {
    return new Scope(this, content, owner, this.file);
  }

  /** The owner of what an expression in this scope defines. */
  get localOwner(): Sym {
    if (!this.owner.isTemplate && this.owner.kind !== "package") return this.owner;
    if (this.knownLocalOwner === null) {
      this.knownLocalOwner = new Sym("value", "<local>", this.owner);
      this.knownLocalOwner.file = this.file;
    }
    return this.knownLocalOwner;
  }

  /** The classes and objects whose bodies hold this scope, innermost first. */
  get enclosingClasses(): Sym[] {
    const outer = this.outer?.enclosingClasses ?? [];
    return this.content.kind === "class" ? [this.content.cls, ...outer] : outer;
  }

  /** Whether the code here is read by Scala 2's rules. */
  get isScala2(): boolean {
    return isScala2(this.file);
  }
}

/** Whether a file is written for Scala 2. */
export function isScala2(file: ProjectFile): boolean {
  return file.module.scalaVersion.startsWith("2");
}
