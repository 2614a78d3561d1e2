/** One step of a global SemanticDB symbol such as `scala/Option#map().(f)`. */
export interface Segment {
  readonly name: string;
  readonly kind: "package" | "type" | "term" | "param" | "typeParam";
  /** Which of the owner's methods of that name; 0 for all that is no method. */
  readonly overload: number;
}

const NAME = "`[^`]*`|[^/#.()\\[\\]]+";
const SEGMENT = new RegExp(`\\((${NAME})\\)|\\[(${NAME})\\]|(${NAME})(?:\\((?:\\+(\\d+))?\\))?([/#.])`, "gy");
const KINDS = { "/": "package", "#": "type", ".": "term" } as const;

export function isLocalSymbol(symbol: string): boolean {
  return /^local\d+$/.test(symbol);
}

/** The steps from the root, without the root and the empty package. */
export function segmentsOf(symbol: string): Segment[] {
  return [...symbol.matchAll(SEGMENT)]
    .map(([, param, typeParam, member, overload, suffix]): Segment => ({
      name: (param ?? typeParam ?? member).replaceAll("`", ""),
      kind: param ? "param" : typeParam ? "typeParam" : KINDS[suffix as keyof typeof KINDS],
      overload: Number(overload ?? 0),
    }))
    .filter(({ name, kind }) => kind !== "package" || (name !== "_root_" && name !== "_empty_"));
}
