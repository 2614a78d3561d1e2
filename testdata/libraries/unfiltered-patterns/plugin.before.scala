// test: option=-Xplugin:better-monadic-for with=refutable-patterns
object A {
  case class Size(width: Int, height: Int)
  def read(text: String): Either[String, (Int, Int, Int)] = Left(text)

  def sum(size: Either[String, Size]) =
    for {
      (a, b, c)  <- read("a") // three
      Size(w, h) <- size
    } yield a + b + c + w + h

  val throws = for (Some(n) <- List(Option(1))) yield n
  val stays = for ((a, b) <- List(1 -> 2)) yield a + b
}
