import type { Compilation } from "../../core/driver/report";
import { plural } from "../terminal";

/** What `--compile` found, in sentences that every format can use. */
export function describeCompilation(compilation: Compilation | undefined): string[] {
  if (compilation === undefined) return [];
  const { version, rounds, errorsLeft, repairs, backedOut, meanings } = compilation;
  const verdict = errorsLeft === 0 ? "compiles the result" : `still finds ${plural(errorsLeft, "error")}`;
  const work = `${plural(rounds, "round")}, ${plural(repairs, "repair")}, ${plural(backedOut, "change")} backed out`;
  const { compared, pinned, differing, unknown } = meanings;
  const differences = differing > 0 ? `, ${differing} left different` : "";
  return [
    `Scala ${version} ${verdict} (${work}).`,
    `Meanings: ${plural(compared, "place")} compared with Scala 2's, ${pinned} pinned${differences}, ${unknown} unknown.`,
  ];
}
