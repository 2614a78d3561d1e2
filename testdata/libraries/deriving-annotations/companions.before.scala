// test: no-compile max-column=100
import io.circe.generic.JsonCodec

@JsonCodec
final case class Line(sku: String)

object Line {
  def one = Line("a") // the first
}

object Model {
  @JsonCodec(encodeOnly = true) private case class Note(text: String)
      extends Serializable // kept

  @JsonCodec case class Page[A](items: List[A])
  object Page

  @JsonCodec(decodeOnly = true) sealed trait Shape
  object Shape { case class Dot() extends Shape }

  @JsonCodec case class Empty()
  object Empty {}
}
