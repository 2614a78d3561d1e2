import type { XmlElement } from "@rgrove/parse-xml";
import type { BuildFiles, BuildRule, Edit } from "../files";
import type { Found, Reactor } from "./reactor";
import type { NewElement, PomFile } from "./xml";

export type Readers = "scala2" | "scala3" | "both";

/** What an element's text must come to under Scala 3. */
export interface Wanted extends Found {
  /** What is written there. For a property that a plugin reads by its name, a reference to it. */
  readonly written: string;
  readonly value: string;
  /** A name for a property, should the value have to differ between Scala versions. */
  readonly property: string;
  /** Null for a value that only has to stay what it is. */
  readonly change: { readonly rule: BuildRule; readonly message: string } | null;
}

/**
 * Gives the elements their values, through the properties that they are made of where all uses agree. With
 * `keepsScala2`, properties keep their definitions, and the result is the properties that Scala 3 must be given.
 */
export function setValues(
  files: BuildFiles,
  reactor: Reactor,
  wanted: readonly Wanted[],
  readersOf: (pom: PomFile) => Readers,
  keepsScala2: boolean,
): Map<string, string> {
  const changed = new Map<string, string>();
  const edits = new Map<XmlElement, { edit: Edit; change: Wanted["change"] }>();
  const valueOf = ({ pom, written }: Wanted): string => reactor.expand(written, pom, changed);
  for (const each of wanted) {
    const found =
      each.change && valueOf(each) !== each.value ? propertyFor(reactor, each.pom, each.written, each.value) : null;
    if (found === null || changed.has(found.name)) continue;
    changed.set(found.name, found.value);
    const old = found.definition.element.text.trim();
    // A module may define it again.
    const definitions = reactor.poms.flatMap((pom) => reactor.definitionOf(found.name, pom) ?? []);
    for (const { pom, element } of keepsScala2 ? [] : definitions) {
      if (element.text.trim() === old)
        edits.set(element, { edit: pom.setText(element, found.value), change: each.change });
    }
  }
  const defaults: NewElement[] = [];
  for (const each of wanted.filter((one) => valueOf(one) !== one.value)) {
    const { pom, element, value, property, change } = each;
    const varies = readersOf(pom) === "both";
    if (varies && !changed.has(property)) defaults.push([property, element.text.trim()]);
    if (varies) changed.set(property, value);
    edits.set(element, { edit: pom.setText(element, varies ? `\${${property}}` : value), change });
  }
  const [root] = reactor.poms;
  const all = [...edits.values()];
  if (defaults.length > 0) all.push({ edit: root.addAt(root.project, ["properties"], defaults), change: null });
  for (const { change, pom, element } of wanted) {
    if (change) files.note(change.rule, change.message, { path: pom.path, start: element.start });
  }
  files.apply(
    "build-dependencies",
    [],
    all.map(({ edit }) => edit),
  );
  return changed;
}

/** The property, the innermost if one stands for another, whose new value would give the element that text. */
function propertyFor(
  reactor: Reactor,
  pom: PomFile,
  written: string,
  text: string,
  depth = 0,
): { name: string; value: string; definition: Found } | null {
  const [, before, name, after] = /^([^$]*)\$\{([^}]+)\}([^$]*)$/.exec(written) ?? [];
  const definition = name === undefined || depth > 20 ? undefined : reactor.definitionOf(name, pom);
  if (!definition || !text.startsWith(before) || !text.endsWith(after)) return null;
  const value = text.slice(before.length, text.length - after.length);
  const inner = definition.element.text.trim();
  return (
    (/^\$\{[^}]+\}$/.test(inner) ? propertyFor(reactor, pom, inner, value, depth + 1) : null) ?? {
      name,
      value,
      definition,
    }
  );
}
