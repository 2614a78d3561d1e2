import type { FileContext } from "../../../core/engine";
import type { Move } from "../../../core/libraries";
import { insertAt, type Patch, replace } from "../../../core/print";
import { attempt, holdBack, type Obstacle, replaceReference } from "../../../core/refactor";
import { nodesNamed } from "../../../core/semantics";
import type { Ident, ImportSelector, Node, TypeName } from "../../../core/syntax";
import { ImportEdits } from "../shared/imports";
import { isSimpleName, type LibraryNames, ownerNameOf, pathFromRoot, simpleNameOf } from "../shared/names";

/** A simple name, a path or an import's selector that means the old name. */
export interface MovedUse {
  readonly node: Node;
  readonly move: Move;
}

export function writeMoves(uses: readonly MovedUse[], names: LibraryNames, context: FileContext): Patch | Obstacle {
  const writer = new MoveWriter(uses, names, context);
  return attempt(() => [uses.map((use) => writer.write(use)), writer.imports.patch()]);
}

class MoveWriter {
  readonly imports: ImportEdits;

  constructor(
    private readonly uses: readonly MovedUse[],
    private readonly names: LibraryNames,
    private readonly context: FileContext,
  ) {
    this.imports = new ImportEdits(context);
  }

  write({ node, move }: MovedUse): Patch {
    if (node.kind === "ImportSelector") return this.moveSelector(node, move);
    return [this.movePath(node, move), prefixArgument(node, move)];
  }

  private moveSelector(selector: ImportSelector, move: Move): Patch {
    this.imports.remove(selector);
    const newName = simpleNameOf(move.to);
    const local = selector.rename?.value ?? (this.isTaken(move) ? simpleNameOf(move.from) : newName);
    if (local === "_") return [];
    const path = local === newName ? move.to : `${ownerNameOf(move.to)}.{${newName} => ${local}}`;
    this.imports.add(path, selector, selector);
    if (selector.rename === null) return [];
    const aliased = nodesNamed(this.context.source, local).filter(isSimpleName);
    return aliased
      .filter((use) => this.names.meaningOf(use)?.selector === selector)
      .map((use) => prefixArgument(use, move));
  }

  private movePath(path: Node, move: Move): Patch {
    const root = rootOf(path);
    const selector = (root && this.names.meaningOf(root)?.selector) ?? null;
    const rename = (name: string): Patch => (isSimpleName(path) && replaceReference(path, name)) || replace(path, name);
    // Its selector moves, and keeps the old name for it if the new one is taken.
    if (root === path && selector?.form === "named") return this.isTaken(move) ? [] : rename(simpleNameOf(move.to));
    if (root !== null) this.imports.release(selector, root);
    const isInFull = root !== path && selector === null;
    if (isInFull || this.isTaken(move)) return rename(pathFromRoot(this.context.types, move.to, path));
    if (!this.isImportedAt(move.to, path)) this.imports.add(move.to, selector, path);
    return rename(simpleNameOf(move.to));
  }

  /** Whether the new simple name means something else somewhere in the file, or would at one of the uses. */
  private isTaken(move: Move): boolean {
    const { source, types } = this.context;
    const name = simpleNameOf(move.to);
    const isOther = (fullName: string | null): boolean => fullName !== move.from && fullName !== move.to;
    const isRival = (node: Node): boolean =>
      node.kind !== "Select" && node.kind !== "TypeSelect" && isOther(this.names.of(node));
    const isHiddenAt = ({ node }: MovedUse): boolean => {
      const binding = types.resolve(name, node.kind === "Ident" || node.kind === "Select" ? "term" : "type", node);
      return binding?.scope.content.kind === "class" && isOther(binding.members[0].sym.fullName);
    };
    const earlier = this.uses.find((use) => simpleNameOf(use.move.to) === name);
    const isClaimed = name !== simpleNameOf(move.from) && earlier?.move.to !== move.to;
    return (
      isClaimed ||
      nodesNamed(source, name).some(isRival) ||
      this.uses.some((use) => use.move === move && isHiddenAt(use))
    );
  }

  private isImportedAt(fullName: string, at: Node): boolean {
    return nodesNamed(this.context.source, simpleNameOf(fullName)).some((node) => {
      const scope = node.kind === "ImportSelector" && node.rename === null ? node.parent?.parent?.parent : null;
      return scope && node.end < at.start && at.end <= scope.end && this.names.of(node) === fullName;
    });
  }
}

function rootOf(path: Node): Ident | TypeName | null {
  if (path.kind === "Select" || path.kind === "TypeSelect") return rootOf(path.qualifier);
  return isSimpleName(path) ? path : null;
}

function prefixArgument({ parent }: Node, { argumentPrefix, to }: Move): Patch {
  if (argumentPrefix === undefined || parent?.kind !== "Init") return [];
  return parent.argLists
    .flatMap(({ values }) => values)
    .map((argument) => {
      // In the new annotation, `&` would begin another condition.
      if (argument.kind !== "Literal" || argument.form !== "string" || argument.text.includes("&")) {
        const remedy = `write \`@${simpleNameOf(to)}("${argumentPrefix}...")\``;
        return holdBack("an annotation's argument is not a plain string", remedy);
      }
      return insertAt(argument.start + (argument.text.startsWith('"""') ? 3 : 1), argumentPrefix);
    });
}
