/** What an expression in a build script evaluates to. */
export type Value = string | number | boolean | List | Tuple | Callable | Members | Term;

/** Any collection, and an `Option`. Some items may be unknown. */
export interface List {
  readonly kind: "list";
  readonly items: readonly Value[];
}

export interface Tuple {
  readonly kind: "tuple";
  readonly items: readonly Value[];
}

/** A function; with no parameters, also code whose evaluation is put off. */
export interface Callable {
  readonly kind: "function";
  call(args: readonly Value[]): Value;
}

/** An object of the script. */
export interface Members {
  readonly kind: "object";
  member(name: string): Value | undefined;
}

/** A name or call that the script does not define, kept as written: `Test`, `file("a")`, `"g" %% "a"`. */
export interface Term {
  readonly kind: "term";
  readonly receiver: Value | null;
  readonly name: string;
  readonly args: readonly Value[];
}

export function list(items: readonly Value[]): List {
  return { kind: "list", items };
}

export function term(receiver: Value | null, name: string, args: readonly Value[] = []): Term {
  return { kind: "term", receiver, name, args };
}

export function callable(call: (args: readonly Value[]) => Value): Callable {
  return { kind: "function", call };
}

export const UNKNOWN = term(null, "<unknown>");

export function is<Kind extends Extract<Value, object>["kind"]>(
  value: Value | null | undefined,
  kind: Kind,
): value is Extract<Value, { kind: Kind }> {
  return typeof value === "object" && value?.kind === kind;
}

export function invoke(fun: Value | undefined, ...args: Value[]): Value {
  return is(fun, "function") ? fun.call(args) : UNKNOWN;
}

/** The items of nested lists, or the value itself. */
export function flatten(value: Value | undefined): Value[] {
  if (value === undefined) return [];
  return is(value, "list") ? value.items.flatMap(flatten) : [value];
}

export function stringsIn(value: Value | undefined): string[] {
  return flatten(value).filter((item) => typeof item === "string");
}

/** `a.b(x).c` as its calls from left to right, and the value that they start from, if that is no bare name. */
export function chainOf(value: Value): { start: Value | null; calls: Term[] } {
  const calls: Term[] = [];
  let start: Value | null = value;
  for (; is(start, "term"); start = start.receiver) calls.unshift(start);
  return { start, calls };
}

/** Undefined when either side is not known. */
export function areEqual(left: Value, right: Value): boolean | undefined {
  if (is(left, "term") || is(right, "term")) return undefined;
  if (typeof left !== "object" || typeof right !== "object" || !("items" in left && "items" in right)) {
    return left === right;
  }
  if (left.items.length !== right.items.length) return false;
  return all(left.items.map((item, index) => areEqual(item, right.items[index])));
}

export function all(answers: readonly (boolean | undefined)[]): boolean | undefined {
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

export function any(answers: readonly (boolean | undefined)[]): boolean | undefined {
  return answers.includes(true) ? true : answers.includes(undefined) ? undefined : false;
}

export function truthOf(value: Value): boolean | undefined {
  return typeof value === "boolean" ? value : undefined;
}
