import { accessSync, constants, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { causeOf, UserError } from "../../core/util/errors";
import { type Flags, type Format, FORMATS } from "../flags";
import { oneOf } from "../settings";
import { type Colors, colorsFor, NO_COLORS } from "../terminal";

/** Where a report goes, and in what form. */
export class Output {
  readonly format: Format;
  readonly colors: Colors;
  private readonly file: string | undefined;

  /** Checks the destination now, so that no work is done for a report that cannot be saved. */
  constructor(
    flags: Flags,
    private readonly stream: NodeJS.WriteStream,
  ) {
    this.format = oneOf("--format", flags.format ?? "text", FORMATS);
    this.file = flags.output;
    this.colors = this.file === undefined ? colorsFor(stream) : NO_COLORS;
    this.withFile((file) => accessSync(dirname(resolve(file)), constants.W_OK));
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

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
