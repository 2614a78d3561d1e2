import type { Module, Project, ProjectFile } from "../../semantics/project";
import { outlineOf, parse, type SourceFile } from "../../syntax";
import { cached, once } from "../../util/memo";

/** The same texts as the target's compiler reads them: by its grammar, and by its rules for names and implicits. */
export function asTarget(project: Project, target: string): Project {
  const modules = new Map<Module, Module>();
  const moduleFor = (module: Module): Module =>
    cached(modules, module, () => {
      const dependencies = once(() => module.dependencies?.map(moduleFor) ?? null);
      return {
        name: module.name,
        compilerOptions: module.compilerOptions,
        scalaVersion: target,
        get dependencies(): readonly Module[] | null {
          return dependencies();
        },
      };
    });
  const files = project.files.map((file): ProjectFile => {
    const syntax = file.scala2Only ? file.syntax : asScala3(file.syntax);
    const { path, text, scala2Only } = file;
    return { path, text, scala2Only, module: moduleFor(file.module), syntax, outline: outlineOf(syntax) };
  });
  return { ...project, files };
}

/** A text that still needs the old grammar keeps it. */
function asScala3(source: SourceFile): SourceFile {
  if (source.dialect === "scala3" && source.prerelease === null) return source;
  const reparsed = parse(source.text, { path: source.path, dialect: "scala3" });
  return reparsed.errors.length === 0 && !source.prerelease?.forms.length ? reparsed : source;
}
