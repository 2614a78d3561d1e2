import { combineSources, type DeclarationSource, openClasspath, standardLibrary } from "../../core/classpath";
import { javaSources } from "../../core/semantics/java";
import type { Build } from "../builds";
import type { Notice } from "../reports/model";

interface Text {
  readonly path: string;
  readonly text: string;
}

/** All that a project's Scala files can refer to. A run whose rules ask for no types never opens any of it. */
export class Libraries implements DeclarationSource {
  readonly notices: Notice[] = [];
  private opened: DeclarationSource | null = null;

  constructor(
    private readonly build: Build,
    private readonly classpath: readonly string[] | null,
    private readonly readJavaFiles: () => readonly Text[],
  ) {}

  hasPackage(name: string): boolean {
    return this.open().hasPackage(name);
  }

  lookup(packageName: string, name: string): ReturnType<DeclarationSource["lookup"]> {
    return this.open().lookup(packageName, name);
  }

  packageObjects(packageName: string): readonly string[] {
    return this.open().packageObjects(packageName);
  }

  private open(): DeclarationSource {
    if (this.opened !== null) return this.opened;
    const warn = (message: string): void => void this.notices.push({ level: "warning", message });
    const { entries, warnings } =
      this.classpath === null ? this.build.classpath() : { entries: this.classpath, warnings: [] };
    warnings.forEach(warn);
    const compiled = combineSources([openClasspath(entries, warn), standardLibrary()]);
    return (this.opened = combineSources([javaSources(this.readJavaFiles(), compiled, warn), compiled]));
  }
}
