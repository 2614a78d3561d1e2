import type { XmlElement } from "@rgrove/parse-xml";
import { childrenOf } from "../../jars/pom";
import { isUnchanged, type OptionChange } from "../../options";
import type { BuildFiles, Edit } from "../files";
import { changesBeside, describeOptionChange } from "../options";
import type { Found, Reactor } from "./reactor";
import type { NewElement, PomFile } from "./xml";

/** The `args` and `addScalacArgs` of the Scala plugin, and the property of the latter name. */
export function optionLists(reactor: Reactor): Found[] {
  const inPlugins = reactor.scalaPlugins.flatMap(({ pom, element }) =>
    pom.all("args", element).map((each) => ({ pom, element: each })),
  );
  // The `args` of a launcher are those of a program.
  const isForCompiler = ({ element }: Found): boolean => (element.parent as XmlElement).name === "configuration";
  return [...inPlugins.filter(isForCompiler), ...reactor.all("addScalacArgs")];
}

export function wordsOf(reactor: Reactor, { pom, element }: Found): string[] {
  if (element.name === "addScalacArgs")
    return element.text
      .trim()
      .split("|")
      .filter((word) => word !== "");
  return childrenOf(element).map(({ text }) => {
    return text.trim().startsWith("$") ? reactor.expand(text.trim(), pom) : text.trim();
  });
}

/** Translates one list in place. Says whether that changed it. */
export function translateList(files: BuildFiles, reactor: Reactor, list: Found, target: string): boolean {
  const changes = changesBeside([], wordsOf(reactor, list), target);
  const messages = changes.filter((change) => !isUnchanged(change)).map(describeOptionChange);
  return messages.length > 0 && files.apply("build-options", messages, editsFor(list.pom, list.element, changes));
}

function editsFor(pom: PomFile, list: XmlElement, changes: readonly OptionChange[]): Edit[] {
  const words = changes.flatMap(({ to }) => to);
  if (words.length === 0) return [pom.remove(list)];
  if (list.name === "addScalacArgs") return [pom.setText(list, words.join("|"))];
  const items = childrenOf(list);
  return changes.flatMap((change) => {
    const own = items.splice(0, change.from.length);
    if (isUnchanged(change)) return [];
    const further = change.to.slice(own.length).map((word): NewElement => [own[0].name, word]);
    return [
      ...own.map((item, index) => (index < change.to.length ? pom.setText(item, change.to[index]) : pom.remove(item))),
      ...(further.length > 0 ? [pom.addAfter(own[own.length - 1], further)] : []),
    ];
  });
}
