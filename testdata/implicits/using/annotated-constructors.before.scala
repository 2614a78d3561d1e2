package annotatedconstructors

class Inject extends scala.annotation.StaticAnnotation
class Clock

class Home @Inject() (implicit clock: Clock)
class Bare @Inject (implicit clock: Clock)
class Hidden @Inject() private (implicit clock: Clock)
class Named @Inject() (name: String)(implicit clock: Clock)

object Wiring {
  val clock = new Clock
  val made = (new Home()(clock), new Bare()(clock), new Named("a")(clock))
}
