import type { Settings } from "../../core/project/settings";
import { hashOf } from "../../core/util/hash";
import type { Checkout } from "./checkout";

/** It changes only when stored results must not be taken over, so that a work folder outlives a release. */
const FORMAT = "0.1.0";

/** A stored key has these first, in this order. */
const FIRST_SETTINGS = [
  "preset",
  "rules",
  "skip",
  "target",
  "from",
  "classpath",
  "keepApi",
  "strict",
  "cache",
  "exclude",
  "plugins",
];

/** Stands for all that a repository's result depends on. A later setting counts only where it is used. */
export function resultKey(
  { folder, top, head }: Checkout,
  settings: Settings,
  branch: string | null,
  ...commands: unknown[]
): string {
  const all: Record<string, unknown> = { ...settings, compilerVersion: settings.compile && settings.compilerVersion };
  const later = Object.keys(all).filter((name) => !FIRST_SETTINGS.includes(name) && all[name]);
  const used = Object.fromEntries([...FIRST_SETTINGS, ...later.sort()].map((name) => [name, all[name]]));
  return hashOf(JSON.stringify([FORMAT, { folder, top, head }, used, branch, ...commands]));
}
