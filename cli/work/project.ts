import { extname } from "node:path";
import type { Module, ProjectFile } from "../../core/semantics/project";
import { detectDialect, type Dialect, type FileOutline, outlineOf, parse, type SourceFile } from "../../core/syntax";
import type { Build } from "../builds";
import { causeOf } from "../errors";
import { hashOf } from "../files/hash";
import { portablePath } from "../files/paths";
import { readSource, type SourceText } from "../files/read";
import { liesInScala2Folder } from "../files/select";
import { fileProblem, type Problem } from "../reports/model";
import type { FactCache } from "./cache";

const VERSION_OF_DIALECT: Record<Dialect, string> = { scala2: "2.13", scala3: "3.3" };

/** Reads a project's files. Nothing is parsed until it is asked for. */
export class Loader {
  private readonly variants = new Map<Module, Map<string, Module>>();

  constructor(
    readonly build: Build,
    private readonly cwd: string,
    private readonly from: string | null,
    private readonly cache: FactCache | null,
  ) {}

  load(realPath: string, read: () => SourceText = () => readSource(realPath)): DiskFile | Problem {
    const path = portablePath(this.cwd, realPath);
    try {
      const source = read();
      if (!source.text.includes("\n") && source.text.trimEnd().includes("\r")) {
        throw new Error(
          "its lines end in a bare CR, which Scala does not take for a line end; save it with LF or CRLF",
        );
      }
      return new DiskFile(this, path, realPath, source);
    } catch (error) {
      return fileProblem("read", path, `cannot be read: ${causeOf(error)}`);
    }
  }

  /** The build's module, at the version that `--from` gives, else the build, else the file's own syntax. */
  moduleOf(file: DiskFile): Module {
    const declared = this.build.moduleOf(file.realPath, file.text);
    if (this.from !== null) return this.atVersion(declared, this.from);
    if (declared.scalaVersion !== "") return declared;
    const dialect = this.remember(file, "dialect", () => detectDialect(file.text));
    return this.atVersion(declared, VERSION_OF_DIALECT[dialect]);
  }

  remember<Fact>(file: DiskFile, name: string, compute: () => Fact): Fact {
    return this.cache === null ? compute() : this.cache.get(`${file.hash} ${name}`, compute);
  }

  private atVersion(module: Module, scalaVersion: string): Module {
    const variants = this.variants.get(module) ?? new Map<string, Module>();
    this.variants.set(module, variants);
    const known = variants.get(scalaVersion);
    if (known !== undefined) return known;
    const variant = { ...module, scalaVersion, dependencies: null as Module["dependencies"] };
    variants.set(scalaVersion, variant);
    // Versions guessed file by file split a module in two, so no list of dependencies would be complete.
    if (this.from !== null) {
      variant.dependencies = module.dependencies?.map((other) => this.atVersion(other, scalaVersion)) ?? null;
    }
    return variant;
  }
}

export class DiskFile implements ProjectFile {
  readonly text: string;
  readonly scala2Only: boolean;
  private knownHash: string | null = null;
  private knownModule: Module | null = null;
  private knownOutline: FileOutline | null = null;
  private knownSyntax: SourceFile | null = null;

  constructor(
    private readonly loader: Loader,
    readonly path: string,
    readonly realPath: string,
    readonly source: SourceText,
  ) {
    this.text = source.text;
    this.scala2Only = liesInScala2Folder(realPath, loader.build.root);
  }

  get hash(): string {
    return (this.knownHash ??= hashOf(this.source.bytes));
  }

  get module(): Module {
    return (this.knownModule ??= this.loader.moduleOf(this));
  }

  get outline(): FileOutline {
    return (this.knownOutline ??= this.loader.remember(this, `outline ${this.dialect} ${extname(this.path)}`, () =>
      outlineOf(this.syntax),
    ));
  }

  get syntax(): SourceFile {
    return (this.knownSyntax ??= parse(this.text, { path: this.path, dialect: this.dialect }));
  }

  private get dialect(): Dialect {
    return this.scala2Only || this.module.scalaVersion.startsWith("2.") ? "scala2" : "scala3";
  }
}
