import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import { readdirSync } from "node:fs";
import tseslint from "typescript-eslint";

const root = import.meta.dirname;

/** What each part may import besides itself. See docs/architecture.md. */
const LAYERS = {
  "core/syntax": [],
  "core/classpath": [],
  "core/semantics": ["core/syntax", "core/classpath"],
  "core/print": ["core/syntax"],
  "core/engine": ["core/syntax", "core/semantics", "core/print"],
  "core/testing": ["core/syntax", "core/classpath", "core/semantics", "core/print", "core/engine"],
  rewrites: ["core/syntax", "core/semantics", "core/print", "core/engine"],
  cli: ["core/syntax", "core/classpath", "core/semantics", "core/print", "core/engine", "core/testing", "rewrites"],
};

const layerZones = Object.entries(LAYERS).flatMap(([target, allowed]) =>
  [...Object.keys(LAYERS), "scripts"]
    .filter((from) => from !== target && !allowed.includes(from))
    .map((from) => ({ target, from, message: `${target} must not know ${from}.` })),
);

const pluginApiZones = LAYERS.rewrites.map((from) => ({
  target: "rewrites",
  from,
  except: ["index.ts"],
  message: "A built-in rule uses only what plugins get.",
}));

const ruleZones = readdirSync(`${root}/rewrites`)
  .filter((name) => name !== "index.ts" && name !== "registry.ts")
  .map((name) => ({
    target: `rewrites/${name}`,
    from: "rewrites",
    except: [name],
    message: "Rules do not know each other. Move what they share into core.",
  }));

export default tseslint.config(
  { ignores: ["dist", "coverage", "node_modules"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["**/*.ts"],
    ignores: ["**/__tests__/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".js"] })],
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": [
        "error",
        { basePath: root, zones: [...layerZones, ...pluginApiZones, ...ruleZones] },
      ],
    },
  },

  {
    files: ["rewrites/**/*.ts"],
    ignores: ["**/__tests__/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group: ["node:*"], message: "Rules do no I/O." }] }] },
  },
);
