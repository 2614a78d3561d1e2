import { listOf } from "../util/words";

/** What a run needed and did not find. It proves less without them. */
export interface MissingJars {
  /** The declared libraries that are not on this machine, as `group:artifact:version`. */
  readonly artifacts: readonly string[];
  /** The packages that are imported and not found. They are only looked for once a place is left. */
  readonly packages: readonly string[];
  /** The command that brings them. Null if there is no build tool, or the jars were given by hand. */
  readonly command: string | null;
}

export function describeMissingJars({ artifacts, packages, command }: MissingJars): string {
  const imports = packages.length > 0 ? ` for imports from ${listOf(packages)}` : "";
  const cause = artifacts.length > 0 ? ` These libraries are not on this machine: ${listOf(artifacts)}.` : "";
  const fetch = command === null ? "" : `run \`${command}\` or `;
  return `types are missing${imports}.${cause} To prove more, ${fetch}give their jars to --classpath.`;
}

/** Those of several builds together. */
export function joinMissingJars(parts: readonly MissingJars[]): MissingJars | undefined {
  const all = (pick: (part: MissingJars) => readonly string[] | string): string[] => [...new Set(parts.flatMap(pick))];
  if (parts.length === 0) return undefined;
  const command = all((part) => part.command ?? []).join("` and `") || null;
  return { artifacts: all((part) => part.artifacts), packages: all((part) => part.packages), command };
}
