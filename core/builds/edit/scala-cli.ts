import { parseLibrary } from "../draft";
import { type Dependency, idOf, splitSuffix } from "../reported";
import type { BuildFiles, Edit } from "./files";
import { lineEnd, wholeLines } from "./lines";
import { type BuildEditor, type BuildPlan, type DependencyChange, describeChange } from "./plan";
import { quotedLike, translateWords, withSeparator, type Word } from "./text-lists";

interface Directive {
  readonly path: string;
  readonly key: string;
  readonly start: number;
  readonly words: readonly Word[];
}

const OPTIONS = /^(test\.)?(scalacO|o)ptions?$/;
const LIBRARIES = /^((test\.|compileOnly\.)?(deps?|dependency|dependencies|libs?)|plugins?)$/;

/** `paths` are the sources, any of which may have directives. A cross-build gains the version, and nothing else. */
export function scalaCliEditor(files: BuildFiles, paths: readonly string[]): BuildEditor {
  const directives = (key: RegExp): Directive[] =>
    paths.flatMap((path) => directivesIn(path, files.text(path) ?? "")).filter((each) => key.test(each.key));
  const placesOf = (dependency: Dependency): { directive: Directive; word: Word }[] =>
    directives(LIBRARIES).flatMap((directive) =>
      directive.words.flatMap((word) => (standsFor(word, dependency) ? { directive, word } : [])),
    );
  return {
    declares: (dependency) => placesOf(dependency).length > 0,
    edit(plan) {
      files.repeat(() =>
        directives(/^scala$/).some((each) =>
          files.apply("build-version", `Scala ${plan.modules[0].version} -> ${plan.target}`, versionEdits(each, plan)),
        ),
      );
      for (const change of plan.dependencies) {
        const isShared = plan.isCross && change.to?.suffix !== "binary";
        files.repeat(
          () =>
            !isShared &&
            placesOf(change.from).some(({ directive, word }) => editDependency(files, directive, word, change)),
        );
      }
      if (plan.isCross) return;
      files.repeat(() =>
        directives(OPTIONS).some(({ path, words }) => translateWords(files, path, words, " ", plan.target)),
      );
      const emptyLine = ({ path, start, words }: Directive): Edit[] =>
        words.length > 0 ? [] : [{ path, ...wholeLines(files.text(path) ?? "", { start, end: start }), text: "" }];
      files.repeat(() =>
        [...directives(OPTIONS), ...directives(LIBRARIES)].some((each) =>
          files.apply("build-options", [], emptyLine(each)),
        ),
      );
    },
  };
}

function directivesIn(path: string, text: string): Directive[] {
  return [...text.matchAll(/^(\/\/>\s*using\s+(\S+))(.*)/gm)].map(({ 1: head, 2: key, 3: rest, index: start }) => {
    const words = [...rest.replace(/\s\/\/.*/, "").matchAll(/"((?:\\.|[^"\\])*)"|[^\s,]\S*?(?=,?(?:\s|$))/g)].map(
      (match): Word => {
        const offset = start + head.length + match.index;
        return {
          start: offset,
          end: offset + match[0].length,
          text: match[1] ?? match[0],
          quote: match[1] === undefined ? "" : '"',
        };
      },
    );
    return { path, key, start, words };
  });
}

function standsFor({ text }: Word, { group, name, version }: Dependency): boolean {
  const library = parseLibrary(text, "2.13.0");
  return library?.group === group && splitSuffix(library.artifact).name === name && library.version === version;
}

function versionEdits({ path, words }: Directive, { target, isCross }: BuildPlan): Edit[] {
  const last = words.at(-1);
  if (!last || !words.every(({ text }) => text.startsWith("2"))) return [];
  const text = quotedLike(last, target);
  return [
    isCross
      ? { path, start: last.end, end: last.end, text: ` ${text}` }
      : { path, start: words[0].start, end: last.end, text },
  ];
}

function editDependency(files: BuildFiles, { path, key }: Directive, word: Word, change: DependencyChange): boolean {
  const { to, options, additions } = change;
  const source = files.text(path) ?? "";
  const lines = [
    ...options.map((option) => `option ${quotedLike(word, option)}`),
    ...additions.map((added) => `${key} ${quotedLike(word, idOf(added).replace(":", "::"))}`),
  ].filter((line) => !source.includes(line));
  const [, , last, rest] = /^[^:]+:+([^:]+)(:+)[^;,]*(.*)$/.exec(word.text) ?? [];
  const name = to?.suffix === "2.13" ? `:${to.name}_2.13` : `${to?.suffix === "full" ? ":::" : "::"}${to?.name}`;
  const text = to && quotedLike(word, `${to.group}${name}${last}${to.version}${rest}`);
  const end = lineEnd(source, word.end);
  return files.apply("build-dependencies", describeChange(change), [
    ...(text === source.slice(word.start, word.end)
      ? []
      : [
          {
            path,
            ...(text === null ? withSeparator(source, word) : { start: word.start, end: word.end }),
            text: text ?? "",
          },
        ]),
    ...lines.map((line) => ({ path, start: end, end, text: `\n//> using ${line}` })),
  ]);
}
