import { Classpath } from "./classpath";
import type { DeclarationSource } from "./declarations";
import { withScala3Patches } from "./shipped/patches";
import { withoutOldLibrary } from "./shipped/scala-212";
import { standardLibrary } from "./shipped/standard-library";

export { combineSources } from "./combine";
export { isCompiledFile } from "./containers";
export * from "./declarations";
export { expandClasspath } from "./entries";
export { onScala212 } from "./shipped/scala-212";
export { standardLibrary };

/** Jars and class folders, read on demand. `warn` hears once of each entry that is damaged or too new. */
export function openClasspath(entries: readonly string[], warn: (message: string) => void): DeclarationSource {
  return withScala3Patches(withoutOldLibrary(new Classpath(entries, warn, standardLibrary())), standardLibrary());
}
