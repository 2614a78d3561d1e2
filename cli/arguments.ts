import yargsParser from "yargs-parser";
import { UserError } from "../core/util/errors";
import { type CommandName, COMMANDS, type CommandSpec, type Flags, spellingsOf, SUBCOMMANDS } from "./flags";
import { didYouMean } from "./suggest";

export interface Command {
  readonly name: CommandName;
  readonly operands: readonly string[];
  readonly flags: Flags;
}

/** Uses only yargs's parser: the rest of yargs takes as long to load as a hook's whole work, and help can wait for it. */
export function parseArguments(args: readonly string[]): Command {
  const first = read(args, COMMANDS.bulk).argv._[0];
  const name = SUBCOMMANDS.find((subcommand) => subcommand === first) ?? "rewrite";
  const spec = COMMANDS[name];
  const { argv, error } = read(args, spec);
  const { _: words, "--": afterDashes = [], ...flags } = argv;
  rejectUnknownFlags(Object.keys(flags), spec);
  if (error !== null) throw new UserError(error.message.replace(/^Not enough .*: (.*)/, "--$1 needs a value."));
  for (const [flag, { array }] of Object.entries(spec.flags)) {
    // Of a flag that is given twice, the last counts, so that a script's defaults can be overridden.
    if (!array && Array.isArray(flags[flag])) flags[flag] = flags[flag].at(-1);
    if (spec.flags[flag].type === "string" && [flags[flag]].flat().includes(false)) {
      throw new UserError(`unknown option --no-${flag}.`);
    }
  }
  const operands = [...words.slice(name === "rewrite" ? 0 : 1), ...afterDashes].map(String);
  return { name, operands, flags: flags as Flags };
}

function read(args: readonly string[], { flags }: CommandSpec): yargsParser.DetailedArguments {
  const all = Object.entries(flags);
  const valued = all.filter(([, { type }]) => type === "string").map(([name]) => name);
  return yargsParser.detailed([...args], {
    string: valued,
    narg: Object.fromEntries(valued.map((name) => [name, 1])),
    array: all.filter(([, { array }]) => array).map(([name]) => name),
    boolean: all.filter(([, { type }]) => type === "boolean").map(([name]) => name),
    alias: Object.fromEntries(
      all.flatMap(([name, { alias }]) => (alias === undefined ? [] : [[name, [alias].flat()]])),
    ),
    configuration: {
      "camel-case-expansion": false,
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-positional-numbers": false,
      "populate--": true,
      "strip-aliased": true,
    },
  });
}

function rejectUnknownFlags(given: readonly string[], spec: CommandSpec): void {
  const unknown = given.find((name) => !Object.hasOwn(spec.flags, name));
  if (unknown === undefined) return;
  const flag = unknown.length === 1 ? `-${unknown}` : `--${unknown}`;
  const suggestion = unknown === "dry-run" ? " Did you mean --check?" : didYouMean(flag, spellingsOf(spec));
  throw new UserError(`unknown option ${flag}.${suggestion || " `migrate --help` lists the options."}`);
}
