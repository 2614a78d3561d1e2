import { cpSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { SHORT_RUN_JVM } from "../classpath/tools";
import { installPeers } from "../peers";
import { scalaFilesIn } from "../scala-files";
import {
  copiesOfPrincess,
  dependenciesOf,
  jarsOf,
  princess,
  princessClasspath,
  SCALA_VERSION,
  sourcesOf,
  WORK_FOLDER,
} from "./inputs";
import { type Command, medianTiming, peakMemory, time, timeInTurns, type Timing } from "./measure";

export interface Comparison {
  readonly ours: Timing;
  readonly peer: Timing;
  readonly note?: string;
  /** A goal other than the ratio was missed. */
  readonly fallsShort?: boolean;
}

export interface Row {
  readonly name: string;
  readonly peer: string;
  readonly goal: { readonly timesFaster: number } | { readonly timesAsLong: number };
  readonly runs: number;
  measure(runs: number): Comparison;
}

const TREE_SITTER = ["@ast-grep/napi@0.51.2", "@ast-grep/lang-scala@0.0.7"];
const SCALA_3_VERSION = "3.3.9";
const NEEDS_REPAIRS = {
  artifact: "com.typesafe.akka:akka-remote_2.13:2.5.32",
  provided: ["com.github.ghik:silencer-lib_2.13:1.4.1"],
};
const MAX_MEMORY = 2e9;
const HOOK_FILES = 9;

function migrate(args: readonly string[], cwd?: string): Command {
  return { words: [process.execPath, resolve("dist/migrate.js"), ...args], cwd, statuses: [0, 1] };
}

function check(folder: string, args: readonly string[]): Command {
  return migrate(["--check", "--classpath", princessClasspath(), ...args], folder);
}

function compareParsers(runs: number): Comparison {
  const folders = ["compiler", "library"].map((part) => sourcesOf(`org.scala-lang:scala-${part}:${SCALA_VERSION}`));
  const words = [process.execPath, resolve("scripts/bench/tree-sitter.cjs"), installPeers(TREE_SITTER), ...folders];
  const commands = [migrate(["parse", "--quiet", "--no-cache", ...folders]), { words, statuses: [0] }];
  const [ours, peer] = timeInTurns(commands, runs);
  return { ours, peer };
}

/** The compiler rewrites in place, so each of its runs gets a fresh copy. */
function quickfix(): Command {
  const scratch = join(WORK_FOLDER, "quickfix");
  const original = princess();
  const compiler = jarsOf(`org.scala-lang:scala-compiler:${SCALA_VERSION}`).join(delimiter);
  const options = [
    "-usejavacp",
    "-deprecation",
    "-language:postfixOps,implicitConversions",
    "-quickfix:any",
    "-Ystop-after:refchecks",
    "-cp",
    princessClasspath(),
  ];
  const files = scalaFilesIn([original]).map((path) => path.replace(original, scratch));
  return {
    words: ["java", "-Xss16m", ...SHORT_RUN_JVM, "-cp", compiler, "scala.tools.nsc.Main", ...options, ...files],
    cwd: scratch,
    statuses: [0],
    prepare() {
      rmSync(scratch, { recursive: true, force: true });
      mkdirSync(scratch);
      cpSync(original, scratch, { recursive: true });
    },
  };
}

/** Two rows share it. */
let compilerTiming: Timing | undefined;

function compareWithCompiler(args: readonly string[], runs: number): Comparison {
  const [ours] = timeInTurns([check(princess(), ["--no-cache", ...args])], runs);
  return { ours, peer: (compilerTiming ??= timeInTurns([quickfix()], runs)[0]) };
}

/**
 * Files differ in how much they need, so it takes some of every size. They take turns, so none finds its own result in
 * the cache unless it `isRepeated`.
 */
function compareHookWithNode(runs: number, isRepeated: boolean): Comparison {
  const bySize = scalaFilesIn([princess()]).sort((a, b) => statSync(a).size - statSync(b).size);
  const hooks = Array.from({ length: HOOK_FILES }, (_, index) => {
    const file = bySize[Math.floor(((index + 1) * bySize.length) / (HOOK_FILES + 1))];
    const hook = check(princess(), ["--quiet", file]);
    return isRepeated ? { ...hook, prepare: (): void => void time(hook) } : hook;
  });
  time(check(princess(), []));
  const [peer, ...timings] = timeInTurns([{ words: [process.execPath, "-e", "0"], statuses: [0] }, ...hooks], runs);
  const slowest = Math.max(...timings.map(({ wall }) => wall)) / peer.wall;
  const note = `the median of ${HOOK_FILES} files; the slowest takes ${slowest.toFixed(1)} times as long`;
  return { ours: medianTiming(timings), peer, note };
}

/** A machine's speed drifts within minutes, so the short command runs three times before the long one and after it. */
function compareCopies(runs: number): Comparison {
  const [ten, one] = [10, 1].map((count) => check(copiesOfPrincess(count), ["--no-cache"]));
  const timings = timeInTurns([one, one, one, ten, one, one, one], runs);
  const [ours, peer] = [timings[3], medianTiming(timings.toSpliced(3, 1))];
  const memory = peakMemory(ten);
  const note = `${(memory / 1e9).toFixed(2)} GB at the peak; the goal is ${MAX_MEMORY / 1e9} GB`;
  return { ours, peer, note, fallsShort: memory > MAX_MEMORY };
}

/** Both compile with Scala 3 in a JVM of their own. The peer gets the sources as `migrate` leaves them. */
function compareWithColdCompile(runs: number): Comparison {
  const [original, scratch] = [sourcesOf(NEEDS_REPAIRS.artifact), join(WORK_FOLDER, "repaired")];
  const classpath = dependenciesOf(NEEDS_REPAIRS.artifact, NEEDS_REPAIRS.provided);
  const ours = {
    ...migrate(["--compile", "--preset", "port", "--target", SCALA_3_VERSION, "--classpath", classpath], scratch),
    statuses: [0],
    prepare(): void {
      rmSync(scratch, { recursive: true, force: true });
      cpSync(original, scratch, { recursive: true });
    },
  };
  // The first use of a compiler also builds its server, which is not timed.
  time(ours);
  const compiler = jarsOf(`org.scala-lang:scala3-compiler_3:${SCALA_3_VERSION}`);
  const library = compiler.filter((jar) => /scala3?-library/.test(jar));
  const files = readdirSync(scratch, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(scala|java)$/.test(name),
  );
  const options = ["-nowarn", "-d", "classes.jar", "-cp", [...library, classpath].join(delimiter)];
  const java = ["java", "-Xss16m", ...SHORT_RUN_JVM, "-cp", compiler.join(delimiter), "dotty.tools.dotc.Main"];
  const [oursTiming, peer] = timeInTurns(
    [ours, { words: [...java, ...options, ...files], cwd: scratch, statuses: [0] }],
    runs,
  );
  return { ours: oursTiming, peer };
}

export const ROWS: readonly Row[] = [
  { name: "parse", peer: "tree-sitter", goal: { timesFaster: 7 }, runs: 5, measure: compareParsers },
  {
    name: "auto-apply",
    peer: "scalac -quickfix",
    goal: { timesFaster: 10 },
    runs: 3,
    measure: (runs) => compareWithCompiler(["--rule", "auto-apply"], runs),
  },
  {
    name: "default",
    peer: "scalac -quickfix",
    goal: { timesFaster: 4 },
    runs: 3,
    measure: (runs) => compareWithCompiler([], runs),
  },
  {
    name: "hook",
    peer: "node -e 0",
    goal: { timesAsLong: 8 },
    runs: 5,
    measure: (runs) => compareHookWithNode(runs, false),
  },
  {
    name: "hook-again",
    peer: "node -e 0",
    goal: { timesAsLong: 6 },
    runs: 5,
    measure: (runs) => compareHookWithNode(runs, true),
  },
  { name: "compile", peer: "a cold compile", goal: { timesAsLong: 4 }, runs: 1, measure: compareWithColdCompile },
  { name: "copies", peer: "one copy", goal: { timesAsLong: 11 }, runs: 1, measure: compareCopies },
];
