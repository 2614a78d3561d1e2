import { nodesOfKind, parse } from "../../../syntax";
import { scalaInTemplate } from "../twirl";

const TEMPLATE = `@* A page, see me@example.com *@
@import app.{Formats => F, _}
@this(clock: Clock)
@(title: String, items: List[Item])(implicit lang: Lang)
@implicitCurrency = @{ Currency(")") }
@row(item: Item) = { <td>@use6(item.name)</td> }
<style>p { color: red }</style> it's 50% @@ most @}
@layout(title) { implicit request =>
  @if(use9(items)) { <p>none</p> } else if(use9) { few }
  else { @use10. }
  @for(item <- items; if use11(item)) {
    <a href="http://x/@{use12 /* } */}">@(use12 + 1)</a>
  }
  @items.headOption match {
    case Some(item) => { @use15[Int](item)(lang).size }
    case None => { "@use16" }
  }
  @items.map { item => <li>@use18</li> }.getOrElse { - }
}`;

describe("the Scala in a Twirl template", () => {
  const read = (text: string) => parse(`object T { ${scalaInTemplate(text)} }`, { path: "T.scala", dialect: "scala2" });

  it.each([TEMPLATE, TEMPLATE.replaceAll("\n", "\r\n")])("parses, with every use on its line", (text) => {
    const { errors, root, lines } = read(text);
    const uses = nodesOfKind(root, "Ident").filter(({ name }) => name.startsWith("use"));
    expect(errors).toEqual([]);
    expect(uses.map(({ start }) => lines.positionOf(start).line)).toEqual([6, 9, 9, 10, 11, 12, 12, 15, 16, 18]);
  });

  it("keeps imports, implicit parameters and implicit definitions", () => {
    expect(scalaInTemplate(TEMPLATE)).toMatch(
      /import app.\{Formats => F, _\};[^]*\(implicit lang: Lang\)[^]*implicit def implicitCurrency/,
    );
  });

  it("does not parse if the template is cut off, so that it counts as unread", () => {
    expect(read("@()\n@call(1, ").errors).not.toEqual([]);
  });
});
