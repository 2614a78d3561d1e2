package fields

class Clock
class Zone
class Env(val name: String)(implicit val clock: Clock, val zone: Zone, width: Int)

object Fields {
  def bare(env: Env) = {
    import env._
    (implicitly[Clock], zone)
  }
  def hiding(env: Env) = {
    import env.{zone => _, name => title, _}
    (implicitly[Clock], title)
  }
  def named(env: Env) = {
    import env.clock
    implicitly[Clock]
  }
}
