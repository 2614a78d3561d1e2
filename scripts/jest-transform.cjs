// Strips types for jest with the compiler that also makes the bundle.
const { transformSync } = module.require("esbuild");

exports.process = (source, sourcefile) =>
  transformSync(source, {
    loader: "ts",
    format: "cjs",
    target: "node20",
    sourcemap: "inline",
    sourcefile,
    supported: { "dynamic-import": false },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
