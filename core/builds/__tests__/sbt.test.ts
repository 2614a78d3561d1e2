import fc from "fast-check";
import { at, buildOf } from "./fixture";

const MAIN = "src/main/scala/A.scala";
const TEST = "src/test/scala/A.scala";

test.each([
  ['scalaVersion := "2.13.18"', "2.13", "2.13.18"],
  ['ThisBuild / scalaVersion := "3.0.0-M2"', "3.0.0-M2", "3.0.0-M2"],
  ['scalaVersion := "0.19.0-bin-20190901-abc-NIGHTLY"', "0.18 to 0.19", "0.19.0-bin-20190901-abc-NIGHTLY"],
  ['val dottyVersion = "0.22.0-RC1"\nscalaVersion in ThisBuild := dottyVersion', "0.22", "0.22.0-RC1"],
  ['inThisBuild(List(scalaVersion := "2.12.19"))', "2.12", "2.12.19"],
  ['scalaVersion := "2.12.1"\nThisBuild / scalaVersion := "2.13.1"', "2.12", "2.12.1"],
  ['crossScalaVersions := Seq("2.12.1", "3.3.1")\nscalaVersion := crossScalaVersions.value.last', "3.3", "3.3.1"],
  ['crossScalaVersions := Seq("2.12.1", "2.13.1", "3.3.1")', "2.13", "2.13.1"],
  ['val minor = 13\nscalaVersion := s"2.$minor.${"4"}"', "2.13", "2.13.4"],
  ['scalaVersion := sys.env.getOrElse("SCALA", "2.13.5")', "2.13", "2.13.5"],
  ['val (a, b) = ("2.12.1", "2.13.1")\nscalaVersion := b', "2.13", "2.13.1"],
  ['// scalaVersion := "2.11.0"\nname := "a"', "", null],
  ["scalaVersion := fromSomePlugin.value", "", null],
  ['crossScalaVersions := Seq(fromSomePlugin.value, "3.3.1")', "", null],
  ["lazy val a: String = b\nlazy val b: String = a\nscalaVersion := a", "", null],
  ["def loop(n: Int): String = loop(n) + loop(n)\nscalaVersion := loop(1)", "", null],
])("the version of %j", (script, scalaVersion, compilerVersion) => {
  expect(buildOf({ "build.sbt": script }).of(MAIN)).toMatchObject({ scalaVersion, compilerVersion });
});

test("in a build of one project, sources anywhere under the root belong to it", () => {
  const { build, of } = buildOf({
    "build.sbt": 'scalaVersion := "3.3.9"\nscalacOptions ++= Seq("-a", "-Ykind-projector")',
  });
  expect(build).toMatchObject({ root: at("."), tool: "sbt", fetchCommand: "sbt Test/externalDependencyClasspath" });
  expect(of("cats/Functor.scala")).toBe(of("A.scala"));
  expect(of("A.scala").compilerOptions).toEqual(["-a", "-Ykind-projector"]);
});

test("options follow the version, the configuration and removals", () => {
  const { of } = buildOf({
    "build.sbt": `
      scalaVersion := "2.13.18"
      scalacOptions ++= Seq("-a", "-b", "-c")
      scalacOptions ++= (CrossVersion.partialVersion(scalaVersion.value) match {
        case Some((2, n)) if n <= 12 => Seq("-old")
        case Some((2, _)) => Seq("-two")
        case _ => Nil
      })
      scalacOptions ++= (if (somePlugin.value) Seq("-maybe") else Nil)
      scalacOptions -= "-b"
      scalacOptions ~= (_.filterNot(_ == "-c"))
      Compile / console / scalacOptions := Nil
      Test / scalacOptions += "-test"
      addCompilerPlugin("org.typelevel" % "kind-projector" % "0.13.3" cross CrossVersion.full)`,
  });
  expect(of(MAIN).compilerOptions).toEqual(["-a", "-two", "-Xplugin:kind-projector"]);
  expect(of(TEST).compilerOptions).toEqual(["-a", "-two", "-test", "-Xplugin:kind-projector"]);
});

describe("several projects", () => {
  const files = {
    "project/Deps.scala": `import sbt._
      object Deps {
        object V { val scala = "2.13.18"; val cats = "2.9.0" }
        val cats = Def.setting("org.typelevel" %%% "cats-core" % V.cats)
        def circe(part: String) = "io.circe" %% s"circe-$part" % "0.14.1"
      }`,
    "build.sbt": `import Deps._
      ThisBuild / scalaVersion := V.scala
      def module(id: String, folder: String = "modules") = Project(id, file(s"$folder/$id")).configure(strict)
      def strict(p: Project) = p.settings(scalacOptions += "-strict")
      lazy val core = crossProject(JVMPlatform, JSPlatform).crossType(CrossType.Pure).in(file("base"))
        .settings(libraryDependencies += cats.value)
        .jsSettings(scalacOptions += "-js")
      lazy val coreJVM = core.jvm
      lazy val json = module("json").dependsOn(coreJVM % "compile->compile;test->test")
        .settings(libraryDependencies ++= Seq("core", "parser").map(circe) :+ ("junit" % "junit" % "4.13" % Test))
      lazy val web = project.dependsOn(json, kit % Test)
      lazy val kit = projectMatrix.in(file("kit")).jvmPlatform(scalaVersions = Seq("3.3.1", "2.12.19"))
      lazy val odd = project.dependsOn(RootProject(file("../other")))`,
    "web/build.sbt": `scalaVersion := "3.3.1"
      Compile / unmanagedSourceDirectories += baseDirectory.value.getParentFile / "extra"`,
  };

  test("each file finds its project", () => {
    const { of } = buildOf(files);
    expect(of(`base/${MAIN}`)).toMatchObject({ name: "core", scalaVersion: "2.13", compilerOptions: [] });
    expect(of(`base/.js/${MAIN}`).name).toBe("core");
    expect(of(`modules/json/${TEST}`)).toMatchObject({ name: "json-test", compilerOptions: ["-strict"] });
    expect(of(`web/shared/${TEST}`).name).toBe("web-test");
    expect(of("extra/A.scala")).toMatchObject({ name: "web", scalaVersion: "3.3" });
    expect(of(`kit/${MAIN}`)).toMatchObject({ scalaVersion: "2.12", crossVersions: ["3.3.1", "2.12.19"] });
  });

  test("a module sees what it depends on, directly or not", () => {
    const { seenFrom, of } = buildOf(files);
    expect(seenFrom(`web/${MAIN}`)).toEqual(["json", "core"]);
    expect(seenFrom(`web/${TEST}`)).toEqual(["web", "json", "kit", "core"]);
    expect(seenFrom(`modules/json/${TEST}`)).toEqual(["json", "core", "core-test"]);
    expect(of(`odd/${MAIN}`).dependencies).toBeNull();
    expect(of("scripts/A.scala")).toMatchObject({ scalaVersion: "2.13", dependencies: null });
  });

  test("libraries come from helpers and from other modules", () => {
    const { missingFor } = buildOf(files);
    const main = [
      "io.circe:circe-core_2.13:0.14.1",
      "io.circe:circe-parser_2.13:0.14.1",
      "org.typelevel:cats-core_2.13:2.9.0",
    ];
    expect(missingFor(`modules/json/${MAIN}`)).toEqual(main);
    expect(missingFor(`modules/json/${TEST}`)).toEqual(["junit:junit:4.13", ...main]);
  });

  test("a project with a build.sbt of its own belongs to the outer build", () => {
    expect(buildOf(files, "web").build.root).toBe(at("."));
  });
});

test("the build's own plugins add their settings where they are enabled or triggered", () => {
  const { of } = buildOf({
    "project/Plugins.scala": `
      object Everywhere extends AutoPlugin {
        override def trigger = allRequirements
        override def buildSettings = Seq(scalaVersion := "2.13.1")
      }
      object Base extends AutoPlugin { override def projectSettings = Seq(scalacOptions += "-base") }
      object Strict extends AutoPlugin {
        override def requires = JvmPlugin && Base
        override lazy val projectSettings = Def.settings(scalacOptions += "-strict")
      }`,
    "build.sbt": "lazy val a = project.enablePlugins(Strict)\nlazy val b = project",
  });
  expect(of(`a/${MAIN}`)).toMatchObject({ scalaVersion: "2.13", compilerOptions: ["-base", "-strict"] });
  expect(of(`b/${MAIN}`)).toMatchObject({ scalaVersion: "2.13", compilerOptions: [] });
});

test("scala-3 folders of a Scala 2 module are Scala 3, and both sides see each other", () => {
  const only3 = "src/main/scala-3/A.scala";
  const { of, seenFrom } = buildOf({ "build.sbt": 'crossScalaVersions := Seq("2.13.1", "3.3.1")', [only3]: "" });
  expect([of(MAIN).scalaVersion, of(only3).scalaVersion]).toEqual(["2.13", "3.3"]);
  expect([seenFrom(MAIN), seenFrom(only3)]).toEqual([["app-scala3"], ["app"]]);
});

test("a syntax error is reported with its line, and the rest still counts", () => {
  const { build, of } = buildOf({ "build.sbt": 'scalaVersion := "2.13.1"\nval = 1\n' });
  expect(build.warnings).toEqual([expect.stringContaining(`${at("build.sbt")}:2: `)]);
  expect(of(MAIN).scalaVersion).toBe("2.13");
});

test("any script, for sbt or Mill, gives a module", () => {
  const word = fc.constantFrom(
    ...'lazy val def a b = := += ++ % %% / ( ) () { } . , _ "x" 1 \n project Project dependsOn settings value Seq getOrElse map contains scalaVersion libraryDependencies object trait extends Cross[a] ScalaModule super import match case => if else'.split(
      " ",
    ),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 25 }), (words) => {
      const { build, of } = buildOf({ "build.sbt": words.join(" "), "build.mill": words.join(" ") });
      expect(build.classpath([of(MAIN)]).entries).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});
