// test: no-compile max-column=100
import io.circe.{Codec, Decoder, Encoder}
import io.circe.generic.semiauto.{deriveCodec, deriveDecoder, deriveEncoder}

final case class Line(sku: String)

object Line {
  def one = Line("a") // the first

  implicit val codecForLine: Codec.AsObject[Line] = deriveCodec[Line]
}

object Model {
  private case class Note(text: String)
      extends Serializable // kept

  private object Note {
    implicit val encodeNote: Encoder.AsObject[Note] = deriveEncoder[Note]
  }

  case class Page[A](items: List[A])
  object Page {
    implicit def codecForPage[A: Decoder: Encoder]: Codec.AsObject[Page[A]] = deriveCodec[Page[A]]
  }

  sealed trait Shape
  object Shape { case class Dot() extends Shape; implicit val decodeShape: Decoder[Shape] = deriveDecoder[Shape] }

  case class Empty()
  object Empty {
    implicit val codecForEmpty: Codec.AsObject[Empty] = deriveCodec[Empty]
  }
}
