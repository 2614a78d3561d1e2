// Puts the expected output of testdata/ through the real compilers, one run for each version and set of options.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { isAtLeast, type Rule } from "../core/engine";
import { oldestTarget } from "../core/testing/check";
import { rulesNamed } from "../core/testing/rule-tester";
import { readCases, type TestdataCase } from "../core/testing/testdata";
import { rules } from "../rewrites";
import { scalaJars, withScratchFolder } from "./classpath/tools";
import { testdataFolders } from "./testdata-folders";

const USAGE = `npm run check:testdata -- [--scalac COMMAND] [--scala VERSION]... [RULE...]

  --scalac   runs as COMMAND VERSION ARGUMENTS...; by default Maven fetches the compiler
  --scala    each case goes to the oldest of these that reaches its target (default: 3.3.9 3.9.0).
             A Scala 2 version gets the cases of the rules whose output still cross-builds.`;

const LANGUAGE = "-language:implicitConversions,postfixOps,reflectiveCalls";

interface Batch {
  readonly version: string;
  readonly options: readonly string[];
  readonly cases: Map<string, TestdataCase>;
}

function versionsFor(testCase: TestdataCase, active: readonly Rule[], versions: readonly string[]): string[] {
  const target = testCase.target ?? oldestTarget(active);
  const isOld = testCase.target === undefined && (testCase.from ?? "2").startsWith("2");
  const scala2 = versions.filter((version) => version.startsWith("2") && isOld);
  const scala3 = versions.find((version) => isAtLeast(version, target));
  const crossBuilding = scala2.filter((version) => active.every((rule) => isAtLeast(version, rule.minTarget)));
  return [...crossBuilding, ...(scala3 === undefined ? [] : [scala3])];
}

function batchesOf(selected: readonly Rule[], versions: readonly string[]): Batch[] {
  const batches = new Map<string, Batch>();
  const folders = testdataFolders("testdata");
  for (const rule of selected) {
    const folder = folders.get(rule.name);
    if (folder === undefined) continue;
    for (const testCase of readCases(folder).filter(({ compiles }) => compiles)) {
      // A plugin's options belong to the old build.
      const options = (testCase.compilerOptions ?? []).filter((option) => !/^-(P|Xplugin):/.test(option));
      for (const version of versionsFor(testCase, [rule, ...rulesNamed(testCase.with, rules)], versions)) {
        const key = [version, ...options].join(" ");
        const batch = batches.get(key) ?? { version, options, cases: new Map() };
        batches.set(key, batch).get(key)?.cases.set(join(rule.name, testCase.name), testCase);
      }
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

function mavenCompiler(version: string, output: string): string[] {
  const [artifact, main] = version.startsWith("2")
    ? ["scala-compiler", "scala.tools.nsc.Main"]
    : ["scala3-compiler_3", "dotty.tools.dotc.Main"];
  const jars = scalaJars(artifact, version).join(delimiter);
  return ["java", "-cp", jars, main, "-classpath", jars, "-d", output];
}

function compiles(batch: Batch, scalac: string | undefined): boolean {
  console.log(`Scala ${[batch.version, ...batch.options].join(" ")}: ${batch.cases.size} cases`);
  return withScratchFolder((folder) => {
    const [command, ...start] = scalac ? [...scalac.split(/\s+/), batch.version] : mavenCompiler(batch.version, folder);
    const args = [...start, LANGUAGE, ...batch.options, ...writeSources(batch, folder)];
    const { status, error, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
    console.log(error?.message ?? (stdout + stderr).replaceAll(folder, "testdata"));
    return status === 0;
  });
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { scalac: { type: "string" }, scala: { type: "string", multiple: true, default: ["3.3.9", "3.9.0"] } },
  });
  const versions = values.scala.toSorted((a, b) => (isAtLeast(a, b) ? 1 : -1));
  const batches = batchesOf(positionals.length > 0 ? rulesNamed(positionals, rules) : rules, versions);
  const failed = batches.filter((batch) => !compiles(batch, values.scalac));
  process.exitCode = failed.length === 0 ? 0 : 1;
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n\n${USAGE}`);
  process.exitCode = 2;
}
