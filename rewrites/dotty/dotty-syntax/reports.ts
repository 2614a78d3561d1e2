import type { FileContext } from "../../../core/engine";
import type { Dropped, Releases, Span } from "../../../core/syntax";

export interface PrereleaseContext extends FileContext {
  /** The releases that the file may be written for. */
  readonly releases: Releases;
}

export function reportDoubt(at: Span, readings: string, { report }: FileContext): void {
  report.leave(at, "the releases of Dotty that fit this project read the code differently", `pass --from: ${readings}`);
}

export function reportUnseenName(at: Span, { report }: FileContext): void {
  report.leave(at, "an import or a parent that was not found may define the name", "pass --classpath", "unknown");
}

type Feature = Dropped["feature"] | "named type argument";

const DROPPED: Readonly<Record<Feature, readonly [reason: string, remedy: string]>> = {
  erased: ["`erased` is experimental now", "remove it, or import `scala.language.experimental.erasedDefinitions`"],
  "import by type": ["only givens can be imported by type now", "import the members by name"],
  "named type argument": [
    "named type arguments are experimental now",
    "write all the arguments, or import `scala.language.experimental.namedTypeArguments`",
  ],
};

export function reportDropped(at: Span, feature: Feature, { report }: FileContext): void {
  report.todo(at, ...DROPPED[feature]);
}
