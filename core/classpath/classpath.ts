import { cached, once } from "../util/memo";
import { FormatError } from "./bytes";
import { ClassFile } from "./classfile/class-file";
import { readJavaClass, splitBinaryName, typeParamCount } from "./classfile/java-class";
import type { JavaContext } from "./classfile/java-class";
import { openContainer } from "./containers";
import type { StoredFile } from "./containers";
import type { ClassDeclaration, DeclarationSource } from "./declarations";
import { emptyListsOf, type EmptyLists } from "./empty-lists";
import { memberClasses } from "./members";
import { decodeName, qualify, withEnclosingPackages } from "./names";
import { readPickle } from "./pickle/members";
import { pickleBytes } from "./pickle/pickle";
import { readTasty } from "./tasty/members";

type Lookup = ReturnType<DeclarationSource["lookup"]>;

const EXTENSION_LENGTH = ".class".length;
const MAX_FILES_TO_SURVEY = 3000;

/** Jars and class folders. Of two classes with one name, that of the earlier entry counts. */
export class Classpath implements DeclarationSource {
  private readonly listings = once(() => this.openEntries());
  private readonly allPackages = once(() => withEnclosingPackages(this.listings().keys()));
  private readonly surveyed = once(() => this.survey());
  private readonly files = new Map<string, Map<string, StoredFile>>();
  private readonly lookups = new Map<StoredFile, Lookup>();
  private readonly arities = new Map<string, number>();
  private readonly reported = new Set<string>();

  /** @param platform What the entries refer to without holding it: the JDK and the standard library. */
  constructor(
    private readonly entries: readonly string[],
    private readonly warn: (message: string) => void,
    private readonly platform: DeclarationSource,
  ) {}

  hasPackage(name: string): boolean {
    return this.allPackages().has(name);
  }

  lookup(packageName: string, name: string): Lookup {
    const file = this.filesOf(packageName).get(name);
    if (!file) return [];
    const read = (): Lookup => this.read(file, packageName).filter((declaration) => declaration.name === name);
    return cached(this.lookups, file, () => this.attempt(file, packageName, read) ?? "unreadable");
  }

  packageObjects(packageName: string): readonly string[] {
    return this.fileNames(packageName).filter((name) => name === "package" || name.endsWith("$package"));
  }

  emptyLists(): EmptyLists | null {
    try {
      return this.surveyed();
    } catch {
      // A damaged class gets its warning when it is asked for.
      return null;
    }
  }

  private survey(): EmptyLists | null {
    const classes: ClassDeclaration[] = [];
    let count = 0;
    for (const pkg of this.packages()) if ((count += this.filesOf(pkg).size) > MAX_FILES_TO_SURVEY) return null;
    for (const pkg of this.packages())
      for (const file of this.filesOf(pkg).values())
        if (isTasty(file) || file.read().includes("ScalaSig")) classes.push(...this.read(file, pkg));
    return emptyListsOf(classes);
  }

  /** The packages that hold classes. */
  packages(): string[] {
    return [...this.listings().keys()];
  }

  /** What `lookup` may find in a package. The names of nested classes are among them, and give nothing. */
  fileNames(packageName: string): string[] {
    return [...this.filesOf(packageName).keys()];
  }

  private openEntries(): Map<string, (() => StoredFile[])[]> {
    const listings = new Map<string, (() => StoredFile[])[]>();
    for (const entry of new Set(this.entries)) {
      try {
        for (const [name, list] of openContainer(entry)) cached(listings, name, () => []).push(list);
      } catch (error) {
        this.report(entry, `cannot read it: ${causeOf(error)}. Its classes are unknown.`);
      }
    }
    return listings;
  }

  private filesOf(packageName: string): Map<string, StoredFile> {
    return cached(this.files, packageName, () => {
      const files = new Map<string, StoredFile>();
      for (const file of this.listings()
        .get(packageName)
        ?.flatMap((list) => list()) ?? []) {
        const name = decodeName(file.name.slice(0, -EXTENSION_LENGTH));
        const earlier = files.get(name);
        if (!earlier || (earlier.container === file.container && isTasty(file))) files.set(name, file);
      }
      return files;
    });
  }

  private read(stored: StoredFile, packageName: string): ClassDeclaration[] {
    const isPackage = (name: string): boolean => this.hasPackage(name) || this.platform.hasPackage(name);
    if (isTasty(stored)) return readTasty(stored.read(), isPackage);
    const file = new ClassFile(stored.read());
    const pickle = pickleBytes(file);
    if (pickle) return readPickle(pickle, isPackage);
    if (file.attributes.has("TASTY")) throw new FormatError("its .tasty file is missing");
    const isPartOfAnother = file.attributes.has("Scala") || file.innerClasses.has(file.name);
    return isPartOfAnother ? [] : readJavaClass(file, this.javaContext(stored, packageName));
  }

  private javaContext(stored: StoredFile, packageName: string): JavaContext {
    return {
      classFile: (binaryName) => this.withClassFile(binaryName, (file) => file),
      arity: (binaryName) => cached(this.arities, binaryName, () => this.arity(binaryName)),
      attempt: (read) => this.attempt(stored, packageName, read),
    };
  }

  private withClassFile<T>(binaryName: string, use: (file: ClassFile) => T): T | null {
    const [packageName, name] = splitBinaryName(binaryName);
    const stored = this.filesOf(packageName).get(decodeName(name));
    if (!stored || isTasty(stored)) return null;
    return this.attempt(stored, packageName, () => use(new ClassFile(stored.read())));
  }

  private arity(binaryName: string): number {
    const counted = this.withClassFile(binaryName, typeParamCount);
    if (counted !== null) return counted;
    const [packageName, nestedName] = splitBinaryName(binaryName);
    const [outermost, ...nested] = decodeName(nestedName).split("$");
    const stored = this.filesOf(packageName).get(outermost);
    const source = stored && isTasty(stored) ? this : this.platform;
    const topLevel = source.lookup(packageName, outermost);
    let found = topLevel === "unreadable" ? [] : topLevel;
    for (const name of nested) found = found.flatMap((outer) => memberClasses(outer, name));
    return found.find(({ kind }) => kind === "class")?.typeParams.length ?? 0;
  }

  /** Damage can surface as any exception, a stack overflow included, so every one is taken as damage. */
  private attempt<T>(file: StoredFile, packageName: string, read: () => T): T | null {
    try {
      return read();
    } catch (error) {
      const name = qualify(packageName, file.name);
      this.report(file.container, `cannot read ${name}: ${causeOf(error)}. It is unknown, as is any other like it.`);
      return null;
    }
  }

  private report(entry: string, problem: string): void {
    if (this.reported.has(entry)) return;
    this.reported.add(entry);
    this.warn(`${entry}: ${problem}`);
  }
}

function isTasty(file: StoredFile): boolean {
  return file.name.endsWith(".tasty");
}

function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "ENOENT") return "there is no such file";
  return error instanceof FormatError || code === "EACCES" ? message : `it is damaged (${message})`;
}
