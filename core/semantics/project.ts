import type { DeclarationSource } from "../classpath/declarations";
import { LibraryFacts } from "../libraries";
import type { SourceFile } from "../syntax";
import type { FileOutline } from "../syntax/outline";

/** A unit of the build, such as `core` or its tests. */
export interface Module {
  readonly name: string;
  /** The compiler that the code is written for today: "2.12", "2.13", "3.3", "0.22". */
  readonly scalaVersion: string;
  /** With its patch number, if the build tells. */
  readonly compilerVersion?: string | null;
  /** Every version that it is cross-built for, as written. */
  readonly crossVersions?: readonly string[];
  readonly compilerOptions: readonly string[];
  /** The modules whose sources this one sees, directly or not; null when the build does not tell. */
  readonly dependencies: readonly Module[] | null;
}

/** A Scala file of the project. `outline` and `syntax` may be computed on first use. */
export interface ProjectFile {
  readonly path: string;
  readonly module: Module;
  /** It lies in a `scala-2*` folder, so that a Scala 3 build does not see it. */
  readonly scala2Only: boolean;
  readonly text: string;
  readonly outline: FileOutline;
  readonly syntax: SourceFile;
  /** Asking for `syntax` costs nothing. */
  readonly isParsed?: boolean;
  /** Lets go of `syntax`, which is made anew if it is asked for again. The engine calls it on a file that it has changed. */
  release?(): void;
}

/** All the Scala files that a run can see, whether or not it may write them. */
export interface Project {
  readonly files: readonly ProjectFile[];
  /** All else that the files can refer to: Java sources, jars, the standard library and the JDK. */
  readonly libraries: DeclarationSource;
  /** Ask through `libraryFactsOf`. */
  readonly libraryFacts?: LibraryFacts;
}

const SHIPPED_FACTS = new LibraryFacts();

/** What the data files say of libraries. It types nothing. */
export function libraryFactsOf(project: Project): LibraryFacts {
  return project.libraryFacts ?? SHIPPED_FACTS;
}
