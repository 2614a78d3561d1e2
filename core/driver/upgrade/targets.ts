import { latestPatchOf } from "../../compiler/toolchain";
import type { Settings } from "../../project/settings";
import { TARGETS } from "../../util/versions";

const PATCHES_TRIED = 3;

/** The compilers to try, in order: the one that was named, else the last few releases of the target's line. */
export function targetsFor({ compilerVersion, target }: Settings): string[] {
  if (compilerVersion !== null) return [compilerVersion];
  const [major, minor, newest] = latestPatchOf(target ?? TARGETS[0]).split(".");
  const patches = Array.from({ length: PATCHES_TRIED }, (_, age) => Number(newest) - age);
  return patches.filter((patch) => patch >= 0).map((patch) => `${major}.${minor}.${patch}`);
}
