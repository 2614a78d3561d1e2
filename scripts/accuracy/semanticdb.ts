import { readFileSync } from "node:fs";
import { parse } from "protobufjs";

/** The part of SemanticDB's messages that the comparison reads. Other fields are skipped. */
const SCHEMA = `syntax = "proto3";
message Documents { repeated Document documents = 1; }
message Document {
  string uri = 2; repeated Information symbols = 5; repeated Occurrence occurrences = 6;
  repeated Synthetic synthetics = 12;
}
message Information { string symbol = 1; int32 kind = 3; int32 properties = 4; string displayName = 5; }
message Range { int32 startLine = 1; int32 startCharacter = 2; int32 endLine = 3; int32 endCharacter = 4; }
message Occurrence { Range range = 1; string symbol = 2; int32 role = 3; }
message Synthetic { Range range = 1; Tree tree = 2; }
message Tree {
  Apply apply = 1; Function function = 2; Id id = 3; Macro macro = 5; Original original = 6; Select select = 7;
  TypeApply typeApply = 8;
}
message Apply { Tree fun = 1; repeated Tree args = 2; }
message Function { Tree body = 2; }
message Id { string symbol = 1; }
message Macro { Tree expandee = 1; }
message Original { Range range = 1; }
message Select { Tree qualifier = 1; Id id = 2; }
message TypeApply { Tree fun = 1; }`;

export const enum Role {
  Reference = 1,
  Definition = 2,
}

export interface Range {
  readonly startLine: number;
  readonly startCharacter: number;
  readonly endLine: number;
  readonly endCharacter: number;
}

export interface Information {
  readonly symbol: string;
  readonly kind: number;
  readonly properties: number;
  readonly displayName: string;
}

/** At most one field is set. */
export interface Tree {
  readonly apply: { readonly fun: Tree | null; readonly args: readonly Tree[] } | null;
  readonly function: { readonly body: Tree | null } | null;
  readonly id: { readonly symbol: string } | null;
  readonly macro: { readonly expandee: Tree | null } | null;
  readonly original: { readonly range: Range | null } | null;
  readonly select: { readonly qualifier: Tree | null; readonly id: { readonly symbol: string } | null } | null;
  readonly typeApply: { readonly fun: Tree | null } | null;
}

export interface Document {
  readonly uri: string;
  readonly symbols: readonly Information[];
  readonly occurrences: readonly { readonly range: Range | null; readonly symbol: string; readonly role: Role }[];
  readonly synthetics: readonly { readonly range: Range | null; readonly tree: Tree | null }[];
}

export function readDocuments(files: readonly string[]): Document[] {
  const message = parse(SCHEMA).root.lookupType("Documents");
  return files.flatMap(
    (file) => (message.decode(readFileSync(file)) as unknown as { documents: Document[] }).documents,
  );
}
