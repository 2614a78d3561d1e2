// test: no-compile
trait Car { val name: String; def size = { import name._; length } }
object Van extends Car { lazy val name = "van" } // left: cannot implement
object Bus extends Car { val name = "bus" }
