import { at, buildOf, coordinates, dependencies, pom, published } from "./fixture";

const parent = `<parent>${coordinates("shop:parent:1")}</parent>`;
const managed = (...entries: Parameters<typeof dependencies>) =>
  `<dependencyManagement>${dependencies(...entries)}</dependencyManagement>`;

const reactor = {
  "pom.xml": pom(
    "shop:parent:1",
    `<modules><module>core</module><module>web</module></modules>
    <properties><scala.binary>2.11</scala.binary><scala.version>\${scala.binary}.10</scala.version></properties>
    <profiles>
      <profile><properties><scala.binary>2.13</scala.binary></properties></profile>
      <profile>
        <activation><activeByDefault>true</activeByDefault></activation>
        <properties><scala.binary>2.12</scala.binary></properties>
      </profile>
    </profiles>
    ${managed("x:json_${scala.binary}:2")}
    ${dependencies("org.scala-lang:scala-library:${scala.version}")}
    <build><plugins><plugin><artifactId>scala-maven-plugin</artifactId><configuration>
      <args><arg>-feature</arg></args>
      <compilerPlugins><compilerPlugin>${coordinates("org.typelevel:kind-projector_2.12.10:1")}</compilerPlugin></compilerPlugins>
    </configuration></plugin></plugins></build>`,
  ),
  "core/pom.xml": pom(
    "shop:core",
    `${parent}${dependencies("x:json_${scala.binary}")}<build><sourceDirectory>\${basedir}/../code</sourceDirectory></build>`,
  ),
  "web/pom.xml": pom(
    "shop:web",
    parent + dependencies("shop:core:${project.version}", ["x:spec:1", "<scope>test</scope>"]),
  ),
};

test("modules inherit properties, default profiles, managed versions and the plugin's settings", () => {
  const { build, of, seenFrom, missingFor } = buildOf(reactor, "web");
  expect(build).toMatchObject({ root: at("."), tool: "maven", fetchCommand: "mvn test-compile" });
  expect(of("code/A.scala")).toMatchObject({
    name: "core",
    compilerVersion: "2.12.10",
    compilerOptions: ["-feature", "-Xplugin:kind-projector"],
  });
  expect(seenFrom("web/src/test/scala/A.scala")).toEqual(["web", "core"]);
  expect(missingFor("code/A.scala")).toEqual(["x:json_2.12:2"]);
  expect(missingFor("web/src/test/scala/A.scala")).toEqual(["x:spec:1", "x:json_2.12:2"]);
});

test("the nearest version wins, unless an imported POM manages it", () => {
  const { jarsFor } = buildOf({
    "pom.xml": pom("a:a:1", managed(["x:bom:1", "<scope>import</scope>"]) + dependencies("x:top:1", "x:near:1")),
    ...published("x:bom:1", managed("x:pinned:1")),
    ...published("x:top:1", dependencies("x:near:2", "x:pinned:2")),
    ...published("x:near:1"),
    ...published("x:pinned:1"),
  });
  expect(jarsFor("A.scala")).toEqual(["top-1.jar", "near-1.jar", "pinned-1.jar"]);
});

test("test dependencies take part in choosing versions", () => {
  const { jarsFor } = buildOf({
    "pom.xml": pom("a:a:1", dependencies(["x:spec:1", "<scope>test</scope>"], "x:top:1")),
    ...published("x:spec:1", dependencies("x:xml:1")),
    ...published("x:top:1", dependencies("x:xml:2")),
    ...published("x:xml:1"),
  });
  expect(jarsFor("A.scala")).toContain("xml-1.jar");
});

test("a damaged POM is named with its line", () => {
  const { build, of } = buildOf({ "pom.xml": "<project>\n<a></project>" });
  expect(build.warnings).toEqual([expect.stringMatching(/pom\.xml:2: Missing end tag/)]);
  expect(of("A.scala").scalaVersion).toBe("");
});

test("cycles of properties, parents and modules end", () => {
  const body = `<parent>${coordinates("a:a:1")}<relativePath>pom.xml</relativePath></parent>
    <modules><module>.</module></modules><properties><scala.version>\${scala.version}</scala.version></properties>`;
  expect(buildOf({ "pom.xml": pom("a:a:1", body) }).of("A.scala")).toMatchObject({ name: "a", compilerVersion: null });
});
