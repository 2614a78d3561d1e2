import { Sandbox } from "./sandbox";

const SOURCE = { "src/main/scala/A.scala": "object A\n" };
const SBT = `scalaVersion := "2.13.16"
scalacOptions ++= Seq("-deprecation", "-Xsource:3",
  "-Ywarn-unused:imports")
addCompilerPlugin("org.typelevel" % "kind-projector" % "0.13.3" cross CrossVersion.full)
libraryDependencies += "org.scala-lang" % "scala-reflect" % scalaVersion.value
libraryDependencies += "com.example" %% "tables" % "1.0"
`;

const todosOf = (files: Record<string, string>, args = ["--preset", "port"]): string[] =>
  new Sandbox({ ...SOURCE, ...files })
    .json(["--check", ...args])
    .todos.map(({ location, remedy }) => `${location.path}:${location.line} ${remedy}`);

describe("the readiness report", () => {
  it("points at each setting that must change", () => {
    expect(todosOf({ "build.sbt": SBT })).toEqual([
      "build.sbt:1 set the Scala version to 3.3.x",
      "build.sbt:2 remove `-Xsource:3`",
      "build.sbt:3 write `-Wunused:imports` for `-Ywarn-unused:imports`",
      "build.sbt:4 `kind-projector`: remove it, and pass `-Ykind-projector`",
      "build.sbt:5 `scala-reflect`: remove it once no macro or `TypeTag` needs it",
    ]);
  });

  it("finds a version in the build's own code", () => {
    const files = {
      "build.sbt": "scalaVersion := Versions.scala\n",
      "project/Versions.scala": 'object Versions {\n  val scala = "2.12.20"\n}\n',
    };
    expect(todosOf(files)).toEqual(["project/Versions.scala:2 set the Scala version to 3.3.x"]);
  });

  it("says nothing of a build that knows Scala 3, or where porting is not asked for", () => {
    expect(todosOf({ "build.sbt": `${SBT}crossScalaVersions := Seq("2.13.16", "3.3.4")\n` })).toEqual([]);
    expect(todosOf({ "build.sbt": SBT }, [])).toEqual([]);
    expect(todosOf({ "build.sbt": SBT }, ["--preset", "port", "--skip", "scala2-only"])).toEqual([]);
  });
});
