import { extname } from "node:path";
import type { Build, BuildModule } from "../builds";
import type { Module, ProjectFile } from "../semantics/project";
import {
  commonPrerelease,
  type FileOutline,
  Lines,
  mayBePrerelease,
  outlineOf,
  parseDetecting,
  parseFor,
  type SourceFile,
  versionOfSource,
} from "../syntax";
import { hasSourceFeature } from "../syntax/source-features";
import { causeOf } from "../util/errors";
import { hashOf } from "../util/hash";
import { portablePath } from "../util/paths";
import type { FactCache } from "./cache/facts";
import type { DecodedText } from "../util/encoding";
import { isRoutes, isTemplate } from "./files/kinds";
import { readSource } from "./files/read";
import { fileProblem, type Problem } from "./problems";
import { standInFor } from "./templates";

/** Reads a project's files. Nothing is parsed until it is asked for. */
export class Loader {
  private readonly variants = new Map<Module, Map<string, Module>>();
  private knownPrerelease: string | null | undefined = undefined;

  constructor(
    readonly build: Build,
    private readonly cwd: string,
    private readonly from: string | null,
    private readonly cache: FactCache | null,
    /** The files whose syntax may tell which release of Dotty the others are written for. */
    private readonly peers: () => Iterable<DiskFile> = () => [],
  ) {}

  /** Load all of a project's files before any is asked for its module: their directives speak for each other. */
  load(realPath: string, seenAt = realPath, read = (): DecodedText => readSource(realPath)): DiskFile | Problem {
    const path = portablePath(this.cwd, realPath);
    try {
      const source = read();
      if (isStandIn(seenAt)) {
        const text = standInFor(path, source.text, this.build.moduleOf(seenAt));
        return new DiskFile(this, path, realPath, seenAt, { ...source, text });
      }
      if (!source.text.includes("\n") && source.text.trimEnd().includes("\r")) {
        throw new Error(
          "its lines end in a bare CR, which Scala does not take for a line end; save it with LF or CRLF",
        );
      }
      this.build.noteDirectives(seenAt, source.text);
      return new DiskFile(this, path, realPath, seenAt, source);
    } catch (error) {
      return fileProblem("read", path, `cannot be read: ${causeOf(error)}`);
    }
  }

  /** The build's module, at the version that `--from` gives, else the build, else the syntax. */
  moduleOf(file: DiskFile): Module {
    const declared = file.declaredModule;
    if (this.from !== null) return this.atVersion(declared, this.from);
    if (declared.scalaVersion !== "") return declared;
    return this.atVersion(declared, this.prerelease ?? file.apparentVersion);
  }

  private get prerelease(): string | null {
    if (this.knownPrerelease !== undefined) return this.knownPrerelease;
    const witnesses = [...this.peers()].filter(
      ({ text, declaredModule }) => declaredModule.scalaVersion === "" && mayBePrerelease(text),
    );
    return (this.knownPrerelease = commonPrerelease(witnesses.map((file) => file.apparentVersion)));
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
  private knownDeclaredModule: BuildModule | null = null;
  private knownHash: string | null = null;
  private knownModule: Module | null = null;
  private knownOutline: FileOutline | null = null;
  private knownSyntax: SourceFile | null = null;
  private knownLines: Lines | null = null;
  private detected: SourceFile | null = null;

  constructor(
    private readonly loader: Loader,
    readonly path: string,
    readonly realPath: string,
    /** The path by which the build knows it. */
    readonly seenAt: string,
    readonly source: DecodedText,
  ) {
    this.text = source.text;
    const role = loader.build.roleOf(seenAt)?.kind;
    this.scala2Only = role === "scala2" || role === "plugin";
  }

  get declaredModule(): BuildModule {
    return (this.knownDeclaredModule ??= this.loader.build.moduleOf(this.seenAt));
  }

  get hash(): string {
    return (this.knownHash ??= hashOf(this.text));
  }

  get module(): Module {
    return (this.knownModule ??= this.loader.moduleOf(this));
  }

  get outline(): FileOutline {
    return (this.knownOutline ??= this.loader.remember(this, `outline ${this.version} ${extname(this.path)}`, () =>
      outlineOf(this.syntax),
    ));
  }

  get syntax(): SourceFile {
    if (this.knownSyntax !== null) return this.knownSyntax;
    const { version, detected } = this;
    const fits = detected !== null && versionOfSource(detected) === version && !this.hasLeadingInfix;
    return (this.knownSyntax = fits ? detected : parseFor(version, this.text, this.path, this.hasLeadingInfix));
  }

  get isParsed(): boolean {
    return this.knownSyntax !== null;
  }

  get lines(): Lines {
    return (this.knownLines ??= new Lines(this.text));
  }

  /** Whether another text would parse in this file's place. */
  parses(text: string): boolean {
    return parseFor(this.version, text, this.path, this.hasLeadingInfix).errors.length === 0;
  }

  release(): void {
    this.knownSyntax = this.detected = null;
  }

  /** The version that the file's own syntax points to. */
  get apparentVersion(): string {
    return this.loader.remember(this, "version", () =>
      versionOfSource((this.detected ??= parseDetecting(this.text, this.path))),
    );
  }

  private get hasLeadingInfix(): boolean {
    return hasSourceFeature(this.declaredModule, "leading-infix");
  }

  private get version(): string {
    // The indentation of a stand-in is that of its markup, and means nothing.
    return this.scala2Only || isStandIn(this.seenAt) ? "2.13" : this.module.scalaVersion;
  }
}

function isStandIn(path: string): boolean {
  return isTemplate(path) || isRoutes(path);
}
