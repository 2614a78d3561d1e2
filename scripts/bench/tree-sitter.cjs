// The peer of `migrate parse --quiet`: node tree-sitter.cjs PEERS_FOLDER SOURCE_FOLDER...
const { readdirSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");

const [peers, ...folders] = process.argv.slice(2);
const requirePeer = createRequire(join(peers, "index.js"));
const { parse, registerDynamicLanguage } = requirePeer("@ast-grep/napi");

registerDynamicLanguage({ scala: requirePeer("@ast-grep/lang-scala") });
for (const folder of folders) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (name.endsWith(".scala")) parse("scala", readFileSync(join(folder, name), "utf8"));
  }
}
