// Writes the plugin API's reference pages from its declarations and their comments. With --check it only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const pathOf = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

const NOTICE = "<!-- Made from the declarations by `npm run generate:reference`. -->";

/** Of these, only the listed members are API. The others serve the built-in rules, and may change. */
const LISTED_MEMBERS = {
  Semantics: `symbolOf alternativesOf impliedMemberOf definedBy typeOf expectedTypeOf bindingOf implicitUsesAt resolve
    isAccessible conforms companionOf overriddenBy overloadsOf printType show`.split(/\s+/),
  Project: ["files"],
  ProjectFile: "path text syntax module scala2Only".split(" "),
  Module: "name scalaVersion compilerOptions dependencies".split(" "),
  SourceFile: "path text root tokens dialect errors".split(" "),
  ImplicitUse: "node kind param method wanted found".split(" "),
  Witness: "symbol type args".split(" "),
  Result: "files changes left todos errors".split(" "),
  RewrittenFile: "path before after".split(" "),
  Sym: "kind name fullName owner is info parents typeParams annotations language file node".split(" "),
};

const [API, NODES] = [pathOf("core/api/index.ts"), pathOf("core/syntax/nodes.ts")];
const program = ts.createProgram([API], {
  noLib: true,
  types: [],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
});
const checker = program.getTypeChecker();

const oneLine = (text) => text.replace(/\s+/g, " ").trim();
const code = (text) =>
  `\`${oneLine(text)
    .replaceAll("readonly ", "")
    .replace(/\( | \)|,(?= ?\))/g, (part) => part.replace(/[ ,]/, ""))}\``;
const docOf = (symbol) => oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.length === 0 ? [] : [[header, header.map(() => "---"), ...rows].map(line).join("\n")];
}

/** For `(typeof LIST)[number]`, the items of the list. */
function aliasedBy({ type }) {
  const list = ts.isIndexedAccessTypeNode(type) && type.objectType.type?.exprName;
  if (!list) return type.getText().replace(/^\|/, "");
  const { elements } = checker.getSymbolAtLocation(list).valueDeclaration.initializer.expression;
  return elements.map((element) => element.getText()).join(" | ");
}

function signatureOf({ name, declarations: [node] }) {
  const optional = (part) => (part.questionToken || (ts.isParameter(part) && part.initializer) ? "?" : "");
  const typed = (part) => (part.type ? `: ${part.type.getText()}` : "");
  if (ts.isTypeAliasDeclaration(node)) return `${name} = ${aliasedBy(node)}`;
  if (ts.isEnumDeclaration(node)) return `${name}.{${node.members.map((member) => member.name.getText()).join(", ")}}`;
  if (!node.parameters || ts.isGetAccessor(node))
    return name + (ts.isParameter(node) ? "" : optional(node)) + typed(node);
  const params = node.parameters.map((param) => {
    const label = ts.isIdentifier(param.name)
      ? param.name.text
      : (param.type?.getText() ?? "value").replace(/^./, (first) => first.toLowerCase());
    return (param.dotDotDotToken ? "..." : "") + label + optional(param) + typed(param);
  });
  return `${name}(${params.join(", ")})${typed(node)}`;
}

function membersOf(symbol) {
  const all = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol));
  const listed = LISTED_MEMBERS[symbol.name]?.map((name) => {
    return all.find((member) => member.name === name) ?? fail(`${symbol.name} has no member ${name}`);
  });
  const isPrivate = ({ declarations: [node] }) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
  return listed ?? all.filter((member) => !isPrivate(member));
}

function fail(message) {
  throw new Error(message);
}

function section(title, symbols) {
  const hasMembers = ({ flags }) => flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  const row = (symbol) => [code(signatureOf(symbol)), docOf(symbol)];
  for (const symbol of symbols)
    if (docOf(symbol) === "") fail(`${symbol.name} is exported to plugins, so it needs a comment`);
  return [
    `## ${title}`,
    ...table(["Export", "Meaning"], symbols.filter((symbol) => !hasMembers(symbol)).map(row)),
    ...symbols.filter(hasMembers).flatMap((symbol) => {
      return [`### ${symbol.name}`, docOf(symbol), ...table(["Member", "Meaning"], membersOf(symbol).map(row))];
    }),
  ];
}

/** A file's statements, grouped by the comments that `heading` matches. */
function sectionsOf(path, heading) {
  const sections = new Map();
  let title = null;
  for (const statement of program.getSourceFile(path).statements) {
    title = heading.exec(statement.getFullText().slice(0, statement.getLeadingTriviaWidth()))?.[1] ?? title;
    if (title !== null) sections.set(title, [...(sections.get(title) ?? []), statement]);
  }
  return [...sections];
}

function apiPage() {
  const exportsOf = ({ exportClause }) =>
    exportClause.elements.map(({ name }) => checker.getAliasedSymbol(checker.getSymbolAtLocation(name)));
  return [
    "# The plugin API",
    "All that `scala-migrate` offers to a [plugin](../guide/plugins.md), with the types of the [nodes](nodes.md). " +
      "A rule's `types` is a [Semantics](#semantics). The package also exports names that are marked deprecated: " +
      "they keep older plugins working, and are not documented.",
    ...sectionsOf(API, /^\/\/ # (.*)/m).flatMap(([title, statements]) => section(title, statements.flatMap(exportsOf))),
  ];
}

function nodesPage() {
  const isNode = (node) => (node.heritageClauses?.[0] ?? node.type)?.getText().includes("NodeOf<");
  const symbolOf = ({ name }) => checker.getSymbolAtLocation(name);
  const fieldsOf = ({ members = [] }) => members.map((member) => code(signatureOf(symbolOf(member)))).join(", ");
  const rowOf = (node) => [code(node.name.text), fieldsOf(node), docOf(symbolOf(node))];
  const { statements } = program.getSourceFile(NODES);
  const aliases = statements.filter(
    (node) => ts.isTypeAliasDeclaration(node) && !isNode(node) && !/^Node(Kind|OfKind)?$/.test(node.name.text),
  );
  const kindsTable = (nodes) => table(["Kind", "Fields", "Notes"], nodes.filter(isNode).map(rowOf));
  const sections = sectionsOf(NODES, /^\/\/ (.*)/m);
  return [
    "# Nodes",
    "The kinds of node that a rule can visit. `migrate parse FILE` prints a file's tree with these kinds and fields.",
    "Every node has `kind`, `parent`, and the offsets `start` and `end` in its file's text. It starts at its first " +
      "token, modifiers included, and comments around it are outside. Punctuation is found through `source.tokens`.",
    "A name is a string in `Ident`, `TypeName` and `PatVar`, which are names themselves, and a `Name` node elsewhere. " +
      "`nameOf(node)` gives the string for both.",
    ...kindsTable(statements.filter((node) => !sections.some(([, own]) => own.includes(node)))),
    ...sections.flatMap(([title, own]) => [`## ${title}`, ...kindsTable(own)]),
    "## Groups",
    ...table(
      ["Name", "Is one of"],
      aliases.map((node) => [code(node.name.text), code(aliasedBy(node))]),
    ),
  ];
}

for (const [name, paragraphs] of Object.entries({ "api.md": apiPage(), "nodes.md": nodesPage() })) {
  const [path, text] = [pathOf(`docs/reference/${name}`), `${[NOTICE, ...paragraphs].join("\n\n")}\n`];
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (readFileSync(path, "utf8") !== text) {
    console.error(`docs/reference/${name} is out of date: run \`npm run generate:reference\``);
    process.exitCode = 1;
  }
}
