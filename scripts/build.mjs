// Bundles the command, its worker and the plugin API into dist/.
import { createHash } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = dirname(dirname(fileURLToPath(import.meta.url)));

const common = {
  absWorkingDir: root,
  outdir: "dist",
  bundle: true,
  write: false,
  platform: "node",
  format: "cjs",
  target: "node20",
  mainFields: ["module", "main"],
  // CommonJS starts faster than ES modules do, and jest can load it in a plugin's tests.
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "__moduleUrl", "import.meta.dirname": "__dirname" },
  logLevel: "warning",
};

/** A package that our code loads with `import()` gets a file of its own, so a run that never asks never reads it. */
const lazyPackages = new Map();
const splitLazyPackages = {
  name: "split-lazy-packages",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind, importer }) => {
      if (kind !== "dynamic-import" || isBuiltin(path) || importer.includes("node_modules")) return undefined;
      const name = `lib-${path.replace(/\W+/g, "-").replace(/^-/, "")}`;
      lazyPackages.set(name, path);
      return { path: `./${name}.js`, external: true };
    });
  },
};

const own = await build({
  ...common,
  entryPoints: { migrate: "cli/main.ts", worker: "cli/work/worker.ts", api: "cli/api.ts" },
  plugins: [splitLazyPackages],
});
const libraries = await build({ ...common, entryPoints: Object.fromEntries(lazyPackages), minify: true });

// The cache of outlines must not outlive the code that filled it, even between two builds of one version.
const buildId = own.outputFiles.reduce((hash, file) => hash.update(file.contents), createHash("sha256")).digest("hex");
const preamble = `"use strict";const BUILD_ID="${buildId}",__moduleUrl=require("node:url").pathToFileURL(__filename).href;\n`;

mkdirSync(join(root, "dist"), { recursive: true });
for (const { path, text } of [...libraries.outputFiles, ...own.outputFiles]) {
  const isCommand = path.endsWith("migrate.js");
  // Renamed into place, so that a run that is under way never reads half a file.
  const staged = `${path}.${process.pid}`;
  writeFileSync(staged, (isCommand ? "#!/usr/bin/env node\n" : "") + preamble + text, {
    mode: isCommand ? 0o755 : 0o644,
  });
  renameSync(staged, path);
}
