import { Flag } from "../../../classpath/declarations";
import type { Import, Importer } from "../../../syntax";
import { infoOf, typeRefOf, type Member } from "../../model/members";
import { CONSTRUCTOR, Sym, type SymbolTable } from "../../model/symbols";
import { applyType } from "../../model/type-map";
import { NONE, UNKNOWN, alias, lambda, refsTo, type Type } from "../../model/types";
import { baseClassesOf, classesOf, hasGaps } from "../../model/views";
import type { Typer } from "../typer";

/** The forwarders that `export` adds to a class. */
export class Exports {
  constructor(private readonly t: Typer) {}

  declare(node: Import, owner: Sym, table: SymbolTable): void {
    for (const importer of node.importers) {
      const prefix = this.t.names.prefixOf(importer) ?? UNKNOWN;
      const scope = this.t.scopes.at(importer);
      const membersNamed = (name: string): Member[] =>
        [false, true].flatMap((isType) => this.t.names.membersIn(prefix, name, isType, scope) ?? NONE);
      table.hasGaps ||= hasGaps(prefix);
      for (const { name, rename } of importer.selectors) {
        if (name === null || rename?.value === "_") continue;
        for (const each of membersNamed(name.value)) table.add(forwarder(each, (rename ?? name).value, owner));
      }
      for (const each of wildcardNames(importer, prefix, owner).flatMap(membersNamed)) {
        if (this.t.implicits.context.isImportedByWildcard(each, importer))
          table.add(forwarder(each, each.sym.name, owner));
      }
    }
  }
}

function wildcardNames({ selectors }: Importer, prefix: Type, owner: Sym): string[] {
  if (selectors.every(({ form }) => form === "named")) return [];
  const inherited = baseClassesOf(owner);
  const bases = classesOf(prefix)
    .flatMap(baseClassesOf)
    .filter((base) => !inherited.includes(base) && base.owner?.fullName !== "java.lang" && base.atom === null);
  const names = new Set(bases.flatMap((base) => base.declarations.all.map(({ name }) => name)));
  return [...names].filter(
    (name) => name !== CONSTRUCTOR && !selectors.some((selector) => selector.name?.value === name),
  );
}

function forwarder(target: Member, name: string, owner: Sym): Sym {
  const { sym: original } = target;
  const flags =
    Flag.Exported |
    Flag.Final |
    (original.flags & (Flag.Implicit | Flag.Given | Flag.Extension | Flag.Inline | Flag.Infix));
  const sym = new Sym(original.isType ? "type" : "method", name, owner, flags);
  sym.original = original;
  sym.completer = {
    typeParams: () => original.typeParams,
    info: () =>
      original.isType
        ? alias(lambda(original.typeParams, applyType(typeRefOf(target), refsTo(original.typeParams))))
        : infoOf(target),
  };
  return sym;
}
