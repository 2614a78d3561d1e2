import type { BuildTool } from "../../../core/builds";
import { DeclaredBuild } from "./declared";
import { Maven } from "./maven";
import type { Runner, Tool } from "./runner";
import { Sbt } from "./sbt";

/** Throws if the tool is not installed. Nothing is started yet. */
export function toolFor(tool: BuildTool, runner: Runner): Tool {
  return tool === "sbt" ? new Sbt(runner) : tool === "maven" ? new Maven(runner) : new DeclaredBuild(tool, runner);
}
