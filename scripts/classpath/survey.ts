/** Reads every class of the given jars and counts what is unknown in them: `npm run survey:jars -- a.jar:b.jar`. */
import { delimiter } from "node:path";
import { standardLibrary } from "../../core/classpath";
import type { TypeSig } from "../../core/classpath";
import { Classpath } from "../../core/classpath/classpath";
import { cached } from "../../core/util/memo";

const tallies = new Map<string, { classes: number; types: number; unknown: number }>();
let unreadable = 0;

// Each jar stands alone, so that no version of a library hides another.
for (const jar of new Set(process.argv.slice(2).flatMap((path) => path.split(delimiter)))) {
  const classpath = new Classpath([jar], console.warn, standardLibrary());
  for (const packageName of classpath.packages()) {
    for (const name of classpath.fileNames(packageName)) {
      const found = classpath.lookup(packageName, name);
      if (found === "unreadable") unreadable++;
      else if (found.length > 0) {
        const tally = cached(tallies, found[0].language, () => ({ classes: 0, types: 0, unknown: 0 }));
        tally.classes++;
        JSON.stringify(found, (_, part: TypeSig | null) => {
          if (part?.kind === "unknown") tally.unknown++;
          if (part?.kind === "unknown" || part?.kind === "typeRef" || part?.kind === "param") tally.types++;
          return part;
        });
      }
    }
  }
}
console.table(Object.fromEntries(tallies));
console.log(`${unreadable} unreadable`);
