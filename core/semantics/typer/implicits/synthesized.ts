import { applyType, isOpenVar } from "../../model/type-map";
import type { Type } from "../../model/types";
import { dealias } from "../../model/views";
import type { Search } from "./search";
import { madeUp, type SearchOutcome } from "./witness";

const TAGS = new Set(["scala.reflect.ClassTag", "scala.reflect.Manifest", "scala.reflect.api.TypeTags.TypeTag"]);

const ALWAYS_MADE = new Set([
  "scala.ValueOf",
  "scala.CanEqual",
  "scala.quoted.Type",
  "scala.reflect.OptManifest",
  "scala.reflect.TypeTest",
  "scala.reflect.api.TypeTags.WeakTypeTag",
]);

/** The instances that the compiler makes when a search finds none. */
export function synthesize(search: Search, wanted: Type): SearchOutcome {
  const view = dealias(wanted);
  if (view.kind === "refined" || view.kind === "and") {
    const base = dealias(view.kind === "refined" ? view.base : view.parts[0]);
    // A mirror's members depend on the shape of the class, which we do not work out.
    return base.kind !== "ref" ? synthesize(search, base) : isMirror(base.sym.fullName) ? "unknown" : "none";
  }
  if (view.kind !== "ref") return "none";
  const name = view.sym.fullName;
  if (name === "scala.util.NotGiven") {
    const inner = search.t.constraints.probe(() => search.value(view.args[0]));
    return inner === "unknown" ? inner : inner === "none" ? madeUp(wanted) : "none";
  }
  if (ALWAYS_MADE.has(name)) return madeUp(wanted);
  if (!TAGS.has(name) || view.args.length !== 1) return isMirror(name) ? "unknown" : "none";
  const open = dealias(view.args[0]);
  if (isOpenVar(open)) search.t.constraints.solve(open);
  const arg = dealias(open);
  if (arg.kind === "ref" && arg.sym.fullName === "scala.Array") {
    const element = search.value(applyType({ ...view, args: [] }, arg.args));
    return typeof element === "string" ? element : madeUp(wanted, [element]);
  }
  return arg.kind === "ref" && !arg.sym.isTemplate ? "none" : madeUp(wanted);
}

function isMirror(name: string): boolean {
  return name.startsWith("scala.deriving.Mirror");
}
