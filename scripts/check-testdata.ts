// Puts the expected output of testdata/ through the real compilers.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { DEFAULT_OPTIONS, isAtLeast, isInPreset, type Rule } from "../core/engine";
import { oldestTarget } from "../core/testing/check";
import { rulesNamed } from "../core/testing/rule-tester";
import { readCases, type TestdataCase } from "../core/testing/testdata";
import { cached } from "../core/util/memo";
import { rules } from "../rewrites";
import { scalaJars, SHORT_RUN_JVM, withScratchFolder } from "./classpath/tools";
import { PROJECTS, testdataFolders } from "./testdata-folders";

const VERSIONS = ["2.13.18", "3.3.9", "3.9.0"];

const USAGE = `npm run check:testdata -- [--scalac COMMAND] [--scala VERSION]... [RULE... | projects]

  --scalac   runs as COMMAND VERSION ARGUMENTS...; by default Maven fetches the compiler
  --scala    each case goes to the oldest of these that reaches its target (default: ${VERSIONS.join(" ")}).
             A Scala 2 version gets the cases of the rules whose output still cross-builds.`;

const LANGUAGE = "-language:implicitConversions,postfixOps,reflectiveCalls";

interface NamedCase {
  readonly name: string;
  readonly testCase: TestdataCase;
  /** The rules that it runs. */
  readonly active: readonly Rule[];
}

interface Batch {
  readonly version: string;
  readonly options: readonly string[];
  readonly cases: Map<string, TestdataCase>;
}

function versionsFor(testCase: TestdataCase, active: readonly Rule[], versions: readonly string[]): string[] {
  const target = testCase.target ?? oldestTarget(active);
  const isOld = testCase.target === undefined && (testCase.from ?? "2").startsWith("2");
  // Code for 2.12 leaves that version behind, unless it is cross-built.
  const oldest = testCase.crossVersions?.[0] ?? (testCase.from === "2.12" ? "2.13" : "2.0");
  const scala2 = versions.filter((version) => version.startsWith("2") && isOld && isAtLeast(version, oldest));
  const scala3 = versions.find((version) => isAtLeast(version, target));
  const crossBuilding = scala2.filter((version) => active.every((rule) => isAtLeast(version, rule.minTarget)));
  return [...crossBuilding, ...(scala3 === undefined ? [] : [scala3])];
}

/** With no names, all of them. */
function casesNamed(names: readonly string[]): NamedCase[] {
  const folders = testdataFolders("testdata");
  const ruleNames = names.filter((name) => name !== PROJECTS);
  const ofRules = (names.length === 0 ? rules : rulesNamed(ruleNames, rules)).flatMap((rule) => {
    const folder = folders.get(rule.name);
    return (folder === undefined ? [] : readCases(folder)).map((testCase) => {
      return { name: join(rule.name, testCase.name), testCase, active: [rule, ...rulesNamed(testCase.with, rules)] };
    });
  });
  const hasProjects = names.length === 0 || names.includes(PROJECTS);
  const ofProjects = (hasProjects ? readCases(join("testdata", PROJECTS)) : []).map((projectCase) => {
    const testCase = { target: DEFAULT_OPTIONS.target, ...projectCase };
    const active = rules.filter((rule) => isInPreset(rule, testCase.preset ?? DEFAULT_OPTIONS.preset));
    return { name: join(PROJECTS, testCase.name), testCase, active };
  });
  return [...ofRules, ...ofProjects].filter(({ testCase }) => testCase.compiles);
}

function batchesOf(cases: readonly NamedCase[], versions: readonly string[]): Batch[] {
  const batches = new Map<string, Batch>();
  for (const { name, testCase, active } of cases) {
    // A plugin's options belong to the old build.
    const all = (testCase.compilerOptions ?? []).filter((option) => !/^-(P|Xplugin):/.test(option));
    for (const version of versionsFor(testCase, active, versions)) {
      const options = version.startsWith("2") ? all : all.filter((option) => !option.startsWith("-Xsource"));
      const batch = cached(batches, [version, ...options].join(" "), () => ({ version, options, cases: new Map() }));
      batch.cases.set(name, testCase);
    }
  }
  return [...batches.values()];
}

/** Each case gets a package of its own, on its first line so that the compiler's line numbers hold. */
function writeSources(batch: Batch, folder: string): string[] {
  return [...batch.cases].flatMap(([name, { before, after }], index) =>
    Object.entries({ ...before, ...after }).map(([path, text]) => {
      const file = join(folder, name, path);
      const isolated = path.endsWith(".java") ? text : `package case${index}; ${text.replace(/^\uFEFF/, "")}`;
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, isolated);
      return file;
    }),
  );
}

/** Writes a batch's sources, and gives the compiler's arguments. */
function prepare(batch: Batch, folder: string): string[] {
  const own = batch.version.startsWith("2") ? [`${LANGUAGE},higherKinds,existentials`] : [LANGUAGE, "-color:never"];
  const quiet = batch.options.includes("-Werror") ? [] : ["-nowarn"];
  return [...quiet, ...own, ...batch.options, ...writeSources(batch, folder)];
}

function titleOf({ version, options, cases }: Batch): string {
  return `Scala ${[version, ...options].join(" ")}: ${cases.size} cases`;
}

function succeeds(command: string, args: readonly string[], folder: string): boolean {
  const { status, error, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
  process.stdout.write(error ? `${error.message}\n` : (stdout + stderr).replaceAll(folder, "testdata"));
  return status === 0;
}

function compileWith(scalac: string, batch: Batch): boolean {
  console.log(titleOf(batch));
  const [command, ...start] = scalac.split(/\s+/);
  return withScratchFolder((folder) => succeeds(command, [...start, batch.version, ...prepare(batch, folder)], folder));
}

/** One JVM takes all the batches of a version, since most of a small compilation is its warming up. */
function compileInOneJvm(version: string, batches: readonly Batch[]): boolean {
  const jars = scalaJars(version.startsWith("2") ? "scala-compiler" : "scala3-compiler_3", version).join(delimiter);
  return withScratchFolder((folder) => {
    const requests = batches.map((batch, index) => {
      const [request, output] = [join(folder, `${index}.txt`), join(folder, `classes-${index}`)];
      mkdirSync(output);
      writeFileSync(request, [titleOf(batch), "-classpath", jars, "-d", output, ...prepare(batch, folder)].join("\n"));
      return request;
    });
    return succeeds(
      "java",
      [...SHORT_RUN_JVM, "-cp", jars, "scripts/CompileBatches.java", version, ...requests],
      folder,
    );
  });
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { scalac: { type: "string" }, scala: { type: "string", multiple: true, default: VERSIONS } },
  });
  const versions = values.scala.toSorted((a, b) => (isAtLeast(a, b) ? 1 : -1));
  const batches = batchesOf(casesNamed(positionals), versions);
  const { scalac } = values;
  const verdicts = versions.flatMap((version) => {
    const own = batches.filter((batch) => batch.version === version);
    if (scalac !== undefined) return own.map((batch) => compileWith(scalac, batch));
    return own.length === 0 || compileInOneJvm(version, own);
  });
  process.exitCode = verdicts.every(Boolean) ? 0 : 1;
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n\n${USAGE}`);
  process.exitCode = 2;
}
