import type { DeclarationSource } from "../../../classpath";
import { NO_EMPTY_LISTS } from "../../../classpath/empty-lists";
import { withEnclosingPackages } from "../../../classpath/names";
import { javaPackageName, parseJava } from "../../../syntax/java";
import { cached, once } from "../../../util/memo";
import { withImpliedModifiers } from "./implied";
import { compiledClasses } from "./known-class";
import type { TopLevelLookup } from "./known-class";
import { JavaScope } from "./scope";
import { SourceClass } from "./source-class";

export interface JavaSourceFile {
  readonly path: string;
  readonly text: string;
}

type PackageClasses = Map<string, SourceClass | "unsure">;

/**
 * The classes of Java source files. A package's files are parsed when it is first looked into.
 * @param others Where the classes that the files use are found.
 * @param warn Hears of each file with a syntax error, whose class is then "unreadable".
 */
export function javaSources(
  files: readonly JavaSourceFile[],
  others: DeclarationSource,
  warn?: (message: string) => void,
): DeclarationSource {
  const filesByPackage = once(() => {
    const groups = new Map<string, JavaSourceFile[]>();
    for (const file of files) cached(groups, javaPackageName(file.text), () => []).push(file);
    return groups;
  });
  const allPackages = once(() => withEnclosingPackages(filesByPackage().keys()));
  const packages = new Map<string, PackageClasses>();
  const compiled = compiledClasses(others);
  const topLevel: TopLevelLookup = (packageName, name) =>
    classesOf(packageName).get(name) ?? compiled(packageName, name);

  function classesOf(packageName: string): PackageClasses {
    return cached(packages, packageName, () => {
      const classes: PackageClasses = new Map();
      for (const { path, text } of filesByPackage().get(packageName) ?? []) {
        const file = parseJava(text);
        const scope = new JavaScope(file, topLevel);
        for (const node of file.classes) {
          cached(classes, node.name, () => new SourceClass(withImpliedModifiers(node, null), packageName, scope));
        }
        if (!file.error) continue;
        warn?.(`${path}:${file.error.line}: ${file.error.message}. Its classes are unknown.`);
        cached(classes, path.replace(/^.*[\\/]|\.java$/g, ""), () => "unsure" as const);
      }
      return classes;
    });
  }

  return {
    hasPackage: (name) => allPackages().has(name),
    lookup(packageName, name) {
      const found = classesOf(packageName).get(name);
      return found === "unsure" ? "unreadable" : (found?.declarations() ?? []);
    },
    packageObjects: () => [],
    emptyLists: () => NO_EMPTY_LISTS,
    javaSourceWith: (word) => files.find(({ text }) => text.includes(word))?.path,
  };
}
