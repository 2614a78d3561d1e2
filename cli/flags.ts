import type { InferredOptionTypes, Options } from "yargs";
import { PRESETS } from "../core/engine/rule";

export const FORMATS = ["text", "json", "sarif", "github", "html"] as const;
export type Format = (typeof FORMATS)[number];

const single = (describe: string) => ({ describe, type: "string" }) as const;
const repeatable = (describe: string) => ({ describe, type: "string", array: true }) as const;
const toggle = (describe: string) => ({ describe, type: "boolean" }) as const;

const COMMON_FLAGS = {
  help: { ...toggle("Show this help"), alias: "h" },
  version: toggle("Show the version"),
};

const CONFIG_FLAGS = {
  config: single("The config file [default: the nearest migrate.config.json]"),
  plugin: repeatable("Load rules from this file or package"),
};

const FILE_FLAGS = {
  from: single("The Scala version of the code: 2.12, 2.13, 3, 0.22, ... [default: the build's, else from the syntax]"),
  exclude: repeatable("Leave the files that match this glob as they are"),
  quiet: { ...toggle("Print nothing when there is nothing to change and no error"), alias: "q" },
};

const OUTPUT_FLAGS = {
  format: single(`The report's form: ${FORMATS.join(", ")} [default: text]`),
  output: { ...single("Write the report to this file"), alias: "o" },
};

const RUN_FLAGS = {
  rule: repeatable("Run this rule; without --preset, only those named (repeatable, or comma-separated)"),
  skip: repeatable("Do not run this rule (repeatable, or comma-separated)"),
  preset: single(`The set of rules: ${PRESETS.join(" or ")} [default: modern]`),
  target: single("The Scala version that must compile the output, as 3.3 or 3.3.7 [default: the build's, else 3.3]"),
  compile: toggle("Let the Scala 3 compiler find what is left, and repair it; needs Java"),
  classpath: repeatable("The jars that the code depends on [default: what the build tool left on disk]"),
  "target-classpath": repeatable("The jars that the code will depend on under Scala 3 [default: the build's]"),
  "keep-api": toggle("Change nothing that other projects' source depends on"),
  "self-check": toggle("Type the result, and hold back any change after which code would mean something else"),
  "keep-build": toggle("Write only what every Scala version of the present build compiles, as the hooks do"),
  check: toggle("Write nothing; exit with 1 if there is something to change"),
  strict: toggle("Exit with 1 if something is left for a person"),
  cache: toggle("Keep an index of the project and the last result between runs (--no-cache turns it off)"),
  ...FILE_FLAGS,
  ...CONFIG_FLAGS,
  ...OUTPUT_FLAGS,
};

const REWRITE_FLAGS = {
  ...RUN_FLAGS,
  diff: toggle("Like --check, and print a patch that `git apply` takes"),
  "stdin-filename": single("With the path `-`: the file that standard input stands for"),
  verbose: toggle("List every place, not only the first few of each kind"),
};

const UPGRADE_FLAGS = {
  target: single("The Scala version to move to, as 3.3 or 3.3.7 [default: the newest 3.3]"),
  verify: single("A shell command to run in the project afterwards, in place of its tests"),
  "allow-dirty": toggle("Run although git shows uncommitted changes"),
  diff: toggle("Write nothing and run no test; print a patch that `git apply` takes"),
  preset: single(`The set of rules: ${PRESETS.join(" or ")} [default: port]`),
  rule: repeatable("Also run this rule (repeatable, or comma-separated)"),
  skip: RUN_FLAGS.skip,
  exclude: FILE_FLAGS.exclude,
  "keep-api": RUN_FLAGS["keep-api"],
  strict: toggle("Exit with 1 if a module stays on Scala 2, or something is left for a person"),
  quiet: { ...toggle("Do not say what is being done; print only the summary"), alias: "q" },
  verbose: REWRITE_FLAGS.verbose,
  ...CONFIG_FLAGS,
  ...OUTPUT_FLAGS,
};

const BULK_FLAGS = {
  upgrade: toggle("Do what `migrate upgrade` does in each repository. This runs their builds, which are code"),
  branch: single("The branch to create in each repository [default: scala-migrate]"),
  verify: single("A shell command, such as the build; the branch is kept only if it passes"),
  "verify-timeout": single("The seconds that --verify may take in one repository [default: 3600]"),
  jobs: { ...single("How many repositories to work on at once [default: the number of cores]"), alias: "j" },
  shard: single("I/N: do only the I-th of N equal parts of the list"),
  "work-dir": single("The folder for clones, logs and what a resumed run needs [default: migrate-bulk]"),
  "trust-plugins": toggle("Load the plugins that a visited repository's config names"),
  ...RUN_FLAGS,
};

export type Flags = Partial<
  InferredOptionTypes<typeof COMMON_FLAGS & typeof REWRITE_FLAGS & typeof BULK_FLAGS & typeof UPGRADE_FLAGS>
>;

export interface CommandSpec {
  readonly usage: string;
  readonly summary: string;
  readonly flags: Readonly<Record<string, Options>>;
}

function command(usage: string, summary: string, flags: CommandSpec["flags"]): CommandSpec {
  return { usage, summary, flags: { ...flags, ...COMMON_FLAGS } };
}

export const COMMANDS = {
  rewrite: command(
    "[paths...]",
    "Rewrite Scala files and folders in place (default: .); `-` reads standard input",
    REWRITE_FLAGS,
  ),
  upgrade: command(
    "upgrade [folder]",
    "Move a whole project to Scala 3: its build, its dependencies and its sources; then run its tests",
    UPGRADE_FLAGS,
  ),
  rules: command("rules", "List the rules", { ...CONFIG_FLAGS, format: single("text or json [default: text]") }),
  explain: command("explain <rule>", "Describe a rule, with examples", CONFIG_FLAGS),
  parse: command("parse [paths...]", "Print syntax trees; with --quiet, only errors", {
    ...FILE_FLAGS,
    cache: RUN_FLAGS.cache,
  }),
  bulk: command(
    "bulk <sources...>",
    "Migrate repositories (folders, git URLs, or lists of them) on new branches",
    BULK_FLAGS,
  ),
  completion: command("completion", "Print a completion script for bash or zsh", {}),
};

export type CommandName = keyof typeof COMMANDS;

export const SUBCOMMANDS = (Object.keys(COMMANDS) as CommandName[]).filter((name) => name !== "rewrite");

export function spellingsOf({ flags }: CommandSpec): string[] {
  return Object.keys(flags).map((name) => (name === "cache" ? "--no-cache" : `--${name}`));
}
