import { cached, once } from "../../util/memo";
import type { ClassDeclaration, DeclarationSource } from "../declarations";
import { qualify, withEnclosingPackages } from "../names";
import { RecordReader, RecordWriter } from "./records";

export interface IndexedPackage {
  readonly name: string;
  readonly packageObjects: readonly string[];
  readonly classes: ReadonlyMap<string, readonly ClassDeclaration[]>;
}

export interface Index extends Omit<DeclarationSource, "emptyLists"> {
  /** Dotted, of the top-level classes and objects. */
  classNames(): string[];
}

/** Names, each with the offset of what it stands for. */
type Directory = readonly (readonly [name: string, offset: number])[];

interface StoredPackage {
  readonly packageObjects: readonly string[];
  readonly classes: Directory;
}

export function writeIndex(packages: readonly IndexedPackage[]): Buffer {
  const writer = new RecordWriter();
  const directory: Directory = packages.map(({ name, packageObjects, classes }) => {
    const stored: StoredPackage = {
      packageObjects,
      classes: [...classes].map(([className, declarations]) => [className, writer.add(declarations)]),
    };
    return [name, writer.add(stored)];
  });
  return writer.finish(directory);
}

/** Decodes a package's directory, a class and a class's members each when they are first asked for. */
export function readIndex(load: () => Buffer): Index {
  const records = once(() => new RecordReader(load(), "members"));
  const offsets = once(() => new Map(records().root<Directory>()));
  const allPackages = once(() => withEnclosingPackages(offsets().keys()));
  const packages = new Map<string, { packageObjects: readonly string[]; classes: Map<string, number> }>();
  const classes = new Map<number, readonly ClassDeclaration[]>();

  const packageNamed = (name: string): NonNullable<ReturnType<typeof packages.get>> =>
    cached(packages, name, () => {
      const offset = offsets().get(name);
      const stored = offset === undefined ? null : records().at<StoredPackage>(offset);
      return { packageObjects: stored?.packageObjects ?? [], classes: new Map(stored?.classes) };
    });

  return {
    hasPackage: (name) => allPackages().has(name),
    lookup(packageName, name) {
      const offset = packageNamed(packageName).classes.get(name);
      return offset === undefined ? [] : cached(classes, offset, () => records().at<ClassDeclaration[]>(offset));
    },
    packageObjects: (packageName) => packageNamed(packageName).packageObjects,
    classNames: () =>
      [...offsets().keys()].flatMap((pkg) => [...packageNamed(pkg).classes.keys()].map((name) => qualify(pkg, name))),
  };
}
