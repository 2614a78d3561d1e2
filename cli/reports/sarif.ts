import type { Location, Log, Message, Run } from "sarif";
import type { Summary } from "../../core/driver/report";
import { name, version } from "../../package.json";
import { type Annotated, type Annotation, annotationsOf } from "./annotations";
import { pathsInRepository } from "./repository-paths";

/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;

export function sarifLog(runs: Run[]): Log {
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: runs.map(withinLimit) };
}

function withinLimit(run: Run): Run {
  const { results = [], invocations = [] } = run;
  if (results.length <= MAX_RESULTS) return run;
  const text = `${results.length - MAX_RESULTS} more results are left out; --format json has them all`;
  const notice = {
    executionSuccessful: true,
    toolExecutionNotifications: [{ level: "warning" as const, message: { text } }],
  };
  return { ...run, results: results.slice(0, MAX_RESULTS), invocations: [...invocations, notice] };
}

export function sarifRun(
  summary: Annotated & Pick<Summary, "rules" | "nextSteps">,
  rename = pathsInRepository(process.cwd()),
): Run {
  const annotations = annotationsOf(summary, rename);
  const problems = annotations.filter(({ kind }) => kind === "problem");
  const rules = summary.rules.map((rule) => ({ id: rule.name, shortDescription: { text: rule.summary } }));
  return {
    tool: { driver: { name, version, rules } },
    columnKind: "utf16CodeUnits",
    invocations: [
      {
        executionSuccessful: summary.problems.length === 0,
        toolExecutionNotifications: problems.map((problem) => ({
          level: problem.level,
          message: messageOf(problem),
          locations: locationsOf(problem),
        })),
      },
    ],
    results: annotations
      .filter(({ kind }) => kind !== "problem")
      .map((annotation) => ({
        ruleId: annotation.rule ?? undefined,
        level: annotation.level,
        message: messageOf(annotation),
        locations: locationsOf(annotation),
        properties: { outcome: annotation.kind, impact: annotation.impact },
      })),
    properties: { nextSteps: summary.nextSteps ?? [] },
  };
}

/** SARIF reads `[text](target)` in a message as a link, and Scala's `f[A](x)` has that very shape. */
function messageOf({ message }: Annotation): Message {
  return { text: message.includes("](") ? message.replace(/[\\[\]]/g, "\\$&") : message };
}

function locationsOf({ path, line, column, endLine, endColumn }: Annotation): Location[] {
  if (path === null) return [];
  const uri = path.split("/").map(encodeURIComponent).join("/");
  const region = line === null ? undefined : { startLine: line, startColumn: column ?? undefined, endLine, endColumn };
  return [{ physicalLocation: { artifactLocation: { uri }, region } }];
}
