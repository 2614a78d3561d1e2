import { accessSync, constants, existsSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { isBuildFile, isBuildScript, isReadName } from "../../core/project/files/kinds";
import { causeOf, UserError } from "../../core/util/errors";
import { CONFIG_NAME } from "../config";
import { type Flags, type Format, FORMATS } from "../flags";
import { oneOf } from "../settings";
import { type Colors, colorsFor, NO_COLORS } from "../terminal";

/** Where a report goes, and in what form. */
export class Output {
  readonly format: Format;
  readonly colors: Colors;
  private readonly file: string | undefined;

  /** Checks the destination now, so that no work is done for a report that cannot be saved. It must be none of `inputs`. */
  constructor(
    flags: Flags,
    private readonly stream: NodeJS.WriteStream,
    inputs: readonly string[] = [],
  ) {
    this.format = oneOf("--format", flags.format ?? "text", FORMATS);
    this.file = flags.output;
    this.colors = this.file === undefined ? colorsFor(stream) : NO_COLORS;
    this.withFile((file) => accessSync(dirname(resolve(file)), constants.W_OK));
    this.withFile((file) => refuseInput(file, [...inputs, flags.config ?? [], flags.plugin ?? []].flat()));
  }

  write(text: string): void {
    if (this.file === undefined) this.stream.write(text);
    this.withFile((file) => writeFileSync(file, text));
  }

  private withFile(action: (file: string) => void): void {
    try {
      if (this.file !== undefined) action(this.file);
    } catch (error) {
      throw new UserError(`cannot write the report to ${this.file}: ${causeOf(error)}.`);
    }
  }
}

/** `--output *.scala`, with the report's name forgotten, names the first source. */
function refuseInput(file: string, inputs: readonly string[]): void {
  if (!statSync(file, { throwIfNoEntry: false })) return;
  if (statSync(file).isDirectory()) throw new Error("it is a folder");
  if (!statSync(file).isFile()) return;
  const real = realpathSync(file);
  const isSource = (name: string): boolean =>
    isReadName(name.toLowerCase()) ||
    isBuildFile(name) ||
    isBuildScript(name) ||
    name === CONFIG_NAME ||
    OTHER_BUILD_FILE.test(name);
  if (
    [file, real].some((path) => isSource(basename(path))) ||
    inputs.some((path) => existsSync(path) && realpathSync(path) === real)
  ) {
    throw new Error("it is a source or another input, and would be lost. --output takes the name of the report");
  }
}

const OTHER_BUILD_FILE = /\.(gradle|gradle\.kts|versions\.toml)$|^((build|gradle)\.properties|\.scalafmt\.conf)$/;

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
