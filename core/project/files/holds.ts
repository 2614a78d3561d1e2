import type { Explanation } from "../../engine/run";

/** Why a file is read but not written: what kind of file it is, and what would let an edit into it. */
const HOLDS = {
  excluded: ["an excluded file", "stop excluding FILE"],
  ignored: ["a file that git ignores", "name FILE among the paths"],
  generated: ["a generated file", "make the generator of FILE write the Scala 3 form, then change this by hand"],
  template: ["a template", "change this by hand, together with its use in FILE"],
  linked: ["a folder that a link leads to", "change this by hand, together with its use in FILE"],
  nested: ["another git repository", "name FILE among the paths, and commit it there"],
  sparse: ["a file that the sparse checkout leaves out", "check out FILE"],
  scala2: ["a file that only Scala 2 compiles", "name the folder of FILE among the paths"],
  plugin: ["an sbt 1 plugin", "add Scala 3 to the `crossScalaVersions` of the module of FILE"],
} as const;

export type Hold = keyof typeof HOLDS;

export function explainHold(hold: Hold, path: string): Explanation {
  const [kind, remedy] = HOLDS[hold];
  return { reason: `it needs an edit in ${kind}`, remedy: remedy.replace("FILE", () => path) };
}
