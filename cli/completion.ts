import { PRESETS } from "../core/engine/rule";
import { TARGETS } from "../core/util/versions";
import { COMMANDS, FORMATS, spellingsOf, SUBCOMMANDS } from "./flags";

const CHOICES = new Map<string, readonly string[]>([
  ["--preset", PRESETS],
  ["--target", TARGETS],
  ["--format", FORMATS],
]);

/** `words` are those typed so far, after the command's name. With no answer, the shell offers files. */
export async function completions(words: readonly string[], ruleNames: () => Promise<string[]>): Promise<string[]> {
  const [previous, current] = [words.at(-2) ?? "", words.at(-1) ?? ""];
  if (["--rule", "--skip", "explain"].includes(previous)) return ruleNames();
  if (current.startsWith("-")) return spellingsOf(COMMANDS[SUBCOMMANDS.find((name) => name === words[0]) ?? "rewrite"]);
  return [...(CHOICES.get(previous) ?? (words.length === 1 && current !== "" ? SUBCOMMANDS : []))];
}
