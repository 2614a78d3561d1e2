import type { Preset } from "../engine/rule";
import type { LibrarySettings } from "../libraries";

/** A glob or a module name, with the folder that it is relative to. */
export interface Anchored {
  readonly text: string;
  readonly folder: string;
}

/** The flags laid over the config. Null leaves the choice to the build or the default. */
export interface Settings extends LibrarySettings {
  readonly preset: Preset | null;
  readonly rules: readonly string[];
  readonly skip: readonly string[];
  readonly target: string | null;
  /** The target with its patch number, if it was given with one. */
  readonly compilerVersion: string | null;
  readonly compile: boolean;
  readonly from: string | null;
  readonly classpath: readonly string[] | null;
  readonly targetClasspath: readonly string[] | null;
  readonly keepApi: boolean;
  /** Write only what every compiler of the present build takes. */
  readonly keepBuild?: boolean;
  readonly selfCheck?: boolean;
  readonly strict: boolean;
  readonly cache: boolean;
  readonly exclude: readonly Anchored[];
  readonly plugins: readonly Anchored[];
}
