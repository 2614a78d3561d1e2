import { dirname } from "node:path";
import { isAtLeast } from "../../../util/versions";
import { splitSuffix } from "../../reported";
import type { BuildRule } from "../files";
import { type BuildPlan, type DependencyChange, describeChange } from "../plan";
import { type Found, isLibrary, partOf, type Reactor } from "./reactor";
import type { Wanted } from "./values";
import { enclosing } from "./xml";

/** For a part of Scala 2 that a shared POM names, and that Scala 3 need not do without. */
const SCALA_2_PARTS = "2.13.16";

export function changeOf(reactor: Reactor, found: Found, { dependencies }: BuildPlan): DependencyChange | undefined {
  const changes = dependencies.filter(({ from }) => `${from.group}:${from.name}` === reactor.keyOf(found));
  return changes.find(({ from }) => from.version === reactor.valueAt(found, "version")) ?? changes[0];
}

/** The values that versions and names must have under Scala 3. Those that must stay are listed too, and last. */
export function wantedCoordinates(reactor: Reactor, plan: BuildPlan): Wanted[] {
  const wanted = new Map<Found["element"], Wanted>();
  const want = (owner: Found, path: string, value: string, rule: BuildRule, message: string | null): void => {
    const found = partOf(owner, path);
    if (!found || wanted.has(found.element)) return;
    const isSame = reactor.valueAt(owner, path) === value;
    const property = `${reactor.keyOf(owner).split(":")[1] || "scala"}.${path}`;
    wanted.set(found.element, {
      ...found,
      written: found.element.text.trim(),
      value,
      property,
      change: isSame || message === null ? null : { rule, message },
    });
  };
  const { target } = plan;
  const versionMessage = `Scala ${plan.modules.find(({ moves }) => moves)?.version} -> ${target}`;

  for (const [property, value] of [
    ["scala.version", target],
    ["scala.compat.version", "3"],
  ]) {
    const found = reactor.definitionOf(property, reactor.poms[0]);
    const change = { rule: "build-version", message: versionMessage } as const;
    if (found) wanted.set(found.element, { ...found, written: `\${${property}}`, value, property, change });
  }
  for (const configuration of reactor.scalaPlugins.flatMap(({ pom, element }) =>
    pom.all("configuration", element).map((each) => ({ pom, element: each })),
  )) {
    want(configuration, "scalaVersion", target, "build-version", versionMessage);
    want(configuration, "scalaCompatVersion", "3", "build-version", versionMessage);
  }
  const libraries = [...reactor.all("dependency").filter(isLibrary), ...reactor.all("compilerPlugin")];
  for (const found of libraries) {
    const change = changeOf(reactor, found, plan);
    if (reactor.keyOf(found) === "org.scala-lang:scala-library") {
      want(found, "version", target, "build-version", versionMessage);
      want(found, "artifactId", "scala3-library_3", "build-version", versionMessage);
    } else if (change?.to) {
      const { to } = change;
      const suffix =
        to.suffix === "none" ? "" : `_${to.suffix === "binary" ? "3" : to.suffix === "full" ? target : "2.13"}`;
      const message = describeChange(change);
      want(found, "groupId", to.group, "build-dependencies", message);
      want(found, "version", to.version, "build-dependencies", message);
      // A suffix of 2.13 must not come from the property that gives all the others theirs.
      want(found, "artifactId", to.name + suffix, "build-dependencies", to.suffix === "2.13" ? null : message);
    } else if (reactor.valueAt(found, "groupId") === "org.scala-lang" && found.element.name === "dependency") {
      want(found, "version", SCALA_2_PARTS, "build-dependencies", null);
    }
  }
  // The modules' own names, and references to them, have the suffix of their Scala version.
  const own = reactor.poms.map((pom) => ({ pom, element: pom.project }));
  const nameOf = (found: Found): string => reactor.keyOf(found).split(":")[1];
  const stays = (found: Found): boolean =>
    own.some(
      (module) =>
        nameOf(module) === nameOf(found) &&
        plan.modules.some(({ directory, moves }) => !moves && directory === dirname(module.pom.path)),
    );
  const others = [...own, ...reactor.all("parent"), ...reactor.all("exclusion"), ...libraries];
  for (const found of others.filter((each) => isLibrary(each) && !stays(each))) {
    const { name, suffix } = splitSuffix(reactor.valueAt(found, "artifactId"));
    const holder = enclosing(found.element, "dependency");
    const isOf213 = holder && changeOf(reactor, { ...found, element: holder }, plan)?.to?.suffix === "2.13";
    if (suffix === "binary" && !changeOf(reactor, found, plan)?.from.isCompilerPlugin) {
      want(found, "artifactId", `${name}_${isOf213 ? "2.13" : "3"}`, "build-version", isOf213 ? null : versionMessage);
    }
  }
  for (const found of [...reactor.all("dependency"), ...reactor.all("plugin")]) {
    for (const path of ["artifactId", "version"]) want(found, path, reactor.valueAt(found, path), "build-tools", null);
  }
  return [...wanted.values()];
}

/** The release of scala-maven-plugin to move to, if the build's own cannot run the target. */
export function scalaPluginFor(current: string, target: string): string | null {
  const [oldest, chosen] = isAtLeast(target, "3.8") ? ["4.9.8", "4.10.0"] : ["4.8", "4.9.2"];
  return /^\d/.test(current) && !isAtLeast(current, oldest) ? chosen : null;
}
