/** Which files are written for Scala 2.12, and the two readings of them that the rules compare. */
import {
  ASPECTS,
  isAtLeast,
  type Intent,
  type FileContext,
  type ProjectContext,
  type Reporter,
  type Visitor,
} from "../../../core/engine";
import { isScala2, type ProjectFile, type Semantics } from "../../../core/semantics";
import type { Node, SourceFile, Span } from "../../../core/syntax";

/** One file on its way from 2.12. The readings share their nodes, but no symbol or type. */
export interface Port {
  readonly file: ProjectFile;
  readonly source: SourceFile;
  /** What the code meant. */
  readonly old: Semantics;
  /** What it means with 2.13's library, which is Scala 3's. */
  readonly types: Semantics;
  /** Scala 2.12 must take what is written. */
  readonly keeps212: boolean;
  /** The build says that 2.13 compiles it too, so what compiles there is taken to be meant. */
  readonly builds213: boolean;
  readonly report: Reporter<Node>;
  textOf(span: Span): string;
}

export const NEEDS_213 = "no form of this suits both Scala 2.12 and 3";
export const COMPAT_REMEDY = "add scala-collection-compat and use its forms, or stop building for 2.12 and run again";
export const PLACEHOLDER = "the rewrite would end the reach of a placeholder";
export const PLACEHOLDER_REMEDY = "name the lambda's parameter, and run again";

/**
 * The self-check reads the original against 2.13's library, where the places that these rules edit, and the calls that
 * follow from their types, do not have the meaning that they had.
 */
export const LIBRARY_CHANGES: readonly Intent[] = [...ASPECTS, { was: /^scala\./ }, { now: /^scala\./ }];

export function isFor212(file: ProjectFile): boolean {
  return isScala2(file) && !isAtLeast(file.module.scalaVersion, "2.13");
}

export function portOf(context: FileContext | ProjectContext, file: ProjectFile): Port {
  const { types, report } = context;
  return {
    file,
    source: file.syntax,
    old: types.asScala212,
    types,
    keeps212: !isAtLeast(context.oldestCompilerOf(file), "2.13"),
    builds213: file.module.crossVersions?.some((version) => version.startsWith("2.13")) ?? false,
    report,
    textOf: ({ start, end }) => file.text.slice(start, end),
  };
}

export function portsOf(context: ProjectContext): Port[] {
  return context.files.filter(isFor212).map((file) => portOf(context, file));
}

/** Visits whole files, so that other projects pay one call a file. */
export function eachFileFor212(rewrite: (port: Port) => void): Visitor {
  return {
    CompilationUnit(_, context) {
      if (isFor212(context.file)) rewrite(portOf(context, context.file));
    },
  };
}
