trait Factory { def apply(size: Int): Seq[Int] }

object Lists extends Factory {
  def apply(size: Int) = List.fill(size)(0)
}

object Use { val longer = 1 :: Lists(2) }
