/** Text that is already HTML. Anything else that goes into a template is escaped, so source code stays text. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | readonly Content[];

export function html(literals: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(literals.reduce((text, literal, index) => text + render(values[index - 1]) + literal));
}

function render(content: Content): string {
  if (content === false) return "";
  if (content instanceof Markup) return content.text;
  if (typeof content === "object") return content.map(render).join("");
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
