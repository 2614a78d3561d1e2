package annotatedconstructors

class Inject extends scala.annotation.StaticAnnotation
class Clock

class Home @Inject() ()(using clock: Clock)
class Bare @Inject ()()(using clock: Clock)
class Hidden @Inject() private (using clock: Clock)
class Named @Inject() (name: String)(using clock: Clock)

object Wiring {
  val clock = new Clock
  val made = (new Home()(using clock), new Bare()(using clock), new Named("a")(using clock))
}
