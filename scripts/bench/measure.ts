import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { WORK_FOLDER } from "./inputs";

export interface Command {
  readonly words: readonly string[];
  readonly cwd?: string;
  /** The exit statuses of a run that did its work. */
  readonly statuses: readonly number[];
  /** Runs before each measurement, and is not timed. */
  readonly prepare?: () => void;
}

/** In seconds. */
export interface Timing {
  readonly wall: number;
  readonly cpu: number;
}

const ENVIRONMENT = {
  ...process.env,
  // Each would add a fixed cost to every start of Node, and so flatter a ratio to `node -e 0`.
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
  MIGRATE_CACHE_DIR: join(WORK_FOLDER, "cache"),
};

/** Node cannot ask for a child's CPU time. The shell can, and its own start is not counted. */
const TIMER = 'LC_NUMERIC=C; TIMEFORMAT="%3R %3U %3S"; { time "$@" >/dev/null 2>&4; } 4>&2 2>&3';

export function time({ words, cwd, statuses, prepare }: Command, variables: NodeJS.ProcessEnv = {}): Timing {
  prepare?.();
  const { status, output, error } = spawnSync("bash", ["-c", TIMER, "bash", ...words], {
    cwd,
    env: { ...ENVIRONMENT, ...variables },
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error !== undefined) throw error;
  if (status === null || !statuses.includes(status)) {
    throw new Error(`${words.slice(0, 6).join(" ")} ended with status ${status}:\n${output[2]?.slice(-2000)}`);
  }
  const [wall, user, system] = (output[3] ?? "").split(" ").map(Number);
  return { wall, cpu: user + system };
}

/** The median of each command. They take turns, so that a change in the machine's load touches all alike. */
export function timeInTurns(commands: readonly Command[], runs: number): Timing[] {
  const rounds = Array.from({ length: runs }, () => commands.map((command) => time(command)));
  return commands.map((_, index) => medianTiming(rounds.map((round) => round[index])));
}

export function medianTiming(timings: readonly Timing[]): Timing {
  return { wall: median(timings.map(({ wall }) => wall)), cpu: median(timings.map(({ cpu }) => cpu)) };
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The peak resident size of a Node command, all its threads included, in bytes. */
export function peakMemory(command: Command): number {
  const path = join(WORK_FOLDER, `memory-${process.pid}`);
  const probe = JSON.stringify(join(process.cwd(), "scripts/bench/memory-probe.cjs"));
  time(command, { NODE_OPTIONS: `--require ${probe}`, MEMORY_PROBE_FILE: path });
  const bytes = Number(readFileSync(path, "utf8"));
  rmSync(path);
  return bytes;
}
