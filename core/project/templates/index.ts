import type { BuildModule } from "../../builds";
import { isRoutes } from "../files/kinds";
import { scalaInTemplate } from "./twirl";

/**
 * Scala code that uses what the code generated from a template or a routes file will use. It defines nothing that other
 * files can name, so it never competes with the real generated file.
 */
export function standInFor(path: string, text: string, { generatedImports }: BuildModule): string {
  const imports = (isRoutes(path) ? generatedImports?.routes : generatedImports?.templates) ?? [];
  const header = imports.map((each) => `import ${each.replace("%format%", "html")}; `).join("");
  // The generated code calls into libraries, which may ask for any implicit that the imports bring.
  const body = isRoutes(path) ? "" : scalaInTemplate(text);
  return `package \`generated code\`; ${header}object \`${path.replace(/[^\w./-]/g, "_")}\` { ${body}\n\`library call\`() }\n`;
}
