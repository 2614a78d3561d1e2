object Tables {
  implicit val rows = Map("a" -> List(1), "b" -> Vector(2))
}
