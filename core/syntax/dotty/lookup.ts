import type { Extension, GivenDef } from "../nodes";
import type { SourceFile } from "../parse";
import type { ExtensionMethod, Instance, Prerelease, Wrapper } from "./forms";
import { areWithin } from "./releases";

type HeadForm = ExtensionMethod | Instance | Wrapper;

const heads = new WeakMap<Prerelease, Map<Extension | GivenDef, HeadForm>>();

/** How a given or an extension was spelled; null if today's grammar read it. */
export function oldHeadOf(node: Extension | GivenDef, { prerelease }: SourceFile): HeadForm | null {
  if (prerelease === null) return null;
  let found = heads.get(prerelease);
  if (found === undefined) {
    heads.set(prerelease, (found = new Map()));
    for (const form of prerelease.forms) {
      if (form.kind === "extensionMethod" || form.kind === "instance" || form.kind === "wrapper")
        found.set(form.node, form);
      if (form.kind === "wrapper" && form.collective !== null) found.set(form.collective, form);
    }
  }
  return found.get(node) ?? null;
}

/** Whether a bare `m` inside an extension of `x` means `x.m`, as it does today. Null if the releases differ. */
export function sharesReceiver(extension: Extension, source: SourceFile): boolean | null {
  const form = oldHeadOf(extension, source);
  if (form === null || source.prerelease === null) return true;
  const { releases } = source.prerelease;
  if (form.kind === "extensionMethod") return releases.from >= 26;
  return areWithin(releases, 23, Infinity);
}
