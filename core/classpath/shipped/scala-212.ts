/** Code for Scala 2.12 is read twice: against its own library for what it meant, and against 2.13's for what it needs. */
import { once } from "../../util/memo";
import type { DeclarationSource } from "../declarations";
import { scala212Library, standardLibrary } from "./standard-library";

function isScalaPackage(name: string): boolean {
  return name === "scala" || name.startsWith("scala.");
}

/** Hides a `scala-library` that is older than 2.13, so that the shipped one, which the target has, shows through. */
export function withoutOldLibrary(classpath: DeclarationSource): DeclarationSource {
  const holds = (name: string): boolean => classpath.lookup("scala", name).length > 0;
  const holdsOldLibrary = once(() => holds("Predef") && !holds("ValueOf"));
  return {
    hasPackage: (name) => classpath.hasPackage(name),
    lookup(packageName, name) {
      const isOld =
        isScalaPackage(packageName) && holdsOldLibrary() && scala212Library().lookup(packageName, name).length > 0;
      return isOld ? [] : classpath.lookup(packageName, name);
    },
    packageObjects: (packageName) => classpath.packageObjects(packageName),
    emptyLists: () => classpath.emptyLists(),
  };
}

/**
 * The same libraries with 2.12's in the place of the standard one. Packages that came later, such as `scala.jdk`, stay:
 * an import from one would otherwise make every name in a half-ported file unknown.
 */
export function onScala212(libraries: DeclarationSource): DeclarationSource {
  const old = scala212Library();
  const isOld = (packageName: string): boolean => isScalaPackage(packageName) && old.hasPackage(packageName);
  return {
    hasPackage: (name) => isOld(name) || libraries.hasPackage(name),
    lookup(packageName, name) {
      if (!isOld(packageName)) return libraries.lookup(packageName, name);
      const found = old.lookup(packageName, name);
      // `scala.jdk` gets its conversions from `convert`.
      const isNew =
        packageName !== "scala.collection.convert" && standardLibrary().lookup(packageName, name).length > 0;
      const isReplaced = found.length > 0 || isNew;
      return isReplaced ? found : libraries.lookup(packageName, name);
    },
    packageObjects: (name) => [
      ...new Set([...(isOld(name) ? old.packageObjects(name) : []), ...libraries.packageObjects(name)]),
    ],
    emptyLists: () => null,
  };
}
