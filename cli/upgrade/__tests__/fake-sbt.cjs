// Answers as data/session.sbt does, for a build of one project. FAKE_SBT makes it misbehave.
const fs = require("node:fs");
const { basename, join } = require("node:path");

const mailbox = process.argv.find((arg) => arg.startsWith("-Dmigrate.mailbox=")).split("=")[1];
const mode = process.env.FAKE_SBT;
const here = process.cwd();
fs.appendFileSync(process.env.FAKE_SBT_STARTS, `${process.pid} ${here}\n`);

const write = (name, lines) => fs.writeFileSync(join(mailbox, name), lines.map((line) => line.join("\t")).join("\n"));

const COMMANDS = {
  reload: () => true,
  migrateReport() {
    const script = fs.readFileSync("build.sbt", "utf8");
    const version = /scalaVersion := "(.*)"/.exec(script)[1];
    const options = [...script.matchAll(/"(-[^"]*)"/g)].map(([, option]) => option);
    write("report", [
      ["module", basename(here), here, version, "false"],
      ["cross", version],
      ...(mode === "offline" ? [["failure", "Error downloading a:b_2.13:1.0 Not found"]] : []),
      ["set", "compile", join(here, "target/classes")],
      ["folders", join(here, "src/main/scala")],
      ["options", ...options],
    ]);
    return true;
  },
  migrateResolve() {
    const wanted = fs.readFileSync(join(mailbox, "wanted"), "utf8").split("\n");
    write(
      "resolved",
      wanted.map((line) => (line.endsWith("3.3.7") ? ["found", "/scala3.jar"] : ["missing"])),
    );
    return true;
  },
  test() {
    const failure = mode === "failing-test" ? "<failure/>" : "";
    fs.mkdirSync("target/test-reports", { recursive: true });
    const cases = `<testcase classname="A" name="adds"/><testcase classname="A" name="sorts">${failure}</testcase>`;
    fs.writeFileSync("target/test-reports/A.xml", `<testsuite>${cases}</testsuite>`);
    return failure === "";
  },
};

function serve(number) {
  const request = join(mailbox, `request-${number}`);
  if (!fs.existsSync(request) || mode === "hanging") return setTimeout(serve, 10, number);
  const succeeded = fs
    .readFileSync(request, "utf8")
    .split("\n")
    .every((line) => COMMANDS[line.split(" ")[0]]());
  console.log(`migrate-answer ${number} ${succeeded ? "ok" : "failed"}`);
  serve(number + 1);
}

if (mode === "broken") {
  console.log(`[info] welcome to sbt\n[error] ${here}/build.sbt:1: not found: value x`);
  process.exit(1);
}
console.log("migrate-answer 0 ok");
serve(1);
