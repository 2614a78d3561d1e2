import { join } from "node:path";
import type { Span } from "../../syntax";
import { pathsIn } from "../disk";
import { binaryVersion } from "../draft";
import type { Dependency } from "../reported";
import type { BuildFiles, BuildRule, Edit } from "./files";
import { indentAt, lineEnd, lineStart, wholeLines } from "./lines";
import { type BuildEditor, type BuildPlan, type DependencyChange, describeChange } from "./plan";
import { quotedLike, translateWords, type Word } from "./text-lists";

interface Place extends Span {
  readonly path: string;
  readonly text: string;
}

/** A line that declares a library, in a script or a version catalog. */
interface Declaration {
  readonly line: Place;
  readonly group: Place;
  readonly name: Place;
  /** From the `_` on. */
  readonly suffix: Place;
}

const SUFFIX = String.raw`_(?:2\.1\d(?:\.\d+)?|3|\$\{[^}]*\}|\$[\w.]+|["'] *\+ *[\w.]+(?: *\+ *["'])?)`;

/** Edits what Gradle's scripts, properties and catalog have written out. All modules move together. */
export function gradleEditor(files: BuildFiles, directories: readonly string[]): BuildEditor {
  const folders = [
    ...new Set([files.root, ...directories]),
    ...["gradle", "buildSrc/src/main/groovy", "buildSrc/src/main/kotlin"].map((name) => join(files.root, name)),
  ];
  const paths = folders.flatMap((folder) =>
    pathsIn(folder, /\.gradle(\.kts)?$|^gradle\.properties$|\.versions\.toml$/),
  );
  const build = new GradleFiles(files, paths);
  return { declares: (dependency) => build.declarationsOf(dependency).length > 0, edit: (plan) => build.edit(plan) };
}

class GradleFiles {
  constructor(
    private readonly files: BuildFiles,
    private readonly paths: readonly string[],
  ) {}

  edit(plan: BuildPlan): void {
    const { target } = plan;
    const { version } = plan.modules[0];
    const message = `Scala ${version} -> ${target}`;
    this.files.repeat(() =>
      this.optionLists().some(({ path, words }) => translateWords(this.files, path, words, ", ", target)),
    );
    for (const change of plan.dependencies) this.editDependency(change, plan);
    const library = { group: "org.scala-lang", name: "scala-library" };
    this.each(
      "build-version",
      message,
      () => this.declarationsOf(library),
      (found) => [set(found.name, "scala3-library_3"), ...this.versionEdits(found, version, target, () => true)],
    );
    for (const [old, value] of [
      [version, target],
      [binaryVersion(version), "3"],
    ]) {
      this.each(
        "build-version",
        message,
        () => this.definitionsOf(String.raw`[\w.-]*[sS]cala[\w.-]*`, old),
        (place) => [set(place, value)],
      );
    }
    const options = [
      ...plan.dependencies,
      ...plan.modules.map(({ correction }) => ({ options: correction.withOptions })),
    ];
    for (const option of new Set(options.flatMap((each) => each.options))) this.addOption(option);
  }

  declarationsOf({ group, name }: Pick<Dependency, "group" | "name">): Declaration[] {
    const between = String.raw`:|["'] *, *(?:name *[:=] *)?["']`;
    return this.matches(
      String.raw`(?<=["'])(${literally(group)})(?:${between})(${literally(name)})(${SUFFIX}|)(?=[:"',)]|\s|$)`,
    ).map(([whole, groupPlace, namePlace, suffix]) => {
      const text = this.files.text(whole.path) ?? "";
      const [start, end] = [lineStart(text, whole.start), lineEnd(text, whole.end)];
      return {
        line: { path: whole.path, start, end, text: text.slice(start, end) },
        group: groupPlace,
        name: namePlace,
        suffix,
      };
    });
  }

  /** Each match outside comments, as the places of the whole and of its groups. */
  private matches(pattern: string): Place[][] {
    return this.paths.flatMap((path) => {
      const source = this.files.text(path) ?? "";
      const code = source.replace(
        /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(\/\/.*|\/\*[^]*?\*\/|^\s*#.*)/gm,
        (text, comment?: string) => (comment === undefined ? text : text.replace(/[^\r\n]/g, " ")),
      );
      return [...code.matchAll(new RegExp(pattern, "gmd"))].map(({ indices = [] }) =>
        indices.map(([start, end] = [0, 0]) => ({ path, start, end, text: source.slice(start, end) })),
      );
    });
  }

  private each<Found>(rule: BuildRule, message: string, find: () => Found[], editsFor: (found: Found) => Edit[]): void {
    this.files.repeat(() => find().some((found) => this.files.apply(rule, message, editsFor(found))));
  }

  /** Where a variable, a property, an entry of a map or a catalog's version is given that value. */
  private definitionsOf(name: string, value: string): Place[] {
    const assignment = String.raw`(?<![\w.-])(?:ext\.)?${name}["'\]]*(?: *: *String)?(?: *[:=] *|\.set\(| by extra\(|, *)`;
    return this.matches(String.raw`${assignment}["']?(${literally(value)})(?=["']|\s*$)`).map(([, place]) => place);
  }

  private editDependency(change: DependencyChange, { dependencies }: BuildPlan): void {
    const { from, to, additions } = change;
    const each = (editsFor: (found: Declaration) => Edit[]): void =>
      this.each("build-dependencies", describeChange(change), () => this.declarationsOf(from), editsFor);
    if (to === null) return each((found) => this.removal(found));
    for (const added of additions) {
      each(({ line }) => {
        const start = /^\s*\w+[ (]+(["'])/.exec(line.text);
        if (start === null || this.declarationsOf(added).length > 0) return [];
        const text = `\n${start[0]}${added.group}:${added.name}_3:${added.version}${start[1]}${start[0].includes("(") ? ")" : ""}`;
        return [{ ...line, start: line.end, text }];
      });
    }
    // A version that several libraries share may change only if it does for all of them.
    const isFree = (variable: string): boolean =>
      dependencies.every((other) => {
        const isUser = this.declarationsOf(other.from).some(({ line }) => line.text.includes(variable));
        return !isUser || other.from.version !== from.version || other.to === null || other.to.version === to.version;
      });
    if (to.version !== from.version) each((found) => this.versionEdits(found, from.version, to.version, isFree));
    each(({ group, name, suffix }) => {
      const isComputed = !/^_\d/.test(suffix.text);
      const wanted =
        to.suffix === "2.13"
          ? `_2.13${/\+ *[\w.]+$/.test(suffix.text) ? suffix.text[1] : ""}`
          : isComputed
            ? suffix.text
            : "_3";
      return [[group, to.group] as const, [name, to.name] as const, [suffix, wanted] as const].flatMap(
        ([place, text]) => (place.text === text ? [] : set(place, text)),
      );
    });
  }

  private versionEdits(
    { line, suffix }: Declaration,
    old: string,
    version: string,
    isFree: (variable: string) => boolean,
  ): Edit[] {
    const rest = line.text.slice(suffix.end - line.start);
    const at = (match: RegExpExecArray): Place => ({
      ...line,
      start: suffix.end + match.index,
      end: suffix.end + match.index + match[0].length,
    });
    const written = new RegExp(String.raw`(?<=[:"'])${literally(old)}(?=[:"'@])`).exec(rest);
    if (written) return [set(at(written), version)];
    const reference =
      /version\.ref *= *"([\w.-]+)"|(?<=:)\$\{?(?:\w+\.)*(\w+)\}?|(?<=version *[:=] *|\+ *)(?:\w+\.)*(\w+)/.exec(rest);
    const variable = reference?.slice(1).find((name) => name !== undefined);
    const definitions = variable === undefined ? [] : this.definitionsOf(literally(variable), old);
    if (!reference || variable === undefined || definitions.length === 0) return [];
    if (isFree(variable)) return definitions.map((place) => set(place, version));
    return [set(at(reference), reference[1] ? `version = "${version}"` : reference[2] ? version : `"${version}"`)];
  }

  /** The line, and for an entry of the catalog the lines that use it. */
  private removal({ line }: Declaration): Edit[] {
    const alias = line.path.endsWith(".toml") ? /^\s*([\w.-]+)/.exec(line.text)?.[1] : undefined;
    const uses =
      alias === undefined
        ? []
        : this.matches(String.raw`^[ \t]*\w+[ (]+libs\.${alias.replace(/[-_.]/g, "\\.")}\)?[ \t]*$`).flat();
    if (alias === undefined && !/^\s*\w+[ (]+[^{}]*(\$\{[^}]*\}[^{}]*)*[^,{]$/.test(line.text.trimEnd())) return [];
    return [line, ...uses].map((place) => ({
      path: place.path,
      ...wholeLines(this.files.text(place.path) ?? "", place),
      text: "",
    }));
  }

  private optionLists(): { path: string; end: number; words: Word[] }[] {
    return this.matches(
      String.raw`\badditionalParameters\b[^[(\n]*(?:\(?(?:mutableListOf|listOf))?[[(]+((?:"[^"\n]*"|'[^'\n]*'|[^\])])*)`,
    ).map(([, list]) => ({
      path: list.path,
      end: list.start + list.text.trimEnd().length,
      words: [...list.text.matchAll(/(["'])(.*?)\1|\/\/.*/g)].flatMap(({ 0: whole, 1: quote, 2: text, index }) =>
        quote === undefined ? [] : { start: list.start + index, end: list.start + index + whole.length, text, quote },
      ),
    }));
  }

  private addOption(option: string): void {
    const message = `Scala 3 gets ${option}`;
    const lacking = (): ReturnType<GradleFiles["optionLists"]> =>
      this.optionLists().filter(({ words }) => !words.some(({ text }) => text === option));
    this.each("build-options", message, lacking, ({ path, end, words }) => {
      const last = words.at(-1);
      const text = this.files.text(path) ?? "";
      const isOnOwnLine = last && text.slice(lineStart(text, last.start), last.start).trim() === "";
      const gap = !last ? "" : isOnOwnLine ? `,\n${indentAt(text, last.start)}` : ", ";
      return [
        {
          path,
          start: last?.end ?? end,
          end: last?.end ?? end,
          text: gap + quotedLike(last ?? { quote: '"' }, option),
        },
      ];
    });
    const path = this.paths.find((each) => /[\\/]build\.gradle(\.kts)?$/.test(each));
    if (this.optionLists().length > 0 || path === undefined) return;
    const [tasks, list] = path.endsWith(".kts")
      ? ["<ScalaCompile>()", `listOf("${option}")`]
      : ["(ScalaCompile)", `["${option}"]`];
    const block = `allprojects {\n    tasks.withType${tasks}.configureEach {\n        scalaCompileOptions.additionalParameters = ${list}\n    }\n}`;
    const text = this.files.text(path) ?? "";
    this.files.apply("build-options", message, [
      { path, start: text.trimEnd().length, end: text.length, text: `\n\n${block}\n` },
    ]);
  }
}

function set({ path, start, end }: Place, text: string): Edit {
  return { path, start, end, text };
}

function literally(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
