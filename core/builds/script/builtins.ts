import { binaryVersion } from "../draft";
import {
  type List,
  UNKNOWN,
  type Value,
  all,
  any,
  areEqual,
  callable,
  flatten,
  invoke,
  is,
  list,
  truthOf,
} from "./values";

const COLLECTIONS = new Set(["Seq", "List", "Vector", "Set", "Array", "Agg", "Map", "Some", "Option"]);
const CONVERSIONS = new Set(["toSeq", "toList", "toVector", "toSet", "toMap", "distinct", "flatten"]);

/** The call of a method of the standard library, or of one that all build tools have; undefined for any other. */
export function callBuiltin(receiver: Value | null, name: string, args: readonly Value[]): Value | undefined {
  const [first] = args;
  if (typeof first === "string" && args.length === 1) {
    const answer = askAboutVersion(name, first);
    if (answer !== undefined) return answer;
  }
  if (receiver === null) {
    if (name === "Nil" || name === "None") return list([]);
    return COLLECTIONS.has(name) && args.length > 0 ? list(args) : undefined;
  }
  if (args.length === 1) {
    const result = operate(receiver, name, first);
    if (result !== undefined) return result;
  }
  if (typeof receiver === "string") return callOnString(receiver, name, first);
  if (typeof receiver === "boolean") return name === "unary_!" ? !receiver : undefined;
  if (is(receiver, "list")) return callOnList(receiver, name, args);
  if (is(receiver, "tuple")) return receiver.items[Number(name.slice(1)) - 1];
  return is(receiver, "term") ? callOnName(receiver.name, name, args) : undefined;
}

export function isCollection(name: string): boolean {
  return COLLECTIONS.has(name);
}

function askAboutVersion(question: string, version: string): Value | undefined {
  switch (question) {
    case "partialVersion":
      return list([{ kind: "tuple", items: version.split(".", 2).map((part) => Number.parseInt(part)) }]);
    case "isScala3":
      return version.startsWith("3");
    case "isDottyOrScala3":
      return !version.startsWith("2");
    case "binaryScalaVersion":
    case "scalaBinaryVersion":
      return binaryVersion(version);
    default:
      return undefined;
  }
}

function operate(left: Value, operator: string, right: Value): Value | undefined {
  switch (operator) {
    case "==":
      return areEqual(left, right) ?? UNKNOWN;
    case "!=":
      return areEqual(left, right) === undefined ? UNKNOWN : !areEqual(left, right);
    case "&&":
      return all([left, right].map(truthOf));
    case "||":
      return any([left, right].map(truthOf)) ?? UNKNOWN;
    case "->":
      return { kind: "tuple", items: [left, right] };
    case "++":
    case ":::":
    case "::":
    case "+:":
    case ":+":
      return list([left, right].flatMap(flatten));
  }
  if (typeof left !== "number" || typeof right !== "number") return undefined;
  return new Map([
    ["<", left < right],
    ["<=", left <= right],
    [">", left > right],
    [">=", left >= right],
  ]).get(operator);
}

function callOnString(text: string, name: string, arg: Value | undefined): Value | undefined {
  if (name === "toString" || name === "trim") return text.trim();
  if (name === "stripMargin") return text.replace(/^\s*\|/gm, "");
  if (name === "take" && typeof arg === "number") return text.slice(0, arg);
  if (name === "+" && typeof arg === "number") return text + arg;
  if (typeof arg !== "string") return undefined;
  if (name === "+") return text + arg;
  if (name === "contains") return text.includes(arg);
  return name === "startsWith" || name === "endsWith" ? text[name](arg) : undefined;
}

function callOnList(receiver: List, name: string, [arg, fallback]: readonly Value[]): Value | undefined {
  const { items } = receiver;
  if (CONVERSIONS.has(name)) return receiver;
  const tested = (): (boolean | undefined)[] => items.map((item) => truthOf(invoke(arg, item)));
  const entry = (): Value[] =>
    items.flatMap((item) => (is(item, "tuple") && areEqual(item.items[0], arg) ? [item.items[1]] : []));
  switch (name) {
    case "head":
      return items.at(0);
    case "last":
      return items.at(-1);
    case "get":
      return arg === undefined ? items.at(0) : list(entry());
    case "apply":
      return typeof arg === "number" ? items[arg] : entry().at(0);
    case "getOrElse":
      return fallback === undefined ? (items.at(0) ?? arg) : (entry().at(0) ?? fallback);
    case "orElse":
      return items.length > 0 ? receiver : arg;
    case "map":
      return list(items.map((item) => invoke(arg, item)));
    case "flatMap":
      return list(items.flatMap((item) => flatten(invoke(arg, item))));
    case "filter":
    case "find":
    case "filterNot": {
      const kept = tested().map((answer) => answer !== (name === "filterNot"));
      return list(items.filter((_, index) => kept[index]));
    }
    case "exists":
      return any(tested()) ?? UNKNOWN;
    case "contains":
      return arg === undefined ? UNKNOWN : (any(items.map((item) => areEqual(item, arg))) ?? UNKNOWN);
    default:
      return undefined;
  }
}

/** Environment variables and system properties count as not set, which gives a build's defaults. */
function callOnName(receiver: string, name: string, args: readonly Value[]): Value | undefined {
  if (receiver === "sys" && (name === "env" || name === "props")) return list([]);
  if (receiver === "System" && (name === "getProperty" || name === "getenv")) return args[1] ?? list([]);
  if (!COLLECTIONS.has(receiver)) return undefined;
  if (name === "empty") return list([]);
  if (name !== "when" || args.length !== 1) return undefined;
  return callable((items) => (args[0] === true ? list(items) : args[0] === false ? list([]) : UNKNOWN));
}
