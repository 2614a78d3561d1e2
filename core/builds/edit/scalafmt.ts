import { join } from "node:path";
import { isAtLeast } from "../../util/versions";
import type { BuildFiles } from "./files";
import { lineEnd } from "./lines";
import { type BuildPlan, keepsScala2 } from "./plan";

const DIALECT = /^([ \t]*(?:runner\.)?dialect[ \t]*[=:][ \t]*"?)(scala2\w*|sbt\w*)/im;
const VERSION = /^[ \t]*version[ \t]*[=:][ \t]*"?(\d[\w.-]*)/m;

/** The first release that reads Scala 3. */
const KNOWS_SCALA_3 = "3.0";

/** Sets scalafmt's dialect, unless the sources stay in the syntax that Scala 2 shares. Gives what a person must do. */
export function editScalafmt(files: BuildFiles, plan: BuildPlan): string | null {
  const path = join(files.root, ".scalafmt.conf");
  const text = files.text(path);
  if (text === null || keepsScala2(plan)) return null;
  const version = VERSION.exec(text);
  // A newer scalafmt would format every file anew, and refuse settings that it has renamed.
  if (version === null || !isAtLeast(version[1], KNOWS_SCALA_3)) {
    return `scalafmt ${version?.[1] ?? "before 3.0"} cannot read Scala 3's syntax: move to 3.x, and set \`runner.dialect = scala3\``;
  }
  // The dialects in `fileOverride` are those of single folders.
  const dialect = DIALECT.exec(
    text.replace(/fileOverride[^{]*\{(?:[^{}]|\{[^{}]*\})*\}/g, (block) => " ".repeat(block.length)),
  );
  if (dialect === null && /dialect\s*[=:]/.test(text)) return null;
  const start = dialect ? dialect.index + dialect[1].length : lineEnd(text, version.index + version[0].length);
  const edit = dialect
    ? { path, start, end: start + dialect[2].length, text: dialect[2].startsWith("S") ? "Scala3" : "scala3" }
    : { path, start, end: start, text: "\nrunner.dialect = scala3" };
  files.apply("build-tools", "scalafmt reads Scala 3", [edit]);
  return null;
}
