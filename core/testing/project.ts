import { combineSources, standardLibrary } from "../classpath";
import type { ExampleOptions } from "../engine";
import { LibraryFacts } from "../libraries";
import type { Project, ProjectFile } from "../semantics/project";
import { javaSources } from "../semantics/typer/java";
import { outlineOf, parseFor } from "../syntax";
import { hasSourceFeature } from "../syntax/source-features";

/** The texts of files, by path. */
export type Texts = Readonly<Record<string, string>>;

/** A project of one module, from texts by path, against the standard library and the JDK. */
export function projectOf(texts: Texts, options: ExampleOptions = {}): Project {
  const module = {
    name: "test",
    scalaVersion: options.from ?? "2.13",
    crossVersions: options.crossVersions,
    compilerOptions: options.compilerOptions ?? [],
    dependencies: [],
  };
  const entries = Object.entries(texts);
  const java = entries.filter(([path]) => path.endsWith(".java")).map(([path, text]) => ({ path, text }));
  const files = entries
    .filter(([path]) => !path.endsWith(".java"))
    .map(([path, text]): ProjectFile => {
      const syntax = parseFor(module.scalaVersion, text, path, hasSourceFeature(module, "leading-infix"));
      return { path, module, scala2Only: false, text, syntax, outline: outlineOf(syntax) };
    });
  const libraries = combineSources([javaSources(java, standardLibrary()), standardLibrary()]);
  return { files, libraries, libraryFacts: new LibraryFacts({ libraryVersions: options.libraryVersions }) };
}
