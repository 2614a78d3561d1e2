import yargs, { type ArgumentsCamelCase, type Argv } from "yargs";
import { EXIT, UserError } from "../core/util/errors";
import { version } from "../package.json";
import { type CommandName, COMMANDS, type CommandSpec, type Flags, spellingsOf } from "./flags";
import { didYouMean } from "./suggest";

export interface Program {
  /** Each gives the exit status. */
  readonly commands: Record<
    Exclude<CommandName, "completion">,
    (operands: readonly string[], flags: Flags) => Promise<number>
  >;
  /** For the words typed so far. */
  complete(words: readonly string[]): Promise<string[]>;
}

/** The declarations of yargs leave out the parameters. */
type Completing = { showCompletionScript(program: string, command: string): unknown };

const PARSING = {
  "camel-case-expansion": false,
  "dot-notation": false,
  "greedy-arrays": false,
  "parse-positional-numbers": false,
  "populate--": true,
  "strip-aliased": true,
};

const SWITCHES = Object.values(COMMANDS)
  .flatMap(({ flags }) => Object.entries(flags))
  .flatMap(([flag, { type, alias = [] }]) => (type === "boolean" ? [flag, alias].flat() : []));

const EPILOGUE = "Exit status: 0 done; 1 --check, --diff or --strict found something; 2 bad usage, or a file failed.";

/** Lets yargs parse the arguments and call the command that they name. Gives the exit status. */
export async function runCommandLine(args: readonly string[], program: Program): Promise<number> {
  let [status, spec]: [number, CommandSpec] = [EXIT.done, COMMANDS.rewrite];
  const parser = yargs([...args])
    .scriptName("migrate")
    // No file has this locale, so yargs keeps its own English, which `usageError` reads.
    .locale("built-in")
    .parserConfiguration(PARSING)
    .strictOptions()
    .exitProcess(false)
    // Its own would also take a folder named `help` for a request.
    .help(false)
    .version(false)
    .wrap(Math.min(120, process.stdout.columns || 120))
    .fail((message, error) => {
      throw message ? usageError(message, spec) : error;
    })
    // It would answer to this name anywhere among the paths, so the command of that name is an ordinary one.
    .completion("\0", false, () => program.complete(args.slice(2)))
    // A switch before a command's name must not take that name for its value.
    .boolean(SWITCHES);
  for (const name of Object.keys(COMMANDS) as CommandName[]) {
    const builder = (command: Argv): Argv => withOptions(command, (spec = COMMANDS[name]));
    // Operands are not declared as positionals, of which yargs would drop `-`.
    parser.command(name === "rewrite" ? "$0" : name, COMMANDS[name].summary, builder as never, async (argv) => {
      const flags = flagsIn(argv, spec);
      const operands = [
        ...argv._.slice(name === "rewrite" ? 0 : 1),
        ...((argv["--"] as unknown[] | undefined) ?? []),
      ].map(String);
      if (flags.help) parser.showHelp("log");
      else if (flags.version) process.stdout.write(`${version}\n`);
      else if (name === "completion") (parser as Completing).showCompletionScript("migrate", name);
      else status = await program.commands[name](operands, flags);
    });
  }
  await parser.parseAsync();
  return status;
}

function withOptions(command: Argv, { usage, summary, flags }: CommandSpec): Argv {
  for (const [flag, options] of Object.entries(flags))
    command.option(flag, { ...options, requiresArg: options.type === "string" });
  return command.usage(`$0 ${usage}\n\n${summary}`).epilogue(EPILOGUE);
}

/** Of a flag that is given twice the last counts, so that a script's defaults can be overridden. */
function flagsIn(argv: ArgumentsCamelCase, spec: CommandSpec): Flags {
  const { flags } = spec;
  const foreign = SWITCHES.find((flag) => argv[flag] !== undefined && !Object.hasOwn(flags, flag));
  if (foreign !== undefined) throw unknownOption(foreign, spec);
  const given = Object.entries(flags).filter(([flag]) => argv[flag] !== undefined);
  return Object.fromEntries(
    given.map(([flag, { type, array }]) => {
      const values = [argv[flag]].flat();
      if (type === "string" && values.includes(false)) throw new UserError(`unknown option --no-${flag}.`);
      return [flag, array ? values : values.at(-1)];
    }),
  );
}

function usageError(message: string, spec: CommandSpec): UserError {
  const [, fault, name] = /^(Unknown|Not enough) [^:]*: ([^,]*)/.exec(message) ?? [];
  if (fault === undefined) return new UserError(message);
  return fault === "Unknown" ? unknownOption(name, spec) : new UserError(`${spelled(name)} needs a value.`);
}

function unknownOption(name: string, spec: CommandSpec): UserError {
  const suggestion = name === "dry-run" ? " Did you mean --check?" : didYouMean(spelled(name), spellingsOf(spec));
  return new UserError(`unknown option ${spelled(name)}.${suggestion || " `migrate --help` lists the options."}`);
}

function spelled(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}
