import { successorOf, takesValue } from "./table";

/** What becomes of one option. `from` has two words where the value is an argument of its own. */
export interface OptionChange {
  readonly from: readonly string[];
  /** Empty if the option is dropped. */
  readonly to: readonly string[];
  /** What is lost with it, if that is more than a warning. */
  readonly loss: string | null;
}

/** A Scala 2 module's options as the target's compiler takes them with no complaint. Compiler plugins are dropped. */
export function translateOptions(options: readonly string[], target: string): string[] {
  return optionChanges(options, target).flatMap(({ to }) => to);
}

/** One entry for each option, in order, also for those that stay. `target` is `3.3` or `3.3.7`. */
export function optionChanges(options: readonly string[], target: string): OptionChange[] {
  const changes: OptionChange[] = [];
  const seen = new Set<string>();
  for (let index = 0; index < options.length;) {
    const hasValue = takesValue(options[index]) && index + 1 < options.length;
    const from = options.slice(index, (index += hasValue ? 2 : 1));
    const { to, loss = null } = successorOf(from, target);
    changes.push({ from, to: withoutRepeats(to, seen), loss });
  }
  return changes;
}

export function isUnchanged({ from, to }: OptionChange): boolean {
  return from.length === to.length && from.every((word, index) => word === to[index]);
}

/** Scala 3 warns of an option or a choice that it is given twice, and `-Werror` makes that fatal. */
function withoutRepeats(words: readonly string[], seen: Set<string>): readonly string[] {
  const isNew = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));
  if (!words[0]?.startsWith("-")) return words;
  const [, name, choices] = /^(-(?:Wunused|language|Xlint|Wshadow)):(.+)$/.exec(words[0]) ?? [];
  if (name === undefined) return isNew(words.join(":").replace("-Xfatal-warnings", "-Werror")) ? words : [];
  const fresh = choices.split(",").filter((choice) => isNew(`${name}:${choice}`));
  return fresh.length > 0 ? [`${name}:${fresh.join(",")}`] : [];
}
