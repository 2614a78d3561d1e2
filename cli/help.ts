import type { Argv } from "yargs";
import { PRESETS } from "../core/engine/rule";
import { TARGETS } from "../core/util/versions";
import { type CommandName, COMMANDS, FORMATS, spellingsOf, SUBCOMMANDS } from "./flags";

/** The first argument of the calls that the completion script makes. */
export const COMPLETION_REQUEST = "--get-yargs-completions";

const CHOICES = new Map<string, readonly string[]>([
  ["--preset", PRESETS],
  ["--target", TARGETS],
  ["--format", FORMATS],
]);

async function newYargs(): Promise<Argv> {
  const { default: yargs } = await import("yargs");
  return yargs([]).scriptName("migrate").locale("en").version(false).help(false);
}

export async function helpFor(name: CommandName): Promise<string> {
  const { usage, summary, flags } = COMMANDS[name];
  const help = (await newYargs())
    .usage(`$0 ${usage}\n\n${summary}`)
    .options(flags)
    .wrap(Math.min(120, process.stdout.columns || 120))
    .epilogue("Exit status: 0 done; 1 --check, --diff or --strict found something; 2 bad usage, or a file failed.");
  for (const other of name === "rewrite" ? SUBCOMMANDS : [])
    help.command(COMMANDS[other].usage, COMMANDS[other].summary);
  return help.getHelp();
}

export async function printCompletionScript(): Promise<void> {
  (await newYargs()).showCompletionScript();
}

/** `words` are those typed so far, after the command's name. With no answer, the shell offers files. */
export async function completions(
  words: readonly string[],
  ruleNames: () => Promise<string[]>,
): Promise<readonly string[]> {
  const [previous, current] = [words.at(-2) ?? "", words.at(-1) ?? ""];
  if (["--rule", "--skip", "explain"].includes(previous)) return ruleNames();
  if (current.startsWith("-")) return spellingsOf(COMMANDS[SUBCOMMANDS.find((name) => name === words[0]) ?? "rewrite"]);
  return CHOICES.get(previous) ?? (words.length === 1 && current !== "" ? SUBCOMMANDS : []);
}
