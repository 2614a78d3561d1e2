import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import { readdirSync } from "node:fs";
import tseslint from "typescript-eslint";

const root = import.meta.dirname;

const TYPER = ["core/syntax", "core/classpath", "core/libraries", "core/semantics"];
const RULE_API = ["core/syntax", "core/libraries", "core/semantics", "core/print", "core/refactor", "core/engine"];
const LOADING = [...TYPER, "core/engine", "core/builds", "core/project"];

/** What each part may import besides itself and core/util. */
const LAYERS = {
  "core/syntax": [],
  "core/classpath": [],
  "core/libraries": [],
  "core/semantics": ["core/syntax", "core/classpath", "core/libraries"],
  "core/print": ["core/syntax"],
  "core/refactor": ["core/syntax", "core/libraries", "core/semantics", "core/print"],
  "core/engine": ["core/syntax", "core/libraries", "core/semantics", "core/print"],
  "core/testing": [...RULE_API, "core/classpath"],
  "core/api": [...RULE_API, "core/testing"],
  "core/builds": ["core/syntax", "core/libraries", "core/semantics"],
  "core/project": LOADING,
  "core/compiler": [...LOADING],
  "core/driver": ["core/compiler", ...LOADING, ...RULE_API],
  rewrites: RULE_API,
  cli: [...LOADING, ...RULE_API, "core/driver", "core/testing", "core/api", "rewrites"],
};

const layerZones = Object.entries({ ...LAYERS, "core/util": [] }).flatMap(([target, allowed]) =>
  [...Object.keys(LAYERS), "scripts"]
    .filter((from) => from !== target && !allowed.includes(from))
    .map((from) => ({ target, from, message: `${target} must not know ${from}.` })),
);

const indexOnlyZones = RULE_API.map((from) => ({
  target: "rewrites",
  from,
  except: ["index.ts"],
  message: "A rule uses a layer through its index.",
}));

const entriesOf = (folder) => readdirSync(`${root}/${folder}`).filter((name) => name !== "index.ts");

/** `extension` also rewrites the extension methods of pre-release Dotty. */
const BORROWED = { "implicits/extension": ["dotty/extensions"] };

const ruleZones = entriesOf("rewrites")
  .filter((name) => name !== "registry.ts" && name !== "__tests__")
  .flatMap((group) => entriesOf(`rewrites/${group}`).map((name) => [group, `${group}/${name}`]))
  .map(([group, rule]) => ({
    target: `rewrites/${rule}`,
    from: "rewrites",
    except: [...new Set([rule, `${group}/shared`, ...(BORROWED[rule] ?? [])])],
    message: "Rules do not know each other. A group shares code in shared/, and all groups in core/refactor.",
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
        { basePath: root, zones: [...layerZones, ...indexOnlyZones, ...ruleZones] },
      ],
    },
  },

  {
    files: ["rewrites/**/*.ts"],
    ignores: ["**/__tests__/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [{ group: ["node:*"], message: "Rules do no I/O." }] }] },
  },
);
