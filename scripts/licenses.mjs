import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licences of the packages that some code in the bundles comes from. Throws if one has none. */
export function licensesOf(root, metafiles) {
  const inputs = metafiles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap((output) => Object.keys(output.inputs)),
  );
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const sections = [...folders].map((folder) => sectionFor(join(root, folder), root));
  return ["The files in this folder include code of these packages.\n", ...new Set(sections.sort())].join(
    `\n${"-".repeat(80)}\n`,
  );
}

function sectionFor(folder, root) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0 && license === "MIT" && author) texts.push(mitLicenseOf(author.name ?? author, root));
  if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence text to ship with it`);
  return `${name} ${version} (${license})\n\n${texts.join("\n\n")}\n`;
}

/** For a package that only names its licence. Ours is the same one. */
function mitLicenseOf(author, root) {
  return readFileSync(join(root, "LICENSE"), "utf8")
    .replace(/^Copyright.*/m, () => `Copyright (c) ${author}`)
    .trim();
}
