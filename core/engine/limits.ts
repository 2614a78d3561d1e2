import { isAtLeast } from "../util/versions";
import type { Document } from "./document";
import type { Rule } from "./rule";
import type { Explanation, Options, Run } from "./run";

/** Which rule may edit which file, and what to tell the user where it may not. */
export class Limits {
  constructor(private readonly run: Pick<Run, "readOnly" | "oldestCompilers">) {}

  oldestCompilerOf(path: string): string | undefined {
    return this.run.oldestCompilers?.get(path);
  }

  allow(rule: Rule, { isWritable, file }: Document): boolean {
    const oldest = this.run.oldestCompilers?.get(file.path);
    return isWritable && (oldest === undefined || isAtLeast(oldest, rule.minTarget));
  }

  /** For a file that `allow` refuses. */
  explain({ isWritable, file: { path } }: Document): Explanation {
    if (isWritable) {
      const reason = "it needs an edit in a file that an older Scala compiles";
      return { reason, remedy: `stop building ${path} with Scala ${this.run.oldestCompilers?.get(path)}` };
    }
    return (
      this.run.readOnly?.get(path) ?? { reason: "it needs an edit outside the given paths", remedy: `include ${path}` }
    );
  }

  /** A rule that serves both presets writes Scala 2's forms only under `port`. */
  optionsFor({ file }: Document, options: Options): Options {
    return this.run.oldestCompilers?.get(file.path)?.startsWith("2") ? { ...options, preset: "port" } : options;
  }
}
