import yargs, { type Argv, type Options } from "yargs";
import { PRESETS } from "../core/engine/rule";
import { TARGETS } from "../core/engine/version";
import { version } from "../package.json";
import { UserError } from "./errors";
import { BULK_FLAGS, CONFIG_FLAGS, FILE_FLAGS, type Flags, FORMATS, REWRITE_FLAGS } from "./flags";
import { didYouMean } from "./suggest";

interface CommandSpec {
  readonly usage: string;
  readonly summary: string;
  readonly flags: Readonly<Record<string, Options>>;
}

const COMMANDS = {
  rewrite: {
    usage: "[paths...]",
    summary: "Rewrite Scala files and folders in place (default: .); `-` reads standard input",
    flags: REWRITE_FLAGS,
  },
  rules: { usage: "rules", summary: "List the rules", flags: { ...CONFIG_FLAGS, format: REWRITE_FLAGS.format } },
  explain: { usage: "explain RULE", summary: "Describe a rule, with examples", flags: CONFIG_FLAGS },
  parse: { usage: "parse [paths...]", summary: "Print syntax trees; with --quiet, only errors", flags: FILE_FLAGS },
  bulk: {
    usage: "bulk SOURCES...",
    summary: "Migrate many repositories (folders, git URLs, or files that list them), each on a new branch",
    flags: BULK_FLAGS,
  },
} satisfies Record<string, CommandSpec>;

type CommandName = keyof typeof COMMANDS;

export const SUBCOMMANDS = [...Object.keys(COMMANDS).filter((name) => name !== "rewrite"), "completion"];

export interface Command {
  readonly name: CommandName;
  readonly operands: readonly string[];
  readonly flags: Flags;
}

const CHOICES: Readonly<Record<string, readonly string[]>> = {
  "--preset": PRESETS,
  "--target": TARGETS,
  "--format": FORMATS,
};

/** Null when yargs has answered by itself: help, the version, or completion. */
export async function parseArguments(
  args: readonly string[],
  ruleNames: () => Promise<string[]>,
): Promise<Command | null> {
  let command: Command | null = null;
  const parser = yargs(args)
    .scriptName("migrate")
    .locale("en")
    .parserConfiguration({
      "camel-case-expansion": false,
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-positional-numbers": false,
    })
    .version(version)
    .alias("help", "h")
    .wrap(Math.min(120, process.stdout.columns ?? 120))
    .epilogue("Exit status: 0 done; 1 --check, --diff or --strict found something; 2 bad usage, or a file failed.")
    .exitProcess(false)
    .fail((message, error) => {
      throw error instanceof UserError ? error : new UserError(message ?? error.message);
    });
  for (const [name, spec] of Object.entries(COMMANDS) as [CommandName, CommandSpec][]) {
    const describe = (builder: Argv): Argv =>
      builder.usage(`$0 ${spec.usage}\n\n${spec.summary}`).options(spec.flags) as Argv;
    // The operands are not declared as positionals, since yargs would drop a lone `-` from them.
    parser.command(name === "rewrite" ? "$0" : name, spec.summary, describe, ({ _: words, ...flags }) => {
      rejectUnknownFlags(Object.keys(flags), spec);
      command = { name, operands: words.slice(name === "rewrite" ? 0 : 1).map(String), flags: flags as Flags };
    });
  }
  parser.completion("completion", "Print a completion script for bash or zsh", () => completions(args, ruleNames));
  await parser.parseAsync();
  return command;
}

/** The shell passes `--get-yargs-completions migrate` and the words so far. With no answer, it offers files. */
async function completions(args: readonly string[], ruleNames: () => Promise<string[]>): Promise<readonly string[]> {
  const words = args.slice(2);
  const [previous, current] = [words.at(-2) ?? "", words.at(-1) ?? ""];
  if (["--rule", "--skip", "explain"].includes(previous)) return ruleNames();
  if (Object.hasOwn(CHOICES, previous)) return CHOICES[previous];
  if (!current.startsWith("-")) return words.length === 1 && current !== "" ? SUBCOMMANDS : [];
  return spellingsOf(Object.hasOwn(COMMANDS, words[0]) ? COMMANDS[words[0] as CommandName] : COMMANDS.rewrite);
}

function spellingsOf({ flags }: CommandSpec): string[] {
  return [...Object.keys(flags), "help", "version"].map((name) => (name === "cache" ? "--no-cache" : `--${name}`));
}

function rejectUnknownFlags(given: readonly string[], spec: CommandSpec): void {
  const aliases = Object.values(spec.flags).flatMap(({ alias }) => alias ?? []);
  const known = ["$0", "h", "help", "version", ...Object.keys(spec.flags), ...aliases];
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const flag = unknown.length === 1 ? `-${unknown}` : `--${unknown}`;
  const suggestion = unknown === "dry-run" ? " Did you mean --check?" : didYouMean(flag, spellingsOf(spec));
  throw new UserError(`unknown option ${flag}.${suggestion || " `migrate --help` lists the options."}`);
}
