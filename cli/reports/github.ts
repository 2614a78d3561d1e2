import type { Summary } from "../../core/driver/report";
import { annotationsOf } from "./annotations";
import { pathsInRepository } from "./repository-paths";
import { numbered } from "./words";

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function githubReport(summary: Summary): string {
  const commands = annotationsOf(summary, pathsInRepository(process.cwd())).map(
    ({ level, rule, message, path, line, column, endLine, endColumn }) => {
      // GitHub takes columns only for a place within one line.
      const columns = endLine === undefined || endLine === line ? { col: column, endColumn } : {};
      const title = rule === null ? "migrate" : `migrate (${rule})`;
      const properties = { file: path, line, endLine, ...columns, title };
      return workflowCommand(level === "note" ? "notice" : level, properties, message);
    },
  );
  return commands.join("") + stepsCommand(summary.nextSteps ?? []);
}

export function stepsCommand(steps: readonly string[]): string {
  return steps.length === 0 ? "" : workflowCommand("notice", { title: "Next steps" }, numbered(steps).join("\n"));
}

export function workflowCommand(
  level: "error" | "warning" | "notice",
  properties: Record<string, string | number | null | undefined>,
  message: string,
): string {
  const settings = Object.entries(properties)
    .filter(([, value]) => value !== null && value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${level} ${settings.join(",")}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
