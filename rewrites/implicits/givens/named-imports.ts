/** An import of a `val` by its name no longer brings an implicit once the given beside it is anonymous. */
import type { ProjectContext } from "../../../core/engine";
import { insertAfter, insertBefore, onSameLine, replace, span, type Patch } from "../../../core/print";
import { writeType, type WrittenType } from "../../../core/refactor";
import {
  UNKNOWN,
  finalResult,
  infoOf,
  ownType,
  substitute,
  type Member,
  type Semantics,
  type Sym,
} from "../../../core/semantics";
import { sourceOf, type Importer, type ImportSelector } from "../../../core/syntax";

/** A selector `given T` that brings the anonymous given of a value that an importer names. */
export interface ByType {
  readonly sym: Sym;
  readonly selector: ImportSelector;
  readonly type: WrittenType;
  /** Code also uses the value by its name, so that stays imported. */
  readonly keepsName: boolean;
}

/** The type by which to import a member's given; undefined if it would bring other implicits too. */
export function typeToImport(
  sym: Sym,
  importer: Importer,
  offered: readonly Member[],
  { types }: ProjectContext,
): WrittenType | undefined {
  const own = offered.find((each) => each.sym === sym);
  const type = own && infoOf(own);
  const isNamed = ({ name }: Sym): boolean => importer.selectors.some((each) => each.name?.value === name);
  if (type === undefined || offered.some((other) => !isNamed(other.sym) && mayConform(other, type, types)))
    return undefined;
  return writeType(types, type, importer, { syntax: "scala3", simple: true });
}

function mayConform(member: Member, bound: ReturnType<typeof infoOf>, types: Semantics): boolean {
  const info = member.sym.kind === "object" ? ownType(member.sym) : infoOf(member);
  const params = info.kind === "poly" ? info.params : [];
  const open = params.map(() => UNKNOWN);
  return types.conforms(substitute(finalResult(info), params, open), bound) !== false;
}

/** Selectors by type come after those by name. */
export function importByType(importer: Importer, added: readonly ByType[]): Patch {
  const { text, tokens } = sourceOf(importer);
  const { selectors, braces } = importer;
  const all = span(selectors[0].start, selectors[selectors.length - 1].end);
  const givens = [...new Set(added.map(({ type }) => `given ${type.text}`))];
  const imports = added.map(({ type }) => type.imports);
  const [open, close] = braces ? ["", ""] : ["{", "}"];
  if (!onSameLine(text, all.start, all.end) || tokens.commentsIn(all).length > 0)
    return [open === "" ? [] : insertBefore(all, open), insertAfter(all, `, ${givens.join(", ")}${close}`), imports];
  const goes = (selector: ImportSelector): boolean => added.some((it) => it.selector === selector && !it.keepsName);
  const kept = selectors.filter((each) => !goes(each)).map(({ start, end }) => text.slice(start, end));
  return [replace(all, `${open}${[...kept, ...givens].join(", ")}${close}`), imports];
}
