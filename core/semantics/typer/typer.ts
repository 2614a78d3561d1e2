import { sourceOf, type Node } from "../../syntax";
import type { Sym } from "../model/symbols";
import type { Project, ProjectFile } from "../project";
import { Implicits } from "./implicits/implicits";
import { Constraints } from "./relations/constraints";
import { Joins } from "./relations/joins";
import { Specificity } from "./relations/specificity";
import { Subtyping } from "./relations/subtyping";
import { Access } from "./source/access";
import { Exports } from "./source/exports";
import { Namer } from "./source/namer";
import { Names } from "./source/names";
import { isScala2 } from "./source/scope";
import { Scopes } from "./source/scopes";
import { Signatures } from "./source/signatures";
import { Synthetics } from "./source/synthetics";
import { Templates } from "./source/templates";
import { TypeTrees } from "./source/type-trees";
import { Adaptation } from "./typing/adaptation";
import { Applicability } from "./typing/applicability";
import { CallSyntax } from "./typing/call-syntax";
import { Callees } from "./typing/callees";
import { Calls } from "./typing/calls";
import { Comprehensions } from "./typing/comprehensions";
import { Constructors } from "./typing/constructors";
import { Expressions } from "./typing/expressions";
import { Extractors } from "./typing/extractors";
import { Facts } from "./typing/facts";
import { Lambdas } from "./typing/lambdas";
import { Overloads } from "./typing/overloads";
import { Patterns } from "./typing/patterns";
import { Roots } from "./typing/roots";
import { Packages } from "./universe/packages";
import { sourcePackagesOf, type SourcePackage } from "./universe/source-packages";
import { Standard } from "./universe/standard";
import { Universe } from "./universe/universe";

/** The parts of the typer for one state of a project. They call each other through this object. */
export class Typer {
  readonly universe: Universe;
  readonly packages: Packages = new Packages(this);
  readonly std: Standard;

  readonly namer: Namer = new Namer(this);
  readonly scopes: Scopes = new Scopes(this);
  readonly names: Names = new Names(this);
  readonly access: Access = new Access(this);
  readonly signatures: Signatures = new Signatures(this);
  readonly templates: Templates = new Templates(this);
  readonly synthetics: Synthetics = new Synthetics(this);
  readonly exports: Exports = new Exports(this);
  readonly typeTrees: TypeTrees = new TypeTrees(this);

  readonly constraints: Constraints = new Constraints(this);
  readonly subtyping: Subtyping = new Subtyping(this);
  readonly joins: Joins = new Joins(this);
  readonly specificity: Specificity = new Specificity(this);

  readonly facts: Facts = new Facts();
  readonly roots: Roots = new Roots(this);
  readonly expressions: Expressions = new Expressions(this);
  readonly callSyntax: CallSyntax = new CallSyntax(this);
  readonly callees: Callees = new Callees(this);
  readonly calls: Calls = new Calls(this);
  readonly overloads: Overloads = new Overloads(this);
  readonly applicability: Applicability = new Applicability(this);
  readonly adaptation: Adaptation = new Adaptation(this);
  readonly lambdas: Lambdas = new Lambdas(this);
  readonly constructors: Constructors = new Constructors(this);
  readonly comprehensions: Comprehensions = new Comprehensions(this);
  readonly patterns: Patterns = new Patterns(this);
  readonly extractors: Extractors = new Extractors(this);
  readonly implicits: Implicits = new Implicits(this);

  /** Some file is written for Scala 3, so that its library and context functions are in play. */
  readonly usesScala3: boolean;
  private readonly filesByPath: ReadonlyMap<string, ProjectFile>;

  private knownSourcePackages: ReadonlyMap<string, SourcePackage> | null = null;

  /** `previous` must not be used again. */
  constructor(
    readonly project: Project,
    previous?: Typer,
  ) {
    this.usesScala3 = project.files.some((file) => !isScala2(file));
    this.filesByPath = new Map(project.files.map((file) => [file.path, file]));
    this.universe = previous?.universe.handOverTo(this) ? previous.universe : new Universe(this);
    this.std = new Standard(this.packages, this.universe.packageNamed("scala"));
  }

  get sourcePackages(): ReadonlyMap<string, SourcePackage> {
    return (this.knownSourcePackages ??= sourcePackagesOf(this.project.files));
  }

  fileOf(node: Node): ProjectFile {
    const file = this.filesByPath.get(sourceOf(node).path);
    if (file === undefined) throw new Error("The node is not part of a file of the project");
    return file;
  }

  textOf(node: Node): string {
    return this.fileOf(node).text.slice(node.start, node.end);
  }

  /** The object of a class or an opaque type, or the class of an object. */
  companionOf(sym: Sym): Sym | null {
    const { owner, name } = sym;
    if (sym.file !== null || owner === null) return this.namer.companionOf(sym);
    const namesakes =
      owner.kind === "package" ? this.packages.classesNamed(owner, name) : owner.declarations.get(name, !sym.isType);
    return namesakes?.find((other) => (sym.isType ? other.kind === "object" : other.isType)) ?? null;
  }
}
