import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { BUILD, COMMAND, fixture, NEW, OLD, Sandbox } from "./sandbox";

const NAMES = ["A.scala", "B.scala", "C.scala"];
const RENAME = ["--plugin", fixture("rename.cjs"), "--rule", "rename"];
const ALL_OLD = ["oldName", "oldName", "oldName"];
const ALL_NEW = ["newName", "newName", "newName"];

const project = () =>
  new Sandbox({
    ...BUILD,
    ...Object.fromEntries(NAMES.map((name) => [name, `object ${name[0]}1 { val oldName = 1 }\n`])),
  });
const state = (box: Sandbox) => NAMES.map((name) => /val (\w+) = 1 }/.exec(box.read(name))?.[1]);
const litter = (box: Sandbox) => fs.readdirSync(box.root).filter((name) => name.startsWith(".migrate"));
const FAULTY = ["--require", fixture("fault.cjs"), COMMAND, ...RENAME];

/** Spares the next run the seconds for which it would wait to see whether the lock's holder is alive. */
function ageLock(box: Sandbox) {
  if (fs.existsSync(box.path(".migrate-lock"))) fs.utimesSync(box.path(".migrate-lock"), 0, 0);
}

function runWith(box: Sandbox, FAULT: string) {
  const run = box.exec(process.execPath, FAULTY, { env: { FAULT } });
  ageLock(box);
  return run;
}

function start(box: Sandbox, args: string[], env = {}) {
  const child = spawn(process.execPath, args, { cwd: box.root, env: { ...box.env, ...env } });
  return { child, status: once(child, "exit").then(([status]) => status) };
}

async function until(condition: () => boolean) {
  while (!condition()) await setTimeout(20);
}

describe("a change that spans files", () => {
  it("is held back whole when a file is read-only, while other changes are made", () => {
    const box = project();
    box.write({ "Other.scala": OLD });
    fs.chmodSync(box.path("B.scala"), 0o444);
    const run = box.migrate([...RENAME, "--rule", "procedure-syntax"]);
    expect(run.stdout).toContain("see that B.scala can be written (it is read-only)");
    expect(run).toMatchObject({ status: 2, stderr: "error: B.scala: cannot be written: it is read-only\n" });
    expect([state(box), box.read("Other.scala")]).toEqual([ALL_OLD, NEW]);
  });

  it("is held back whole when a file is edited during the run", () => {
    const box = project();
    const run = box.migrate(RENAME, { env: { ACT: "edit" } });
    expect(run).toMatchObject({
      status: 2,
      stderr: "error: B.scala: cannot be written: it was edited during the run\n",
    });
    expect(state(box)).toEqual(ALL_OLD);
    expect(box.read("B.scala")).toContain("// edited meanwhile");
  });

  it("is held back and reported when it needs a file that was not named", () => {
    const box = project();
    expect(box.json([...RENAME, "A.scala"])).toMatchObject({ files: [], left: [{ rule: "rename" }] });
    expect(state(box)).toEqual(ALL_OLD);
  });

  it.each([
    ["writeFileSync 1 ENOSPC", "the disk is full"],
    ["writeFileSync 3 ENOSPC", "B.scala: cannot be written: the disk is full"],
    ["renameSync 3 EACCES", "C.scala: cannot be written: permission denied"],
  ])("is undone at once after the fault %s", (fault, message) => {
    const box = project();
    const run = runWith(box, fault);
    expect(run).toMatchObject({
      status: 2,
      stdout: "No file was changed.\n",
      stderr: expect.stringContaining(message),
    });
    expect([state(box), litter(box)]).toEqual([ALL_OLD, []]);
  });

  it("is finished before Ctrl-C takes effect", () => {
    const box = project();
    runWith(box, "renameSync 2 SIGINT");
    expect([state(box), litter(box)]).toEqual([ALL_NEW, []]);
  });

  it.each([
    ["writeFileSync 3 SIGKILL", ALL_OLD],
    ["renameSync 1 SIGKILL", ALL_OLD],
    ["renameSync 3 SIGKILL", ALL_OLD],
    ["rmSync 3 SIGKILL", ALL_NEW],
  ])("is made whole by the next run after the kill %s", (fault, expected) => {
    const box = project();
    expect(runWith(box, fault).signal).toBe("SIGKILL");
    const next = box.migrate(["--rule", "do-while"]);
    expect(next).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning: .*an earlier run that was stopped/),
    });
    expect([state(box), litter(box)]).toEqual([expected, []]);
  });

  it("is only reported by --check after a kill", () => {
    const box = project();
    runWith(box, "renameSync 2 SIGKILL");
    expect(box.migrate(["--check"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("stopped while writing"),
    });
    expect(state(box)).toEqual(["newName", "oldName", "oldName"]);
  });

  it("is not undone over an edit made after the kill, and the file is named", () => {
    const box = project();
    runWith(box, "renameSync 3 SIGKILL");
    fs.appendFileSync(box.path("A.scala"), "// mine\n");
    const next = box.migrate(["--rule", "do-while"]);
    expect(next).toMatchObject({ status: 2, stderr: expect.stringContaining("hold part of its change: A.scala") });
    expect(state(box)).toEqual(["newName", "oldName", "oldName"]);
    expect(box.read("A.scala")).toContain("// mine");
  });
});

describe("a journal of release 0.1", () => {
  it("is repaired, also where the project lies below the top of its repository", () => {
    const box = new Sandbox({ "../.git/HEAD": "" });
    fs.cpSync(fixture("release-0.1/killed-write"), box.root, { recursive: true });
    expect(state(box)).toEqual(["newName", "newName", "oldName"]);
    expect(box.migrate(["--rule", "do-while"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("undid the writes"),
    });
    expect([state(box), litter(box)]).toEqual([ALL_OLD, []]);
  });
});

describe("two runs at once", () => {
  it("take turns", async () => {
    const box = project();
    const future = new Date(Date.now() + 600_000);
    fs.mkdirSync(box.path(".migrate-lock"));
    fs.utimesSync(box.path(".migrate-lock"), future, future);
    const runs = [1, 2].map(() => start(box, [COMMAND, ...RENAME]));
    const said = await Promise.all(runs.map(({ child }) => once(child.stderr, "data")));
    expect([String(said[0]), state(box)]).toEqual(["Waiting for another run, which holds .migrate-lock\n", ALL_OLD]);
    fs.rmdirSync(box.path(".migrate-lock"));
    expect(await Promise.all(runs.map(({ status }) => status))).toEqual([0, 0]);
    expect([state(box), litter(box)]).toEqual([ALL_NEW, []]);
  });

  it("lose nothing when the first is suspended in mid-write and the second takes over", async () => {
    const box = project();
    const first = start(box, FAULTY, { FAULT: "renameSync 2 SIGSTOP" });
    await until(() => state(box)[0] === "newName");
    ageLock(box);
    const second = box.migrate(RENAME);
    first.child.kill("SIGCONT");
    expect([second.status, await first.status]).toEqual([0, 2]);
    expect([state(box), litter(box)]).toEqual([ALL_NEW, []]);
  });
});
