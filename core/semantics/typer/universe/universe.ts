import type { DeclarationSource } from "../../../classpath/declarations";
import type { Member } from "../../model/members";
import { Sym } from "../../model/symbols";
import type { Typer } from "../typer";
import { Builtins } from "./builtins";
import { Library } from "./library";
import type { Standard } from "./standard";

/** The symbols of packages and libraries. Rewrites do not change them, so one typer can hand them on to the next. */
export class Universe {
  readonly root = new Sym("package", "", null);
  readonly library: Library = new Library(this);
  readonly builtins: Builtins = new Builtins(this);
  private readonly packages = new Map<string, Sym>([["", this.root]]);
  /** The packages in which a library's signature has looked up a name. */
  private readonly consulted = new Set([this.packageNamed("scala"), this.packageNamed("java.lang")]);

  constructor(private t: Typer) {}

  get libraries(): DeclarationSource {
    return this.t.project.libraries;
  }

  get std(): Standard {
    return this.t.std;
  }

  get usesScala3(): boolean {
    return this.t.usesScala3;
  }

  packageNamed(fullName: string): Sym {
    let pkg = this.packages.get(fullName);
    if (pkg === undefined) {
      const dot = fullName.lastIndexOf(".");
      pkg = new Sym("package", fullName.slice(dot + 1), this.packageNamed(fullName.slice(0, Math.max(dot, 0))));
      this.packages.set(fullName, pkg);
    }
    return pkg;
  }

  /** What a library means by a name in a package. The project's own definition comes first here too. */
  select(pkg: Sym, name: string, isType: boolean): Member | undefined {
    this.consulted.add(pkg);
    return this.t.packages.members(pkg, name, isType, null)?.[0];
  }

  /** Passes these symbols on to the next typer. Not if one may refer to a source symbol, since those are made anew. */
  handOverTo(next: Typer): boolean {
    const hasSources = (pkg: Sym): boolean =>
      [this.t, next].some(({ sourcePackages }) => sourcePackages.has(pkg.fullName));
    const isFree =
      next.project.libraries === this.libraries &&
      next.usesScala3 === this.usesScala3 &&
      ![...this.consulted].some(hasSources);
    if (isFree) this.t = next;
    return isFree;
  }
}
