import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { CompileRequest } from "../../../compiler/protocol";
import { defineRule, type Rule } from "../../../engine";
import { insertAfter, replace } from "../../../print";
import { projectOf } from "../../../testing/project";
import { Checker } from "../checker";
import { Loop } from "../loop";
import { outcomeOf } from "../outcome";
import { SecondOpinion } from "../second-opinion";

const scratch = mkdtempSync(join(tmpdir(), "migrate-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Stands for the compiler: each match of a pattern is an error, in the files that it is asked to type. */
function compilerRejecting(patterns: RegExp[], requests: CompileRequest[]) {
  const compile = async (request: CompileRequest) => {
    requests.push(request);
    const files = request.arguments.filter((word) => word.endsWith(".scala") && !request.outlines.includes(word));
    const crashed = files.find((file) => readFileSync(file, "utf8").includes("CRASH"));
    const diagnostics = files.flatMap((file) =>
      patterns.flatMap((pattern) =>
        [...readFileSync(file, "utf8").matchAll(pattern)].map(({ index, 0: text }) => {
          return {
            level: 2,
            place: [file, index, index + text.length],
            id: "TypeMismatch",
            message: `no ${text}`,
            phase: 0,
          };
        }),
      ),
    );
    return { diagnostics, choices: [], failure: crashed ? { path: crashed, message: "the compiler crashed" } : null };
  };
  return { compile };
}

async function compiled(texts: Record<string, string>, patterns: RegExp[], rules: Rule[] = []) {
  const requests: CompileRequest[] = [];
  const folder = mkdtempSync(join(scratch, "run-"));
  const checker = new Checker(compilerRejecting(patterns, requests), [], folder);
  const run = { project: projectOf(texts), writable: new Set(Object.keys(texts)), rules, options: { preset: "port" } };
  const loop = new Loop(run, checker, new SecondOpinion(async () => null, folder), () => {});
  const sources = Object.entries(texts).map(([path, text]) => ({ path, text }));
  await loop.settle([{ name: "app", sources, upstream: [], classpath: [], options: [] }]);
  const outcome = outcomeOf(loop, "3.3.9", checker.rounds);
  const after = { ...texts, ...Object.fromEntries(outcome.result.files.map(({ path, after }) => [path, after])) };
  return { ...outcome, after, requests };
}

const rule = (name: string, fields: Partial<Rule>) =>
  defineRule({
    name,
    summary: "",
    description: "",
    presets: ["modern"],
    minTarget: "3.0",
    phase: "port",
    looks: "once",
    examples: [],
    ...fields,
  });

const shout = rule("shout", {
  visit: { Literal: (node, { report }) => report.change(node, "shout", replace(node, node.text.toUpperCase())) },
});

describe("the compiler's loop", () => {
  it("compiles once and changes nothing where there is no error", async () => {
    const { result, compilation } = await compiled({ "A.scala": "object A { val xs = List(1) }" }, []);
    expect(result.files).toEqual([]);
    expect(compilation).toMatchObject({ rounds: 1, errorsLeft: 0, repairs: 0 });
  });

  it("repairs many places in the same rounds, each in the smallest form", async () => {
    const methods = (call: string) =>
      [1, 2, 3, 4, 5, 6].map((n) => `def f${n}: Option[Any] = ${call}(${n})`).join("\n");
    const { after, compilation } = await compiled({ "A.scala": `object A {\n${methods("Option")}\n}` }, [
      /Option(?=\()/g,
    ]);
    expect(after["A.scala"]).toBe(`object A {\n${methods("Option[Int]")}\n}`);
    expect(compilation).toMatchObject({ rounds: 4, errorsLeft: 0, repairs: 6 });
  });

  it("finds two repairs that only work together, and no third", async () => {
    const text = "object A { def f: Int = List(Option(1)).map(x => x).size }";
    const { after } = await compiled({ "A.scala": text }, [
      /map(?<!Option\[Int\]\(1\)\)\.map(?=(\[.*\])?\(\(x: Option\[Int\]\) =>))/g,
    ]);
    expect(after["A.scala"]).toBe("object A { def f: Int = List(Option[Int](1)).map((x: Option[Int]) => x).size }");
  });

  it("repairs a definition in another file", async () => {
    const texts = { "A.scala": "object A { val xs = Nil.length }", "B.scala": "object B { def f: Int = A.xs }" };
    const requests = [];
    const compiler = compilerRejecting([/A\.xs/g], requests);
    const folder = mkdtempSync(join(scratch, "run-"));
    const isTyped = (request: CompileRequest) =>
      request.arguments.some((word) => word.endsWith("A.scala") && readFileSync(word, "utf8").includes("xs: Int"));
    const compile = async (request: CompileRequest) => ({
      ...(await compiler.compile(request)),
      ...(isTyped(request) && { diagnostics: [] }),
    });
    const run = { project: projectOf(texts), writable: new Set(Object.keys(texts)), rules: [] };
    const loop = new Loop(
      run,
      new Checker({ compile }, [], folder),
      new SecondOpinion(async () => null, folder),
      () => {},
    );
    const sources = Object.entries(texts).map(([path, text]) => ({ path, text }));
    await loop.settle([{ name: "app", sources, upstream: [], classpath: [], options: [] }]);
    expect(outcomeOf(loop, "3.3.9", 0).result.files).toMatchObject([
      { after: "object A { val xs: Int = Nil.length }" },
    ]);
  });

  it("backs out the one change that causes an error, and reports it as left", async () => {
    const text = 'object A {\n  def f = List("a", "b", "c")\n}';
    const { after, result, compilation } = await compiled({ "A.scala": text }, [/"B"/g], [shout]);
    expect(after["A.scala"]).toBe('object A {\n  def f = List("A", "b", "C")\n}');
    expect(result.left).toMatchObject([
      { rule: "shout", reason: "the compiler rejects this change", remedy: 'at A.scala:2: no "B"' },
    ]);
    expect(compilation).toMatchObject({ errorsLeft: 0, backedOut: 1, repairs: 0 });
  });

  it("lets a rule that predicts errors edit only where the compiler objects", async () => {
    const mark = rule("mark", {
      presets: ["port"],
      predicts: true,
      visit: { Literal: (node, { report }) => report.change(node, "mark", insertAfter(node, ".abs")) },
    });
    const { after, result } = await compiled(
      { "A.scala": "object A {\n  def f = 1\n  def g = 2\n}" },
      [/2$/gm],
      [mark],
    );
    expect(after["A.scala"]).toBe("object A {\n  def f = 1\n  def g = 2.abs\n}");
    expect(result.changes).toMatchObject([{ rule: "mark", location: { line: 3 } }]);
  });

  it("keeps its progress, and lists what is left at its place in the new text", async () => {
    const text = "object A { def f: Any = Option(1); def g: Int = hopeless }";
    const { after, places, compilation } = await compiled({ "A.scala": text }, [/Option(?=\()/g, /hopeless/g]);
    expect(after["A.scala"]).toBe("object A { def f: Any = Option[Int](1); def g: Int = hopeless }");
    const column = after["A.scala"].indexOf("hopeless") + 1;
    expect(places).toMatchObject([
      { rule: "compile", impact: "blocks", location: { line: 1, column }, source: after["A.scala"] },
    ]);
    expect(compilation).toMatchObject({ errorsLeft: 1, failedModules: ["app"] });
  });

  it("does not repair what a comment spares", async () => {
    const texts = { "A.scala": "object A { def f: Any = Option(1) } // migrate:ok compile" };
    expect((await compiled(texts, [/Option(?=\()/g])).after).toEqual(texts);
  });

  it("reports a crash with its file", async () => {
    const { places } = await compiled({ "A.scala": "object A", "B.scala": "object CRASH" }, []);
    expect(places).toMatchObject([{ location: { path: "B.scala" }, reason: "the compiler failed on this file" }]);
  });

  it("gives a round only the files that its places need", async () => {
    const texts = {
      "A.scala": "object A { def f: Any = Option(B.n); def g: Any = C.n }",
      "B.scala": "object B { def n: Int = C.n }",
      "C.scala": "object C { def n: Int = 1 }",
    };
    const { requests } = await compiled(texts, [/Option(?=\()/g]);
    const names = (files: readonly string[]) => files.flatMap((file) => /\w+\.scala$/.exec(file) ?? []);
    expect([names(requests[1].arguments), names(requests[1].outlines)]).toEqual([["A.scala", "B.scala"], ["B.scala"]]);
  });
});
