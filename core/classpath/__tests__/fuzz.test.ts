import { readFileSync } from "node:fs";
import fc from "fast-check";
import { zipSync } from "fflate";
import { ClassFile } from "../classfile/class-file";
import { readPickle } from "../pickle/members";
import { pickleBytes } from "../pickle/pickle";
import { filesOf, fixtureJar, open, useScratchFolder } from "./jars";

const write = useScratchFolder();
const RUNS = { seed: 4, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };

function damaged(bytes: Uint8Array) {
  const place = fc.noBias(fc.nat(bytes.length - 1));
  return fc.array(fc.tuple(place, fc.noBias(fc.nat(255))), { minLength: 1, maxLength: 4 }).map((changes) => {
    const copy = Buffer.from(bytes);
    for (const [index, value] of changes) copy[index] = value;
    return copy;
  });
}

/** Reads all that is lazy too. Damage may go unseen, but what is unreadable must come with a warning. */
function expectSurvival(jar: Uint8Array, packageName: string, name: string) {
  const { source, warnings } = open(write("damaged.jar", jar));
  const found = source.lookup(packageName, name);
  expect(JSON.stringify(found)).toMatch(/^(\[|"unreadable")/);
  expect(found === "unreadable" ? [1] : [0, 1]).toContain(warnings.length);
}

test.each([
  ["java", "shapes", "Box", "class"],
  ["scala-2.13.18", "fixture.common", "Members", "class"],
  ["scala-3.3.9", "fixture.common", "Members", "tasty"],
  ["scala-3.9.0", "fixture.three", "Forms", "tasty"],
])("a damaged class in %s.jar neither throws nor hangs", (jar, packageName, name, extension) => {
  const stem = `${packageName.replaceAll(".", "/")}/${name}`;
  const files = Object.fromEntries(Object.entries(filesOf(jar)).filter(([path]) => path.startsWith(stem)));
  const path = `${stem}.${extension}`;
  fc.assert(
    fc.property(damaged(files[path]), (bytes) =>
      expectSurvival(zipSync({ ...files, [path]: bytes }, { level: 0 }), packageName, name),
    ),
    RUNS,
  );
});

test("a damaged zip file neither throws nor hangs", () => {
  fc.assert(
    fc.property(damaged(readFileSync(fixtureJar("java"))), (jar) => expectSurvival(jar, "shapes", "Box")),
    RUNS,
  );
});

test.each(["common/Members", "two/Existentials"])(
  "the damaged signature of %s is rejected or gives finite data",
  (name) => {
    const pickle = pickleBytes(new ClassFile(Buffer.from(filesOf("scala-2.13.18")[`fixture/${name}.class`])))!;
    const attempt = (bytes: Buffer) => {
      try {
        return readPickle(bytes, () => true);
      } catch {
        return [];
      }
    };
    fc.assert(
      fc.property(damaged(pickle), (bytes) => JSON.stringify(attempt(bytes)).startsWith("[")),
      RUNS,
    );
  },
);
