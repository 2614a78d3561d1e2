import { drop, expectEdits, use } from "./fixture";

const library = (id: string, tag = "dependency"): string => {
  const [group, artifact, version] = id.split(":");
  return `<${tag}><groupId>${group}</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ""}</${tag}>`;
};
const PROJECTOR = drop("org.typelevel:kind-projector:0.13.3", "-Ykind-projector");

describe("a Maven build", () => {
  it("changes through its properties, where all their uses agree", () => {
    expectEdits(
      "maven",
      {
        "pom.xml": `
 <?xml version="1.0"?>
 <project>
   <artifactId>app_\${scala.binary}</artifactId>
   <properties>
-    <scala.binary>2.12</scala.binary>
+    <scala.binary>3</scala.binary>
-    <scala.version>\${scala.binary}.20</scala.version> <!-- 😀 -->
+    <scala.version>3.3.7</scala.version> <!-- 😀 -->
-    <spec.version>3.0</spec.version>
+    <spec.version>3.2</spec.version>
-    <projector.version>0.13.3</projector.version>
   </properties>
   <dependencies>
-    ${library("org.scala-lang:scala-library:${scala.version}")}
+    ${library("org.scala-lang:scala3-library_3:${scala.version}")}
-    ${library("org.scala-lang:scala-reflect:${scala.version}")}
     ${library("a:spec_${scala.binary}:${spec.version}")}
+    <dependency>
+      <groupId>plus</groupId>
+      <artifactId>check_\${scala.binary}</artifactId>
+      <version>1.0</version>
+    </dependency>
-    ${library("a:java-part:${spec.version}")}
+    ${library("a:java-part:3.0")}
-    ${library("a:http_${scala.binary}:2.4")}
+    ${library("a:http_2.13:2.4")}
-    ${library("a:json_2.12:1.0")}
+    ${library("a:json_3:1.1")}
   </dependencies>
   <build>
     <plugins>
-      ${library("a:format_${scala.binary}:1.0", "plugin")}
+      ${library("a:format_2.12:1.0", "plugin")}
       <plugin>
         <artifactId>scala-maven-plugin</artifactId>
-        <version>3.2.2</version>
+        <version>4.9.2</version>
         <configuration>
           <args>
             <arg>-deprecation</arg>
-            <arg>-dependencyfile</arg>
-            <arg>\${project.build.directory}/.scala_dependencies</arg>
-            <arg>-Ywarn-unused-import</arg>
+            <arg>-Wunused:imports</arg>
+            <arg>-Ykind-projector</arg>
           </args>
-          <compilerPlugins>
-            ${library("org.typelevel:kind-projector_${scala.version}:${projector.version}", "compilerPlugin")}
-          </compilerPlugins>
         </configuration>
       </plugin>
     </plugins>
   </build>
 </project>
`,
      },
      {
        from: "2.12.20",
        dependencies: [
          use("a:spec:3.0", "3.2", "plus:check:1.0"),
          use("a:http:2.4", "a:http:2.4:2.13"),
          use("a:json:1.0", "1.1"),
          drop("org.scala-lang:scala-reflect:2.12.20"),
          PROJECTOR,
        ],
      },
    );
  });

  it("changes managed versions in the parent, and the modules' own names", () => {
    expectEdits(
      "maven",
      {
        "pom.xml": `
 <project>
   <artifactId>parent</artifactId>
   <dependencyManagement><dependencies>
-    ${library("a:json_2.13:1.0")}
+    ${library("a:json_3:1.1")}
   </dependencies></dependencyManagement>
 </project>
`,
        "app/pom.xml": `
 <project>
   <parent><artifactId>parent</artifactId></parent>
-  <artifactId>app_2.13</artifactId>
+  <artifactId>app_3</artifactId>
-  <dependencies>${library("a:json_2.13")}${library("own:core_2.13:1")}${library("a:far_2.13")}</dependencies>
+  <dependencies>${library("a:json_3")}${library("own:core_3:1")}${library("a:far_3:2.1")}</dependencies>
 </project>
`,
      },
      { modules: { app: {} }, dependencies: [use("a:json:1.0", "1.1"), use("a:far:2.0", "2.1")] },
    );
  });

  it("gains a profile if it has one for each Scala 2", () => {
    expectEdits(
      "maven",
      {
        "pom.xml": `
 <project>
   <properties>
     <scala.version>2.12.20</scala.version>
     <binary>2.12</binary>
+    <scala-library.artifactId>scala-library</scala-library.artifactId>
+    <json.version>1.0</json.version>
   </properties>
   <dependencies>
-    ${library("org.scala-lang:scala-library:${scala.version}")}
+    ${library("org.scala-lang:${scala-library.artifactId}:${scala.version}")}
-    ${library("a:json_${binary}:1.0")}
+    ${library("a:json_${binary}:${json.version}")}
   </dependencies>
   <build><plugins><plugin><artifactId>scala-maven-plugin</artifactId>
     <configuration><args><arg>-feature</arg><arg>-Xlint</arg></args></configuration>
   </plugin></plugins></build>
   <profiles>
     <profile>
       <id>scala-2.13</id>
       <properties><scala.version>2.13.16</scala.version><binary>2.13</binary><other>x</other></properties>
     </profile>
+    <profile>
+      <id>scala-3</id>
+      <properties>
+        <scala.version>3.3.7</scala.version>
+        <binary>3</binary>
+        <other>x</other>
+        <scala-library.artifactId>scala3-library_3</scala-library.artifactId>
+        <json.version>1.1</json.version>
+      </properties>
+      <build>
+        <plugins>
+          <plugin>
+            <groupId>net.alchim31.maven</groupId>
+            <artifactId>scala-maven-plugin</artifactId>
+            <configuration>
+              <args combine.self="override">
+                <arg>-feature</arg>
+              </args>
+            </configuration>
+          </plugin>
+        </plugins>
+      </build>
+    </profile>
   </profiles>
 </project>
`,
      },
      { from: ["2.12.20", "2.13.16"], dependencies: [use("a:json:1.0", "1.1")] },
    );
  });

  it("overrides the parent in the modules that move, if one stays", () => {
    expectEdits(
      "maven",
      {
        "pom.xml": `
 <project>
   <artifactId>parent</artifactId>
   <properties><scala.version>2.13.16</scala.version><binary>2.13</binary></properties>
   <dependencies>${library("a:json_${binary}:1.0")}</dependencies>
 </project>
`,
        "macros/pom.xml": `
 <project><parent><artifactId>parent</artifactId></parent><artifactId>macros_\${binary}</artifactId></project>
`,
        "app/pom.xml": `
 <project>
   <parent><artifactId>parent</artifactId></parent>
-  <dependencies>${library("own:macros_${binary}:1")}</dependencies>
+  <dependencies>${library("own:macros_2.13:1")}</dependencies>
+  <properties>
+    <scala.version>3.3.7</scala.version>
+    <binary>3</binary>
+  </properties>
 </project>
`,
      },
      { modules: { macros: { stays: true }, app: {} }, dependencies: [use("a:json:1.0")] },
    );
  });
});
