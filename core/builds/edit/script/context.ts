import { ancestors, type Expr, type Node } from "../../../syntax";
import { cached } from "../../../util/memo";
import type { BuildFiles } from "../files";
import { type BuildPlan, keepsScala2 } from "../plan";
import type { Flow } from "./flow";
import { UnderVersion } from "./versions";

/** What differs between the tools whose builds are Scala code. */
export interface ScriptTool {
  /** The scripts as they are now. */
  flow(): Flow;
  /** Code that is true under Scala 3. */
  readonly isScala3: string;
  /** Whether that code may stand at the node. */
  canAskVersion(node: Node): boolean;
  /** Whether it is evaluated once, with one Scala version, for all the modules. */
  isBuildWide(node: Node): boolean;
  /** The expressions that give, or take away, compiler options. */
  optionSettings(): { readonly value: Expr; readonly removes: boolean }[];
  /** The directory of the one module that the node is part of the definition of. */
  ownerOf(node: Node): string | null;
}

/** One editor's work on the scripts of a build. */
export class ScriptEdit {
  private readonly versions = new WeakMap<Flow, Map<string, UnderVersion>>();

  constructor(
    readonly files: BuildFiles,
    readonly tool: ScriptTool,
    readonly plan: BuildPlan,
  ) {}

  get flow(): Flow {
    return this.tool.flow();
  }

  under(version: string): UnderVersion {
    const { flow } = this;
    if (!this.versions.has(flow)) this.versions.set(flow, new Map());
    return cached(this.versions.get(flow) as Map<string, UnderVersion>, version, () => new UnderVersion(flow, version));
  }

  /** Which compilers will get what stands at the node. */
  readersOf(node: Node): "scala2" | "scala3" | "both" {
    const { plan } = this;
    const owner = this.tool.ownerOf(node);
    const owners = plan.modules.filter(({ directory }) => directory === owner);
    if (!this.under(plan.target).reaches(node) || (owners.length > 0 && !owners.some(({ moves }) => moves))) {
      return "scala2";
    }
    if (!keepsScala2(plan) || (owners.length > 0 && !plan.isCross)) return "scala3";
    const versions = new Set(plan.modules.flatMap(({ version, crossVersions }) => [version, ...crossVersions]));
    return [...versions].some((version) => version.startsWith("2") && this.under(version).reaches(node))
      ? "both"
      : "scala3";
  }

  /** Whether a test of the version at the node would tell the modules that move from those that stay. */
  canAsk(node: Node): boolean {
    return this.tool.canAskVersion(node) && (this.plan.isCross || !this.tool.isBuildWide(node));
  }

  /** Whether the list can become `list ++ (if ..)` where it stands. */
  canSplit(list: Node): boolean {
    const { parent } = list;
    const isOperand = parent?.kind === "Infix" && !/^(\+\+=?|:=|--=)$/.test(parent.operator.value);
    const isInFunction = [...ancestors(list)].some(({ kind }) => kind === "Lambda" || kind === "PlaceholderLambda");
    return this.canAsk(list) && parent?.kind !== "Select" && parent?.kind !== "Splat" && !isOperand && !isInFunction;
  }
}
