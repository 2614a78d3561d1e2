// Bundles the command, its worker and the plugin API into dist/.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licensesOf } from "./licenses.mjs";

const root = dirname(dirname(fileURLToPath(import.meta.url)));

const common = {
  absWorkingDir: root,
  outdir: "dist",
  bundle: true,
  write: false,
  metafile: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  alias: {
    // Its retries for a full table of open files are of no use to the lock, and it is slow to load.
    "graceful-fs": "node:fs",
    "string-width": "./scripts/ascii-width.mjs",
  },
  mainFields: ["module", "main"],
  // CommonJS starts faster than ES modules do, and jest can load it in a plugin's tests.
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "__moduleUrl", "import.meta.dirname": "__dirname" },
  logLevel: "warning",
};

/** Each is a file in dist/. */
const ENTRIES = {
  migrate: "cli/main.ts",
  run: "cli/run.ts",
  upgrade: "cli/commands/upgrade.ts",
  worker: "cli/worker/worker.ts",
  "import-module": "cli/worker/import-module.ts",
  "parse-job": "cli/worker/parse-job.ts",
  "rule-jobs": "cli/worker/rule-jobs.ts",
  api: "cli/api.ts",
};

/** Those that cli/worker/code-cache.ts loads. It takes a function, in ASCII. */
const CACHED_ENTRIES = ["run", "parse-job", "rule-jobs"];

/** An entry or a package that our code loads with `import()` stays apart, so a run that never asks never reads it. */
const lazyPackages = new Map();
const splitLazyImports = {
  name: "split-lazy-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, kind, importer, resolveDir }) => {
      if (kind !== "dynamic-import" || isBuiltin(path) || importer.includes("node_modules")) return undefined;
      if (path.startsWith(".")) {
        const entry = Object.keys(ENTRIES).find((name) => join(root, ENTRIES[name]) === join(resolveDir, `${path}.ts`));
        return entry && { path: `./${entry}.js`, external: true };
      }
      const name = `lib-${path.replace(/\W+/g, "-").replace(/^-/, "")}`;
      lazyPackages.set(name, path);
      return { path: `./${name}.js`, external: true };
    });
  },
};

const own = await build({ ...common, entryPoints: ENTRIES, plugins: [splitLazyImports] });
const libraries = await build({ ...common, entryPoints: Object.fromEntries(lazyPackages), minify: true });

function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name)
    .sort()
    .map((name) => readFileSync(join(root, folder, name)));
}

// One file, for core/libraries/shipped.ts.
const libraryData = JSON.stringify(filesIn("data/libraries").map((bytes) => JSON.parse(bytes)));

// The cache must not outlive the code and data that filled it, even between two builds of one version.
const data = [...filesIn("data"), libraryData];
const buildId = [...own.outputFiles.map(({ contents }) => contents), ...data]
  .reduce((hash, bytes) => hash.update(bytes), createHash("sha256"))
  .digest("hex");

function finish(name, text) {
  const url = text.includes("__moduleUrl") ? `,__moduleUrl=require("node:url").pathToFileURL(__filename).href` : "";
  const code = `"use strict";const BUILD_ID="${buildId}"${url};\n${text}`;
  if (name === "migrate") return `#!/usr/bin/env node\n${code}`;
  if (!CACHED_ENTRIES.includes(name)) return code;
  const ascii = code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `(function(module,require,__filename,__dirname){${ascii}})`;
}

/** Renames it into place, so that a run that is under way never reads half a file. */
function publish(path, text, mode = 0o644) {
  const staged = `${path}.${process.pid}`;
  writeFileSync(staged, text, { mode });
  renameSync(staged, path);
}

mkdirSync(join(root, "dist"), { recursive: true });
publish(join(root, "dist", "libraries.json"), libraryData);
publish(join(root, "dist", "THIRD-PARTY-LICENSES.txt"), licensesOf(root, [own.metafile, libraries.metafile]));
for (const { path, text } of [...libraries.outputFiles, ...own.outputFiles]) {
  const name = basename(path, ".js");
  publish(path, finish(name, text), name === "migrate" ? 0o755 : 0o644);
}
