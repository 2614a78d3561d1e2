import { readFileSync } from "node:fs";
import { join } from "node:path";
import { combineSources, openClasspath, standardLibrary } from "../../core/classpath";
import type { Module, Project, ProjectFile } from "../../core/semantics/project";
import { javaSources } from "../../core/semantics/typer/java";
import { outlineOf, parse } from "../../core/syntax";
import type { Compiler, Library } from "./compiler";

/** The library as one module, with the version and options that the compiler had. */
export function loadProject(library: Library, { version, options }: Compiler): Project {
  const module: Module = {
    name: library.name,
    scalaVersion: version.split(".", 2).join("."),
    compilerOptions: options,
    dependencies: [],
  };
  const read = (extension: string): { path: string; text: string }[] =>
    library.sources
      .filter((source) => source.endsWith(extension))
      .map((source) => join(library.folder, source))
      .map((path) => ({ path, text: readFileSync(path, "utf8") }));
  const files = read(".scala").map(({ path, text }): ProjectFile => {
    const syntax = parse(text, { path, dialect: version.startsWith("2.") ? "scala2" : "scala3" });
    return { path, module, scala2Only: false, text, outline: outlineOf(syntax), syntax };
  });
  const jars = combineSources([openClasspath(library.classpath, console.error), standardLibrary()]);
  return { files, libraries: combineSources([javaSources(read(".java"), jars, console.error), jars]) };
}
