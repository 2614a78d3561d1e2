import type { ReportedModule } from "../../builds/reported";

/** The modules that stay on Scala 2, each with its reason. */
export class Stays {
  private readonly reasons = new Map<string, string>();

  constructor(
    private readonly modules: readonly ReportedModule[],
    private readonly isCross: boolean,
  ) {}

  reasonOf({ name }: Pick<ReportedModule, "name">): string | null {
    return this.reasons.get(name) ?? null;
  }

  /** With it stay the modules that cannot move without it. */
  add(module: ReportedModule, reason: string): void {
    if (this.reasons.has(module.name)) return;
    this.reasons.set(module.name, reason);
    const dependsOn = (a: ReportedModule, b: ReportedModule): boolean => dependenciesOf(a, this.modules).includes(b);
    for (const other of this.modules) {
      if (other.directory !== module.directory && sharesSources(other, module)) {
        this.add(other, `it shares its sources with ${module.name}, which stays`);
      } else if (dependsOn(module, other) && !this.isCross) {
        this.add(other, `${module.name}, which stays, depends on it`);
      } else if (dependsOn(other, module) && (this.isCross || !module.version?.startsWith("2.13"))) {
        // Outside a cross-build, Scala 3 can use what 2.13 has compiled, but for its macros.
        this.add(other, `it depends on ${module.name}, which stays`);
      }
    }
  }
}

export function dependenciesOf(module: ReportedModule, all: readonly ReportedModule[]): ReportedModule[] {
  const seen = module.sourceSets.flatMap(({ dependsOn }) => dependsOn);
  return all.filter((other) => other !== module && other.sourceSets.some(({ name }) => seen.includes(name)));
}

function sharesSources(a: ReportedModule, b: ReportedModule): boolean {
  return a.sourceSets[0].folders.some((folder) => b.sourceSets[0].folders.includes(folder));
}
