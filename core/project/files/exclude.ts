import { isAbsolute } from "node:path";
import { portablePath } from "../../util/paths";
import type { Anchored } from "../settings";

/** As in `.gitignore`, a glob without a slash matches at any depth, and one that matches a folder covers all in it. */
export async function excludedBy(globs: readonly Anchored[]): Promise<(path: string) => boolean> {
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import("picomatch");
  const matchers = globs.map(({ text, folder }) => {
    const glob = (isAbsolute(text) ? `./${portablePath(folder, text)}` : text).replace(/\/+$/, "");
    const floats = !glob.includes("/") || glob.startsWith("**/");
    const pattern = floats ? `**/${glob}` : glob.replace(/^\.\//, "");
    // An accent may be one character in the glob and two on disk, or the other way round.
    const matches = picomatch(
      [pattern, `${pattern}/**`].map((each) => each.normalize()),
      { dot: true },
    );
    // `**` does not match `..`, yet a floating glob is also meant for paths outside the folder.
    return (path: string) =>
      matches(
        portablePath(folder, path)
          .replace(floats ? /^(\.\.\/)+/ : "", "")
          .normalize(),
      );
  });
  return (path) => matchers.some((matches) => matches(path));
}
