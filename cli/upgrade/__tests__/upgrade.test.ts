import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { latestPatchOf } from "../../../core/compiler/toolchain";
import type { RewriteJob } from "../../../core/driver/job";
import type { Compilation, Report } from "../../../core/driver/report";
import type { Settings } from "../../../core/project/settings";
import { COMMAND, NEW, OLD, Sandbox } from "../../__tests__/sandbox";
import { NO_COLORS } from "../../terminal";
import { emptyReport } from "../reports";
import { exitStatusOf } from "../result";
import { upgradeSummary } from "../summary";
import { upgrade, type UpgradeRequest } from "../upgrade";

const SOURCE = "src/main/scala/A.scala";
const SCRIPT = 'scalaVersion := "2.13.16"\nscalacOptions ++= Seq("-Xlint", "-Werror")\n';

const JSON_LIBRARY = { name: "json", artifacts: ["t:json"], scala3: { since: "2.0", versions: ["2.0", "2.1"] } };

function project(files: Record<string, string> = {}, build: Record<string, string> = { "build.sbt": SCRIPT }) {
  const box = new Sandbox({ ...build, [SOURCE]: OLD, ...files }).commitAll();
  box.write({
    "../bin/sbt": `#!/bin/sh\nexec "${process.execPath}" "${join(__dirname, "fake-sbt.cjs")}" "$@"\n`,
    "../starts": "",
  });
  fs.chmodSync(box.path("../bin/sbt"), 0o755);
  const env = (mode = "") => ({
    PATH: box.path("../bin") + delimiter + process.env.PATH,
    FAKE_SBT: mode,
    FAKE_SBT_STARTS: box.path("../starts"),
  });
  const starts = () =>
    box
      .read("../starts")
      .split("\n")
      .filter(Boolean)
      .map((line) => line.split(" "));
  return { box, env, starts, isClean: () => box.git(["status", "--porcelain", "--ignored"]) === "" };
}

const describeOnUnix = process.platform === "win32" ? describe.skip : describe;

describeOnUnix("migrate upgrade", () => {
  it("refuses a dirty tree before it starts anything", () => {
    const { box, env, starts } = project();
    box.write({ "notes.txt": "" });
    const { status, stderr } = box.migrate(["upgrade"], { env: env() });
    expect([status, starts()]).toEqual([2, []]);
    expect(stderr).toMatch(/uncommitted changes in notes.txt.*--allow-dirty/);
  });

  it("says what to install, and what the build tool complained of, and changes nothing", () => {
    const { box, env, isClean } = project({ "../tools/none": "" });
    fs.symlinkSync(box.must("sh", ["-c", "command -v git"]), box.path("../tools/git"));
    const absent = box.migrate(["upgrade"], { env: { PATH: box.path("../tools") } });
    expect(absent.stderr).toContain("this build needs sbt, which is not on the PATH");
    const broken = box.migrate(["upgrade"], { env: env("broken") });
    expect(broken.stderr).toContain(
      `sbt failed to load the build. Nothing was changed.\n  [error] ${box.path("build.sbt")}:1`,
    );
    expect([absent.status, broken.status, isClean()]).toEqual([2, 2, true]);
  });

  it("says why nothing can move, alone and in bulk", () => {
    const { box, env, isClean } = project({ [SOURCE]: "object A { def a: Int = macro impl }" });
    const { status, stdout } = box.migrate(["upgrade"], { env: env() });
    expect(stdout).toContain(`1. project stays on Scala 2: it defines a Scala 2 macro (${SOURCE}:1).`);
    const bulk = box.migrate(["bulk", "--upgrade", ".", "--work-dir", "../work"], { env: env() });
    expect(bulk.stdout).toContain("no module can move: it defines a Scala 2 macro");
    expect([status, bulk.status, isClean(), box.git(["branch", "--list", "scala-migrate"])]).toEqual([1, 2, true, ""]);
  });

  it("leaves no process, no copy and no change after Ctrl-C", async () => {
    const { box, env, starts, isClean } = project();
    const child = spawn(process.execPath, [COMMAND, "upgrade"], {
      cwd: box.root,
      env: { ...box.env, ...env("hanging") },
      stdio: "ignore",
    });
    while (starts().length === 0) await sleep(20);
    child.kill("SIGINT");
    await once(child, "exit");
    const [[pid, copy]] = starts();
    const isRunning = () => /^[^Z]/.test(box.exec("ps", ["-o", "stat=", "-p", pid]).stdout);
    while (isRunning()) await sleep(20);
    expect([child.signalCode, fs.existsSync(dirname(copy)), isClean()]).toEqual(["SIGINT", false, true]);
  }, 30_000);
});

describeOnUnix("an upgrade", () => {
  const environment = { ...process.env };
  afterEach(() => void Object.assign(process.env, environment));

  /** The compiler's loop is played by `outcome`. */
  async function run(
    mode: string,
    outcome: Partial<Compilation> = {},
    verify: UpgradeRequest["verify"] = "tests",
    build?: Record<string, string>,
  ) {
    const { box, env, starts } = project({}, build);
    Object.assign(process.env, env(mode));
    const meanings = { compared: 1, pinned: 0, differing: 0, unknown: 0 };
    const compilation = {
      version: "3.3.7",
      rounds: 1,
      errorsLeft: 0,
      failedModules: [],
      fatalWarnings: [],
      repairs: 0,
      backedOut: 0,
      meanings,
      ...outcome,
    };
    const jobs: RewriteJob[] = [];
    const call = async (_: string, job: RewriteJob): Promise<{ report: Report; steps: [] }> => {
      jobs.push(job);
      const file = {
        path: SOURCE,
        realPath: join(job.cwd, SOURCE),
        root: job.cwd,
        before: Buffer.from(OLD),
        after: Buffer.from(NEW),
      };
      return { report: { ...emptyReport("3.3"), files: [file], compilation }, steps: [] };
    };
    const writes: string[][] = [];
    const result = await upgrade({
      root: box.root,
      top: box.root,
      cwd: box.root,
      settings: {
        preset: null,
        target: null,
        compilerVersion: null,
        exclude: [],
        ownLibraries: [JSON_LIBRARY],
      } as unknown as Settings,
      worker: { call } as unknown as UpgradeRequest["worker"],
      logPath: box.path("../log"),
      verify,
      say: () => undefined,
      async write(files) {
        writes.push(files.map(({ path }) => path));
        for (const { realPath, after } of files) fs.writeFileSync(realPath, after);
      },
    });
    const summary = upgradeSummary(result, { written: true, verbose: false, colors: NO_COLORS });
    return { box, starts, jobs, writes, summary, status: exitStatusOf(result, { written: true, strict: false }) };
  }

  it("starts sbt once, takes the newest compiler that it can fetch, and writes build and sources together", async () => {
    const { box, starts, jobs, writes, summary, status } = await run("");
    expect([status, starts().length, writes]).toEqual([0, 1, [["build.sbt", SOURCE]]]);
    expect(box.read("build.sbt")).toBe('scalaVersion := "3.3.7"\nscalacOptions ++= Seq("-Werror")\n');
    expect(box.list()).toEqual(["build.sbt", SOURCE]);
    expect(jobs[0].reported?.drafts[0]).toMatchObject({ version: "2.13.16", options: ["-Xlint", "-Werror"] });
    expect(jobs[0].targetBuild?.modules[0].options).toEqual(["-Werror"]);
    expect(summary).toContain("`sbt test` passes: 2 tests passed.");
    expect(summary).toContain("Green on Scala 3.3.7. 2 files changed.");
  });

  it("keeps its changes if a test fails, and names the test", async () => {
    const { box, summary, status } = await run("failing-test");
    expect([status, box.read(SOURCE)]).toEqual([1, NEW]);
    expect(summary).toMatch(/1\. Make `sbt test` pass.*\n +A: sorts\n/);
  });

  it("is an error if the libraries cannot be had as they are", async () => {
    await expect(run("offline")).rejects.toThrow(/cannot resolve the project's libraries[^]*a:b_2.13:1.0 not found/);
  });

  it("runs no test while errors are left", async () => {
    const { summary, status } = await run("", { errorsLeft: 2 });
    expect([status, summary.includes("Verified")]).toEqual([1, false]);
  });

  it("keeps warnings fatal, but for a kind that is new", async () => {
    const { box, status } = await run("", {
      errorsLeft: 1,
      fatalWarnings: [{ module: "project", id: "UnusedSymbol", message: "unused" }],
    });
    expect(box.read("build.sbt")).toContain('Seq("-Werror")\n\nscalacOptions ++= Seq("-Wconf:name=UnusedSymbol:i")\n');
    expect(status).toBe(0);
  });

  it("tries the next version when Gradle does not find one", async () => {
    const script = (library: string, json: string) =>
      `dependencies {\n  implementation "org.scala-lang:${library}"\n  implementation "t:${json}"\n}\n`;
    const gradlew = 'if grep -q json_3:2.0 build.gradle; then echo "> Could not find t:json_3:2.0."; exit 1; fi';
    const files = { "build.gradle": script("scala-library:2.13.16", "json_2.13:1.0"), gradlew };
    const { box, status } = await run("", {}, "tests", files);
    expect([status, box.read("build.gradle")]).toEqual([
      0,
      script(`scala3-library_3:${latestPatchOf("3.3")}`, "json_3:2.1"),
    ]);
  });

  it("runs the user's command in the written project", async () => {
    expect((await run("", {}, { command: "grep -q 3.3.7 build.sbt && test -d .git/hooks" })).status).toBe(0);
    expect((await run("", {}, { command: "echo no; false" })).summary).toContain("`echo no; false` fails");
  });
});
