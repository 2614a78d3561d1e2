/** Writes the indexes of the JDK and Scala's libraries. Needs JDK 17 and Maven; run `npm run build:index`. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { combineSources, Flag } from "../../core/classpath";
import type { ClassDeclaration, Declaration, TypeSig } from "../../core/classpath";
import { Classpath } from "../../core/classpath/classpath";
import { isClass, memberClasses } from "../../core/classpath/members";
import { writeIndex, type IndexedPackage } from "../../core/classpath/shipped/index-file";
import {
  EMPTY_LISTS_PATH,
  INDEX_PATH,
  SCALA_212_INDEX_PATH,
  standardLibrary,
} from "../../core/classpath/shipped/standard-library";
import { cached } from "../../core/util/memo";
import { standardEmptyLists } from "./standard-empty-lists";
import { jdkHome, scalaJars } from "./tools";

const JDK_VERSION = 17;
const SCALA_212_VERSION = "2.12.21";
const SCALA_2_VERSION = "2.13.18";
const SCALA_3_VERSION = "3.7.4";

const JDK_MODULES = [
  "java.base",
  "java.compiler",
  "java.datatransfer",
  "java.desktop",
  "java.instrument",
  "java.logging",
  "java.management",
  "java.management.rmi",
  "java.naming",
  "java.net.http",
  "java.prefs",
  "java.rmi",
  "java.scripting",
  "java.security.jgss",
  "java.security.sasl",
  "java.sql",
  "java.sql.rowset",
  "java.transaction.xa",
  "java.xml",
  "java.xml.crypto",
  "jdk.httpserver",
  "jdk.jfr",
  "jdk.management",
  "jdk.net",
  "jdk.unsupported",
];

const PUBLIC_PACKAGE =
  /^(scala|javax?|org\.(w3c|xml|ietf))(\.|$)|^(sun\.(misc|reflect)|jdk\.(net|jfr(\.consumer)?)|com\.sun\.(management|nio\.file|net\.httpserver(\.spi)?))$/;

const PATCH_PACKAGE = "scala.runtime.stdLibPatches";
const PATCH_FIRST_ID = 10_000;

function fail(message: string): never {
  throw new Error(message);
}

const jmods = join(jdkHome(JDK_VERSION), "jmods");
const classpath = new Classpath(
  [
    ...JDK_MODULES.map((name) => join(jmods, `${name}.jmod`)),
    ...scalaJars("scala-library", SCALA_2_VERSION),
    ...scalaJars("scala3-library_3", SCALA_3_VERSION).filter((jar) => jar.includes("scala3-library")),
  ],
  fail,
  combineSources([]),
);

const index = new Map<string, Map<string, readonly ClassDeclaration[]>>();

function lookup(packageName: string, name: string): readonly ClassDeclaration[] {
  const found = classpath.lookup(packageName, name);
  return found === "unreadable" ? fail(`${packageName}.${name} is unreadable`) : found;
}

/** Adds a class, and those that its signatures mention: a public class may extend one that is not. */
function include(packageName: string, name: string): void {
  if (index.get(packageName)?.has(name)) return;
  const patches = packageName === "scala" ? lookup(PATCH_PACKAGE, name) : [];
  const declarations = lookup(packageName, name).map((found) => patched(visiblePart(found), patches));
  if (declarations.length === 0) return;
  cached(index, packageName, () => new Map()).set(name, declarations);
  JSON.stringify(declarations, (_, part: TypeSig | null) => {
    if ((part?.kind === "typeRef" || part?.kind === "termRef") && part.prefix.kind === "package") {
      pending.push([part.prefix.name, part.name]);
    }
    return part;
  });
}

/** No user's code is in a package of the JDK. A hidden nested class stays, as a public one may extend it. */
function visiblePart(declaration: ClassDeclaration): ClassDeclaration {
  if (declaration.language !== "java") return declaration;
  const members = declaration.members.flatMap((member): Declaration[] => {
    if (isClass(member)) return [visiblePart(member)];
    return member.flags & Flag.Private ? [] : [member];
  });
  return { ...declaration, members };
}

/** As the Scala 3 compiler does for `Predef` and `language`: a patch's members replace those of the same name. */
function patched(original: ClassDeclaration, patches: readonly ClassDeclaration[]): ClassDeclaration {
  const patch = patches.find(({ kind }) => kind === original.kind);
  if (!patch) return original;
  const isMerged = (member: Declaration): boolean =>
    member.kind === "object" && memberClasses(original, member.name).length > 0;
  const added = patch.members.filter((member) => !isMerged(member)).map(movedToScala);
  const kept = original.members
    .filter((member) => !added.some(({ name }) => name === member.name))
    .map((member) => (member.kind === "object" ? patched(member, memberClasses(patch, member.name)) : member));
  return { ...original, members: [...kept, ...added] };
}

/** Also moves the ids of its parameters clear of the original's. */
function movedToScala(member: Declaration): Declaration {
  const move = (key: string, value: unknown): unknown =>
    key === "id" ? (value as number) + PATCH_FIRST_ID : value === PATCH_PACKAGE ? "scala" : value;
  return JSON.parse(JSON.stringify(member), move) as Declaration;
}

const pending = classpath
  .packages()
  .filter((name) => PUBLIC_PACKAGE.test(name))
  .flatMap((packageName) => classpath.fileNames(packageName).map((name) => [packageName, name]))
  .filter(([packageName, name]) =>
    lookup(packageName, name).some(({ language, flags }) => language !== "java" || !(flags & Flag.Private)),
  );
for (const [packageName, name] of pending) include(packageName, name);

function write(path: string, packages: readonly IndexedPackage[]): void {
  const bytes = writeIndex(packages);
  writeFileSync(path, bytes);
  const count = packages.reduce((sum, { classes }) => sum + classes.size, 0);
  console.log(`${path}: ${count} top-level names in ${packages.length} packages, ${bytes.length} bytes`);
}

/** Scala's own packages only: the JDK comes from the main index. */
function scala212Packages(): IndexedPackage[] {
  const jar = new Classpath(scalaJars("scala-library", SCALA_212_VERSION), fail, standardLibrary());
  return jar.packages().map((name) => {
    const classes = jar.fileNames(name).flatMap((file): [string, ClassDeclaration[]][] => {
      const found = jar.lookup(name, file);
      if (found === "unreadable") return fail(`${name}.${file} is unreadable`);
      return found.length === 0 ? [] : [[file, found.map(visiblePart)]];
    });
    return { name, classes: new Map(classes), packageObjects: jar.packageObjects(name) };
  });
}

write(
  INDEX_PATH,
  [...index].map(([name, classes]) => ({ name, classes, packageObjects: classpath.packageObjects(name) })),
);
writeFileSync(EMPTY_LISTS_PATH, `${JSON.stringify(standardEmptyLists())}\n`);
write(SCALA_212_INDEX_PATH, scala212Packages());
