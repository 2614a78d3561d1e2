import { indent, insertAbove, insertAfter } from "../../print";
import { baseClassesOf, derivesFrom, Flag, infoOf, matchIn, member, type Sym, thisTypeOf } from "../../semantics";
import type { ClassDef, Node } from "../../syntax";
import { spelled } from "../references";
import { type Elaboration, type Writer, writeTypes } from "./elaboration";

/**
 * A trait may override a method of its self type. Where a second trait overrides that method too, Scala 2 lets the later
 * one win, and Scala 3 wants the class to say so.
 */
export function mixinChoices(writer: Writer, definition: Node): Elaboration[] {
  const cls =
    definition.kind === "ClassDef" && definition.template.parents.length > 1
      ? writer.types.definedBy(definition)
      : undefined;
  if (cls === undefined || definition.kind !== "ClassDef") return [];
  const traits = baseClassesOf(cls).filter((base) => base !== cls && base.is(Flag.Trait));
  const methodsOf = (owner: Sym): Sym[] =>
    owner.declarations.all.filter(
      (sym) => sym.kind === "method" && !sym.is(Flag.Abstract | Flag.Private | Flag.Protected),
    );
  const hasRival = (method: Sym, home: Sym): boolean =>
    traits
      .filter((other) => !derivesFrom(other, home) && !derivesFrom(home, other))
      .some((other) => methodsOf(other).some((each) => each.name === method.name && matchIn(cls, each, method)));
  return traits
    .filter((home) => home.selfType !== null)
    .flatMap((home) => methodsOf(home).filter((method) => !cls.declarations.has(method.name) && hasRival(method, home)))
    .flatMap((method) => forwarder(writer, definition, cls, method) ?? []);
}

function forwarder(writer: Writer, definition: ClassDef, cls: Sym, method: Sym): Elaboration | undefined {
  const info = infoOf(member(method, thisTypeOf(cls)));
  if (info.kind !== "method" || info.mode !== "plain" || info.paramTypes.some(({ kind }) => kind === "repeated"))
    return undefined;
  const written = [...info.paramTypes, info.result].map((type) => writeTypes(writer, [type], definition.template));
  if (!written.every((each) => each !== undefined)) return undefined;
  const [name, params] = [spelled(method.name), info.params.map((param) => spelled(param.name))];
  const signature = `${name}(${params.map((param, i) => `${param}: ${written[i].text}`).join(", ")}): ${written[params.length].text}`;
  const code = `override def ${signature} = super.${name}(${params.join(", ")})`;
  const { body } = definition.template;
  const first = body?.statements[0];
  if (body !== null && first === undefined) return undefined;
  const addition = first
    ? insertAbove(writer.source, first, code)
    : insertAfter(definition, [" {", indent("\n", code), "\n", "}"]);
  const message = `say which \`${method.name}\` the class inherits`;
  return { form: "declaration", node: definition, message, patch: [addition, written.map(({ imports }) => imports)] };
}
