class Snapshot(val values: Int*)

object Sampler {
  def keep(values: Int*) = values

  def later(buffer: Array[Int]) = { val kept = keep(buffer: _*); buffer(0) += 1; kept }
  def looped(buffer: Array[Int]) = for (i <- 0 to 2) yield { buffer(0) = i; new Snapshot(buffer: _*) }
  def sorted(buffer: Array[Int]) = { val kept = keep(buffer: _*); java.util.Arrays.sort(buffer); kept }

  def earlier() = { val buffer = Array(1); buffer(0) = 2; keep(buffer: _*) }
  def copied(buffer: Array[Int]) = { val list = List(buffer: _*); buffer(0) = 2; list }
}
