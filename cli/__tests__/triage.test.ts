import { Sandbox } from "./sandbox";

const BUILD = `scalaVersion := "2.13.16"
libraryDependencies ++= Seq(
  "org.typelevel" %% "cats-core" % "2.0.99",
  "org.typelevel" %% "cats-free" % "2.0.99",
  "io.spray" %% "spray-json" % "1.3.99",
  "com.chuusai" %% "shapeless" % "2.3.99",
  "org.scalaj" %% "scalaj-http" % "2.4.99",
  "com.example" %% "tables" % "1.0",
  "com.example" % "in-java" % "1.0"
)
`;
const SOURCE = `class Box[@specialized A]
class Script extends DelayedInit { def delayedInit(body: => Unit): Unit = body }
object A { def line: Int = macro lineOf }
`;
const box = new Sandbox({ "build.sbt": BUILD, "src/main/scala/A.scala": SOURCE });
const ARGS = ["--check", "--rule", "scala2-only"];
const report = (format: string) => box.migrate([...ARGS, "--format", format]).stdout;

describe("what is left", () => {
  it("has an impact, and each library has one verdict", () => {
    const { todos, libraries, missingJars, scalaVersions, nextSteps } = box.json(ARGS);
    expect(todos.map(({ location, impact }) => `${location.line} ${impact}`)).toEqual([
      "1 blocks",
      "1 optional",
      "2 behaviour",
      "3 blocks",
    ]);
    expect(libraries.map(({ name, verdict, location }) => `${name} ${verdict} ${location.line}`)).toEqual([
      "shapeless replace 6",
      "Cats bump 3",
      "scalaj-http keep-2.13 7",
      "tables unknown 8",
      "spray-json fine 5",
    ]);
    expect(libraries[1]).toMatchObject({ remedy: "Move to 2.6.1.", artifacts: { length: 2 } });
    expect(missingJars).toMatchObject({ command: expect.stringMatching(/^sbt /) });
    expect(scalaVersions).toEqual(["2.13.16"]);
    expect(nextSteps).toEqual([
      expect.stringMatching(/^Run `sbt /),
      "Replace shapeless.",
      "See whether Scala 3 can use tables.",
      expect.stringMatching(/^Change 1 setting and the dependencies on Cats, scalaj-http in the build/),
      "Edit what blocks Scala 3: 1 place in src/main/scala/A.scala.",
      expect.stringContaining("--compile"),
      "Read what may change behaviour: 1 place in src/main/scala/A.scala.",
      "Run the tests.",
    ]);
  });

  it.each(["text", "html", "github", "sarif"])("comes in order as %s", (format) => {
    expect(report(format)).toMatch(
      /Jars are missing[^]*sbt [^]*Blocks Scala 3[^]*May change behaviour[^]*Optional[^]*Replace shapeless/,
    );
  });

  it("has no next steps if it is all optional", () => {
    const { todos, nextSteps } = new Sandbox({ "A.scala": "class Box[@specialized A]\n" }).json(ARGS);
    expect([todos.length, nextSteps]).toEqual([1, []]);
  });
});

describe("a library file of the user's", () => {
  const tables = { name: "Tables", artifacts: ["com.example:tables"], scala3: { since: "2.0", versions: ["2.1"] } };
  const withFile = (text: string) =>
    new Sandbox({
      "build.sbt": BUILD,
      "src/main/scala/A.scala": "object A\n",
      "migrate.config.json": '{ "libraries": ["tables.json"] }',
      "tables.json": text,
    });

  it("counts like a shipped one", () => {
    const { libraries } = withFile(JSON.stringify(tables)).json(ARGS);
    expect(libraries).toContainEqual(expect.objectContaining({ name: "Tables", remedy: "Move to 2.1." }));
  });

  it.each([
    [{ ...tables, scala3: { since: 2, versions: ["2.1"] } }, /tables.json:7:12: "scala3.since" is not valid/],
    [{ ...tables, move: [] }, /tables.json:12:10: unknown key "move"/],
    [{ name: "Tables" }, /tables.json:1:1: the file is not valid: .*"artifacts"/],
  ])("is refused with its place if it is %j", (data, message) => {
    const run = withFile(JSON.stringify(data, null, 1)).migrate(ARGS);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
