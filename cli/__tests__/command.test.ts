import { BROKEN, BUILD, COMMAND, fixture, NEW, OLD, Sandbox } from "./sandbox";

const BOTH = "object A {\n  def run() { println('x) }\n}\n";

describe("a run", () => {
  it("rewrites in place, says what it did, and then has nothing to do", () => {
    const box = new Sandbox({ ...BUILD, "src/A.scala": OLD });
    const run = box.migrate();
    expect(box.read("src/A.scala")).toBe(NEW);
    expect(run).toMatchObject({ status: 0, stderr: "" });
    expect(run.stdout).toMatch(
      /rewrote src\/A.scala\n\nMade 1 change in 1 of 1 file for Scala 3.3:\n +1 +procedure-syntax/,
    );
    expect(box.migrate(["--check"])).toMatchObject({
      status: 0,
      stdout: "Nothing to change in 1 file for Scala 3.3.\n",
    });
  });

  it("writes nothing under --check, and names the place", () => {
    const box = new Sandbox({ ...BUILD, "A.scala": OLD });
    const run = box.migrate(["--check"]);
    expect(run.status).toBe(1);
    expect(run.stdout).toMatch(/^A.scala:2:\d+: .*\[procedure-syntax\]/);
    expect(box.read("A.scala")).toBe(OLD);
  });

  it("reports a file that does not parse, leaves it, and does the others", () => {
    const box = new Sandbox({ ...BUILD, "A.scala": OLD, "Broken.scala": BROKEN });
    const run = box.migrate();
    expect(run.status).toBe(2);
    expect(run.stderr).toMatch(/^error: Broken.scala:2:\d+: [^]*2 \| {3}def f\( = 1\n.*\^/);
    expect([box.read("A.scala"), box.read("Broken.scala")]).toEqual([NEW, BROKEN]);
  });

  it.each([
    [["--rule", "symbol-literals"], ["symbol-literals"]],
    [
      ["--rule", "symbol-literals,procedure-syntax"],
      ["procedure-syntax", "symbol-literals"],
    ],
    [["--skip", "symbol-literals", "--skip", "do-while"], ["procedure-syntax"]],
  ])("selects rules with %j", (flags, expected) => {
    const { changes } = new Sandbox({ ...BUILD, "A.scala": BOTH }).json([...flags, "A.scala"]);
    expect(changes.map(({ rule }) => rule)).toEqual(expected);
  });

  it("takes the target from the build, unless it is given", () => {
    const box = new Sandbox({ "build.sbt": 'scalaVersion := "3.6.4"\n', "A.scala": NEW });
    expect([box.json().target, box.json(["--target", "3.4.2"]).target]).toEqual(["3.6", "3.4"]);
  });

  it("fails under --strict when something is left for a person", () => {
    const box = new Sandbox({ ...BUILD, "A.scala": 'object A { val s = "x" }\n' });
    const flags = ["--plugin", fixture("strings.mjs")];
    const lenient = box.migrate(flags);
    expect(lenient.status).toBe(0);
    expect(lenient.stdout).toMatch(/Optional \(1\):\n +1 +found "x" \[strings\] -> read it\n +A.scala:1:20/);
    expect(box.migrate([...flags, "--strict"]).status).toBe(1);
  });

  it("says which types are missing, and how to supply them", () => {
    const box = new Sandbox({
      "build.sbt": `${BUILD["build.sbt"]}libraryDependencies += "org.example" %% "queue" % "1.0"\n`,
      "A.scala":
        "import org.example._\nimport java.io.File\nobject A { import B._; def next() = 1; def f(queue: Queue) = queue.next }\n",
      "B.scala": "object B\n",
    });
    expect(box.migrate(["--rule", "auto-apply"]).stdout).toMatch(
      /^Jars are missing.*: types are missing for imports from org.example\. .*org.example:queue_2.13:1.0\. .*run `sbt .*--classpath/,
    );
  });

  // util-linux's `script` supplies the terminal.
  (process.platform === "linux" ? it : it.skip)("shows progress in a terminal once it is long, and clears it", () => {
    const wait = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 800)";
    const rule = `{ name: "slow", summary: "", description: "", presets: [], minTarget: "3.0", phase: "syntax",
      examples: [], visit: { CompilationUnit() { ${wait}; } } }`;
    const box = new Sandbox({
      ...BUILD,
      "A.scala": OLD,
      "B.scala": "object B",
      "slow.cjs": `module.exports = ${rule}`,
    });
    const command = `"${process.execPath}" "${COMMAND}" --plugin ./slow.cjs --rule slow`;
    const { stdout } = box.exec("script", ["-qec", command, "/dev/null"], { env: { TERM: "xterm" } });
    expect(stdout.replaceAll("\x1b", "^")).toMatch(/█+░+ 1\/2 syntax\^\[K\r\^\[K.*Nothing to change/);
  });

  it("colours only when asked to, since a pipe is no terminal", () => {
    const box = new Sandbox({ ...BUILD, "A.scala": OLD });
    const isColoured = (env) => box.migrate(["--check"], { env }).stdout.includes("\x1b[");
    expect([{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(isColoured)).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe("standard input", () => {
  it("comes back rewritten, and no file is touched", () => {
    const box = new Sandbox({ ...BUILD, "A.scala": "object Stale\n" });
    expect(box.migrate(["-"], { input: OLD })).toMatchObject({ status: 0, stdout: NEW });
    expect(box.migrate(["-", "--stdin-filename", "A.scala"], { input: OLD }).stdout).toBe(NEW);
    expect(box.migrate(["--stdin-filename", "new/B.scala", "--check"], { input: OLD }).stdout).toMatch(
      /^new\/B.scala:2/,
    );
    expect(box.read("A.scala")).toBe("object Stale\n");
  });

  it("comes back as it was when it does not parse or is excluded", () => {
    const box = new Sandbox(BUILD);
    expect(box.migrate(["-"], { input: BROKEN })).toMatchObject({ status: 2, stdout: BROKEN });
    expect(box.migrate(["--stdin-filename", "x.sbt"], { input: OLD })).toMatchObject({ status: 0, stdout: OLD });
  });
});

describe("bad usage", () => {
  const box = new Sandbox({ ...BUILD, "A.scala": OLD });
  it.each([
    [["--rule", "procedure-sintax"], 'there is no rule "procedure-sintax". Did you mean procedure-syntax?'],
    [["--rule", ""], "--rule needs the name of a rule."],
    [["--rule"], "--rule needs a value."],
    [["--chekc"], "unknown option --chekc. Did you mean --check?"],
    [["--trust-plugins"], "unknown option --trust-plugins. `migrate --help` lists the options."],
    [["A.scala", "completion"], "completion: no such file or folder."],
    [["--dry-run"], "unknown option --dry-run. Did you mean --check?"],
    [["--format", "jsno"], '--format takes text, json, sarif, github, html, not "jsno". Did you mean json?'],
    [["--target", "2.13"], '--target takes a version from 3.3 to 3.9, not "2.13".'],
    [["--from", "4"], '--from takes a Scala version such as 2.12, 2.13, 3, 3.4, 0.22 or 3.0.0-M2, not "4".'],
    [["A.scala", "missing"], "missing: no such file or folder."],
    [["rulse"], "rulse: no such file or folder. Did you mean rules?"],
    [["-", "A.scala"], "standard input (`-`, --stdin-filename) cannot be combined with other paths."],
    [["-o", "missing/report"], "cannot write the report to missing/report: no such file or folder."],
    [
      ["--check", "-o", "A.scala"],
      "cannot write the report to A.scala: it is a source or another input, and would be lost. --output takes the name of the report.",
    ],
    [["explain", "do-whil"], 'there is no rule "do-whil". Did you mean do-while?'],
  ])("%j", (args, message) => {
    expect(box.migrate(args)).toMatchObject({ status: 2, stdout: "", stderr: `error: ${message}\n` });
    expect(box.read("A.scala")).toBe(OLD);
  });
});

describe("the other commands", () => {
  const box = new Sandbox({ "A.scala": OLD, "Broken.scala": BROKEN });

  it("list and explain the rules", () => {
    expect(box.migrate(["rules"]).stdout).toMatch(/^procedure-syntax +port /m);
    expect(box.migrate(["explain", "procedure-syntax"]).stdout).toMatch(/Before:\n[^]*After:\n[^]*: Unit =/);
  });

  it("print a tree, or only the errors", () => {
    expect(box.migrate(["parse", "A.scala"]).stdout).toMatch(/^A.scala\n {2}CompilationUnit 1:1\n[^]* Name 2:7 run\n/);
    expect(box.migrate(["parse", "--quiet", "A.scala"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
    const run = box.migrate(["parse", "--quiet"]);
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining("Broken.scala:2:")]);
  });

  it("complete flags and rule names in bash", () => {
    const complete = (...words) =>
      box.migrate(["--get-yargs-completions", "migrate", ...words], { env: { SHELL: "bash" } });
    expect(box.migrate(["completion"], { env: { SHELL: "bash" } }).stdout).toMatch(/^complete .* migrate$/m);
    expect(complete("--ch").stdout).toMatch(/^--check$/m);
    expect(complete("--rule", "").stdout).toMatch(/^do-while$/m);
    expect(box.read("A.scala")).toBe(OLD);
  });

  it("take flags before their name", () => {
    expect(box.migrate(["-q", "parse", "A.scala"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  it("print help and the version without running", () => {
    expect(box.migrate(["--help"]).stdout).toMatch(/migrate bulk[^]*--keep-api/);
    expect(box.migrate(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect(box.read("A.scala")).toBe(OLD);
  });
});
