import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { BUILD, COMMAND, fixture, OLD, Sandbox } from "./sandbox";

/** A project on a machine that has only the named tools, and no jars. */
function machineWith(...tools: ("java" | "cs")[]) {
  const box = new Sandbox({ ...BUILD, "A.scala": OLD, "../bin/.keep": "", "../scala3-compiler_3.jar": "" });
  const scripts = {
    java: `exec "${process.execPath}" "${fixture("fake-java.cjs")}" "$@"`,
    cs: `echo "${box.path("../scala3-compiler_3.jar")}"`,
  };
  for (const tool of tools)
    fs.writeFileSync(box.path(`../bin/${tool}`), `#!/bin/sh\n${scripts[tool]}\n`, { mode: 0o755 });
  const home = box.path("..");
  const env = {
    PATH: `${home}/bin`,
    HOME: home,
    JAVA_HOME: "",
    COURSIER_CACHE: "",
    XDG_CACHE_HOME: "",
    FAKE_JAVA_LOG: `${home}/log`,
  };
  const compiler = () => JSON.parse(box.read("../log"));
  return { box, env, compiler };
}

async function hasEnded(pid: number) {
  for (let tries = 0; tries < 100; tries++, await sleep(50)) {
    const state = spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout.trim();
    if (state === "" || state.startsWith("Z")) return true;
  }
  return false;
}

describe("--compile", () => {
  it("says what to install where there is no Java, and changes nothing", () => {
    const { box, env } = machineWith();
    expect(box.migrate(["--compile"], { env })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Install a JDK"),
    });
    expect(box.read("A.scala")).toBe(OLD);
  });

  it("says what to install where no compiler is to be had, and changes nothing", () => {
    const { box, env } = machineWith("java");
    const { status, stderr } = box.migrate(["--compile", "--target", "3.3.7"], { env });
    expect(stderr).toContain("the Scala 3.3.7 compiler is not on this machine. Install Coursier");
    expect([status, box.read("A.scala")]).toEqual([2, OLD]);
  });

  it("is the only way to start a JVM", () => {
    const { box, env } = machineWith("cs");
    fs.writeFileSync(box.path("../bin/java"), `#!/bin/sh\n: > "${box.path("started")}"\n`, { mode: 0o755 });
    expect(box.migrate(["--preset", "port"], { env }).status).toBe(0);
    expect(box.list()).not.toContain("started");
  });

  it("stops a compiler that hangs, and names the file", async () => {
    const { box, env, compiler } = machineWith("java", "cs");
    const report = box.json(["--compile"], { env: { ...env, MIGRATE_COMPILER_TIMEOUT: "4" } });
    expect(report.compilation.errorsLeft).toBe(1);
    expect(report.todos.at(-1)).toMatchObject({
      location: { path: "A.scala" },
      remedy: expect.stringContaining("stopped after 4 s"),
    });
    expect(await hasEnded(compiler().pid)).toBe(true);
  });

  it("leaves no process, no scratch folder and no change after Ctrl-C", async () => {
    const { box, env, compiler } = machineWith("java", "cs");
    const child = spawn(process.execPath, [COMMAND, "--compile"], {
      cwd: box.root,
      env: { ...box.env, ...env },
      stdio: "ignore",
    });
    while (!fs.existsSync(env.FAKE_JAVA_LOG) || box.read("../log") === "") await sleep(50);
    child.kill("SIGINT");
    await once(child, "exit");
    expect(await hasEnded(compiler().pid)).toBe(true);
    expect([fs.existsSync(compiler().path), box.read("A.scala")]).toEqual([false, OLD]);
  });
});

// It needs Java, and Maven to fetch the compilers.
const hasTools = ["java", "mvn"].every((tool) => spawnSync(tool, ["-version"]).status === 0);

(process.env.CI && hasTools ? describe : describe.skip)("--compile with the real compiler", () => {
  const main = `package shop
class Source[-A]
object Source { implicit def ofClass[A]: Source[Class[A]] = new Source }
class Ink
object Ink { implicit val black: Ink = new Ink }
class Cart {
  def log[A](a: A)(implicit source: Source[A]): Int = 1
  def run() { log(getClass) }
  implicit val red: Ink = new Ink
  def draw(implicit ink: Ink): Ink = ink
  def line(red: Boolean): Ink = draw
}
`;
  const test =
    "package shop\nobject CartTest { new Cart().run; val n: Int = Stock.count; type Of[K <: { type V }] = K#V }\n";

  it("repairs, pins and reports, through a module, its tests and Java", () => {
    const box = new Sandbox({
      ...BUILD,
      "src/main/scala/Cart.scala": main,
      "src/main/java/Stock.java": "package shop;\npublic class Stock { public static int count() { return 1; } }\n",
      "src/test/scala/CartTest.scala": test,
    });
    const { status, stdout } = box.migrate([
      "--compile",
      "--preset",
      "port",
      "--skip",
      "implicit-choice",
      "--format",
      "json",
    ]);
    const { compilation, todos } = JSON.parse(stdout);
    expect(box.read("src/main/scala/Cart.scala")).toBe(
      main
        .replace("run() { log(getClass) }", "run(): Unit = { log(getClass.asInstanceOf[Class[Cart]]) }")
        .replace("Ink = draw", "Ink = draw(using Ink.black)"),
    );
    expect(compilation).toMatchObject({
      version: "3.3.9",
      errorsLeft: 1,
      repairs: 1,
      meanings: { pinned: 1, differing: 0 },
    });
    expect(todos.filter(({ rule }) => rule === "compile")).toMatchObject([
      {
        location: { path: "src/test/scala/CartTest.scala", line: 2 },
        reason: "a projection `A#B` of an abstract type",
      },
    ]);
    expect(status).toBe(1);
  }, 400_000);
});
