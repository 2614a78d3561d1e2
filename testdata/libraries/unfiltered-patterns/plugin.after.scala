// test: option=-Xplugin:better-monadic-for with=refutable-patterns
object A {
  case class Size(width: Int, height: Int)
  def read(text: String): Either[String, (Int, Int, Int)] = Left(text)

  def sum(size: Either[String, Size]) =
    for {
      triple     <- read("a") // three
      (a, b, c) = triple
      size2      <- size
      Size(w, h) = size2
    } yield a + b + c + w + h

  val throws = for (value <- List(Option(1)); Some(n) = value: @unchecked) yield n
  val stays = for ((a, b) <- List(1 -> 2)) yield a + b
}
