import { classOf, nameOf, type Semantics, type Sym, type Type } from "../../../core/semantics";
import { isAssignmentOperator, nodesOfKind, withoutTypeArgs } from "../../../core/syntax";
import { once } from "../../../core/util/memo";
import { isArray } from "../shared/standard";

const WRITES_ARGUMENT = /^(arraycopy|copy|copyToArray|fill|\w*[sS]ort|setAll|read\w*|get)$/;

/** The kinds of array that a project writes to. */
export class ArrayWrites {
  private readonly writtenElements = once(() => this.findWrittenElements());

  constructor(private readonly types: Semantics) {}

  /** Arrays of bytes and characters are filled by I/O. Others change only where the project writes to one of their kind. */
  mayBeWritten(array: Type): boolean {
    const element = this.elementOf(array);
    const written = this.writtenElements();
    return (
      element === null || /^scala\.(Byte|Char)$/.test(element.fullName) || written.has(element) || written.has(null)
    );
  }

  private elementOf(array: Type): Sym | null {
    const element = this.types.std.as(array, "scala.Array")?.args[0];
    return element?.kind === "ref" && element.sym.kind === "typeParam" ? null : element ? classOf(element) : null;
  }

  private findWrittenElements(): Set<Sym | null> {
    const { types } = this;
    const targets = types.project.files.flatMap(({ syntax: { root } }) => [
      ...nodesOfKind(root, "Assign").flatMap(({ target }) => (target.kind === "Apply" ? target.fun : [])),
      ...nodesOfKind(root, "Infix").flatMap(({ left, operator }) =>
        left.kind === "Apply" && isAssignmentOperator(operator.value) ? left.fun : [],
      ),
      ...nodesOfKind(root, "Select").flatMap((node) =>
        /^(update|transform)$/.test(node.name.value) ? node.qualifier : [],
      ),
      ...nodesOfKind(root, "Apply").flatMap(({ fun, args }) =>
        WRITES_ARGUMENT.test(nameOf(withoutTypeArgs(fun)) ?? "") ? args.values : [],
      ),
    ]);
    return new Set(
      targets
        .map((target) => types.typeOf(target))
        .filter(isArray)
        .map((type) => this.elementOf(type)),
    );
  }
}
