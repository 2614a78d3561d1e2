import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { threadId } from "node:worker_threads";
import { crc32 } from "node:zlib";

const SEAL_SIZE = 4;

/**
 * Runs a bundle that the build wrapped in a function, and gives its exports. Compiling it would take as long as a
 * hook's own work, so its bytecode is kept beside it, wherever that folder can be written.
 */
export function loadBundle<Exports>(name: string): Exports {
  const path = join(__dirname, `${name}.js`);
  const bundle = readFileSync(path);
  const cachePath = join(__dirname, `${name}.${cachedDataVersionTag().toString(36)}.bytecode`);
  const compile = (cachedData?: Buffer): Script =>
    new Script(bundle.toString("latin1"), { filename: path, cachedData });
  // V8 checks only the length of the source, and would run damaged bytecode.
  const sealOf = (bytecode: Buffer): number => crc32(bytecode, crc32(bundle));

  const bytecode = readBytecode(cachePath, sealOf);
  const cached = bytecode === null ? null : compile(bytecode);
  const script = cached?.cachedDataRejected === false ? cached : compileAndSave(compile, cachePath, sealOf);
  const module = { exports: {} };
  script.runInThisContext()(module, require, path, __dirname);
  return module.exports as Exports;
}

function readBytecode(path: string, sealOf: (bytecode: Buffer) => number): Buffer | null {
  try {
    const content = readFileSync(path);
    const bytecode = content.subarray(0, -SEAL_SIZE);
    return content.readUInt32BE(bytecode.length) === sealOf(bytecode) ? bytecode : null;
  } catch {
    return null;
  }
}

function compileAndSave(compile: () => Script, path: string, sealOf: (bytecode: Buffer) => number): Script {
  const staged = `${path}.${process.pid}-${threadId}`;
  try {
    // Fails early in a read-only folder, where compiling every function would be wasted.
    writeFileSync(staged, "");
    setFlagsFromString("--no-lazy");
    const script = compile();
    setFlagsFromString("--lazy");
    const bytecode = script.createCachedData();
    const seal = Buffer.alloc(SEAL_SIZE);
    seal.writeUInt32BE(sealOf(bytecode));
    writeFileSync(staged, Buffer.concat([bytecode, seal]));
    renameSync(staged, path);
    return script;
  } catch {
    rmSync(staged, { force: true });
    return compile();
  }
}
