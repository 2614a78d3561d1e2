const OPERATORS: Readonly<Record<string, string>> = {
  tilde: "~",
  eq: "=",
  less: "<",
  greater: ">",
  bang: "!",
  hash: "#",
  percent: "%",
  up: "^",
  amp: "&",
  bar: "|",
  times: "*",
  div: "/",
  plus: "+",
  minus: "-",
  colon: ":",
  bslash: "\\",
  qmark: "?",
  at: "@",
};

const ESCAPE = new RegExp(`\\$(${Object.keys(OPERATORS).join("|")}|u[0-9A-F]{4})`, "g");

/** The name as source spells it: `::` for `$colon$colon`. */
export function decodeName(name: string): string {
  if (!name.includes("$")) return name;
  return name.replace(ESCAPE, (_, code: string) => OPERATORS[code] ?? String.fromCharCode(parseInt(code.slice(1), 16)));
}

export function qualify(packageName: string, name: string): string {
  return packageName === "" ? name : `${packageName}.${name}`;
}

export function simpleName(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf(".") + 1);
}

export function enclosingPackage(dotted: string): string {
  return dotted.slice(0, Math.max(0, dotted.lastIndexOf(".")));
}

/** The given packages and all that enclose them. */
export function withEnclosingPackages(packages: Iterable<string>): Set<string> {
  const all = new Set([""]);
  for (let name of packages) for (; !all.has(name); name = enclosingPackage(name)) all.add(name);
  return all;
}
