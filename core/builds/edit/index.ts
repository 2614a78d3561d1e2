import type { BuildTool } from "../model";
import type { BuildFiles } from "./files";
import { gradleEditor } from "./gradle";
import { mavenEditor } from "./maven";
import { millEditor } from "./mill";
import type { BuildEditor } from "./plan";
import { sbtEditor } from "./sbt";
import { scalaCliEditor } from "./scala-cli";

export { type BuildChange, BuildFiles, type EditedFile } from "./files";
export * from "./plan";
export { editScalafmt } from "./scalafmt";

/** `directories` are those of the modules, and `sources` their Scala files. */
export function editorFor(
  tool: BuildTool,
  files: BuildFiles,
  directories: readonly string[],
  sources: readonly string[],
): BuildEditor {
  if (tool === "scala-cli") return scalaCliEditor(files, sources);
  return { sbt: sbtEditor, mill: millEditor, maven: mavenEditor, gradle: gradleEditor }[tool](files, directories);
}
