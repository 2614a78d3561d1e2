import { at, buildOf } from "./fixture";

test("Groovy scripts with properties, applied files and subprojects", () => {
  const { build, of, seenFrom, missingFor } = buildOf(
    {
      gradlew: "",
      "settings.gradle": "include 'core',\n  ':apps:web'\nproject(':core').projectDir = file('lib')",
      "gradle.properties": "scalaVersion=2.12.19",
      "versions.gradle": `ext.scalaVersion = findProperty("scalaVersion") ?: "2.11.0"
        ext.short = scalaVersion.substring(0, 4)
        ext.versions = [
          json: '3.7',
        ]`,
      "build.gradle": `apply from: "$rootDir/versions.gradle"
        buildscript { dependencies { classpath 'x:plugin:1' } }
        subprojects {
          dependencies {
            implementation "org.scala-lang:scala-library:$scalaVersion"
            // implementation 'x:gone:1'
          }
          tasks.withType(ScalaCompile) { scalaCompileOptions.additionalParameters = ['-feature'] }
        }`,
      "lib/build.gradle": `dependencies {
          api "x:json_\${short}:" + versions.json
          testImplementation group: 'junit', name: 'junit', version: '4.13'
        }
        sourceSets { main { scala { srcDirs = ['code'] } } }`,
      "apps/web/build.gradle": "dependencies { implementation project(':core') }",
    },
    "lib",
  );
  expect(build).toMatchObject({ root: at("."), tool: "gradle", fetchCommand: "./gradlew testClasses" });
  expect(of("lib/code/A.scala")).toMatchObject({
    name: "core",
    compilerVersion: "2.12.19",
    compilerOptions: ["-feature"],
  });
  expect(seenFrom("apps/web/src/main/scala/A.scala")).toEqual(["core"]);
  expect(missingFor("lib/src/test/scala/A.scala")).toEqual(["junit:junit:4.13", "x:json_2.12:3.7"]);
});

test("a Kotlin script with a version catalog, and Gradle's cache", () => {
  const { of, jarsFor } = buildOf({
    "gradle/libs.versions.toml": `[versions]\nscala = "3.3.4"\n[libraries]
      scala-lib = { module = "org.scala-lang:scala3-library_3", version.ref = "scala" }
      json = "x.y:json_3:1"`,
    "build.gradle.kts": `dependencies {
        implementation(libs.scala.lib)
        implementation(libs.json)
        scalaCompilerPlugins("x:better-for_2.13:1")
      }`,
    "~/.gradle/caches/modules-2/files-2.1/x.y/json_3/1/0abc/json_3-1.jar": "",
  });
  expect(of("A.scala")).toMatchObject({ scalaVersion: "3.3", compilerOptions: ["-Xplugin:better-for"] });
  expect(jarsFor("A.scala")).toEqual(["json_3-1.jar"]);
});
