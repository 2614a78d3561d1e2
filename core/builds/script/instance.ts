import type { ClassDef, Init, TypeNode } from "../../syntax";
import type { Evaluator } from "./evaluator";
import { ScriptScope } from "./scope";
import { type Members, UNKNOWN, type Value, is, term } from "./values";

/** A class or trait of the script, which objects can extend. */
export class Blueprint implements Members {
  readonly kind = "object";

  constructor(
    readonly definition: ClassDef,
    readonly scope: ScriptScope,
  ) {}

  member(): undefined {
    return undefined;
  }
}

/** The key of a class in a scope, apart from the term of the same name. */
export function typeKey(name: string): string {
  return `type ${name}`;
}

/** An object with the bodies of all that it extends. */
export class Instance implements Members {
  readonly kind = "object";
  /** The parents that come from the build tool or a plugin, by simple name. */
  readonly foreignParents = new Map<string, { readonly init: Init; readonly scope: ScriptScope }>();
  /** One scope for each body, the one that overrides the others last. */
  private readonly layers: ScriptScope[] = [];
  private readonly mixedIn = new Set<ClassDef>();

  /** `defaults` are the members that its foreign parents give it. */
  constructor(
    private readonly evaluator: Evaluator,
    blueprint: Blueprint,
    readonly defaults = new Map<string, Value>(),
  ) {
    this.mixIn(blueprint, []);
  }

  member(name: string, layers = this.layers): Value | undefined {
    for (const layer of layers.toReversed()) {
      const value = layer.own(name);
      if (value !== undefined) return value;
    }
    return this.defaults.get(name);
  }

  /** The objects that are declared in it, by name. */
  get objectNames(): string[] {
    return [...this.mixedIn].flatMap(({ template }) =>
      (template.body?.statements ?? []).flatMap((statement) =>
        statement.kind === "ClassDef" && statement.keyword === "object" ? [statement.name.value] : [],
      ),
    );
  }

  private mixIn({ definition, scope: outer }: Blueprint, args: readonly (() => Value)[]): void {
    if (this.mixedIn.has(definition)) return;
    this.mixedIn.add(definition);
    const layer = new ScriptScope(outer, (name) => (name === "super" ? undefined : this.member(name)));
    for (const [index, { name }] of (definition.paramClauses[0]?.params ?? []).entries()) {
      if (name && args[index]) layer.define(name.value, args[index]);
    }
    for (const init of definition.template.parents) {
      const parent = this.evaluator.classOf(init.type, outer);
      const values = init.argLists[0]?.values ?? [];
      if (!parent) this.foreignParents.set(simpleName(init.type), { init, scope: outer });
      else {
        this.mixIn(
          parent,
          values.map((value) => () => this.evaluator.evaluate(value, outer)),
        );
      }
    }
    const below = [...this.layers];
    const inherited: Members = { kind: "object", member: (name) => this.member(name, below) ?? term(null, "super") };
    layer.define("super", () => inherited);
    for (const self of ["this", definition.template.body?.self?.name.value ?? "this"]) layer.define(self, () => this);
    this.layers.push(layer);
    this.evaluator.declare(definition.template.body?.statements ?? [], layer);
  }
}

export function simpleName(type: TypeNode): string {
  if (type.kind === "TypeApplied") return simpleName(type.constructor);
  return type.kind === "TypeName" ? type.name : type.kind === "TypeSelect" ? type.name.value : "";
}

export function memberOf(value: Value, name: string): Value {
  return (is(value, "object") ? value.member(name) : undefined) ?? UNKNOWN;
}
