import { type Value, is } from "./values";

export type Lookup = (name: string) => Value | undefined;

/** The names that an expression sees: those defined here, then imported ones, then the enclosing scope's. */
export class ScriptScope {
  private readonly definitions = new Map<string, () => Value>();
  private readonly imports: Lookup[] = [];

  constructor(
    private readonly outer: ScriptScope | null,
    /** Asked first: an object's members, which may override the ones written here. */
    private readonly members?: Lookup,
  ) {}

  define(name: string, compute: () => Value): void {
    this.definitions.set(name, compute);
  }

  /** `source` is evaluated on first use, since it may be defined further down. */
  import(source: () => Value, nameInSource: (name: string) => string | undefined): void {
    let isResolving = false;
    let resolved: Value | undefined;
    this.imports.push((name) => {
      const member = nameInSource(name);
      if (member === undefined || isResolving) return undefined;
      isResolving = true;
      resolved ??= source();
      isResolving = false;
      return is(resolved, "object") ? resolved.member(member) : undefined;
    });
  }

  get names(): string[] {
    return [...this.definitions.keys()];
  }

  own(name: string): Value | undefined {
    return this.definitions.get(name)?.();
  }

  lookup(name: string): Value | undefined {
    let found = this.members?.(name) ?? this.own(name);
    for (const imported of this.imports) found ??= imported(name);
    return found ?? this.outer?.lookup(name);
  }
}
