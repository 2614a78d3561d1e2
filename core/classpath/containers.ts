import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeName } from "./names";
import { ZipFile } from "./zip";

export interface StoredFile {
  /** Without its folder. */
  readonly name: string;
  /** The jar or class folder that holds it. */
  readonly container: string;
  read(): Buffer;
}

/** For each package of a jar or class folder, a way to list its compiled files. */
export type Container = Map<string, () => StoredFile[]>;

const EXTENSIONS = [".class", ".tasty"];

export function isCompiledFile(name: string): boolean {
  return EXTENSIONS.some((extension) => name.endsWith(extension));
}

export function openContainer(path: string): Container {
  // Builds list the class folders of modules that were never compiled.
  if (!path.endsWith(".jar") && !statSync(path, { throwIfNoEntry: false })) return new Map();
  return statSync(path).isDirectory() ? openFolder(path) : openJar(path);
}

function openJar(container: string): Container {
  const zip = new ZipFile(container);
  const root = container.endsWith(".jmod") ? "classes/" : "";
  const packages: Container = new Map();
  for (const [folder, entries] of zip.entriesByFolder(EXTENSIONS)) {
    if (!folder.startsWith(root) || folder.startsWith("META-INF/")) continue;
    packages.set(packageOf(folder.slice(root.length)), () =>
      entries.map((entry) => ({
        name: zip.nameOf(entry).slice(folder.length),
        container,
        read: () => zip.read(entry),
      })),
    );
  }
  return packages;
}

function openFolder(container: string): Container {
  const packages: Container = new Map();
  const visit = (folder: string): void => {
    const files: StoredFile[] = [];
    for (const entry of readdirSync(join(container, folder), { withFileTypes: true })) {
      const { name } = entry;
      if (entry.isDirectory() && !name.includes(".")) visit(`${folder}${name}/`);
      else if (isCompiledFile(name)) {
        files.push({ name, container, read: () => readFileSync(join(container, folder, name)) });
      }
    }
    if (files.length > 0) packages.set(packageOf(folder), () => files);
  };
  visit("");
  return packages;
}

function packageOf(folder: string): string {
  return decodeName(folder.slice(0, -1).replaceAll("/", "."));
}
