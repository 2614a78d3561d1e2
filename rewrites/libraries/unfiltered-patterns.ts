import { defineRule, type FileContext } from "../../core/engine";
import { lineStart, moved, replace } from "../../core/print";
import { isIrrefutable, testsLength } from "../../core/refactor";
import {
  classesOf,
  findMembers,
  hasGaps,
  implicitBoundBy,
  isImplicit,
  isScala2,
  libraryFactsOf,
  nameOf,
  type Type,
} from "../../core/semantics";
import { freshName, type Generator, needsBackquotes, type Pattern, walk } from "../../core/syntax";
import { addEnumerator } from "./shared/enumerators";
import { lowerFirst } from "./shared/instances";

const WITH_PLUGIN = { compilerOptions: ["-Xplugin:better-monadic-for"] };

export const unfilteredPatterns = defineRule({
  name: "unfiltered-patterns",
  summary:
    "Take apart a generator's value in a step of its own, where a compiler plugin kept its pattern from filtering.",
  description:
    "With such a [plugin](../libraries.md), a pattern left of `<-` needs no `withFilter`, and throws if it does not " +
    "match. Scala 3.3 calls `withFilter` for every pattern, and no version throws there. A definition inside the `for` " +
    "does as the plugin did. A pattern that cannot fail stays where the value has `withFilter`, and from 3.4 on.",
  presets: ["port"],
  minTarget: "2.12",
  phase: "port",
  looks: "once",
  filter: /<-|←/,
  examples: [
    {
      ...WITH_PLUGIN,
      before: "def sum(e: Either[String, (Int, Int)]) = for ((a, b) <- e) yield a + b",
      after: "def sum(e: Either[String, (Int, Int)]) = for (pair <- e; (a, b) = pair) yield a + b",
    },
    { ...WITH_PLUGIN, unchanged: "val ns = for ((n, _) <- List(1 -> 2)) yield n", why: "a list has `withFilter`" },
  ],
  intends: ["conversion", "implicit-argument", "implied-call"],
  visit: { Generator: checkGenerator },
});

function checkGenerator(generator: Generator, context: FileContext): void {
  const { file, project, types, report } = context;
  const { pattern } = generator;
  if (generator.hasCase || isVariable(pattern) || !isScala2(file)) return;
  const hasPlugin = libraryFactsOf(project).stopsFiltering(file.module.compilerOptions);
  if (!hasPlugin && context.targets("3.4")) return;
  const canFail = testsLength(pattern, types) || isIrrefutable(pattern, types) !== true;
  if (!hasPlugin && canFail) return;
  // A plugin of the build tool may add the compiler plugin unseen. Code that lacks `withFilter` proves that it is there.
  if (!canFail && (context.targets("3.4") || (canFilter(generator, context) ?? !hasPlugin))) return;
  if (bindsImplicit(pattern, context)) return;

  const padded = (text: string): string =>
    isAligned(generator, context) ? text.padEnd(pattern.end - pattern.start) : text;
  if (pattern.kind === "PatParens" && isVariable(pattern.pattern)) {
    return report.change(pattern, "drop the parentheses", replace(pattern, padded(context.textOf(pattern.pattern))));
  }
  const name = nameFor(generator, context);
  const definition = [moved(pattern), ` = ${name}`, canFail ? ": @unchecked" : ""];
  const patch = [replace(pattern, padded(name)), addEnumerator(generator, definition, context.source)];
  report.change(pattern, "match the value in a step of its own", patch);
}

function isVariable(pattern: Pattern): boolean {
  if (pattern.kind === "PatTyped") return isVariable(pattern.pattern);
  return pattern.kind === "PatVar" || pattern.kind === "PatWildcard";
}

/** Undefined if the value's type, or what may be added to it, is not known. */
function canFilter({ rhs }: Generator, { types }: FileContext): boolean | undefined {
  const type = types.typeOf(rhs);
  const has = (holder: Type): boolean =>
    ["withFilter", "filter"].some((name) => findMembers(holder, name, false).length > 0);
  if (has(type)) return true;
  const { enrichments } = types;
  if ((hasGaps(type) && classesOf(type).length > 0) || type.kind === "unknown" || enrichments.hasGapsAt(rhs))
    return undefined;
  const adders = [
    ...enrichments.addersAt("withFilter", rhs),
    ...enrichments.holdersFor(type).flatMap((holder) => enrichments.addersIn("withFilter", holder)),
  ];
  return adders.some((adder) => enrichments.mayTake(adder, type)) ? undefined : false;
}

/** `implicit-patterns` sees to those. */
function bindsImplicit(pattern: Pattern, { project }: FileContext): boolean {
  let found = false;
  walk(pattern, (node) => void (found ||= implicitBoundBy(node, project) !== null));
  return found;
}

function nameFor({ pattern, parent }: Generator, { source, types }: FileContext): string {
  const extractor = pattern.kind === "PatExtract" ? nameOf(pattern.extractor) : null;
  const tuple = pattern.kind === "PatTuple" && (["pair", "triple"][pattern.elements.length - 2] ?? "tuple");
  const isPlain = extractor !== null && /^\p{Lu}\w*$/u.test(extractor) && extractor !== "Some";
  const base = tuple || (isPlain && !needsBackquotes(lowerFirst(extractor)) ? lowerFirst(extractor) : "value");
  // It must hide nothing that the `for` uses, be it by name or as an implicit.
  const taken = source.tokens.names(parent ?? pattern);
  if (types.resolve(base, "term", pattern)?.members.some(({ sym }) => isImplicit(sym))) taken.add(base);
  return freshName(base, taken);
}

/** Whether its arrow stands under that of another generator. */
function isAligned(generator: Generator, { source }: FileContext): boolean {
  const columnOf = ({ pattern }: Generator): number => {
    const arrow = source.tokens.after(pattern.end)?.start ?? pattern.end;
    return arrow - lineStart(source.text, arrow);
  };
  const siblings = generator.parent?.kind === "For" ? generator.parent.enumerators : [];
  return siblings.some(
    (other) => other !== generator && other.kind === "Generator" && columnOf(other) === columnOf(generator),
  );
}
