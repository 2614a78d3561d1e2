import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { openClasspath } from "..";

export const FIXTURES = join(__dirname, "fixtures");

export function fixtureJar(name: string): string {
  return join(FIXTURES, `${name}.jar`);
}

export function filesOf(name: string): Record<string, Uint8Array> {
  return unzipSync(readFileSync(fixtureJar(name)), { filter: (file) => !file.name.endsWith("/") });
}

export function open(...entries: string[]) {
  const warnings: string[] = [];
  return { source: openClasspath(entries, (message) => warnings.push(message)), warnings };
}

/** Returns a function that writes a file below a folder that lasts as long as the test file runs. */
export function useScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "classpath-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name: string, bytes: Uint8Array | string) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
    return path;
  };
}
