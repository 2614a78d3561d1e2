import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Finding, Verdict } from "./finding";
import { isLocalSymbol } from "./symbol-names";

export interface Measurement {
  readonly name: string;
  readonly references: readonly Finding[];
  readonly implicits: readonly Finding[];
  /** Parsing and typing, with the comparison but without the compiler. */
  readonly seconds: number;
}

export function summaryOf({ name, references, implicits, seconds }: Measurement): string {
  return [
    `${name} (${seconds.toFixed(1)} s)`,
    `  references ${shares(references)}`,
    `  implicits  ${shares(implicits)}`,
  ].join("\n");
}

function shares(findings: readonly Finding[]): string {
  const total = findings.filter((finding) => finding.verdict !== "unnamed").length;
  const share = (verdict: Verdict): string => {
    const count = findings.filter((finding) => finding.verdict === verdict).length;
    return `${verdict} ${String(count).padStart(6)} ${((100 * count) / (total || 1)).toFixed(3).padStart(7)}%`;
  };
  return [
    String(total).padStart(7),
    share("right"),
    share("unknown"),
    share("wrong"),
    `left out ${findings.length - total}`,
  ].join("  ");
}

/** Writes `NAME.references.wrong.txt` and its like. */
export function writeLists(measurement: Measurement, folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const subject of ["references", "implicits"] as const) {
    for (const verdict of ["unknown", "wrong", "unnamed"] as const) {
      const findings = measurement[subject].filter((finding) => finding.verdict === verdict);
      writeFileSync(join(folder, `${measurement.name}.${subject}.${verdict}.txt`), listOf(findings));
    }
  }
}

/** One group for each expected symbol, the largest first. */
function listOf(findings: readonly Finding[]): string {
  const groups = new Map<string, string[]>();
  for (const { source, offset, expected, ours } of findings) {
    const title = isLocalSymbol(expected) ? `local ${source.nameOf(expected) ?? ""}` : expected;
    const { place, line } = source.locate(offset);
    const entries = groups.get(title) ?? [];
    entries.push(`  ${place}  ${line}\n${ours && `      ours: ${ours}\n`}`);
    groups.set(title, entries);
  }
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([title, entries]) => `## ${entries.length} ${title}\n${entries.join("")}`)
    .join("");
}
