// Writes core/syntax/generated/ from the shapes in core/syntax/nodes.ts. With --check it only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import ts from "typescript";

const syntaxPath = (name) => fileURLToPath(new URL(`../../core/syntax/${name}`, import.meta.url));

const HEADER = "// Generated from nodes.ts by `npm run generate:nodes`. Do not edit.\n";
const PLAIN_TYPES = new Set(["Delimiters", "LiteralForm", "ModifierKeyword"]);
const NOT_CHILDREN = new Set(["PlaceholderLambda.placeholders"]);
const CATEGORIES = ["Expr", "Pattern", "TypeNode", "Definition"];

const source = ts.createSourceFile(
  "nodes.ts",
  readFileSync(syntaxPath("nodes.ts"), "utf8"),
  ts.ScriptTarget.Latest,
  true,
);
const aliases = source.statements.filter(ts.isTypeAliasDeclaration);

function fieldOf(kind, member) {
  const name = member.name.text;
  const type = member.type.getText();
  const references = type.replace(/"[^"]*"/g, "").match(/\b[A-Z]\w*/g) ?? [];
  return {
    name,
    variable: name === "default" ? "defaultValue" : name,
    type: references.length > 0 ? type.replace(/\b[A-Z]\w*/g, "N.$&") : type,
    isChild: references.some((it) => !PLAIN_TYPES.has(it)) && !NOT_CHILDREN.has(`${kind}.${name}`),
    isList: type.endsWith("[]") || type === "Modifiers",
    isOptional: type.endsWith("| null"),
  };
}

const shapes = source.statements.flatMap((statement) => {
  const kind = statement.name?.text;
  if (ts.isInterfaceDeclaration(statement) && statement.heritageClauses) {
    return [{ kind, fields: statement.members.map((member) => fieldOf(kind, member)) }];
  }
  return ts.isTypeAliasDeclaration(statement) && statement.type.getText().startsWith("NodeOf<")
    ? [{ kind, fields: [] }]
    : [];
});

function builder({ kind, fields }) {
  const params = fields.map((field) => `, ${field.variable}: ${field.type}`).join("");
  const values = fields
    .map(({ name, variable }) => (name === variable ? `, ${name}` : `, ${name}: ${variable}`))
    .join("");
  const literal = `{ kind: "${kind}", id: nextId++, start, end, parent: null${values} }`;
  const adoptions = fields
    .filter((field) => field.isChild)
    .map(({ variable, isList, isOptional }) =>
      isList
        ? `adoptAll(node, ${variable});`
        : `${isOptional ? `if (${variable} !== null) ` : ""}(${variable} as Orphan).parent = node;`,
    );
  const body =
    adoptions.length > 0
      ? `const node: N.${kind} = ${literal};\n${adoptions.join("\n")}\nreturn node;`
      : `return ${literal};`;
  return `export function ${kind}(start: number, end: number${params}): N.${kind} {\n${body}\n}\n`;
}

function pushCase({ kind, fields }, code) {
  const pushes = fields
    .filter((field) => field.isChild)
    .reverse()
    .map(({ name, isList, isOptional }) =>
      isList
        ? `pushAll(node.${name}, stack);`
        : `${isOptional ? `if (node.${name} !== null) ` : ""}stack.push(node.${name});`,
    );
  return [`case "${kind}":`, ...pushes, `return ${code};`].join("\n");
}

function kindSet(category) {
  const members = aliases.find((alias) => alias.name.text === category).type.types.map((type) => `"${type.getText()}"`);
  const name = category.replace(/(?<=.)[A-Z]/g, "_$&").toUpperCase();
  return `export const ${name}_KINDS: ReadonlySet<NodeKind> = new Set<NodeKind>([${members.join(", ")}]);\n`;
}

const files = {
  "make.ts": `import type * as N from "../nodes";

interface Orphan { parent: N.Node | null }

let nextId = 0;

function adoptAll(parent: N.Node, children: readonly N.Node[]): void {
  for (let i = 0; i < children.length; i++) (children[i] as Orphan).parent = parent;
}

${shapes.map(builder).join("\n")}`,
  "children.ts": `import type { Node } from "../nodes";

function pushAll(nodes: readonly Node[], stack: Node[]): void {
  for (let i = nodes.length - 1; i >= 0; i--) stack.push(nodes[i]);
}

/** Pushes a node's children, the last one first, and gives the code of its kind. */
export function pushChildren(node: Node, stack: Node[]): number {
switch (node.kind) {
${shapes.map(pushCase).join("\n")}
}
}
`,
  "kinds.ts": `import type { NodeKind } from "../nodes";

export const KIND_CODES: Readonly<Record<NodeKind, number>> = { ${shapes.map(({ kind }, code) => `${kind}: ${code}`).join(", ")} };

${CATEGORIES.map(kindSet).join("\n")}`,
};

for (const [name, code] of Object.entries(files)) {
  const filepath = syntaxPath(`generated/${name}`);
  const text = await format(HEADER + code, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes("--check")) writeFileSync(filepath, text);
  else if (readFileSync(filepath, "utf8") !== text) {
    console.error(`${filepath} is stale: run \`npm run generate:nodes\``);
    process.exitCode = 1;
  }
}
