// What passes between us and data/CompileServer.scala. Offsets count UTF-16 units, as ours do.

export interface CompileRequest {
  /** Options, and then files. */
  readonly arguments: readonly string[];
  /** Those of the files that are only read for what the others need of them. */
  readonly outlines: readonly string[];
  readonly stopsAfterTyper: boolean;
  readonly listsChoices: boolean;
}

export const enum Level {
  Info = 0,
  Warning = 1,
  Error = 2,
}

export interface Diagnostic {
  readonly level: Level;
  readonly place: readonly [] | readonly [path: string, start: number, end: number];
  /** The compiler's name for the kind of message, such as `TypeMismatch`. */
  readonly id: string;
  readonly message: string;
  /** 0 up to the typer. A phase runs only if those before it found no error. */
  readonly phase: number;
}

/** `owner` is empty for a local, and so is each of the first list's parameter types that is no class. */
export type SymbolName = readonly [owner: string, name: string, parameterTypes: readonly string[]];

/** A symbol's number, or -1 for what the compiler made up, and then the instances that it takes. */
export type Instance = readonly [symbol: number, ...args: Instance[]];

/** What the compiler's typer chose in one file. */
export interface Choices {
  readonly path: string;
  /** By number: each symbol, followed by those that it overrides. */
  readonly symbols: readonly (readonly SymbolName[])[];
  readonly methods: readonly (readonly [nameStart: number, symbol: number])[];
  readonly conversions: readonly (readonly [start: number, end: number, symbol: number])[];
  readonly arguments: readonly (readonly [end: number, method: number, instances: readonly Instance[]])[];
}

export type Reply =
  | ({ readonly kind: "diagnostic" } & Diagnostic)
  | ({ readonly kind: "choices" } & Choices)
  | { readonly kind: "unit"; readonly path: string }
  | { readonly kind: "crash"; readonly message: string }
  | { readonly kind: "done" };

export function encodeRequest(request: CompileRequest): string {
  const flags = ["all", ...(request.stopsAfterTyper ? ["typer"] : []), ...(request.listsChoices ? ["choices"] : [])];
  return `${[flags.join(","), request.outlines.length, ...request.outlines, ...request.arguments].join("\0")}\x01`;
}
