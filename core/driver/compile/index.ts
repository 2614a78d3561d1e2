import { Servers } from "../../compiler/servers";
import { findToolchain, latestPatchOf } from "../../compiler/toolchain";
import { DEFAULT_OPTIONS, type Run } from "../../engine";
import { cacheFolder } from "../../project/cache/cache-file";
import type { Settings } from "../../project/settings";
import { withTemporaryFolder } from "../../util/leftovers";
import { Checker } from "./checker";
import { Loop } from "./loop";
import { type Compiled, outcomeOf } from "./outcome";
import { SecondOpinion } from "./second-opinion";
import { planUnits, type UnitInput } from "./units";

export type { Compiled } from "./outcome";

export interface CompileInput extends Omit<UnitInput, "writable" | "compilerVersion" | "settings"> {
  readonly settings: Settings;
}

/** Runs the rules, and then lets the real compiler find what is left. It writes only to temporary folders and the cache. */
export async function migrateAndCompile(run: Run, input: CompileInput): Promise<Compiled> {
  const { settings, targetBuild } = input;
  const say = (step: string): void => run.onProgress?.({ phase: "compile", done: 0, total: 0, step });
  const compilerVersion =
    settings.compilerVersion ?? versionOfBuild(input, run.options?.target ?? DEFAULT_OPTIONS.target);
  const toolchain = await findToolchain(compilerVersion, targetBuild?.compilerJars, say);
  const units = planUnits({ ...input, writable: run.writable, compilerVersion });
  return withTemporaryFolder(async (scratch) => {
    const servers = new Servers(settings.cache ? cacheFolder() : scratch, say);
    try {
      const server = await servers.open(toolchain);
      server.start();
      const checker = new Checker(server, toolchain.jars, scratch);
      const secondOpinion = new SecondOpinion((version) => servers.forScala2(version), scratch);
      const loop = new Loop(run, checker, secondOpinion, say);
      await loop.settle(units);
      return outcomeOf(loop, compilerVersion, checker.rounds);
    } finally {
      servers.close();
    }
  });
}

function versionOfBuild({ build }: CompileInput, target: string): string {
  const versions = build.modules.flatMap(({ compilerVersion, crossVersions }) => [compilerVersion, ...crossVersions]);
  return versions.find((version) => version?.startsWith(`${target}.`)) ?? latestPatchOf(target);
}
