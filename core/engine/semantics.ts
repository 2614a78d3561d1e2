import type { Project } from "../semantics/project";

/** To be replaced by `export { Semantics } from "../semantics"` when the typer is there. */
export class Semantics {
  constructor(readonly project: Project) {}
}
