// test: no-compile
import io.circe.generic.JsonCodec

@JsonCodec case class Id(value: Int) extends AnyVal // left: cannot derive
@JsonCodec(encodeOnly = false) case class Flag(on: Boolean) // left: arguments that we do not know
