// test: no-compile
object Defaults {
  val greeter = new AnyRef { def greet(name: String = "you") = name } // left: cannot name
  val text = greeter.greet()
}
