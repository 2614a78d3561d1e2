package etaexpansion.overloads

class Clock { def now(): Int = 1 }

object Timers {
  var clock = new Clock
  def next(): Int = 1
  def every(source: () => Int, millis: Int): Int = millis
  def every(source: () => Int, period: String): Int = 0
  def once(source: () => Int): Int = 0

  val chosen = every(next, 1)
  val plain = once(next)
}
