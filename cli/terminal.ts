import picocolors from "picocolors";
import type { Progress } from "../core/engine";

export type Colors = ReturnType<typeof picocolors.createColors>;

export const NO_COLORS: Colors = picocolors.createColors(false);

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
  return picocolors.createColors(wanted && !NO_COLOR);
}

/** Shows control characters as escapes, so that a file's name or text cannot steer the terminal or forge a line. */
export function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

export function printableLines(text: string): string {
  return text.split(/\r?\n/).map(printable).join("\n");
}

export function printError(message: string): void {
  process.stderr.write(`${colorsFor(process.stderr).red("error:")} ${printableLines(message)}\n`);
}

export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : many}`;
}

/** Pads every column but the last to its widest cell. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}

const QUIET_MILLISECONDS = 700;
const BAR_WIDTH = 24;

/** One line on standard error, drawn only in a terminal and only once the run has proved long. */
export class ProgressBar {
  private readonly started = Date.now();
  private visible = false;

  constructor(private readonly enabled: boolean) {}

  /** A step is printed as a line, also where there is no terminal. */
  show({ phase, done, total, step }: Progress): void {
    if (step === undefined) return this.update(phase, done, total);
    this.clear();
    if (this.enabled) process.stderr.write(`${printable(step)}\n`);
  }

  update(label: string, done: number, total: number): void {
    if (!this.enabled || !process.stderr.isTTY || process.env.TERM === "dumb") return;
    if (Date.now() - this.started < QUIET_MILLISECONDS) return;
    const filled = Math.round((BAR_WIDTH * done) / Math.max(total, 1));
    const line = `${"█".repeat(filled).padEnd(BAR_WIDTH, "░")} ${done}/${total} ${printable(label)}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    this.visible = true;
  }

  clear(): void {
    if (this.visible) process.stderr.write("\r\x1b[K");
    this.visible = false;
  }
}
