object Siblings {
  implicit class Measures(private val text: String) {
    private def width: Int = this.text.length
    def area: Int = width * this.width
    def padded(size: Int = width): String = text.padTo(size, ' ')
    def task: Runnable = new Runnable { def run(): Unit = println(s"$width") }
    def nested: Int = {
      implicit class Adding(n: Int) { def plusWidth: Int = n + width }
      1.plusWidth
    }
  }

  implicit class Sentence(words: List[String]) {
    def size: Int = words.map(_.length).sum
    def isLong: Boolean = size > 10
  }

  implicit class Converting[A](items: Vector[A]) {
    def as[A](other: A): A = other
  }

  class Cell { var content = 0 }
  implicit class Levels(cell: Cell) {
    def level: Int = cell.content
    def level_=(n: Int): Unit = cell.content = n
    def raise(): Unit = level += 1
  }

  implicit class Same(n: Int) { def plus(n: Int) = n } // left: parameter of the same name
}

package object tools {
  implicit class Repeats(n: Int) {
    def /(text: String): String = text * n
    def per(text: String): String = /(text)
  }
}
