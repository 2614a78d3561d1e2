import type { Location, Log, Message, Run } from "sarif";
import type { Summary } from "../../core/driver/report";
import { name, version } from "../../package.json";
import { type Annotated, type Annotation, annotationsOf } from "./annotations";

export function sarifLog(runs: Run[]): Log {
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs };
}

export function sarifRun(summary: Annotated & Pick<Summary, "rules">): Run {
  const annotations = annotationsOf(summary);
  const problems = annotations.filter(({ kind }) => kind === "problem");
  const rules = summary.rules.map((rule) => ({ id: rule.name, shortDescription: { text: rule.summary } }));
  return {
    tool: { driver: { name, version, rules } },
    columnKind: "utf16CodeUnits",
    invocations: [
      {
        executionSuccessful: problems.length === 0,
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
        properties: { outcome: annotation.kind },
      })),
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
