import type { DeclarationSource } from "../declarations";

/** The objects of package `scala` that the Scala 3 compiler adds members to. */
const PATCHED = ["Predef", "language"];

/**
 * Builds put `scala-library` 2.13 on the classpath, and its `Predef` has no `summon`. This takes the patched objects
 * from the index instead. From 3.8 on the library has the additions itself.
 */
export function withScala3Patches(classpath: DeclarationSource, index: DeclarationSource): DeclarationSource {
  const holdsScala213Library = (): boolean => {
    const found = classpath.lookup("scala", "ValueOf");
    return found !== "unreadable" && found[0]?.language === "scala2";
  };
  return {
    hasPackage: (name) => classpath.hasPackage(name),
    lookup(packageName, name) {
      const isPatched = packageName === "scala" && PATCHED.includes(name) && holdsScala213Library();
      return (isPatched ? index : classpath).lookup(packageName, name);
    },
    packageObjects: (packageName) => classpath.packageObjects(packageName),
    emptyLists: () => classpath.emptyLists(),
  };
}
