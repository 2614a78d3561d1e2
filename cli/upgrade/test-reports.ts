import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import { childrenOf } from "../../core/builds/jars/pom";
import type { Verification } from "./result";

const REPORT = /[\\/](test-reports|surefire-reports|test-results)[\\/].*\.xml$|[\\/]test-report\.xml$/;

/** Reads the JUnit reports that a build's tests left. A test that ran under several Scala versions counts once. */
export function testsReportedIn(root: string): Verification["tests"] {
  const cases = reportsIn(root).flatMap(casesIn);
  const nameOf = ({ attributes }: XmlElement): string => `${attributes.classname}: ${attributes.name}`;
  const has = (each: XmlElement, ...names: string[]): boolean =>
    childrenOf(each).some(({ name }) => names.includes(name));
  const failed = new Set(cases.filter((each) => has(each, "failure", "error")).map(nameOf));
  const passed = new Set(cases.filter((each) => !has(each, "skipped") && !failed.has(nameOf(each))).map(nameOf));
  return cases.length === 0 ? null : { passed: passed.size, failed: [...failed].sort() };
}

/** Links lead out of the copy, and sources hold at most fixtures. */
function reportsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(\.git|src|streams|(test-)?classes)$/.test(entry.name) ? [] : reportsIn(path);
    return entry.isFile() && REPORT.test(path) ? [path] : [];
  });
}

function casesIn(path: string): XmlElement[] {
  const below = (element: XmlElement): XmlElement[] =>
    element.name === "testcase" ? [element] : childrenOf(element).flatMap(below);
  try {
    return below(parseXml(readFileSync(path, "utf8"), { ignoreUndefinedEntities: true }).root as XmlElement);
  } catch {
    // A test's output may hold characters that XML does not allow. The tool's own verdict still counts.
    return [];
  }
}
