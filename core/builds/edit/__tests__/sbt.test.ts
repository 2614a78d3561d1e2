import { at } from "../../__tests__/fixture";
import { drop, expectEdits, use } from "./fixture";

const sbt = (diff: string, scenario?: Parameters<typeof expectEdits>[2]) =>
  expectEdits("sbt", { "build.sbt": diff }, scenario);
const CROSS = ["2.12.20", "2.13.16"];
const PROJECTOR = drop("org.typelevel:kind-projector:0.13.3", "-Ykind-projector");
const REFLECT = drop("org.scala-lang:scala-reflect:2.13.16");

describe("the Scala version of an sbt build", () => {
  it("changes where it is defined, and its val gets a name that is true", () => {
    const { changes } = expectEdits("sbt", {
      "build.sbt": `
 import Versions._
-inThisBuild(List(scalaVersion := scala213, crossScalaVersions := Seq(Versions.scala213)))
+inThisBuild(List(scalaVersion := scala3, crossScalaVersions := Seq(Versions.scala3)))
`,
      "project/Versions.scala": `
 object Versions {
   val other = "2.13.16"
-  val scala213 = "2.13.16"
+  val scala3 = "3.3.7"
 }
`,
    });
    expect(changes).toEqual([
      { rule: "build-version", message: "Scala 2.13.16 -> 3.3.7", path: at("project/Versions.scala"), line: 3 },
    ]);
  });

  it.each([
    ['scalaVersion := sys.props.getOrElse("scala", "V")'],
    ['val V_ = new { val scala = "V" }; scalaVersion in ThisBuild := V_.scala'],
    ['val versions = Map("cats" -> "2.0", "scala" -> "V"); scalaVersion := versions("scala")'],
    ['crossScalaVersions := Seq("V"); scalaVersion := crossScalaVersions.value.head'],
    ['def common(version: String) = Seq(scalaVersion := version); lazy val a = project.settings(common("V"))'],
  ])("is followed in %s", (line) => {
    sbt(`\n-${line.replace('"V"', '"2.13.16"')}\n+${line.replace('"V"', '"3.3.7"')}\n`);
  });

  it("is added to a cross-build so that the default stays", () => {
    sbt(
      `
 val Scala212 = "2.12.20"
 val Scala213 = "2.13.16"
+val Scala3 = "3.3.7"
-ThisBuild / crossScalaVersions := Seq(Scala212, Scala213)
+ThisBuild / crossScalaVersions := Seq(Scala3, Scala212, Scala213)
 ThisBuild / scalaVersion := crossScalaVersions.value.last
 lazy val a = project.settings(crossScalaVersions := List(
+  "3.3.7",
   "2.12.20",
   "2.13.16" // the default
 ))
`,
      { from: CROSS },
    );
  });

  it("changes only the default, where the environment picks one", () => {
    sbt(`
 val v2_13 = "2.13.16"
 scalaVersion := (sys.env.get("SCALA") match {
   case Some("2.13") => v2_13
-  case _            => v2_13
+  case _            => "3.3.7"
 })
`);
  });

  it("keeps CRLF", () => {
    sbt(
      `\n-scalaVersion := "2.13.16"\r\n+scalaVersion := "3.3.7"\r\n-addCompilerPlugin("org.typelevel" %% "kind-projector" % "0.13.3")\r\n+scalacOptions += "-Ykind-projector"\r\n name := "a"\r\n`,
      { dependencies: [PROJECTOR] },
    );
  });
});

describe("the options of an sbt build", () => {
  it("are translated or dropped in place, but not those of other tools", () => {
    sbt(`
 val lints = Seq(
-  "-Xlint:infer-any",      // inferred Any
-  "-Ywarn-unused:imports", // unused imports
+  "-Wunused:imports",      // unused imports
-  "-deprecation",
+  "-deprecation"
-  "-Xmaxwarns", "500",
-  "-Xlint:deprecation"
 )
-scalacOptions ++= lints ++ Seq("-Xsource:3", "-feature", "-Yrangepos")
+scalacOptions ++= lints ++ Seq("-feature")
-scalacOptions += "-Ymacro-annotations"
-Test / scalacOptions ++= Seq("-Yrangepos")
-scalacOptions ++= "-Xlint" :: "-unchecked" :: Nil
+scalacOptions ++= "-unchecked" :: Nil
-Compile / console / scalacOptions ~= (_.filterNot(Set("-Ywarn-unused:imports", "-Xfatal-warnings")))
+Compile / console / scalacOptions ~= (_.filterNot(Set("-Wunused:imports", "-Xfatal-warnings")))
 javacOptions ++= Seq("-Xlint", "-target", "11")
 lazy val a = project
-  .settings(scalacOptions += "-Xlint")
   .settings(name := "a")
`);
  });

  it("stay for Scala 2 in a cross-build", () => {
    sbt(
      `
-scalacOptions ++= Seq("-feature", "-Xlint")
+scalacOptions ++= Seq("-feature") ++ (if (scalaBinaryVersion.value == "3") Nil else Seq("-Xlint"))
-Test / scalacOptions += "-Yrangepos"
+Test / scalacOptions ++= (if (scalaBinaryVersion.value == "3") Nil else Seq("-Yrangepos"))
 scalacOptions ++= Seq(
-  "-Ywarn-value-discard", // results
   "-unchecked"
-)
+) ++ (
+  if (scalaBinaryVersion.value == "3") Seq("-Wvalue-discard")
+  else
+    Seq(
+      "-Ywarn-value-discard" // results
+    )
+)
`,
      { from: CROSS },
    );
  });
});

describe("a test of the Scala version", () => {
  it("gives Scala 3 what 2.13 gets", () => {
    sbt(
      `
 scalacOptions ++= (CrossVersion.partialVersion(scalaVersion.value) match {
   case Some((2, 12)) => Seq("-Ypartial-unification")
   case Some((2, 13)) => Seq("-Wunused:imports", "-Wdead-code")
+  case Some((3, _))  => Seq("-Wunused:imports")
 })
 Compile / unmanagedSourceDirectories += (CrossVersion.partialVersion(scalaVersion.value) match {
+  case Some((3, _)) => baseDirectory.value / "new"
   case Some((2, n)) if n >= 13 => baseDirectory.value / "new"
   case _ => baseDirectory.value / "old"
 })
 def suffix(version: String) = version match {
   case "2.12" => "old"
-  case "2.13" => "new"
+  case "2.13" | "3" => "new"
 }
 name := suffix(scalaBinaryVersion.value)
-libraryDependencies ++= (if (scalaVersion.value.startsWith("2.13")) Seq(parallel) else Nil)
+libraryDependencies ++= (if (scalaVersion.value.startsWith("2.13") || scalaVersion.value.startsWith("3")) Seq(parallel) else Nil)
-scalacOptions ++= (if (scalaBinaryVersion.value == "2.13") Seq("-Ymacro-annotations") else Seq("-Xfuture"))
+scalacOptions ++= (if (scalaBinaryVersion.value == "3") Nil else if (scalaBinaryVersion.value == "2.13") Seq("-Ymacro-annotations") else Seq("-Xfuture"))
`,
      { from: CROSS },
    );
  });

  it("may be behind a key of the build's own", () => {
    sbt(
      `
 val benchmarks = settingKey[Boolean]("")
 benchmarks := (CrossVersion.partialVersion(scalaVersion.value) match { case Some((2, v)) => 11 <= v && v <= 13; case _ => false })
 libraryDependencies ++= (if (benchmarks.value) Seq("a" %% "meter" % "1.0") else Nil)
`,
      { from: CROSS, dependencies: [use("a:meter:1.0", "a:meter:1.0:2.13")] },
    );
  });

  it("may be a partial function", () => {
    sbt(
      `
 scalacOptions ++= PartialFunction.condOpt(CrossVersion.partialVersion(scalaVersion.value)) {
   case Some((2, v)) if v >= 11 => Seq("-Ywarn-unused")
+  case Some((3, _)) => Seq("-Wunused:all")
 }.toList.flatten
 scalacOptions ++= CrossVersion.partialVersion(scalaVersion.value).collect { case (2, 12) => "-Xfuture" }.toList
`,
      { from: CROSS },
    );
  });

  it("is left where Scala 3 already takes the right branch", () => {
    sbt(
      `
 scalacOptions ++= (CrossVersion.partialVersion(scalaVersion.value) match {
   case Some((2, n)) if n < 13 => Seq("-Ypartial-unification")
   case _ => Nil
 })
 scalacOptions ++= (if (scalaVersion.value.startsWith("2.")) Seq("-Xlint") else Seq("-explain"))
 scalacOptions ++= (if (scalaBinaryVersion.value == "2.13") Seq("-Ymacro-annotations") else Nil)
`,
      { from: CROSS },
    );
  });
});

describe("the dependencies of an sbt build", () => {
  it("get their versions where those are defined, unless another library shares the definition", () => {
    expectEdits(
      "sbt",
      {
        "build.sbt": `
 libraryDependencies ++= Dependencies.json ++ Seq(
-  "org.typelevel" %% "cats-core"   % Dependencies.V.shared,
+  "org.typelevel" %% "cats-core"   % "2.6.1",
   "org.typelevel" %% "cats-effect" % Dependencies.V.shared,
-  "io.spray"      %  "spray-json_2.13" % "1.3.5" % Test
+  "io.spray"      %%  "spray-json" % "1.3.6" % Test
 )
-libraryDependencies ++= Seq("a" %% "b", "a" %% "c").map(_ % "1.0")
+libraryDependencies ++= Seq("a" %% "b", "a" %% "c").map(_ % "1.1")
`,
        "project/Dependencies.scala": `
 object Dependencies {
   object V {
-    val circe = "0.13.0"
+    val circe = "0.14.1"
     val shared = "2.5.1"
   }
   private def circe(part: String) = "io.circe" %% s"circe-$part" % V.circe
   val json = Seq("core", "parser").map(circe)
 }
`,
      },
      {
        dependencies: [
          use("io.circe:circe-core:0.13.0", "0.14.1"),
          use("io.circe:circe-parser:0.13.0", "0.14.1"),
          use("org.typelevel:cats-core:2.5.1", "2.6.1"),
          use("org.typelevel:cats-effect:2.5.1"),
          use("io.spray:spray-json:1.3.5", "1.3.6"),
          use("a:b:1.0", "1.1"),
          use("a:c:1.0", "1.1"),
        ],
      },
    );
  });

  it("are followed through `revision` and `cross`, and are not what only looks like one", () => {
    sbt(
      `
-val core = "a" %% "core" % "1.0"
+val core = "a" %% "core" % "1.1"
 val extra = "a" %% "extra" % core.revision
-val projector = "org.typelevel" % "kind-projector" % "0.13.3"
-libraryDependencies ++= Seq(core, extra, compilerPlugin(projector cross CrossVersion.full))
+libraryDependencies ++= Seq(core, extra)
+scalacOptions += "-Ykind-projector"
 libraryDependencySchemes += "a" %% "core" % VersionScheme.Always
`,
      { dependencies: [use("a:core:1.0", "1.1"), use("a:extra:1.0", "1.1"), PROJECTOR] },
    );
  });

  it("move to a successor or a 2.13 build, and gain what was split off", () => {
    sbt(
      `
 libraryDependencies ++= Seq(
-  "old" %% "json" % "1.0" exclude ("x", "y_2.13"),
+  "new" %% "json-core" % "2.0" exclude ("x", "y_3"),
-  "a" %% "http" % "2.4" % Test,
+  ("a" %% "http" % "2.4" % Test).cross(CrossVersion.for3Use2_13),
-  ("a" %% "mail" % "1.0").exclude("x", "y"),
+  ("a" %% "mail" % "1.0").exclude("x", "y").cross(CrossVersion.for3Use2_13),
-  "a" %% "spec" % "3.0" % "it,test"
+  "a" %% "spec" % "3.2" % "it,test",
+  "plus" %% "check" % "3.2.0" % "it,test"
 )
`,
      {
        dependencies: [
          use("old:json:1.0", "new:json-core:2.0"),
          use("a:http:2.4", "a:http:2.4:2.13"),
          use("a:mail:1.0", "a:mail:1.0:2.13"),
          use("a:spec:3.0", "3.2", "plus:check:3.2.0"),
        ],
      },
    );
  });

  it("go with every use of them, if Scala 3 does without", () => {
    expectEdits(
      "sbt",
      {
        "build.sbt": `
 import Dependencies._
-val projectorVersion = "0.13.3"
 lazy val common = Seq(
-  libraryDependencies ++= Seq(reflect(scalaVersion.value), other),
+  libraryDependencies ++= Seq(other),
-  libraryDependencies += scalaVersion("org.scala-lang" % "scala-reflect" % _).value,
-  addCompilerPlugin("org.typelevel" % "kind-projector" % projectorVersion cross CrossVersion.full),
+  scalacOptions += "-Ykind-projector"
-  libraryDependencies ++= Seq(compilerPlugin(monadicFor))
 )
`,
        "project/Dependencies.scala": `
 object Dependencies {
   val other = "a" % "b" % "1"
-  val monadicFor = "com.olegpy" %% "better-monadic-for" % "0.3.1"
-
-  def reflect(version: String): ModuleID = "org.scala-lang" % "scala-reflect" % version % Provided
 }
`,
      },
      { dependencies: [REFLECT, PROJECTOR, drop("com.olegpy:better-monadic-for:0.3.1")] },
    );
  });

  it("stay for Scala 2 in a cross-build", () => {
    sbt(
      `
-addCompilerPlugin("org.typelevel" %% "kind-projector" % "0.13.3" cross CrossVersion.full)
+libraryDependencies ++= (
+  if (scalaBinaryVersion.value == "3") Nil
+  else Seq(compilerPlugin("org.typelevel" %% "kind-projector" % "0.13.3" cross CrossVersion.full))
+)
+scalacOptions ++= (if (scalaBinaryVersion.value == "3") Seq("-Ykind-projector") else Nil)
 val reflect = Def.setting("org.scala-lang" % "scala-reflect" % scalaVersion.value)
-libraryDependencies ++= Seq(a, reflect.value)
+libraryDependencies ++= Seq(a) ++ (if (scalaBinaryVersion.value == "3") Nil else Seq(reflect.value))
`,
      { from: CROSS, dependencies: [PROJECTOR, REFLECT] },
    );
  });
});

describe("what sbt showed to be still wrong", () => {
  it("is set in the project's definition, and once for all that need it", () => {
    const wrong = { withoutOptions: ["-Xlint"] };
    sbt(
      `
-ThisBuild / scalaVersion := "2.13.16"
+ThisBuild / scalaVersion := "3.3.7"
-lazy val macros = project in file("m")
+lazy val macros = (project in file("m"))
+  .settings(scalaVersion := "2.13.16")
 lazy val a = project
   .settings(
-    name := "a"
+    name := "a",
+    scala3Settings
   )
 lazy val other = module("b").dependsOn(a)
+  .settings(scala3Settings)
 def module(name: String) = Project(name, file(name))
+
+lazy val scala3Settings = Seq(
+  Compile / scalacOptions --= Seq("-Xlint")
+)
`,
      { modules: { m: { stays: true, setsVersion: true }, a: wrong, b: wrong } },
    );
  });

  it("gives Scala 3 the folder of 2.13", () => {
    sbt(
      `
 name := "a"
+
+Compile / unmanagedSourceDirectories ++= (
+  if (scalaBinaryVersion.value == "3") Seq((Compile / sourceDirectory).value / "scala-2.13")
+  else Nil
+)
`,
      { from: CROSS, modules: { ".": { folders: [{ path: at("src/main/scala-2.13"), isTest: false }] } } },
    );
  });

  it("leaves the options of the whole build to the projects that stay", () => {
    sbt(
      `
 ThisBuild / scalacOptions ++= Seq("-feature", "-Xlint")
 inThisBuild(Seq(addCompilerPlugin("org.typelevel" %% "kind-projector" % "0.13.3")))
`,
      { modules: { macros: { stays: true }, app: {} }, dependencies: [PROJECTOR] },
    );
  });

  it("leaves the settings of a project that stays", () => {
    sbt(
      `
 lazy val macros = project.settings(
   scalaVersion := "2.13.16",
   scalacOptions += "-Xlint",
   libraryDependencies += "org.scala-lang" % "scala-reflect" % scalaVersion.value
 )
-lazy val app = project.settings(scalaVersion := "2.13.16", scalacOptions += "-Xlint")
+lazy val app = project.settings(scalaVersion := "3.3.7")
`,
      { modules: { macros: { stays: true }, app: {} }, dependencies: [REFLECT] },
    );
  });
});

describe(".scalafmt.conf", () => {
  it("gets the dialect of Scala 3, but for single folders", () => {
    const conf = `
 version = "3.7.0"
 fileOverride { "glob:**/scala-2/**" { runner.dialect = scala212 } }
-runner.dialect = scala213source3
+runner.dialect = scala3
`;
    expect(expectEdits("sbt", { ".scalafmt.conf": conf }).advice).toBeNull();
  });

  it("is left, with advice, if its scalafmt cannot read Scala 3", () => {
    expect(expectEdits("sbt", { ".scalafmt.conf": "\n version = 2.7.5\n" }).advice).toContain("scalafmt 2.7.5");
  });
});
