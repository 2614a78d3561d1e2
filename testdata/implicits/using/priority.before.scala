package priority

trait Functor
trait Monad extends Functor

object Priority {
  def functor(implicit found: Functor): Functor = found

  def contested(implicit general: Functor, specific: Monad) = functor // left: another instance would win
  def byName(implicit general: Functor, specific: Monad) = functor(general)
  def nested(implicit general: Functor) = {
    implicit val specific: Monad = new Monad {}
    functor
  }

  class Member(implicit specific: Monad) { // left: another instance would win
    implicit val general: Functor = new Functor {}
    def run = functor
  }
}

object Numbers {
  def narrowest(implicit wide: Double, narrow: Int) = summon[AnyVal] // left: another instance would win
}
