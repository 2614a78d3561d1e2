import { dirname, join } from "node:path";
import { type Disk, isFile } from "../disk";

const IMPORT = /\$(?:file|exec)\s*\.((?:\s*(?:`[^`]+`|[\w^$]+)\s*\.)*)\s*(\{[^}]*\}|`[^`]+`|[\w$]+)/g;

/** The scripts that `import $file.a.b` brings into a build, directly or not. */
export function importedScripts(entries: readonly string[], disk: Disk): string[] {
  const scripts = new Set(entries);
  for (const script of scripts) {
    for (const [, path, selectors] of (disk.text(script) ?? "").matchAll(IMPORT)) {
      const folders = namesIn(path).map((name) => (name === "^" ? ".." : name));
      for (const selector of selectors.split(",")) {
        const imported = join(dirname(script), ...folders, `${namesIn(selector)[0]}.sc`);
        if (isFile(imported)) scripts.add(imported);
      }
    }
  }
  return [...scripts];
}

function namesIn(text: string): string[] {
  return [...text.matchAll(/`([^`]+)`|[\w^$]+/g)].map(([name, quoted]) => quoted ?? name);
}
