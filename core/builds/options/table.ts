import { isAtLeast } from "../../util/versions";

export interface Successor {
  readonly to: readonly string[];
  readonly loss?: string;
}

/** The options whose value may follow as an argument of its own. */
const WITH_VALUE = new RegExp(
  `^--?(${[
    "encoding|release|target|java-output-version|source|sourcepath|sourceroot|classpath|cp|bootclasspath|d|extdirs",
    "javabootclasspath|dependencyfile|pagewidth|language|doc-[\\w-]+|skip-packages|project(-[\\w-]+)?|revision",
    "X(maxerrs|maxwarns|elide-below|max-classfile-name|max-inlines|main-class|pluginsdir|source|target|script)",
    "Y(backend-parallelism|backend-worker-queue|patmat-exhaust-depth|recursion|jar-compression-level|dump-classes)",
  ].join("|")})$`,
);

export function takesValue(option: string): boolean {
  return WITH_VALUE.test(option);
}

/** Scala 3's advanced options that a build may have, each with the first version that takes it and the first that does not. */
const KNOWN: readonly (readonly [name: RegExp, since?: string, until?: string])[] = [
  [/^-W(error|value-discard|enum-comment-discard)$/],
  [/^-Wnonunit-statement$/, "3.3.1"],
  [/^-W(all|infer-union|recurse-with-default|wrong-arrow|implausible-patterns|shadow|safe-init)$/],
  [/^-X(check-macros|macro-settings|main-class|max-inline\w+(-trees)?|migration|mixin-force-forwarders)$/],
  [/^-X(no-forwarders|plugin-(disable|require)|semanticdb|ignore-scala2-macros|verify-signatures|wiki-syntax)$/],
  [/^-Y(imports|no-imports|no-predef|retain-trees|explicit-nulls|legacy-lazy-vals|future-lazy-vals|check[\w-]*)$/],
  [/^-Ybackend-(parallelism|worker-queue)$/, "3.3.4"],
  [/^-Xfatal-warnings$/, "3.0", "3.8"],
  [/^-Y(kind-projector|safe-init|no-generic-signatures|resolve-term-conflict|jar-compression-level)$/, "3.0", "3.5"],
  [/^-X(kind-projector|no-generic-signatures|resolve-term-conflict|jar-compression-level)$/, "3.5"],
];

const RENAMED: Readonly<Record<string, string>> = {
  "-explaintypes": "-explain-types",
  "-Xfatal-warnings": "-Werror",
  "-Xverify": "-Xverify-signatures",
  "-Ywarn-value-discard": "-Wvalue-discard",
  "-Ywarn-unused-import": "-Wunused:imports",
  "-Ysafe-init": "-Wsafe-init",
  "-Ykind-projector": "-Xkind-projector",
  "-Yno-generic-signatures": "-Xno-generic-signatures",
  "-Yresolve-term-conflict": "-Xresolve-term-conflict",
  "-Yjar-compression-level": "-Xjar-compression-level",
};

/** Options with no successor that did more than warn or tune the compiler. */
const LOSSES: readonly (readonly [name: RegExp, loss: (target: string) => string])[] = [
  [
    /^-Xcheckinit$/,
    (target) =>
      `reading a field too early no longer throws; \`-${isAtLeast(target, "3.5") ? "W" : "Y"}safe-init\` looks for that when compiling`,
  ],
  [/^-X(disable-assertions|elide-below)$/, () => "assertions and `@elidable` methods now run"],
  [/^-Xasync$/, () => "Scala 3 has no `async` and `await` built in"],
];

/** Every other option that starts so is Scala 2's alone. */
const SCALA_2_FAMILIES =
  /^-([XYWVP]|g$|opt|no-specialization|nobootcp|quickfix|dependencyfile|make$|print$|diagrams|implicits|skip-packages|no-(link-warnings|java-comments))/;

/** `words` is an option, and its value if that stands apart. */
export function successorOf(words: readonly string[], target: string): Successor {
  const [, name, attached] = /^-?(-[^:]+)(?::(.*))?$/s.exec(words[0]) ?? [];
  if (name === undefined) return { to: words };
  const value = words.at(1) ?? (attached as string | undefined);
  // A target with no patch number stands for the newest release of its line.
  const version = /^\d+\.\d+$/.test(target) ? `${target}.99` : target;
  const isKnown = (option: string): boolean =>
    KNOWN.some(([known, since = "3.0", until = "4.0"]) => {
      return known.test(option.split(":")[0]) && isAtLeast(version, since) && !isAtLeast(version, until);
    });
  if (isKnown(name)) return { to: words };
  if (/^-(release|target|java-output-version|Xtarget|Xunchecked-java-output-version)$/.test(name)) {
    return javaVersion(words, name, value ?? "", version);
  }
  const translate = WITH_CHOICES.get(name);
  if (translate !== undefined) {
    const to = translate(value?.split(",") ?? ["_"], version);
    return { to: to.join() === `${name}:${value}` ? words : to };
  }
  if (Object.hasOwn(RENAMED, name)) {
    return { to: value === "false" ? [] : [words[0].replace(name, RENAMED[name]), ...words.slice(1)] };
  }
  if (name === "-P" && value === "kind-projector:underscore-placeholders") {
    return { to: [`-${isAtLeast(version, "3.5") ? "X" : "Y"}kind-projector:underscores`] };
  }
  if (name === "-P" && value?.startsWith("scalajs:mapSourceURI:")) {
    return { to: [words[0].replace("-P:scalajs:", "-scalajs-")] };
  }
  if (!SCALA_2_FAMILIES.test(name)) return { to: words };
  return { to: [], loss: LOSSES.find(([pattern]) => pattern.test(name))?.[1](version) };
}

function javaVersion(words: readonly string[], name: string, value: string, target: string): Successor {
  const wanted = Number(/^(?:jvm-)?(?:1\.)?(\d+)$/.exec(value)?.[1]);
  // Scala 2's `-target` sets the version of the class files and, unlike `-release`, hides no newer API.
  const successor = name === "-target" ? "-Xunchecked-java-output-version" : name;
  if (Number.isNaN(wanted)) return { to: name === "-target" ? [] : words };
  const oldest = isAtLeast(target, "3.8") ? 17 : 8;
  if (wanted >= oldest && successor === name && value === String(wanted)) return { to: words };
  const version = String(Math.max(wanted, oldest));
  return {
    to: words.length > 1 ? [successor, version] : [`${successor}:${version}`],
    loss: wanted < oldest ? `the classes now need Java ${oldest}` : undefined,
  };
}

type Translation = (choices: readonly string[], target: string) => string[];

const WITH_CHOICES = new Map<string, Translation>([
  ["-Wunused", unused],
  ["-Ywarn-unused", unused],
  ["-Xlint", lint],
  ["-language", language],
  ["-Wconf", warningFilters],
]);

function joined(name: string, choices: readonly string[]): string[] {
  return choices.length > 0 ? [`${name}:${[...new Set(choices)].join(",")}`] : [];
}

const UNUSED = ["imports", "privates", "locals", "explicits", "implicits", "patvars"];

function unused(choices: readonly string[], target: string): string[] {
  const excluded = choices.flatMap((choice) => (choice === "-params" ? ["-explicits", "-implicits"] : [choice]));
  const isAll = choices.includes("_") || choices.every((choice) => choice.startsWith("-"));
  const wanted = isAll ? UNUSED.filter((choice) => !excluded.includes(`-${choice}`)) : choices;
  if (isAll && wanted.length === UNUSED.length) return ["-Wunused:all"];
  const known = [...UNUSED, "params", "linted", "all", "nowarn", "strict-no-implicit-warn"];
  const hasPatternVariables = isAtLeast(target, "3.7") || (isAtLeast(target, "3.3.7") && !isAtLeast(target, "3.4"));
  return joined(
    "-Wunused",
    wanted.filter((choice) => known.includes(choice) && (choice !== "patvars" || hasPatternVariables)),
  );
}

/** A bare `-Xlint` has no successor: Scala 3 runs most of those checks always, and has not the rest. */
function lint(choices: readonly string[], target: string): string[] {
  const shadows = choices.filter((choice) => /^(private-shadow|type-parameter-shadow)$/.test(choice));
  return [
    ...(isAtLeast(target, "3.3.4") ? joined(isAtLeast(target, "3.4.2") ? "-Wshadow" : "-Xlint", shadows) : []),
    ...(choices.includes("unused") ? ["-Wunused:linted"] : []),
    ...(choices.includes("deprecation") ? ["-deprecation"] : []),
  ];
}

function language(choices: readonly string[]): string[] {
  const all = ["dynamics", "implicitConversions", "postfixOps"].filter((choice) => !choices.includes(`-${choice}`));
  return joined(
    "-language",
    choices.flatMap((choice) => (choice === "_" ? all : choice.startsWith("-") ? [] : [choice])),
  );
}

/** Scala 2's categories of warnings, as filters that Scala 3 has. */
const CATEGORIES: readonly (readonly [category: RegExp, filter: string])[] = [
  [/^(deprecation|lint-deprecation)$/, "cat=deprecation"],
  [/^feature(-implicit-conversions)?$/, "cat=feature"],
  [/^unchecked$/, "cat=unchecked"],
  [/^unused$/, "msg=unused"],
  [/^unused-imports$/, "msg=unused import"],
  [/^unused-privates$/, "msg=unused private"],
  [/^unused-locals$/, "msg=unused local"],
  [/^unused-params$/, "msg=unused .*parameter"],
  [/^unused-pat-vars$/, "msg=unused pattern"],
  [/^other-match-analysis$/, "msg=match may not be exhaustive"],
  [/^w-flag-value-discard$/, "msg=[Dd]iscarded non-Unit"],
];

/** One filter that Scala 3 lacks makes it ignore every `-Wconf`, so the rule that has it goes. */
function warningFilters(rules: readonly string[], target: string): string[] {
  const isLongTerm = !isAtLeast(target, "3.4");
  const filterOf = (filter: string): string | undefined => {
    const [, key, value] = /^(\w+)=(.*)$/s.exec(filter) ?? [];
    if (key === "cat") return CATEGORIES.find(([category]) => category.test(value))?.[1];
    if (key === "src") return isAtLeast(target, isLongTerm ? "3.3.4" : "3.5") ? filter : undefined;
    if (key === "origin") return isAtLeast(target, isLongTerm ? "3.3.5" : "3.6") ? filter : undefined;
    return filter === "any" || /^(msg|id|name)$/.test(key) ? filter : undefined;
  };
  const translated = rules.flatMap((rule) => {
    const [, filters, action] = /^(.*):([\w-]+)$/s.exec(rule) ?? [];
    const parts = filters?.split("&").map(filterOf);
    if (parts === undefined || parts.includes(undefined)) return [];
    return `${parts.join("&")}:${action.replace(/-(summary|verbose)$/, "").replace(/^([wi])[sv]$/, "$1")}`;
  });
  return joined("-Wconf", translated);
}
