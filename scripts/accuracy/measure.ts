import { join } from "node:path";
import { Semantics } from "../../core/semantics";
import type { Compiler, Library } from "./compiler";
import { compareImplicitArguments } from "./implicits";
import { SymbolMatcher } from "./matcher";
import { loadProject } from "./project";
import { compareReferences } from "./references";
import type { Measurement } from "./report";
import type { Document } from "./semanticdb";
import { CompiledFile } from "./source";

export function measure(
  library: Library,
  compiler: Compiler,
  documents: readonly Document[],
  only: string,
): Measurement {
  const started = performance.now();
  const project = loadProject(library, compiler);
  const files = new Map(project.files.map((file) => [file.path, file]));
  const sources = documents.flatMap((document) => {
    const file = files.get(join(library.folder, decodeURIComponent(document.uri)));
    return file ? [new CompiledFile(file, document)] : [];
  });
  const types = new Semantics(project);
  const matcher = new SymbolMatcher(types, sources);
  const chosen = sources.filter((source) => source.file.path.includes(only));
  const references = chosen.flatMap((source) => compareReferences(source, types, matcher));
  const implicits = chosen.flatMap((source) => compareImplicitArguments(source, types, matcher));
  return { name: library.name, references, implicits, seconds: (performance.now() - started) / 1000 };
}
