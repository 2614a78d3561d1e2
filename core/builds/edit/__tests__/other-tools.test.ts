import { drop, expectEdits, use } from "./fixture";

const dependencies = [
  use("a:json:1.0", "1.1"),
  use("a:http:2.4", "a:http:2.4:2.13"),
  use("a:spec:3.0", "3.2"),
  drop("org.typelevel:kind-projector:0.13.3", "-Ykind-projector"),
];

it("edits a Mill build", () => {
  const script = `
-val jsonVersion = "1.0"
+val jsonVersion = "1.1"
 object app extends ScalaModule {
-  def scalaVersion = "2.13.16"
+  def scalaVersion = "3.3.7"
-  def scalacOptions = T { Seq("-feature", "-Xlint") }
+  def scalacOptions = T { Seq("-feature", "-Ykind-projector") }
-  def ivyDeps = Agg(ivy"a::json:$jsonVersion", ivy"a::http:2.4")
+  def ivyDeps = Agg(ivy"a::json:$jsonVersion", ivy"a::http:2.4".withDottyCompat(scalaVersion()))
-  def scalacPluginIvyDeps = Agg(ivy"org.typelevel:::kind-projector:0.13.3")
   object test extends ScalaTests {
-    def ivyDeps = Agg(ivy"a::spec::3.0")
+    def ivyDeps = Agg(ivy"a::spec::3.2")
   }
 }
`;
  expectEdits("mill", { "build.sc": script }, { dependencies });
});

it("adds Scala 3 to a cross module of Mill", () => {
  const script = `
-object app extends Cross[App]("2.12.20", "2.13.16")
+object app extends Cross[App]("2.12.20", "2.13.16", "3.3.7")
 trait App extends CrossScalaModule {
-  def scalacOptions = Seq("-Xlint")
+  def scalacOptions = (if (scalaVersion().startsWith("3")) Nil else Seq("-Xlint"))
 }
`;
  expectEdits("mill", { "build.mill": script }, { from: ["2.12.20", "2.13.16"] });
});

it("edits a Gradle build, its properties and its catalog", () => {
  const files = {
    "build.gradle": `
 dependencies {
-    implementation "org.scala-lang:scala-library:$scalaVersion"
+    implementation "org.scala-lang:scala3-library_3:$scalaVersion"
     // implementation 'a:spec_2.13:3.0'
-    implementation "a:http_\${scalaBinary}:2.4"
+    implementation "a:http_2.13:2.4"
     implementation libs.json
-    testImplementation group: 'a', name: 'spec_2.13', version: '3.0'
+    testImplementation group: 'a', name: 'spec_3', version: '3.2'
-    scalaCompilerPlugins "org.typelevel:kind-projector_\${scalaVersion}:0.13.3"
 }
 tasks.withType(ScalaCompile) {
-    scalaCompileOptions.additionalParameters = ['-Xlint', '-feature', '-Ywarn-unused-import']
+    scalaCompileOptions.additionalParameters = ['-feature', '-Wunused:imports', '-Ykind-projector']
 }
`,
    "gradle.properties": `
-scalaVersion=2.13.16
+scalaVersion=3.3.7
-scalaBinary = 2.13
+scalaBinary = 3
`,
    "gradle/libs.versions.toml": `
 [versions]
-json = "1.0"
+json = "1.1"
 other = "1.0"
 [libraries]
-json = { module = "a:json_2.13", version.ref = "json" }
+json = { module = "a:json_3", version.ref = "json" }
`,
  };
  expectEdits("gradle", files, { dependencies });
});

it("edits the directives of Scala CLI", () => {
  const project = `
-//> using scala "2.13.16"
+//> using scala "3.3.7"
-//> using options -Xlint -feature -Xmaxwarns 9
+//> using options -feature
-//> using option -Yrangepos
-//> using deps a::json:1.0, a::http:2.4
+//> using deps a::json:1.1, a:http_2.13:2.4
-//> using plugin org.typelevel:::kind-projector:0.13.3
+//> using option -Ykind-projector
-//> using test.dep a::spec::3.0
+//> using test.dep a::spec::3.2
`;
  expectEdits("scala-cli", { "project.scala": project }, { dependencies });
});
