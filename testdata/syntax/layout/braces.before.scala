object Braces {
  def test(name: String)(body: => Unit): Unit = body
  test("joined")
  {
    println(1)
  }
  test("commented") // why
  {
    println(2)
  }
  test("deeper")
    {
      println(3)
    }
  type Closer = AnyRef
  {
    def close(): Unit
  }
  class Plain
  {
    def run(): Unit =
    {
      if (true)
      {
        println(4)
      }
      for
        { n <- List(1) } println(n)
      if
        (false) println(5)
    }
  }
}
