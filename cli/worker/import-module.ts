/**
 * The real `import()`. The bundler would turn it into `require()`, which cannot load every ES module, and code that
 * comes from cached bytecode may not call it, so it has a file of its own in `dist`.
 */
export const importModule = new Function("url", "return import(url)") as (
  url: string,
) => Promise<Record<string, unknown>>;
