import { isUnchanged, type OptionChange, optionChanges, translateOptions } from "../options";

/** The changes to one list of options, where a successor is left out if the build has it among the `present` ones. */
export function changesBeside(present: readonly string[], words: readonly string[], target: string): OptionChange[] {
  const alone = optionChanges(words, target).map(({ from }) => optionChanges(from, target)[0]);
  const taken = translateOptions([...present, ...alone.filter(isUnchanged).flatMap(({ from }) => from)], target);
  return alone.map((change) => {
    if (isUnchanged(change)) return change;
    const to = translateOptions([...taken, ...change.to], target).slice(taken.length);
    taken.push(...to);
    return { ...change, to };
  });
}

export function describeOptionChange({ from, to, loss }: OptionChange): string {
  const change = to.length === 0 ? `Scala 3 does without ${from.join(" ")}` : `${from.join(" ")} -> ${to.join(" ")}`;
  return loss === null ? change : `${change}: ${loss}`;
}
