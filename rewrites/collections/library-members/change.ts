import type { Patch } from "../../../core/print";
import type { Sym } from "../../../core/semantics";
import type { MemberCall } from "../shared/calls";
import type { Port } from "../shared/port";

/** Null if the call is of another kind. With no patch it is left for `library-gaps` to report. */
export type Change = { readonly message: string; readonly patch: Patch | null } | null;

/** `was` is the member that the call meant in 2.12. */
export type Rewrite = (call: MemberCall, was: Sym, port: Port) => Change;
