import { Flag } from "../../../classpath/declarations";
import type { Node } from "../../../syntax";
import { hasSourceFeature } from "../../../syntax/source-features";
import { cached } from "../../../util/memo";
import type { Sym } from "../../model/symbols";
import type { Type } from "../../model/types";
import type { ProjectFile } from "../../project";
import type { Scope } from "../source/scope";
import type { Candidate } from "./context";

/** An implicit that a search chose, with the implicit arguments that it takes in turn. */
export interface Witness {
  /** Null for a value that the compiler makes up, such as a `ClassTag`. */
  readonly symbol: Sym | null;
  /** What the symbol is a member of, where that matters. */
  readonly prefix: Type | null;
  readonly type: Type;
  readonly args: readonly Witness[];
  /** The scope whose definition or import made it visible; null if it was found through the type's companions. */
  readonly scope: Scope | null;
}

export function madeUp(type: Type, args: readonly Witness[] = []): Witness {
  return { symbol: null, prefix: null, type, args, scope: null };
}

/** `unknown`: something that we cannot see may decide it. */
export type SearchOutcome = Witness | "none" | "ambiguous" | "unknown";

/** @deprecated The name that version 0.1 gave to `SearchOutcome`. */
export type Outcome = SearchOutcome;

/** The rules of a search, which differ from one Scala version to the next. */
export interface SearchRules {
  /** Nesting does not rank candidates, and any definition hides an implicit of its name. */
  readonly isScala2: boolean;
  /** A type argument counts as covariant in a comparison, whatever its variance. */
  readonly ranksDownwards: boolean;
  /** The implicits of a type's package are in its implicit scope. */
  readonly seesPackagePrefixes: boolean;
  /** Scala 2 was told never to insert `any2stringadd`. */
  readonly lacksStringAdd: boolean;
  /** From 3.7 the most general given wins, not the most specific. */
  readonly prefersGeneral: boolean;
  /** From 3.6 the body of an alias given sees neither that given nor the later implicits of its owner. */
  readonly hidesLaterGivens: boolean;
  /** Lets a caller ask what would happen if some implicits were givens. */
  becomes?(sym: Sym): GivenForm | undefined;
  /** Lets a caller ask what would happen if these static implicits were imported, and ranked above all others. */
  readonly imported?: readonly Sym[];
  /** The name that an implicit would have then, if it is another. One hides an outer one of its name. */
  newNameOf?(sym: Sym): string | undefined;
  /** Told of the candidates that fit, or may, in each search and in each that is nested in it. */
  watch?(contenders: readonly Candidate[]): void;
}

/** `alias` is `given x: T = body`; `instance` is any given whose body stays outside an alias. */
export type GivenForm = "alias" | "instance" | "conversion";

export function isGiven(sym: Sym, rules: SearchRules): boolean {
  return sym.is(Flag.Given) || rules.becomes?.(sym) !== undefined;
}

export function rulesOfVersion(version: string): SearchRules {
  const [major, minor] = version.split(".").map(Number);
  const isAtLeast = (wanted: number): boolean => major === 3 && minor >= wanted;
  return {
    isScala2: major === 2,
    ranksDownwards: major !== 2,
    seesPackagePrefixes: major === 2,
    lacksStringAdd: false,
    prefersGeneral: isAtLeast(7),
    hidesLaterGivens: isAtLeast(6),
  };
}

const knownRules = new Map<string, SearchRules>();

export function rulesOf({ module }: ProjectFile): SearchRules {
  const { scalaVersion } = module;
  if (!scalaVersion.startsWith("2")) return cached(knownRules, scalaVersion, () => rulesOfVersion(scalaVersion));
  const ranksDownwards = hasSourceFeature(module, "implicit-resolution");
  const seesPackagePrefixes = !hasSourceFeature(module, "package-prefix-implicits");
  const lacksStringAdd = hasSourceFeature(module, "any2stringadd");
  const key = `${scalaVersion} ${ranksDownwards} ${seesPackagePrefixes} ${lacksStringAdd}`;
  return cached(knownRules, key, () => ({
    ...rulesOfVersion(scalaVersion),
    ranksDownwards,
    seesPackagePrefixes,
    lacksStringAdd,
  }));
}

/** A place where the compiler inserts an implicit. */
export interface ImplicitUse {
  /** The expression that gets the argument, or that is converted or extended. */
  readonly node: Node;
  readonly kind: "argument" | "view" | "extension";
  /** For an argument, its parameter and that parameter's method. */
  readonly param: Sym | null;
  readonly method: Sym | null;
  /** What was looked for: an argument's type, or the type that is converted or extended. */
  readonly wanted: Type;
  readonly outcome: SearchOutcome;
  /** The outcome, if it is a witness. */
  readonly found: Witness | undefined;
  /** Runs the search again under other rules. */
  searchWith(rules: SearchRules): SearchOutcome;
}
