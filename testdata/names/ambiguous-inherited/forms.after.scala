package inherited

class Base { val size = 1; var count = 0; type Item = Int; def log(text: String): Unit = () }
trait Other { def weight = 2 }

class Outer(size: Int) extends Other {
  type Item = String
  var count = 5
  def log(text: String): Unit = println(text)

  class Inner extends Base {
    val first: this.Item = this.size
    def text = s"${this.size} items"
    def step(): Unit = { this.count += 1; this.log(text = "step") }
    class Deep { def twice = Inner.this.size * 2 }
  }

  val anonymous: Base = new Base { self =>
    val task: Runnable = new Runnable { def run(): Unit = self.log("run") }
  }

  // Both are inherited, so neither is ambiguous.
  class Heavy extends Other { def twice = weight * 2 }
}
